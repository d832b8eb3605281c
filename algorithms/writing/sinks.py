"""An output while it is written: its fields, the needs of its format, and its style."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.base.progress import Progress
from ...core.errors import InputError
from ...core.tables.columns import unique_name
from ..framework.compat import new_field, save_default_style
from ..framework.job import Job
from ..reading.geopackage import Stored, stored_table
from ..reading.sources import Source
from .destinations import place_of
from .geopackage import can_copy, copy_rows, create_index

# Field names and their values. NaN, None and masked entries are NULL.
Columns = dict[str, Any]
# Styles a layer, given the names that the new fields got in it.
Style = Callable[[Any, dict[str, str]], None]
TYPES = QgsWkbTypes.Type
BATCH = 2000
LARGE = 40_000
RENAMED = {"CLUSTER_ID": "FIELD_NAME", "CLUSTER_SIZE": "SIZE_FIELD_NAME"}  # by these parameters


class Output:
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
        *,
        large: bool = False,
    ) -> None:
        self.job, self.titles = job, list(columns)
        suffix = suffix_of(job, name)
        self.fields = QgsFields(source.fields) if source else QgsFields()
        for title, values in columns.items():
            wanted = job.text(RENAMED.get(title, "")).strip() or title
            unique = unique_name(wanted, self.fields.names(), 10 if suffix == ".shp" else None)
            self.fields.append(new_field(unique, _kind(values)))

        options = []
        # GDAL builds the index when the file is closed, and for a large one would ignore cancel.
        self.index_later = large and suffix == ".gpkg" and kind != TYPES.NoGeometry
        if self.index_later:
            options.append("SPATIAL_INDEX=NO")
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
        if self.index_later:
            create_index(self.destination, self.job.poll)

    def copy_from(
        self, stored: Stored, rows: Iterator[tuple[Any, ...]], count: int, progress: Progress
    ) -> bool:
        """Close the sink, and fill it in SQL. Returns False if the tables do not match."""
        del self.sink
        target = stored_table(self.destination)
        if target is None or not can_copy(stored, target, len(self.titles)):
            return False
        copy_rows(stored, target, rows, count, progress)
        return True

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


def suffix_of(job: Job, name: str) -> str:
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
