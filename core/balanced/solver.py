"""k-means and k-medians with bounds on the size of the clusters."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Bools, Floats, as_count, as_points, as_weights, check_choice, dot
from ..base.partition import Partition
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError
from ..geometry.frame import centered_frame
from ..geometry.kdtree import build_tree
from ..geometry.surface import Ellipsoid, check_on_ellipsoid, distances_between
from ..kernels import engine
from ..kernels.threads import spans
from .bounds import Bounds, capped, count_bounds, load_bounds
from .demand import Demand, spacing
from .finish import Outcome, finish_counts, finish_loads, zoom
from .search import Layout, explore

OBJECTIVES = ("squared", "distance")
CELLS_PER_CLUSTER = 40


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
    given = fixed_centers if fixed_centers is not None else start_centers
    if given is not None:
        given = as_points(given, "centers", array.shape[1])
        if n_clusters not in (None, len(given)):
            raise InputError(
                "{name} has {count} values, but there are {k} clusters.",
                name="centers",
                count=len(given),
                k=n_clusters,
            )
        n_clusters = len(given)
    if loads is None:
        bounds = count_bounds(len(array), n_clusters, min_size, max_size, sizes, may_be_empty=fixed)
    else:
        bounds = load_bounds(
            masses, n_clusters, min_size, max_size, sizes, load_tolerance, may_be_empty=fixed
        )
        masses, bounds = capped(masses, bounds)
    count, limit = len(bounds), as_count(max_iterations, "max_iterations")
    effort = _effort(bounds) if n_starts is None else (as_count(n_starts, "n_starts"), 0)
    rng = np.random.default_rng(as_count(seed, "seed", least=0))

    frame = centered_frame(array, np.ones(len(array)), ellipsoid)
    work = 2e-5 * len(array) + 1e-3 * sum(effort) * min(count, len(array) / 40) * (given is None)
    kernels = engine.load("transport", work, progress)
    leaf_size = int(np.clip(len(array) / count / 1000, 1, 64))
    tree = build_tree(
        frame.enter(array), masses + 1e-9 * masses.mean(), leaf_size, part(progress, 0, 0.05)
    )
    watch = Watch(progress)
    power, radius = 2 - OBJECTIVES.index(objective), ellipsoid.radius if ellipsoid else 0.0
    demand = Demand(
        tree.columns,
        masses[tree.order],
        weights[tree.order],
        spacing(tree),
        power,
        radius,
        frame,
        kernels,
        watch.poll,
    )

    if count == 1 or (count == len(array) and loads is None and not fixed):
        labels = np.arange(len(array)) % count
        start = tree.moments[:1, 2:] if count == 1 else demand.columns.T.copy()
        for _ in range(20):
            start = demand.best_centers(start, labels)
        found = Outcome(labels, start, (), True)
    else:
        cells = demand.cells(tree, max(1000, CELLS_PER_CLUSTER * count))
        if given is None:
            layouts = explore(cells, bounds, *effort, rng, part(watch, 0.05, 0.6))
        else:
            layouts = [Layout(frame.enter(given[:count]), np.zeros(count))]
        finish = finish_counts if loads is None else finish_loads
        finalists = layouts[: 3 if len(array) < 3000 and count < 50 else 1]
        finalists = [zoom(demand, tree, len(cells), bounds, layout, fixed) for layout in finalists]
        if given is not None and not fixed and len(array) < 50_000:
            # The blur may lead away from a start that is good already.
            finalists.append(zoom(demand, tree, len(cells), bounds, layouts[0], True))
        rest = 0 if fixed else limit, part(watch, 0.7, 1)
        results = [finish(demand, bounds, layout, *rest) for layout in finalists]
        found = min(results, key=lambda result: result.history[-1])

    labels = tree.unsorted(found.labels)
    centers = given.copy() if fixed and given is not None else frame.leave(found.centers)
    total = 0.0
    for span in spans(len(array), 200_000):
        watch.poll()
        total += dot(
            weights[span], distances_between(array[span], centers[labels[span]], ellipsoid) ** power
        )
    return BalancedPartition(
        labels,
        centers,
        total,
        found.converged,
        loads=np.bincount(labels, given_loads, count),
        lower=bounds.lower,
        upper=bounds.upper,
        history=(*found.history[:-1], total),
    )


def _effort(bounds: Bounds) -> tuple[int, int]:
    """Starts and swaps. Many clusters average out their luck; unequal ones need more tries."""
    count = len(bounds)
    factor = 4 if np.ptp(bounds.aim_upper) > 0 else 1
    return factor * int(np.clip(300 // count, 1, 12)), factor * min(count, 70_000 // count**2)
