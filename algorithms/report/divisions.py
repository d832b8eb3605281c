"""The report on divided polygons: a map of the parts, and their areas."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..framework.job import Job
from ..framework.text import tr
from ..reading.shapes import rings_in
from ..results.divisions import Parts
from .charts import MOST_LABELS, add_labels
from .maps import MOST_SHAPES, MOST_VERTICES, draw_territories
from .page import Report
from .sheet import Sheet


def division_report(job: Job, parts: Parts) -> Report:
    page, space, count = Report(job), job.data.space, len(parts.colors)
    rings = []
    for shape, color in zip(parts.shapes[:MOST_SHAPES], parts.colors):
        job.poll()
        for ring, outer in rings_in(shape):
            thinned = ring[:: 1 + len(ring) // MOST_VERTICES]
            rings.append((space.positions(thinned, space.crs), color, outer))

    def draw(figure: Any) -> None:
        middles = replace(job.data, positions=parts.middles)
        sheet = Sheet(middles, around=np.vstack([ring for ring, _, _ in rings]))
        axes = sheet.fill(figure)
        draw_territories(axes, sheet, rings)
        if count <= MOST_LABELS:
            add_labels(axes, sheet.place(parts.middles), range(count))

    if count <= MOST_SHAPES:
        page.chart(tr("Map"), draw)
    page.table(tr("Parts"), parts.table, "CLUSTER_ID SOURCE_FID AREA COMPACTNESS PARTS")
    return page
