"""Dates and times as people spell them, turned into seconds since 1970 and decimal years.

The calendar is the Gregorian, at all times. How a column is read follows from most of its values,
so a bad one is unknown and changes no other.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress
from ..errors import InputError
from ..kernels.threads import spans
from .numbers import is_number, to_numbers

# English, German, Spanish, Italian and Portuguese
MONTHS = [
    "jan|ene|gen",
    "feb|fev",
    "mar|mär|mrz",
    "apr|abr",
    "may|mai|mag",
    "jun|giu",
    "jul|lug",
    "aug|ago",
    "sep|set",
    "oct|okt|ott|out",
    "nov",
    "dec|dez|dic",
]
CLOCK = re.compile(
    r"(?:^|[T\s,]+|(?<=\d{4}-\d\d-\d\d))(?P<hour>\d{1,2}): ?(?P<minute>\d{1,2})"
    r"(?:: ?(?P<second>\d{1,2}(?:[.,]\d+)?))?"
    r"\s*(?:(?P<half>[ap])(?:\.?\s?m\b\.?|\b))?"
    r"\s*(?:Z|UTC|GMT)?\s*(?:(?P<sign>[+-])(?P<zone_hour>\d\d):?(?P<zone_minute>\d\d)?)?",
    re.IGNORECASE,
)
_COMPACT = re.compile(
    r"(\d{4})(\d\d)(\d\d)(?:[T _]?(\d\d)(\d\d)(\d\d(?:\.\d*)?)?|\.0*)?Z?", re.ASCII
)
_ISO = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d{1,6})?", re.ASCII)
_BEFORE_CHRIST = re.compile(r"^-|\bB\.?C|\bv\. ?Chr|\ba\. ?C", re.IGNORECASE)
EARLIEST, LATEST = -10_000, 2300  # years
# Up to this usual size, a number counts in so many seconds. Days are those of spreadsheets.
NUMBER_UNITS = {1e5: 86_400.0, 1e11: 1.0, 1e14: 1e-3, 1e17: 1e-6, np.inf: 1e-9}
SPREADSHEET_1970 = 25_569
OUTVOTED = 0.2  # of the dates that show an order; a rarer one is a slip
DAY = 86_400


def to_seconds(values: Sequence[Any], column: str, order: str, progress: Progress) -> Floats:
    """Seconds since 1970 in UTC, with NaN for what is missing or no date.

    `order` says what comes first in 01/02/2024: "day", "month", or "" to find out.
    Numbers are years, spreadsheet days or Unix time, by their usual size, unless they read as
    20190706.
    """
    texts = ["" if value is None else str(value).strip() for value in values]
    filled = [text for text in texts if text]
    some = filled[:: 1 + len(filled) // 1000]
    if 2 * sum(is_number(text) and not _compact(text) for text in some) > len(some):
        return _from_numbers(to_numbers(texts, column))
    seconds, parts = np.full(len(texts), np.nan), {}
    for span in spans(len(texts), 2000):
        progress(span.start / len(texts))
        plain = [text.removesuffix("Z") for text in texts[span]]
        with suppress(ValueError):
            if all(map(_ISO.fullmatch, plain)):
                seconds[span] = np.array(plain, "datetime64[us]").astype(np.int64) / 1e6
                continue
        parts.update(
            {
                row: part
                for row, text in enumerate(texts[span], span.start)
                if (part := _split(text))
            }
        )
    if parts:
        order = order or _find_order([(texts[row], part[0]) for row, part in parts.items()], column)
        dates = np.array([[*_ordered(words, order), clock] for words, clock in parts.values()])
        seconds[list(parts)] = _from_dates(*dates.T)
    return seconds


def from_parts(parts: Sequence[Floats]) -> Floats:
    """Seconds from the year, month, day, hour, minute and second, as far as these are given.

    A part that is missing, or a month or day of 0, is the first of its period. Without a month
    and a day, the decimals of the year count.
    """
    year = parts[0]
    if len(parts) == 1:
        return from_years(year)
    month, day, hour, minute, second = (
        np.nan_to_num(parts[index]) if index < len(parts) else np.zeros(len(year))
        for index in range(1, 6)
    )
    # ZMAP's year has decimals, and at the end of December they may have been rounded up.
    fractional = 2 * np.count_nonzero(year % 1 > 0) > len(year)
    decimal = np.where((month == 0) & (day == 0) & (year % 1 > 0), from_years(year), np.nan)
    year = np.floor(year + fractional * 0.02 * np.sign(6.5 - month))
    short = (year >= 0) & (year < 100)
    if short.sum() > 0.9 * np.isfinite(year).sum():
        year = np.where(short, datetime.now().year - (datetime.now().year - year) % 100, year)
    valid = (np.minimum(hour, minute) >= 0) & (hour <= 24) & (minute <= 60) & (np.abs(second) < 120)
    clock = np.where(valid, _seconds(hour, minute, second), np.nan)
    dates = _from_dates(year, np.where(month == 0, 1, month), np.where(day == 0, 1, day), clock)
    return np.where(np.isnan(decimal), dates, decimal)


def to_years(seconds: Floats) -> Floats:
    """Decimal years."""
    known = np.isfinite(seconds)
    year = 1970 + np.where(known, np.floor(seconds), 0).astype(np.int64).astype(
        "datetime64[s]"
    ).astype("datetime64[Y]").astype(np.int64)
    start, stop = _month_starts(year, 1), _month_starts(year + 1, 1)
    return year + (seconds - start) / (stop - start)


def from_years(years: Floats) -> Floats:
    """The inverse of `to_years`, to a millisecond."""
    known = (years >= EARLIEST) & (years <= LATEST)
    whole = np.floor(np.where(known, years, 0))
    start, stop = _month_starts(whole, 1), _month_starts(whole + 1, 1)
    return np.where(known, np.round(start + (years - whole) * (stop - start), 3), np.nan)


def as_texts(seconds: Floats, *, unit: str = "ms") -> list[str | None]:
    """ISO dates and times, cut to the `unit` "s" or "ms". A year BC has a minus sign."""
    known = np.isfinite(seconds)
    moments = np.floor(np.where(known, seconds, 0) * 1000 + 0.002).astype(np.int64)
    texts = np.datetime_as_string(moments.astype("datetime64[ms]"), unit=unit).tolist()
    texts = [
        f"-{text[1:].zfill(len(text.partition('T')[2]) + 11)}" if text[0] == "-" else text
        for text in texts
    ]
    return [text if there else None for text, there in zip(texts, known)]


def has_date(text: str) -> bool:
    """Whether a value has a date that is more than a plain number."""
    return _split(text) is not None


def month_number(word: str) -> int:
    """The number of a month's name, or 0."""
    start = word.strip()[:3].lower()
    return next((index for index, names in enumerate(MONTHS, 1) if start in names.split("|")), 0)


