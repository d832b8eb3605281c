"""Where features come from: a layer that QGIS reads, or a table file that we read ourselves."""

from __future__ import annotations

import gc
import math
import re
from array import array
from collections.abc import Collection, Generator, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, repeat
from pathlib import Path
from typing import Any, Callable, Union

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

from ...core.base.arrays import Floats, Ints
from ...core.base.progress import Progress
from ...core.errors import InputError
from ...core.tables.events import SAMPLED, Sample
from ...core.tables.table import Table, typed_column
from ..framework.compat import is_null, new_field
from ..framework.inputs import Origin, Snapshot
from ..framework.job import Job
from ..framework.text import tr
from .geopackage import read_points, stored_table
from .ground import known_crs
from .space import Space
from .tables import read_table
from .vertices import take_vertices

MAX_FEATURES = 20_000_000
BATCH, SHAPES = 2000, 50  # points, and lines or polygons, between two looks at cancel
MOST_KEPT = 10_000_000  # values, with ten for the rest of a feature
WKB_POINT = np.dtype([("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])


@dataclass(frozen=True, eq=False)
class Rows:
    """What one pass over a source gives: an entry for every feature."""

    ids: Ints
    values: dict[int, Any]  # by field index
    positions: Floats | None = None
    z: Floats | None = None


class LayerSource:
    """A layer with its selection, filter and unsaved edits."""

    decimal_mark = ""

    def __init__(self, snapshot: Snapshot, origin: Origin) -> None:
        self._snapshot, self._keys = snapshot, snapshot.keys
        provider, uri = origin
        self.stored = stored_table(uri) if snapshot.whole and provider == "ogr" else None
        self.name, self.fields = snapshot.name, snapshot.fields
        self.wkb_type, self.crs = snapshot.wkb_type, known_crs(snapshot.crs)
        self.count = max(snapshot.count, 1)
        self._kept: list[list[QgsFeature]] = []  # from reading, to spare the writer a second pass

    def features(
        self, indices: list[int] | None = None, *, geometry: bool = True
    ) -> Generator[QgsFeature, None, None]:
        with closing(self._snapshot.features(indices, geometry=geometry)) as features:
            yield from features  # an open cursor would lock the file for writing

    def batches(
        self, indices: list[int] | None = None, *, geometry: bool = True
    ) -> Generator[list[QgsFeature], None, None]:
        simple = not geometry or QgsWkbTypes.flatType(self.wkb_type) == QgsWkbTypes.Type.Point
        with closing(self._snapshot.features(indices, geometry=geometry)) as features:
            while batch := list(islice(features, BATCH if simple else SHAPES)):
                yield batch

    @cached_property
    def sample(self) -> Sample:
        """The first values of each field."""
        with closing(self.features(geometry=False)) as features:
            rows = [feature.attributes() for feature in islice(features, SAMPLED)]
        names = enumerate(self.fields.names())
        return {name: [plain(row[index]) for row in rows] for index, name in names}

    def has_key(self, name: str, progress: Progress) -> bool:
        """Whether there is a field of this name with a different whole number in every feature."""
        index = self.fields.lookupField(name)
        if index < 0:
            return False
        if self._keys == [index]:
            return self.fields[index].isNumeric()
        return _are_keys(self.read([index], None, progress).values[index])

    def read(self, indices: list[int], space: Space | None, progress: Progress) -> Rows:
        """The values of some fields and, given a `space`, the position and Z of each feature."""
        names = [self.fields[index].name() for index in indices]
        if (
            space
            and self.stored
            and (found := read_points(self.stored, names, self.count, progress))
        ):
            return Rows(found[0], dict(zip(indices, found[2])), space.positions(found[1], self.crs))
        single = QgsWkbTypes.flatType(self.wkb_type) == QgsWkbTypes.Type.Point
        keep = space is not None and single and self.count * (len(self.fields) + 10) <= MOST_KEPT
        centroid = space.centroids(self.crs) if space and not single else None
        ids, kept, blocks = array("q"), [], [np.zeros((0, 3))]
        values: dict[int, list[Any]] = {index: [] for index in indices}
        batches = self.batches(None if keep else indices, geometry=space is not None)
        with closing(batches), _collector_paused(keep):
            for batch in batches:
                progress(min(len(ids) / self.count, 1))
                ids.fromlist(list(map(QgsFeature.id, batch)))
                for index, column in values.items():
                    column += map(QgsFeature.attribute, batch, repeat(index))
                if space:
                    shapes = list(map(QgsFeature.geometry, batch))
                    blocks.append(_centroids(shapes, centroid) if centroid else _points(shapes))
                if keep:
                    kept.append(batch)
        self._kept = kept or self._kept
        if space is None:
            return Rows(np.array(ids), values)
        xyz = np.vstack(blocks)
        positions = space.positions(xyz[:, :2], self.crs) if single else xyz[:, :2]
        return Rows(np.array(ids), values, positions, xyz[:, 2])

    @property
    def repeats_order(self) -> bool:
        """Whether `all_features` is sure to give the features that were read, in their order."""
        return bool(self._kept)

    def all_features(self) -> Generator[list[QgsFeature], None, None]:
        """Whole features in batches, which the caller may change."""
        kept, self._kept = self._kept, []
        if not kept:
            yield from self.batches()
        kept.reverse()
        while kept:
            yield kept.pop()


class TableSource:
    """A table file. Columns that hold only numbers become numeric fields."""

    wkb_type = QgsWkbTypes.Type.NoGeometry
    stored = None
    repeats_order = True

    def __init__(self, job: Job, name: str, table: Table) -> None:
        self.name, self.decimal_mark = name, table.decimal_mark
        self.crs = QgsCoordinateReferenceSystem()
        self.fields = QgsFields()
        self.count = len(table.columns[0])
        self._columns = []
        for title, texts in zip(table.names, table.columns):
            job.poll()
            kind, values = typed_column(texts, title, table.decimal_mark)
            self.fields.append(new_field(title, kind))
            self._columns.append(values)
        step = 1 + self.count // SAMPLED
        self.sample = {name: values[::step] for name, values in zip(table.names, self._columns)}

    def features(self) -> Iterator[QgsFeature]:
        for row, values in enumerate(zip(*self._columns)):
            feature = QgsFeature(self.fields, row)
            feature.setAttributes(list(values))
            yield feature

    def all_features(self) -> Generator[list[QgsFeature], None, None]:
        features = self.features()
        while batch := list(islice(features, BATCH)):
            yield batch

    def has_key(self, name: str, progress: Progress) -> bool:
        index = self.fields.lookupField(name)
        return index >= 0 and _are_keys(self._columns[index])

    def read(self, indices: list[int], space: Space | None, progress: Progress) -> Rows:
        return Rows(np.arange(self.count), {index: self._columns[index] for index in indices})


Source = Union[LayerSource, TableSource]


def open_source(
    job: Job, name: str, named: Collection[str] = (), *, vertices: bool = False
) -> Source:
    """The features of a source parameter. `named` columns tell the header of a table.

    With `vertices`, each vertex of a layer is a feature.
    """
    given = job.inputs.given.get(name)
    uri = given.uri if given else ""
    if given and given.is_table:
        path = Path(uri.partition("|")[0])
        sheet = re.search(r"\|layername=([^|]+)", uri)
        return TableSource(job, path.stem, read_table(job, path, sheet[1] if sheet else "", named))
    if given is None or given.snapshot is None:
        raise InputError("{name} cannot be opened: {value}", name=name, value=uri)
    if given.siblings:
        raise InputError(
            "{layer} has 0 features, but these layers of its file have some: {layers}. Add one to "
            "the project and choose it, or give its path as {path}.",
            layer=given.snapshot.name,
            layers=", ".join(given.siblings),
            path=f"{uri.partition('|')[0]}|layername={given.siblings[-1]}",
        )
    if given.substitute:
        job.warn(
            tr(
                "The first layer of {file} is empty, so its layer {layer} is read.",
                file=Path(uri.partition("|")[0]).name,
                layer=given.substitute,
            )
        )
    snapshot = take_vertices(job, given.snapshot, MAX_FEATURES) if vertices else given.snapshot
    source = LayerSource(snapshot, given.origins[0])
    if source.count > MAX_FEATURES:
        raise InputError(
            "{layer} has {count} features, but the limit is {most}. Filter it, or work on parts.",
            layer=source.name,
            count=source.count,
            most=MAX_FEATURES,
        )
    return source


@contextmanager
def _collector_paused(wanted: bool) -> Iterator[None]:
    """Python would search the growing list of features for cycles again and again, in vain.

    That takes as long as fetching them. Of two runs at once, the one that paused it resumes it.
    """
    paused = wanted and gc.isenabled()
    if paused:
        gc.disable()
    try:
        yield
    finally:
        if paused:
            gc.enable()


def _are_keys(values: list[Any]) -> bool:
    return all(type(value) is int and value >= 0 for value in values) and len(set(values)) == len(
        values
    )


def _points(shapes: list[Any]) -> Floats:
    """Rows of x, y and z. Plain points are read in one piece, from a multipoint."""
    if not shapes[0].isNull():
        wkb = bytes(QgsGeometry.collectGeometry(shapes).asWkb())
        if len(wkb) == 9 + len(shapes) * WKB_POINT.itemsize:
            points = np.frombuffer(wkb, WKB_POINT, offset=9)
            if (points["type"] == 1).all():
                return np.column_stack([points["xy"], np.full(len(shapes), np.nan)])
    vertices = (shape.vertexAt(0) for shape in shapes)  # NaN where there is none
    return np.array([(point.x(), point.y(), point.z()) for point in vertices])


def _centroids(shapes: list[Any], centroid: Callable[[Any], tuple[float, float]]) -> Floats:
    rows = np.full((len(shapes), 3), np.nan)
    for row, shape in zip(rows, shapes):
        if not shape.isEmpty():
            row[2] = _mean_z(shape)
            row[:2] = centroid(shape)
    return rows


def _mean_z(geometry: Any) -> float:
    if not geometry.constGet().is3D():
        return math.nan
    heights = [vertex.z() for vertex in geometry.vertices()]
    return sum(heights) / len(heights)


def plain(value: Any) -> Any:
    """Python's own value: None for NULL, and ISO text for a date."""
    if isinstance(value, (str, int, float)):
        return None if value == "" or value != value else value
    if is_null(value):
        return None
    if hasattr(value, "toString"):
        return value.toString(Qt.DateFormat.ISODateWithMs).replace(".000", "")
    return str(value)
