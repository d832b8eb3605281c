"""The coordinates of a table without geometry: their columns, their CRS and their values."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.base.arrays import Floats
from ...core.errors import InputError
from ...core.tables.angles import backward_axes, find_companions, read_coordinates
from ...core.tables.columns import find_column
from ...core.tables.events import find_coordinates
from ...core.tables.numbers import has_degrees
from ...core.tables.pairs import holds_pairs, read_pairs
from ...core.tables.titles import is_longitude
from ..framework.job import Job
from ..framework.text import tr
from .sources import Source, plain

AXES = ("X_FIELD", "Y_FIELD")  # the parameters that name the columns of INPUT


@dataclass(frozen=True)
class CoordinateColumns:
    """The indices of X and Y, or of one column with both; none for a layer with geometry.

    first: "x" or "y" if the user has said which comes first in the one column.
    companions: for X and for Y, the indices of its minutes, seconds and hemisphere.
    """

    indices: tuple[int, ...] = ()
    first: str = ""
    companions: tuple[tuple[int, ...], ...] = ((), ())

    @property
    def needed(self) -> tuple[int, ...]:
        return self.indices + self.companions[0] + self.companions[1]

    def __bool__(self) -> bool:
        return bool(self.indices)


def coordinate_columns(
    job: Job, source: Source, *, named: bool, required: bool
) -> CoordinateColumns:
    """Those that X_FIELD and Y_FIELD name, if they count for this source, or else the usual."""
    if source.wkb_type != QgsWkbTypes.Type.NoGeometry:
        return CoordinateColumns()
    names = source.fields.names()
    chosen = {
        axis: find_column(names, job.text(parameter), source.name)
        for axis, parameter in zip("xy", AXES)
        if named and job.given(parameter)
    }
    indices = tuple(set(chosen.values()))
    if len(indices) == 1 and holds_pairs(source.sample[names[indices[0]]]):
        return CoordinateColumns(indices, "".join(chosen) if len(chosen) == 1 else "")
    usual = find_coordinates(source.sample)
    if chosen and usual[0] == usual[1]:  # pairs cannot be the other half of a named column
        usual = [], []
    xs, ys = ([names[chosen[axis]]] if axis in chosen else one for axis, one in zip("xy", usual))
    if not (xs and ys):
        if not (required or xs or ys):
            return CoordinateColumns()
        raise InputError(
            "{layer} has no geometry, and no columns named like longitude and latitude or X and Y. "
            "Name them in X_FIELD and Y_FIELD. Its columns are: {fields}.",
            layer=source.name,
            fields=", ".join(names[:40]),
        )
    if max(len(xs), len(ys)) > 1:
        raise InputError(
            "Several columns of {layer} could hold the coordinates: {fields}. "
            "Name the right ones in X_FIELD and Y_FIELD.",
            layer=source.name,
            fields=", ".join(dict.fromkeys(xs + ys)),
        )
    if xs == ys and not chosen:
        return CoordinateColumns((names.index(xs[0]),))
    more = tuple(tuple(map(names.index, one)) for one in find_companions(source.sample, *xs, *ys))
    return CoordinateColumns(tuple(map(names.index, xs + ys)), companions=more)


def table_crs(job: Job, source: Source, columns: CoordinateColumns) -> Any:
    x, y = (source.fields.names()[columns.indices[end]] for end in (0, -1))
    paired = len(columns.indices) == 1
    if not paired:
        x, y = (" + ".join(axis) for axis in _axis_names(source, columns))
    if job.given("TABLE_CRS"):
        crs = job.algorithm.parameterAsCrs(job.parameters, "TABLE_CRS", job.context)
        if not crs.isValid():
            raise InputError(
                "{name} cannot be opened: {value}", name="TABLE_CRS", value=job.value("TABLE_CRS")
            )
    elif in_degrees(source, columns):
        crs = QgsCoordinateReferenceSystem("EPSG:4326")
    else:
        job.warn(
            tr(
                "The column {field} is taken as planar coordinates without a CRS. "
                "Set TABLE_CRS if they have one, such as EPSG:4326 for degrees.",
                field=x,
            )
            if paired
            else tr(
                "The columns {x} and {y} are taken as planar coordinates without a CRS. "
                "Set TABLE_CRS if they have one, such as EPSG:4326 for degrees.",
                x=x,
                y=y,
            )
        )
        return QgsCoordinateReferenceSystem()
    job.info(
        tr("Coordinates come from the column {field}, in {crs}.", field=x, crs=crs.authid())
        if paired
        else tr(
            "Coordinates come from the columns {x} and {y}, in {crs}.", x=x, y=y, crs=crs.authid()
        )
    )
    return crs


def in_degrees(source: Source, columns: CoordinateColumns) -> bool:
    """Whether the title or the values of the X column say that it holds longitudes."""
    name = source.fields.names()[columns.indices[0]]
    if len(columns.indices) == 1:
        return read_pairs(source.sample[name], name).degrees
    return is_longitude(name) or has_degrees(source.sample[name])


def table_coordinates(
    job: Job, source: Source, values: dict[int, Any], columns: CoordinateColumns, crs: Any
) -> Floats | None:
    """X and Y of all features in `crs`, from the `values` by field index."""
    names, mark = source.fields.names(), source.decimal_mark
    if not columns:
        return None
    if len(columns.indices) == 2:
        x, y = _axis_names(source, columns)
        for name, backward in zip((x[0], y[0]), backward_axes(x[0], y[0], names)):
            if backward:
                job.info(tr("By its title, {field} counts toward the south or west.", field=name))
        cells = {names[index]: values[index] for index in columns.needed}
        return read_coordinates(cells, x, y, names, mark)
    (index,) = columns.indices
    pairs = read_pairs(
        [plain(value) for value in values[index]],
        names[index],
        first=columns.first,
        projected=crs.isValid() and not crs.isGeographic(),
        progress=job.stage(0, 0),
    )
    if pairs.guessed:
        job.warn(_guessed_order(pairs.first, names[index], source.name))
    return pairs.xy


def _axis_names(source: Source, columns: CoordinateColumns) -> list[list[str]]:
    names, axes = source.fields.names(), zip(columns.indices, columns.companions)
    return [[names[one] for one in (index, *more)] for index, more in axes]


def _guessed_order(first: str, field: str, layer: str) -> str:
    if first == "y":
        return tr(
            "{field} of {layer} is read as latitude, longitude. If the longitude comes first, name "
            "the column lon_lat or, in the input layer, choose it as X_FIELD alone.",
            field=field,
            layer=layer,
        )
    return tr(
        "{field} of {layer} is read as longitude, latitude. If the latitude comes first, name "
        "the column lat_lon or, in the input layer, choose it as Y_FIELD alone.",
        field=field,
        layer=layer,
    )
