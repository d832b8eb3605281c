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


@pytest.mark.parametrize("case", [one for one in CASES if one != "many"])
def test_hugging_territories_hold_their_points_too(case):
    positions, geographic = CASES[case]
    (shape,) = core.territories(positions, [0] * len(positions), hug=True, geographic=geographic)
    if geographic:
        positions = np.column_stack([(positions[:, 0] + 180) % 360 - 180, positions[:, 1]])
    assert shape.is_valid
    assert all(map(prep(shape).contains, map(Point, positions)))


def test_a_hugging_outline_leaves_out_a_bay_and_an_inner_sea():
    points = np.random.default_rng(0).uniform(-1, 1, (3000, 2))
    points = points[(np.hypot(*points.T) > 0.4) & (points.min(axis=1) < 0.5)]
    convex, hugging = (
        core.territories(points, [0] * len(points), hug=hug)[0] for hug in (False, True)
    )
    for empty in (Point(0, 0), Point(0.7, 0.7)):
        assert convex.contains(empty) and not hugging.contains(empty)
    assert hugging.area > 4 - 0.25 - 0.16 * np.pi


def test_the_neighbors_of_points_share_an_edge_of_their_cells():
    found = core.point_neighbors([*CASES["grid"][0], (0, 0)])
    assert len(found.pairs) == 2 * 12 * 11
    assert found.stacks[0] == found.stacks[-1]
