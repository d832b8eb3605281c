"""Zones from cells, for every number of zones: merge the pair that loses least, then move borders.

A zone with n events and the area A foresees the density (n + ½) / A. If later events follow the
target map, which gives the zone the share P, then Σ P log((n + ½) / A) is their expected log score.
That is what the search raises, less prices for borders, for thin zones and for those with few
events. A zone that hugs its events, or has none, so pays for the events that it would miss.

Each zone stays connected throughout: only neighbors merge, and a cell leaves its zone only if its
neighbors there hold together without it.
"""

from __future__ import annotations

import heapq
from collections import deque
from collections.abc import Iterable
from math import log

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.progress import Progress
from .cells import Cells
from .grid import PIXELS
from .settings import SourceZoneSettings

PSEUDO_COUNT = 0.5  # added to the events of a zone
LEAST_IMPROVEMENT = 1e-9  # of a move, so that rounding never sends a cell to and fro
SPARE_ZONES = 5  # borders move from twice the largest wanted number down, and so many more
SWEEP_EVERY = 10  # mergers; in between, only the merged zone's borders move


def zone_path(
    cells: Cells,
    totals: Floats,
    wanted: range,
    settings: SourceZoneSettings,
    progress: Progress,
) -> dict[int, Ints]:
    """The zone of each cell, for each `wanted` number that the cells allow.

    `totals` has a row for each cell: its share of the target map, its area, and its events.
    """
    first = 2 * wanted[-1] + SPARE_ZONES
    zones = _Zones(
        cells, totals, _agglomerated(cells, totals, first, settings), wanted[-1], settings
    )
    path, changed = {}, zones.border_cells()
    while True:
        count = len(zones.sums)
        progress(1 - count / first)
        zones.move_borders(changed if count % SWEEP_EVERY else zones.border_cells())
        if count <= wanted[-1]:
            path[count] = np.unique(zones.labels, return_inverse=True)[1]
        if count <= wanted[0]:
            return path
        changed = zones.border_cells(zones.merge_best())


def _agglomerated(cells: Cells, totals: Floats, count: int, settings: SourceZoneSettings) -> Ints:
    """Ward's method for rates, on the target map alone, since small parts have few events."""
    shares, areas = totals[:, 0].tolist(), totals[:, 1].tolist()
    borders: list[dict[int, float]] = _neighbors(cells)
    parents = list(range(len(cells)))

    def loss(one: int, other: int) -> float:
        share, area = shares[one] + shares[other], areas[one] + areas[other]
        apart = shares[one] * log(shares[one] / areas[one])
        apart += shares[other] * log(shares[other] / areas[other])
        return apart - share * log(share / area) - settings.border_price * borders[one][other]

    heap = [(loss(one, other), one, other) for one, other in cells.pairs.tolist()]
    heapq.heapify(heap)
    while heap and 2 * len(cells) - len(parents) > count:
        _, one, other = heapq.heappop(heap)
        if parents[one] != one or parents[other] != other:
            continue
        new = parents[one] = parents[other] = len(parents)
        joint = borders[one]
        for beside, length in borders[other].items():
            joint[beside] = joint.get(beside, 0.0) + length
        del joint[one], joint[other]
        parents.append(new)
        shares.append(shares[one] + shares[other])
        areas.append(areas[one] + areas[other])
        borders.append(joint)
        for beside, length in joint.items():
            borders[beside].pop(one, None)
            borders[beside].pop(other, None)
            borders[beside][new] = length
            heapq.heappush(heap, (loss(new, beside), new, beside))
    for node in reversed(range(len(parents))):
        parents[node] = parents[parents[node]]
    return np.unique(parents[: len(cells)], return_inverse=True)[1]


def _neighbors(cells: Cells) -> list[dict[int, float]]:
    borders: list[dict[int, float]] = [{} for _ in range(len(cells))]
    for (one, other), length in zip(cells.pairs.tolist(), cells.lengths.tolist()):
        borders[one][other] = borders[other][one] = length
    return borders


