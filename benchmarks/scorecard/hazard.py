"""The scorecard of rates and source zones."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from matplotlib.path import Path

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


def _belts(rng: np.random.Generator, count: int, n_belts: int) -> tuple[np.ndarray, np.ndarray]:
    """Events in a square of 400 km, a third of them even; and as many later ones."""
    middles, angles = rng.uniform(-120e3, 120e3, (n_belts, 2)), rng.uniform(0, np.pi, n_belts)
    points = rng.uniform(-200e3, 200e3, (2 * count, 2))
    for row in np.flatnonzero(rng.random(2 * count) < 2 / 3) if n_belts else ():
        belt = rng.integers(n_belts)
        cos, sin = np.cos(angles[belt]), np.sin(angles[belt])
        points[row] = middles[belt] + rng.uniform(-1, 1, 2) * [70e3, 10e3] @ [
            [cos, sin],
            [-sin, cos],
        ]
    return points[:count], points[count:]


def _gain(case: Case, result: Result) -> float:
    """On the later events that lie in a zone, from the polygons alone."""

    def tally(points: np.ndarray) -> np.ndarray:
        inside = [
            sum(Path(ring[:, :2]).contains_points(points) for ring in rings) % 2
            for rings in result.shapes
        ]
        return np.sum(inside, axis=1)

    areas, rates = np.array(result.values["AREA"]), tally(case.points) + 0.5
    scores = np.log2(rates / rates.sum() * areas.sum() / areas)
    return float(np.average(scores, weights=tally(case.truth)))


def _zones(draws: Draws) -> Iterator[Family]:
    gain = Measure("bits gained on later events", True, 0.05, _gain, "an even rate")
    extra = Measure("zones too many", False, 0.3, lambda _, result: len(result.shapes) - 1, "right")
    for name, n_belts, measure in (
        ("one belt", 1, gain),
        ("five belts", 5, gain),
        ("even scatter", 0, extra),
    ):
        cases = []
        for rng, size in zip(draws.each(name, 4), (60, 300, 1500, 8000)):
            earlier, later = _belts(rng, size, n_belts)
            cases.append(inputs.placed(rng, earlier, truth=later))
        yield Family(name, measure, cases)


METHODS = (
    Method("recurrence", _rates, labels="", shapes="OUTPUT"),
    Method("sourcezones", _zones, shapes="TERRITORIES"),
)
