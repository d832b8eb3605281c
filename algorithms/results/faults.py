"""The layers of ridges: moved points and lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.density.bandwidth import BandwidthChoice
from ...core.density.lines import RidgeLine
from ...core.faults.lines.solver import FaultLines
from ...core.faults.placed import Placed
from ...core.faults.surfaces.solver import FaultSurface, FaultSurfaces
from ..delivery.arrival import draw_on_top
from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..writing.geometries import line_geometry
from ..writing.sinks import TYPES, Columns
from ..writing.styles import by_certainty, by_depth, by_presence
from ..writing.writer import write_input, write_layer
from .clusters import depths_as_given
from .groups import Group, gather, stack
from .times import line_times

STATUSES = np.array(
    ["not a ridge", "ridge", "isolated", "not converged", "fixed depth"]
)  # data, so never translated


@dataclass(frozen=True, eq=False)
class Traces:
    """What was found in one group. `ridges` are `RidgePoints`, `DepthSlices` or `Placed`."""

    choice: BandwidthChoice
    ridges: Any
    lines: Sequence[RidgeLine]
    sheets: FaultSurfaces | None = None

    @property
    def surfaces(self) -> Sequence[FaultSurface]:
        return self.sheets.surfaces if self.sheets else ()


def placed(job: Job, data: Dataset, found: Any, choice: BandwidthChoice) -> Placed:
    """The events on their lines or surfaces."""
    return Placed(
        found, data.points, data.weights, choice.bandwidth, data.ellipsoid, job.stage(0, 0)
    )


def write_ridge_points(
    job: Job, data: Dataset, groups: list[Group[Traces]], *, on_surfaces: bool = False
) -> None:
    """Write OUTPUT and EVENTS. RIDGE_ID is that of a line or, with `on_surfaces`, of a surface."""
    moves = [group.result.ridges for group in groups]
    restless = sum(int((~one.converged & ~one.on_ridge).sum()) for one in moves)
    if not all(one.converged for group in groups for one in group.result.surfaces):
        job.warn(tr("The search stopped at its limit of iterations, before it had converged."))
    if restless > 0.01 * len(data):
        job.warn(tr("{count} features did not come to rest, and make no lines.", count=restless))
    if not job.given("OUTPUT") and not job.given("EVENTS"):
        return
    ids, first = np.full(len(data), -1), 0
    for group in groups:
        shapes: Any = group.result.surfaces if on_surfaces else group.result.lines
        for number, shape in enumerate(shapes, first):
            ids[group.rows[shape.members]] = number
        first += len(shapes)

    def figures(traces: Traces, total: float) -> Columns:
        job.poll()
        ridges = traces.ridges
        strike, dip, direction = np.where(ridges.isolated, np.nan, ridges.orientations)
        status = np.select([ridges.isolated, ridges.on_ridge, ~ridges.converged], [2, 1, 3], 0)
        if traces.sheets and isinstance(ridges, Placed):
            status[traces.sheets.fixed] = 4
        columns = {
            "SHIFT": ridges.shifts,
            "DENSITY": ridges.density * total * density_unit(data),
            "STRIKE": strike,
        }
        if data.depth is not None:
            columns |= {"DIP": dip, "DIP_DIR": direction}
        return columns | {"CONVERGED": ridges.converged, "STATUS": STATUSES[status]}

    tables: list[Group[Any]] = [
        Group(group.name, group.rows, group.data, figures(group.result, group.data.weights.sum()))
        for group in groups
    ]
    columns = {"RIDGE_ID": np.ma.masked_less(ids, 0)}
    columns |= {name: gather(tables, itemgetter(name)) for name in tables[0].result}
    moved = positions_of(data, gather(groups, lambda traces: traces.ridges.points))
    legend = tr("On a ridge"), tr("On no ridge")
    write_input(job, "OUTPUT", data, columns, by_presence("RIDGE_ID", "#2b6fb3", *legend), moved)
    write_input(job, "EVENTS", data, columns, by_presence("RIDGE_ID", "#7db4e0", *legend))


def write_ridge_lines(job: Job, data: Dataset, groups: list[Group[Traces]]) -> Columns:
    """Write LINES, and return its fields."""
    lines = [line for group in groups for line in group.result.lines]
    job.results["NUM_LINES"] = len(lines)
    if not lines and not isinstance(groups[0].result.ridges, Placed):
        job.warn(
            tr(
                "No line was found at this bandwidth. Try half or twice of it, or a lower "
                "SIGNIFICANCE, such as 1.5. With the defaults, every scale is searched."
            )
        )
    names = {"LENGTH": "length", "STRIKE": "strike", "WEIGHT": "weight", "WIDTH": "width"}
    if data.depth is None:
        names |= {"SUPPORT": "support", "UNCERTAIN": "uncertainty"}
    columns = shape_table(groups, "lines", names | {"SCALE": "scale", "EVIDENCE": "evidence"})
    if job.given("TIME_FIELD"):
        columns |= line_times(groups)
    if data.depth is None:
        columns["CERTAIN"] = np.array([line.certain for line in lines], int)
        kind, style = TYPES.MultiLineString, by_certainty("CERTAIN", "#c8202a")
    else:
        columns["DEPTH"] = depths_as_given(data, [line.vertices[:, -1].mean() for line in lines])
        kind, style = TYPES.MultiLineStringZ, by_depth("DEPTH", columns["DEPTH"])
    shapes = (line_geometry(data.space, positions_of(data, line.vertices)) for line in lines)
    write_layer(job, "LINES", columns, data.space, kind, shapes, style)
    draw_on_top(job, "LINES")
    return columns


def log_grades(job: Job, groups: list[Group[Traces]]) -> None:
    """Count the lines of each grade, and pass on the doubts of the search of every scale."""
    grades = [line.certain for group in groups for line in group.result.lines]
    counts = {"certain": sum(grades), "probable": len(grades) - sum(grades)}
    job.info(tr("Lines: {certain} certain, and {probable} probable (dashed).", **counts))
    moves = [group.result.ridges for group in groups]
    found = [one.found for one in moves if isinstance(one, Placed)]
    if found and not grades:
        job.warn(
            tr(
                "No line was found that swarms or even scatter would not explain. Try more "
                "features, such as smaller magnitudes or a longer time, or a lower SIGNIFICANCE, "
                "such as 1.5. If the features form round clusters, try a clustering algorithm."
            )
        )
    if streaks := sum(len(one.streaks) for one in found if isinstance(one, FaultLines)):
        job.warn(
            tr(
                "{count} parallel lines thin out from their middles, as swarms do that are smeared "
                "one way. They may be errors of location, so they are not called certain.",
                count=streaks,
            )
        )


def positions_of(data: Dataset, points: Floats) -> Floats:
    """The positions of the core's points and, if they have a depth, their height."""
    positions = data.space.surface.positions(points)
    return positions if data.depth is None else np.column_stack([positions, -points[:, -1]])


def density_unit(data: Dataset) -> float:
    """On the ground, densities are per km² or km³."""
    return 1000.0 ** (2 + (data.depth is not None)) if data.space.ellipsoid else 1.0


def shape_table(groups: list[Group[Traces]], kind: str, names: dict[str, str]) -> Columns:
    """A row for each line or surface, with the attributes that `names` lists."""

    def rows(traces: Traces) -> Columns:
        shapes = getattr(traces, kind)
        figures = {
            field: np.array([getattr(shape, name) for shape in shapes], float)
            for field, name in names.items()
        }
        return {"EVENTS": np.array([len(shape.members) for shape in shapes], int)} | figures

    columns = stack(groups, rows)
    return {"RIDGE_ID": np.arange(len(columns["EVENTS"]))} | columns


def record_bandwidth(job: Job, groups: list[Group[Any]]) -> float:
    """Set the result from groups whose results have a `choice`."""
    job.results["BANDWIDTH_USED"] = sum(group.result.choice.bandwidth for group in groups) / len(
        groups
    )
    return job.results["BANDWIDTH_USED"]
