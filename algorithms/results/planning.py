"""The layers for planners: lines to the centers, and circles of service."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsGeometry

from ...core.errors import InputError
from ...core.geometry.mcircle import MCircle
from ...core.geometry.shapes import shortest_line
from ..framework.job import Job
from ..writing.geometries import line_geometry, ring_geometry
from ..writing.sinks import TYPES
from ..writing.writer import write_layer
from .clusters import Clusters, cluster_style


def write_links(job: Job, clusters: Clusters) -> None:
    """Write LINES: the shortest line from each feature to its center."""
    if not job.given("LINES"):
        return
    if clusters.data.positions is None:
        raise InputError("{name} needs an input layer with positions.", name="LINES")
    data, space = clusters.data, clusters.data.space
    rows = np.flatnonzero((clusters.labels >= 0) & ~np.isnan(data.located[:, 0]))
    labels, lengths = clusters.labels[rows], clusters.distances[rows]
    if not data.use_position:
        lengths = space.surface.distances(data.located[rows], clusters.centers[labels])

    def lines() -> Iterator[QgsGeometry]:
        for position, label, length in zip(data.located[rows], labels, lengths):
            yield line_geometry(
                space, shortest_line(space.surface, position, clusters.centers[label], length)
            )

    columns = {
        "CLUSTER_ID": labels,
        "SOURCE_FID": data.feature_ids()[rows],
        "DISTANCE": lengths,
    }
    style = cluster_style(job, clusters, width=0.12)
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
    style = cluster_style(job, clusters, opacity=0.1, width=0.4)
    write_layer(
        job,
        "CIRCLES",
        clusters.identity() | {"RADIUS": radii},
        space,
        TYPES.MultiPolygon,
        shapes,
        style,
    )
