"""The layer of an imported catalog."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError
from ...core.tables.times import as_texts
from ..framework.job import Job
from ..framework.text import tr
from ..reading.events import Events
from ..writing.styles import by_magnitude, depth_classes
from ..writing.writer import write_input


def write_catalog(job: Job, events: Events) -> None:
    """Write OUTPUT. Z is the height, and 0 where the depth is unknown."""
    data = events.data
    depths = np.full(len(data), np.nan) if data.depth is None else data.depth
    nowhere = int(np.isnan(data.located).any(axis=1).sum())
    if nowhere == len(data):
        raise InputError(
            "None of the {count} features of {layer} can be used: {causes}. "
            "Check the layer and the chosen fields.",
            count=len(data),
            layer=data.source.name,
            causes=tr("no valid position"),
        )
    if nowhere:
        job.warn(tr("{count} events have no valid position, and so no geometry.", count=nowhere))
    fields = {
        "TIME_FIELD": events.time_field,
        "MAGNITUDE_FIELD": events.magnitude_field,
        "DEPTH_FIELD": data.depth is not None,
    }
    for name in (name for name, found in fields.items() if not found):
        job.warn(tr("No column was recognized for {name}. If there is one, choose it.", name=name))
    if data.depth is not None and (unknown := int(np.isnan(depths).sum())):
        job.warn(tr("{count} events have no depth. Their Z is 0.", count=unknown))

    kilometers = np.round(depths / data.space.per_meter / 1000, 12) + 0.0
    columns = {
        "TIME": np.array(as_texts(events.seconds), object),
        "MAGNITUDE": events.magnitudes,
        "DEPTH_KM": kilometers,
    }
    style = by_magnitude("DEPTH_KM", depth_classes(kilometers), "MAGNITUDE", events.magnitudes)
    places = np.column_stack([data.located, 0.0 - np.nan_to_num(depths)])
    write_input(job, "OUTPUT", data, columns, style, places, claim=True)
