"""Some values of each column, by which a guess from its title is confirmed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable

SAMPLED = 300  # values of a column

Sample = Mapping[str, Sequence[Any]]  # by the names of all columns, in their order


def filled(values: Sequence[Any]) -> list[str]:
    texts = [str(value).strip() for value in values if value is not None]
    return [text for text in texts if text.lower() not in ("", "nan", "na", "-", "null")]


def mostly(values: Sequence[Any], fits: Callable[[str], Any], *, empty: bool = False) -> bool:
    texts = filled(values)
    return 2 * sum(map(bool, map(fits, texts))) > len(texts) if texts else empty


def blank(values: Sequence[Any]) -> bool:
    """Whether a column has nothing but zeros."""
    return not any(text.strip("-0.,:") for text in filled(values))
