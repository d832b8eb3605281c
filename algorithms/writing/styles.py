"""How output layers look."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..framework.text import tr
from .labels import Label, set_labels
from .magnitudes import USUAL_DOT, size_by_magnitude
from .sinks import Style

GRAY, DARK_GRAY, BORDER = "#b4b4b4", "#7a7a7a", "#262626"
DEPTH_COLORS = ("#e8b820", "#8cbf45", "#2fa67c", "#238a9a", "#33619e", "#3b2f7a")
MOST_LABELS = 300
DARKER = 140  # percent: an edge that shows on a tint of its own color
LEAST_RIMMED = 1.2  # millimeters; a smaller dot would be all rim


def by_cluster(
    field: str,
    colors: Sequence[str],
    legend: Sequence[str],
    *,
    label: Label | None = None,
    centers: bool = False,
    opacity: float = 0.15,
    ids: Sequence[Any] | None = None,
    width: float = 0.3,
    with_rest: bool = False,
    doubtful: Collection[Any] = (),
    bordered: bool = False,
) -> Style:
    """A color and a `legend` for each value of `field`, from 0 or from `ids`.

    `with_rest` adds a gray category for features without a cluster. The polygons of `doubtful`
    values are gray and hatched. `bordered` polygons have dark outlines.
    """

    def style(layer: Any, names: dict[str, str]) -> None:
        values = range(len(colors)) if ids is None else np.asarray(ids, dtype=object).tolist()
        size = 3.6 if centers else _dot_size(layer)
        categories = [
            QgsRendererCategory(value, _symbol(layer, color, size, opacity, width, centers), text)
            for value, color, text in zip(values, colors, legend)
        ]
        for category in categories if bordered else []:
            outline = category.symbol().symbolLayer(0)
            outline.setStrokeColor(QColor(BORDER))
            outline.setStrokeWidth(width if len(colors) <= MOST_LABELS else width / 2)
        for category in (one for one in categories if one.value() in doubtful):
            hatched = {"style": "b_diagonal", "color": DARK_GRAY, "outline_style": "no"}
            category.setSymbol(QgsFillSymbol.createSimple(hatched))
            category.setLabel(tr("{name}, not settled", name=category.label()))
        if with_rest:
            categories.append(
                QgsRendererCategory(
                    "", _symbol(layer, GRAY, 0.7 * size, opacity, width), tr("No cluster")
                )
            )
        layer.setRenderer(QgsCategorizedSymbolRenderer(names[field], categories))
        if label and len(colors) <= MOST_LABELS:
            set_labels(layer, label(names))

    return style


def plain(color: str, opacity: float = 0.1, width: float = 0.6) -> Style:
    """One symbol for all features."""

    def style(layer: Any, names: dict[str, str]) -> None:
        layer.setRenderer(
            QgsSingleSymbolRenderer(_symbol(layer, color, _dot_size(layer), opacity, width)),
        )

    return style


def by_presence(field: str, color: str, present: str, absent: str) -> Style:
    """Points in color where `field` has a value, and small and gray where it is NULL."""

    def style(layer: Any, names: dict[str, str]) -> None:
        size = 0.8 * _dot_size(layer)
        categories = [
            QgsRendererCategory(0, _symbol(layer, color, size, 1, 0), present),
            QgsRendererCategory(1, _symbol(layer, GRAY, 0.7 * size, 1, 0), absent),
        ]
        test = f"if({QgsExpression.quotedColumnRef(names[field])} IS NULL, 1, 0)"
        layer.setRenderer(QgsCategorizedSymbolRenderer(test, categories))

    return style


def by_certainty(field: str, color: str) -> Style:
    """Solid lines where `field` is 1, and thinner, dashed ones where it is 0."""

    def style(layer: Any, names: dict[str, str]) -> None:
        dashes = {"use_custom_dash": "1", "customdash": "2;1", "capstyle": "flat"}
        dashed = QgsLineSymbol.createSimple({"color": color, "width": "0.5", **dashes})
        categories = [
            QgsRendererCategory(1, _symbol(layer, color, 0, 1, 0.7), tr("Certain")),
            QgsRendererCategory(0, dashed, tr("Probable")),
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer(names[field], categories))

    return style


def by_depth(field: str, depths: Any) -> Style:
    """Lines from yellow at the least value of `field` to dark blue at the greatest."""

    def style(layer: Any, names: dict[str, str]) -> None:
        count = min(len(set(depths)), len(DEPTH_COLORS))
        edges = np.linspace(min(depths, default=0), max(depths, default=0), count + 1).tolist()
        colors = [DEPTH_COLORS[index * len(DEPTH_COLORS) // count] for index in range(count)]
        ranges = [
            QgsRendererRange(low, high, _symbol(layer, color, 0, 1, 0.5), f"{low:.4g} – {high:.4g}")
            for low, high, color in zip(edges, edges[1:], colors)
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer(names[field], ranges))

    return style


def by_magnitude(
    field: str, classes: Sequence[tuple[Any, str, str]], magnitude: str, magnitudes: Any
) -> Style:
    """Events sized by their `magnitude` field, the large ones on top, in a color for each class.

    A class is a value of `field` or a range of it, a color, and a label.
    """

    def style(layer: Any, names: dict[str, str]) -> None:
        key = QgsExpression.quotedColumnRef(names[field])
        root = QgsRuleBasedRenderer.Rule(None)
        for value, color, label in [*classes, (None, GRAY, tr("Not known"))]:
            symbol = QgsMarkerSymbol.createSimple(
                {"color": color, "size": "2", "outline_color": "#59ffffff", "outline_width": "0"}
            )
            if isinstance(value, tuple):
                test = f"{key} >= {value[0]:.17g} AND {key} < {value[1]:.17g}"
            else:
                test = "ELSE" if value is None else f"{key} = {QgsExpression.quotedValue(value)}"
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label))
        layer.setRenderer(QgsRuleBasedRenderer(root))
        size_by_magnitude(layer, names[magnitude], magnitudes, USUAL_DOT * _dot_size(layer))

    return style


def depth_classes(depths: Any) -> list[tuple[Any, str, str]]:
    """Ranges with about as many of the depths each, for `by_magnitude`."""
    known = np.asarray(depths)[np.isfinite(depths)]
    if not len(known):
        return []
    inner = np.quantile(known, np.arange(1, len(DEPTH_COLORS)) / len(DEPTH_COLORS))
    low, high = known.min(), known.max()
    edges = sorted({low, *(edge for one in inner if low < (edge := float(f"{one:.2g}")) < high)})
    return [
        (
            (start, stop),
            DEPTH_COLORS[index * len(DEPTH_COLORS) // len(edges)],
            f"{start:.3g} – {min(stop, high):.3g} km",
        )
        for index, (start, stop) in enumerate(zip(edges, [*edges[1:], high + 1]))
    ]


def _dot_size(layer: Any) -> float:
    """Millimeters: the more points, the smaller."""
    return round(min(2.4, max(0.6, 9 / max(layer.featureCount(), 1) ** 0.22)), 1)


def _symbol(
    layer: Any, color: str, size: float, opacity: float, width: float, outlined: bool = False
) -> Any:
    kinds, edge = QgsWkbTypes.GeometryType, QColor(color).darker(DARKER).name()
    if layer.geometryType() == kinds.PointGeometry:
        outline = {"name": "diamond", "outline_color": "#1a1a1a", "outline_width": "0.35"}
        rim = {"outline_color": edge, "outline_width": "0"}
        shape = outline if outlined else rim if size >= LEAST_RIMMED else {"outline_style": "no"}
        return QgsMarkerSymbol.createSimple({"color": color, "size": str(size), **shape})
    if layer.geometryType() == kinds.LineGeometry:
        ends = {"capstyle": "round", "joinstyle": "round"}
        return QgsLineSymbol.createSimple({"color": color, "width": str(width), **ends})
    symbol = QgsFillSymbol.createSimple({"outline_color": edge, "outline_width": str(width)})
    fill = QColor(color)
    fill.setAlphaF(opacity)
    symbol.setColor(fill)
    return symbol
