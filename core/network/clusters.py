"""p-median and p-center clusters of points along a network."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, dijkstra

from ..balanced.bounds import Bounds, count_bounds
from ..balanced.transport import assign_by_matrix
from ..base.arrays import Bools, Floats, Ints, as_count, as_points, as_weights, check_choice
from ..base.partition import Partition, members
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError
from ..geometry.surface import distances_between
from .centers import Problem, Sample, choose_centers
from .graph import Network

OBJECTIVES = ("total", "largest")
MAX_CENTERS = 1000
MOST_PAIRS = 50_000_000  # points × clusters, under size bounds


def _nothing() -> Floats:
    return np.zeros(0)


@dataclass(frozen=True, eq=False)
class NetworkPartition(Partition):
    """The result of `network_clusters`. A point that is too far or unreachable has the label -1.

    costs, lengths: of each point's route, between places on the network. gaps: from each point to
    its place. too_far: its gap is above the limit.
    routes: for each cluster, the (m, 2, d) segments that its routes use.
    """

    costs: Floats = field(default_factory=_nothing)
    lengths: Floats = field(default_factory=_nothing)
    gaps: Floats = field(default_factory=_nothing)
    too_far: Bools = field(default_factory=_nothing)
    routes: tuple[Floats, ...] = ()


def network_clusters(
    points: ArrayLike,
    network: Network,
    n_clusters: int,
    *,
    weights: ArrayLike | None = None,
    objective: str = "total",
    min_size: float | None = None,
    max_size: float | None = None,
    max_gap: float | None = None,
    toward_centers: bool = False,
    seed: int = 0,
    progress: Progress = silent,
) -> NetworkPartition:
    """Cluster points by shortest paths. Each is snapped to its nearest edge; some become centers.

    objective: minimize the weighted "total" cost (p-median) or the "largest" (p-center).
    min_size, max_size: bounds on the number of points in a cluster.
    max_gap: points farther than this from the network are left out.
    toward_centers: routes run from the points to the centers, not outward.

    A separate part of the network gets centers only if it has half a cluster's share of the points
    and a fiftieth of the nodes. The points on other parts are unreachable.
    """
    array = as_points(points, dimensions=network.nodes.shape[1])
    mass = as_weights(weights, len(array))
    count = as_count(
        min(as_count(n_clusters, "n_clusters"), len(array)), "n_clusters", most=MAX_CENTERS
    )
    check_choice(objective, "objective", OBJECTIVES)
    bounded = min_size is not None or max_size is not None
    if bounded:
        as_count(count * len(array), "n × k", most=MOST_PAIRS)
    rng, watch = np.random.default_rng(as_count(seed, "seed", least=0)), Watch(progress)

    network, stops = network.with_stops(*network.snap(array, part(watch, 0, 0.05)))
    gaps = distances_between(array, network.nodes[stops], network.ellipsoid)
    too_far = gaps > (np.inf if max_gap is None else max_gap)
    if too_far.all():
        raise InputError(
            "All {count} points are farther than {limit:g} from the network; the nearest is "
            "{gap:g} away.",
            count=len(array),
            limit=max_gap,
            gap=gaps.min(),
        )
    graph, lengths = network.matrices(reverse=toward_centers)
    eligible = _eligible(graph, stops[~too_far], count)
    rows = np.flatnonzero(
        ~too_far & np.isfinite(dijkstra(graph, indices=eligible, min_only=True))[stops]
    )
    nodes, node_of = np.unique(stops[rows], return_inverse=True)
    totals = np.bincount(node_of, mass[rows] if mass[rows].any() else None) * 1.0
    problem = Problem(graph, nodes, totals, eligible, objective == "largest")
    count = min(count, len(eligible))
    bounds = (
        count_bounds(len(rows), count, min_size, max_size, None, may_be_empty=False)
        if bounded
        else None
    )

    centers, sample = choose_centers(problem, count, rng, part(watch, 0.05, 0.8))
    labels = np.full(len(array), -1)
    if bounds:
        centers = np.append(centers, np.setdiff1d(eligible, centers))[:count]
        centers, labels[rows] = _within_bounds(
            problem, sample, centers, node_of, mass[rows], bounds, watch
        )
    else:
        nearest, _, sources = dijkstra(
            graph, indices=centers, min_only=True, return_predecessors=True
        )
        labels[rows] = np.where(sources < 0, -1, centers.searchsorted(sources))[stops[rows]]

    costs, meters, routes = np.full(len(array), np.nan), np.full(len(array), np.nan), []
    for center, own in zip(centers, members(labels + 1, len(centers) + 1)[1:]):
        watch(0.9)
        limit = np.inf if bounds else nearest[stops[own]].max(initial=0) * (1 + 1e-9)
        costs[own], meters[own], steps = _routes(graph, lengths, center, stops[own], limit)
        routes.append(network.nodes[steps])
    if np.isinf(costs).any():
        raise InputError(
            "The size bounds cannot be met, because parts of the network are not connected."
        )
    value = problem.merit(costs[labels >= 0], mass[labels >= 0])[1]
    return NetworkPartition(
        labels, network.nodes[centers], value, True, costs, meters, gaps, too_far, tuple(routes)
    )


def _eligible(graph: Any, stops: Ints, count: int) -> Ints:
    """The stops that may be centers: those on the main parts of the network.

    A center at the dead end of a one-way street would reach little, so the parts are those with a
    way there and back, unless most stops have none.
    """
    for connection in ("strong", "weak"):
        parts = connected_components(graph, connection=connection)[1]
        held, sizes = np.bincount(parts[stops], minlength=parts.max() + 1), np.bincount(parts)
        main = np.argsort(-held, kind="stable")[:count]
        large = (held[main] >= len(stops) / (2 * count)) & (
            sizes[main] >= max(2, sizes[main[0]] / 50)
        )
        main = main[large | (main == main[0])]
        if held[main].sum() > len(stops) / 2:
            break
    return np.unique(stops[np.isin(parts[stops], main)])


def _within_bounds(
    problem: Problem,
    sample: Sample,
    centers: Ints,
    node_of: Ints,
    weights: Floats,
    bounds: Bounds,
    watch: Watch,
) -> tuple[Ints, Ints]:
    """Alternate the exact assignment under the bounds with the best candidate for each cluster."""
    prices, results = np.zeros(len(centers)), []
    for _ in range(8):
        costs = problem.costs_from(centers, problem.nodes, part(watch, 0, 0)).T[node_of]
        # A high power makes the least sum nearly the least maximum.
        matrix = (
            (costs / (costs.min(axis=1).max() or 1)) ** 4
            if problem.largest
            else costs * (weights + 1e-9 * weights.max())[:, None]
        )
        labels, prices = assign_by_matrix(matrix, bounds.lower, bounds.upper, prices, watch.poll)
        results.append(
            (problem.merit(costs[np.arange(len(labels)), labels], weights), centers, labels)
        )
        moved = centers.copy()
        for cluster, rows in enumerate(members(labels, len(centers))):
            watch.poll()
            shares = np.bincount(
                sample.column[node_of[rows]], weights[rows] + 1e-300, sample.costs.shape[1]
            )
            block = sample.costs[:, shares > 0]
            moved[cluster] = sample.candidates[
                (block.max(axis=1) if problem.largest else block @ shares[shares > 0]).argmin()
            ]
        if np.array_equal(moved, centers):
            break
        centers = moved
    return min(results, key=lambda result: result[0])[1:]


def _routes(
    graph: Any, lengths: Any, center: int, stops: Ints, limit: float
) -> tuple[Floats, Floats, Ints]:
    """The cost and the length of the route to each stop, and the (m, 2) steps of all routes."""
    costs, before = dijkstra(graph, indices=center, return_predecessors=True, limit=limit)
    steps, seen = [], {int(center)}
    for node in stops[np.isfinite(costs[stops])].tolist():
        while node not in seen:
            seen.add(node)
            steps.append((int(before[node]), node))
            node = steps[-1][0]
    pairs = np.array(steps, np.int32).reshape(-1, 2)
    meters = np.asarray(lengths[pairs[:, 0], pairs[:, 1]]).ravel() if steps else np.zeros(0)
    tree = csr_matrix((meters + 1e-300, tuple(pairs.T)), graph.shape)
    return costs[stops], dijkstra(tree, indices=center)[stops], pairs
