"""An output while it is written: its fields, the needs of its format, and its style."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.base.progress import Progress
from ...core.errors import InputError
from ...core.tables.columns import unique_name
from ..delivery.aside import make_durable
from ..delivery.destinations import failing_as
from ..delivery.files import FileStage
from ..delivery.providers import BATCH, Layout, check_count, fill, open_layer
from ..delivery.spreadsheets import warn_of_formulas
from ..framework.compat import new_field
from ..framework.glossary import Term, glossary
from ..framework.job import Job
from ..framework.text import tr
from ..reading.geopackage import Stored, stored_table
from ..reading.ground import known_crs
from ..reading.sources import Source
from .geopackage import can_copy, copy_rows, count_rows, create_index
from .magnitudes import keep_magnitudes
from .nested import needs_text, write_as_text
from .spatial_index import indexed_extent
from .tips import map_tip

# Field names and their values. NaN, None and masked entries are NULL.
Columns = dict[str, Any]
# Styles a layer, given the names that the new fields got in it.
Style = Callable[[Any, dict[str, str]], None]
TYPES = QgsWkbTypes.Type
NEED_GEOMETRY = (".fgb", ".dxf", ".dgn", ".gpx")  # formats that may drop a row without one
UNREADABLE = (".sql",)  # by GDAL itself, so that the rows cannot be counted
LARGE = 40_000
RENAMED = {"CLUSTER_ID": "FIELD_NAME", "CLUSTER_SIZE": "SIZE_FIELD_NAME"}  # by these parameters


class Output:
    """An output while it is written aside. `add` or `copy_from` fill it, and `finish` checks it.

    has_coordinates: its fields hold the coordinates. large: its index is built at the end.
    gaps: some rows may have no geometry. claim: the source's fields give way to the new names.
    """

    def __init__(
        self,
        job: Job,
        name: str,
        source: Source | None,
        columns: Columns,
        shape: tuple[Any, Any],
        *,
        has_coordinates: bool = False,
        large: bool = False,
        gaps: bool = False,
        claim: bool = False,
    ) -> None:
        self.job, self.titles = job, list(columns)
        self.stage, self.draft = job.delivery.begin(name)
        self.destination = self.draft.destination
        (self.kind, self.crs), suffix = shape, self.destination.suffix
        self.fields, self._as_text = QgsFields(), {}
        for index, field in enumerate(source.fields if source else []):
            if needs_text(field, self.destination):
                self._as_text[index] = field.name()
            self.fields.append(new_field(field.name(), "text") if index in self._as_text else field)
        for index, old in enumerate(self.fields.names() if claim else []):
            if old.upper() in columns:
                self.fields.rename(index, unique_name(f"{old}_raw", self.fields.names()))
        self._chosen, self._renamed = set(), {}  # the titles that the user, or we, have changed
        for title, values in columns.items():
            wanted = job.text(RENAMED.get(title, "")).strip() or title
            unique = unique_name(wanted, self.fields.names(), 10 if suffix == ".shp" else None)
            self.fields.append(new_field(unique, _kind(values)))
            if wanted != title:
                self._chosen.add(title)
            if unique != wanted:
                self._renamed[title] = wanted
        self.draft.is_features = source is not None and source is job.data.source

        self._options = []
        spatial = self.kind != TYPES.NoGeometry
        # GDAL builds the index when the file is closed, and for a large one would ignore cancel.
        self._index_later = large and spatial and self._in_geopackage()
        if suffix == ".gpkg":
            self._options.append(f"GEOMETRY_NAME={unique_name('geom', self.fields.names())}")
            # A field named fid becomes the key, and rows whose value repeats would be lost.
            if not (source and source.has_key("fid", job.stage(0, 0))):
                self._options.append(f"FID={unique_name('fid', self.fields.names())}")
        elif suffix == ".csv" and spatial and not has_coordinates:
            self._options.append("GEOMETRY=AS_WKT")
        elif suffix == ".fgb" and gaps:  # its index has no room for them
            self._options.append("SPATIAL_INDEX=NO")
        self._without_geometry = 0

    def add(self, features: Iterator[QgsFeature], count: int, progress: Progress) -> None:
        """Write the features one by one."""
        self._write(
            self._batches(features, count, progress), ["SPATIAL_INDEX=NO"] * self._index_later
        )
        if self._index_later:
            with failing_as(self.destination):
                create_index(self.stage.staged, self.destination.table, self.job.poll)

    def copy_from(
        self, stored: Stored, rows: Iterator[tuple[Any, ...]], count: int, progress: Progress
    ) -> bool:
        """Fill a GeoPackage in SQL. Returns False, with nothing done, if that is not possible."""
        if not self._in_geopackage():
            return False
        extent = indexed_extent(stored, self.job.poll)
        if extent is None:
            return False
        self._write(iter([]), [])
        target = stored_table(self.draft.uri, is_draft=True)
        if target is None or not can_copy(stored, target, len(self.titles)):
            return False
        with failing_as(self.destination):
            copy_rows(stored, target, rows, count=count, extent=extent, progress=progress)
        return True

    def finish(self, count: int, style: Style | None) -> None:
        """See that all `count` rows have arrived, and draw up the style for them."""
        draft, layer = self.draft, self.draft.layer
        try:
            if self.kind == TYPES.NoGeometry and draft.path and self.destination.suffix == ".shp":
                # A shapefile without shapes is its table alone.
                draft.uri = str(draft.path.with_suffix(".dbf"))
                self.job.results[self.destination.name] = self.destination.file[:-3] + "dbf"
            if layer is None:
                layer = open_layer(draft.provider, draft.uri)
            self._check(layer, count)
            if layer.isValid() and not self.destination.appends:
                self._dress(layer, style)
        finally:
            del layer  # which closes the file, even while an exception is kept

    def _dress(self, layer: Any, style: Style | None) -> None:
        """Give the layer its aliases, style and map tip, and the draft a copy of them."""
        draft, words = self.draft, glossary(self.job)
        # The format may have shortened or changed the names.
        names = dict(zip(self.titles, layer.fields().names()[-len(self.titles) :]))
        terms = {title: term for title in names if (term := words.term(title))}
        for title in (one for one in terms if one not in self._chosen):
            name, alias = names[title], terms[title].alias
            draft.aliases[name] = f"{alias} ({name})" if title in self._renamed else alias
            layer.setFieldAlias(layer.fields().indexOf(name), draft.aliases[name])
        self._tell_of_names(names)
        draft.is_spatial = layer.isSpatial()
        if style and draft.is_spatial:
            style(layer, names)
            if magnitude := self._kept(layer, words.magnitude_field):
                keep_magnitudes(layer, magnitude)
            is_repeated = not terms.keys().isdisjoint(("MAGNITUDE", "EVENT_MAG"))
            rows = self._own_rows(layer, "" if is_repeated else magnitude)
            keys = [title for title in terms if terms[title].key] or list(terms)
            layer.setMapTipTemplate(map_tip(rows | {names[one]: terms[one] for one in keys}))
        draft.style = style_text(layer)

    def _own_rows(self, layer: Any, magnitude: str) -> dict[str, Term]:
        """The fields of the input with which a map tip begins."""
        load = self.job.text("CAPACITY_FIELD")
        kinds = (("name", "text"), (magnitude, "number"), (load, "number"))
        return {name: Term(name, kind) for one, kind in kinds if (name := self._kept(layer, one))}

    def _kept(self, layer: Any, field: str) -> str:
        """The name that a field of the input has in the layer; empty if it is not there."""
        names = layer.fields().names()[: -len(self.titles)] if self.draft.is_features else []
        wanted = field[: 10 if self.destination.suffix == ".shp" else None].lower()
        return next((name for name in names if name.lower() == wanted), "")

    def _tell_of_names(self, names: dict[str, str]) -> None:
        told = self.job.delivery.renamed
        new = {old: names[one] for one, old in self._renamed.items() if names.get(one, old) != old}
        if new := {old: name for old, name in new.items() if name not in told}:
            told.update(new.values())
            self.job.info(
                tr(
                    "These names of fields are taken: {taken}. The new results are in {fields}.",
                    taken=", ".join(new),
                    fields=", ".join(new.values()),
                )
            )

    def _write(self, batches: Iterator[list[QgsFeature]], options: list[str]) -> None:
        layout = Layout(self.fields, self.kind, self.crs, (*self._options, *options))
        with failing_as(self.destination):
            sinks = [self.stage.open(self.draft, layout)]
            try:
                fill(sinks, batches, self.destination)
            finally:
                sinks.clear()  # which closes it
            if self.draft.path:
                make_durable(self.draft.path.parent)

    def _batches(
        self, features: Iterator[QgsFeature], count: int, progress: Progress
    ) -> Iterator[list[QgsFeature]]:
        done, suffix = 0, self.destination.suffix
        while batch := list(islice(features, BATCH)):
            progress(done / count)
            for index, name in self._as_text.items():
                write_as_text(self.job, batch, index, name, suffix)
            if suffix == ".csv":
                cells = (cell for feature in batch for cell in feature.attributes())
                warn_of_formulas(self.job, chain(self.fields.names(), cells))
            elif suffix in NEED_GEOMETRY:
                self._without_geometry += sum(one.geometry().isEmpty() for one in batch)
            yield batch
            done += len(batch)

    def _check(self, layer: Any, count: int) -> None:
        destination = self.destination
        if destination.suffix in UNREADABLE and self.draft.layer is None:
            return
        with failing_as(destination):
            if self._in_geopackage():
                found = count_rows(self.stage.staged, destination.table)
            else:
                found = layer.featureCount()
        if found < 0 and layer.isValid():
            found = sum(1 for _ in layer.getFeatures())
        if self._without_geometry and found < count:
            raise InputError(
                "{path} would lose the {count} rows that have no geometry, which its format cannot "
                "hold. Choose another format, such as GeoPackage.",
                path=destination.uri,
                count=self._without_geometry,
            )
        check_count(destination, found, count)
        if layer.isSpatial() and not self.crs.isValid() and known_crs(layer.crs()).isGeographic():
            self.job.warn(
                tr(
                    "{path} will be read as degrees, because its format cannot say that there is "
                    "no CRS. A GeoPackage can.",
                    path=destination.uri,
                )
            )

    def _in_geopackage(self) -> bool:
        return self.destination.is_geopackage and isinstance(self.stage, FileStage)


def style_text(layer: Any) -> str:
    """A layer's style as QML."""
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return document.toString()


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
