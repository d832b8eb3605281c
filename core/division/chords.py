"""The shortest straight cut that takes a given area off a polygon and leaves both sides whole.

A chord joins two places on the outer ring. For a fixed start, the area that it cuts off is
piecewise linear in the place of its end, so all ends of one start follow from the shoelace
formula at once. A place is the index of a vertex plus the share of the edge that follows it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from shapely.geometry import LineString, MultiPolygon, Polygon

from ..base.arrays import Floats
from ..geometry.rings import rings_of

N_STARTS = 64  # evenly along the ring, near enough for the zoom to find the best between them
N_CORNERS = 16  # further starts, at the sharpest inward corners
N_ZOOMS, ZOOM = 3, 8  # finer starts around the best, so that a rectangle is cut at a right angle
CLEARANCE = 0.02  # the slope, from a chord's ends, of the wedge that must be free of the ring
TOUCH = 1e-5  # of a chord's length: a vertex so near lies on it
MOST_TRIALS = 40  # chords that are adjusted to the holes before the search gives up
MOST_STEPS = 20  # of the secant method
AREA_ERROR = 1e-6  # of the smaller side
CELLS = 500_000  # of a table of chords and vertices, between two looks at cancel


@dataclass(frozen=True, eq=False)
class Cut:
    """The side that has the wanted area, the other one, and the lines between them."""

    first: Any
    second: Any
    lines: list[Floats]


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


class Chords:
    """The chords of a polygon. A chord is a row of two places; its side is the arc between them.

    With `toward`, a unit vector, those are preferred that have the rest in this direction.
    """

    def __init__(
        self, polygon: Any, poll: Callable[[], None], toward: Floats | None = None
    ) -> None:
        ring = np.array(polygon.exterior.coords)[:, :2]
        ring = ring[np.append(True, np.diff(ring, axis=0).any(axis=1))]
        self.ring = ring if cross(ring[:-1] - ring[0], ring[1:] - ring[0]).sum() > 0 else ring[::-1]
        self.centered = self.ring - ring.mean(axis=0)
        self.swept = np.append(0, np.cumsum(cross(self.centered[:-1], self.centered[1:]))) / 2
        self.along = np.append(0, np.cumsum(np.hypot(*np.diff(self.ring, axis=0).T)))
        self.count, self.area = len(ring) - 1, polygon.area
        self.holes = MultiPolygon([Polygon(hole) for hole in polygon.interiors])
        self.poll, self.toward = poll, toward
        self.batch = 1 + CELLS // len(ring)

    def shortest(self, area: float) -> float:
        """About the length of the best chord for `area`; infinite if there is none."""
        chord = next(self._clear(self._starts(), area), None)
        return np.inf if chord is None else float(self._costs(chord[None])[0])

    def cut(self, area: float) -> Cut | None:
        """The best cut whose first side has this area, if a chord gives one."""
        for trial, chord in zip(range(MOST_TRIALS), self._clear(self._starts(), area)):
            for one in [self._zoomed(chord, area), chord] if trial == 0 else [chord]:
                if found := self._adjusted(one, area):
                    return found
        return None

    def _starts(self) -> Floats:
        edges = np.diff(self.ring, axis=0)
        turns = cross(np.roll(edges, 1, axis=0), edges)
        corners = np.argsort(turns, kind="stable")[:N_CORNERS]
        even = self._places((np.arange(N_STARTS) + 0.5) / N_STARTS * self.along[-1])
        return np.append(corners[turns[corners] < 0], even)

    def _places(self, lengths: Floats) -> Floats:
        return np.interp(lengths % self.along[-1], self.along, np.arange(self.count + 1))

    def _at(self, values: Floats, places: Floats) -> Floats:
        index = np.minimum(places.astype(np.int64), self.count - 1)
        share = (places - index)[..., None] if values.ndim == 2 else places - index
        return values[index] + share * (values[index + 1] - values[index])

    def _ends(self, starts: Floats, enclosed: float) -> Floats:
        """All chords from these starts that enclose this much with their arc, holes included."""
        found, whole = [], self.swept[-1]
        for first in range(0, len(starts), self.batch):
            self.poll()
            some = starts[first : first + self.batch]
            areas = self.swept - self._at(self.swept, some)[:, None]
            areas += cross(self.centered, self._at(self.centered, some)[:, None]) / 2
            is_behind = np.arange(self.count) < np.floor(some)[:, None]
            excess = areas[:, :-1] + whole * is_behind - enclosed
            slopes = np.diff(areas, axis=1)
            rows, edges = np.nonzero((excess <= 0) & (excess + slopes > 0))
            ends = edges - excess[rows, edges] / slopes[rows, edges]
            found.append(np.column_stack([some[rows], ends]))
        return np.vstack(found)

    def _costs(self, chords: Floats) -> Floats:
        steps = np.diff(self._at(self.ring, chords), axis=1)[:, 0]
        lengths = np.hypot(*steps.T)
        if self.toward is None:
            return lengths
        return lengths * (2 - cross(steps, self.toward) / lengths) ** 2

    def _clear(self, starts: Floats, area: float) -> Iterator[Floats]:
        """The chords inside the outer ring, the best first, as if holes were evenly spread."""
        enclosed = area / self.area * self.swept[-1]
        backward = self._ends(starts, self.swept[-1] - enclosed)[:, ::-1]
        chords = np.vstack([self._ends(starts, enclosed), backward])
        chords = chords[np.argsort(self._costs(chords), kind="stable")]
        size = min(self.batch, 16)
        for first in range(0, len(chords), size):
            some = chords[first : first + size]
            yield from some[self._are_clear(some)]

    def _are_clear(self, chords: Floats) -> Any:
        """Whether the ring keeps off each chord. One outside encloses too little or too much."""
        self.poll()
        ends = self._at(self.centered, chords)
        steps, offsets = ends[:, 1:] - ends[:, :1], self.centered - ends[:, :1]
        squares = (steps**2).sum(axis=2)
        along, across = (offsets * steps).sum(axis=2) / squares, cross(steps, offsets) / squares
        grazes = np.abs(across) < CLEARANCE * np.minimum(along, 1 - along) - 1e-9
        rows, edges = np.nonzero((across[:, :-1] > 0) != (across[:, 1:] > 0))
        shares = across[rows, edges] / (across[rows, edges] - across[rows, edges + 1])
        meets = along[rows, edges] + shares * (along[rows, edges + 1] - along[rows, edges])
        crossed = np.bincount(rows[np.abs(meets - 0.5) < 0.5 - 1e-7], minlength=len(chords))
        return (crossed == 0) & ~grazes.any(axis=1)

    def _zoomed(self, chord: Floats, area: float) -> Floats:
        step = self.along[-1] / N_STARTS
        for _ in range(N_ZOOMS):
            lengths = self._at(self.along, chord[:1]) + np.linspace(-step, step, 2 * ZOOM + 1)
            finer = next(self._clear(self._places(lengths), area), chord)
            costs = self._costs(np.array([finer, chord]))
            chord, step = finer if costs[0] < costs[1] else chord, step / ZOOM
        return chord

    def _side(self, start: float, end: float) -> Any:
        stop = end if end > start else end + self.count
        between = np.arange(int(start) + 1, int(np.ceil(stop))) % self.count
        first, last = self._at(self.ring, np.array([start, end]))
        return Polygon(np.vstack([first, self.ring[between], last]))

    def _adjusted(self, chord: Floats, area: float) -> Cut | None:
        """Move the chord's end until the area without the holes is right, by the secant method."""
        enclosed, before = area / self.area * self.swept[-1], None
        for _ in range(MOST_STEPS):
            side = self._side(*chord)
            if not side.is_valid:
                return None
            side = side.difference(self.holes) if self.holes else side
            excess = side.area - area
            if abs(excess) <= AREA_ERROR * min(area, self.area - area):
                return self._whole(chord, side)
            slope = (excess - before[1]) / (enclosed - before[0]) if before else 1.0
            before, enclosed = (enclosed, excess), enclosed - excess / max(slope, 0.02)
            if not 0 < enclosed < self.swept[-1] or enclosed == before[0]:
                return None
            chords = self._ends(chord[:1], enclosed)
            chords = chords[self._are_clear(chords)]
            if not len(chords):
                return None
            chord = chords[0]
        return None

    def _whole(self, chord: Floats, side: Any) -> Cut | None:
        rest, line = self._side(*chord[::-1]), LineString(self._at(self.ring, chord))
        if not rest.is_valid or self._grazes_a_hole(*np.array(line.coords)):
            return None
        if self.holes:
            rest, line = rest.difference(self.holes), line.difference(self.holes)
        if not side.geom_type == rest.geom_type == "Polygon":
            return None
        return Cut(side, rest, [np.array(one.coords) for one in getattr(line, "geoms", [line])])

    def _grazes_a_hole(self, start: Floats, end: Floats) -> bool:
        """Whether it meets a hole's vertex without crossing. A side may then hang by rounding."""
        step = (end - start) / ((end - start) ** 2).sum()
        for ring, _ in rings_of(self.holes) if self.holes else ():
            offsets = ring[:-1] - start
            across = cross(step, offsets)
            sides = np.sign(across) * (np.abs(across) > TOUCH)
            is_on_it = (sides == 0) & (np.abs(offsets @ step - 0.5) < 0.5)
            if is_on_it.any() and (np.roll(sides, 1) * np.roll(sides, -1) >= 0)[is_on_it].any():
                return True
        return False
