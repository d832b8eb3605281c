"""What borders, moves out of a plan and split groups cost, beside the objective."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Ints
from .borders import Borders
from .constraints import Task
from .graph import Graph, Limits
from .settings import Run
from .starts import apportioned, bisected

STRICT_PRICE = 1e4  # of moving a usual load, in usual changes of cost


def rough_plan(graph: Graph, count: int, run: Run) -> Ints:
    """A quick plan, which tells the scale of the cost."""
    labels, done = np.zeros(len(graph), np.int64), 0
    for rows, own in zip(*apportioned(graph, count)):
        labels[rows] = done + bisected(graph.part(rows), own, np.random.default_rng(0), run.poll)
        done += own
    return labels


def priced(
    graph: Graph, plan: Ints, task: Task, groups: Ints, run: Run, *, exact: bool = False
) -> Graph:
    """The graph with the prices of borders, moves and splits, in the scale that a `plan` shows.

    For an `exact` answer, shape only breaks ties between equal changes.
    """
    settings, strengths, stakes = run.settings, graph.strengths, graph.stakes
    if strengths is not None and task.objective != "cut":
        share = settings.revised_border_share if graph.is_revised else settings.border_share
        share *= task.objective == "squared" and not exact
        length = max(strengths[graph.is_cut(plan)].sum(), 1)
        strengths = strengths * share * graph.spread(plan) / length if share else None
    graph = replace(graph, strengths=strengths)
    inside = (groups[graph.pairs[:, 0]] == groups[graph.pairs[:, 1]]) & (
        groups[graph.pairs[:, 0]] >= 0
    )
    if graph.homes is None and not inside.any():
        return graph
    borders = Borders(replace(graph, homes=None, locked=None), plan, Limits(0, np.inf), run)
    changes = np.abs(borders.changes(*borders.moves()))
    usual = changes.mean() if changes.any() else 1.0
    if graph.homes is not None:
        price = STRICT_PRICE if exact else settings.moving_price
        stakes = (price * stakes / stakes.mean() + settings.least_stake) * (graph.homes >= 0)
        graph = replace(graph, stakes=usual * stakes)
        usual *= price if graph.is_revised else 1
    if inside.any():
        splits = settings.splitting_price * usual * inside
        graph = replace(graph, strengths=splits if strengths is None else strengths + splits)
    return graph
