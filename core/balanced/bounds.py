"""From what the user asks for to a lower and an upper bound for each cluster."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..base.arrays import Floats, as_count, as_weights
from ..base.partition import MAX_CLUSTERS
from ..errors import InputError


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


def count_bounds(
    count: int, n_clusters: int | None, least: Any, most: Any, sizes: Any, *, may_be_empty: bool
) -> Bounds:
    """Bounds on the number of points, or an error with the arithmetic that rules them out."""
    if sizes is not None:
        exact = _sizes(sizes, n_clusters, least, most)
        if (exact % 1).any() or exact.sum() != count or not (may_be_empty or exact.all()):
            raise InputError(
                "The sizes must be positive whole numbers that add up to the {count} points, "
                "but they add up to {total:.10g}.",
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
    as_count(k, "n_clusters", most=MAX_CLUSTERS)
    if least is None and most is None:
        share = np.full(k, count / k)
        return Bounds(np.floor(share), np.ceil(share), share, share)
    lower, upper = _ranges(count, k, least, most, 0 if may_be_empty else 1)
    if min(upper.sum() - count, count - lower.sum()) <= k:  # so tight that it is the same search
        share = lower + (upper - lower) * (count - lower.sum()) / max((upper - lower).sum(), 1)
        return Bounds(lower, upper, share, share)
    return Bounds(lower, upper, lower, upper)


def load_bounds(
    loads: Floats,
    n_clusters: int | None,
    least: Any,
    most: Any,
    sizes: Any,
    tolerance: float,
    *,
    may_be_empty: bool,
) -> Bounds:
    """Bounds on the sum of `loads`. Equal or exact sums are met within the share `tolerance`."""
    total = float(loads.sum())
    if sizes is not None:
        exact = _sizes(sizes, n_clusters, least, most)
        if abs(exact.sum() - total) > max(tolerance, 1e-9) * exact.sum():
            raise InputError(
                "The sizes add up to {wanted:.10g}, but the loads add up to {total:.10g}.",
                wanted=exact.sum(),
                total=total,
            )
        share = exact * total / exact.sum()
        return Bounds(exact * (1 - tolerance), exact * (1 + tolerance), share, share)
    least = None if least is None else _amounts(least, "min_size")
    most = None if most is None else _amounts(most, "max_size")
    if most is not None and loads.max() > most.max():
        raise InputError(
            "One point alone has a load of {load:.10g}, above the maximum of {most:.10g}. Raise "
            "the maximum.",
            load=loads.max(),
            most=most.max(),
        )
    k = _number(total, n_clusters, least, most)
    k = as_count(k if may_be_empty else min(k, len(loads)), "n_clusters", most=MAX_CLUSTERS)
    if least is None and most is None:
        share = np.full(k, total / k)
        return Bounds(share * (1 - tolerance), share * (1 + tolerance), share, share)
    lower, upper = _ranges(total, k, least, most, 0)
    # Aiming a little inside the bounds leaves room for rounding to whole points.
    margin = min(0.003 * total, total - lower.sum(), upper.sum() - total) / k
    inset = np.minimum(margin, (upper - lower) / 2)
    return Bounds(lower, upper, lower + inset, upper - inset)


def capped(loads: Floats, bounds: Bounds) -> tuple[Floats, Bounds]:
    """Loads and aims in which a point that is too heavy for any cluster just fills one."""
    if not np.array_equal(bounds.aim_lower, bounds.aim_upper):
        return loads, bounds
    aims = bounds.aim_upper
    if np.count_nonzero(loads) > len(aims):
        for _ in range(50):
            if loads.max() <= aims.max() * 1.001:
                break
            loads = np.minimum(loads, aims.max())
            aims = aims * loads.sum() / aims.sum()
    return loads, replace(bounds, aim_lower=aims, aim_upper=aims)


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
    raise InputError("Give the number of clusters, their sizes, or a maximum size of at least 1.")


def _ranges(total: float, k: int, least: Any, most: Any, floor: int) -> tuple[Floats, Floats]:
    for name, limit in (("min_size", least), ("max_size", most)):
        if limit is not None and limit.size not in (1, k):
            raise InputError(
                "{name} has {count} values, but there are {k} clusters.",
                name=name,
                count=limit.size,
                k=k,
            )
    lower = np.full(k, np.maximum(0.0 if least is None else least, floor), float)
    upper = np.full(k, np.inf if most is None else most, float)
    if (lower > upper).any():
        worst = (lower - upper).argmax()
        raise InputError(
            "The minimum size, {least:.10g}, is above the maximum, {most:.10g}.",
            least=lower[worst],
            most=upper[worst],
        )
    if lower.sum() > total * (1 + 1e-12):
        raise InputError(
            "{k} clusters of at least {least:.10g} need {needed:.10g}, but there are only "
            "{total:.10g}. "
            "Lower the minimum size or the number of clusters.",
            k=k,
            least=lower.mean(),
            needed=lower.sum(),
            total=total,
        )
    if upper.sum() < total * (1 - 1e-12):
        raise InputError(
            "{k} clusters of at most {most:.10g} hold {room:.10g}, but there are {total:.10g}. "
            "Raise the maximum size or the number of clusters.",
            k=k,
            most=upper.mean(),
            room=upper.sum(),
            total=total,
        )
    return lower, np.minimum(upper, total)


def _sizes(sizes: Any, n_clusters: int | None, least: Any, most: Any) -> Floats:
    if least is not None or most is not None:
        raise InputError("Give either exact sizes or a minimum and a maximum, not both.")
    exact = as_weights(sizes, np.size(sizes), "sizes")
    if n_clusters not in (None, len(exact)):
        raise InputError(
            "{name} has {count} values, but there are {k} clusters.",
            name="sizes",
            count=len(exact),
            k=n_clusters,
        )
    as_count(len(exact), "n_clusters", most=MAX_CLUSTERS)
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
