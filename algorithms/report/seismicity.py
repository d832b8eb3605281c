"""The report on sequences, and the chart of frequency against magnitude."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.seismicity.declustering import Sequences
from ...core.seismicity.recurrence import Recurrence
from ..framework.job import Job
from ..framework.numbers import fixed, number
from ..framework.text import tr
from ..reading.events import Events
from ..results.clusters import Clusters
from ..results.sequences import ROLE_COLORS, role_classes
from ..writing.sinks import Columns
from .charts import BLUE, RED, WIDTH, Draw, Symbol, panel
from .maps import feature_map
from .page import Report

MOST_LISTED, MOST_PANELS = 20, 12


def sequence_report(
    job: Job, events: Events, found: Sequences, verdict: str, table: Columns
) -> Report:
    page, counts = Report(job), np.bincount(found.roles, minlength=len(ROLE_COLORS))
    classes = [
        Symbol(color, f"{name} · {number(count)}")
        for (_, color, name), count in zip(role_classes(), counts)
    ]
    page.chart(tr("Map"), feature_map(events.data, classes, found.roles))
    listed = min(MOST_LISTED, np.count_nonzero(found.sizes > 1))
    page.table(
        tr("The largest sequences"),
        {key: values[:listed] for key, values in table.items()},
        "CLUSTER_ID TIME MAGNITUDE CLUSTER_SIZE AFTERSHOCKS DAYS MAX_DIST",
    )
    page.heading(tr("Proximities"))
    page.text(verdict)
    if np.isfinite(found.nearest.proximities).any():
        page.chart("", _proximities(found))
    page.chart(tr("Events over time"), _counts(events.years, found))
    fields = {tr("Time field"): events.time_field, tr("Magnitude field"): events.magnitude_field}
    page.facts(tr("Fields that were read"), fields)
    return page


def _proximities(found: Sequences) -> Draw:
    """Rescaled time against rescaled distance, and the histogram of their sum."""
    known = found.nearest.parents >= 0
    times, lengths = found.nearest.log_times[known], found.nearest.log_distances[known]

    def draw(figure: Any) -> None:
        figure.set_size_inches(WIDTH, 3.4)
        plane = panel(figure, 1, 2, 0, "", tr("log₁₀ of the rescaled time"))
        plane.set_ylabel(tr("log₁₀ of the rescaled distance"))
        plane.grid(False)
        plane.hist2d(
            times, lengths, int(np.clip(len(times) ** 0.5, 15, 80)), cmap="Blues", cmin=1, vmin=0
        )
        sums = panel(figure, 1, 2, 1, "", "log₁₀ η")
        edges = sums.hist(times + lengths, 60, density=True, color=BLUE)[1]
        if found.modes and found.modes.distinct:
            values = np.linspace(edges[0], edges[-1], 200)
            sums.plot(values, found.modes.densities(values).T, color="black", linewidth=1)
        if np.isfinite(found.threshold):
            span = np.array(plane.get_xlim())
            plane.plot(span, found.threshold - span, color=RED, scalex=False, scaley=False)
            sums.axvline(found.threshold, color=RED, label=tr("Threshold"))
            sums.legend()

    return draw


def _counts(years: Floats, found: Sequences) -> Draw:
    """The running count before and after. That of a steady background is a straight line."""

    def draw(figure: Any) -> None:
        series = {tr("All events"): years, tr("Declustered catalog"): years[found.declustered]}
        for index, (title, times) in enumerate(series.items()):
            axes = panel(figure, 1, 2, index, title, tr("Year"))
            axes.locator_params(axis="x", nbins=4)
            axes.set_ylabel(tr("Features so far"))
            steps = np.append(np.sort(times), years.max())
            axes.step(
                steps, np.minimum(np.arange(len(steps)) + 1, len(times)), where="post", color=BLUE
            )

    return draw


def frequencies(
    clusters: Clusters, magnitudes: Floats, laws: Sequence[Recurrence], names: Sequence[Any]
) -> Draw:
    """For the largest clusters, the number of events from each magnitude up, and its law."""
    members = clusters.members()

    def draw(figure: Any) -> None:
        shown = np.argsort(-clusters.statistics.size, kind="stable")[:MOST_PANELS]
        rows = -(-len(shown) // 3)
        figure.set_size_inches(WIDTH, 0.4 + 2.2 * rows)
        for index, cluster in enumerate(shown):
            values, law = magnitudes[members[cluster]], laws[cluster]
            sizes, counts = np.unique(np.round(values[~np.isnan(values)], 2), return_counts=True)
            fitted = np.isfinite(law.b_value)
            verdict = (
                f"b = {fixed(law.b_value, 2)} ± {fixed(law.b_error, 2)}"
                if fitted
                else tr("too few events")
            )
            title = f"{str(names[cluster])[:20]}: {verdict}"
            axes = panel(figure, rows, min(3, len(shown)), index, title, tr("Magnitude"))
            axes.set_ylabel(tr("Events from there up"))
            axes.plot(sizes, np.cumsum(counts[::-1])[::-1], ".", color=clusters.colors[cluster])
            if fitted:
                span = np.array([law.completeness, sizes[-1]])
                axes.plot(span, law.count * 10 ** (law.b_value * (span[0] - span)), color="black")
                axes.axvline(law.completeness, color=RED, linewidth=1)
            axes.set_ylim(0.7, 1.5 * max(counts.sum(), 1))
            axes.set_yscale("log")

    return draw
