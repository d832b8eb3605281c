"""The own parameters of the algorithms for territories and facilities."""

import pytest

from claims import shows
from qgis_helpers import Log, column, coordinates, geometries, make_layer
from scene import run

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")
STOPS = [0, 1, 2, 3, 4, 5, 6, 100]


def line(xs, **columns):
    return make_layer([(x, 0) for x in xs], "", **columns)


def streets(*lines, **columns):
    return make_layer([f"LineString({one})" for one in lines], "", "LineString", **columns)


def plan(name, layer=None, **options):
    """Run on the stops along one road."""
    road = {"NETWORK": streets("0 0, 100 0")} if name == "networkclusters" else {}
    return run(name, layer or line(STOPS), "OUTPUT CENTERS", **road | options)


def sizes(found):
    return column(found["CENTERS"], "CLUSTER_SIZE")


@shows("MIN_SIZE MAX_SIZE", "equalsize networkclusters")
@pytest.mark.parametrize(
    ("bound", "expected"),
    [({"MIN_SIZE": 1}, [1, 11]), ({"MIN_SIZE": 3}, [3, 9]), ({"MAX_SIZE": 9}, [3, 9])],
)
def test_a_bound_makes_the_outlier_share_its_cluster(name, bound, expected):
    found = plan(name, line([0] * 9 + [9, 10, 100]), CLUSTERS=2, **bound)
    assert sorted(sizes(found)) == expected


@shows("SIZES")
def test_exact_sizes_are_met_in_their_order(name):
    assert sizes(plan(name, SIZES="1; 5, 2")) == [1, 5, 2]


@shows("CAPACITY_FIELD", "equalsize zones")
def test_the_sum_of_a_field_is_balanced_instead_of_the_count(name):
    found = plan(
        name, line(range(8), people=[3, 3, 1, 1, 1, 1, 1, 1]), CLUSTERS=2, CAPACITY_FIELD="people"
    )
    assert (column(found["CENTERS"], "LOAD"), sorted(sizes(found))) == ([6, 6], [2, 6])


@shows("LOAD_TOLERANCE")
@pytest.mark.parametrize(("tolerance", "broken"), [(0.05, 2), (0.15, 0)])
def test_sums_count_as_equal_within_the_tolerance(name, tolerance, broken):
    layer = line([0, 1], people=[9, 11])
    found = plan(name, layer, CLUSTERS=2, CAPACITY_FIELD="people", LOAD_TOLERANCE=tolerance)
    assert found["NUM_OUT_OF_BOUNDS"] == broken


@shows("FIXED_CENTERS CENTER_CAPACITY_FIELD", "equalsize")
def test_fixed_centers_stay_and_take_no_more_than_their_capacity(name):
    depots = line([50, 0], seats=[None, 3])
    found = plan(name, FIXED_CENTERS=depots, CENTER_CAPACITY_FIELD="seats")
    assert coordinates(found["CENTERS"])[:, 0].tolist() == [50, 0]
    assert column(found["OUTPUT"], "CLUSTER_ID") == [1] * 3 + [0] * 5


@shows("MINIMIZE", "equalsize")
@pytest.mark.parametrize(("objective", "center"), [(0, 21.2), (1, 2)])
def test_the_center_is_the_mean_or_the_median(name, objective, center):
    found = plan(name, line([0, 1, 2, 3, 100]), CLUSTERS=1, MINIMIZE=objective)
    assert coordinates(found["CENTERS"])[0, 0] == pytest.approx(center, abs=0.01)


@shows("MINIMIZE", "networkclusters")
@pytest.mark.parametrize(("objective", "center", "value"), [(0, 2, 139), (1, 40, 60)])
def test_the_center_is_best_on_average_or_for_the_farthest(name, objective, center, value):
    found = plan(name, line([0, 1, 2, 40, 100]), CLUSTERS=1, MINIMIZE=objective)
    assert (coordinates(found["CENTERS"])[0, 0], found["OBJECTIVE"]) == pytest.approx(
        (center, value)
    )


@shows("MAX_RADIUS", "kcenter")
@pytest.mark.parametrize(("radius", "count"), [(94, 1), (3, 2), (1, 4)])
def test_the_radius_gives_the_number_of_facilities(name, radius, count):
    assert plan(name, MAX_RADIUS=radius)["NUM_CLUSTERS"] == count


