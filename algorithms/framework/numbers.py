"""Numbers as a person would write them: rounded, without exponents, in km where that suits."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QLocale

MISSING = "–"
MOST_DECIMALS = 12  # what is smaller is the rounding of a zero
METERS = "m"


def decimals_for(value: float, digits: int = 3) -> int:
    """The decimals that show so many significant digits. Those of a whole part all stay."""
    if not value or not math.isfinite(value):
        return 0
    return min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), MOST_DECIMALS)


def fixed(value: float, decimals: int) -> str:
    """With exactly these decimals, and the separators of the user's locale."""
    if not math.isfinite(value):
        return MISSING
    locale = QLocale()
    marks = {ord(","): locale.groupSeparator(), ord("."): locale.decimalPoint()}
    return f"{round(value, decimals) + 0:,.{decimals}f}".translate(marks)


def number(value: float, digits: int = 3) -> str:
    """Such as 11,758 or 0.0123, without zeros at the end of its decimals."""
    return fixed(value, len(as_typed(value, digits).partition(".")[2]))


def as_typed(value: float, digits: int) -> str:
    """Without separators, so that it can be copied into a dialog or a script."""
    decimals = decimals_for(value, digits)
    text = f"{round(value, decimals) + 0:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def percent(share: float) -> str:
    return f"{number(round(100 * share, 4), 3 if share > 0.99 else 2)}%"


def length_scale(usual: float, unit: str) -> tuple[float, str]:
    """The divisor and the unit that suit lengths of about this size."""
    return (1000, "km") if unit == METERS and abs(usual) >= 1000 else (1, unit)


def length(value: float, unit: str, digits: int = 3) -> str:
    divisor, unit = length_scale(value, unit)
    return f"{number(value / divisor, digits)} {unit}"
