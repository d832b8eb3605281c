"""`zones`: districts and regions that are each in one piece."""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.base.progress import Progress, part
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr

OBJECTIVES = ("squared", "cut", "variance")
DEFAULT_ZONES = 5


class Zones(Algorithm):
    ID = "zones"
    GROUP = "territories"
    PAGE = "zones"
    TAGS = "zone,district,contiguous,regionalization,max-p,redistricting,territory,skater,redcap"
    REFERENCES = (references.OPENSHAW, references.DUQUE)

    def displayName(self) -> str:
        return tr("Zones in one piece (districts, regions)")

    def summary(self) -> list[str]:
        return [
            tr("Joins neighboring polygons or points into zones that are each in one piece."),
            tr(
                "The zones are equal or bounded in their number of features, or in the sum of a "
                "field. They are compact, or alike in their attributes. Islands count as neighbors "
                "of the nearest feature."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.integer(
                "CLUSTERS",
                tr("Number of zones"),
                tr("If not set, it follows from the sizes, or is 5."),
                None,
                0,
            ),
            p.capacity_field(),
            p.number(
                "MIN_SIZE",
                tr("Minimum size"),
                tr("Given alone, it leads to as many zones as can be found (max-p)."),
                None,
                0,
            ),
            p.number(
                "MAX_SIZE",
                tr("Maximum size"),
                tr("Without a number of zones, it leads to as few as can be found."),
                None,
                0,
            ),
            p.choice(
                "MINIMIZE",
                tr("Minimize"),
                tr(
                    "Squared distances give round zones, and cut edges short borders. The variance "
                    "gives regions of like attributes, of any size unless you ask for one."
                ),
                [tr("Sum of squared distances"), tr("Cut edges"), tr("Variance of the attributes")],
            ),
            p.attributes()[0],
            *p.advanced(
                p.number(
                    "LOAD_TOLERANCE",
                    tr("Tolerance of equal sizes"),
                    tr(
                        "Without bounds, a size may miss the mean by this share. If not set, sums "
                        "may by 0.01, and numbers of features by less than 1."
                    ),
                    None,
                    0,
                    1,
                ),
                p.choice(
                    "NEIGHBORS",
                    tr("Polygons are neighbors if they share"),
                    tr("With corners, the pieces of a zone may touch in one point only."),
                    [tr("An edge"), tr("An edge or a corner")],
                ),
                p.number(
                    "TOLERANCE",
                    tr("Widest sliver, in meters"),
                    tr(
                        "Polygons this close count as touching. If not set, it is 0.2% of the "
                        "usual width of a polygon."
                    ),
                    None,
                    0,
                ),
                p.number(
                    "EFFORT",
                    tr("Effort of the search"),
                    tr("A factor on its work. More finds better zones, or meets tighter bounds."),
                    1,
                    0.01,
                    1000,
                ),
                p.weight_field(),
                p.boundary(),
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.sink(
                "TERRITORIES",
                tr("Zones"),
                tr("The dissolved zones, with their load, area, number of parts and compactness."),
                p.POLYGONS,
            ),
            p.report(),
            *p.balance_results(),
            p.result("CUT_EDGES", tr("Pairs of neighbors in different zones")),
            p.result("EXPLAINED", tr("Share of the variance explained")),
            p.result("NUM_ISLANDS", tr("Number of islands")),
        ]

    def execute(self, job: Job) -> None:
        data = reading.read_input(job, amounts=["CAPACITY_FIELD"])
        boundary = reading.read_boundary(job, data.space)
        polygons = reading.read_polygons(job, data)
        if data.attributes and OBJECTIVES[job.choice("MINIMIZE")] == "cut":
            job.warn(tr("The attributes have no effect on zones with the fewest cut edges."))
        for name in ("MIN_SIZE", "MAX_SIZE"):
            if job.optional_number(name):
                job.give_way("LOAD_TOLERANCE", to=name)
        near: list[Any] = []

        def solve(group: reading.Dataset, progress: Progress) -> core.Zones:
            near.append(reading.read_neighbors(job, group, polygons, part(progress, 0, 0.2)))
            return _solve(job, group, near[-1], part(progress, 0.2, 1))

        groups = results.run_groups(job, data, solve)
        clusters = results.combine(job, data, groups)

        sizes, balance = results.size_columns(job, groups), results.record_balance(job, groups)
        islands = results.record_islands(job, groups)
        results.record_scores(job, groups)
        table = results.write_clusters(job, clusters, sizes)
        job.conclude(results.tell_of_zones(clusters), balance)
        if data.attributes:
            job.conclude(results.tell_of_fit(job, clusters))
        if not (job.given("TERRITORIES") or job.given("REPORT")):
            return
        territories = results.make_territories(
            job, clusters, groups, polygons=polygons, boundary=boundary, neighbors=near, exact=True
        )
        results.write_territories(job, territories, table, bold=True)
        if not data.attributes:
            job.conclude(results.tell_of_compactness(territories.columns))
        if job.given("REPORT"):
            table |= results.deviation_column(groups) | territories.columns
            main = "DEVIATION COMPACTNESS PARTS AREA"
            page = report.cluster_report(job, clusters, table, main, territories=territories)
            report.size_chart(page, clusters, sizes["LOAD"])
            page.table(tr("Islands"), islands, "SOURCE_FID NEAREST_FID")
            page.write()


def _solve(job: Job, data: reading.Dataset, neighbors: Any, progress: Progress) -> core.Zones:
    least, most = job.optional_number("MIN_SIZE") or None, job.optional_number("MAX_SIZE") or None
    wanted = job.integer("CLUSTERS") or (None if least or most else DEFAULT_ZONES)
    found = core.zones(
        data.points,
        neighbors,
        wanted,
        min_size=least,
        max_size=most,
        loads=data.numbers.get("CAPACITY_FIELD"),
        load_tolerance=job.optional_number("LOAD_TOLERANCE"),
        weights=data.weights if job.given("WEIGHT_FIELD") else None,
        attributes=data.attribute_matrix,
        objective=OBJECTIVES[job.choice("MINIMIZE")],
        effort=job.number("EFFORT") * data.effort,
        ellipsoid=data.ellipsoid,
        seed=job.integer("SEED"),
        progress=progress,
        settings=job.settings,
    )
    results.warn_if_fewer(job, found, wanted or 0)
    return found
