"""From the stretches of all scales to one network: the strongest first, and joined end to end."""

from __future__ import annotations

import heapq
from dataclasses import dataclass, replace
from itertools import count
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Bools, Floats, squared_lengths
from ...geometry.ground import Ground, unit
from .curves import SPACING, locate, near, places_at, runs, section, stations
from .stretches import Stretch

OWN_REACHES = 1.5  # within which a line leaves no room for a parallel one
PARALLEL = np.cos(np.radians(45))
REMNANT = 0.75  # of the least evidence, for what is left of a line beside a stronger one
TREND, TREND_LINES = np.cos(np.radians(20)), 3
ALONG_TREND = 0.6  # of the least evidence
STRAIGHT = np.cos(np.radians(25))  # two ends that join
UNLIKE = 3.0  # times the side; lines of such different scales stay apart
LONGEST_JOINT = 7.0  # sides: what a stronger line takes where it crosses at 25°
FILLED = 0.5  # of the events that the sparser line would have there, which a joint must hold


@dataclass(frozen=True, eq=False)
class Curve:
    """Places along a line that is `reach` wide to either hand. It is made of the `parts`."""

    vertices: Floats
    side: float
    reach: float
    evidence: float
    parts: tuple[int, ...] = ()

    @property
    def length(self) -> float:
        return float(stations(self.vertices)[-1])


def select(found: list[Stretch], least: float, poll: Callable[[], None]) -> list[Curve]:
    """The stretches with the `least` evidence or more, and weaker ones that follow their trend.

    Faults of one region tend to be parallel, and chance alignments do not. So once several lines
    share a trend, one more along it is one of far fewer possibilities, and needs less evidence.
    """
    curves: list[Curve] = []
    _add(curves, [one for one in found if one.evidence >= least], least, poll)
    trend = _trend(curves)
    if trend is not None:
        weaker = [one for one in found if ALONG_TREND * least <= one.evidence]
        weaker = [one for one in weaker if abs(_heading(one.corners()) @ trend) > TREND]
        _add(curves, weaker, ALONG_TREND * least, poll)
    return curves


def remnants(curve: Curve, others: list[Curve]) -> list[Curve]:
    """The parts of a curve that run along none of the others."""
    taken = _taken(curve.vertices, curve.reach, others, np.array([_bounds(one) for one in others]))
    return [
        replace(curve, vertices=curve.vertices[start : stop + 1]) for start, stop in runs(~taken)
    ]


