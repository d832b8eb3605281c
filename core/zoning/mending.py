"""A first plan from zones that exist: each in one piece, and holding the units pinned to it."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats, Ints, squared_lengths
from .graph import Graph, commonest
from .settings import Run
from .starts import positive

OWN_GROUND = 0.01  # of its length, what a step within a zone counts on a way between its pins


class Torn(Exception):
    """No way was found between the pins of `zone`; or, if that is -1, from any zone to `units`."""

    def __init__(self, zone: int, units: Ints) -> None:
        self.zone, self.units = zone, units


def mended(graph: Graph, labels: Ints, pins: Ints, count: int, run: Run) -> Ints:
    """`count` whole zones, as like the `labels` as is simple. Those may be -1, and lack zones.

    A zone keeps the piece with its pins, or else its heaviest. All else joins the nearest zone.
    """
    labels, pins = np.where(pins >= 0, pins, labels), pins.copy()
    for zone in np.setdiff1d(np.arange(count), labels).tolist():
        run.poll()
        seed = _seed(graph, _trimmed(graph, labels, pins), pins, run)
        labels[seed] = pins[seed] = zone
    while len(torn := _torn_zones(graph, labels, pins)):
        run.poll()
        way = _way_between_pins(graph, labels, pins, int(torn[0]))
        labels[way] = pins[way] = torn[0]
    run.poll()
    labels = _grown(graph, _trimmed(graph, labels, pins))
    if (labels < 0).any():
        raise Torn(-1, np.flatnonzero(labels < 0))
    return labels


def _torn_zones(graph: Graph, labels: Ints, pins: Ints) -> Ints:
    pinned = np.flatnonzero(pins >= 0)
    first = np.unique(graph.pieces(labels)[pinned], return_index=True)[1]
    return np.flatnonzero(np.bincount(pins[pinned[first]]) > 1)


def _way_between_pins(graph: Graph, labels: Ints, pins: Ints, zone: int) -> Bools:
    """The units of a tree of shortest paths that joins them, and avoids those of other zones."""
    own, is_free = np.flatnonzero(pins == zone), (pins < 0) | (pins == zone)
    factors = np.where((labels[graph.pairs] == zone).all(axis=1), OWN_GROUND, 1)
    roads = _roads(graph, factors, is_free[graph.pairs].all(axis=1))
    distances, before = dijkstra(roads, directed=False, indices=own[0], return_predecessors=True)
    if np.isinf(distances[own]).any():
        raise Torn(zone, np.append(own[0], own[np.isinf(distances[own])]))
    way, front = pins == zone, own
    while len(front := np.unique(before[front])):
        front = front[(front >= 0) & ~way[np.maximum(front, 0)]]
        way[front] = True
    return way


def _trimmed(graph: Graph, labels: Ints, pins: Ints) -> Ints:
    """-1 outside each zone's main piece."""
    masses, piece = positive(graph.masses), graph.pieces(labels)
    main = commonest(
        np.unique(labels, return_inverse=True)[1], piece, masses + masses.sum() * (pins >= 0)
    )[0]
    return np.where(np.isin(piece, main) | (pins >= 0), labels, -1)


def _grown(graph: Graph, labels: Ints) -> Ints:
    """Units without a zone join the nearest by way of neighbors, if any reaches them."""
    if (labels >= 0).all():
        return labels
    options = {"directed": False, "min_only": True, "return_predecessors": True}
    roads = _roads(graph, 1.0, np.ones(len(graph.pairs), bool))
    sources = dijkstra(roads, indices=np.flatnonzero(labels >= 0), **options)[2]
    return np.where(sources >= 0, labels[np.maximum(sources, 0)], -1)


def _seed(graph: Graph, kept: Ints, pins: Ints, run: Run) -> int:
    """Where a new zone begins: where no zone reaches, or at random far out in a heavy one."""
    labels = _grown(graph, kept)
    if (labels < 0).any():
        return int(run.rng.choice(np.flatnonzero(labels < 0)))
    zones = np.unique(labels, return_inverse=True)[1]
    loads, masses = np.bincount(zones, graph.masses), positive(graph.masses)
    far = squared_lengths(graph.places - graph.means(graph.places, zones)[zones])
    is_free = (pins < 0) & ((kept < 0) | (np.bincount(kept + 1)[kept + 1] > 1))
    chances = is_free * masses * positive(far) * positive(loads)[zones] ** 2
    if not chances.any():
        raise Torn(-1, np.flatnonzero(pins >= 0))
    return int(run.rng.choice(len(graph), p=chances / chances.sum()))


def _roads(graph: Graph, factors: Floats | float, kept: Bools) -> csr_matrix:
    lengths = (
        positive(np.sqrt(squared_lengths(np.diff(graph.places[graph.pairs], axis=1)[:, 0])))
        if len(graph.pairs)
        else np.zeros(0)
    )
    ends = tuple(graph.pairs[kept].T.astype(np.int32))
    return csr_matrix(((lengths * factors)[kept], ends), (len(graph), len(graph)))
