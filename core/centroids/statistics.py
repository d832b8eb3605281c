"""Figures that describe the clusters of any labelling."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..base.partition import Partition, cluster_sums, members
from ..errors import InputError
from ..geometry.surface import Ellipsoid, Surface, distances_between


@dataclass(frozen=True, eq=False)
class ClusterStatistics:
    """One value per cluster. `spread` is the weighted root mean square distance to the center."""

    size: Ints
    weight: Floats
    max_weight: Floats
    spread: Floats
    mean_distance: Floats
    max_distance: Floats


def cluster_statistics(
    labels: Ints, n_clusters: int, weights: Floats, distances: Floats
) -> ClusterStatistics:
    """Statistics from each point's weight and distance to its center; NaN in an empty cluster."""
    groups = members(labels, n_clusters)

    def largest(values: Floats) -> Floats:
        return np.array([values[rows].max() if len(rows) else np.nan for rows in groups])

    mean, square = cluster_means(
        np.column_stack([distances, distances**2]), weights, labels, n_clusters
    ).T
    sizes = np.bincount(labels, minlength=n_clusters)
    totals = np.bincount(labels, weights, n_clusters)
    return ClusterStatistics(
        sizes, totals, largest(weights), np.sqrt(square), mean, largest(distances)
    )


def cluster_means(values: Floats, weights: Floats, labels: Ints, n_clusters: int) -> Floats:
    """The (k, d) weighted means; plain ones in a cluster without weight, NaN in an empty one."""
    weights = np.where(np.bincount(labels, weights, n_clusters)[labels] > 0, weights, 1)
    totals = np.bincount(labels, weights, n_clusters)
    return (
        cluster_sums(values, weights, labels, n_clusters)
        / np.where(totals, totals, np.nan)[:, None]
    )


def standardized_profile(
    values: Floats, weights: Floats, labels: Ints, n_clusters: int
) -> tuple[Floats, Floats]:
    """The (k, d) means in standard deviations from the mean of all, and R² for each column.

    R² is the share of a column's weighted variance that lies between the clusters. Both are NaN
    for a constant column.
    """
    weights = weights if weights.any() else np.ones(len(values))
    offsets = values - np.average(values, axis=0, weights=weights)
    spreads = np.sqrt(np.average(offsets**2, axis=0, weights=weights))
    varies = spreads > 1e-12 * np.abs(values).max(axis=0)
    means = cluster_means(offsets, weights, labels, n_clusters) / np.where(varies, spreads, np.nan)
    return means, np.average(means[labels] ** 2, axis=0, weights=weights)


def partition_by_means(
    points: Floats, weights: Floats, labels: Ints, ellipsoid: Ellipsoid | None
) -> Partition:
    """Given labels, from 0 and without gaps, as a partition around the weighted means."""
    centers = cluster_means(points, weights, labels, labels.max() + 1)
    centers = ellipsoid.lift(centers) if ellipsoid else centers
    objective = weights @ distances_between(points, centers[labels], ellipsoid) ** 2
    return Partition(labels, centers, float(objective))


def concentration(values: ArrayLike, *, top: int = 3) -> tuple[float, float]:
    """Measure how much of a total is held by a few of its parts.

    Parameters
    ----------
    values : (n,) array
        Amounts that are not negative, in any unit. Missing ones (NaN) are left out.
    top : int
        The k of the concentration ratio.

    Returns
    -------
    ratio : float
        CRₖ, the share of the `top` largest values in the total.
    hhi : float
        The Herfindahl-Hirschman index Σ sᵢ² of the shares sᵢ, from 1 / n for equal values to 1.
        Both are NaN when no value is positive.

    Raises
    ------
    InputError
        If a value is negative.

    References
    ----------
    Hendrikson (2004). X-means: clusteren met een onbekend aantal clusters. Vrije Universiteit
    Amsterdam. Section 2.
    """
    array = np.asarray(values, dtype=np.float64)
    array = array[~np.isnan(array)]
    if (array < 0).any():
        raise InputError(
            "{name} must be finite and not negative, but {count} are not.",
            name="values",
            count=int((array < 0).sum()),
        )
    if not array.any():
        return np.nan, np.nan
    shares = np.sort(array / array.sum())[::-1]
    return float(shares[:top].sum()), float(shares @ shares)


def nearest_positions(surface: Surface, positions: Floats, places: Floats) -> tuple[Ints, Floats]:
    """For each position, the index of the nearest of `places` and the distance to it."""
    # The shortest chord need not be the shortest geodesic, so a few are measured.
    ranks = list(range(1, min(4, len(places)) + 1))
    options = cKDTree(surface.points(places)).query(surface.points(positions), ranks)[1]
    distances = np.column_stack(
        [surface.distances(positions, places[column]) for column in options.T]
    )
    best = (np.arange(len(positions)), distances.argmin(axis=1))
    return options[best], distances[best]