def _compact(text: str) -> re.Match[str] | None:
    match = _COMPACT.fullmatch(text)
    plausible = match and 1000 <= int(match[1]) <= LATEST and 1 <= int(match[2]) <= 12
    return match if plausible and match and 1 <= int(match[3]) <= 31 else None


def _from_numbers(numbers: Floats) -> Floats:
    known = np.abs(numbers[np.isfinite(numbers)])
    size = np.median(known) if len(known) else 0.0
    if size <= LATEST or np.nanmedian(numbers) < 0 < -EARLIEST - size:
        return from_years(numbers)
    unit = next(unit for most, unit in NUMBER_UNITS.items() if size < most)
    seconds = np.round((numbers - SPREADSHEET_1970) * DAY, 3) if unit == DAY else numbers * unit
    earliest, latest = _month_starts(np.array([EARLIEST, LATEST]), 1)
    return np.where((seconds >= earliest) & (seconds <= latest), seconds, np.nan)


def _month_starts(year: Any, month: Any) -> Floats:
    months = ((year - 1970) * 12 + month - 1).astype(np.int64).astype("datetime64[M]")
    return months.astype("datetime64[s]").astype(np.int64) * 1.0


def _from_dates(year: Floats, month: Floats, day: Floats, clock: Floats) -> Floats:
    valid = (year >= EARLIEST) & (year <= LATEST) & (month >= 1) & (month <= 12) & (day >= 1)
    year, month = np.where(valid, year, 0), np.where(valid, month, 1)
    start = _month_starts(year, month)
    # The Julian calendar had a few more leap days.
    days = (_month_starts(year, month + 1) - start) / DAY
    days = np.where((month == 2) & (year % 4 == 0) & (year < 1900), 29, days)
    return np.where(valid & (day < days + 1), start + (day - 1) * DAY + clock, np.nan)


