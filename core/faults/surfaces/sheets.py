"""Gently curved sheets among the events of one level, by region growing. Lengths are in sides.

As in Besl and Jain (1988), a region grows from a seed while a surface is fitted to it, first a
plane and then, where that pays, a ribbon. Here the fit is reweighted by a Gaussian kernel, and
the region consists of the boxes that `evidence` scores above 0. The sheets of the neighboring
levels are seeds too, so that a fault which one level has found does not depend on luck at the next.

From round to round a sheet's region is in one piece, and its evidence rises by at least 3%. The
first round that gains less is the last.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ...base.arrays import Bools, Floats, Ints
from ...base.partition import cluster_sums
from ...base.progress import Watch
from ...geometry.lattice import lattice_cells
from ..evidence import MEMBERS, QUARTERS, BoxScore, Level, Tally, damped, effective_number
from .settings import SurfaceSettings
from .shapes import SAME_SHEET, Shape, fit_shape

# Seeds
CELL, NEIGHBORS, SEED_RADIUS = 0.7, 64, 2.5  # a seed looks at so many cells, as far as that
SEED_SPACING = 1.5
NORMALS, SEED_SLAB = 80, 0.5
SEED_PSEUDO_COUNT, SEED_MERIT = 8.0, 0.22  # see `_seeds`
# Growth
GROWTH = 1.6  # each round looks so many times as far as the sheet reaches
PULL = 0.3  # the kernel that draws a sheet to its events
BENT_BOXES = 15  # from so many boxes on, a sheet may bend
REPEAT = np.cos(np.radians(10))  # a shape so near a sheet's mean plane would grow into it again
# Evidence. The middle slice of a swarm has some contrast, so a little counts less than on a line.
BOX_SCORE = BoxScore(
    count_exponent=0.7,
    evenness_count_exponent=0.7,
    standard_errors=0.5,
    pseudo_count=1.5,
    denser_flank_weight=0.5,
    contrast_exponent=0.8,
    evenness_exponent=0.8,
    thinness_exponent=0.3,
    cost=0.2,
    unit=1.3,
    reaches=(0.5, 0.3, 0.15, 0.07),
)
CELLS_PER_EVIDENCE = 7.5  # see `spread_evidence`
LIKE_OTHERS = 0.6  # of the least evidence, for a sheet that dips as settled ones do
AROUND = np.ones((3, 3), bool)


@dataclass(frozen=True, eq=False)
class Sheet:
    """A shape, the `scores` of a grid of boxes from `corner`, and the `region` that counts."""

    shape: Shape
    side: float
    reach: float
    corner: Floats
    scores: Floats
    region: Bools
    converged: bool = True  # False if it was still growing after the last round
    spread: float = np.inf  # its `spread_evidence`, once it has grown

    @property
    def strength(self) -> float:
        """The evidence, as far as the spread of its events bears it out."""
        return min(self.evidence, self.spread)

    @property
    def may_bend(self) -> bool:
        return bool(np.count_nonzero(self.region) >= BENT_BOXES)

    @cached_property
    def evidence(self) -> float:
        return float(self.scores[self.region].sum())

    @cached_property
    def ball(self) -> tuple[Floats, float]:
        """The middle and the radius of a ball that holds the region."""
        middles = self.corner + (np.argwhere(self.region) + 0.5) * self.side
        middle = (middles.min(axis=0) + middles.max(axis=0)) / 2
        radius = np.linalg.norm(middles - middle, axis=1).max() + self.side
        return self.shape.places(middle[None])[0], float(radius)

    def boxes_of(self, flat: Floats, margin: int = 0) -> Ints:
        """The box of each place, or -1 beyond the region and a `margin` of boxes around it.

        A negative margin is taken off the region.
        """
        change = ndimage.binary_dilation if margin > 0 else ndimage.binary_erosion
        region = change(self.region, AROUND, abs(margin)) if margin else self.region
        rows, columns = (
            np.floor((flat[:, axis] - self.corner[axis]) / self.side).astype(np.int64)
            for axis in range(2)
        )
        inside = (rows >= 0) & (rows < len(region)) & (columns >= 0) & (columns < region.shape[1])
        boxes = np.where(inside, rows * region.shape[1] + columns, 0)
        return np.where(inside & region.ravel()[boxes], boxes, -1)

    def without(self, taken: Bools) -> list[Sheet]:
        """What is left of it. It stays in one piece across a fault that crosses it."""
        scores = np.where(taken | ~self.region, 0.0, self.scores)
        return [replace(self, scores=scores, region=one) for one in regions(scores, self.region)]


def grow_sheets(
    levels: list[Level], least: float, settings: SurfaceSettings, watch: Watch
) -> list[Sheet]:
    """The sheets with LIKE_OTHERS of the `least` evidence. They may overlap.

    The levels are searched from fine to coarse. On the way back, each only grows the sheets of the
    coarser one, which know the whole length of a fault but are often too thick.
    """
    found: list[list[Sheet]] = [[]]
    for index, level in enumerate(levels):
        watch(0.8 * index / len(levels))
        found.append(_from_seeds(level, found[-1], least, settings, watch.poll))
    for index in range(len(levels) - 1, 0, -1):
        watch(1 - 0.2 * index / len(levels))
        growth = _Growth(levels[index - 1], least, replace(settings, max_repeats=1))
        for guide in _distinct(found[index + 1]):
            watch.poll()
            if guide.evidence >= least:
                growth.grow(guide.shape, guide)
        found[index] += growth.sheets
    return [sheet for sheets in found for sheet in sheets]


def _from_seeds(
    level: Level,
    finer: list[Sheet],
    least: float,
    settings: SurfaceSettings,
    poll: Callable[[], None],
) -> list[Sheet]:
    """The sheets of a level, from those of the `finer` one and then from its own seeds."""
    seeds, normals = _seeds(level, settings.n_candidates)
    alive = np.ones(len(seeds), bool)
    growth = _Growth(level, least, settings)

    def grown(start: Shape, guide: Sheet | None) -> bool:
        """Whether it has become a new sheet with the `least` evidence."""
        poll()
        before = len(growth.sheets)
        sheet = growth.grow(start, guide)
        if sheet:
            flat, off = sheet.shape.locate(seeds)
            same = (sheet.boxes_of(flat, 1) >= 0) & (np.abs(off) < level.side)
            alive[same & (np.abs(normals @ sheet.shape.normal) > SAME_SHEET)] = False
        return any(one.evidence >= least for one in growth.sheets[before:])

    for guide in _distinct(finer):
        grown(guide.shape, guide)
    failures = 0
    for _ in range(settings.max_seeds):
        if not alive.any() or failures > settings.patience:
            break
        seed = alive.argmax()
        alive[seed] = False
        axes = np.linalg.eigh(np.outer(normals[seed], normals[seed]))[1]
        failures = 0 if grown(Shape(seeds[seed], axes), None) else failures + 1
    return growth.sheets


def spread_evidence(flat: Floats, off: Floats, counts: Floats | None = None) -> float:
    """The most evidence that a sheet can have, given over how many places its events are spread.

    A few round swarms always lie near some plane. But each covers only about four cells
    of three times the spread across it. `counts` are the events that each row stands for.
    """
    size = max(
        3 * np.sqrt(np.average(off**2, weights=counts)), 1e-6 * np.ptp(flat, axis=0).max(), 1e-300
    )
    roots = np.sqrt(np.bincount(lattice_cells(flat, size)[0], counts))  # or a sequence is all
    return effective_number(roots) / CELLS_PER_EVIDENCE


def regions(scores: Floats, allowed: Bools | None = None) -> list[Bools]:
    """The joined boxes of positive score, with the gaps of one or two boxes between them."""
    closed = ndimage.binary_closing(np.pad(scores > 0, 1), AROUND)[1:-1, 1:-1]
    labels, count = ndimage.label(closed if allowed is None else closed & allowed, AROUND)
    sums = np.bincount(labels.ravel(), scores.ravel(), count + 1)[1:]
    return [
        labels == index + 1 for index in np.argsort(-sums, kind="stable")[:4] if sums[index] > 0
    ]


class _Growth:
    """The sheets that have grown on a level so far."""

    def __init__(self, level: Level, least: float, settings: SurfaceSettings) -> None:
        self.level, self.least, self.settings = level, least, settings
        self.sheets: list[Sheet] = []

    def grow(self, shape: Shape, guide: Sheet | None) -> Sheet | None:
        """The sheet that grows around the shape's origin, or from the region of a `guide`."""
        sheet = self._grown(shape, guide)
        if sheet and sheet.evidence >= LIKE_OTHERS * self.least and sheet not in self.sheets:
            self.sheets.append(replace(sheet, spread=_spread(self.level, sheet)))
        return sheet

    def _grown(self, shape: Shape, guide: Sheet | None) -> Sheet | None:
        """Fit, score, and look farther, until the region stops growing or repeats earlier ones."""
        level, side, settings = self.level, self.level.side, self.settings
        best = None
        for index in range(settings.max_rounds):
            middle, radius = guide.ball if guide else (shape.origin, SEED_RADIUS * side)
            rows = _within(level, middle, GROWTH * radius + side)
            flat, off = shape.locate(level.places.take(rows, axis=0))
            near = np.abs(off) < 2 * side
            rows, flat = rows[near], flat.compress(near, axis=0)
            own = guide.boxes_of(flat, 1) >= 0 if guide else np.hypot(*flat.T) < radius
            some = rows[own][:: 1 + np.count_nonzero(own) // settings.growth_events]
            places, weights = level.places[some], level.weights[some]
            pull = min(PULL * side, guide.reach if guide else np.inf)
            for _ in range(2 if guide else 3):
                shape = fit_shape(shape, places, weights, pull, bent=bool(guide and guide.may_bend))
            earlier = [one for one in self.sheets if _repeats(shape, one)]
            if len(earlier) >= settings.max_repeats:
                return earlier[0]
            sheet = _scored(shape, level, rows)
            if sheet is None or (best and sheet.evidence < 1.03 * best.evidence):
                return sheet if sheet and best and sheet.evidence > 0.9 * best.evidence else best
            best = guide = sheet
            if index < 2 and best.evidence < self.least * (index + 1) / 5:
                return best
        return replace(best, converged=False) if best else None


def _repeats(shape: Shape, sheet: Sheet) -> bool:
    if shape.cosine(sheet.shape) < REPEAT:
        return False
    flat, off = sheet.shape.locate(shape.origin[None])
    return bool(abs(off[0]) < sheet.reach and sheet.boxes_of(flat)[0] >= 0)


def _distinct(sheets: list[Sheet]) -> list[Sheet]:
    """The strongest first, and without those that repeat a stronger one."""
    kept: list[Sheet] = []
    for sheet in sorted(sheets, key=lambda sheet: -sheet.evidence):
        if not any(_repeats(sheet.shape, other) for other in kept):
            kept.append(sheet)
    return kept


def _spread(level: Level, sheet: Sheet) -> float:
    flat, off = sheet.shape.locate(level.places)
    rows = np.flatnonzero(np.abs(off) < MEMBERS * sheet.reach)
    rows = rows[sheet.boxes_of(flat[rows]) >= 0]
    return spread_evidence(flat[rows], off[rows], damped(level.crowds[rows], 1))


def _within(level: Level, middle: Floats, radius: float) -> Ints:
    """The rows in a ball. Most balls hold so many that a tree would be slower."""
    squares = sum((column - at) ** 2 for column, at in zip(level.places.T, middle))
    return np.flatnonzero(squares < radius**2)


def _scored(shape: Shape, level: Level, rows: Ints) -> Sheet | None:
    """The best region on a shape, at the reach that suits it best."""
    side = level.side
    flat, off = shape.locate(level.places.take(rows, axis=0))
    near = np.abs(off) < 3 * side * max(BOX_SCORE.reaches)
    if not near.any():
        return None
    halves = np.floor(2 * flat.T.compress(near, axis=1) / side).astype(np.int64)
    first = halves.min(axis=1) // 2 - 1
    cells, parts = (halves >> 1) - first[:, None], halves & 1
    size = cells.max(axis=1) + 2
    quarters = (cells[0] * size[1] + cells[1]) * QUARTERS + 2 * parts[0] + parts[1]
    crowds = level.crowds.take(rows[near], axis=0)
    tally = Tally(quarters, off[near], crowds, int(size.prod()), BOX_SCORE)
    options = [(tally.at(share * side, side).scores, share * side) for share in BOX_SCORE.reaches]
    scores, reach = max(options, key=lambda option: option[0].clip(0).sum())
    found = regions(scores.reshape(size))
    return (
        Sheet(shape, side, reach, first * side, scores.reshape(size), found[0]) if found else None
    )


def _seeds(level: Level, n_candidates: int) -> tuple[Floats, Floats]:
    """Places where one slab holds far more of the events around than most do, and its normal.

    The best come first. The merit is that surplus over those events and SEED_PSEUDO_COUNT more.
    """
    cells, first = lattice_cells(level.places, CELL * level.side)
    counts = np.bincount(cells, level.counts)
    middles = cluster_sums(level.places, level.counts, cells, len(first)) / counts[:, None]
    counts = np.append(np.sqrt(counts), 0)  # the last stands for a missing neighbor
    order = np.argsort(-counts[:-1], kind="stable")
    spots, firsts = lattice_cells(middles[order], SEED_SPACING * level.side)
    fullest = np.argsort(-np.bincount(spots, counts[order]), kind="stable")[:n_candidates]
    seeds = middles[order[firsts[fullest]]]
    radius = SEED_RADIUS * level.side
    near = cKDTree(middles).query(seeds, NEIGHBORS, distance_upper_bound=radius)[1]
    weights = counts[near].astype(np.float32)
    offsets = middles[np.minimum(near, len(middles) - 1)] - seeds[:, None]
    normals = _hemisphere(NORMALS)
    heights = (offsets / (SEED_SLAB * level.side)).astype(np.float32) @ normals.T.astype(np.float32)
    held = (weights[:, None] @ np.maximum(1 - heights * heights, 0))[:, 0]
    merits = (held.max(axis=1) - held.mean(axis=1)) / (weights.sum(axis=1) + SEED_PSEUDO_COUNT)
    best = np.argsort(-merits, kind="stable")[: np.count_nonzero(merits > SEED_MERIT)]
    return seeds[best], normals[held[best].argmax(axis=1)]


def _hemisphere(count: int) -> Floats:
    """Evenly spread unit vectors, on Fibonacci's spiral."""
    heights, angles = (np.arange(count) + 0.5) / count, np.arange(count) * np.pi * (3 - np.sqrt(5))
    rings = np.sqrt(1 - heights**2)
    return np.column_stack([rings * np.cos(angles), rings * np.sin(angles), heights])
