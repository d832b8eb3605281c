"""The parameters that mean the same in every algorithm that has them."""

import numpy as np
import pytest

from claims import shows
from helpers import blobs, same_clusters
from qgis_helpers import Log, column, geometries, make_layer, reprojected
from scene import (
    COUNT,
    MOVING,
    OFFSETS,
    PLACES,
    answer,
    even,
    events,
    output_of,
    run,
    takes,
)

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")
ZONES = np.arange(COUNT) // 40


def taken(name, **options):
    """Those of the options that the algorithm has."""
    return {key: value for key, value in options.items() if name in takes(key)}


def as_one(name):
    """The options that make one cluster, or one ridge, of the whole scene."""
    return taken(name, CLUSTERS=1, MAX_CLUSTERS=1, BANDWIDTH=20_000, MODE=1, BACKGROUND=False)


@shows("INPUT X_FIELD Y_FIELD TABLE_CRS ENCODING")
def test_a_table_with_its_columns_crs_and_encoding_named_is_the_layer(name, tmp_path):
    rows = [
        f"{x:.4f},{y:.4f},{row // 40},{5 + row % 7 / 10},{row}"
        for row, (x, y) in enumerate(reprojected(PLACES, "EPSG:32610"))
    ]
    (tmp_path / "a.csv").write_bytes(
        "\n".join(["восток,север,zone,depth,row", *rows]).encode("cp1251")
    )
    options = {"X_FIELD": "восток", "Y_FIELD": "север", "TABLE_CRS": "EPSG:32610"}
    found = run(name, tmp_path / "a.csv", ENCODING="cp1251", **options)
    assert found[output_of(name)].crs().authid() == "EPSG:32610"
    assert answer(name, found) == pytest.approx(answer(name, run(name, events())), 1e-3, 0.5)


@shows("SPACE")
def test_in_the_layers_coordinates_lengths_are_its_units(name):
    layer = events(reprojected(PLACES, "EPSG:2227"), "EPSG:2227")
    options = taken(name, CLUSTERS=3, MAX_CLUSTERS=3, MAX_SNAP_DISTANCE=0, MODE=1)
    if name == "sourcezones":  # whose borders are straight on another map
        options["CLUSTERS"] = 1
    meters, feet = (
        np.abs(answer(name, run(name, layer, SPACE=space, **options))).mean() for space in (0, 1)
    )
    assert meters / feet == pytest.approx(
        0.3048 ** (2 if name in ("fitmcircle", "recurrence") else 1), rel=0.02
    )


@shows("WEIGHT_FIELD", " ".join(one for one in takes("WEIGHT_FIELD") if one != "kcenter"))
def test_heavy_features_draw_the_result_to_them(name):
    layer = events(mag=np.where(ZONES == 2, 100, 1), zone=[0] * COUNT)
    plain, weighted = (
        np.mean(answer(name, run(name, layer, WEIGHT_FIELD=field, **as_one(name)))[-40:])
        for field in (None, "mag")
    )
    assert weighted < 0.5 * plain


@shows("GROUP_FIELD")
def test_no_cluster_or_ridge_crosses_groups(name):
    halves = np.arange(COUNT) % 2
    options = taken(name, CLUSTERS=1, MAX_CLUSTERS=1, BANDWIDTH=600, MODE=1, SIGNIFICANCE=0)
    found = run(name, events(half=halves), GROUP_FIELD="half", **options)
    ids = column(found["OUTPUT"], "RIDGE_ID" if name in MOVING else "CLUSTER_ID")
    first, second = (set(ids[half::2]) - {None} for half in (0, 1))
    assert first and second and not first & second


@shows("SEED")
def test_a_seed_repeats_its_result_and_others_find_others(name):
    layer, options = even(150), taken(name, CLUSTERS=20, BACKGROUND=False)
    if name in takes("BANDWIDTH"):  # it draws the features that judge the bandwidth
        weights = np.random.default_rng(0).lognormal(0, 5, 2600)
        layer = even(2600, mag=weights)
        options = {"WEIGHT_FIELD": "mag", "BANDWIDTH_RULE": 2, "MAX_ITERATIONS": 1}
        options |= taken(name, SLICES=1)
    elif name == "xmeans":
        layer = events(blobs(np.random.default_rng(3).uniform(0, 100, (30, 2)), 20, 4), "")
        options = {}
    elif name == "kcenter":
        options = {"CLUSTERS": 12}
    elif name == "networkclusters":  # among equals
        layer = events([(-121 + x / 50, 37 + y / 50) for x in range(7) for y in range(7)])
        options = {"CLUSTERS": 11, "SPACE": 1}

    def result(seed):
        return tuple(np.round(answer(name, run(name, layer, SEED=seed, **options)), 3))

    first = result(0)
    assert result(0) == first
    assert any(result(seed) != first for seed in range(1, 6))


@shows("FIELD_NAME SIZE_FIELD_NAME")
def test_the_new_fields_take_the_given_names(name):
    found = run(name, events(), "OUTPUT CENTERS", FIELD_NAME="TEAM", SIZE_FIELD_NAME="HEADS")
    teams = column(found["OUTPUT"], "TEAM")
    assert column(found["OUTPUT"], "HEADS") == [teams.count(team) for team in teams]
    assert column(found["CENTERS"], "TEAM") == sorted(set(teams))


