"""One step of Newton's method on the prices, with bounds and a trust region."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, squared_lengths

DENSE_UP_TO = 150


def newton_prices(
    start: Floats,
    given: Floats,
    lower: Floats,
    upper: Floats,
    labels: Ints,
    slopes: Floats,
    pairs: Ints,
    limits: Floats,
    caution: float,
) -> Floats:
    """The right prices if the loads, `given` at the prices `start`, were linear in them.

    Each point links its two `labels` with its slope. The prices of each of the `pairs` change
    against each other by at most its limit: a spring joins them, and is stiffened if they do not.
    """
    count, (near, far) = len(start), pairs
    points = _links(labels, slopes, count)
    springs = 0.05 * min(caution, 1) * given.mean() / limits
    exact = np.array_equal(lower, upper)
    # Each cluster is at its lower bound (1), at its upper one (-1), or between them at price 0.
    prices, loads, sides = start, given, np.ones(count) if exact else np.sign(start)
    stretch = np.zeros(len(limits))
    for attempt in range(5):
        before = sides
        if not exact and stretch.max() <= 3:
            breaks = (loads < lower).astype(int) - (loads > upper)
            sides = np.where(sides == 0, breaks, np.where(sides * prices < 0, 0, sides))
            if sides.all():
                sides = np.sign(level(prices, lower, upper, given.sum()))
        if attempt and np.array_equal(before, sides) and stretch.max() <= 1:
            break
        links = points + _links(pairs, springs, count)
        degrees = np.asarray(links.sum(axis=1)).ravel()
        free = sides == 0
        if exact:  # only differences count, so one price may stay
            free = np.arange(count) == degrees.argmax()
        diagonal = np.where(free, 1e12 * degrees, degrees * (1 + 1e-14))  # this pins a free one
        wanted = np.where(sides > 0, lower, upper) - given
        step = _solve(links, diagonal, np.where(free, 0 if exact else -diagonal * start, wanted))
        prices, loads = start + step, given + degrees * step - links @ step
        stretch = np.abs(step[near] - step[far]) / limits
        if stretch.max() > 1:
            total = np.asarray(links[near, far]).ravel()
            springs = np.where(stretch > 1, springs + total * (1.5 * stretch - 1), springs)
    if stretch.max() > 2:
        return start + 2 * step / stretch.max()
    return prices if exact else np.where(sides * prices <= 0, 0, prices)


def near_pairs(centers: Floats, poll: Callable[[], None]) -> Ints:
    """(2, m) pairs: each center's nearest two, and Prim's shortest spanning tree."""
    count = len(centers)
    others = cKDTree(centers).query(centers, min(count, 3))[1]
    gaps, nearest = np.full(count, np.inf), np.zeros(count, np.int64)
    outside, last = np.ones(count, bool), 0
    for _ in range(count - 1):
        poll()
        outside[last], gaps[last] = False, np.inf
        squares = squared_lengths(centers - centers[last])
        closer = outside & (squares < gaps)
        gaps[closer], nearest[closer] = squares[closer], last
        last = int(gaps.argmin())
    ends = np.column_stack([others, nearest])
    pairs = np.sort([np.repeat(np.arange(count), ends.shape[1]), ends.ravel()], axis=0)
    keys = np.unique((pairs[0] * count + pairs[1])[pairs[0] != pairs[1]])
    return np.array(np.divmod(keys, count))


def level(prices: Floats, lower: Floats, upper: Floats, total: float) -> Floats:
    """The prices shifted so that those at 0 can take what the others leave of `total`."""
    order = np.argsort(prices, kind="stable")
    pivot = np.cumsum((upper - lower)[order]).searchsorted(total - lower.sum())
    return prices - prices[order[min(pivot, len(order) - 1)]]


def quotas(prices: Floats, loads: Floats, lower: Floats, upper: Floats) -> Floats:
    """What each cluster is due: the bound that its price names, or at price 0 its load, clipped."""
    return np.where(prices > 0, lower, np.where(prices < 0, upper, loads.clip(lower, upper)))


def _links(pairs: Ints, weights: Floats, count: int) -> Any:
    """The symmetric matrix of the summed weights of the pairs."""
    if count <= DENSE_UP_TO:
        matrix = np.bincount(pairs[0] * count + pairs[1], weights, count**2).reshape(count, count)
    else:
        matrix = sparse.csc_matrix((weights, pairs), (count, count))
    return matrix + matrix.T


def _solve(links: Any, diagonal: Floats, right: Floats) -> Floats:
    if sparse.issparse(links):
        return spsolve(sparse.diags(diagonal, format="csc") - links, right, "MMD_AT_PLUS_A")
    return np.linalg.solve(np.diag(diagonal) - links, right)
