"""The one writer: the input's features with new fields, and new layers from arrays."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
)

from ...core.base.arrays import Floats
from ...core.errors import InputError
from ..framework.job import Job
from ..reading.dataset import Dataset
from ..reading.sources import Source
from ..reading.space import Space
from .providers import BATCH
from .sinks import LARGE, TYPES, Columns, Output, Style


def write_input(
    job: Job,
    name: str,
    data: Dataset,
    columns: Columns,
    style: Style,
    moved: Floats | None = None,
    *,
    claim: bool = False,
    only_usable: bool = False,
) -> None:
    """Write every feature of the source with `columns`, which have a row for each usable one.

    `moved` replaces the geometries by points at these positions, with Z from a third column.
    With `claim`, a field of the source that has the name of a new one is renamed instead of it.
    """
    if not job.given(name):
        return
    source, count = data.source, len(data.ids)
    columns = {title: _spread(values, data.rows, count) for title, values in columns.items()}
    xy, kind = data.table_xy, source.wkb_type
    if moved is not None:
        xy = np.full((count, moved.shape[1]), np.nan)
        if moved.shape[1] == 2 and data.all_positions is not None:  # those left out stay put
            xy = data.space.coordinates(data.all_positions).copy()
        xy[data.rows] = np.column_stack([data.space.coordinates(moved[:, :2]), moved[:, 2:]])
    if xy is not None:
        kind = TYPES.PointZ if xy.shape[1] == 3 else TYPES.Point
    progress = job.stage(0.75, 0.95)
    output = Output(
        job,
        name,
        source,
        columns,
        (kind, data.space.crs),
        has_coordinates=moved is None and xy is not None,
        large=count > LARGE,
        gaps=len(data) < count or not data.use_position or claim,
        claim=claim,
    )
    stored = source.stored if xy is None and not only_usable else None
    with_ids = _rows({"": data.ids} | columns, count)
    if not (stored and output.copy_from(stored, with_ids, count, progress)):
        geometries = repeat(None) if xy is None else point_geometries(xy)
        rows = zip(data.ids.tolist(), _rows(columns, count), geometries)
        with closing(_extended(source, rows)) as features:
            if only_usable:
                count, wanted = len(data), set(data.feature_ids().tolist())
                output.add((one for one in features if one.id() in wanted), count, progress)
            else:
                output.add(features, count, progress)
    output.finish(count, style)


def write_layer(
    job: Job,
    name: str,
    columns: Columns,
    space: Space | None = None,
    kind: Any = TYPES.NoGeometry,
    geometries: Iterable[QgsGeometry] | None = None,
    style: Style | None = None,
) -> None:
    """Write a new layer or table, with a feature for each row of `columns`."""
    if not job.given(name):
        return
    count, gaps = len(next(iter(columns.values()))), False
    if job.delivery.destinations[name].suffix == ".fgb":
        geometries = list(geometries or [])
        gaps = not geometries or any(one.isEmpty() for one in geometries)

    def features() -> Iterator[QgsFeature]:
        for values, geometry in zip(_rows(columns, count), geometries or repeat(QgsGeometry())):
            job.poll()
            feature = QgsFeature()
            feature.setAttributes(list(values))
            feature.setGeometry(geometry)
            yield feature

    crs = space.crs if space else QgsCoordinateReferenceSystem()
    output = Output(job, name, None, columns, (kind, crs), large=count > LARGE, gaps=gaps)
    output.add(features(), count, job.stage(0, 0))
    output.finish(count, style)


def point_geometries(coordinates: Floats) -> Iterator[QgsGeometry]:
    """Points from rows of x, y and perhaps z; null geometries where these are not finite."""
    for row, finite in zip(coordinates, np.isfinite(coordinates).all(axis=1)):
        yield QgsGeometry(QgsPoint(*row.tolist())) if finite else QgsGeometry()


def _extended(
    source: Source, rows: Iterator[tuple[int, tuple[Any, ...], Any]]
) -> Generator[QgsFeature, None, None]:
    """The source's features with the values, and the geometry if any, of the row with their id."""
    passed: dict[int, Any] = {}  # a database may return its rows in another order this time
    kept = len(source.fields)
    for feature in source.features():
        identifier = feature.id()
        row = passed.pop(identifier, None)
        while row is None or row[0] != identifier:
            if row is not None:
                passed[row[0]] = row
            if (row := next(rows, None)) is None:
                raise InputError(
                    "{layer} changed while the algorithm was running.", layer=source.name
                )
        feature.resizeAttributes(kept + len(row[1]))
        for index, value in enumerate(row[1], kept):
            feature.setAttribute(index, value)
        if row[2] is not None:
            feature.setGeometry(row[2])
        yield feature
    if passed or any(True for _ in rows):
        raise InputError("{layer} changed while the algorithm was running.", layer=source.name)


def _spread(values: Any, rows: Any, count: int) -> Any:
    """Values of the usable rows as values of all rows."""
    result = np.ma.masked_all(count, np.ma.asarray(values).dtype)
    result[rows] = values
    return result


def _rows(columns: Columns, count: int) -> Iterator[tuple[Any, ...]]:
    """The rows as Python's own values, converted a batch at a time."""
    arrays = [np.ma.asarray(values) for values in columns.values()]
    arrays = [np.ma.masked_invalid(array) if array.dtype.kind == "f" else array for array in arrays]
    arrays = [array.astype(np.int64) if array.dtype.kind == "b" else array for array in arrays]
    for start in range(0, count, BATCH):
        yield from zip(*(array[start : start + BATCH].tolist() for array in arrays))
