"""The times of a catalog: each proposed reading is checked against the file as a whole."""

from __future__ import annotations

import re
import time
from collections.abc import Sequence
from contextlib import suppress
from enum import Enum, auto

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress, silent
from ..errors import InputError
from .clocks import sortedness, spell_dates, to_clocks, trimmed
from .encodings import Warn, unheard
from .numbers import is_number, to_numbers
from .samples import Sample, filled, mostly
from .time_columns import (
    IN_LOCAL_TIME,
    TimeColumns,
    has_zone,
    is_date_title,
    names_other_calendar,
    propose_times,
    title_offset,
    title_zone,
    unused_clock,
)
from .times import CLOCK, DAY, as_texts, from_parts, month_number, to_seconds, to_years
from .titles import ORDINAL_DAYS, stem

MOST_READINGS = 5  # each takes a pass over its columns
FEWEST = 3  # events; fewer may share a day or a midnight by chance
IN_FUTURE = 0.1  # of the events; fewer are slips
IN_ORDER = 0.9  # of the steps from row to row go one way in a file that is sorted by time
YEAR = 365.25 * DAY
BIKRAM_SAMBAT = 56.7 * YEAR  # ahead of the Gregorian calendar
# The years of instrumental seismology in the Minguo, the Persian or Hijri, and the Buddhist era
OTHER_ERAS = ((60, 130), (1300, 1460), (2440, 2600))


class Doubt(Enum):
    """What speaks against a reading."""

    UNREADABLE = auto()
    CALENDAR = auto()
    EPOCH = auto()
    FUTURE = auto()
    ONE_DAY = auto()
    MIDNIGHT = auto()


def find_times(sample: Sample, chosen: str = "", decimal_mark: str = "") -> list[TimeColumns]:
    """The readings to try on the whole file: only the first, if that is sound in the sample."""
    readings = propose_times(sample, chosen)[: 1 if chosen else MOST_READINGS]
    if len(readings) > 1:
        with suppress(InputError):  # the rest of the file, or the user, may tell the order of dates
            seconds = _read(readings[0], sample, "", decimal_mark, unheard, silent)
            if not _doubt(readings[0], sample, seconds):
                return readings[:1]
    return readings


def read_times(
    readings: Sequence[TimeColumns],
    columns: Sample,
    *,
    sample: Sample,
    order: str,
    decimal_mark: str,
    warn: Warn,
    progress: Progress,
) -> tuple[Floats, TimeColumns]:
    """Seconds since 1970, and their reading: the first, unless a later one lifts a doubt about it.

    `columns` has all values of the readings' columns. A doubt that stays is warned of.
    """
    first, *others = readings
    seconds = _read(first, columns, order, decimal_mark, warn, progress)
    doubt = _doubt(first, columns, seconds)
    for other in others if doubt else []:
        try:
            found = _read(other, columns, order, decimal_mark, unheard, progress)
        except InputError:
            if doubt in (Doubt.UNREADABLE, Doubt.CALENDAR):
                raise
            continue
        left = _doubt(other, columns, found)
        sounder = left in (None, Doubt.MIDNIGHT) and left != doubt
        if sounder and _replaces(doubt, first, seconds, other, found):
            first, seconds, doubt = other, found, left
            break
    if doubt:
        _warn_of(doubt, first, columns, seconds, sample, warn)
    return seconds, first


def _read(
    reading: TimeColumns, columns: Sample, order: str, mark: str, warn: Warn, progress: Progress
) -> Floats:
    def numbers(name: str) -> Floats:
        return to_numbers(columns[name], name, mark)

    title, *rest = reading.date
    parts = [numbers(name) for name in reading.clock] if reading.in_parts else []
    if len(rest) == 1 and stem(rest[0]) in ORDINAL_DAYS:
        seconds = from_parts([numbers(title), np.ones(len(columns[title]))])
        seconds += DAY * (np.nan_to_num(numbers(rest[0]), nan=1) - 1)
    elif rest:
        months = numbers(rest[0])
        for row in np.flatnonzero(np.isnan(months)):
            months[row] = month_number(str(columns[rest[0]][row]))
        seconds = from_parts([numbers(title), months, *map(numbers, rest[1:]), *parts])
        parts = []
    else:
        texts = trimmed(columns[title])
        texts = (is_date_title(title) and spell_dates(texts, title, progress)) or texts
        if reading.clock:
            timed = trimmed(columns[reading.clock[0]])
            texts = [CLOCK.sub(" ", text) if there else text for text, there in zip(texts, timed)]
        seconds = to_seconds(texts, title, order or _title_order(title), progress)
    if parts:
        ones = np.ones(len(seconds))
        seconds = seconds + from_parts([1970 * ones, ones, ones, *parts])
    elif reading.clock and not reading.in_parts:
        clock = to_clocks(trimmed(columns[reading.clock[0]]), reading.clock[0], progress)
        clock += sum(np.nan_to_num(numbers(name)) for name in reading.clock[1:])
        seconds = seconds + clock
        if reading.local_clock:
            seconds = _across_midnight(reading, columns, seconds, clock, warn)
    last = (reading.clock or reading.date)[0]
    if (offset := title_offset(last)) and not mostly(columns[last][:FEWEST], has_zone):
        seconds = seconds - offset
    return seconds


