"""p-median and p-center clusters of points along a network."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..assignment import MOST_PAIRS, Sizes, within
from ..base.arrays import Bools, Floats, Ints, as_count, as_points, as_weights, check_choice
from ..base.limits import check_implied_clusters, check_pairs, cluster_count
from ..base.partition import Partition, members
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError
from .capacities import MAX_CENTERS, Served, within_bounds
from .centers import Problem, choose_centers, nearest_centers
from .graph import Network
from .settings import NetworkSettings
from .stops import place_stops

OBJECTIVES = ("total", "largest")


def _nothing() -> Floats:
    return np.zeros(0)


@dataclass(frozen=True, eq=False)
class NetworkPartition(Partition):
    """The result of `network_clusters`: a `Partition` with the routes of its points.

    Attributes
    ----------
    labels : (n,) int array
        The cluster of each point; -1 for one that is too far from the network, or unreachable.
    centers : (k, d) array
        The fixed centers as given, then the new ones: candidates, or places on the network.
    objective : float
        The weighted total or the largest of the costs.
    converged : bool
        False if, under bounds on sizes, the centers were still moving at the limit of rounds.
    costs, lengths : (n,) arrays
        Of each point's route, between places on the network; NaN for the label -1. A cost is a
        length, or a time if the network has speeds.
    gaps : (n,) array
        The distance from each point to its place on the network.
    too_far : (n,) bool array
        Whether that gap is above `max_gap`.
    routes : tuple of (m, 2, d) arrays
        For each cluster, the segments that its routes use.
    sites : int array
        For each new center, its row in the candidates, or else in the points.
    loads : (k,) array
        The sum of the loads in each cluster, or its number of points.
    lower, upper : (k,) arrays
        The bounds on these.
    obstacle : InputError or None
        Where bounds are broken and no plan can meet them, the reason, as an error that was not
        raised. With broken bounds and None, no plan was found, but one may exist.
    """

    costs: Floats = field(default_factory=_nothing)
    lengths: Floats = field(default_factory=_nothing)
    gaps: Floats = field(default_factory=_nothing)
    too_far: Bools = field(default_factory=_nothing)
    routes: tuple[Floats, ...] = ()
    sites: Ints = field(default_factory=_nothing)
    loads: Floats = field(default_factory=_nothing)
    lower: Floats = field(default_factory=_nothing)
    upper: Floats = field(default_factory=_nothing)
    obstacle: InputError | None = None

    @property
    def within_bounds(self) -> Bools:
        """(k,) whether each cluster's load is within its bounds. Bounds on counts always hold."""
        return within(self.loads, self.lower, self.upper)


