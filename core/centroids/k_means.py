"""Weighted k-means (Lloyd 1982) with restarts from k-means++ (Arthur and Vassilvitskii 2007).

A step gives each point to its nearest center and moves each center to its mean. Neither half
raises the objective.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import as_count, as_points, as_weights, check_choice
from ..base.limits import check_implied_clusters, cluster_count
from ..base.partition import Partition
from ..base.progress import Progress, part, silent
from ..geometry.frame import centered_frame
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from .lloyd import CONVERGED, tree_cloud
from .refinement import FINE, best_of
from .seeding import farthest_first, plus_plus, random_points

STARTS = {"kmeans++": plus_plus, "gonzalez": farthest_first, "random": random_points}


def kmeans(
    points: ArrayLike,
    n_clusters: int,
    *,
    weights: ArrayLike | None = None,
    start: str = "kmeans++",
    start_centers: ArrayLike | None = None,
    n_starts: int = 10,
    max_iterations: int = 1000,
    tolerance: float = 0.0,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
) -> Partition:
    """Divide points so that Σ wᵢ |xᵢ - nearest center|² is at a local minimum.

    Lloyd's iteration gives each point to its nearest center and moves each center to its weighted
    mean. The starts compete on weighted cells that summarize the points, and the best goes on with
    all of them. `optimal_partitions` searches longer for a lower objective.

    Parameters
    ----------
    points : (n, d) array
        Cartesian coordinates, in one unit of length.
    n_clusters : int
        Up to 10,000. There are fewer clusters when there are fewer distinct points.
    weights : (n,) array, optional
        Not negative; 1 by default. A point of weight 0 gets a label, but pulls no center.
    start : {"kmeans++", "gonzalez", "random"}
        Each first center is drawn by its squared distance from those before it, is the farthest
        from them, or is drawn by weight alone.
    start_centers : (k, d) array, optional
        Run once from these and keep their order; `n_clusters` is then their number.
    n_starts : int
        The number of starts.
    max_iterations : int
        For each start, and for the run on all points.
    tolerance : float
        Stop when a step would gain less than this share; 0 waits until no point moves.
    ellipsoid : Ellipsoid, optional
        The first three columns are geocentric meters, and centers lie on this surface.
    seed : int
        Of the random draws. The same seed gives the same result.
    progress : callable
        Called with the finished share, from 0 to 1. It may raise `Canceled`.

    Returns
    -------
    Partition
        The objective is in weight × length², geodesic with an ellipsoid. Without `start_centers`,
        the largest cluster has label 0. `converged` is False if `max_iterations` ended the run.

    References
    ----------
    Lloyd (1982). Least squares quantization in PCM. IEEE Transactions on Information Theory 28,
    129-137.

    Arthur and Vassilvitskii (2007). k-means++: the advantages of careful seeding. 18th ACM-SIAM
    Symposium on Discrete Algorithms, 1027-1035.
    """
    array = as_points(points)
    mass = as_weights(weights, len(array))
    given = (
        None if start_centers is None else as_points(start_centers, "start_centers", array.shape[1])
    )
    if given is not None:
        check_implied_clusters(min(len(given), len(array)), "start_centers")
    count = cluster_count(n_clusters if given is None else len(given), len(array))
    check_choice(start, "start", list(STARTS))
    check_on_ellipsoid(array, ellipsoid)
    n_starts = as_count(n_starts, "n_starts")
    max_iterations = as_count(max_iterations, "max_iterations")
    rng = np.random.default_rng(as_count(seed, "seed", least=0))

    frame = centered_frame(array, mass, ellipsoid)
    work = 2e-7 * len(array) * count**0.5 + 5e-8 * n_starts * count * min(len(array), 100 * count)
    cloud = tree_cloud(array, mass, frame, work, part(progress, 0, 0.2))
    watch, count = cloud.watched(progress), cloud.most_clusters(count)
    if given is None:
        cells, fits = cloud.summary(count), []
        for attempt in range(n_starts):
            watch(0.2 + 0.5 * attempt / n_starts)
            centers = STARTS[start](cells, count, rng)
            fits.append(cells.lloyd(centers, max(tolerance, FINE), max_iterations=max_iterations))
        centers = best_of(fits).centers
    else:
        centers = frame.enter(given[:count])
    watch(0.7)
    fit = cloud.lloyd(centers, max(tolerance, CONVERGED), max_iterations=max_iterations)
    return cloud.partition(fit, keep_order=given is not None)
