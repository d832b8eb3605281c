"""Depths in the unit that is chosen, stated, or alone plausible."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..base.arrays import Floats
from .encodings import Warn
from .numbers import to_numbers
from .titles import DEPTHS, HEIGHTS, stated_length, stem
from .words import fit

# A unit is the meters downward in one of it.
KILOMETERS, METERS = 1000.0, 1.0
HIGHEST, DEEPEST = -9000.0, 800_000.0  # meters: no earthquake lies beyond these
PLAUSIBLE = 0.75  # the share of the depths that must lie between them
FLAT = 50  # heights that span this many times less than the map are no meters
_WITH_UNIT = re.compile(r"([-+−]?[\d.,]+)\s*\(?([^\W\d_]+|\*)\)?\.?")


def title_unit(title: str, names: Sequence[str]) -> float | None:
    """The unit that a column's title states, or the layout of hypoDD among the other `names`."""
    length = stated_length(title)
    if stem(title) in HEIGHTS or fit(title, HEIGHTS) < fit(title, DEPTHS):
        return -(length or METERS)
    if stem(title) == "z" and {"ex", "ey", "ez"} <= set(map(stem, names)):
        return length or METERS
    return length


def to_depths(
    values: Sequence[Any],
    title: str,
    unit: float,
    *,
    decimal_mark: str,
    guess: bool,
    warn: Warn | None,
) -> tuple[Floats, float]:
    """Meters downward, and the unit in which plain numbers were read.

    A value such as "3 km" has its own unit. With `warn`, the implausible is questioned; with
    `guess` too, it is read in the first unit in which it is plausible.
    """
    numbers, own = to_numbers(values, title, decimal_mark), np.full(len(values), np.nan)
    rows = [row for row in np.flatnonzero(np.isnan(numbers)) if isinstance(values[row], str)]
    marked = {row: match for row in rows if (match := _WITH_UNIT.fullmatch(values[row].strip()))}
    # A letter or a star says that the locator held the depth fixed.
    marked = {row: one for row, one in marked.items() if stated_length(one[2]) or one[2] in "*fFG"}
    if marked:
        numbers[list(marked)] = to_numbers([one[1] for one in marked.values()], title, decimal_mark)
        own[list(marked)] = [stated_length(one[2]) or np.nan for one in marked.values()]
    plain = numbers[np.isnan(own) & ~np.isnan(numbers)]
    if warn and guess and not _plausible(plain * unit):
        others = [METERS] if np.median(plain) > 0 else [-KILOMETERS, -METERS]
        others = [one for one in others if _plausible(plain * one)]
        if others:
            warn(
                "The depths in {field} would be about {wrong:.4g} km, where no earthquakes are. "
                "They are read in another unit, as about {right:.4g} km. If that is wrong, set "
                "DEPTH_UNIT.",
                field=title,
                wrong=float(np.median(plain)) * unit / 1000,
                right=float(np.median(plain)) * others[0] / 1000,
            )
            unit = others[0]
    depths = numbers * np.where(np.isnan(own), unit, own * np.sign(unit))
    odd = depths[(depths < HIGHEST) | (depths > DEEPEST)]
    if warn and len(odd):
        warn(
            "{count} depths in {field} are where no earthquakes are, such as {value:.6g} km. Check "
            "them and DEPTH_UNIT.",
            count=len(odd),
            field=title,
            value=float(odd[0]) / 1000,
        )
    return depths, unit


def height_unit(heights: Floats, extent: float, warn: Warn) -> float:
    """The unit of Z values that should be heights in meters, on a map of this extent in meters."""
    known = heights[np.isfinite(heights)]
    if not len(known) or np.median(known) <= 0:
        return -METERS
    low, high = np.quantile(known, [0.01, 0.99])
    if high * KILOMETERS <= DEEPEST and 0 < FLAT * (high - low) < extent:
        unit = KILOMETERS
    else:
        unit = METERS if -high < HIGHEST else -METERS
    if unit > 0:
        warn(
            "As heights, the Z values would put the events {low:.4g} to {high:.4g} m above the "
            "sea. They are read as depths of up to {deepest:.4g} km. If that is wrong, set "
            "Z_UNIT.",
            low=low,
            high=high,
            deepest=high * unit / 1000,
        )
    else:
        warn("The Z values put most events above the sea. If they are depths, set Z_UNIT.")
    return unit


def _plausible(depths: Floats) -> bool:
    return np.count_nonzero((depths >= HIGHEST) & (depths <= DEEPEST)) >= PLAUSIBLE * len(depths)
