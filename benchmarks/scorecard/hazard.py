"""The scorecard of rates."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from clusterscape import core

from ..networks import KINDS, growing_network
from . import inputs
from .model import Case, Draws, Family, Measure, Method, Result


def _rate_error(case: Case, a_value: float | None, b_value: float | None) -> float:
    """Of the events 1.5 magnitudes above the least completeness."""
    if a_value is None or b_value is None:
        return np.nan
    size = case.truth.least + 1.5
    return 100 * abs(10 ** (a_value - b_value * size) / case.truth.rate(size) - 1)


def _rates(draws: Draws) -> Iterator[Family]:
    def ours(case: Case, result: Result) -> float:
        return _rate_error(
            case, *(result.values.get(one, [None])[0] for one in ("A_VALUE", "B_VALUE"))
        )

    def simple(case: Case, result: Result) -> float:
        law = core.gutenberg_richter(case.truth.magnitudes, duration=np.ptp(case.truth.years))
        return _rate_error(case, law.a_value, law.b_value)

    measure = Measure("% off the rate", False, 2, ours, "one completeness", simple)
    for kind in KINDS:
        cases = []
        for rng, size in zip(draws.each(kind, 5), (200, 500, 1500, 4000, 20_000)):
            truth = growing_network(rng, kind, size)
            fields = {"year": truth.years, "mag": truth.magnitudes}
            places = inputs.noise(rng, len(truth.years))[0]
            cases.append(inputs.placed(rng, places, truth=truth, fields=fields))
        yield Family(kind, measure, cases)


METHODS = (Method("recurrence", _rates, labels="", shapes="OUTPUT"),)
