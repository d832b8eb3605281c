"""`mixture`: Gaussian clusters of any shape over an even background."""

from __future__ import annotations

from functools import partial
from typing import Any

from .. import core
from ..core.base.progress import Progress
from . import reading, report, results, writing
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.numbers import number
from .framework.text import tr


class Mixture(Algorithm):
    ID = "mixture"
    GROUP = "clusters"
    PAGE = "mixture"
    TAGS = "gaussian mixture,gmm,em,bic,noise,background,ellipse,fault,probability"
    REFERENCES = (references.FRALEY,)

    def displayName(self) -> str:
        return tr("Gaussian mixture")

    def summary(self) -> list[str]:
        return [
            tr("Finds long or round clusters, which may cross, and sets even scatter aside."),
            tr(
                "Each feature gets its likeliest cluster and the probability of that. Features of "
                "the background get no cluster."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.weight_field(),
            p.integer(
                "CLUSTERS",
                tr("Number of clusters (0 = choose)"),
                tr("With 0, BIC chooses it."),
                0,
                0,
                200,
            ),
            p.integer(
                "MAX_CLUSTERS",
                tr("Largest number to try"),
                tr("The upper end of the range. It is never exceeded."),
                50,
                1,
                200,
            ),
            p.boolean(
                "BACKGROUND",
                tr("Allow for even scatter"),
                tr("Without it, every feature belongs to a cluster."),
                True,
            ),
            *p.advanced(p.weighting(), p.mcircle_share(), *p.depth(), *p.attributes(), *p.common()),
            *p.cluster_outputs(),
            p.mcircles(),
            p.sink(
                "VALIDITY",
                tr("Scores"),
                tr("A table with the score of each number of clusters tried; higher is better."),
                p.TABLE,
                by_default=False,
            ),
            p.report(),
            p.result("NUM_BACKGROUND", tr("Number of features in the background")),
        ]

    def draws_shapes(self, job: Job) -> bool:
        return job.given("MCIRCLES") or job.given("REPORT")

    def execute(self, job: Job) -> None:
        data = reading.read_input(job)
        if job.integer("CLUSTERS"):
            job.give_way("MAX_CLUSTERS", to="CLUSTERS")

        groups = results.run_groups(job, data, partial(_solve, job))
        clusters = results.combine(job, data, groups)
        job.results["NUM_BACKGROUND"] = scattered = int((clusters.labels < 0).sum())

        more = results.stack(groups, partial(results.component_columns, data))
        chances = {"PROBABILITY": results.gather(groups, lambda found: found.probabilities)}
        table = results.write_clusters(job, clusters, more, per_feature=chances)
        writing.write_layer(job, "VALIDITY", results.stack(groups, _scores))
        circles = results.cluster_mcircles(job, clusters) if self.draws_shapes(job) else []
        results.write_mcircles(job, clusters, circles, clusters.identity())
        job.conclude(results.tell_of_clusters(clusters), results.tell_of_fit(job, clusters))
        if scattered:
            job.conclude(
                tr("Features that are taken for even scatter: {count}.", count=number(scattered))
            )
        if job.given("REPORT"):
            lines = report.drawn_as(tr("M-circle"), results.outlines(clusters, circles))
            main = "MEAN_PROB SD_MAJOR SD_MINOR STRIKE DIP"
            page = report.cluster_report(job, clusters, table, main, lines=lines)
            chosen = [] if job.integer("CLUSTERS") else groups
            for title, found in report.titled_groups(page, chosen, tr("The number of clusters")):
                page.heading(title)
                page.text(_verdict(found))
                report.score_chart(page, "BIC", found.scores, _ranking(found)[0])
            page.write()


def _solve(job: Job, data: reading.Dataset, progress: Progress) -> core.Mixture:
    wanted, most = job.integer("CLUSTERS"), job.integer("MAX_CLUSTERS")
    found = core.gaussian_mixture(
        data.points,
        wanted or None,
        max_clusters=most,
        weights=data.weights,
        background=job.boolean("BACKGROUND"),
        ellipsoid=data.ellipsoid,
        seed=job.integer("SEED"),
        progress=progress,
        settings=job.settings,
    )
    if not wanted:
        job.info(_verdict(found))
        if _ranking(found)[0] == most > 1:
            results.warn_of_largest(job, most)
    if found.nested.any():
        job.warn(
            tr(
                "{count} clusters lie in the middle of wider ones. They may be dense cores, and no "
                "groups of their own.",
                count=int(found.nested.sum()),
            )
        )
    if not found.n_clusters:
        job.warn(tr("No cluster stands out from even scatter, so all features get NULL."))
    elif found.n_clusters < wanted:
        job.warn(
            tr(
                "{wanted} clusters were asked for, but only {found} are the likeliest for any "
                "feature.",
                wanted=wanted,
                found=found.n_clusters,
            )
        )
    return found


def _ranking(found: core.Mixture) -> list[int]:
    return sorted(found.scores, key=lambda k: -found.scores[k])


def _scores(found: core.Mixture) -> writing.Columns:
    return results.score_columns(found.scores, _ranking(found)[0])


def _verdict(found: core.Mixture) -> str:
    best, *others = _ranking(found)
    lead = found.scores[best] - found.scores[others[0]] if others else 0.0
    return results.score_verdict(best, next(iter(others), None), lead)
