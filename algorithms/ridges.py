"""`ridges`: the ridges of a kernel density, as points and lines."""

from __future__ import annotations

from typing import Any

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


class Ridges(Algorithm):
    ID = "ridges"
    GROUP = "faults"
    PAGE = "ridges"
    TAGS = "fault,earthquake,ridge,principal curve,density,kde,gps,corridor,scms"
    REFERENCES = (references.GRILLENZONI,)

    def displayName(self) -> str:
        return tr("Density ridges (fault traces)")

    def summary(self) -> list[str]:
        return [
            tr(
                "Finds the lines along which features concentrate: faults in a catalog, or roads "
                "in GPS fixes."
            ),
            tr(
                "Without a bandwidth it searches every scale. Certain lines stand out all along. "
                "Probable ones, which are dashed, explain the features better than swarms and "
                "scatter do."
            ),
            tr(
                "A bandwidth changes the method to PCMS: each feature moves onto the nearest ridge "
                "of that one kernel density, and only the certain lines are kept."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.weight_field(),
            p.use_vertices(),
            density.bandwidth(tr("Bandwidth in meters (empty = search every scale)")),
            p.integer(
                "BOOTSTRAP",
                tr("Bootstrap resamples (0 = none)"),
                tr("About 30 give each line a support and an uncertainty."),
                0,
                0,
                1000,
            ),
            *p.advanced(
                p.weighting(),
                *density.bandwidth_options(depth=False),
                *density.time_options(),
                *density.ridge_options(),
                p.group_field(),
                p.space(),
                p.seed(),
                *p.table_options(),
            ),
            p.sink(
                "OUTPUT",
                tr("Points on the ridges"),
                tr("The input features, moved, with their ridge, shift and status."),
                p.POINTS,
                by_default=False,
            ),
            p.sink(
                "LINES",
                tr("Ridge lines"),
                tr("Smooth lines, with their grade, length, strike, width, scale and evidence."),
                p.LINES,
            ),
            density.events_output(),
            p.raster(
                "DENSITY",
                tr("Density"),
                tr("The kernel density, as weight per km², or per square layer unit."),
            ),
            p.report(),
            p.result("NUM_LINES", tr("Number of lines")),
            density.bandwidth_result(),
        ]

    def execute(self, job: Job) -> None:
        data = reading.read_in_time(job, drop_zeros=True)

        groups = results.run_groups(job, data, lambda group, progress: _solve(job, group, progress))
        width = results.record_bandwidth(job, groups)

        lines = results.write_ridge_lines(job, data, groups)
        results.log_grades(job, groups)
        results.write_ridge_points(job, data, groups)
        results.write_density(job, data, [group.result.ridges for group in groups])
        job.conclude(
            results.tell_of_lines(job, groups), tr("Method: {name}.", name=density.method_name(job))
        )
        if job.given("REPORT"):
            page = report.Report(job)
            report.line_map(page, data, groups)
            report.line_sections(page, data, groups, lines)
            report.explain_bandwidth(job, page, groups)
            label = (
                tr("Bandwidth of the density, not of the lines")
                if density.at_every_scale(job)
                else tr("Bandwidth")
            )
            page.facts(tr("Further figures"), {label: length(width, data.space.unit)})
            page.write()


def _solve(job: Job, data: reading.Dataset, progress: Progress) -> results.Traces:
    every_scale = density.at_every_scale(job)
    choice, widths = density.choose(job, data, part(progress, 0, 0.15), for_density=every_scale)
    options: dict[str, Any] = {
        "min_length": job.number("MIN_LENGTH"),
        "n_bootstraps": job.integer("BOOTSTRAP"),
        "seed": job.integer("SEED"),
    }
    if every_scale:
        options |= density.evidence_arguments(job, data, part(progress, 0.15, 1))
        if job.boolean("USE_VERTICES"):
            options["finest"] = core.track_scatter(data.points, data.feature_ids())
        found = core.fault_lines(data.points, settings=job.settings, **options)
        return results.Traces(choice, results.placed(job, data, found, choice), found.lines)
    moved = 0.15 + 0.6 / (1 + options["n_bootstraps"] / 5)
    ridges = core.ridge_points(
        data.points,
        progress=part(progress, 0.15, moved),
        **density.ridge_arguments(job, data, widths),
    )
    lines = core.ridge_lines(ridges, progress=part(progress, moved, 0.85), **options)
    judging = density.evidence_arguments(job, data, part(progress, 0.85, 1))
    lines = core.supported_lines(lines, data.points, **judging)
    if job.given("TIME_FIELD"):
        return results.Traces(choice, *results.projected(data, ridges, lines))
    return results.Traces(choice, ridges, lines)
