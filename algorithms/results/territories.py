"""A polygon for each cluster: its features dissolved, or the cells around its points."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...core.base.arrays import Floats, Ints
from ...core.errors import InputError
from ...core.geometry.areas import territories
from ...core.geometry.links import Neighbors, count_pieces
from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..reading.shapes import Shapes, on_map, rings_in, united, valid_polygon
from ..reading.space import from_wkb
from ..writing.geometries import polygon_geometry
from ..writing.sinks import TYPES, Columns
from ..writing.writer import point_geometries, write_layer
from .captions import cluster_label
from .clusters import Clusters, cluster_style
from .groups import Group

UNITED_AT_ONCE = 1000  # polygons, so that cancel is answered between the steps
OPACITY = 0.5  # fainter tints of neighbors look alike, and stronger ones hide the map beneath
DUST = 1e-9  # of a zone's area
CHECKED = 20_000  # features, for whether they lie in the boundary


@dataclass(frozen=True, eq=False)
class Territories:
    """A MultiPolygon in the layer's CRS for each cluster; null for one without an area.

    pieces: by label, for clusters of lines or parcels, whose polygons do not show what is joined.
    outlines: by label, for clusters of parcels, the polygon with the streets between them.
    """

    clusters: Clusters
    shapes: list[QgsGeometry]
    pieces: dict[int, int] = field(default_factory=dict)
    outlines: dict[int, QgsGeometry] = field(default_factory=dict)

    @cached_property
    def rings(self) -> list[list[tuple[Floats, bool]]]:
        """For each, the positions of its rings, and which are outer ones."""
        return [self._rings(shape) for shape in self.shapes]

    @cached_property
    def columns(self) -> Columns:
        """The area, the number of parts, and Polsby and Popper's compactness 4πA / P²."""
        sums = np.reshape([self._measures(rings) for rings in self.rings], (-1, 3))
        areas, parts = sums[:, 0].copy(), sums[:, 2].astype(np.int64)
        for label, count in self.pieces.items():
            parts[label] = count
        for label, outline in self.outlines.items():
            sums[label] = self._measures(self._rings(outline))
        compactness = 4 * math.pi * sums[:, 0] / np.where(sums[:, 1] > 0, sums[:, 1], np.nan) ** 2
        return {"AREA": areas, "PARTS": parts, "COMPACTNESS": compactness}

    def _rings(self, shape: QgsGeometry) -> list[tuple[Floats, bool]]:
        space = self.clusters.data.space
        return [(space.positions(ring, space.crs), outer) for ring, outer in rings_in(shape)]

    def _measures(self, rings: list[tuple[Floats, bool]]) -> Floats:
        """The area, the perimeter and the number of outer rings."""
        sums = np.zeros(3)
        for ring, outer in rings:
            area, length = self.clusters.data.space.surface.measure(ring)
            sums += (area if outer else -area, length, outer)
        return sums


def make_territories(
    job: Job,
    clusters: Clusters,
    groups: list[Group[Any]],
    *,
    polygons: Shapes | None,
    boundary: QgsGeometry | None,
    neighbors: list[Neighbors | None],
    exact: bool = False,
) -> Territories:
    """Those of one group do not overlap. The `neighbors` of its polygons tell the slivers."""
    if clusters.data.positions is None:
        raise InputError("{name} needs an input layer with positions.", name="TERRITORIES")
    shapes: dict[int, QgsGeometry] = {}
    pieces: dict[int, int] = {}
    streets: dict[int, float] = {}
    for group, near in zip(groups, neighbors):
        labels = clusters.labels[group.rows]
        if near and (near.of_lines or near.street):
            counts = count_pieces(near, labels, len(clusters))
            own = np.flatnonzero(counts).tolist()
            pieces |= zip(own, counts[own].tolist())
            if near.street:
                streets |= dict.fromkeys(own, _in_any_direction(near.street, group.data))
        if polygons:
            shapes |= _dissolved(job, group.data, labels, polygons, near)
        else:
            shapes |= _cells(job, group.data, labels, boundary, hug=boundary is None, exact=exact)
    found, outlines = _clipped(job, clusters, shapes, boundary), {}
    for label, width in streets.items():
        job.poll()
        outlines[label] = _closed(found.shapes[label], width)
    return replace(found, pieces=pieces, outlines=outlines)


def make_tiles(
    job: Job, clusters: Clusters, groups: list[Group[Any]], boundary: QgsGeometry | None
) -> Territories:
    """The cells around the features that have a cluster, filling their hull or the boundary."""
    if clusters.data.positions is None:
        raise InputError("{name} needs an input layer with positions.", name="TERRITORIES")
    shapes: dict[int, QgsGeometry] = {}
    for group in groups:
        rows = group.rows[clusters.labels[group.rows] >= 0]
        shapes |= _cells(
            job, clusters.data.subset(rows), clusters.labels[rows], boundary, hug=False
        )
    return _clipped(job, clusters, shapes, boundary)


def write_territories(
    job: Job, found: Territories, table: Columns, *, bold: bool = False, centers: str = "CENTERS"
) -> None:
    """Write TERRITORIES. `bold` ones have wider borders. Without `centers`, they get labels."""
    clusters, ids = found.clusters, table["CLUSTER_ID"]
    label = None if job.given(centers) else cluster_label(job, table)
    width = 0.35 if bold else 0.2
    style = cluster_style(
        job, clusters, ids, label=label, opacity=OPACITY, width=width, bordered=True
    )
    space, columns = clusters.data.space, table | found.columns
    write_layer(job, "TERRITORIES", columns, space, TYPES.MultiPolygon, found.shapes, style)


