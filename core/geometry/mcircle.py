"""M-circles: the points x with (x - c)ᵀ Σ⁻¹ (x - c) = ρ, which form an ellipse.

As in Scitovski and Scitovski (2013), ρ is a squared distance.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import linprog

from ..base.arrays import Floats, as_points, as_weights
from ..base.limits import check_points
from ..errors import InputError

MAX_FITTED_POINTS = 20_000  # the linear program cannot be interrupted
HALF_CIRCLE = 0.19  # its variance across over that along, 1 - 8 / π²; a shorter arc has less


@dataclass(frozen=True, eq=False)
class MCircle:
    """A Mahalanobis circle: the ellipse of the points x with (x - c)ᵀ Σ⁻¹ (x - c) = ρ.

    It is the result of `fit_mcircle` and `enclosing_mcircle`.

    Attributes
    ----------
    center : ndarray of shape (2,)
        c, in the coordinates of the points.
    covariance : ndarray of shape (2, 2)
        Σ, which gives the shape and the direction. The identity gives an ordinary circle.
    rho : float
        ρ, a squared distance: an ordinary circle has the radius √ρ.

    References
    ----------
    Scitovski, R. and Scitovski, S. (2013). A fast partitioning algorithm and its application to
    earthquake investigation.
    """

    center: Floats
    covariance: Floats
    rho: float

    @property
    def semi_axes(self) -> Floats:
        """Half the major and half the minor axis, as a (2,) array in the unit of the points."""
        return np.sqrt(self.rho * np.linalg.eigvalsh(self.covariance)[::-1])

    @property
    def azimuth(self) -> float:
        """The direction of the major axis, in degrees clockwise from the y axis, from 0 to 180."""
        (xx, xy), (_, yy) = self.covariance
        return float(np.degrees(np.arctan2(2 * xy, yy - xx)) / 2 % 180)

    def residuals(self, points: ArrayLike) -> Floats:
        """Compute how far points lie from the M-circle, as (x - c)ᵀ Σ⁻¹ (x - c) - ρ.

        Parameters
        ----------
        points : array_like of shape (n, 2)
            In the coordinates of the center.

        Returns
        -------
        ndarray of shape (n,)
            In the unit of ρ: negative inside, 0 on the curve and positive outside.
        """
        offsets = np.asarray(points) - self.center
        return (offsets @ np.linalg.inv(self.covariance) * offsets).sum(axis=1) - self.rho

    def outline(self, vertices: int = 180) -> Floats:
        """Compute the corners of a polygon that just encloses the M-circle.

        Parameters
        ----------
        vertices : int, default 180
            The number of corners, at least 3.

        Returns
        -------
        ndarray of shape (vertices, 2)
            The corners in their order around the center. The first is not repeated.
        """
        angles = np.linspace(0, 2 * np.pi, vertices, endpoint=False)
        ring = np.column_stack([np.cos(angles), np.sin(angles)]) / np.cos(1.2 * np.pi / vertices)
        values, vectors = np.linalg.eigh(self.covariance)
        return self.center + ring * np.sqrt(self.rho * values) @ vectors.T


def fit_mcircle(points: ArrayLike, *, covariance: ArrayLike | None = None) -> MCircle:
    """Fit the M-circle of a given shape that passes nearest to the points.

    The center c and ρ minimize G = Σᵢ |(xᵢ - c)ᵀ Σ⁻¹ (xᵢ - c) - ρ|. After whitening, a residual is
    |x|² - 2 xᵀc - (ρ - |c|²), which is linear in c and ρ - |c|². So this is an L1 regression, and
    one linear program finds its global optimum. Since G compares squared distances, noisy points
    on a short arc get too small a circle.

    Parameters
    ----------
    points : array_like of shape (n, 2)
        From 3 to 20,000 points in a plane, not all on one line.
    covariance : array_like of shape (2, 2), optional
        The symmetric, positive definite Σ. It is not fitted. By default it is the identity, and
        the result an ordinary circle.

    Returns
    -------
    MCircle
        The best one. G is the sum of its absolute `residuals`.

    Raises
    ------
    InputError
        If the points are too few, too many or on one line, or Σ is not positive definite.

    References
    ----------
    Scitovski, R. and Scitovski, S. (2013). A fast partitioning algorithm and its application to
    earthquake investigation.
    """
    array = as_points(points, dimensions=2)
    check_points(len(array), MAX_FITTED_POINTS)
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


def short_arc_bias(points: Floats, circle: MCircle) -> float:
    """Estimate the share by which a short arc has made the fitted radius too small.

    The fit is a regression on the coordinates, so their scatter dilutes its slope across the arc,
    which is the distance to the center. The loss is the scatter's share of the variance in that
    direction. It is 0 for points exactly on the curve, and counts as 0 from half a circle on.

    Parameters
    ----------
    points : ndarray of shape (n, 2)
        Those that `fit_mcircle` was given.
    circle : MCircle
        Its result.
    """
    white = np.linalg.solve(np.linalg.cholesky(circle.covariance), (points - circle.center).T)
    across, along = np.linalg.eigvalsh(np.cov(white))
    if len(points) <= 3 or across >= HALF_CIRCLE * along:
        return 0.0
    # The fit passes through three points. A normal variance is π / 2 of the squared mean deviation.
    deviation = np.abs(np.hypot(*white) - np.sqrt(circle.rho)).sum() / (len(points) - 3)
    return float(min(np.pi / 2 * deviation**2 / across, 1))


def enclosing_mcircle(
    offsets: ArrayLike,
    *,
    share: float = 0.9,
    weights: ArrayLike | None = None,
    covariance: ArrayLike | None = None,
) -> MCircle | None:
    """Find the smallest M-circle around the origin that holds a share of the weight.

    The center and the shape Σ are fixed, and ρ is the weighted quantile of xᵀ Σ⁻¹ x. Unlike the
    confidence ellipse of a normal distribution, it holds that share for any distribution.

    Parameters
    ----------
    offsets : array_like of shape (n, 2)
        The points less their center, such as the meters east and north of `Ellipsoid.offsets`.
    share : float, default 0.9
        Of the weight, above 0 and up to 1. Points on the curve count as inside.
    weights : array_like of shape (n,), optional
        Not negative. By default all are 1.
    covariance : array_like of shape (2, 2), optional
        Σ; by default the weighted mean of x xᵀ. A shape that is thinner than a hundredth of its
        length, as that of points on a line, is widened to that.

    Returns
    -------
    MCircle or None
        With the center (0, 0). None if the origin itself holds that share.

    Raises
    ------
    InputError
        If the offsets are not finite, a weight is negative, or the share is out of its range.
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
