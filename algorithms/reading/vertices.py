"""A layer of lines, polygons or multipoints as one with a point for each vertex."""

from __future__ import annotations

from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ..framework.inputs import Snapshot
from ..framework.job import Job
from ..framework.text import tr

TYPES = QgsWkbTypes.Type


@dataclass(frozen=True, eq=False)
class Vertices(Snapshot):
    """Each vertex has the id and the attributes of its feature. One without any gives one row.

    `source` is a list of the features: ids repeat, so only a fixed order tells the rows apart.
    """

    def features(
        self, indices: list[int] | None = None, *, geometry: bool = True
    ) -> Generator[QgsFeature, None, None]:
        for feature in self.source:
            shape = feature.geometry()
            for point in [QgsGeometry()] if shape.isEmpty() else map(QgsGeometry, shape.vertices()):
                vertex = QgsFeature(feature)
                vertex.setGeometry(point)
                yield vertex


def take_vertices(job: Job, layer: Snapshot, most: int) -> Snapshot:
    """The vertices of a layer; points stay as they are. Past `most`, they are only counted."""
    if QgsWkbTypes.flatType(layer.wkb_type) in (TYPES.Point, TYPES.NoGeometry):
        job.info(
            tr(
                "{layer} has no lines, so USE_VERTICES changes nothing. The tracks of a GPX file "
                "are in its layer tracks.",
                layer=layer.name,
            )
        )
        return layer
    kept = []
    count = 0
    with closing(layer.features()) as features:
        for feature in features:
            job.poll()
            shape = feature.geometry()
            if QgsWkbTypes.isCurvedType(shape.wkbType()):
                shape.convertToStraightSegment()
                feature.setGeometry(shape)
            count += 1 if shape.isEmpty() else shape.constGet().nCoordinates()
            if count <= most:
                kept.append(feature)
    has_z, has_m = QgsWkbTypes.hasZ(layer.wkb_type), QgsWkbTypes.hasM(layer.wkb_type)
    return Vertices(
        name=tr("{layer} (vertices)", layer=layer.name),
        fields=layer.fields,
        wkb_type=QgsWkbTypes.zmType(TYPES.Point, has_z, has_m),
        crs=layer.crs,
        count=count,
        whole=False,
        keys=[],
        source=kept,
        request=None,
    )
