"""A bent cut, for a polygon that no chord divides, such as a star with three curved arms.

The polygon is triangulated, and each triangle is split into six wedges around its centroid. A walk
around a spanning tree of the triangles passes every wedge once, each through an edge of the one
before. So any stretch of this closed strip is in one piece, and so is the rest. The stretch with
the wanted area and the shortest border is taken, and its border is straightened.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components, minimum_spanning_tree
from scipy.spatial import Delaunay
from shapely.geometry import LineString, Point
from shapely.ops import linemerge

from ..base.arrays import Floats, Ints
from ..geometry.rings import rings_of
from ..kernels.threads import awaited
from .chords import AREA_ERROR, CLEARANCE, Cut, cross
from .faces import faces_of

GRID = 1e-6  # of the polygon's extent; Qhull cannot tell much nearer vertices apart
MOST_ROUNDS = 25  # of halving the edges that the triangles miss, which then are below the grid
N_STRETCHES = 400  # that are compared
N_TOLERANCES = 10  # for straightening, each half the last
MOST_STEPS = 6  # of the secant method, which gives a straightened cut its area back


@dataclass(frozen=True, eq=False)
class Strip:
    """Wedges in the order of the walk, which enters by pivot–entry and leaves by pivot–exit.

    beside: the wedge across the third edge, or -1 on the outline.
    """

    pivots: Floats
    entries: Floats
    exits: Floats
    beside: Ints


def bent_cut(polygon: Any, area: float, poll: Callable[[], None]) -> Cut | None:
    """A cut whose first side has this area. None if rounding hides the polygon's connections."""
    mesh = _triangles(polygon, poll)
    if mesh is None:
        return None
    merged = linemerge(_shortest_border(_strip(*mesh), area / polygon.area, poll))
    lines = list(getattr(merged, "geoms", [merged]))
    for tolerance in [*merged.length / 2.0 ** np.arange(3, 3 + N_TOLERANCES), 0]:
        simple = [np.array(line.simplify(tolerance).coords) for line in lines]
        found = _with_area(polygon, simple, area, poll)
        if found and (tolerance == 0 or all(_is_clear(polygon, one) for one in found.lines)):
            return found
    return None


def _is_clear(polygon: Any, line: Floats) -> bool:
    """Whether only its ends meet the outline. Where it grazes that, rounding could tear a side."""
    inner = line.copy()
    inner[[0, -1]] += CLEARANCE * (line[[1, -2]] - line[[0, -1]])
    return polygon.boundary.distance(LineString(inner)) > GRID * polygon.length


