"""A kd-tree whose nodes know their weight, mean and sum of squares (Pelleg and Moore 1999).

SciPy's tree does not keep these, and they let a whole node stand in for its points.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats, Ints, squared_lengths
from ..base.progress import Progress, silent
from ..kernels import engine
from ..kernels.threads import parallel, spans

POINTS_PER_TASK = 125_000


@dataclass(frozen=True, eq=False)
class Tree:
    """Points sorted so that each node is a range of them. Node 0 is the root.

    columns: (d, n) the sorted points. weights: (n,) theirs, all positive.
    order: (n,) the original index of each.
    links: (nodes, 3) start, stop and first child; the second child follows it. -1 in a leaf.
    boxes: (nodes, 2, d) the lower and upper corner.
    moments: (nodes, 2 + d) weight, sum of squares about the mean, mean.
    """

    columns: Floats
    weights: Floats
    order: Ints
    links: Ints
    boxes: Floats
    moments: Floats

    def nodes_of_size(self, size: int) -> Ints:
        """The largest nodes of at most `size` points, or leaves. Together they hold every point."""
        return self._cut(self.links[:, 1] - self.links[:, 0] > size)

    def nodes_by(self, importance: Floats, count: int) -> Ints:
        """At most `count` nodes that hold every point, from splitting the most important ones.

        No node may be more important than its parent.
        """
        inner = importance[self.links[:, 2] >= 0]
        if len(inner) < count:
            return self._cut(np.ones(len(self.links), bool))
        # The margin keeps rounding from deciding among the equal nodes of a regular grid.
        return self._cut(importance > np.partition(inner, -count)[-count] * (1 + 1e-9))

    def unsorted(self, values: Any) -> Any:
        """Values of the sorted points, in the original order."""
        result = np.empty_like(values)
        result[self.order] = values
        return result

    def _cut(self, divide: Bools) -> Ints:
        divide = divide & (self.links[:, 2] >= 0)
        nodes, found = np.zeros(1, np.int64), []
        while len(nodes):
            found.append(nodes[~divide[nodes]])
            children = self.links[nodes[divide[nodes]], 2]
            nodes = np.concatenate([children, children + 1])
        nodes = np.concatenate(found)
        return nodes[np.argsort(self.links[nodes, 0])]


def build_tree(
    points: Floats, weights: Floats, leaf_size: int, progress: Progress = silent
) -> Tree:
    """Halve each box along its longest side, until it has `leaf_size` points or no extent."""
    kernels = engine.load("tree", 1e-6 * len(points), progress)
    columns, order = np.empty(points.shape[::-1]), np.empty(len(points), np.int64)
    chunks = spans(len(points), POINTS_PER_TASK)

    def fill(span: slice) -> tuple[Floats, Floats]:
        columns[:, span], order[span] = points[span].T, np.arange(span.start, span.stop)
        return columns[:, span].min(axis=1), columns[:, span].max(axis=1)

    def split(start: Ints, stop: Ints, axis: Ints, cut: Floats) -> list[Any]:
        def task(span: slice) -> Any:
            progress(min(len(levels) / 20, 1))
            return kernels.split(columns, order, start[span], stop[span], axis[span], cut[span])

        return [np.concatenate(parts) for parts in zip(*parallel(task, batches(stop - start)))]

    start, stop = np.zeros(1, np.int64), np.full(1, len(points), np.int64)
    corners = np.vstack(parallel(fill, chunks))
    low, high = corners.min(axis=0)[None], corners.max(axis=0)[None]
    levels: list[tuple[Ints, Floats]] = []
    total = 0
    while True:
        total += len(start)
        widths = high - low
        inner = np.flatnonzero((stop - start > leaf_size) & widths.any(axis=1))
        child = np.full(len(start), -1, np.int64)
        child[inner] = total + 2 * np.arange(len(inner))
        levels.append((np.column_stack([start, stop, child]), np.stack([low, high], axis=1)))
        if not len(inner):
            break
        axis = widths[inner].argmax(axis=1)
        least, most = low[inner, axis], high[inner, axis]
        cut = np.maximum((least + most) / 2, np.nextafter(least, np.inf))
        start, stop = start[inner], stop[inner]
        middle, low, high = split(start, stop, axis, cut)
        start, stop = (
            np.column_stack([start, middle]).ravel(),
            np.column_stack([middle, stop]).ravel(),
        )

    links, boxes = map(np.concatenate, zip(*levels))
    given, weights = weights, np.empty(len(order))
    parallel(lambda span: given.take(order[span], out=weights[span], mode="clip"), chunks)
    moments = _moments(kernels, columns, weights, links, [len(level) for level, _ in levels])
    return Tree(columns, weights, order, links, boxes, moments)


def batches(sizes: Ints, points_per_task: int = POINTS_PER_TASK) -> list[slice]:
    """Runs of consecutive nodes with about `points_per_task` points."""
    task = (np.cumsum(sizes) - sizes // 2 - 1) // points_per_task
    edges = [0, *(np.flatnonzero(np.diff(task)) + 1), len(sizes)]
    return [slice(first, last) for first, last in zip(edges, edges[1:])]


def _moments(
    kernels: Any, columns: Floats, weights: Floats, links: Ints, levels: list[int]
) -> Floats:
    moments = np.empty((len(links), 2 + len(columns)))
    leaves = np.flatnonzero(links[:, 2] < 0)
    start, stop = links[leaves, 0], links[leaves, 1]
    parts = parallel(
        lambda span: kernels.moments(columns, weights, start[span], stop[span]),
        batches(stop - start),
    )
    moments[leaves] = np.concatenate(parts)
    for nodes in reversed(np.split(np.arange(len(links)), np.cumsum(levels)[:-1])):
        inner = nodes[links[nodes, 2] >= 0]
        left, right = moments[links[inner, 2]], moments[links[inner, 2] + 1]
        share = right[:, 0] / (left[:, 0] + right[:, 0])
        gap = right[:, 2:] - left[:, 2:]
        moments[inner, 0] = left[:, 0] + right[:, 0]
        moments[inner, 1] = left[:, 1] + right[:, 1] + left[:, 0] * share * squared_lengths(gap)
        moments[inner, 2:] = left[:, 2:] + share[:, None] * gap
    return moments
