"""Dates and clocks that only their whole column explains: 911012, 74751.0, 18h06."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress, silent
from .times import CLOCK, DAY, clock_seconds, full_year

FITTING = 0.9  # of a column's values must fit a layout; other numbers do so far more rarely
FEWEST_DAYS = 5  # fewer numbers of five digits may be a spreadsheet's days and fit by chance
POLLED = 20_000  # values between two looks at cancel
_DIGITS = re.compile(r"(\d{1,14})([.,]\d*)?", re.ASCII)
_SPELLED = re.compile(
    r"(\d\d?)(?: ?h ?(\d\d?)(?: ?m(?:in)?)? ?|[-. ](\d\d?)[-. ](?=\d))(\d\d?(?:[.,]\d+)?)? ?s?",
    re.ASCII | re.IGNORECASE,
)
_PARTS = {
    "YYYY": r"(?P<year>1\d{3}|20\d\d)",
    "YY": r"(?P<year>\d\d)",
    "MM": r"(?P<month>0[1-9]|1[0-2])",
    "DD": r"(?P<day>0[1-9]|[12]\d|3[01])",
    "JJJ": r"(?P<ordinal>[0-2]\d\d|3[0-6]\d)",
    "hh": r"(?P<hour>[01]\d|2[0-4])",
    "mm": r"(?P<minute>[0-5]\d)",
    "ss": r"(?P<second>[0-5]\d|60)",
}
# The likelier first.
_LAYOUTS = {
    layout.replace(" ", "").lower(): re.compile("".join(_PARTS[part] for part in layout.split()))
    for layout in (
        "YYYY MM DD",
        "YYYY MM DD hh mm",
        "YY MM DD",
        "DD MM YY",
        "MM DD YY",
        "DD MM YYYY",
        "MM DD YYYY",
        "YYYY JJJ",
        "YYYY MM DD hh",
        "YY MM DD hh mm ss",
    )
}


def trimmed(values: Sequence[Any]) -> list[str]:
    return ["" if value is None else str(value).strip() for value in values]


def spell_dates(texts: list[str], title: str, progress: Progress = silent) -> list[str] | None:
    """Dates such as 911012 or 1121991 with separators; None if the column has no such dates.

    Leading zeros may be lost. Of several layouts that fit, a title such as DDMMYY picks one, or
    else the order of the rows.
    """
    some = [text for text in texts[:: 1 + len(texts) // 1000] if text]
    numbers = [match[1] for match in map(_DIGITS.fullmatch, some) if match]
    if not numbers or len(numbers) < FITTING * len(some):
        return None
    stated = re.sub("[^a-z]", "", title.lower()).replace("aa", "yy")
    longest = sorted(map(len, numbers))[int(FITTING * len(numbers))]
    layouts = [
        layout
        for layout, pattern in _LAYOUTS.items()
        if sum(bool(pattern.fullmatch(one.zfill(len(layout)))) for one in numbers)
        >= FITTING * len(some)
    ]
    named = [layout for layout in layouts if layout in stated]
    varied = len(set(numbers)) >= FEWEST_DAYS and len({one[:-2] for one in numbers}) > 1
    if not layouts or not (named or longest > 5 or (longest == 5 and varied)):
        return None
    layout = max(named or layouts, key=lambda one: sortedness(_days(numbers, one)))
    # Whether 01021991 begins with the day is decided as for 01/02/1991.
    open_order = not named and {f"ddmm{layout[4:]}", f"mmdd{layout[4:]}"} <= set(layouts)
    return [_spelled(text, layout, open_order=open_order) for text in _polled(texts, progress)]


def to_clocks(texts: list[str], title: str, progress: Progress = silent) -> Floats:
    """Seconds since midnight: 0 where a value has no digits, and NaN where it is no clock.

    Numbers are hhmmss or hhmm, perhaps without their leading zeros, or else shares of a day.
    """
    numbers = [match for match in map(_DIGITS.fullmatch, texts) if match]
    digits = sorted(len(match[1]) for match in numbers if int(match[1])) or [0]
    width = max(digits[int(FITTING * len(digits))], 6 * ("mmss" in title.lower()))
    shares = digits == [0]
    width = 0 if shares else 6 if width > 4 else 4
    return np.array([_clock(text, width) for text in _polled(texts, progress)], float)


def sortedness(times: Floats) -> float:
    """The share of the steps from row to row that go the usual way."""
    steps = np.diff(times[np.isfinite(times)])
    return float(max((steps >= 0).mean(), (steps <= 0).mean())) if len(steps) else 1.0


def _days(numbers: list[str], layout: str) -> Floats:
    """Numbers such as 19911012, which sort as the dates do."""
    spelled = [_spelled(one, layout, open_order=False) for one in numbers]
    return np.array([one[:10].replace("-", "") or "nan" for one in spelled], float)


def _polled(texts: list[str], progress: Progress) -> Iterator[str]:
    for start in range(0, len(texts), POLLED):
        progress(0.0)
        yield from texts[start : start + POLLED]


def _spelled(text: str, layout: str, *, open_order: bool) -> str:
    number = _DIGITS.fullmatch(text)
    match = number and _LAYOUTS[layout].fullmatch(number[1].zfill(len(layout)))
    if not (number and match):
        return ""
    part = {"hour": "00", "minute": "00", "second": "00"} | match.groupdict()
    if "ordinal" in part:
        return str(np.datetime64(part["year"], "D") + int(part["ordinal"]) - 1)
    if open_order:
        return "{}/{}/{}".format(*match.groups())
    clock = " {hour}:{minute}:{second}".format(**part) if "hh" in layout else ""
    decimals = (number[2] or "") if "ss" in layout else ""
    return f"{full_year(part['year'])}-{part['month']}-{part['day']}{clock}{decimals}"


def _clock(text: str, width: int) -> float:
    if match := CLOCK.search(text):
        return clock_seconds(match)
    if match := _DIGITS.fullmatch(text):
        number = float(text.replace(",", "."))
        if not width:
            return round(number * DAY, 3)
        hour, rest = divmod(number, 10 ** (width - 2))
        minute, second = divmod(rest, 100) if width == 6 else (rest, 0.0)
    elif match := _SPELLED.fullmatch(text):
        hour, minute = int(match[1]), int(match[2] or match[3])
        second = float((match[4] or "0").replace(",", "."))
    else:
        return np.nan if any(map(str.isdigit, text)) else 0.0
    valid = hour <= 24 and minute < 60 and minute % 1 == 0 and second < 61
    return round(3600 * hour + 60 * minute + second, 6) if valid else np.nan
