"""The parts of the likelihood that are no lines: round swarms, and even scatter."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats
from .curves import places_at, stations
from .sample import Sample

SMALLEST, GROWTH = 4, 3  # events in the neighborhoods that are tried as swarms, and their factor
MOST_NEIGHBORS = 16  # larger neighborhoods are found among fewer events
ROW_STEPS = 6  # of EM
PROMISING = 0.4  # of its cost, which a neighborhood must gain as a plain disk


@dataclass(frozen=True, eq=False)
class Scatter:
    """The even background."""

    mass: float
    density: Floats

    def refit(self, sample: Sample, others: Floats) -> Scatter:
        own = self.mass * self.density
        return replace(self, mass=max(float(sample.counts @ (own / (own + others))), 1))


@dataclass(frozen=True, eq=False)
class Swarm:
    """A round Student's t of `mass` events. `squares` are the squared distances from it."""

    width: float
    mass: float
    density: Floats
    squares: Floats

    def refit(self, sample: Sample, others: Floats) -> Swarm | None:
        """A step of EM, given the intensity of all `others`."""
        own, freedom = self.mass * self.density, sample.settings.swarm_freedom
        held = sample.counts * own / (own + others)
        if held.sum() < 1:
            return None
        pulls = held / (freedom + self.squares / self.width**2)
        pulls /= pulls.sum()
        return _swarm(sample, sample.axes @ pulls, np.sqrt(pulls @ self.squares / 2), held.sum())


def new_swarms(sample: Sample, intensity: Floats) -> Iterator[Swarm]:
    """Swarms of all sizes, where there are more events than the `intensity` explains."""
    size, cost = SMALLEST, sample.settings.swarm_parameters * sample.parameter_cost
    while size < len(sample.places) / 2:
        some, count = slice(None, None, max(size // MOST_NEIGHBORS, 1)), min(size, MOST_NEIGHBORS)
        places = sample.places[some]
        distances, neighbors = cKDTree(places).query(places, count + 1)
        radii = distances[:, -1] + sample.finest
        masses = sample.counts[some][neighbors].sum(axis=1) * size / count
        expected = np.pi * radii**2 * np.exp(np.log(intensity[some])[neighbors].mean(axis=1))
        ratios = np.maximum(masses / expected, 1)
        gains = masses * (np.log(ratios) - 1 + 1 / ratios)
        peaks = (gains >= gains[neighbors].max(axis=1)) & (gains > PROMISING * cost)
        for peak in np.flatnonzero(peaks):
            center = places[neighbors[peak]].mean(axis=0)
            swarm: Swarm | None = _swarm(sample, center, radii[peak] / 1.7, masses[peak])
            for _ in range(2):
                swarm = swarm and swarm.refit(sample, intensity)
            if swarm:
                yield swarm
        size *= GROWTH


def swarms_along(
    sample: Sample, path: Floats, count: int, mass: float, others: Floats
) -> list[Swarm]:
    """So many swarms, set evenly along a path and fitted beside the intensity of `others`."""
    step = stations(path)[-1] / count
    centers = places_at(path, step * (np.arange(count) + 0.5))
    row = [_swarm(sample, center, step / 4, mass / count) for center in centers]
    for _ in range(ROW_STEPS):
        total = others + sum(one.mass * one.density for one in row)
        fits = (
            one.refit(sample, np.maximum(total - one.mass * one.density, others)) for one in row
        )
        row = [one for one in fits if one]
    return row


def _swarm(sample: Sample, center: Floats, width: float, mass: float) -> Swarm:
    width, freedom = max(width, sample.finest), sample.settings.swarm_freedom
    squares = ((sample.axes - center[:, None]) ** 2).sum(axis=0)
    density = (1 + squares / (freedom * width**2)) ** (-freedom / 2 - 1) / (2 * np.pi * width**2)
    return Swarm(width, mass, density, squares)
