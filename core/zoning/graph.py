"""Units and their neighbors; parts of such a graph, and coarser versions of it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Bools, Floats, Ints, dot, squared_lengths
from ..base.partition import cluster_sums
from ..geometry.links import pieces

Merit = tuple[float, float]  # the load outside the bounds, then the cost; lower is better


@dataclass(frozen=True, eq=False)
class Limits:
    """The bounds on the load, for all zones or for each, with room for rounding.

    further: those on each of the further loads, for all zones.
    """

    lower: Any
    upper: Any
    further: tuple[float, float] = (-np.inf, np.inf)

    def of(self, zones: Ints) -> Limits:
        """Those of these zones, in this order."""
        if np.ndim(self.lower) == 0:
            return self
        return Limits(self.lower[zones], self.upper[zones], self.further)

    def excess(self, loads: Floats, further: Floats | None = None) -> Floats:
        """For each zone, all that lies outside its bounds."""
        excess = np.maximum(np.maximum(self.lower - loads, loads - self.upper), 0)
        if further is None:
            return excess
        return excess + Limits(*self.further).excess(further).sum(axis=1)


@dataclass(frozen=True, eq=False)
class Graph:
    """Each of the (e, 2) `pairs` stands once. The cost of zones is the sum of up to three parts.

    masses: count toward the bounds, as do the (n, m) `further` ones, which have the same total.
    places: (n, 2 or 3) Cartesian.
    features: (n, d), which cost their squared distances from the zones' means, by the positive
    `weights`. A zone whose row of `anchors` is not NaN has that for its center. If all have one,
    the `power` of the distances may be 1.
    strengths: what it costs to cut each pair; None if nothing.
    homes, stakes: the zone in which a unit should stay, or -1, and what it costs to leave it.
    locked: units that never change their zone.
    """

    pairs: Ints
    strengths: Floats | None
    masses: Floats
    weights: Floats
    places: Floats
    features: Floats | None
    further: Floats | None = None
    anchors: Floats | None = None
    power: int = 2
    homes: Ints | None = None
    stakes: Any = None
    locked: Bools | None = None

    def __len__(self) -> int:
        return len(self.masses)

    @property
    def is_named(self) -> bool:
        """Whether it matters which zone has which number."""
        return self.homes is not None or self.anchors is not None

    @property
    def is_revised(self) -> bool:
        """Whether there is a plan to start from."""
        return self.homes is not None and bool((self.homes >= 0).any())

    @cached_property
    def arcs(self) -> tuple[Ints, Ints, Floats]:
        """Each pair in both directions, in the order of the tails: tails, heads and strengths."""
        tails, heads = np.vstack([self.pairs, self.pairs[:, ::-1]]).T
        order = np.argsort(tails, kind="stable")
        strengths = np.zeros(len(self.pairs)) if self.strengths is None else self.strengths
        return tails[order], heads[order], np.tile(strengths, 2)[order]

    def is_cut(self, labels: Ints) -> Bools:
        return labels[self.pairs[:, 0]] != labels[self.pairs[:, 1]]

    def cost(self, labels: Ints) -> float:
        cost = self.spread(labels)
        if self.strengths is not None:
            cost += dot(self.strengths, self.is_cut(labels))
        return cost if self.homes is None else cost + dot(self.stakes, labels != self.homes)

    def spread(self, labels: Ints) -> float:
        """The part of the cost that comes from the features."""
        if self.features is None:
            return 0.0
        squares = squared_lengths(self.features - self.centers(labels)[labels])
        return dot(self.weights, squares if self.power == 2 else np.sqrt(squares))

    def centers(self, labels: Ints) -> Floats:
        """Those of the features."""
        means = self.means(self.features, labels)
        return (
            means if self.anchors is None else np.where(np.isnan(self.anchors), means, self.anchors)
        )

    def loads(self, labels: Ints) -> tuple[Floats, Floats | None]:
        """Each zone's load, and its further ones."""
        loads = np.bincount(labels, self.masses)
        if self.further is None:
            return loads, None
        return loads, cluster_sums(self.further, np.ones(len(self)), labels, len(loads))

    def merit(self, labels: Ints, limits: Limits) -> Merit:
        return float(limits.excess(*self.loads(labels)).sum()), self.cost(labels)

    def means(self, values: Any, labels: Ints) -> Floats:
        """The weighted mean of the rows in each zone. No zone is empty."""
        totals = np.bincount(labels, self.weights)
        return cluster_sums(values, self.weights, labels, len(totals)) / totals[:, None]

    def pieces(self, labels: Ints) -> Ints:
        """A number for each connected piece of each zone."""
        return pieces(len(self), self.pairs[labels[self.pairs[:, 0]] == labels[self.pairs[:, 1]]])

    def part(self, rows: Ints, zones: Ints | None = None) -> Graph:
        """The graph of some of the units. It has homes and anchors only for the sorted `zones`."""
        number = np.full(len(self), -1)
        number[rows] = np.arange(len(rows))
        pairs = number[self.pairs]
        kept = (pairs[:, 0] >= 0) & (pairs[:, 1] >= 0)
        homes = anchors = None
        if zones is not None and self.homes is not None:
            homes = np.where(
                np.isin(self.homes[rows], zones), zones.searchsorted(self.homes[rows]), -1
            )
        if zones is not None and self.anchors is not None:
            anchors = self.anchors[zones]
        return Graph(
            pairs[kept],
            _some(self.strengths, kept),
            self.masses[rows],
            self.weights[rows],
            self.places[rows],
            _some(self.features, rows),
            further=_some(self.further, rows),
            anchors=anchors,
            power=self.power,
            homes=homes,
            stakes=_some(self.stakes, rows),
            locked=_some(self.locked, rows),
        )

    def merged(self, labels: Ints) -> Graph:
        """The graph with a unit for each label. Costs on it differ from ours by a constant.

        That is only nearly so for plain distances, or where units of several homes are merged.
        """
        count = int(labels.max()) + 1
        one, other = labels[self.pairs].T
        apart = one != other
        keys = (np.minimum(one, other) * count + np.maximum(one, other))[apart]
        keys, index = np.unique(keys, return_inverse=True)
        homes, stakes = (
            (None, None) if self.homes is None else commonest(labels, self.homes, self.stakes)
        )
        return Graph(
            np.column_stack(np.divmod(keys, count)),
            None
            if self.strengths is None
            else np.bincount(index, self.strengths[apart], len(keys)),
            np.bincount(labels, self.masses),
            np.bincount(labels, self.weights),
            self.means(self.places, labels),
            None if self.features is None else self.means(self.features, labels),
            further=self.loads(labels)[1],
            anchors=self.anchors,
            power=self.power,
            homes=homes,
            stakes=stakes,
            locked=None if self.locked is None else np.bincount(labels, self.locked) > 0,
        )

    def are_alike(self) -> Bools:
        """Which pairs have one home, and are both locked or both free."""
        one, other = self.pairs.T
        alike = np.ones(len(one), bool)
        for values in (self.homes, self.locked):
            if values is not None:
                alike &= values[one] == values[other]
        return alike

    def merging_costs(self) -> Floats:
        """For each pair, how bad it is to join it: Ward's rise in cost, or a weak tie."""
        one, other = self.pairs.T
        totals = self.weights[one] + self.weights[other]
        if self.features is None:
            return totals / self.strengths
        squares = squared_lengths(self.features[one] - self.features[other])
        return squares * self.weights[one] * self.weights[other] / totals

    def matching(self, order: Ints, most: int) -> Ints:
        """Labels that join up to `most` pairs, tried in this order, each unit at most once."""
        mates, free = list(range(len(self))), [True] * len(self)
        for one, other in zip(*self.pairs[order].T.tolist()):
            if free[one] and free[other]:
                mates[other], free[one], free[other] = one, False, False
                if (most := most - 1) <= 0:
                    break
        return renumbered(np.array(mates))


def renumbered(labels: Ints) -> Ints:
    """The labels from 0 without gaps, in the same order."""
    return (np.cumsum(np.bincount(labels) > 0) - 1)[labels]


def commonest(groups: Ints, values: Ints, weights: Floats) -> tuple[Ints, Floats]:
    """For each group, the value from -1 up that has most weight in it, and that weight."""
    span = int(values.max()) + 2
    keys, index = np.unique(groups * span + values + 1, return_inverse=True)
    totals = np.bincount(index, weights)
    order = np.lexsort((-totals, keys // span))
    best = order[np.diff(keys[order] // span, prepend=-1) > 0]
    return keys[best] % span - 1, totals[best]


def _some(values: Any, rows: Any) -> Any:
    return None if values is None else values[rows]