def join(
    curves: list[Curve], tree: cKDTree, ground: Ground, poll: Callable[[], None]
) -> list[Curve]:
    """Join the lines that continue each other straight, if the events in `tree` go on between."""
    if not curves:
        return []
    tips = np.array([curve.vertices[end] for curve in curves for end in (0, -1)])
    ways = unit(tips - [curve.vertices[end] for curve in curves for end in (1, -2)])
    sides = np.repeat([curve.side for curve in curves], 2)
    reachable = cKDTree(tips).query_ball_point(tips, LONGEST_JOINT * sides)
    pairs = sorted(
        (float(np.linalg.norm(tips[one] - tips[other])), min(one, other), max(one, other))
        for one, others in enumerate(reachable)
        for other in others
        if ways[one] @ ways[other] < -(PARALLEL if one ^ 1 == other else STRAIGHT)  # or a ring
        and (one ^ 1 != other or curves[one // 2].length > LONGEST_JOINT * sides[one])
    )
    partners: dict[int, int] = {}
    for _, one, other in pairs:
        poll()
        if one not in partners and other not in partners:
            first, second = (_toward(curves[end // 2], end % 2) for end in (one, other))
            if _continues(first, second, tree, ground):
                partners[one], partners[other] = other, one
    joined, done = [], set()
    for start in sorted(range(len(tips)), key=lambda end: end in partners):  # rings come last
        chain, end = [], start
        while end >= 0 and end // 2 not in done:
            done.add(end // 2)
            chain.append(_toward(curves[end // 2], 1 - end % 2))
            end = partners.get(end ^ 1, -1)
        if chain:
            joined.append(_merged(chain, closed=end == start))
    return joined


def _add(curves: list[Curve], found: list[Stretch], least: float, poll: Callable[[], None]) -> None:
    """Add the stretches to the curves. Along the same events, the strongest wins.

    The one at the top of the heap is stronger than all the rest, which only ever lose boxes.
    """
    order = count()
    heap = [(-one.evidence, next(order), one) for one in found]
    heapq.heapify(heap)
    bounds = [_bounds(curve) for curve in curves]
    while heap:
        poll()
        stretch = heapq.heappop(heap)[2]
        taken = _taken(stretch.corners(), stretch.reach, curves, np.array(bounds))
        if not taken.any():
            curves.append(
                Curve(stretch.vertices(), stretch.track.side, stretch.reach, stretch.evidence)
            )
            bounds.append(_bounds(curves[-1]))
            continue
        for rest in stretch.without(taken):
            if rest.evidence >= REMNANT * least and len(rest.scores) > 2:
                heapq.heappush(heap, (-rest.evidence, next(order), rest))


def _bounds(curve: Curve) -> Floats:
    margin = OWN_REACHES * curve.reach
    return np.array([curve.vertices.min(axis=0) - margin, curve.vertices.max(axis=0) + margin])


def _heading(vertices: Floats) -> Floats:
    return unit(vertices[-1] - vertices[0])


def _trend(curves: list[Curve]) -> Floats | None:
    """The direction of at least TREND_LINES curves and half of all length, if there is one."""
    if len(curves) < TREND_LINES:
        return None
    headings = np.array([_heading(curve.vertices) for curve in curves])
    lengths = np.array([curve.length for curve in curves])
    alike = np.abs(headings @ headings.T) > TREND
    best = alike[(alike @ lengths).argmax()]
    if best.sum() < TREND_LINES or lengths[best].sum() < lengths.sum() / 2:
        return None
    return np.linalg.eigh((headings[best].T * lengths[best]) @ headings[best])[1][:, -1]


def _taken(corners: Floats, reach: float, curves: list[Curve], bounds: Floats) -> Bools:
    """The steps of a line that run along one of the curves, which lie within their `bounds`."""
    middles, headings = (corners[1:] + corners[:-1]) / 2, unit(np.diff(corners, axis=0))
    taken, margin = np.zeros(len(middles), bool), OWN_REACHES * reach
    if not curves:
        return taken
    low, high = middles.min(axis=0) - margin, middles.max(axis=0) + margin
    for index in np.flatnonzero(((bounds[:, 0] < high) & (bounds[:, 1] > low)).all(axis=1)):
        curve = curves[index]
        nearest = cKDTree(curve.vertices).query(middles)[1]
        along = unit(np.gradient(curve.vertices, axis=0))[nearest]
        offsets = middles - curve.vertices[nearest]
        ahead = (offsets * along).sum(axis=1)
        beside = squared_lengths(offsets) - ahead**2 < max(margin, OWN_REACHES * curve.reach) ** 2
        parallel = np.abs((headings * along).sum(axis=1)) > PARALLEL
        taken |= beside & parallel & (np.abs(ahead) < SPACING * curve.side)
    return taken


def _toward(curve: Curve, last: int) -> Curve:
    """The curve, turned so that it ends at its `last` end (1) or at its first (0)."""
    vertices = curve.vertices if last else curve.vertices[::-1]
    return Curve(vertices, curve.side, curve.reach, curve.evidence, curve.parts)


def _continues(one: Curve, other: Curve, tree: cKDTree, ground: Ground) -> bool:
    """Whether two curves, which end toward each other, are one."""
    side, reach = max(one.side, other.side), max(one.reach, other.reach)
    if side > UNLIKE * min(one.side, other.side):
        return False
    way = unit(
        unit(one.vertices[-1] - one.vertices[-2]) - unit(other.vertices[-1] - other.vertices[-2])
    )
    step = other.vertices[-1] - one.vertices[-1]
    gap = float(step @ way)
    if np.linalg.norm(step - gap * way) > reach or not -2 * side < gap < min(
        one.length, other.length
    ):
        return False
    if gap < min(one.side, other.side):
        return True

    def rate(vertices: Floats) -> float:
        length = stations(vertices)[-1]
        line = section(vertices, 0, length, reach)
        along, across = locate(line, tree.data[near(tree, line, 1.2 * reach)], ground)
        counts = np.histogram(along[np.abs(across) < reach], 3, (0, length))[0]
        return float(np.median(counts) / length)  # a swarm in a gap does not fill it

    tails = [
        rate(section(it.vertices, max(it.length - 3 * gap, 0), it.length, reach))
        for it in (one, other)
    ]
    return rate(np.array([one.vertices[-1], other.vertices[-1]])) >= FILLED * min(tails)


def _merged(chain: list[Curve], *, closed: bool) -> Curve:
    """Curves that follow each other, as one. Where two overlap, the later begins further on."""
    vertices = chain[0].vertices
    for curve in chain[1:]:
        onward = (curve.vertices - vertices[-1]) @ (vertices[-1] - vertices[-2]) > 0
        vertices = np.vstack([vertices, curve.vertices[onward.argmax() if onward.any() else -1 :]])
    if closed:
        before = (vertices - vertices[0]) @ (vertices[1] - vertices[0]) < 0
        vertices = np.vstack([vertices[: len(vertices) - before[::-1].argmax()], vertices[:1]])
    lengths = [curve.length for curve in chain]
    side, reach = np.average([[one.side, one.reach] for one in chain], 0, lengths).tolist()
    if len(chain) > 1:
        count = 3 + int(stations(vertices)[-1] / (SPACING * min(one.side for one in chain)))
        vertices = places_at(vertices, np.linspace(0, stations(vertices)[-1], count))
    parts = tuple(part for curve in chain for part in curve.parts)
    return Curve(vertices, side, reach, sum(curve.evidence for curve in chain), parts)
