"""Numbers that are stored as text, in the spellings of different countries."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..errors import InputError
from .titles import counts_backward

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}(([, '’])\d{3}(\2\d{3})*|(,\d\d)+,\d{3})(\.\d*)?", re.ASCII
)
OUTVOTED = 0.1  # of the values that show a decimal mark; a rarer one is a slip
_SWAP = str.maketrans(".,", ",.")
_ANGLE = re.compile(
    r"([NSEW]?)\s*(-?)([\d.,]+)(?:\s*[°º:]|\s)?"
    r"(?:(?<![\d.,])\s*([\d.,]+)(?:\s*['′’:]|\s)?"
    r"(?:(?<![\d.,])\s*([\d.,]+)\s*(?:\"|''|″|′′)?)?)?\s*([NSEW]?)",
    re.IGNORECASE,
)
# A bare O is west in Spanish and east in German, so it is neither.
_HEMISPHERES = {
    **dict.fromkeys(["north", "norte", "nord", "lu"], "N"),
    **dict.fromkeys(["south", "sur", "sud", "süd", "sul", "ls"], "S"),
    **dict.fromkeys(["east", "este", "est", "ost", "leste", "bt"], "E"),
    **dict.fromkeys(["west", "oeste", "ouest", "ovest", "bb"], "W"),
}


def to_numbers(values: Sequence[Any], column: str, decimal_mark: str = "") -> Floats:
    """Floats, with NaN for what is missing, infinite or no number.

    Whether "1,234" is about one or about a thousand follows from the column's other values, and
    then from the table's `decimal_mark`. Where nothing tells, it is an error.
    """
    with suppress(ValueError, TypeError):
        if decimal_mark != "," and not any(
            "_" in value for value in values[:100] if isinstance(value, str)
        ):
            return _finite(
                np.array([math.nan if value == "" else float(value) for value in values])
            )
    result = np.full(len(values), math.nan)
    unsure = []
    marks: Counter[str] = Counter()
    for row, value in enumerate(values):
        if isinstance(value, (int, float)):
            result[row] = value
        elif isinstance(value, str):
            dot, comma = _readings(value)
            if dot is not None and comma is not None and dot != comma:
                unsure.append((row, dot, comma))
            elif dot is not None or comma is not None:
                result[row] = comma if dot is None else dot
                marks.update("," if dot is None else "." if comma is None else "")
    # One stray value does not change how a column is read.
    mark = (
        "".join(one for one in ".," if marks[one] > OUTVOTED * sum(marks.values())) or decimal_mark
    )
    for row, dot, comma in unsure:
        if len(mark) > 1 or (not mark and "," in values[row]):
            raise InputError(
                "The value {value} in row {row} of {column} could be {first:g} or {second:g}. "
                "Save the table with decimal points and without thousands separators.",
                value=values[row],
                row=row + 1,
                column=column,
                first=dot,
                second=comma,
            )
        result[row] = comma if mark == "," else dot
    return _finite(result)


def to_coordinates(
    values: Sequence[Any], column: str, decimal_mark: str = "", *, backward: bool | None = None
) -> Floats:
    """Like `to_numbers`, but 117.4 W and 35°36'59"N are understood too.

    backward: whether a column without signs counts west or south; by default, as its title says.
    """
    backward = counts_backward(column) if backward is None else backward
    result = to_numbers(values, column, decimal_mark)
    for row in np.flatnonzero(np.isnan(result)):
        if isinstance(values[row], str):
            result[row] = to_angle(values[row])
    return -np.abs(result) if backward and not (result < 0).any() else result


def to_angle(text: str) -> float:
    """The degrees in a text such as 117.4 W or 35°36'59"N; NaN if it is no angle."""
    if match := _ANGLE.fullmatch(_lettered(text)):
        before, minus, *parts, after = match.groups("0")
        with suppress(ValueError):
            size = sum(float(part.replace(",", ".")) / 60**rank for rank, part in enumerate(parts))
            return -size if minus or (before + after).upper() in ("S", "W") else size
    return math.nan


def has_degrees(values: Sequence[Any]) -> bool:
    """Whether most values show by a hemisphere, a degree sign or minutes that they are angles."""
    filled = [value for value in values if value not in (None, "")]
    marked = [one for one in filled if isinstance(one, str) and not is_number(one)]
    return 2 * sum(bool(_ANGLE.fullmatch(_lettered(one))) for one in marked) > len(filled)


def find_decimal_mark(cells: Iterable[str]) -> str:
    """The mark on which nearly all cells agree that can be read in only one way; otherwise ""."""
    marks: Counter[str] = Counter()
    for cell in cells:
        dot, comma = _readings(cell)
        if (dot is None) != (comma is None):
            marks.update("," if dot is None else ".")
    usual = [one for one in marks if marks[one] > OUTVOTED * sum(marks.values())]
    return usual[0] if len(usual) == 1 else ""


def is_number(text: str) -> bool:
    return _readings(text) != (None, None)


def _readings(text: str) -> tuple[float | None, float | None]:
    """The value with a decimal point, and with a decimal comma; None where that does not fit."""
    text = _tidy(text)
    return _with_point(text), _with_point(text.translate(_SWAP))


def _with_point(text: str) -> float | None:
    if _PLAIN.fullmatch(text):
        return float(text)
    return float(re.sub("[, '’]", "", text)) if _GROUPED.fullmatch(text) else None


def tidy_signs(text: str) -> str:
    """Without typographic blanks and minus signs, and a spreadsheet's marks for text."""
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).strip().lstrip("'")
    if text.startswith('="'):
        text = text[1:].strip('"')
    return text.replace("−", "-").replace("–", "-")


def _tidy(text: str) -> str:
    text = tidy_signs(text)
    if text.endswith("-") or text[:1] + text[-1:] == "()":  # as accountants write a negative
        return "-" + text.strip("()-")
    return text


def _lettered(text: str) -> str:
    """With a letter for a hemisphere that is spelled out."""
    return re.sub(r"[^\W\d]{2,}", lambda word: _HEMISPHERES.get(word[0].lower(), "?"), _tidy(text))


def _finite(numbers: Floats) -> Floats:
    return np.where(np.abs(numbers) < 1e100, numbers, math.nan)
