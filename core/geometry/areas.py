"""The Voronoi cells of points: as polygons for each cluster, and as neighbors."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import Voronoi, cKDTree
from shapely.geometry import LineString, MultiPolygon
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from ..base.arrays import Floats, Ints, as_points, squared_lengths
from ..base.progress import Progress, silent
from ..kernels.threads import awaited, parallel, spans
from .links import Neighbors, distinct_pairs
from .outlines import CORNERS, LONGEST_EDGE, Canvas, contains
from .shapes import cut_polygon, densify, polygons_of

FIRST_SITES = 25_000
SHORTEST_EDGE = 1e-10  # of the data's extent; less is the rounding of the coordinates


def territories(
    positions: ArrayLike,
    labels: ArrayLike,
    *,
    hug: bool = False,
    reach: ArrayLike | None = None,
    exact: bool = False,
    geographic: bool = False,
    west: float = -180,
    progress: Progress = silent,
) -> list[Any]:
    """A shapely MultiPolygon for each label from 0: the places nearest to one of its points.

    They fill the convex hull of the (n, 2) positions, with a margin, or with `hug` an outline that
    leaves out wide gaps. They `reach` these further positions too, such as a boundary's vertices.
    The cells of the label -1 stay empty. Among many points, borders are simplified unless `exact`.

    With `geographic`, positions are degrees, and the polygons are cut at the longitude `west`.
    Nearness is then measured on a plate carrée map, so that the straight borders on that map
    separate the points exactly. Of points in one place, only the first is in its own polygon.
    """
    places, owners = as_points(positions, "positions", 2), np.asarray(labels)
    more = places[:0] if reach is None else as_points(reach, "reach", 2)
    canvas = Canvas(np.vstack([places, more]), geographic=geographic)
    sites, outline = canvas.sites[: len(places)], canvas.outline(hug=hug)
    deciding = np.sort(_places(sites)[0])
    if not exact:
        deciding = _deciding(sites, deciding, owners, progress)
    tree = cKDTree(sites[deciding])
    borders = _borders(sites[deciding], owners[deciding], LONGEST_EDGE if geographic else np.inf)
    progress(0.8)

    faces: list[list[Any]] = [[] for _ in range(owners.max() + 2)]
    within = prep(outline)
    for face in polygonize(unary_union([*borders, outline.boundary])):
        progress(0.9)
        inside = face.representative_point()
        if within.contains(inside):
            faces[owners[deciding[tree.query(inside.coords[0])[1]]]].append(canvas.left(face))
    shapes = [MultiPolygon(parts) for parts in faces[:-1]]
    shapes = [
        shape
        if shape.is_valid
        else polygons_of(unary_union([part.buffer(0) for part in shape.geoms]))
        for shape in shapes
    ]
    return [cut_polygon(shape, west) for shape in shapes] if geographic else shapes


def point_neighbors(
    positions: ArrayLike, *, geographic: bool = False, progress: Progress = silent
) -> Neighbors:
    """The pairs of (n, 2) positions whose Voronoi cells share an edge near the points.

    The cells are those of `territories` with `hug`. Points in one place form a stack.
    """
    canvas = Canvas(as_points(positions, "positions", 2), geographic=geographic)
    first, stacks = _places(canvas.sites)
    sites = canvas.sites[first]
    progress(0.1)
    diagram = awaited(lambda: Voronoi(np.vstack([sites, CORNERS])), lambda: progress(0.1))
    progress(0.6)
    real = (diagram.ridge_points < len(sites)).all(axis=1)
    pairs = diagram.ridge_points[real]
    starts, stops = diagram.vertices[np.array(diagram.ridge_vertices)[real].T]
    steps, squares = stops - starts, squared_lengths(stops - starts)
    # The place on each edge that is nearest to its two points
    shares = ((sites[pairs[:, 0]] - starts) * steps).sum(axis=1) / np.maximum(squares, 1e-300)
    marks = starts + shares.clip(0, 1)[:, None] * steps
    outline, kept = canvas.outline(hug=True), squares > SHORTEST_EDGE**2
    for span in spans(len(marks), 50_000):
        progress(0.8)
        kept[span] &= contains(outline, marks[span])
    pairs = distinct_pairs(first[pairs[kept]])
    return Neighbors(pairs, pairs[:0], stacks, pairs[:0])


def _places(sites: Floats) -> tuple[Ints, Ints]:
    """The first point in each place, and the place of each point."""
    rounded = np.round(sites / SHORTEST_EDGE)
    return np.unique(rounded[:, 0] + 1j * rounded[:, 1], return_index=True, return_inverse=True)[1:]


def _deciding(sites: Floats, distinct: Ints, owners: Ints, progress: Progress) -> Ints:
    """Few enough points for a Voronoi diagram, such that each point's nearest has its label."""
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
    diagram = Voronoi(np.vstack([sites, CORNERS]))
    sides = np.append(owners, [-2] * 4)[diagram.ridge_points]
    edges = diagram.vertices[np.array(diagram.ridge_vertices)[sides[:, 0] != sides[:, 1]]]
    # Long edges get more vertices, so that they keep their course in another projection.
    return [
        LineString(densify(edge, step) if np.abs(edge[0] - edge[1]).max() > step else edge)
        for edge in edges
    ]
