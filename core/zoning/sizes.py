"""What is asked of the sizes of zones, as the limits of the search."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..assignment import ROUNDING, Bounds, Sizes
from ..base.arrays import Floats
from ..errors import InputError
from .graph import Limits

LOAD_TOLERANCE = 0.01


def asked_sizes(
    masses: Floats, asked: tuple[Any, Any, Any], *, n_fixed: int, has_loads: bool, may_be_free: bool
) -> Sizes:
    """From the minimum, the maximum and the tolerance that were `asked` for, each perhaps None."""
    least, most, tolerance = asked
    sizes = Sizes(len(masses), masses if has_loads else None, least, most, fixed=n_fixed)
    if not sizes.equal:
        return sizes
    if has_loads or tolerance is not None:
        return replace(
            sizes, loads=masses, tolerance=LOAD_TOLERANCE if tolerance is None else tolerance
        )
    return replace(sizes, most=len(masses)) if may_be_free else sizes


def without_heavy(sizes: Sizes) -> Sizes:
    """A unit above the maximum counts as just filling a zone, so that the rest can be planned."""
    if sizes.loads is None or sizes.most is None or not np.max(sizes.most) > 0:
        return sizes
    return replace(sizes, loads=np.minimum(sizes.loads, np.max(sizes.most)))


def bounds_of(
    sizes: Sizes, count: int | None, *, best_effort: bool
) -> tuple[Bounds, InputError | None]:
    """Those of so many zones, or of as many as follow; with `best_effort`, why they fail."""
    try:
        return sizes.bounds(count), None
    except InputError as error:
        if not best_effort or sizes.equal:
            raise
        size = np.mean([np.mean(one) for one in (sizes.least, sizes.most) if one is not None])
        count = count or int(np.clip(round(sizes.masses.sum() / (size or np.inf)), 1, sizes.count))
        return sizes.limits(count), error


def limits_of(lower: Any, upper: Any, total: float) -> Limits:
    """Half the rounding that the result allows, because the search keeps running sums.

    Bounds that all zones share become single numbers.
    """
    slack = ROUNDING * total / 2
    lower, upper = np.atleast_1d(lower - slack, np.where(upper < total, upper + slack, np.inf))
    if (lower == lower[0]).all() and (upper == upper[0]).all():
        return Limits(float(lower[0]), float(upper[0]))
    return Limits(lower, upper)
