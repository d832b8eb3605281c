"""Gaussian components and an even background, and the EM iteration (Dempster and others 1977)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Callable

import numpy as np

from ..base.arrays import Floats, dot, squared_lengths
from ..kernels.threads import spans
from .places import Places
from .settings import StopRule

ENTRIES = 2**16  # of a block of densities, which then stays in the cache
NEGLIGIBLE = -40.0  # the logarithm of a share; below it, rounding to zero would be slow
LEAST_BACKGROUND = 1e-9
DIGITS = 1e-12  # of its squared distance from the middle, the least variance of a component
POINTS_PER_ASPECT = 2  # a few points that happen to be in line must not make a thin component


@dataclass(frozen=True, eq=False)
class Gaussians:
    """moments: the weighted sums of `quadratic_terms`. forms: the log density in those terms."""

    moments: Floats
    means: Floats
    covariances: Floats
    forms: Floats

    def __len__(self) -> int:
        return len(self.means)

    @property
    def masses(self) -> Floats:
        return self.moments[:, 0]


@dataclass(frozen=True, eq=False)
class Model:
    """background: its share; 0 if there is none. log_likelihood: for a unit of weight.

    n_joined: the components that belong to the cluster of an earlier one.
    """

    parts: Gaussians
    background: float
    log_likelihood: float = -np.inf
    n_joined: int = 0

    def __len__(self) -> int:
        return len(self.parts)

    @property
    def n_clusters(self) -> int:
        return len(self) - self.n_joined

    def forms(self, places: Places) -> Floats:
        """The log of share × density of each part, and last of the background."""
        masses = self.parts.masses
        forms = np.vstack([self.parts.forms, np.zeros(self.parts.forms.shape[1])])
        forms[:-1, 0] += np.log(masses / masses.sum() * max(1 - self.background, 1e-300))
        forms[-1, 0] = np.log(self.background) - places.log_volume if self.background else -1e300
        return forms


@dataclass(frozen=True, eq=False)
class Run:
    """The end of EM: its passes over the places, and what the last gained for a unit of weight."""

    model: Model
    n_steps: int
    last_gain: float


def gaussians(moments: Floats, places: Places) -> Gaussians:
    """The likeliest Gaussians for these moments that are not too narrow."""
    size, ground = places.points.shape[1], places.ground
    first, second = pairs(size)
    moments = moments.copy()
    masses = moments[:, 0] = np.maximum(moments[:, 0], 1e-100)
    means, spread = moments[:, 1 : 1 + size] / masses[:, None], np.empty((len(masses), size, size))
    spread[:, first, second] = spread[:, second, first] = moments[:, 1 + size :] / masses[:, None]
    spread -= means[:, :, None] * means[:, None]
    floors, surplus = np.maximum(places.floor, DIGITS * squared_lengths(means)), 0.0
    if ground.curved and len(means):
        # In the tangent plane. With this upward variance, a round one is von Mises and Fisher's.
        means = ground.enter(ground.leave(means))
        up = (normals := ground.normals(means))[:, :, None] * normals[:, None]
        spread = (np.eye(size) - up) @ spread @ (np.eye(size) - up)
        upward = np.maximum(np.einsum("kii->k", spread[:, :3, :3]) / 2, floors)
        spread, surplus = spread + upward[:, None, None] * up, np.log(2 * np.pi * upward)
    values, axes = np.linalg.eigh(spread)
    aspects = np.maximum(masses / POINTS_PER_ASPECT, 1)
    values = np.maximum(values, np.maximum(floors, values[:, -1] / aspects**2)[:, None])
    precisions = (axes / values[:, None]) @ axes.transpose(0, 2, 1)
    linear = np.einsum("kij,kj->ki", precisions, means)
    constant = (linear * means).sum(axis=1) + np.log(2 * np.pi * values).sum(axis=1) - surplus
    squares = precisions[:, first, second] * np.where(first == second, -0.5, -1.0)
    covariances = (axes * values[:, None]) @ axes.transpose(0, 2, 1)
    return Gaussians(moments, means, covariances, np.column_stack([-constant / 2, linear, squares]))


def moments_of(masses: Floats, means: Floats, covariances: Floats) -> Floats:
    first, second = pairs(means.shape[1])
    squares = covariances[:, first, second] + means[:, first] * means[:, second]
    return masses[:, None] * np.column_stack([np.ones(len(means)), means, squares])


def shares_of(forms: Floats, terms: Floats) -> tuple[Floats, Floats]:
    """The (k + 1, n) probabilities of the parts and the background, and the log densities."""
    logs = forms @ terms
    top = logs.max(axis=0)
    logs -= top
    # Single precision is several times as fast here, and the sums are taken in double.
    shares = np.exp(np.maximum(logs, NEGLIGIBLE, out=logs).astype(np.float32))
    totals = shares.sum(axis=0, dtype=np.float64)
    return np.multiply(shares, 1 / totals, out=logs), top + np.log(totals)


def blocks(count: int, rows: int) -> list[slice]:
    return spans(count, max(ENTRIES // max(rows, 1), 512))


def run_em(model: Model, places: Places, stop: StopRule, poll: Callable[[], None]) -> Run:
    """The likeliest model on the way of EM from this one."""
    best = model
    gain = np.inf
    steps = 0
    for steps in range(1, stop.max_steps + 2):
        forms = model.forms(places)
        moments, total = np.zeros_like(forms), 0.0
        for span in blocks(len(places), len(forms)):
            poll()
            shares, logs = shares_of(forms, places.terms[:, span])
            moments += shares @ (places.terms[:, span] * places.weights[span]).T
            total += dot(places.weights[span], logs) / places.total
        # The limits on a shape can make a step lose. One is taken anyway, so that means are means.
        gain = total - best.log_likelihood if steps > 2 else np.inf
        if gain > 0:
            best = Model(model.parts, model.background, total)
        if gain < stop.tolerance:
            break
        background = model.background and max(moments[-1, 0] / places.total, LEAST_BACKGROUND)
        model = Model(gaussians(moments[:-1], places), background)
    return Run(best, steps, gain)


@lru_cache
def pairs(size: int) -> tuple[Any, ...]:
    return np.triu_indices(size)
