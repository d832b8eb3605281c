"""BARRIERS, and the neighbors that they part."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry
from shapely.geometry import MultiLineString

from ...core.base.arrays import Floats, Ints
from ...core.errors import InputError
from ...core.geometry.barriers import Units, parted
from ...core.geometry.links import Neighbors, joined
from ...core.geometry.rings import Segments, line_segments, paths_of
from ...core.geometry.surface import widest_gap, wrap_longitudes
from ..framework.job import Job
from .dataset import Dataset
from .shapes import (
    KINDS,
    Shapes,
    flat,
    on_map,
    once_per_run,
    read_lines,
    shapely_polygon,
    valid_polygon,
)
from .sources import open_source
from .space import across_antimeridian

STEPS = 200  # along the box of a barrier, so that it keeps its course in another CRS


def barred_pairs(
    job: Job, data: Dataset, neighbors: Neighbors, polygons: Shapes | None
) -> tuple[Neighbors, Ints]:
    """The neighbors with all their links, and the (b, 2) pairs and links that BARRIERS part."""
    places = data.surface_points if data.use_position else data.points[:, :2]
    neighbors = joined(neighbors, places, job.poll)
    if not (job.has("BARRIERS") and job.given("BARRIERS")):
        return neighbors, neighbors.pairs[:0]
    sheet, shapes = _Sheet(data), polygons or read_lines(job, data)
    units = Units(sheet.sites, np.zeros(len(data)), lambda _: None)
    if shapes:
        units = _units(job, sheet, [shapes[one] for one in data.feature_ids().tolist()])
    return parted(neighbors, units, sheet.segments(_read_barriers(job, data)), job.poll)


class _Sheet:
    """The flat map of `on_map`. With degrees, its edge is far from the features."""

    def __init__(self, data: Dataset) -> None:
        self.space = data.space
        sites, self.geographic = on_map(data)
        self.west = widest_gap(sites[:, 0]) if self.geographic else 0.0
        latitude = np.radians(np.abs(sites[:, 1]).mean())
        self.squeeze = np.array([max(np.cos(latitude), 0.1) if self.geographic else 1.0, 1.0])
        self.sites = self.placed(data.located)

    def placed(self, positions: Floats) -> Floats:
        if not self.geographic:
            return self.space.coordinates(positions)
        longitudes = wrap_longitudes(positions[:, 0], self.west)
        return np.column_stack([longitudes, positions[:, 1]]) * self.squeeze

    def from_layer(self, xy: Floats) -> Floats:
        return self.placed(self.space.positions(xy, self.space.crs)) if self.geographic else xy

    def beside(self, places: Floats, anchors: Floats) -> Floats:
        """The places, moved by whole turns to where they are nearest to their anchors."""
        turn = 360 * self.squeeze[0]
        turns = np.round((places - anchors) / turn) * [self.geographic, 0]
        return places - turn * turns

    def segments(self, found: Segments) -> Segments:
        """From positions."""
        starts = self.placed(found.starts)
        found = Segments(starts, self.beside(self.placed(found.stops), starts), found.owners)
        return found[np.isfinite(found.lengths) & (found.lengths > 0)]


def _units(job: Job, sheet: _Sheet, shapes: list[QgsGeometry]) -> Units:
    """Lines with their middles, and polygons with their points on the surface."""
    marks = np.full((len(shapes), 5, 2), np.nan)
    for row, shape in zip(marks, shapes):
        job.poll()
        is_line = shape.type() == KINDS.LineGeometry
        inner = shape.interpolate(shape.length() / 2) if is_line else shape.pointOnSurface()
        if not inner.isEmpty():
            point, box = inner.asPoint(), shape.boundingBox()
            row[:, 0] = point.x(), box.xMinimum(), box.xMaximum(), box.xMinimum(), box.xMaximum()
            row[:, 1] = point.y(), box.yMinimum(), box.yMinimum(), box.yMaximum(), box.yMaximum()
    marks = sheet.from_layer(marks.reshape(-1, 2)).reshape(marks.shape)
    sites = np.where(np.isnan(marks[:, 0]), sheet.sites, marks[:, 0])
    offsets = sheet.beside(marks, sites[:, None]) - sites[:, None]
    radii = np.nan_to_num(np.linalg.norm(offsets, axis=2)).max(axis=1)

    def on_sheet(unit: int) -> Any:
        def moved(xy: Floats) -> Floats:
            return sheet.beside(sheet.from_layer(xy), sites[unit])

        if shapes[unit].type() == KINDS.LineGeometry:
            lines = paths_of(bytes(shapes[unit].asWkb()))
            return MultiLineString([moved(line).tolist() for line in lines if len(line) > 1])
        found = shapely_polygon(valid_polygon(shapes[unit]), moved)
        return found if found.is_valid else found.buffer(0)

    return Units(sites, radii, on_sheet)


@once_per_run
def _read_barriers(job: Job, data: Dataset) -> Segments:
    """The lines, and the outlines of the polygons, in positions."""
    source, space = open_source(job, "BARRIERS"), data.space
    in_degrees = source.crs.isGeographic() if source.crs.isValid() else space.is_geographic
    paths: list[list[Floats]] = []
    outlines = []
    for feature in source.features():
        job.poll()
        for shape in feature.geometry().asGeometryCollection():
            shape = flat(shape)
            if shape.isEmpty() or shape.type() == KINDS.PointGeometry:
                continue
            if in_degrees and shape.boundingBox().width() > 180:
                shape = across_antimeridian(shape, 360)
            box = shape.boundingBox()
            if box.isFinite() and (size := max(box.width(), box.height())):
                paths.append(paths_of(bytes(shape.densifyByDistance(size / STEPS).asWkb())))
                outlines.append(shape.type() == KINDS.PolygonGeometry)
    found = line_segments(paths)
    if not len(found):
        raise InputError("{layer} has no line or polygon to serve as a barrier.", layer=source.name)
    if in_degrees:  # where a polygon is cut at the antimeridian, it has no outline
        cut = (np.abs(found.starts[:, 0]) == 180) & (found.starts[:, 0] == found.stops[:, 0])
        found = found[~(cut & np.array(outlines)[found.owners])]
    starts, stops = (space.positions(ends, source.crs) for ends in (found.starts, found.stops))
    return Segments(starts, stops, found.owners)
