"""The one writer: the input's features with new fields, and new layers from arrays."""

from __future__ import annotations

from collections import deque
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from itertools import chain, repeat
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
)

from ...core.base.arrays import Floats
from ...core.errors import InputError
from ..delivery.providers import BATCH
from ..framework.job import Job
from ..reading.dataset import Dataset
from ..reading.sources import Source
from ..reading.space import Space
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
        with closing(_extended(data, columns, xy)) as batches:
            features = chain.from_iterable(batches)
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
    *,
    beside: tuple[Source, list[list[Any]]] | None = None,
) -> None:
    """Write a new layer or table, with a feature for each row of `columns`.

    `beside` is a source and its values for each row, which go before the new fields.
    """
    if not job.given(name):
        return
    source, kept = beside or (None, repeat([]))
    count, gaps = len(next(iter(columns.values()))), False
    if job.delivery.destinations[name].suffix == ".fgb":
        geometries = list(geometries or [])
        gaps = not geometries or any(one.isEmpty() for one in geometries)

    def features() -> Iterator[QgsFeature]:
        shapes = geometries or repeat(QgsGeometry())
        for values, geometry, own in zip(_rows(columns, count), shapes, kept):
            job.poll()
            feature = QgsFeature()
            feature.setAttributes([*own, *values])
            feature.setGeometry(geometry)
            yield feature

    crs = space.crs if space else QgsCoordinateReferenceSystem()
    output = Output(job, name, source, columns, (kind, crs), large=count > LARGE, gaps=gaps)
    output.add(features(), count, job.stage(0, 0))
    output.finish(count, style)


def point_geometries(coordinates: Floats) -> Iterator[QgsGeometry]:
    """Points from rows of x, y and perhaps z; null geometries where these are not finite."""
    for row, finite in zip(coordinates, np.isfinite(coordinates).all(axis=1)):
        yield QgsGeometry(QgsPoint(*row.tolist())) if finite else QgsGeometry()


def _extended(
    data: Dataset, columns: Columns, xy: Floats | None
) -> Generator[list[QgsFeature], None, None]:
    """The source's features with the values, and the point if any, of the row with their id."""
    arrays, kept = _plain(columns), len(data.source.fields)
    with closing(_with_rows(data)) as batches:
        for batch, rows in batches:
            _for_each(QgsFeature.resizeAttributes, batch, repeat(kept + len(arrays)))
            for index, array in enumerate(arrays, kept):
                _for_each(QgsFeature.setAttribute, batch, repeat(index), array[rows].tolist())
            if xy is not None:
                _for_each(QgsFeature.setGeometry, batch, point_geometries(xy[rows]))
            yield batch


def _with_rows(data: Dataset) -> Generator[tuple[list[QgsFeature], Any], None, None]:
    """The source's features in batches, and the rows that they had when they were read."""
    source, ids, done = data.source, data.ids, 0
    if source.repeats_order:
        for batch in source.all_features():
            yield batch, slice(done, done + len(batch))
            done += len(batch)
        return
    seen, order = np.zeros(len(ids), bool), np.argsort(ids, kind="stable")
    with closing(source.all_features()) as batches:
        for batch in batches:
            found = np.fromiter(map(QgsFeature.id, batch), np.int64, len(batch))
            rows, done = np.arange(done, done + len(batch)) % len(ids), done + len(batch)
            if (ids[rows] != found).any():  # a database may return another order this time
                rows = order[ids.searchsorted(found, sorter=order) % len(ids)]
            if (ids[rows] != found).any():
                break
            seen[rows] = True
            yield batch, rows
    if done != len(ids) or not seen.all():
        raise InputError("{layer} changed while the algorithm was running.", layer=source.name)


def _for_each(method: Callable[..., Any], *arguments: Iterable[Any]) -> None:
    """A loop that does not pass through the interpreter, and takes half the time."""
    deque(map(method, *arguments), maxlen=0)


def _spread(values: Any, rows: Any, count: int) -> Any:
    """Values of the usable rows as values of all rows."""
    result = np.ma.masked_all(count, np.ma.asarray(values).dtype)
    result[rows] = values
    return result


def _plain(columns: Columns) -> list[Any]:
    """Arrays whose `tolist` gives what a field takes."""
    arrays = [np.ma.asarray(values) for values in columns.values()]
    arrays = [np.ma.masked_invalid(array) if array.dtype.kind == "f" else array for array in arrays]
    arrays = [array.astype(np.int64) if array.dtype.kind == "b" else array for array in arrays]
    return [array if np.ma.is_masked(array) else array.data for array in arrays]


def _rows(columns: Columns, count: int) -> Iterator[tuple[Any, ...]]:
    """The rows as Python's own values, converted a batch at a time."""
    arrays = _plain(columns)
    for start in range(0, count, BATCH):
        yield from zip(*(array[start : start + BATCH].tolist() for array in arrays))
