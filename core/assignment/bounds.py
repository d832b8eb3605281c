"""From what the user asks for to a lower and an upper bound for each cluster."""

from __future__ import annotations

import math
from dataclasses import astuple, dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, as_count, as_weights
from ..base.limits import check_implied_clusters, cluster_count
from ..errors import InputError, arguments

ROUNDING = 1e-12  # of the total load: a sum this far beyond its bound still meets it


class Aims(NamedTuple):
    """The least and the greatest load that prices should give each cluster."""

    lower: Floats
    upper: Floats


@dataclass(frozen=True, eq=False)
class Bounds:
    """What each cluster's count or load must lie between, and what the search aims between.

    The aim is the exact share where the bounds only allow for indivisible points.
    """

    lower: Floats
    upper: Floats
    aim_lower: Floats
    aim_upper: Floats

    def __len__(self) -> int:
        return len(self.lower)

    @property
    def aims(self) -> Aims:
        return Aims(self.aim_lower, self.aim_upper)


@dataclass(frozen=True, eq=False)
class Sizes:
    """What is asked of the sizes of any number of clusters of `count` points.

    loads: None to count the points. least, most: one value, or one for each cluster.
    tolerance: of equal or `exact` sums. fixed: how many of the first clusters have fixed centers;
    these may be empty, and a value after theirs stands for all other clusters.
    number_name: the argument that a message advises to change, for more clusters or fewer.
    """

    count: int
    loads: Floats | None = None
    least: Any = None
    most: Any = None
    exact: Any = None
    tolerance: float = 0.0
    fixed: int = 0
    number_name: str = "n_clusters"

    @cached_property
    def masses(self) -> Floats:
        return np.ones(self.count) if self.loads is None else self.loads

    @property
    def equal(self) -> bool:
        """Whether nothing is asked but equal sizes."""
        return self.least is None and self.most is None and self.exact is None

    @property
    def open(self) -> bool:
        """Whether the bounds suit any number of clusters."""
        longest = max(np.size(self.least), np.size(self.most))
        return self.exact is None and longest <= self.fixed + 1

    def bounds(self, n_clusters: int | None) -> Bounds:
        """Those of so many clusters, or of as many as follow; or an error with the arithmetic."""
        if self.fixed and n_clusters is None and self.open:
            n_clusters = self._fewest_with_fixed()
        least, most = (self._padded(one, n_clusters) for one in (self.least, self.most))
        asked = (n_clusters, least, most, self.exact)
        empty, name = self.fixed > 0, self.number_name
        if self.loads is None:
            return count_bounds(self.count, *asked, may_be_empty=empty, name=name)
        return load_bounds(self.loads, *asked, self.tolerance, may_be_empty=empty, name=name)

    def limits(self, n_clusters: int) -> Bounds:
        """The bounds of so many clusters, even if they cannot hold the total."""
        if self.least is None and self.most is None:
            return self.bounds(n_clusters)
        least, most = (self._padded(one, n_clusters) for one in (self.least, self.most))
        lower, upper = _each(n_clusters, least, most, 0)
        upper = np.minimum(upper, np.maximum(lower, self.masses.sum()))
        if self.loads is None:
            lower, upper = np.ceil(lower), np.floor(upper)
        return Bounds(lower, upper, lower, upper)

    def _padded(self, limit: Any, n_clusters: int | None) -> Any:
        if self.fixed and n_clusters and np.size(limit) == self.fixed + 1:
            return np.asarray(limit, float)[np.minimum(np.arange(n_clusters), self.fixed)]
        return limit

    def _fewest_with_fixed(self) -> int:
        if self.most is None:
            raise InputError(
                "Give {new_centers} or {max_size}.", **arguments("new_centers", "max_size")
            )
        upper = self.limits(self.fixed + 1).upper
        missing = (self.masses.sum() * (1 - ROUNDING) - upper[:-1].sum()) / (upper[-1] or np.inf)
        count = self.fixed + max(math.ceil(missing), 0)
        check_implied_clusters(count, "max_size")
        return count


def within(loads: Floats, lower: Floats, upper: Floats) -> Bools:
    """Which clusters meet their bounds."""
    slack = ROUNDING * loads.sum()
    return (lower - slack <= loads) & (loads <= upper + slack)


