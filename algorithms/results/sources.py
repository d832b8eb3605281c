"""The layer of source zones, and how far held-out events bear them out."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGeometry

from ...core.base.partition import Partition
from ...core.centroids.statistics import cluster_means
from ...core.sources.solver import FEWEST_EVENTS, SourceZones, zone_scores
from ..framework.job import Job
from ..framework.numbers import fixed, number, percent
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..reading.space import Space, from_wkb
from ..writing.geometries import polygon_geometry
from ..writing.labels import column, literal
from ..writing.sinks import TYPES, Columns
from ..writing.styles import by_cluster
from ..writing.writer import write_layer
from .captions import captions
from .clusters import Clusters, combine
from .groups import Group
from .laws import activity_colors, area_of

SAG = 0.001  # of the region's width, by which a straight edge may leave its course in a projection
STRAIGHT = 1e-8  # of a zone's width: a vertex so near to the line of its neighbors lies on it
POOR_SHARE = 0.5  # of the smoothed map's gain


def zone_clusters(job: Job, data: Dataset, found: SourceZones) -> Clusters:
    """The events by zone, around their means. The objective is the gain on these same events."""
    inside = found.labels >= 0
    labels, count = found.labels[inside], len(found.shapes)
    centers = cluster_means(data.points[inside], np.ones(len(labels)), labels, count)
    centers = data.ellipsoid.lift(centers) if data.ellipsoid else centers
    gain = float(zone_scores(found.counts, found.areas)[labels].mean())
    partition = Partition(found.labels, centers, gain)
    return combine(job, data, [Group(None, np.arange(len(data)), data, partition)])


def zone_shapes(space: Space, found: SourceZones, *, geographic: bool) -> list[QgsGeometry]:
    """In the layer's CRS, with no more vertices than its projection needs."""
    if not (geographic and space.ellipsoid):
        return [from_wkb(shape.wkb) for shape in found.shapes]
    width = math.sqrt(found.areas.sum()) / space.ellipsoid.radius  # in radians
    step = math.degrees(math.sqrt(8 * SAG * width))
    shapes = [polygon_geometry(space, shape, step) for shape in found.shapes]
    if space.is_geographic:
        return shapes
    # A boundary that is straight in the projection was densified on its way here.
    return [one.simplify(STRAIGHT * one.boundingBox().width()) for one in shapes]


def write_source_zones(
    job: Job, clusters: Clusters, found: SourceZones, shapes: list[QgsGeometry]
) -> Columns:
    """Write TERRITORIES, and return its fields."""
    areas = np.array([area_of(clusters.data.space, shape) for shape in shapes])
    contrasts = found.counts / found.areas / (found.counts.sum() / found.areas.sum())
    table = clusters.identity() | {"AREA": areas, "CONTRAST": contrasts}
    legend = [
        tr("{caption} · {factor} × the mean rate", caption=caption, factor=number(factor, 2))
        for caption, factor in zip(captions(job, clusters), contrasts)
    ]

    def label(names: dict[str, str]) -> str:
        return (
            f"{column(names['CLUSTER_ID'])} || {literal(' · ')} || {column(names['CLUSTER_SIZE'])}"
        )

    colors = activity_colors(contrasts)
    style = by_cluster("CLUSTER_ID", colors, legend, label=label, opacity=0.6, bordered=True)
    write_layer(job, "TERRITORIES", table, clusters.data.space, TYPES.MultiPolygon, shapes, style)
    return table


def judge_zones(job: Job, found: SourceZones, shapes: list[QgsGeometry]) -> None:
    """Give the answer and the gains, and warn of what speaks against the zones."""
    count, wanted, trial = len(found.shapes), job.integer("CLUSTERS"), found.trial
    values = {"count": number(found.counts.sum()), "layer": job.data.source.name}
    job.results.update(GAIN=trial and trial.gain, SMOOTHED_GAIN=trial and trial.smoothed_gain)
    if count == 1:
        job.conclude(tr("{count} events of {layer} form one zone.", **values))
    else:
        job.conclude(tr("{count} events of {layer} form {k} zones.", k=count, **values))
    if trial:
        job.conclude(
            tr(
                "On {count} held-out events, such zones gain {gain} ± {error} bits per event over "
                "an even rate, and a smoothed map gains {smoothed}.",
                count=number(trial.n_held_out),
                gain=fixed(trial.gain, 2),
                error=fixed(trial.gain_error, 2),
                smoothed=fixed(trial.smoothed_gain, 2),
            )
        )
    _warn_of_gain(job, found)
    if outside := int((found.labels < 0).sum()):
        job.warn(tr("{count} events lie outside the boundary, and get NULL.", count=outside))
    if count < wanted:
        job.warn(
            tr(
                "{wanted} zones were asked for, but the events and the region allow only {found}.",
                wanted=wanted,
                found=count,
            )
        )
    is_parted = any(_has_islands(shape, job.data.space) for shape in shapes)
    if is_parted and job.given("BOUNDARY"):
        job.warn(tr("Islands of the boundary are further parts of the zones nearest to them."))


def _warn_of_gain(job: Job, found: SourceZones) -> None:
    trial = found.trial
    if trial is None:
        job.warn(
            tr(
                "With fewer than {count} events, none can be held out to judge zones.",
                count=FEWEST_EVENTS,
            )
        )
    elif len(found.shapes) == 1 and found.gains:
        job.warn(tr("No zones foresee held-out events better than one even rate does."))
    elif len(found.shapes) > 1 and trial.gain < 2 * trial.gain_error:
        job.warn(tr("These zones foresee the held-out events no better than one even rate does."))
    elif len(found.shapes) > 1 and trial.gain < POOR_SHARE * trial.smoothed_gain:
        job.warn(
            tr(
                "These zones reach only {share} of the gain of a smoothed map.",
                share=percent(trial.gain / trial.smoothed_gain),
            )
        )


def _has_islands(shape: QgsGeometry, space: Space) -> bool:
    """Whether it has several parts, other than by the cut at the edge of the map."""
    is_cut = space.is_geographic and shape.boundingBox().width() >= np.ptp(space.world[:, 0])
    return not shape.isEmpty() and shape.constGet().partCount() > 1 + is_cut