@shows("CLUSTERS")
def test_the_number_of_clusters_is_the_one_asked_for(name):
    found = run(name, events(), CLUSTERS=7)
    assert set(column(found["OUTPUT"], "CLUSTER_ID")) == set(range(found["NUM_CLUSTERS"]))
    assert found["NUM_CLUSTERS"] == 7


@shows(
    "DEPTH_FIELD DEPTH_UNIT", "optimalpartition kmeans xmeans mixture meanshift describeclusters"
)
@pytest.mark.parametrize(("unit", "meters"), list(enumerate([1000, 1, 0.3048] * 2)))
def test_depth_is_a_third_coordinate_in_its_unit(name, unit, meters):
    layer = events(PLACES[[0] * 4], depth=[10, 10, 30, 30], zone=[0] * 4)
    found = run(
        name,
        layer,
        DEPTH_FIELD="depth",
        DEPTH_UNIT=unit,
        **as_one(name) | taken(name, BANDWIDTH=1e5),
    )
    assert answer(name, found)[0] == pytest.approx(10 * meters, rel=1e-3)


@shows("FIELDS USE_POSITION", "optimalpartition kmeans xmeans mixture")
def test_attributes_count_beside_the_position_or_alone(name):
    halves = np.arange(COUNT) % 2

    def clusters(count, **options):
        options |= taken(
            name, CLUSTERS=count, MIN_CLUSTERS=count, MAX_CLUSTERS=count, BACKGROUND=False
        )
        found = run(name, events(half=halves), FIELDS="half", **options)
        return column(found["OUTPUT"], "CLUSTER_ID")

    assert same_clusters(clusters(6), 2 * ZONES + halves)
    assert same_clusters(clusters(6, USE_POSITION=False), halves)


@shows("FIELDS USE_POSITION", "equalsize")
def test_attributes_count_in_equal_clusters(name):
    halves = np.arange(COUNT) % 2
    beside, alone = (
        column(run(name, events(half=halves), FIELDS="half", **options)["OUTPUT"], "CLUSTER_ID")
        for options in ({"CLUSTERS": 6, "STARTS": 9}, {"CLUSTERS": 2, "USE_POSITION": False})
    )
    assert same_clusters(beside, 2 * ZONES + halves)
    assert same_clusters(alone, halves)


@shows("FIELDS USE_POSITION", "describeclusters")
def test_attributes_count_in_the_description(name):
    plain = run(name, events())["OBJECTIVE"]
    assert run(name, events(), FIELDS="depth")["OBJECTIVE"] > 2 * plain
    alone = run(name, events(zone=[0] * COUNT), FIELDS="depth", USE_POSITION=False)
    assert alone["OBJECTIVE"] == pytest.approx(COUNT)  # one variance for each feature


@shows("CAPACITY_FIELD", "describeclusters")
def test_a_described_cluster_gets_its_total_and_its_deviation(name):
    layer = events(PLACES[:3], zone=[0, 0, 1], people=[1, 2, 9])
    found = run(name, layer, CAPACITY_FIELD="people")["OUTPUT"]
    assert (column(found, "LOAD"), column(found, "DEVIATION")) == ([3, 9], [-0.5, 0.5])


@shows("MAX_ITERATIONS")
def test_a_search_that_is_cut_short_says_so(name):
    def warnings(**options):
        options |= taken(name, BANDWIDTH=2000, CLUSTERS=25)
        run(name, even(1500), log=(log := Log()), **options)
        return [text for text in log.warnings if "converged" in text or "come to rest" in text]

    assert warnings(MAX_ITERATIONS=1)
    assert not warnings(MAX_ITERATIONS=5000)


@shows("STARTS")
def test_more_starts_find_a_lower_objective(name):
    layer = events(blobs(np.random.default_rng(3).uniform(0, 100, (30, 2)), 10, 3), "")
    few, many = (run(name, layer, CLUSTERS=13, STARTS=starts)["OBJECTIVE"] for starts in (2, 30))
    assert many < 0.999 * few


@shows("START_CENTERS")
def test_the_search_begins_at_the_starting_centers(name):
    """Two in one streak and one between the others are a trap that no fresh start falls into."""
    starts = make_layer([PLACES[10], PLACES[30], PLACES[40:].mean(axis=0)])
    options = taken(name, MIN_SIZE=1, MAX_CLUSTERS=3, REFINE=False)
    found = run(name, events(), START_CENTERS=starts, **options)
    assert sorted(np.bincount(column(found["OUTPUT"], "CLUSTER_ID"))) == pytest.approx(
        [20, 20, 80], abs=3
    )


@shows("MCIRCLE_SHARE")
@pytest.mark.parametrize("share", [0.25, 1])
def test_an_mcircle_holds_the_share_asked_for(name, share):
    layer = events(OFFSETS, "")
    found = run(name, layer, "MCIRCLES", MCIRCLE_SHARE=share, **taken(name, CLUSTERS=3))
    for circle in geometries(found["MCIRCLES"]):
        assert sum(map(circle.contains, geometries(layer))) == 40 * share
