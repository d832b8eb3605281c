"""Map tips: the few fields that matter, in words and rounded, as HTML with expressions."""

from __future__ import annotations

import html

from qgis.core import QgsExpression

from ..framework.glossary import Term
from ..framework.numbers import METERS
from ..framework.text import tr

MOST_ROWS = 12  # so that a tip does not hide the map around its feature


def map_tip(terms: dict[str, Term]) -> str:
    """A row for each of these fields that is not NULL."""
    # In a template, `%]` would end the expression.
    shown = [(name, term) for name, term in terms.items() if "%]" not in name][:MOST_ROWS]
    rows = []
    for name, term in shown:
        title = html.escape(term.title).replace("%", "&#37;")
        start = QgsExpression.quotedString(f"<tr><td>{title}&nbsp;&nbsp;</td><td><b>")
        value = _worded(QgsExpression.quotedColumnRef(name), term)
        rows.append(f"[% coalesce(try({start} || {value} || '</b></td></tr>'), '') %]")
    any_value = f"coalesce({', '.join(QgsExpression.quotedColumnRef(name) for name, _ in shown)})"
    text = html.escape(tr("No result"))
    nothing = QgsExpression.quotedString(f"<tr><td><b>{text}</b></td></tr>")
    rows.append(f"[% if({any_value} IS NULL, {nothing}, '') %]")
    return "\n".join(['<table style="white-space: nowrap">', *rows, "</table>"])


def rounded(value: str) -> str:
    """An expression for three significant digits of another. Those of a whole part all stay."""
    decimals = f"if({value} = floor({value}), 0, clamp(0, 2 - floor(log10(abs({value}))), 12))"
    return f"format_number({value}, {decimals})"


def _worded(value: str, term: Term) -> str:
    if term.kind in ("id", "text"):
        for sign, entity in (("&", "&amp;"), ("<", "&lt;"), (">", "&gt;")):
            value = f"replace({value}, '{sign}', '{entity}')"
        return value
    if term.kind == "flag":
        yes, no = (QgsExpression.quotedString(one) for one in (tr("yes"), tr("no")))
        return f"CASE WHEN {value} = 1 THEN {yes} WHEN {value} = 0 THEN {no} END"
    if term.kind == "share":
        return f"{rounded(f'(100 * {value})')} || '%'"
    if term.kind == "degrees":
        return f"format_number({value}, 0) || '°'"
    text = f"{rounded(value)} || {QgsExpression.quotedString(f' {term.unit}'.rstrip())}"
    if larger := {METERS: (1000, "km"), f"{METERS}²": (1_000_000, "km²")}.get(term.unit):
        size, unit = larger
        return f"if(abs({value}) >= {size}, {rounded(f'({value} / {size})')} || ' {unit}', {text})"
    return text
