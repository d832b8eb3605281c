"""Where distances are measured, and the way between a layer's coordinates and positions there."""

from __future__ import annotations

import math
import re
import struct
from contextlib import suppress
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QTransform

from ...core.base.arrays import Floats
from ...core.geometry.surface import PLANE, Ellipsoid, Surface, wrap_longitudes
from ...core.kernels.threads import spans
from ..framework.job import Job
from ..framework.numbers import METERS
from ..framework.text import tr
from .ground import ground_of


class Space:
    """The surface of a run. Positions are degrees on the ground, or else the layer's coordinates.

    The ground is the ellipsoid of the layer's own datum, so no datum shift is involved. QGIS does
    the transformations: pyproj's can crash on Qt's pooled threads (pyproj4/pyproj#1509).
    """

    def __init__(self, job: Job, crs: Any, on_ground: bool) -> None:
        self.job, self.crs = job, crs
        self.surface: Surface = PLANE
        self.west = -180.0  # the left edge of the layer's map
        self.per_meter = 1.0  # lengths of this space
        self._base, self._degrees = crs, 1.0
        ground = ground_of(crs) if on_ground else None
        if ground:
            self.surface, self._base, self._degrees = ground.ellipsoid, ground.base, ground.degrees
            meridian = re.search(r"\+lon_0=(\S+)|\+zone=(\d+)", crs.toProj())
            if meridian and self._base is not crs:
                self.west = float(meridian[1] or 6 * int(meridian[2]) - 183) - 180
        elif crs.isValid():
            meters = QgsUnitTypes.DistanceUnit.DistanceMeters
            self.per_meter = QgsUnitTypes.fromUnitToUnitFactor(meters, crs.mapUnits())
        self._to_layer = self._transform(self._base, crs)

    @property
    def ellipsoid(self) -> Ellipsoid | None:
        return self.surface if isinstance(self.surface, Ellipsoid) else None

    @property
    def is_geographic(self) -> bool:
        """Whether the layer's own coordinates are the longitudes and latitudes of the ground."""
        return self.ellipsoid is not None and self._base is self.crs

    @property
    def world(self) -> Floats:
        """The corners of the map of a geographic layer, in its unit of angle."""
        return np.array([[self.west, -90], [self.west + 360, 90]]) / self._degrees

    @property
    def unit(self) -> str:
        """The unit of lengths, for people."""
        return METERS if self.ellipsoid else tr("layer units")

    def positions(self, xy: Floats, crs: Any) -> Floats:
        """Positions from coordinates in `crs`; NaN where there is none. No CRS means ours."""
        xy = _transformed(
            self.job, xy, self._transform(crs if crs.isValid() else self.crs, self._base)
        )
        if self.ellipsoid:
            # A hundredth of a millimeter: what is lost is the rounding of the projection, so the
            # same places have the same bits in any CRS.
            xy = np.round(xy * self._degrees, 10)
        return np.where((np.abs(xy) < 1e100).all(axis=1, keepdims=True), xy, np.nan)

    def follow_longitudes(self, positions: Floats) -> None:
        """Write longitudes from 0 to 360 if the layer has them so."""
        if self.is_geographic:
            low, high = positions[:, 0].min(), positions[:, 0].max()
            self.west = (
                0.0 if high > 180 and low >= 0 else -360.0 if low < -180 and high <= 0 else -180.0
            )

    def coordinates(self, positions: Floats) -> Floats:
        """The layer's coordinates of positions."""
        if self.ellipsoid:
            longitudes = wrap_longitudes(positions[:, 0], self.west)
            positions = np.column_stack([longitudes, positions[:, 1]]) / self._degrees
        return _transformed(self.job, positions, self._to_layer)

    def geometry(self, wkb: bytes) -> QgsGeometry:
        """A geometry in the layer's CRS from one in positions; null if the CRS cannot show it."""
        geometry = from_wkb(wkb)
        if self._degrees != 1:
            geometry.transform(QTransform.fromScale(1 / self._degrees, 1 / self._degrees))
        with suppress(QgsCsException):
            if self._to_layer:
                geometry.transform(self._to_layer)
            if geometry.boundingBox().isFinite():
                return geometry
        self.job.warn(
            tr("Some shapes reach beyond what the layer's CRS can show, and have no geometry.")
        )
        return QgsGeometry()

    def adopt(self, geometry: QgsGeometry, crs: Any) -> QgsGeometry:
        """A geometry in `crs` as one in the layer's CRS; null if that cannot show it."""
        if transform := self._transform(crs, self.crs):
            box = geometry.boundingBox()
            geometry = geometry.densifyByDistance(max(box.width(), box.height()) / 200)
            try:
                geometry.transform(transform)
            except QgsCsException:
                return QgsGeometry()
        return geometry if geometry.boundingBox().isFinite() else QgsGeometry()

    def centroids(self, crs: Any) -> Callable[[QgsGeometry], tuple[float, float]]:
        """A function from a geometry in `crs` to the position of its centroid."""
        transform = self._transform(crs if crs.isValid() else self.crs, self._base)
        turn = 360 / self._degrees

        def centroid(geometry: QgsGeometry) -> tuple[float, float]:
            try:
                if transform:
                    geometry.transform(transform)
            except QgsCsException:
                return math.nan, math.nan
            box, squeeze = geometry.boundingBox(), 1.0
            if not box.isFinite():
                return math.nan, math.nan
            if self.ellipsoid:
                if box.width() > turn / 2:
                    geometry = across_antimeridian(geometry, turn)
                squeeze = max(abs(math.cos(box.center().y() * math.tau / turn)), 1e-6)
                geometry.transform(QTransform.fromScale(squeeze, 1))
            center = geometry.centroid()
            # The centroid of a polygon that crosses itself can be anywhere.
            lost = center.isEmpty() or not geometry.boundingBox().intersects(center.boundingBox())
            point = geometry.boundingBox().center() if lost else center.constGet()
            x = point.x() / squeeze
            if self.ellipsoid and x > box.xMaximum() + 1e-9:
                x -= turn
            return x * self._degrees, point.y() * self._degrees

        return centroid

    def _transform(self, source: Any, target: Any) -> Any:
        if not source.isValid() or not target.isValid() or source == target:
            return None
        return QgsCoordinateTransform(source, target, self.job.context.transformContext())