@shows("CANDIDATES FIXED_CENTERS", "kcenter networkclusters")
def test_new_facilities_are_candidates_that_complete_the_existing_ones(name):
    found = plan(name, CLUSTERS=1, CANDIDATES=line([20, 7, 50]), FIXED_CENTERS=line([99]))
    assert coordinates(found["CENTERS"])[:, 0].tolist() == [99, 7]


@shows("NEW_CENTERS")
@pytest.mark.parametrize("asked", [{"NEW_CENTERS": 2}, {"NEW_CENTERS": 0, "MAX_SIZE": 3}])
def test_new_centers_are_added_to_the_fixed_ones(name, asked):
    layer = line([0, 1, 2, 10, 11, 12, 20, 21, 22])
    found = plan(name, layer, FIXED_CENTERS=line([13]), **asked)["CENTERS"]
    first, *others = coordinates(found)[:, 0]
    assert (first, *sorted(others)) == pytest.approx((13, 1, 21))
    assert column(found, "EXISTING") == [1, 0, 0]
    assert column(found, "SOURCE_FID") == [1, None, None]


def test_a_number_of_clusters_beside_fixed_centers_is_not_ignored_in_silence():
    found = plan("equalsize", FIXED_CENTERS=line([0, 9]), CLUSTERS=4, log=(log := Log()))
    assert found["NUM_CLUSTERS"] == 2
    assert any("(NEW_CENTERS)" in text for text in log.warnings)


@shows("SERVE_WHAT_FITS")
def test_what_does_not_fit_is_marked(name, tmp_path):
    options = {"FIXED_CENTERS": line([0]), "MAX_SIZE": 3, "REPORT": tmp_path / "r.html"}
    found = run(name, line(STOPS), "OUTPUT LINES TERRITORIES", SERVE_WHAT_FITS=True, **options)
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0] * 3 + [None] * 5
    assert (found["NUM_UNSERVED"], found["LINES"].featureCount()) == (5, 3)


@shows("MAX_RADIUS", "equalsize")
@pytest.mark.parametrize(
    ("radius", "most", "expected"), [(60, 8, [8]), (9, 8, [1, 7]), (9, 4, [1, 3, 4])]
)
def test_the_number_follows_from_the_radius_and_the_maximum(name, radius, most, expected):
    found = plan(name, MAX_RADIUS=radius, MAX_SIZE=most)
    assert sorted(sizes(found)) == expected
    assert max(column(found["OUTPUT"], "DISTANCE")) <= radius


@shows("BOUNDARY")
def test_territories_fill_the_boundary_and_no_more(name):
    boundary = make_layer(["Polygon((-5 -5, 50 -5, 50 5, -5 5, -5 -5))"], "", "Polygon")
    found = run(name, line(STOPS), "TERRITORIES", log=(log := Log()), CLUSTERS=2, BOUNDARY=boundary)
    areas = sorted(max(shape.area(), 0) for shape in geometries(found["TERRITORIES"]))
    assert sum(areas) == pytest.approx(550)
    if name != "sourcezones":  # whose borders follow the rate, not the nearest feature
        assert areas == pytest.approx([0, 550] if name == "optimalpartition" else [85, 465])
        assert "12.5% of the features" in log.warnings[-1]
    assert "outside the boundary" in log.warnings[-1]


@shows("GOAL WEIGHT_FIELD", "kcenter")
@pytest.mark.parametrize(("heavy", "center", "weight"), [(1, 3, 7), (50, 100, 50)])
def test_one_site_serves_the_most_weight(name, heavy, center, weight):
    layer = line(STOPS, n=[1] * 7 + [heavy])
    found = plan(name, layer, GOAL=1, CLUSTERS=1, MAX_RADIUS=3, WEIGHT_FIELD="n")
    assert (coordinates(found["CENTERS"])[0, 0], found["COVERED_WEIGHT"]) == (center, weight)


