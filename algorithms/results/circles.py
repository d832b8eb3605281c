"""The M-circles of clusters, as fields and polygons."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry

from ...core.base.arrays import Floats
from ...core.geometry.mcircle import MCircle, enclosing_mcircle, short_arc_bias
from ..framework.job import Job
from ..framework.text import tr
from ..writing.geometries import ring_geometry
from ..writing.sinks import TYPES, Columns
from ..writing.writer import write_layer
from .clusters import Clusters, cluster_style

NOTABLE_BIAS = 0.05  # of the radius; less is lost in the scatter of a fit to some dozen points


def cluster_mcircles(
    job: Job, clusters: Clusters, *, shared_covariance: bool = False
) -> list[MCircle | None]:
    """For each cluster, the M-circle with MCIRCLE_SHARE of its weight, in offsets from its center.

    Each has its cluster's own covariance, or with `shared_covariance` that of its whole group.
    """
    data, share = clusters.data, job.number("MCIRCLE_SHARE")
    shapes = {}
    if shared_covariance and data.use_position:
        groups = [(name, group) for name, _, group in data.groups() if group.weights.any()]
        shapes = {name: group.covariance(group.middle()) for name, group in groups}
    circles: list[MCircle | None] = [None] * len(clusters)
    for index, rows in enumerate(clusters.members(located=True)):
        job.poll()
        if len(rows) and np.ptp(data.located[rows], axis=0).any():
            circles[index] = enclosing_mcircle(
                data.space.surface.offsets(clusters.centers[index], data.located[rows]),
                share=share,
                weights=data.weights[rows] if data.weights[rows].any() else None,
                covariance=shapes.get(clusters.groups[index]),
            )
    return circles


def mcircle_columns(circles: Sequence[MCircle | None]) -> Columns:
    """ρ, the semi-axes and the azimuth of the major axis."""
    rows = [(one.rho, *one.semi_axes, one.azimuth) if one else (np.nan,) * 4 for one in circles]
    return dict(zip(("RHO", "SEMI_MAJOR", "SEMI_MINOR", "AZIMUTH"), np.reshape(rows, (-1, 4)).T))


def warn_of_short_arc(job: Job, offsets: Floats, circle: MCircle) -> None:
    """Say so if the points that a circle was fitted to have likely made it too small."""
    if short_arc_bias(offsets, circle) > NOTABLE_BIAS:
        job.warn(
            tr(
                "The points cover only a short arc and scatter around it, so the fitted radius is "
                "likely too small. Add points from other parts of the circle."
            )
        )


def write_mcircles(
    job: Job, clusters: Clusters, circles: Sequence[MCircle | None], identity: Columns
) -> None:
    """Write MCIRCLES. A cluster without extent has a row without a geometry."""
    if not job.given("MCIRCLES"):
        return
    if None in circles:
        job.warn(
            tr(
                "{count} clusters have no extent on the map, and so no M-circle.",
                count=circles.count(None),
            )
        )
    space = clusters.data.space
    shapes = (
        ring_geometry(space, center, circle.outline()) if circle else QgsGeometry()
        for center, circle in zip(clusters.centers, circles)
    )
    columns = (
        identity
        | {"SHARE": np.full(len(circles), job.number("MCIRCLE_SHARE"))}
        | mcircle_columns(circles)
    )
    style = cluster_style(job, clusters, opacity=0.1, width=0.45, ids=identity["CLUSTER_ID"])
    write_layer(job, "MCIRCLES", columns, space, TYPES.MultiPolygon, shapes, style)


def outlines(clusters: Clusters, circles: Sequence[MCircle | None]) -> list[tuple[Floats, str]]:
    """The closed outlines as positions, with their colors, for a map in the report."""
    surface = clusters.data.space.surface
    return [
        (surface.displace(center, circle.outline(90)[np.arange(91) % 90]), color)
        for center, circle, color in zip(clusters.centers, circles, clusters.colors)
        if circle
    ]