def count_bounds(
    count: int,
    n_clusters: int | None,
    least: Any,
    most: Any,
    sizes: Any,
    *,
    may_be_empty: bool,
    name: str,
) -> Bounds:
    """Bounds on the number of points, or an error with the arithmetic that rules them out."""
    if sizes is not None:
        exact = _sizes(sizes, n_clusters, least, most)
        if (exact % 1).any() or exact.sum() != count or not (may_be_empty or exact.all()):
            raise InputError(
                "{name} must be positive whole numbers that add up to the {count} points, "
                "but they add up to {total:.10g}.",
                name="sizes",
                count=count,
                total=exact.sum(),
            )
        return Bounds(exact, exact, exact, exact)
    least = None if least is None else np.ceil(_amounts(least, "min_size"))
    most = None if most is None else np.floor(_amounts(most, "max_size"))
    k = _number(count, n_clusters, least, most)
    if (
        not may_be_empty
        and (least is None or least.max() == 0)
        and (most is None or most.size == 1)
    ):
        k = min(k, count)
    _check_limit(k, n_clusters, most)
    if least is None and most is None:
        share = np.full(k, count / k)
        return Bounds(np.floor(share), np.ceil(share), share, share)
    return _aimed(count, *_ranges(count, k, least, most, 0 if may_be_empty else 1, name=name))


def load_bounds(
    loads: Floats,
    n_clusters: int | None,
    least: Any,
    most: Any,
    sizes: Any,
    tolerance: float,
    *,
    may_be_empty: bool,
    name: str,
) -> Bounds:
    """Bounds on the sum of `loads`. Equal or exact sums are met within the share `tolerance`."""
    total = float(loads.sum())
    if sizes is not None:
        exact = _sizes(sizes, n_clusters, least, most)
        if abs(exact.sum() - total) > max(tolerance, 1e-9) * exact.sum():
            raise InputError(
                "The sum of {sizes} is {wanted:.10g}, but that of {loads} is {total:.10g}.",
                wanted=exact.sum(),
                total=total,
                **arguments("sizes", "loads"),
            )
        share = exact * total / exact.sum()
        return Bounds(exact * (1 - tolerance), exact * (1 + tolerance), share, share)
    least = None if least is None else _amounts(least, "min_size")
    most = None if most is None else _amounts(most, "max_size")
    if most is not None and loads.max() > most.max():
        raise InputError(
            "One point alone has a load of {load:.10g}, above the maximum of {most:.10g}. Raise "
            "{name}.",
            name="max_size",
            load=loads.max(),
            most=most.max(),
        )
    k = _number(total, n_clusters, least, most)
    k = k if may_be_empty else min(k, len(loads))
    _check_limit(k, n_clusters, most)
    if least is None and most is None:
        share = np.full(k, total / k)
        return Bounds(share * (1 - tolerance), share * (1 + tolerance), share, share)
    lower, upper = _ranges(total, k, least, most, 0, name=name)
    # Aiming a little inside the bounds leaves room for rounding to whole points.
    margin = min(0.003 * total, total - lower.sum(), upper.sum() - total) / k
    inset = np.minimum(margin, (upper - lower) / 2)
    return Bounds(lower, upper, lower + inset, upper - inset)


def capped(loads: Floats, bounds: Bounds) -> tuple[Floats, Bounds]:
    """Loads and aims in which a point that is too heavy for any cluster just fills one."""
    if loads.max() <= bounds.upper.max() or not np.array_equal(*bounds.aims):
        return loads, bounds
    aims = bounds.aim_upper
    if np.count_nonzero(loads) > len(aims):
        for _ in range(50):
            if loads.max() <= aims.max() * 1.001:
                break
            loads = np.minimum(loads, aims.max())
            aims = aims * loads.sum() / aims.sum()
    return loads, replace(bounds, aim_lower=aims, aim_upper=aims)


def in_points(loads: Floats, bounds: Bounds) -> Bounds | None:
    """Where all loads are the same, the bounds on counts that they amount to, if these can hold."""
    if np.ptp(loads):
        return None
    lower, upper, *aims = (np.round(side / loads[0], 9) for side in astuple(bounds))
    lower, upper = np.ceil(lower), np.floor(upper)
    tries = [(lower, upper)]
    if np.array_equal(*aims):
        tries.insert(0, (np.maximum(lower, np.floor(aims[0])), np.minimum(upper, np.ceil(aims[0]))))
    for lower, upper in tries:
        if (lower <= upper).all() and lower.sum() <= len(loads) <= upper.sum():
            return _aimed(len(loads), lower, upper)
    return None


