"""Simulated annealing of the borders between zones, as in AZP (Openshaw and Rao 1995).

Throughout, every zone is in one piece and has a unit. Bounds on the loads may be broken, at a
penalty for each zone, which rises while the zone is out of bounds and falls while it is within.
So an excess is pushed on through the neighbors until it finds room. Zones in a town and in the
country differ in scale, so each has its own temperature too.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints
from .borders import Borders
from .chains import apply_ejection_chains
from .graph import Graph, Limits
from .settings import Run

SCREENED = 150  # moves; among more, NumPy first drops those that have no chance
REPLICATED = 2000  # units; up to here, a record is saved at once and not after the sweep
POLLED = 5000  # moves between two looks at cancel
MOVE_WORK = 6  # making a move takes about as long as weighing so many


@dataclass(frozen=True)
class Schedule:
    """`sweeps` cool down from the `temperature`, which is in usual changes of cost.

    `repair_sweeps` follow while a bound is broken, and end early after so much `work`.
    With `chains`, ejection chains come before each of those.
    """

    temperature: float
    sweeps: int
    repair_sweeps: int
    chains: bool = True
    work: float = np.inf


def anneal(graph: Graph, labels: Ints, limits: Limits, schedule: Schedule, run: Run) -> Ints:
    """The best labels met: the least out of bounds, then the cheapest."""
    settings = run.settings
    state = _Annealing(graph, labels, limits, run)
    for sweep in range(schedule.sweeps):
        state.sweep(schedule.temperature * settings.cooling ** (sweep / schedule.sweeps))
        state.adapt(*settings.penalty_factors)
    state.penalties = np.maximum(state.penalties, 1.0)  # no lower than at first
    last = run.work + schedule.work
    for _ in range(schedule.repair_sweeps):
        if state.broken and schedule.chains:
            apply_ejection_chains(state, state.scales)
            state.record()
        if not state.broken or run.work > last:
            break
        state.sweep(schedule.temperature * settings.cooling, focused=True)
        state.adapt(*settings.repair_penalty_factors)
    state.restore()
    for _ in range(settings.descent_sweeps):
        if not state.sweep(0.0):
            break
    return np.array(state.best)


class _Annealing(Borders):
    def __init__(self, graph: Graph, labels: Ints, limits: Limits, run: Run) -> None:
        super().__init__(graph, labels, limits, run)
        self.best, self.least = labels.tolist(), (sum(self.excess), 0.0)
        units, homes, targets = self.moves()
        changes, count = self.changes(units, homes, targets), len(self.loads)
        zones = np.append(homes, targets)
        moves = np.maximum(np.bincount(zones, minlength=count), 1)

        def usual(values: Floats) -> Floats:
            """For each zone, a mean that the few large values do not rule."""
            means = (np.bincount(zones, np.tile(np.sqrt(values), 2), count) / moves) ** 2
            return np.maximum(means, 1e-6 * means.mean() or 1.0)

        self.scales = usual(np.abs(changes))
        self.penalty_units = self.scales / usual(graph.masses[units])
        self.penalties = np.ones(count)
        self.least_gain = 1e-9 * float(self.scales.min())

    def restore(self) -> None:
        """Go back to the best labels, and let no bound be broken further."""
        self.load(self.best)
        self.least = (sum(self.excess), 0.0)
        self.penalties[:], self.penalty_units[:] = 1e6, self.penalty_units.max()

    def adapt(self, rise: float, fall: float) -> None:
        least, most = self.run.settings.penalties
        factors = np.where(np.array(self.excess) > 0, rise, fall)
        self.penalties = np.minimum(np.maximum(self.penalties * factors, least), most)

    def sweep(self, temperature: float, *, focused: bool = False) -> int:
        """Try each move across a border once, and return how many were made.

        A `focused` sweep keeps to the zones that are out of bounds, and to their neighbors.
        """
        rng, (units, homes, targets) = self.run.rng, self.moves()
        penalties = self.penalties * self.penalty_units
        scales = np.minimum(self.scales[homes], self.scales[targets])
        allowed = temperature * scales * rng.standard_exponential(len(units)) - self.least_gain
        chosen = np.ones(len(units), bool)
        if len(units) > SCREENED:
            changes, excess = self.changes(units, homes, targets), np.array(self.excess)
            for zones, sign in ((homes, -1), (targets, 1)):
                changes += penalties[zones] * (self._excesses(zones, units, sign) - excess[zones])
            chosen = changes < allowed
            if focused:
                near = excess > 0
                near[targets[near[homes]]] = True
                chosen &= near[homes] | near[targets]
        order, made = rng.permutation(np.flatnonzero(chosen)), 0
        for start in range(0, len(order) or 1, POLLED):
            self.run.poll()
            some = order[start : start + POLLED]
            moves = zip(*(one[some].tolist() for one in (units, targets, allowed)))
            made += self._try(moves, penalties.tolist())
        self.record()
        # A sweep has a fixed cost, and NumPy passes an arc far faster than Python weighs a move.
        self.run.work += 40 + len(order) + MOVE_WORK * made
        self.run.work += (len(self.graph.arcs[0]) + 10 * len(units)) / 60
        return made

    def record(self) -> None:
        merit = (sum(self.excess) if self.broken else 0.0, self.cost)
        if merit < self.least:
            self.least, self.best = merit, self.labels.copy()

    def _excesses(self, zones: Ints, units: Ints, sign: int) -> Floats:
        """Those of the zones, each with its unit added or taken away."""
        graph, further = self.graph, None
        if graph.further is not None:
            further = np.array(self.further_loads)[zones] + sign * graph.further[units]
        loads = np.array(self.loads)[zones] + sign * graph.masses[units]
        return self.limits.of(zones).excess(loads, further)

    def _try(self, moves: Iterable[tuple[Any, ...]], penalties: list[float]) -> int:
        """Move each unit to its target, if that adds less than its limit to cost and penalties."""
        labels, loads, excess, masses = self.labels, self.loads, self.excess, self.masses
        lowers, uppers, made = self.lower, self.upper, 0
        eager = len(labels) <= REPLICATED
        for unit, target, most in moves:
            home = labels[unit]
            if home == target or self.sizes[home] == 1:
                continue
            left, joined = loads[home] - masses[unit], loads[target] + masses[unit]
            lower, upper = lowers[home], uppers[home]
            left = lower - left if left < lower else left - upper if left > upper else 0.0
            lower, upper = lowers[target], uppers[target]
            joined = joined - upper if joined > upper else lower - joined if joined < lower else 0.0
            if self.further is not None:
                left += self.further_excess(home, [unit], -1)
                joined += self.further_excess(target, [unit], 1)
            penalty = penalties[home] * (left - excess[home])
            penalty += penalties[target] * (joined - excess[target])
            change = self.change(unit, home, target)
            if change + penalty >= most or target not in [labels[one] for one in self.near[unit]]:
                continue
            cut_off = self.cut_off(unit, home)
            if cut_off is None:
                continue
            if not cut_off:
                self.move(unit, home, target, change)
            elif not self._move_all([unit, *cut_off], target, most, penalties):
                continue
            made += 1
            if eager and not self.broken:
                self.record()
        return made

    def _move_all(self, units: list[int], target: int, most: float, penalties: list[float]) -> bool:
        """Move these units of one zone together, if that is allowed."""
        home, mass = self.labels[units[0]], sum(self.masses[unit] for unit in units)
        self.run.work += MOVE_WORK * len(units)
        for zone, sign in ((home, -1), (target, 1)):
            excess = self.load_excess(zone, sign * mass) + self.further_excess(zone, units, sign)
            most -= penalties[zone] * (excess - self.excess[zone])
        before = self.cost
        for unit in units:
            self.move(unit, home, target, self.change(unit, home, target))
        if self.cost - before < most:
            return True
        for unit in units:
            self.move(unit, target, home, 0.0)
        self.cost = before
        return False
