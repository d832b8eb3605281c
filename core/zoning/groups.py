"""Groups of units, such as towns, that are split only where the bounds need it.

First each group that fits into a zone is one unit. If that plan breaks a bound, the groups are let
go at a price for each cut within them. Then those that were split are made whole again one by one,
where the others can make up for it.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ..base.arrays import Ints
from ..base.progress import Progress, part
from ..geometry.links import pieces
from .annealing import Schedule, anneal
from .constraints import split_groups
from .exact import MOST_EXACT, best_plan
from .graph import Graph, commonest
from .mending import Torn, mended
from .multilevel import MultilevelAnnealing

WHOLE_SHARE, REJOINING_SHARE = 0.5, 0.7  # of the budget, for the first step and for the last


def keeping_whole(
    search: MultilevelAnnealing,
    groups: Ints,
    pins: Ints | None,
    count: int,
    searched: Any,
    progress: Progress,
) -> Ints:
    """The zone of each unit. `searched` is the usual search, on any graph and its pins."""
    graph, limits = search.graph, search.limits
    pinned = np.full(len(graph), -1) if pins is None else pins
    whole = np.where(
        np.isin(groups, _unfit(graph, groups, pinned, np.max(limits.upper))), -1, groups
    )
    step, labels = _contracted(graph, whole), None
    if step.max() + 1 >= count:
        coarse = replace(search, graph=graph.merged(step), budget=WHOLE_SHARE * search.budget)
        with suppress(Torn):  # whole groups may stand between the pins of a zone
            own = None if pins is None else _highest(step, pins)
            is_small = len(coarse.graph) <= MOST_EXACT
            found = best_plan(coarse.graph, limits, count, own) if is_small else None
            if not isinstance(found, np.ndarray):
                found = searched(coarse, own, part(progress, 0, 0.3), repair=False)
            labels = found[step]
    if labels is None:
        labels = searched(search, pins, part(progress, 0.3, 0.7), repair=True)
    elif graph.merit(labels, limits)[0]:
        labels = search.repaired(search.trial(graph, labels, gentle=True), part(progress, 0.3, 0.5))
        labels = search.improved(labels, part(progress, 0.5, 0.7), share=WHOLE_SHARE)
    return _rejoined(search, labels, whole, pinned, part(progress, 0.7, 1))


def _rejoined(
    search: MultilevelAnnealing, labels: Ints, groups: Ints, pins: Ints, progress: Progress
) -> Ints:
    """Groups that have least outside their main zone come first."""
    graph, run, settings = search.graph, search.run, search.settings
    first, work = run.work, REJOINING_SHARE * search.budget
    count, split = int(labels.max()) + 1, split_groups(groups, labels)

    def outside(group: int) -> float:
        loads = np.bincount(labels[groups == group], graph.masses[groups == group])
        return loads.sum() - loads.max()

    for group in sorted(split.tolist(), key=outside):
        if (done := (run.work - first) / work) >= 1:
            break
        progress(done)
        split = split_groups(groups, labels)
        step = _contracted(graph, np.where(np.isin(groups, split[split != group]), -1, groups))
        coarse = graph.merged(step)
        schedule = Schedule(
            settings.fine_temperature, settings.sweeps[0], settings.repair_sweeps, work=work / 4
        )
        with suppress(Torn):
            start = mended(
                coarse, commonest(step, labels, graph.weights)[0], _highest(step, pins), count, run
            )
            found = anneal(coarse, start, search.limits, schedule, run)[step]
            is_as_even = (
                graph.merit(found, search.limits)[0] <= graph.merit(labels, search.limits)[0]
            )
            if is_as_even and len(split_groups(groups, found)) < len(split):
                labels = found
    return labels


def _unfit(graph: Graph, groups: Ints, pins: Ints, most: float) -> Ints:
    """The groups that are too large for any zone, or are pinned to several."""
    heavy = np.flatnonzero(np.bincount(groups + 1, graph.masses) > most) - 1
    return np.append(heavy, split_groups(np.where(pins >= 0, groups, -1), np.maximum(pins, 0)))


def _contracted(graph: Graph, groups: Ints) -> Ints:
    """A number for each connected piece of a group, and for each other unit."""
    one, other = groups[graph.pairs].T
    return pieces(len(graph), graph.pairs[(one == other) & (one >= 0)])


def _highest(step: Ints, values: Ints) -> Ints:
    found = np.full(step.max() + 1, -1)
    np.maximum.at(found, step, values)
    return found
