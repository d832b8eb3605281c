"""The p-center problem on a cost matrix, as a series of set-cover problems.

Each is solved by local search with weights on the demands: the swap
that leaves the least weight uncovered is made, and what stays uncovered gets heavier.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.progress import Progress

MOST_TRIED = 64  # candidates for one swap


def least_radius(
    costs: Floats,
    chosen: Ints,
    swaps: int,
    rng: np.random.Generator,
    progress: Progress,
    *,
    enough: float = 0.0,
) -> Ints:
    """Rows of the (candidates, demands) `costs` whose worst served demand costs as little as found.

    The search starts from `chosen`, and stops after `swaps`, or when the radius is `enough`.
    """
    by_demand = np.ascontiguousarray(costs.T)
    floor = max(enough, by_demand.min(axis=1).max())
    count, best, chosen = len(chosen), chosen, chosen.copy()
    weights, barred = np.ones(costs.shape[1]), np.zeros(len(costs))
    slots = np.arange(count)
    open_demands = np.zeros(0, np.int64)
    for swap in range(swaps):
        if swap % 50 == 0:
            progress(swap / swaps)
        if not len(open_demands):  # all are covered, so ask for a smaller radius
            best, radius = chosen.copy(), costs[chosen].min(axis=0).max()
            if radius <= floor:
                break
            limit = max(floor, radius * (1 - 0.01 * (1 - swap / swaps) ** 3 - 1e-6))
            covers = costs[chosen] <= limit
            # Where a demand is covered once, the sum of the slots that cover it names that slot.
            times, owners = covers.sum(axis=0), (covers * slots[:, None]).sum(axis=0)
            open_demands = np.flatnonzero(times == 0)
        options = np.flatnonzero(by_demand[open_demands[rng.integers(len(open_demands))]] <= limit)
        allowed = options[barred[options] <= swap]
        options = rng.permutation(allowed if len(allowed) else options)[:MOST_TRIED]

        reach = costs[options] <= limit
        near = np.flatnonzero(reach.any(axis=0) & (times <= 1))
        rows, columns = np.nonzero(reach[:, near])
        holder = np.where(times[near] == 1, owners[near], count)
        kept = np.bincount(
            rows * (count + 1) + holder[columns], weights[near][columns], len(options) * (count + 1)
        )
        kept = kept.reshape(len(options), count + 1)
        once = times == 1
        loss = np.bincount(owners[once], weights[once], count) + 1e18 * (barred[chosen] > swap)
        option, slot = divmod(int((kept[:, :-1] + kept[:, -1:] - loss).argmax()), count)

        change = reach[option].astype(int) - (costs[chosen[slot]] <= limit)
        times, owners = times + change, owners + slot * change
        barred[[chosen[slot], options[option]]] = swap + 2
        chosen[slot] = options[option]
        open_demands = np.flatnonzero(times == 0)
        weights[open_demands] += 1
    return best if len(open_demands) else chosen


def farthest_first(costs: Floats, count: int) -> Ints:
    """Gonzalez's start on a matrix: always the best unused candidate for the worst demand."""
    chosen = [int(costs.max(axis=1).argmin())]
    served = costs[chosen[0]].copy()
    while len(chosen) < count:
        column = costs[:, served.argmax()].copy()
        column[chosen] = np.inf
        chosen.append(int(column.argmin()))
        np.minimum(served, costs[chosen[-1]], out=served)
    return np.array(chosen)
