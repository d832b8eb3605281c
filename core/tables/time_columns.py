"""The ways in which the columns of a table could give its times, the likeliest first."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .clocks import FITTING, sortedness, spell_dates, to_clocks
from .numbers import is_number
from .samples import Sample, blank, filled, mostly
from .times import CLOCK, DAY, has_date, month_number
from .titles import CLOCKS, DATES, ORDINAL_DAYS, TIME_PARTS, TIMES, stem, titled
from .words import LOCAL, UTC, Fit, fit, vocabulary, words

IN_UTC, UNSTATED, IN_LOCAL_TIME = range(3)
LOOKED_AT = 30  # values that tell what kind of column it is
MOST_SOURCES = 20  # dates, and clocks; the pairs of more are not worth ranking
_HEADS = frozenset(TIMES) | DATES | CLOCKS
_OTHER_CALENDARS = vocabulary(
    "bs vs bikram sambat nepali miti be buddhist thai hijri hijrah hicri ah shamsi jalali persian "
    "minguo roc ethiopian lunar هجري هجری شمسی"
)
_CALENDAR_SIGNS = re.compile(r"民國|民国|พ\.?ศ|\bB\.[SE]\b|\bA\.H\b")
# Such a column tells when the record was made, or is no moment.
_BOOKKEEPING = re.compile(
    "upd|creat|modif|load|review|revis|publi|insert|export|issue|actualiz|aggiorn|corte|lddate|"
    "duration|elapsed"
)
_OFFSET = re.compile(r"(?:UTC|GMT) ?([+−-]) ?(\d\d?)(?::?(\d\d)|(\.\d+))?", re.IGNORECASE)
# Spreadsheets and databases store a bare clock on their day zero.
_DAY_ZERO = re.compile(r"(1899.12.3[01]|1900.01.0[01]|1970.01.01)[T ]")
_SIX_DIGITS = re.compile(r"\d{5,6}([.,]\d*)?")  # or five, without the leading zero
_SPELLED_CLOCK = re.compile(
    r"\d\d?[-. h]+\d\d?[-. m]+\d\d?([.,]\d+)? ?s?"
)  # it passes for a date too
_UNIX = re.compile(r"-?\d{9,19}(\.\d*)?")
# These are a part only right after the part before them, as in YYYY MM DD HH MM.
_SHORT_PARTS = ("", "m mm", "d j jj gg", "h", "m mm", "s")
_LARGEST_PARTS = (np.inf, 12, 31, 24, 60, 61)


@dataclass(frozen=True)
class TimeColumns:
    """The columns of one reading.

    date: one column, which may have the clock too; or the year and further parts.
    clock: one column, perhaps with another for the seconds; or, if `in_parts`, the hour and so on.
    local_clock: beside a clock in UTC, another one to which the date may belong.
    local_nearer: that one stands nearer to the date.
    usual: the title of the date is a usual one.
    """

    date: tuple[str, ...]
    clock: tuple[str, ...] = ()
    in_parts: bool = False
    local_clock: str = ""
    local_nearer: bool = False
    usual: bool = True

    @property
    def names(self) -> list[str]:
        return [*self.date, *self.clock, *filter(None, [self.local_clock])]


@dataclass(frozen=True)
class _Source:
    """Columns that give a date, a clock or both. `kind` is as in `_kind`, or "parts"."""

    names: tuple[str, ...]
    kind: str
    zone: int
    usual: bool


def propose_times(sample: Sample, chosen: str = "") -> list[TimeColumns]:
    """All readings, or those with the `chosen` column.

    The Gregorian calendar goes first, then a usual title, then a reading with a clock, then UTC.
    """
    dates, clocks = _sources(sample, chosen)
    place = {name: index for index, name in enumerate(sample)}
    ranked = []
    for order, date in enumerate(dates):
        foreign = any(map(names_other_calendar, date.names))
        rough = date.kind in ("number", "year")
        key = (foreign, not date.usual, rough, date.kind != "both", False, date.zone, False)
        ranked.append(((*key, False, order, 0), TimeColumns(date.names, usual=date.usual)))
        for clock in clocks if date.kind in ("date", "parts") else []:
            apart = abs(place[clock.names[0]] - place[date.names[-1]])
            if set(clock.names) & set(date.names) or (
                chosen in date.names and apart > 1 and not clock.usual
            ):
                continue
            differ = clock.zone != date.zone
            misfit = differ and any(one.zone == clock.zone for one in dates if one.kind != "both")
            zone = date.zone if clock.zone == UNSTATED else clock.zone
            key = (foreign, not date.usual, False, False, misfit, zone, differ)
            others = [one for one in clocks if one.zone != IN_UTC and one.kind == "clock"]
            beside = [one.names[0] for one in others if one.usual and differ]
            local = beside[0] if beside and clock.zone == IN_UTC else ""
            reading = TimeColumns(
                date.names,
                clock.names,
                in_parts=clock.kind == "parts",
                local_clock=local,
                local_nearer=bool(local) and abs(place[local] - place[date.names[-1]]) < apart,
                usual=date.usual,
            )
            ranked.append(((*key, not clock.usual, order, apart), reading))
    readings = [reading for _, reading in sorted(ranked, key=lambda one: one[0])]
    if not chosen:
        return readings
    return [one for one in readings if chosen in one.date + one.clock] or [TimeColumns((chosen,))]


def unused_clock(sample: Sample, used: Sequence[str]) -> str:
    """A column beside those `used` that has clocks, or a title that says so."""
    for name in sample:
        if name in used or blank(sample[name]) or _BOOKKEEPING.search(stem(name)):
            continue
        kind, said = _kind(sample[name], name), fit(name, CLOCKS) <= Fit.PLAIN
        if kind in ("clock", "both") if said else kind == "clock":
            return name
        if said and kind != "date" and mostly(sample[name], re.compile(r"\d").search):
            return name
    return ""


def time_parts(sample: Sample, zone: int | None = None) -> list[str]:
    """The columns from the year to the second, with "" for each that is missing."""
    names = [name for name in sample if zone is None or title_zone(name) == zone]
    parts: list[str] = []
    prefix = _shared_prefix(names)
    for usual, short, largest in zip(TIME_PARTS, _SHORT_PARTS, _LARGEST_PARTS):
        found = [*titled(names, usual), *(one for one in names if fit(one, usual) <= Fit.PLAIN)]
        found += titled(names, [prefix + word for word in usual]) if prefix else []
        if parts and parts[-1]:
            after = names[names.index(parts[-1]) + 1 :]
            found += [one for one in after[:1] if "".join(words(one)) in short.split()]
            found += [one for one in after if short[:1] == "m" and words(one) == ("mm",)]
        if len(parts) == 1:
            found += titled(names, ["mm"])
        if not parts:
            found += [one for one, *rest in zip(names, names[1:], names[2:]) if _ymd(one, *rest)]
        found = [one for one in found if one not in parts and _is_part(sample[one], largest)]
        found.sort(key=names_other_calendar)
        parts.append(next(iter(found), ""))
    return parts


def title_zone(title: str) -> int:
    if title_offset(title) or LOCAL.intersection(words(title)):
        return IN_LOCAL_TIME
    glued = re.search("^(utc|gmt)|(utc|gmt)$", "".join(words(title)))
    return IN_UTC if glued or UTC.intersection(words(title)) else UNSTATED


def title_offset(title: str) -> float:
    """The seconds by which a title such as "Time (UTC+8)" says that its clocks are ahead."""
    if not (match := _OFFSET.search(title)):
        return 0.0
    hours = int(match[2]) + int(match[3] or 0) / 60 + float(match[4] or 0)
    return 3600 * (hours if match[1] == "+" else -hours)


def names_other_calendar(title: str) -> bool:
    return bool(_OTHER_CALENDARS.intersection(words(title)) or _CALENDAR_SIGNS.search(title))


def has_zone(text: str) -> bool:
    clock = CLOCK.search(text)
    return bool(clock and (clock["sign"] or re.search("Z|UTC|GMT", clock[0])))


def is_date_title(title: str) -> bool:
    """Whether numbers below this title may be dates such as 911012."""
    return stem(title) in DATES or fit(title, DATES) < Fit.NONE


def _sources(sample: Sample, chosen: str) -> tuple[list[_Source], list[_Source]]:
    """What gives a date, and what gives a clock; each in the order of preference."""
    usual = titled(list(sample), TIMES)
    usual += [name for name in sample if fit(name, _HEADS) <= Fit.PLAIN]
    others = [name for name in sample if not _BOOKKEEPING.search(stem(name))]
    found = []
    for name in dict.fromkeys([*filter(None, [chosen]), *usual, *others]):
        kind = _kind(sample[name], name)
        if kind == "clock" and name in usual and mostly(sample[name], is_number):
            found.append(
                _Source((name,), "number", title_zone(name), usual=True)
            )  # 2019 is a year too
        if kind == "number" and _follows_date(sample, name):
            kind = "clock"
        unix = (
            kind == "number"
            and fit(name, _HEADS) < Fit.NONE
            and mostly(sample[name], _UNIX.fullmatch)
        )
        if kind and (kind != "number" or name in usual or unix):
            zoned = kind != "date" and mostly(sample[name][:LOOKED_AT], has_zone)
            found.append(
                _Source((name,), kind, IN_UTC if zoned else title_zone(name), name in usual)
            )
    for zone in (IN_UTC, IN_LOCAL_TIME, None):
        parts = time_parts(sample, zone)
        date, clock = (tuple(one[: [*one, ""].index("")]) for one in (parts[:3], parts[3:]))
        ordinal = titled(list(sample), ORDINAL_DAYS)[:1] if len(date) == 1 else []
        if date and (zone is None or len(date) == 3):
            kind = "parts" if ordinal or len(date) == 3 else "year"
            found.append(_Source((*date, *ordinal), kind, title_zone(date[0]), usual=True))
        if clock:
            found = [one for one in found if one.names != clock[:1] or one.kind == "both"]
            found.append(_Source(clock, "hours", title_zone(clock[0]), usual=True))
    found = [_with_seconds(one, sample, parts[5]) for one in dict.fromkeys(found)]
    found.sort(key=lambda one: (one.kind != "both", one.kind != "parts"))
    dates = [one for one in found if one.kind not in ("clock", "hours")]
    clocks = [one for one in found if one.kind == "clock"]
    hours = [_Source(one.names, "parts", one.zone, True) for one in found if one.kind == "hours"]
    clocks = [*(one for one in hours if one.names[1:]), *clocks, *hours]
    return dates[:MOST_SOURCES], list(dict.fromkeys(clocks))[:MOST_SOURCES]


def _follows_date(sample: Sample, name: str) -> bool:
    """Whether numbers right after a date are clocks by their values alone, unlike ids or codes."""
    texts = filled(sample[name])
    if not mostly(texts, _SIX_DIGITS.fullmatch):
        return False
    before = list(sample)[max(list(sample).index(name) - 1, 0)]
    clocks = to_clocks(texts, name)
    valid = np.isfinite(clocks).all() and np.ptp(clocks) > DAY / 2 and sortedness(clocks) < 1
    return bool(valid) and _kind(sample[before], before) == "date"


def _with_seconds(source: _Source, sample: Sample, seconds: str) -> _Source:
    """A clock of whole minutes, with the column that has its seconds."""
    name = source.names[0]
    if source.kind != "clock" or not seconds:
        return source
    if (to_clocks(filled(sample[name]), name) % 60 > 0).any():
        return source
    return _Source((name, seconds), source.kind, source.zone, source.usual)


def _kind(values: Sequence[Any], title: str) -> str:
    """ "date", "clock", "both", "number" or ""."""
    every = filled(values)
    texts = every[:: 1 + len(every) // LOOKED_AT]
    if blank(every) and fit(title, CLOCKS) <= Fit.PLAIN and not is_date_title(title):
        return "clock"  # the oldest events of a catalog have none
    if is_date_title(title) and (spelled := spell_dates(every, title)):
        texts = spelled[:: 1 + len(every) // LOOKED_AT]
    elif texts and fit(title, CLOCKS) < Fit.NONE and _are_clocks(every, title):
        return "clock"
    clock = mostly(texts, lambda text: CLOCK.search(text) or re.match(r"\d{8}[T _]?\d{4}", text))
    if mostly(texts, has_date):
        # A spreadsheet stores a date as its midnight.
        shown = [match[0] for match in map(CLOCK.search, every) if match]
        midnight = shown and all(re.match(r"[T\s,]*0?0:00(?!:?0?[1-9])", one) for one in shown)
        return "both" if clock and not midnight else "date"
    if mostly(texts, is_number):
        serial = mostly(texts, re.compile(r"\d{5}([.,]0*)?").fullmatch)
        return "date" if serial and is_date_title(title) else "number"
    return "clock" if clock else ""


def _are_clocks(texts: list[str], title: str) -> bool:
    """Whether values below the title of a clock are such, in whatever spelling."""
    if all(map(_DAY_ZERO.match, texts)):
        return True
    if mostly(texts, lambda text: has_date(text) and not _SPELLED_CLOCK.fullmatch(text)):
        return False
    if not mostly(texts, re.compile(r"\d").search):
        return False
    if mostly(texts, is_number) and not mostly(texts, _SIX_DIGITS.fullmatch):
        # Small numbers, and those below a title such as travel_time, are durations.
        short = all(re.fullmatch(r"\d\d?([.,]0*)?", text) for text in texts)
        if short or fit(title, CLOCKS) > Fit.PLAIN:
            return False
    return bool(np.isfinite(to_clocks(texts, title)).mean() >= FITTING)


def _is_part(values: Sequence[Any], largest: float) -> bool:
    def fits(text: str) -> bool:
        if not is_number(text):
            return largest == 12 and month_number(text) > 0
        whole = re.match(r"\d{1,9}", text)
        return not whole or int(whole[0]) <= largest or int(whole[0]) == 99  # a mark for none

    return mostly(values, fits, empty=largest < np.inf)


def _shared_prefix(names: Sequence[str]) -> str:
    """What stands before the year, the month and the day alike, as in iyr or Time.Year."""
    stems = set(map(stem, names))
    year, month, day = (
        {one.removesuffix(word) for one in stems for word in usual if one.endswith(word)}
        for usual in TIME_PARTS[:3]
    )
    return min((one for one in year & month & day if not _BOOKKEEPING.search(one)), default="")


def _ymd(*titles: str) -> bool:
    return [stem(title) for title in titles] == ["y", "m", "d"]
