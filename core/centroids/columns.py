"""Columns that would mislead a model of round clusters: dependent ones, and ill-scaled ones."""

from __future__ import annotations

from dataclasses import replace
from typing import TypeVar

import numpy as np

from ..base.arrays import Bools, Floats, Ints, squared_lengths
from ..base.partition import Partition, cluster_sums

JUDGED = 2000  # rows, for whether a column depends on others
DEPENDENT = 0.02  # of a column's small differences: less is left of it by rounding alone
WIDEST = 5.0  # times the narrowest spread; a column of a few values has none within clusters

Found = TypeVar("Found", bound=Partition)


def independent_columns(points: Floats, kept: int) -> Bools:
    """The first `kept` columns, and each other that is no linear function of those before it.

    What a fit leaves is compared with the smallest differences in the column, so that far clusters
    along a line are not taken for a dependence.
    """
    some = np.unique(points[:: 1 + len(points) // JUDGED], axis=0)
    own = np.ones(points.shape[1], bool)
    if len(some) < 10 * len(own):
        return own
    some = some[np.random.default_rng(0).permutation(len(some))] - some.mean(axis=0)
    for column in range(max(kept, 1), len(own)):
        basis, values = some[:, :column][:, own[:column]], some[:, column]
        rest = values - basis @ np.linalg.lstsq(basis, values, rcond=None)[0]
        steps = np.abs(np.diff(values))
        if steps.any():
            own[column] = np.quantile(np.abs(rest), 0.9) > DEPENDENT * np.quantile(
                steps[steps > 0], 0.1
            )
    return own


def spreads_within(points: Floats, weights: Floats, labels: Ints) -> Floats:
    """The weighted sum of squares within the clusters, for each column."""
    totals = np.bincount(labels, weights)[:, None]
    means = cluster_sums(points, weights, labels, len(totals)) / np.maximum(totals, 1e-300)
    squares = weights @ (points - means[labels]) ** 2
    return np.maximum(squares, max(squares.max(), 1e-300) / WIDEST**2)


def in_all_columns(found: Found, points: Floats, weights: Floats) -> Found:
    """A partition that was found on other columns, with its centers and objective in these."""
    totals = np.bincount(found.labels, weights, found.n_clusters)[:, None]
    centers = cluster_sums(points, weights, found.labels, found.n_clusters) / totals
    objective = float(weights @ squared_lengths(points - centers[found.labels]))
    return replace(found, centers=centers, objective=objective)
