"""What a source model needs beyond the laws: depths, and the zones in WGS 84."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.base.arrays import Floats
from ...core.errors import InputError
from ...core.geometry.surface import Ellipsoid
from ...core.tables.columns import find_column
from ..framework.job import Job
from .coordinates import CoordinateColumns
from .dataset import Dataset
from .ground import ground_of
from .measures import depth_column, read_depths
from .scan import Scan
from .shapes import rings_in
from .space import Space
from .zones import SourceZones

PIECES = 200  # into which a zone's size is cut, so that its edges keep their course in degrees


def check_on_earth(data: Dataset) -> None:
    ground = ground_of(data.space.crs)
    if not ground or abs(ground.ellipsoid.radius / Ellipsoid().radius - 1) > 0.01:
        raise InputError(
            "A source model needs longitudes and latitudes, but {layer} has no CRS of the Earth. "
            "Assign one (for a table, set TABLE_CRS), or skip SOURCE_MODEL.",
            layer=data.source.name,
        )


def read_focal_depths(job: Job, data: Dataset) -> Floats:
    """Kilometers for each event, NaN where unknown. Unlike DEPTH_FIELD, this rules none out."""
    source = data.source
    if job.given("FOCAL_DEPTH_FIELD"):
        field = [find_column(source.fields.names(), job.text("FOCAL_DEPTH_FIELD"), source.name)]
    else:
        field = depth_column(job, source, seek=True)
    space = data.space
    scan = Scan(
        job,
        source,
        space,
        fields=field,
        columns=CoordinateColumns(),
        table_crs=space.crs,
        progress=job.stage(0, 0),
    )
    depths = read_depths(job, scan, field, from_z=True, lenient=True)[0]
    if depths is None:
        return np.full(len(data), np.nan)
    order = np.argsort(scan.rows.ids, kind="stable")  # a database may return another order
    rows = order[scan.rows.ids.searchsorted(data.feature_ids(), sorter=order) % len(order)]
    return depths[rows] / space.per_meter / 1000


def outlines_in_wgs84(
    job: Job, zones: SourceZones, shapes: list[QgsGeometry], crs: Any
) -> list[list[tuple[Floats, bool]]]:
    """The rings of each zone, and which are outer ones; none if it is off the globe.

    The `shapes` in the `crs` of the events serve only without a layer of zones: that map may tear
    a zone at its edge.
    """
    shapes, crs = zones.drawn or (shapes, crs)
    globe, outlines = Space(job, QgsCoordinateReferenceSystem("EPSG:4326"), on_ground=True), []
    for shape in shapes:
        box = shape.boundingBox()
        dense = shape.densifyByDistance(max(box.width(), box.height()) / PIECES)
        rings = [(globe.positions(ring, crs), is_outer) for ring, is_outer in rings_in(dense)]
        outlines.append(rings if all(np.isfinite(ring).all() for ring, _ in rings) else [])
    return outlines
