"""Moves that lead out of the local optima of k-means.

A trial adds a few centers where they gain most, lets k-means settle, takes away the same number
where they are missed least, and settles again (the breathing of Fritzke 2020, with drawn
candidates). Fresh starts try other overall layouts, and Hartigan's moves finish.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..base.partition import cluster_sums
from ..base.progress import Progress, silent
from .lloyd import Cloud, Fit, TreeCloud
from .seeding import add_centers, plus_plus

STRIDE = 1.8
ROUGH = 1e-3
SETTLED = 2e-5
BETTER = 1 - 1e-9  # rounding is no improvement


def refine(
    cloud: TreeCloud, centers: Floats, rng: np.random.Generator, progress: Progress = silent
) -> Floats:
    """The best centers found from `centers` with a fixed amount of work, on summaries."""
    count = len(centers)
    cells = cloud.summary(count)
    if not 1 < count < len(cells.weights):
        return centers
    # A step costs cells × centers × dimensions, so hundreds of clusters get fewer trials.
    effort = min(1.0, 2e6 / (cells.columns.size * count))
    fits = [cells.lloyd(centers, SETTLED, stride=STRIDE)]
    starts = int(effort * np.clip(300 // count, 2, 16))
    for start in range(starts):
        progress(0.3 * start / starts)
        fit = cells.lloyd(plus_plus(cells, count, rng), SETTLED, stride=STRIDE)
        fits.append(breathe(cells, fit, 1 + count // 8, rng))

    trials = 4 + int(effort * min(20 + 2 * count, 150))
    finer = cloud.summary(count, detail=4)
    if len(finer.weights) > len(cells.weights) and effort == 1:
        # Coarse cells favor borders that run along their edges, by up to a percent on even data.
        fits.append(breathe(cells, best_of(fits), trials // 2, rng))
        fits.sort(key=lambda fit: fit.objective)
        cells, trials = finer, trials // (2 if len(cloud.weights) > 4 * len(cells.weights) else 8)
        fits = [cells.lloyd(fit.centers, SETTLED / 4, stride=STRIDE) for fit in fits[:8]]
    best = best_of(fits)
    for trial in range(trials):
        progress(0.4 + 0.6 * trial / trials)
        best = breathe(cells, best, 1, rng)
    return hartigan(cells, cells.lloyd(best.centers, 1e-9, stride=STRIDE).centers)


def best_of(fits: list[Fit]) -> Fit:
    """The fit with the lowest objective; the first of those that differ only by rounding."""
    least = min(fit.objective for fit in fits)
    return next(fit for fit in fits if fit.objective * BETTER <= least)


def breathe(cells: Cloud, fit: Fit, trials: int, rng: np.random.Generator) -> Fit:
    """`fit`, or a better one that `trials` found."""
    count = len(fit.centers)
    room = min(len(cells.weights) - count, count, 2 + count // 25)
    for _ in range(trials if room > 0 else 0):
        depth = int(rng.integers(1, room + 1))
        more = add_centers(cells, fit.centers, depth, int(rng.integers(1, 9)), rng)
        more = cells.lloyd(more, ROUGH, stride=STRIDE).centers
        trial = cells.lloyd(remove_centers(cells, more, depth, rng), 10 * SETTLED, stride=STRIDE)
        if trial.objective < fit.objective * (1 + 0.2 / count):
            trial = cells.lloyd(trial.centers, SETTLED / 4, stride=STRIDE)
        if trial.objective < fit.objective * BETTER:
            fit = trial
    return fit


def remove_centers(
    cells: Cloud, centers: Floats, count: int, rng: np.random.Generator | None = None
) -> Floats:
    """Drop the `count` centers that are missed least; with `rng`, about the least."""
    (own, rival), (near, far) = cells.two_nearest(centers)
    loss = np.bincount(own, cells.weights * (far - near), len(centers))
    if rng is not None:
        loss *= np.exp(0.3 * rng.standard_normal(len(loss)))
    keep = np.ones(len(centers), bool)
    for _ in range(count):
        victim = np.flatnonzero(keep)[loss[keep].argmin()]
        keep[victim] = False
        # Those that take over its points would now be missed more than their loss says.
        heirs = own == victim
        loss += 2 * np.bincount(rival[heirs], (cells.weights * far)[heirs], len(centers))
    return centers[keep]


def hartigan(cells: Cloud, centers: Floats, max_rounds: int = 60) -> Floats:
    """Move single cells that pay once both centers have followed, which Lloyd's rule overlooks."""
    weights, count = cells.weights, len(centers)
    labels = cells.two_nearest(centers)[0][0]
    for _ in range(max_rounds):
        mass = np.bincount(labels, weights, count)
        if not mass.all():
            break
        centers = cluster_sums(cells.columns.T, weights, labels, count) / mass[:, None]
        (first, second), (near, far) = cells.two_nearest(centers)
        at_home = first == labels
        target, there = np.where(at_home, second, first), np.where(at_home, far, near)
        here = ((cells.columns - centers[labels].T) ** 2).sum(axis=0)
        rest = mass[labels] - weights
        leave = here * mass[labels] / np.where(rest > 1e-9 * weights, rest, np.inf)
        gain = weights * (leave * BETTER - there * mass[target] / (mass[target] + weights))
        movers = np.flatnonzero(gain > 0)
        if not len(movers):
            break
        touched: set[int] = set()  # one move per cluster and round keeps each gain exact
        for cell in movers[np.argsort(-gain[movers])]:
            pair = {labels[cell], target[cell]}
            if not pair & touched:
                touched |= pair
                labels[cell] = target[cell]
    return centers
