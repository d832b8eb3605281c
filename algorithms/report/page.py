"""One self-contained HTML page: the answer, the warnings, the sections, and how to repeat it.

All text is escaped here or in `tables`, so users' text stays text.
"""

from __future__ import annotations

import base64
import io
import threading
from collections.abc import Sequence
from html import escape
from string import Template
from typing import Any

from ..framework import RESOURCES
from ..framework.glossary import glossary
from ..framework.job import Job
from ..framework.numbers import number
from ..framework.record import Record, date_of, record_of
from ..framework.text import tr
from ..writing.sinks import Columns
from .charts import WIDTH, Draw, Symbol, write_ticks_out
from .tables import facts_table, fields_table

MOST_ROWS, MOST_FOLDED_ROWS = 100, 1000
MOST_COLUMNS = 7  # that fit on A4
MOST_SYMBOLS = 30  # in a legend
DPI = 110
_drawing = threading.Lock()  # matplotlib shares its fonts among threads


class Report:
    """Collects sections, then writes REPORT."""

    def __init__(self, job: Job) -> None:
        self.job, self.glossary = job, glossary(job)
        self.sections: list[str] = []

    def heading(self, title: str) -> None:
        self.sections.append(f"<h2>{escape(title)}</h2>")

    def text(self, paragraph: str) -> None:
        self.sections.append(_paragraph(paragraph))

    def facts(self, title: str, facts: dict[str, Any]) -> None:
        """Titled figures; those without a value are left out."""
        self.heading(title)
        self.sections.append(facts_table(facts))

    def table(self, title: str, columns: Columns, main: str) -> None:
        """The `main` fields, as far as they exist. The others, and further rows, are folded."""
        count = len(next(iter(columns.values())))
        shown = [name for name in main.split() if name in columns][:MOST_COLUMNS]
        if not count:
            return
        if title:
            self.heading(title)
        self.sections.append(fields_table(self.glossary, columns, shown, MOST_ROWS))
        if count > MOST_ROWS:
            self.sections.append(_paragraph(_first_rows(MOST_ROWS, count), "note"))
            self.folded_table(tr("All rows and fields"), columns, shown[0], list(columns))
        else:
            others = [name for name in columns if name not in shown]
            self.folded_table(tr("The other fields"), columns, shown[0], others)

    def folded_table(self, summary: str, columns: Columns, key: str, names: list[str]) -> None:
        """These fields, in as many tables as the width needs. Each begins with the `key`."""
        names, count = [name for name in names if name != key], len(columns[key])
        parts = [
            fields_table(self.glossary, columns, [key, *some], MOST_FOLDED_ROWS, with_names=True)
            for some in _in_parts(names, MOST_COLUMNS - 2)
        ]
        if count > MOST_FOLDED_ROWS:
            parts.append(_paragraph(_first_rows(MOST_FOLDED_ROWS, count), "note"))
        if names:
            body = "".join(parts)
            self.sections.append(f"<details><summary>{escape(summary)}</summary>{body}</details>")

    def chart(self, title: str, draw: Draw) -> None:
        """A section with what `draw` puts on a matplotlib figure, and its legend."""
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
            figure = Figure(figsize=(WIDTH, 3), dpi=DPI, constrained_layout=True)
            symbols = draw(figure)
            write_ticks_out(figure)
            figure.savefig(picture, format="png")
        if title:
            self.heading(title)
        data = base64.b64encode(picture.getvalue()).decode()
        image = f'<img alt="{escape(title)}" src="data:image/png;base64,{data}">'
        self.sections.append(f"<figure>{image}{_legend(symbols or [])}</figure>")

    def write(self) -> None:
        job = self.job
        opening = [
            _paragraph(f"{job.data.source.name} · {date_of(job)[:10]}", "subtitle"),
            _paragraph(" ".join(job.answer), "answer"),
            *(_paragraph(warning, "warning") for warning in job.warnings),
        ]
        page = Template((RESOURCES / "report.html").read_text(encoding="utf-8")).substitute(
            title=escape(job.algorithm.displayName()),
            body="\n".join([*opening, *self.sections, *_closing(record_of(job))]),
        )
        with job.delivery.file("REPORT") as (path, _):
            path.write_text(page, encoding="utf-8", errors="replace")


def _closing(record: Record) -> list[str]:
    known = [one for one in record.settings if one.value]
    chosen = {f"{one.label} ({one.name})": one.value for one in known if one.chosen}
    defaults = " · ".join(f"{one.label}: {one.value}" for one in known if not one.chosen)
    unset = " · ".join(one.label for one in record.settings if not one.value)
    return [
        f"<h2>{escape(tr('How to repeat this run'))}</h2>",
        facts_table(record.facts),
        f"<h3>{escape(tr('Settings'))}</h3>",
        facts_table(chosen),
        _paragraph(tr("Left at their defaults: {settings}", settings=defaults), "note"),
        _paragraph(tr("Not set: {settings}", settings=unset), "note"),
        f"<h3>{escape(tr('Command'))}</h3>",
        *map(_paragraph, record.notes),
        f"<pre>{escape(record.command, quote=False)}</pre>",
        f"<h3>{escape(tr('Method'))}</h3>",
        *(_paragraph(reference, "note") for reference in record.references),
    ]


def _legend(symbols: Sequence[Symbol]) -> str:
    items = [
        f'<li><i class="{one.shape}" style="color: {one.color}"></i>{escape(one.label)}</li>'
        for one in symbols[:MOST_SYMBOLS]
    ]
    if len(symbols) > MOST_SYMBOLS:
        more = tr("and {count} more", count=number(len(symbols) - MOST_SYMBOLS))
        items.append(f"<li>{escape(more)}</li>")
    return f'<ul class="legend">{"".join(items)}</ul>' if items else ""


def _first_rows(shown: int, count: int) -> str:
    return tr(
        "These are the first {shown} of {count} rows.", shown=number(shown), count=number(count)
    )


def _in_parts(names: list[str], size: int) -> list[list[str]]:
    return [names[start : start + size] for start in range(0, len(names), size)]


def _paragraph(text: str, kind: str = "") -> str:
    return f'<p class="{kind}">{escape(text)}</p>' if kind else f"<p>{escape(text)}</p>"
