"""The one reader. It applies the rules for input, so that every algorithm has the same."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes
from qgis.PyQt.QtCore import Qt

from ...core.base.arrays import Bools, Floats
from ...core.errors import InputError
from ...core.tables.columns import find_column, is_longitude
from ...core.tables.numbers import to_numbers
from ..framework.compat import is_null
from ..framework.job import Job
from ..framework.parameters import DEPTH_UNITS
from ..framework.text import tr
from .coordinates import coordinate_columns, table_coordinates, table_crs
from .dataset import Dataset
from .sources import Source, open_source
from .space import Space

READING = 0.15  # of the progress bar


def read_input(
    job: Job,
    *,
    amounts: Sequence[str] = (),
    keys: Sequence[str] = (),
    extras: Sequence[str] = (),
    z: bool = False,
) -> Dataset:
    """Read INPUT with whichever of the shared parameters the algorithm has.

    The arguments name more field parameters. A feature is left out unless its `amounts` are
    numbers ≥ 0 and its `keys` are not NULL; `extras` may be anything. With `z`, depth comes from
    the geometry if there is no depth field.
    """
    source = open_source(job, "INPUT")
    names = source.fields.names()
    amounts, keys, extras = (
        [name for name in group if job.given(name)]
        for group in (("WEIGHT_FIELD", *amounts), ("GROUP_FIELD", *keys), ("DEPTH_FIELD", *extras))
    )
    wanted = {
        name: find_column(names, job.text(name), source.name) for name in amounts + keys + extras
    }
    attributes = [find_column(names, name, source.name) for name in job.texts("FIELDS")]
    position_wanted = not attributes or job.boolean("USE_POSITION")

    columns = coordinate_columns(job, source, named=True, required=not attributes)
    on_ground = not job.has("SPACE") or job.choice("SPACE") == 0
    space = Space(job, table_crs(job, source, columns) if columns else source.crs, on_ground)
    spatial = source.wkb_type != QgsWkbTypes.Type.NoGeometry
    indices = sorted({*wanted.values(), *attributes, *columns})
    rows = source.read(indices, space if spatial else None, job.stage(0, READING))

    def numbers(index: int) -> Floats:
        job.poll()
        return to_numbers(rows.values[index], names[index], source.decimal_mark)

    table_xy = table_coordinates(source, rows.values, columns)
    positions = rows.positions if table_xy is None else space.positions(table_xy, space.crs)
    use_position = position_wanted and positions is not None
    faults: dict[str, Bools] = {}
    if positions is not None and (use_position or np.isnan(positions).all()):
        faults[_no_position(source, columns)] = np.isnan(positions).any(axis=1)
        if attributes and np.isnan(positions).all():
            positions, use_position, faults = None, False, {}
    amount_values = {name: numbers(wanted[name]) for name in amounts}
    for name, amount in amount_values.items():
        faults[_no_amount(names[wanted[name]])] = ~(amount >= 0)
    measures = {names[index]: numbers(index) for index in attributes}
    depth = None
    if "DEPTH_FIELD" in extras:
        depth = (
            numbers(wanted["DEPTH_FIELD"]) * DEPTH_UNITS[job.choice("DEPTH_UNIT")] * space.per_meter
        )
        faults[_no_number(names[wanted["DEPTH_FIELD"]])] = np.isnan(depth)
    elif z:
        if rows.z is None or not QgsWkbTypes.hasZ(source.wkb_type):
            raise InputError("{layer} has no Z values. Choose a depth field.", layer=source.name)
        depth = rows.z * DEPTH_UNITS[job.choice("Z_UNIT")] * space.per_meter
        faults[_no_number("Z")] = ~np.isfinite(depth)
    faults.update({_no_number(name): np.isnan(measure) for name, measure in measures.items()})
    values = {
        name: _plain(rows.values[wanted[name]]) for name in keys + extras if name != "DEPTH_FIELD"
    }
    for name in keys:
        faults[tr("{field} is missing", field=names[wanted[name]])] = np.array(
            [value is None for value in values[name]], bool
        )

    count = len(rows.ids)
    weights = amount_values.get("WEIGHT_FIELD", np.ones(count))
    data = Dataset(
        source,
        space,
        rows.ids,
        table_xy,
        np.arange(count),
        positions,
        weights,
        depth,
        measures,
        use_position,
        amount_values,
        values,
        positions,
    )
    data = data.subset(np.flatnonzero(_usable(job, source, count, faults)))
    if not data.weights.any():
        raise InputError(
            "All {count} {name} are 0. At least one must be positive.",
            name="weights",
            count=len(data),
        )
    _check_positions(data)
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
    source, space = open_source(job, name), main.space
    names = source.fields.names()
    wanted = {
        one: find_column(names, job.text(one), source.name)
        for one in (weight, label, *values)
        if job.given(one)
    }
    if label and names and label not in wanted:
        merit = [(field.name().lower() != "name", field.isNumeric()) for field in source.fields]
        wanted[label] = merit.index(min(merit))
    columns = coordinate_columns(job, source, named=False, required=True)
    rows = source.read(
        sorted({*wanted.values(), *columns}), None if columns else space, job.stage(0, 0)
    )
    table_xy = table_coordinates(source, rows.values, columns)
    positions: Any = rows.positions
    if table_xy is not None:
        degrees = is_longitude(names[columns[0]])
        positions = space.positions(
            table_xy, QgsCoordinateReferenceSystem("EPSG:4326") if degrees else space.crs
        )

    count = len(rows.ids)
    faults = {_no_position(source, columns): np.isnan(positions).any(axis=1)}
    weights = np.ones(count)
    if weight in wanted:
        weights = to_numbers(rows.values[wanted[weight]], job.text(weight), source.decimal_mark)
        faults[_no_amount(job.text(weight))] = ~(weights >= 0)
    others = {
        "label" if one == label else one: _plain(rows.values[index])
        for one, index in wanted.items()
        if one != weight
    }
    data = Dataset(
        source, space, rows.ids, table_xy, np.arange(count), positions, weights, values=others
    )
    data = data.subset(np.flatnonzero(_usable(job, source, count, faults)))
    space.surface.points(data.located)  # refuses latitudes beyond 90
    return data


def _no_position(source: Source, columns: list[int]) -> str:
    names = [source.fields[index].name() for index in columns]
    return _no_number(" / ".join(names)) if names else tr("no valid position")


def _no_amount(field: str) -> str:
    return tr("{field} is missing, negative or not a number", field=field)


def _no_number(field: str) -> str:
    return tr("{field} is missing or not a number", field=field)


def _usable(job: Job, source: Source, count: int, faults: dict[str, Bools]) -> Bools:
    """The features without a fault. One warning counts the others, each under its first fault."""
    usable, causes = np.ones(count, bool), []
    for cause, bad in faults.items():
        if (bad & usable).any():
            causes.append(f"{cause} ({np.count_nonzero(bad & usable)})")
        usable &= ~bad
    if not count:
        raise InputError(
            "{layer} has 0 features. Check its selection and its filter.", layer=source.name
        )
    if not usable.any():
        raise InputError(
            "None of the {count} features of {layer} can be used: {causes}. "
            "Check the layer and the chosen fields.",
            count=count,
            layer=source.name,
            causes="; ".join(causes),
        )
    if causes:
        job.warn(
            tr(
                "{left_out} of the {count} features of {layer} are left out: {causes}.",
                left_out=count - usable.sum(),
                count=count,
                layer=source.name,
                causes="; ".join(causes),
            )
        )
    return usable


def _check_positions(data: Dataset) -> None:
    if data.positions is None or not data.space.ellipsoid:
        return
    positions = data.positions[~np.isnan(data.positions[:, 0])]
    data.space.surface.points(positions[np.abs(positions[:, 1]) > 90])  # refuses these
    beyond = positions[np.abs(positions[:, 0]) > 540, 0]
    if len(beyond):
        raise InputError(
            "{count} longitudes are far beyond 360 degrees, such as {value:g}. "
            "Check that the CRS is the right one.",
            count=len(beyond),
            value=float(beyond[0]),
        )
    data.space.follow_longitudes(positions)


def _plain(values: list[Any]) -> Any:
    """An object array of Python's own values: None for NULL, and ISO text for dates."""

    def plain(value: Any) -> Any:
        if isinstance(value, (str, int, float)):
            return None if value == "" or value != value else value
        if is_null(value):
            return None
        return value.toString(Qt.DateFormat.ISODate) if hasattr(value, "toString") else str(value)

    return np.array([plain(value) for value in values], dtype=object)