def _split(text: str) -> tuple[list[str], float] | None:
    """The three numbers of the date, and the seconds since midnight UTC."""
    if match := _compact(text):
        hour, minute, second = map(float, match.groups("0")[3:])
        return list(match.groups()[:3]), _seconds(hour, minute, second) if hour <= 24 else np.nan
    seconds, sign = 0.0, "-" * bool(_BEFORE_CHRIST.search(text))
    if clock := CLOCK.search(text):
        seconds = clock_seconds(clock)
        text = f"{text[: clock.start()]} {text[clock.end() :]}".strip()
    if match := _compact(text):
        return list(match.groups()[:3]), seconds
    numbers = re.findall(r"\d+", text)
    if any(len(number) > 6 for number in numbers) or len(text) > 60:
        return None
    if sign and len(numbers) in (1, 3) and (len(numbers) == 3 or text[0] != "-"):
        year = 0 if text[0] == "-" or len(numbers[0]) > 2 else len(numbers) - 1
        numbers[year] = f"-{numbers[year].zfill(4)}"
        return [*numbers, "1", "1"][:3], seconds
    if len(numbers) == 3:
        return numbers, seconds
    if len(numbers) == 6 and len(numbers[0]) == 4 and not clock:  # as in 2019 07 06 03 19 53
        return numbers[:3], _seconds(*map(int, numbers[3:]))
    months = list(filter(None, map(month_number, re.findall(r"[^\W\d]{3,}", text))))
    if len(numbers) != 2 or not months:
        return None
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return [f"-{year.zfill(4)}" if sign else full_year(year), str(months[-1]), day], seconds


def clock_seconds(clock: re.Match[str]) -> float:
    """The seconds since midnight UTC in a match of `CLOCK`."""
    part = clock.groupdict("0")
    hour = int(part["hour"])
    if hour > 24 or int(part["minute"]) > 60:
        return np.nan
    if clock["half"]:
        hour = hour % 12 + 12 * (clock["half"].lower() == "p")
    zone = _seconds(int(part["zone_hour"]), int(part["zone_minute"]), 0)
    local = _seconds(hour, int(part["minute"]), float(part["second"].replace(",", ".")))
    return local + zone if clock["sign"] == "-" else local - zone


def _seconds(hour: Any, minute: Any, second: Any) -> Any:
    return 3600 * hour + 60 * minute + second


def full_year(word: str) -> str:
    """A year of two digits is the latest such year that is not in the future."""
    now = datetime.now().year
    return word if len(word) > 2 else str(now - (now - int(word)) % 100)


def _find_order(dates: list[tuple[str, list[str]]], column: str) -> str:
    short = [(text, int(words[0]), int(words[1])) for text, words in dates if len(words[0]) < 3]
    short = [date for date in short if date[1] != date[2]]
    days = sum(12 < first <= 31 and second <= 12 for _, first, second in short)
    months = sum(12 < second <= 31 and first <= 12 for _, first, second in short)
    if days + months and min(days, months) <= OUTVOTED * (days + months):
        return "day" if days > months else "month"
    # Nobody writes 12.31.2024, and a few odd values among other dates are no reason to stop.
    if len(short) <= OUTVOTED * len(dates) and 2 * sum(len(one[0]) > 2 for _, one in dates) > len(
        dates
    ):
        return ""
    if not days + months and all("." in text[:3] for text, _, _ in short):
        return "day"
    raise InputError(
        "In {column}, it is not clear whether dates such as {value} begin with the day or "
        "with the month. Set DATE_ORDER.",
        column=column,
        value=short[0][0],
    )


def _ordered(words: list[str], order: str) -> list[float]:
    """The year, the month and the day; NaN where that depends on an order that is not known."""
    if len(words[0]) < 3:
        if not order and words[0] != words[1]:
            return [np.nan] * 3
        words = [full_year(words[2]), *(words[:2] if order == "month" else words[1::-1])]
    return [float(word) for word in words]
