"""The sections that the reports on ridges share."""

from __future__ import annotations

import numpy as np

from ..framework.text import tr
from ..reading.dataset import Dataset
from ..results.clusters import Group
from ..results.faults import Traces
from ..writing.sinks import Columns
from .charts import RED, line_map, rose
from .page import Report


def ridge_sections(
    page: Report, data: Dataset, groups: list[Group[Traces]], table: Columns
) -> None:
    """The map, the rose diagram and the table of the lines."""
    lines = [
        data.space.surface.positions(line.vertices)
        for group in groups
        for line in group.result.lines
    ]
    page.chart(tr("Map"), line_map(data, [(line, RED) for line in lines]))
    if lines:
        steps = np.vstack([data.space.surface.offsets(line[:-1], line[1:]) for line in lines])
        page.chart(
            tr("Strikes, weighted by length"),
            rose(np.degrees(np.arctan2(*steps.T)), np.hypot(*steps.T)),
        )
        page.table(tr("Ridge lines"), table)
