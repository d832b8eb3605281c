"""Array formulas that the NumPy kernels share with the methods. They belong to no engine."""

from __future__ import annotations

import numpy as np

from .types import Floats, Ints


def ranges(start: Ints, stop: Ints) -> Ints:
    """The indices of all the ranges, one range after another."""
    counts = stop - start
    return np.repeat(stop - np.cumsum(counts), counts) + np.arange(counts.sum())


def cost(squares: Floats, power: int, radius: float) -> Floats:
    """The length to the power of 1 or 2, from squared chords."""
    if radius:
        arcs = 2 * radius * np.arcsin(np.minimum(np.sqrt(squares) / (2 * radius), 1))
        return arcs * arcs if power == 2 else arcs
    return squares if power == 2 else np.sqrt(squares)


def fill_two_least(matrix: Floats, columns: Ints, values: Floats) -> None:
    """Write the (2, n) places and values of each row's two least entries. It spoils the matrix."""
    rows = np.arange(len(matrix))
    for rank in range(2):
        columns[rank] = best = matrix.argmin(axis=1)
        values[rank] = matrix[rows, best]
        matrix[rows, best] = np.inf


def silhouette_sum(inside: Floats, outside: Floats) -> float:
    """Σ (b - a) / max(a, b), with 0 where both are 0."""
    return float(((outside - inside) / np.maximum(np.maximum(inside, outside), 1e-300)).sum())
