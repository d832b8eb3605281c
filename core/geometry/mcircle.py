"""M-circles: the points x with (x - c)ᵀ Σ⁻¹ (x - c) = ρ, which form an ellipse.

As in Scitovski and Scitovski (2013), ρ is a squared distance.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import linprog

from ..base.arrays import Floats, as_count, as_points, as_weights
from ..errors import InputError

MAX_FITTED_POINTS = 20_000  # the linear program cannot be interrupted


@dataclass(frozen=True, eq=False)
class MCircle:
    """An M-circle in the plane: center (2,), covariance (2, 2) and ρ."""

    center: Floats
    covariance: Floats
    rho: float

    @property
    def semi_axes(self) -> Floats:
        """Half the major and half the minor axis."""
        return np.sqrt(self.rho * np.linalg.eigvalsh(self.covariance)[::-1])

    @property
    def azimuth(self) -> float:
        """Of the major axis: degrees clockwise from the y axis, from 0 to 180."""
        (xx, xy), (_, yy) = self.covariance
        return float(np.degrees(np.arctan2(2 * xy, yy - xx)) / 2 % 180)

    def residuals(self, points: ArrayLike) -> Floats:
        """The squared Mahalanobis distance of each point from the center, minus ρ."""
        offsets = np.asarray(points) - self.center
        return (offsets @ np.linalg.inv(self.covariance) * offsets).sum(axis=1) - self.rho

    def outline(self, vertices: int = 180) -> Floats:
        """The corners of a polygon that just encloses the M-circle."""
        angles = np.linspace(0, 2 * np.pi, vertices, endpoint=False)
        ring = np.column_stack([np.cos(angles), np.sin(angles)]) / np.cos(1.2 * np.pi / vertices)
        values, vectors = np.linalg.eigh(self.covariance)
        return self.center + ring * np.sqrt(self.rho * values) @ vectors.T


def fit_mcircle(points: ArrayLike, *, covariance: ArrayLike | None = None) -> MCircle:
    """The M-circle that minimizes G = Σ |d(c, xᵢ) - ρ| over (n, 2) points, globally.

    After whitening, a residual is |x|² - 2 xᵀc - (ρ - |c|²), which is linear in c and ρ - |c|². So
    this is an L1 regression, and one linear program solves it. Without `covariance` the result is
    an ordinary circle.
    """
    array = as_points(points, dimensions=2)
    as_count(len(array), "n", most=MAX_FITTED_POINTS)
    shape = np.eye(2) if covariance is None else as_points(covariance, "covariance", 2)
    if shape.shape != (2, 2) or not np.allclose(shape, shape.T) or _is_flat(shape):
        raise InputError(
            "The covariance must be a positive definite 2 × 2 matrix. "
            "That of points on one line is not."
        )
    mean = array.mean(axis=0)
    root = np.linalg.cholesky(shape)
    white = np.linalg.solve(root, (array - mean).T).T
    if len(array) < 3 or _is_flat(white.T @ white):
        raise InputError(
            "An M-circle needs three points that are not on one line, and the {count} given "
            "do not include three such.",
            count=len(array),
        )
    scale = white.std()
    white /= scale
    design = np.column_stack([2 * white, np.ones(len(white))])
    # The dual of the regression has three constraints, and their multipliers are the coefficients.
    dual = linprog(-(white**2).sum(axis=1), A_eq=design.T, b_eq=np.zeros(3), bounds=(-1, 1))
    if not dual.success:
        raise InputError("No M-circle was found: {reason}", reason=dual.message)
    *center, constant = -dual.eqlin.marginals
    rho = (constant + np.dot(center, center)) * scale**2
    return MCircle(mean + root @ center * scale, shape, float(rho))


def enclosing_mcircle(
    offsets: ArrayLike,
    *,
    share: float = 0.9,
    weights: ArrayLike | None = None,
    covariance: ArrayLike | None = None,
) -> MCircle | None:
    """The smallest M-circle around the origin that holds `share` of the weight of (n, 2) offsets.

    The covariance is by default that of the offsets; that of points on a line is widened to a
    hundredth of its length. Returns None when the origin itself holds that share.
    """
    array = as_points(offsets, "offsets", 2)
    mass = as_weights(weights, len(array))
    if not 0 < share <= 1:
        raise InputError("The share must be above 0 and at most 1, not {share}.", share=share)
    shape = (array.T * mass) @ array / mass.sum() if covariance is None else np.asarray(covariance)
    values, vectors = np.linalg.eigh(shape)
    if values[1] <= 0:
        return None
    shape = (vectors * np.maximum(values, values[1] / 100**2)) @ vectors.T
    distances = MCircle(np.zeros(2), shape, 0).residuals(array)
    order = np.argsort(distances)
    held = np.cumsum(mass[order])
    rho = float(distances[order[held.searchsorted(share * held[-1] * (1 - 1e-12))]])
    return MCircle(np.zeros(2), shape, rho) if rho > 0 else None


def _is_flat(matrix: Floats) -> bool:
    values = np.linalg.eigvalsh(matrix)
    return bool(values[0] <= 1e-12 * values[1])