def none_empty(count: int, bounds: Bounds, fixed: int) -> Bounds:
    """Bounds on counts that give every cluster after the `fixed` ones a point, if they can."""
    lower = np.maximum(bounds.lower, np.minimum(np.arange(len(bounds)) >= fixed, bounds.upper))
    if np.array_equal(lower, bounds.lower) or lower.sum() > count:
        return bounds
    return _aimed(count, lower, bounds.upper)


def _aimed(count: int, lower: Floats, upper: Floats) -> Bounds:
    if min(upper.sum() - count, count - lower.sum()) <= len(lower):  # so tight that all aim alike
        share = lower + (upper - lower) * (count - lower.sum()) / max((upper - lower).sum(), 1)
        return Bounds(lower, upper, share, share)
    return Bounds(lower, upper, lower, upper)


def _number(total: float, n_clusters: int | None, least: Floats | None, most: Floats | None) -> int:
    """The number of clusters: given, or the fewest that the maximum allows."""
    if n_clusters is not None:
        return as_count(n_clusters, "n_clusters")
    for limit in (least, most):
        if limit is not None and limit.size > 1:
            return limit.size
    if most is not None and most.max() > 0:
        return max(1, math.ceil(total / most.max() * (1 - 1e-12)))
    if least is not None and least.max() > 0:
        return max(1, int(total // least.max()))
    raise InputError(
        "Give {n_clusters}, or set {max_size} to at least 1.", **arguments("n_clusters", "max_size")
    )


def _check_limit(k: int, n_clusters: int | None, most: Floats | None) -> None:
    """Refuse too many clusters, naming the argument that asked for them."""
    if n_clusters is None:
        check_implied_clusters(k, "min_size" if most is None else "max_size")
    else:
        cluster_count(n_clusters, k)


def _each(k: int, least: Any, most: Any, floor: int) -> tuple[Floats, Floats]:
    for name, limit in (("min_size", least), ("max_size", most)):
        if limit is not None and _amounts(limit, name).size not in (1, k):
            raise InputError(
                "{name} has {count} values, but there are {k} clusters.",
                name=name,
                count=np.size(limit),
                k=k,
            )
    lower = np.full(k, np.maximum(0.0 if least is None else least, floor), float)
    upper = np.full(k, np.inf if most is None else most, float)
    if (lower > upper).any():
        worst = (lower - upper).argmax()
        raise InputError(
            "{min_size} is {least:.10g}, but {max_size} is only {most:.10g}.",
            least=lower[worst],
            most=upper[worst],
            **arguments("min_size", "max_size"),
        )
    return lower, upper


def _ranges(
    total: float, k: int, least: Any, most: Any, floor: int, *, name: str
) -> tuple[Floats, Floats]:
    lower, upper = _each(k, least, most, floor)
    if lower.sum() > total * (1 + 1e-12):
        raise InputError(
            "{k} clusters of at least {least:.10g} need {needed:.10g}, but there are only "
            "{total:.10g}. Lower {min_size} or {name}.",
            k=k,
            least=lower.mean(),
            needed=lower.sum(),
            total=total,
            name=name,
            **arguments("min_size"),
        )
    if upper.sum() < total * (1 - 1e-12):
        raise InputError(
            "{k} clusters of at most {most:.10g} hold {room:.10g}, but there are {total:.10g}. "
            "Raise {max_size} or {name}.",
            k=k,
            most=upper.mean(),
            room=upper.sum(),
            total=total,
            name=name,
            **arguments("max_size"),
        )
    return lower, np.minimum(upper, total)


def _sizes(sizes: Any, n_clusters: int | None, least: Any, most: Any) -> Floats:
    if least is not None or most is not None:
        raise InputError(
            "Give either {sizes}, or {min_size} and {max_size}, not both.",
            **arguments("sizes", "min_size", "max_size"),
        )
    exact = as_weights(sizes, np.size(sizes), "sizes")
    if n_clusters not in (None, len(exact)):
        raise InputError(
            "{name} has {count} values, but there are {k} clusters.",
            name="sizes",
            count=len(exact),
            k=n_clusters,
        )
    check_implied_clusters(len(exact), "sizes")
    return exact


def _amounts(values: Any, name: str) -> Floats:
    array = np.atleast_1d(np.asarray(values, float))
    if not (array >= 0).all():
        raise InputError(
            "{name} must be finite and not negative, but {count} are not.",
            name=name,
            count=int((~(array >= 0)).sum()),
        )
    return array
