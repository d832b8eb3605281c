"""Indexes that say how compact and separated a partition is, and the choice of k from them.

All use squared distances, as Scitovski and Scitovski do (eq. 14-17), so they differ from the
indexes of the same names in scikit-learn. The mean squared distance from a point to a cluster is
its squared distance to the cluster's mean plus the cluster's variance, which makes the exact
silhouette cost O(nk).
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial.distance import cdist

from ..base.arrays import (
    Floats,
    Ints,
    as_points,
    as_weights,
    check_choice,
    check_one_each,
    squared_lengths,
)
from ..base.partition import MAX_CLUSTERS, cluster_sums
from ..base.progress import Progress, silent
from ..errors import InputError
from ..geometry.frame import centered_frame
from ..geometry.kdtree import batches
from ..kernels.threads import parallel, spans
from .lloyd import TreeCloud, tree_cloud

INDEXES = ("all", "davies_bouldin", "silhouette", "simplified_silhouette", "calinski_harabasz")


@dataclass(frozen=True)
class Validity:
    """The validity indexes of one partition, from squared distances. They are NaN for one cluster.

    Attributes
    ----------
    k : int
        The number of clusters.
    objective : float
        W, the weighted sum of the squared distances to the centers.
    davies_bouldin : float
        The mean over the clusters i of maxⱼ (Vᵢ + Vⱼ) / |cᵢ - cⱼ|², with the variances V. Lower is
        better; for the other three, higher is.
    silhouette : float
        The plain mean over the points of (b - a) / max(a, b), from -1 to 1. a is the mean squared
        distance to the point's own cluster, and b the least such distance to another.
    simplified_silhouette : float
        The same, with the squared distances to the centers.
    calinski_harabasz : float
        (T - W) (n - k) / (W (k - 1)), where T is the objective of one cluster.
    """

    k: int
    objective: float
    davies_bouldin: float = np.nan
    silhouette: float = np.nan
    simplified_silhouette: float = np.nan
    calinski_harabasz: float = np.nan


def validity_indexes(
    points: ArrayLike,
    labels: ArrayLike,
    *,
    weights: ArrayLike | None = None,
    progress: Progress = silent,
) -> Validity:
    """Measure how compact and how separated the clusters of any labelling are.

    The centers are the weighted means. All distances are squared, so Davies-Bouldin and the
    silhouette differ from scikit-learn's. The silhouette is exact, and costs O(nk).

    Parameters
    ----------
    points : (n, d) array
        Cartesian coordinates, in one unit of length.
    labels : (n,) array
        The cluster of each point. Every distinct value is a cluster, -1 too.
    weights : (n,) array, optional
        Not negative; 1 by default. Points of weight 0 are left out.
    progress : callable
        Called with the finished share, from 0 to 1. It may raise `Canceled`.

    Returns
    -------
    Validity
        The four indexes, which it defines, and the sum of squares.

    Raises
    ------
    InputError
        Unless there is one label for each point, or for more than 10,000 clusters.

    References
    ----------
    Scitovski and Scitovski (2013). A fast partitioning algorithm and its application to earthquake
    investigation. Equations 14 to 17.
    """
    array = as_points(points)
    mass = as_weights(weights, len(array))
    check_one_each(labels, "labels", len(array))
    names, codes = np.unique(np.asarray(labels)[mass > 0], return_inverse=True)
    if len(names) > MAX_CLUSTERS:
        raise InputError(
            "There are {count} clusters, but the limit is {most}.",
            count=len(names),
            most=MAX_CLUSTERS,
        )
    cloud = tree_cloud(array, mass, centered_frame(array, mass), 1e-7 * len(array), progress)
    codes = codes.astype(np.int64)[cloud.tree.order]
    sizes = np.bincount(codes, cloud.weights)
    means = cluster_sums(cloud.columns.T, cloud.weights, codes, len(names)) / sizes[:, None]
    scatter = np.bincount(codes, cloud.weights * squared_lengths(cloud.columns.T - means[codes]))
    return euclidean_validity(cloud, codes, means, scatter / sizes, float(scatter.sum()))


def euclidean_validity(
    cloud: TreeCloud, labels: Ints, means: Floats, variances: Floats, within: float
) -> Validity:
    """The indexes from labels in the order of the tree; `within` is the sum of squares."""
    if len(means) == 1:
        return Validity(1, within)
    tree = cloud.tree
    nodes = tree.nodes_of_size(int(np.clip(30 * len(labels) // len(means), 256, 4096)))
    links, boxes = tree.links[nodes], tree.boxes[nodes]

    def task(span: slice) -> Floats:
        cloud.poll()
        return cloud.kernels.silhouette_sums(
            tree.columns, labels, means, variances, links[span], boxes[span]
        )

    size = min(125_000, 1 + 100_000_000 // means.size)
    sums = np.sum(parallel(task, batches(links[:, 1] - links[:, 0], size)), axis=0)
    gaps = (cdist(means[span], means, "sqeuclidean") for span in spans(len(means), 200))
    return summarize(variances, gaps, sums / len(labels), within, tree.moments[0, 1], len(labels))


def summarize(
    variances: Floats,
    gaps: Iterable[Floats],
    silhouettes: Floats,
    within: float,
    total: float,
    count: int,
) -> Validity:
    """The indexes from each cluster's variance and, in blocks, the means' squared distances."""
    k = len(variances)
    with np.errstate(divide="ignore", invalid="ignore"):
        worst: list[float] = []
        for block in gaps:
            own = len(worst) + np.arange(len(block))
            ratios = (variances[own, None] + variances) / block
            ratios[own - own[0], own] = -np.inf
            worst += ratios.max(axis=1).tolist()
        ratio = np.float64(total - within) * (count - k) / (within * (k - 1))
    exact, simplified = silhouettes.tolist()
    return Validity(k, within, float(np.mean(worst)), exact, simplified, float(ratio))


def scores(rows: Sequence[Validity], index: str = "all") -> Floats:
    """How well each row does by `index`, from 0 (the worst row) to 1 (the best); NaN for k = 1.

    "all" is the mean over three voices: Davies-Bouldin, the two silhouettes together (they nearly
    always agree) and Calinski-Harabasz.
    """
    check_choice(index, "index", INDEXES)
    if index == "all":
        each = [scores(rows, name) for name in INDEXES[1:]]
        return np.average(each, axis=0, weights=[1, 0.5, 0.5, 1])
    values = np.array([getattr(row, index) for row in rows])
    values = -values if index == "davies_bouldin" else values
    finite = values[np.isfinite(values)]
    low, high = (finite.min(), finite.max()) if len(finite) else (0, 0)
    scaled = np.clip((values - low) / (high - low), 0, 1) if high > low else np.ones(len(rows))
    return np.where([row.k > 1 for row in rows], np.nan_to_num(scaled), np.nan)
