"""The partitions for k = 1, 2, ... and the choice among them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...base.arrays import as_count, as_points, as_weights, check_choice
from ...base.limits import check_dimensions
from ...base.partition import Partition
from ...base.progress import Progress, part, silent
from ...errors import InputError
from ...geometry.frame import centered_frame, whitened_frame
from ...geometry.surface import Ellipsoid, check_on_ellipsoid
from ..lloyd import WIDE, tree_cloud
from ..settings import LONG_PATH, ChoiceSettings, RefinementSettings
from ..validity import Validity
from .adaptive import AdaptiveSearch
from .candidates import Candidates, as_good, best_row, scores_among
from .ellipses import MAX_DIMENSIONS
from .euclidean import EuclideanSearch
from .placement import by_direct, by_global_kmeans

DISTANCES = ("euclidean", "mahalanobis", "per_cluster")
PLACEMENTS = ("direct", "global_kmeans")
MAX_PATH = 1000


def optimal_partitions(
    points: ArrayLike,
    max_clusters: int,
    *,
    weights: ArrayLike | None = None,
    distance: str = "euclidean",
    placement: str = "direct",
    refine: bool = True,
    stop_ratio: float = 0.0,
    start_centers: ArrayLike | None = None,
    quick: bool | None = None,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
    settings: RefinementSettings | None = None,
) -> Partitions:
    """Find near-optimal partitions of the points for every k up to `max_clusters`.

    Each minimizes F = Σ wᵢ d(xᵢ, nearest center) for a squared distance d. It comes from the one
    before by adding a center where that lowers F most, and running k-means (Algorithm 1 of
    Scitovski and Scitovski, whose equations are named below).

    Parameters
    ----------
    points : (n, d) array
        Cartesian coordinates, in one unit of length.
    max_clusters : int
        Up to 1,000. There are fewer partitions when there are fewer distinct points.
    weights : (n,) array, optional
        Not negative; 1 by default. A point of weight 0 gets a label, but pulls no center.
    distance : {"euclidean", "mahalanobis", "per_cluster"}
        Mahalanobis uses the weighted covariance of all points. Per cluster, each has its own,
        scaled to the determinant 1; that takes at most 20 columns.
    placement : {"direct", "global_kmeans"}
        The new center is sought by DIRECT in the points' box (eq. 9), or among the points (eq. 12).
    refine : bool
        Escape local optima by adding and removing centers. False gives the paper's algorithm.
    stop_ratio : float
        Stop at the first k with (Fₖ₋₁ - Fₖ) / F₁ below this (eq. 10); with 0, never.
    start_centers : (m, d) array, optional
        Begin with these centers, so at k = m.
    quick : bool, optional
        With `refine`: draw each new center, and refine only the partitions that are asked for. That
        suits a k which is known; by default it is done for more than 60 clusters or 15 columns.
    ellipsoid : Ellipsoid, optional
        The first three columns are geocentric meters, and centers lie on this surface.
    seed : int
        Of the random draws. The same seed gives the same result.
    progress : callable
        Called with the finished share, from 0 to 1. It may raise `Canceled`.
    settings : RefinementSettings, optional
        The effort of the last refinement and of the per-cluster search, and the thresholds of the
        choice, from `centroids.settings`; by default as shipped.

    Returns
    -------
    Partitions
        Its `partition(k)` gives one of them, and `choose()` the one with the best indexes.

    Raises
    ------
    InputError
        If there are more starting centers than `max_clusters`.

    References
    ----------
    Scitovski and Scitovski (2013). A fast partitioning algorithm and its application to earthquake
    investigation.

    Fritzke (2020). Breathing k-means. arXiv:2006.15666.
    """
    array = as_points(points)
    mass = as_weights(weights, len(array))
    max_clusters = as_count(max_clusters, "max_clusters", most=MAX_PATH)
    check_choice(distance, "distance", DISTANCES)
    check_choice(placement, "placement", PLACEMENTS)
    check_on_ellipsoid(array, ellipsoid)
    if distance == "per_cluster":
        check_dimensions(array.shape[1], MAX_DIMENSIONS)
    start = (
        None if start_centers is None else as_points(start_centers, "start_centers", array.shape[1])
    )
    if start is not None and len(start) > max_clusters:
        raise InputError(
            "{name} has {count} points, but at most {most} clusters are wanted.",
            name="start_centers",
            count=len(start),
            most=max_clusters,
        )

    frame = (whitened_frame if distance == "mahalanobis" else centered_frame)(
        array, mass, ellipsoid
    )
    work = max_clusters * (1e-7 * len(array) + 6e-7 * max_clusters * min(len(array), 2000))
    cloud = tree_cloud(array, mass, frame, work, part(progress, 0, 0.1))
    place = by_direct if placement == "direct" else by_global_kmeans
    quick = max_clusters > LONG_PATH or array.shape[1] >= WIDE if quick is None else quick
    seed = as_count(seed, "seed", least=0)
    settings = settings or RefinementSettings()
    plain = EuclideanSearch(cloud, place, refine, seed, settings, quick)
    search: Any = AdaptiveSearch(plain) if distance == "per_cluster" else plain

    watch, last = cloud.watched(progress), cloud.most_clusters(max_clusters)
    fit = search.begin(cloud.tree.moments[:1, 2:])
    first_objective = fit.objective
    if start is not None:
        fit = search.begin(frame.enter(start)[:last])
    fits, rows = [fit], [search.validity(fit)]
    while len(fit.centers) < last:
        watch(0.1 + 0.9 * len(fit.centers) / last)
        fit = search.grow(fit)
        fits.append(fit)
        rows.append(search.validity(fit))
        if stop_ratio > 0 and fits[-2].objective - fit.objective < stop_ratio * first_objective:
            break
    return Partitions(tuple(rows), tuple(fits), search, settings.choice)


@dataclass(frozen=True, eq=False)
class Choice:
    """The result of `Partitions.choose`: a partition and the evidence for its k.

    Attributes
    ----------
    partition : Partition
        The chosen one, refined.
    validity : tuple of Validity
        A row for each k, with the refined figures where a k was refined.
    scores : tuple of float
        Of each row, from 0 (the worst) to 1 (the best); NaN where a k was no candidate.
    runners_up : tuple of Partition
        Those of the next best k as they were scored, if any were asked for.
    clustered : bool or None
        Whether any k is denser than the clusters that are cut from even scatter. This and the
        following are only judged when k is chosen.
    at_edge : {"", "lower", "upper"}
        The end of the range of k beyond which a better one may lie.
    as_good : tuple of int
        Other k whose scores are about as good, so that another seed or sample may choose them.
    passed_over : int or None
        The k that would have won, but for the sizes of its clusters.
    n_small : int
        The chosen clusters that are small, as `Partitions.choose` defines it.
    """

    partition: Partition
    validity: tuple[Validity, ...]
    scores: tuple[float, ...]
    runners_up: tuple[Partition, ...] = ()
    clustered: bool | None = None
    at_edge: str = ""
    as_good: tuple[int, ...] = ()
    passed_over: int | None = None
    n_small: int = 0

    @property
    def ranking(self) -> list[int]:
        """The candidates for k, best score first; of equal ones, the smaller k."""
        pairs = [(-score, row.k) for score, row in zip(self.scores, self.validity) if score >= 0]
        return [k for _, k in sorted(pairs)]


@dataclass(frozen=True, eq=False)
class Partitions:
    """The result of `optimal_partitions`: a partition for each k, refined when it is asked for.

    Attributes
    ----------
    validity : tuple of Validity
        The objective and the indexes of each k, in rising order, before the last refinement.
    """

    validity: tuple[Validity, ...]
    _fits: tuple[Any, ...]
    _search: Any
    _settings: ChoiceSettings = RefinementSettings.choice

    def partition(self, k: int, *, progress: Progress = silent) -> Partition:
        """Refine and return the partition into `k` clusters. Each call refines it anew.

        Parameters
        ----------
        k : int
            One of those in `validity`.
        progress : callable
            Called with the finished share, from 0 to 1. It may raise `Canceled`.

        Returns
        -------
        Partition
            The largest cluster has label 0. The objective is in weight × length²; with one
            Mahalanobis distance, in weight.

        Raises
        ------
        InputError
            If there is no partition for this k.
        """
        return self._search.partition(self._finish(self._fits[self._row(k)], progress))

    def choose(
        self,
        index: str = "all",
        *,
        k: int | None = None,
        min_size: int | None = None,
        n_runners_up: int = 0,
        progress: Progress = silent,
    ) -> Choice:
        """Return the partition that scores best, with the scores of all k and the doubts.

        Each index is scaled from 0 at its worst candidate to 1 at its best. The best k is refined
        and scored again, until the best is one that has been refined. The candidates are the k from
        2 to half the number of distinct points whose clusters are large enough. If there is none,
        the first k is returned.

        Parameters
        ----------
        index : str
            "davies_bouldin", "silhouette", "simplified_silhouette" or "calinski_harabasz". "all"
            averages the first, the last, and the mean of the two silhouettes.
        k : int, optional
            Return the partition for this k, whatever its score and its sizes.
        min_size : int, optional
            Pass over each k that has a cluster of fewer points with a weight. By default, each k
            with three or more small clusters: those of two to five distinct points and under half
            the mean size (of any size with the per-cluster distance), and those of one. Strays,
            with under a tenth of the mean size, do not count, nor does this apply to ten places or
            fewer.
        n_runners_up : int
            The number of next best partitions to return too.
        progress : callable
            Called with the finished share, from 0 to 1. It may raise `Canceled`.

        Returns
        -------
        Choice
            The partition, a row of indexes and a score for each k, and what speaks against it.

        Raises
        ------
        InputError
            If the index is unknown, or there is no partition for `k`.
        """
        min_size = None if min_size is None else as_count(min_size, "min_size")
        n_runners_up = as_count(n_runners_up, "n_runners_up", least=0)
        search, fits, rows = self._search, list(self._fits), list(self.validity)
        search.cloud.watched(part(progress, 0, 0))
        judge = Candidates(search, rows[-1].k, self._settings, isinstance(search, AdaptiveSearch))
        in_range = np.array([row.k <= max(judge.most_clusters, rows[0].k) for row in rows])
        allowed = in_range & [k is not None or judge.large_enough(fit, min_size) for fit in fits]
        refined: set[int] = set()
        while True:  # refining changes a row's score and sizes, and so perhaps the winner
            ratings = scores_among(rows, allowed, index)
            best = best_row(ratings) if k is None else self._row(k)
            if best in refined:
                break
            done = 1 - 0.5 ** len(refined)
            fits[best] = self._finish(fits[best], part(progress, done, (1 + done) / 2))
            rows[best] = search.validity(fits[best])
            allowed[best] &= k is not None or judge.large_enough(fits[best], min_size)
            refined.add(best)
        partition = search.partition(fits[best])
        rows[best] = replace(rows[best], objective=partition.objective)
        choice = Choice(partition, tuple(rows), tuple(map(float, ratings)))
        others = [self._row(other) for other in choice.ranking if other != rows[best].k]
        runners_up = tuple(search.partition(fits[row]) for row in others[:n_runners_up])
        if k is not None:
            return replace(choice, runners_up=runners_up)
        unbounded = best_row(scores_among(rows, in_range, index))
        dense = judge.beats_even(fits[best])
        return replace(
            choice,
            runners_up=runners_up,
            clustered=dense or judge.any_beats_even(fits),
            at_edge=judge.edge(rows[best].k, rows[0].k, rows[-1].k, dense),
            as_good=as_good(rows, ratings, index, self._settings),
            passed_over=None if allowed[unbounded] else rows[unbounded].k,
            n_small=judge.count_small(fits[best]),
        )

    def _row(self, k: int) -> int:
        first, last = self.validity[0].k, self.validity[-1].k
        if not first <= as_count(k, "k") <= last:
            raise InputError(
                "There are partitions into {first} to {last} clusters, but none into {k}.",
                first=first,
                last=last,
                k=k,
            )
        return k - first

    def _finish(self, fit: Any, progress: Progress) -> Any:
        return self._search.finish(fit, self._search.cloud.watched(progress))
