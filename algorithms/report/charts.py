"""The charts of the reports. Each function returns what `Report.chart` takes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Callable, NamedTuple, Optional

import numpy as np
from qgis.PyQt.QtCore import QLocale

from ...core.base.arrays import Floats
from ..framework.numbers import as_typed, number
from ..framework.text import tr
from ..results.clusters import Clusters
from ..writing.styles import GRAY


class Symbol(NamedTuple):
    """An entry of a legend. shape: dot, area, center, solid, dashed or none."""

    color: str
    label: str
    shape: str = "dot"


Draw = Callable[[Any], Optional[Sequence[Symbol]]]  # draws on a figure, and returns its legend
BLUE, RED = "#2b6fb3", "#d23b41"
WIDTH = 8.0  # inches; at the width of A4, its letters are still 7 points or more
MOST_DOTS = 30_000
MOST_LABELS = 60


def curves(
    x_label: str, x: Any, series: dict[str, Any], marked: float | None = None, log: bool = False
) -> Draw:
    """A panel for each series, with a line at the `marked` x."""

    def draw(figure: Any) -> None:
        rows = -(-len(series) // 3)
        figure.set_size_inches(WIDTH, 0.4 + 2.1 * rows)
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


def histograms(series: Sequence[tuple[str, str, Floats]]) -> Draw:
    """A histogram for each title, name of what is counted, and values."""

    def draw(figure: Any) -> None:
        figure.set_size_inches(WIDTH, 2.5)
        for index, (title, counted, values) in enumerate(series):
            values = np.asarray(values)[np.isfinite(values)]
            low, high = (values.min(), values.max()) if len(values) else (0.0, 0.0)
            margin = 0.0 if high - low > 1e-6 * abs(high) else max(1.0, 0.01 * abs(high))
            axes = panel(figure, 1, len(series), index, "", title)
            axes.hist(values, bins=30, range=(low - margin, high + margin), color=BLUE)
            axes.set_ylabel(literal(counted))
            axes.locator_params(axis="x", nbins=5)
            axes.yaxis.get_major_locator().set_params(integer=True)

    return draw


def profiles(means: Floats, attributes: list[str], symbols: Sequence[Symbol]) -> Draw:
    """A line for each cluster through its (k, d) standardized `means`, an attribute in a row."""

    def draw(figure: Any) -> Sequence[Symbol]:
        figure.set_size_inches(WIDTH, min(1.2 + 0.4 * len(attributes), 9))
        axes = panel(figure, 1, 1, 0, "", tr("Standard deviations from the mean of all features"))
        rows = np.arange(len(attributes))
        axes.axvline(0, color="black", linewidth=0.8)
        for values, symbol in zip(means, symbols):
            axes.plot(values, rows, "o-", color=symbol.color, linewidth=1.2, markersize=6)
        axes.set_yticks(rows)
        axes.set_yticklabels([literal(name, 30) for name in attributes])
        reach = 1.1 * max(np.abs(np.nan_to_num(means)).max(), 1)
        axes.set_xlim(-reach, reach)
        axes.set_ylim(len(rows) - 0.5, -0.5)
        return symbols

    return draw


def rose(strikes: Floats, lengths: Floats) -> Draw:
    """The total length in each 10° of strike, drawn in both directions."""

    def draw(figure: Any) -> None:
        axes = compass(figure, 3.2)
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
        figure.set_size_inches(WIDTH, 3.8)
        axes, ends = panel(figure, 1, 1, 0, "", tr("Year")), {}
        axes.set_ylabel(tr("Features so far"))
        axes.locator_params(axis="x", nbins=7)
        for cluster in np.argsort(-clusters.statistics.size, kind="stable")[:MOST_LABELS]:
            times = np.sort(years[(clusters.labels == cluster) & ~np.isnan(years)])
            if len(times):
                axes.step(
                    times, np.arange(len(times)) + 1, where="post", color=clusters.colors[cluster]
                )
                ends[names[cluster]] = times[-1], len(times)
        add_labels(axes, np.reshape([*ends.values()], (-1, 2)), ends)

    return draw


def burn(years: Floats, clusters: Clusters, radii: Floats) -> Draw:
    """The Burn diagram: the time of year as the angle, and a weight as the radius."""

    def draw(figure: Any) -> None:
        axes = compass(figure, 4.5)
        some = slice(None, None, 1 + len(years) // MOST_DOTS)
        colors = np.array([*clusters.colors, GRAY])[clusters.labels[some]]
        axes.scatter(2 * np.pi * (years[some] % 1), radii[some], s=7, c=colors, linewidths=0)
        axes.set_thetagrids(
            range(0, 360, 30), [QLocale().monthName(month)[:3] for month in range(1, 13)]
        )
        axes.set_rmin(np.nanmin(np.append(radii, 0)))

    return draw


def panel(figure: Any, rows: int, columns: int, index: int, title: str, x_label: str) -> Any:
    axes = figure.add_subplot(rows, columns, index + 1)
    axes.set_title(literal(title), fontsize=9)
    axes.set_xlabel(literal(x_label))
    axes.tick_params(labelsize=9)
    axes.grid(alpha=0.3)
    return axes


def compass(figure: Any, inches: float) -> Any:
    figure.set_size_inches(inches, inches)
    axes = figure.add_subplot(projection="polar")
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    return axes


def add_labels(axes: Any, points: Floats, names: Iterable[Any]) -> None:
    """Name these points of the axes, as far as there is room."""
    from .labels import Labels

    Labels(axes, points, [literal(name, 24) for name in names])


def write_ticks_out(figure: Any) -> None:
    """Give all plain and logarithmic axes numbers without exponents or offsets."""
    from matplotlib import ticker

    def tick(value: float, position: int) -> str:  # a year has no separator
        value = float(f"{value:.9g}")
        return as_typed(value, 9) if abs(value) < 10_000 else number(value, 9)

    for axis in (one for axes in figure.axes for one in (axes.xaxis, axes.yaxis)):
        if axis.get_scale() == "log":
            low, high = axis.get_view_interval()
            axis.set_major_locator(ticker.LogLocator(subs=(1,) if high > 100 * low else (1, 2, 5)))
            axis.set_minor_formatter(ticker.NullFormatter())
        if isinstance(axis.get_major_formatter(), (ticker.ScalarFormatter, ticker.LogFormatter)):
            axis.set_major_formatter(tick)


def literal(text: Any, most: int = 60) -> str:
    """Cut to length. matplotlib would read what stands between dollar signs as a formula."""
    text = str(text)
    return (text if len(text) <= most else f"{text[: most - 1]}…").replace("$", r"\$")
