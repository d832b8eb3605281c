"""The choice of a bandwidth by any rule, and the rules that run a method (Grillenzoni 2014)."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..base.arrays import (
    Floats,
    Ints,
    as_count,
    as_points,
    as_weights,
    check_choice,
    squared_lengths,
)
from ..base.partition import cluster_sums
from ..base.progress import Progress, part, silent
from ..geometry.frame import covariance
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from .modes import mean_shift
from .reference import BandwidthChoice as BandwidthChoice
from .reference import Sample, by_blend, by_likelihood, by_silverman, draw_sample
from .ridges import ridge_points

MOST_CLIMBERS = 4000  # points, for the rules that run the method itself
# Their candidates, in octaves from Silverman's bandwidth
MODE_OCTAVES = np.arange(-3, 3.1, 0.2)
RIDGE_OCTAVES = np.arange(-3, 1.6, 0.25)
NOTABLE = 10  # points that make a cluster count as a mode, unless the data are few
J_NEIGHBORS = 10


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
    rules: dict[str, Callable[[Sample, Progress], BandwidthChoice]] = {
        "auto": by_blend,
        "silverman": by_silverman,
        "likelihood": by_likelihood,
        "modes": partial(_by_modes, n_modes=as_count(n_modes, "n_modes")),
        "f_statistic": _by_f_statistic,
        "j_criterion": _by_j_criterion,
    }
    check_choice(rule, "rule", list(rules))
    sample = draw_sample(array, mass, ellipsoid, as_count(seed, "seed", least=0))
    return rules[rule](sample, progress) if sample else BandwidthChoice(1.0)


def _by_modes(sample: Sample, progress: Progress, *, n_modes: int) -> BandwidthChoice:
    def notable(few: Sample, labels: Ints) -> float:
        least = min(NOTABLE, len(labels) / (3 * n_modes))
        return np.count_nonzero(np.bincount(labels) >= least)

    candidates, curve = _mean_shift_curve(sample, notable, progress)
    # Small bandwidths also give few notable clusters, by breaking them up.
    miss = np.where(np.arange(len(curve)) >= curve.argmax(), np.abs(curve - n_modes), np.inf)
    fitting = candidates[miss == miss.min()]
    return BandwidthChoice(float(fitting[len(fitting) // 2]), candidates, curve)


def _by_f_statistic(sample: Sample, progress: Progress) -> BandwidthChoice:
    candidates, curve = _mean_shift_curve(sample, _f_statistic, progress)
    return BandwidthChoice(float(candidates[curve.argmax()]), candidates, curve)


def _by_j_criterion(sample: Sample, progress: Progress) -> BandwidthChoice:
    """The mean shift plus the mean distance to the neighbors, each standardized over the widths."""
    candidates, few = sample.silverman() * 2**RIDGE_OCTAVES, sample.first(MOST_CLIMBERS)
    terms = []
    for width, stage in _stages(candidates, progress):
        moved = ridge_points(
            few.points,
            bandwidth=width,
            weights=few.weights,
            ellipsoid=few.ellipsoid,
            progress=stage,
        )
        gaps = cKDTree(moved.points).query(moved.points, min(J_NEIGHBORS + 1, len(few.points)))[0]
        terms.append((moved.shifts.mean(), gaps.mean()))
    table = np.array(terms)
    curve = ((table - table.mean(axis=0)) / (table.std(axis=0) + 1e-300)).sum(axis=1)
    return BandwidthChoice(float(candidates[curve.argmin()]), candidates, curve)


def _mean_shift_curve(
    sample: Sample, criterion: Callable[[Sample, Ints], float], progress: Progress
) -> tuple[Floats, Floats]:
    """The candidates, and the `criterion` of the mean-shift labels at each."""
    candidates, few = sample.silverman() * 2**MODE_OCTAVES, sample.first(MOST_CLIMBERS)
    values = []
    for width, stage in _stages(candidates, progress):
        found = mean_shift(
            few.points,
            bandwidth=width,
            weights=few.weights,
            ellipsoid=few.ellipsoid,
            progress=stage,
        )
        values.append(criterion(few, found.labels))
    return candidates, np.array(values, float)


def _stages(widths: Floats, progress: Progress) -> Iterator[tuple[float, Progress]]:
    for index, width in enumerate(widths):
        yield width, part(progress, index / len(widths), (index + 1) / len(widths))


def _f_statistic(sample: Sample, labels: Ints) -> float:
    points, weights = sample.flat, sample.weights
    count = labels.max() + 1
    means = cluster_sums(points, weights, labels, count) / np.bincount(labels, weights)[:, None]
    within = weights @ squared_lengths(points - means[labels])
    between = np.trace(covariance(points, weights)) * weights.sum() - within
    usable = (
        1 < count <= len(points) / 10 and within > 0
    )  # it grows without bound as clusters shrink
    return float(between / (count - 1) / (within / (len(points) - count))) if usable else 0.0
