"""`faultsurfaces`: principal surfaces, ridges in 3D, and depth slices."""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.base.progress import Progress, part
from . import reading, report, results
from .framework import density
from .framework import parameters as p
from .framework.base import Algorithm
from .framework.job import Job
from .framework.text import tr

SURFACES, CURVES = 0, 1  # options of MODE; the third is the slices


class FaultSurfaces(Algorithm):
    ID = "faultsurfaces"
    GROUP = "faults"
    TAGS = "fault,earthquake,hypocenter,3d,strike,dip,principal surface,slice"

    def displayName(self) -> str:
        return tr("Fault surfaces in 3D")

    def summary(self) -> list[str]:
        return [
            tr(
                "Fits surfaces with strike and dip to hypocenters, and traces them at a series "
                "of depths."
            ),
            tr(
                "In the results, Z is the height in meters, so negative below sea level, as the "
                "3D view expects."
            ),
        ]

    def definitions(self) -> list[Any]:
        modes = [tr("Principal surfaces"), tr("Ridges in 3D"), tr("The ridges of depth slices")]
        return [
            p.input_layer(),
            p.field(
                "DEPTH_FIELD",
                tr("Depth field"),
                tr("If not set, depth comes from the Z of the geometry."),
            ),
            p.depth_unit("DEPTH_UNIT", tr("Unit of depth"), 0),
            p.weight_field(),
            density.bandwidth(),
            p.choice(
                "MODE",
                tr("Move the points onto"),
                tr(
                    "With ridges in 3D, the lines are those ridges; otherwise they are the depth "
                    "slices."
                ),
                modes,
            ),
            *p.advanced(
                p.depth_unit("Z_UNIT", tr("Unit of Z in the input"), 4),
                p.integer(
                    "SLICES",
                    tr("Number of depth slices"),
                    tr("If not set, they are about a bandwidth apart, and at most 30."),
                    None,
                    1,
                    200,
                ),
                *density.bandwidth_options(depth=True),
                *density.ridge_options(),
                p.group_field(),
                p.space(),
                p.seed(),
                *p.table_options(),
            ),
            p.sink(
                "OUTPUT",
                tr("Points in 3D"),
                tr("The input features, moved, with their ridge, shift and status."),
                p.POINTS,
            ),
            p.sink(
                "LINES",
                tr("Lines in 3D"),
                tr("The ridges of each depth slice, or the ridges in 3D."),
                p.LINES,
            ),
            p.sink(
                "SURFACES",
                tr("Surfaces"),
                tr("Each nearly plane surface as triangles, with strike, dip and depth range."),
                p.POLYGONS,
            ),
            p.report(),
            p.result("NUM_SURFACES", tr("Number of surfaces")),
            p.result("NUM_LINES", tr("Number of lines")),
            density.bandwidth_result(),
        ]

    def execute(self, job: Job) -> None:
        data = reading.read_input(job, z=True)

        groups = results.run_groups(job, data, lambda group, progress: _solve(job, group, progress))
        width = results.record_bandwidth(job, groups)

        surfaces = results.write_surfaces(job, data, groups)
        lines = results.write_ridge_lines(job, data, groups)
        results.write_ridge_points(job, data, groups, on_surfaces=job.choice("MODE") == SURFACES)
        if job.given("REPORT"):
            page = report.Report(job, data, {tr("Bandwidth"): width})
            page.table(tr("Surfaces"), surfaces)
            report.ridge_sections(page, data, groups, lines)
            report.explain_bandwidth(job, page, groups)
            page.write()


def _solve(job: Job, data: reading.Dataset, progress: Progress) -> results.Traces:
    choice, widths = density.choose(job, data, part(progress, 0, 0.1))
    options: dict[str, Any] = density.ridge_arguments(job, data) | {"bandwidth": widths}
    mode, shortest = job.choice("MODE"), job.number("MIN_LENGTH")
    ridges = core.ridge_points(
        data.points, dimension=2, progress=part(progress, 0.1, 0.5), **options
    )
    surfaces = core.ridge_surfaces(ridges, progress=part(progress, 0.5, 0.6))
    if mode == CURVES:
        curves = core.ridge_points(data.points, progress=part(progress, 0.6, 0.9), **options)
        lines = core.ridge_lines(curves, min_length=shortest, progress=part(progress, 0.9, 1))
        return results.Traces(choice, curves, lines, surfaces)
    count = job.integer("SLICES") or None
    sliced = core.depth_slices(
        data.points, n_slices=count, min_length=shortest, progress=part(progress, 0.6, 1), **options
    )
    return results.Traces(choice, ridges if mode == SURFACES else sliced, sliced.lines, surfaces)
