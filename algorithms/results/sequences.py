"""The layers of earthquake sequences, and what is to be said of their threshold."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry

from ...core.geometry.shapes import shortest_line
from ...core.seismicity.declustering import ROLES, Sequences
from ...core.seismicity.threshold import USUAL
from ...core.seismicity.windows import LEAST_MAGNITUDES
from ...core.tables.times import DAY, as_texts
from ..delivery.arrival import draw_on_top
from ..framework.job import Job
from ..framework.numbers import fixed, number
from ..framework.text import tr
from ..reading.events import Events
from ..writing.geometries import line_geometry
from ..writing.sinks import TYPES, Columns
from ..writing.styles import by_magnitude, plain
from ..writing.writer import point_geometries, write_input, write_layer
from .clusters import Clusters, combine
from .groups import Group

ROLE_COLORS = ("#56687a", "#2b9fd0", "#d23b41", "#f0a030")


def role_classes() -> list[tuple[str, str, str]]:
    """The value of ROLE, its color and its name for people."""
    names = (tr("Single"), tr("Foreshock"), tr("Mainshock"), tr("Aftershock"))
    return list(zip(ROLES, ROLE_COLORS, names))


def judge_sequences(job: Job, events: Events, found: Sequences, method: str) -> str:
    """Set the numbers, and log and return how far the data support the result."""
    windows, modes = np.isnan(found.threshold), found.modes
    job.results.update(
        NUM_CLUSTERS=found.n_clusters,
        NUM_SEQUENCES=int((found.sizes > 1).sum()),
        OBJECTIVE=found.objective,
        LOG10_THRESHOLD=None if windows else found.threshold,
    )
    _tell_of_corrections(job, events, found, method)
    if windows:
        text = tr("Windows are fixed by the magnitude: they also take in unrelated events.")
    elif job.given("THRESHOLD"):
        text = tr("The threshold was set to {value:.3g}.", value=found.threshold)
    elif modes and modes.distinct:
        text = tr(
            "The proximities have two modes, at {low:.3g} and {high:.3g}. The threshold between "
            "them is {value:.3g}.",
            low=modes.means[0],
            high=modes.means[1],
            value=found.threshold,
        )
        if modes.means[1] < USUAL:
            job.warn(
                tr(
                    "Even the farther mode is nearer than the usual threshold of -5. The catalog "
                    "may be one swarm or sequence, which is then cut into bursts."
                )
            )
    else:
        text = tr(
            "The data cannot tell triggered events from the background: the proximities show no "
            "two modes. The catalog may be small, one sequence, or without any. The usual "
            "threshold of -5 is used; to choose another, set THRESHOLD."
        )
        job.warn(text)
        return text
    job.info(text)
    return text


def _tell_of_corrections(job: Job, events: Events, found: Sequences, method: str) -> None:
    """Count the duplicates, the links that were too long, and the events without a window."""
    if found.duplicates.any():
        job.warn(
            tr(
                "Records that repeat another event, at nearly the same time and place and with a "
                "like magnitude: {count}. The declustered catalog has such an event at most once, "
                "with its largest magnitude. The repeats have a PARENT_ID and no PROXIMITY.",
                count=number(found.duplicates.sum()),
            )
        )
    if found.too_far.any():
        job.info(
            tr(
                "Links that were cut as too long for the parent's magnitude: {count}. Of these "
                "events, {linked} have another parent within reach.",
                count=number(found.too_far.sum()),
                linked=number(np.sum(found.links[found.too_far] >= 0)),
            )
        )
    least = LEAST_MAGNITUDES.get(method, -np.inf)
    if below := np.count_nonzero(events.magnitudes < least):
        job.warn(
            tr(
                "Events below magnitude {least}, where these windows are not defined: {count}. "
                "They get the window of that magnitude, which may be too wide. For such small "
                "events, choose nearest neighbors as METHOD.",
                least=fixed(least, 3),
                count=number(below),
            )
        )


def write_sequences(job: Job, events: Events, found: Sequences) -> Columns:
    """Write all layers. Returns the fields of CENTERS."""
    data, ids = events.data, events.data.feature_ids()
    placed = replace(found, centers=data.points[found.mainshocks])
    clusters = combine(job, data, [Group(None, np.arange(len(data)), data, placed)])
    windows = np.isnan(found.threshold)
    parents = np.where(windows | (found.links >= 0), found.links, found.nearest.parents)
    relinked = found.too_far & (found.links >= 0)
    columns = {
        "CLUSTER_ID": found.labels,
        "CLUSTER_SIZE": found.sizes[found.labels],
        "DISTANCE": clusters.distances,
        "ROLE": np.array(ROLES, object)[found.roles],
        "EVENT_ID": ids,
        "PARENT_ID": np.ma.array(ids[parents], mask=parents < 0),
        "PROXIMITY": np.where(relinked, found.link_proximities, found.nearest.proximities),
        "EVENT_MAG": events.magnitudes,
    }
    style = by_magnitude("ROLE", role_classes(), "EVENT_MAG", events.magnitudes)
    write_input(job, "OUTPUT", data, columns, style)
    kept = np.flatnonzero(found.declustered)
    chosen = {
        name: columns[name][kept]
        for name in ("CLUSTER_ID", "CLUSTER_SIZE", "ROLE", "EVENT_ID", "EVENT_MAG")
    }
    style = by_magnitude("ROLE", role_classes()[::2], "EVENT_MAG", events.magnitudes)
    write_input(job, "MAINSHOCKS", data.subset(kept), chosen, style, only_usable=True)

    table = _table(events, found, clusters)
    style = by_magnitude("ROLE", role_classes()[::2], "MAGNITUDE", events.magnitudes)
    points = point_geometries(data.space.coordinates(data.located[found.mainshocks]))
    write_layer(job, "CENTERS", table, data.space, TYPES.Point, points, style)
    _write_links(job, events, found)
    for name in ("MAINSHOCKS", "CENTERS"):
        if job.given(name):
            draw_on_top(job, name)
    return table


def _table(events: Events, found: Sequences, clusters: Clusters) -> Columns:
    count, main, labels = found.n_clusters, found.mainshocks, found.labels
    first, last, second = np.full(count, np.inf), np.full(count, -np.inf), np.full(count, np.nan)
    np.minimum.at(first, labels, events.seconds)
    np.maximum.at(last, labels, events.seconds)
    later = (found.roles == 3) & ~found.duplicates
    np.fmax.at(second, labels[later], events.magnitudes[later])
    return clusters.identity() | {
        "ROLE": np.array(ROLES, object)[found.roles[main]],
        "EVENT_ID": events.data.feature_ids()[main],
        "TIME": np.array(as_texts(events.seconds[main]), object),
        "MAGNITUDE": events.magnitudes[main],
        "FORESHOCKS": np.bincount(labels[found.roles == 1], minlength=count),
        "AFTERSHOCKS": np.bincount(labels[found.roles == 3], minlength=count),
        "MAG_GAP": np.round(events.magnitudes[main] - second, 9),
        "FIRST_TIME": np.array(as_texts(first), object),
        "LAST_TIME": np.array(as_texts(last), object),
        "DAYS": (last - first) / DAY,
        "MEAN_DIST": clusters.statistics.mean_distance,
        "MAX_DIST": clusters.statistics.max_distance,
    }


def _write_links(job: Job, events: Events, found: Sequences) -> None:
    if not job.given("LINKS"):
        return
    data, rows = events.data, np.flatnonzero(found.links >= 0)
    space, parents, ids = data.space, found.links[rows], data.feature_ids()
    starts, ends = data.located[rows], data.located[parents]
    lengths = space.surface.distances(starts, ends) if len(rows) else np.zeros(0)

    def lines() -> Iterator[QgsGeometry]:
        for start, end, length in zip(starts, ends, lengths):
            yield line_geometry(space, shortest_line(space.surface, start, end, length))

    columns = {
        "CLUSTER_ID": found.labels[rows],
        "EVENT_ID": ids[rows],
        "PARENT_ID": ids[parents],
        "DISTANCE": lengths,
        "DAYS": (events.seconds[rows] - events.seconds[parents]) / DAY,
        "PROXIMITY": found.link_proximities[rows],
    }
    style = plain(ROLE_COLORS[3], width=0.1)
    write_layer(job, "LINKS", columns, space, TYPES.MultiLineString, lines(), style)
