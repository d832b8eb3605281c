"""The compiled twins of `tree_numpy`."""

from __future__ import annotations

import numpy as np

from .jit import kernel
from .types import Floats, Ints


@kernel(["void(f8[::1], u1[::1], f8[::1])", "void(i8[::1], u1[::1], i8[::1])"])
def _rearrange(values: Floats, above: Ints, spare: Floats) -> None:
    # Each value is written to both sides, which is cheaper than a branch that is right half the
    # time.
    left = right = np.uint64(0)
    for index in range(len(values)):
        value = values[index]
        values[left] = value
        spare[right] = value
        right += np.uint64(above[index])
        left += np.uint64(1) - np.uint64(above[index])
    rest = values[left:]
    for index in range(len(rest)):
        rest[index] = spare[index]


@kernel("UniTuple(f8, 2)(f8[::1])")
def _extent(values: Floats) -> tuple[float, float]:
    # From both ends at once: two chains of comparisons run side by side.
    low = high = other_low = other_high = values[0]
    backward = values[::-1]
    for index in range((len(values) + 1) // 2):
        low, high = min(low, values[index]), max(high, values[index])
        other_low, other_high = min(other_low, backward[index]), max(other_high, backward[index])
    return min(low, other_low), max(high, other_high)


@kernel("(f8[:, ::1], i8[::1], i8[::1], i8[::1], i8[::1], f8[::1])")
def split(
    columns: Floats, order: Ints, start: Ints, stop: Ints, axis: Ints, cut: Floats
) -> tuple[Ints, Floats, Floats]:
    middle = np.empty(len(start), np.int64)
    low = np.empty((2 * len(start), len(columns)))
    high = np.empty((2 * len(start), len(columns)))
    longest = 0
    for node in range(len(start)):
        longest = max(longest, stop[node] - start[node])
    above = np.empty(longest, np.uint8)
    spare = np.empty(longest)
    for node in range(len(start)):
        keys = columns[axis[node], start[node] : stop[node]]
        limit = cut[node]
        below = len(keys)
        for index in range(len(keys)):
            above[index] = keys[index] >= limit
            below -= keys[index] >= limit
        middle[node] = start[node] + below
        _rearrange(order[start[node] : stop[node]], above, spare.view(np.int64))
        for index in range(len(columns)):
            values = columns[index, start[node] : stop[node]]
            _rearrange(values, above, spare)
            low[2 * node, index], high[2 * node, index] = _extent(values[:below])
            low[2 * node + 1, index], high[2 * node + 1, index] = _extent(values[below:])
    return middle, low, high


@kernel("(f8[:, ::1], f8[::1], i8[::1], i8[::1])")
def moments(columns: Floats, weights: Floats, start: Ints, stop: Ints) -> Floats:
    result = np.zeros((len(start), 2 + len(columns)))
    for node in range(len(start)):
        own = weights[start[node] : stop[node]]
        for axis in range(len(columns)):
            values = columns[axis, start[node] : stop[node]]
            total = shift = scatter = 0.0
            for index in range(len(values)):
                total += own[index]
                shift += own[index] * (values[index] - values[0])
            shift /= total
            for index in range(len(values)):
                scatter += own[index] * (values[index] - values[0] - shift) ** 2
            result[node, 0] = total
            result[node, 1] += scatter
            result[node, 2 + axis] = values[0] + shift
    return result
