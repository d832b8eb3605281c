"""`zones`: districts and regions that are each in one piece."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .. import core
from ..core.base.progress import Progress, part
from ..core.errors import InputError
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr

OBJECTIVES = ("squared", "cut", "variance", "distance")


class Zones(Algorithm):
    ID = "zones"
    GROUP = "territories"
    PAGE = "zones"
    TAGS = (
        "zone,district,contiguous,regionalization,max-p,redistricting,territory,skater,redcap,"
        "catchment,ward"
    )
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
            tr(
                "It also revises today's zones with the least change, or draws a catchment around "
                "each fixed center."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.integer(
                "CLUSTERS",
                tr("Number of zones"),
                tr("If not set, it follows from today's zones, the centers or the sizes, or is 5."),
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
            p.field(
                "START_FIELD",
                tr("Start from the zones in this field"),
                tr("They keep their names, and change as little as the sizes allow."),
            ),
            p.source(
                "FIXED_CENTERS",
                tr("Fixed centers"),
                tr("Such as schools or depots. Each gets a zone, and lies in it."),
            ),
            *p.advanced(
                p.choice(
                    "MINIMIZE",
                    tr("Minimize"),
                    tr(
                        "Squared distances give round zones, and cut edges short borders. The "
                        "variance gives regions of like attributes, of any size unless you ask for "
                        "one."
                    ),
                    [
                        tr("Sum of squared distances"),
                        tr("Cut edges"),
                        tr("Variance of the attributes"),
                        tr("Total distance to fixed centers"),
                    ],
                ),
                p.attributes()[0],
                *_constraints(),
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
            p.result("NUM_MOVED", tr("Number of features that moved to another zone")),
            p.result("MOVED_LOAD", tr("Size of the features that moved")),
            p.result("NUM_SPLIT", tr("Number of areas to keep whole that are split")),
        ]

    def execute(self, job: Job) -> None:
        _check_options(job)
        data = reading.read_units(job)
        boundary = reading.read_boundary(job, data.space)
        polygons = reading.read_polygons(job, data)
        fixed = reading.read_fixed_centers(job, data, polygons)
        near: list[Any] = []
        terms: list[reading.Terms] = []

        def solve(group: reading.Dataset, progress: Progress) -> core.Zones:
            neighbors = reading.read_neighbors(job, group, polygons, part(progress, 0, 0.2))
            neighbors, barred = reading.barred_pairs(job, group, neighbors, polygons)
            near.append(neighbors)
            terms.append(reading.terms_of(group, fixed))
            return _solve(job, terms[-1], neighbors, barred, part(progress, 0.2, 1))

        groups = results.run_groups(job, data, solve)
        plan = results.make_plan(job, data, groups, terms)
        clusters = plan.clusters

        results.record_breaches(job, plan)
        islands = results.record_islands(job, groups)
        results.record_scores(job, groups)
        table = results.write_plan(job, plan)
        job.conclude(results.tell_of_zones(clusters), results.record_sizes(job, plan))
        job.conclude(*plan.tell_of_further_loads(), results.record_moves(job, plan))
        if data.attributes or fixed:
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
            page = report.plan_report(job, plan, table, territories, polygons)
            page.table(tr("Islands"), islands, "SOURCE_FID NEAREST_FID")
            page.write()


def _constraints() -> list[Any]:
    return [
        p.field(
            "LOCK_FIELD",
            tr("Features that must stay in their zone"),
            tr("Any value locks a feature, but for NULL, 0, false and no."),
        ),
        p.center_capacity_field(),
        p.field(
            "ALSO_BALANCE",
            tr("Also balance these fields"),
            tr("Such as homes beside people. Each sum is equal within the tolerance."),
            many=True,
        ),
        p.field(
            "KEEP_WHOLE_FIELD",
            tr("Keep together the features of each value"),
            tr("Such as towns. One is split only where the sizes need it. NULL is in no town."),
        ),
        p.source(
            "BARRIERS",
            tr("Barriers"),
            tr("Lines or polygons, such as rivers or highways. No zone joins across one."),
            p.ANY_GEOMETRY,
        ),
    ]


def _check_options(job: Job) -> None:
    objective = OBJECTIVES[job.choice("MINIMIZE")]
    if objective == "distance" and not job.given("FIXED_CENTERS"):
        raise InputError("To minimize the total distance to fixed centers, set FIXED_CENTERS.")
    if job.given("FIELDS") and objective == "cut":
        job.warn(tr("The attributes have no effect on zones with the fewest cut edges."))
    bounds = [name for name in ("MIN_SIZE", "MAX_SIZE") if job.optional_number(name)]
    if job.given("FIXED_CENTERS") and job.given("CENTER_CAPACITY_FIELD"):
        bounds.append("CENTER_CAPACITY_FIELD")
    if bounds and not job.given("ALSO_BALANCE"):
        job.give_way("LOAD_TOLERANCE", to=bounds[0])


def _solve(
    job: Job, terms: reading.Terms, neighbors: Any, barred: Any, progress: Progress
) -> core.Zones:
    data, sizes = terms.data, terms.sizes(job)
    try:
        found = core.zones(
            data.points,
            neighbors,
            loads=data.numbers.get("CAPACITY_FIELD"),
            load_tolerance=job.optional_number("LOAD_TOLERANCE"),
            weights=data.weights if job.given("WEIGHT_FIELD") else None,
            attributes=data.attribute_matrix,
            objective=OBJECTIVES[job.choice("MINIMIZE")],
            barred=barred,
            best_effort=job.given("GROUP_FIELD"),  # one group must not stop the others
            effort=job.number("EFFORT") * data.effort,
            ellipsoid=data.ellipsoid,
            seed=job.integer("SEED"),
            progress=progress,
            settings=job.settings,
            **sizes,
            **terms.arguments(),
        )
    except InputError as error:
        raise terms.worded(error) from error
    results.warn_if_fewer(job, found, sizes["n_clusters"] or 0)
    return replace(found, obstacle=found.obstacle and terms.worded(found.obstacle))
