"""Kernels of the k-means family. Points are columns, `columns[axis, point]`; centers are rows.

Distances are squared, and a tie goes to the lowest center. *Totals* have a row per center:
(weight, weighted squared distance, weighted offset from the center...).
"""

from __future__ import annotations

import numpy as np
from scipy.cluster.vq import vq
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from .formulas import fill_two_least, ranges, silhouette_sum
from .threads import spans
from .types import Floats, Ints

CACHE_ENTRIES = 2**17  # a matrix of this size stays in the processor's cache
TASK_POINTS = 500_000  # fewer are not worth a thread
TREE_CENTERS = 128  # more are looked up in a kd-tree, which breaks ties as it likes
SMALL_NODE = 32  # comparing this few points is cheaper than another level of the tree


def step(columns: Floats, weights: Floats, centers: Floats) -> Floats:
    """The totals when every point goes to its nearest center."""
    if _needs_tree(centers):
        return _totals(columns, weights, centers, cKDTree(centers).query(columns.T)[1])
    return _totals(columns, weights, centers, _nearest(columns, centers))


def two_nearest(columns: Floats, centers: Floats) -> tuple[Ints, Floats]:
    """The (2, n) nearest and second nearest centers, and the distances to them."""
    if _needs_tree(centers):
        lengths, nearest = cKDTree(centers).query(columns.T, 2)
        return nearest.T.astype(np.int64), lengths.T**2
    labels = np.empty((2, columns.shape[1]), np.int64)
    distances = np.empty(labels.shape)
    for span in spans(columns.shape[1], 1 + CACHE_ENTRIES // len(centers)):
        matrix = cdist(columns[:, span].T, centers, "sqeuclidean")
        fill_two_least(matrix, labels[:, span], distances[:, span])
    return labels, distances


def gains(columns: Floats, weights: Floats, distances: Floats, candidates: Floats) -> Floats:
    """How far the objective falls when each candidate is added: Σ w max(0, δ - d)."""
    result = np.empty(len(candidates))
    for span in spans(len(candidates), 1 + CACHE_ENTRIES // columns.shape[1]):
        saving = distances - (columns[0] - candidates[span, :1]) ** 2
        for axis in range(1, len(columns)):
            saving -= (columns[axis] - candidates[span, axis, None]) ** 2
        result[span] = np.einsum("ij,j->i", np.maximum(saving, 0, out=saving), weights)
    return result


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
    """`step` for the points below `roots`, by blacklisting. Fills `labels` unless it is empty.

    A center is struck off for a node when another is nearer to every corner of its box. A node
    with one center left goes to it whole.
    """
    count = (links[roots, 1] - links[roots, 0]).sum()
    if len(columns) > 6 or count * len(centers) < 4 * CACHE_ENTRIES:  # the tree would not pay
        rows = ranges(links[roots, 0], links[roots, 1])
        owners = _nearest(columns[:, rows], centers)
        if len(labels):
            labels[rows] = owners
        return _totals(columns[:, rows], weights[rows], centers, owners)

    nodes = roots
    counts = np.full(len(roots), len(centers))
    options = np.tile(np.arange(len(centers)), len(roots))  # of all nodes, one after another
    owned, mixed = [], []
    while len(nodes):
        counts, options = _strike_off(boxes[nodes], centers, counts, options)
        first = np.cumsum(counts) - counts
        start, stop, child = links[nodes].T
        alone = counts == 1
        small = ~alone & ((child < 0) | (stop - start <= SMALL_NODE))
        owned.append((nodes[alone], options[first[alone]]))
        mixed.append((nodes[small], counts[small], options[np.repeat(small, counts)]))
        deeper = ~(alone | small)
        nodes = np.concatenate([child[deeper], child[deeper] + 1])
        options = np.tile(options[np.repeat(deeper, counts)], 2)
        counts = np.tile(counts[deeper], 2)

    nodes, owners = map(np.concatenate, zip(*owned))
    totals = _totals(moments[nodes, 2:].T, moments[nodes, 0], centers, owners)
    totals[:, 1] += np.bincount(owners, moments[nodes, 1], len(centers))
    if len(labels):
        start, stop = links[nodes, 0], links[nodes, 1]
        labels[ranges(start, stop)] = np.repeat(owners, stop - start)

    nodes, counts, options = map(np.concatenate, zip(*mixed))
    if len(nodes):
        rows, owners = _nearest_of(columns, links[nodes], centers, counts, options)
        totals += _totals(columns.take(rows, axis=1), weights[rows], centers, owners)
        if len(labels):
            labels[rows] = owners
    return totals


def silhouette_sums(
    columns: Floats, labels: Ints, means: Floats, variances: Floats, links: Ints, boxes: Floats
) -> Floats:
    """The sums of the exact and of the simplified silhouettes of the points in the given nodes."""
    sums = np.zeros(2)
    for (start, stop, _), (low, high) in zip(links, boxes):
        # Of the two clusters whose worst case is best, at least one is not a point's own.
        least = (np.maximum(0, np.maximum(low - means, means - high)) ** 2).sum(axis=1)
        most = (np.maximum(high - means, means - low) ** 2).sum(axis=1) + variances
        rivals = np.flatnonzero(least <= np.partition(most, 1)[1])
        block, own = columns[:, start:stop], labels[start:stop]
        inside = ((block - means.T.take(own, axis=1)) ** 2).sum(axis=0)
        outside = (block[0] - means[rivals, :1]) ** 2
        for axis in range(1, len(block)):
            outside += (block[axis] - means[rivals, axis, None]) ** 2
        outside[rivals[:, None] == own] = np.inf
        sums[1] += silhouette_sum(inside, outside.min(axis=0))
        outside += variances[rivals, None]
        sums[0] += silhouette_sum(inside + variances[own], outside.min(axis=0))
    return sums


def _needs_tree(centers: Floats) -> bool:
    return len(centers) > TREE_CENTERS * 2 ** max(centers.shape[1] - 3, 0)


def _nearest(columns: Floats, centers: Floats) -> Ints:
    labels = np.empty(columns.shape[1], np.int64)
    for span in spans(columns.shape[1], 1 + 16 * CACHE_ENTRIES // len(centers)):
        labels[span] = vq(columns[:, span].T, centers, check_finite=False)[0]
    return labels


def _totals(columns: Floats, weights: Floats, centers: Floats, labels: Ints) -> Floats:
    totals = np.empty((len(centers), 2 + len(columns)))
    squares = np.zeros(len(labels))
    for axis, column in enumerate(columns):
        offsets = column - centers[:, axis].take(labels)
        pull = offsets * weights
        squares += pull * offsets
        totals[:, 2 + axis] = np.bincount(labels, pull, len(centers))
    totals[:, 0] = np.bincount(labels, weights, len(centers))
    totals[:, 1] = np.bincount(labels, squares, len(centers))
    return totals


def _strike_off(boxes: Floats, centers: Floats, counts: Ints, options: Ints) -> tuple[Ints, Ints]:
    first = np.cumsum(counts) - counts
    middle = np.repeat((boxes[:, 0] + boxes[:, 1]).T / 2, counts, axis=1)
    half = np.repeat((boxes[:, 1] - boxes[:, 0]).T / 2, counts, axis=1)
    offsets = centers.T.take(options, axis=1) - middle
    distances = (offsets**2).sum(axis=0)
    least = np.repeat(np.minimum.reduceat(distances, first), counts)
    leader = np.maximum.reduceat(np.arange(len(options)) * (distances == least), first)
    lean = (np.abs(offsets - np.repeat(offsets[:, leader], counts, axis=1)) * half).sum(axis=0)
    keep = distances <= (least + 2 * lean) * (1 + 1e-9)  # rounding must not strike off a tie
    return np.add.reduceat(keep, first, dtype=np.int64), options[keep]


def _nearest_of(
    columns: Floats, links: Ints, centers: Floats, counts: Ints, options: Ints
) -> tuple[Ints, Ints]:
    """The points of the nodes, and for each the nearest of its node's options."""
    # With the most options first, the points that have an r-th option are a prefix.
    order = np.argsort(-counts, kind="stable")
    first, counts = (np.cumsum(counts) - counts)[order], counts[order]
    start, stop = links[order, 0], links[order, 1]
    rows = ranges(start, stop)
    block = columns.take(rows, axis=1)
    best = np.full(len(rows), np.inf)
    owners = np.zeros(len(rows), np.int64)
    for rank in range(counts[0]):
        active = np.count_nonzero(counts > rank)
        option = np.repeat(options[first[:active] + rank], (stop - start)[:active])
        end = len(option)
        distance = sum((x[:end] - c.take(option)) ** 2 for x, c in zip(block, centers.T))
        np.copyto(owners[:end], option, where=distance < best[:end])
        np.minimum(best[:end], distance, out=best[:end])
    return rows, owners
