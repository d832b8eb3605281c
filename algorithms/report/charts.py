"""The charts of the reports. Each function returns what `Report.chart` takes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress
from typing import Any, Callable

import numpy as np
from qgis.PyQt.QtCore import QLocale

from ...core.base.arrays import Floats
from ...core.centroids.statistics import cluster_means
from ...core.geometry.surface import widest_gap, wrap_longitudes
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..results.clusters import Clusters
from ..results.territories import Territories
from ..writing.colors import cluster_colors
from ..writing.styles import BORDER, GRAY

Draw = Callable[[Any], None]
Lines = Sequence[tuple[Floats, str]]  # positions and a color
BLUE, RED = "#2b6fb3", "#d23b41"
MOST_DOTS = 30_000
MOST_LABELS = 60
MOST_VERTICES = 2000  # of a ring


def cluster_map(clusters: Clusters, lines: Lines = (), names: Sequence[Any] | None = None) -> Draw:
    """The features in the colors of their clusters, and the centers with their ids or `names`."""

    def draw(figure: Any) -> None:
        axes, place = _map(figure, clusters.data, [*clusters.colors, GRAY], clusters.labels, lines)
        centers = place(clusters.centers)
        size = 40 if len(centers) <= MOST_LABELS else 8
        axes.scatter(
            *centers.T, s=size, c=clusters.colors, marker="D", edgecolors="black", zorder=4
        )
        for name, center in zip(
            names or range(len(centers)), centers if len(centers) <= MOST_LABELS else []
        ):
            axes.annotate(
                _literal(name), center, (5, 4), textcoords="offset points", weight="bold", zorder=5
            )

    return draw


def territory_map(territories: Territories) -> Draw:
    """The territories, filled, under the map of their clusters."""
    clusters = territories.clusters
    rings = [
        (ring[:: 1 + len(ring) // MOST_VERTICES], color, outer)
        for own, color in zip(territories.rings, clusters.colors)
        for ring, outer in own
    ]

    def draw(figure: Any) -> None:
        cluster_map(clusters)(figure)
        axes, place = figure.axes[0], _placing(clusters.data)
        shapes = [(place(ring), color, outer) for ring, color, outer in rings[:5000]]
        # The large ones first, so that an enclave is drawn over the hole that it fills
        shapes.sort(key=lambda one: (-np.ptp(one[0], axis=0).prod(), one[2]))
        for ring, color, outer in shapes:
            if clusters.data.space.ellipsoid is None or np.abs(np.diff(ring[:, 0])).max() < 180:
                pale = 0.3 * np.array(list(bytes.fromhex(color[1:]))) / 255 + 0.7
                axes.fill(*ring.T, fc=pale if outer else "white", ec=BORDER, lw=0.6, zorder=0)
        if not axes.get_title():
            axes.autoscale()

    return draw


def line_map(data: Dataset, lines: Lines, dashed: Sequence[bool] = ()) -> Draw:
    """Lines over the features."""

    def draw(figure: Any) -> None:
        axes = _map(figure, data, ["#8d98a3"], np.zeros(len(data), int), lines)[0]
        for drawn in compress(axes.lines, dashed):
            drawn.set_linestyle("dashed")

    return draw


def dot_map(data: Dataset, colors: Sequence[str], labels: Any) -> Draw:
    """The features, each in the color of its label."""
    return lambda figure: _map(figure, data, list(colors), labels, ())


def small_maps(data: Dataset, labelings: dict[str, Any]) -> Draw:
    """A row of titled maps of the same features, each in the colors of its own labels."""

    def draw(figure: Any) -> None:
        some = np.flatnonzero(~np.isnan(data.located[:, 0]))[:: 1 + 3 * len(data) // MOST_DOTS]
        if not len(some):
            return
        dots, points = (
            _placing(data)(data.located[some]),
            data.space.surface.points(data.located[some]),
        )
        (low, high), stretch = _frame(dots), _stretch(data, dots)
        width, height = high - low
        figure.set_size_inches(9, np.clip(0.5 + 3 * stretch * height / width, 1.5, 4))
        size = np.clip(150 / np.sqrt(len(dots)), 1, 12)
        for index, (title, labels) in enumerate(labelings.items()):
            names, codes = np.unique(labels[some], return_inverse=True)
            middles = cluster_means(points, np.ones(len(some)), codes, len(names))
            colors = np.where(names < 0, GRAY, cluster_colors(middles))
            axes = panel(figure, 1, len(labelings), index, title, "")
            axes.scatter(*dots.T, s=size, c=colors[codes], linewidths=0)
            axes.set(
                xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect=stretch, xticks=[], yticks=[]
            )

    return draw


def curves(
    x_label: str, x: Any, series: dict[str, Any], marked: float | None = None, log: bool = False
) -> Draw:
    """A panel for each series, with a line at the `marked` x."""

    def draw(figure: Any) -> None:
        rows = -(-len(series) // 3)
        figure.set_size_inches(9, 0.4 + 2.5 * rows)
        for index, (title, values) in enumerate(series.items()):
            axes = panel(figure, rows, min(3, len(series)), index, title, x_label)
            axes.plot(x, np.where(np.isfinite(values), values, np.nan), ".-", color=BLUE)
            if marked is not None:
                axes.axvline(marked, color=RED, linewidth=1)
            if log:
                axes.set_xscale("log")
            else:
                axes.xaxis.get_major_locator().set_params(integer=True)

    return draw


def histograms(series: dict[str, Floats]) -> Draw:
    """A histogram for each series."""

    def draw(figure: Any) -> None:
        for index, (title, values) in enumerate(series.items()):
            values = np.asarray(values)[np.isfinite(values)]
            low, high = (values.min(), values.max()) if len(values) else (0.0, 0.0)
            margin = 0.0 if high - low > 1e-6 * abs(high) else max(1.0, 0.01 * abs(high))
            axes = panel(figure, 1, len(series), index, "", title)
            axes.hist(values, bins=30, range=(low - margin, high + margin), color=BLUE)

    return draw


def rose(strikes: Floats, lengths: Floats) -> Draw:
    """The total length in each 10° of strike, drawn in both directions."""

    def draw(figure: Any) -> None:
        axes = compass(figure, 4.5)
        totals = np.histogram(strikes % 180, 18, (0, 180), weights=lengths)[0]
        axes.bar(
            np.radians(np.arange(5, 360, 10)),
            np.tile(totals, 2),
            np.radians(10),
            color=RED,
            edgecolor="white",
        )
        axes.set_yticklabels([])

    return draw


def activity(years: Floats, clusters: Clusters, names: Sequence[Any]) -> Draw:
    """Each cluster's running count of features over time."""

    def draw(figure: Any) -> None:
        figure.set_size_inches(9, 4.5)
        axes = panel(figure, 1, 1, 0, "", tr("Year"))
        axes.set_ylabel(tr("Features so far"))
        axes.ticklabel_format(useOffset=False)
        for cluster in np.argsort(-clusters.statistics.size, kind="stable")[:MOST_LABELS]:
            times = np.sort(years[(clusters.labels == cluster) & ~np.isnan(years)])
            if len(times):
                axes.step(
                    times, np.arange(len(times)) + 1, where="post", color=clusters.colors[cluster]
                )
                axes.annotate(_literal(names[cluster]), (times[-1], len(times)), fontsize=8)

    return draw


