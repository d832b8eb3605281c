"""The choice of a bandwidth: eq. 14-17 of Grillenzoni (2014), and a default between two of them."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..base.arrays import Floats, as_count, as_points, as_weights, check_choice, squared_lengths
from ..base.partition import cluster_sums
from ..base.progress import Progress, part, silent
from ..geometry.frame import covariance
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from ..kernels.threads import spans
from .chart import FINEST, flat_frame
from .modes import mean_shift
from .ridges import ridge_points

RULES = ("auto", "silverman", "likelihood", "modes", "f_statistic", "j_criterion")
MOST_POINTS = 25_000  # for the likelihood, of which MOST_TESTED are left out in turn
MOST_TESTED = 2000
STRAY_SHARE = 0.01
MOST_CLIMBERS = 4000  # for the rules that run the method itself


@dataclass(frozen=True, eq=False)
class BandwidthChoice:
    """A bandwidth, with the `criterion` at each of the `candidates` that were tried."""

    bandwidth: float
    candidates: Floats = field(default_factory=lambda: np.zeros(0))
    criterion: Floats = field(default_factory=lambda: np.zeros(0))


def choose_bandwidth(
    points: ArrayLike,
    *,
    rule: str = "auto",
    weights: ArrayLike | None = None,
    n_modes: int = 10,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
) -> BandwidthChoice:
    """One bandwidth for all axes of (n, d) points.

    rule:
        "silverman": 0.9 σ / n^(1/(d+4)), eq. 14. It suits one Gaussian, and blurs faults.
        "likelihood": the best leave-one-out likelihood, eq. 15. It resolves single swarms.
        "auto": the geometric mean of those two, but at most five times the second, so that the
            distance between separate regions does not count. Stray points have no say in it.
            In 3D it is raised, up to the first, until most points have some 27 neighbors.
        "modes": mean shift finds `n_modes` clusters, not counting negligible ones.
        "f_statistic": its clusters have the highest F statistic, eq. 16.
        "j_criterion": the ridge points are best at being both near the data and smooth, eq. 17.

    Large data sets are judged by a sample, drawn from `seed`. The curve of "auto" and "silverman"
    is the likelihood.
    """
    array = as_points(points)
    mass = as_weights(weights, len(array))
    check_on_ellipsoid(array, ellipsoid)
    check_choice(rule, "rule", RULES)
    n_modes, rng = (
        as_count(n_modes, "n_modes"),
        np.random.default_rng(as_count(seed, "seed", least=0)),
    )
    dimensions = array.shape[1] - (ellipsoid is not None)
    array, mass = array[mass > 0], mass[mass > 0]
    count, extent = len(array), float(np.ptp(array, axis=0).max())
    if extent == 0:
        return BandwidthChoice(1.0)
    sample = rng.permutation(count)[:MOST_POINTS]
    array, mass = array[sample], mass[sample]
    flat = flat_frame(array, ellipsoid).enter(array)
    reach = squared_lengths(flat - flat.mean(axis=0))
    usual = reach <= np.quantile(reach, 1 - STRAY_SHARE * (rule == "auto"))
    usual |= not np.ptp(flat[usual], axis=0).any()
    spread = np.sqrt(np.trace(covariance(flat[usual], mass[usual])) / dimensions)
    silverman = max(0.9 * spread / count ** (1 / (dimensions + 4)), 10 * FINEST * extent)

    if rule in ("auto", "silverman", "likelihood"):
        candidates = silverman * 2 ** np.arange(-14, 2.1, 0.125)
        candidates = candidates[candidates > 2 * FINEST * extent]
        curve = _likelihood(flat, mass, candidates, dimensions, rule == "auto", progress)
        best = candidates[curve.argmax()]
        if rule == "auto":
            best = min(np.sqrt(best * silverman), 5 * best) if best < silverman else best
        if rule == "auto" and dimensions > 2:
            best = max(best, min(silverman, _sheet_width(flat)))
        shown = candidates > candidates[curve.argmax()] / 3
        return BandwidthChoice(
            float(silverman if rule == "silverman" else best), candidates[shown], curve[shown]
        )

    array, mass, flat = array[:MOST_CLIMBERS], mass[:MOST_CLIMBERS], flat[:MOST_CLIMBERS]
    if rule == "j_criterion":
        candidates = silverman * 2 ** np.arange(-3, 1.6, 0.25)
        curve = _j_criterion(array, mass, candidates, ellipsoid, progress)
        return BandwidthChoice(float(candidates[curve.argmin()]), candidates, curve)
    candidates = silverman * 2 ** np.arange(-3, 3.1, 0.2)
    values = []
    for index, width in enumerate(candidates):
        stage = part(progress, index / len(candidates), (index + 1) / len(candidates))
        labels = mean_shift(
            array, bandwidth=width, weights=mass, ellipsoid=ellipsoid, progress=stage
        ).labels
        notable = np.count_nonzero(np.bincount(labels) >= min(10, len(labels) / (3 * n_modes)))
        values.append(notable if rule == "modes" else _f_statistic(flat, mass, labels))
    curve = np.array(values, float)
    if rule == "f_statistic":
        return BandwidthChoice(float(candidates[curve.argmax()]), candidates, curve)
    # Small bandwidths also give few notable clusters, by breaking them up.
    miss = np.where(np.arange(len(curve)) >= curve.argmax(), np.abs(curve - n_modes), np.inf)
    fitting = candidates[miss == miss.min()]
    return BandwidthChoice(float(fitting[len(fitting) // 2]), candidates, curve)


def _likelihood(
    points: Floats,
    weights: Floats,
    widths: Floats,
    dimensions: int,
    robust: bool,
    progress: Progress,
) -> Floats:
    """The weighted mean of log f₋ᵢ(xᵢ) at each width. A point's duplicates are left out with it.

    The squared distances are sorted once into bins of 1/16 octave, by the leading bits of their
    floating-point form.
    """
    unit, bins = widths[-1], 16 * 72
    first = int(np.float32(2.0**-44).view(np.int32)) >> 19
    middles = (
        (((np.arange(bins, dtype=np.int32) + first) << 19) + (1 << 18))
        .view(np.float32)
        .astype(float)
    )
    exponents = -np.outer(middles, (unit / widths) ** 2) / 2
    kernels = np.exp(np.maximum(exponents, -600))
    points, tested = points / unit, min(len(points), MOST_TESTED)
    logs = np.empty((tested, len(widths)))
    for span in spans(tested, 1 + 200_000 // len(points)):
        progress(span.start / tested)
        squares = cdist(points[span], points, "sqeuclidean").astype(np.float32)
        indices = np.clip((squares.view(np.int32) >> 19) - first, 0, bins - 1)
        histograms: Floats = np.array([np.bincount(row, weights, bins) for row in indices])
        histograms[:, 0] = 0
        histograms /= np.maximum(histograms.sum(axis=1, keepdims=True), 1e-300)
        nearest = (histograms > 0).argmax(axis=1)
        # Far from all others the sum underflows, and its largest term stands for it.
        far = exponents[nearest] + np.log(
            histograms[np.arange(len(nearest)), nearest, None] + 1e-300
        )
        used = histograms.any(axis=0)
        sums = np.einsum("ij,jk->ik", histograms[:, used], kernels[used])
        logs[span] = np.where(exponents[nearest] < -500, far, np.log(sums + 1e-300))
    logs -= dimensions * np.log(np.sqrt(2 * np.pi) * widths)
    counted = weights[:tested]
    if robust:  # the most isolated points would set the bandwidth for all others
        loneliness = logs.argmax(axis=1) - 1e-6 * logs[:, -1].clip(-1e5)
        counted = counted * (loneliness <= np.quantile(loneliness, 1 - STRAY_SHARE))
    return np.average(logs, axis=0, weights=counted)


def _sheet_width(points: Floats) -> float:
    """The width at which most kernels hold enough points to tell a sheet from a streak."""
    reach = cKDTree(points).query(points[:MOST_TESTED], [min(28, len(points))])[0]
    return float(np.quantile(reach, 0.75)) / 1.5


def _f_statistic(points: Floats, weights: Floats, labels: Floats) -> float:
    count = labels.max() + 1
    means = cluster_sums(points, weights, labels, count) / np.bincount(labels, weights)[:, None]
    within = weights @ squared_lengths(points - means[labels])
    between = np.trace(covariance(points, weights)) * weights.sum() - within
    usable = (
        1 < count <= len(points) / 10 and within > 0
    )  # it grows without bound as clusters shrink
    return float(between / (count - 1) / (within / (len(points) - count))) if usable else 0.0


def _j_criterion(
    points: Floats, weights: Floats, widths: Floats, ellipsoid: Ellipsoid | None, progress: Progress
) -> Floats:
    """The mean shift plus the mean distance to ten neighbors, each standardized over the widths."""
    terms = []
    for index, width in enumerate(widths):
        stage = part(progress, index / len(widths), (index + 1) / len(widths))
        moved = ridge_points(
            points, bandwidth=width, weights=weights, ellipsoid=ellipsoid, progress=stage
        )
        gaps = cKDTree(moved.points).query(moved.points, min(11, len(points)))[0]
        terms.append((moved.shifts.mean(), gaps.mean()))
    table = np.array(terms)
    return ((table - table.mean(axis=0)) / (table.std(axis=0) + 1e-300)).sum(axis=1)
