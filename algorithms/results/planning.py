"""The layers for planners: territories, lines to the centers, and circles of service."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...core.base.arrays import Ints
from ...core.geometry.areas import territories
from ...core.geometry.mcircle import MCircle
from ...core.geometry.shapes import shortest_line
from ..framework.job import Job
from ..framework.text import tr
from ..reading.space import from_wkb
from ..writing.geometries import line_geometry, polygon_geometry, ring_geometry
from ..writing.sinks import TYPES, Columns
from ..writing.styles import by_cluster
from ..writing.writer import write_layer
from .clusters import Clusters


def write_territories(job: Job, clusters: Clusters, table: Columns, groups: list[Ints]) -> None:
    """Write TERRITORIES. Those of one group, given by its rows, do not overlap."""
    if not job.given("TERRITORIES"):
        return
    space, shapes = clusters.data.space, [QgsGeometry()] * len(clusters)
    for rows in groups:
        positions, labels = clusters.data.located[rows], clusters.labels[rows]
        # Near a pole, a polar CRS is a better map than degrees.
        polar = not space.is_geographic and np.abs(positions[:, 1]).max() > 80
        geographic = space.ellipsoid is not None and not polar
        sites = positions if geographic else space.coordinates(positions)
        found = territories(
            sites, labels, geographic=geographic, west=space.west, progress=job.stage(0.95, 0.98)
        )
        for label in np.unique(labels):
            if not found[label].is_empty:
                shapes[label] = (
                    polygon_geometry(space, found[label])
                    if geographic
                    else from_wkb(found[label].wkb)
                )
        if _split_stacks(sites, labels):
            job.warn(
                tr(
                    "Features in one place belong to different clusters. That place is in only "
                    "one of their territories."
                )
            )
    style = by_cluster("CLUSTER_ID", clusters.colors, opacity=0.25)
    write_layer(job, "TERRITORIES", table, space, TYPES.MultiPolygon, shapes, style)


def write_links(job: Job, clusters: Clusters) -> None:
    """Write LINES: the shortest line from each feature to its center."""
    if not job.given("LINES"):
        return
    data, space = clusters.data, clusters.data.space

    def lines() -> Iterator[QgsGeometry]:
        for position, label, length in zip(data.located, clusters.labels, clusters.distances):
            yield line_geometry(
                space, shortest_line(space.surface, position, clusters.centers[label], length)
            )

    columns = {
        "CLUSTER_ID": clusters.labels,
        "SOURCE_FID": data.feature_ids(),
        "DISTANCE": clusters.distances,
    }
    style = by_cluster("CLUSTER_ID", clusters.colors, width=0.12)
    write_layer(job, "LINES", columns, space, TYPES.MultiLineString, lines(), style)


def write_circles(job: Job, clusters: Clusters) -> None:
    """Write CIRCLES: around each center, the circle that reaches its farthest feature."""
    space, radii = clusters.data.space, clusters.statistics.max_distance
    shapes = (
        ring_geometry(space, center, MCircle(np.zeros(2), np.eye(2), radius**2).outline())
        if radius > 0
        else QgsGeometry()
        for center, radius in zip(clusters.centers, radii)
    )
    style = by_cluster("CLUSTER_ID", clusters.colors, opacity=0.1, width=0.4)
    write_layer(
        job,
        "CIRCLES",
        clusters.identity() | {"RADIUS": radii},
        space,
        TYPES.MultiPolygon,
        shapes,
        style,
    )


def _split_stacks(sites: Any, labels: Ints) -> bool:
    """Whether points in one place have different labels."""
    _, first, place = np.unique(
        sites[:, 0] + 1j * sites[:, 1], return_index=True, return_inverse=True
    )
    return bool((labels[first][place] != labels).any())
