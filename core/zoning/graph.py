"""Units and their neighbors; parts of such a graph, and coarser versions of it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Ints, dot, squared_lengths
from ..base.partition import cluster_sums
from ..geometry.links import pieces

Merit = tuple[float, float]  # the load outside the bounds, then the cost; lower is better


@dataclass(frozen=True)
class Limits:
    """The bounds on the load of every zone, with room for rounding."""

    lower: float
    upper: float

    def excess(self, loads: Floats) -> Floats:
        return np.maximum(np.maximum(self.lower - loads, loads - self.upper), 0)


@dataclass(frozen=True, eq=False)
class Graph:
    """Each of the (e, 2) `pairs` stands once, for `strengths` pairs of the original units.

    masses: count toward the bounds. places: (n, 2 or 3) Cartesian.
    features: (n, d). The cost of zones is the sum of their squared distances from the zones' means,
    by the positive `weights`. Without features, it is the strength of the pairs that are cut.
    """

    pairs: Ints
    strengths: Floats
    masses: Floats
    weights: Floats
    places: Floats
    features: Floats | None

    def __len__(self) -> int:
        return len(self.masses)

    @cached_property
    def arcs(self) -> tuple[Ints, Ints, Floats]:
        """Each pair in both directions, in the order of the tails: tails, heads and strengths."""
        tails, heads = np.vstack([self.pairs, self.pairs[:, ::-1]]).T
        order = np.argsort(tails, kind="stable")
        return tails[order], heads[order], np.tile(self.strengths, 2)[order]

    def cost(self, labels: Ints) -> float:
        if self.features is None:
            return dot(self.strengths, labels[self.pairs[:, 0]] != labels[self.pairs[:, 1]])
        offsets = self.features - self.means(self.features, labels)[labels]
        return dot(self.weights, squared_lengths(offsets))

    def merit(self, labels: Ints, limits: Limits) -> Merit:
        return float(limits.excess(np.bincount(labels, self.masses)).sum()), self.cost(labels)

    def means(self, values: Floats, labels: Ints) -> Floats:
        """The weighted mean of the rows in each zone. No zone is empty."""
        totals = np.bincount(labels, self.weights)
        return cluster_sums(values, self.weights, labels, len(totals)) / totals[:, None]

    def pieces(self, labels: Ints) -> Ints:
        """A number for each connected piece of each zone."""
        return pieces(len(self), self.pairs[labels[self.pairs[:, 0]] == labels[self.pairs[:, 1]]])

    def part(self, rows: Ints) -> Graph:
        """The graph of some of the units."""
        number = np.full(len(self), -1)
        number[rows] = np.arange(len(rows))
        pairs = number[self.pairs]
        kept = (pairs[:, 0] >= 0) & (pairs[:, 1] >= 0)
        return Graph(
            pairs[kept],
            self.strengths[kept],
            self.masses[rows],
            self.weights[rows],
            self.places[rows],
            None if self.features is None else self.features[rows],
        )

    def merged(self, labels: Ints) -> Graph:
        """The graph with a unit for each label. Costs on it differ from ours by a constant."""
        count = int(labels.max()) + 1
        one, other = labels[self.pairs].T
        apart = one != other
        keys = (np.minimum(one, other) * count + np.maximum(one, other))[apart]
        keys, index = np.unique(keys, return_inverse=True)
        return Graph(
            np.column_stack(np.divmod(keys, count)),
            np.bincount(index, self.strengths[apart], len(keys)),
            np.bincount(labels, self.masses),
            np.bincount(labels, self.weights),
            self.means(self.places, labels),
            None if self.features is None else self.means(self.features, labels),
        )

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
