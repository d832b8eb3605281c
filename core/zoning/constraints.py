"""The constraints beside the sizes, checked: a plan to start from, centers, groups, barriers."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..assignment import Sizes
from ..base.arrays import Bools, Floats, Ints, as_count, as_points, as_weights, check_one_each
from ..errors import InputError, Units, arguments
from ..geometry.links import Neighbors, pieces
from .graph import Graph
from .sizes import without_heavy


@dataclass(frozen=True, eq=False)
class Names:
    """Zones that exist beforehand, in the numbers of the result: fixed centers come first.

    homes: each unit's zone in the plan to start from, or -1. pins: the zone in which it must be,
    or -1. origins: for each of these zones, its number in that plan, or -1.
    """

    homes: Ints
    pins: Ints
    origins: Ints

    def count(self, n_clusters: int | None, sizes: Sizes) -> int:
        """The number of zones: as asked, or these and as many more as a maximum needs."""
        if n_clusters is not None:
            if as_count(n_clusters, "n_clusters", 1, len(self.homes)) < len(self.origins):
                raise InputError(
                    "{name} is {value}, but there are {count} zones or fixed centers to start "
                    "from. To close a zone, leave its units without one in the plan.",
                    name="n_clusters",
                    value=n_clusters,
                    count=len(self.origins),
                )
            return int(n_clusters)
        if np.size(sizes.most) == sizes.fixed > 1 or sizes.most is None:
            return len(self.origins)
        uppers = np.asarray(sizes.most, float).reshape(-1)
        held = uppers[np.minimum(np.arange(len(self.origins)), len(uppers) - 1)].sum()
        missing = without_heavy(sizes).masses.sum() - held
        more = int(np.ceil(missing / uppers[-1] - 1e-9)) if missing > 0 and uppers[-1] > 0 else 0
        return min(len(self.origins) + more, len(self.homes))

    def continued(self, count: int) -> Ints:
        return np.append(self.origins, np.full(count - len(self.origins), -1))


@dataclass(frozen=True, eq=False)
class Task:
    """stacks: units with one number stay together. count: of zones, or None if it is open.

    tolerance: of the further loads. groups: to keep whole, or -1.
    """

    units: Graph
    stacks: Ints
    sizes: Sizes
    count: int | None
    objective: str
    tolerance: float
    names: Names | None
    groups: Ints
    best_effort: bool


def named_zones(
    places: Floats,
    start: ArrayLike | None,
    locked: ArrayLike | None,
    centers: Floats | None,
    center_units: ArrayLike | None,
) -> Names | None:
    """None without a start or fixed centers. A center takes over the zone in which it lies."""
    if locked is not None and start is None:
        raise InputError("{locked} needs {start}.", **arguments("locked", "start"))
    if start is None and centers is None:
        return None
    plan, fixed = (
        _numbers(start, "start", len(places)),
        _center_units(places, centers, center_units),
    )
    known = np.unique(plan[plan >= 0])
    if not np.array_equal(known, np.arange(len(known))) or not len(known) + len(fixed):
        raise InputError("{name} must number its zones from 0, without gaps.", name="start")
    origins = np.full(len(fixed), -1)
    taken, first = np.unique(plan[fixed], return_index=True)
    origins[first] = taken
    origins = np.append(origins, np.setdiff1d(known, origins))
    numbers = np.full(len(known) + 1, -1)
    numbers[origins[origins >= 0]] = np.flatnonzero(origins >= 0)
    homes, is_locked = numbers[plan], np.zeros(len(places), bool)
    if locked is not None:
        check_one_each(locked, "locked", len(places))
        is_locked = np.asarray(locked, bool)
    if len(stray := np.flatnonzero(is_locked & (homes < 0))):
        raise InputError(
            "These units are locked, but have no zone: {units}.", units=Units(stray.tolist())
        )
    if len(clash := fixed[is_locked[fixed] & (homes[fixed] != np.arange(len(fixed)))]):
        raise InputError(
            "These units hold a fixed center, but are locked in the zone of another: {units}.",
            units=Units(clash.tolist()),
        )
    pins = np.where(is_locked, homes, -1)
    pins[fixed] = np.arange(len(fixed))
    return Names(homes, pins, origins)


def further_loads(values: ArrayLike | None, count: int) -> Floats:
    """(n, m), perhaps without a column."""
    if values is None:
        return np.zeros((count, 0))
    columns = as_points(np.reshape(values, (len(np.asarray(values)), -1)), "also_balance").T
    return np.column_stack([as_weights(column, count, "also_balance") for column in columns])


def group_numbers(values: ArrayLike | None, count: int) -> Ints:
    return _numbers(values, "keep_whole", count)


def split_groups(groups: Ints, labels: Ints) -> Ints:
    """Those whose units have several labels."""
    span = int(labels.max()) + 1
    found, counts = np.unique(
        np.unique((groups * span + labels)[groups >= 0]) // span, return_counts=True
    )
    return found[counts > 1]


def without_barred(near: Neighbors, barred: ArrayLike | None, masses: Floats) -> Neighbors:
    """The neighbors less these pairs. A part without load, such as a median strip, keeps a link."""
    if barred is None or not np.size(barred):
        return near
    count, given = len(masses), np.asarray(barred)
    if given.ndim != 2 or given.shape[1] != 2 or given.dtype.kind not in "iu":
        raise InputError("The neighbors must be pairs of indices below {count}.", count=count)

    def is_barred(pairs: Ints) -> Bools:
        return np.isin(np.sort(pairs) @ [count, 1], np.sort(given.astype(np.int64)) @ [count, 1])

    pairs, links = (one[~is_barred(one)] for one in (near.pairs, near.links))
    crossings = np.vstack([one[is_barred(one)] for one in (near.pairs, near.links)])
    crossings = np.vstack([crossings, crossings[:, ::-1]])
    first = np.unique(near.stacks, return_index=True)[1][near.stacks]
    stacked = np.column_stack([first, np.arange(count)])
    while True:
        part = pieces(count, np.vstack([pairs, links, stacked]))
        has_load = (np.bincount(part, masses) > 0)[part]
        ways = crossings[~has_load[crossings[:, 0]] & has_load[crossings[:, 1]]]
        if not len(ways):
            return replace(near, pairs=pairs, links=links)
        links = np.vstack([links, ways[np.unique(part[ways[:, 0]], return_index=True)[1]]])


def _numbers(values: ArrayLike | None, name: str, count: int) -> Ints:
    if values is None:
        return np.full(count, -1)
    check_one_each(values, name, count)
    array = np.asarray(values)
    if array.dtype.kind not in "iu" or array.min() < -1:
        raise InputError("{name} must hold whole numbers from -1 up.", name=name)
    return array.astype(np.int64)


def _center_units(places: Floats, centers: Floats | None, given: ArrayLike | None) -> Ints:
    if centers is None:
        return np.zeros(0, np.int64)
    units = cKDTree(places).query(centers[:, : places.shape[1]])[1] if given is None else given
    units = _numbers(units, "center_units", len(centers))
    if not ((units >= 0) & (units < len(places))).all():
        raise InputError("The neighbors must be pairs of indices below {count}.", count=len(places))
    found, counts = np.unique(units, return_counts=True)
    if (counts > 1).any():
        raise InputError(
            "These units hold several fixed centers, but can lie in only one zone: {units}. Join "
            "those centers, or divide the units.",
            units=Units(found[counts > 1].tolist()),
        )
    return units
