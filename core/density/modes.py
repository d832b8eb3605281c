"""Mean-shift clusters (Grillenzoni 2014, eq. 4): the points that climb to the same peak.

The density stays as it is while the points move, so points that meet go on as one.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, as_count, as_points, as_weights, dot, squared_lengths
from ..base.limits import check_dimensions
from ..base.partition import Partition, largest_first
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError, arguments
from ..geometry.lattice import lattice_cells
from ..geometry.surface import Ellipsoid, check_on_ellipsoid, distances_between
from .fields import make_field
from .measures import masses_at
from .reference import automatic_bandwidth
from .ridges import MAX_DIMENSIONS
from .scaling import in_bandwidths
from .steps import embed, in_batches, look_around

AT_REST = 2e-4  # bandwidths
CREEPING, STRIDE = 0.05, 1.9  # such short steps follow the same path if stretched by less than 2
SAME_PATH = 0.03
FEW_PATHS = 100  # are not worth joining
SAME_MODE = 0.4


def mean_shift(
    points: ArrayLike,
    *,
    bandwidth: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    min_size: int = 1,
    max_iterations: int = 2000,
    ellipsoid: Ellipsoid | None = None,
    progress: Progress = silent,
) -> Partition:
    """Cluster points by the modes of their weighted Gaussian kernel density.

    Each point repeats x ← Σ wᵢ Kᵢ xᵢ / Σ wᵢ Kᵢ, for Kᵢ = exp(-|xᵢ - x|² / 2β²), until it comes to
    rest (eq. 4). Points that end within 0.4 bandwidths of each other are one cluster.

    Parameters
    ----------
    points : array_like of shape (n, d)
        Cartesian coordinates, with at most 4 axes.
    bandwidth : float or array_like, optional
        The kernel's standard deviation β, in the unit of the points: one, or one for each axis.
        By default it is chosen by the rule "auto" of `choose_bandwidth`.
    weights : array_like of shape (n,), optional
        Not negative; 1 by default.
    min_size : int
        The points of a cluster with fewer get the label -1.
    max_iterations : int
        The most steps of a point. If one still moves then, `converged` is False.
    ellipsoid : Ellipsoid, optional
        If given, the first three columns are geocentric and count as two axes, east and north.
        Lengths are then meters on the ground.
    progress : callable, optional
        Takes the finished share, from 0 to 1. It may raise `Canceled`.

    Returns
    -------
    Partition
        The centers are the modes, that of the largest cluster first. The objective is the weighted
        sum of squared distances to them.

    Raises
    ------
    InputError
        If no cluster has `min_size` points, or for a bandwidth that `kernel_density` refuses.

    References
    ----------
    Grillenzoni (2014). Detection of tectonic faults by spatial clustering of earthquake
    hypocenters. Spatial Statistics.
    """
    array = as_points(points)
    mass = as_weights(weights, len(array))
    check_on_ellipsoid(array, ellipsoid)
    check_dimensions(array.shape[1] - (ellipsoid is not None), MAX_DIMENSIONS)
    min_size, limit = as_count(min_size, "min_size"), as_count(max_iterations, "max_iterations")
    if bandwidth is None:
        bandwidth = automatic_bandwidth(array, mass, ellipsoid, part(progress, 0, 0))
    ground = in_bandwidths(array, bandwidth, ellipsoid)
    places = ground.enter(array)
    field, watch = make_field(places, mass, order=1), Watch(progress)

    def advance(rows: Ints) -> Ints:
        watch.poll()
        here = places.take(rows, axis=0)
        bases = ground.bases(here)
        steps = embed(look_around(field, here, bases, 1).shift, bases)
        squares = squared_lengths(steps)
        strides = np.where((squares < CREEPING**2) & (squares > AT_REST**2), STRIDE, 1.0)
        places[rows] = ground.to_surface(here + strides[:, None] * steps)
        return rows[squares > AT_REST**2]

    # Paths that meet go on as one, so the work shrinks quickly.
    leader, moving = np.arange(len(places)), np.arange(len(places))
    for iteration in range(limit):
        if iteration % 3 == 0 and len(moving) > FEW_PATHS:
            cells, first = lattice_cells(places[moving], SAME_PATH)
            leader[moving] = moving[first][cells]
            moving = moving[first]
        moving = np.concatenate(in_batches(field, advance, moving))
        watch(1 - np.log1p(len(moving)) / np.log1p(len(places)))
        if not len(moving):
            break
    while (leader[leader] != leader).any():
        leader = leader[leader]

    ends, labels = np.unique(leader, return_inverse=True)
    heights = masses_at(field, places[ends], part(watch, 0, 0))
    modes, labels = _merged(places[ends], heights, labels)
    labels, order = largest_first(labels, len(modes))
    sizes = np.bincount(labels)
    if sizes[0] < min_size:
        raise InputError(
            "The largest cluster has {count} points, but {min_size} is {least}. Lower that, or "
            "raise {bandwidth}.",
            count=sizes[0],
            least=min_size,
            **arguments("min_size", "bandwidth"),
        )
    centers = ground.leave(modes[order[sizes >= min_size]])
    kept = labels < len(centers)
    objective = dot(
        mass[kept], distances_between(array[kept], centers[labels[kept]], ellipsoid) ** 2
    )
    return Partition(np.where(kept, labels, -1), centers, objective, not len(moving))


def _merged(ends: Floats, heights: Floats, labels: Ints) -> tuple[Floats, Ints]:
    """Ends that are close together are one mode, at the highest of them."""
    first, second = cKDTree(ends).query_pairs(SAME_MODE, output_type="ndarray").T
    graph = coo_matrix((np.ones(len(first)), (first, second)), (len(ends),) * 2)
    groups = connected_components(graph, directed=False)[1]
    order = np.lexsort((-heights, groups))
    modes = ends[order[np.unique(groups[order], return_index=True)[1]]]
    # A point of weight 0 with no density around it has not moved, and is no mode.
    real = np.bincount(groups, heights) > 0
    return modes[real], cKDTree(modes[real]).query(modes)[1][groups][labels]
