"""Which straight paths cross, or come near, a fixed set of segments."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints
from ..kernels.formulas import ranges
from .rings import Segments

MOST_MARKS = 1_000_000  # along the segments; longer ones get a wider step, to bound the memory
MARKS_PER_STEP = 20_000  # of the paths, between two polls


class SegmentIndex:
    """Segments, found through marks along them that are at most a `step` apart."""

    def __init__(self, segments: Segments, step: float, poll: Callable[[], None]) -> None:
        self.segments, self.poll = segments, poll
        self.step = max(step, segments.lengths.sum() / MOST_MARKS)
        marks, self.rows = marks_along(segments, self.step)
        self.tree = cKDTree(marks, balanced_tree=False)

    def near(self, paths: Segments, reach: float = 0.0) -> Iterator[tuple[Ints, Ints]]:
        """Rows of paths and of segments, among which are all pairs within `reach`, each once."""
        batches = np.cumsum(1 + paths.lengths // self.step) // MARKS_PER_STEP
        for rows in np.split(np.arange(len(paths)), 1 + np.flatnonzero(np.diff(batches))):
            self.poll()
            marks, own = marks_along(paths[rows], self.step)
            found = cKDTree(marks, balanced_tree=False).sparse_distance_matrix(
                self.tree, 1.001 * self.step + reach, output_type="ndarray"
            )
            keys = np.unique(rows[own[found["i"]]] * len(self.segments) + self.rows[found["j"]])
            yield np.divmod(keys, len(self.segments))

    def crossings(self, starts: Floats, stops: Floats) -> Ints:
        """How many segments each path crosses. Through a vertex, it crosses a line once."""
        paths = Segments(starts, stops, np.arange(len(starts), dtype=np.int64))
        counts = np.zeros(len(paths), np.int64)
        for rows, others in self.near(paths):
            one, other = paths[rows], self.segments[others]
            np.add.at(counts, rows[_straddles(one, other) & _straddles(other, one)], 1)
        return counts

    def around(self, center: Floats, radius: float) -> Segments:
        """The segments that may reach into a circle."""
        marks = self.tree.query_ball_point(center, radius + self.step / 2)
        return self.segments[np.unique(self.rows[marks])]


def marks_along(segments: Segments, step: float) -> tuple[Floats, Ints]:
    """The middles of equal parts of each segment, no longer than `step`, and the row of each."""
    counts = 1 + (segments.lengths // step).astype(np.int64)
    rows = np.repeat(np.arange(len(segments), dtype=np.int64), counts)
    shares = ((ranges(0 * counts, counts) + 0.5) / counts[rows])[:, None]
    return segments.starts[rows] * (1 - shares) + segments.stops[rows] * shares, rows


def _straddles(line: Segments, other: Segments) -> Bools:
    """Whether the ends of the other lie on both sides of the line. On it counts as its right."""
    along = line.stops - line.starts
    first, second = (
        along[:, 0] * end[:, 1] > along[:, 1] * end[:, 0]
        for end in (other.starts - line.starts, other.stops - line.starts)
    )
    return first != second
