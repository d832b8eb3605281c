import itertools

import numpy as np
import pytest
from shapely.geometry import Point
from shapely.prepared import prep

from clusterscape import core

RNG = np.random.default_rng(0)
CASES = {
    "scattered": (RNG.random((300, 2)), False),
    "grid": (np.array(list(itertools.product(range(12), repeat=2)), float), False),
    "line": (np.arange(20.0)[:, None] * [1, 2], False),
    "one": (np.ones((1, 2)), True),
    "antimeridian": (RNG.uniform([170, -30], [190, -10], (300, 2)), True),
    "pole": (RNG.uniform([-180, 85], [180, 90], (300, 2)), True),
    "many": (RNG.random((30_000, 2)), False),
}


@pytest.mark.parametrize("case", CASES)
def test_territories_hold_their_points_and_do_not_overlap(case):
    positions, geographic = CASES[case]
    labels = core.kmeans(positions, 5).labels
    labels[::40] = 0  # enclaves
    shapes = core.territories(positions, labels, geographic=geographic)
    assert all(shape.is_valid for shape in shapes)
    assert all(a.intersection(b).area < 1e-9 for a, b in itertools.combinations(shapes, 2))
    if geographic:
        positions = np.column_stack([(positions[:, 0] + 180) % 360 - 180, positions[:, 1]])
    prepared = [prep(shape) for shape in shapes]
    assert all(prepared[label].contains(Point(point)) for point, label in zip(positions, labels))


def test_in_degrees_a_border_follows_nearness_on_the_ground():
    """At 60°N, a degree of longitude is half as long as one of latitude."""
    first, _ = core.territories([[0, 60], [1.5, 61], [1.6, 59]], [0, 1, 1], geographic=True)
    assert first.contains(Point(1.2, 60))
