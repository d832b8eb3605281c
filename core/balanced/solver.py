"""k-means and k-medians with bounds on the size of the clusters."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..assignment import BalancedPartition
from ..assignment.bounds import Sizes
from ..assignment.numbers import first_met
from ..base.arrays import Floats, as_count, as_points, as_weights, check_choice
from ..base.limits import check_implied_clusters
from ..base.partition import MAX_CLUSTERS
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError, arguments
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from .reach import Reach, solve_in_reach
from .request import Request
from .search import solve
from .settings import BalanceSettings

OBJECTIVES = ("squared", "distance")


def equal_size(
    points: ArrayLike,
    n_clusters: int | None = None,
    *,
    min_size: ArrayLike | None = None,
    max_size: ArrayLike | None = None,
    sizes: ArrayLike | None = None,
    loads: ArrayLike | None = None,
    load_tolerance: float = 0.01,
    weights: ArrayLike | None = None,
    fixed_centers: ArrayLike | None = None,
    new_centers: int | None = None,
    serve_what_fits: bool = False,
    max_radius: float | None = None,
    position_columns: int | None = None,
    start_centers: ArrayLike | None = None,
    objective: str = "squared",
    n_starts: int | None = None,
    max_iterations: int = 300,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
    settings: BalanceSettings | None = None,
) -> BalancedPartition:
    """Divide points into compact clusters whose sizes are equal, or lie within bounds.

    It minimizes Σ wᵢ d(pᵢ, c)² or Σ wᵢ d(pᵢ, c), where c is the center of the point's cluster.
    Without bounds, counts differ by at most one. Bounds on counts always hold, unless `max_radius`
    prevents it, and the labels are optimal for the centers returned. Bounds on sums may stay
    broken without an error: look at `within_bounds` and `obstacle` of the result.

    Parameters
    ----------
    points : (n, d) array
        Cartesian coordinates, all in one unit.
    n_clusters : int, optional
        The number k of clusters. Without it, k follows from `sizes` or from the given centers, or
        is the fewest that `max_size` and `max_radius` need, or the most that `min_size` allows.
    min_size, max_size : float or (k,) array, optional
        Bounds on each cluster's number of points, or on its sum of `loads`.
    sizes : (k,) array, optional
        The exact size of each cluster, in place of bounds. They must add up to the total.
    loads : (n,) array, optional
        What each point adds to the size of its cluster, such as its population. Not negative.
    load_tolerance : float
        Equal or exact sums of `loads` count as met within this share of them.
    weights : (n,) array, optional
        The wᵢ. By default they are the loads, which keeps clusters convex, or else 1.
    fixed_centers : (f, d) array, optional
        Centers that stay where they are, and come first. Their clusters may be empty.
    new_centers : int, optional
        How many are added to the fixed ones; 0 for as few as are needed. A bound may then have
        f + 1 values: one for each fixed center, and the last for all new ones.
    serve_what_fits : bool
        Points for which the centers have no room or no reach get the label -1.
    max_radius : float, optional
        No point is farther from its center, in the unit of the points. It always holds, even if a
        size then does not. With this or `serve_what_fits`, n × k may be limited to 50,000,000.
    position_columns : int, optional
        The radius is measured in so many first columns: by default all, or 3 with an ellipsoid.
    start_centers : (k, d) array, optional
        Search from these centers, once. They are not used beside `fixed_centers`.
    objective : {"squared", "distance"}
        The sum of squared distances, around means, or of distances, around geometric medians.
    n_starts : int, optional
        Exactly so many starts. By default their number grows with n and falls with k, and single
        centers of the best start are moved too.
    max_iterations : int
        The most moves of the centers in each stage.
    ellipsoid : Ellipsoid, optional
        Says that the first three columns are geocentric, in meters. Distances and centers are then
        geodesic.
    seed : int
        The same seed gives the same clusters.
    progress : callable, optional
        Called with the share that is done, from 0 to 1. It may raise `Canceled` to stop the run.
    settings : BalanceSettings, optional
        The knobs of the search, for tests and experiments. None means those that are shipped.

    Returns
    -------
    BalancedPartition
        The labels, centers and objective, with each cluster's load and bounds.

    Raises
    ------
    InputError
        If an argument is malformed, if nothing determines k, if the total or one point's load
        rules out the bounds, or if no k centers are found that have every point within the radius.

    Notes
    -----
    This is k-means whose assignment is a transportation problem (Bradley, Bennett and Demiriz
    2000). Each cluster has a price, and a point takes the center with the least cost minus price.
    Newton's method balances the prices while the centers move. Small clusters then exchange
    bundles of points in cycles. The centers are a local optimum.

    References
    ----------
    Bradley, Bennett and Demiriz (2000), Constrained k-means clustering.
    Kitagawa, Mérigot and Thibert (2019), Convergence of a Newton algorithm for semi-discrete
    optimal transport.
    """
    array = as_points(points)
    check_on_ellipsoid(array, ellipsoid)
    check_choice(objective, "objective", OBJECTIVES)
    masses = as_weights(loads, len(array), "loads")
    fixed = _centers(fixed_centers, array)
    start = _centers(None if len(fixed) else start_centers, array)
    count = _number(n_clusters, len(fixed), len(start), new_centers)
    asked = Sizes(
        len(array),
        loads=None if loads is None else masses,
        least=min_size,
        most=max_size,
        exact=sizes,
        tolerance=load_tolerance,
        fixed=len(fixed),
        number_name="new_centers" if len(fixed) else "n_clusters",
    )
    request = Request(
        points=array,
        weights=masses if weights is None else as_weights(weights, len(array)),
        sizes=asked,
        fixed=fixed,
        start=start if len(start) else None,
        power=2 - OBJECTIVES.index(objective),
        n_starts=None if n_starts is None else as_count(n_starts, "n_starts"),
        max_iterations=as_count(max_iterations, "max_iterations"),
        ellipsoid=ellipsoid,
        rng=np.random.default_rng(as_count(seed, "seed", least=0)),
        watch=Watch(progress),
        settings=settings or BalanceSettings(),
    )
    if max_radius is None and not serve_what_fits:
        return _fewest(request, count, request.watch)
    if max_radius is not None and not max_radius > 0:
        raise InputError(
            "{name} must be positive, not {value}.", name="max_radius", value=max_radius
        )
    columns = position_columns or (3 if ellipsoid else array.shape[1])
    reach = Reach(max_radius or np.inf, as_count(columns, "position_columns"), serve_what_fits)
    if max_radius and count is None and asked.equal:  # the radius alone leaves the sizes free
        request = replace(request, sizes=replace(asked, most=masses.sum()))
    return solve_in_reach(request, count, reach, _fewest)


def _fewest(request: Request, count: int | None, progress: Progress) -> BalancedPartition:
    """With `count` clusters, or with the first number whose bounds are met."""
    sizes = request.sizes
    tries: dict[int, BalancedPartition] = {}
    if count or sizes.loads is None:
        return solve(request, sizes.bounds(count), progress)

    def meets(number: int) -> bool:
        stage = part(progress, 1 - 0.3 ** len(tries), 1 - 0.3 ** (len(tries) + 1))
        tries[number] = solve(request, sizes.bounds(number), stage)
        return bool(tries[number].within_bounds.all())

    if number := first_met(sizes, meets):
        return tries[number]
    best = min(tries.values(), key=lambda found: np.count_nonzero(~found.within_bounds))
    # A proof for one number says nothing of the others.
    return best if all(one.obstacle for one in tries.values()) else replace(best, obstacle=None)


def _centers(centers: ArrayLike | None, points: Floats) -> Floats:
    return points[:0] if centers is None else as_points(centers, "centers", points.shape[1])


def _number(n_clusters: int | None, fixed: int, starts: int, new: int | None) -> int | None:
    """The number of clusters, unless it is to follow from the bounds."""
    if new is not None and not fixed:
        raise InputError(
            "{new_centers} adds to {fixed_centers}, but there are none.",
            **arguments("new_centers", "fixed_centers"),
        )
    name = "fixed_centers" if fixed else "start_centers"
    check_implied_clusters(fixed + starts, name)
    if new is not None and as_count(new, "new_centers", 0, MAX_CLUSTERS - fixed) == 0:
        return None
    given = fixed + starts + (new or 0)
    if given and n_clusters not in (None, given):
        raise InputError(
            "{name} has {count} values, but there are {k} clusters.",
            name=name,
            count=given,
            k=n_clusters,
        )
    return given or (None if n_clusters is None else as_count(n_clusters, "n_clusters"))
