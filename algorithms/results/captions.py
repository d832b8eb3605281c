"""What the legend and the labels say of each cluster: its id and its total."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..framework.glossary import glossary
from ..framework.job import Job
from ..framework.numbers import fixed, number
from ..framework.text import tr
from ..writing.labels import Label, column, literal
from ..writing.sinks import Columns
from ..writing.tips import rounded

B_FIELDS = ("B_VALUE", "B_ERR")
MOST_WORDED = 12  # clusters; the labels of more leave out what the total counts, to find room


def captions(job: Job, clusters: Any, names: Sequence[Any] | None = None) -> list[str]:
    """Such as "3 · 11,758 people", for each of the `Clusters`.

    `names` stand for their ids, unless they have names of their own.
    """
    noun, totals = glossary(job).noun, clusters.statistics.size
    if (loads := clusters.data.numbers.get("CAPACITY_FIELD")) is not None:
        inside = clusters.labels >= 0
        totals = np.bincount(clusters.labels[inside], loads[inside], len(clusters))
    ids = clusters.names or (range(len(clusters)) if names is None else names)
    one = _singular(noun)
    return [
        f"{name} · {number(total)} {one if total == 1 else noun}"
        for name, total in zip(ids, totals.tolist())
    ]


def with_b_values(texts: list[str], table: Columns) -> list[str]:
    """The captions, with the b-value of each cluster that has one in the table."""
    if "B_VALUE" not in table:
        return texts
    return [
        f"{text} · b = {fixed(value, 2)} ± {fixed(error, 2)}" if np.isfinite(value) else text
        for text, value, error in zip(texts, table["B_VALUE"], table["B_ERR"])
    ]


def cluster_label(job: Job, table: Columns) -> Label:
    """The caption as an expression on the table's fields, so that it follows their edits."""
    noun, is_worded = glossary(job).noun, len(table["CLUSTER_ID"]) <= MOST_WORDED
    counted = "LOAD" if "LOAD" in table and job.given("CAPACITY_FIELD") else "CLUSTER_SIZE"

    def label(names: dict[str, str]) -> str:
        total = column(names[counted])
        text = f"{column(names.get('ZONE_NAME', names['CLUSTER_ID']))} || ' · ' || {rounded(total)}"
        if is_worded:
            text += f" || ' ' || if({total} = 1, {literal(_singular(noun))}, {literal(noun)})"
        if "B_VALUE" in table:
            value, error = (f"format_number({column(names[one])}, 2)" for one in B_FIELDS)
            text += f" || coalesce(try('\\nb = ' || {value} || ' ± ' || {error}), '')"
        return text

    return label


def _singular(noun: str) -> str:
    known = {tr("people"): tr("person"), tr("events"): tr("event"), tr("features"): tr("feature")}
    return known.get(noun, noun)
