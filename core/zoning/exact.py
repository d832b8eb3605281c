"""The best plan of a very small job: list the connected sets within the bounds, and choose some.

A set of units is the bits of a number, so all sets of a size grow at once. The choice is a
problem of set partitioning.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from ..base.arrays import Floats, Ints, squared_lengths
from ..errors import InputError
from .graph import Graph, Limits

MOST_EXACT = 62  # units, the bits of a number
MOST_SETS = 300_000  # connected ones, which are listed in a fraction of a second
MOST_COLUMNS = 1500  # sets in bounds; with more, plans are so many that the search does well
MOST_NODES = 200  # of the branch and bound, since it cannot be canceled
EVENNESS = 1e-5  # of the mean cost of a zone, for its squared share off the mean; it breaks ties
INFEASIBLE = 2  # a status of `milp`


def best_plan(
    graph: Graph, limits: Limits, count: int, pins: Ints | None
) -> Ints | InputError | None:
    """The labels, or the proof that no plan meets the bounds; None if the sets are too many."""
    sets = _connected(graph, np.min(limits.lower), np.max(limits.upper))
    if sets is None:
        return None
    held = (sets[:, None] >> np.arange(len(graph)) & 1).astype(float)
    kinds = range(count) if pins is not None else [0]
    options = [_options(graph, limits, held, zone, pins) for zone in kinds]
    rows, costs = (np.concatenate(side) for side in zip(*options))
    if len(rows) > MOST_COLUMNS:
        return None
    zones = np.repeat(kinds, [len(one) for one, _ in options])
    costs = costs / (np.abs(costs).mean() if costs.any() else 1)
    costs += EVENNESS * (held[rows] @ graph.masses * count / graph.masses.sum() - 1) ** 2
    if all(len(one) for one, _ in options):
        found = _partition(held[rows], zones, costs, count // len(kinds))
        if found.status != INFEASIBLE:
            return held[rows[found.x > 0.5]].argmax(axis=0) if found.success else None
    return InputError(
        "a complete search shows that the {count} features fit in no way", count=len(graph)
    )


def _connected(graph: Graph, lower: float, upper: float) -> Ints | None:
    """The connected sets with a load between these; None if they are too many."""
    bits, beside = 1 << np.arange(len(graph), dtype=np.int64), np.zeros(len(graph), np.int64)
    np.bitwise_or.at(beside, graph.arcs[0], bits[graph.arcs[1]])
    sets, loads, found, listed = bits, graph.masses, [], 0
    while len(sets):
        found.append(sets[(loads >= lower) & (loads <= upper)])
        if (listed := listed + len(sets)) > MOST_SETS or sum(map(len, found)) > 10 * MOST_COLUMNS:
            return None
        grown, sums = [], []
        for bit, others, mass in zip(bits, beside, graph.masses):
            fits = (sets & others > 0) & (sets & bit == 0) & (loads + mass <= upper)
            grown.append(sets[fits] | bit)
            sums.append(loads[fits] + mass)
        sets, first = np.unique(np.concatenate(grown), return_index=True)
        loads = np.concatenate(sums)[first]
    return np.concatenate(found)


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
    """The cheapest rows that hold each unit once, with `each` of every kind of zone."""
    kinds = zones == np.arange(zones.max() + 1)[:, None]
    wanted = np.append(np.ones(held.shape[1]), np.full(len(kinds), each))
    return milp(
        costs,
        integrality=np.ones(len(costs)),
        bounds=Bounds(0, 1),
        constraints=LinearConstraint(np.vstack([held.T, kinds]), wanted, wanted),
        options={"mip_rel_gap": 0, "node_limit": MOST_NODES},
    )
