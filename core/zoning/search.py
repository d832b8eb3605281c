"""The search for zones: annealing from coarse units to fine ones, of all zones and then of few."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Ints
from ..base.progress import Progress, silent
from .annealing import Schedule, anneal
from .borders import Effort
from .graph import Graph, Limits, renumbered
from .starts import bisected, dissolved, split

COARSEST = (10, 40)  # units in a zone; a trial draws from this range
HEAVIEST = 0.3  # of a zone's load, for a merged unit
LEAST_SHRINK = 0.85  # a level with more of the units than this is not worth making
LEEWAY = 0.5  # mean merged units by which a coarse zone may miss its share
HEATS = (0.15, 0.7)  # the range from which that of a trial is drawn
FINE_HEAT = 0.3  # at most, below the coarsest level
SWEEPS, FEWEST_SWEEPS, MENDING = 40, 4, 30
LEVEL_WORK = 0.07  # of the budget: sweeps × pairs on the borders, beyond which there are fewer
STARTING = 0.4  # of the work goes into fresh starts
GROUP, BROKEN_GROUP = 5, 9  # the most zones solved again together; around one out of bounds
URGENT, AFRESH = 0.8, 0.5  # shares of these trials: around such a zone; with new borders
MENDING_BUDGETS, LONG_MENDING = 4, 600  # while a bound is broken: further work; sweeps at a time
ROUND = 0.12  # of the budget, for one spell of mending
LAST_RESORT = 0.006  # of the budget, to save one of the last zones that are out of bounds
RECOUNTED = 0.2  # the share of the zones out of bounds that are dissolved or split at once
HASTE = 1.5  # the factor on that share for each budget of work that is spent


@dataclass(frozen=True, eq=False)
class Search:
    """`budget` is the work to be done, in the units of `Effort.work`."""

    graph: Graph
    limits: Limits
    effort: Effort
    budget: float

    def best_start(self, starts: Iterator[Ints], progress: Progress) -> Ints:
        """The best of as many starts, each annealed, as the work allows."""
        first = self.effort.work
        results: list[Ints] = []
        for start in starts:
            results.append(self.trial(self.graph, start, gentle=not results))
            done = (self.effort.work - first) / (STARTING * self.budget)
            progress(min(done, 1))
            if done >= 1:
                break
        return min(results, key=lambda labels: self.graph.merit(labels, self.limits))

    def mended(self, labels: Ints, progress: Progress) -> Ints:
        """The long way into the bounds: for all zones at once, which carries a load far."""
        first, most = self.effort.work, MENDING_BUDGETS * self.budget
        while self.graph.merit(labels, self.limits)[0] and self.effort.work - first < most:
            progress((self.effort.work - first) / most)
            plan = Schedule(FINE_HEAT, 0, LONG_MENDING, work=most / 3)
            labels = anneal(self.graph, labels, self.limits, plan, self.effort)
            labels = self.improved(labels, silent, share=ROUND)
        return labels

    def improved(self, labels: Ints, progress: Progress, *, share: float = 1 - STARTING) -> Ints:
        """Solve a few neighboring zones again and again, above all those that are out of bounds."""
        graph, rng, first = self.graph, self.effort.rng, self.effort.work
        labels = labels.copy()
        while (done := (self.effort.work - first) / (share * self.budget)) < 1:
            progress(done)
            broken = np.flatnonzero(self.limits.excess(np.bincount(labels, graph.masses)))
            if len(broken) and rng.random() < URGENT:
                seed, most = rng.choice(broken), BROKEN_GROUP
            else:
                seed, most = rng.integers(labels.max() + 1), GROUP
            zones = self._group(labels, int(seed), int(rng.integers(2, most + 1)))
            rows = np.flatnonzero(np.isin(labels, zones))
            part, before = graph.part(rows), renumbered(labels[rows])
            afresh = rng.random() < AFRESH
            start = bisected(part, len(zones), rng, self.effort.poll) if afresh else before
            found = self.trial(part, start)
            self.effort.work += len(graph.pairs) / 30
            if part.merit(found, self.limits) <= part.merit(before, self.limits):
                labels[rows] = zones[found]
        return labels

    def recounted(self, labels: Ints, progress: Progress) -> Ints:
        """Dissolve zones that stay too small, or split those too large, until all are in bounds.

        It is the one or the other throughout: the first where there is no upper bound.
        """
        graph, effort, limits = self.graph, self.effort, self.limits
        shrinking, first = limits.upper == np.inf, effort.work
        while True:
            spent = (effort.work - first) / self.budget
            progress(1 - 0.7**spent)
            sweeps = self._sweeps(graph, labels)
            plan = Schedule(
                FINE_HEAT, sweeps // 2 if spent < 1 else 0, sweeps, work=ROUND * self.budget
            )
            labels = anneal(graph, labels, limits, plan, effort)
            broken = np.count_nonzero(limits.excess(np.bincount(labels, graph.masses)))
            if 0 < broken < 1 / RECOUNTED and spent < 2:
                labels = self.improved(labels, silent, share=LAST_RESORT)
            loads = np.bincount(labels, graph.masses)
            excess = np.maximum(limits.lower - loads if shrinking else loads - limits.upper, 0)
            broken = np.count_nonzero(excess)
            room = (
                broken
                if shrinking or limits.lower <= 0
                else loads.sum() // limits.lower - len(loads)
            )
            if not broken or room < 1 or len(loads) == 1:
                return labels
            # Not many more than the load that is out of bounds would fill
            filled = excess.sum() / (limits.lower if shrinking else limits.upper)
            count = HASTE ** min(spent, 20) * min(RECOUNTED * broken, 2 * filled)
            worst = np.argsort(-excess, kind="stable")[: int(min(max(count, 1), broken, room))]
            if shrinking:
                labels = dissolved(graph, labels, worst)
            else:
                labels = split(graph, labels, worst, effort.rng, effort.poll)

    def trial(self, graph: Graph, labels: Ints, *, gentle: bool = False) -> Ints:
        """Merge units within the zones, and anneal from the coarsest level back to the units."""
        count, rng = int(labels.max()) + 1, self.effort.rng
        levels, share = [], float(graph.masses.sum()) / count
        coarsest = count * (COARSEST[0] if gentle or self._free else rng.uniform(*COARSEST))
        while len(graph) > coarsest:
            self.effort.poll()
            one, other = graph.pairs.T
            light = graph.masses[one] + graph.masses[other] <= HEAVIEST * (
                np.inf if self._free else share
            )
            inner = np.flatnonzero((labels[one] == labels[other]) & light)
            costs = graph.merging_costs()[inner] * rng.uniform(1, 3, len(inner))
            step = graph.matching(inner[np.argsort(costs)], len(graph))
            if step.max() >= LEAST_SHRINK * len(graph):
                break
            levels.append((graph, step))
            coarse = np.zeros(step.max() + 1, np.int64)
            coarse[step] = labels
            graph, labels = graph.merged(step), coarse
        heat = FINE_HEAT if gentle else rng.uniform(*HEATS)
        for finer, step in reversed(levels):
            leeway = LEEWAY * float(graph.masses.mean())
            loose = Limits(
                min(self.limits.lower, share - leeway), max(self.limits.upper, share + leeway)
            )
            sweeps = self._sweeps(graph, labels)
            labels = anneal(
                graph, labels, loose, Schedule(heat, sweeps // 2, sweeps, chains=False), self.effort
            )
            graph, labels, heat = finer, labels[step], min(heat, FINE_HEAT)
        plan = Schedule(heat, self._sweeps(graph, labels), MENDING, work=ROUND * self.budget)
        return anneal(graph, labels, self.limits, plan, self.effort)

    @property
    def _free(self) -> bool:
        return self.limits.lower <= 0 and self.limits.upper == np.inf

    def _sweeps(self, graph: Graph, labels: Ints) -> int:
        borders = np.count_nonzero(labels[graph.pairs[:, 0]] != labels[graph.pairs[:, 1]])
        return int(np.clip(LEVEL_WORK * self.budget / max(borders, 1), FEWEST_SWEEPS, SWEEPS))

    def _group(self, labels: Ints, seed: int, size: int) -> Ints:
        """Zones that touch, grown from the `seed` across borders drawn by their length."""
        sides = labels[self.graph.pairs]
        sides = sides[sides[:, 0] != sides[:, 1]]
        inside = np.arange(labels.max() + 1) == seed
        for _ in range(min(size, len(inside)) - 1):
            rim = np.flatnonzero(inside[sides[:, 0]] != inside[sides[:, 1]])
            inside[sides[self.effort.rng.choice(rim)]] = True
        return np.flatnonzero(inside)
