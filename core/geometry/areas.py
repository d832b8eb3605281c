"""Polygons that do not overlap and hold the points of their own cluster."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import Voronoi, cKDTree
from shapely.affinity import affine_transform
from shapely.geometry import LineString, MultiPolygon, Polygon, box
from shapely.ops import polygonize, unary_union

from ..base.arrays import Floats, Ints, as_points
from ..base.progress import Progress, silent
from ..kernels.threads import parallel, spans
from .shapes import cut_polygon, densify, polygons_of
from .surface import widest_gap, wrap_longitudes

FIRST_SITES = 25_000
# Shares of the data's extent
MARGIN = 0.015  # around the convex hull
LONGEST_EDGE = 0.01  # in degrees, so that a border keeps its course in another projection


def territories(
    positions: ArrayLike,
    labels: ArrayLike,
    *,
    geographic: bool = False,
    west: float = -180,
    progress: Progress = silent,
) -> list[Any]:
    """A shapely MultiPolygon for each label from 0: the places nearest to one of its points.

    They fill the convex hull of the (n, 2) positions, with a margin. With `geographic`, positions
    are degrees, and the polygons are cut at the longitude `west`. Nearness is then measured on a
    plate carrée map, so that the straight borders on that map separate the points exactly.
    Of points in one place with different labels, only the first is in its own polygon.
    """
    sites = as_points(positions, "positions", 2).copy()
    owners = np.asarray(labels)
    squeeze = np.array([1.0, 1.0])
    if geographic:
        edge = widest_gap(sites[:, 0])
        sites[:, 0] = wrap_longitudes(sites[:, 0], edge)
        squeeze[0] = max(np.cos(np.radians(np.abs(sites[:, 1]).mean())), 0.1)
    origin = (sites.min(axis=0) + sites.max(axis=0)) / 2
    size = np.ptp(sites * squeeze, axis=0).max() or (1e-3 if geographic else 1.0)
    scale = squeeze / size
    sites = (sites - origin) * scale

    outline = LineString(sites[_outermost(sites)]).convex_hull.buffer(MARGIN, 4)
    if geographic:
        outline &= box(*((np.array([[edge, -90], [edge + 360, 90]]) - origin) * scale).ravel())
        outline = Polygon(densify(np.array(outline.exterior.coords), LONGEST_EDGE))
    deciding = _deciding(sites, owners, progress)
    tree = cKDTree(sites[deciding])
    borders = _borders(sites[deciding], owners[deciding], LONGEST_EDGE if geographic else np.inf)
    progress(0.8)

    faces: list[list[Any]] = [[] for _ in range(owners.max() + 1)]
    for face in polygonize(unary_union([*borders, outline.exterior])):
        progress(0.9)
        inside = face.representative_point()
        if outline.contains(inside):
            owner = owners[deciding[tree.query(inside.coords[0])[1]]]
            faces[owner].append(affine_transform(face, [1 / scale[0], 0, 0, 1 / scale[1], *origin]))
    shapes = [MultiPolygon(parts) for parts in faces]
    shapes = [
        shape
        if shape.is_valid
        else polygons_of(unary_union([part.buffer(0) for part in shape.geoms]))
        for shape in shapes
    ]
    return [cut_polygon(shape, west) for shape in shapes] if geographic else shapes


def _outermost(sites: Floats) -> Ints:
    """The extreme points in many directions; their hull misses far less than the margin."""
    return np.array(
        [
            (sites[:, 0] * np.cos(a) + sites[:, 1] * np.sin(a)).argmax()
            for a in np.linspace(0, 2 * np.pi, 129)
        ]
    )


def _deciding(sites: Floats, owners: Ints, progress: Progress) -> Ints:
    """Few enough points for a Voronoi diagram, such that each point's nearest has its label."""
    distinct = np.sort(np.unique(sites[:, 0] + 1j * sites[:, 1], return_index=True)[1])
    chosen = distinct[:: 1 + len(distinct) // FIRST_SITES]
    while len(chosen) < len(distinct):
        tree = cKDTree(sites[chosen])

        def misplaced(span: slice, tree: Any = tree, chosen: Ints = chosen) -> Ints:
            progress(0.3)
            rows = distinct[span]
            return rows[owners[chosen[tree.query(sites[rows])[1]]] != owners[rows]]

        wrong = np.setdiff1d(
            np.concatenate(parallel(misplaced, spans(len(distinct), 100_000))), chosen
        )
        if not len(wrong):
            break
        chosen = np.union1d(chosen, wrong)
    return chosen


def _borders(sites: Floats, owners: Ints, step: float) -> list[Any]:
    """The Voronoi edges between points of different labels. The sites lie within a unit square."""
    corners = 4.0 * np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]])  # these close every cell
    diagram = Voronoi(np.vstack([sites, corners]))
    sides = np.append(owners, [-1] * 4)[diagram.ridge_points]
    edges = diagram.vertices[np.array(diagram.ridge_vertices)[sides[:, 0] != sides[:, 1]]]
    # Long edges get more vertices, so that they keep their course in another projection.
    return [
        LineString(densify(edge, step) if np.abs(edge[0] - edge[1]).max() > step else edge)
        for edge in edges
    ]
