"""k-means and k-medians with bounds on the size of the clusters."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Bools, Floats, as_count, as_points, as_weights, check_choice, dot
from ..base.partition import Partition
from ..base.progress import Progress, Watch, silent
from ..errors import InputError
from ..geometry.surface import Ellipsoid, check_on_ellipsoid, distances_between
from ..kernels import engine
from ..kernels.threads import spans
from .bounds import Bounds, capped, count_bounds, load_bounds
from .demand import make_demand
from .stages import Plan, solve

OBJECTIVES = ("squared", "distance")
# The effort without `n_starts`
START_CENTERS = 300  # all starts together place about this many
MOST_STARTS = 12
SWAP_BUDGET = 70_000  # swaps × k², because a swap costs about k²
UNEQUAL_EFFORT = 4  # times as much where the clusters differ in size


@dataclass(frozen=True, eq=False)
class BalancedPartition(Partition):
    """The result of `equal_size`.

    loads: the sum of the loads in each cluster, or its count. lower, upper: the bounds on these.
    history: the objective at each iteration of the winning start; all but the last are estimates.
    """

    loads: Floats = field(default_factory=lambda: np.zeros(0))
    lower: Floats = field(default_factory=lambda: np.zeros(0))
    upper: Floats = field(default_factory=lambda: np.zeros(0))
    history: tuple[float, ...] = ()

    @property
    def within_bounds(self) -> Bools:
        """For each cluster. Bounds on counts always hold; those on loads may not."""
        slack = 1e-12 * self.loads.sum()
        return (self.lower - slack <= self.loads) & (self.loads <= self.upper + slack)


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
    start_centers: ArrayLike | None = None,
    objective: str = "squared",
    n_starts: int | None = None,
    max_iterations: int = 300,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
) -> BalancedPartition:
    """Compact clusters of (n, d) points whose sizes differ by at most one, or lie within bounds.

    min_size, max_size: one value, or one per cluster. Without `n_clusters` they determine it.
    sizes: the exact size of each cluster.
    loads: the bounds apply to the sums of these instead of the counts. Equal or exact sums count
        as met within the share `load_tolerance`.
    weights: of the points in the objective. They default to the loads, which keeps clusters convex.
    fixed_centers: only assign the points. start_centers: search from these, once.
    objective: the sum of "squared" distances, around means, or of "distance", around medians.
    n_starts: exactly this many starts; None also moves centers, as long as the problem is small.
    ellipsoid: the points are geocentric (n, 3); distances and centers are geodesic.

    Under bounds on counts, the labels are optimal for the centers returned.
    """
    array = as_points(points, dimensions=3 if ellipsoid else None)
    check_on_ellipsoid(array, ellipsoid)
    check_choice(objective, "objective", OBJECTIVES)
    masses = given_loads = as_weights(loads, len(array), "loads")
    weights = masses if weights is None else as_weights(weights, len(array))
    fixed = fixed_centers is not None
    given = _given_centers(fixed_centers if fixed else start_centers, array.shape[1], n_clusters)
    n_clusters = n_clusters if given is None else len(given)
    if loads is None:
        bounds = count_bounds(len(array), n_clusters, min_size, max_size, sizes, may_be_empty=fixed)
    else:
        bounds = load_bounds(
            masses, n_clusters, min_size, max_size, sizes, load_tolerance, may_be_empty=fixed
        )
        masses, bounds = capped(masses, bounds)
    limit = as_count(max_iterations, "max_iterations")
    starts, swaps = _effort(bounds) if n_starts is None else (as_count(n_starts, "n_starts"), 0)
    plan = Plan(
        bounds=bounds,
        by_count=loads is None,
        centers=given,
        fixed=fixed,
        starts=starts,
        swaps=swaps,
        max_iterations=limit,
        rng=np.random.default_rng(as_count(seed, "seed", least=0)),
    )

    power, watch = 2 - OBJECTIVES.index(objective), Watch(progress)
    kernels = engine.load("transport", plan.numpy_seconds(len(array)), progress)
    demand, tree = make_demand(
        array,
        masses,
        weights,
        n_clusters=len(bounds),
        power=power,
        ellipsoid=ellipsoid,
        kernels=kernels,
        watch=watch,
    )
    found = solve(demand, tree, plan, watch)

    labels = tree.unsorted(found.labels)
    centers = given.copy() if fixed and given is not None else demand.frame.leave(found.centers)
    total = 0.0
    for span in spans(len(array), 200_000):
        watch.poll()
        lengths = distances_between(array[span], centers[labels[span]], ellipsoid)
        total += dot(weights[span], lengths**power)
    return BalancedPartition(
        labels,
        centers,
        total,
        found.converged,
        loads=np.bincount(labels, given_loads, len(bounds)),
        lower=bounds.lower,
        upper=bounds.upper,
        history=(*found.history[:-1], total),
    )


def _given_centers(
    centers: ArrayLike | None, dimensions: int, n_clusters: int | None
) -> Floats | None:
    if centers is None:
        return None
    array = as_points(centers, "centers", dimensions)
    if n_clusters not in (None, len(array)):
        raise InputError(
            "{name} has {count} values, but there are {k} clusters.",
            name="centers",
            count=len(array),
            k=n_clusters,
        )
    return array


def _effort(bounds: Bounds) -> tuple[int, int]:
    """Starts and swaps. Many clusters average out their luck; unequal ones need more tries."""
    count = len(bounds)
    factor = UNEQUAL_EFFORT if np.ptp(bounds.aim_upper) > 0 else 1
    starts = int(np.clip(START_CENTERS // count, 1, MOST_STARTS))
    return factor * starts, factor * min(count, SWAP_BUDGET // count**2)
