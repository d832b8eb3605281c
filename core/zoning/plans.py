"""From a task to its plan: the number of zones, and the steps of the search.

All constraints act in the one annealing. Locks and barriers take moves away, further loads add to
a zone's excess, and a plan to start from and groups to keep whole add to the cost.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..assignment import ROUNDING, capped, find_obstacle
from ..base.arrays import Ints
from ..base.limits import cluster_count
from ..base.progress import Progress, Watch, part
from ..errors import InputError
from .conflicts import check_parts, check_pinned_loads, contradiction, stack_pins
from .constraints import Task, split_groups
from .exact import MOST_EXACT, best_plan
from .graph import Graph, Limits, commonest
from .groups import keeping_whole
from .mending import Torn, mended
from .multilevel import MultilevelAnnealing
from .prices import priced, rough_plan
from .settings import Run
from .sizes import bounds_of, limits_of, without_heavy
from .starts import apportioned, compact_starts, positive

Outcome = tuple[Ints, "InputError | None"]  # the labels, and why bounds cannot be met, if known


def solve(task: Task, run: Run, effort: float, watch: Watch) -> Outcome:
    """The zone of each unit."""
    graph, sizes = task.units.merged(task.stacks), task.sizes
    has_room = sizes.most is not None and np.min(sizes.most) >= sizes.masses.sum()
    is_free = (
        task.objective == "variance" and has_room and sizes.least is None and graph.further is None
    )
    budget = effort * run.settings.budget(len(graph), bounded=not is_free)
    search = MultilevelAnnealing(graph, Limits(0, np.inf), run, budget)
    try:
        if task.count is not None:
            labels, obstacle = _so_many(task, search, cluster_count(task.count, len(graph)), watch)
        else:
            labels, obstacle = _any_number(task, search, watch)
            if graph.further is not None or (task.groups >= 0).any():  # they need the number
                again = replace(task, best_effort=True)
                labels, obstacle = _so_many(again, search, int(labels.max()) + 1, watch)
    except Torn as torn:
        raise contradiction(task, torn) from None
    return labels[task.stacks], obstacle


def _so_many(task: Task, search: MultilevelAnnealing, count: int, watch: Watch) -> Outcome:
    graph, run = search.graph, search.run
    sizes = without_heavy(task.sizes)
    bounds, refusal = bounds_of(sizes, count, best_effort=task.best_effort)
    asked = task.sizes.limits(count)
    obstacle = refusal or find_obstacle(graph.masses, asked.lower, asked.upper)
    given = np.bincount(task.stacks, sizes.masses)
    possible = not (refusal or find_obstacle(given, bounds.lower, bounds.upper))
    masses, aims = capped(given, bounds)
    shrink = masses.sum() / given.sum()  # beside a unit that is too heavy, equal the rest
    limits = limits_of(aims.lower * shrink, aims.upper * shrink, masses.sum())
    if graph.further is not None:
        mean, slack = float(graph.masses.sum()) / count, float(task.tolerance) + ROUNDING / 100
        limits = replace(limits, further=(mean * (1 - slack), mean * (1 + slack)))
    graph, pins = replace(graph, masses=masses), stack_pins(task)
    run.poll()
    enclosed = check_parts(task, graph, limits, count)
    obstacle, possible = obstacle or enclosed, possible and not enclosed
    if task.names and pins is not None:
        check_pinned_loads(task.names, pins, masses, limits)
        homes, stakes = commonest(task.stacks, task.names.homes, positive(task.units.masses))
        graph = replace(graph, homes=homes, stakes=stakes, locked=pins >= 0)
    elif count in (1, len(graph)):
        return np.arange(len(graph)) % count, obstacle

    def starts(units: Graph, pinned: Ints | None) -> Iterator[Ints]:
        if units.homes is None or pinned is None:
            yield from compact_starts(units, limits, count, run, alike=task.objective == "variance")
        while True:
            yield mended(units, units.homes, pinned, count, run)

    run.poll()
    groups = commonest(task.stacks, task.groups, task.units.weights)[0]
    first = next(starts(graph, pins)) if task.names else rough_plan(graph, count, run)
    if possible and len(graph) <= MOST_EXACT:
        exact = best_plan(priced(graph, first, task, groups, run, exact=True), limits, count, pins)
        if isinstance(exact, np.ndarray):
            return exact, obstacle
        obstacle, possible = obstacle or exact, not exact
    search = replace(search, graph=priced(graph, first, task, groups, run), limits=limits)
    is_unchanged = graph.is_revised and (first == graph.homes).all()
    if is_unchanged and not len(split_groups(groups, first)) and not graph.merit(first, limits)[0]:
        return first, obstacle

    def searched(
        search: MultilevelAnnealing, pinned: Ints | None, progress: Progress, *, repair: bool
    ) -> Ints:
        labels = search.best_start(starts(search.graph, pinned), part(progress, 0.05, 0.4))
        if possible and repair:
            labels = search.repaired(labels, part(progress, 0.4, 0.7))
        return search.improved(labels, part(progress, 0.7, 1), share=1 - run.settings.start_share)

    if (groups >= 0).any():
        return keeping_whole(search, groups, pins, count, searched, watch), obstacle
    labels = searched(search, pins, watch, repair=True)
    return search.evened(labels) if sizes.tolerance and not graph.is_revised else labels, obstacle


def _any_number(task: Task, search: MultilevelAnnealing, watch: Watch) -> Outcome:
    """Begin with the number that the total allows, and leave it only as far as is needed."""
    graph, run, sizes = search.graph, search.run, without_heavy(task.sizes)
    total, one = sizes.masses.sum(), sizes.limits(1)
    lower, upper, given = one.lower[0], one.upper[0], graph.masses
    if sizes.most is None and lower > 0:
        refusal = bounds_of(sizes, 1, best_effort=task.best_effort)[1]  # of even one zone
        # What a unit has beyond the minimum helps no other zone.
        masses = np.minimum(given, lower)
        count = max(int(masses.sum() * (1 + ROUNDING) // lower), 1)
    else:
        bounds, refusal = bounds_of(sizes, None, best_effort=task.best_effort)
        count = min(len(bounds), len(graph))
        masses = np.minimum(given, upper)  # a stack may be too large
    graph = replace(graph, masses=masses, further=None)
    count, labels = max(count, len(apportioned(graph, 1)[0])), np.zeros(len(graph), np.int64)
    if count > 1:
        graph = priced(graph, rough_plan(graph, count, run), task, labels - 1, run)
        search = replace(search, graph=graph, limits=limits_of(lower, upper, total))
        labels = next(compact_starts(graph, search.limits, count, run, alike=False))
        labels = search.recounted(search.trial(graph, labels, gentle=True), part(watch, 0.05, 0.7))
    if labels.any():
        labels = search.repaired(labels, part(watch, 0.7, 0.8))
        labels = search.improved(labels, part(watch, 0.8, 1), share=1 - run.settings.start_share)
    bounds = task.sizes.limits(int(labels.max()) + 1)
    return labels, refusal or find_obstacle(given, bounds.lower, bounds.upper)
