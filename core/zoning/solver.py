"""Zones in one piece: districts, sales territories, and regions of like attributes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count as endless

import numpy as np
from numpy.typing import ArrayLike

from ..assignment import ROUNDING, BalancedPartition, Bounds, Sizes, capped, find_obstacle, within
from ..balanced.search import rough_labels
from ..base.arrays import Floats, Ints, as_count, as_points, as_weights, check_choice, dot
from ..base.limits import check_points, cluster_count
from ..base.partition import largest_first
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError, arguments
from ..geometry.frame import centered_frame
from ..geometry.links import Neighbors, joined
from ..geometry.surface import Ellipsoid, check_on_ellipsoid, distances_between
from .graph import Graph, Limits, renumbered
from .multilevel import MultilevelAnnealing
from .settings import Run, ZoneSettings
from .starts import agglomerated, bisected, made_up, made_whole

OBJECTIVES = ("squared", "cut", "variance")
MOST_UNITS = 1_000_000
LOAD_TOLERANCE = 0.01
LINK_STRENGTH = 1e-3  # a link to an island is no border, so it is all but free to cut
CENTERED_WORK = 3000  # moves weighed that a start by balanced k-means counts as, for each zone
TIGHT = 0.1  # of the mean load; narrower bounds are aimed at in the middle


@dataclass(frozen=True, eq=False)
class Zones(BalancedPartition):
    """Units joined into k zones that are each in one piece: the result of `zones`.

    Attributes
    ----------
    labels : (n,) int array
        The zone of each unit, from 0. Zones with more units come first.
    centers : (k, d) array
        The weighted mean of each zone's points, lifted to the ellipsoid if there is one. It need
        not lie inside the zone.
    objective : float
        The value of the chosen objective: a weighted sum of squared distances, the number of cut
        pairs, or the weighted sum of squares of the standardized attributes.
    converged : bool
        Always True. The search spends a budget of work, and has no test of convergence.
    loads, lower, upper : (k,) arrays
        The count or the sum of the loads in each zone, and its bounds. See `within_bounds`.
    history : tuple
        Empty.
    obstacle : InputError or None
        If bounds are broken and provably cannot be met, the reason. The proofs look at the loads
        alone, so bounds that only the neighbors rule out leave it None.
    cut_edges : int
        The pairs of neighbors that lie in different zones, without the `links`.
    explained : float
        The share of the variance of the standardized attributes that lies between the zones.
        It is NaN without attributes, or if all are constant.
    links : (m, 2) int array
        The pairs of units that count as neighbors only because islands were joined.
    """

    cut_edges: int = 0
    explained: float = np.nan
    links: Ints = field(default_factory=lambda: np.zeros((0, 2), np.int64))


def zones(
    points: ArrayLike,
    neighbors: Neighbors | ArrayLike,
    n_clusters: int | None = None,
    *,
    min_size: float | None = None,
    max_size: float | None = None,
    loads: ArrayLike | None = None,
    load_tolerance: float | None = None,
    weights: ArrayLike | None = None,
    attributes: ArrayLike | None = None,
    objective: str = "squared",
    effort: float = 1.0,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
    settings: ZoneSettings | None = None,
) -> Zones:
    """Join neighboring units into zones that are each in one piece, and of equal or bounded size.

    One piece comes first, then the bounds, then the objective. Bounds that the search cannot meet
    raise no error: look at `within_bounds` and `obstacle` of the result.

    Parameters
    ----------
    points : (n, d) array
        A Cartesian point for each unit, such as its centroid; n is at most 1,000,000. The first
        two columns are its place, or three with an `ellipsoid`. Further columns count in the
        "squared" objective.
    neighbors : Neighbors or (e, 2) int array
        From `polygon_neighbors` or `point_neighbors`, or pairs of indices. What they leave
        unconnected is linked to its nearest unit.
    n_clusters : int, optional
        The number of zones; there are fewer if the units are too few. Without it, `max_size` gives
        as few zones as can be found, and `min_size` alone as many (the max-p problem).
    min_size, max_size : float, optional
        Bounds on each zone's number of units, or on its sum of `loads`. Without both, the sizes
        are equal.
    loads : (n,) array, optional
        What each unit adds to the size of its zone, such as its population. Not negative.
    load_tolerance : float, optional
        The share of their mean by which equal sizes may miss it. By default it is 0.01 for sums,
        and counts differ by at most one. For the "variance", sizes are free unless this, `loads`
        or a bound is given.
    weights : (n,) array, optional
        Of the units in the centers and in sums of squares. By default they are the loads for the
        "squared" objective, and otherwise 1.
    attributes : (n, m) array, optional
        Values in any units; each column is standardized. The "variance" needs them. With another
        objective they only give `explained`.
    objective : {"squared", "cut", "variance"}
        What is minimized: Σ wᵢ d(pᵢ, c)², with c the mean of the points in the unit's zone; the
        number of pairs of neighbors in different zones; or Σ wᵢ ‖aᵢ − m‖², with m the mean of the
        attributes in the unit's zone.
    effort : float
        A positive factor on the work of the search, and so roughly on its time.
    ellipsoid : Ellipsoid, optional
        Says that the first three columns are geocentric, in meters. The search compares chords;
        the "squared" objective of the result is geodesic.
    seed : int
        The same seed gives the same zones.
    progress : callable, optional
        Called with the share that is done, from 0 to 1. It may raise `Canceled` to stop the run.
    settings : ZoneSettings, optional
        The knobs of the search, for tests and experiments. None means those that are shipped.

    Returns
    -------
    Zones
        The labels, centers and loads, with the cut pairs and the explained variance.

    Raises
    ------
    InputError
        If an argument is malformed, if nothing determines the number of zones, or if the total
        load rules out the bounds.

    Notes
    -----
    The search starts from balanced k-means, from recursive bisection, or for the "variance" from
    Ward's method among neighbors. It anneals the borders (Openshaw and Rao 1995), first of merged
    units and then of ever finer ones (Karypis and Kumar 1998), with a penalty on broken bounds.
    Then it solves a few neighboring zones at a time again. The result is not proven to be the best.

    References
    ----------
    Openshaw and Rao (1995), for the automatic zoning procedure with simulated annealing.
    Karypis and Kumar (1998), A fast and high quality multilevel scheme for partitioning irregular
    graphs.
    Duque, Anselin and Rey (2012), for the max-p regions problem.
    """
    array = as_points(points)
    check_on_ellipsoid(array, ellipsoid)
    check_choice(objective, "objective", OBJECTIVES)
    check_points(len(array), MOST_UNITS)
    if not 0 < effort < np.inf:
        raise InputError("{name} must be positive, not {value}.", name="effort", value=effort)
    masses, watch = as_weights(loads, len(array), "loads"), Watch(progress)
    weights = masses if weights is None and objective == "squared" else weights
    weights = as_weights(weights, len(array))
    values = _standardized(attributes, weights, needed=objective == "variance")
    local = centered_frame(array, np.ones(len(array)), ellipsoid).enter(array)
    places = local[:, : 3 if ellipsoid else 2]
    near = joined(neighbors, places, watch.poll)
    units = Graph(
        np.vstack([near.pairs, near.links]),
        np.repeat([1.0, LINK_STRENGTH], [len(near.pairs), len(near.links)]),
        masses,
        weights + 1e-6 * weights.mean(),
        places,
        {"squared": local, "cut": None, "variance": values}[objective],
    )
    graph = units.merged(near.stacks)

    sizes = Sizes(len(array), None if loads is None else masses, min_size, max_size)
    free = objective == "variance" and loads is None and load_tolerance is None and sizes.equal
    if free:
        sizes = replace(sizes, most=len(array))
    elif sizes.equal and (loads is not None or load_tolerance is not None):
        tolerance = LOAD_TOLERANCE if load_tolerance is None else load_tolerance
        sizes = replace(sizes, loads=masses, tolerance=tolerance)
    if n_clusters is None and (free or sizes.equal):
        raise InputError(
            "Give {n_clusters}, {min_size} or {max_size}.",
            **arguments("n_clusters", "min_size", "max_size"),
        )
    settings = settings or ZoneSettings()
    budget = effort * settings.budget(len(graph), bounded=not free)
    rng = np.random.default_rng(as_count(seed, "seed", least=0))
    search = MultilevelAnnealing(graph, Limits(0, np.inf), Run(settings, rng, watch.poll), budget)
    if n_clusters is None:
        found = _any_number(search, sizes, watch)
    else:
        count = cluster_count(n_clusters, len(graph))
        found = _so_many(search, sizes.bounds(count), watch, alike=objective == "variance")

    labels = largest_first(found[near.stacks], int(found.max()) + 1)[0]
    centers = units.means(array, labels)
    centers = ellipsoid.lift(centers) if ellipsoid else centers
    cut = int(np.count_nonzero(labels[near.pairs[:, 0]] != labels[near.pairs[:, 1]]))
    value, explained = float(cut), np.nan
    if values is not None:
        alike = replace(units, features=values)
        explained = 1 - alike.cost(labels) / (alike.cost(0 * labels) or np.nan)
        value = alike.cost(labels) / (1 + 1e-6) if objective == "variance" else value
    if objective == "squared":
        value = dot(weights, distances_between(array, centers[labels], ellipsoid) ** 2)
    bounds, held = sizes.limits(len(centers)), np.bincount(labels, masses)
    met = within(held, bounds.lower, bounds.upper).all()
    return Zones(
        labels,
        centers,
        value,
        loads=held,
        lower=bounds.lower,
        upper=bounds.upper,
        obstacle=None if met else find_obstacle(graph.masses, bounds.lower, bounds.upper),
        cut_edges=cut,
        explained=explained,
        links=near.links,
    )


def _standardized(attributes: ArrayLike | None, weights: Floats, *, needed: bool) -> Floats | None:
    if attributes is None:
        if needed:
            raise InputError(
                "To minimize the variance of attributes, choose at least one in {name}.",
                name="attributes",
            )
        return None
    values = as_points(attributes, "attributes")
    as_weights(np.ones(len(values)), len(weights), "attributes")
    offsets = values - np.average(values, axis=0, weights=weights)
    spreads = np.sqrt(np.average(offsets**2, axis=0, weights=weights))
    return offsets / np.where(spreads > 1e-12 * np.abs(values).max(axis=0), spreads, np.inf)


def _limits(lower: float, upper: float, total: float) -> Limits:
    """Half the rounding that the result allows, because the search keeps running sums."""
    slack = ROUNDING * total / 2
    return Limits(float(lower - slack), float(upper + slack) if upper < total else np.inf)


def _so_many(search: MultilevelAnnealing, bounds: Bounds, watch: Watch, *, alike: bool) -> Ints:
    graph, count = search.graph, len(bounds)
    if count in (1, len(graph)):
        return np.arange(len(graph)) % count
    possible = find_obstacle(graph.masses, bounds.lower, bounds.upper) is None
    masses, aims = capped(graph.masses, bounds)
    shrink = masses.sum() / graph.masses.sum()  # beside a unit that is too heavy, equal the rest
    limits = _limits(aims.lower[0] * shrink, aims.upper[0] * shrink, masses.sum())
    search = replace(search, graph=replace(graph, masses=masses), limits=limits)
    labels = search.best_start(_starts(search, count, alike=alike), part(watch, 0.05, 0.4))
    if possible:
        labels = search.repaired(labels, part(watch, 0.4, 0.7))
    return search.improved(
        labels, part(watch, watch.share, 1), share=1 - search.settings.start_share
    )


def _any_number(search: MultilevelAnnealing, sizes: Sizes, watch: Watch) -> Ints:
    """Begin with the number that the total allows, and leave it only as far as is needed."""
    graph, total, one = search.graph, sizes.masses.sum(), sizes.limits(1)
    lower, upper = one.lower[0], one.upper[0]
    if sizes.most is None and lower > 0:
        if lower > total:
            sizes.bounds(1)  # says why not
        # What a unit has beyond the minimum helps no other zone.
        graph = replace(graph, masses=np.minimum(graph.masses, lower))
        count = max(int(graph.masses.sum() * (1 + ROUNDING) // lower), 1)
    else:
        count = min(len(sizes.bounds(None)), len(graph))
        graph = replace(graph, masses=np.minimum(graph.masses, upper))  # a stack may be too large
    if count == 1:
        return np.zeros(len(graph), np.int64)
    search = replace(search, graph=graph, limits=_limits(lower, upper, total))
    labels = next(_starts(search, count, alike=False))
    labels = search.recounted(search.trial(graph, labels, gentle=True), part(watch, 0.05, 0.7))
    if not labels.any():
        return labels
    labels = search.repaired(labels, part(watch, 0.7, 0.8))
    return search.improved(labels, part(watch, 0.8, 1), share=1 - search.settings.start_share)


def _starts(search: MultilevelAnnealing, count: int, *, alike: bool) -> Iterator[Ints]:
    """Without end: zones of `alike` attributes or compact ones, and random ones, in turn."""
    graph = search.graph
    limits = search.limits
    run = search.run
    most_centered = min(
        run.settings.max_centered_zones, len(graph) / run.settings.min_centered_units
    )
    share = np.full(count, graph.masses.sum() / count)
    lower, upper = share * 0 + max(limits.lower, 0), np.minimum(limits.upper, count * share)
    tight = limits.upper - limits.lower < TIGHT * share[0] or lower[0] > (1 - TIGHT) * share[0]
    bounds = Bounds(lower, upper, *((share, share) if tight else (lower, upper)))
    for index in endless():
        if alike and index == 0:
            yield agglomerated(graph, count, run.poll)
        elif not alike and count <= most_centered:
            masses = np.minimum(graph.masses, share[0] if tight else upper[0])
            masses *= graph.masses.sum() / masses.sum()
            watch = Watch(lambda _: run.poll())
            labels = renumbered(rough_labels(graph.places, masses, bounds, run.rng, watch))
            run.work += CENTERED_WORK * (count + 10)
            yield made_up(graph, made_whole(graph, labels), count, run.rng, run.poll)
        yield bisected(graph, count, run.rng, run.poll)
