"""The report on source zones: their map, and their gain on held-out events."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.sources.solver import SourceZones
from ..framework.job import Job
from ..framework.numbers import as_typed, fixed, number, percent
from ..framework.text import tr
from ..writing.sinks import Columns
from .charts import curves
from .laws import activity_map
from .page import Report


def source_zone_report(job: Job, found: SourceZones, shapes: list[Any], table: Columns) -> Report:
    page, title = Report(job), tr("Times the mean rate:")
    activity_map(page, job.data, shapes, list(range(len(shapes))), table["CONTRAST"], title)
    if trial := found.trial:
        held = tr("{count}, at random", count=number(trial.n_held_out))
        if np.isfinite(trial.first_year):
            year = as_typed(trial.first_year, 5)
            held = tr("the last {count}, from {year}", count=number(trial.n_held_out), year=year)
        is_better = trial.smoothed_gain > 2 * trial.gain_error
        facts = {
            tr("Held-out events"): held,
            tr("Gain of an even rate"): "0",
            tr("Gain of the zones"): f"{fixed(trial.gain, 2)} ± {fixed(trial.gain_error, 2)}",
            tr("Gain of a smoothed map"): fixed(trial.smoothed_gain, 2),
            tr("Share of the smoothed map's gain"): percent(trial.gain / trial.smoothed_gain)
            if is_better
            else None,
        }
        page.facts(tr("How well the zones foresee events"), facts)
        page.text(
            tr(
                "As many zones were made again without the held-out events, and then scored on "
                "them. A gain of 1 bit means that such an event was twice as likely as under an "
                "even rate. A smoothed map has no borders to keep, so zones seldom beat it."
            )
        )
    if found.gains:
        series = {tr("Gain in bits per event"): list(found.gains.values())}
        chart = curves(tr("Number of zones"), list(found.gains), series, len(shapes))
        page.chart(tr("The number of zones"), chart)
        page.text(tr("This curve is the mean over all thirds, and so differs from the gain above."))
        page.text(
            tr(
                "Each third of the events was held out in turn. The red line marks the fewest "
                "zones that are about as good as the best. The last third helped in that choice, "
                "so the gain above is a little flattering."
            )
        )
    page.table(
        tr("Zones"), table | {"ZONE_ID": table["CLUSTER_ID"]}, "ZONE_ID CLUSTER_SIZE AREA CONTRAST"
    )
    return page