def _title_order(title: str) -> str:
    if re.search(r"dd\W?mm\W?(yy|aa)", title, re.IGNORECASE):
        return "day"
    return "month" if re.search(r"mm\W?dd\W?yy", title, re.IGNORECASE) else ""


def _across_midnight(
    reading: TimeColumns, columns: Sample, seconds: Floats, clock: Floats, warn: Warn
) -> Floats:
    """UTC from one date beside two clocks. The order of the rows shows to which it belongs."""
    texts = trimmed(columns[reading.local_clock])
    local = np.where([bool(text) for text in texts], to_clocks(texts, reading.local_clock), np.nan)
    ahead = (local - clock + 11 * 3600) % DAY - 11 * 3600  # the zones run from −11 to +13 hours
    shifted = seconds + DAY * np.nan_to_num(np.round((local - ahead - clock) / DAY))
    if title_zone(reading.date[0]) == IN_LOCAL_TIME:
        return shifted
    if sortedness(shifted) != sortedness(seconds):
        return max(seconds, shifted, key=sortedness)
    clocks = [reading.clock[0], reading.local_clock]
    if count := np.count_nonzero(np.abs(shifted - seconds) > 0):
        warn(
            "{date} is read as the day of {clock}. If it is that of {other}, {count} times are off "
            "by one day.",
            date=" / ".join(reading.date),
            clock=clocks[reading.local_nearer],
            other=clocks[not reading.local_nearer],
            count=count,
        )
    return shifted if reading.local_nearer else seconds


def _doubt(reading: TimeColumns, columns: Sample, seconds: Floats) -> Doubt | None:
    known, values = seconds[np.isfinite(seconds)], columns[reading.date[0]]
    some = filled(values[:: 1 + len(values) // 100])
    if any(map(names_other_calendar, reading.date)):
        return Doubt.CALENDAR
    if not len(known):
        buddhist = mostly(some, re.compile(r"(?<![\d.])2[45]\d\d(?!\d)").search)
        return Doubt.CALENDAR if buddhist else Doubt.UNREADABLE
    counted = len(reading.names) == 1 and mostly(some, is_number)
    first, last = to_years(np.array([known.min(), known.max()]))
    if not counted and any(low <= first and last < high for low, high in OTHER_ERAS):
        return Doubt.CALENDAR
    if first >= 1970 and known.max() < (YEAR if counted else 31 * DAY):
        return Doubt.EPOCH
    if (known > time.time() + DAY).mean() > IN_FUTURE:
        return Doubt.FUTURE
    if len(known) >= FEWEST and np.ptp(known) < DAY:
        return Doubt.ONE_DAY
    return None if (known % DAY).any() else Doubt.MIDNIGHT


def _replaces(
    doubt: Doubt | None, first: TimeColumns, seconds: Floats, other: TimeColumns, found: Floats
) -> bool:
    """Whether another reading is the better one, and not just some other moment in the file.

    Forecasts lie in the future, and aftershocks may fill one day.
    """
    ahead = (seconds - found)[np.isfinite(seconds - found)]
    if doubt in (Doubt.UNREADABLE, Doubt.CALENDAR, Doubt.EPOCH) or not len(ahead):
        return True
    if doubt == Doubt.FUTURE:
        shifted = np.median(np.abs(ahead - BIKRAM_SAMBAT)) < YEAR
        return bool(shifted or (other.usual and np.median(ahead) > YEAR))
    if doubt == Doubt.MIDNIGHT:
        whole_years = not (to_years(seconds) % 1 > 0).any()
        return bool(np.median(np.abs(ahead)) <= (YEAR if whole_years else DAY))
    if np.nanmax(seconds) == np.nanmin(seconds):
        return other.usual or sortedness(found) >= IN_ORDER
    longer = np.nanmax(found) - np.nanmin(found) > 2 * DAY
    return bool(longer and sortedness(seconds) < IN_ORDER <= sortedness(found))


def _warn_of(
    doubt: Doubt, reading: TimeColumns, columns: Sample, seconds: Floats, sample: Sample, warn: Warn
) -> None:
    fields, known = " / ".join(reading.names), seconds[np.isfinite(seconds)]
    latest = str(as_texts(known.max(keepdims=True), unit="s")[0]) if len(known) else ""
    if doubt == Doubt.CALENDAR:
        warn(
            "The dates in {fields}, such as {value}, seem to be of another calendar, and are not "
            "converted. Add a column with Gregorian dates, or choose it as TIME_FIELD.",
            fields=fields,
            value=next(iter(filled(columns[reading.date[0]])), ""),
        )
    elif doubt == Doubt.EPOCH:
        warn(
            "All times in {fields} fall in 1970, as happens when a number is no Unix time. Check "
            "them and TIME_FIELD.",
            fields=fields,
        )
    elif doubt == Doubt.FUTURE:
        warn(
            "The times in {fields} reach into the future, up to {value}. Unless this is a "
            "forecast, check their calendar and TIME_FIELD.",
            fields=fields,
            value=latest,
        )
    elif len(known) and not (known % DAY).any() and (clock := unused_clock(sample, reading.names)):
        warn(
            "All times in {fields} are at midnight, and {clock} is not used. If it has the time "
            "of day, write it as hh:mm:ss or choose it as TIME_FIELD.",
            fields=fields,
            clock=clock,
        )
    elif doubt == Doubt.ONE_DAY and not np.ptp(known):
        warn("All times in {fields} are {value}. Check TIME_FIELD.", fields=fields, value=latest)
