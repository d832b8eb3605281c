"""`faultsurfaces`: principal surfaces, ridges in 3D, and depth slices."""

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

SURFACES, CURVES = 0, 1  # options of MODE; the third is the slices
LAYER_METERS = 1500.0  # a flat sheet as thick as this may be just the brittle crust


class FaultSurfaces(Algorithm):
    ID = "faultsurfaces"
    GROUP = "faults"
    PAGE = "fault-surfaces"
    TAGS = "fault,earthquake,hypocenter,3d,strike,dip,principal surface,slice"
    REFERENCES = (references.GRILLENZONI,)

    def displayName(self) -> str:
        return tr("Fault surfaces in 3D")

    def summary(self) -> list[str]:
        return [
            tr(
                "Fits surfaces with strike and dip to hypocenters, and traces them at a series "
                "of depths."
            ),
            tr(
                "It searches every scale, and judges each dip: DIP_OK is 0 where the events may as "
                "well be a layer or a thick zone. Fixed depths are recognized, and have no say."
            ),
            tr(
                "In the results, Z is the height in meters, so negative below sea level, as the "
                "3D view expects."
            ),
        ]

    def definitions(self) -> list[Any]:
        modes = [tr("Principal surfaces"), tr("Ridges in 3D"), tr("The ridges of depth slices")]
        errors = tr(
            "One standard error of each event's place. Poorly located events count less, and the "
            "dip is corrected for errors that are longer in depth."
        )
        return [
            p.input_layer(),
            p.field(
                "DEPTH_FIELD",
                tr("Depth field"),
                tr("If not set, depth comes from the Z of the geometry, or is found by name."),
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
                p.weighting(),
                p.depth_unit("Z_UNIT", tr("Unit of Z in the input"), 4),
                p.field(p.ERROR_FIELDS[0], tr("Horizontal error field"), errors),
                p.field(p.ERROR_FIELDS[1], tr("Vertical error field"), errors),
                p.choice(
                    "ERROR_UNIT",
                    tr("Unit of the errors"),
                    tr("For both error fields."),
                    [tr("Kilometers"), tr("Meters"), tr("Feet")],
                ),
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
                by_default=False,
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
                tr("Each surface as triangles, with strike, dip, their errors and DIP_OK."),
                p.POLYGONS,
            ),
            density.events_output(),
            p.report(),
            p.result("NUM_SURFACES", tr("Number of surfaces")),
            p.result("NUM_UNSETTLED", tr("Number of surfaces whose dip is not settled")),
            p.result("NUM_FIXED_DEPTHS", tr("Number of features with a fixed depth")),
            p.result("NUM_LINES", tr("Number of lines")),
            density.bandwidth_result(),
        ]

    def execute(self, job: Job) -> None:
        data = reading.read_input(job, z=True, extras=p.ERROR_FIELDS, drop_zeros=True)

        groups = results.run_groups(job, data, lambda group, progress: _solve(job, group, progress))
        width = results.record_bandwidth(job, groups)

        surfaces = results.write_surfaces(job, data, groups)
        lines = results.write_ridge_lines(job, data, groups)
        results.write_ridge_points(job, data, groups, on_surfaces=job.choice("MODE") == SURFACES)
        job.conclude(*results.tell_of_surfaces(job, groups))
        if job.given("REPORT"):
            page = report.Report(job)
            report.line_map(page, data, groups)
            report.surface_sections(page, groups, surfaces)
            report.line_sections(page, data, groups, lines)
            report.explain_bandwidth(job, page, groups)
            page.facts(tr("Further figures"), {tr("Bandwidth"): length(width, data.space.unit)})
            page.write()


def _solve(job: Job, data: reading.Dataset, progress: Progress) -> results.Traces:
    mode, shortest = job.choice("MODE"), job.number("MIN_LENGTH")
    dimension = 2 if mode == SURFACES else 1
    choice, widths = density.choose(job, data, part(progress, 0, 0.1), dimension)
    alone = density.at_every_scale(job) and mode == SURFACES
    found = core.fault_surfaces(
        data.points,
        errors=reading.read_errors(job, data),
        finest=job.optional_number("BANDWIDTH") or 0.0,
        layer_thickness=LAYER_METERS * data.space.per_meter,
        seed=job.integer("SEED"),
        settings=job.settings,
        **density.evidence_arguments(job, data, part(progress, 0.1, 0.95 if alone else 0.4)),
    )
    slicing: dict[str, Any] = {"n_slices": job.integer("SLICES") or None, "min_length": shortest}
    if alone:
        lines = core.surface_traces(
            found,
            data.points,
            spacing=choice.bandwidth,
            weights=data.weights,
            ellipsoid=data.ellipsoid,
            progress=part(progress, 0.95, 1),
            **slicing,
        )
        return results.Traces(choice, results.placed(job, data, found, choice), lines, found)

    options = density.ridge_arguments(job, data, widths, dimension)
    moved: Any
    if mode == CURVES:
        moved = core.ridge_points(data.points, progress=part(progress, 0.4, 0.8), **options)
        lines = core.ridge_lines(moved, min_length=shortest, progress=part(progress, 0.8, 0.9))
    else:
        moved = core.depth_slices(
            data.points, progress=part(progress, 0.4, 0.6), **slicing, **options
        )
        lines = moved.lines
    if mode == SURFACES:
        moved = core.ridge_points(
            data.points, dimension=2, progress=part(progress, 0.6, 0.9), **options
        )
    judging = density.evidence_arguments(job, data, part(progress, 0.9, 1))
    lines = core.supported_lines(lines, data.points, sliced=mode != CURVES, **judging)
    return results.Traces(choice, moved, lines, found)