def _triangles(polygon: Any, poll: Callable[[], None]) -> tuple[Floats, Ints] | None:
    """A conforming Delaunay triangulation: (m, 3, 2) corners, and the twin of each edge or -1."""
    rings = [ring for ring, _ in rings_of(polygon)]
    ends = np.vstack([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings]).reshape(-1, 2)
    middle, extent = ends.mean(axis=0), np.ptp(ends, axis=0).max()
    cells = np.round((ends - middle) / (GRID * extent))
    _, kept, codes = np.unique(cells @ [1, 1j], return_index=True, return_inverse=True)
    frame = middle + 2 * extent * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    points, edges = np.vstack([ends[kept], frame]), codes.reshape(-1, 2).astype(np.int64)
    edges = edges[edges[:, 0] != edges[:, 1]]
    for _ in range(MOST_ROUNDS):
        mesh = awaited(lambda sites=points - middle: Delaunay(sites), poll)  # type: ignore[misc]
        corners = mesh.simplices.astype(np.int64)
        sides = _keys(corners, np.roll(corners, -1, axis=1)).ravel()
        is_missing = ~np.isin(_keys(*edges.T), sides)
        if len(mesh.coplanar) or not is_missing.any():
            break
        halved, added = edges[is_missing], len(points) + np.arange(is_missing.sum())
        points = np.vstack([points, points[halved].mean(axis=1)])
        edges = np.vstack([edges[~is_missing], *(np.c_[end, added] for end in halved.T)])
    if is_missing.any():
        return None

    order, twins = np.argsort(sides, kind="stable"), np.full(len(sides), -1)
    pairs = np.flatnonzero(np.diff(sides[order]) == 0)
    twins[order[pairs]], twins[order[pairs + 1]] = order[pairs + 1], order[pairs]
    twins[np.isin(sides, _keys(*edges.T))] = -1
    inner = np.flatnonzero(twins >= 0)
    graph = coo_matrix((np.ones(len(inner)), (inner // 3, twins[inner] // 3)), (len(corners),) * 2)
    labels, triangles = connected_components(graph, directed=False)[1], points[corners]
    areas = cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2
    label = min(
        range(labels.max() + 1),
        key=lambda one: (
            not polygon.contains(
                Point(triangles[np.where(labels == one, areas, -1).argmax()].mean(axis=0))
            )
            or -areas[labels == one].sum()
        ),
    )
    is_inside = np.repeat(labels == label, 3)
    twins = np.where(twins < 0, -1, (np.cumsum(is_inside) - 1)[twins])
    return triangles[labels == label], twins[is_inside]


def _keys(first: Ints, second: Ints) -> Ints:
    return (np.minimum(first, second) << 32) + np.maximum(first, second)


def _strip(triangles: Floats, twins: Ints) -> Strip:
    """Edge e has the wedges 2e and 2e + 1. The tree crosses long edges, so short ones are walls."""
    starts, stops = triangles.reshape(-1, 2), np.roll(triangles, -1, axis=1).reshape(-1, 2)
    centers, middles = np.repeat(triangles.mean(axis=1), 3, axis=0), (starts + stops) / 2
    edges, inner = np.arange(len(twins)), np.flatnonzero(twins >= 0)
    weights = 1 / np.hypot(*(stops - starts)[inner].T)
    graph = coo_matrix((weights, (inner // 3, twins[inner] // 3)), (len(triangles),) * 2)
    links = np.array(minimum_spanning_tree(graph).nonzero(), np.int64)
    is_open = (twins >= 0) & np.isin(_keys(edges // 3, twins // 3), _keys(*links))

    def wedges(across_open: tuple[Any, Any], along_wall: tuple[Any, Any]) -> Any:
        opened, closed = np.stack(across_open, axis=1), np.stack(along_wall, axis=1)
        closed[is_open] = opened[is_open]
        return closed.reshape(-1, *closed.shape[2:])

    onward = 2 * (edges - edges % 3 + (edges + 1) % 3)
    following = wedges((2 * twins + 1, onward), (2 * edges + 1, onward)).tolist()
    order = [0]
    while following[order[-1]]:
        order.append(following[order[-1]])
    beside = wedges((2 * edges + 1, 2 * edges), (2 * twins + 1, 2 * twins))[order]
    return Strip(
        wedges((starts, stops), (centers, centers))[order],
        wedges((centers, middles), (starts, middles))[order],
        wedges((middles, centers), (middles, stops))[order],
        np.where(beside < 0, -1, np.argsort(order, kind="stable")[beside]),
    )


def _shortest_border(strip: Strip, share: float, poll: Callable[[], None]) -> list[Any]:
    """The segments around the best stretch that has this share of the area."""
    areas = np.abs(cross(strip.entries - strip.pivots, strip.exits - strip.pivots))
    count, sums = len(areas), np.append(0, np.cumsum(np.tile(areas, 2)))

    def border(first: int) -> Floats:
        poll()
        goal = sums[first] + share * sums[count]
        stop = int(np.searchsorted(sums, goal)) - 1
        last, is_taken = stop % count, (np.arange(count) - first) % count < stop - first
        entry, exit_, beside = strip.entries[last], strip.exits[last], strip.beside[last]
        split = entry + (goal - sums[stop]) / areas[last] * (exit_ - entry)
        rows = is_taken & ~is_taken[strip.beside] & (strip.beside >= 0) & (strip.beside != last)
        ends = [[strip.pivots[first], strip.entries[first]], [strip.pivots[last], split]]
        if beside >= 0:
            ends.append([split, exit_ if is_taken[beside] else entry])
        return np.vstack([np.stack([strip.entries[rows], strip.exits[rows]], axis=1), ends])

    firsts = np.searchsorted(sums, np.arange(N_STRETCHES) / N_STRETCHES * sums[count]) % count
    borders = map(border, np.unique(firsts).tolist())
    best = min(borders, key=lambda one: np.hypot(*(one[:, 1] - one[:, 0]).T).sum())
    return [LineString(segment) for segment in best]


def _with_area(
    polygon: Any, lines: list[Floats], area: float, poll: Callable[[], None]
) -> Cut | None:
    """The cut along these lines, with one corner moved until the area is right."""
    *others, line = sorted(lines, key=lambda one: LineString(one).length)
    line = line if len(line) > 2 else np.linspace(line[0], line[1], 3)
    spans = line[2:] - line[:-2]
    corner = int(np.hypot(*spans.T).argmax())
    motion = np.zeros_like(line)  # that sweeps a unit of area
    motion[corner + 1] = 2 * spans[corner, ::-1] * [1, -1] / (spans[corner] ** 2).sum()
    rings, shift, before = [ring for ring, _ in rings_of(polygon)], 0.0, None
    for _ in range(MOST_STEPS):
        moved = [*others, line + shift * motion]
        faces = faces_of(rings, polygon, moved, poll)
        if len(faces) != 2:
            return None
        first, second = sorted(faces, key=lambda face: abs(face.area - area))
        excess = first.area - area
        if abs(excess) <= 10 * AREA_ERROR * min(area, polygon.area - area):
            return Cut(first, second, moved)
        slope = (excess - before[1]) / (shift - before[0]) if before else 1.0
        before, shift = (shift, excess), shift - excess * (1 if slope > 0 else -1)
    return None
