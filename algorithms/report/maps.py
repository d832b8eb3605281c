"""The maps of the reports. Each function returns what `Report.chart` takes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Floats
from ...core.centroids.statistics import cluster_means
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..results.clusters import Clusters
from ..results.territories import Territories
from ..writing.colors import cluster_colors
from ..writing.styles import BORDER, GRAY
from .charts import MOST_DOTS, MOST_LABELS, WIDTH, Draw, Symbol, add_labels, panel
from .sheet import Sheet

Lines = Sequence[tuple[Floats, Symbol]]  # positions, and how they are drawn
MOST_SHAPES, MOST_VERTICES = 5000, 2000  # lines or rings on a map, and vertices of one
EVENT = "#56687a"
TINT = 0.5  # of a territory's color; the rest is white


def cluster_map(
    clusters: Clusters,
    names: Sequence[Any],
    captions: Sequence[str],
    lines: Lines = (),
    territories: Territories | None = None,
) -> Draw:
    """The features in the colors of their clusters, and the centers with their `names`."""
    rings = [
        (ring[:: 1 + len(ring) // MOST_VERTICES], color, outer)
        for own, color in zip(territories.rings if territories else [], clusters.colors)
        for ring, outer in own
    ][:MOST_SHAPES]
    outlines = [one[0] for one in [*rings, *lines]]
    kind = QgsWkbTypes.geometryType(clusters.data.source.wkb_type)
    are_areas = kind == QgsWkbTypes.GeometryType.PolygonGeometry

    def draw(figure: Any) -> list[Symbol]:
        sheet = Sheet(clusters.data, around=np.vstack(outlines) if outlines else None)
        axes = sheet.fill(figure)
        draw_territories(axes, sheet, rings)
        if not (rings and are_areas):
            _draw_dots(axes, sheet, [*clusters.colors, GRAY], clusters.labels)
        _draw_lines(axes, sheet, lines)
        centers, few = sheet.place(clusters.centers), len(clusters) <= MOST_LABELS
        looks = {"c": clusters.colors, "marker": "D", "edgecolors": "black", "zorder": 4}
        axes.scatter(*centers.T, s=32 if few else 6, linewidths=1 if few else 0.4, **looks)
        if few:
            add_labels(axes, centers, names)
        return [
            Symbol("white", tr("Center"), "center"),
            *dict.fromkeys(Symbol(BORDER, one.label, one.shape) for _, one in lines),
            *[Symbol(GRAY, tr("No cluster"))] * bool((clusters.labels < 0).any()),
            *(Symbol(*one, "area" if rings else "dot") for one in zip(clusters.colors, captions)),
        ]

    return draw


def feature_map(
    data: Dataset,
    classes: Sequence[Symbol],
    labels: Any,
    lines: Lines = (),
    *,
    numbered: Sequence[Floats] = (),
) -> Draw:
    """The features, each in the class of its label, under lines. `numbered` places get 0, 1, ..."""

    def draw(figure: Any) -> list[Symbol]:
        sheet = Sheet(data)
        axes = sheet.fill(figure)
        _draw_dots(axes, sheet, [one.color for one in classes], labels)
        _draw_lines(axes, sheet, lines)
        if places := list(numbered[:MOST_LABELS]):
            add_labels(axes, sheet.place(np.array(places)), range(len(places)))
        return [*classes, *dict.fromkeys(symbol for _, symbol in lines)]

    return draw


def zone_map(
    data: Dataset,
    zones: Sequence[tuple[Sequence[tuple[Floats, bool]], str]],
    symbols: Sequence[Symbol],
    names: Sequence[Any],
    middles: Floats,
) -> Draw:
    """Zones, each with its rings and color, its name and middle, under the events."""
    shapes = [
        (ring[:: 1 + len(ring) // MOST_VERTICES], color, outer)
        for own, color in zones
        for ring, outer in own
    ][:MOST_SHAPES]

    def draw(figure: Any) -> list[Symbol]:
        sheet = Sheet(data, around=np.vstack([one[0] for one in shapes]) if shapes else None)
        axes = sheet.fill(figure)
        draw_territories(axes, sheet, shapes)
        _draw_dots(axes, sheet, [EVENT], np.zeros(len(data), int))
        if len(names) <= MOST_LABELS:
            add_labels(axes, sheet.place(middles), names)
        return [Symbol(EVENT, tr("Events")), *symbols]

    return draw


def small_maps(data: Dataset, labelings: dict[str, Any]) -> Draw:
    """A row of titled maps of the same features, each in the colors of its own labels."""

    def draw(figure: Any) -> list[Symbol]:
        if np.isnan(data.located).all():
            return []
        sheet = Sheet(data, MOST_DOTS // 3)
        points = data.space.surface.points(data.located[sheet.rows])
        figure.set_size_inches(WIDTH, np.clip(0.5 + WIDTH / 3 * sheet.shape, 1.5, 4))
        size = np.clip(150 / np.sqrt(len(points)), 1, 12)
        for index, (title, labels) in enumerate(labelings.items()):
            names, codes = np.unique(labels[sheet.rows], return_inverse=True)
            middles = cluster_means(points, np.ones(len(points)), codes, len(names))
            colors = np.where(names < 0, GRAY, cluster_colors(middles, points, codes))
            axes = sheet.prepare(panel(figure, 1, len(labelings), index, title, ""))
            axes.scatter(*sheet.dots.T, s=size, c=colors[codes], linewidths=0)
            axes.set(xticks=[], yticks=[])
        return [Symbol(GRAY, tr("Each color is one cluster"))]

    return draw


def _draw_dots(axes: Any, sheet: Sheet, colors: Sequence[str], labels: Any) -> None:
    size = np.clip(250 / np.sqrt(len(sheet.dots)), 1.5, 20)
    tints = np.array(colors)[labels[sheet.rows]]
    axes.scatter(*sheet.dots.T, s=size, c=tints, linewidths=0, alpha=0.85)


def _draw_lines(axes: Any, sheet: Sheet, lines: Lines) -> None:
    for positions, symbol in lines[:MOST_SHAPES]:
        axes.plot(*sheet.line(positions).T, color=symbol.color, ls=symbol.shape, linewidth=1.3)


def draw_territories(axes: Any, sheet: Sheet, rings: list[tuple[Floats, str, bool]]) -> None:
    from matplotlib.collections import PolyCollection

    shapes = [(sheet.line(ring), color, outer) for ring, color, outer in rings]
    shapes = [one for one in shapes if not np.isnan(one[0]).any()]
    # The large ones first, so that an enclave is drawn over the hole that it fills
    shapes.sort(key=lambda one: (-np.ptp(one[0], axis=0).prod(), one[2]))
    fills = [
        1 - outer * TINT * (1 - np.array(list(bytes.fromhex(color[1:]))) / 255)
        for _, color, outer in shapes
    ]
    outlines = [one[0] for one in shapes]
    areas = PolyCollection(outlines, facecolors=fills, edgecolors=BORDER, linewidths=0.5, zorder=0)
    axes.add_collection(areas, autolim=False)
