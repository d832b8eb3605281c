"""From the sheets of all scales to those that are kept, and the events of each."""

from __future__ import annotations

import heapq
from dataclasses import dataclass
from itertools import count

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..base.partition import members
from ..base.progress import Watch
from .dips import Attitude, judge, trust
from .evidence import GREATEST_PULL, MEMBERS
from .ground import Ground
from .meshes import among_others
from .sheets import BENT_BOXES, Shape, Sheet, fit_shape, spread_evidence

FEWEST_EVENTS = 10
MOST_JUDGED = 5000  # events of one surface
FINAL_FITS = 8
PARALLEL = np.cos(np.radians(30))
FINER = 2.0  # times; a surface that is so much finer may cut through another, and take its events
ABSORBED, LARGER, LOOSER = 0.8, 1.3, 3.0  # see `_absorbs`
LEFTOVER = 0.25  # of its events; a sheet in doubt that has lost more to others is what they left
REMNANT = 0.7  # of the least evidence, for what is left of a sheet beside a stronger one


@dataclass(frozen=True, eq=False)
class Catalog:
    """All events. One that has no say has the weight 0."""

    ground: Ground
    places: Floats
    weights: Floats
    errors: Floats | None
    layer_thickness: float

    def attitude(self, shape: Shape, reach: float, rows: Ints, halo: float) -> Attitude:
        rows = rows[:: 1 + len(rows) // MOST_JUDGED]
        flat, off = shape.locate(self.places[rows])
        origin, feet = self.ground.leave(shape.origin[None]), self.ground.leave(shape.places(flat))
        errors = None if self.errors is None else self.errors[rows]
        on_sheet = self.ground.offsets(origin, feet)
        return judge(
            on_sheet,
            off,
            reach=reach,
            halo=halo,
            errors=errors,
            layer_thickness=self.layer_thickness,
        )

    def refit(self, shape: Shape, reach: float, rows: Ints, *, bent: bool) -> Shape:
        rows = rows[:: 1 + len(rows) // MOST_JUDGED]
        weights = np.minimum(self.weights[rows] / np.median(self.weights[rows]), GREATEST_PULL)
        if self.errors is not None:
            ends = self.ground.leave(shape.origin + reach * np.outer([0, 1], shape.normal))
            normal = self.ground.offsets(ends[:1], ends[1:])[0] / reach
            weights = weights * trust(self.errors[rows], normal, reach)
        for _ in range(FINAL_FITS):
            shape = fit_shape(shape, self.places[rows], weights, reach, bent=bent)
        return shape


@dataclass(frozen=True, eq=False)
class Chosen:
    """A sheet that is kept, with its final `shape`."""

    sheet: Sheet
    shape: Shape
    settled: bool
    halo: float
    evidence: float
    rows: Ints  # of the drawn events in its slab


def select(
    sheets: list[Sheet], catalog: Catalog, drawn: Ints, least: float, watch: Watch
) -> list[Chosen]:
    """The strongest first, but all that have a settled dip before the rest.

    A sheet loses the boxes in which most events belong to an earlier one, unless it is far finer
    than that and cuts through it. It takes the place of an earlier one that is a part of it.
    """
    events = catalog.places[drawn]
    tree, order = cKDTree(events, balanced_tree=False), count()
    heap = [(False, -sheet.evidence, next(order), sheet) for sheet in sheets]
    heapq.heapify(heap)
    chosen: list[Chosen] = []
    while heap:
        watch.poll()
        waited, _, _, sheet = heapq.heappop(heap)
        rows = np.array(tree.query_ball_point(*sheet.ball, return_sorted=False), np.int64)
        flat, off = sheet.shape.locate(events[rows])
        boxes, off = sheet.boxes_of(flat), np.abs(off) / sheet.reach
        rows, boxes, off = (values[boxes >= 0] for values in (rows, boxes, off))
        inside, states = off < MEMBERS, np.zeros(len(events), np.int8)
        states[rows[inside]] = 1
        parts = [one for one in chosen if _absorbs(sheet, one, events, states)]
        for one in chosen:
            if one not in parts and _excludes(one.sheet, sheet):
                states[one.rows] = 2
        free = states[rows] < 2
        votes = np.where(free, -1.0, 1.0) * (off < 1)
        taken = np.bincount(boxes, votes, sheet.region.size).reshape(sheet.region.shape) > 0
        own = np.sort(rows[inside & free])
        if len(own) < FEWEST_EVENTS or (waited and len(own) < (1 - LEFTOVER) * inside.sum()):
            continue
        if taken.any():
            for rest in [] if waited else sheet.without(taken):
                if rest.evidence >= REMNANT * least:
                    heapq.heappush(heap, (False, -rest.evidence, next(order), rest))
            if not waited:
                continue
        bent = bool(np.count_nonzero(sheet.region) >= BENT_BOXES)
        shape = catalog.refit(sheet.shape, sheet.reach, drawn[own], bent=bent)
        most = spread_evidence(*shape.locate(events[own]))
        if most < least:
            continue
        halo = np.count_nonzero(free & ~inside & (off < 2 * MEMBERS)) / len(own)
        settled = not catalog.attitude(shape, sheet.reach, drawn[own], halo).doubt
        if settled or (waited and not parts):
            evidence = min(most, max(one.evidence for one in [sheet, *parts]))
            chosen = [one for one in chosen if one not in parts]
            chosen.append(Chosen(sheet, shape, settled, halo, evidence, own))
        elif not waited:
            heapq.heappush(heap, (True, -sheet.evidence, next(order), sheet))
    return chosen


def _absorbs(sheet: Sheet, earlier: Chosen, events: Floats, inside: Ints) -> bool:
    """Whether a sheet holds the ABSORBED share of an earlier one, is LARGER, and no LOOSER."""
    areas = [np.count_nonzero(one.region) * one.side**2 for one in (sheet, earlier.sheet)]
    if sheet.reach > LOOSER * earlier.sheet.reach or areas[0] < LARGER * areas[1]:
        return False
    if np.mean(inside[earlier.rows]) < ABSORBED or inside.sum() < 1.05 * len(earlier.rows):
        return False
    ours, theirs = (one.shape.locate(events[earlier.rows])[1] for one in (sheet, earlier))
    return bool(np.mean(ours**2) < LOOSER * np.mean(theirs**2))


def _excludes(earlier: Sheet, later: Sheet) -> bool:
    parallel = abs(earlier.shape.normal @ later.shape.normal) > PARALLEL
    return bool(parallel or later.reach * FINER > earlier.reach)


def share_out(chosen: list[Chosen], catalog: Catalog, rows: Ints, watch: Watch) -> list[Ints]:
    """The events of each sheet. One in several goes to the likeliest with a settled dip."""
    places = catalog.places[rows]
    labels, costs = np.full(len(rows), -1), np.full(len(rows), np.inf)
    for index, one in enumerate(chosen):
        watch.poll()
        sheet, (middle, radius) = one.sheet, one.sheet.ball
        near = np.flatnonzero(np.abs(places[:, 0] - middle[0]) < radius + 2 * sheet.side)
        near = near[sheet.boxes_of(sheet.shape.locate(places[near])[0], 1) >= 0]
        flat, off = one.shape.locate(places[near])
        off = np.abs(off) / sheet.reach
        area = np.count_nonzero(sheet.region) * sheet.side**2
        flanks = [
            np.count_nonzero((off > low) & (off < low + MEMBERS)) for low in (MEMBERS, 2 * MEMBERS)
        ]
        inside = np.flatnonzero(off < MEMBERS)
        inside = inside[
            among_others(flat[inside], min(flanks) / (area + 4 * np.sqrt(area) * sheet.side))
        ]
        cost = off[inside] ** 2 + np.log(sheet.reach) + 1000 * (not one.settled)
        better = cost < costs[near[inside]]
        labels[near[inside[better]]], costs[near[inside[better]]] = index, cost[better]
    return [rows[own] for own in members(labels + 1, len(chosen) + 1)[1:]]
