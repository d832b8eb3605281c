"""The stages of one run: explore on cells, zoom in on the points, and finish with whole ones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.progress import Progress, part
from ..geometry.kdtree import Tree
from .bounds import Bounds
from .demand import Demand
from .finish import Outcome, finish_counts, finish_loads, zoom
from .search import FINALISTS, Layout, explore

CELLS_PER_CLUSTER, FEWEST_CELLS = 40, 1000
# Below these, whole points can change the order of the best layouts, so several are finished.
FEW_POINTS, FEW_CLUSTERS = 3000, 50
RESUMED_POINTS = 50_000  # below this, given centers are also finished without a blurred search
CENTERING_STEPS = 20
POINT_SECONDS, TRIAL_SECONDS = 2e-5, 1e-3  # in NumPy: for a point, and for a cluster in a trial


@dataclass(frozen=True, eq=False)
class Plan:
    """What is asked for, and how hard to look. `centers` are given ones, which may be `fixed`."""

    bounds: Bounds
    by_count: bool
    centers: Floats | None
    fixed: bool
    starts: int
    swaps: int
    max_iterations: int
    rng: np.random.Generator

    def numpy_seconds(self, n_points: int) -> float:
        """A guess at the whole run, for the choice of the engine."""
        trials = self.starts + self.swaps if self.centers is None else 0
        clusters = min(len(self.bounds), n_points / CELLS_PER_CLUSTER)
        return POINT_SECONDS * n_points + TRIAL_SECONDS * trials * clusters


def solve(demand: Demand, tree: Tree, plan: Plan, progress: Progress) -> Outcome:
    """The best labels and centers found."""
    count = len(plan.bounds)
    if count == 1 or (count == len(demand) and plan.by_count and not plan.fixed):
        return _without_choice(demand, tree, count)
    layouts = _finalists(demand, tree, plan, part(progress, 0.05, 0.6))
    finish = finish_counts if plan.by_count else finish_loads
    limit = 0 if plan.fixed else plan.max_iterations
    results = [finish(demand, plan.bounds, one, limit, part(progress, 0.7, 1)) for one in layouts]
    return min(results, key=lambda result: result.history[-1])


def _without_choice(demand: Demand, tree: Tree, count: int) -> Outcome:
    """One cluster, or one for each point."""
    labels = np.arange(len(demand)) % count
    centers = tree.moments[:1, 2:] if count == 1 else demand.columns.T.copy()
    for _ in range(CENTERING_STEPS):
        centers = demand.best_centers(centers, labels)
    return Outcome(labels, centers, (), True)


def _finalists(demand: Demand, tree: Tree, plan: Plan, progress: Progress) -> list[Layout]:
    """The layouts that are worth finishing, with prices for the points themselves."""
    bounds, count = plan.bounds, len(plan.bounds)
    cells = demand.cells(tree, max(FEWEST_CELLS, CELLS_PER_CLUSTER * count))
    if plan.centers is None:
        layouts = explore(cells, bounds, plan.starts, plan.swaps, plan.rng, progress)
        small = len(demand) < FEW_POINTS and count < FEW_CLUSTERS
        tries = [(layout, False) for layout in layouts[: FINALISTS if small else 1]]
    else:
        given = Layout(demand.frame.enter(plan.centers[:count]), np.zeros(count))
        tries = [(given, plan.fixed)]
        if not plan.fixed and len(demand) < RESUMED_POINTS:
            tries.append((given, True))  # the blur may lead away from a start that is good already
    return [zoom(demand, tree, len(cells), bounds, layout, fixed) for layout, fixed in tries]
