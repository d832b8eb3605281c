"""Strays: the few distant points that squared distances reward with a cluster of their own."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.partition import Partition
from ...base.progress import Progress, part, silent
from .path import Choice

# A cluster of strays has at most so many points or this share of them,
FEW, FEW_SHARE = 2, 0.003
SLIGHT = 0.1  # and less than this share of the mean cluster's points and of its weight.
MOST_ROUNDS = 6


def without_strays(
    weights: Floats,
    choose: Callable[[Ints | None, Progress], Choice],
    *,
    leave_out: bool = True,
    progress: Progress = silent,
) -> tuple[Choice, int]:
    """Choose a partition again until no cluster is one of strays; these get the label -1.

    `choose` takes the rows to use, or None for all. The number of strays is returned too. Without
    `leave_out`, they are only counted.
    """
    rows, choice = np.arange(len(weights)), choose(None, part(progress, 0, 0.5 if leave_out else 1))
    strays = _strays(choice.partition, weights)
    if not leave_out:
        return choice, int(strays.sum())
    for index in range(1, MOST_ROUNDS):
        if not strays.any():
            break
        rows = rows[~strays]
        choice = choose(rows, part(progress, 1 - 0.5**index, 1 - 0.5 ** (index + 1)))
        strays = _strays(choice.partition, weights[rows])
    labels = np.full(len(weights), -1)
    labels[rows] = choice.partition.labels
    partition = replace(choice.partition, labels=labels)
    return replace(choice, partition=partition), len(weights) - len(rows)


def _strays(partition: Partition, weights: Floats) -> Bools:
    sizes, totals = partition.sizes, np.bincount(partition.labels, weights, partition.n_clusters)
    few = sizes <= max(FEW, FEW_SHARE * len(weights))
    return (few & (sizes < SLIGHT * sizes.mean()) & (totals < SLIGHT * totals.mean()))[
        partition.labels
    ]
