"""The compiled twins of `centroid_numpy`.

The innermost loops run over a block of points, and each is a function of its own, because
numba 0.56 vectorizes no loop that is nested in another.
"""

from __future__ import annotations

import numpy as np

from .jit import kernel
from .types import Floats, Ints

BLOCK = 256
TASK_POINTS = 200_000
SMALL_NODE = 64


@kernel("void(f8[:, ::1], i8, f8, f8[::1])")
def _set_squares(columns: Floats, start: int, value: float, out: Floats) -> None:
    for index in range(len(out)):
        # An unsigned index needs no test for a negative one.
        out[index] = (columns[0, np.uint64(start + index)] - value) ** 2


@kernel("void(f8[:, ::1], i8, i8, f8, f8[::1])")
def _add_squares(columns: Floats, axis: int, start: int, value: float, out: Floats) -> None:
    for index in range(len(out)):
        out[index] += (columns[axis, np.uint64(start + index)] - value) ** 2


@kernel("void(f8[:, ::1], i8, f8[:, ::1], i8, f8[::1])")
def _distances(columns: Floats, start: int, centers: Floats, center: int, out: Floats) -> None:
    _set_squares(columns, start, centers[center, 0], out)
    for axis in range(1, len(columns)):
        _add_squares(columns, axis, start, centers[center, axis], out)


@kernel("void(i8, f8[::1], f8[::1], i8[::1])")
def _keep_nearest(center: int, distance: Floats, best: Floats, owners: Ints) -> None:
    for index in range(len(distance)):
        value, least, owner = distance[index], best[index], owners[index]
        owners[index] = center if value < least else owner
        best[index] = value if value < least else least


@kernel("void(i8, f8[::1], f8[:, ::1], i8[:, ::1])")
def _keep_two_nearest(center: int, distance: Floats, best: Floats, owners: Ints) -> None:
    for index in range(len(distance)):
        value, least, second = distance[index], best[0, index], best[1, index]
        owner, rival = owners[0, index], owners[1, index]
        rival = center if value < second else rival
        second = value if value < second else second
        owners[0, index] = center if value < least else owner
        owners[1, index] = owner if value < least else rival
        best[0, index] = value if value < least else least
        best[1, index] = least if value < least else second


@kernel("void(i8, f8, f8[::1], i8[::1], f8[:, ::1])")
def _keep_sides(center: int, variance: float, distance: Floats, own: Ints, sides: Floats) -> None:
    """Rows of `sides`: to the own mean, to the nearest other; both again with the variance."""
    for index in range(len(distance)):
        value, mine = distance[index], own[index] == center
        inside, outside = sides[0, index], sides[1, index]
        mean_inside, mean_outside = sides[2, index], sides[3, index]
        other = np.inf if mine else value
        sides[0, index] = value if mine else inside
        sides[1, index] = other if other < outside else outside
        sides[2, index] = value + variance if mine else mean_inside
        sides[3, index] = other + variance if other + variance < mean_outside else mean_outside


@kernel(
    "void(f8[:, ::1], f8[::1], i8, i8, f8[:, ::1], i8[::1], f8[:, ::1], i8[::1], f8[:, ::1], "
    "i8[::1])"
)
def _assign(
    columns: Floats,
    weights: Floats,
    start: int,
    stop: int,
    centers: Floats,
    options: Ints,
    totals: Floats,
    labels: Ints,
    spare: Floats,
    owners: Ints,
) -> None:
    for first in range(start, stop, BLOCK):
        size = min(BLOCK, stop - first)
        distance, best = spare[0, :size], spare[1, :size]
        for index in range(size):
            best[index] = np.inf
        for center in options:
            _distances(columns, first, centers, center, distance)
            _keep_nearest(center, distance, best, owners)
        for index in range(size):
            owner, point = np.uint64(owners[index]), np.uint64(first + index)
            totals[owner, 0] += weights[point]
            totals[owner, 1] += weights[point] * best[index]
            for axis in range(len(columns)):
                totals[owner, 2 + axis] += weights[point] * (
                    columns[axis, point] - centers[owner, axis]
                )
            if len(labels):
                labels[point] = owners[index]


@kernel("(f8[:, ::1], f8[::1], f8[:, ::1])")
def step(columns: Floats, weights: Floats, centers: Floats) -> Floats:
    totals = np.zeros((len(centers), 2 + len(columns)))
    spare, owners = np.empty((2, BLOCK)), np.zeros(BLOCK, np.int64)
    options = np.arange(len(centers))
    _assign(columns, weights, 0, len(weights), centers, options, totals, owners[:0], spare, owners)
    return totals


@kernel("(f8[:, ::1], f8[:, ::1])")
def two_nearest(columns: Floats, centers: Floats) -> tuple[Ints, Floats]:
    count = columns.shape[1]
    labels, distances = np.empty((2, count), np.int64), np.empty((2, count))
    spare, best, owners = np.empty(BLOCK), np.empty((2, BLOCK)), np.empty((2, BLOCK), np.int64)
    for start in range(0, count, BLOCK):
        distance = spare[: min(BLOCK, count - start)]
        best.fill(np.inf)
        owners.fill(0)
        for center in range(len(centers)):
            _distances(columns, start, centers, center, distance)
            _keep_two_nearest(center, distance, best, owners)
        for rank in range(2):
            for index in range(len(distance)):
                labels[rank, start + index] = owners[rank, index]
                distances[rank, start + index] = best[rank, index]
    return labels, distances


