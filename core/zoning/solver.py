"""Zones in one piece: districts, sales territories, and regions of like attributes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats, as_count, as_points, as_weights, check_choice, dot
from ..base.limits import check_points
from ..base.partition import cluster_sums, largest_first
from ..base.progress import Progress, Watch, silent
from ..errors import InputError, arguments
from ..geometry.frame import centered_frame
from ..geometry.links import Neighbors, joined
from ..geometry.surface import Ellipsoid, check_on_ellipsoid, distances_between
from .constraints import (
    Task,
    further_loads,
    group_numbers,
    named_zones,
    split_groups,
    without_barred,
)
from .graph import Graph
from .plans import solve
from .result import Zones
from .settings import Run, ZoneSettings
from .sizes import LOAD_TOLERANCE, asked_sizes

OBJECTIVES = ("squared", "cut", "variance", "distance")
MOST_UNITS = 1_000_000
LINK_STRENGTH = 1e-3  # a link to an island is no border, so it is all but free to cut


def zones(
    points: ArrayLike,
    neighbors: Neighbors | ArrayLike,
    n_clusters: int | None = None,
    *,
    min_size: float | None = None,
    max_size: ArrayLike | None = None,
    loads: ArrayLike | None = None,
    load_tolerance: float | None = None,
    weights: ArrayLike | None = None,
    attributes: ArrayLike | None = None,
    objective: str = "squared",
    start: ArrayLike | None = None,
    locked: ArrayLike | None = None,
    fixed_centers: ArrayLike | None = None,
    center_units: ArrayLike | None = None,
    also_balance: ArrayLike | None = None,
    keep_whole: ArrayLike | None = None,
    barred: ArrayLike | None = None,
    best_effort: bool = False,
    effort: float = 1.0,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
    settings: ZoneSettings | None = None,
) -> Zones:
    """Join neighboring units into zones that are each in one piece, and of equal or bounded size.

    One piece, locks and barriers come first, then the bounds, then whole groups, then the least
    change, then the objective. Bounds that the search cannot meet raise no error: look at
    `within_bounds` and `obstacle` of the result.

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
        are equal. `max_size` may have a value for each fixed center, and a last for other zones.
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
    objective : {"squared", "cut", "variance", "distance"}
        What is minimized: Σ wᵢ d(pᵢ, c)², with c the mean of the points in the unit's zone; the
        number of pairs of neighbors in different zones; or Σ wᵢ ‖aᵢ − m‖², with m the mean of the
        attributes in the unit's zone. "distance" is Σ wᵢ d(pᵢ, c), and needs a fixed center for
        each zone. For "squared", a little of it is given for smoother borders and more even sizes.
    start : (n,) int array, optional
        A plan to change as little as can be: zones from 0 without gaps, and -1 for a unit without
        one. A larger `n_clusters` adds zones. The load that changes its zone is then minimized.
    locked : (n,) bool array, optional
        The units that must stay in their zone of the `start`.
    fixed_centers : (f, d) array, optional
        Each gets a zone that holds it. With a `start`, that continues the zone in which it lies.
    center_units : (f,) int array, optional
        The unit that holds each fixed center; by default the nearest.
    also_balance : (n, m) array, optional
        Further loads, whose sums must each be within `load_tolerance` of their mean.
    keep_whole : (n,) int array, optional
        Groups from 0, such as towns, that are split only where the bounds need it; -1 for none.
    barred : (b, 2) int array, optional
        Pairs of neighbors, or links, across which no zone is joined. Units without any load that
        they would enclose are linked all the same.
    best_effort : bool, default False
        Plan anyway if the total load rules out the bounds.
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
        If an argument is malformed, if nothing determines the number of zones, if the total load
        rules out the bounds, or if locks, centers and barriers contradict each other. The message
        then names the units and zones.

    Notes
    -----
    The search starts from balanced k-means, from recursive bisection, or for the "variance" from
    Ward's method among neighbors. It anneals the borders (Openshaw and Rao 1995), first of merged
    units and then of ever finer ones (Karypis and Kumar 1998), with a penalty on broken bounds.
    Then it solves a few neighboring zones at a time again. The result is not proven to be the best,
    except for jobs so small that all their connected sets within the bounds can be listed.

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
    on_map = objective in ("squared", "distance")
    weights = as_weights(masses if weights is None and on_map else weights, len(array))
    values = _standardized(attributes, weights, needed=objective == "variance")
    frame = centered_frame(array, np.ones(len(array)), ellipsoid)
    local = frame.enter(array)
    places = local[:, : 3 if ellipsoid else 2]
    near = without_barred(joined(neighbors, places, watch.poll), barred, masses)
    fixed = (
        None if fixed_centers is None else as_points(fixed_centers, "fixed_centers", array.shape[1])
    )
    sites = None if fixed is None else frame.enter(fixed)
    names = named_zones(places, start, locked, sites, center_units)
    further, groups = further_loads(also_balance, len(array)), group_numbers(keep_whole, len(array))

    tolerance = LOAD_TOLERANCE if load_tolerance is None else load_tolerance
    sizes = asked_sizes(
        masses,
        (min_size, max_size, load_tolerance),
        n_fixed=0 if fixed is None else len(fixed),
        has_loads=loads is not None,
        may_be_free=objective == "variance",
    )
    count = names.count(n_clusters, sizes) if names else n_clusters
    if count is None and (sizes.equal or (min_size is None and max_size is None)):
        raise InputError(
            "Give {n_clusters}, {min_size} or {max_size}.",
            **arguments("n_clusters", "min_size", "max_size"),
        )
    if objective == "distance" and (fixed is None or count != len(fixed)):
        raise InputError(
            "The total distance needs one of {fixed_centers} for each zone.",
            **arguments("fixed_centers"),
        )
    units = Graph(
        np.vstack([near.pairs, near.links]),
        np.repeat([1.0, LINK_STRENGTH], [len(near.pairs), len(near.links)]),
        masses,
        weights + 1e-6 * weights.mean(),
        places,
        local if on_map else values if objective == "variance" else None,
        further=further * (masses.sum() / further.sum(axis=0)) if further.size else None,
        anchors=_padded(sites, count) if on_map and sites is not None else None,
        power=1 if objective == "distance" else 2,
    )
    run = Run(
        settings or ZoneSettings(),
        np.random.default_rng(as_count(seed, "seed", least=0)),
        watch.poll,
    )
    task = Task(units, near.stacks, sizes, count, objective, tolerance, names, groups, best_effort)
    labels, obstacle = solve(task, run, effort, watch)
    labels = labels if names else largest_first(labels, int(labels.max()) + 1)[0]

    centers = units.means(array, labels)
    centers = ellipsoid.lift(centers) if ellipsoid else centers
    if fixed is not None:
        centers[: len(fixed)] = fixed
    cut = int(np.count_nonzero(labels[near.pairs[:, 0]] != labels[near.pairs[:, 1]]))
    value, explained = float(cut), np.nan
    if values is not None:
        alike = replace(units, features=values, anchors=None, power=2)
        explained = 1 - alike.spread(labels) / (alike.spread(0 * labels) or np.nan)
        value = alike.spread(labels) / (1 + 1e-6) if objective == "variance" else value
    if on_map:
        value = dot(weights, distances_between(array, centers[labels], ellipsoid) ** units.power)
    bounds = sizes.limits(len(centers))
    sums = (
        cluster_sums(further, np.ones(len(array)), labels, len(centers))
        if further.size
        else np.zeros((len(centers), 0))
    )
    found = Zones(
        labels,
        centers,
        value,
        loads=np.bincount(labels, masses),
        lower=bounds.lower,
        upper=bounds.upper,
        cut_edges=cut,
        explained=explained,
        links=near.links,
        start_zones=names.continued(len(centers)) if names else np.full(len(centers), -1),
        moved=(names.homes >= 0) & (names.homes != labels) if names else np.zeros(len(array), bool),
        further_loads=sums,
        further_within=np.abs(sums / sums.mean(axis=0) - 1) <= tolerance + 1e-9,
        split_groups=split_groups(groups, labels),
    )
    return found if found.within_bounds.all() else replace(found, obstacle=obstacle)


def _padded(sites: Floats, count: Any) -> Floats:
    """The fixed centers, and NaN for each further zone."""
    return np.vstack([sites, np.full((count - len(sites), sites.shape[1]), np.nan)])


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
