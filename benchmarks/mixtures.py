"""Gaussian mixtures against scikit-learn's, and on long clusters that cross."""

from __future__ import annotations

import numpy as np

from clusterscape import core

from .common import FRANTI, at_least, at_most, clustered, franti, note, peak_gigabytes, timed
from .ridges import BAY, mapped


def crossing(seed: int, count: int = 3000) -> tuple[np.ndarray, np.ndarray]:
    """Seven clusters, 10 to 30 times as long as wide, in 20% noise; and their labels."""
    rng = np.random.default_rng(seed)
    labels = rng.choice(8, count, p=[0.2, *[0.8 / 7] * 7]) - 1
    turns = np.exp(1j * np.pi * (rng.permutation(7) + rng.uniform(0, 0.5, 7)) / 7)
    middles, lengths = rng.uniform(30, 70, (7, 2)) @ [1, 1j], rng.uniform(7, 12, 7)
    shapes = (
        rng.standard_normal(count)
        + 1j * rng.standard_normal(count) / rng.uniform(10, 30, 7)[labels]
    )
    places = middles[labels] + (turns * lengths)[labels] * shapes
    points = np.column_stack([places.real, places.imag])
    return np.where(labels[:, None] < 0, rng.uniform(0, 100, (count, 2)), points), labels


def seven() -> None:
    """seven long, crossing clusters in 20% noise, 20 times; and data with nothing to find"""
    from sklearn.metrics import adjusted_rand_score

    counts, scores = [], []
    for seed in range(100, 120):
        points, truth = crossing(seed)
        found = core.gaussian_mixture(points)
        counts.append(found.n_clusters)
        scores.append(
            [adjusted_rand_score(truth, one.labels) for one in (found, core.kmeans(points, 7))]
        )
    note("adjusted Rand index {:.2f}; k-means with the true k {:.2f}".format(*np.mean(scores, 0)))
    at_least("samples of 20 with seven", counts.count(7), 19)
    even = [np.random.default_rng(seed).random((2000, 2)) for seed in range(20)]
    at_most(
        "clusters in 20 even samples", sum(core.gaussian_mixture(one).n_clusters for one in even), 0
    )


def likelihood() -> None:
    """the mean log-likelihood without background, less that of GaussianMixture(n_init=10)"""
    from sklearn.mixture import GaussianMixture

    cases = [(name, franti(name)[0], len(franti(name)[1])) for name in FRANTI]
    leads = []
    for name, points, count in cases + [("Bay", mapped(BAY)[0], k) for k in (8, 20, 40)]:
        peer, theirs = timed(GaussianMixture(count, n_init=10, random_state=0).fit, points)
        found, ours = timed(core.gaussian_mixture, points, count, background=False)
        leads.append(-found.objective / len(points) - peer.score(points))
        note(f"{name}, k = {count}: {leads[-1]:+.6f}, in {ours:.1f} s against {theirs:.1f} s")
    at_least("least lead, to six places", round(min(leads), 6), 0)


def million(points: np.ndarray | None = None, count: int = 25) -> core.Mixture:
    return core.gaussian_mixture(
        clustered(10**6) if points is None else points, count, background=False
    )


def speed() -> None:
    """1,000,000 points against one start of GaussianMixture; this method has one engine"""
    from sklearn.mixture import GaussianMixture

    for points, count in ((clustered(10**6), 25), (crossing(0, 10**6)[0], 7)):
        peer, theirs = timed(GaussianMixture(count, random_state=0).fit, points)
        found, ours = timed(million, points, count, repeat=3)
        at_least(
            f"k = {count}: times as fast ({ours:.2f} s against {theirs:.1f} s)", theirs / ours, 5
        )
        note(
            f"lead in the mean log-likelihood {-found.objective / 10**6 - peer.score(points):+.4f}"
        )
    at_most("peak GB", peak_gigabytes(million), 1)


BENCHMARKS = (seven, likelihood, speed)
