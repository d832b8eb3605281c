"""A catalog without its blasts and other known events that are no earthquakes."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...core.base.arrays import Bools
from ...core.errors import InputError
from ...core.seismicity.checks import other_events, type_columns
from ...core.tables.columns import find_column
from ..framework.job import Job
from ..framework.text import tr
from .dataset import Dataset
from .events import Events, complete_events, read_events
from .sources import plain


def read_earthquakes(job: Job) -> Events:
    """The events of INPUT that have a time and a magnitude, unless their type rules them out."""
    return _earthquakes_among(job, complete_events(job, read_events(job)))


def read_epicenters(job: Job) -> Events:
    """The earthquakes of INPUT from MIN_MAGNITUDE up. They need no time, and else no magnitude."""
    events = _earthquakes_among(job, read_events(job, drop_zeros=True))
    if (least := job.optional_number("MIN_MAGNITUDE")) is None:
        return events
    rows = np.flatnonzero(events.magnitudes >= least - 1e-6)
    values = {"count": len(events.data), "least": least}
    if not len(rows):
        raise InputError(
            "None of the {count} events has a magnitude of {least:g} or more. Lower MIN_MAGNITUDE, "
            "or set MAGNITUDE_FIELD.",
            **values,
        )
    job.info(
        tr(
            "{used} of the {count} events have a magnitude of {least:g} or more.",
            used=len(rows),
            **values,
        )
    )
    events = events.subset(rows)
    job.data = events.data
    return events


def _earthquakes_among(job: Job, events: Events) -> Events:
    if not job.boolean("EARTHQUAKES_ONLY"):
        job.give_way("TYPE_FIELD", to="EARTHQUAKES_ONLY")
        return events
    others, kinds = other_events_in(job, events.data)
    values = {"count": int(others.sum()), "kinds": listed_kinds(kinds)}
    if others.all():
        raise InputError(
            "None of the {count} events is an earthquake: {kinds}. To count them, switch off "
            "EARTHQUAKES_ONLY.",
            **values,
        )
    if kinds:
        job.warn(tr("{count} events are no earthquakes, and are left out: {kinds}.", **values))
    events = events.subset(np.flatnonzero(~others))
    job.data = events.data
    return events


def other_events_in(job: Job, data: Dataset) -> tuple[Bools, Counter[str]]:
    """Which features are no earthquakes by TYPE_FIELD or a field titled so, and of which kinds."""
    source, names = data.source, data.source.fields.names()
    chosen = [job.text("TYPE_FIELD")] if job.given("TYPE_FIELD") else type_columns(names)
    indices = [find_column(names, name, source.name) for name in chosen]
    if not indices:
        return np.zeros(len(data), bool), Counter()
    read = source.read(indices, None, job.stage(0, 0))
    order = np.argsort(read.ids, kind="stable")  # a database may return another order this time
    rows = order[read.ids.searchsorted(data.feature_ids(), sorter=order) % len(order)].tolist()
    columns = [[plain(read.values[index][row]) for row in rows] for index in indices]
    return other_events(columns, len(data))


def listed_kinds(kinds: Counter[str]) -> str:
    return ", ".join(f"{kind} ({count})" for kind, count in kinds.most_common(10))
