"""Ejection chains (Yagiura, Ibaraki and Glover 2004) between neighboring zones, found best first.

Where units are coarse beside the room between the bounds, any single move breaks one. In a chain
each zone takes one unit and gives one of like load, until a zone has room or the chain closes.
Every chain that is made keeps all zones in one piece, and lowers the total load out of bounds.
Further loads are left to the annealing.
"""

from __future__ import annotations

import heapq
from functools import cache
from typing import Any, Callable

import numpy as np

from ..base.arrays import Floats
from .borders import Borders

LEAST_PRICE = 0.3  # of a move, in usual changes of cost, so that short chains come first

Move = tuple[Any, ...]  # its price, the unit, its zone, and the zone that it goes to


def apply_ejection_chains(borders: Borders, scales: Floats) -> None:
    """Make the cheapest chain found for each zone that is out of bounds."""
    settings = borders.run.settings
    units, homes, targets = borders.moves()
    prices = LEAST_PRICE + np.maximum(borders.changes(units, homes, targets), 0) / scales[homes]
    distinct = np.unique(units * len(scales) + targets, return_index=True)[1]
    distinct = distinct[np.argsort(prices[distinct], kind="stable")]
    orders = [distinct[np.argsort(side[distinct], kind="stable")] for side in (targets, homes)]
    keys = [side[order] for side, order in zip((targets, homes), orders)]

    @cache
    def moves(zone: int, outward: bool) -> list[Move]:
        start, stop = keys[outward].searchsorted([zone, zone + 1])
        rows = orders[outward][start:stop][: settings.chain_moves]
        return list(zip(*(column[rows].tolist() for column in (prices, units, homes, targets))))

    most = int(np.clip(settings.chains // borders.broken, *settings.chains_per_zone))
    search = _EjectionChains(borders, moves)
    broken = np.flatnonzero(borders.limits.excess(np.array(borders.loads)))
    borders.run.work += 100 + len(units) / 2
    for zone in borders.run.rng.permutation(broken).tolist():
        borders.run.poll()
        if zone not in search.changed:
            for _, unit, home, target in search.chain(zone, most):
                borders.move(unit, home, target, borders.change(unit, home, target))
                search.changed.update((home, target))


class _EjectionChains:
    """`moves` lists those out of a zone or into it. They hold until the zone has `changed`."""

    def __init__(self, borders: Borders, moves: Callable[[int, bool], list[Move]]) -> None:
        self.borders = borders
        self.moves = moves
        self.changed: set[int] = set()
        self.can_leave = cache(self._can_leave)

    def chain(self, start: int, most: int) -> tuple[Move, ...]:
        """Outward from a zone that is too large, and inward to one that is too small."""
        borders, masses = self.borders, self.borders.masses
        outward = borders.loads[start] > borders.upper[start]
        sign, end = (1, 3) if outward else (-1, 2)
        heap: list[tuple[float, tuple[Move, ...]]] = [
            (move[0], (move,)) for move in self.moves(start, outward)
        ]
        heapq.heapify(heap)
        seen: set[tuple[Move, Move]] = set()
        while heap and len(seen) < most:
            price, chain = heapq.heappop(heap)
            first, last = chain[0], chain[-1]
            zone = last[end]
            if (first, last) in seen or zone in self.changed or not self.can_leave(last[1]):
                continue
            if len(chain) > 1 and not self._stays_attached(chain[-2], last, outward):
                continue
            seen.add((first, last))
            sent, brought = sign * masses[first[1]], sign * masses[last[1]]
            if self._gain(start, -sent) + self._gain(zone, brought) > self._min_improvement(start):
                return chain
            passed, moves = [move[end] for move in chain], self.moves(zone, outward)
            borders.run.work += 5 + len(moves) / 2
            load, excess = borders.loads[zone] + brought, borders.load_excess(zone)
            least, greatest = (
                load - borders.upper[zone] - excess,
                load - borders.lower[zone] + excess,
            )
            for move in moves:
                taken = sign * masses[move[1]]
                if not least <= taken <= greatest or move[end] in passed:
                    continue
                if move[end] != start:
                    heapq.heappush(heap, (price + move[0], (*chain, move)))
                elif (
                    self._gain(start, taken - sent) > self._min_improvement(start)
                    and self.can_leave(move[1])
                    and self._stays_attached(last, move, outward)
                    and self._stays_attached(move, first, outward)
                ):
                    return (*chain, move)
        return ()

    def _gain(self, zone: int, change: float) -> float:
        """By how much a zone's excess would fall."""
        return self.borders.load_excess(zone) - self.borders.load_excess(zone, change)

    def _min_improvement(self, zone: int) -> float:
        """A smaller fall of the excess may be rounding, on which chains would cycle."""
        return 1e-6 * self.borders.excess[zone]

    def _can_leave(self, unit: int) -> bool:
        """Whether its zone stays in one piece without the unit."""
        home = self.borders.labels[unit]
        return self.borders.sizes[home] > 1 and self.borders.cut_off(unit, home) == []

    def _stays_attached(self, earlier: Move, later: Move, outward: bool) -> bool:
        """Whether the unit that comes into the zone between two moves touches one that stays."""
        coming, going = (earlier, later) if outward else (later, earlier)
        labels = self.borders.labels
        return any(
            labels[one] == coming[3] and one != going[1] for one in self.borders.near[coming[1]]
        )
