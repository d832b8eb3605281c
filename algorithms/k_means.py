"""`kmeans`: weighted k-means on the ground, with the parameters of the native algorithm."""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.base.progress import Progress
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr

# Newer versions of the native algorithm have METHOD: 0 farthest points, 1 k-means++.
METHODS = ("gonzalez", "kmeans++", "random")


class KMeans(Algorithm):
    ID = "kmeans"
    GROUP = "clusters"
    PAGE = "k-means"
    TAGS = "k-means,kmeans,lloyd,k-means++,weighted"
    REFERENCES = (references.LLOYD, references.ARTHUR)

    def displayName(self) -> str:
        return tr("K-means")

    def summary(self) -> list[str]:
        return [
            tr("Divides features into a given number of clusters around their weighted means."),
            tr(
                "It takes the parameters of the k-means in QGIS, so it can replace that one in a "
                "model."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.clusters(),
            p.weight_field(),
            *p.advanced(
                p.weighting(),
                p.choice(
                    "METHOD",
                    tr("Start from"),
                    tr("How the first centers are chosen among the points."),
                    [tr("Farthest points (Gonzalez)"), "k-means++", tr("Random points")],
                    1,
                ),
                p.start_centers(
                    tr(
                        "Run once from these centers. Their number and order are those of the "
                        "clusters."
                    )
                ),
                p.starts(10),
                p.max_iterations(1000),
                *p.depth(),
                *p.attributes(),
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.report(by_default=False),
        ]

    def draws_shapes(self, job: Job) -> bool:
        return False

    def execute(self, job: Job) -> None:
        data = reading.read_input(job)
        starts = reading.read_positions(job, "START_CENTERS", data)
        wanted = len(starts) if starts else job.integer("CLUSTERS")
        if starts:
            job.give_way("CLUSTERS METHOD STARTS", to="START_CENTERS")

        def solve(group: reading.Dataset, progress: Progress) -> core.Partition:
            partition = core.kmeans(
                group.points,
                wanted,
                weights=group.weights,
                start=METHODS[job.choice("METHOD")],
                start_centers=group.points_at(starts.located) if starts else None,
                n_starts=job.integer("STARTS"),
                max_iterations=job.integer("MAX_ITERATIONS"),
                ellipsoid=group.ellipsoid,
                seed=job.integer("SEED"),
                progress=progress,
            )
            results.warn_if_fewer(job, partition, wanted)
            return partition

        clusters = results.combine(job, data, results.run_groups(job, data, solve))

        table = results.write_clusters(job, clusters)
        job.conclude(results.tell_of_clusters(clusters), results.tell_of_fit(job, clusters))
        if job.given("REPORT"):
            report.cluster_report(job, clusters, table).write()