def from_wkb(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _transformed(job: Job, xy: Floats, transform: Any) -> Floats:
    """Many points at a time, as the vertices of one line; NaN where the transformation fails."""
    if transform is None:
        return xy

    def convert(block: Floats) -> Floats:
        line = from_wkb(struct.pack("<BII", 1, 2, len(block)) + block.astype("<f8").tobytes())
        try:
            line.transform(transform)
        except QgsCsException:
            if len(block) == 1:
                return np.full((1, 2), np.nan)
            return np.vstack([convert(half) for half in np.array_split(block, 2)])
        return np.frombuffer(bytes(line.asWkb()), np.float64, offset=9).reshape(-1, 2)

    result = np.full(xy.shape, np.nan)
    rows = np.flatnonzero(np.isfinite(xy).all(axis=1))
    for span in spans(len(rows), 100_000):
        job.poll()
        result[rows[span]] = convert(xy[rows[span]])
    return result


def across_antimeridian(geometry: QgsGeometry, turn: float) -> QgsGeometry:
    """The geometry with its western vertices a turn further east, if that makes it small."""
    moved = QgsGeometry(geometry)
    middle = geometry.boundingBox().center().x()
    for index, vertex in enumerate(geometry.vertices()):
        if vertex.x() < middle:
            moved.moveVertex(vertex.x() + turn, vertex.y(), index)
    return moved if 0 < moved.boundingBox().width() < turn / 2 else geometry