@kernel("f8(f8[::1], f8[::1], f8[::1])", fastmath={"reassoc"})
def _saving(weights: Floats, before: Floats, after: Floats) -> float:
    total = 0.0
    for index in range(len(weights)):
        total += weights[index] * max(before[index] - after[index], 0.0)
    return total


@kernel("(f8[:, ::1], f8[::1], f8[::1], f8[:, ::1])")
def gains(columns: Floats, weights: Floats, distances: Floats, candidates: Floats) -> Floats:
    result = np.empty(len(candidates))
    distance = np.empty(len(weights))
    for candidate in range(len(candidates)):
        _distances(columns, 0, candidates, candidate, distance)
        result[candidate] = _saving(weights, distances, distance)
    return result


@kernel("i8(f8[:, :, ::1], i8, f8[:, ::1], i8[::1], i8, i8, f8[::1])")
def _strike_off(
    boxes: Floats, node: int, centers: Floats, options: Ints, first: int, last: int, spare: Floats
) -> int:
    """Copy the survivors among the options `first` to `last` behind them; return their end."""
    leader, least = 0, np.inf
    for slot in range(first, last):
        center, distance = options[slot], 0.0
        for axis in range(centers.shape[1]):
            middle = (boxes[node, 0, axis] + boxes[node, 1, axis]) / 2
            distance += (centers[center, axis] - middle) ** 2
        spare[center] = distance
        if distance < least:
            leader, least = center, distance
    end = last
    for slot in range(first, last):
        center, lean = options[slot], 0.0
        for axis in range(centers.shape[1]):
            width = boxes[node, 1, axis] - boxes[node, 0, axis]
            lean += abs(centers[center, axis] - centers[leader, axis]) * width
        options[end] = center
        end += spare[center] <= (least + lean) * (1 + 1e-9)
    return end


@kernel(
    "(f8[:, ::1], f8[::1], i8[:, ::1], f8[:, :, ::1], f8[:, ::1], i8[::1], f8[:, ::1], i8[::1])"
)
def tree_step(
    columns: Floats,
    weights: Floats,
    links: Ints,
    boxes: Floats,
    moments: Floats,
    roots: Ints,
    centers: Floats,
    labels: Ints,
) -> Floats:
    deepest = 60  # below this level a node's points are compared one by one
    totals = np.zeros((len(centers), 2 + len(columns)))
    spare, owners = np.empty((2, BLOCK)), np.zeros(BLOCK, np.int64)
    distances = np.empty(len(centers))
    options = np.empty((deepest + 3) * len(centers) + 1, np.int64)
    for center in range(len(centers)):
        options[center] = center
    stack = [(root, 0, len(centers), 0) for root in roots]
    while stack:
        node, first, last, depth = stack.pop()
        end = _strike_off(boxes, node, centers, options, first, last, distances)
        start, stop, child = links[node, 0], links[node, 1], links[node, 2]
        if end - last == 1:
            owner, weight = options[last], moments[node, 0]
            totals[owner, 0] += weight
            totals[owner, 1] += moments[node, 1]
            for axis in range(len(columns)):
                offset = moments[node, 2 + axis] - centers[owner, axis]
                totals[owner, 1] += weight * offset**2
                totals[owner, 2 + axis] += weight * offset
            if len(labels):
                labels[start:stop] = owner
        elif child < 0 or stop - start <= SMALL_NODE or depth == deepest:
            left = options[last:end]
            _assign(columns, weights, start, stop, centers, left, totals, labels, spare, owners)
        else:
            stack.append((child + 1, last, end, depth + 1))
            stack.append((child, last, end, depth + 1))
    return totals


@kernel("f8(f8[::1], f8[::1])", fastmath={"reassoc"})
def _silhouette_sum(inside: Floats, outside: Floats) -> float:
    total = 0.0
    for index in range(len(inside)):
        total += (outside[index] - inside[index]) / max(inside[index], outside[index], 1e-300)
    return total


@kernel("(f8[:, ::1], i8[::1], f8[:, ::1], f8[::1], i8[:, ::1], f8[:, :, ::1])")
def silhouette_sums(
    columns: Floats, labels: Ints, means: Floats, variances: Floats, links: Ints, boxes: Floats
) -> Floats:
    sums = np.zeros(2)
    least, spare, sides = np.empty(len(means)), np.empty(BLOCK), np.empty((4, BLOCK))
    for node in range(len(links)):
        best = limit = np.inf
        for center in range(len(means)):
            least[center], most = 0.0, variances[center]
            for axis in range(len(columns)):
                below = boxes[node, 0, axis] - means[center, axis]
                above = means[center, axis] - boxes[node, 1, axis]
                least[center] += max(below, above, 0.0) ** 2
                most += min(below, above) ** 2
            best, limit = min(best, most), min(limit, max(best, most))
        for start in range(links[node, 0], links[node, 1], BLOCK):
            size = min(BLOCK, links[node, 1] - start)
            own, distance = labels[start : start + size], spare[:size]
            sides.fill(np.inf)
            for center in own:
                least[center] = 0.0  # a point's own cluster is always measured
            for center in range(len(means)):
                if least[center] <= limit:
                    _distances(columns, start, means, center, distance)
                    _keep_sides(center, variances[center], distance, own, sides)
            sums[0] += _silhouette_sum(sides[2, :size], sides[3, :size])
            sums[1] += _silhouette_sum(sides[0, :size], sides[1, :size])
    return sums
