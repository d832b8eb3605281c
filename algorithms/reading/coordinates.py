"""The coordinates of a table without geometry: their columns, their CRS and their values."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.base.arrays import Floats
from ...core.errors import InputError
from ...core.tables.columns import find_column
from ...core.tables.events import find_coordinates
from ...core.tables.numbers import has_degrees, to_coordinates
from ...core.tables.titles import is_longitude
from ..framework.job import Job
from ..framework.text import tr
from .sources import Source

AXES = ("X_FIELD", "Y_FIELD")  # the parameters that name the columns of INPUT


def coordinate_columns(job: Job, source: Source, *, named: bool, required: bool) -> list[int]:
    """The indices of a table's X and Y; none for a layer with geometry."""
    if source.wkb_type != QgsWkbTypes.Type.NoGeometry:
        return []
    names = source.fields.names()
    candidates = [
        [job.text(parameter)] if named and job.given(parameter) else found
        for parameter, found in zip(AXES, find_coordinates(source.sample))
    ]
    if not all(candidates):
        if not required and not any(candidates):
            return []
        raise InputError(
            "{layer} has no geometry, and no columns named like longitude and latitude or X and Y. "
            "Name them in X_FIELD and Y_FIELD. Its columns are: {fields}.",
            layer=source.name,
            fields=", ".join(names[:40]),
        )
    if max(map(len, candidates)) > 1:
        raise InputError(
            "Several columns of {layer} could hold the coordinates: {fields}. "
            "Name the right ones in X_FIELD and Y_FIELD.",
            layer=source.name,
            fields=", ".join(candidates[0] + candidates[1]),
        )
    return [find_column(names, found[0], source.name) for found in candidates]


def table_crs(job: Job, source: Source, columns: list[int]) -> Any:
    x, y = (source.fields.names()[index] for index in columns)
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
                "The columns {x} and {y} are taken as planar coordinates without a CRS. "
                "Set TABLE_CRS if they have one, such as EPSG:4326 for degrees.",
                x=x,
                y=y,
            )
        )
        return QgsCoordinateReferenceSystem()
    job.info(
        tr("Coordinates come from the columns {x} and {y}, in {crs}.", x=x, y=y, crs=crs.authid())
    )
    return crs


def in_degrees(source: Source, columns: list[int]) -> bool:
    """Whether the title or the values of the X column say that it holds longitudes."""
    name = source.fields.names()[columns[0]]
    return is_longitude(name) or has_degrees(source.sample[name])


def table_coordinates(source: Source, values: dict[int, Any], columns: list[int]) -> Floats | None:
    names = source.fields.names()
    axes = [to_coordinates(values[index], names[index], source.decimal_mark) for index in columns]
    return np.column_stack(axes) if axes else None
