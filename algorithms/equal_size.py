"""`equalsize`: compact clusters of equal or bounded size."""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.base.progress import Progress
from ..core.errors import InputError
from . import reading, report, results, writing
from .framework import parameters as p
from .framework.base import Algorithm
from .framework.job import Job
from .framework.text import tr

OBJECTIVES = ("squared", "distance")
DEFAULT_CLUSTERS = 5


class EqualSize(Algorithm):
    ID = "equalsize"
    GROUP = "territories"
    TAGS = "territory,balanced,constrained,capacity,districting,depot,k-means"

    def displayName(self) -> str:
        return tr("Equal-size clusters (territories)")

    def summary(self) -> list[str]:
        return [
            tr("Divides features into compact clusters of equal size, or of sizes within bounds."),
            tr(
                "Size is the number of features, or the sum of a field such as population. Bounds "
                "on the number always hold. Features are never split, so a bound on a sum may "
                "stay broken; there is then a warning, and IN_BOUNDS is 0."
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
            p.field(
                "CAPACITY_FIELD",
                tr("Balance the sum of this field"),
                tr("Such as population or workload. Sizes then mean sums of this field."),
            ),
            p.source(
                "FIXED_CENTERS",
                tr("Fixed centers"),
                tr(
                    "Such as depots or schools. They stay where they are, and their order gives "
                    "the ids."
                ),
            ),
            *p.advanced(
                p.field(
                    "CENTER_CAPACITY_FIELD",
                    tr("Capacity of each fixed center"),
                    tr("Its maximum size. Where it is NULL, the general maximum applies."),
                    "FIXED_CENTERS",
                ),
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
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.sink(
                "TERRITORIES",
                tr("Territories"),
                tr("Polygons that do not overlap and hold their cluster's features."),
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
            p.result("IMBALANCE", tr("Largest deviation of a size from the mean, as a share")),
            p.result("NUM_OUT_OF_BOUNDS", tr("Number of clusters outside their bounds")),
        ]

    def execute(self, job: Job) -> None:
        if job.given("FIXED_CENTERS") and job.given("START_CENTERS"):
            raise InputError("Give either fixed centers or starting centers, not both.")
        data = reading.read_input(job, amounts=["CAPACITY_FIELD"])
        fixed = reading.read_positions(job, "FIXED_CENTERS", data, values=["CENTER_CAPACITY_FIELD"])
        centers = fixed or reading.read_positions(job, "START_CENTERS", data)

        groups = results.run_groups(
            job, data, lambda group, progress: _solve(job, group, centers, progress)
        )
        clusters = results.combine(job, data, groups)

        sizes = results.stack(groups, _sizes)
        loads, broken = sizes["LOAD"], int((~sizes["IN_BOUNDS"]).sum())
        imbalance = max(
            float(abs(one.result.loads / one.result.loads.mean() - 1).max()) for one in groups
        )
        job.results.update(IMBALANCE=imbalance, NUM_OUT_OF_BOUNDS=broken)
        balance = tr(
            "Sizes run from {least:.10g} to {most:.10g}, at most {share:.2%} from their mean.",
            least=loads.min(),
            most=loads.max(),
            share=imbalance,
        )
        job.info(balance)
        if broken:
            job.warn(
                tr(
                    "{count} clusters are outside their bounds, because features cannot be "
                    "split. They have IN_BOUNDS = 0.",
                    count=broken,
                )
            )
        if fixed:
            sizes["SOURCE_FID"] = fixed.feature_ids().tolist() * len(groups)
        table = results.write_clusters(job, clusters, sizes)
        results.write_territories(job, clusters, table, [group.rows for group in groups])
        results.write_links(job, clusters)
        if job.given("REPORT"):
            page = report.cluster_report(job, clusters, {tr("Balance"): balance})
            series = {
                tr("Size of a cluster"): loads,
                tr("Distance to the center"): clusters.distances,
            }
            page.chart(tr("Sizes and distances"), report.histograms(series))
            for title, found in report.titled_groups(page, groups, tr("Convergence")):
                steps = range(1, len(found.history) + 1)
                page.chart(
                    title,
                    report.curves(tr("Iteration"), steps, {tr("Objective"): found.history}),
                )
            page.table(tr("Clusters"), table)
            page.write()


def _solve(
    job: Job, data: reading.Dataset, centers: reading.Dataset | None, progress: Progress
) -> core.BalancedPartition:
    least, sizes = job.optional_number("MIN_SIZE") or None, job.numbers("SIZES") or None
    most: Any = job.optional_number("MAX_SIZE") or None
    if centers and "CENTER_CAPACITY_FIELD" in centers.values:
        most = reading.read_capacities(job, centers, most)
    wanted = None if centers or sizes else job.integer("CLUSTERS") or None
    if not (wanted or centers or sizes or least or most):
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
        start_centers=given if job.given("START_CENTERS") else None,
        objective=OBJECTIVES[job.choice("MINIMIZE")],
        n_starts=job.integer("STARTS") or None,
        max_iterations=job.integer("MAX_ITERATIONS"),
        ellipsoid=data.ellipsoid,
        seed=job.integer("SEED"),
        progress=progress,
    )
    results.warn_if_fewer(job, found, len(centers) if centers else wanted or 0)
    return found


def _sizes(found: core.BalancedPartition) -> writing.Columns:
    return {
        "LOAD": found.loads,
        "MIN_LOAD": found.lower,
        "MAX_LOAD": found.upper,
        "IN_BOUNDS": found.within_bounds,
    }
