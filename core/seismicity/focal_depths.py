"""The depths of a zone's earthquakes, as a hazard model states them. All are in kilometers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats, Ints

FEWEST_DEPTHS = 20  # so that one event lies beyond each seismogenic depth
OUTER_SHARE = 0.05  # of the events, above the upper and below the lower seismogenic depth
QUARTER_MIDDLES = (0.125, 0.375, 0.625, 0.875)  # quarters sum to exactly 1, also as floats
LEAST_THICKNESS = 10.0  # about the width of a rupture of magnitude 6
CRUST_BOTTOM = 50.0  # deeper events lie in a slab or the mantle, but under the highest plateaus
MIXED_SHARE = 0.1  # of the events on one side of that depth; fewer may be badly located
POSSIBLE = (-9.0, 800.0)  # the highest mountains and the deepest slabs; beyond are codes, as -999
# A depth is a locator's default if it has this share of the events, and so many times as many as
# the next depths above and below. A true peak in whole kilometers is far less sharp.
FIXED_SHARE, FIXED_EXCESS = 0.05, 4


@dataclass(frozen=True)
class FocalDepths:
    """The seismogenic layer and the hypocenters in it. origin: "zone", "region" or "default"."""

    upper: float
    lower: float
    hypocenters: tuple[float, ...]
    probabilities: tuple[float, ...]
    origin: str


DEFAULT = FocalDepths(0.0, 20.0, (10.0,), (1.0,), "default")


def zone_depths(depths: Floats, members: Sequence[Ints]) -> list[FocalDepths]:
    """The depths of each zone; of all zones together where it has few; or else `DEFAULT`.

    `depths` has NaN where one is unknown, and `members` has the rows of each zone. An event above
    the sea counts as at 0. Fixed depths count only if the region has too few others.
    """
    usable = np.zeros(len(depths), bool)
    usable[np.concatenate(members)] = True
    usable &= (depths >= POSSIBLE[0]) & (depths <= POSSIBLE[1])
    fixed = _is_fixed(depths[usable])
    if (~fixed).sum() >= FEWEST_DEPTHS:
        usable[usable] = ~fixed
    if usable.sum() < FEWEST_DEPTHS or not depths[usable].any():  # 0 everywhere stands for none
        return [DEFAULT] * len(members)
    region = _summary(_crust_first(depths[usable]), "region")
    own = (_crust_first(depths[rows[usable[rows]]]) for rows in members)
    return [_summary(one, "zone") if len(one) >= FEWEST_DEPTHS else region for one in own]


def _crust_first(depths: Floats) -> Floats:
    """Of crust and slab, the crust: old events lack depths, and were mostly felt from there."""
    shallow = depths[depths <= CRUST_BOTTOM]
    return shallow if len(shallow) >= MIXED_SHARE * len(depths) else depths


def _is_fixed(depths: Floats) -> Bools:
    _, rows, counts = np.unique(depths, return_inverse=True, return_counts=True)
    padded = np.pad(counts, 1, constant_values=1)
    beside = np.maximum(padded[:-2], padded[2:])
    return ((counts >= FIXED_SHARE * len(depths)) & (counts > FIXED_EXCESS * beside))[rows]


def _summary(depths: Floats, origin: str) -> FocalDepths:
    """In whole kilometers. No hypocenter is at the surface."""
    depths = np.maximum(np.round(depths, 6), 0) + 0.0
    middles = np.maximum(np.round(np.quantile(depths, QUARTER_MIDDLES)), 1)
    hypocenters, counts = np.unique(middles, return_counts=True)
    top, bottom = np.quantile(depths, [OUTER_SHARE, 1 - OUTER_SHARE])
    lacking = max(LEAST_THICKNESS - (bottom - top), 0)
    upper = max(float(np.floor(top - lacking / 2)), 0.0)
    lower = max(float(np.ceil(bottom)), upper + LEAST_THICKNESS)
    shares = counts / len(QUARTER_MIDDLES)
    return FocalDepths(upper, lower, tuple(hypocenters.tolist()), tuple(shares.tolist()), origin)
