"""Coordinates whose hemispheres, minutes or seconds are in their titles or in other columns."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Floats
from .numbers import is_number, to_coordinates, to_numbers
from .samples import Sample, filled
from .titles import LATITUDES, LONGITUDES, counts_backward
from .words import qualifiers, vocabulary, words

_SIXTIETHS = (vocabulary("min mins minute minutes minutos"), vocabulary("sec secs second seconds"))


def find_companions(sample: Sample, x: str, y: str) -> list[list[str]]:
    """For X and for Y, the columns right after it with its minutes, seconds and hemisphere.

    Both must have the same, so that no other column passes for one by chance.
    """
    found = [_companions(sample, x, LONGITUDES, "EW"), _companions(sample, y, LATITUDES, "NS")]
    return found if len(found[0]) == len(found[1]) else [[], []]


def read_coordinates(
    columns: Sample, x: list[str], y: list[str], names: Sequence[str], decimal_mark: str
) -> Floats:
    """(n, 2) coordinates. `x` and `y` are each a column and its companions, among all `names`."""
    axes = []
    for (name, *companions), backward in zip((x, y), backward_axes(x[0], y[0], names)):
        values = to_coordinates(columns[name], name, decimal_mark, backward=backward)
        size, negative = np.abs(values), np.signbit(values)
        for rank, other in enumerate(companions, 1):
            size = size + np.nan_to_num(to_numbers(columns[other], other, decimal_mark)) / 60**rank
            negative |= [str(one).strip().upper() in ("S", "W") for one in columns[other]]
        axes.append(np.where(negative, -size, size))
    return np.column_stack(axes)


def backward_axes(x: str, y: str, names: Sequence[str]) -> list[bool]:
    """Whether X counts westward and Y southward.

    A letter that both titles have is no hemisphere, nor is the side of a box: lat_s beside lat_n.
    """
    shared, found = set(words(x)) & set(words(y)), []
    titles = {words(name) for name in names}
    for name, sides in ((x, {"w": "e", "west": "east"}), (y, {"s": "n", "south": "north"})):
        said = words(name)
        opposite = tuple(sides.get(word, word) for word in said)
        stated = counts_backward(name) or (len(said) > 1 and said[0] in sides)
        boxed = opposite != said and opposite in titles
        found.append(stated and not boxed and not shared.intersection(["s", "w"]))
    return found


def _companions(sample: Sample, name: str, heads: tuple[str, ...], sides: str) -> list[str]:
    names, found = list(sample), []
    after = names[names.index(name) + 1 :]
    whole = all(text.lstrip("+-").removesuffix(".0").isdecimal() for text in filled(sample[name]))
    bounds = any("max" in words(one) for one in names if qualifiers(one, heads))
    for other, usual in zip(after, _SIXTIETHS if whole and not bounds else ()):
        if not (usual.intersection(words(other)) and all(map(is_number, filled(sample[other])))):
            break
        found.append(other)
    for other in after[len(found) :][:1]:
        letters = {text.upper() for text in filled(sample[other])}
        if letters and letters <= set(sides):
            found.append(other)
    return found
