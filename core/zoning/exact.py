"""The best plan of a very small job: list the connected sets within the bounds, and choose some.

A set of units is the bits of a number, so all sets are tested at once. The choice is a problem of
set partitioning.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from ..base.arrays import Floats, Ints, squared_lengths
from ..errors import InputError
from .graph import Graph, Limits

MOST_EXACT = 20  # units, which have a million sets
MOST_SETS = 100_000  # within the bounds; with more, plans are so many that the search does well
MOST_COLUMNS = 1500  # which `milp` settles in a fraction of a second
EVENNESS = 1e-5  # of the mean cost of a zone, for its squared share off the mean; it breaks ties


def best_plan(
    graph: Graph, limits: Limits, count: int, pins: Ints | None
) -> Ints | InputError | None:
    """The labels, or the proof that no plan meets the bounds; None if the sets are too many."""
    loads = _sums(graph.masses)
    sets = np.flatnonzero((loads >= np.min(limits.lower)) & (loads <= np.max(limits.upper)))
    if len(sets) > MOST_SETS:
        return None
    sets = _connected(graph, sets[sets > 0])
    held = (sets[:, None] >> np.arange(len(graph)) & 1).astype(float)
    kinds = range(count) if pins is not None else [0]
    options = [_options(graph, limits, held, zone, pins) for zone in kinds]
    rows, costs = (np.concatenate(side) for side in zip(*options))
    if len(rows) > MOST_COLUMNS:
        return None
    zones = np.repeat(kinds, [len(one) for one, _ in options])
    costs = costs / (np.abs(costs).mean() if costs.any() else 1)
    costs += EVENNESS * (loads[sets[rows]] * count / graph.masses.sum() - 1) ** 2
    is_possible = all(len(one) for one, _ in options)
    chosen = _partition(held[rows], zones, costs, count // len(kinds)) if is_possible else None
    if chosen is None:
        return InputError(
            "a complete search shows that the {count} features fit in no way", count=len(graph)
        )
    return held[rows[chosen]].argmax(axis=0)


def _sums(values: Floats) -> Floats:
    """For every set, by its number."""
    sums = np.zeros(1)
    for value in values:
        sums = np.concatenate([sums, sums + value])
    return sums


def _connected(graph: Graph, sets: Ints) -> Ints:
    """Those that a flood from their first unit fills."""
    beside = np.zeros(len(graph), np.int64)
    tails, heads, _ = graph.arcs
    np.bitwise_or.at(beside, tails, 1 << heads.astype(np.int64))
    reached = sets & -sets
    while True:
        before = reached
        for unit, others in enumerate(beside):
            reached = reached | (reached >> unit & 1) * others & sets
        if np.array_equal(reached, before):
            return sets[reached == sets]


def _options(
    graph: Graph, limits: Limits, held: Floats, zone: int, pins: Ints | None
) -> tuple[Ints, Floats]:
    """The rows of `held` that may be this zone, and their costs."""
    further = None if graph.further is None else held @ graph.further
    fits = limits.of(np.array([zone])).excess(held @ graph.masses, further) == 0
    if pins is not None:
        fits &= (held[:, pins >= 0] == (pins[pins >= 0] == zone)).all(axis=1)
    held, costs = held[fits], np.zeros(fits.sum())
    if graph.strengths is not None:
        costs += (
            np.abs(held[:, graph.pairs[:, 0]] - held[:, graph.pairs[:, 1]]) @ graph.strengths / 2
        )
    if graph.homes is not None:
        costs += held @ (graph.stakes * (graph.homes != zone))
    if graph.features is not None:
        weights = held * graph.weights
        if graph.anchors is not None and not np.isnan(graph.anchors[zone, 0]):
            costs += weights @ squared_lengths(graph.features - graph.anchors[zone]) ** (
                graph.power / 2
            )
        else:
            costs += weights @ squared_lengths(graph.features)
            costs -= squared_lengths(weights @ graph.features) / weights.sum(axis=1)
    return np.flatnonzero(fits), costs


def _partition(held: Floats, zones: Ints, costs: Floats, each: int) -> Any:
    """The cheapest rows that hold each unit once, with `each` of every kind of zone; or None."""
    kinds = zones == np.arange(zones.max() + 1)[:, None]
    wanted = np.append(np.ones(held.shape[1]), np.full(len(kinds), each))
    found = milp(
        costs,
        integrality=np.ones(len(costs)),
        bounds=Bounds(0, 1),
        constraints=LinearConstraint(np.vstack([held.T, kinds]), wanted, wanted),
        options={"mip_rel_gap": 0},
    )
    return np.flatnonzero(found.x > 0.5) if found.success else None
