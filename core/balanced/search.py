"""The search for good centers, with blurred borders and on cells, where a step is cheap."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.progress import Progress
from ..centroids.lloyd import Cloud
from ..centroids.seeding import draw, plus_plus
from ..kernels import engine
from .bounds import Bounds
from .demand import Demand
from .newton import near_pairs
from .prices import balance, follow

STRIDE = 1.7
PASSES_PER_TRIAL = 40
HOPELESS = 0.1  # misplaced mass that the blur cannot resolve, as with big stacks of duplicates
ROUGH, SETTLED = 3e-4, 2e-5


@dataclass(frozen=True, eq=False)
class Layout:
    """Centers with their prices. `history` has the dual value, which nears the objective."""

    centers: Floats
    prices: Floats
    history: tuple[float, ...] = ()
    balanced: bool = False

    @property
    def value(self) -> float:
        """Far from balance the dual value is too low, and must not win."""
        return self.history[-1] if self.balanced else np.inf


def descend(demand: Demand, bounds: Bounds, start: Layout, tolerance: float, limit: int) -> Layout:
    """Alternate prices and centers until a step would gain less than the share `tolerance`."""
    centers = demand.settle(start.centers)
    aims = bounds.aim_lower, bounds.aim_upper
    # Exact balance is wasted on centers that still move, and cannot be had from a few cells.
    finest = min(0.03, 0.4 * len(bounds) / len(demand))
    market = balance(demand, centers, start.prices, *aims, 0.03, 60)
    history, stride, setbacks = [market.value], 1.0, 0
    for _ in range(limit if market.misplaced < HOPELESS else 0):
        pulls = market.sums[:, 1:2]
        move = (
            demand.settle(np.divide(market.sums[:, 2:], pulls, out=centers.copy(), where=pulls > 0))
            - centers
        )
        gain = float((pulls * move**2).sum()) / max(abs(market.value), 1e-300)
        # The blur makes the value a little noisy, so slow progress counts as none.
        stalled = (
            len(history) > 8
            and abs(min(history[-8:-4]) - min(history[-4:])) <= 4 * tolerance * history[-1]
        )
        if gain <= tolerance or stalled or setbacks > 4:
            break
        moved = demand.settle(centers + stride * move)
        market = replace(market, caution=min(max(0.8 * market.caution, 0.02), 1))
        prices = follow(demand, market, market.loads, centers, moved, *aims)
        trial = balance(
            demand, moved, prices, *aims, max(finest, min(0.03, 2 * gain**0.5)), 8, market
        )
        plausible = trial.value >= market.value * max(0.98 - 5 * gain, 0.1)
        if plausible and trial.misplaced <= max(0.04, 1.1 * market.misplaced):
            centers, market, stride = moved, trial, min(1.5 * stride, STRIDE if gain < 0.01 else 1)
            history.append(market.value)
        else:  # the prices lost track
            market = replace(market, caution=1.0, pairs=near_pairs(centers, demand.poll))
            stride, setbacks = stride / 4, setbacks + 1
    return Layout(centers, market.prices, (*start.history, *history), market.misplaced <= 0.06)


def explore(
    cells: Demand,
    bounds: Bounds,
    starts: int,
    swaps: int,
    rng: np.random.Generator,
    progress: Progress,
) -> list[Layout]:
    """Local optima, best first, from fresh starts and from moving single centers of the best."""
    count = len(bounds)
    found: list[Layout] = []
    tight = (
        bounds.upper.sum() < 2 * cells.masses.sum() or 2 * bounds.lower.sum() > cells.masses.sum()
    )
    # Clusters that straddle empty ground take many passes a step; the effort must not grow so.
    budget = PASSES_PER_TRIAL * (starts + swaps) if swaps else np.inf
    for start in range(starts):
        if found and cells.passes[0] > budget / 2:
            break
        progress(start / (starts + swaps))
        if tight or start % 2:
            centers = _bisected(cells, bounds, rng)
        else:
            cloud = Cloud(cells.columns, cells.masses, engine.plain("centroid"), cells.poll)
            centers = plus_plus(cloud, count, rng)
        found.append(descend(cells, bounds, Layout(centers, np.zeros(count)), ROUGH, 60))
    if starts == 1 and not swaps:
        return found
    found.sort(key=lambda layout: layout.value)
    found = [descend(cells, bounds, layout, SETTLED, 100) for layout in found[:3]]
    for swap in range(swaps if found[0].balanced else 0):
        if cells.passes[0] > budget:
            break
        progress((starts + swap) / (starts + swaps))
        best = min(found, key=lambda layout: layout.value)
        trial = descend(cells, bounds, _swapped(cells, bounds, best, rng), ROUGH, 40)
        if trial.value < best.value * 1.005:
            found.append(descend(cells, bounds, trial, SETTLED, 100))
    return sorted(found, key=lambda layout: layout.value)


def _bisected(cells: Demand, bounds: Bounds, rng: np.random.Generator) -> Floats:
    """The means of parts of the right mass, from cuts roughly across each part's longest axis."""
    shares = (bounds.aim_lower + bounds.aim_upper) / 2 + 1e-9
    points, masses = cells.columns.T, cells.masses + 1e-9 * cells.masses.mean()
    centers = np.empty((len(shares), points.shape[1]))
    parts: list[tuple[Ints, Ints]] = [(np.arange(len(cells)), rng.permutation(len(shares)))]
    while parts:
        cells.poll()
        rows, clusters = parts.pop()
        mean = masses[rows] @ points[rows] / masses[rows].sum()
        if len(clusters) == 1 or len(rows) == 1:
            centers[clusters] = mean
            continue
        offsets = points[rows] - mean
        axis = (offsets @ rng.standard_normal(len(mean)) * masses[rows]) @ offsets
        rows = rows[np.argsort(offsets @ axis, kind="stable")]
        half = int(np.clip(round(len(clusters) * rng.uniform(0.3, 0.7)), 1, len(clusters) - 1))
        ladder = np.cumsum(masses[rows])
        cut = ladder.searchsorted(
            ladder[-1] * shares[clusters[:half]].sum() / shares[clusters].sum() * (1 + 1e-9)
        )
        cut = np.clip(cut, 1, len(rows) - 1)
        parts += [(rows[:cut], clusters[:half]), (rows[cut:], clusters[half:])]
    return centers


def _swapped(cells: Demand, bounds: Bounds, layout: Layout, rng: np.random.Generator) -> Layout:
    """One center moved to a drawn point; or, with unequal bounds, two centers exchanged."""
    centers, prices = layout.centers.copy(), layout.prices.copy()
    one, other = rng.choice(len(centers), 2, replace=False)
    if bounds.upper[one] != bounds.upper[other] and rng.random() < 0.5:
        centers[[one, other]] = centers[[other, one]]
        return Layout(centers, prices)
    own = cells.two_cheapest(centers, prices)[0][0]
    row = draw(cells.masses * cells.costs(centers, slice(None), own), 1, rng)[0]
    centers[one], prices[one] = cells.columns[:, row], prices[own[row]]
    return Layout(centers, prices)
