"""Components that make one cluster: a dense core, and the wider halos around the same middle.

A sum of Gaussians with one mean has one peak and heavy tails, as a swarm has. Clusters that cross
may share their middle too, but each sticks out of the other.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints
from .model import Gaussians
from .settings import CoreRule


def join_cores(parts: Gaussians, rule: CoreRule, fewest: int = 0) -> Ints:
    """For each component, the first one of its cluster. At least `fewest` clusters are left.

    The most concentric pairs are joined first. Of any two components of a cluster one is a core of
    the other, so a halo does not join two swarms, nor a swarm two faults that cross in it.
    """
    offsets = core_offsets(parts, rule)
    offsets = np.minimum(offsets, offsets.T)
    heads = np.arange(len(parts))
    first, second = np.nonzero(np.triu(offsets < 1))
    count = len(parts)
    for pair in np.argsort(offsets[first, second], kind="stable"):
        low, high = sorted(heads[[first[pair], second[pair]]])
        if count > fewest and (offsets[np.ix_(heads == low, heads == high)] < 1).all():
            heads[heads == high] = low
            count -= 1
    return heads


def core_offsets(parts: Gaussians, rule: CoreRule) -> Floats:
    """How far each component (a column) is off the middle of each wider one (a row).

    Below 1 it is a core of that one. The offset is infinite if its shape rules that out.
    """
    size = parts.means.shape[1]
    offsets = np.full((len(parts), len(parts)), np.inf)
    variances, axes = np.linalg.eigh(parts.covariances)
    whitening = axes / np.sqrt(variances)[:, None]
    gaps = (parts.means - parts.means[:, None]) @ whitening
    volumes = np.log(variances).sum(axis=1)
    leeway = rule.drift**2 + (np.sqrt(size) + rule.errors) ** 2 / np.maximum(parts.masses, 1)
    near = (gaps**2).sum(axis=2) < 1 + leeway[:, None]
    halo, core = np.nonzero(near & (volumes < volumes[:, None]))

    # From here on, lengths are in standard deviations of the halo.
    shapes = whitening[halo].transpose(0, 2, 1) @ parts.covariances[core] @ whitening[halo]
    squares, axes = np.linalg.eigh(shapes)
    steps = np.einsum("ki,kij->kj", gaps[halo, core], axes)
    found = np.sqrt((steps**2 / (squares + leeway[halo, None])).sum(axis=1))
    # The axes of a sample of n points in d dimensions are off by up to √(d / n).
    chance = 1 + np.sqrt(size / np.minimum(parts.masses[halo], parts.masses[core]))
    inside = squares[:, -1] < (rule.longest * chance) ** 2
    aspects = np.minimum(variances[core, -1] / variances[core, 0], squares[:, -1] / squares[:, 0])
    alike = np.sqrt(aspects) < rule.aspect * chance**2
    offsets[halo, core] = np.where(inside & alike, found, np.inf)
    return offsets
