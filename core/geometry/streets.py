"""Neighbors in a town: street segments that meet, and parcels that face each other."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import Floats, Ints
from .crossings import SegmentIndex, marks_along
from .links import distinct_pairs, nearest_stranger
from .rings import Segments

FEWEST_BLOCKS = 4  # fewer pieces are the banks of a river, or islands
MAINLAND = 0.8  # of the polygons; beside a piece with more, the others are islands and no blocks
OBLIQUE = 0.5  # the largest cosine between a front and the way across the street
FARTHER = 1.5  # times the gap that is seen from the other side; more goes through the own block


def across_streets(
    coast: Segments, piece: Ints, step: float, widest: float, poll: Callable[[], None]
) -> tuple[Ints, float]:
    """The polygons of different pieces whose fronts face each other, and the widest such gap.

    `coast` has the segments that no two polygons share. It is probed every `step`.
    """
    if piece.max() + 1 < FEWEST_BLOCKS or np.bincount(piece).max() > MAINLAND * len(piece):
        return np.zeros((0, 2), np.int64), 0.0
    marks, rows = marks_along(coast, step)
    owners, along = coast.owners[rows], (coast.stops - coast.starts)[rows]
    gaps, nearest = nearest_stranger(marks, piece[owners], poll, within=widest)
    # The nearest mark can be half a step to the side.
    aside = np.abs(((marks[nearest] - marks) * along).sum(axis=1)) / coast.lengths[rows]
    facing = np.isfinite(gaps) & (aside <= np.maximum(OBLIQUE * gaps, step / 2))
    facing &= gaps <= FARTHER * gaps[nearest]
    pairs = distinct_pairs(np.column_stack([owners, owners[nearest]])[facing])
    return pairs, float(gaps[facing].max(initial=0))


def junctions(lines: Segments, tolerance: float, poll: Callable[[], None]) -> tuple[Floats, Ints]:
    """Each end of a line, once for every line within the tolerance of it, and these lines."""
    follows = (lines.starts[1:] == lines.stops[:-1]).all(axis=1) & (np.diff(lines.owners) == 0)
    ends = np.vstack(
        [lines.starts[np.append(True, ~follows)], lines.stops[np.append(~follows, True)]]
    )
    ends = np.unique(ends, axis=0)
    # Long lines that cross all others need a step of the spacing, or all are near each end.
    spacing = np.ptp(ends, axis=0).max() / np.sqrt(len(lines))
    step = max(min(float(np.median(lines.lengths)), spacing or np.inf), tolerance / 2)
    places, owners = [], []
    paths = Segments(ends, ends, np.zeros(len(ends), np.int64))
    for rows, others in SegmentIndex(lines, step, poll).near(paths, tolerance):
        kept = _distances(ends[rows], lines[others]) <= tolerance
        places.append(ends[rows[kept]])
        owners.append(lines.owners[others[kept]])
    return np.vstack(places), np.concatenate(owners)


def _distances(places: Floats, segments: Segments) -> Floats:
    along, offsets = segments.stops - segments.starts, places - segments.starts
    shares = ((offsets * along).sum(axis=1) / segments.lengths**2).clip(0, 1)
    return np.hypot(*(offsets - shares[:, None] * along).T)
