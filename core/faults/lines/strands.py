"""Strands of one line, such as the walks of one trail, as one band.

The likelihood would keep them apart, since each fits its own events better.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.ground import unit
from .bands import Band, make_band
from .sample import Sample

CLOSE = 5.0  # widths of the wider band
UNLIKE = 3.0  # times the width; a thin line in a wide cloud is no strand of it
ALONGSIDE = 0.8  # of a strand, which lies close to the longer band
SHORTER = 0.6  # of that band's length, at most. Rows are as long as each other
PARALLEL = np.cos(np.radians(55))


def without_strands(sample: Sample, bands: list[Band]) -> list[Band]:
    """Each band takes in the shorter ones that run beside it, or that overlap one of its ends."""
    waiting, done = sorted(bands, key=lambda band: -band.length), []
    while waiting:
        for index, other in enumerate(waiting[1:], 1):
            if united := _united(sample, waiting[0], other):
                waiting[0] = united
                del waiting[index]
                break
        else:
            done.append(waiting.pop(0))
    return done


def _united(sample: Sample, band: Band, other: Band) -> Band | None:
    thin, wide = sorted([band.width, other.width])
    if wide > UNLIKE * thin:
        return None
    gaps, nearest = cKDTree(band.vertices).query(other.vertices)
    close = gaps < CLOSE * wide + band.step / 2
    if not close.any():
        return None
    first, second = (unit(np.gradient(one.vertices, axis=0)) for one in (band, other))
    cosine = np.einsum("ij,ij->i", first[nearest[close]], second[close]).mean()
    if abs(cosine) < PARALLEL:
        return None
    way = 1 if cosine > 0 else -1
    vertices, close, nearest = other.vertices[::way], close[::way], nearest[::way]
    before, after = nearest == 0, nearest == len(band.vertices) - 1
    if close.mean() >= ALONGSIDE and other.length < SHORTER * band.length:
        path = band.vertices
    elif close[0] and not close[-1] and (close & after).any():
        path = np.vstack([band.vertices, vertices[(close & after).argmax() + 1 :]])
    elif close[-1] and not close[0] and (close & before).any():
        path = np.vstack([vertices[: np.flatnonzero(close & before)[-1]], band.vertices])
    else:
        return None
    bend_length = min(band.bend_length, other.bend_length)
    return make_band(sample, path, wide, bend_length, mass=band.mass + other.mass, cost=band.cost)
