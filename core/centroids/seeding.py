"""Ways to choose starting centers among the points."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints
from .lloyd import Cloud


def plus_plus(cloud: Cloud, count: int, rng: np.random.Generator) -> Floats:
    """Greedy k-means++ (Arthur and Vassilvitskii 2007)."""
    first = cloud.columns[:, draw(cloud.weights, 1, rng)].T
    return add_centers(cloud, first, count - 1, 2 + int(np.log(count)), rng)


def add_centers(
    cloud: Cloud, centers: Floats, count: int, trials: int, rng: np.random.Generator
) -> Floats:
    """Add `count` centers, each the best of `trials` points drawn by their squared distance."""
    distances = cloud.two_nearest(centers)[1][0]
    added = [centers]
    for _ in range(count):
        candidates = cloud.columns[:, draw(cloud.weights * distances, trials, rng)].T
        added.append(candidates[cloud.gains(distances, candidates).argmax()][None])
        distances = np.minimum(distances, cloud.distances(added[-1][0]))
    return np.vstack(added)


def farthest_first(cloud: Cloud, count: int, rng: np.random.Generator) -> Floats:
    """Each center is the point farthest from those before it (Gonzalez 1985)."""
    chosen = [int(draw(cloud.weights, 1, rng)[0])]
    distances = np.full(len(cloud.weights), np.inf)
    for _ in range(count - 1):
        distances = np.minimum(distances, cloud.distances(cloud.columns[:, chosen[-1]]))
        chosen.append(int(distances.argmax()))
    return cloud.columns[:, chosen].T


def random_points(cloud: Cloud, count: int, rng: np.random.Generator) -> Floats:
    """Points drawn by weight."""
    chances = cloud.weights / cloud.weights.sum()
    return cloud.columns[:, rng.choice(len(chances), count, replace=False, p=chances)].T


def draw(chances: Floats, count: int, rng: np.random.Generator) -> Ints:
    """`count` indices drawn in proportion to `chances`, with replacement."""
    ladder = np.cumsum(chances)
    return np.minimum(ladder.searchsorted(rng.random(count) * ladder[-1], "right"), len(ladder) - 1)
