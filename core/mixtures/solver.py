"""Weighted Gaussian mixtures with an even background (Fraley and Raftery 2002)."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Bools, Floats, Ints, as_count, as_points, as_weights, dot
from ..base.limits import check_dimensions, cluster_count
from ..base.partition import Partition, cluster_sums, largest_first
from ..base.progress import Progress, Watch, part, silent
from ..centroids.k_means import kmeans
from ..geometry.ground import Ground
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from ..kernels.engine import use_engine
from ..kernels.threads import parallel, spans
from .model import Gaussians, Model, blocks, gaussians, run_em, shares_of
from .places import Places, centered_ground, make_places, quadratic_terms
from .search import GreedyEM
from .settings import MixtureSettings

MAX_CLUSTERS = 200
MAX_DIMENSIONS = 30
MOST_TERMS = 2e7  # quadratic terms of all places together, which bounds the memory


@dataclass(frozen=True, eq=False)
class Mixture(Partition):
    """The result of `gaussian_mixture`, for n points with m axes in k clusters.

    Attributes
    ----------
    labels : ndarray of shape (n,)
        The likeliest cluster of each point, or -1 for the background, which may be all.
    centers : ndarray of shape (k, d)
        The means, in the coordinates of the points.
    objective : float
        Minus the log-likelihood, with weights whose mean is 1.
    converged : bool
        False if the last EM run ended at its limit of steps while a step still raised the mean
        log-likelihood by 0.00003 or more (the tolerance of `MixtureSettings.full`).
    probabilities : ndarray of shape (n,)
        Of each point's own label.
    shares : ndarray of shape (k,)
        The mixing proportions πⱼ, added up over the components of each cluster.
    background : float
        The share π₀ of the even scatter.
    covariances : ndarray of shape (k, m, m)
        Of each cluster's components together. On an ellipsoid, along east, north and the further
        columns at each center.
    nested : ndarray of bool, shape (k,)
        Whether a cluster lies in the middle of one that is wider in every direction.
    scores : dict of int to float
        The best BIC seen for each number of clusters, on the search's sample. Higher is better.
    """

    probabilities: Floats = field(default_factory=lambda: np.zeros(0))
    shares: Floats = field(default_factory=lambda: np.zeros(0))
    background: float = 0.0
    covariances: Floats = field(default_factory=lambda: np.zeros((0, 2, 2)))
    nested: Bools = field(default_factory=lambda: np.zeros(0, bool))
    scores: dict[int, float] = field(default_factory=dict)


def gaussian_mixture(
    points: ArrayLike,
    n_clusters: int | None = None,
    *,
    max_clusters: int = 50,
    weights: ArrayLike | None = None,
    background: bool = True,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
    settings: MixtureSettings | None = None,
) -> Mixture:
    """Describe points as Gaussians of any shape, which may cross, over even scatter.

    The density is π₀ / V + Σ πⱼ N(x; μⱼ, Σⱼ), where V is the volume of the data. It is fitted by
    EM on a sample, within a greedy search that inserts and merges components. Mixtures are compared
    by BIC = l - (p / 2) log n, for the log-likelihood l and p parameters.

    A cluster is one component, or a dense core with the wider ones around the same middle, which p
    counts once. So a swarm with heavy tails is one cluster. Each point gets its likeliest cluster,
    and one that is the likeliest for none is left out.

    Parameters
    ----------
    points : array_like of shape (n, d)
        Cartesian coordinates, with at most 30 axes. Constant columns are ignored.
    n_clusters : int, optional
        The number of clusters, at most 200. By default, the one with the best BIC.
    max_clusters : int
        The largest number that may be chosen, at most 200.
    weights : array_like of shape (n,), optional
        Not negative. Their unit does not matter, and very uneven ones count as few observations.
    background : bool
        Whether there is even scatter. It fills the convex hull of the first two axes, and the
        ranges of the others.
    ellipsoid : Ellipsoid, optional
        If given, the first three columns are geocentric, and densities are per square meter.
    seed : int
        For the samples and the new components that are tried.
    progress : callable, optional
        Takes the finished share, from 0 to 1. It may raise `Canceled`.
    settings : MixtureSettings, optional
        The effort of the search, and what counts as a core; by default the shipped one.

    Returns
    -------
    Mixture
        The largest cluster has the label 0.

    Raises
    ------
    InputError
        For points or weights that are not finite, or too many axes or clusters.

    References
    ----------
    Fraley and Raftery (2002). Model-based clustering, discriminant analysis, and density
    estimation. Journal of the American Statistical Association 97, 611-631.

    Verbeek, Vlassis and Kröse (2003). Efficient greedy learning of Gaussian mixture models.
    Neural Computation 15, 469-485.
    """
    settings = settings or MixtureSettings()
    array = as_points(points)
    mass = as_weights(weights, len(array))
    check_on_ellipsoid(array, ellipsoid)
    check_dimensions(array.shape[1] - (ellipsoid is not None), MAX_DIMENSIONS)
    most = as_count(max_clusters, "max_clusters", most=MAX_CLUSTERS)
    if n_clusters is not None:
        most = cluster_count(n_clusters, len(array), MAX_CLUSTERS)
    # A stream of its own: simulated points may come from the same seed, and would bias the sample.
    rng, watch = np.random.default_rng([as_count(seed, "seed", least=0), 1]), Watch(progress)

    ground = centered_ground(array, ellipsoid)
    room = min(settings.final_places, int(2 * MOST_TERMS / (array.shape[1] + 2) ** 2))
    places = make_places(ground, array, mass, room, rng)
    sampled = len(array) > room
    most = min(most, len(places))
    searched = settings.choosing_places
    if n_clusters is not None:
        searched = max(settings.searched_places, settings.places_per_cluster * most)
    count = 0 if n_clusters is None else most
    search = GreedyEM(
        places=places.fewer(searched, rng),
        background=background,
        fewest=count,
        most=most,
        settings=settings,
        rng=rng,
        poll=watch.poll,
    )
    _begin(search, part(watch, 0.05, 0.1))
    if not count:
        search.grow(part(watch, 0.1, 0.3))
    patience = settings.sampled_patience if sampled and count else settings.patience
    search.refine(patience, part(watch, 0.3, 0.8))

    model = search.best()
    heads = search.heads(model)
    start = Model(
        gaussians(model.parts.moments * places.total / search.places.total, places),
        model.background,
    )
    work = settings.sampled_final_work if sampled else settings.final_work
    steps = min(max(int(work / (len(places) * (len(model) + 2))), 3), settings.final.max_steps)
    run = run_em(start, places, replace(settings.final, max_steps=steps), watch.poll)
    model = run.model
    labels, probabilities, logs = _classified(model, heads, places, array, part(watch, 0.85, 1))

    inside = labels < len(model)
    labels[inside], order = largest_first(labels[inside], len(model))
    labels[~inside] = -1
    clusters = gaussians((heads == order[:, None]) @ model.parts.moments, places)
    return Mixture(
        labels,
        ground.leave(clusters.means),
        -dot(mass / mass.mean(), logs),
        converged=bool(run.last_gain < settings.full.tolerance),
        probabilities=probabilities,
        shares=(1 - model.background) * clusters.masses / model.parts.masses.sum(),
        background=model.background,
        covariances=_local_covariances(clusters, ground, array.shape[1]),
        nested=_nested(clusters),
        scores={k: search.score(one) for k, one in sorted(search.models.items())},
    )


def _begin(search: GreedyEM, progress: Progress) -> None:
    """From k-means for a given count; otherwise from one Gaussian, and from the background."""
    places = search.places
    count = search.fewest
    stop = search.settings.full
    labels = np.zeros(len(places), np.int64)
    if count:
        with use_engine("numpy"):
            options = {"weights": places.weights, "n_starts": 2, "tolerance": 1e-3}
            seed = int(search.rng.integers(2**31))
            labels = kmeans(places.points, count, seed=seed, progress=progress, **options).labels
    moments = cluster_sums(places.terms.T, places.weights, labels, count or 1)
    search.fit(moments, 0.1 * search.background, stop)
    if search.background and not count:
        search.fit(moments, 0.0, stop)
        search.fit(moments[:0], 1.0, stop)


def _classified(
    model: Model, heads: Ints, places: Places, points: Floats, progress: Progress
) -> tuple[Ints, Floats, Floats]:
    """Each point's likeliest head, the background last; its probability; and the log density."""
    joined = np.flatnonzero(heads != np.arange(len(heads)))
    forms = model.forms(places)
    labels, (probabilities, logs) = np.empty(len(points), np.int64), np.empty((2, len(points)))

    def task(span: slice) -> None:
        progress(span.start / len(points))
        entered = places.ground.enter(points[span])
        for block in blocks(len(entered), max(forms.shape)):
            shares, logs[span][block] = shares_of(forms, quadratic_terms(entered[block]))
            for row in joined:
                shares[heads[row]] += shares[row]
            shares[joined] = 0
            probabilities[span][block] = best = shares.max(axis=0)
            ranks = np.arange(len(forms), 0, -1, dtype=np.uint8)[:, None]
            labels[span][block] = len(forms) - ((shares == best) * ranks).max(axis=0)

    parallel(task, spans(len(points), 1 + 2_000_000 // max(forms.shape)))
    return labels, probabilities, logs


def _nested(parts: Gaussians) -> Bools:
    nested = np.zeros(len(parts), bool)
    for mean, covariance in zip(parts.means, parts.covariances):
        gaps = (parts.means - mean).T
        near = np.flatnonzero((gaps * np.linalg.solve(covariance, gaps)).sum(axis=0) < 1)
        nested[near] |= np.linalg.eigvalsh(covariance - parts.covariances[near])[:, 0] > 0
    return nested


def _local_covariances(parts: Gaussians, ground: Ground, columns: int) -> Floats:
    """From steps along each axis of the ground, as they show from each center."""
    surface, means = ground.frame.ellipsoid, parts.means
    jacobians = np.zeros((len(means), columns - (surface is not None), means.shape[1]))
    if surface is None:
        jacobians[:, ground.columns, np.arange(means.shape[1])] = 1
    elif len(means):
        for axis, step in enumerate(np.eye(means.shape[1])):
            jacobians[:, :, axis] = ground.steps(means, means + step)
    return jacobians @ parts.covariances @ jacobians.transpose(0, 2, 1)
