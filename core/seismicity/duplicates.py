"""Several reports of one earthquake, as in a catalog merged from those of several agencies.

Two records are of one event if they differ by no more than agencies do in time, place and
magnitude, and chance does not explain that. Chance explains it in a dense sequence, where other
events are as near, and where times are rounded, so that different events share them.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints, squared_lengths
from ..base.progress import Progress
from ..geometry.links import pieces
from ..tables.times import DAY, from_years

# How far reports may differ at these magnitudes; between them it is interpolated. Larger events are
# also located from afar, and measured on scales that saturate.
MAGNITUDES = (3.0, 5.0, 7.0)
SECONDS = (2.0, 8.0, 16.0)
METERS = (20e3, 50e3, 100e3)
MAGNITUDE_GAPS = (0.5, 0.6, 1.0)
SLACK = 1.01  # for rounding, and for years of unequal length

NEIGHBORS = 50  # records before and after each that are compared with it, which bounds the work
# No similar event within QUIET times the tolerance in time may be within CLEAR times the pair's
# distance. A steady flow of events then gives fewer than one false pair in 1,000 events.
QUIET, CLEAR = 300, 2.0
MOST_REPORTS = 8  # of one event; more records alike share a placeholder for an unknown time
# A time on a whole minute is rounded if this share of the times around it are so too; by chance,
# one in 60 is.
ROUND_SHARE, ROUND_NEIGHBORS = 0.25, 10
EXCESS = 10  # aftershocks fall in their parent's minute up to a few times as often as in the next
MINUTE, HOUR, YEAR = 60.0, 3600.0, 365.25 * DAY


@dataclass(frozen=True, eq=False)
class _Records:
    """A catalog in the order of time."""

    points: Floats
    seconds: Floats
    magnitudes: Floats

    def tolerances(self, first: Ints, second: Ints, values: tuple[float, ...]) -> Floats:
        larger = np.maximum(self.magnitudes[first], self.magnitudes[second])
        return SLACK * np.interp(larger, MAGNITUDES, values)

    def waits(self, first: Ints, second: Ints) -> Floats:
        return np.abs(self.seconds[first] - self.seconds[second])

    def distances(self, first: Ints, second: Ints) -> Floats:
        return np.sqrt(squared_lengths(self.points[first] - self.points[second]))

    def similar(self, first: Ints, second: Ints) -> Bools:
        """Whether the places and the magnitudes could be those of one event."""
        gaps = np.abs(self.magnitudes[first] - self.magnitudes[second])
        near = self.distances(first, second) <= self.tolerances(first, second, METERS)
        return near & (gaps <= self.tolerances(first, second, MAGNITUDE_GAPS))


def find_originals(points: Floats, years: Floats, magnitudes: Floats, progress: Progress) -> Ints:
    """For each record, the one that stands for its event, which is mostly itself.

    Of several reports it is the largest; of equal ones the earliest, and then the first.
    """
    order, count = np.argsort(years, kind="stable"), len(years)
    records = _Records(points[order], YEAR * (years[order] - years.min()), magnitudes[order])
    first, second = _similar_pairs(records, progress)
    waits = records.waits(first, second)
    same = waits <= records.tolerances(first, second, SECONDS)

    # A shared minute says little of one pair, but many more of them than a minute apart do.
    to_minutes, coarser = _rounded(years[order])
    unknown = coarser[first] & coarser[second]
    rounded = to_minutes[first] & to_minutes[second] & ~unknown
    if np.sum(rounded & same) < EXCESS * (1 + np.sum(rounded & ~same)):
        unknown |= rounded
    pairs = np.column_stack([first, second])[same & ~unknown]
    events = pieces(count, pairs[_stand_out(records, pairs[:, 0], pairs[:, 1], progress)])

    originals = np.arange(count)
    reports = np.bincount(events)[events]
    rows = np.flatnonzero((reports > 1) & (reports <= MOST_REPORTS))
    rows = rows[np.lexsort((-records.magnitudes[rows], events[rows]))]
    leads = np.diff(events[rows], prepend=-1) != 0
    originals[order[rows]] = order[rows[leads]][np.cumsum(leads) - 1]
    return originals


def _similar_pairs(records: _Records, progress: Progress) -> tuple[Ints, Ints]:
    """The earlier and the later of the similar records that are up to a minute apart."""
    rows, pairs = np.arange(len(records.seconds)), []
    for step in range(1, NEIGHBORS + 1):
        progress(0.0)
        rows = rows[rows + step < len(records.seconds)]
        rows = rows[records.waits(rows, rows + step) <= SLACK * MINUTE]
        found = rows[records.similar(rows, rows + step)]
        pairs.append([found, found + step])
    first, second = np.hstack(pairs)
    return first, second


def _rounded(years: Floats) -> tuple[Bools, Bools]:
    """Which of these rising times are rounded to a minute or more, and which to more."""
    distinct, inverse = np.unique(years, return_inverse=True)
    seconds = from_years(distinct)

    def usual(whole: Bools) -> Bools:
        rows = np.arange(len(whole))
        starts = np.maximum(rows - ROUND_NEIGHBORS, 0)
        stops = np.minimum(rows + ROUND_NEIGHBORS + 1, len(whole))
        sums = np.append(0, np.cumsum(whole))
        return whole & (sums[stops] - sums[starts] - 1 >= ROUND_SHARE * (stops - starts - 1))

    with np.errstate(invalid="ignore"):
        minutes, hours, days = (seconds % unit == 0 for unit in (MINUTE, HOUR, DAY))
    minutes = usual(minutes)
    decimals = usual(np.round(distinct, 6) == np.round(distinct, 10))  # 6 decimals are 32 seconds
    return minutes[inverse], (days | (minutes & hours) | decimals)[inverse]


def _stand_out(records: _Records, first: Ints, second: Ints, progress: Progress) -> Bools:
    """Whether each pair is much nearer in place than the similar events before and after it."""
    limits = records.tolerances(first, second, SECONDS)
    radii, clear = CLEAR * records.distances(first, second), np.ones(len(first), bool)
    for step in range(-NEIGHBORS, NEIGHBORS + 1):
        progress(1.0)
        others = np.clip(first + step, 0, len(records.seconds) - 1)
        waits = records.waits(first, others)
        rows = np.flatnonzero(clear & (waits > limits) & (waits <= QUIET * limits))
        rows = rows[records.distances(first[rows], others[rows]) <= radii[rows]]
        clear[rows[records.similar(first[rows], others[rows])]] = False
    return clear
