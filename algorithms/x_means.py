"""`xmeans`: k-means that finds the number of clusters by BIC or AIC."""

from __future__ import annotations

import math
from typing import Any

from .. import core
from ..core.base.progress import Progress
from . import reading, report, results, writing
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr

CRITERIA = ("bic", "aic")


class XMeans(Algorithm):
    ID = "xmeans"
    GROUP = "clusters"
    PAGE = "x-means"
    TAGS = "x-means,k-means,bic,aic,number of clusters,attributes"
    REFERENCES = (references.PELLEG, references.HENDRIKSON)

    def displayName(self) -> str:
        return tr("X-means")

    def summary(self) -> list[str]:
        return [
            tr(
                "Finds round clusters and their number, within a range, by an information "
                "criterion."
            ),
            tr(
                "It also works on attributes alone, in a table without geometry. Long clusters, "
                "such as faults, are cut into many pieces; use the optimal partition for those."
            ),
        ]

    def definitions(self) -> list[Any]:
        fields, use_position = p.attributes()
        return [
            p.input_layer(),
            p.integer(
                "MIN_CLUSTERS",
                tr("Smallest number of clusters"),
                tr("The lower end of the range."),
                1,
                1,
                1000,
            ),
            p.integer(
                "MAX_CLUSTERS",
                tr("Largest number to try"),
                tr("The upper end of the range. It is never exceeded."),
                50,
                1,
                1000,
            ),
            p.weight_field(),
            fields,
            use_position,
            *p.advanced(
                p.weighting(),
                p.choice(
                    "CRITERION",
                    tr("Criterion"),
                    tr("AIC charges less for a cluster than BIC, and so finds more."),
                    ["BIC", "AIC"],
                ),
                *p.depth(),
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.sink(
                "VALIDITY",
                tr("Scores"),
                tr("A table with the score of each number of clusters tried; higher is better."),
                p.TABLE,
                by_default=False,
            ),
            p.report(),
            p.result(
                "LOG10_BAYES_FACTOR", tr("Decimal logarithm of the Bayes factor over the runner-up")
            ),
            p.result("DISTORTION", tr("Distortion: the mean squared distance to the center")),
        ]

    def draws_shapes(self, job: Job) -> bool:
        return False

    def execute(self, job: Job) -> None:
        least, most = job.integer("MIN_CLUSTERS"), job.integer("MAX_CLUSTERS")
        data = reading.read_input(job)

        def solve(group: reading.Dataset, progress: Progress) -> core.ScoredPartition:
            found = core.xmeans(
                group.points,
                min_clusters=least,
                max_clusters=most,
                weights=group.weights,
                criterion=CRITERIA[job.choice("CRITERION")],
                rescale=not group.use_position,
                ellipsoid=group.ellipsoid,
                seed=job.integer("SEED"),
                progress=progress,
                settings=job.settings,
            )
            results.warn_if_fewer(job, found, least)
            job.info(_verdict(found))
            if found.n_clusters == most > least:
                results.warn_of_largest(job, most)
            return found

        groups = results.run_groups(job, data, solve)
        clusters = results.combine(job, data, groups)

        table = results.write_clusters(job, clusters)
        writing.write_layer(job, "VALIDITY", results.stack(groups, _scores))
        evidence = [
            group.result.log_bayes_factor / math.log(10)
            for group in groups
            if group.result.runner_up
        ]
        job.results["LOG10_BAYES_FACTOR"] = min(evidence, default=None)
        results.record_distortion(job, clusters)
        criterion = CRITERIA[job.choice("CRITERION")].upper()
        job.conclude(results.tell_of_clusters(clusters), results.tell_of_fit(job, clusters))
        job.conclude(tr("{criterion} chose their number.", criterion=criterion))
        if job.given("REPORT"):
            page = report.cluster_report(job, clusters, table)
            for title, found in report.titled_groups(page, groups, tr("The number of clusters")):
                page.heading(title)
                page.text(_verdict(found))
                report.score_chart(page, criterion, found.scores, found.n_clusters)
            page.write()


def _scores(found: core.ScoredPartition) -> writing.Columns:
    distortions = list(found.distortions.values())
    return results.score_columns(found.scores, found.n_clusters) | {"DISTORTION": distortions}


def _verdict(found: core.ScoredPartition) -> str:
    return results.score_verdict(found.n_clusters, found.runner_up, found.log_bayes_factor)
