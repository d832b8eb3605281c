"""`optimalpartition`: incremental DIRECT + k-means, with the choice of k."""

from __future__ import annotations

from typing import Any

from . import reading, report, results, writing
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr

MAHALANOBIS = 1  # the option of DISTANCE


class OptimalPartition(Algorithm):
    ID = "optimalpartition"
    GROUP = "clusters"
    PAGE = "optimal-partition"
    TAGS = "k-means,earthquake,source zone,mahalanobis,direct,silhouette"
    REFERENCES = (references.SCITOVSKI,)

    def displayName(self) -> str:
        return tr("Optimal partition (best number of clusters)")

    def summary(self) -> list[str]:
        return [
            tr(
                "Finds the best k-means partition for every number of clusters, and chooses "
                "among them."
            ),
            tr(
                "For an earthquake catalog, choose the magnitude as the weight. "
                "The report shows why the number of clusters was chosen. "
                "The method is that of Scitovski and Scitovski (2013), with a refinement."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.weight_field(),
            p.integer(
                "CLUSTERS",
                tr("Number of clusters (0 = choose)"),
                tr("With 0, the validity indexes choose it."),
                0,
                0,
                1000,
            ),
            p.integer(
                "MAX_CLUSTERS",
                tr("Largest number to try"),
                tr("Every number up to this one is scored: to choose one, and for the report."),
                25,
                1,
                1000,
            ),
            p.choice(
                "DISTANCE",
                tr("Distance"),
                tr(
                    "Euclidean gives round clusters. Mahalanobis stretches all of them along the "
                    "trend of the data. Per cluster, each has its own direction."
                ),
                [tr("Euclidean"), tr("Mahalanobis"), tr("Mahalanobis, per cluster")],
            ),
            p.boolean(
                "LEAVE_OUT_STRAYS",
                tr("Leave out strays"),
                tr("A few distant features that would be a cluster of their own get NULL instead."),
                False,
            ),
            *p.advanced(
                p.integer(
                    "MIN_SIZE",
                    tr("Minimum size"),
                    tr(
                        "A number of clusters is only chosen if each has at least so many "
                        "features. Empty passes over a number that gives three or more very small "
                        "clusters."
                    ),
                    None,
                    0,
                ),
                p.weighting(),
                p.choice(
                    "INDEX",
                    tr("Index that chooses the number"),
                    tr("By default the indexes are scaled from 0 to 1 and averaged."),
                    [tr("All together"), *p.index_names()],
                ),
                p.boolean(
                    "REFINE",
                    tr("Refine"),
                    tr(
                        "Moves centers to escape local optima. Off gives the algorithm of the "
                        "paper."
                    ),
                    True,
                ),
                p.choice(
                    "PLACEMENT",
                    tr("Place each new center by"),
                    tr("DIRECT searches the whole extent; global k-means tries the data points."),
                    ["DIRECT", tr("Global k-means")],
                ),
                p.number(
                    "STOP_RATIO",
                    tr("Stop when a cluster gains less than"),
                    tr(
                        "A share of the objective of one cluster, such as 0.005. With 0 there is "
                        "no early stop."
                    ),
                    0,
                    0,
                    1,
                ),
                p.start_centers(tr("The search begins with these centers, and adds more.")),
                p.mcircle_share(),
                p.boundary(),
                p.number(
                    "THRESHOLD",
                    tr("Weight threshold"),
                    tr("N_ABOVE counts the features of at least this weight, such as magnitude 5."),
                    5,
                    0,
                ),
                p.source(
                    "PLACES",
                    tr("Places"),
                    tr("Each center gets the name of the nearest of these, and its distance."),
                ),
                p.field(
                    "PLACE_FIELD",
                    tr("Name of a place"),
                    tr("Without this, a field called name is used, or else the first text field."),
                    "PLACES",
                ),
                *p.depth(),
                *p.attributes(),
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.mcircles(),
            p.sink(
                "TERRITORIES",
                tr("Zones"),
                tr("Polygons that hold their cluster's features, and tile the region."),
                p.POLYGONS,
            ),
            p.sink(
                "VALIDITY",
                tr("Validity indexes"),
                tr("A table with the objective and the indexes for each number of clusters."),
                p.TABLE,
                by_default=False,
            ),
            p.report(),
        ]

    def draws_shapes(self, job: Job) -> bool:
        return any(map(job.given, ("MCIRCLES", "REPORT", "TERRITORIES")))

    def execute(self, job: Job) -> None:
        data = reading.read_input(job)
        starts = reading.read_positions(job, "START_CENTERS", data)
        places = reading.read_positions(job, "PLACES", data, label="PLACE_FIELD")
        boundary = reading.read_boundary(job, data.space) if job.given("TERRITORIES") else None
        if job.integer("CLUSTERS"):
            job.give_way("MIN_SIZE STOP_RATIO", to="CLUSTERS")

        groups = results.choose_partitions(job, data, starts)
        clusters = results.combine(job, data, groups, [group.result.partition for group in groups])

        sizes = data.numbers.get("WEIGHT_FIELD", data.weights)
        more = {"N_ABOVE": clusters.count(sizes >= job.number("THRESHOLD"))}
        if places:
            more |= clusters.nearest_places(places)
        table = results.write_clusters(job, clusters, more)
        writing.write_layer(job, "VALIDITY", results.stack(groups, results.validity_columns))
        zones = None
        if job.given("TERRITORIES"):
            zones = results.make_tiles(job, clusters, groups, boundary)
            results.write_territories(job, zones, table)
        circles = []
        if job.given("MCIRCLES") or job.given("REPORT"):
            shared = job.choice("DISTANCE") == MAHALANOBIS
            circles = results.cluster_mcircles(job, clusters, shared_covariance=shared)
            results.write_mcircles(job, clusters, circles, clusters.identity())
        job.conclude(
            results.tell_of_clusters(clusters), results.tell_of_fit(job, clusters), _method(job)
        )
        if job.given("REPORT"):
            page = report.cluster_report(
                job,
                clusters,
                table | results.mcircle_columns(circles),
                "MEAN_DIST SEMI_MAJOR SEMI_MINOR AZIMUTH",
                lines=report.drawn_as(tr("M-circle"), results.outlines(clusters, circles)),
                territories=zones,
            )
            report.explain_choices(page, groups)
            page.write()


def _method(job: Job) -> str:
    if job.integer("CLUSTERS"):
        return tr(
            "Their number was given; distance: {option}.",
            option=results.chosen_option(job, "DISTANCE"),
        )
    return tr(
        "Their number was chosen from up to {most}; distance: {option}.",
        most=job.integer("MAX_CLUSTERS"),
        option=results.chosen_option(job, "DISTANCE"),
    )