def burn(years: Floats, clusters: Clusters) -> Draw:
    """The Burn diagram: the time of year as the angle, and the weight as the radius."""

    def draw(figure: Any) -> None:
        axes = compass(figure, 5.5)
        some = slice(None, None, 1 + len(years) // MOST_DOTS)
        colors = np.array([*clusters.colors, GRAY])[clusters.labels[some]]
        axes.scatter(
            2 * np.pi * (years[some] % 1), clusters.data.weights[some], s=7, c=colors, linewidths=0
        )
        axes.set_thetagrids(
            range(0, 360, 30), [QLocale().monthName(month)[:3] for month in range(1, 13)]
        )
        axes.set_rmin(0)

    return draw


def _map(figure: Any, data: Dataset, colors: list[str], labels: Any, lines: Lines) -> Any:
    """Axes with dots and lines, and the function that places positions on them."""
    some = np.flatnonzero(~np.isnan(data.located[:, 0]))[:: 1 + len(data) // MOST_DOTS]
    on_ground = data.space.ellipsoid is not None
    place = _placing(data)
    dots = place(data.located[some])
    stretch = _stretch(data, dots)
    low, high = _frame(dots)
    width, height = high - low
    figure.set_size_inches(9, np.clip(0.6 + 8 * stretch * height / width, 4, 8.5))
    axes = figure.add_subplot()
    size = np.clip(250 / np.sqrt(len(dots)), 1.5, 20)
    axes.scatter(*dots.T, s=size, c=np.array(colors)[labels[some]], linewidths=0, alpha=0.75)
    for positions, color in lines[:5000]:
        line = place(positions)
        if on_ground:  # a gap where the line leaves one side of the map for the other
            line = np.insert(
                line, np.flatnonzero(np.abs(np.diff(line[:, 0])) > 180) + 1, np.nan, axis=0
            )
        axes.plot(*line.T, color=color, linewidth=1.3)
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect=stretch)
    if ((dots < low) | (dots > high)).any():
        axes.set_title(tr("A few distant features lie outside this map."), fontsize=10)
    axes.set_xlabel(tr("Longitude") if on_ground else "X")
    axes.set_ylabel(tr("Latitude") if on_ground else "Y")
    return axes, place


def _placing(data: Dataset) -> Callable[[Floats], Floats]:
    """The function that puts positions on a map whose edge does not cut through the data."""
    if data.space.ellipsoid is None:
        return lambda positions: positions
    longitudes = data.located[~np.isnan(data.located[:, 0]), 0]
    west = widest_gap(longitudes[:: 1 + len(data) // MOST_DOTS])
    return lambda places: np.column_stack([wrap_longitudes(places[:, 0], west), places[:, 1]])


def _stretch(data: Dataset, dots: Floats) -> float:
    """How many times as long a unit of y is drawn as one of x."""
    on_ground = data.space.ellipsoid is not None
    return 1 / max(np.cos(np.radians(dots[:, 1].mean())), 0.2) if on_ground else 1.0


def _frame(dots: Floats) -> tuple[Floats, Floats]:
    """The corners of a map. It leaves out a few strays if they would shrink the rest to a speck."""
    low, high = np.quantile(dots, [0.005, 0.995], axis=0)
    margin = 0.25 * (high - low).max()
    if len(dots) < 200 or not 0 < 10 * margin < np.ptp(dots, axis=0).max():
        low, high = dots.min(axis=0), dots.max(axis=0)
        margin = 0.08 * (high - low).max() or 1.0
    return low - margin, high + margin


def panel(figure: Any, rows: int, columns: int, index: int, title: str, x_label: str) -> Any:
    axes = figure.add_subplot(rows, columns, index + 1)
    axes.set_title(_literal(title), fontsize=10)
    axes.set_xlabel(_literal(x_label))
    axes.grid(alpha=0.3)
    return axes


def compass(figure: Any, inches: float) -> Any:
    figure.set_size_inches(inches, inches)
    axes = figure.add_subplot(projection="polar")
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    return axes


def _literal(text: Any) -> str:
    """matplotlib reads what stands between dollar signs as a formula."""
    return str(text)[:60].replace("$", r"\$")
