"""Dates and times as people spell them, turned into decimal years."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress
from ..errors import InputError
from .numbers import is_number, to_numbers

# English, German and Spanish
MONTHS = [
    "jan|ene",
    "feb",
    "mar|mär|mrz",
    "apr|abr",
    "may|mai",
    "jun",
    "jul",
    "aug|ago",
    "sep|set",
    "oct|okt",
    "nov",
    "dec|dez|dic",
]
_CLOCK = re.compile(
    r"(?:^|[T\s,]+)(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?"
    r"\s*(?P<half>[ap])?(?:\.?\s?m\.?)?"
    r"\s*(?:Z|UTC|GMT)?\s*(?:(?P<sign>[+-])(?P<zone_hour>\d\d):?(?P<zone_minute>\d\d)?)?",
    re.IGNORECASE,
)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[T ]?(\d\d)(\d\d)(\d\d)?Z?)?")


def to_years(values: Sequence[Any], column: str, order: str, progress: Progress) -> Floats:
    """Decimal years in UTC, with NaN for what is missing or no date.

    `order` says what comes first in 01/02/2024: "day", "month", or "" to find out.
    Numbers are years up to 2200, spreadsheet days up to 100,000, and Unix seconds or milliseconds
    above that, unless they read as 20190706.
    """
    texts = ["" if value is None else str(value).strip() for value in values]
    filled = [text for text in texts if text]
    if filled and all(map(is_number, filled)) and not all(_compact(text) for text in filled):
        return _from_numbers(to_numbers(texts, column))
    parts = []
    for row, text in enumerate(texts):
        if row % 5000 == 0:
            progress(row / len(texts))
        parts.append(_split(text))
    order = order or _find_order(
        [(text, part[0]) for text, part in zip(texts, parts) if part], column
    )
    return np.array([_year(*part, order) if part else np.nan for part in parts])


def as_text(year: float) -> str | None:
    """A decimal year as an ISO date and time, to the second."""
    if not 1 <= year < 9999:
        return None
    start = datetime(int(year), 1, 1)
    seconds = (start.replace(year=start.year + 1) - start).total_seconds() * (year % 1)
    return (start + timedelta(seconds=int(seconds + 1e-4))).isoformat()


def _compact(text: str) -> re.Match[str] | None:
    match = _COMPACT.fullmatch(text)
    plausible = (
        match
        and 1000 <= int(match[1]) <= 2200
        and 1 <= int(match[2]) <= 12
        and 1 <= int(match[3]) <= 31
    )
    return match if plausible else None


def _from_numbers(numbers: Floats) -> Floats:
    size = np.nanmax(np.abs(numbers), initial=0)
    if size <= 2200:
        return numbers
    seconds = (
        (numbers - 25569) * 86400 if size < 1e5 else numbers if size < 1e11 else numbers / 1000
    )
    years = np.full(len(numbers), np.nan)
    known = np.abs(seconds) < 1e11
    moments = np.round(seconds[known] * 1000).astype(np.int64).astype("datetime64[ms]")
    start = moments.astype("datetime64[Y]")
    length = (start + 1).astype(moments.dtype) - start
    years[known] = 1970 + start.astype(np.int64) + (moments - start) / length
    return years


def _split(text: str) -> tuple[list[str], float] | None:
    """The three numbers of the date, and the seconds since midnight UTC."""
    if match := _compact(text):
        return list(match.groups()[:3]), _seconds(*map(int, match.groups("0")[3:]))
    seconds = 0.0
    if clock := _CLOCK.search(text):
        seconds = _clock_seconds(clock)
        text = f"{text[: clock.start()]} {text[clock.end() :]}"
    numbers = re.findall(r"\d+", text)
    if len(numbers) == 3:
        return numbers, seconds
    words = [word[:3] for word in re.findall(r"[^\W\d]{3,}", text.lower())]
    months = [
        index for word in words for index, names in enumerate(MONTHS, 1) if word in names.split("|")
    ]
    if len(numbers) != 2 or not months:
        return None
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return [_full_year(year), str(months[-1]), day], seconds


def _clock_seconds(clock: re.Match[str]) -> float:
    part = clock.groupdict("0")
    hour = int(part["hour"])
    if clock["half"]:
        hour = hour % 12 + 12 * (clock["half"].lower() == "p")
    zone = _seconds(int(part["zone_hour"]), int(part["zone_minute"]), 0)
    local = _seconds(hour, int(part["minute"]), float(part["second"].replace(",", ".")))
    return local + zone if clock["sign"] == "-" else local - zone


def _seconds(hour: int, minute: int, second: float) -> float:
    return 3600 * hour + 60 * minute + second


def _find_order(dates: list[tuple[str, list[str]]], column: str) -> str:
    dates = [
        (text, words)
        for text, words in dates
        if len(words[0]) < 3 and int(words[0]) != int(words[1])
    ]
    day_first = any(int(words[0]) > 12 for _, words in dates)
    month_first = any(int(words[1]) > 12 for _, words in dates)
    if dates and day_first == month_first:
        if not day_first and all("." in text[:3] for text, _ in dates):  # nobody writes 12.31.2024
            return "day"
        raise InputError(
            "In {column}, it is not clear whether dates such as {value} begin with the day or "
            "with the month. Set DATE_ORDER.",
            column=column,
            value=dates[0][0],
        )
    return "month" if month_first else "day"


def _full_year(word: str) -> str:
    """A year of two digits is the latest such year that is not in the future."""
    now = datetime.now().year
    return word if len(word) > 2 else str(now - (now - int(word)) % 100)


def _year(words: list[str], seconds: float, order: str) -> float:
    if len(words[0]) < 3:
        words = [_full_year(words[2]), *(words[:2] if order == "month" else words[1::-1])]
    with suppress(ValueError, OverflowError):
        year, month, day = map(int, words)
        moment = datetime(year, month, day) + timedelta(seconds=seconds)
        start = datetime(moment.year, 1, 1)
        return moment.year + (moment - start) / (start.replace(year=moment.year + 1) - start)
    return np.nan
