"""The own parameters of `zones`."""

import numpy as np
import pytest

from claims import shows
from helpers import grid, same_clusters
from qgis_helpers import column, squares
from scene import run

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")


def labels(found):
    return column(found["OUTPUT"], "CLUSTER_ID")


@shows("MIN_SIZE MAX_SIZE", "zones")
@pytest.mark.parametrize(("bound", "count"), [({"MIN_SIZE": 5}, 4), ({"MAX_SIZE": 5}, 5)])
def test_a_minimum_gives_the_most_zones_and_a_maximum_the_fewest(name, bound, count):
    found = run(name, squares(grid(6, 4)), **bound)
    assert (found["NUM_CLUSTERS"], found["NUM_OUT_OF_BOUNDS"]) == (count, 0)


@shows("MINIMIZE FIELDS", "zones")
def test_each_objective_has_its_own_best_zones(name):
    """A wide room and a narrow one, with a door one cell wide that is off the middle."""
    cells = np.array([*grid(3, 5), (3, 2), *(grid(8, 3) + np.array([4, 1]))])
    layer = squares(cells, east=(cells[:, 0] > 9) * 1)
    squared, cut, alike = (
        run(name, layer, CLUSTERS=2, MIN_SIZE=3, MINIMIZE=choice, FIELDS=fields)
        for choice, fields in enumerate([None, None, "east"])
    )
    assert cut["CUT_EDGES"] == cut["OBJECTIVE"] == 1 < squared["CUT_EDGES"]
    assert same_clusters(labels(alike), cells[:, 0] > 9)
    assert alike["EXPLAINED"] == pytest.approx(1)


@shows("NEIGHBORS", "zones")
@pytest.mark.parametrize(("choice", "islands"), [(0, 2), (1, 0)])
def test_a_corner_counts_only_when_asked(name, choice, islands):
    found = run(name, squares([(0, 0), (1, 1), (2, 2)]), CLUSTERS=1, NEIGHBORS=choice)
    assert found["NUM_ISLANDS"] == islands


@shows("TOLERANCE", "zones")
@pytest.mark.parametrize(("meters", "islands", "parts"), [(None, 1, 2), (15, 0, 1), (5, 1, 2)])
def test_the_tolerance_closes_a_sliver_of_eleven_meters(name, meters, islands, parts):
    layer = squares([(0, 0), (0.0101, 0)], "EPSG:4326", 0.01)
    found = run(name, layer, "TERRITORIES", CLUSTERS=1, TOLERANCE=meters)
    assert (found["NUM_ISLANDS"], *column(found["TERRITORIES"], "PARTS")) == (islands, parts)


@shows("EFFORT")
def test_more_effort_finds_better_zones(name):
    layer = squares(grid(12, 12), people=np.random.default_rng(0).integers(1, 99, 144))
    options = {"CLUSTERS": 6, "CAPACITY_FIELD": "people", "MINIMIZE": 1, "LOAD_TOLERANCE": 0.01}
    little, much = (run(name, layer, EFFORT=one, **options)["CUT_EDGES"] for one in (0.01, 30))
    assert much < little
