"""From the sheets of all scales to those that are kept, by lazy greedy selection; and their events.

The sheets wait in a heap by their strength, which only falls: when they lose boxes to chosen ones,
and by their discount once they are judged. So the one on top, if it has nothing to lose, is the
strongest that is left.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.partition import members
from ...base.progress import Watch
from ...geometry.ground import Ground
from ...geometry.lattice import lattice_cells
from ..evidence import GREATEST_PULL, MEMBERS
from .dips import SURE_DIP, Attitude, judge, trust
from .meshes import among_others
from .settings import SurfaceSettings
from .shapes import Shape, fit_shape
from .sheets import LIKE_OTHERS, Sheet, spread_evidence

FEWEST_EVENTS = 10
PARALLEL = np.cos(np.radians(30))
FINER = 2.0  # times; a surface that is so much finer may cut through another, and take its events
# A thick, tilted sheet has flanks above and below the band of depths at which the crust breaks,
# and so stands out more than it should. Its evidence counts less by this share, times its
# thickness over its width, times the cosine of its dip.
BAND = 0.7
EARLIER = 0.5  # of the cost of an event, by which the earlier of two crossing sheets is favored
ABSORBED, LARGER, LOOSER, WEAKER = 0.8, 1.3, 3.0, 0.6  # see `_absorbs`
SAME_FAULT = np.cos(np.radians(15))  # a sheet absorbs only those that lie so near its mean plane
LESS_SURE = 1.2  # times their error of the dip is the most that it may have, beyond SURE_DIP
LEFTOVER = 0.25  # of its events; a sheet in doubt that has lost more to others is what they left
ALIKE, FEWEST_ALIKE = 20.0, 2  # degrees of dip, and surfaces
REMNANT = 0.7  # of the least evidence, for what is left of a sheet beside a stronger one
# With less evidence, a sheet is often gone or turned once a tenth of the events is left out. In a
# cloud it has rivals, and needs so much more for each unit of its halo, up to the greatest.
STABLE, CLUTTER, GREATEST_HALO = 3.5, 8.0, 0.15


@dataclass(frozen=True, eq=False)
class Catalog:
    """All events. One that has no say has the weight 0."""

    ground: Ground
    places: Floats
    weights: Floats
    errors: Floats | None
    layer_thickness: float
    settings: SurfaceSettings

    def axes_on_ground(self, shape: Shape, step: float) -> Floats:
        """The axes of a shape, as rows of east, north and down at its origin."""
        ends = self.ground.leave(shape.origin + step * np.vstack([np.zeros(3), shape.axes.T]))
        return self.ground.offsets(ends[:1], ends[1:]) / step

    def attitude(self, shape: Shape, reach: float, rows: Ints, halo: float) -> Attitude:
        rows = rows[:: 1 + len(rows) // self.settings.final_events]
        flat, off = shape.locate(self.places[rows])
        return judge(
            shape.straightened(flat) @ self.axes_on_ground(shape, reach)[:2],
            off,
            reach=reach,
            halo=halo,
            errors=None if self.errors is None else self.errors[rows],
            layer_thickness=self.layer_thickness,
            relief=float(shape.heights(flat).std()),
        )

    def refit(self, shape: Shape, sheet: Sheet, rows: Ints, most: int) -> Shape:
        """Fitted to at `most` so many events. A crowd counts as its root, or it would turn all."""
        rows = rows[:: 1 + len(rows) // most]
        places, reach = self.places[rows], sheet.reach
        cells = lattice_cells(shape.locate(places)[0], sheet.side)[0]
        crowds = np.bincount(cells)[cells]
        weights = np.minimum(self.weights[rows] / np.median(self.weights[rows]), GREATEST_PULL)
        weights /= np.sqrt(np.maximum(crowds, np.median(crowds) / 2))
        if self.errors is not None:
            weights *= trust(self.errors[rows], self.axes_on_ground(shape, reach)[2], reach)
        for _ in range(self.settings.final_steps):
            shape = fit_shape(shape, places, weights, reach, bent=sheet.may_bend)
        return shape


@dataclass(frozen=True, eq=False)
class Chosen:
    """A sheet that is kept, with its final `shape`.

    discount: the factor of its evidence that is left without what a band of depths may have lent.
    costs: those of the claim's own events. core: the strongest of the sheets that it has absorbed.
    """

    sheet: Sheet
    shape: Shape
    attitude: Attitude
    evidence: float
    discount: float
    claim: _Claim
    costs: Floats
    core: Chosen | None

    @property
    def settled(self) -> bool:
        return not self.attitude.doubt

    @property
    def faint(self) -> bool:
        """Whether it is too weak to be stable. That leaves the choice of sheets as it is."""
        needed = STABLE + CLUTTER * min(self.claim.halo, GREATEST_HALO)
        return self.evidence * self.discount < needed

    @property
    def blurs_core(self) -> bool:
        """Whether its dip is far less sure than that of the sheet which it would absorb."""
        sure = self.core.attitude.dip_error if self.core else np.inf
        return self.attitude.dip_error > max(SURE_DIP, LESS_SURE * sure)


def select(
    sheets: list[Sheet], catalog: Catalog, drawn: Ints, least: float, watch: Watch
) -> list[Chosen]:
    """Three rounds, each with the strongest first.

    First come the sheets with the `least` evidence and a settled dip. The faults of a region tend
    to dip alike, so weaker ones follow if they dip as several of those do. Last come the sheets in
    doubt, unless they are only what the others have left.
    """
    choice = _Choice(catalog, drawn, watch)
    doubtful = choice.add([one for one in sheets if one.evidence >= least], least)
    dips = np.array([one.attitude.dip for one in choice.chosen])
    if len(dips) >= FEWEST_ALIKE:
        choice.add([one for one in sheets if one.strength < least], LIKE_OTHERS * least, like=dips)
    for sheet in sorted(doubtful, key=lambda sheet: -sheet.evidence):
        watch.poll()
        claim = choice.claim(sheet)
        if not claim.parts and len(claim.own) >= (1 - LEFTOVER) * claim.count:
            choice.chosen += filter(None, [choice.judged(sheet, claim, least)])
    chosen = choice.chosen
    for _ in range(catalog.settings.refinements):
        chosen = list(_refined(chosen, catalog, drawn, watch))
    return chosen


@dataclass(frozen=True, eq=False)
class _Claim:
    """Of the `count` events in a sheet's slab, the rows of its `own`, which no earlier one keeps.

    near: the rows in the slab and beside it.
    taken: its boxes in which most are another's. parts: the earlier sheets that it would absorb.
    halo: the events just beside the slab, as a share of its own.
    """

    own: Ints
    count: int
    near: Ints
    taken: Bools
    parts: list[Chosen]
    halo: float

    def is_like(self, other: _Claim) -> bool:
        return np.array_equal(self.own, other.own) and self.parts == other.parts


class _Choice:
    """The sheets chosen so far.

    A sheet loses the boxes in which most events belong to an earlier one, unless it is far finer
    than that and cuts through it. Where two cross, it wins the events that fit it clearly better.
    It takes the place of an earlier one that is a part of it.
    """

    def __init__(self, catalog: Catalog, drawn: Ints, watch: Watch) -> None:
        self.catalog, self.drawn, self.watch = catalog, drawn, watch
        self.events = catalog.places[drawn]
        self.columns = np.ascontiguousarray(self.events[:, :2].T)  # to find those near a sheet
        self.chosen: list[Chosen] = []

    def add(self, sheets: list[Sheet], least: float, like: Floats | None = None) -> list[Sheet]:
        """Choose those with a settled dip, if given only `like` these. Returns those in doubt."""
        order, doubtful = count(), []
        heap = [(-sheet.strength, next(order), sheet) for sheet in sheets]
        heapq.heapify(heap)
        waiting: dict[Sheet, Chosen] = {}  # judged, and back in the heap with their discount
        while heap:
            self.watch.poll()
            sheet = heapq.heappop(heap)[2]
            claim = self.claim(sheet)
            if claim.taken.any():
                for rest in sheet.without(claim.taken):
                    if rest.evidence >= (REMNANT if like is None else 1) * least:
                        heapq.heappush(heap, (-rest.strength, next(order), rest))
                continue
            before = waiting.pop(sheet, None)
            same = before and before.claim.is_like(claim)
            found = before if same else self.judged(sheet, claim, least)
            if not found:
                continue
            strength = sheet.strength * found.discount
            if not found.settled:
                doubtful.append(sheet)
            elif not before and heap and strength < -heap[0][0]:
                waiting[sheet] = found
                heapq.heappush(heap, (-strength, next(order), sheet))
            elif not found.blurs_core and (
                like is None or np.sum(np.abs(like - found.attitude.dip) < ALIKE) >= FEWEST_ALIKE
            ):
                self.chosen = [one for one in self.chosen if one not in claim.parts] + [found]
        return doubtful

    def claim(self, sheet: Sheet) -> _Claim:
        (middle, radius), shape = sheet.ball, sheet.shape
        rows = np.flatnonzero((np.abs(self.columns - middle[:2, None]) < radius).all(axis=0))
        flat, off = shape.locate(self.events.take(rows, axis=0))
        near = np.abs(off) < 2 * MEMBERS * sheet.reach
        boxes = sheet.boxes_of(flat.compress(near, axis=0))
        rows, off = rows[near], np.abs(off[near]) / sheet.reach
        rows, boxes, off = (values[boxes >= 0] for values in (rows, boxes, off))
        inside, held = off < MEMBERS, np.zeros(len(self.events), bool)
        held[rows[inside]] = True
        parts = [one for one in self.chosen if _absorbs(sheet, one, self.events, held)]
        costs = np.full(len(self.events), np.inf)
        for one in self.chosen:
            theirs = one.claim.own
            if one in parts:
                continue
            if shape.cosine(one.shape) > PARALLEL:
                costs[theirs] = -np.inf
            elif sheet.reach * FINER > one.sheet.reach:
                costs[theirs] = np.minimum(costs[theirs], one.costs - EARLIER)
        free = _costs(off, sheet) < costs[rows]
        votes = np.bincount(boxes, np.where(free, -1.0, 1.0) * (off < 1), sheet.region.size)
        own = rows[inside & free]
        halo = np.count_nonzero(free & ~inside) / max(len(own), 1)
        taken = (votes.reshape(sheet.region.shape) > 0) & (sheet.scores > 0)
        return _Claim(own, int(inside.sum()), rows, taken, parts, halo)

    def judged(self, sheet: Sheet, claim: _Claim, least: float) -> Chosen | None:
        """The sheet as fitted to its own events; None if those are a few swarms."""
        if len(claim.own) < FEWEST_EVENTS:
            return None
        rows = self.drawn[claim.own]
        shape = self.catalog.refit(sheet.shape, sheet, rows, self.catalog.settings.growth_events)
        flat, off = shape.locate(self.events[claim.own])
        most = spread_evidence(flat, off)
        if most < least:
            return None
        attitude = self.catalog.attitude(shape, sheet.reach, rows, claim.halo)
        stoutness = min(off.std() / max(shape.straightened(flat).std(axis=0).min(), 1e-300), 1)
        cores = [one.core or one for one in claim.parts]
        return Chosen(
            sheet=sheet,
            shape=shape,
            attitude=attitude,
            evidence=min(most, max([sheet.evidence, *(one.evidence for one in claim.parts)])),
            discount=float(1 - BAND * stoutness * np.cos(np.radians(attitude.dip))),
            claim=claim,
            costs=_costs(off / sheet.reach, sheet),
            core=max(cores, key=lambda one: one.evidence, default=None),
        )


def _costs(off: Floats, sheet: Sheet) -> Floats:
    """How unlikely events are on a sheet, from their offsets in reaches."""
    return off**2 + np.log(sheet.reach)


def _absorbs(sheet: Sheet, earlier: Chosen, events: Floats, inside: Bools) -> bool:
    """Whether a sheet holds the ABSORBED share of an earlier one, is LARGER, and no LOOSER.

    It may be no WEAKER than the earlier one's core, nor turned from that, or a chain of ever
    coarser sheets would lead from one fault to a plane through several.
    """
    core, rows = earlier.core or earlier, earlier.claim.own
    if sheet.shape.cosine(core.shape) < SAME_FAULT or sheet.strength < WEAKER * core.evidence:
        return False
    areas = [np.count_nonzero(one.region) * one.side**2 for one in (sheet, earlier.sheet)]
    if sheet.reach > LOOSER * earlier.sheet.reach or areas[0] < LARGER * areas[1]:
        return False
    held = np.count_nonzero(inside[rows])
    if held < ABSORBED * len(rows) or np.count_nonzero(inside) < 1.05 * len(rows):
        return False
    ours, theirs = (one.shape.locate(events[rows])[1] for one in (sheet, earlier))
    return bool(np.mean(ours**2) < LOOSER * np.mean(theirs**2))


def share_out(chosen: list[Chosen], catalog: Catalog, rows: Ints, watch: Watch) -> list[Ints]:
    """The events of each sheet. One in several goes to the likeliest with a settled dip.

    Near its edge, a sheet takes only the events that lie closer together than those beside it.
    """
    places = catalog.places[rows]
    labels, costs = np.full(len(rows), -1), np.full(len(rows), np.inf)
    for index, one in enumerate(chosen):
        watch.poll()
        sheet, (middle, radius) = one.sheet, one.sheet.ball
        near = np.flatnonzero(np.abs(places[:, 0] - middle[0]) < radius + 2 * sheet.side)
        grid = sheet.shape.locate(places[near])[0]
        within = sheet.boxes_of(grid, 1) >= 0
        near, inner = near[within], sheet.boxes_of(grid[within], -1) >= 0
        flat, off = one.shape.locate(places[near])
        off = np.abs(off) / sheet.reach
        area = np.count_nonzero(sheet.region) * sheet.side**2
        flanks = [
            np.count_nonzero((off > low) & (off < low + MEMBERS)) for low in (MEMBERS, 2 * MEMBERS)
        ]
        inside = np.flatnonzero(off < MEMBERS)
        background = min(flanks) / (area + 4 * np.sqrt(area) * sheet.side)
        inside = inside[inner[inside] | among_others(flat[inside], background)]
        cost = _costs(off[inside], sheet) + 1000 * (one.faint if one.settled else 2)
        better = cost < costs[near[inside]]
        labels[near[inside[better]]], costs[near[inside[better]]] = index, cost[better]
    return [rows[own] for own in members(labels + 1, len(chosen) + 1)[1:]]


def _refined(chosen: list[Chosen], catalog: Catalog, drawn: Ints, watch: Watch) -> Iterator[Chosen]:
    """Each fitted anew, without the events that are likelier on another with a settled dip.

    The events beside its slab count too, and may lead the fit away into a cloud. So a sheet keeps
    its first fit if the new one would change its verdict.
    """
    owners, costs = np.full(len(drawn), -1), np.full(len(drawn), np.inf)
    for index, one in enumerate(chosen):
        watch.poll()
        near = one.claim.near
        off = np.abs(one.shape.locate(catalog.places[drawn[near]])[1]) / one.sheet.reach
        cost = _costs(off, one.sheet)
        better = one.settled & (off < MEMBERS) & (cost < costs[near])
        owners[near[better]], costs[near[better]] = index, cost[better]
    for index, one in enumerate(chosen):
        watch.poll()
        rows = drawn[one.claim.near[np.isin(owners[one.claim.near], (index, -1))]]
        if len(rows) >= FEWEST_EVENTS:
            shape = catalog.refit(one.shape, one.sheet, rows, catalog.settings.final_events)
            attitude = catalog.attitude(shape, one.sheet.reach, rows, one.claim.halo)
            same = attitude.doubt == one.attitude.doubt
            yield replace(one, shape=shape, attitude=attitude) if same else one
