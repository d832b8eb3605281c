"""Prices that nearly balance the clusters, by Newton's method on the dual problem.

Every point takes the center with the least cost minus price. A cluster that would be too small
needs a positive price, one too large a negative one, and any other has price 0. Blurring the
borders makes the loads smooth in the prices, and their Jacobian is a graph Laplacian.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Floats, Ints, dot, squared_lengths
from .demand import Demand
from .newton import near_pairs, newton_prices, quotas


@dataclass(frozen=True, eq=False)
class Market:
    """How the points divide at given prices; the arrays are those of `kernels.transport_numpy`.

    targets: the loads at which these prices would be right.
    value: of the dual function. relief: what the blur takes off it.
    caution: how far the next step counts on points that are not yet torn between two centers.
    pairs: of near centers, whose prices a step must not pull far apart.
    """

    prices: Floats
    labels: Ints
    payments: Floats
    sums: Floats
    slopes: Floats
    targets: Floats
    value: float
    relief: float
    caution: float
    pairs: Ints

    @property
    def loads(self) -> Floats:
        return self.sums[:, 0]

    @cached_property
    def misplaced(self) -> float:
        """How far the loads are from their targets, as a share of all mass."""
        return float(np.abs(self.targets - self.loads).sum() / self.loads.sum())

    @cached_property
    def damped_slopes(self) -> Floats:
        return np.maximum(self.slopes, -self.caution * self.slopes)


def balance(
    demand: Demand,
    centers: Floats,
    prices: Floats,
    lower: Floats,
    upper: Floats,
    tolerance: float,
    steps: int,
    like: Market | None = None,
) -> Market:
    """Adjust the prices until less than the share `tolerance` of the mass is misplaced.

    Across empty ground the Jacobian is nearly 0, and Newton's step far too long. So, as in the
    method of Levenberg and Marquardt, a failed step raises the caution and a good one lowers it.
    `like` is a market with nearly the same centers.
    """

    def at(prices: Floats) -> Market:
        labels, payments = demand.two_cheapest(centers, prices)
        pulls = demand.pulls(centers, labels[0], 0.05)
        arrays = (demand.columns, demand.masses, demand.scales, demand.widths, pulls, centers)
        sums, slopes, relief = demand.kernels.share_out(
            *arrays, labels, payments, demand.power, 1e-14 * demand.extent
        )
        targets = quotas(prices, sums[:, 0], lower, upper)
        value = dot(demand.masses, payments[0]) + dot(prices, targets)
        return Market(
            prices, labels, payments, sums, slopes, targets, value, relief, caution, pairs
        )

    centers = np.ascontiguousarray(centers)
    caution, pairs = (like.caution, like.pairs) if like else (0.3, near_pairs(centers, demand.poll))
    market = at(prices)
    failures = 0
    for _ in range(steps):
        if market.misplaced <= tolerance or failures > 5:
            break
        trial = at(_newton(demand, market, centers, market.loads, lower, upper))
        rise = trial.value - trial.relief - (market.value - market.relief)
        if rise > 0 or (
            trial.misplaced < 0.9 * market.misplaced and rise > -0.01 * abs(market.value)
        ):
            market, caution, failures = trial, max(caution / 2.5, 1e-4), 0
        else:
            caution, failures = caution * 6, failures + 1
        market = replace(market, caution=caution)
    return market


def follow(
    demand: Demand,
    market: Market,
    loads: Floats,
    old: Floats,
    new: Floats,
    lower: Floats,
    upper: Floats,
) -> Floats:
    """The prices that balance `loads`, to first order, after the centers have moved.

    Without this, a small step of a wide cluster's center can swallow its dense neighbors.
    """
    old, new = np.ascontiguousarray(old), np.ascontiguousarray(new)
    arrays = (demand.columns, demand.scales, market.damped_slopes, market.labels, old, new)
    return _newton(
        demand, market, new, loads + demand.kernels.drift(*arrays, demand.power), lower, upper
    )


def _newton(
    demand: Demand, market: Market, centers: Floats, loads: Floats, lower: Floats, upper: Floats
) -> Floats:
    near, far = market.pairs
    squares = squared_lengths(centers[near] - centers[far]) + 1e-14 * demand.extent
    # A difference in price of the cost between two centers would move their border by half the way.
    limits = squares ** (demand.power / 2) * demand.usual_scale / (1 + 2 * market.caution)
    return newton_prices(
        market.prices,
        loads,
        lower,
        upper,
        market.labels,
        market.damped_slopes,
        market.pairs,
        limits,
        market.caution,
    )