@shows("COVER_SHARE")
@pytest.mark.parametrize("asked", [{"CLUSTERS": 1}, {"MAX_RADIUS": 3}])
def test_a_share_leaves_the_outlier_out(name, asked):
    found = plan(name, COVER_SHARE=0.85, **asked)
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0] * 7 + [None]
    assert (found["OBJECTIVE"], found["COVERED_SHARE"]) == (3, 0.875)


@shows("CAPACITY_FIELD CENTER_CAPACITY_FIELD", "networkclusters")
def test_a_full_school_sends_pupils_on_along_the_road(name):
    found = plan(
        name,
        line([0, 1, 2, 90], pupils=[6, 5, 4, 1]),
        CLUSTERS=0,
        CAPACITY_FIELD="pupils",
        FIXED_CENTERS=line([0, 100], seats=[10, 20]),
        CENTER_CAPACITY_FIELD="seats",
    )
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0, 1, 0, 1]
    assert column(found["CENTERS"], "LOAD") == [10, 6]


@pytest.mark.parametrize(
    ("asked", "count"),
    [({"MAX_SIZE": 1}, 8), ({"MAX_SIZE": 4, "CLUSTERS": 0}, 2), ({"MAX_SIZE": 4}, 5)],
)
def test_on_a_network_the_number_follows_from_the_maximum_unless_the_default_fits(asked, count):
    assert plan("networkclusters", **asked)["NUM_CLUSTERS"] == count


def trip(name, network, **options):
    """The OUTPUT of a heavy stop, which becomes the center, and a light one 100 to the east."""
    layer = line([0, 100], n=[9, 1])
    return plan(name, layer, NETWORK=network, CLUSTERS=1, WEIGHT_FIELD="n", **options)["OUTPUT"]


def two_ways(**columns):
    """100 straight, or 200 around the block."""
    return streets("0 0, 100 0", "0 0, 0 50, 100 50, 100 0", **columns)


@shows("NETWORK DIRECTION_FIELD VALUE_FORWARD VALUE_BACKWARD VALUE_BOTH DEFAULT_DIRECTION TRAVEL")
@pytest.mark.parametrize(
    ("options", "out_and_back"),
    [
        ({}, [100, 100]),
        ({"VALUE_FORWARD": "straight"}, [100, 200]),
        ({"VALUE_BACKWARD": "straight"}, [200, 100]),
        ({"VALUE_BOTH": "around", "DEFAULT_DIRECTION": 0}, [100, 200]),
        ({"VALUE_BOTH": "around", "DEFAULT_DIRECTION": 1}, [200, 100]),
    ],
)
def test_one_way_streets_lengthen_the_trip_against_them(name, options, out_and_back):
    network = two_ways(way=["straight", "around"])
    trips = [trip(name, network, DIRECTION_FIELD="way", TRAVEL=one, **options) for one in (0, 1)]
    assert [column(one, "DISTANCE")[1] for one in trips] == pytest.approx(out_and_back)


@shows("STRATEGY SPEED_FIELD DEFAULT_SPEED")
@pytest.mark.parametrize(("default", "meters", "seconds"), [(36, 100, 10), (9, 200, 20)])
def test_the_fastest_path_follows_the_speeds(name, default, meters, seconds):
    found = trip(
        name, two_ways(kmh=[None, 36]), STRATEGY=1, SPEED_FIELD="kmh", DEFAULT_SPEED=default
    )
    assert (column(found, "DISTANCE")[1], column(found, "SECONDS")[1]) == pytest.approx(
        (meters, seconds)
    )


@shows("TOLERANCE", "networkclusters")
@pytest.mark.parametrize(("tolerance", "meters"), [(0, None), (3, pytest.approx(100))])
def test_the_tolerance_closes_a_gap(name, tolerance, meters):
    found = trip(name, streets("0 0, 50 0", "52 0, 100 0"), TOLERANCE=tolerance)
    assert column(found, "DISTANCE")[1] == meters


@shows("MAX_SNAP_DISTANCE")
@pytest.mark.parametrize(("limit", "meters"), [(30, None), (50, 60), (0, 60)])
def test_a_stop_too_far_from_the_road_is_left_out(name, limit, meters):
    found = trip(name, streets("0 0, 60 0"), MAX_SNAP_DISTANCE=limit)
    assert column(found, "DISTANCE")[1] == meters
