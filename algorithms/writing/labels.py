"""Labels on the map, from expressions."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

# An expression, given the names that the new fields got in the layer
Label = Callable[[dict[str, str]], str]
column, literal = QgsExpression.quotedColumnRef, QgsExpression.quotedString


def set_labels(layer: Any, expression: str) -> None:
    """Bold and with a halo: beside a point, or inside a polygon."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    text = QgsTextFormat()
    font = text.font()
    font.setBold(True)
    text.setFont(font)
    text.setSize(9)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.priority = 8  # of 10: the answer goes before the names of places, which have 5
    settings.setFormat(text)
    kinds = QgsWkbTypes.GeometryType
    if layer.geometryType() != kinds.PolygonGeometry:
        settings.dist = 1.6
    elif QgsWkbTypes.hasZ(layer.wkbType()):  # a mesh, of which QGIS would label one triangle
        settings.geometryGenerator = "centroid($geometry)"
        settings.geometryGeneratorType = kinds.PointGeometry
        settings.geometryGeneratorEnabled = True
    else:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
