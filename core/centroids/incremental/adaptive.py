"""The search in which each cluster has a Mahalanobis distance of its own.

Cluster j measures det(Σⱼ)^(1/d) (x - cⱼ)ᵀ Σⱼ⁻¹ (x - cⱼ), as in Gustafson and Kessel (1979). The
factor fixes the volume, so a cluster cannot win points by swelling. Such a distance is linear in
the products of (1, x), so one matrix product gives all distances, and sums of the same products
give all means and covariances.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.partition import Partition, cluster_sums, largest_first
from ...base.progress import Progress
from ...kernels.formulas import silhouette_sum
from ...kernels.threads import spans
from ..lloyd import Fit
from ..seeding import draw
from ..validity import Validity, summarize
from .euclidean import EuclideanSearch

MAX_DIMENSIONS = 20
MAX_ELONGATION = 20  # longest axis over shortest; without it any two points would cost nothing
SAMPLE = 6000


@dataclass(frozen=True, eq=False)
class Ellipses:
    """Clusters with their (k, d, d) metrics, and the round clusters of the same k."""

    centers: Floats
    metrics: Floats
    weights: Floats
    errors: Floats
    round_fit: Fit
    converged: bool = True

    @property
    def objective(self) -> float:
        return float(self.errors.sum())


class AdaptiveSearch:
    """Searches on a sample, from the round solution and from the previous ellipses."""

    def __init__(self, plain: EuclideanSearch) -> None:
        self.plain, self.cloud = plain, plain.cloud
        self.all = (self.cloud.columns.T, self.cloud.weights)
        stride = 1 + len(self.cloud.weights) // SAMPLE
        self.sample = (self.all[0][::stride], self.all[1][::stride])
        self.pairs = np.triu_indices(len(self.cloud.columns) + 1)
        frame = self.cloud.frame
        self.earth_center = (
            frame.enter(np.zeros((1, len(frame.origin)))) if frame.ellipsoid else None
        )
        self.total = self.begin(self.cloud.tree.moments[:1, 2:]).objective

    def begin(self, centers: Floats) -> Ellipses:
        return self._iterate(self.all, self._round(self.plain.begin(centers)), 1e-4)

    def grow(self, fit: Ellipses) -> Ellipses:
        start = self._round(self.plain.grow(fit.round_fit))
        rng = np.random.default_rng([self.plain.seed, len(start.centers), 2])
        starts = [start, self._add(fit, start.round_fit, rng)]
        best = self._best([self._iterate(self.sample, one, 1e-4) for one in starts], start)
        return self._best([self._iterate(self.all, best, 0, 1)], start)

    def finish(self, fit: Ellipses, progress: Progress) -> Ellipses:
        count = len(fit.centers)
        rivals = [fit]
        if self.plain.refined and count > 1:
            rng = np.random.default_rng([self.plain.seed, count, 3])
            best = self._iterate(self.sample, fit, 1e-5)
            trials = 20 + min(count, 40)
            for trial in range(trials):
                progress(trial / trials)
                keep = np.arange(len(best.centers)) != rng.integers(len(best.centers))
                fewer = replace(best, centers=best.centers[keep], metrics=best.metrics[keep])
                moved = self._iterate(self.sample, self._add(fewer, fit.round_fit, rng), 1e-4)
                if len(moved.centers) == count and moved.objective < best.objective:
                    best = moved
            rivals.append(self._iterate(self.all, best, 1e-4))
        final = self._iterate(self.all, self._best(rivals, fit), 1e-9)
        return final if len(final.centers) == count else fit

    def partition(self, fit: Ellipses) -> Partition:
        labels = self.cloud.given_order(
            self._labels(self.all[0], fit), lambda points: self._labels(points, fit)
        )
        labels, order = largest_first(labels, len(fit.centers))
        centers = self.cloud.frame.leave(fit.centers[order])
        return Partition(labels, centers, fit.objective, fit.converged)

    def validity(self, fit: Ellipses) -> Validity:
        if len(fit.centers) == 1:
            return Validity(1, fit.objective)
        variances = fit.errors / fit.weights
        sums = np.zeros(2)
        for _, _, distances in self._distances(self.all[0], fit):
            own = (np.arange(len(distances)), distances.argmin(axis=1))
            inside = np.maximum(distances[own], 0)
            distances[own] = np.inf
            sums[0] += silhouette_sum(
                inside + variances[own[1]], (distances + variances).min(axis=1)
            )
            sums[1] += silhouette_sum(inside, distances.min(axis=1))
        gaps = np.vstack([block for _, _, block in self._distances(fit.centers, fit)])
        count = len(self.all[1])
        return summarize(
            variances, [(gaps + gaps.T) / 2], sums / count, fit.objective, self.total, count
        )

    def _best(self, fits: list[Ellipses], fallback: Ellipses) -> Ellipses:
        """The best of the fits that lost no cluster."""
        whole = [fit for fit in fits if len(fit.centers) == len(fallback.centers)]
        return min(whole, key=lambda fit: fit.objective, default=fallback)

    def _round(self, fit: Fit) -> Ellipses:
        metrics = np.tile(np.eye(fit.centers.shape[1]), (len(fit.centers), 1, 1))
        return Ellipses(fit.centers, metrics, fit.totals[:, 0], fit.totals[:, 1], fit)

    def _add(self, fit: Ellipses, round_fit: Fit, rng: np.random.Generator) -> Ellipses:
        """One more cluster, round at first, at the best of a few drawn points."""
        points, weights = self.sample
        least = np.concatenate([block.min(axis=1) for _, _, block in self._distances(points, fit)])
        candidates = points[draw(weights * np.maximum(least, 0), 8, rng)]
        gains = [
            weights @ np.maximum(least - ((points - one) ** 2).sum(axis=1), 0) for one in candidates
        ]
        centers = np.vstack([fit.centers, candidates[np.argmax(gains)]])
        metrics = np.concatenate([fit.metrics, np.eye(points.shape[1])[None]])
        return Ellipses(centers, metrics, fit.weights, fit.errors, round_fit)

    def _iterate(
        self, data: tuple[Floats, Floats], fit: Ellipses, tolerance: float, limit: int = 200
    ) -> Ellipses:
        points, weights = data
        previous = np.inf
        for _ in range(limit):
            sums = np.zeros((len(fit.centers), len(self.pairs[0])))
            for span, products, distances in self._distances(points, fit):
                sums += cluster_sums(products, weights[span], distances.argmin(axis=1), len(sums))
            fit = self._from_sums(sums[sums[:, 0] > 0], fit.round_fit)
            if fit.objective >= previous * (1 - tolerance):
                return fit
            previous = fit.objective
        return replace(fit, converged=False)

    def _from_sums(self, sums: Floats, round_fit: Fit) -> Ellipses:
        size = len(self.cloud.columns) + 1
        moments = np.empty((len(sums), size, size))
        moments[:, self.pairs[0], self.pairs[1]] = moments[:, self.pairs[1], self.pairs[0]] = sums
        weights = sums[:, 0]
        centers = moments[:, 0, 1:] / weights[:, None]
        spread = (
            moments[:, 1:, 1:] / weights[:, None, None] - centers[:, :, None] * centers[:, None]
        )
        if self.earth_center is None:
            metrics = _unit_metrics(spread)
        else:  # the shape lies in the tangent plane; the vertical is only the Earth's curvature
            up = (centers - self.earth_center) * (np.arange(size - 1) < 3)
            up /= np.maximum(np.linalg.norm(up, axis=1, keepdims=True), 1e-300)
            vertical = up[:, :, None] * up[:, None]
            tangent = np.linalg.eigh(vertical)[1][:, :, :-1]
            flat = _unit_metrics(tangent.transpose(0, 2, 1) @ spread @ tangent)
            metrics = tangent @ flat @ tangent.transpose(0, 2, 1) + vertical
        errors = weights * np.maximum((metrics * spread).sum(axis=(1, 2)), 0)
        return Ellipses(centers, metrics, weights, errors, round_fit)

    def _labels(self, points: Floats, fit: Ellipses) -> Ints:
        return np.concatenate(
            [block.argmin(axis=1) for _, _, block in self._distances(points, fit)]
        )

    def _distances(self, points: Floats, fit: Ellipses) -> Iterator[tuple[slice, Floats, Floats]]:
        """For each block of points: its rows, its products, and its (rows, k) distances."""
        count, size = fit.centers.shape
        shift = np.concatenate(
            [-fit.centers[:, :, None], np.tile(np.eye(size), (count, 1, 1))], axis=2
        )
        first, second = self.pairs
        forms = (shift.transpose(0, 2, 1) @ fit.metrics @ shift)[:, first, second]
        factors = (forms * np.where(first == second, 1, 2)).T
        for span in spans(len(points), 1 + 250_000 // max(factors.shape)):
            self.cloud.poll()
            columns = np.vstack([np.ones(span.stop - span.start), points[span].T])
            products = (columns[first] * columns[second]).T
            yield span, products, products @ factors


def _unit_metrics(covariances: Floats) -> Floats:
    """The inverses, scaled to determinant 1 and at most `MAX_ELONGATION` long."""
    values, vectors = np.linalg.eigh(covariances)
    values = np.maximum(values, np.maximum(values[:, -1:] / MAX_ELONGATION**2, 1e-300))
    values /= np.exp(np.log(values).mean(axis=1, keepdims=True))
    return (vectors / values[:, None]) @ vectors.transpose(0, 2, 1)
