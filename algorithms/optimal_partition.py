"""`optimalpartition`: incremental DIRECT + k-means, with the choice of k."""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.base.progress import part
from . import reading, report, results, writing
from .framework import parameters as p
from .framework.base import Algorithm
from .framework.job import Job
from .framework.text import tr

DISTANCES = ("euclidean", "mahalanobis", "per_cluster")
PLACEMENTS = ("direct", "global_kmeans")
INDEXES = ("all", "davies_bouldin", "silhouette", "simplified_silhouette", "calinski_harabasz")
INDEX_FIELDS = ("DB", "SILHOUETTE", "SIMPLE_SIL", "CH")


class OptimalPartition(Algorithm):
    ID = "optimalpartition"
    GROUP = "clusters"
    TAGS = "k-means,earthquake,source zone,mahalanobis,direct,silhouette"

    def displayName(self) -> str:
        return tr("Optimal partition (source zones)")

    def summary(self) -> list[str]:
        return [
            tr(
                "Finds the best k-means partition for every number of clusters, and chooses "
                "among them."
            ),
            tr(
                "For source zones in an earthquake catalog, choose the magnitude as the weight. "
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
                tr("Every number of clusters up to this one is tried and scored."),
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
            *p.advanced(
                p.choice(
                    "INDEX",
                    tr("Index that chooses the number"),
                    tr("By default the indexes are scaled from 0 to 1 and averaged."),
                    [tr("All together"), *_index_names()],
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
                "VALIDITY",
                tr("Validity indexes"),
                tr("A table with the objective and the indexes for each number of clusters."),
                p.TABLE,
                by_default=False,
            ),
            p.report(),
        ]

    def draws_shapes(self, job: Job) -> bool:
        return job.given("MCIRCLES") or job.given("REPORT")

    def execute(self, job: Job) -> None:
        data = reading.read_input(job)
        starts = reading.read_positions(job, "START_CENTERS", data)
        places = reading.read_positions(job, "PLACES", data, label="PLACE_FIELD")

        groups = results.run_groups(
            job, data, lambda one, progress: _solve(job, one, starts, progress)
        )
        clusters = results.combine(job, data, groups, [group.result.partition for group in groups])

        more = {"N_ABOVE": clusters.count(data.weights >= job.number("THRESHOLD"))}
        if places:
            more |= clusters.nearest_places(places)
        table = results.write_clusters(job, clusters, more)
        writing.write_layer(job, "VALIDITY", results.stack(groups, _validity))
        circles = []
        if self.draws_shapes(job):
            shared = DISTANCES[job.choice("DISTANCE")] == "mahalanobis"
            circles = results.cluster_mcircles(job, clusters, shared_covariance=shared)
            results.write_mcircles(job, clusters, circles, clusters.identity())
        if job.given("REPORT"):
            page = report.cluster_report(job, clusters, lines=results.outlines(clusters, circles))
            for title, choice in report.titled_groups(page, groups, tr("The number of clusters")):
                _explain(job, page, title, choice)
            page.table(tr("Clusters"), table | results.mcircle_columns(circles))
            page.table(tr("Validity indexes"), results.stack(groups, _validity))
            page.write()


def _solve(
    job: Job, data: reading.Dataset, starts: reading.Dataset | None, progress: Any
) -> core.Choice:
    wanted, most = job.integer("CLUSTERS"), job.integer("MAX_CLUSTERS")
    if wanted:  # further partitions would only be for the table and the curves
        most = max(wanted, most) if job.given("VALIDITY") or job.given("REPORT") else wanted
    path = core.optimal_partitions(
        data.points,
        most,
        weights=data.weights,
        distance=DISTANCES[job.choice("DISTANCE")],
        placement=PLACEMENTS[job.choice("PLACEMENT")],
        refine=job.boolean("REFINE"),
        stop_ratio=0 if wanted else job.number("STOP_RATIO"),
        start_centers=data.points_at(starts.located) if starts else None,
        ellipsoid=data.ellipsoid,
        seed=job.integer("SEED"),
        progress=part(progress, 0, 0.7),
    )
    k = min(wanted, path.validity[-1].k) or None
    choice = path.choose(INDEXES[job.choice("INDEX")], k=k, progress=part(progress, 0.7, 1))
    results.warn_if_fewer(job, choice.partition, wanted)
    if not wanted:
        job.info(_verdict(choice))
        if choice.partition.n_clusters == most > 2:
            results.warn_of_largest(job, most)
    return choice


def _validity(choice: core.Choice) -> writing.Columns:
    rows, ranks = choice.validity, {k: rank for rank, k in enumerate(choice.ranking, 1)}
    return {
        "K": [row.k for row in rows],
        "OBJECTIVE": [row.objective for row in rows],
        **{
            field: [getattr(row, index) for row in rows]
            for field, index in zip(INDEX_FIELDS, INDEXES[1:])
        },
        "SCORE": list(choice.scores),
        "RANK": [ranks.get(row.k) for row in rows],
        "CHOSEN": [row.k == choice.partition.n_clusters for row in rows],
    }


def _verdict(choice: core.Choice) -> str:
    best, *others = choice.ranking or [choice.partition.n_clusters]
    return tr(
        "The best score is at k = {best}. Runners-up: {others}.",
        best=best,
        others=", ".join(map(str, others[:4])) or "–",
    )


def _explain(job: Job, page: report.Report, title: str, choice: core.Choice) -> None:
    table = _validity(choice)
    titles = [tr("Objective"), *_index_names(), tr("Score")]
    series = dict(zip(titles, (table[field] for field in ("OBJECTIVE", *INDEX_FIELDS, "SCORE"))))
    page.heading(title)
    page.text(_verdict(choice))
    page.text(
        tr(
            "The red line marks the partition on the map. Davies-Bouldin is best when low, and the "
            "other indexes when high; all use squared distances. The score scales the chosen "
            "indexes from 0 (worst) to 1 (best) and averages them."
        )
    )
    page.chart("", report.curves("k", table["K"], series, choice.partition.n_clusters))


def _index_names() -> list[str]:
    return ["Davies-Bouldin", tr("Silhouette"), tr("Simplified silhouette"), "Calinski-Harabasz"]
