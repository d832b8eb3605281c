"""Lines that may be errors of location.

Stations on one side of a region smear every swarm in the same direction. That makes parallel lines
of like lengths, which thin out from their middles.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.ground import unit
from .curves import near
from .network import Curve

FEWEST = 4  # and half of all lines
PARALLEL = np.cos(np.radians(10))
ALIKE = 2.0  # times longer or shorter than their median
LONGEST = 3.5  # times that: two or three streaks in a row
BELL = 2.1  # the span of the middle 90% over that of the middle half: 1.8 if even, 2.44 if normal


def streaks(lines: list[Curve], tree: cKDTree) -> list[Curve]:
    """The suspect lines, given all events in a tree."""
    if len(lines) < FEWEST:
        return []
    headings = unit(np.array([line.vertices[-1] - line.vertices[0] for line in lines]))
    parallel = np.abs(headings @ headings.T) > PARALLEL
    trend = [line for line, one in zip(lines, parallel[parallel.sum(axis=1).argmax()]) if one]
    if not trend:  # rings have no heading
        return []
    usual = np.median([line.length for line in trend])
    alike = [line for line in trend if usual / ALIKE < line.length < usual * ALIKE]
    if len(alike) < max(FEWEST, len(lines) / 2):
        return []
    if np.median([_tails(line, tree) for line in alike]) < BELL:
        return []
    return [line for line in trend if line.length < LONGEST * usual]


def _tails(line: Curve, tree: cKDTree) -> float:
    """The measure of BELL, for the events along the line and half as far beyond each end."""
    start, step = line.vertices[0], line.vertices[-1] - line.vertices[0]
    marks = np.linspace(-0.5, 1.5, 2 + int(4 * line.length / line.reach))
    along = tree.data[near(tree, start + marks[:, None] * step, line.reach)] @ step
    if not len(along):
        return 0.0
    lowest, low, high, highest = np.quantile(along, [0.05, 0.25, 0.75, 0.95])
    return float((highest - lowest) / (high - low)) if high > low else 0.0
