"""Lines as arrays of places: where events lie beside them, and their fit to those."""

from __future__ import annotations

from itertools import chain

import numpy as np
from scipy.linalg import solveh_banded
from scipy.spatial import cKDTree

from ...base.arrays import Bools, Floats, Ints, squared_lengths
from ...geometry.ground import Ground, unit

SPACING = 0.5  # sides between vertices
PULLS = (0.35, 0.25, 0.25)  # sides: the kernel that draws the curve to its events, fit by fit
STIFFNESS = 150.0  # against the pull of one well-filled vertex, on second differences
FILLED = 2.0  # events, at which a vertex has half its greatest pull


def stations(vertices: Floats) -> Floats:
    """How far along the line each vertex is."""
    return np.append(0, np.cumsum(np.sqrt(squared_lengths(np.diff(vertices, axis=0)))))


def places_at(vertices: Floats, along: Floats) -> Floats:
    """The places so far along a line."""
    known = stations(vertices)
    return np.column_stack([np.interp(along, known, axis) for axis in vertices.T])


def section(vertices: Floats, start: float, stop: float, spacing: float) -> Floats:
    """A part of a line, with even vertices."""
    return places_at(vertices, np.linspace(start, stop, 3 + int((stop - start) / spacing)))


def locate(vertices: Floats, places: Floats, ground: Ground) -> tuple[Floats, Floats]:
    """How far along a line each place lies, and how far to its left. The ends go straight on."""
    nearest = cKDTree(vertices).query(places)[1]
    headings = unit(np.gradient(vertices, axis=0))
    offsets = places - vertices[nearest]
    along = stations(vertices)[nearest] + np.einsum("ij,ij->i", offsets, headings[nearest])
    return along, np.einsum("ij,ij->i", offsets, ground.left_of(vertices, headings)[nearest])


def runs(chosen: Bools) -> Ints:
    """The start and the stop of each run of chosen items, as rows."""
    return np.flatnonzero(np.diff(np.r_[False, chosen, False])).reshape(-1, 2)


def near(tree: cKDTree, vertices: Floats, radius: float) -> Ints:
    """The points within `radius` of a vertex."""
    lists = tree.query_ball_point(vertices, radius, return_sorted=False)
    return np.unique(np.fromiter(chain.from_iterable(lists), np.int64))


def fit(vertices: Floats, places: Floats, weights: Floats, side: float, ground: Ground) -> Floats:
    """The line drawn to the middle of its events, as a smoothing spline."""
    for pull in PULLS:
        vertices = section(vertices, 0, stations(vertices)[-1], SPACING * side)
        along, across = locate(vertices, places, ground)
        count, step = len(vertices), stations(vertices)[1]
        nearest = np.rint(along / step).astype(np.int64)
        pulls = weights * np.exp(-((across / (pull * side)) ** 2) / 2)
        pulls, nearest = pulls * (nearest >= 0) * (nearest < count), nearest.clip(0, count - 1)
        masses = np.bincount(nearest, pulls, count)
        shifts = np.bincount(nearest, pulls * across, count) / np.maximum(masses, 1e-300)
        left = ground.left_of(vertices, np.gradient(vertices, axis=0))
        targets = vertices + left * shifts[:, None]
        vertices = ground.to_surface(_smoothed(targets, masses / (masses + FILLED) + 1e-3))
    return vertices


def bending_matrix(size: int) -> Floats:
    """The sum of squared second differences as a quadratic form, in upper banded storage."""
    matrix, inner = np.zeros((3, size)), np.ones(size - 2)
    matrix[0, 2:] = inner
    matrix[1, 1:] = np.convolve(inner, [-2, -2])
    matrix[2] = np.convolve(inner, [1, 4, 1])
    return matrix


def _smoothed(targets: Floats, pulls: Floats) -> Floats:
    """Whittaker's smoother: near the targets, with small second differences."""
    matrix = STIFFNESS * bending_matrix(len(targets))
    matrix[2] += pulls
    middle = targets.mean(axis=0)
    return middle + solveh_banded(matrix, (targets - middle) * pulls[:, None], check_finite=False)
