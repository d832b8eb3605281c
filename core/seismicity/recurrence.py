"""The Gutenberg-Richter law of a set of events: completeness, b-value and rate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats, as_count
from ..errors import InputError

BIN = 0.1  # of the histogram whose peak gives the completeness
CORRECTION = 0.2  # added to that peak, which lies too low (Woessner and Wiemer 2005)
STEPS = (0.5, 0.25, 0.2, 0.1, 0.05, 0.01)  # to which magnitudes are usually rounded
ON_STEP = 0.9  # the share of the magnitudes that must be multiples of one


@dataclass(frozen=True)
class Recurrence:
    """A Gutenberg-Richter law: the result of `gutenberg_richter`.

    10^(a - b M) is the yearly number of events of magnitude M or more. What too few events cannot
    tell is NaN.

    Attributes
    ----------
    completeness : float
        The least magnitude that was used, as given or found, raised to a multiple of the step.
    count : int
        The number of events from the completeness up.
    b_value : float
        The slope b.
    b_error : float
        One standard error of b.
    rate : float
        The `count` per year. NaN without a duration or without a b-value.
    """

    completeness: float = np.nan
    count: int = 0
    b_value: float = np.nan
    b_error: float = np.nan
    rate: float = np.nan

    @property
    def a_value(self) -> float:
        """log₁₀ of the yearly number from magnitude 0 up: log₁₀(rate) + b × completeness."""
        return float(np.log10(self.rate) + self.b_value * self.completeness)


def gutenberg_richter(
    magnitudes: ArrayLike,
    *,
    completeness: float | None = None,
    step: float | None = None,
    duration: float | None = None,
    min_events: int = 50,
) -> Recurrence:
    """Estimate the magnitude of completeness, the b-value and the rate of earthquakes.

    The b-value is that of maximum likelihood. For the n magnitudes from the completeness up, with
    their mean excess x over it and their standard deviation s,

        b ln 10 = ln(1 + step / x) / step

    (Tinti and Mulargia 1987), which for a step of 0 is 1 / x (Aki 1965). Its standard error is
    ln(10) b² s / √(n - 1) (Shi and Bolt 1982).

    Parameters
    ----------
    magnitudes : array_like of shape (m,)
        NaN is passed over.
    completeness : float, optional
        The magnitude from which no event is missing. By default it is the peak of the histogram
        (maximum curvature) plus 0.2, since that peak lies too low (Woessner and Wiemer 2005).
    step : float, optional
        To which the magnitudes are rounded, up to 1, or 0 if they are not. By default it is the
        coarsest of 0.5, 0.25, 0.2, 0.1, 0.05 and 0.01 of which 90% are multiples, or else 0.
    duration : float, optional
        Of the catalog, in years. The rate and the a-value need it.
    min_events : int, default 50
        The fewest events from the completeness up that give a b-value; at least 2.

    Returns
    -------
    Recurrence
        The law. Its b-value is NaN if the events are too few, or all of one magnitude.

    Raises
    ------
    InputError
        If the magnitudes are no flat list within ±100, or `step` or `min_events` is out of range.

    References
    ----------
    Aki, K. (1965). Bulletin of the Earthquake Research Institute 43, 237-239.

    Shi and Bolt (1982). Bulletin of the Seismological Society of America 72, 1677-1687.

    Tinti and Mulargia (1987). Bulletin of the Seismological Society of America 77, 2125-2134.

    Woessner, J. and Wiemer, S. (2005). Bulletin of the Seismological Society of America 95,
    684-698.
    """
    values = np.asarray(magnitudes, float)
    if values.ndim != 1 or (np.abs(values) > 100).any() or not 0 <= (step or 0) <= 1:
        raise InputError("The magnitudes must be a list of numbers, and their step from 0 to 1.")
    values, least = values[~np.isnan(values)], as_count(min_events, "min_events", least=2)
    step = magnitude_step(values) if step is None else step
    if completeness is None:
        if len(values) < least:
            return Recurrence()
        bins, counts = np.unique(rounded(values, max(BIN, step)), return_counts=True)
        completeness = round(float(bins[counts.argmax()]) + CORRECTION, 9)
    if step:
        values, completeness = (
            rounded(values, step),
            round(step * np.ceil(completeness / step - 1e-6), 9),
        )
    above = values[values >= completeness - 1e-9]
    if len(above) < least or not np.ptp(above):
        return Recurrence(float(completeness), len(above))
    excess = above.mean() - completeness
    b_value = (np.log1p(step / excess) / step if step else 1 / excess) / np.log(10)
    error = np.log(10) * b_value**2 * above.std() / np.sqrt(len(above) - 1)
    rate = len(above) / duration if duration else np.nan
    return Recurrence(float(completeness), len(above), float(b_value), float(error), rate)


def magnitude_step(magnitudes: Floats) -> float:
    """The coarsest usual step of which nearly all magnitudes are multiples, or 0."""
    known = magnitudes[~np.isnan(magnitudes)]
    for step in STEPS if len(known) else ():
        if np.mean(np.abs(known - rounded(known, step)) < 1e-5) >= ON_STEP:
            return step
    return 0.0


def rounded(values: Floats, step: float) -> Floats:
    """Halves go up."""
    return np.floor(values / step + 0.5 + 1e-9) * step
