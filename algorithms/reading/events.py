"""The times and magnitudes of a catalog, from the fields that are chosen or found by name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.base.arrays import Bools, Floats
from ...core.errors import InputError
from ...core.tables.columns import find_column
from ...core.tables.events import find_magnitude, read_magnitudes
from ...core.tables.times import to_years
from ...core.tables.timing import find_times, read_times
from ..framework.job import Job
from ..framework.text import tr
from .dataset import TIME, Dataset, column_key
from .reader import open_input, read_input
from .scan import no_number
from .values import check_known

DATE_ORDERS = ("", "day", "month")


@dataclass(frozen=True, eq=False)
class Events:
    """A value for each usable feature, NaN where it has none.

    time_field, magnitude_field: the names for people; "" if there is no such field.
    """

    data: Dataset
    seconds: Floats
    magnitudes: Floats
    time_field: str
    magnitude_field: str

    @property
    def years(self) -> Floats:
        return to_years(self.seconds)

    def subset(self, rows: Any) -> Events:
        data, seconds, magnitudes = (
            self.data.subset(rows),
            self.seconds[rows],
            self.magnitudes[rows],
        )
        return replace(self, data=data, seconds=seconds, magnitudes=magnitudes)

    def gaps(self) -> dict[str, int]:
        """How many features lack a time or a magnitude, by the cause, for the fields that exist."""
        causes = {
            tr("{field} is missing or not a date", field=self.time_field): (
                self.time_field,
                self.seconds,
            ),
            no_number(self.magnitude_field): (self.magnitude_field, self.magnitudes),
        }
        counts = {
            cause: int(np.isnan(values).sum()) for cause, (name, values) in causes.items() if name
        }
        return {cause: count for cause, count in counts.items() if count}


def read_events(job: Job, *, seek: bool = True, also: Sequence[str] = (), **options: Any) -> Events:
    """INPUT with TIME_FIELD and MAGNITUDE_FIELD. `also` and the `options` are for `read_input`.

    Without `seek`, a magnitude is read only if it is chosen, and a time only if either is.
    """
    source = open_input(job)
    names = source.fields.names()
    time, magnitude = (
        names[find_column(names, job.text(name), source.name)] if job.given(name) else ""
        for name in ("TIME_FIELD", "MAGNITUDE_FIELD")
    )
    mark = source.decimal_mark
    readings = find_times(source.sample, time, mark) if seek or time or magnitude else []
    times = list(dict.fromkeys(name for reading in readings for name in reading.names))
    if seek and not magnitude:
        magnitude = find_magnitude(source.sample, job.caution) or ""
    data = read_input(job, source, also=[*also, *times, *filter(None, [magnitude])], **options)

    seconds, magnitudes = np.full((2, len(data)), np.nan)
    if times:
        seconds, reading = read_times(
            readings,
            {name: data.values[column_key(name)].tolist() for name in times},
            sample=source.sample,
            order=DATE_ORDERS[job.choice("DATE_ORDER")],
            decimal_mark=mark,
            warn=job.caution,
            progress=job.stage(0, 0),
        )
        times = reading.names
        job.info(tr("Times come from {fields}.", fields=", ".join(times)))
    if magnitude:
        job.info(tr("Magnitudes come from the column {field}.", field=magnitude))
        values = data.values[column_key(magnitude)].tolist()
        magnitudes = read_magnitudes(values, magnitude, mark)
    return Events(data, seconds, magnitudes, " / ".join(times), magnitude)


def read_in_time(job: Job, **options: Any) -> Dataset:
    """INPUT, with TIME_FIELD as a further axis if that is set."""
    if not job.given("TIME_FIELD"):
        return read_input(job, **options)
    events = read_events(job, seek=False, **options)
    events = _known(job, events, np.isfinite(events.seconds))
    return replace(events.data, attributes={TIME: events.seconds})


def complete_events(job: Job, events: Events) -> Events:
    """Those with a time and a magnitude; the others are left out with a warning."""
    source = events.data.source
    for field, name in (
        (events.time_field, "TIME_FIELD"),
        (events.magnitude_field, "MAGNITUDE_FIELD"),
    ):
        if not field:
            raise InputError(
                "No field of {layer} was recognized for {name}. Choose it among: {fields}.",
                layer=source.name,
                name=name,
                fields=", ".join(source.fields.names()[:40]),
            )
    return _known(job, events, np.isfinite(events.seconds + events.magnitudes))


def _known(job: Job, events: Events, known: Bools) -> Events:
    rows, source = np.flatnonzero(known), events.data.source
    values = {
        "count": len(events.data.ids),
        "layer": source.name,
        "causes": "; ".join(f"{cause} ({count})" for cause, count in events.gaps().items()),
    }
    if not len(rows):
        raise InputError(
            "None of the {count} features of {layer} can be used: {causes}. "
            "Check the layer and the chosen fields.",
            **values,
        )
    if len(rows) < len(events.data):
        job.warn(
            tr(
                "{left_out} of the {count} features of {layer} are left out: {causes}.",
                left_out=len(events.data) - len(rows),
                **values,
            )
        )
    return events.subset(rows)


def warn_of_gaps(job: Job, events: Events, *, strict: bool) -> None:
    """Tell of features without a time or a magnitude. If `strict`, some must have one."""
    for cause, count in events.gaps().items():
        check_known(job, count, len(events.data) if strict else np.inf, cause)
