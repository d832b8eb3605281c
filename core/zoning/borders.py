"""Zones that change one unit at a time: their loads, their cost, and what keeps them whole."""

from __future__ import annotations

from collections import deque
from math import dist

import numpy as np

from ..base.arrays import Floats, Ints, squared_lengths
from .graph import Graph, Limits
from .settings import Run

MOST_VISITED = 80  # units, from one side of a test of connection, which keeps that test local
POLLED_UNITS = 20_000  # whose lists are made between two looks at cancel
IMMOVABLE = 1e30  # times all weight, at a fixed center, so that no unit shifts it


class Borders:
    """Python's lists for single moves, and arrays for all moves at once.

    The sizes, loads, excesses and means of the zones always agree with `labels`.
    """

    def __init__(self, graph: Graph, labels: Ints, limits: Limits, run: Run) -> None:
        self.graph = graph
        self.limits = limits
        self.run = run
        tails, heads, strengths = graph.arcs
        ends = tails.searchsorted(np.arange(len(graph) + 1)).tolist()
        near, ties = heads.tolist(), strengths.tolist()
        self.near: list[list[int]] = []
        self.ties: list[list[float]] = []
        for first in range(0, len(graph), POLLED_UNITS):
            run.poll()
            some = ends[first : first + POLLED_UNITS + 1]
            self.near += [near[start:stop] for start, stop in zip(some, some[1:])]
            self.ties += [ties[start:stop] for start, stop in zip(some, some[1:])]
        self.masses, self.weights = graph.masses.tolist(), graph.weights.tolist()
        self.features = None if graph.features is None else graph.features.tolist()
        self.further = None if graph.further is None else graph.further.tolist()
        self.homes = None if graph.homes is None else graph.homes.tolist()
        self.stakes = None if graph.homes is None else graph.stakes.tolist()
        self.locked = set() if graph.locked is None else set(np.flatnonzero(graph.locked).tolist())
        self.has_ties, self.power = graph.strengths is not None, graph.power
        count = int(labels.max()) + 1
        self.lower, self.upper = (
            np.broadcast_to(one, count).tolist() for one in (limits.lower, limits.upper)
        )
        self.load(labels.tolist())
        run.work += len(tails) / 2

    def load(self, labels: list[int]) -> None:
        graph, self.array = self.graph, np.array(labels)
        self.labels, self.sizes = list(labels), np.bincount(self.array).tolist()
        loads, further = graph.loads(self.array)
        self.loads, self.excess = loads.tolist(), self.limits.excess(loads, further).tolist()
        self.further_loads = [] if further is None else further.tolist()
        self.broken = int(np.count_nonzero(self.excess))
        totals = np.bincount(self.array, graph.weights)
        if graph.anchors is not None:
            totals[~np.isnan(graph.anchors[:, 0])] = IMMOVABLE * totals.sum()
        self.totals = totals.tolist()
        if graph.features is not None:
            self.means = graph.centers(self.array).tolist()
        self.cost = 0.0  # counted from here

    def moves(self) -> tuple[Ints, Ints, Ints]:
        """For each arc from a free unit across a border: the unit, its zone, and the other."""
        tails, heads, _ = self.graph.arcs
        self.crossing = self.array[tails] != self.array[heads]
        if self.graph.locked is not None:
            self.crossing &= ~self.graph.locked[tails]
        units = tails[self.crossing]
        return units, self.array[units], self.array[heads[self.crossing]]

    def changes(self, units: Ints, homes: Ints, targets: Ints) -> Floats:
        """What each of the present `moves` alone would add to the cost."""
        graph, changes = self.graph, np.zeros(len(units))
        if self.has_ties:
            tails, _, strengths = graph.arcs
            inner = np.bincount(tails, strengths * ~self.crossing, len(graph))
            index = np.unique(units * len(self.loads) + targets, return_inverse=True)[1]
            changes += inner[units] - np.bincount(index, strengths[self.crossing])[index]
        if graph.homes is not None:
            own = graph.homes[units]
            changes += graph.stakes[units] * ((own == homes) * 1.0 - (own == targets))
        if graph.features is None:
            return changes
        means, totals, weights = np.array(self.means), np.array(self.totals), graph.weights[units]
        here, there = (squared_lengths(graph.features[units] - means[z]) for z in (homes, targets))
        if self.power == 1:
            here, there = np.sqrt(here), np.sqrt(there)
        here *= totals[homes] / np.maximum(totals[homes] - weights, 1e-9 * weights)
        return changes + weights * (there * (totals[targets] / (totals[targets] + weights)) - here)

    def change(self, unit: int, home: int, target: int) -> float:
        change = 0.0
        if self.has_ties:
            labels = self.labels
            for other, tie in zip(self.near[unit], self.ties[unit]):
                zone = labels[other]
                if zone == home:
                    change += tie
                elif zone == target:
                    change -= tie
        if self.homes is not None and self.stakes is not None:
            change += self.stakes[unit] * (
                (self.homes[unit] == home) - (self.homes[unit] == target)
            )
        if self.features is None:
            return change
        weight, feature = self.weights[unit], self.features[unit]
        here, there = self.totals[home], self.totals[target]
        return change + weight * (
            dist(feature, self.means[target]) ** self.power * there / (there + weight)
            - dist(feature, self.means[home]) ** self.power * here / (here - weight)
        )

    def load_excess(self, zone: int, change: float = 0.0) -> float:
        """That of a zone's main load, after this change."""
        load = self.loads[zone] + change
        return max(self.lower[zone] - load, load - self.upper[zone], 0.0)

    def further_excess(self, zone: int, units: list[int], sign: int) -> float:
        """That of a zone's further loads, with these units added or taken away."""
        if self.further is None:
            return 0.0
        (lower, upper), excess = self.limits.further, 0.0
        for kind, load in enumerate(self.further_loads[zone]):
            for unit in units:
                load += sign * self.further[unit][kind]
            excess += lower - load if load < lower else load - upper if load > upper else 0.0
        return excess

    def move(self, unit: int, home: int, target: int, change: float) -> None:
        self.labels[unit] = self.array[unit] = target
        self.cost += change
        for zone, sign in ((home, -1), (target, 1)):
            self.sizes[zone] += sign
            load = self.loads[zone] = self.loads[zone] + sign * self.masses[unit]
            lower, upper = self.lower[zone], self.upper[zone]
            excess = lower - load if load < lower else load - upper if load > upper else 0.0
            if self.further is not None:
                excess += self.further_excess(zone, [unit], sign)
                sums = zip(self.further_loads[zone], self.further[unit])
                self.further_loads[zone] = [total + sign * own for total, own in sums]
            self.broken += (excess > 0) - (self.excess[zone] > 0)
            self.excess[zone] = excess
            if self.features is not None:
                self.totals[zone] += sign * self.weights[unit]
                share = sign * self.weights[unit] / self.totals[zone]
                pairs = zip(self.means[zone], self.features[unit])
                self.means[zone] = [mean + share * (value - mean) for mean, value in pairs]

    def cut_off(self, unit: int, home: int) -> list[int] | None:
        """The units that would lose touch with the rest of the zone; None if they cannot follow.

        That is so if they may be many, or if one of them is locked.
        """
        labels, near = self.labels, self.near
        waiting = {other for other in near[unit] if labels[other] == home}
        small: list[list[int]] = []
        large: set[int] = set()  # a piece that was not followed to its end
        while len(waiting) > (0 if small or large else 1):
            queue = deque([waiting.pop()])
            seen = {unit, queue[0]}
            while queue and len(seen) < MOST_VISITED and queue[0] not in large:
                for other in near[queue.popleft()]:
                    if labels[other] == home and other not in seen:
                        seen.add(other)
                        queue.append(other)
                        waiting.discard(other)
                if not waiting and not small and not large:
                    return []
            seen.remove(unit)
            self.run.work += len(seen) / 3
            if not queue:
                small.append(list(seen))
            elif large and large.isdisjoint(seen):
                return None
            else:
                large |= seen
        if small and not large:
            small.remove(max(small, key=lambda one: (not self.locked.isdisjoint(one), len(one))))
        parted = [other for piece in small for other in piece]
        return parted if self.locked.isdisjoint(parted) else None
