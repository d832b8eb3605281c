"""An input whose polygons count as areas, not as their centroids."""

from __future__ import annotations

from contextlib import closing
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes
from shapely.geometry import MultiPolygon

from ...core.errors import InputError
from ...core.geometry.shapes import cut_polygon
from ..framework.job import Job
from ..framework.text import tr
from .dataset import Dataset
from .shapes import KINDS, flat, rings_in, valid_polygon
from .sources import LayerSource, open_source
from .space import Space, from_wkb
from .zones import unwrapped

MOST_POLYGONS = 100_000  # all are held in memory, with their parts
READING = 0.1  # of the progress bar


@dataclass(frozen=True, eq=False)
class PolygonFeatures:
    """The values and a flat MultiPolygon of every feature. Those of `data.rows` are valid."""

    data: Dataset
    values: list[list[Any]]
    shapes: list[QgsGeometry]


def read_polygon_features(job: Job) -> PolygonFeatures:
    """Read INPUT. Invalid polygons are mended, and features without an area are counted."""
    source = open_source(job, "INPUT")
    if not isinstance(source, LayerSource):
        raise _no_polygons(source.name)
    if source.count > MOST_POLYGONS:
        raise InputError(
            "{layer} has {count} features, but the limit is {most}. Filter it, or work on parts.",
            layer=source.name,
            count=source.count,
            most=MOST_POLYGONS,
        )
    space = Space(job, source.crs, on_ground=job.choice("SPACE") == 0)
    job.wording.unit = space.unit
    ids, values, shapes, rows, mended = [], [], [], [], 0
    with closing(source.features()) as features:
        for row, feature in enumerate(features):
            job.progress(READING * min(row / source.count, 1))
            drawn = flat(feature.geometry())
            shape, is_mended = _area_of(drawn, space)
            if not shape.isEmpty():
                rows.append(row)
                mended += is_mended
            elif drawn.type() == KINDS.PolygonGeometry and drawn.convertToMultiType():
                shape = drawn
            ids.append(feature.id())
            values.append(feature.attributes())
            shapes.append(shape)
    if not rows:
        raise _no_polygons(source.name)
    _warn(job, source, mended, len(ids) - len(rows))
    corners = np.array([[(at := shapes[row].vertexAt(0)).x(), at.y()] for row in rows])
    positions, weights = space.positions(corners, space.crs), np.ones(len(rows))
    job.data = Dataset(source, space, np.array(ids), None, np.array(rows), positions, weights)
    return PolygonFeatures(job.data, values, shapes)


def as_shapely(shape: QgsGeometry) -> Any:
    """Ring by ring, because QGIS takes an open ring for valid, and GEOS refuses its WKB."""
    pieces: list[tuple[Any, list[Any]]] = []
    for ring, outer in rings_in(shape):
        if outer:
            pieces.append((ring, []))
        else:
            pieces[-1][1].append(ring)
    return MultiPolygon(pieces)


def _area_of(drawn: QgsGeometry, space: Space) -> tuple[QgsGeometry, bool]:
    """A valid MultiPolygon or a null geometry, and whether more than its type had to change."""
    if drawn.isEmpty() or not np.isfinite(drawn.length()):
        return QgsGeometry(), False
    is_degrees = space.is_geographic and space.world[1, 1] == 90
    whole = unwrapped(drawn, 360) if is_degrees else drawn
    shape = valid_polygon(whole)
    is_mended = whole.type() != KINDS.PolygonGeometry or not whole.isGeosValid()
    if not shape.isEmpty() and shape.boundingBox().xMaximum() > drawn.boundingBox().xMaximum():
        shape = from_wkb(cut_polygon(as_shapely(shape)).wkb)
    return shape, is_mended


def _no_polygons(layer: str) -> InputError:
    return InputError(
        "{name} must be a layer with polygons, and {layer} has none.", name="INPUT", layer=layer
    )


def _warn(job: Job, source: LayerSource, mended: int, unusable: int) -> None:
    if mended:
        job.warn(tr("{count} features were no valid polygons, and were mended.", count=mended))
    if unusable:
        job.warn(
            tr(
                "{count} features have no area. Their rows are kept with NULL results, and "
                "without points or lines.",
                count=unusable,
            )
        )
    if QgsWkbTypes.hasZ(source.wkb_type) or QgsWkbTypes.hasM(source.wkb_type):
        job.warn(tr("The parts have no Z or M values."))
