"""Clusters that come from a field, and the fields and hulls that describe them."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...core.base.arrays import Floats, Ints
from ...core.base.partition import MAX_CLUSTERS
from ...core.centroids.statistics import concentration, partition_by_means
from ...core.errors import InputError
from ...core.geometry.shapes import hull_ring
from ...core.seismicity.checks import is_off_complete_law, simple_misfit
from ...core.seismicity.recurrence import Recurrence, gutenberg_richter, magnitude_step
from ...core.tables.times import as_texts
from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset, categories
from ..reading.earthquakes import listed_kinds, other_events_in
from ..reading.events import Events
from ..writing.geometries import ring_geometry
from ..writing.sinks import TYPES, Columns
from ..writing.writer import write_layer
from .clusters import Clusters, cluster_style, combine
from .groups import Group

EMPTY_WEIGHT = 1e-6  # of the mean load, as in `zones`: a zone without any load has a center too
MOST_CHECKED = 20  # clusters whose law is held against the complete periods


def given_clusters(job: Job, data: Dataset) -> tuple[Clusters, list[Any], Ints]:
    """The clusters of CLUSTER_FIELD, the value of each, and the rows that are not noise."""
    noise = job.text("NOISE_VALUE").strip()
    kept = np.flatnonzero(
        [str(value) not in (noise, f"{noise}.0") for value in data.values["CLUSTER_FIELD"]]
    )
    if not len(kept):
        raise InputError(
            "All {count} features are noise, with the value {value}.", count=len(data), value=noise
        )
    if len(kept) < len(data):
        job.warn(
            tr(
                "{count} features are noise, with the value {value}, and are left out.",
                count=len(data) - len(kept),
                value=noise,
            )
        )
        data = data.subset(kept)
    names, labels = categories(data.values["CLUSTER_FIELD"])
    _check_sizes(job, data, np.bincount(labels))
    weights, loads = data.weights, data.numbers.get("CAPACITY_FIELD")
    if loads is not None and loads.any() and not job.given("WEIGHT_FIELD"):
        weights = loads + EMPTY_WEIGHT * loads.mean()
    partition = partition_by_means(data.points, weights, labels, data.ellipsoid)
    return combine(job, data, [Group(None, np.arange(len(data)), data, partition)]), names, kept


def _check_sizes(job: Job, data: Dataset, sizes: Ints) -> None:
    """A field with a value for nearly each feature is seldom the one that was meant."""
    field, singles = job.text("CLUSTER_FIELD"), int((sizes == 1).sum())
    numbered = re.compile(rf"{re.escape(field)}_\d+|{re.escape(field[:8])}_\d", re.IGNORECASE)
    names = data.source.fields.names()
    later = [name for name in names if numbered.fullmatch(name) and name != field]
    hint = tr("The clusters of a later run are in {field}.", field=later[-1]) if later else ""
    if len(sizes) > MAX_CLUSTERS:
        raise InputError(
            "The field {field} has {count} different values, and the limit is {most} clusters. "
            "{hint}",
            field=field,
            count=len(sizes),
            most=MAX_CLUSTERS,
            hint=hint or tr("Choose another for CLUSTER_FIELD."),
        )
    if 2 * singles > len(sizes):
        text = tr(
            "{count} of the {total} clusters in the field {field} have only one feature.",
            count=singles,
            total=len(sizes),
            field=field,
        )
        job.warn(f"{text} {hint}".strip())


def value_columns(clusters: Clusters, values: Floats, top: int) -> Columns:
    """Each cluster's total, its share of all, and the concentration inside it."""
    totals = np.bincount(clusters.labels, np.nan_to_num(values), len(clusters))
    ratios, indexes = np.array(
        [concentration(values[rows], top=top) for rows in clusters.members()]
    ).T
    return {
        "VALUE_SUM": totals,
        "VALUE_PART": totals / (totals.sum() or np.nan),
        "CR": ratios,
        "HHI": indexes,
    }


def time_columns(clusters: Clusters, seconds: Floats) -> Columns:
    """The first and the last time in each cluster."""
    groups = [seconds[rows] for rows in clusters.members()]
    return {
        name: as_texts(np.array([end.reduce(times) for times in groups]), unit="s")
        for name, end in (("FIRST_TIME", np.fmin), ("LAST_TIME", np.fmax))
    }


