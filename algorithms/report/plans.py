"""The report on a plan of zones, with what moved."""

from __future__ import annotations

import numpy as np

from ..framework.job import Job
from ..framework.text import tr
from ..reading.shapes import Shapes, rings_in
from ..results.territories import Territories
from ..results.zones import Plan
from ..writing.sinks import Columns
from ..writing.styles import BORDER
from .clusters import cluster_report, drawn_as, size_chart
from .maps import MOST_SHAPES, Lines
from .page import Report


def plan_report(
    job: Job, plan: Plan, table: Columns, territories: Territories, polygons: Shapes | None
) -> Report:
    """The map, the zones, the moves between them, what is split, and the sizes."""
    further = " ".join(name for name in table if name.startswith("DEV_"))
    limits = "MAX_LOAD" if job.given("CENTER_CAPACITY_FIELD") else "DEVIATION"
    distance = "MEAN_DIST" * job.given("FIXED_CENTERS")
    page = cluster_report(
        job,
        plan.clusters,
        table | territories.columns,
        f"START_LOAD {limits} {further} {distance} COMPACTNESS PARTS AREA",
        lines=_moved_outlines(plan, polygons) if polygons else (),
        territories=territories,
    )
    if job.given("START_FIELD"):
        main = "FROM_ZONE TO_ZONE GROUP_NAME LOAD CLUSTER_SIZE"
        page.table(tr("What moved"), plan.moves(), main)
    page.table(tr("What is split"), plan.splits(), "AREA_NAME IN_ZONES")
    size_chart(page, plan.clusters, table["LOAD"])
    return page


def _moved_outlines(plan: Plan, polygons: Shapes) -> Lines:
    """None if they are too many to draw, since some would pass for all."""
    data = plan.clusters.data
    ids = data.feature_ids()[np.flatnonzero(plan.moved)].tolist()
    if len(ids) > MOST_SHAPES:
        return ()
    rings = [ring for one in ids for ring, outer in rings_in(polygons[one]) if outer]
    outlines = [(data.space.positions(ring, data.space.crs), BORDER) for ring in rings]
    return drawn_as(tr("Moved to another zone"), outlines)
