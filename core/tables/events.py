"""Which columns of a catalog hold the coordinates, the time, the magnitude and the depth.

Titles propose, and a `Sample` of each column's values confirms.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..base.arrays import Floats
from .encodings import Warn
from .numbers import is_number, to_angle, to_numbers
from .pairs import find_pair_columns
from .samples import SAMPLED, Sample, blank, filled, mostly
from .time_columns import propose_times, time_parts
from .titles import (
    DEPTHS,
    EASTINGS,
    HEIGHTS,
    LATITUDES,
    LONGITUDES,
    MAGNITUDES,
    NORTHINGS,
    coordinate_pairs,
    magnitude_fit,
    magnitude_scale,
    stem,
    titled,
)
from .words import Fit, fit, words

__all__ = ["SAMPLED", "Sample"]

LEAST_WEIGHT = 0.1  # of an event whose magnitude is not positive
LEAST_MAGNITUDE, MOST_MAGNITUDE = -8.9, 10.0  # beyond these, a number stands for none
_SCALE = r"[(\[]?(?:m[a-z_]{0,5}|sr)[)\]]?"
_WITH_SCALE = re.compile(
    rf"(?:{_SCALE}\s*[=:]?\s*)?([-+−]?\d+(?:[.,]\d+)?)[\s/-]*(?:{_SCALE})?", re.IGNORECASE
)
_EXACT_AXES = (*LONGITUDES, *LATITUDES, *EASTINGS, *NORTHINGS)


def find_coordinates(sample: Sample) -> tuple[list[str], list[str]]:
    """The candidates for X and for Y; the same for both if one column holds the pairs.

    Columns that are all 0 give way to others.
    """
    proposed = {name for xs, ys in coordinate_pairs(list(sample)) for name in xs + ys}
    sound = {name for name in proposed if stem(name) in _EXACT_AXES or _may_be_angles(sample[name])}
    pairs = coordinate_pairs([name for name in sample if name in sound])
    used = [pair for pair in pairs if not all(blank(sample[side[0]]) for side in pair)]
    if not used and (both := find_pair_columns(sample)):
        return both, both
    return (used or pairs or [([], [])])[0]


def find_time(sample: Sample, chosen: str = "") -> list[str]:
    """The columns that likeliest give the time. `chosen` is among them."""
    return next((reading.names for reading in propose_times(sample, chosen)), [])


def find_magnitude(sample: Sample, warn: Warn) -> str | None:
    """The column titled so; or else that of the best scale, with a warning if there are several."""
    fits = {name: magnitude_fit(name) for name in sample}
    names = [name for name in sample if fits[name] < Fit.NONE]
    names = [name for name in names if mostly(sample[name], _is_magnitude, empty=True)]
    if any(words(name) == ("m",) for name in names):  # it may be the month or the minute
        parts = time_parts(sample)
        names = [name for name in names if name not in parts or not all(parts[:3])]
    general = [name for name in names if magnitude_scale(name) is None and fits[name] <= Fit.PLAIN]
    general = list(dict.fromkeys([*titled(general, MAGNITUDES), *general]))
    scales = [name for name in names if name not in general and not blank(sample[name])]
    if (known := [name for name in general if filled(sample[name])]) or not scales:
        return next(iter(known or general), None)
    scales = [name for name in scales if fits[name] == Fit.PREFERRED] or scales
    counts = {name: len(filled(sample[name])) for name in scales}

    def rank(name: str) -> tuple[bool, Fit, float]:
        scale = magnitude_scale(name)
        rare = 2 * counts[name] < max(counts.values())
        return rare, fits[name], np.inf if scale is None else scale

    best = min(scales, key=rank)
    if len(scales) > 1:
        warn(
            "Several columns hold magnitudes: {fields}. {field} is used; to choose another, set "
            "MAGNITUDE_FIELD.",
            fields=", ".join(scales),
            field=best,
        )
    return best


def read_magnitudes(values: Sequence[Any], title: str, decimal_mark: str) -> Floats:
    """NaN where there is none, or a mark for none such as -9.9 or 99. "4.5 Mw" is 4.5."""
    numbers = to_numbers(values, title, decimal_mark)
    for row in np.flatnonzero(np.isnan(numbers)):
        if isinstance(values[row], str):
            numbers[row] = _scaled(values[row])
    return np.where((numbers >= LEAST_MAGNITUDE) & (numbers <= MOST_MAGNITUDE), numbers, np.nan)


def magnitude_weights(magnitudes: Floats, *, moment: bool) -> Floats:
    """Weights that keep every event: the magnitudes with a floor, or the moments in N·m."""
    if moment:
        return 10 ** (1.5 * magnitudes + 9.1)
    return (
        np.where(magnitudes <= 0, LEAST_WEIGHT, magnitudes)
        if (magnitudes < 0).any()
        else magnitudes
    )


def find_depth(sample: Sample) -> str | None:
    """The column titled as a depth, a height or Z. One that is all 0 gives way to the next."""
    names = list(sample)
    fits = {name: fit(name, DEPTHS) for name in names}
    found = titled(names, DEPTHS)
    found += sorted((name for name in names if fits[name] <= Fit.PLAIN), key=fits.__getitem__)
    found += titled(names, (*HEIGHTS, "z"))
    # In a table without magnitudes, these are the depths of wells or of snow.
    if any(magnitude_fit(name) < Fit.NONE for name in names):
        found += [name for name in names if fits[name] == Fit.QUALIFIED]
        found += [name for name in names if words(name) in (("h",), ("h", "km"))]
        found = [name for name in found if words(name) != ("h",) or name not in time_parts(sample)]
    found = [name for name in found if mostly(sample[name], _begins_with_number, empty=True)]
    return next((name for name in found if not blank(sample[name])), next(iter(found), None))


def _may_be_angles(values: Sequence[Any]) -> bool:
    return mostly(values[:30], lambda text: is_number(text) or to_angle(text) < np.inf, empty=True)


def _scaled(text: str) -> float:
    match = _WITH_SCALE.fullmatch(text.strip())
    return float(match[1].replace(",", ".").replace("−", "-")) if match else np.nan


def _is_magnitude(text: str) -> bool:
    try:
        return abs(float(text.replace(",", "."))) <= MOST_MAGNITUDE
    except ValueError:
        return is_number(text) or abs(_scaled(text)) <= MOST_MAGNITUDE


def _begins_with_number(text: str) -> bool:
    return text.lstrip("+-−.")[:1].isdigit()
