"""The road network from a line layer."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.network.graph import Network
from ...core.tables.columns import find_column
from ...core.tables.numbers import to_numbers
from ..framework.compat import is_null
from ..framework.job import Job
from ..framework.text import tr
from .sources import open_source
from .space import Space

DIRECTIONS = (1, -1, 0)  # in the order of the options of DEFAULT_DIRECTION
MOST_VERTICES = 5_000_000


def read_roads(job: Job, space: Space, *, timed: bool) -> Network:
    """NETWORK, with directions and speeds as in the network tools of QGIS. Times are seconds."""
    source = open_source(job, "NETWORK")
    if QgsWkbTypes.geometryType(source.wkb_type) != QgsWkbTypes.GeometryType.LineGeometry:
        raise InputError("The network must be a line layer, and {layer} is not.", layer=source.name)
    names = source.fields.names()
    way, speed = (
        find_column(names, job.text(name), source.name) if job.given(name) else None
        for name in ("DIRECTION_FIELD", "SPEED_FIELD")
    )
    # On a tie the last wins, which is the order in which QGIS tests them.
    ways = {job.text("VALUE_BACKWARD"): -1, job.text("VALUE_FORWARD"): 1, job.text("VALUE_BOTH"): 0}
    usual = DIRECTIONS[job.choice("DEFAULT_DIRECTION")]

    xy: list[tuple[float, float]] = []
    counts, directions, speeds = [], [], []
    for feature in source.features():
        job.poll()
        geometry = feature.geometry()
        if geometry.isEmpty():
            continue
        geometry.convertToStraightSegment()
        for line in (
            geometry.asMultiPolyline() if geometry.isMultipart() else [geometry.asPolyline()]
        ):
            xy += [(point.x(), point.y()) for point in line]
            counts.append(len(line))
            directions.append(usual if way is None else ways.get(_as_text(feature[way]), usual))
            speeds.append(None if speed is None else feature[speed])
        if len(xy) > MOST_VERTICES:
            raise InputError(
                "The network has more than the limit of {most} vertices. Clip it.",
                most=MOST_VERTICES,
            )

    positions = space.positions(np.array(xy).reshape(-1, 2), source.crs)
    lines = np.split(space.surface.points(positions), np.cumsum(counts)[:-1])
    usable = [
        index for index, line in enumerate(lines) if len(line) > 1 and np.isfinite(line).all()
    ]
    if not usable:
        raise InputError("The network has no line with two different vertices.")
    if len(usable) < len(lines):
        job.warn(
            tr(
                "{count} lines of the network have no valid course, and are left out.",
                count=len(lines) - len(usable),
            )
        )
    kilometers = to_numbers(speeds, job.text("SPEED_FIELD"))
    per_second = (
        np.where(kilometers > 0, kilometers, job.number("DEFAULT_SPEED")) / 3.6 * space.per_meter
    )
    return Network.from_lines(
        [lines[index] for index in usable],
        directions=np.array(directions)[usable],
        speeds=per_second[usable] if timed else None,
        tolerance=job.number("TOLERANCE"),
        ellipsoid=space.ellipsoid,
    )


def _as_text(value: Any) -> str:
    """A value as Qt turns it into text."""
    if isinstance(value, bool):
        return str(value).lower()
    return "" if is_null(value) else f"{value:.15g}" if isinstance(value, float) else str(value)
