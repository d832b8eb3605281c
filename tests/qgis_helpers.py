"""Layers in and out of real QGIS."""

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from clusterscape.algorithms.framework.compat import is_null, new_field


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.infos = [], []

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.infos.append(text)


def make_layer(shapes, crs="EPSG:4326", kind="Point", **columns):
    """A memory layer from rows of coordinates, or from WKT; None is a NULL geometry."""
    layer = QgsVectorLayer(kind, "input", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    columns = {name: np.asarray(values, object).tolist() for name, values in columns.items()}
    for name, values in columns.items():
        kinds = {type(value) for value in values}
        type_name = "text" if str in kinds else "real" if float in kinds else "int"
        layer.dataProvider().addAttributes([new_field(name, type_name)])
    layer.updateFields()
    features = []
    for row, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        if shape is not None:
            wkt = shape if isinstance(shape, str) else f"{kind}({' '.join(map(str, shape))})"
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def reprojected(lonlat, crs):
    transform = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem("EPSG:4326"),
        QgsCoordinateReferenceSystem(crs),
        QgsProject.instance(),
    )
    return np.array(
        [[point.x(), point.y()] for point in (transform.transform(*row) for row in lonlat)]
    )


def run(algorithm, outputs="OUTPUT", log=None, **parameters):
    """The results of an algorithm; `outputs` are made as temporary layers."""
    import processing

    parameters = dict.fromkeys(outputs.split(), "TEMPORARY_OUTPUT") | parameters
    parameters = {k: str(v) if hasattr(v, "is_file") else v for k, v in parameters.items()}
    if isinstance(algorithm, str) and ":" not in algorithm:
        algorithm = f"clusterscape:{algorithm}"
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    context.setEllipsoid("EPSG:7030")  # for the native tools that we compare with
    return processing.run(algorithm, parameters, feedback=log or Log(), context=context)


def opened(layer):
    return QgsVectorLayer(layer, "output") if isinstance(layer, str) else layer


def column(layer, name):
    values = (feature[name] for feature in opened(layer).getFeatures())
    return [None if is_null(value) else value for value in values]


def geometries(layer):
    return [feature.geometry() for feature in opened(layer).getFeatures()]


def coordinates(layer):
    return np.array([[g.vertexAt(0).x(), g.vertexAt(0).y()] for g in geometries(layer)])


def vertices(geometry):
    """An array of x, y and z for each ring or line."""
    parts = geometry.constGet().coordinateSequence()
    return [np.array([[v.x(), v.y(), v.z()] for v in ring]) for part in parts for ring in part]


def colors(layer):
    layer = opened(layer)  # it owns the renderer, and so must outlive this line
    categories = layer.renderer().categories()
    return {one.value(): one.symbol().color().name() for one in categories if one.value() != ""}


def squares(corners, crs="", side=1, **columns):
    """A layer of squares with these lower left corners."""
    ring = [(0, 0), (side, 0), (side, side), (0, side), (0, 0)]
    rings = [", ".join(f"{x + dx} {y + dy}" for dx, dy in ring) for x, y in corners]
    return make_layer([f"Polygon(({one}))" for one in rings], crs, "Polygon", **columns)
