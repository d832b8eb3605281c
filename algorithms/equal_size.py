"""`equalsize`: compact clusters of equal or bounded size."""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.base.progress import Progress
from ..core.errors import InputError
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr

OBJECTIVES = ("squared", "distance")
DEFAULT_CLUSTERS = 5


class EqualSize(Algorithm):
    ID = "equalsize"
    GROUP = "territories"
    PAGE = "equal-size"
    TAGS = "territory,balanced,constrained,capacity,districting,depot,k-means"
    REFERENCES = (references.BRADLEY,)

    def displayName(self) -> str:
        return tr("Equal-size clusters (territories)")

    def summary(self) -> list[str]:
        return [
            tr("Divides features into compact clusters of equal size, or of sizes within bounds."),
            tr(
                "Size is the number of features, or the sum of a field such as population. If "
                "bounds are not met, a warning says whether that is impossible or no plan was "
                "found, and IN_BOUNDS is 0."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.integer(
                "CLUSTERS",
                tr("Number of clusters"),
                tr("If not set, it follows from the sizes or the centers, or is 5."),
                None,
                0,
            ),
            p.number(
                "MIN_SIZE",
                tr("Minimum size"),
                tr("Without a minimum and a maximum, all clusters have the same size."),
                None,
                0,
            ),
            p.number(
                "MAX_SIZE",
                tr("Maximum size"),
                tr("Given alone, it leads to the fewest clusters that hold all features."),
                None,
                0,
            ),
            p.capacity_field(),
            p.source(
                "FIXED_CENTERS",
                tr("Fixed centers"),
                tr(
                    "Such as depots or schools. They stay where they are, and their order gives "
                    "the ids."
                ),
            ),
            *p.advanced(
                p.center_capacity_field(),
                p.integer(
                    "NEW_CENTERS",
                    tr("Number of new centers beside the fixed ones"),
                    tr("With 0, as few are added as the maximum size and the radius need."),
                    None,
                    0,
                ),
                p.boolean(
                    "SERVE_WHAT_FITS",
                    tr("Serve only what fits"),
                    tr("Features for which the centers have no room or no reach get NULL."),
                    False,
                ),
                p.number(
                    "MAX_RADIUS",
                    tr("Largest radius, in meters"),
                    tr("No feature is farther from its center. This comes before the sizes."),
                    None,
                    0,
                ),
                p.boundary(),
                p.string(
                    "SIZES",
                    tr("Exact sizes"),
                    tr(
                        "One for each cluster, such as 100, 250, 150. They must add up to the "
                        "total."
                    ),
                ),
                p.start_centers(
                    tr("The search goes on from these, such as the centers of an earlier run.")
                ),
                p.choice(
                    "MINIMIZE",
                    tr("Minimize"),
                    tr(
                        "Squared distances put centers at means; the total distance puts them at "
                        "medians."
                    ),
                    [tr("Sum of squared distances"), tr("Total distance")],
                ),
                p.number(
                    "LOAD_TOLERANCE",
                    tr("Tolerance of equal sums"),
                    tr("An equal or exact sum counts as met within this share of it."),
                    0.01,
                    0,
                    1,
                ),
                p.weight_field(),
                p.starts(None),
                p.max_iterations(300),
                *p.attributes(),
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.sink(
                "TERRITORIES",
                tr("Territories"),
                tr("For polygons, the dissolved features; otherwise the cells around them."),
                p.POLYGONS,
            ),
            p.sink(
                "LINES",
                tr("Lines to the centers"),
                tr("The shortest line from each feature to its center."),
                p.LINES,
                by_default=False,
            ),
            p.report(),
            *p.balance_results(),
            p.result("NUM_UNSERVED", tr("Number of features that are not served")),
        ]

    def execute(self, job: Job) -> None:
        if job.given("FIXED_CENTERS") and job.given("START_CENTERS"):
            raise InputError("Give either FIXED_CENTERS or START_CENTERS, not both.")
        data = reading.read_input(job, amounts=["CAPACITY_FIELD"])
        fixed = reading.read_positions(job, "FIXED_CENTERS", data, values=["CENTER_CAPACITY_FIELD"])
        centers = fixed or reading.read_positions(job, "START_CENTERS", data)

        boundary = reading.read_boundary(job, data.space)
        polygons = reading.read_polygons(job, data)
        if fixed and job.integer("CLUSTERS") not in (0, len(fixed) + job.integer("NEW_CENTERS")):
            job.warn(
                tr(
                    "CLUSTERS is not used beside fixed centers. To keep these {count} and add "
                    "others, set NEW_CENTERS.",
                    count=len(fixed),
                )
            )
        for name in ("START_CENTERS", "SIZES"):
            if job.given(name):
                job.give_way("CLUSTERS", to=name)

        groups = results.run_groups(
            job, data, lambda group, progress: _solve(job, group, centers, progress)
        )
        clusters = results.combine(job, data, groups)
        near = [
            reading.touching(job, group.data, polygons, job.stage(0, 0)) if polygons else None
            for group in groups
        ]

        sizes, balance = results.size_columns(job, groups), results.record_balance(job, groups)
        results.record_unserved(job, groups)
        results.warn_of_splits(job, groups, near)
        if polygons and job.integer("CLUSTERS") > len(clusters.labels):
            job.warn(tr("To cut a polygon into equal parts, use clusterscape:dividepolygons."))
        if fixed:
            sizes |= results.existing_columns(
                groups, fixed, lambda group: [None] * (group.result.n_clusters - len(fixed))
            )
        table = results.write_clusters(job, clusters, sizes)
        territories = None
        if job.given("TERRITORIES"):
            territories = results.make_territories(
                job, clusters, groups, polygons=polygons, boundary=boundary, neighbors=near
            )
            results.write_territories(job, territories, table, bold=polygons is not None)
        results.write_links(job, clusters)
        job.conclude(results.tell_of_clusters(clusters), balance * job.given("CAPACITY_FIELD"))
        job.conclude(results.tell_of_fit(job, clusters))
        if job.given("REPORT"):
            table |= results.deviation_column(groups) | (territories.columns if territories else {})
            main = "DEVIATION MEAN_DIST MAX_DIST"
            page = report.cluster_report(job, clusters, table, main, territories=territories)
            report.size_chart(page, clusters, sizes["LOAD"])
            report.convergence_charts(page, groups)
            page.write()


def _solve(
    job: Job, data: reading.Dataset, centers: reading.Dataset | None, progress: Progress
) -> core.BalancedPartition:
    least, sizes = job.optional_number("MIN_SIZE") or None, job.numbers("SIZES") or None
    most: Any = job.optional_number("MAX_SIZE") or None
    radius = job.optional_number("MAX_RADIUS") or None
    new = job.integer("NEW_CENTERS") if job.given("NEW_CENTERS") else None
    if centers and "CENTER_CAPACITY_FIELD" in centers.values:
        most = reading.read_capacities(job, centers, most, with_new=new is not None)
    wanted = None if centers or sizes else job.integer("CLUSTERS") or None
    if not (wanted or centers or sizes or least or most or radius):
        wanted = DEFAULT_CLUSTERS
    given = data.points_at(centers.located) if centers else None
    found = core.equal_size(
        data.points,
        wanted,
        min_size=least,
        max_size=most,
        sizes=sizes,
        loads=data.numbers.get("CAPACITY_FIELD"),
        load_tolerance=job.number("LOAD_TOLERANCE"),
        weights=data.weights if job.given("WEIGHT_FIELD") else None,
        fixed_centers=given if job.given("FIXED_CENTERS") else None,
        new_centers=new,
        serve_what_fits=job.boolean("SERVE_WHAT_FITS"),
        max_radius=radius,
        position_columns=data.space.surface.dimensions if data.use_position else None,
        start_centers=given if job.given("START_CENTERS") else None,
        objective=OBJECTIVES[job.choice("MINIMIZE")],
        n_starts=job.integer("STARTS") or None,
        max_iterations=job.integer("MAX_ITERATIONS"),
        ellipsoid=data.ellipsoid,
        seed=job.integer("SEED"),
        progress=progress,
        settings=job.settings,
    )
    results.warn_if_fewer(job, found, len(centers) if centers else wanted or 0)
    return found
