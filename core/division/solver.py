"""Divide a polygon into compact parts of equal area."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import MultiPolygon, Point, Polygon
from shapely.ops import unary_union

from ..base.arrays import Floats, Ints, as_count
from ..base.limits import check_implied_clusters
from ..base.progress import Progress, part, silent
from ..errors import InputError
from ..geometry.outlines import contains
from ..geometry.rings import rings_of
from ..geometry.shapes import densify, polygons_of
from ..geometry.surface import PLANE, Ellipsoid, Surface, wrap_longitudes
from .faces import faces_of
from .halving import halve
from .maps import Conversion, EqualAreaMap, densified

MAX_PARTS = 10_000
MAX_VERTICES = 200_000  # GEOS cannot be interrupted, and more would keep a cancel waiting
SPREAD = 5e-4  # of the area: a remainder or a lack so small is shared by all parts
SAG = 5e-5  # of a part's width, by which an edge may bend on the map; areas err by about as much
LEAST_SAG = 1e-4  # meters, above the rounding of a projection
SLIVER = 1e-4  # of a part's area, which it can lose and still be well within 0.1%
N_PROBES = 20  # across the polygon, for how far its inside reaches
ROUGH_STEPS = 100  # across the polygon, for a first look at its area


@dataclass(frozen=True, eq=False)
class Division:
    """The parts of a polygon. Those that follow each other are mostly neighbors.

    Attributes
    ----------
    shapes : list of shapely.geometry.MultiPolygon
        In the polygon's coordinates. Neighbors have the same vertices on their border.
    areas : ndarray of shape (k,)
        Measured on the shapes: square meters on an ellipsoid, else squares of the coordinates.
    compactness : ndarray of shape (k,)
        Polsby and Popper's 4πA / P², which is 1 for a circle and 0.785 for a square.
    pieces : ndarray of int, shape (k,)
        The number of pieces of each part. The antimeridian separates none.
    has_remainder : bool
        Whether the last part is what `area` left over, and so smaller than that.
    """

    shapes: list[Any]
    areas: Floats
    compactness: Floats
    pieces: Ints
    has_remainder: bool


def divide_polygon(
    polygon: Any,
    n_parts: int | None = None,
    *,
    area: float | None = None,
    surface: Surface = PLANE,
    projection: tuple[Conversion, Conversion] | None = None,
    progress: Progress = silent,
) -> Division:
    """Cut a polygon into compact parts of equal area, which tile it.

    The polygon is halved again and again, on an equal-area map, by the shortest straight cut that
    leaves both sides in one piece. Where there is none, the cut bends. Of a multipolygon, whole
    islands go to the side on which they lie, and each halving cuts one of them at most.

    Parameters
    ----------
    polygon : shapely Polygon or MultiPolygon
        Valid, with at most 200,000 vertices. Its edges are straight in its coordinates.
    n_parts : int, optional
        The number of parts, up to 10,000. Give either this or `area`.
    area : float, optional
        The area of each part. What is left over is one smaller part, the last. If that is within
        0.05% of the whole, the parts share it instead.
    surface : Plane or Ellipsoid, default PLANE
        On an ellipsoid, the coordinates are longitude and latitude, and areas are square meters.
    projection : pair of callables, optional
        For a polygon in projected coordinates on an ellipsoid: the conversion of an (n, 2) array
        of them to longitudes and latitudes, and the conversion back.
    progress : callable, optional
        Is called with the finished share, from 0 to 1. It may raise `Canceled` to stop the work.

    Returns
    -------
    Division

    Raises
    ------
    InputError
        If the polygon is not valid, is not on the ellipsoid or reaches more than 120 degrees from
        its middle, or if a limit is passed.
    """
    rings = _checked_rings(polygon, n_parts, area)
    to_positions, from_positions = projection or _degrees(polygon)

    def poll() -> None:
        progress(0.9)

    if isinstance(surface, Ellipsoid):
        step = np.ptp(np.vstack(rings), axis=0).max() / ROUGH_STEPS
        rough = [densify(ring, step) for ring in rings]
        chart = _chart(surface, polygon, np.vstack(rough), to_positions)

        def to_map(points: Floats) -> Floats:
            progress(0)
            return chart.enter(to_positions(points))

        def to_own(points: Floats) -> Floats:
            return from_positions(chart.leave(points))

        outline = _assembled(polygon, _converted(rough, to_map))
        each = min(area or outline.area / (n_parts or 1), outline.area)
        sag = max(SAG * min(math.sqrt(each), 4 * outline.area / outline.length), LEAST_SAG)
        longest = math.sqrt(32 * surface.radius * sag)  # so that an edge is nearly a geodesic
        rings = densified(rings, np.asarray, to_map, sag, longest)
        flat = _assembled(polygon, _converted(rings, to_map))
        has_seam = _has_seam(to_positions(np.vstack(rings)))
        flat = _mended(flat, 2 * sag * has_seam)
    else:
        origin, has_seam = rings[0][0], False

        def to_map(points: Floats) -> Floats:
            return points - origin

        flat = _mended(_assembled(polygon, _converted(rings, to_map)), 0)

    sizes = _sizes(flat.area, n_parts, area)
    parts, cuts = halve(list(flat.geoms), sizes, part(progress, 0, 0.9))
    if not isinstance(surface, Ellipsoid):
        cuts = [cut + origin for cut in cuts]
    elif cuts:
        cuts = densified(cuts, to_own, to_map, sag, longest)
    faces = faces_of(rings, _assembled(polygon, rings), cuts, poll)
    shapes = _gathered(faces, parts, to_map, progress)
    areas, lengths = np.zeros((2, len(shapes)))
    for index, shape in enumerate(shapes):
        poll()
        for ring, outer in rings_of(shape):
            size, length = surface.measure(ring if surface == PLANE else to_positions(ring))
            areas[index] += size if outer else -size
            lengths[index] += length
    pieces = [len(own if has_seam else shape.geoms) for own, shape in zip(parts, shapes)]
    compactness = 4 * math.pi * areas / np.where(lengths > 0, lengths, np.nan) ** 2
    has_remainder = area is not None and sizes[-1] < (1 - SPREAD) * area
    return Division(shapes, areas, compactness, np.array(pieces), bool(has_remainder))


def _checked_rings(polygon: Any, n_parts: int | None, area: float | None) -> list[Floats]:
    if (n_parts is None) == (area is None):
        raise InputError("Give either the number of parts or their area.")
    if area is None:
        as_count(n_parts, "n_parts", 1, MAX_PARTS)
    elif not 0 < area < math.inf:
        raise InputError("The area of a part must be above 0, not {value}.", value=area)
    rings = [np.array(ring) for ring, _ in rings_of(polygon)]
    if (count := sum(map(len, rings))) > MAX_VERTICES:
        raise InputError(
            "The polygon has {count} vertices, but the limit is {most}. Simplify it first.",
            count=count,
            most=MAX_VERTICES,
        )
    if not (polygon.is_valid and polygon.area > 0):
        raise InputError("The polygon must be valid, and have an area.")
    return rings


def _degrees(polygon: Any) -> tuple[Conversion, Conversion]:
    """The conversions of a polygon in degrees, which keep its way of counting longitudes."""
    west = (polygon.bounds[0] + polygon.bounds[2]) / 2 - 180
    return np.asarray, lambda found: np.c_[wrap_longitudes(found[:, 0], west), found[:, 1]]


def _chart(
    ellipsoid: Ellipsoid, polygon: Any, outline: Floats, to_positions: Conversion
) -> EqualAreaMap:
    positions = to_positions(outline)
    if not (np.abs(positions[:, 1]) <= 90 + 1e-6).all():
        raise InputError("The polygon lies beyond the poles, or off its map. Check the CRS.")
    if np.ptp(positions[:, 0]) > 180:  # the outline of most of the globe may be a small one
        axes = np.linspace(outline.min(axis=0), outline.max(axis=0), N_PROBES).T
        probes = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        positions = np.vstack([positions, to_positions(probes[contains(polygon, probes)])])
    return EqualAreaMap(ellipsoid, positions)


def _converted(rings: list[Floats], conversion: Conversion) -> list[Floats]:
    return np.split(conversion(np.vstack(rings)), np.cumsum([len(ring) for ring in rings[:-1]]))


def _assembled(polygon: Any, rings: list[Floats]) -> Any:
    """The polygon with other coordinates for each of its rings."""
    stream = iter(rings)
    return MultiPolygon(
        [
            Polygon(next(stream), [next(stream) for _ in piece.interiors])
            for piece in polygons_of(polygon).geoms
        ]
    )


def _has_seam(positions: Floats) -> bool:
    """Whether the antimeridian may part what is one on the ground."""
    is_on_it = np.abs(wrap_longitudes(positions[:, 0], 0) - 180) < 1e-6
    return bool(is_on_it.sum() >= 4)


def _mended(flat: Any, gap: float) -> Any:
    """Valid, though the map may have moved edges over each other, and with such gaps closed."""
    if gap or not flat.is_valid:
        gap = gap or 1e-9 * math.sqrt(flat.area)
        grown = [piece.buffer(gap, join_style=2) for piece in flat.geoms]
        flat = polygons_of(unary_union(grown).buffer(-gap, join_style=2))
    if not flat.area > 0:
        raise InputError("The polygon must be valid, and have an area.")
    return flat


def _sizes(total: float, n_parts: int | None, area: float | None) -> Floats:
    if area is None:
        return np.full(n_parts or 1, total / (n_parts or 1))
    ratio = min(total / area, 1e18)
    is_even = abs(ratio - round(ratio)) <= SPREAD * round(ratio)
    count = round(ratio) if is_even else math.ceil(ratio)
    check_implied_clusters(count, "area", MAX_PARTS)
    if is_even:
        return np.full(count, total / count)
    return np.append(np.full(count - 1, area), total - (count - 1) * area)


def _gathered(
    faces: list[Any], parts: list[list[Any]], to_map: Conversion, progress: Progress
) -> list[Any]:
    """The faces, each given to the part that it lies in on the map."""
    pieces = [(index, piece) for index, own in enumerate(parts) for piece in own]
    boxes = np.array([piece.bounds for _, piece in pieces])
    marks = to_map(np.array([face.representative_point().coords[0] for face in faces]))
    owned: list[list[Any]] = [[] for _ in parts]
    for face, mark in zip(faces, marks):
        progress(0.9)
        gaps = np.abs(mark - mark.clip(boxes[:, :2], boxes[:, 2:])).max(axis=1)
        near = [pieces[row] for row in np.flatnonzero(gaps == gaps.min())]
        distances = [piece.distance(Point(mark)) for _, piece in near]
        owned[near[int(np.argmin(distances))][0]].append(face)
    shapes = [polygons_of(unary_union(own)) if len(own) > 1 else MultiPolygon(own) for own in owned]
    for index, own in enumerate(parts):
        progress(0.9)
        if len(shapes[index].geoms) > len(own):
            _hand_over_slivers(shapes, index)
    return shapes


def _hand_over_slivers(shapes: list[Any], index: int) -> None:
    """Cuts that nearly meet in a point may enclose a sliver. It joins a part that it borders."""
    for piece in list(shapes[index].geoms):
        if piece.area > SLIVER * shapes[index].area:
            continue
        borders = [
            piece.intersection(shape).length if other != index and piece.intersects(shape) else 0
            for other, shape in enumerate(shapes)
        ]
        if max(borders):
            other = int(np.argmax(borders))
            shapes[other] = polygons_of(shapes[other].union(piece))
            shapes[index] = polygons_of(shapes[index].difference(piece))
