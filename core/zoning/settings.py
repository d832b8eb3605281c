"""The knobs of the search for zones, and what its steps share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np


@dataclass(frozen=True)
class ZoneSettings:
    """How long and how widely the search for zones looks.

    Work is counted in moves weighed, not in seconds, so that a seed gives the same zones on any
    machine. Temperatures are in a zone's usual change of cost by one move, and penalties in such
    changes for the load of a usual unit. A range is its least and its greatest value.
    """

    # The budget grows fast with the units while small maps still gain from it, and then slowly,
    # so that a large one ends in time.
    work_per_unit: float = 40_000
    work_plateau: float = 3e6
    work_per_further_unit: float = 10
    # The share of the fast part that is needed without bounds, where every move can count.
    unbounded_share: float = 0.025

    # Shares of the budget for fresh starts; the rest solves groups of zones again.
    start_share: float = 0.4
    # For the sweeps of one level, so that long borders get fewer of them.
    level_share: float = 0.07
    # For one round of repair, after which another kind of step has its turn.
    repair_round_share: float = 0.12
    # To save one of the last zones out of bounds, before the number of zones is changed.
    last_resort_share: float = 0.006
    # Further budgets while a bound is broken, since the bounds come before the objective.
    repair_budgets: float = 4

    # Balanced k-means is a start for at most so many zones, of at least so many units: it is slow
    # for more, and its blurred borders cannot resolve smaller ones.
    max_centered_zones: int = 300
    min_centered_units: int = 8

    # Merged units in a zone at the coarsest level. Each trial draws a number, for variety.
    coarsest_units: tuple[float, float] = (10, 40)
    # The heaviest merged unit, as a share of a zone's load; a heavier one could hardly move.
    max_merged_load: float = 0.3
    # Mean merged units by which a coarse zone may miss its share; finer levels make up for it.
    coarse_leeway: float = 0.5

    # The first temperature of a trial is drawn from this range, as no one value suits every map.
    temperatures: tuple[float, float] = (0.15, 0.7)
    # The highest below the coarsest level, which keeps the shapes found there.
    fine_temperature: float = 0.3
    # The last temperature of a level, as a share of its first.
    cooling: float = 0.3
    # Sweeps of a level; `level_share` chooses between the two.
    sweeps: tuple[int, int] = (4, 40)
    # Further sweeps while a bound is broken: in a trial, and in a round of repair of all zones.
    repair_sweeps: int = 30
    long_repair_sweeps: int = 600
    # Sweeps at temperature 0 that end a level, if they still find moves.
    descent_sweeps: int = 12

    # A penalty stays in this range, from which it can return within a few dozen sweeps.
    penalties: tuple[float, float] = (0.01, 300.0)
    # Its factors in a sweep, out of bounds and within them. A repair presses harder.
    penalty_factors: tuple[float, float] = (1.12, 0.9)
    repair_penalty_factors: tuple[float, float] = (1.2, 0.97)

    # Ejection chains branch fast, so only so many of a zone's cheapest moves are tried.
    chain_moves: int = 40
    # Chains extended in one pass, which the broken zones share; and the range for one of them.
    chains: int = 1200
    chains_per_zone: tuple[int, int] = (10, 400)

    # The most zones that are solved again together. One out of bounds needs more to find room.
    group_size: int = 5
    broken_group_size: int = 9
    # The share of the groups that lie around a zone out of bounds, while there is one.
    broken_group_share: float = 0.8
    # The share that begins from new borders, to leave a local optimum.
    restart_share: float = 0.5

    # Where the number of zones is open: the share of those out of bounds that are dissolved or
    # split at once, and its factor for each budget that is spent, so that the search ends.
    recount_share: float = 0.2
    recount_growth: float = 1.5

    # With squared distances, the borders of a first plan cost this share of those. It takes the
    # spurs off the zones. A revision cannot make them round, and looks at their borders above all.
    border_share: float = 0.1
    revised_border_share: float = 2
    # Sizes are evened out in so many rounds, each with a share of the budget, while that adds
    # less than a share of the distances to the cost: about what another seed would change.
    evening_rounds: int = 3
    evening_share: float = 0.04
    evenness_share: float = 0.01

    # In usual changes of cost: the price of taking a usual load out of its zone in the plan to
    # start from, that of taking out any unit, so that an empty one stays too, and that of cutting a
    # pair within a group to keep whole.
    moving_price: float = 12
    least_stake: float = 1.5
    splitting_price: float = 10

    def budget(self, n_units: int, *, bounded: bool) -> float:
        """The work for a map, at an effort of 1."""
        work = min(self.work_per_unit * n_units, self.work_plateau)
        share = 1 if bounded else self.unbounded_share
        return work * share + self.work_per_further_unit * n_units


@dataclass(eq=False)
class Run:
    """What all steps of one search share. `work` is what they have done, in moves weighed."""

    settings: ZoneSettings
    rng: np.random.Generator
    poll: Callable[[], None]
    work: float = 0.0
