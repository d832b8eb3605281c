"""The flat map on which cells around points are drawn, and the outline that the cells fill."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from scipy.spatial import Delaunay, cKDTree
from shapely.affinity import affine_transform
from shapely.geometry import LineString, MultiLineString, MultiPoint, MultiPolygon, Polygon, box
from shapely.ops import unary_union

from ..base.arrays import Bools, Floats, Ints
from .shapes import densify, polygons_of
from .surface import widest_gap, wrap_longitudes

# Shares of the data's extent
MARGIN = 0.015  # around the points
LONGEST_EDGE = 0.01  # in degrees, so that a border keeps its course in another projection
BAY = 0.08  # a wider gap between points is left out of an outline that hugs them,
SPACINGS = 3.0  # unless it is less than this many distances to the second nearest point,
SPARSE = 0.95  # taken at this quantile of the points
STRAYS = 0.02  # of the points on each side do not count for the extent there
CORNERS = 4.0 * np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]])  # these close every cell


class Canvas:
    """`sites` are the positions within a unit square; degrees are squeezed to a plate carrée."""

    def __init__(self, positions: Floats, *, geographic: bool) -> None:
        sites, squeeze = positions.copy(), np.ones(2)
        self.edge = widest_gap(sites[:, 0]) if geographic else None
        if self.edge is not None:
            sites[:, 0] = wrap_longitudes(sites[:, 0], self.edge)
            squeeze[0] = max(np.cos(np.radians(np.abs(sites[:, 1]).mean())), 0.1)
        self.origin = (sites.min(axis=0) + sites.max(axis=0)) / 2
        size = np.ptp(sites * squeeze, axis=0).max() or (1e-3 if geographic else 1.0)
        self.scale = squeeze / size
        self.sites = (sites - self.origin) * self.scale

    def outline(self, *, hug: bool) -> Any:
        """A margin around the points themselves, or around their convex hull."""
        if hug:
            shape = _hugging(self.sites)
        else:
            shape = LineString(self.sites[_outermost(self.sites)]).convex_hull.buffer(MARGIN, 4)
        if self.edge is None:
            return polygons_of(shape)
        world = np.array([[self.edge, -90], [self.edge + 360, 90]])
        shape &= box(*((world - self.origin) * self.scale).ravel())
        rings = [[part.exterior, *part.interiors] for part in polygons_of(shape).geoms]
        rings = [[densify(np.array(ring.coords), LONGEST_EDGE) for ring in part] for part in rings]
        return MultiPolygon([Polygon(part[0], part[1:]) for part in rings])

    def left(self, shape: Any) -> Any:
        """A shape on the canvas in positions; longitudes are not wrapped."""
        return affine_transform(shape, [1 / self.scale[0], 0, 0, 1 / self.scale[1], *self.origin])


def _outermost(sites: Floats) -> Ints:
    """The extreme points in many directions; their hull misses far less than the margin."""
    return np.array(
        [
            (sites[:, 0] * np.cos(a) + sites[:, 1] * np.sin(a)).argmax()
            for a in np.linspace(0, 2 * np.pi, 129)
        ]
    )


def _hugging(sites: Floats) -> Any:
    """An alpha shape with a margin: the Delaunay triangles without a long side, and small gaps."""
    low, high = np.quantile(sites, [STRAYS, 1 - STRAYS], axis=0)
    extent = max((high - low).max(), 1e-3) if (high > low).any() else 1.0
    margin = MARGIN * extent
    cells = np.round(sites / (margin / 2))
    sites = sites[np.unique(cells[:, 0] + 1j * cells[:, 1], return_index=True)[1]]
    triangles = Delaunay(np.vstack([sites, CORNERS])).simplices
    sides = np.sort(triangles[:, [[0, 1], [1, 2], [2, 0]]], axis=2).astype(np.int64)
    ends = sites[np.minimum(sides, len(sites) - 1)]
    lengths = np.linalg.norm(ends[:, :, 0] - ends[:, :, 1], axis=2)
    real = sides[:, :, 1] < len(sites)
    tree = cKDTree(sites)
    spacing = np.quantile(tree.query(sites, [min(len(sites), 3)])[0], SPARSE)
    longest = max(BAY * extent, SPACINGS * spacing)
    short = real & (lengths <= longest)

    keys, full = sides @ [len(sites) + 4, 1], short.all(axis=1)
    open_sides = np.unique(keys[~full][short[~full]])  # those with empty ground beside them
    rim = sites[np.column_stack(np.divmod(open_sides, len(sites) + 4))]
    lone = sites[np.setdiff1d(np.arange(len(sites)), sides[short])]
    marks = [*MultiLineString(rim.tolist()).geoms, *MultiPoint(lone.tolist()).geoms]
    parts, seas = [], []
    for part in polygons_of(unary_union([mark.buffer(margin, 3) for mark in marks])).geoms:
        # A hole in the rim is the inside of the shape, a small gap, or a sea.
        holes = [Polygon(ring) for ring in part.interiors]
        wide = [one for one in holes if tree.query(one.centroid.coords[0])[0] > longest]
        seas += [one for one in wide if not contains(one, sites).any()]
        parts.append(Polygon(part.exterior))
    return unary_union(parts).difference(MultiPolygon(seas))


def contains(shape: Any, places: Floats) -> Bools:
    """Which of the (n, 2) places lie inside a polygon."""
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(shape)
        return shapely.contains_xy(shape, *places.T)
    from shapely import vectorized  # before shapely 2

    return vectorized.contains(shape, *np.array(places.T, order="C"))
