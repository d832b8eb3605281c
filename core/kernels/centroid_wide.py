"""The k-means kernels for many dimensions, where a matrix product beats any loop.

They use |x - c|² = |x|² - 2 x·c + |c|². That cancels where clusters are tiny beside their distance
from the origin, so such points are worked out again by `centroid_numpy`.
"""

from __future__ import annotations

import numpy as np

from . import centroid_numpy as plain
from .formulas import fill_two_least, silhouette_sum
from .threads import spans
from .types import Floats, Ints

TASK_POINTS = plain.TASK_POINTS
ENTRIES = 2**18  # of one product
CANCELED = 1e-7  # of |x|²: a smaller squared distance has too few digits left
FEW_CENTERS = 64  # up to which the sums of the clusters are a product too


def step(columns: Floats, weights: Floats, centers: Floats) -> Floats:
    return _step(columns, weights, centers)[0]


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
    """The tree would spare nothing. The roots must be consecutive."""
    span = slice(links[roots[0], 0], links[roots[-1], 1])
    totals, owners = _step(columns[:, span], weights[span], centers)
    if len(labels):
        labels[span] = owners
    return totals


def two_nearest(columns: Floats, centers: Floats) -> tuple[Ints, Floats]:
    labels = np.empty((2, columns.shape[1]), np.int64)
    distances = np.empty(labels.shape)
    for span in spans(columns.shape[1], 1 + ENTRIES // len(centers)):
        matrix = _distances(columns[:, span], centers)
        fill_two_least(matrix, labels[:, span], distances[:, span])
    return labels, distances


def gains(columns: Floats, weights: Floats, distances: Floats, candidates: Floats) -> Floats:
    result = np.zeros(len(candidates))
    for span in spans(columns.shape[1], 1 + ENTRIES // len(candidates)):
        saving = distances[span, None] - _distances(columns[:, span], candidates)
        result += np.einsum("ij,i->j", np.maximum(saving, 0, out=saving), weights[span])
    return result


def silhouette_sums(
    columns: Floats, labels: Ints, means: Floats, variances: Floats, links: Ints, boxes: Floats
) -> Floats:
    sums = np.zeros(2)
    for start, stop, _ in links:
        matrix, own = _distances(columns[:, start:stop], means), labels[start:stop]
        inside = matrix[np.arange(len(own)), own]
        matrix[np.arange(len(own)), own] = np.inf
        sums[1] += silhouette_sum(inside, matrix.min(axis=1))
        sums[0] += silhouette_sum(inside + variances[own], (matrix + variances).min(axis=1))
    return sums


def _distances(columns: Floats, centers: Floats) -> Floats:
    """The (n, k) squared distances."""
    norms, matrix = np.einsum("ij,ij->j", columns, columns), _offers(columns, centers)
    matrix += norms[:, None]
    rows, others = np.divmod(np.flatnonzero(matrix < CANCELED * norms[:, None]), len(centers))
    for span in spans(len(rows), 1 + ENTRIES // len(columns)):
        offsets = columns.T[rows[span]] - centers[others[span]]
        matrix[rows[span], others[span]] = np.einsum("ij,ij->i", offsets, offsets)
    return matrix


def _offers(columns: Floats, centers: Floats) -> Floats:
    """The squared distances less |x|²."""
    matrix = columns.T @ (-2 * centers.T)
    matrix += np.einsum("ij,ij->i", centers, centers)
    return matrix


def _step(columns: Floats, weights: Floats, centers: Floats) -> tuple[Floats, Ints]:
    count = len(centers)
    totals, labels = np.zeros((count, 2 + len(columns))), np.empty(len(weights), np.int64)
    for span in spans(len(weights), 1 + ENTRIES // max(count, len(columns) // 2)):
        block, mass = columns[:, span], weights[span]
        norms, matrix = np.einsum("ij,ij->j", block, block), _offers(block, centers)
        rows, own = np.arange(len(mass)), matrix.argmin(axis=1)
        squares = matrix[rows, own] + norms
        if len(near := np.flatnonzero(squares < CANCELED * norms)):
            exact = plain.two_nearest(block[:, near], centers)
            own[near], squares[near] = exact[0][0], exact[1][0]
        labels[span] = own
        totals[:, 0] += np.bincount(own, mass, count)
        totals[:, 1] += np.bincount(own, mass * squares, count)
        if count <= FEW_CENTERS:
            matrix.fill(0)
            matrix[rows, own] = mass
            totals[:, 2:] += (block @ matrix).T
        else:
            totals[:, 2:] += np.array([np.bincount(own, mass * one, count) for one in block]).T
    totals[:, 2:] -= totals[:, :1] * centers
    return totals, labels
