"""The faces into which lines cut a polygon, with the same vertices on both sides of a border."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from shapely.geometry import LineString
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from ..base.arrays import Floats, squared_lengths

SAME_PLACE = 1e-6  # of a line's extent: an end so near a vertex lies on it


def faces_of(rings: list[Floats], shape: Any, lines: list[Floats], poll: Callable[[], None]) -> Any:
    """Cut `shape`, which has these `rings`. Each line ends on a ring or on an earlier line.

    Rounding leaves such an end beside what it should touch. So it is moved to the nearest place
    there, which becomes a vertex of both.
    """
    paths = [*rings, *(line.copy() for line in lines)]
    boxes = np.array([[path.min(axis=0), path.max(axis=0)] for path in paths])
    for index in range(len(rings), len(paths)):
        poll()
        line = paths[index]
        for end in (0, -1):
            line[end] = _attach(paths, boxes[:index], line[end], np.ptp(line, axis=0).max())
    network, inside, faces = unary_union([LineString(path) for path in paths]), prep(shape), []
    poll()
    for face in polygonize(network):
        poll()
        if inside.contains(face.representative_point()):
            faces.append(face)
    return faces


def _attach(paths: list[Floats], boxes: Floats, point: Floats, extent: float) -> Floats:
    """Make the place nearest to `point` a vertex of its path, among those that have `boxes`."""
    bounds = squared_lengths(point - point.clip(boxes[:, 0], boxes[:, 1]))
    least, owner, edge, place = np.inf, 0, 0, point
    while bounds[index := int(bounds.argmin())] < least:
        bounds[index] = np.inf
        starts, steps = paths[index][:-1], np.diff(paths[index], axis=0)
        shares = ((point - starts) * steps).sum(axis=1) / np.maximum(squared_lengths(steps), 1e-300)
        places = starts + shares.clip(0, 1)[:, None] * steps
        squares = squared_lengths(places - point)
        if squares.min() < least:
            edge = int(squares.argmin())
            least, owner, place = squares[edge], index, places[edge]
    corners = paths[owner][edge : edge + 2]
    squares = squared_lengths(corners - place)
    if squares.min() <= (SAME_PLACE * extent) ** 2:
        return corners[squares.argmin()]
    paths[owner] = np.insert(paths[owner], edge + 1, place, axis=0)
    return place
