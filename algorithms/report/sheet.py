"""The sheet that a map is drawn on: its frame, the land, the degrees and the scale bar."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.geometry.surface import widest_gap, wrap_longitudes
from ..framework.numbers import as_typed, length
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..reading.measures import EARTH_RADIUS
from .charts import MOST_DOTS, WIDTH
from .coast import land

LAND, SEA, COAST = "#fbfaf6", "#eaf1f7", "#b4bec7"
SMALL_SCALE = 1.5  # degrees across; on a larger scale the world map's coast is visibly wrong
WIDE = 10  # degrees of latitude, over which a scale bar holds for only one of them
TALLEST = 0.8  # of the width


class Sheet:
    """Degrees, stretched to be true in the middle, with an edge that avoids the data.

    rows: of the features that are drawn. dots: where. low, high: the corners.
    """

    def __init__(self, data: Dataset, most: int = MOST_DOTS, around: Floats | None = None) -> None:
        """The frame takes in the positions `around` as well as the features."""
        self.data, self.ellipsoid = data, data.space.ellipsoid
        self.rows = np.flatnonzero(~np.isnan(data.located[:, 0]))[:: 1 + len(data) // most]
        self._west = widest_gap(data.located[self.rows, 0]) if self.ellipsoid else 0.0
        self.dots = self.place(data.located[self.rows])
        latitude = self.dots[:, 1].mean() if self.ellipsoid else 0.0
        self.stretch = 1 / max(math.cos(math.radians(latitude)), 0.2)
        self.low, self.high = self._frame(around)

    def place(self, positions: Floats) -> Floats:
        if not self.ellipsoid:
            return positions
        return np.column_stack([wrap_longitudes(positions[:, 0], self._west), positions[:, 1]])

    def line(self, positions: Floats) -> Floats:
        """With a gap where it leaves one side of the map for the other."""
        line = self.place(positions)
        jumps = np.flatnonzero(np.abs(np.diff(line[:, 0])) > 180) if self.ellipsoid else []
        return np.insert(line, np.array(jumps, int) + 1, np.nan, axis=0)

    @property
    def shape(self) -> float:
        """Its height over its width."""
        width, height = self.high - self.low
        return float(self.stretch * height / width)

    def fill(self, figure: Any) -> Any:
        """Axes that take the whole figure."""
        figure.set_size_inches(WIDTH, 0.5 + (WIDTH - 0.6) * min(self.shape, TALLEST))
        axes = self.prepare(figure.add_subplot())
        if self.ellipsoid:
            axes.xaxis.set_major_formatter(lambda x, _: _degrees((x + 180) % 360 - 180, "WE"))
            axes.yaxis.set_major_formatter(lambda y, _: _degrees(y, "SN"))
        axes.locator_params(nbins=6)
        axes.tick_params(labelsize=8)
        if ((self.dots < self.low) | (self.dots > self.high)).any():
            axes.set_title(tr("A few distant features lie outside this map."), fontsize=9)
        return axes

    def prepare(self, axes: Any) -> Any:
        """Give these axes the frame, the land and the scale bar."""
        (west, south), (east, north) = self.low, self.high
        axes.set(xlim=(west, east), ylim=(south, north), aspect=self.stretch)
        is_earth = self.ellipsoid and abs(self.ellipsoid.radius / EARTH_RADIUS - 1) < 0.01
        if is_earth and (east - west) / self.stretch > SMALL_SCALE:
            self._draw_land(axes)
        self._draw_scale_bar(axes)
        return axes

    def _frame(self, around: Floats | None) -> tuple[Floats, Floats]:
        """It leaves out a few strays if they would shrink the rest to a speck."""
        dots, even = self.dots, np.array([self.stretch, 1])
        low, high = np.quantile(dots, [0.005, 0.995], axis=0)
        margin = 0.25 * ((high - low) / even).max()
        if len(dots) < 200 or not 0 < 10 * margin < (np.ptp(dots, axis=0) / even).max():
            dots = dots if around is None else np.vstack([dots, self.place(around)])
            low, high = dots.min(axis=0), dots.max(axis=0)
            margin = 0.07 * ((high - low) / even).max() or 1.0
        width, height = (high - low) / even + 2 * margin
        half = even * [max(width, 0.75 * height), max(height, 0.3 * width)] / 2
        low, high = (low + high) / 2 - half, (low + high) / 2 + half
        if self.ellipsoid:
            excess = max(high[0] - low[0] - 365, 0) / 2
            low, high = (low[0] + excess, max(low[1], -90)), (high[0] - excess, min(high[1], 90))
        return np.array(low), np.array(high)

    def _draw_land(self, axes: Any) -> None:
        from matplotlib.collections import PolyCollection

        if (rings := land(self.low, self.high)) is not None:
            axes.set_facecolor(SEA)
            shapes = PolyCollection(rings, facecolors=LAND, edgecolors=COAST, linewidths=0.5)
            axes.add_collection(shapes, autolim=False).set_zorder(-1)

    def _draw_scale_bar(self, axes: Any) -> None:
        """The longest round length within a quarter of the width."""
        (width, height), latitude = self.high - self.low, (self.low[1] + self.high[1]) / 2
        is_wide = bool(self.ellipsoid) and height > WIDE
        if self.ellipsoid:
            latitude = min(round(latitude), 89) if is_wide else latitude
            ends = np.array([[0, latitude]]), np.array([[0.001, latitude]])
            width *= 1000 * float(self.ellipsoid.distances(*ends)[0])
        power = 10.0 ** math.floor(math.log10(width / 4))
        bar = max(step * power for step in (1, 2, 5) if step == 1 or step * power <= width / 4)
        text = length(bar, self.data.space.unit)
        if is_wide:
            text = tr("{length} at {latitude}", length=text, latitude=_degrees(latitude, "SN"))
        on_top = {"transform": axes.transAxes, "zorder": 5}
        axes.plot(
            [0.03, 0.03 + bar / width],
            [0.03] * 2,
            "k",
            lw=2.5,
            solid_capstyle="butt",
            gid="scale",
            **on_top,
        )
        halo = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 1}
        axes.annotate(
            text,
            (0.03, 0.03),
            (0, 5),
            "axes fraction",
            "offset points",
            size=8,
            bbox=halo,
            zorder=5,
        )


def _degrees(value: float, sides: str) -> str:
    text = as_typed(abs(value), 7)
    return f"{text}°" + ("" if text in ("0", "180") else sides[int(value > 0)])