class _Zones:
    """`labels` has the zone of each cell. `sums` has each zone's three totals and its borders."""

    def __init__(
        self, cells: Cells, totals: Floats, labels: Ints, most: int, settings: SourceZoneSettings
    ) -> None:
        self.cells, self.totals, self.labels = cells, totals.tolist(), labels.tolist()
        self.neighbors, self.settings = _neighbors(cells), settings
        sides, count = labels[cells.pairs], labels.max() + 1
        lengths = cells.lengths * (sides[:, 0] != sides[:, 1])
        borders = np.bincount(sides.ravel(), np.repeat(lengths, 2), count)
        sums = np.column_stack([*(np.bincount(labels, column) for column in totals.T), borders])
        self.sums = dict(enumerate(sums.tolist()))
        self.events = max(float(totals[:, 2].sum()), 1)
        self.fewest = min(settings.fewest_events, self.events / (2 * most))
        self.circle = 4 * np.pi * len(cells.owners) / PIXELS**2  # the squared outline of all area

    def score(self, share: float, area: float, events: float, borders: float) -> float:
        value = (
            share * log((events + PSEUDO_COUNT) / area) - self.settings.border_price * borders / 2
        )
        if events < self.fewest:
            value -= (self.fewest - events) / self.events
        if (excess := borders**2 / (self.circle * area) - self.settings.free_thinness) > 0:
            value -= self.settings.thinness_price * excess
        return value

    def border_cells(self, zone: int | None = None) -> list[int]:
        """Those on either side of the borders of one zone, or of all."""
        sides = np.array(self.labels)[self.cells.pairs]
        chosen = (sides[:, 0] != sides[:, 1]) & (zone is None or (sides == zone).any(axis=1))
        return np.unique(self.cells.pairs[chosen]).tolist()

    def merge_best(self) -> int:
        """Returns the merged zone. Large islands join only when nothing else is left."""
        labels, borders = np.array(self.labels), dict[tuple[int, int], float]()
        for pairs, lengths in ((self.cells.pairs, self.cells.lengths), (self.cells.ferries, None)):
            sides = np.sort(labels[pairs], axis=1)
            for row in np.flatnonzero(sides[:, 0] != sides[:, 1]) if not borders else ():
                key = int(sides[row, 0]), int(sides[row, 1])
                borders[key] = borders.get(key, 0.0) + (0.0 if lengths is None else lengths[row])
        scores = {zone: self.score(*sums) for zone, sums in self.sums.items()}

        def joint(pair: tuple[int, int]) -> list[float]:
            *sums, length = (
                one + other for one, other in zip(self.sums[pair[0]], self.sums[pair[1]])
            )
            return [*sums, length - 2 * borders[pair]]

        def gain(pair: tuple[int, int]) -> float:
            return self.score(*joint(pair)) - scores[pair[0]] - scores[pair[1]]

        kept, gone = best = max(borders, key=gain)
        self.sums[kept] = joint(best)
        del self.sums[gone]
        self.labels = np.where(labels == gone, kept, labels).tolist()
        return kept

    def move_borders(self, cells: Iterable[int]) -> None:
        """Give cells to a neighboring zone while that raises the score; each move wakes others."""
        queue, waiting = deque(cells), set(cells)
        while queue:
            waiting.remove(cell := queue.popleft())
            if self._move(cell):
                woken = [one for one in self.neighbors[cell] if one not in waiting]
                queue.extend(woken)
                waiting.update(woken)

    def _move(self, cell: int) -> bool:
        """Give a cell to the neighboring zone that raises the score most, if any does."""
        home, contacts = self.labels[cell], dict[int, float]()
        for beside, length in self.neighbors[cell].items():
            contacts[self.labels[beside]] = contacts.get(self.labels[beside], 0.0) + length
        if len(contacts) < 2 or home not in contacts:
            return False
        (share, area, events), outline = self.totals[cell], sum(contacts.values())

        def changed(zone: int, sign: int) -> tuple[float, list[float]]:
            old = self.sums[zone]
            borders = old[3] + sign * (outline - 2 * contacts[zone])
            new = [old[0] + sign * share, old[1] + sign * area, old[2] + sign * events, borders]
            return self.score(*new) - self.score(*old), new

        loss, rest = changed(home, -1)
        (gain, grown), target = max((changed(zone, 1), zone) for zone in contacts if zone != home)
        if loss + gain <= LEAST_IMPROVEMENT or not self._holds_together_without(cell):
            return False
        self.sums[home], self.sums[target], self.labels[cell] = rest, grown, target
        return True

    def _holds_together_without(self, cell: int) -> bool:
        rest = {one for one in self.neighbors[cell] if self.labels[one] == self.labels[cell]}
        reached = [min(rest)]
        for one in reached:
            rest.discard(one)
            reached.extend(rest & self.neighbors[one].keys())
            rest -= self.neighbors[one].keys()
        return not rest
