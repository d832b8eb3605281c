"""Which neighbors a barrier parts, such as a river or a highway.

Each unit is on the side of its inner point. Two points are parted if the straight path between
them crosses a barrier. Between lines or polygons that path may leave the units, so their shapes
decide where a barrier ends nearby, or is crossed twice.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import GeometryCollection, MultiLineString, MultiPoint, Point
from shapely.ops import linemerge

from ..base.arrays import Floats, Ints
from .contacts import TOLERANCE
from .crossings import SegmentIndex
from .links import Neighbors, pieces
from .rings import Segments

# In tolerances. Inner points that lie on a barrier all move to one side, whatever the rounding.
NUDGE = np.array([0.4, 0.17])
CONVEX = 0.99  # of the area of its hull; a straight path stays within such polygons
OPEN_SHARE = 0.5  # of a border must be free, where a barrier ends between two units
CANDIDATES = (16, 256, 4096)  # nearest units, among which an island seeks one on its own side


@dataclass(frozen=True, eq=False)
class Units:
    """Units on a flat map.

    sites: an inner point of each. radii: how far each reaches from it, 0 for a point.
    shape: gives a unit as a valid shapely geometry. Few are asked for.
    """

    sites: Floats
    radii: Floats
    shape: Callable[[int], Any]


def parted(
    neighbors: Neighbors, units: Units, barriers: Segments, poll: Callable[[], None]
) -> tuple[Neighbors, Ints]:
    """The neighbors with islands linked on their own side, and the pairs and links that are parted.

    The links still join all units: one across a barrier stays where there is no other.
    """
    pairs = neighbors.pairs
    steps = np.diff(units.sites[np.vstack([pairs, neighbors.links])], axis=1)[:, 0]
    lengths = np.hypot(*steps.T)
    if not lengths.any() or not len(barriers):
        return neighbors, pairs[:0]
    usual = float(np.median(lengths[lengths > 0]))
    tolerance = TOLERANCE * usual
    units = replace(units, sites=units.sites + tolerance * NUDGE)
    index = SegmentIndex(barriers, usual, poll)

    counts = index.crossings(units.sites[pairs[:, 0]], units.sites[pairs[:, 1]])
    barred = counts > 0
    radii = units.radii[pairs]
    # Both units lie within this circle. Without an end in it, all paths cross equally often,
    # but for an even number.
    circles = units.sites[pairs].mean(axis=1), lengths[: len(pairs)] / 2 + radii.max(axis=1)
    ends = cKDTree(_ends(barriers))
    doubtful = (radii > 0).all(axis=1) & ((counts > 1) | (ends.query(circles[0])[0] < circles[1]))
    sides = _Sides(units, index, ends, tolerance)
    for row in np.flatnonzero(doubtful):
        poll()
        barred[row] = sides.are_parted(int(pairs[row, 0]), int(pairs[row, 1]), counts[row])
    free, across = _relinked(neighbors, units.sites, index)
    return replace(neighbors, links=np.vstack([free, across])), np.vstack([pairs[barred], across])


def _ends(barriers: Segments) -> Floats:
    """The vertices at which an odd number of segments meet."""
    vertices = np.vstack([barriers.starts, barriers.stops])
    places, counts = np.unique(vertices[:, 0] + 1j * vertices[:, 1], return_counts=True)
    return np.column_stack([places.real, places.imag])[counts % 2 == 1]


class _Sides:
    """The shapes of the units near a barrier, each worked out once."""

    def __init__(self, units: Units, index: SegmentIndex, ends: cKDTree, tolerance: float) -> None:
        self.units, self.index, self.ends, self.tolerance = units, index, ends, tolerance
        self.shape = cache(units.shape)
        self.home = cache(self._home)
        self.is_convex = cache(self._is_convex)

    def are_parted(self, one: int, other: int, crossings: int) -> bool:
        """For two neighbors, and the crossings of the straight path between their inner points."""
        if self.shape(one).is_empty or self.shape(other).is_empty:
            return bool(crossings)
        if crossings < 2 and self.is_convex(one) and self.is_convex(other):
            return bool(crossings)
        if crossings < 2 and not self._has_end_between(one, other):
            return bool(crossings)
        border = self._border(self.shape(one), self.shape(other))
        if not border.length:
            return bool(crossings)
        free = self._border(self.home(one), self.home(other)).length
        return bool(free <= (OPEN_SHARE * border.length if crossings % 2 else 0))

    def _has_end_between(self, one: int, other: int) -> bool:
        hull = GeometryCollection([self.shape(one), self.shape(other)]).convex_hull
        low, high = np.reshape(hull.bounds, (2, 2))
        near = self.ends.query_ball_point((low + high) / 2, np.hypot(*(high - low)))
        return bool(near) and hull.distance(MultiPoint(self.ends.data[near])) < 2 * self.tolerance

    def _border(self, one: Any, other: Any) -> Any:
        outline = one.boundary if one.area else one
        return outline.intersection(other.buffer(self.tolerance, 1))

    def _is_convex(self, unit: int) -> bool:
        shape = self.shape(unit)
        return bool(shape.area > CONVEX * shape.convex_hull.area)

    def _home(self, unit: int) -> Any:
        """The part of a unit that the barriers leave around its inner point."""
        shape, site = self.shape(unit), self.units.sites[unit]
        near = self.index.around(site, self.units.radii[unit] + 3 * self.tolerance)
        if len(near):
            lines = linemerge(MultiLineString(np.stack([near.starts, near.stops], 1).tolist()))
            shape = shape.difference(lines.buffer(2 * self.tolerance, 1))
        parts = list(getattr(shape, "geoms", []))
        if len(parts) > 1:
            # The parts of a multipart unit that no barrier hides are at home too.
            marks = np.array([part.representative_point().coords[0][:2] for part in parts])
            seen = self.index.crossings(marks, np.broadcast_to(site, marks.shape)) == 0
            seen[np.argmin([part.distance(Point(site)) for part in parts])] = True
            shape = type(shape)([part for part, kept in zip(parts, seen) if kept])
        return shape


def _relinked(neighbors: Neighbors, sites: Floats, index: SegmentIndex) -> tuple[Ints, Ints]:
    """The links that cross no barrier, with new ones, and those across one that must stay."""
    links, count = neighbors.links, len(sites)
    crossed = index.crossings(sites[links[:, 0]], sites[links[:, 1]]) > 0
    if not crossed.any():
        return links, links[:0]
    first = np.unique(neighbors.stacks, return_index=True)[1][neighbors.stacks]
    stacked = np.column_stack([first, np.arange(count)])
    piece = pieces(count, np.vstack([neighbors.pairs, stacked, links[~crossed]]))
    tree, free = cKDTree(sites), links[~crossed].tolist()

    def join(one: int, other: int) -> None:
        piece[piece == piece[one]] = piece[other]

    for unit, beyond in np.vstack([links[crossed], links[crossed, ::-1]]).tolist():
        for size in CANDIDATES:
            others = np.atleast_1d(tree.query(sites[unit], min(size, count))[1])
            others = others[piece[others] != piece[unit]]
            own, far = (
                index.crossings(sites[others], sites[np.full(len(others), end)])
                for end in (unit, beyond)
            )
            # A unit that both ends of the old link can see lies around the end of the barrier.
            if len(others := others[(own == 0) & (far > 0)]):
                free.append([unit, int(others[0])])
                join(unit, others[0])
                break
            if size >= count:
                break
    across = []
    for unit, beyond in links[crossed].tolist():
        if piece[unit] != piece[beyond]:
            across.append([unit, beyond])
            join(unit, beyond)
    return np.array(free, np.int64).reshape(-1, 2), np.array(across, np.int64).reshape(-1, 2)