def recurrence_laws(
    job: Job, clusters: Clusters, events: Events, years: Floats, names: list[Any]
) -> list[Recurrence]:
    """The law of each cluster's magnitudes. Rates are over the span of all `years` of the input."""
    known = years[np.isfinite(years)]
    duration = float(np.ptp(known)) if len(known) else 0.0
    if not duration:
        job.warn(tr("Without times that span a period there are no yearly rates. Set TIME_FIELD."))
    least, step = job.integer("MIN_EVENTS"), magnitude_step(events.magnitudes)
    options = {"completeness": job.optional_number("COMPLETENESS"), "duration": duration}
    laws = [
        gutenberg_richter(events.magnitudes[rows], step=step, min_events=least, **options)
        for rows in clusters.members()
    ]
    if count := sum(np.isnan(law.b_value) for law in laws):
        job.warn(
            tr(
                "{count} clusters have fewer than {least} events from their completeness up, or "
                "all of one magnitude. Their b-value is NULL.",
                count=count,
                least=least,
            )
        )
    if kinds := other_events_in(job, events.data)[1]:
        job.warn(
            tr(
                "{count} events are no earthquakes, and distort these laws: {kinds}. The algorithm "
                "Recurrence (clusterscape:recurrence) leaves them out.",
                count=sum(kinds.values()),
                kinds=listed_kinds(kinds),
            )
        )
    if duration:
        _warn_of_wrong_laws(job, clusters, events, laws, (known.min(), known.max()), names)
    return laws


def _warn_of_wrong_laws(
    job: Job,
    clusters: Clusters,
    events: Events,
    laws: list[Recurrence],
    span: tuple[float, float],
    names: list[Any],
) -> None:
    """Name the largest clusters for which one completeness will not do."""
    members, years, step = clusters.members(), events.years, magnitude_step(events.magnitudes)
    fitted = [index for index, law in enumerate(laws) if np.isfinite(law.b_value)]
    wrong = []
    for index in sorted(fitted, key=lambda one: -laws[one].count)[:MOST_CHECKED]:
        job.poll()
        own = laws[index], years[members[index]], events.magnitudes[members[index]], span, step
        if is_off_complete_law(*own) or simple_misfit(*own):
            wrong.append(str(names[index]))
    if wrong:
        job.warn(
            tr(
                "The completeness changes with time, or the law does not fit the events, in these "
                "clusters: {clusters}. Their b-values and rates are likely wrong. The algorithm "
                "Recurrence (clusterscape:recurrence) finds the complete periods.",
                clusters=", ".join(wrong),
            )
        )


def law_columns(clusters: Clusters, magnitudes: Floats, laws: list[Recurrence]) -> Columns:
    names = {"B_VALUE": "b_value", "B_ERR": "b_error", "RATE": "rate", "A_VALUE": "a_value"}
    return {
        "MAX_MAG": np.array([np.fmax.reduce(magnitudes[rows]) for rows in clusters.members()]),
        "MC": np.array([law.completeness for law in laws]),
        "N_MC": np.ma.array(
            [law.count for law in laws], mask=[np.isnan(law.completeness) for law in laws]
        ),
        **{field: np.array([getattr(law, name) for law in laws]) for field, name in names.items()},
    }


def write_hulls(job: Job, clusters: Clusters, identity: Columns) -> None:
    """Write HULLS: convex in the azimuthal equidistant map around each center."""
    if not job.given("HULLS"):
        return
    space, positions = clusters.data.space, clusters.data.positions
    shapes, areas = [QgsGeometry()] * len(clusters), np.full(len(clusters), np.nan)
    for index, rows in enumerate(clusters.members(located=True)):
        job.poll()
        if positions is not None and len(rows):
            center = clusters.centers[index]
            margin = 0.01 if space.ellipsoid else 1e-9 * (np.abs(center).max() or 1)
            ring, areas[index] = hull_ring(space.surface.offsets(center, positions[rows]), margin)
            shapes[index] = ring_geometry(space, center, ring)
    style = cluster_style(job, clusters, ids=identity["CLUSTER_ID"])
    write_layer(job, "HULLS", identity | {"AREA": areas}, space, TYPES.MultiPolygon, shapes, style)
