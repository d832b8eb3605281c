"""First zones, whatever their loads: by k-means, bisection, or Ward's method among neighbors.

The graph must be connected, except for `compact_starts`. Every function here returns zones that
are each in one piece, numbered from 0 without gaps.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count as endless
from typing import Callable

import numpy as np

from ..assignment import Bounds
from ..balanced.search import rough_labels
from ..base.arrays import Bools, Floats, Ints
from ..base.partition import members
from ..base.progress import Watch
from ..geometry.bisection import bisect, long_axis
from .graph import Graph, Limits, renumbered
from .settings import Run

DIRECTIONS = 4  # tried for one cut
WELL_CUT = 0.1  # of a zone's load: a cut that misses its aim by less is taken at once
MERGED_SHARE = 0.15  # of the pairs, the cheapest: those that one round of Ward's method may join
CENTERED_WORK = 3000  # moves weighed that a start by balanced k-means counts as, for each zone
TIGHT = 0.1  # of the mean load; narrower bounds are aimed at in the middle


def compact_starts(
    graph: Graph, limits: Limits, count: int, run: Run, *, alike: bool
) -> Iterator[Ints]:
    """Without end: zones of `alike` attributes or compact ones, and random ones, in turn.

    Each part that barriers enclose gets zones by its load.
    """
    parts, counts = apportioned(graph, count)
    if len(parts) == 1:
        yield from _connected_starts(graph, limits, count, run, alike=alike)
    starts = [
        _connected_starts(graph.part(rows), limits, own, run, alike=alike)
        for rows, own in zip(parts, counts)
    ]
    while True:
        labels = np.zeros(len(graph), np.int64)
        for rows, own, first in zip(parts, starts, np.cumsum(counts) - counts):
            labels[rows] = first + next(own)
        yield labels


def apportioned(graph: Graph, count: int) -> tuple[list[Ints], Ints]:
    """The units of each connected part, and its number of zones: at least one."""
    part = graph.pieces(np.zeros(len(graph), np.int64))
    loads, sizes = np.bincount(part, positive(graph.masses)), np.bincount(part)
    counts = np.ones(len(loads), np.int64) if len(loads) > 1 else np.array([count])
    for _ in range(count - counts.sum()):  # Webster's method
        counts[np.where(counts < sizes, loads / (counts + 0.5), -1).argmax()] += 1
    return members(part, len(loads)), counts


def _connected_starts(
    graph: Graph, limits: Limits, count: int, run: Run, *, alike: bool
) -> Iterator[Ints]:
    most_centered = min(
        run.settings.max_centered_zones, len(graph) / run.settings.min_centered_units
    )
    share = np.full(count, graph.masses.sum() / count)
    # Barriers, or bounds that cannot be met, may put the share outside the limits.
    lower, upper = np.clip(limits.lower, 0, share), np.clip(limits.upper, share, count * share)
    tight = limits.upper - limits.lower < TIGHT * share[0] or lower[0] > (1 - TIGHT) * share[0]
    bounds = Bounds(lower, upper, *((share, share) if tight else (lower, upper)))
    for index in endless():
        if alike and index == 0:
            yield agglomerated(graph, count, run.poll)
        elif not alike and 1 < count <= most_centered:
            masses = np.minimum(graph.masses, share[0] if tight else upper[0])
            masses *= graph.masses.sum() / masses.sum()
            watch = Watch(lambda _: run.poll())
            labels = renumbered(rough_labels(graph.places, masses, bounds, run.rng, watch))
            run.work += CENTERED_WORK * (count + 10)
            yield made_up(graph, made_whole(graph, labels), count, run.rng, run.poll)
        yield bisected(graph, count, run.rng, run.poll)


def bisected(graph: Graph, count: int, rng: np.random.Generator, poll: Callable[[], None]) -> Ints:
    """Zones of similar load, from straight cuts roughly across each part's longest axis."""

    def cut_connected(part: tuple[Graph, Ints, int]) -> list[tuple[Graph, Ints, int]]:
        units, rows, zones = part
        if zones in (1, len(rows)):
            return []
        side, share = _halves(units, zones, rng)
        halves = ((np.flatnonzero(side), share), (np.flatnonzero(~side), zones - share))
        # A half with one zone is final, and needs no graph of its own.
        return [
            (units.part(some) if number > 1 else units, rows[some], number)
            for some, number in halves
        ]

    labels = np.zeros(len(graph), np.int64)
    done = 0
    for _, rows, zones in bisect((graph, np.arange(len(graph)), count), cut_connected, poll):
        labels[rows] = done + np.arange(len(rows)) % zones
        done += zones
    return labels


