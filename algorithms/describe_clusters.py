"""`describeclusters`: statistics, shapes and indexes of any clustering."""

from __future__ import annotations

import math
from typing import Any

from .. import core
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr


class DescribeClusters(Algorithm):
    ID = "describeclusters"
    GROUP = "analysis"
    PAGE = "describe-clusters"
    TAGS = "statistics,hull,silhouette,concentration,hhi,dbscan,time,b-value,gutenberg-richter"
    REFERENCES = (references.SCITOVSKI, references.HENDRIKSON, references.AKI)

    def displayName(self) -> str:
        return tr("Describe clusters")

    def summary(self) -> list[str]:
        return [
            tr(
                "Describes the clusters in any layer with a cluster field, such as the result of "
                "DBSCAN."
            ),
            tr(
                "It gives statistics, hulls, M-circles and validity indexes, the concentration "
                "of a value, the activity over time, and b-values."
            ),
            tr("It scores a plan of zones by their totals, pieces and compactness."),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.field(
                "CLUSTER_FIELD",
                tr("Cluster field"),
                tr("Features with the same value form a cluster; those with NULL are left out."),
                optional=False,
            ),
            p.field(
                "CAPACITY_FIELD",
                tr("Compare the sum of this field"),
                tr(
                    "Such as population or workload. Each cluster then gets its total, and its "
                    "deviation from the mean."
                ),
            ),
            p.weight_field(),
            p.field(
                "VALUE_FIELD",
                tr("Value field"),
                tr(
                    "An amount such as assets or sales, whose concentration (CR and HHI) is "
                    "measured."
                ),
            ),
            p.field(
                "TIME_FIELD",
                tr("Time field"),
                tr(
                    "Dates, or years. The report then shows each cluster's activity and the Burn "
                    "diagram."
                ),
            ),
            p.field(
                "MAGNITUDE_FIELD",
                tr("Magnitude field"),
                tr("Each cluster then gets its completeness, its b-value and its yearly rate."),
            ),
            *p.advanced(
                p.weighting(),
                p.integer(
                    "TOP",
                    tr("Number of largest values in CR"),
                    tr("CR is the share of this many largest values in the total."),
                    3,
                    1,
                ),
                p.string(
                    "NOISE_VALUE",
                    tr("Value that means no cluster"),
                    tr("Some programs mark noise with -1. Such features are left out."),
                    "-1",
                    optional=True,
                ),
                p.date_order(),
                p.number(
                    "COMPLETENESS",
                    tr("Magnitude of completeness"),
                    tr("If not set, each cluster's is the peak of its histogram plus 0.2."),
                    None,
                    -10,
                    10,
                ),
                p.integer(
                    "MIN_EVENTS",
                    tr("Fewest events for a b-value"),
                    tr("A cluster with fewer from its completeness up gets NULL."),
                    50,
                    2,
                ),
                p.mcircle_share(),
                *p.depth(),
                *p.attributes(),
                p.space(),
                *p.table_options(),
            ),
            p.sink(
                "OUTPUT",
                tr("Cluster statistics"),
                tr("A point for each cluster, with its statistics."),
                p.POINTS,
            ),
            p.mcircles(),
            p.sink("HULLS", tr("Hulls"), tr("The convex hull of each cluster."), p.POLYGONS),
            p.sink(
                "TERRITORIES",
                tr("Zones"),
                tr("The dissolved zones, with their load, area, number of parts and compactness."),
                p.POLYGONS,
                by_default=False,
            ),
            p.report(),
            *(p.result(name, label) for name, label in _figures().items()),
            p.balance_results()[0],
            p.result("CUT_EDGES", tr("Pairs of neighbors in different zones")),
        ]

    def execute(self, job: Job) -> None:
        whole = reading.read_events(
            job,
            seek=False,
            amounts=["CAPACITY_FIELD"],
            keys=["CLUSTER_FIELD"],
            extras=["VALUE_FIELD"],
        )
        clusters, names, kept = results.given_clusters(job, whole.data)
        data, events = clusters.data, whole.subset(kept)
        reading.warn_of_gaps(job, events, strict=True)

        indexes = core.validity_indexes(
            data.points, clusters.labels, weights=data.weights, progress=job.stage(0.2, 0.6)
        )
        figures = dict(
            zip(
                _figures(),
                (
                    len(clusters),
                    clusters.objective,
                    indexes.davies_bouldin,
                    indexes.silhouette,
                    indexes.simplified_silhouette,
                    indexes.calinski_harabasz,
                    math.nan,
                    math.nan,
                ),
            )
        )
        identity = clusters.identity() | {"CLUSTER_ID": names}
        circles = results.cluster_mcircles(job, clusters)
        table = clusters.table() | identity | results.mcircle_columns(circles)
        plan = results.score_plan(job, clusters)
        territories = plan.territories if plan else None
        table |= plan.columns if plan else {}
        if job.given("VALUE_FIELD"):
            values = reading.read_values(job, data)
            figures["CR"], figures["HHI"] = core.concentration(values, top=job.integer("TOP"))
            table |= results.value_columns(clusters, values, job.integer("TOP"))
        if job.given("TIME_FIELD"):
            table |= results.time_columns(clusters, events.seconds)
        if job.given("MAGNITUDE_FIELD"):
            laws = results.recurrence_laws(job, clusters, events, whole.years, names)
            table |= results.law_columns(clusters, events.magnitudes, laws)

        results.write_centers(job, "OUTPUT", clusters, table)
        results.write_mcircles(job, clusters, circles, identity)
        results.write_hulls(job, clusters, identity)
        if plan and territories:
            fields = clusters.table() | identity | plan.columns
            results.write_territories(job, territories, fields, bold=True, centers="OUTPUT")
        job.results.update(
            {name: value if math.isfinite(value) else None for name, value in figures.items()}
        )
        job.conclude(*plan.answer if plan else [results.tell_of_clusters(clusters)])
        if not plan or data.attributes:
            job.conclude(results.tell_of_fit(job, clusters))
        if job.given("MAGNITUDE_FIELD"):
            job.conclude(results.tell_of_laws(laws))
        if job.given("REPORT"):
            main = "MC B_VALUE B_ERR RATE MAX_MAG VALUE_SUM VALUE_PART HHI MEAN_DIST MAX_DIST"
            lines = report.drawn_as(tr("M-circle"), results.outlines(clusters, circles))
            if plan:
                main = f"DEVIATION COMPACTNESS PARTS {main}"
            if territories:
                table, lines = table | territories.columns, ()
            page = report.cluster_report(
                job, clusters, table, main, lines=lines, territories=territories
            )
            if job.given("MAGNITUDE_FIELD"):
                chart = report.frequencies(clusters, events.magnitudes, laws, names)
                page.chart(tr("Frequency and magnitude"), chart)
            if job.given("TIME_FIELD"):
                years = events.years
                page.chart(tr("Activity over time"), report.activity(years, clusters, names))
                if job.given("MAGNITUDE_FIELD") and not job.given("WEIGHT_FIELD"):
                    title, radii = tr("Burn diagram: time of year and magnitude"), events.magnitudes
                else:
                    title, radii = tr("Burn diagram: time of year and weight"), data.weights
                page.chart(title, report.burn(years, clusters, radii))
            scores = list(_figures().items())[2:]
            page.facts(tr("Validity indexes"), {label: job.results[name] for name, label in scores})
            page.write()


def _figures() -> dict[str, str]:
    return {
        "NUM_CLUSTERS": tr("Number of clusters"),
        "OBJECTIVE": tr("Objective"),
        "DB": "Davies-Bouldin",
        "SILHOUETTE": tr("Silhouette"),
        "SIMPLE_SIL": tr("Simplified silhouette"),
        "CH": "Calinski-Harabasz",
        "CR": tr("Concentration ratio"),
        "HHI": tr("Herfindahl-Hirschman index"),
    }
