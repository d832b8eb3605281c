"""Facilities that need not reach everyone: the most weight, or a share of it, within a radius."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..base.arrays import Ints, as_count, as_points, as_weights
from ..base.limits import cluster_count
from ..base.partition import MAX_CLUSTERS
from ..base.progress import Progress, Watch, silent
from ..errors import InputError, Length, arguments
from ..geometry.surface import Ellipsoid, check_on_ellipsoid, chord_within, distances_between
from .coverage import CoverAnnealing, CoverProblem
from .k_center import Cover
from .settings import MaxCoverSettings

TIE = 1 + 1e-12  # a point at the very radius is within it
TRIAL_EFFORT = 0.4  # of one of several searches
FIRST_SHRINK = 0.3  # the share by which a smaller radius is asked for; a third after each failure
LAST_SHRINK = 0.004  # below it, any smaller radius will do
DROPPED = 0.01  # of the centers, at once


@dataclass(frozen=True, eq=False)
class PartialCover(Cover):
    """The result of `max_cover`: a `Cover` that may leave points out.

    Attributes
    ----------
    labels : (n,) int array
        The nearest center of each point; -1 for a point that is not covered.
    centers : (k, d) array
        The fixed centers, then the new ones.
    objective : float
        The largest distance from a covered point to its center; geodesic meters with an ellipsoid.
    converged : bool
        False if the limit of rounds ended the search for the least radius while it still asked for
        steps of 1% or more.
    lower_bound, start_radius : float
        0 and infinity, since this search has neither.
    sites : int array
        For each new center, its row in the candidates, or else in the points.
    covered : float
        The weight of the covered points.
    """

    covered: float = 0.0


def max_cover(
    points: ArrayLike,
    n_clusters: int | None = None,
    *,
    radius: float | None = None,
    share: float | None = None,
    weights: ArrayLike | None = None,
    candidates: ArrayLike | None = None,
    fixed_centers: ArrayLike | None = None,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
    settings: MaxCoverSettings | None = None,
) -> PartialCover:
    """Choose centers among the points that have much of their weight within a radius.

    Give two of `n_clusters`, `radius` and `share`. The third is sought: the fewest centers, the
    least radius or the most weight. Each question is answered by maximal covering problems, in
    which simulated annealing improves a greedy cover. No answer is proven to be the best.

    Parameters
    ----------
    points : (n, d) array
        Cartesian coordinates, in one unit of length.
    n_clusters : int, optional
        The most new centers. There are fewer when more would add no weight.
    radius : float, optional
        A center covers the points up to this distance.
    share : float, optional
        Of the total weight, to be covered; above 0 and up to 1.
    weights : (n,) array, optional
        Not negative, such as population; 1 by default.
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
    settings : MaxCoverSettings, optional
        The effort of the search, from `covering.settings`; by default as shipped.

    Returns
    -------
    PartialCover
        The labels, with -1 for a point that is not covered, the centers and the covered weight.

    Raises
    ------
    InputError
        Unless exactly two of the three are given, or if all candidates together cover less than
        `share`, or nothing.

    References
    ----------
    Church and ReVelle (1974). The maximal covering location problem. Papers of the Regional Science
    Association 32, 101-118.
    """
    array = as_points(points)
    check_on_ellipsoid(array, ellipsoid)
    sites = array if candidates is None else as_points(candidates, "candidates", array.shape[1])
    fixed, gaps = array[:0], np.full(len(array), np.inf)
    if fixed_centers is not None:
        fixed = as_points(fixed_centers, "fixed_centers", array.shape[1])
        gaps = cKDTree(fixed).query(array)[0]
    valid = (radius is None or 0 < radius < np.inf) and (share is None or 0 < share <= 1)
    if [n_clusters, radius, share].count(None) != 1 or not valid:
        raise InputError(
            "Give two of these: {n_clusters}, {radius} above 0, and {share} above 0 and up to 1.",
            **arguments("n_clusters", "radius", "share"),
        )
    mass = as_weights(weights, len(array))
    rng = np.random.default_rng(as_count(seed, "seed", least=0))
    problem = CoverProblem(
        array, mass, sites, gaps, settings or MaxCoverSettings(), rng, Watch(progress)
    )
    wanted = mass.sum() * (share or 1) / TIE
    count = 0 if n_clusters is None else cluster_count(n_clusters, len(sites))
    converged = True
    if radius is None:
        chosen, converged = _least_radius(problem, count, wanted)
        chord = _needed_chord(problem, chosen, wanted) * TIE
    else:
        chord = min(chord_within(radius, ellipsoid), 1e150) * TIE
        chosen = _most_weight(problem, chord, count) if count else _fewest(problem, chord, wanted)

    if not len(chosen) + len(fixed):
        raise InputError(
            "No candidate has any weight within {length:g}. Raise {radius}.",
            length=Length(radius or 0),
            **arguments("radius"),
        )
    chosen = np.unique(chosen)
    centers = np.vstack([fixed, sites[chosen]])
    distances, labels = cKDTree(centers).query(array)
    inside = distances <= chord
    far = np.flatnonzero(inside & (distances >= 0.95 * distances[inside].max(initial=0)))
    reach = distances_between(array[far], centers[labels[far]], ellipsoid).max(initial=0)
    labels, covered = np.where(inside, labels, -1), float(mass[inside].sum())
    return PartialCover(labels, centers, float(reach), converged, sites=chosen, covered=covered)


def _most_weight(problem: CoverProblem, chord: float, count: int) -> Ints:
    search = CoverAnnealing(problem, chord)
    search.fill(count)
    problem.watch(0.3)
    search.anneal(1.0)
    search.fill(count)
    problem.watch(0.9)
    return search.polished()


def _fewest(problem: CoverProblem, chord: float, wanted: float) -> Ints:
    """A greedy cover, then ever fewer centers while the search can make up for them."""
    reachable = problem.covered(np.arange(len(problem.sites)), chord)
    if reachable < wanted:
        raise InputError(
            "All candidates together have only {found:.1%} of the weight within reach. Lower "
            "{share}, raise {radius}, or add to {candidates}.",
            found=reachable / problem.weights.sum(),
            **arguments("share", "radius", "candidates"),
        )
    search = CoverAnnealing(problem, chord)
    search.fill(MAX_CLUSTERS + 1, wanted)
    if len(search.chosen) > MAX_CLUSTERS:
        raise InputError(
            "Covering that share needs more than the limit of {most} centers. Lower {share}, or "
            "raise {radius}.",
            most=MAX_CLUSTERS,
            **arguments("share", "radius"),
        )
    best = _completed(problem, search.polished(), chord, wanted)
    while len(search.chosen) > 1:
        problem.watch(0.9 - 0.8 * (0.9 - problem.watch.share))
        for _ in range(1 + int(DROPPED * len(search.chosen))):
            search.drop()
        search.anneal(1.0, wanted if search.exact else wanted * (1 + DROPPED / 4))
        found = _completed(problem, search.polished(), chord, wanted)
        best = min(best, found, key=len)
        if search.total < wanted:
            break
    return best


def _completed(problem: CoverProblem, chosen: Ints, chord: float, wanted: float) -> Ints:
    """More sites, if a search on thinned points fell short on the points themselves."""
    while (missing := wanted - problem.covered(chosen, chord)) > 0:
        open_ = np.flatnonzero(problem.distances(chosen) > chord)
        gaps, near = cKDTree(problem.sites).query(problem.points[open_])
        near = np.unique(near[gaps <= chord])
        rest = replace(
            problem,
            points=problem.points[open_],
            weights=problem.weights[open_],
            sites=problem.sites[near],
            gaps=np.full(len(open_), np.inf),
        )
        search = CoverAnnealing(rest, chord)
        search.fill(MAX_CLUSTERS, missing)
        chosen = np.append(chosen, near[search.sites if search.chosen else [0]])
    return chosen


def _least_radius(problem: CoverProblem, count: int, wanted: float) -> tuple[Ints, bool]:
    """Ask for a smaller radius than the best centers need, and for less where that fails.

    Returns the centers, and whether the search converged: its steps fell below `LAST_SHRINK`. Any
    rounds that are left then go to the last fractions of a percent.
    """
    drawn = problem.rng.choice(
        len(problem.points), count, p=problem.weights / problem.weights.sum()
    )
    best = np.unique(cKDTree(problem.sites).query(problem.points[drawn])[1])
    chord = _needed_chord(problem, best, wanted)
    shrink = FIRST_SHRINK
    n_rounds = problem.settings.max_radius_rounds
    for index in range(n_rounds):
        if not chord:
            return best, True
        problem.watch(index / n_rounds)
        last = shrink < LAST_SHRINK
        search = CoverAnnealing(problem, chord * (1 - 1e-9 if last else 1 - shrink))
        search.take(best)
        search.fill(count)
        search.anneal(1.0 if last else TRIAL_EFFORT, wanted)
        found = search.polished()
        needed = _needed_chord(problem, found, wanted)
        if needed >= chord and last:
            return best, True
        if needed > search.chord:
            shrink /= 3
        if needed < chord:
            best, chord = found, needed
    return best, shrink < LAST_SHRINK or not chord


def _needed_chord(problem: CoverProblem, chosen: Ints, wanted: float) -> float:
    distances = problem.distances(chosen)
    order = np.argsort(distances, kind="stable")
    last = np.cumsum(problem.weights[order]).searchsorted(wanted)
    return float(distances[order[min(last, len(order) - 1)]])
