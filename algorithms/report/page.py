"""One self-contained HTML page. All text is escaped here, so users' text stays text."""

from __future__ import annotations

import base64
import io
import math
import threading
from html import escape
from string import Template
from typing import Any, Callable

import numpy as np

from ..framework import RESOURCES
from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..writing.sinks import Columns

MOST_ROWS = 1000
_drawing = threading.Lock()  # matplotlib shares its fonts among threads


class Report:
    """Collects sections, then writes REPORT."""

    def __init__(self, job: Job, data: Dataset, facts: dict[str, Any]) -> None:
        self.job, self.sections = job, []
        facts = {
            tr("Input layer"): data.source.name,
            tr("Features used"): tr("{used} of {count}", used=len(data), count=len(data.ids)),
            tr("Weight field"): job.text("WEIGHT_FIELD"),
            tr("Unit of lengths"): data.space.unit
            if data.use_position
            else tr("standard deviations"),
        } | facts
        rows = (
            f"<tr><th>{escape(key)}</th><td>{_cell(value)}</td></tr>"
            for key, value in facts.items()
            if value != ""
        )
        self.sections.append(f'<table class="facts">{"".join(rows)}</table>')

    def heading(self, title: str) -> None:
        self.sections.append(f"<h2>{escape(title)}</h2>")

    def text(self, paragraph: str) -> None:
        self.sections.append(f"<p>{escape(paragraph)}</p>")

    def table(self, title: str, columns: Columns) -> None:
        self.heading(title)
        rows = list(
            zip(*(np.ma.asarray(values)[:MOST_ROWS].tolist() for values in columns.values()))
        )
        head = "".join(f"<th>{escape(name)}</th>" for name in columns)
        body = "\n".join(
            "<tr>" + "".join(f"<td>{_cell(value)}</td>" for value in row) + "</tr>" for row in rows
        )
        self.sections.append(f'<div class="scroll"><table><tr>{head}</tr>\n{body}</table></div>')
        if len(next(iter(columns.values()))) > MOST_ROWS:
            self.text(tr("Only the first {count} rows are shown.", count=MOST_ROWS))

    def chart(self, title: str, draw: Callable[[Any], None]) -> None:
        """A section with what `draw` puts on a matplotlib figure."""
        self.job.poll()
        try:
            from matplotlib.figure import Figure
        except ImportError:
            self.job.warn(
                tr("The report has no charts, because the Python package matplotlib is missing.")
            )
            return
        picture = io.BytesIO()
        with _drawing:
            figure = Figure(figsize=(9, 3.4), dpi=100, constrained_layout=True)
            draw(figure)
            figure.savefig(picture, format="png")
        if title:
            self.heading(title)
        data = base64.b64encode(picture.getvalue()).decode()
        self.sections.append(f'<img alt="{escape(title)}" src="data:image/png;base64,{data}">')

    def write(self) -> None:
        job = self.job
        warnings = [f'<p class="warning">{escape(warning)}</p>' for warning in job.warnings]
        page = Template((RESOURCES / "report.html").read_text(encoding="utf-8")).substitute(
            title=escape(job.algorithm.displayName()), body="\n".join(warnings + self.sections)
        )
        with job.delivery.file("REPORT") as (path, _):
            path.write_text(page, encoding="utf-8", errors="replace")


def _cell(value: Any) -> str:
    if isinstance(value, float):
        if not math.isfinite(value):
            return "–"
        return f"{value:,.0f}".replace(",", "\u202f") if 1e4 <= abs(value) < 1e9 else f"{value:.4g}"
    return "–" if value is None else escape(str(value))
