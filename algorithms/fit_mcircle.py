"""`fitmcircle`: the best M-circle through given points."""

from __future__ import annotations

from typing import Any

from .. import core
from . import reading, results, writing
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.numbers import length, number
from .framework.text import tr


class FitMCircle(Algorithm):
    ID = "fitmcircle"
    GROUP = "analysis"
    PAGE = "optimal-partition"
    TAGS = "circle,ellipse,mahalanobis,fit"
    REFERENCES = (references.SCITOVSKI,)

    def displayName(self) -> str:
        return tr("Fit an M-circle")

    def summary(self) -> list[str]:
        return [
            tr(
                "Fits the Mahalanobis circle that passes closest to some points, such as "
                "selected centers."
            ),
            tr(
                "It minimizes the sum of the absolute residuals, at the global optimum. Its radius "
                "RHO and the residuals are squared distances."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.source(
                "COVARIANCE_LAYER",
                tr("Layer that gives the shape"),
                tr(
                    "The M-circle has the covariance of this layer, such as the whole catalog. "
                    "Without it, it is round."
                ),
            ),
            p.field(
                "COVARIANCE_WEIGHT_FIELD",
                tr("Weight field of that layer"),
                tr("The weights for the covariance, such as magnitudes."),
                "COVARIANCE_LAYER",
            ),
            *p.advanced(p.space(), *p.table_options()),
            p.sink(
                "OUTPUT",
                tr("M-circle"),
                tr("The fitted curve as a polygon, with its center, radius and axes."),
                p.POLYGONS,
            ),
            p.sink(
                "RESIDUALS",
                tr("Residuals"),
                tr(
                    "The input features with their residual, which is negative inside the M-circle."
                ),
                p.ANY_GEOMETRY,
                by_default=False,
            ),
            p.result("CENTER_X", tr("X of the center")),
            p.result("CENTER_Y", tr("Y of the center")),
            p.result("RHO", tr("Squared radius")),
            p.result("OBJECTIVE", tr("Objective")),
        ]

    def execute(self, job: Job) -> None:
        data = reading.read_input(job)
        shape = reading.read_positions(
            job, "COVARIANCE_LAYER", data, weight="COVARIANCE_WEIGHT_FIELD"
        )

        space, origin = data.space, data.middle()
        offsets = space.surface.offsets(origin, data.located)
        circle = core.fit_mcircle(offsets, covariance=shape.covariance(origin) if shape else None)
        residuals = circle.residuals(offsets)
        results.warn_of_short_arc(job, offsets, circle)

        x, y = space.coordinates(space.surface.displace(origin, circle.center))[0].tolist()
        figures = {
            "CENTER_X": x,
            "CENTER_Y": y,
            "RHO": circle.rho,
            "OBJECTIVE": float(abs(residuals).sum()),
        }
        columns = {name: [value] for name, value in figures.items()} | results.mcircle_columns(
            [circle]
        )
        columns |= {"N_POINTS": [len(data)], "MAX_RESID": [abs(residuals).max()]}
        outline = writing.ring_geometry(space, origin, circle.outline(360))
        style = writing.plain("#d23b41", opacity=0.05)
        writing.write_layer(
            job, "OUTPUT", columns, space, writing.TYPES.MultiPolygon, [outline], style
        )
        writing.write_input(job, "RESIDUALS", data, {"RESIDUAL": residuals}, style)
        job.results.update(figures)
        major, minor = (length(axis, space.unit) for axis in circle.semi_axes)
        job.conclude(
            tr(
                "The M-circle through the {count} features of {layer} has semi-axes of {major} "
                "and {minor}.",
                count=number(len(data)),
                layer=data.source.name,
                major=major,
                minor=minor,
            )
        )
