"""Weights and depths, whose meaning depends on what their field is."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats
from ...core.tables.columns import find_column
from ...core.tables.depths import KILOMETERS, METERS, height_unit, title_unit, to_depths
from ...core.tables.events import LEAST_WEIGHT, find_depth, magnitude_weights, read_magnitudes
from ...core.tables.titles import is_comcat, is_magnitude, titled
from ..framework.job import Job
from ..framework.parameters import DEPTH_UNITS
from ..framework.text import tr
from .scan import Scan
from .sources import Source

MAGNITUDES, MOMENTS = 1, 2  # options of WEIGHTING
EARTH_RADIUS = 6_371_000


def read_weights(job: Job, scan: Scan, field: int) -> tuple[Floats, Floats]:
    """The weights, and the values that they come from. A magnitude keeps its event at any sign."""
    name, values = scan.names[field], scan.parsed(field)
    kind = job.choice("WEIGHTING") if job.has("WEIGHTING") else 0
    magnitudes = read_magnitudes(values, name, "")
    fitting = 2 * np.isfinite(magnitudes).sum() > np.isfinite(values).sum()
    if not (kind or (is_magnitude(name) and fitting and (magnitudes < 0).any())):
        return scan.amounts(field), values
    scan.rule_out(field, np.isnan(magnitudes))
    if kind != MOMENTS and (magnitudes < 0).any():
        job.info(
            tr(
                "{count} magnitudes are not positive. Each of them has the weight {weight:g}.",
                count=int((magnitudes <= 0).sum()),
                weight=LEAST_WEIGHT,
            )
        )
    return magnitude_weights(magnitudes, moment=kind == MOMENTS), magnitudes


def depth_column(job: Job, source: Source, *, seek: bool) -> list[int]:
    """The index of DEPTH_FIELD; or, if it is to be sought, of a field that goes before Z."""
    names = source.fields.names()
    if job.given("DEPTH_FIELD"):
        return [find_column(names, job.text("DEPTH_FIELD"), source.name)]
    if not seek:
        return []
    name = find_depth(source.sample)
    if QgsWkbTypes.hasZ(source.wkb_type) and job.has("SURFACES"):
        # There Z is the documented source, but that of an imported catalog is 0 where unknown.
        name = "DEPTH_KM" if titled(names, ["magnitude"]) and "DEPTH_KM" in names else None
    if name:
        job.info(tr("Depths come from the column {field}.", field=name))
    return [names.index(name)] if name else []


def read_depths(
    job: Job, scan: Scan, field: list[int], *, from_z: bool, lenient: bool
) -> tuple[Floats | None, float]:
    """Depths in the lengths of the space, from a field or else perhaps from Z, and their unit.

    A unit parameter at its default gives way to what the data state, or show.
    """
    unit = DEPTH_UNITS[job.choice("DEPTH_UNIT")] if job.has("DEPTH_UNIT") else KILOMETERS
    ellipsoid = scan.space.ellipsoid
    on_earth = abs(ellipsoid.radius / EARTH_RADIUS - 1) < 0.01 if ellipsoid else lenient
    if field:
        name, chosen = scan.names[field[0]], unit != KILOMETERS
        depths, unit = to_depths(
            scan.rows.values[field[0]],
            name,
            unit if chosen else title_unit(name, scan.names) or unit,
            decimal_mark=scan.source.decimal_mark,
            guess=not chosen,
            warn=job.caution if on_earth else None,
        )
        if not lenient:
            scan.rule_out(field[0], np.isnan(depths))
        return depths * scan.space.per_meter, unit
    if not from_z or (lenient and not QgsWkbTypes.hasZ(scan.source.wkb_type)):
        return None, unit
    heights, z_unit = scan.heights(lenient=lenient), DEPTH_UNITS[job.choice("Z_UNIT")]
    if z_unit == -METERS and is_comcat(scan.names):
        z_unit = KILOMETERS
    elif z_unit == -METERS and ellipsoid and on_earth and scan.positions is not None:
        places = scan.positions[np.abs(scan.positions[:, 1]) <= 90]
        extent = np.ptp(ellipsoid.points(places), axis=0).max() if len(places) else 0.0
        z_unit = height_unit(heights, extent, job.caution)
    return heights * z_unit * scan.space.per_meter, unit
