"""The parameters of `zones` that start from a plan, or constrain one."""

import numpy as np
import pytest

from claims import shows
from helpers import grid, same_clusters
from qgis_helpers import Log, column, coordinates, make_layer, squares
from scene import run

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")

CELLS = grid(8, 2)  # whose compact halves are the west and the east
X, Y = CELLS.T


def labels(found):
    return np.array(column(found["OUTPUT"], "CLUSTER_ID"))


@shows("START_FIELD", "zones")
def test_a_plan_changes_least_and_keeps_its_numbers(name):
    """Two long rows, of which the southern has one cell of the northern."""
    ward = np.where((Y == 0) | (X == 7), 12, 7)
    found = run(name, squares(CELLS, ward=ward), START_FIELD="ward")
    assert (found["NUM_MOVED"], found["MOVED_LOAD"], found["NUM_OUT_OF_BOUNDS"]) == (1, 1, 0)
    assert sorted(labels(found)) == [7] * 8 + [12] * 8
    assert column(found["OUTPUT"], "MOVED") == (labels(found) != ward).tolist()
    assert column(found["OUTPUT"], "ward") == ward.tolist()


@shows("LOCK_FIELD", "zones")
@pytest.mark.parametrize("free", [0, 1])
@pytest.mark.parametrize(("yes", "no"), [(1, 0), ("x", None), ("Yes", " No"), ("true", "FALSE")])
def test_only_what_is_not_locked_moves(name, free, yes, no):
    """The west has one cell too many, and either of two could go."""
    ward = np.where((X < 4) | (X == 4) & (Y == 0), 1, 2)
    may_go = (4 - free == X) & (free == Y)
    layer = squares(CELLS, ward=ward, stay=[no if one else yes for one in may_go])
    found = run(name, layer, START_FIELD="ward", LOCK_FIELD="stay")
    assert column(found["OUTPUT"], "MOVED") == may_go.tolist()


@shows("FIXED_CENTERS CENTER_CAPACITY_FIELD", "zones")
def test_each_school_lies_in_a_catchment_that_its_seats_hold(name):
    schools = make_layer([(7.5, 0.5), (0.2, 0.3)], "", seats=[None, 4])
    options = {"FIXED_CENTERS": schools, "CENTER_CAPACITY_FIELD": "seats"}
    found = run(name, squares(CELLS), "OUTPUT CENTERS", **options)
    assert labels(found).tolist() == (X < 2).tolist()
    assert coordinates(found["CENTERS"]) == pytest.approx(coordinates(schools))
    fields = [column(found["CENTERS"], one) for one in ("EXISTING", "SOURCE_FID", "MAX_LOAD")]
    assert [*fields[:2], fields[2][1]] == [[1, 1], [1, 2], 4]


@shows("MINIMIZE", "zones")
@pytest.mark.parametrize(("choice", "objective"), [(0, 0 + 1 + 4 + 9), (3, 0 + 1 + 2 + 3)])
def test_the_distances_to_fixed_centers_are_squared_or_not(name, choice, objective):
    school = make_layer([(0.5, 0.5)], "")
    found = run(name, squares(grid(4, 1)), FIXED_CENTERS=school, MINIMIZE=choice)
    assert found["OBJECTIVE"] == pytest.approx(objective)


@shows("ALSO_BALANCE", "zones")
def test_homes_in_the_west_are_shared_too(name):
    layer = squares(CELLS, homes=np.where(X < 4, 3, 1))
    assert same_clusters(labels(run(name, layer, CLUSTERS=2)), X < 4)
    found = run(name, layer, "CENTERS", CLUSTERS=2, ALSO_BALANCE=["homes"])["CENTERS"]
    fields = [column(found, one) for one in ("LOAD", "SUM_homes", "DEV_homes", "IN_BOUNDS")]
    assert fields == [[8, 8], [16, 16], [0, 0], [1, 1]]


@shows("KEEP_WHOLE_FIELD", "zones")
def test_a_town_across_the_middle_stays_whole(name):
    in_town = (Y == 0) & (abs(X - 3.5) < 1)
    layer = squares(CELLS, town=["Elm" if one else None for one in in_town])
    found = run(name, layer, CLUSTERS=2, KEEP_WHOLE_FIELD="town")
    assert len(set(labels(found)[in_town])) == 1
    assert (found["NUM_SPLIT"], found["NUM_OUT_OF_BOUNDS"]) == (0, 0)


@shows("BARRIERS", "zones")
def test_no_zone_joins_across_a_river(name):
    river = make_layer(["LineString(-1 1, 9 1)"], "", "LineString")
    assert same_clusters(labels(run(name, squares(CELLS), CLUSTERS=2, BARRIERS=river)), Y)


def test_all_work_together():
    """A river runs between the rows 1 and 2, and each bank has two wards of 10 and 6 cells."""
    cells = grid(8, 4)
    x, y = cells.T
    ward = np.where(x < 5, 1, 2) + 2 * (y > 1)
    stay, town = (x == 4) & (y == 0), (y == 3) & (abs(x - 3.5) < 1)
    layer = squares(
        cells,
        ward=ward,
        stay=stay * 1,
        town=["Elm" if one else None for one in town],
        people=10 + 0 * x,
        homes=4 + 0 * x,
    )
    schools = make_layer([(0.5, 0.5), (7.5, 0.5), (0.5, 3.5), (7.5, 3.5)], "", seats=[80] * 4)
    found = run(
        "zones",
        layer,
        "OUTPUT TERRITORIES",
        log=(log := Log()),
        CAPACITY_FIELD="people",
        START_FIELD="ward",
        LOCK_FIELD="stay",
        KEEP_WHOLE_FIELD="town",
        ALSO_BALANCE=["homes"],
        FIXED_CENTERS=schools,
        CENTER_CAPACITY_FIELD="seats",
        BARRIERS=make_layer(["LineString(-1 2, 9 2)"], "", "LineString"),
    )
    zones, own = found["TERRITORIES"], labels(found)
    fields = [column(zones, one) for one in ("CLUSTER_ID", "LOAD", "SUM_homes", "PARTS")]
    assert fields == [[1, 2, 3, 4], [80] * 4, [32] * 4, [1] * 4]
    assert (own > 2).tolist() == (y > 1).tolist()
    assert own[stay] == 1
    assert len(set(own[town])) == 1
    assert (found["NUM_MOVED"], found["MOVED_LOAD"], log.warnings) == (4, 40, [])
