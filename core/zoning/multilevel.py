"""Multilevel annealing of all zones, and then a large neighborhood search among a few at a time.

A trial merges pairs of units within their zones, level by level, and refines the borders on the way
back (Karypis and Kumar 1998). A move at a coarse level shifts a whole stretch of border, which
single units would take long to do. Solving a group of zones again while the others stay is the
scheme of Shaw (1998).

Every zone is in one piece throughout. Of two plans, the one with less load out of bounds is the
better, and then the cheaper; a group's new borders are kept only if they are no worse.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Ints
from ..base.progress import Progress, silent
from .annealing import Schedule, anneal
from .graph import Graph, Limits, renumbered
from .settings import Run, ZoneSettings
from .starts import bisected, dissolved, split


@dataclass(frozen=True, eq=False)
class MultilevelAnnealing:
    """`budget` is the work to be done, in the units of `Run.work`."""

    graph: Graph
    limits: Limits
    run: Run
    budget: float

    @property
    def settings(self) -> ZoneSettings:
        return self.run.settings

    def best_start(self, starts: Iterator[Ints], progress: Progress) -> Ints:
        """The best of as many starts, each annealed, as the work allows."""
        first = self.run.work
        results: list[Ints] = []
        for start in starts:
            results.append(self.trial(self.graph, start, gentle=not results))
            done = (self.run.work - first) / (self.settings.start_share * self.budget)
            progress(min(done, 1))
            if done >= 1:
                break
        return min(results, key=lambda labels: self.graph.merit(labels, self.limits))

    def repaired(self, labels: Ints, progress: Progress) -> Ints:
        """The long way into the bounds: for all zones at once, which carries a load far."""
        settings = self.settings
        first = self.run.work
        most = settings.repair_budgets * self.budget
        while self.graph.merit(labels, self.limits)[0] and self.run.work - first < most:
            progress((self.run.work - first) / most)
            schedule = Schedule(
                settings.fine_temperature, 0, settings.long_repair_sweeps, work=most / 3
            )
            labels = anneal(self.graph, labels, self.limits, schedule, self.run)
            labels = self.improved(labels, silent, share=settings.repair_round_share)
        return labels

    def improved(self, labels: Ints, progress: Progress, *, share: float) -> Ints:
        """Solve a few neighboring zones again and again, above all those that are out of bounds.

        It takes this `share` of the budget.
        """
        graph = self.graph
        settings = self.settings
        rng = self.run.rng
        first = self.run.work
        labels = labels.copy()
        while (done := (self.run.work - first) / (share * self.budget)) < 1:
            progress(done)
            broken = np.flatnonzero(self.limits.excess(*graph.loads(labels)))
            if len(broken) and rng.random() < settings.broken_group_share:
                seed = rng.choice(broken)
                most = settings.broken_group_size
            else:
                seed = rng.integers(labels.max() + 1)
                most = settings.group_size
            zones = self._group(labels, int(seed), int(rng.integers(2, most + 1)))
            rows = np.flatnonzero(np.isin(labels, zones))
            part, before = graph.part(rows, zones), renumbered(labels[rows])
            limits = self.limits.of(zones)
            afresh = rng.random() < settings.restart_share and not graph.is_named
            start = bisected(part, len(zones), rng, self.run.poll) if afresh else before
            found = replace(self, limits=limits).trial(part, start)
            self.run.work += len(graph.pairs) / 30
            if part.merit(found, limits) <= part.merit(before, limits):
                labels[rows] = zones[found]
        return labels

    def evened(self, labels: Ints) -> Ints:
        """Narrow the bounds around the mean load, for as long as that costs next to nothing."""
        graph, settings = self.graph, self.settings
        excess, cost = graph.merit(labels, self.limits)
        most = cost + settings.evenness_share * graph.spread(labels)
        for _ in range(0 if excess else settings.evening_rounds):
            loads = np.bincount(labels, graph.masses)
            leeway = np.abs(loads - loads.mean()).max() / 2
            limits = replace(self.limits, lower=loads.mean() - leeway, upper=loads.mean() + leeway)
            work = settings.evening_share * self.budget
            sweeps = max(self._sweeps(graph, labels) // 2, settings.sweeps[0])
            schedule = Schedule(
                settings.fine_temperature / 3, sweeps, settings.repair_sweeps, work=work
            )
            found = anneal(graph, labels, limits, schedule, self.run)
            excess, cost = graph.merit(found, self.limits)
            if excess or cost > most or np.bincount(found, graph.masses).std() >= loads.std():
                break
            labels = found
        return labels

    def recounted(self, labels: Ints, progress: Progress) -> Ints:
        """Dissolve zones that stay too small, or split those too large, until all are in bounds.

        It is the one or the other throughout: the first where there is no upper bound.
        """
        graph = self.graph
        limits = self.limits
        run = self.run
        settings = self.settings
        shrinking = limits.upper == np.inf
        first = run.work
        while True:
            spent = (run.work - first) / self.budget
            progress(1 - 0.7**spent)
            sweeps = self._sweeps(graph, labels)
            schedule = Schedule(
                settings.fine_temperature,
                sweeps // 2 if spent < 1 else 0,
                sweeps,
                work=settings.repair_round_share * self.budget,
            )
            labels = anneal(graph, labels, limits, schedule, run)
            broken = np.count_nonzero(limits.excess(np.bincount(labels, graph.masses)))
            if 0 < broken < 1 / settings.recount_share and spent < 2:
                labels = self.improved(labels, silent, share=settings.last_resort_share)
            loads = np.bincount(labels, graph.masses)
            excess = np.maximum(limits.lower - loads if shrinking else loads - limits.upper, 0)
            if shrinking:  # a zone that barriers enclose has no other to join
                excess *= np.isin(np.arange(len(loads)), labels[graph.pairs[graph.is_cut(labels)]])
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
            count = min(settings.recount_share * broken, 2 * filled)
            count *= settings.recount_growth ** min(spent, 20)
            worst = np.argsort(-excess, kind="stable")[: int(min(max(count, 1), broken, room))]
            if shrinking:
                labels = dissolved(graph, labels, worst)
            else:
                labels = split(graph, labels, worst, run.rng, run.poll)

    def trial(self, graph: Graph, labels: Ints, *, gentle: bool = False) -> Ints:
        """Merge units within the zones, and anneal from the coarsest level back to the units.

        A `gentle` trial keeps the shapes of its start; the other kind draws how far it strays.
        """
        settings = self.settings
        rng = self.run.rng
        count = int(labels.max()) + 1
        share = float(graph.masses.sum()) / count
        fewest, most = settings.coarsest_units
        coarsest = count * (fewest if gentle or self._unbounded else rng.uniform(fewest, most))
        heaviest = np.inf if self._unbounded else settings.max_merged_load * share
        levels, graph, labels = self._coarsened(graph, labels, coarsest, heaviest)

        temperature = settings.fine_temperature if gentle else rng.uniform(*settings.temperatures)
        for finer, step in reversed(levels):
            leeway = settings.coarse_leeway * float(graph.masses.mean())
            loose = self._loosened(share, leeway)
            sweeps = self._sweeps(graph, labels)
            schedule = Schedule(temperature, sweeps // 2, sweeps, chains=False)
            labels = anneal(graph, labels, loose, schedule, self.run)[step]
            graph = finer
            temperature = min(temperature, settings.fine_temperature)
        schedule = Schedule(
            temperature,
            self._sweeps(graph, labels),
            settings.repair_sweeps,
            work=settings.repair_round_share * self.budget,
        )
        return anneal(graph, labels, self.limits, schedule, self.run)

    def _coarsened(
        self, graph: Graph, labels: Ints, n_units: float, heaviest: float
    ) -> tuple[list[tuple[Graph, Ints]], Graph, Ints]:
        """Each finer graph with its units' numbers in the next; the coarsest graph; its labels."""
        levels = []
        while len(graph) > n_units:
            self.run.poll()
            one, other = graph.pairs.T
            light = graph.masses[one] + graph.masses[other] <= heaviest
            inner = np.flatnonzero((labels[one] == labels[other]) & light & graph.are_alike())
            factors = self.run.rng.uniform(1, 3, len(inner))
            # Like units cost nothing to merge, and their order too should differ between trials.
            order = np.lexsort((factors, graph.merging_costs()[inner] * factors))
            step = graph.matching(inner[order], len(graph))
            if step.max() >= 0.85 * len(graph):  # so few merges are not worth a level
                break
            levels.append((graph, step))
            coarse = np.zeros(step.max() + 1, np.int64)
            coarse[step] = labels
            graph = graph.merged(step)
            labels = coarse
        return levels, graph, labels

    @property
    def _unbounded(self) -> bool:
        limits = self.limits
        is_free = np.all(limits.lower <= 0) and np.all(limits.upper == np.inf)
        return bool(is_free) and self.graph.further is None

    def _loosened(self, share: float, leeway: float) -> Limits:
        """The limits, with at least the `leeway` around a zone's `share`, or what is nearest."""
        limits = self.limits
        aims = np.clip(share, limits.lower, limits.upper) if np.ndim(limits.lower) else share
        middle = sum(limits.further) / 2 if self.graph.further is not None else 0.0
        further = min(limits.further[0], middle - leeway), max(limits.further[1], middle + leeway)
        lower, upper = (
            np.minimum(limits.lower, aims - leeway),
            np.maximum(limits.upper, aims + leeway),
        )
        return Limits(lower, upper, further)

    def _sweeps(self, graph: Graph, labels: Ints) -> int:
        borders = np.count_nonzero(labels[graph.pairs[:, 0]] != labels[graph.pairs[:, 1]])
        affordable = self.settings.level_share * self.budget / max(borders, 1)
        return int(np.clip(affordable, *self.settings.sweeps))

    def _group(self, labels: Ints, seed: int, size: int) -> Ints:
        """Zones that touch, grown from the `seed` across borders drawn by their length."""
        sides = labels[self.graph.pairs]
        sides = sides[sides[:, 0] != sides[:, 1]]
        inside = np.arange(labels.max() + 1) == seed
        for _ in range(min(size, len(inside)) - 1):
            rim = np.flatnonzero(inside[sides[:, 0]] != inside[sides[:, 1]])
            if len(rim):  # barriers may enclose the group
                inside[sides[self.run.rng.choice(rim)]] = True
        return np.flatnonzero(inside)
