"""Polygons with few, shared corners from zones of cells.

The borders are one graph, from which corners are cut by Visvalingam's rule, the smallest first. A
corner goes only if no other vertex lies in or near its triangle, so borders never cross or touch.
"""

from __future__ import annotations

import heapq
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import MultiLineString
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from ..base.arrays import Floats, Ints
from ..base.progress import Progress
from ..geometry.outlines import contains
from ..geometry.shapes import polygons_of
from .cells import Cells
from .grid import Grid
from .settings import SourceZoneSettings

CLEARANCE = 0.4  # of a cell's width, between a new edge and any other vertex


def zone_polygons(
    grid: Grid,
    cells: Cells,
    labels: Ints,
    region: Any,
    settings: SourceZoneSettings,
    progress: Progress,
) -> list[Any]:
    """MultiPolygons that tile the region, in its coordinates. Only islands are further parts."""
    if not labels.any():
        return [polygons_of(region)]
    edges = grid.positions(_straightened(cells, labels, settings, progress))
    lines = unary_union([MultiLineString(edges.tolist()), region.boundary])
    progress(0.0)
    within = prep(region)
    faces = [face for face in polygonize(lines) if within.contains(face.representative_point())]
    return _assembled(faces, grid.positions(grid.centers), labels[cells.owners], progress)


def _straightened(
    cells: Cells, labels: Ints, settings: SourceZoneSettings, progress: Progress
) -> Floats:
    """The (m, 2, 2) edges between zones, and between them and the far outside."""
    vertices, sizes = cells.diagram.vertices, np.bincount(cells.owners)
    sides = np.append(labels, [-1] * 4)[cells.diagram.ridge_points]
    ends = np.array(cells.diagram.ridge_vertices)
    links: dict[int, set[int]] = {}
    zones: dict[int, set[int]] = {}
    for pair, both in zip(*(one[sides[:, 0] != sides[:, 1]].tolist() for one in (ends, sides))):
        for one, other in (pair, pair[::-1]):
            links.setdefault(one, set()).add(other)
            zones.setdefault(one, set()).update(both)
    near = cKDTree(cells.sites).query(vertices, list(range(1, min(len(cells), 3) + 1)))[1]
    cell_areas, zone_areas = sizes[near].mean(axis=1), np.bincount(labels, sizes)
    corners = np.bincount(
        [zone for both in zones.values() if -1 not in both for zone in both],
        minlength=len(zone_areas),
    )
    alive = np.array(list(links))

    def cost(vertex: int) -> float:
        """Its triangle over the largest that may be cut."""
        (ax, ay), (bx, by) = (vertices[one] - vertices[vertex] for one in links[vertex])
        smaller = min(zone_areas[zone] for zone in zones[vertex])
        allowed = min(settings.corner_cells * cell_areas[vertex], settings.corner_share * smaller)
        return float(abs(ax * by - ay * bx) / 2 / allowed)

    def is_corner(vertex: int) -> bool:
        return len(links.get(vertex, ())) == 2 and -1 not in zones[vertex]

    heap = [(cost(vertex), vertex) for vertex in links if is_corner(vertex)]
    heapq.heapify(heap)
    while heap:
        progress(0.0)
        value, vertex = heapq.heappop(heap)
        if not is_corner(vertex) or value != cost(vertex):
            continue
        both, (one, other) = list(zones[vertex]), links[vertex]
        has_many = corners[both].max() > settings.many_corners
        if value > (settings.many_corners_factor if has_many else 1) or other in links[one]:
            continue
        rest = vertices[alive[(alive != vertex) & (alive != one) & (alive != other)]]
        margin = CLEARANCE * np.sqrt(min(cell_areas[[one, vertex, other]]))
        if _is_crowded(vertices[[one, vertex, other]], rest, margin):
            continue
        del links[vertex]
        alive = alive[alive != vertex]
        corners[both] -= 1
        for end, far in ((one, other), (other, one)):
            links[end] = links[end] - {vertex} | {far}
            if is_corner(end):
                heapq.heappush(heap, (cost(end), end))
    return vertices[[(one, other) for one in links for other in sorted(links[one]) if one < other]]


def _is_crowded(triangle: Floats, others: Floats, margin: float) -> bool:
    """Whether any of the others is in the triangle, or beside the edge that would replace it."""
    steps, offsets = np.roll(triangle, -1, axis=0) - triangle, others[:, None] - triangle
    turns = steps[:, 0] * offsets[:, :, 1] - steps[:, 1] * offsets[:, :, 0]
    square = steps[2] @ steps[2]
    along = offsets[:, 2] @ steps[2]
    beside = (along > 0) & (along < square) & (turns[:, 2] ** 2 < margin**2 * square)
    return bool((beside | (turns > 0).all(axis=1) | (turns < 0).all(axis=1)).any())


def _assembled(faces: list[Any], pixels: Floats, labels: Ints, progress: Progress) -> list[Any]:
    """Each zone is the face with most of its pixels. The region's outline cuts off further ones.

    Those join the neighbor with the longest border, or as islands the zone that covers them.
    """
    count, tree = labels.max() + 1, cKDTree(pixels)
    votes = np.zeros((len(faces), count))
    for row, face in zip(votes, faces):
        progress(0.0)
        low, high = np.reshape(face.bounds, (2, 2))
        near = np.flatnonzero(((pixels >= low) & (pixels <= high)).all(axis=1))
        row += np.bincount(labels[near[contains(face, pixels[near])]], minlength=count)
        row[labels[tree.query(face.representative_point().coords[0])[1]]] += 0.5
    usual = votes.argmax(axis=1)
    owners = np.full(len(faces), -1)
    for zone in np.unique(usual):
        owners[np.where(usual == zone, votes[:, zone], -1).argmax()] = zone
    boxes = np.array([face.bounds for face in faces])

    def contacts(index: int) -> dict[int, float]:
        progress(0.0)
        meets = (boxes[:, :2] <= boxes[index, 2:]).all(axis=1) & (
            boxes[:, 2:] >= boxes[index, :2]
        ).all(axis=1)
        outline = faces[index].boundary
        lengths = {
            one: outline.intersection(faces[one].boundary).length
            for one in np.flatnonzero(meets)
            if one != index
        }
        return {one: length for one, length in lengths.items() if length}

    rest = {
        index: contacts(index)
        for index in np.argsort(-votes.sum(axis=1), kind="stable")
        if owners[index] < 0
    }
    while rest:
        touching = (index for index, beside in rest.items() if (owners[list(beside)] >= 0).any())
        index = next(touching, next(iter(rest)))
        beside = {one: length for one, length in rest.pop(index).items() if owners[one] >= 0}
        owners[index] = owners[max(beside, key=beside.__getitem__)] if beside else usual[index]
    return [
        polygons_of(unary_union([faces[index] for index in np.flatnonzero(owners == zone)]))
        for zone in np.unique(owners)
    ]
