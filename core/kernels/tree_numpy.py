"""Kernels that build a kd-tree. Points are columns: `columns[axis, point]`."""

from __future__ import annotations

import numpy as np

from .formulas import ranges
from .types import Floats, Ints


def split(
    columns: Floats, order: Ints, start: Ints, stop: Ints, axis: Ints, cut: Floats
) -> tuple[Ints, Floats, Floats]:
    """Rearrange each range in place: first the points below `cut` on `axis`, order kept.

    Returns where each second half begins, and the lower and upper corners of the halves' boxes.
    """
    counts = stop - start
    rows = ranges(start, stop)
    above = columns.ravel()[np.repeat(axis * columns.shape[1], counts) + rows] >= np.repeat(
        cut, counts
    )
    first = np.cumsum(counts) - counts
    below = counts - np.add.reduceat(above, first, dtype=np.int64)
    halves: Ints = np.arange(0, 2 * len(start), 2).astype(
        np.uint16 if len(start) < 2**15 else np.int64
    )
    moved = rows[np.argsort(np.repeat(halves, counts) + above, kind="stable")]
    order[rows] = order[moved]
    edges = np.column_stack([first, first + below]).ravel()
    low = np.empty((len(edges), len(columns)))
    high = np.empty_like(low)
    for index, column in enumerate(columns):
        column[rows] = values = column[moved]
        low[:, index] = np.minimum.reduceat(values, edges)
        high[:, index] = np.maximum.reduceat(values, edges)
    return start + below, low, high


def moments(columns: Floats, weights: Floats, start: Ints, stop: Ints) -> Floats:
    """For each range, the row (weight, sum of squares about the mean, mean...)."""
    counts = stop - start
    rows = ranges(start, stop)
    first = np.cumsum(counts) - counts
    weights = weights[rows]
    result = np.zeros((len(start), 2 + len(columns)))
    result[:, 0] = np.add.reduceat(weights, first)
    for index, column in enumerate(columns):
        offsets = column[rows] - np.repeat(column[start], counts)  # exact for identical points
        shift = np.add.reduceat(weights * offsets, first) / result[:, 0]
        result[:, 1] += np.add.reduceat(weights * (offsets - np.repeat(shift, counts)) ** 2, first)
        result[:, 2 + index] = column[start] + shift
    return result