def network_clusters(
    points: ArrayLike,
    network: Network,
    n_clusters: int | None,
    *,
    weights: ArrayLike | None = None,
    objective: str = "total",
    min_size: float | None = None,
    max_size: ArrayLike | None = None,
    loads: ArrayLike | None = None,
    fixed_centers: ArrayLike | None = None,
    candidates: ArrayLike | None = None,
    max_gap: float | None = None,
    toward_centers: bool = False,
    seed: int = 0,
    progress: Progress = silent,
    settings: NetworkSettings | None = None,
) -> NetworkPartition:
    """Cluster points by shortest paths along a network.

    Each point is snapped to its nearest edge, and some of these places become centers. Swaps of
    centers lower Σ wᵢ costᵢ (p-median) or max costᵢ (p-center). Under bounds on sizes, the
    assignment of the points then alternates with moves of the centers.

    A separate part of the network gets centers only if it has half a cluster's share of the points
    and a fiftieth of the main part's nodes. The points on other parts are unreachable.

    Parameters
    ----------
    points : (n, d) array
        In the coordinates of the network's nodes.
    network : Network
        The roads, with their costs and directions.
    n_clusters : int or None
        The number of new centers. With None, there are as few as `max_size` allows.
    weights : (n,) array, optional
        Of each point's cost in the total; by default the loads. The largest cost is that of the
        points with a positive weight.
    objective : {"total", "largest"}
        The cost to minimize.
    min_size : float, optional
        The least number of points in a cluster, or the least sum of their `loads`.
    max_size : float or array, optional
        The most. It may have a value for each fixed center, and one more for all new ones.
    loads : (n,) array, optional
        What each point counts toward the sizes; 1 by default.
    fixed_centers : (f, d) array, optional
        Centers that exist. They stay, and come first in the result.
    candidates : (m, d) array, optional
        Choose the centers among these instead of the points.
    max_gap : float, optional
        Points and candidates farther than this from the network are left out; in the unit of the
        coordinates.
    toward_centers : bool
        Routes run from the points to the centers, not outward. It matters on one-way streets.
    seed : int
        Of the random draws. The same seed gives the same result.
    progress : callable
        Called with the finished share, from 0 to 1. It may raise `Canceled`.
    settings : NetworkSettings, optional
        The effort of the search, from `network.settings`; by default as shipped.

    Returns
    -------
    NetworkPartition
        The labels, the centers, and each point's route. Bounds on sums of loads may be broken: see
        its `within_bounds`.

    Raises
    ------
    InputError
        If no point or no candidate is near the network, a fixed center is beyond `max_gap`, bounds
        on counts cannot be met, or for more than 1,000 centers.

    References
    ----------
    Resende and Werneck (2007). A fast swap-based local search procedure for location problems.
    Annals of Operations Research 150, 205-230.

    Zhang, Lü, Su, Li, Fang and Ma (2020). Vertex weighting-based tabu search for p-center problem.
    IJCAI-20, 1481-1487.

    Lorena and Senne (2003). Local search heuristics for capacitated p-median problems. Networks and
    Spatial Economics 3, 407-419.
    """
    array = as_points(points, dimensions=network.nodes.shape[1])
    masses = as_weights(loads, len(array), "loads")
    mass = masses if weights is None else as_weights(weights, len(array))
    fixed, sites = (
        array[:0] if given is None else as_points(given, name, array.shape[1])
        for name, given in (("fixed_centers", fixed_centers), ("candidates", candidates))
    )
    check_choice(objective, "objective", OBJECTIVES)
    rng, watch = np.random.default_rng(as_count(seed, "seed", least=0)), Watch(progress)
    sizes = Sizes(
        len(array), None if loads is None else masses, min_size, max_size, fixed=len(fixed)
    )
    count = _new_centers(n_clusters, sizes)

    stops = place_stops(network, array, fixed, sites, max_gap, part(watch, 0, 0.05))
    graph, lengths = stops.network.matrices(reverse=toward_centers)
    eligible = stops.eligible(graph, max(count + len(fixed), 1))
    sources = np.append(stops.fixed, eligible if count or not sizes.equal else eligible[:0])
    reached = np.isfinite(dijkstra(graph, indices=sources, min_only=True))[stops.points]
    rows = np.flatnonzero(~stops.too_far & reached)
    if not len(rows):
        raise InputError("No center has a way to any of the {count} points.", count=len(array))
    nodes, node_of = np.unique(stops.points[rows], return_inverse=True)
    totals = np.bincount(node_of, mass[rows] if mass[rows].any() else None) * 1.0
    settings = settings or NetworkSettings()
    problem = Problem(graph, nodes, totals, eligible, stops.fixed, objective == "largest", settings)

    labels = np.full(len(array), -1)
    obstacle = None
    converged = True
    stage = part(watch, 0.05, 0.8)
    if sizes.equal:
        centers = np.append(stops.fixed, choose_centers(problem, count, rng, stage)[0])
        nearest, owners = nearest_centers(graph, centers)
        labels[rows] = owners[stops.points[rows]]
        sizes = replace(sizes, most=np.inf)
    else:
        sizes = replace(sizes, count=len(rows), loads=None if loads is None else masses[rows])
        served = Served(problem, node_of, mass[rows], sizes, shared=not len(sites))
        plan = within_bounds(served, None if n_clusters is None else count, rng, Watch(stage))
        centers, nearest = plan.centers, np.full(graph.shape[0], np.inf)
        labels[rows] = np.where(np.isfinite(plan.costs), plan.found.labels, -1)
        obstacle = plan.obstacle
        converged = plan.converged

    costs, meters, routes = np.full(len(array), np.nan), np.full(len(array), np.nan), []
    for center, own in zip(centers, members(labels + 1, len(centers) + 1)[1:]):
        watch(0.9)
        limit = nearest[stops.points[own]].max(initial=0) * (1 + 1e-9)
        costs[own], meters[own], steps = _routes(graph, lengths, center, stops.points[own], limit)
        routes.append(stops.network.nodes[steps])
    chosen, bounds = stops.sites_at(centers[len(fixed) :]), sizes.limits(len(centers))
    places = sites[chosen] if len(sites) else stops.network.nodes[centers[len(fixed) :]]
    return NetworkPartition(
        labels,
        np.vstack([fixed, places]),
        problem.merit(costs[labels >= 0], mass[labels >= 0])[1],
        converged=converged,
        costs=costs,
        lengths=meters,
        gaps=stops.gaps,
        too_far=stops.too_far,
        routes=tuple(routes),
        sites=chosen,
        loads=np.bincount(labels[labels >= 0], masses[labels >= 0], len(centers)),
        lower=bounds.lower,
        upper=bounds.upper,
        obstacle=obstacle,
    )


def _new_centers(n_clusters: int | None, sizes: Sizes) -> int:
    """The number that was asked for, or about as many as the bounds need."""
    check_implied_clusters(sizes.fixed, "fixed_centers", MAX_CENTERS)
    if n_clusters is not None:
        room = MAX_CENTERS - sizes.fixed
        count = cluster_count(n_clusters, sizes.count, room, least=int(not sizes.fixed))
    elif sizes.fixed and sizes.most is None:
        count = 0
    else:
        count = len(sizes.bounds(None)) - sizes.fixed
        cause = "min_size" if sizes.most is None else "max_size"
        check_implied_clusters(count + sizes.fixed, cause, MAX_CENTERS)
    if not sizes.equal:
        check_pairs(sizes.count, count + sizes.fixed, MOST_PAIRS)
    return count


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
