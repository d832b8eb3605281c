"""Labels that do not collide. This module needs matplotlib, so it is imported while drawing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from matplotlib.artist import Artist
from matplotlib.patheffects import withStroke
from matplotlib.text import Annotation
from matplotlib.transforms import Bbox

from ...core.base.arrays import Floats

MARKER = 4.0  # points from the middle of a symbol to its edge
SIDES = ((1, 1), (1, -1), (-1, 1), (-1, -1), (1, 0), (-1, 0), (0, 1), (0, -1))  # the best first


class Labels(Artist):  # type: ignore[misc]
    """Each text on the first free side of its point, or not at all. The earlier ones go first.

    They are placed while they are drawn, because only then is the size of the axes known.
    `boxes` then has their outlines, in pixels.
    """

    zorder = 6

    def __init__(self, axes: Any, points: Floats, texts: Sequence[str]) -> None:
        super().__init__()
        self.points, self.texts = points, texts
        self.obstacles = list(axes.texts)
        self.boxes: list[Bbox] = []
        self.set_in_layout(False)
        axes.add_artist(self)

    def draw(self, renderer: Any) -> None:
        reach, frame = renderer.points_to_pixels(MARKER), self.axes.bbox
        spots = self.axes.transData.transform(self.points)
        taken = [Bbox([spot - 0.7 * reach, spot + 0.7 * reach]) for spot in spots]
        taken += [one.get_window_extent(renderer) for one in self.obstacles]
        self.boxes = []
        for point, spot, text in zip(self.points, spots, self.texts):
            for side in SIDES if frame.contains(*spot) else ():
                label = self._annotation(point, text, side)
                box = label.get_window_extent(renderer)
                inside = frame.contains(*box.min) and frame.contains(*box.max)
                if inside and not box.count_overlaps(taken):
                    label.draw(renderer)
                    self.boxes.append(box)
                    taken.append(box.padded(1))
                    break

    def _annotation(self, point: Floats, text: str, side: tuple[int, int]) -> Annotation:
        step = MARKER if all(side) else 1.4 * MARKER
        label = Annotation(
            text,
            point,
            (step * side[0], step * side[1]),
            textcoords="offset points",
            ha=("center", "left", "right")[side[0]],
            va=("center", "bottom", "top")[side[1]],
            fontsize=9,
            weight="bold",
            path_effects=[withStroke(linewidth=2.5, foreground="white")],
        )
        label.axes = self.axes
        label.set_figure(self.figure)
        return label
