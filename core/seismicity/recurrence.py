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
    """The result of `gutenberg_richter`, with NaN for what too few events cannot tell.

    count, rate: the events from the `completeness` up, in all and per year.
    b_error: one standard error. a_value: log₁₀ of the yearly number from magnitude 0 up.
    """

    completeness: float = np.nan
    count: int = 0
    b_value: float = np.nan
    b_error: float = np.nan
    rate: float = np.nan

    @property
    def a_value(self) -> float:
        return float(np.log10(self.rate) + self.b_value * self.completeness)


def gutenberg_richter(
    magnitudes: ArrayLike,
    *,
    completeness: float | None = None,
    step: float | None = None,
    duration: float | None = None,
    min_events: int = 50,
) -> Recurrence:
    """The b-value by maximum likelihood, with the error of Shi and Bolt. NaN is passed over.

    completeness: by default the peak of the histogram (maximum curvature) plus 0.2.
    step: to which the magnitudes are rounded, or 0; by default it is found. With the mean excess x
        over the completeness, b ln 10 = ln(1 + step / x) / step, which for step 0 is Aki's 1 / x.
    duration: of the catalog in years, for the rate. min_events: needed from the completeness up.
    """
    values = np.asarray(magnitudes, float)
    if values.ndim != 1 or (np.abs(values) > 100).any() or not 0 <= (step or 0) <= 1:
        raise InputError("The magnitudes must be a list of numbers, and their step from 0 to 1.")
    values, least = values[~np.isnan(values)], as_count(min_events, "min_events", least=2)
    step = magnitude_step(values) if step is None else step
    if completeness is None:
        if len(values) < least:
            return Recurrence()
        bins, counts = np.unique(_rounded(values, max(BIN, step)), return_counts=True)
        completeness = round(float(bins[counts.argmax()]) + CORRECTION, 9)
    if step:
        values, completeness = (
            _rounded(values, step),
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
        if np.mean(np.abs(known - _rounded(known, step)) < 1e-5) >= ON_STEP:
            return step
    return 0.0


def _rounded(values: Floats, step: float) -> Floats:
    """Halves go up."""
    return np.floor(values / step + 0.5 + 1e-9) * step
