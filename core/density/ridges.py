"""Points moved onto the ridges or the principal surfaces of their density."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..base.arrays import (
    Bools,
    Floats,
    as_count,
    as_points,
    as_weights,
    check_choice,
    squared_lengths,
)
from ..base.limits import check_dimensions
from ..base.partition import members
from ..base.progress import Progress, part, silent
from ..geometry.frame import covariance as covariance_of
from ..geometry.frame import weighted_mean
from ..geometry.ground import Ground
from ..geometry.lattice import lattice_cells
from ..geometry.orientation import orientation
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from ..kernels.threads import spans
from .fields import make_field
from .kernel import KernelDensity
from .measures import masses_at, ridge_strength
from .reference import automatic_bandwidth
from .scaling import in_bandwidths
from .steps import Climber, across, look_around, principal_axes

METHODS = ("pcms", "scms", "mbms")
COVARIANCES = ("local", "unweighted", "averaged", "global")
MAX_DIMENSIONS = 4
FEWEST_NEIGHBORS = 3.0  # the kernel-weighted count below which a point is isolated


@dataclass(frozen=True, eq=False)
class RidgePoints:
    """The result of `ridge_points`, with a row for each point.

    The fields after `bandwidths` are for `ridge_lines` and `ridge_surfaces`, and are not public.

    Attributes
    ----------
    points : ndarray of shape (n, d)
        Where each came to lie.
    converged : ndarray of bool, shape (n,)
        Whether it came to rest there. Always true for MBMS, whose number of steps is fixed.
    isolated : ndarray of bool, shape (n,)
        The kernel there holds fewer than three points.
    on_ridge : ndarray of bool, shape (n,)
        It converged, is not isolated, and the density falls off on both sides by more than chance
        would explain.
    bandwidths : ndarray
        One for each axis.
    """

    points: Floats
    converged: Bools
    isolated: Bools
    on_ridge: Bools
    bandwidths: Floats
    climber: Climber
    starts: Floats
    places: Floats
    axes: Floats
    weights: Floats
    significance: float

    @cached_property
    def shifts(self) -> Floats:
        """(n,) how far each point has moved; on an ellipsoid, in meters."""
        ground, parts = self.climber.ground, spans(len(self.starts), 50_000)
        squares = [
            squared_lengths(ground.steps(self.starts[span], self.places[span])) for span in parts
        ]
        return np.sqrt(np.concatenate(squares))

    @cached_property
    def density(self) -> Floats:
        """The weighted kernel density (eq. 2) where each point came to lie."""
        masses = masses_at(self.climber.field, self.places, silent)
        return masses / (self.kernel.volume * self.weights.sum())

    @cached_property
    def orientations(self) -> tuple[Floats, Floats, Floats]:
        """Strike (0 to 180), dip and dip direction (0 to 360) at each point, in degrees.

        For a curve, the last two are its plunge and its trend.
        """
        ground = self.climber.ground
        axes = [
            ground.steps(self.places, self.places + 0.01 * axis)
            for axis in self.axes.transpose(2, 0, 1)
        ]
        return orientation(*axes)

    @property
    def kernel(self) -> KernelDensity:
        """The density that the points climbed."""
        total = float(self.weights.sum())
        return KernelDensity(self.climber.ground, self.climber.field, self.starts, total)

    def density_at(self, points: ArrayLike, *, progress: Progress = silent) -> Floats:
        """The weighted kernel density that the points climbed, at other points.

        Parameters
        ----------
        points : array_like of shape (m, d)
            In the coordinates of the points that made the density.
        progress : callable, optional
            Takes the finished share, from 0 to 1. It may raise `Canceled`.

        Returns
        -------
        ndarray of shape (m,)
            Per unit of area or volume, so that it integrates to 1. It is 0 far from all points.
        """
        return self.kernel.at(points, progress=progress)


def ridge_points(
    points: ArrayLike,
    *,
    bandwidth: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    dimension: int = 1,
    method: str = "pcms",
    covariance: str = "local",
    blur_passes: int = 0,
    adaptive: bool = False,
    decreasing: bool = False,
    n_neighbors: int = 20,
    significance: float = 3.0,
    counts: ArrayLike | None = None,
    max_iterations: int = 200,
    ellipsoid: Ellipsoid | None = None,
    progress: Progress = silent,
) -> RidgePoints:
    """Move points onto the ridges of their weighted Gaussian kernel density.

    Each takes mean-shift steps at right angles to the main axes of the local covariance, until it
    comes to rest (eq. 9-12). `ridge_lines` and `ridge_surfaces` join the moved points.

    Parameters
    ----------
    points : array_like of shape (n, d)
        Cartesian coordinates with 2 to 4 axes, in the order east, north, depth.
    bandwidth : float or array_like, optional
        The kernel's standard deviation, in the unit of the points: one, or one for each axis. By
        default it is chosen by the rule "auto" of `choose_bandwidth`.
    weights : array_like of shape (n,), optional
        Not negative; 1 by default.
    dimension : int
        Of the ridges: 1 for curves, 2 for surfaces. It is less than the number of axes.
    method : {"pcms", "scms", "mbms"}
        The paper's mean shift for principal curves; subspace-constrained mean shift (Ozertem and
        Erdogmus 2011); or manifold blurring mean shift (Wang and Carreira-Perpiñán 2010), which
        takes 3 + `blur_passes` steps. All are as Grillenzoni describes them.
    covariance : {"local", "unweighted", "averaged", "global"}
        What gives PCMS its axes: the kernel-weighted points around the local mean; all points
        around that mean; the mean of the local matrices; or the weighted covariance of all points.
    blur_passes : int
        Run again this many times, on the density of the points as moved (eq. 13).
    adaptive : bool
        Widen the kernels where points are sparse, and narrow them where they are dense.
    decreasing : bool
        Pass k has 1/k of the bandwidth. Without blurring there are then three passes.
    n_neighbors : int
        For MBMS, the nearest points whose covariance gives the axes; at least 3.
    significance : float
        How many standard errors of curvature make a ridge.
    counts : array_like of shape (n,), optional
        How many observations each point stands for in that test; 1 unless its weight is 0.
    max_iterations : int
        The most steps of a point in one pass.
    ellipsoid : Ellipsoid, optional
        If given, the first three columns are geocentric and count as two axes, east and north.
        Lengths are then meters on the ground.
    progress : callable, optional
        Takes the finished share, from 0 to 1. It may raise `Canceled`.

    Returns
    -------
    RidgePoints

    Raises
    ------
    InputError
        For an unknown option, a wrong number of axes, or a bandwidth that `kernel_density` refuses.

    References
    ----------
    Grillenzoni (2014). Detection of tectonic faults by spatial clustering of earthquake
    hypocenters. Spatial Statistics.
    """
    array = as_points(points)
    mass = as_weights(weights, len(array))
    check_on_ellipsoid(array, ellipsoid)
    check_choice(method, "method", METHODS)
    check_choice(covariance, "covariance", COVARIANCES)
    size = array.shape[1] - (ellipsoid is not None)
    check_dimensions(size, MAX_DIMENSIONS, least=2)
    dimension = as_count(dimension, "dimension", most=size - 1)
    blur_passes = as_count(blur_passes, "blur_passes", 0)
    limit, n_neighbors = (
        as_count(max_iterations, "max_iterations"),
        as_count(n_neighbors, "n_neighbors", 3),
    )
    if bandwidth is None:
        bandwidth = automatic_bandwidth(array, mass, ellipsoid, part(progress, 0, 0))
    ground = in_bandwidths(array, bandwidth, ellipsoid)

    # Neighbors in memory are then neighbors in space, which keeps every batch local.
    starts = ground.enter(array)
    tiles, firsts = lattice_cells(starts, 4.0)
    order, back = np.concatenate(members(tiles, len(firsts))), np.empty(len(starts), np.int64)
    back[order] = np.arange(len(order))
    starts, mass = starts.take(order, axis=0), mass[order]
    first = _climber(
        ground,
        starts,
        mass,
        dimension,
        "scms" if method == "scms" else covariance,
        adaptive,
        progress,
    )
    places, data = starts, starts
    passes = 3 + blur_passes if method == "mbms" else 1 + (blur_passes or 2 * decreasing)
    for index in range(passes):
        stage = part(progress, 0.9 * index / passes, 0.9 * (index + 1) / passes)
        zoom = index + 1 if decreasing else 1
        climber = first
        if index:
            data = places if blur_passes or method == "mbms" else starts
            narrower = replace(ground, scales=ground.scales / zoom)
            climber = _climber(
                narrower,
                data * zoom,
                mass,
                dimension,
                first.rule if first.rule == "scms" else covariance,
                adaptive,
                stage,
            )
        if method == "mbms":
            places, axes = _blurring_step(climber, places * zoom, n_neighbors, stage)
            converged = np.ones(len(places), bool)
        else:
            places, axes, converged = climber.climb(places * zoom, limit, stage)
        places = places / zoom

    evidence = (
        (mass > 0) * 1.0 if counts is None else as_weights(counts, len(array), "counts")[order]
    )
    same = not adaptive and np.array_equal(evidence, mass)
    neighbors, strength = ridge_strength(
        ground,
        first.field if same else make_field(starts, evidence),
        places,
        axes,
        part(progress, 0.9, 1),
    )
    isolated = neighbors < FEWEST_NEIGHBORS
    on_ridge = converged & ~isolated & (strength > significance)
    starts, places, axes = (values.take(back, axis=0) for values in (starts, places, axes))
    return RidgePoints(
        ground.leave(places),
        converged[back],
        isolated[back],
        on_ridge[back],
        ground.units,
        first,
        starts,
        places,
        axes,
        mass[back],
        significance,
    )


def _climber(
    ground: Ground,
    points: Floats,
    weights: Floats,
    dimension: int,
    rule: str,
    adaptive: bool,
    progress: Progress,
) -> Climber:
    progress(0.0)
    field = make_field(points, weights)
    if adaptive:  # Abramson's square-root law, in steps of √2
        logs = np.log2(np.maximum(masses_at(field, points, part(progress, 0, 0)), 1e-300))
        factors = 2 ** (np.clip(np.round(np.average(logs, weights=weights) - logs), -2, 3) / 2)
        field = make_field(points, weights / factors**ground.dimensions, factors)
    if rule in ("local", "scms"):
        return Climber(ground, field, dimension, rule)
    if rule == "averaged":
        some = points[:: 1 + len(points) // 16_000]
        matrix = look_around(
            field, some + look_around(field, some, None, 1).shift, None
        ).spread.mean(axis=0)
        return Climber(ground, field, dimension, "fixed", matrix)
    if rule == "unweighted":
        weights = (weights > 0) * 1.0
    mean = weighted_mean(points, weights) if rule == "unweighted" else None
    return Climber(ground, field, dimension, "fixed", covariance_of(points, weights), mean)


def _blurring_step(
    climber: Climber, places: Floats, n_neighbors: int, progress: Progress
) -> tuple[Floats, Floats]:
    """One step of MBMS: the mean shift, less its part along the nearest neighbors' main axes."""
    tree, moved, found = cKDTree(places), [], []
    for span in spans(len(places), 10_000):
        progress(span.start / len(places))
        near = places[
            tree.query(places[span], list(range(1, min(n_neighbors, len(places)) + 1)))[1]
        ]
        near -= near.mean(axis=1, keepdims=True)
        found.append(principal_axes(near.transpose(0, 2, 1) @ near, climber.dimension))
        moved.append(
            places[span]
            + across(look_around(climber.field, places[span], None, 1).shift, found[-1])
        )
    return climber.ground.to_surface(np.vstack(moved)), np.concatenate(found)
