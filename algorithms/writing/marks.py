"""A mark on some features, on top of the colors of their clusters."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from .sinks import Style
from .styles import BORDER

RING = 1.2  # millimeters by which a ring is wider than its dot
HATCHING = 0.9  # millimeters between the lines, so that a city block gets some


def with_marks(categorized: Style, field: str, label: str) -> Style:
    """The same style as rules, and one more that marks the features whose `field` is 1."""

    def style(layer: Any, names: dict[str, str]) -> None:
        categorized(layer, names)
        renderer, root = layer.renderer(), QgsRuleBasedRenderer.Rule(None)
        key, categories = (
            QgsExpression.quotedColumnRef(renderer.classAttribute()),
            renderer.categories(),
        )
        for one in categories:
            test = "IS NULL" if one.value() == "" else f"= {QgsExpression.quotedValue(one.value())}"
            rule = QgsRuleBasedRenderer.Rule(
                one.symbol().clone(), 0, 0, f"{key} {test}", one.label()
            )
            root.appendChild(rule)
        mark = _mark(layer, categories[0].symbol())
        for part in map(mark.symbolLayer, range(mark.symbolLayerCount())):
            part.setRenderingPass(1)  # so that no neighbor is drawn over it
        test = f"{QgsExpression.quotedColumnRef(names[field])} = 1"
        root.appendChild(QgsRuleBasedRenderer.Rule(mark, 0, 0, test, label))
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style


def _mark(layer: Any, beneath: Any) -> Any:
    """A ring, dots along a line, or hatching: the color beneath stays in view."""
    kinds, outline = QgsWkbTypes.GeometryType, {"outline_color": BORDER, "outline_width": "0.35"}
    if layer.geometryType() == kinds.PointGeometry:
        size = str(beneath.size() + RING)
        return QgsMarkerSymbol.createSimple({"color": "0,0,0,0", "size": size, **outline})
    if layer.geometryType() == kinds.LineGeometry:
        return QgsLineSymbol.createSimple({"color": BORDER, "width": "0.7", "line_style": "dot"})
    hatching = QgsLinePatternFillSymbolLayer()
    hatching.setColor(QColor("black"))
    hatching.subSymbol().setWidth(0.35)
    hatching.setDistance(HATCHING)
    symbol = QgsFillSymbol.createSimple({"style": "no", **outline})
    symbol.appendSymbolLayer(hatching)
    return symbol
