"""X-means (Pelleg and Moore 2000): k-means that finds k by an information criterion."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import xlogy

from ..base.arrays import Floats, as_count, as_points, as_weights, check_choice, squared_lengths
from ..base.partition import Partition, cluster_sums
from ..base.progress import Progress, part, silent
from ..geometry.frame import centered_frame
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from .lloyd import Fit, TreeCloud, tree_cloud
from .refinement import SETTLED, STRIDE, best_of, breathe, remove_centers

CRITERIA = ("bic", "aic")
MAX_RANGE = 1000
# Every k between these multiples of the best one that splitting found is tried.
SHRINK_FROM, SHRINK_TO = 1.4, 0.75
ONE_BY_ONE = 150  # clusters, above which neighboring k score alike and some are skipped


@dataclass(frozen=True, eq=False)
class ScoredPartition(Partition):
    """The result of `xmeans`.

    scores: log-likelihood minus penalty for each k tried; higher is better.
    runner_up: the k with the second best score, if more than one was tried.
    log_bayes_factor: the natural logarithm of the Bayes factor over the runner-up, from BIC.
    """

    scores: dict[int, float] = field(default_factory=dict)
    runner_up: int | None = None
    log_bayes_factor: float = np.nan


def xmeans(
    points: ArrayLike,
    *,
    min_clusters: int = 1,
    max_clusters: int = 50,
    weights: ArrayLike | None = None,
    criterion: str = "bic",
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
) -> ScoredPartition:
    """The k-means partition of (n, d) points that scores best as a mixture of round Gaussians.

    Clusters are split where the criterion ("bic" or "aic") favors it. That test alone stops too
    early on evenly spread clusters, so the most promising splits are made anyway until
    `max_clusters`. Then the k around the best are tried one by one.

    The result depends neither on the order of the rows nor on the unit of the weights.
    """
    array = as_points(points)
    mass = as_weights(weights, len(array))
    least = as_count(min_clusters, "min_clusters")
    most = as_count(max_clusters, "max_clusters", least, MAX_RANGE)
    check_choice(criterion, "criterion", CRITERIA)
    check_on_ellipsoid(array, ellipsoid)
    rng = np.random.default_rng(as_count(seed, "seed", least=0))
    work = 2e-6 * len(array) + 1e-6 * most**2 * min(len(array), 200)
    frame = centered_frame(array, mass, ellipsoid)
    cloud = tree_cloud(array, mass, frame, work, part(progress, 0, 0.1))
    # With about a cluster per point the variance cannot be estimated, and the score runs away.
    most = cloud.most_clusters(min(most, max(least, len(cloud.weights) // 2)))
    least = min(least, most)
    models, watch = _Models(cloud, criterion), cloud.watched(progress)
    _grow(models, least, most, part(watch, 0.1, 0.5))
    _shrink(models, least, most, rng, part(watch, 0.5, 0.9))

    best = models.ranking(least)[0]
    models.fits[best] = cloud.lloyd(models.fits[best].centers)
    best, *others = models.ranking(least)
    found = cloud.partition(cloud.lloyd(models.fits[best].centers))
    scores = {k: models.score(k, criterion) for k in sorted([best, *others])}
    evidence = models.score(best, "bic") - models.score(others[0], "bic") if others else np.nan
    return ScoredPartition(
        **vars(found), scores=scores, runner_up=next(iter(others), None), log_bayes_factor=evidence
    )


def information(sizes: Floats, squares: Floats, dimensions: int, criterion: str) -> Floats:
    """Log-likelihood minus penalty for K round Gaussians that share one variance.

    `sizes` (..., K) holds the number of points Rₙ in each cluster, `squares` (...) the sum of
    squares. With σ² = squares / (M (R - K)), the log-likelihood is
    Σ Rₙ log(Rₙ / R) - (R M / 2) log(2π σ²) - M (R - K) / 2, for K (M + 1) parameters.
    """
    count, total = sizes.shape[-1], np.maximum(sizes.sum(axis=-1), 1e-300)
    freedom = dimensions * np.maximum(total - count, 1e-9)
    mixing = xlogy(sizes, sizes / total[..., None]).sum(axis=-1)
    likelihood = (
        mixing - total * dimensions / 2 * np.log(2 * np.pi * squares / freedom) - freedom / 2
    )
    return likelihood - count * (dimensions + 1) * (np.log(total) / 2 if criterion == "bic" else 1)


class _Models:
    """The best fit found for each k."""

    def __init__(self, cloud: TreeCloud, criterion: str) -> None:
        self.cloud, self.criterion = cloud, criterion
        self.fits: dict[int, Fit] = {}
        self.unit = cloud.weights.mean()  # the weight that counts as one point
        self.floor = max(1e-18 * cloud.tree.moments[0, 1] / self.unit, 1e-200)
        # A constant column is no dimension, and neither is the curvature of the Earth.
        widths = np.diff(cloud.tree.boxes[0], axis=0)[0]
        varying = widths > 1e-9 * widths.max()
        self.dimensions = max(1, np.count_nonzero(varying) - bool(cloud.on_ground and varying[2]))

    def add(self, centers: Floats) -> Fit:
        count = len(centers)
        centers = self.cloud.summary(count).lloyd(centers, SETTLED, stride=STRIDE).centers
        fit = self.cloud.lloyd(centers, SETTLED)
        self.fits[count] = best_of([self.fits.get(count, fit), fit])
        return self.fits[count]

    def rate(self, weights: Floats, squares: Floats, criterion: str) -> Floats:
        squares = np.maximum(squares / self.unit, self.floor)
        return information(weights / self.unit, squares, self.dimensions, criterion)

    def score(self, k: int, criterion: str) -> float:
        totals = self.fits[k].totals
        return float(self.rate(totals[:, 0], totals[:, 1].sum(), criterion))

    def ranking(self, least: int) -> list[int]:
        candidates = sorted(k for k in self.fits if k >= least)
        return sorted(candidates, key=lambda k: -self.score(k, self.criterion))


def _grow(models: _Models, least: int, most: int, progress: Progress) -> None:
    """Split from one cluster up to `most`, and pass through `least` on the way."""
    fit = models.add(models.cloud.tree.moments[:1, 2:])
    while len(fit.centers) < most:
        progress(len(fit.centers) / most)
        limit = least if len(fit.centers) < least else most
        fit = models.add(_split(models, fit.centers, limit - len(fit.centers)))


def _shrink(
    models: _Models, least: int, most: int, rng: np.random.Generator, progress: Progress
) -> None:
    """Take away the centers missed least, to find the k that splitting has skipped."""
    best = models.ranking(least)[0]
    fit = models.fits[min((k for k in models.fits if k >= SHRINK_FROM * best), default=most)]
    top = len(fit.centers)
    while len(fit.centers) > max(least, min(SHRINK_TO * best, models.ranking(least)[0] - 2)):
        progress(1 - len(fit.centers) / top)
        cells = models.cloud.summary(len(fit.centers))
        fewer = remove_centers(cells, fit.centers, 1 + (len(fit.centers) - 1) // ONE_BY_ONE)
        fit = models.add(breathe(cells, cells.lloyd(fewer, SETTLED, stride=STRIDE), 1, rng).centers)


def _split(models: _Models, centers: Floats, room: int) -> Floats:
    """More centers, at most `room` more, from 2-means inside every cluster."""
    count = len(centers)
    cells = models.cloud.summary(2 * count)
    points, weights = cells.columns.T, cells.weights
    parents = cells.two_nearest(centers)[0][0]
    offsets = points - centers[parents]
    # The first cut is across each cluster's longest axis, found by power iteration.
    axes = np.ones_like(centers) + np.arange(centers.shape[1])
    for _ in range(12):
        axes = cluster_sums(
            offsets, weights * (offsets * axes[parents]).sum(axis=1), parents, count
        )
        axes /= np.maximum(np.abs(axes).max(axis=1, keepdims=True), 1e-300)
    side = (offsets * axes[parents]).sum(axis=1) > 0
    for _ in range(10):
        cells.poll()
        labels = 2 * parents + side
        sizes = np.bincount(labels, weights, 2 * count)
        children = (
            cluster_sums(points, weights, labels, 2 * count) / np.maximum(sizes, 1e-300)[:, None]
        )
        left, right = (squared_lengths(points - children[2 * parents + half]) for half in (0, 1))
        side = right < left

    sizes = sizes.reshape(count, 2)
    before = np.bincount(parents, weights * squared_lengths(offsets), count)
    after = np.bincount(parents, weights * np.minimum(left, right), count)
    gain = models.rate(sizes, after, models.criterion)
    gain -= models.rate(sizes.sum(axis=1, keepdims=True), before, models.criterion)
    able = sizes.all(axis=1)
    if not able.any():  # the summary has no more cells; k-means moves a twin to the farthest point
        return np.vstack([centers, centers[:1]])
    # The splits that pass the test come first, then those that remove the most error.
    passed = able & (gain > 0)
    order = np.lexsort((after - before, ~passed, ~able))
    chosen = order[: min(room, able.sum(), max(passed.sum(), 1 + count // 4))]
    pairs = children.reshape(count, 2, -1)[chosen]
    return np.vstack([np.delete(centers, chosen, axis=0), *pairs])
