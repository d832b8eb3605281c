"""Kernels of the clusters with size bounds.

A point pays `scale × length(chord)^power - price` for a center. With `radius` > 0 the length is the
arc over the chord on a sphere of that radius. Points come in blocks of `size`; `boxes` holds each
block's corners and `scale_range` its least and greatest scale.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from .formulas import cost
from .types import Bools, Floats, Ints

BLOCK_SIZES = (96, 512)  # the range that suits this engine


def two_cheapest(
    columns: Floats,
    scales: Floats,
    boxes: Floats,
    scale_range: Floats,
    size: int,
    first: int,
    last: int,
    centers: Floats,
    prices: Floats,
    power: int,
    radius: float,
    labels: Ints,
    payments: Floats,
) -> None:
    """Fill the (2, n) cheapest and second cheapest centers and payments, for a range of blocks."""
    possible = np.ones((1, len(centers)), bool)
    if len(boxes) > 1:
        possible = _possible(
            boxes[first:last], scale_range[first:last], centers, prices, power, radius
        )
    for block in range(first, last):
        span = slice(block * size, (block + 1) * size)
        options = possible[block - first].nonzero()[0]
        matrix = cost(cdist(columns[:, span].T, centers[options], "sqeuclidean"), power, radius)
        if scale_range[block, 0] != 1 or scale_range[block, 1] != 1:
            matrix *= scales[span, None]
        matrix -= prices[options]
        starts = np.arange(0, matrix.size, len(options))
        for rank in range(2):
            best = matrix.argmin(axis=1)
            labels[rank, span] = options[best]
            payments[rank, span] = matrix.ravel()[starts + best]
            matrix.ravel()[starts + best] = np.inf


def _possible(
    boxes: Floats, scale_range: Floats, centers: Floats, prices: Floats, power: int, radius: float
) -> Bools:
    """For each block, the centers that may be among the two cheapest of one of its points."""
    near, far = np.zeros((2, len(boxes), len(centers)))
    for axis, values in enumerate(centers.T):
        below, above = boxes[:, 0, axis, None] - values, values - boxes[:, 1, axis, None]
        near += np.maximum(np.maximum(below, above), 0) ** 2
        far += np.minimum(below, above) ** 2
    # A chord is never longer than its arc, and is cheaper to work out.
    least = cost(near, power, 0.0) * scale_range[:, :1] - prices
    most = cost(far, power, radius) * scale_range[:, 1:] - prices
    return least <= np.partition(most, 1, axis=1)[:, 1:2]


def share_out(
    columns: Floats,
    masses: Floats,
    scales: Floats,
    widths: Floats,
    pulls: Floats,
    centers: Floats,
    labels: Ints,
    payments: Floats,
    power: int,
    floor: float,
) -> tuple[Floats, Floats, float]:
    """Divide each point between its two cheapest centers, where they cost nearly the same.

    That happens within a point's width of the border, and at most 15% of the distance between
    the two centers, whose square is at least `floor`. Returns for
    each center (mass, pull, pull × coordinates...), and for each point the mass that would change
    sides per unit of price; for a point outside the band, minus its mass over its gap. Last comes
    what the blur takes off the dual function.
    """
    own, rival = labels
    apart = np.sqrt(sum((axis.take(own) - axis.take(rival)) ** 2 for axis in centers.T) + floor)
    band = 2 * scales * np.clip(widths, 1e-6 * apart, 0.15 * apart) * apart ** (power - 1)
    gap = payments[1] - payments[0]
    share = np.maximum(0.5 - 0.5 * gap / band, 0)
    slopes = masses * np.where(gap < band, 0.5, -1.0) / np.maximum(gap, band)
    torn = share.nonzero()[0]
    sums = np.empty((len(centers), 2 + len(columns)))
    for index, values in enumerate([masses, pulls, *(pulls * columns)]):
        moved = values * share
        sums[:, index] = np.bincount(own, values - moved, len(centers))
        sums[:, index] += np.bincount(rival[torn], moved[torn], len(centers))
    return sums, slopes, float((masses * band * share**2)[torn].sum())


def drift(
    columns: Floats,
    scales: Floats,
    slopes: Floats,
    labels: Ints,
    old: Floats,
    new: Floats,
    power: int,
) -> Floats:
    """To first order, the mass that each center gains when the centers move from `old` to `new`."""

    def paid(centers: Floats, side: Ints) -> Floats:
        return cost(((columns - centers.T.take(side, axis=1)) ** 2).sum(axis=0), power, 0.0)

    own, rival = labels
    flow = slopes * scales * (paid(new, own) - paid(old, own) - paid(new, rival) + paid(old, rival))
    return np.bincount(rival, flow, len(old)) - np.bincount(own, flow, len(old))
