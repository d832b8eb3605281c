"""The sections that the reports on ridges share."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..results.faults import Traces
from ..results.groups import Group
from ..writing.sinks import Columns
from .charts import RED, curves, line_map, rose
from .clusters import titled_groups
from .page import Report


def ridge_sections(
    page: Report, data: Dataset, groups: list[Group[Traces]], table: Columns
) -> None:
    """The map, the rose diagram and the table of the lines."""
    found = [line for group in groups for line in group.result.lines]
    lines = [data.space.surface.positions(line.vertices) for line in found]
    probable = [not line.certain for line in found]
    page.chart(tr("Map"), line_map(data, [(line, RED) for line in lines], probable))
    if lines:
        steps = np.vstack([data.space.surface.offsets(line[:-1], line[1:]) for line in lines])
        page.chart(
            tr("Strikes, weighted by length"),
            rose(np.degrees(np.arctan2(*steps.T)), np.hypot(*steps.T)),
        )
        page.table(tr("Ridge lines"), table)


def explain_bandwidth(job: Job, page: Report, groups: list[Group[Any]]) -> None:
    """The curve of the criterion that chose each group's bandwidth."""
    likelihood = tr("Leave-one-out log-likelihood")
    names = (
        likelihood,
        likelihood,
        likelihood,
        tr("Number of modes"),
        tr("F statistic"),
        tr("J criterion"),
    )
    for title, result in titled_groups(page, groups, tr("Choice of the bandwidth")):
        choice = result.choice
        if len(choice.candidates):
            series = {names[job.choice("BANDWIDTH_RULE")]: choice.criterion}
            page.chart(
                title,
                curves(tr("Bandwidth"), choice.candidates, series, choice.bandwidth, log=True),
            )
