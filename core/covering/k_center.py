"""k-center: facilities such that the farthest point is as near as it can be."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Ints, as_count, as_points, squared_lengths
from ..base.limits import cluster_count
from ..base.partition import Partition
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError, arguments
from ..geometry.surface import Ellipsoid, check_on_ellipsoid, chord_within, distances_between
from .search import KCenterSearch
from .settings import KCenterSettings


@dataclass(frozen=True, eq=False)
class Cover(Partition):
    """The result of `kcenter`: a `Partition` whose objective is the radius.

    Attributes
    ----------
    labels : (n,) int array
        The nearest center of each point.
    centers : (k, d) array
        The fixed centers, then the new ones.
    objective : float
        The largest distance from a point to its center; geodesic meters with an ellipsoid.
    converged : bool
        True: the search makes a set number of swaps, and has no rule of convergence to miss.
    lower_bound : float
        No choice of as many centers has a smaller radius.
    start_radius : float
        The radius of Gonzalez's start, which the objective never exceeds.
    sites : int array
        For each new center, its row in the candidates, or else in the points.
    """

    lower_bound: float = 0.0
    start_radius: float = np.inf
    sites: Ints = field(default_factory=lambda: np.zeros(0, np.int64))


def kcenter(
    points: ArrayLike,
    n_clusters: int | None = None,
    *,
    max_radius: float | None = None,
    candidates: ArrayLike | None = None,
    fixed_centers: ArrayLike | None = None,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
    settings: KCenterSettings | None = None,
) -> Cover:
    """Choose centers among the points so that the largest distance to a center is small.

    The objective is the radius, maxᵢ minⱼ |xᵢ - cⱼ|. Farthest-first traversal gives a start and a
    lower bound, and a tabu search then swaps centers to cover all points within ever smaller radii.
    Give either `n_clusters` or `max_radius`.

    Parameters
    ----------
    points : (n, d) array
        Cartesian coordinates, in one unit of length.
    n_clusters : int, optional
        The number of new centers. There are fewer when more would bring no point nearer.
    max_radius : float, optional
        Find few centers that have every point within this distance, by bisection on their number.
        That number is not proven to be the least.
    candidates : (m, d) array, optional
        Choose the centers among these instead of the points.
    fixed_centers : (f, d) array, optional
        Centers that exist. They stay, and come first in the result.
    ellipsoid : Ellipsoid, optional
        The first three columns are geocentric meters, and radii are geodesic.
    seed : int
        Of the random draws. The same seed gives the same result.
    progress : callable
        Called with the finished share, from 0 to 1. It may raise `Canceled`.
    settings : KCenterSettings, optional
        The effort of the search, from `covering.settings`; by default as shipped.

    Returns
    -------
    Cover
        The labels, the centers, the radius and its lower bound.

    Raises
    ------
    InputError
        If both or neither of `n_clusters` and `max_radius` are given, if a point is beyond
        `max_radius` of every candidate and fixed center, or for more than 10,000 new centers.

    References
    ----------
    Gonzalez (1985). Clustering to minimize the maximum intercluster distance. Theoretical Computer
    Science 38, 293-306.

    Zhang, Lü, Su, Li, Fang and Ma (2020). Vertex weighting-based tabu search for p-center problem.
    IJCAI-20, 1481-1487.
    """
    array = as_points(points)
    check_on_ellipsoid(array, ellipsoid)
    sites = array if candidates is None else as_points(candidates, "candidates", array.shape[1])
    fixed = (
        array[:0]
        if fixed_centers is None
        else as_points(fixed_centers, "fixed_centers", array.shape[1])
    )
    if (n_clusters is None) == (max_radius is None) or not (max_radius is None or max_radius > 0):
        raise InputError(
            "Give either {n_clusters} or a positive {max_radius}.",
            **arguments("n_clusters", "max_radius"),
        )
    watch = Watch(progress)
    rng = np.random.default_rng(as_count(seed, "seed", least=0))
    search = KCenterSearch(
        array, sites, fixed, settings=settings or KCenterSettings(), rng=rng, watch=watch
    )
    if max_radius is None:
        count = cluster_count(n_clusters, len(sites))
        start, witnesses = search.gonzalez(count, 0.0)
        chosen = start.copy()
    else:
        chosen = search.fewest(chord_within(max_radius, ellipsoid), max_radius, part(watch, 0, 0.6))
        start, witnesses = search.gonzalez(len(chosen), 0.0)
    chosen = search.improve(chosen, 0.0, 1.0, part(watch, watch.share, 1))

    def measured(chosen: Ints) -> tuple[float, Ints, Ints]:
        watch.poll()
        labels = search.serve(chosen)[1]
        used = np.unique(labels[labels >= len(fixed)])
        chosen = chosen[used - len(fixed)]
        labels = np.where(labels < len(fixed), labels, len(fixed) + used.searchsorted(labels))
        centers = np.vstack([fixed, sites[chosen]])
        chords = squared_lengths(array - centers[labels])
        far = np.flatnonzero(chords >= 0.95 * chords.max())
        return (
            float(distances_between(array[far], centers[labels[far]], ellipsoid).max()),
            labels,
            chosen,
        )

    first = measured(start)
    radius, labels, chosen = min(measured(chosen), first, key=lambda result: result[0])
    bound = min(search.lower_bound(witnesses, len(start)), radius)
    centers = np.vstack([fixed, sites[chosen]])
    return Cover(labels, centers, radius, lower_bound=bound, start_radius=first[0], sites=chosen)
