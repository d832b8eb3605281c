"""QGIS lines and polygons in the layer's CRS, from the core's arrays and shapes."""

from __future__ import annotations

import struct
from typing import Any

from qgis.core import QgsGeometry

from ...core.base.arrays import Floats
from ...core.geometry.shapes import cut_line, cut_triangle, local_polygon
from ..reading.space import Space, from_wkb

GRID = 1e-10  # degrees; an edge that two polygons share gets the same vertices from either end


def line_geometry(space: Space, *lines: Floats) -> QgsGeometry:
    """A MultiLineString from lines of positions, with Z from a third column."""
    parts = [part for line in lines for part in cut_line(space.surface, line, space.west)]
    z = 1000 * (lines[0].shape[1] == 3)
    body = b"".join(
        struct.pack("<BII", 1, 2 + z, len(part)) + part.astype("<f8").tobytes() for part in parts
    )
    return space.geometry(struct.pack("<BII", 1, 5 + z, len(parts)) + body)


def polygon_geometry(space: Space, shape: Any, step: float = 0.05) -> QgsGeometry:
    """A valid MultiPolygon from a shapely one in positions.

    In a projection, its edges get a vertex every `step` degrees.
    """
    if shape.is_empty:
        return QgsGeometry()
    wkb = shape.wkb
    if space.ellipsoid and not space.is_geographic:  # the map's edge may be curved
        wkb = from_wkb(wkb).densifyByDistance(step).snappedToGrid(GRID, GRID).asWkb()
    geometry = space.geometry(wkb)
    if not geometry.isNull() and not geometry.isGeosValid():  # a projection closed a cut or a pole
        geometry = geometry.buffer(0, 1)
        geometry.convertToMultiType()
    return geometry


def ring_geometry(space: Space, origin: Floats, ring: Floats) -> QgsGeometry:
    """A MultiPolygon from a convex ring of offsets around a position."""
    return polygon_geometry(space, local_polygon(space.surface, origin, ring, space.west))


def triangles_geometry(space: Space, triangles: Floats) -> QgsGeometry:
    """A MultiPolygonZ from (m, 3, 3) corners, each a position and a height."""
    rings = list(triangles)
    if space.ellipsoid:
        rings = [ring for triangle in triangles for ring in cut_triangle(triangle, space.west)]
    body = b"".join(
        struct.pack("<BIII", 1, 1003, 1, len(ring) + 1)
        + ring[[*range(len(ring)), 0]].astype("<f8").tobytes()
        for ring in rings
    )
    return space.geometry(struct.pack("<BII", 1, 1006, len(rings)) + body)
