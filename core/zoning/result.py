"""The result of `zones`."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..assignment import BalancedPartition, within
from ..base.arrays import Bools, Floats, Ints


@dataclass(frozen=True, eq=False)
class Zones(BalancedPartition):
    """Units joined into k zones that are each in one piece: the result of `zones`.

    Attributes
    ----------
    labels : (n,) int array
        The zone of each unit, from 0. Those of fixed centers come first, then those of the `start`
        in its order. Without either, zones with more units come first.
    centers : (k, d) array
        The weighted mean of each zone's points, lifted to the ellipsoid if there is one. It need
        not lie inside the zone. A fixed center stays where it is.
    objective : float
        The value of the chosen objective: a weighted sum of squared distances, the number of cut
        pairs, or the weighted sum of squares of the standardized attributes.
    converged : bool
        Always True. The search spends a budget of work, and has no test of convergence.
    loads, lower, upper : (k,) arrays
        The count or the sum of the loads in each zone, and its bounds. See `within_bounds`.
    history : tuple
        Empty.
    obstacle : InputError or None
        If bounds are broken and provably cannot be met, the reason. The proofs look at the loads
        and the barriers, and at all plans only if there are very few units.
    cut_edges : int
        The pairs of neighbors that lie in different zones, without the `links`.
    explained : float
        The share of the variance of the standardized attributes that lies between the zones.
        It is NaN without attributes, or if all are constant.
    links : (m, 2) int array
        The pairs of units that count as neighbors only because islands were joined.
    start_zones : (k,) int array
        The zone of the `start` that each continues, or -1.
    moved : (n,) bool array
        Which units have left their zone of the `start`.
    further_loads, further_within : (k, m) arrays
        The sums of `also_balance`, and whether each is within the tolerance.
    split_groups : int array
        The groups of `keep_whole` that lie in several zones.
    """

    cut_edges: int = 0
    explained: float = np.nan
    links: Ints = field(default_factory=lambda: np.zeros((0, 2), np.int64))
    start_zones: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    moved: Bools = field(default_factory=lambda: np.zeros(0, bool))
    further_loads: Floats = field(default_factory=lambda: np.zeros((1, 0)))
    further_within: Bools = field(default_factory=lambda: np.zeros((1, 0), bool))
    split_groups: Ints = field(default_factory=lambda: np.zeros(0, np.int64))

    @property
    def within_bounds(self) -> Bools:
        """(k,) whether each zone's load and further loads are within their bounds."""
        return within(self.loads, self.lower, self.upper) & self.further_within.all(axis=1)
