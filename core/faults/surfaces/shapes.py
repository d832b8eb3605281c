"""The shape of a sheet, and its robust fit: a plane, or a ribbon that follows a winding fault.

The events of a long fault fill a band of depths that is no wider than the fault strays from a
straight line. One plane through them is then thick, or lies flat in that band. So the course along
the sheet is a penalized spline (Eilers and Marx 1996), and the dip is that of the events around it.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Floats

# A bend must save this share of the squared offsets, and that of so many events, as chance may.
BENT_GAIN, CHANCE_GAIN = 0.03, 20
WARP_GAIN = 0.15  # the same for a twist or a bend across, with which a thick zone fits any dip
# Slopes against the mean plane, across a sheet and along it. Beyond them it is another fault.
SHARPEST_BEND, SHARPEST_TURN = 0.35, 0.45
FEWEST_KNOTS, MOST_KNOTS = 9, 40  # enough to draw an even bend, and few enough to solve for at once
LEAST_WEIGHT = 0.1  # of the mean; events that count less do not stretch the course
FAR = 1e5  # knots; so far a course goes straight on beyond its ends
SAME_SHEET = np.sqrt(0.5)  # the cosine of the greatest turn in one step


@dataclass(frozen=True, eq=False)
class Shape:
    """Heights over a plane through `origin`. The columns of `axes` are two in it and its normal.

    At u along the first axis and v along the second, the height is that of the course at u, plus
    the `terms` of v, uv and v². The rows of `course` are the knots' u, v and height. A plane has
    none.
    """

    origin: Floats
    axes: Floats
    terms: Floats = field(default_factory=lambda: np.zeros(3))
    course: Floats | None = None

    @property
    def normal(self) -> Floats:
        return self.axes[:, 2]

    def cosine(self, other: Shape) -> float:
        """Of the angle between the two mean planes."""
        return float(abs(self.normal @ other.normal))

    def locate(self, places: Floats) -> tuple[Floats, Floats]:
        """The (n, 2) coordinates of places in the plane, and how far each is off the sheet."""
        local = self.axes.T @ places.T - (self.origin @ self.axes)[:, None]
        flat = local[:2].T
        return flat, local[2] - self.heights(flat)

    def heights(self, flat: Floats) -> Floats:
        if self.course is None:
            return np.zeros(len(flat))
        (u, v), t = flat.T, self.terms
        return np.interp(u, self.course[0], self.course[2]) + v * (t[0] + t[1] * u + t[2] * v)

    def places(self, flat: Floats) -> Floats:
        """On the sheet."""
        return self.origin + np.column_stack([flat, self.heights(flat)]) @ self.axes.T

    def straightened(self, flat: Floats) -> Floats:
        """Coordinates in the plane, were the course a straight line."""
        if self.course is None:
            return flat
        return flat - np.outer(np.interp(flat[:, 0], self.course[0], self.course[1]), [0, 1])


def fit_shape(shape: Shape, places: Floats, weights: Floats, pull: float, *, bent: bool) -> Shape:
    """One step of a robust fit: the plane of the events near the shape, bent if that pays."""
    weights = weights * np.exp(-((shape.locate(places)[1] / pull) ** 2) / 2)
    if weights.sum() < 1e-9:
        return shape
    weights = weights / weights.sum()
    origin = weights @ places
    offsets = places - origin
    variances, axes = np.linalg.eigh((offsets.T * weights) @ offsets)
    plane = Shape(origin, axes[:, ::-1])
    if bent and variances[1] > pull**2:
        ribbon = _ribbon(plane, offsets @ plane.axes, weights, np.sqrt(variances[1]))
        if ribbon and ribbon.cosine(shape) >= SAME_SHEET:
            return ribbon
    if plane.cosine(shape) < SAME_SHEET:  # the events are a streak or a swarm
        return Shape(origin, shape.axes)
    return Shape(origin, plane.axes * np.where((plane.axes * shape.axes).sum(axis=0) < 0, -1, 1))


def _ribbon(plane: Shape, local: Floats, weights: Floats, width: float) -> Shape | None:
    """The ribbon through events in the coordinates of their plane; None if it is no better.

    The course is smoothed over the `width`, so that it cannot follow single swarms. A slope that is
    too steep is cut back and not refused, since else one end could undo the fit of all the rest.
    """
    counted = weights > LEAST_WEIGHT / len(weights)
    local, weights = local.compress(counted, axis=0), weights[counted]
    u = local[:, 0]
    length = np.ptp(u)
    if length < width:
        return None
    count = int(np.clip(length / width, FEWEST_KNOTS, MOST_KNOTS))
    knots, step = np.linspace(u.min(), u.max(), count, retstep=True)
    basis = np.maximum(1 - np.abs(u - knots[:, None]) / step, 0)
    bends = np.diff(np.eye(count), 2, axis=0)
    bends -= bends.mean(axis=0)  # an even bend is free
    penalty = width**4 / (length * step**3) * bends.T @ bends + 1e-12 * np.eye(count)
    weighted = basis * weights
    inverse = np.linalg.inv(weighted @ basis.T + penalty)

    def smoothed(columns: Floats) -> tuple[Floats, Floats]:
        """The course of each column, and the sums of their products around those."""
        sums = weighted @ columns
        courses = inverse @ sums
        return courses, (columns.T * weights) @ columns - sums.T @ courses

    turn = np.linalg.eigh(smoothed(local[:, 1:])[1])[1][:, ::-1]
    v, heights = (local[:, 1:] @ turn).T
    columns = np.column_stack([v, u * v / length, v * v / length, heights])
    courses, products = smoothed(columns)
    terms = np.linalg.lstsq(products[:3, :3], products[:3, 3], rcond=1e-9)[0]
    if terms @ products[:3, 3] < WARP_GAIN * products[3, 3]:
        terms[:] = 0
    steepest = np.abs(terms[0] + (terms[1] * u + 2 * terms[2] * v) / length).max()
    terms *= SHARPEST_BEND / max(steepest, SHARPEST_BEND)
    free = courses[:, 3] - courses[:, :3] @ terms
    rises = np.clip(np.diff(free, prepend=free[0]), -SHARPEST_TURN * step, SHARPEST_TURN * step)
    course = np.cumsum(rises)
    course += np.median(free - course)

    left = weights @ (heights - course @ basis - columns[:, :3] @ terms) ** 2
    if left >= (1 - BENT_GAIN - CHANCE_GAIN / len(u)) * (weights @ local[:, 2] ** 2):
        return None
    table = np.array([knots, courses[:, 0], course])
    first, last = (table[:, [0, -1]] + FAR * (table[:, [0, -1]] - table[:, [1, -2]])).T
    return Shape(
        origin=plane.origin,
        axes=np.column_stack([plane.axes[:, 0], plane.axes[:, 1:] @ turn]),
        terms=terms / [1, length, length],
        course=np.column_stack([first, table, last]),
    )
