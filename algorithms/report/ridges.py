"""The sections that the reports on ridges share."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..framework.job import Job
from ..framework.numbers import length_scale
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..results.faults import Traces
from ..results.groups import Group
from ..writing.sinks import Columns
from .charts import RED, Symbol, curves, rose
from .clusters import titled_groups
from .maps import feature_map
from .page import Report


def line_map(page: Report, data: Dataset, groups: list[Group[Traces]]) -> None:
    """The lines over the features, with their ids."""
    found = [line for group in groups for line in group.result.lines]
    grades = Symbol(RED, tr("Probable"), "dashed"), Symbol(RED, tr("Certain"), "solid")
    lines = [
        (data.space.surface.positions(one.vertices), grades[bool(one.certain)]) for one in found
    ]
    features = Symbol("#8d98a3", page.glossary.terms["EVENTS"].title)
    middles = [positions[len(positions) // 2] for positions, _ in lines]
    page.chart(
        tr("Map"), feature_map(data, [features], np.zeros(len(data), int), lines, numbered=middles)
    )


def line_sections(page: Report, data: Dataset, groups: list[Group[Traces]], table: Columns) -> None:
    """The table of the lines, and their rose diagram."""
    surface, resampled = (
        data.space.surface,
        "SUPPORT" * bool(page.job.given("BOOTSTRAP") and page.job.integer("BOOTSTRAP")),
    )
    main = f"RIDGE_ID GROUP_NAME CERTAIN DEPTH LENGTH STRIKE EVENTS {resampled} WIDTH"
    page.table(tr("Ridge lines"), table, main)
    if lines := [surface.positions(one.vertices) for group in groups for one in group.result.lines]:
        steps = np.vstack([surface.offsets(line[:-1], line[1:]) for line in lines])
        page.chart(
            tr("Strikes, weighted by length"),
            rose(np.degrees(np.arctan2(*steps.T)), np.hypot(*steps.T)),
        )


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
            divisor, unit = length_scale(choice.bandwidth, job.data.space.unit)
            widths, chosen = choice.candidates / divisor, choice.bandwidth / divisor
            page.chart(
                title, curves(f"{tr('Bandwidth')} ({unit})", widths, series, chosen, log=True)
            )