def agglomerated(graph: Graph, count: int, poll: Callable[[], None]) -> Ints:
    """Ward's method among neighbors, with many merges in a round while many zones are left."""
    labels = np.arange(len(graph))
    while len(graph) > count:
        poll()
        order = np.argsort(graph.merging_costs(), kind="stable")
        spare = len(graph) - count
        step = graph.matching(order[: 1 + int(MERGED_SHARE * len(order))], 1 + spare // 4)
        graph, labels = graph.merged(step), step[labels]
    return labels


def made_whole(graph: Graph, labels: Ints) -> Ints:
    """Each zone keeps its heaviest piece; the other pieces join a zone that they touch."""
    piece = graph.pieces(labels)
    if piece.max() == labels.max():
        return labels
    home = np.zeros(piece.max() + 1, np.int64)
    home[piece] = labels
    kept = np.zeros(labels.max() + 1, np.int64)
    by_load = np.argsort(np.bincount(piece, positive(graph.masses)), kind="stable")
    kept[home[by_load]] = by_load
    zone = np.full(len(home), -1)
    zone[kept] = np.arange(len(kept))
    tails, heads = piece[np.vstack([graph.pairs, graph.pairs[:, ::-1]])].T
    while (zone < 0).any():
        open_ = zone[tails] < 0
        tails, heads = tails[open_], heads[open_]
        zone[tails[zone[heads] >= 0]] = zone[heads[zone[heads] >= 0]]
    return zone[piece]


def split(
    graph: Graph, labels: Ints, zones: Ints, rng: np.random.Generator, poll: Callable[[], None]
) -> Ints:
    """The labels with each of these zones cut in two, unless it is a single unit."""
    labels, count = labels.copy(), int(labels.max()) + 1
    rows = members(labels, count)
    for index, zone in enumerate(zones.tolist()):
        if len(rows[zone]) > 1:
            labels[rows[zone][bisected(graph.part(rows[zone]), 2, rng, poll) > 0]] = count + index
    return renumbered(labels)


def made_up(
    graph: Graph, labels: Ints, count: int, rng: np.random.Generator, poll: Callable[[], None]
) -> Ints:
    """The labels with the heaviest zones split until there are `count`."""
    while missing := count - int(labels.max()) - 1:
        loads = np.bincount(labels, positive(graph.masses)) * (np.bincount(labels) > 1)
        labels = split(graph, labels, np.argsort(-loads, kind="stable")[:missing], rng, poll)
    return labels


def dissolved(graph: Graph, labels: Ints, zones: Ints) -> Ints:
    """The labels with these zones joined to their lightest neighbors, as far as those are free."""
    whole = graph.merged(labels)
    chosen = np.flatnonzero(np.isin(whole.pairs, zones).any(axis=1))
    order = chosen[np.argsort(whole.masses[whole.pairs[chosen]].sum(axis=1), kind="stable")]
    return whole.matching(order, len(zones))[labels]


def _halves(graph: Graph, zones: int, rng: np.random.Generator) -> tuple[Bools, int]:
    """One of two connected sides, and how many of the zones it should get."""
    masses = positive(graph.masses)
    masses = np.minimum(masses, masses.sum() / zones)
    size, offsets = masses.sum() / zones, graph.places - graph.places.mean(axis=0)
    cuts: list[tuple[float, int, Bools, int]] = []
    for _ in range(DIRECTIONS):
        # After a poor cut across the long axis, any direction is tried.
        axis = long_axis(offsets, 0 if cuts else 1 if zones < 6 else 3, rng)
        order = np.argsort(offsets @ axis, kind="stable")
        ladder = np.cumsum(masses[order[:-1]])
        side = np.zeros(len(graph), np.int64)
        side[order[: 1 + np.abs(ladder - size * (zones // 2)).argmin()]] = 1
        side = made_whole(graph, side) > 0
        held, units = masses[side].sum() / size, int(side.sum())
        share = min(max(round(held), 1, zones - len(graph) + units), zones - 1, units)
        cuts.append((abs(held - share), len(cuts), side, share))
        if cuts[-1][0] < max(WELL_CUT, zones / len(graph) / 2):
            break
    return min(cuts)[2:]


def positive(masses: Floats) -> Floats:
    return masses + (1e-6 * masses.mean() or 1.0)
