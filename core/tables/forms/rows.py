"""What the readers of all forms give, and the cells that they all need."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta


@dataclass(frozen=True)
class Events:
    """A row of cells for each event, and the number of those that the file itself disowns."""

    titles: list[str]
    rows: list[list[str]]
    left_out: int = 0


def number(text: str) -> float:
    """NaN for what is no finite number, such as the stars of a Fortran field that is too narrow."""
    try:
        value = float(text.lower().replace("d", "e"))
    except ValueError:
        return math.nan
    return value if math.isfinite(value) else math.nan


def numeral(text: str) -> str:
    """The text if it is a number, and otherwise an empty cell."""
    return "" if math.isnan(number(text)) else text.strip()


def moment(parts: Sequence[str], shift: float = 0.0) -> datetime | None:
    """The time from its six parts, `shift` seconds later; None if they make no time.

    A blank part, or a month or day of 0, is the first of its period. The clock may run over, as
    with a second that is rounded to 60. A year of two digits is in the past.
    """
    try:
        year = int(parts[0])
        month, day, hour, minute = (int(part.strip() or 0) for part in parts[1:5])
        if 0 <= year < 100:
            year = datetime.now().year - (datetime.now().year - year) % 100
        second = float(parts[5].strip() or 0)
        if not (0 <= hour <= 48 and 0 <= minute <= 60 and abs(second) < 120):
            return None
        clock = timedelta(hours=hour, minutes=minute, seconds=second + shift)
        return datetime(year, month or 1, day or 1) + clock
    except (ValueError, IndexError, OverflowError):
        return None


def time_cell(parts: Sequence[str], shift: float = 0.0) -> str:
    """The `moment` as ISO text, or an empty cell."""
    time = moment(parts, shift)
    return time.isoformat(timespec="milliseconds") if time else ""
