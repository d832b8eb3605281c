"""From which year on each magnitude is complete, found from the catalog itself.

The plane of time and magnitude is cut into cells. Given a law, each cell has a log-likelihood
ratio of being complete over lacking a share of its events. The complete part is the staircase with
the greatest sum, less a price for each stair, which dynamic programming finds exactly. Law and
staircase are estimated in turn, from the whole catalog on, until they agree.

Where detection sets in gradually, the smallest magnitudes are short in all years, and the law bends
to them. So this is done for each least magnitude, and the lowest is taken whose b-value no higher
one contradicts. That also holds the law to the large events.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats, Ints
from ..base.progress import Progress, silent
from .recurrence import BIN
from .weichert import TINY, Fit, Periods, as_catalog, fit_bins


@dataclass(frozen=True)
class CompletenessSettings:
    """The knobs of `find_completeness`.

    Attributes
    ----------
    incomplete_share : float
        The share of its events that an incomplete cell is taken to have. Cells with about the
        middle between this and 1 are on the border.
    stair_price : float
        In log-likelihood. It keeps the staircase from hugging single events.
    max_rounds : int
        Of law and staircase in turn. They usually agree after a few.
    fewest_events : int
        That a least magnitude must leave, for its b-value to count.
    ample_events : int
        That it must leave to be chosen, if any does.
    reach : float
        The magnitudes above a least one that may contradict it.
    steeper_errors, flatter_errors : float
        The standard errors by which their b-value must differ for that. Missing events make the
        lower one too flat, so a steeper one is believed sooner.
    b_tolerance : float
        A difference of b-values that never counts, since no real catalog follows the law exactly.
    shortest_share, shortest_years : float
        The latest period lasts at least that share of the catalog, or else so many years. A burst
        at the end would otherwise pass for the only complete time.
    """

    incomplete_share: float = 0.65
    stair_price: float = 2.5
    max_rounds: int = 30
    fewest_events: int = 30
    ample_events: int = 60
    reach: float = 1.0
    steeper_errors: float = 2.0
    flatter_errors: float = 3.0
    b_tolerance: float = 0.01
    shortest_share: float = 0.2
    shortest_years: float = 8.0


FEWEST_CUTS, MOST_CUTS = 30, 3000  # of the time; a period begins on a round year within these


class _Staircase(NamedTuple):
    """From the bin `floor` up, the index of the year at which each bin begins, and their law."""

    floor: int
    starts: Ints
    fit: Fit
    n_events: int


def find_completeness(
    years: ArrayLike,
    magnitudes: ArrayLike,
    *,
    start: float | None = None,
    end: float | None = None,
    step: float | None = None,
    progress: Progress = silent,
    settings: CompletenessSettings | None = None,
) -> Periods | None:
    """Find from which year on each magnitude is complete.

    A magnitude counts as complete since its rate has been that of one steady Gutenberg-Richter law.
    So the catalog should be declustered, and a true rise of the rate passes for a better network.
    Completeness is taken never to get worse with time.

    Parameters
    ----------
    years : array_like of shape (n,)
        The times of the events, in decimal years.
    magnitudes : array_like of shape (n,)
        Their magnitudes. An event with NaN in either is passed over.
    start, end : float, optional
        The decimal years in which the catalog begins and ends; by default, with its events. Give
        those of the whole catalog for the events of one zone.
    step : float, optional
        To which the magnitudes are rounded, or 0. By default it is found.
    progress : callable, optional
        Is called with the finished share, from 0 to 1. It may raise `Canceled` to stop the work.
    settings : CompletenessSettings, optional
        The knobs of the search.

    Returns
    -------
    Periods or None
        The table for `weichert`. None if no 30 events follow a law.

    Raises
    ------
    InputError
        If the years and magnitudes do not match.
    """
    settings = settings or CompletenessSettings()
    times, sizes, end, step = as_catalog(years, magnitudes, end, step)
    start = times.min(initial=end) if start is None else start
    times, sizes = times[times >= start], sizes[times >= start]
    if len(times) < settings.fewest_events or not start < end:
        return None
    width = max(BIN, step)
    bins = np.floor(sizes / width + 0.5 + TINY).astype(np.int64)
    lowest, cuts = bins.min(), _round_years(start, end)
    cells = (bins - lowest) * len(cuts) + np.searchsorted(-cuts, -times)
    counts = np.bincount(cells, minlength=(np.ptp(bins) + 1) * len(cuts))
    since = np.cumsum(counts.reshape(-1, len(cuts)), axis=1)

    found, first = [], _first_floor(times, bins - lowest)
    for floor in range(first, len(since)):
        progress((floor - first) / (len(since) - first))
        if not (staircase := _staircase(since, end - cuts, floor, width, settings)):
            break
        found.append(staircase)
    if not found:
        return None
    best = _lowest_stable(found, round(settings.reach / width), settings)
    stairs = np.flatnonzero(np.diff(best.starts, prepend=-1))
    # Bins are centered on round magnitudes, because part of a catalog may be rounded to those.
    limits = (lowest + best.floor + stairs) * width - (width / 2 if step < width else 0)
    return Periods(cuts[best.starts[stairs]], np.round(limits, 9))


def _round_years(start: float, end: float) -> Floats:
    """The years at which a period may begin, falling, and last the start."""
    span = end - start
    step = min(10.0 ** math.floor(math.log10(span / FEWEST_CUTS)), 1.0)
    step = max(step, 10.0 ** math.ceil(math.log10(span / MOST_CUTS)))
    cuts = np.round(step * np.arange(math.ceil(end / step) - 1, math.floor(start / step), -1), 9)
    return np.append(cuts[(cuts > start) & (cuts < end)], start)


def _first_floor(times: Floats, bins: Ints) -> int:
    """Just below the fullest bin of the latest third of the events, or of all if that is lower."""
    latest = bins[np.argsort(times, kind="stable")[-max(len(bins) // 3, 100) :]]
    fullest = np.convolve(np.bincount(latest), [1, 2, 1])[1:-1].argmax()
    return max(int(min(fullest, np.bincount(bins).argmax())) - 1, 0)


def _staircase(
    since: Ints, durations: Floats, floor: int, width: float, settings: CompletenessSettings
) -> _Staircase | None:
    """`since` has the count of each bin in the last `durations`. None if too few events remain."""
    since, share = since[floor:], settings.incomplete_share
    shortest = min(settings.shortest_share * durations[-1], settings.shortest_years)
    bins, starts = np.arange(len(since)), np.full(len(since), len(durations) - 1)
    for _ in range(settings.max_rounds):
        counts, used = since[bins, starts], starts
        if counts.sum() < settings.fewest_events:
            return None
        if not (fit := fit_bins(counts, durations[starts], width)):
            return None
        gains = -math.log(share) * since - (1 - share) * np.outer(fit.rates, durations)
        gains[0, :-1] -= settings.stair_price  # only a catalog that is complete throughout is free
        gains[0, durations < shortest] = -np.inf
        starts = _best_path(gains, settings.stair_price)
        if np.array_equal(starts, used):
            break
    return _Staircase(floor, used, fit, int(counts.sum())) if fit else None


def _best_path(gains: Floats, price: float) -> Ints:
    """A column for each row, never falling, with the greatest sum less the price of each rise."""
    columns, totals, sources = np.arange(gains.shape[1]), gains[0], []
    for row in gains[1:]:
        records = np.maximum.accumulate(totals)
        holders = np.maximum.accumulate(np.where(totals == records, columns, 0))
        stays = totals >= records - price
        sources.append(np.where(stays, columns, holders))
        totals = row + np.where(stays, totals, records - price)
    path = [int(totals.argmax())]
    for source in reversed(sources):
        path.append(source[path[-1]])
    return np.array(path[::-1])


def _lowest_stable(
    found: list[_Staircase], reach: int, settings: CompletenessSettings
) -> _Staircase:
    """The first that no higher one contradicts; or else that which is contradicted least."""

    def contradiction(higher: Fit, lower: Fit) -> float:
        # The events of the higher are among those of the lower, so the variances subtract. The
        # two staircases differ too, which leaves at least a part of it.
        variance = max(higher.b_error**2 - lower.b_error**2, higher.b_error**2 / 5)
        gap = abs(higher.b_value - lower.b_value) - settings.b_tolerance
        is_steeper = higher.b_value > lower.b_value
        errors = settings.steeper_errors if is_steeper else settings.flatter_errors
        return gap / (errors * math.sqrt(variance))

    def doubt(index: int) -> float:
        others = found[index + 1 :][:reach]
        return max([1.0, *(contradiction(other.fit, found[index].fit) for other in others)])

    ample = [index for index, one in enumerate(found) if one.n_events >= settings.ample_events]
    return found[min(ample or [0], key=doubt)]
