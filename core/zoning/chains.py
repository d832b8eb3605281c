"""Chains of moves that bring a zone nearer to its bounds, and no other zone further from its own.

Where units are coarse beside the room between the bounds, any single move breaks one. In a chain
each zone takes one unit and gives one of like load, until a zone has room or the chain closes.
"""

from __future__ import annotations

import heapq
from functools import cache
from typing import Any, Callable

import numpy as np

from ..base.arrays import Floats
from .borders import Borders

MOVES_PER_ZONE = 40  # the cheapest are tried
CHAINS, FEWEST_CHAINS, MOST_CHAINS = 1200, 10, 400  # extended: in one call, and for one zone
HOP = 0.3  # what a move costs at least, in usual changes of cost

Move = tuple[Any, ...]  # its price, the unit, its zone, and the zone that it goes to


def pass_on(borders: Borders, scales: Floats) -> None:
    """Make the cheapest chain found for each zone that is out of bounds."""
    units, homes, targets = borders.moves()
    prices = HOP + np.maximum(borders.changes(units, homes, targets), 0) / scales[homes]
    distinct = np.unique(units * len(scales) + targets, return_index=True)[1]
    distinct = distinct[np.argsort(prices[distinct], kind="stable")]
    orders = [distinct[np.argsort(side[distinct], kind="stable")] for side in (targets, homes)]
    keys = [side[order] for side, order in zip((targets, homes), orders)]

    @cache
    def moves(zone: int, outward: bool) -> list[Move]:
        start, stop = keys[outward].searchsorted([zone, zone + 1])
        rows = orders[outward][start:stop][:MOVES_PER_ZONE]
        return list(zip(*(column[rows].tolist() for column in (prices, units, homes, targets))))

    most = min(max(CHAINS // borders.broken, FEWEST_CHAINS), MOST_CHAINS)
    search, broken = _Search(borders, moves), np.flatnonzero(borders.excess)
    borders.effort.work += 100 + len(units) / 2
    for zone in borders.effort.rng.permutation(broken).tolist():
        borders.effort.poll()
        if zone not in search.changed:
            for _, unit, home, target in search.chain(zone, most):
                borders.move(unit, home, target, borders.change(unit, home, target))
                search.changed.update((home, target))


class _Search:
    """`moves` lists those out of a zone or into it. They hold until the zone has `changed`."""

    def __init__(self, borders: Borders, moves: Callable[[int, bool], list[Move]]) -> None:
        self.borders, self.moves = borders, moves
        self.changed: set[int] = set()
        self.free = cache(self._free)

    def chain(self, start: int, most: int) -> tuple[Move, ...]:
        """Outward from a zone that is too large, and inward to one that is too small."""
        borders, masses, limits = self.borders, self.borders.masses, self.borders.limits
        outward = borders.loads[start] > limits.upper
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
            if (first, last) in seen or zone in self.changed or not self.free(last[1]):
                continue
            if len(chain) > 1 and not self._fit(chain[-2], last, outward):
                continue
            seen.add((first, last))
            sent, brought = sign * masses[first[1]], sign * masses[last[1]]
            if self._gain(start, -sent) + self._gain(zone, brought) > self._hair(start):
                return chain
            passed, moves = [move[end] for move in chain], self.moves(zone, outward)
            borders.effort.work += 5 + len(moves) / 2
            load, excess = borders.loads[zone] + brought, borders.excess[zone]
            least, greatest = load - limits.upper - excess, load - limits.lower + excess
            for move in moves:
                taken = sign * masses[move[1]]
                if not least <= taken <= greatest or move[end] in passed:
                    continue
                if move[end] != start:
                    heapq.heappush(heap, (price + move[0], (*chain, move)))
                elif (
                    self._gain(start, taken - sent) > self._hair(start)
                    and self.free(move[1])
                    and self._fit(last, move, outward)
                    and self._fit(move, first, outward)
                ):
                    return (*chain, move)
        return ()

    def _gain(self, zone: int, change: float) -> float:
        """By how much a zone's excess would fall."""
        load, limits = self.borders.loads[zone] + change, self.borders.limits
        return self.borders.excess[zone] - max(limits.lower - load, load - limits.upper, 0.0)

    def _hair(self, zone: int) -> float:
        return 1e-6 * self.borders.excess[zone]

    def _free(self, unit: int) -> bool:
        """Whether its zone stays in one piece without the unit."""
        home = self.borders.labels[unit]
        return self.borders.sizes[home] > 1 and self.borders.cut_off(unit, home) == []

    def _fit(self, earlier: Move, later: Move, outward: bool) -> bool:
        """Whether the unit that comes into the zone between two moves touches one that stays."""
        coming, going = (earlier, later) if outward else (later, earlier)
        labels = self.borders.labels
        return any(
            labels[one] == coming[3] and one != going[1] for one in self.borders.near[coming[1]]
        )