def _clipped(
    job: Job, clusters: Clusters, found: dict[int, QgsGeometry], boundary: QgsGeometry | None
) -> Territories:
    shapes = [QgsGeometry()] * len(clusters)
    for label, shape in found.items():
        job.poll()
        shapes[label] = valid_polygon(shape.intersection(boundary)) if boundary else shape
    if boundary:
        _warn_of_outsiders(job, clusters.data, boundary)
    return Territories(clusters, shapes)


def _dissolved(
    job: Job, data: Dataset, labels: Ints, polygons: Shapes, near: Neighbors | None
) -> dict[int, QgsGeometry]:
    ids, order, shapes = data.feature_ids(), np.argsort(labels, kind="stable"), {}
    sides = labels[near.bridged] if near else np.zeros((0, 2), np.int64)
    slivered = set(sides[sides[:, 0] == sides[:, 1], 0].tolist())
    for rows in np.split(order, 1 + np.flatnonzero(np.diff(labels[order]))):
        if (label := int(labels[rows[0]])) < 0:
            continue
        rows, parts = rows[np.argsort(data.located[rows, 0])], []
        for start in range(0, len(rows), UNITED_AT_ONCE):
            job.poll()
            some = ids[rows[start : start + UNITED_AT_ONCE]].tolist()
            parts.append(united([valid_polygon(polygons[one]) for one in some]))
        shapes[label] = united(parts) if len(parts) > 1 else parts[0]
        if near and label in slivered:
            width = _in_any_direction(near.tolerance, data.subset(rows))
            shapes[label] = _closed(shapes[label], width)
        elif near and not all(outer for _, outer in rings_in(shapes[label])):
            shapes[label] = _without_thin_holes(shapes[label], near.tolerance)
        shapes[label] = _without_dust(shapes[label])
    return shapes


def _without_dust(shape: QgsGeometry) -> QgsGeometry:
    """Rounding leaves specks where edges cross, and those are no parts of a zone."""
    parts, least = shape.asGeometryCollection(), DUST * shape.area()
    kept = [part for part in parts if part.area() >= least]
    return shape if len(kept) == len(parts) else QgsGeometry.collectGeometry(kept)


def _in_any_direction(width: float, data: Dataset) -> float:
    """A width in degrees of latitude as one in degrees of longitude; other units stay."""
    latitude = np.abs(data.located[:, 1]).max() * data.space.is_geographic
    return width / max(math.cos(math.radians(latitude)), 0.1)


def _closed(shape: QgsGeometry, width: float) -> QgsGeometry:
    """The polygon with its gaps of up to this width filled."""
    return united([shape, valid_polygon(shape.buffer(width, 2).buffer(-width, 2))])


def _without_thin_holes(shape: QgsGeometry, width: float) -> QgsGeometry:
    holes = valid_polygon(shape.removeInteriorRings()).difference(shape).asGeometryCollection()
    return united([shape, *(hole for hole in holes if 2 * hole.area() < width * hole.length())])


def _cells(
    job: Job,
    data: Dataset,
    labels: Ints,
    boundary: QgsGeometry | None,
    *,
    hug: bool,
    exact: bool = False,
) -> dict[int, QgsGeometry]:
    known = np.flatnonzero(~np.isnan(data.located[:, 0]))
    if not len(known):
        return {}
    space, labels, reach = data.space, labels[known], None
    sites, geographic = on_map(data.subset(known))
    if boundary:
        box = boundary.boundingBox()
        hull = boundary.densifyByDistance(max(box.width(), box.height()) / 100)
        reach = np.vstack([ring for ring, outer in rings_in(hull) if outer])
        reach = space.positions(reach, space.crs) if geographic else reach
        reach = np.vstack([sites[:1], reach[np.isfinite(reach).all(axis=1)]])
    found = territories(
        sites,
        labels,
        hug=hug,
        reach=reach,
        exact=exact,
        geographic=geographic,
        west=space.west,
        progress=job.stage(0.95, 0.98),
    )
    if _split_stacks(sites, labels):
        job.warn(
            tr(
                "Features in one place belong to different clusters. That place is in only "
                "one of their territories."
            )
        )
    return {
        label: polygon_geometry(space, shape) if geographic else from_wkb(shape.wkb)
        for label, shape in enumerate(found)
        if not shape.is_empty
    }


def _warn_of_outsiders(job: Job, data: Dataset, boundary: QgsGeometry) -> None:
    engine = QgsGeometry.createGeometryEngine(boundary.constGet())
    engine.prepareGeometry()
    places = data.located[~np.isnan(data.located[:, 0])]
    places = data.space.coordinates(places[:: 1 + len(places) // CHECKED])
    outside = 0
    for point in point_geometries(places):
        job.poll()
        outside += not engine.intersects(point.constGet())
    if outside:
        job.warn(
            tr(
                "{share:.1%} of the features lie outside the boundary, and so outside their "
                "territories.",
                share=outside / len(places),
            )
        )


def _split_stacks(sites: Any, labels: Ints) -> bool:
    """Whether points in one place have different labels."""
    _, first, place = np.unique(
        sites[:, 0] + 1j * sites[:, 1], return_index=True, return_inverse=True
    )
    return bool((labels[first][place] != labels).any())
