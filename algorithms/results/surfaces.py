"""The layer of fault surfaces, and what the log says about their dips."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...core.faults.surfaces import dips
from ...core.faults.surfaces.solver import FaultSurface
from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..writing.colors import cluster_colors
from ..writing.geometries import triangles_geometry
from ..writing.labels import column
from ..writing.sinks import TYPES, Columns
from ..writing.styles import by_cluster
from ..writing.writer import write_layer
from .clusters import depths_as_given
from .faults import Traces, positions_of, shape_table
from .groups import Group, gather

FIELDS = {
    "STRIKE": "strike",
    "DIP": "dip",
    "DIP_DIR": "dip_direction",
    "AREA": "area",
    "WEIGHT": "weight",
    "THICKNESS": "thickness",
}
JUDGMENT = {
    "STRIKE_RHR": "right_hand_strike",
    "STRIKE_ERR": "strike_error",
    "DIP_ERR": "dip_error",
    "SCALE": "scale",
    "EVIDENCE": "evidence",
}


def write_surfaces(job: Job, data: Dataset, groups: list[Group[Traces]]) -> Columns:
    """Write SURFACES, and return its fields."""
    surfaces = [surface for group in groups for surface in group.result.surfaces]
    _tell_of_fixed_depths(job, data, groups)
    _tell_of_dips(job, surfaces)
    depths = [depths_as_given(data, surface.vertices[:, -1]) for surface in surfaces]
    judgment = shape_table(groups, "surfaces", JUDGMENT)
    columns = shape_table(groups, "surfaces", FIELDS) | {
        "MIN_DEPTH": np.array(list(map(min, depths))),
        "MAX_DEPTH": np.array(list(map(max, depths))),
        "DIP_OK": np.array([one.dip_ok for one in surfaces], int),
        "DIP_DOUBT": np.array([one.doubt or None for one in surfaces], object),
        **{name: judgment[name] for name in JUDGMENT},
    }
    style = by_cluster(
        "RIDGE_ID",
        surface_colors(surfaces),
        [_caption(index, one) for index, one in enumerate(surfaces)],
        label=_label,
        opacity=0.45,
        width=0.1,
        doubtful={index for index, one in enumerate(surfaces) if not one.dip_ok},
    )
    shapes = (
        triangles_geometry(data.space, positions_of(data, one.vertices)[one.triangles])
        for one in surfaces
    )
    write_layer(job, "SURFACES", columns, data.space, TYPES.MultiPolygonZ, shapes, style)
    return columns


def surface_colors(surfaces: list[FaultSurface]) -> list[str]:
    middles = np.array([one.vertices.mean(axis=0) for one in surfaces])
    return cluster_colors(middles) if surfaces else []


def doubts() -> dict[str, str]:
    """Why a dip is not settled, for people."""
    return {
        dips.LAYER: tr("flat, and may be just a band of depths"),
        dips.THICK: tr("nearly as thick as wide"),
        dips.DEPTH_ERRORS: tr("no deeper than the errors of depth"),
        dips.UNCERTAIN: tr("the error of the dip is over 15°"),
        dips.FAINT: tr("too faint to hold if a few events are left out"),
    }


def _caption(index: int, surface: FaultSurface) -> str:
    """The strike is by the right-hand rule, so that it also tells the side of the dip."""
    return tr(
        "{id} · strike {strike:.0f}°, dip {dip:.0f}°",
        id=index,
        strike=surface.right_hand_strike,
        dip=surface.dip,
    )


def _label(names: dict[str, str]) -> str:
    """Such as "2 · 135°/60°", with a question mark if the dip is not settled."""
    index, strike, dip, is_settled = (
        column(names[one]) for one in ("RIDGE_ID", "STRIKE_RHR", "DIP", "DIP_OK")
    )
    angles = f"round({strike}) || '°/' || round({dip}) || '°'"
    return f"{index} || ' · ' || {angles} || if({is_settled} = 1, '', '?')"


def _tell_of_dips(job: Job, surfaces: list[FaultSurface]) -> None:
    reasons = Counter(one.doubt for one in surfaces if one.doubt)
    job.results.update(NUM_SURFACES=len(surfaces), NUM_UNSETTLED=sum(reasons.values()))
    if not surfaces:
        job.warn(
            tr(
                "No surface was found that swarms or even scatter would not explain. A lower "
                "significance shows fainter ones."
            )
        )
    elif reasons:
        job.warn(
            tr(
                "The data do not settle the dip of {count} of the {total} surfaces, which have "
                "DIP_OK = 0 and are hatched: {reasons}.",
                count=sum(reasons.values()),
                total=len(surfaces),
                reasons="; ".join(f"{doubts()[one]} ({n})" for one, n in reasons.most_common()),
            )
        )
    else:
        job.info(tr("The data settle the dip of all {total} surfaces.", total=len(surfaces)))


def _tell_of_fixed_depths(job: Job, data: Dataset, groups: list[Group[Traces]]) -> None:
    fixed = gather(groups, lambda traces: traces.sheets.fixed)
    job.results["NUM_FIXED_DEPTHS"] = int(fixed.sum())
    if fixed.any():
        common = Counter(depths_as_given(data, data.points[fixed, -1]).tolist()).most_common(5)
        job.warn(
            tr(
                "{count} features have fixed depths, and have no say in the surfaces: {depths}.",
                count=int(fixed.sum()),
                depths=", ".join(f"{depth:g} ({count})" for depth, count in common),
            )
        )
