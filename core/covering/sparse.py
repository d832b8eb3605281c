"""The search of `minimax` for many centers, where each demand has few candidates in reach."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.progress import Progress
from ..kernels.formulas import ranges

MOST_TRIED = 24  # candidates for one swap
FIRST_STEP, LAST_STEP = 0.03, 0.002  # of the radius, by which it is lowered
BARRED = 1e18


def least_radius_sparse(
    costs: Any,
    served: Floats,
    chosen: Ints,
    swaps: int,
    rng: np.random.Generator,
    progress: Progress,
    *,
    enough: float = 0.0,
) -> Ints:
    """As `least_radius`, for a CSR matrix that has each demand's nearest candidate and center.

    served: what each demand pays without a center.
    """
    by_demand = costs.T.tocsr()
    first = by_demand.indptr[:-1]
    floor = max(enough, np.minimum(np.minimum.reduceat(by_demand.data, first), served).max())
    best, chosen, weights = chosen, chosen.copy(), np.ones(len(served))
    barred, cover = np.zeros(costs.shape[0]), None
    for swap in range(swaps):
        if swap % 50 == 0:
            progress(swap / swaps)
        if cover is None or not len(cover.open):
            progress(swap / swaps)
            rows, paid = costs[chosen], served.copy()
            np.minimum.at(paid, rows.indices, rows.data)
            best, radius = chosen.copy(), paid.max()
            if radius <= floor:
                break
            step = max(FIRST_STEP * (1 - swap / swaps) ** 6, LAST_STEP)
            cover = _Cover(costs, served, chosen, weights, max(floor, radius * (1 - step)))
        demand = cover.open[rng.integers(len(cover.open))]
        span = slice(*by_demand.indptr[demand : demand + 2])
        options = by_demand.indices[span][by_demand.data[span] <= cover.limit]
        allowed = options[barred[options] <= swap]
        options = rng.permutation(allowed if len(allowed) else options)[:MOST_TRIED]
        option, slot = cover.best_swap(options, barred[chosen] > swap)
        barred[[chosen[slot], option]] = swap + 3
        cover.swap(slot, chosen[slot], option)
        chosen[slot] = option
    return best if cover is None or len(cover.open) else chosen


class _Cover:
    """Who covers each demand within `limit`. `loss` is the weight that only that slot covers.

    Where a demand is covered once, the sum of the slots that cover it, `owners`, names that slot.
    """

    def __init__(
        self, costs: Any, served: Floats, chosen: Ints, weights: Floats, limit: float
    ) -> None:
        self.limit, self.weights = limit, weights
        within = (costs.data <= limit) & (served > limit)[costs.indices]
        self.starts = np.append(0, np.cumsum(within))[costs.indptr]
        self.demands = costs.indices[within].astype(np.intp)
        slots, demands = self._covered(chosen)
        self.times = np.bincount(demands, minlength=len(served))
        self.owners = np.bincount(demands, slots, len(served)).astype(np.intp)
        self.loss = np.zeros(len(chosen))
        self._account(np.arange(len(served)), 1)
        self.open = np.flatnonzero((self.times == 0) & (served > limit))

    def best_swap(self, options: Ints, barred: Any) -> tuple[int, int]:
        """The option and the slot whose exchange leaves the least weight uncovered."""
        rows, demands = self._covered(options)
        times, loss = self.times[demands], self.loss + BARRED * barred
        gains = np.bincount(rows, self.weights[demands] * (times == 0), len(options))
        rows, demands = rows[times == 1], demands[times == 1]
        slots, local = np.unique(
            np.append(self.owners[demands], loss.argmin()), return_inverse=True
        )
        kept = np.bincount(
            rows * len(slots) + local[:-1], self.weights[demands], len(options) * len(slots)
        )
        worth = kept.reshape(len(options), -1) + gains[:, None] - loss[slots]
        option, slot = divmod(int(worth.argmax()), len(slots))
        return options[option], slots[slot]

    def swap(self, slot: int, old: int, new: int) -> None:
        """Exchange a center. What then stays uncovered gets heavier."""
        for center, change in ((new, 1), (old, -1)):
            demands = self.demands[self.starts[center] : self.starts[center + 1]]
            self._account(demands, -1)
            self.times[demands] += change
            self.owners[demands] += change * slot
            self._account(demands, 1)
            if change < 0:
                self.open = np.append(self.open, demands)
            self.open = self.open[self.times[self.open] == 0]
        self.weights[self.open] += 1

    def _covered(self, centers: Ints) -> tuple[Ints, Ints]:
        start, stop = self.starts[centers], self.starts[centers + 1]
        return np.repeat(np.arange(len(centers)), stop - start), self.demands[ranges(start, stop)]

    def _account(self, demands: Ints, sign: int) -> None:
        once = demands[self.times[demands] == 1]
        np.add.at(self.loss, self.owners[once], sign * self.weights[once])
