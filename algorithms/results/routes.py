"""The layer of the roads that each cluster uses."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...core.base.arrays import Floats
from ..framework.job import Job
from ..writing.geometries import line_geometry
from ..writing.sinks import TYPES
from ..writing.writer import write_layer
from .clusters import Clusters, cluster_style


def write_routes(job: Job, clusters: Clusters, routes: list[Floats]) -> None:
    """Write ROUTES: for each cluster, the roads that its routes use, from (m, 2, d) segments."""
    if not job.given("ROUTES"):
        return
    space, shapes, lengths = clusters.data.space, [], []
    for segments in routes:
        job.poll()
        ends = space.surface.positions(segments.reshape(-1, segments.shape[2])).reshape(-1, 2, 2)
        lengths.append(space.surface.distances(ends[:, 0], ends[:, 1]).sum())
        # Each route comes as a run of segments that lead back to one already listed.
        runs = np.split(ends, 1 + np.flatnonzero((ends[1:, 1] != ends[:-1, 0]).any(axis=1)))
        lines = [np.vstack([run[::-1, 0], run[:1, 1]]) for run in runs if len(run)]
        shapes.append(line_geometry(space, *lines) if lines else QgsGeometry())
    style = cluster_style(job, clusters, width=0.55)
    write_layer(
        job,
        "ROUTES",
        clusters.identity() | {"LENGTH": lengths},
        space,
        TYPES.MultiLineString,
        shapes,
        style,
    )
