"""`dividepolygons`: compact parts of equal area that tile each polygon."""

from __future__ import annotations

from typing import Any

from ..core.errors import InputError
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr


class DividePolygons(Algorithm):
    ID = "dividepolygons"
    GROUP = "territories"
    PAGE = "divide-polygons"
    TAGS = "divide,split,subdivide,polygon,equal area,parcel,field,sector,strata"
    REFERENCES = (references.DIVISION,)

    def displayName(self) -> str:
        return tr("Divide polygons")

    def summary(self) -> list[str]:
        return [
            tr(
                "Cuts each polygon into compact parts of equal area, such as fields, search "
                "sectors or sampling strata."
            ),
            tr("The borders are straight, and each part is in one piece wherever the polygon is."),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.source(
                "INPUT",
                tr("Input layer"),
                tr("Each polygon is divided on its own. To divide several as one, dissolve them."),
                p.POLYGONS,
                optional=False,
            ),
            p.integer(
                "CLUSTERS",
                tr("Number of parts"),
                tr("Each polygon is cut into this many."),
                5,
                1,
                10_000,
            ),
            p.number(
                "AREA",
                tr("Area of a part (square meters)"),
                tr(
                    "In place of their number; a hectare is 10,000. What is left over of a polygon "
                    "is one smaller part."
                ),
                None,
                0,
            ),
            *p.advanced(p.space(), p.field_names()[0]),
            p.sink(
                "OUTPUT",
                tr("Parts"),
                tr("A polygon for each part, with the fields of its feature and its area."),
                p.POLYGONS,
            ),
            p.report(by_default=False),
            p.result("NUM_CLUSTERS", tr("Number of parts")),
        ]

    def execute(self, job: Job) -> None:
        if job.given("AREA"):
            if job.number("AREA") <= 0:
                raise InputError("The area of a part must be above 0, not {value}.", value=0)
            job.give_way("CLUSTERS", "AREA")
        polygons = reading.read_polygon_features(job)

        parts = results.divide_features(job, polygons, job.stage(0.1, 0.9))
        results.judge_parts(job, parts)

        results.write_parts(job, parts)
        if job.given("REPORT"):
            report.division_report(job, parts).write()
