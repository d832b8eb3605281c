"""The events as the likelihood sees them: a few thousand, with their crowds damped."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import ConvexHull, cKDTree

from ...base.arrays import Floats, squared_lengths
from ...base.partition import cluster_sums
from ...geometry.ground import Ground
from ...geometry.lattice import lattice_cells
from ..evidence import GREATEST_PULL
from .settings import LineSettings

STRAY, BULK = 3.0, 0.98  # an event is left out so many times as far away as this share of all
STACK_SCATTER = 0.35  # of the distance to the third place: it evens out a grid of rounded places
THINNEST_REGION = 20.0  # times as long as wide; a thinner one is a line, with room beside it
FINEST = 0.02  # of the mean distance between events in a sample: no band or swarm is thinner


@dataclass(frozen=True, eq=False)
class Events:
    """Shuffled places with their weights. They scatter around any line by `finest` or more."""

    places: Floats
    weights: Floats
    ground: Ground
    finest: float


@dataclass(frozen=True, eq=False)
class Sample:
    """Places in a region of some `area`. Each has a count in the likelihood and a pull on lines."""

    places: Floats
    counts: Floats
    pulls: Floats
    area: float
    ground: Ground
    settings: LineSettings
    finest: float  # the least width of a band or a swarm

    @cached_property
    def axes(self) -> Floats:
        """The places, with a row for each coordinate."""
        return np.ascontiguousarray(self.places.T)

    @cached_property
    def parameter_cost(self) -> float:
        """Of BIC, in log-likelihood."""
        return float(np.log(self.counts.sum()) / 2)


def make_sample(events: Events, settings: LineSettings, rng: np.random.Generator) -> Sample:
    """The sample of events that have five distinct places or more."""
    places, weights = _unstacked(events, rng)
    distances = squared_lengths(places - np.median(places, axis=0))
    inside = distances <= STRAY**2 * np.quantile(distances, BULK)
    places, weights = places[inside], weights[inside]
    area = _area(places)
    size = min(len(places), settings.max_events)
    counts = _crowds(places, settings.crowd_radius * np.sqrt(area / size)) ** -0.5
    # Priority sampling: those that count least are thinned most, and then count for more.
    priorities = counts / (1 - rng.random(len(places)))
    order = np.argsort(-priorities, kind="stable")
    rows, threshold = np.sort(order[:size]), priorities[order[size:]].max(initial=0)
    counts = np.maximum(counts[rows], threshold) / max(threshold, 1)
    counts *= min(1, settings.max_count / counts.sum())
    pulls = np.minimum(weights[rows] / np.median(weights), GREATEST_PULL)
    finest = max(events.finest, FINEST * np.sqrt(area / size))
    return Sample(places[rows], counts, pulls, area, events.ground, settings, finest)


def _unstacked(events: Events, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """The distinct places and their weights. One that events share is rounded, or an address.

    So it counts once, and is moved at random.
    """
    extent = np.linalg.norm(np.ptp(events.places, axis=0))
    cells, first = lattice_cells(events.places, 1e-7 * extent)
    first = np.sort(first)
    places, stacked = events.places[first], np.bincount(cells)[cells[first]] > 1
    if stacked.any():
        gaps = cKDTree(places).query(places[stacked], [4])[0]
        places[stacked] += STACK_SCATTER * gaps * rng.normal(size=places[stacked].shape)
    return events.ground.to_surface(places), events.weights[first]


def _area(places: Floats) -> float:
    """Of the convex hull; on a sphere, of its faces that look away from the center."""
    hull = ConvexHull(places, qhull_options="QJ")
    area = hull.volume
    if places.shape[1] == 3:
        first, second, third = places[hull.simplices[hull.equations[:, 3] < 0].T]
        area = np.linalg.norm(np.cross(second - first, third - first), axis=1).sum() / 2
    return float(max(area, np.sum(np.ptp(places, axis=0) ** 2) / THINNEST_REGION))


def _crowds(places: Floats, radius: float) -> Floats:
    """The number of events in a Gaussian kernel around each."""
    cells, first = lattice_cells(places, radius)
    sizes = np.bincount(cells)
    tree = cKDTree(cluster_sums(places, 1 / sizes[cells], cells, len(first)))
    pairs = tree.sparse_distance_matrix(tree, 3 * radius, output_type="ndarray")
    shares = np.exp(-((pairs["v"] / radius) ** 2) / 2)
    return np.bincount(pairs["i"], sizes[pairs["j"]] * shares)[cells]
