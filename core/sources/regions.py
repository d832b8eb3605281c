"""The region that zones tile, on a map whose edge avoids it, and the zone of each event."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.spatial import ConvexHull
from shapely.geometry import MultiPoint, Point, box

from ..base.arrays import Bools, Floats, Ints
from ..base.progress import Progress
from ..errors import InputError
from ..geometry.outlines import contains
from ..geometry.rings import rings_of
from ..geometry.shapes import cut_polygon, densify, polygons_of
from ..geometry.surface import Ellipsoid, Surface, widest_gap, wrap_longitudes
from ..kernels.threads import spans

MARGIN = 0.003  # of the events' extent, around their hull; an empty rim must not earn a zone
ON_BORDER = 1e-10  # of the largest coordinate: an event so near a border lies on it
LEAST_EXTENT = 1e-3  # degrees or units, of events in one place


def unwrapped(positions: Floats, boundary: Any, surface: Surface) -> tuple[Floats, Any]:
    """The positions and the region, with longitudes that do not jump inside it.

    Without a `boundary` the region is the convex hull, with few corners.
    """
    if boundary is not None:
        boundary = polygons_of(boundary if boundary.is_valid else boundary.buffer(0))
        if boundary.is_empty:
            raise InputError("The shapes must be polygons, as shapely geometries or as WKB.")
    if not isinstance(surface, Ellipsoid):
        return positions, boundary or _hull(positions)
    marks = (
        [positions] if boundary is None else [densify(one, 1) for one, _ in rings_of(boundary.wkb)]
    )
    west = widest_gap(np.vstack(marks)[:, 0])
    positions = np.column_stack([wrap_longitudes(positions[:, 0], west), positions[:, 1]])
    if boundary is None:
        return positions, _hull(positions).intersection(box(west, -90, west + 360, 90))
    return positions, cut_polygon(boundary, west)


def within(region: Any, positions: Floats, progress: Progress) -> Bools:
    """Which positions lie in the region or on its outline."""
    wider, inside = _widened(region), np.zeros(len(positions), bool)
    for span in spans(len(positions), 100_000):
        progress(0.0)
        inside[span] = contains(wider, positions[span])
    return inside


def zones_of(shapes: Sequence[Any], positions: Floats, progress: Progress) -> Ints:
    """The polygon of a tiling that each position is in; on a border, the first."""
    labels = np.full(len(positions), -1)
    for zone, shape in enumerate(shapes):
        low, high = np.reshape(_widened(shape).bounds, (2, 2))
        rows = np.flatnonzero((labels < 0) & ((positions >= low) & (positions <= high)).all(axis=1))
        labels[rows[within(shape, positions[rows], progress)]] = zone
    for row in np.flatnonzero(labels < 0):  # just outside the outline
        labels[row] = np.argmin([shape.distance(Point(positions[row])) for shape in shapes])
    return labels


def true_area(shape: Any, surface: Surface) -> float:
    """Of a polygon whose edges are straight on the map."""
    step = np.ptp(np.reshape(shape.bounds, (2, 2)), axis=0).max() / 100
    rings = rings_of(shape.wkb)
    return sum(
        surface.measure(densify(ring, step))[0] * (1 if outer else -1) for ring, outer in rings
    )


def _widened(shape: Any) -> Any:
    return shape.buffer(ON_BORDER * np.abs(shape.bounds).max(), 1)


def _hull(positions: Floats) -> Any:
    low, extent = positions.min(axis=0), np.ptp(positions, axis=0)
    margin = MARGIN * max(extent.max(), LEAST_EXTENT)
    corners = positions
    if len(positions) > 3:  # joggled, so that events on one line have a hull too
        unit = (positions - low) / np.maximum(extent, margin)
        corners = (
            positions[ConvexHull(unit, qhull_options="QJ").vertices] if extent.any() else [low]
        )
    hull = MultiPoint(list(corners)).convex_hull.simplify(margin / 3)
    return hull.buffer(margin, 1, cap_style=3, join_style=2)
