"""Array types, and the checks that public functions run once on their arguments."""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..kernels.types import Bools as Bools
from ..kernels.types import Floats as Floats
from ..kernels.types import Ints as Ints

LARGEST_COORDINATE = 1e100  # sums of squares stay finite


def as_points(points: ArrayLike, name: str = "points", dimensions: int | None = None) -> Floats:
    """A finite float64 array of shape (n, d) with n ≥ 1. It may be the caller's: never write it."""
    array = _as_floats(points, name)
    if array.ndim != 2 or array.size == 0 or dimensions not in (None, array.shape[1]):
        raise InputError(
            "{name} must have the shape (n, {columns}) with at least one row, not {shape}.",
            name=name,
            columns=dimensions or "d",
            shape=array.shape,
        )
    if not -LARGEST_COORDINATE < array.min() <= array.max() < LARGEST_COORDINATE:
        raise InputError(
            "{name} must be finite and below 1e100, but {count} rows are not.",
            name=name,
            count=int((~(np.abs(array) < LARGEST_COORDINATE).all(axis=1)).sum()),
        )
    return array


def check_one_each(values: ArrayLike, name: str, count: int) -> None:
    """Raise unless there is one value for each of `count` points."""
    if np.shape(values) != (count,):
        raise InputError(
            "{name} must hold one value for each of the {count} points, not the shape {shape}.",
            name=name,
            count=count,
            shape=np.shape(values),
        )


def as_weights(weights: ArrayLike | None, count: int, name: str = "weights") -> Floats:
    """A new array of `count` weights ≥ 0 with a positive sum; ones when `weights` is None."""
    if weights is None:
        return np.ones(count)
    array = _as_floats(weights, name).copy()
    check_one_each(array, name, count)
    bad = int((~(np.isfinite(array) & (array >= 0))).sum())
    if bad:
        raise InputError(
            "{name} must be finite and not negative, but {count} are not.", name=name, count=bad
        )
    if not array.any():
        raise InputError(
            "All {count} values of {name} are 0. At least one must be positive.",
            name=name,
            count=count,
        )
    return array


def as_count(value: Any, name: str, least: int = 1, most: int | None = None) -> int:
    """`value` as an integer from `least` to `most`."""
    if not isinstance(value, Integral) or int(value) < least:
        raise InputError(
            "{name} must be a whole number of at least {least}, not {value}.",
            name=name,
            least=least,
            value=value,
        )
    if most is not None and int(value) > most:
        raise InputError(
            "{name} is {value}, but the limit is {most}.", name=name, value=value, most=most
        )
    return int(value)


def check_choice(value: str, name: str, choices: Sequence[str]) -> None:
    """Refuse an option that is not one of `choices`."""
    if value not in choices:
        raise InputError(
            "{name} must be one of {choices}, not {value}.",
            name=name,
            choices=", ".join(choices),
            value=repr(value),
        )


def dot(first: Floats, second: Floats) -> float:
    """Σ aᵢ bᵢ. `@` would start the threads of BLAS, which is slower and rounds by their number."""
    return float(np.einsum("i,i", first, second))


def squared_lengths(vectors: Floats) -> Floats:
    """The squared length of each row."""
    return np.einsum("ij,ij->i", vectors, vectors)


def _as_floats(values: ArrayLike, name: str) -> Floats:
    try:
        return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise InputError("{name} must be an array of numbers.", name=name) from error
