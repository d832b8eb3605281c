"""Gaussian mixtures against scikit-learn's."""

from __future__ import annotations

import numpy as np

from clusterscape import core
from clusterscape.core.mixtures.settings import CoreRule, MixtureSettings

from .common import FRANTI, at_least, at_most, clustered, franti, note, peak_gigabytes, timed
from .ridges import BAY, mapped
from .simulations import crossing


def likelihood() -> None:
    """the mean log-likelihood without background, less that of GaussianMixture(n_init=10)"""
    from sklearn.mixture import GaussianMixture

    cases = [(name, franti(name)[0], len(franti(name)[1])) for name in FRANTI]
    leads = []
    # Cores add components, and so likelihood. The lead must hold without them too.
    variants = {"": None, ", no cores": MixtureSettings(cores=CoreRule(longest=0))}
    for name, points, count in cases + [("Bay", mapped(BAY)[0], k) for k in (8, 20, 40)]:
        peer, theirs = timed(GaussianMixture(count, n_init=10, random_state=0).fit, points)
        for variant, settings in variants.items():
            found, ours = timed(
                core.gaussian_mixture, points, count, background=False, settings=settings
            )
            leads.append(-found.objective / len(points) - peer.score(points))
            times = f"in {ours:.1f} s against {theirs:.1f} s"
            note(f"{name}, k = {count}{variant}: {leads[-1]:+.6f}, {times}")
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


BENCHMARKS = (likelihood, speed)
