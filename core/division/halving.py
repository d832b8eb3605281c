"""Recursive bisection of a shape on the plane into parts of given areas."""

from __future__ import annotations

import math
from typing import Any, Callable

import numpy as np
from shapely.geometry import Polygon

from ..base.arrays import Floats
from ..base.progress import Progress, Watch
from ..geometry.rings import rings_of
from ..geometry.shapes import polygons_of
from .chords import Chords, Cut, cross
from .strips import bent_cut

SHARES = (1 / 2, 3 / 7, 2 / 5, 1 / 3)  # of the parts on one side: about half of 2, 7, 5 or 3 rows
NEGLIGIBLE = 1e-5  # of a part's area, for which no island is cut
N_BISECTIONS = 30  # place a line to a billionth of the extent

Pieces = list[Any]  # polygons


def halve(pieces: Pieces, sizes: Floats, progress: Progress) -> tuple[list[Pieces], list[Floats]]:
    """The pieces of a part for each size, and the cuts in the order in which they were made.

    The sizes add up to the area. A side is in one piece if the shape that it is cut from is.
    """
    watch, pending = Watch(progress), [(pieces, sizes)]
    parts: list[Pieces] = []
    lines: list[Floats] = []
    while pending:
        watch(len(parts) / len(sizes))
        own, wanted = pending.pop()
        if len(wanted) == 1:
            parts.append(own)
            continue
        areas = np.cumsum(wanted) * (sum(piece.area for piece in own) / wanted.sum())
        if len(own) == 1:
            count = _best_count(own[0], areas, watch.poll)
            cut = _cut(own[0], areas[count - 1], watch.poll)
        else:
            count = len(wanted) // 2
            cut = _cut_islands(own, areas[count - 1], NEGLIGIBLE * wanted.min(), watch.poll)
        pending += [(cut.second, wanted[count:]), (cut.first, wanted[:count])]
        lines += cut.lines
    return parts, lines


def _best_count(polygon: Any, areas: Floats, poll: Callable[[], None]) -> int:
    """How many parts go to the first side, by the chord and the cuts that would follow it."""
    total = len(areas)
    counts = list(dict.fromkeys(min(round(share * total), total // 2) for share in SHARES))
    if len(counts) == 1:
        return counts[0]
    chords = Chords(polygon, poll)

    def length(count: int) -> float:
        area = areas[count - 1]
        if math.isinf(chord := chords.shortest(area)):
            return chord
        sides = (area, count), (areas[-1] - area, total - count)
        return chord + sum(_grid_length(chord, size / chord, parts) for size, parts in sides)

    return min(counts, key=length)


def _grid_length(width: float, height: float, count: int) -> float:
    """The least length of the cuts that divide a rectangle into rows of equal parts."""
    rows = np.arange(1, count + 1)
    each, fuller = np.divmod(count, rows)
    across = (rows * each * (each - 1) + 2 * fuller * each) / count
    return float(
        np.minimum((rows - 1) * width + across * height, (rows - 1) * height + across * width).min()
    )


def _cut(polygon: Any, area: float, poll: Callable[[], None], toward: Floats | None = None) -> Cut:
    """A cut with a list of pieces on each side."""
    found = Chords(polygon, poll, toward).cut(area) or bent_cut(polygon, area, poll)
    if found:
        return Cut([found.first], [found.second], found.lines)
    # The polygon hangs together by less than its rounding. The areas can still be right.
    toward = _long_axis([polygon])
    frame = np.array([toward, [-toward[1], toward[0]]])
    offset, reach = _offset([polygon], toward, area, poll), polygon.length
    middle = np.array(polygon.exterior.coords[0]) @ frame[1]
    behind = np.array([[0, -1], [0, 1], [-1, 1], [-1, -1]]) * reach + [offset, middle]
    half = Polygon(behind @ frame)
    line = half.exterior.intersection(polygon)
    return Cut(
        list(polygons_of(polygon.intersection(half)).geoms),
        list(polygons_of(polygon.difference(half)).geoms),
        [np.array(one.coords) for one in getattr(line, "geoms", [line]) if one.length],
    )


def _cut_islands(pieces: Pieces, area: float, slack: float, poll: Callable[[], None]) -> Cut:
    """Islands go whole to their side of a line across the long axis. At most one is cut."""
    toward = _long_axis(pieces)
    offset = _offset(pieces, toward, area, poll)
    areas = np.array([piece.area for piece in pieces])
    spans = [rings_of(piece)[0][0] @ toward for piece in pieces]
    low, high = np.array([[span.min(), span.max()] for span in spans]).T
    places, is_crossed = (low + high) / 2, (low < offset) & (offset < high)
    if is_crossed.any():
        places[(areas * is_crossed).argmax()] = offset
    order = np.argsort(places, kind="stable")
    ordered, sums = [pieces[index] for index in order], np.cumsum(areas[order])
    index = int(np.searchsorted(sums, area - slack))
    if sums[index] <= area + slack:
        return Cut(ordered[: index + 1], ordered[index + 1 :], [])
    cut = _cut(ordered[index], area - sums[index] + areas[order[index]], poll, toward)
    return Cut(ordered[:index] + cut.first, cut.second + ordered[index + 1 :], cut.lines)


def _edges(pieces: Pieces) -> tuple[Floats, Floats]:
    """The starts and stops of all edges, with the inside on their left."""
    rings = [
        ring if (cross(ring[:-1] - ring[0], ring[1:] - ring[0]).sum() > 0) == outer else ring[::-1]
        for piece in pieces
        for ring, outer in rings_of(piece)
    ]
    return np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings])


def _long_axis(pieces: Pieces) -> Floats:
    """The direction of the largest second moment of the area."""
    starts, stops = _edges(pieces)
    starts, stops = starts - starts[0], stops - starts[0]
    weights = cross(starts, stops) / cross(starts, stops).sum()
    mean = weights @ (starts + stops) / 3
    moments = sum((one.T * weights) @ one for one in (starts, stops, starts + stops)) / 12
    (xx, xy), (_, yy) = moments - np.outer(mean, mean)
    angle = math.atan2(2 * xy, xx - yy) / 2
    return np.array([math.cos(angle), math.sin(angle)])


def _offset(pieces: Pieces, toward: Floats, area: float, poll: Callable[[], None]) -> float:
    """Where a line across `toward` has this area behind it."""
    starts, stops = _edges(pieces)
    first, second, rises = starts @ toward, stops @ toward, cross(toward, stops - starts)
    lengths, low, high = np.abs(second - first), first.min(), first.max()
    for _ in range(N_BISECTIONS):
        poll()
        middle = (low + high) / 2
        near, far = np.minimum(first - middle, 0), np.minimum(second - middle, 0)
        shares = np.divide(np.abs(far - near), lengths, np.ones(len(near)), where=lengths > 0)
        behind = (rises * shares * (near + far)).sum() / 2
        low, high = (middle, high) if behind < area else (low, middle)
    return float(low + high) / 2
