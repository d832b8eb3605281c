"""The tables of a report: titles in words with units, and a column's numbers rounded alike."""

from __future__ import annotations

import math
from html import escape
from typing import Any

import numpy as np

from ..framework.glossary import Glossary, Term
from ..framework.numbers import METERS, MISSING, as_typed, decimals_for, fixed, length_scale, number
from ..framework.text import tr
from ..writing.sinks import Columns

SQUARE_KILOMETER = 1e6  # m²
LONGEST_WORD = 13  # letters; as many columns of such words as a table has still fit on A4
MOST_DIGITS = 10  # of the whole part in a column; beyond, it counts in thousands, millions, ...


def facts_table(facts: dict[str, Any]) -> str:
    """A row for each title that has a value."""
    rows = (
        f"<tr><th>{escape(title)}</th><td>{escape(_fact(value))}</td></tr>"
        for title, value in facts.items()
        if value is not None and value == value
    )
    return f'<table class="facts">{"".join(rows)}</table>'


def fields_table(
    glossary: Glossary, columns: Columns, names: list[str], rows: int, *, with_names: bool = False
) -> str:
    """The first `rows` of these fields. `with_names` adds the names that they have in the layer."""
    head, cells = [], []
    for name in names:
        term = glossary.term(name) or Term(name, "number")
        unit, texts = worded_column(term, np.ma.asarray(columns[name])[:rows].tolist())
        notes = [unit, name if with_names else ""]
        small = "".join(f"<small>{_breakable(note)}</small>" for note in notes if note)
        side = ' class="text"' if term.kind == "text" else ""
        head.append(f"<th{side}>{_breakable(term.title)}{small}</th>")
        cells.append([f"<td{side}>{_breakable(text)}</td>" for text in texts])
    body = "\n".join(f"<tr>{''.join(row)}</tr>" for row in zip(*cells))
    return f"<table><thead><tr>{''.join(head)}</tr></thead>\n{body}</table>"


def worded_column(term: Term, values: list[Any]) -> tuple[str, list[str]]:
    """The unit that suits a column, and its values in that unit."""
    values = [None if isinstance(one, float) and not math.isfinite(one) else one for one in values]
    if term.kind in ("id", "text", "flag") or any(isinstance(one, str) for one in values):
        return "", [MISSING if one is None else _word(term, one) for one in values]
    if term.kind == "year":
        return "", [MISSING if one is None else as_typed(one, 6) for one in values]
    sizes = [abs(one) for one in values if one]
    usual, largest = (float(np.median(sizes)), max(sizes)) if sizes else (0.0, 0.0)
    divisor, unit = _scale(term, float(np.mean(sizes or [0])))
    if (digits := len(f"{largest / divisor:.0f}")) > MOST_DIGITS:
        factor = 1000 ** ((digits - MOST_DIGITS + 2) // 3)
        divisor, unit = divisor * factor, f"× {number(factor)} {unit}".strip()
    decimals = decimals_for(usual / divisor, 2 if term.kind in ("share", "degrees") else 3)
    if term.kind == "share":
        decimals = min(decimals, 2)
    if term.kind == "number" and usual < 1:  # such as a share or an error
        decimals = decimals_for(usual, 2)
    while decimals and all(
        abs(one / divisor - round(one / divisor, decimals - 1)) < 1e-9 * one / divisor
        for one in sizes
    ):
        decimals -= 1
    scaled = [np.nan if one is None else one / divisor for one in values]
    # A small rate is not 0, whereas a small deviation or distance may as well be.
    least = 0.5 / 10**decimals if term.kind == "number" else 0
    return unit, [
        number(one, 1) if 0 < abs(one) < least else fixed(one, decimals) for one in scaled
    ]


def _scale(term: Term, usual: float) -> tuple[float, str]:
    if term.kind == "length":
        return length_scale(usual, term.unit)
    if term.unit == f"{METERS}²" and usual >= SQUARE_KILOMETER / 10:
        return SQUARE_KILOMETER, "km²"
    return (0.01, "%") if term.kind == "share" else (1, term.unit)


def _word(term: Term, value: Any) -> str:
    if term.kind == "flag":
        return tr("yes") if value else tr("no")
    text = str(value)
    is_time = len(text) >= 19 and text[10] == "T" and text[13] == text[16] == ":"
    return f"{text[:10]}\u00a0{text[11:16]}" if is_time else text


def _breakable(text: str) -> str:
    """Escaped, and free to break anywhere if a word of it could push the table off the page."""
    is_long = max(map(len, text.split()), default=0) > LONGEST_WORD
    return f'<span class="long">{escape(text)}</span>' if is_long else escape(text)


def _fact(value: Any) -> str:
    return value if isinstance(value, str) else number(value)
