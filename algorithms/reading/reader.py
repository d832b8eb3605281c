"""The one reader. It applies the rules for input, so that every algorithm has the same."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.base.arrays import as_weights
from ...core.errors import InputError
from ...core.tables.columns import find_column
from ...core.tables.titles import stated_length
from ..framework.job import Job
from ..framework.text import tr
from .coordinates import AXES, coordinate_columns, in_degrees, table_crs
from .dataset import Dataset, column_key
from .measures import depth_column, read_depths, read_weights
from .scan import Scan
from .shapes import warn_of_long_lines
from .sources import Source, open_source
from .space import Space
from .strays import name_rows, warn_of_strays

READING = 0.15  # of the progress bar


def open_input(job: Job) -> Source:
    named = {job.text(axis).strip() for axis in AXES} - {""}
    vertices = job.has("USE_VERTICES") and job.boolean("USE_VERTICES")
    return open_source(job, "INPUT", named, vertices=vertices)


def read_input(
    job: Job,
    source: Source | None = None,
    *,
    also: Sequence[str] = (),
    lenient: bool = False,
    amounts: Sequence[str] = (),
    keys: Sequence[str] = (),
    extras: Sequence[str] = (),
    z: bool = False,
    drop_zeros: bool = False,
) -> Dataset:
    """Read INPUT with whichever of the shared parameters the algorithm has.

    The arguments name more field parameters. A feature is left out unless its `amounts` are
    numbers ≥ 0 and its `keys` are not NULL; `extras` may be anything.

    also: names of fields whose values are kept by `column_key`. z: seek a depth if no field is set.
    drop_zeros: leave out strays at (0, 0). lenient: keep features without a position or a depth.
    """
    source = source or open_input(job)
    amount_fields = _fields(job, source, "WEIGHT_FIELD", *amounts)
    key_fields = _fields(job, source, "GROUP_FIELD", *keys)
    depth_field = depth_column(job, source, seek=z)
    extra_fields = _fields(job, source, *extras)
    extra_fields |= {column_key(name): source.fields.names().index(name) for name in also}
    attributes = [
        find_column(source.fields.names(), name, source.name) for name in job.texts("FIELDS")
    ]
    optional = bool(attributes) and job.has("USE_POSITION")
    columns = coordinate_columns(job, source, named=True, required=not optional)
    crs = table_crs(job, source, columns) if columns else source.crs
    space = Space(job, crs, on_ground=not job.has("SPACE") or job.choice("SPACE") == 0)
    job.wording.unit = space.unit
    if columns and not crs.isValid():
        space.per_meter /= stated_length(source.fields[columns.indices[0]].name()) or 1.0
    fields = [*(amount_fields | key_fields | extra_fields).values(), *attributes, *depth_field]
    scan = Scan(
        job,
        source,
        space,
        fields=fields,
        columns=columns,
        table_crs=crs,
        progress=job.stage(0, READING),
    )

    use_position = lenient or _uses_position(job, scan, optional=optional)
    if use_position:
        scan.check_zeros(leave_out=drop_zeros)
    scan.check_latitudes(lenient=lenient)
    weights, numbers = None, {}
    for name, index in amount_fields.items():
        if name == "WEIGHT_FIELD":
            weights, numbers[name] = read_weights(job, scan, index)
        else:
            numbers[name] = scan.amounts(index)
    depth, unit = read_depths(job, scan, depth_field, from_z=z, lenient=lenient)
    data = scan.dataset(
        weights,
        use_position=use_position,
        numbers=numbers,
        depth=depth,
        depth_unit=unit,
        attributes={scan.names[index]: scan.numbers(index) for index in attributes},
        values={name: scan.keys(index) for name, index in key_fields.items()}
        | {name: scan.values(index) for name, index in extra_fields.items()},
    )

    job.data = data
    if not use_position:
        job.wording.unit = tr("standard deviations")
    as_weights(data.weights, len(data))  # refuses weights that are all 0
    _check_positions(data)
    if use_position:
        warn_of_strays(job, data, scan.zeros)
    if job.has("USE_VERTICES"):
        warn_of_long_lines(job, data)
    for name, measure in data.attributes.items():
        if measure.min() == measure.max():
            job.warn(tr("{field} has the same value everywhere, so it has no effect.", field=name))
    return data


def read_positions(
    job: Job,
    name: str,
    main: Dataset,
    *,
    weight: str = "",
    label: str = "",
    values: Sequence[str] = (),
) -> Dataset | None:
    """Read another layer into the space of the `main` one; None when the parameter is not set.

    `weight` names a field parameter for the weights. `label` names one for `values["label"]`, in
    place of a field called name or the first text field. `values` names more field parameters.
    """
    if not job.given(name):
        return None
    if main.positions is None:
        raise InputError("{name} needs an input layer with positions.", name=name)
    source = open_source(job, name)
    weight_field, others = _fields(job, source, weight), _fields(job, source, *values)
    if label and len(source.fields):
        merit = [(field.name().lower() != "name", field.isNumeric()) for field in source.fields]
        others["label"] = _fields(job, source, label).get(label, merit.index(min(merit)))
    columns = coordinate_columns(job, source, named=False, required=True)
    degrees = columns and in_degrees(source, columns)
    scan = Scan(
        job,
        source,
        main.space,
        fields=(weight_field | others).values(),
        columns=columns,
        table_crs=QgsCoordinateReferenceSystem("EPSG:4326") if degrees else main.space.crs,
        progress=job.stage(0, 0),
    )

    scan.need_positions()
    data = scan.dataset(
        scan.amounts(weight_field[weight]) if weight_field else None,
        values={key: scan.values(index) for key, index in others.items()},
    )
    main.space.surface.points(data.located)  # refuses latitudes beyond 90
    return data


def _fields(job: Job, source: Source, *parameters: str) -> dict[str, int]:
    """The index of the field that each of these parameters names, if it is set."""
    names = source.fields.names()
    return {
        one: find_column(names, job.text(one), source.name) for one in parameters if job.given(one)
    }


def _uses_position(job: Job, scan: Scan, *, optional: bool) -> bool:
    """Whether the position counts. Beside attributes it is `optional`, and may be missing."""
    if optional and scan.positions is not None and np.isnan(scan.positions).all():
        scan.positions = None
    used = scan.positions is not None and (not optional or job.boolean("USE_POSITION"))
    if used:
        scan.need_positions()
    return used


def _check_positions(data: Dataset) -> None:
    if data.positions is None or not data.space.ellipsoid:
        return
    if len(rows := np.flatnonzero(np.abs(data.positions[:, 1]) > 90)):
        raise InputError(
            "{count} latitudes are beyond 90 degrees, such as {value:g}: {rows}. Check that "
            "longitude and latitude are not swapped, and that the CRS is the right one.",
            count=len(rows),
            value=float(data.positions[rows[0], 1]),
            rows=name_rows(data.source, data.feature_ids()[rows]),
        )
    positions = data.positions[~np.isnan(data.positions[:, 0])]
    beyond = positions[np.abs(positions[:, 0]) > 540, 0]
    if len(beyond):
        raise InputError(
            "{count} longitudes are far beyond 360 degrees, such as {value:g}. "
            "Check that the CRS is the right one.",
            count=len(beyond),
            value=float(beyond[0]),
        )
    if len(positions):
        data.space.follow_longitudes(positions)
