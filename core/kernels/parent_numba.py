"""The compiled twin of `parent_numpy`. It goes depth first, and into the nearer child first."""

from __future__ import annotations

import numpy as np

from .jit import kernel
from .types import Floats, Ints


@kernel(
    "void(f8[:, :], f8[:], f8[:], u4[:, :], u4[:, :], i8[::1], f8[:, :, :], f8[:], "
    "i8[::1], i8[::1], f8, f8, f8[::1], i8[::1])"
)
def nearer_parents(
    columns: Floats,
    times: Floats,
    sizes: Floats,
    ids: Ints,
    lefts: Ints,
    starts: Ints,
    boxes: Floats,
    tops: Floats,
    events: Ints,
    counts: Ints,
    power: float,
    floor: float,
    best: Floats,
    parents: Ints,
) -> None:
    stack = np.empty((len(ids) + 1, 3), np.int64)  # node, level, count
    gaps = np.empty(len(ids) + 1)  # the squared distance to the node's box
    for index in range(len(events)):
        event, height = events[index], 1
        stack[0, 0], stack[0, 1], stack[0, 2], gaps[0] = 1, 0, counts[index], 0.0
        while height:
            height -= 1
            node, level, count = stack[height, 0], stack[height, 1], stack[height, 2]
            if count == 0:
                continue
            first = starts[node]
            space = power * np.log(max(gaps[height], floor)) - tops[node]
            last = np.int64(ids[level, first + count - 1])
            wait = np.log(times[event] - times[last])
            if wait + space > best[event] + 1e-12:
                continue
            square = 0.0
            for axis in range(len(columns)):
                square += (columns[axis, event] - columns[axis, last]) ** 2
            value = wait + power * np.log(max(square, floor)) - sizes[last]
            if value < best[event] or (value == best[event] and last > parents[event]):
                best[event], parents[event] = value, last
            count -= 1
            if level + 1 == len(ids) or count == 0:
                stack[height, 2] = count
                height += 1
                continue
            left = np.int64(lefts[level, first + count])
            child, to_left, to_right = 2 * node, 0.0, 0.0
            for axis in range(len(columns)):
                place = columns[axis, event]
                low, high = boxes[0, axis, child], boxes[1, axis, child]
                to_left += (min(max(place, low), high) - place) ** 2
                low, high = boxes[0, axis, child + 1], boxes[1, axis, child + 1]
                to_right += (min(max(place, low), high) - place) ** 2
            slot = height + 1 if to_left < to_right else height
            stack[slot, 0], stack[slot, 1], stack[slot, 2] = child, level + 1, left
            gaps[slot], slot = to_left, 2 * height + 1 - slot
            stack[slot, 0], stack[slot, 1], stack[slot, 2] = child + 1, level + 1, count - left
            gaps[slot] = to_right
            height += 2
