"""`meanshift`: clusters around the peaks of a kernel density."""

from __future__ import annotations

from typing import Any, NamedTuple

from .. import core
from ..core.base.progress import Progress, part
from . import reading, report, results
from .common import density
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.numbers import length
from .framework.text import tr


class Modes(NamedTuple):
    choice: core.BandwidthChoice
    partition: core.Partition


class MeanShift(Algorithm):
    ID = "meanshift"
    GROUP = "clusters"
    PAGE = "mean-shift"
    TAGS = "mean shift,mode,hot spot,density,kde,swarm"
    REFERENCES = (references.GRILLENZONI,)

    def displayName(self) -> str:
        return tr("Mean shift")

    def summary(self) -> list[str]:
        return [
            tr("Groups the features that climb to the same peak of their kernel density."),
            tr(
                "The clusters may have any shape, and the bandwidth sets their number. The "
                "centers are the peaks."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.weight_field(),
            density.bandwidth(),
            p.integer(
                "MIN_SIZE",
                tr("Smallest cluster"),
                tr("The features of smaller clusters get NULL."),
                1,
                1,
            ),
            *p.advanced(
                p.weighting(),
                *density.bandwidth_options(depth=True),
                *density.time_options(),
                p.max_iterations(2000),
                *p.depth(),
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.report(),
            density.bandwidth_result(),
        ]

    def draws_shapes(self, job: Job) -> bool:
        return False

    def execute(self, job: Job) -> None:
        data = reading.read_in_time(job, drop_zeros=True)

        def solve(group: reading.Dataset, progress: Progress) -> Modes:
            choice, widths = density.choose(job, group, part(progress, 0, 0.3))
            partition = core.mean_shift(
                group.points,
                bandwidth=widths,
                weights=group.weights,
                min_size=job.integer("MIN_SIZE"),
                max_iterations=job.integer("MAX_ITERATIONS"),
                ellipsoid=group.ellipsoid,
                progress=part(progress, 0.3, 1),
            )
            return Modes(choice, partition)

        groups = results.run_groups(job, data, solve)
        clusters = results.combine(job, data, groups, [group.result.partition for group in groups])
        width = results.record_bandwidth(job, groups)
        if left_out := int((clusters.labels < 0).sum()):
            job.warn(
                tr(
                    "{count} features are in clusters below the smallest size, and get NULL.",
                    count=left_out,
                )
            )

        times = results.peak_times(groups) if job.given("TIME_FIELD") else {}
        table = results.write_clusters(job, clusters, times)
        job.conclude(results.tell_of_clusters(clusters), results.tell_of_fit(job, clusters))
        job.conclude(tr("The bandwidth is {width}.", width=length(width, data.space.unit)))
        if job.given("REPORT"):
            page = report.cluster_report(job, clusters, table, "PEAK_TIME MEAN_DIST MAX_DIST")
            report.explain_bandwidth(job, page, groups)
            page.write()
