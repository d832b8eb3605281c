"""Events drawn as large as their magnitudes, in any style."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsProperty,
    QgsRenderContext,
    QgsSymbolLayer,
    QgsWkbTypes,
)

LARGEST_DOT = 6.0  # millimeters
USUAL_DOT = 0.7  # the size at the median magnitude, as a share of the symbol's own
MOST_SORTED = 100_000  # features; sorting more would slow every redraw
MOST_READ = 20_000  # magnitudes, which tell the usual one well enough


def size_by_magnitude(layer: Any, field: str, magnitudes: Any, dot: float | None = None) -> None:
    """Size the symbols of a point layer, and draw the large events on top.

    `dot` is the size at the median of `magnitudes`; by default it follows each symbol's.
    """
    known, renderer = np.asarray(magnitudes)[np.isfinite(magnitudes)], layer.renderer()
    usual, most = np.quantile(known, [0.5, 1]) if len(known) else (0.0, 0.0)
    value = QgsExpression.quotedColumnRef(field)
    for symbol in renderer.symbols(QgsRenderContext()):
        size = dot or USUAL_DOT * symbol.size()
        growth = (LARGEST_DOT / size) ** (1 / max(most - usual, 3))
        scaled = f"{size:.2f} * {growth:.3f} ^ coalesce({value} - ({usual:.2f}), 0)"
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertySize,
            QgsProperty.fromExpression(f"clamp({0.6 * size:.2f}, {scaled}, {1.5 * LARGEST_DOT})"),
        )
    renderer.setOrderBy(
        QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(value, True, True)])
    )
    renderer.setOrderByEnabled(layer.featureCount() <= MOST_SORTED)


def keep_magnitudes(layer: Any, field: str) -> None:
    """Size the points of a catalog by this field, unless their style has done so."""
    is_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    if not is_points or len(layer.renderer().orderBy().list()):
        return
    request = QgsFeatureRequest().setLimit(MOST_READ).setFlags(QgsFeatureRequest.Flag.NoGeometry)
    magnitudes = []
    for feature in layer.getFeatures(request.setSubsetOfAttributes([field], layer.fields())):
        with suppress(TypeError, ValueError):  # NULL, or text that is no number
            magnitudes.append(float(feature[field]))
    if magnitudes:
        size_by_magnitude(layer, field, magnitudes)
