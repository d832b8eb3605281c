"""The one writer: the input's features with new fields, and new layers from arrays."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import islice, repeat
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.progress import Progress
from ..compat import new_field, save_default_style
from ..destinations import place_of
from ..job import Job
from .columns import unique_name
from .dataset import Dataset
from .sources import Source
from .space import Space

# Field names and their values. NaN, None and masked entries are NULL.
Columns = dict[str, Any]
# Styles a layer, given the names that the new fields got in it.
Style = Callable[[Any, dict[str, str]], None]
TYPES = QgsWkbTypes.Type
BATCH = 2000
RENAMED = {"CLUSTER_ID": "FIELD_NAME", "CLUSTER_SIZE": "SIZE_FIELD_NAME"}  # by these parameters


def write_input(
    job: Job, name: str, data: Dataset, columns: Columns, style: Style, moved: Floats | None = None
) -> None:
    """Write every feature of the source with `columns`, which have a row for each usable one.

    `moved` replaces the geometries by points at these positions, with Z from a third column.
    """
    if not job.given(name):
        return
    source, count = data.source, len(data.ids)
    columns = {title: _spread(values, data.rows, count) for title, values in columns.items()}
    xy, kind = data.table_xy, source.wkb_type
    if moved is not None:
        xy = np.full((count, moved.shape[1]), np.nan)
        xy[data.rows] = np.column_stack([data.space.coordinates(moved[:, :2]), moved[:, 2:]])
    if xy is not None:
        kind = TYPES.PointZ if xy.shape[1] == 3 else TYPES.Point
    old = len(source.fields)

    def features() -> Iterator[QgsFeature]:
        rows = zip(
            data.ids.tolist(),
            _rows(columns, count),
            point_geometries(xy) if xy is not None else repeat(None),
        )
        passed: dict[int, Any] = {}  # a database may return its rows in another order this time
        for feature in source.features():
            identifier = feature.id()
            row = passed.pop(identifier, None)
            while row is None or row[0] != identifier:
                if row is not None:
                    passed[row[0]] = row
                row = next(rows, None)
                if row is None:
                    raise InputError(
                        "{layer} changed while the algorithm was running.", layer=source.name
                    )
            feature.resizeAttributes(old + len(columns))
            for index, value in enumerate(row[1], old):
                feature.setAttribute(index, value)
            if row[2] is not None:
                feature.setGeometry(row[2])
            yield feature

    output = _Output(
        job,
        name,
        source,
        columns,
        kind,
        data.space.crs,
        has_coordinates=moved is None and xy is not None,
    )
    output.add(features(), count, job.stage(0.75, 0.95))
    output.finish(style)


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
    count = len(next(iter(columns.values())))

    def features() -> Iterator[QgsFeature]:
        for values, geometry in zip(_rows(columns, count), geometries or repeat(QgsGeometry())):
            job.poll()
            feature = QgsFeature()
            feature.setAttributes(list(values))
            feature.setGeometry(geometry)
            yield feature

    output = _Output(
        job, name, None, columns, kind, space.crs if space else QgsCoordinateReferenceSystem()
    )
    output.add(features(), count, job.stage(0, 0))
    output.finish(style)


def point_geometries(coordinates: Floats) -> Iterator[QgsGeometry]:
    """Points from rows of x, y and perhaps z; null geometries where these are not finite."""
    for row, finite in zip(coordinates, np.isfinite(coordinates).all(axis=1)):
        yield QgsGeometry(QgsPoint(*row.tolist())) if finite else QgsGeometry()


class _Output:
    """An open sink."""

    def __init__(
        self,
        job: Job,
        name: str,
        source: Source | None,
        columns: Columns,
        kind: Any,
        crs: Any,
        has_coordinates: bool = False,
    ) -> None:
        self.job, self.titles = job, list(columns)
        suffix = _suffix(job, name)
        self.fields = QgsFields(source.fields) if source else QgsFields()
        for title, values in columns.items():
            wanted = job.text(RENAMED.get(title, "")).strip() or title
            unique = unique_name(wanted, self.fields.names(), 10 if suffix == ".shp" else None)
            self.fields.append(new_field(unique, _kind(values)))

        options = []
        if suffix == ".gpkg":
            options.append(f"GEOMETRY_NAME={unique_name('geom', self.fields.names())}")
            # A field named fid becomes the key, and rows whose value repeats would be lost.
            if not (source and source.has_key("fid", job.stage(0, 0))):
                options.append(f"FID={unique_name('fid', self.fields.names())}")
        elif suffix == ".csv" and kind != TYPES.NoGeometry and not has_coordinates:
            options.append("GEOMETRY=AS_WKT")
        self.sink, self.destination = job.algorithm.parameterAsSink(
            job.parameters,
            name,
            job.context,
            self.fields,
            kind,
            crs,
            QgsFeatureSink.SinkFlags(),
            {},
            [],
            options,
        )
        if self.sink is None:
            raise InputError("{name} cannot be opened: {value}", name=name, value=job.value(name))
        job.results[name] = self.destination
        if Path(self.destination).is_file():
            job.files.append(Path(self.destination))

    def add(self, features: Iterator[QgsFeature], count: int, progress: Progress) -> None:
        try:
            done = 0
            while batch := list(islice(features, BATCH)):
                progress(done / count)
                if not self.sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                    raise InputError(
                        "Writing to {path} failed: {error}",
                        path=self.destination,
                        error=self.sink.lastError(),
                    )
                done += len(batch)
            self.sink.flushBuffer()
        finally:
            del self.sink  # closes the file

    def finish(self, style: Style | None) -> None:
        """Style the layer where it lives, so that it looks right however it is opened."""
        if style is None:
            return
        context = self.job.context
        path = Path(self.destination.partition("|")[0])
        if path.is_file() and not context.willLoadLayerOnCompletion(self.destination):
            layer = QgsVectorLayer(self.destination, path.stem, "ogr")
        else:
            layer = QgsProcessingUtils.mapLayerFromString(self.destination, context)
        if layer is None or not layer.isSpatial():
            return
        # The format may have shortened or changed the names.
        style(layer, dict(zip(self.titles, layer.fields().names()[-len(self.titles) :])))
        if path.suffix.lower() == ".gpkg":
            save_default_style(layer)
        elif path.is_file():
            layer.saveNamedStyle(str(path.with_suffix(".qml")))


def _suffix(job: Job, name: str) -> str:
    """The extension of the file that an output goes to."""
    destination = str(job.value(name))
    if place := place_of(destination):
        return place[0].suffix.lower()
    if destination == "TEMPORARY_OUTPUT" or re.match(r"\w{2,}:", destination):
        return ""
    return "." + job.algorithm.parameterDefinition(name).defaultFileExtension()


def _kind(values: Any) -> str:
    array = np.ma.asarray(values)
    if array.dtype.kind == "O":
        present = [value for value in array.compressed() if value is not None]
        if not present or not all(isinstance(value, (int, float)) for value in present):
            return "text"
        array = np.ma.asarray(present)
    if array.dtype.kind in "iub":
        return "int" if np.abs(array.filled(0).astype(np.int64)).max(initial=0) < 2**31 else "long"
    return "real" if array.dtype.kind == "f" else "text"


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
