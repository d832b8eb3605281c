"""The Gutenberg-Richter law of a catalog whose magnitudes are complete for unequal periods."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Bools, Floats, Ints
from ..errors import InputError
from .recurrence import BIN, magnitude_step, rounded

LN_10 = math.log(10)
TINY = 1e-6  # of a bin; a magnitude on an edge is not lost to the rounding of floats
MOST_MAGNITUDE = 15  # either way; no scale goes beyond, and the bins stay few
NEWTON_STEPS, NEWTON_TOLERANCE = 60, 1e-9


@dataclass(frozen=True, eq=False)
class Periods:
    """A completeness table: from `years[i]` on, no event of `magnitudes[i]` or more is missing.

    Make one with `completeness_table` or `find_completeness`.

    Attributes
    ----------
    years : ndarray of shape (p,)
        Decimal years, falling. 1950 is the beginning of that year.
    magnitudes : ndarray of shape (p,)
        Rising.
    """

    years: Floats
    magnitudes: Floats

    def __len__(self) -> int:
        return len(self.years)

    def covers(self, years: Floats, magnitudes: Floats) -> Bools:
        """Which of these events lie in a complete period."""
        rows = np.searchsorted(self.magnitudes, magnitudes + TINY, side="right")
        return years >= np.append(np.inf, self.years)[rows]


@dataclass(frozen=True, eq=False)
class RecurrenceLaw:
    """A Gutenberg-Richter law and the counts that it rests on: the result of `weichert`.

    What the events cannot tell is NaN.

    Attributes
    ----------
    periods : Periods
        As they were used: their magnitudes are edges of the bins.
    end : float
        The decimal year in which all periods end.
    step : float
        To which the catalog's magnitudes are rounded, or 0.
    edges : ndarray of shape (m,)
        The least magnitude of each bin, up to the last bin with a counted event.
    counts : ndarray of int, shape (m,)
        The events of each bin within its period.
    durations : ndarray of shape (m,)
        The years for which each bin is complete.
    b_value, b_error : float
        The slope, and one standard error of it.
    rate : float
        The yearly number of events that the catalog would list from the `completeness` up.
    """

    periods: Periods
    end: float
    step: float
    edges: Floats
    counts: Ints
    durations: Floats
    b_value: float
    b_error: float
    rate: float

    @property
    def completeness(self) -> float:
        """The least magnitude that was counted."""
        return float(self.periods.magnitudes[0])

    @property
    def count(self) -> int:
        """The number of events in complete periods."""
        return int(self.counts.sum())

    @property
    def rate_error(self) -> float:
        """One standard error of the rate, from the number of events alone."""
        return self.rate / math.sqrt(self.count or np.nan)

    @property
    def a_value(self) -> float:
        """10^(a - b M) is the yearly number of events of true magnitude M or more.

        Those that are listed with the completeness are from half a step below it.
        """
        return float(np.log10(self.rate) + self.b_value * (self.completeness - self.step / 2))

    def rate_from(self, magnitudes: ArrayLike) -> Floats:
        """The yearly number of events that the catalog would list from each magnitude up."""
        return self.rate * 10 ** (-self.b_value * (np.asarray(magnitudes) - self.completeness))

    def observed_rates(self) -> tuple[Floats, Floats]:
        """The yearly number that was counted from each edge up, and one standard error of it."""
        rates, variances = self.counts / self.durations, self.counts / self.durations**2
        return np.cumsum(rates[::-1])[::-1], np.sqrt(np.cumsum(variances[::-1])[::-1])


class Fit(NamedTuple):
    """A slope with its standard error, and the yearly rate of each bin."""

    b_value: float
    b_error: float
    rates: Floats


def completeness_table(years: ArrayLike, magnitudes: ArrayLike) -> Periods:
    """Make a completeness table from its rows.

    Parameters
    ----------
    years, magnitudes : array_like of shape (p,)
        From each year on, the catalog is complete from that magnitude up. The rows may come in any
        order, and one that says no more than another is dropped.

    Returns
    -------
    Periods
        The rows by rising magnitude.

    Raises
    ------
    InputError
        If there is no row, a value is no year or magnitude, or a larger magnitude is said to be
        complete only from a later year than a smaller one.
    """
    starts, sizes = np.asarray(years, float), np.asarray(magnitudes, float)
    if (
        starts.ndim != 1
        or starts.shape != sizes.shape
        or not len(starts)
        or not (np.isfinite(starts).all() and (np.abs(sizes) < MOST_MAGNITUDE).all())
    ):
        raise InputError("Each row of a completeness table needs a year and a magnitude.")
    order = np.lexsort((starts, sizes))
    starts, sizes = starts[order], sizes[order]
    earliest = np.append(np.inf, np.minimum.accumulate(starts)[:-1])
    if len(later := np.flatnonzero((starts > earliest) & (np.diff(sizes, prepend=np.nan) > 0))):
        raise InputError(
            "The completeness table has magnitude {magnitude:g} from {year:g}, but a smaller one "
            "already from {earlier:g}. Larger events cannot be complete for a shorter time.",
            magnitude=sizes[later[0]],
            year=starts[later[0]],
            earlier=earliest[later[0]],
        )
    return Periods(starts[starts < earliest], sizes[starts < earliest])


def weichert(
    years: ArrayLike,
    magnitudes: ArrayLike,
    periods: Periods,
    *,
    end: float | None = None,
    step: float | None = None,
    b_value: float | None = None,
) -> RecurrenceLaw:
    """Estimate the b-value and the rate from magnitudes that are complete for unequal periods.

    The events are counted in bins of 0.1, or of a coarser step. With nᵢ events in tᵢ years in the
    bin at mᵢ, the β = b ln 10 of maximum likelihood solves

        Σ tᵢ mᵢ exp(-β mᵢ) / Σ tᵢ exp(-β mᵢ) = Σ nᵢ mᵢ / Σ nᵢ,

    and the yearly rate is Σ nᵢ × Σ exp(-β mᵢ) / Σ tᵢ exp(-β mᵢ). The sums end with the largest
    counted event.

    Parameters
    ----------
    years : array_like of shape (n,)
        The times of the events, in decimal years.
    magnitudes : array_like of shape (n,)
        Their magnitudes. An event with NaN in either is passed over.
    periods : Periods
        From `completeness_table` or `find_completeness`.
    end : float, optional
        The decimal year in which the catalog ends; by default, with its last event.
    step : float, optional
        To which the magnitudes are rounded, or 0. By default it is found, as in
        `gutenberg_richter`.
    b_value : float, optional
        A slope to hold fixed, such as that of a wider region. Only the rate is then estimated.

    Returns
    -------
    RecurrenceLaw
        Its b-value is NaN unless the counted events fall into several bins and grow rarer with
        the magnitude. Its rate is NaN without a b-value or without a counted event.

    Raises
    ------
    InputError
        If the years and magnitudes do not match, or the latest period begins after the end.

    References
    ----------
    Weichert, D. H. (1980), for the likelihood of unequal periods.
    """
    times, sizes, end, step = as_catalog(years, magnitudes, end, step)
    if not periods.years[0] < end:
        raise InputError(
            "The completeness table has a period from {year:g}, but the catalog ends in {end:g}.",
            year=periods.years[0],
            end=round(end, 2),
        )
    width = max(BIN, step)
    limits = step * np.ceil(periods.magnitudes / step - TINY) if step else periods.magnitudes
    limits = limits[0] + rounded(limits - limits[0], width)
    periods = completeness_table(periods.years, np.round(limits, 9))
    counted = sizes[periods.covers(times, sizes)]
    counts = np.bincount(np.floor((counted - limits[0]) / width + 20 * TINY).astype(np.int64))
    edges = np.round(limits[0] + width * np.arange(len(counts)), 9)
    durations = durations_of(periods, edges, end)
    fit = Fit(np.nan, np.nan, np.array([np.nan]))
    if b_value is None:
        fit = fit_bins(counts, durations, width) or fit
    elif len(counted):
        shares, spans = _open_bins(periods, b_value, end)
        fit = Fit(b_value, np.nan, np.array([len(counted) / (shares @ spans)]))
    slope = fit.b_value if b_value is None else b_value
    rate = float(fit.rates.sum())
    return RecurrenceLaw(periods, end, step, edges, counts, durations, slope, fit.b_error, rate)


def fit_bins(counts: Ints, durations: Floats, width: float) -> Fit | None:
    """Weichert's estimate for bins of one width, by Newton's method; None if b is not positive."""
    if np.count_nonzero(counts) < 2:
        return None
    sizes, total = width * np.arange(len(counts)), counts.sum()
    observed, beta = counts @ sizes / total, LN_10
    if observed >= durations @ sizes / durations.sum():
        return None
    for _ in range(NEWTON_STEPS):
        shares = durations * np.exp(-beta * sizes)
        mean = shares @ sizes / shares.sum()
        variance = shares @ (sizes - mean) ** 2 / shares.sum()
        change = np.clip((mean - observed) / variance, -beta / 2, beta)
        beta += change
        if abs(change) < NEWTON_TOLERANCE:
            break
    falling = np.exp(-beta * sizes)
    error = 1 / math.sqrt(total * variance)
    return Fit(float(beta / LN_10), error / LN_10, total * falling / (durations @ falling))


def durations_of(periods: Periods, magnitudes: Floats, end: float) -> Floats:
    """For how many years each magnitude is complete."""
    rows = np.searchsorted(periods.magnitudes, magnitudes + TINY, side="right")
    return end - np.append(end, periods.years)[rows]


def as_catalog(
    years: ArrayLike, magnitudes: ArrayLike, end: float | None, step: float | None
) -> tuple[Floats, Floats, float, float]:
    """The known events up to the end, their magnitudes on the step; and the end and the step."""
    times, sizes = np.asarray(years, float), np.asarray(magnitudes, float)
    if times.ndim != 1 or times.shape != sizes.shape or (np.abs(sizes) > MOST_MAGNITUDE).any():
        raise InputError(
            "Each of the {count} events needs a finite year and a magnitude.", count=times.size
        )
    if not 0 <= (step or 0) <= 1:
        raise InputError("The magnitudes must be a list of numbers, and their step from 0 to 1.")
    kept = np.isfinite(times + sizes) & (times <= (np.inf if end is None else end))
    times, sizes = times[kept], sizes[kept]
    step = magnitude_step(sizes) if step is None else step
    end = times.max(initial=-np.inf) if end is None else end
    return times, rounded(sizes, step) if step else sizes, float(end), step


def _open_bins(periods: Periods, b_value: float, end: float) -> tuple[Floats, Floats]:
    """The share of the law that each row of the table holds, the last without end; their years."""
    above = 10 ** (-b_value * (periods.magnitudes - periods.magnitudes[0]))
    return -np.diff(above, append=0), end - periods.years
