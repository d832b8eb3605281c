"""Any polygon as the plain rings that OpenQuake takes for area sources.

It knows no holes or parts, joins vertices by great circles, rounds them to five decimals, and
refuses a ring that then crosses itself or spans half the globe.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.affinity import scale, translate
from shapely.geometry import Polygon, box
from shapely.ops import unary_union

from ..base.arrays import Floats
from ..geometry.surface import Ellipsoid

DECIMALS = 5
LONGEST_EDGE = 0.25  # degrees; its great circle strays from the straight line by about 10 m
DETAIL = 5e-4  # degrees, or 55 m: necks and slits of less than twice this are taken out
WIDEST = 90  # degrees of longitude or latitude in one ring
LAST_LATITUDE = 89.9  # at a pole, all vertices would be one
LEAST_SHARE = 1e-4  # of the largest part: smaller parts are dropped, and smaller holes filled
KM_PER_DEGREE = 110.5  # at least, along a meridian
MITER = 2  # shapely's style of joins that keeps corners


@dataclass(frozen=True, eq=False)
class SourceRing:
    """positions: (n, 2) longitudes within ±180 and latitudes; the first is not repeated.

    share: of the zone's true area. radius: in kilometers, of a circle that fits inside.
    """

    positions: Floats
    share: float
    radius: float


def source_rings(outline: Sequence[tuple[Floats, bool]]) -> list[SourceRing]:
    """Rings that cover a zone, the largest first, with shares that sum to 1.

    `outline` has closed rings of longitudes and latitudes, and whether each is an outer one; holes
    follow their outer ring. Edges are straight in degrees, and go the short way around the globe.
    """
    zone = _joined(outline)
    if zone.is_empty:
        return []
    pieces = _plain_pieces(zone) or _plain_pieces(zone.buffer(2 * DETAIL, 1))
    rings = [_dense(np.array(piece.exterior.coords)) for piece in pieces]
    measures = [Ellipsoid().measure(ring) for ring in rings]
    total = sum(area for area, _ in measures)
    found = [
        # A plain ring holds a circle whose radius is its area over its length (Bonnesen).
        SourceRing(_wrapped(ring[:-1]), area / total, max(area / length / 1000, _clearance(piece)))
        for piece, ring, (area, length) in zip(pieces, rings, measures)
    ]
    return sorted(found, key=lambda ring: -ring.share)


def _joined(outline: Sequence[tuple[Floats, bool]]) -> Any:
    """One shape whose longitudes run on across the antimeridian."""
    parts: list[Any] = []
    for ring, is_outer in outline:
        area = _enclosed(ring)
        if is_outer:
            parts.append(area)
        else:
            turns = [translate(area, shift) for shift in (-360, 0, 360)]
            parts[-1] = parts[-1].difference(unary_union(turns))
    parts = [part for part in parts if not part.is_empty]
    if not parts:
        return Polygon()
    middle = max(parts, key=lambda part: part.area).centroid.x
    near = [translate(part, 360 * round((middle - part.centroid.x) / 360)) for part in parts]
    return unary_union(near).intersection(box(-1080, -LAST_LATITUDE, 1080, LAST_LATITUDE))


def _enclosed(ring: Floats) -> Any:
    turns = np.append(0, np.cumsum(np.round(np.diff(ring[:, 0]) / 360)))
    points = np.column_stack([ring[:, 0] - 360 * turns, ring[:, 1]])
    if turns[-1]:  # it goes around a pole
        pole = math.copysign(90, ring[:, 1].mean())
        points = np.vstack([points, (points[-1, 0], pole), (points[0, 0], pole)])
    return Polygon(points).buffer(0)


def _plain_pieces(zone: Any) -> list[Any]:
    """Polygons without holes, none too wide. None if the zone is all finer than `DETAIL`."""
    least = LEAST_SHARE * max((part.area for part in _polygons(zone)), default=0)
    waiting, pieces = _polygons(_there_and_back(zone.simplify(DETAIL), DETAIL)), []
    while waiting:
        part = waiting.pop()
        holes = [hole for hole in map(Polygon, part.interiors) if hole.area > least]
        west, south, east, north = part.bounds
        if holes or east - west > WIDEST:
            places = sorted(hole.representative_point().x for hole in holes)
            cut = places[len(places) // 2] if holes else (west + east) / 2
            halves = [box(west - 1, -90, cut, 90), box(cut, -90, east + 1, 90)]
        elif north - south > WIDEST:
            cut = (south + north) / 2
            halves = [box(west - 1, -90, east + 1, cut), box(west - 1, cut, east + 1, 90)]
        else:
            pieces += _polygons(_there_and_back(Polygon(part.exterior), -DETAIL))
            continue
        waiting += [one for half in halves for one in _polygons(part.intersection(half))]
    return [piece.simplify(DETAIL / 10) for piece in pieces if piece.area > least]


def _there_and_back(shape: Any, distance: float) -> Any:
    """Outward first closes slits, and inward first cuts necks."""
    return shape.buffer(distance, join_style=MITER).buffer(-distance, join_style=MITER)


def _polygons(shape: Any) -> list[Any]:
    return [part for part in getattr(shape, "geoms", [shape]) if part.area > 0]


def _dense(ring: Floats) -> Floats:
    counts = np.ceil(np.hypot(*np.diff(ring, axis=0).T) / LONGEST_EDGE).astype(int)
    edges = [np.linspace(*edge, endpoint=False) for edge in zip(ring[:-1], ring[1:], counts)]
    return np.vstack([*edges, ring[-1:]])


def _wrapped(ring: Floats) -> Floats:
    """A ring that only touches the antimeridian keeps the sign of its side."""
    ring = np.round(ring, DECIMALS)
    longitudes = ring[:, 0] - 360 * round(ring[:, 0].mean() / 360)
    longitudes -= 360 * np.sign(longitudes) * (np.abs(longitudes) > 180)
    return np.column_stack([longitudes, ring[:, 1]])


def _clearance(piece: Any) -> float:
    """At least so many kilometers lie between an inner point and the border."""
    poleward = max(abs(piece.bounds[1]), abs(piece.bounds[3]))
    narrow = scale(piece, math.cos(math.radians(poleward)), 1)
    return float(KM_PER_DEGREE * narrow.exterior.distance(narrow.representative_point()))
