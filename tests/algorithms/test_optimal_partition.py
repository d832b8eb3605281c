import numpy as np
import pytest
from pyproj import Geod

from helpers import RIDGECREST, blobs, csv_columns, data_file
from qgis_helpers import Log, colors, column, coordinates, geometries, make_layer, run, vertices

pytestmark = pytest.mark.usefixtures("provider")
ALL = "OUTPUT CENTERS MCIRCLES VALIDITY"
THREE = blobs([[10, 50], [11, 50], [10, 51]], 30, 0.03)


def test_the_number_is_chosen_and_the_layers_agree():
    found = run("optimalpartition", ALL, INPUT=make_layer(THREE), MAX_CLUSTERS=6)
    assert found["NUM_CLUSTERS"] == 3
    assert column(found["CENTERS"], "CLUSTER_SIZE") == [30, 30, 30]
    assert column(found["VALIDITY"], "K") == [1, 2, 3, 4, 5, 6]
    assert column(found["VALIDITY"], "CHOSEN") == [0, 0, 1, 0, 0, 0]
    assert column(found["VALIDITY"], "RANK")[2] == 1
    assert column(found["VALIDITY"], "OBJECTIVE")[2] == found["OBJECTIVE"]
    assert found["OBJECTIVE"] == pytest.approx(np.square(column(found["OUTPUT"], "DISTANCE")).sum())


def test_fifty_clusters_have_fifty_colors_shared_by_all_layers():
    found = run(
        "optimalpartition", "OUTPUT CENTERS MCIRCLES", INPUT=RIDGECREST, CLUSTERS=50, REFINE=False
    )
    assert colors(found["OUTPUT"]) == colors(found["CENTERS"]) == colors(found["MCIRCLES"])
    assert len(set(colors(found["OUTPUT"]).values())) == 50
    assert found["CENTERS"].labelsEnabled()


def test_centers_carry_the_papers_table():
    layer = make_layer([(0, 0), (0, 0.02), (5, 5)], mag=[3.0, 6.0, 5.0])
    places = make_layer(
        [(0.1, 0), (5, 5.01), (9, 9)], code=["a", "b", "c"], name=["Near", "Far", "None"]
    )
    centers = run(
        "optimalpartition", "CENTERS", INPUT=layer, WEIGHT_FIELD="mag", CLUSTERS=2, PLACES=places
    )["CENTERS"]
    expected = {"WEIGHT": [9, 5], "MAX_WEIGHT": [6, 5], "N_ABOVE": [1, 1], "PLACE": ["Near", "Far"]}
    assert {name: column(centers, name) for name in expected} == expected
    assert coordinates(centers)[0] == pytest.approx([0, 0.04 / 3], abs=1e-7)
    assert column(centers, "SPREAD")[0] == pytest.approx(2211.5 * 2**0.5 / 3, rel=1e-3)


@pytest.mark.parametrize("distance", [0, 1, 2])
def test_an_mcircle_holds_its_share(distance):
    found = run(
        "optimalpartition",
        "OUTPUT MCIRCLES",
        INPUT=make_layer(THREE),
        CLUSTERS=3,
        DISTANCE=distance,
        MCIRCLE_SHARE=0.8,
    )
    pairs = list(zip(column(found["OUTPUT"], "CLUSTER_ID"), geometries(found["OUTPUT"])))
    for cluster, circle in enumerate(geometries(found["MCIRCLES"])):
        assert sum(own == cluster and circle.contains(point) for own, point in pairs) == 24


def test_mahalanobis_on_the_ground_has_two_dimensions():
    found = run("optimalpartition", INPUT=RIDGECREST, WEIGHT_FIELD="M", CLUSTERS=1, DISTANCE=1)
    assert found["OBJECTIVE"] == pytest.approx(2 * csv_columns(RIDGECREST, "M").sum())


@pytest.mark.parametrize(
    "options",
    [{"DEPTH_FIELD": "value"}, {"FIELDS": ["value"]}, {"FIELDS": "value", "USE_POSITION": False}],
)
def test_depth_and_attributes_separate_what_position_cannot(options):
    layer = make_layer(blobs([[10, 50]], 40, 0.01), value=[5.0, 60.0] * 20)
    found = run("optimalpartition", "OUTPUT CENTERS", INPUT=layer, CLUSTERS=2, **options)
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0, 1] * 20
    assert column(
        found["CENTERS"], "DEPTH" if "DEPTH_FIELD" in options else "AVG_value"
    ) == pytest.approx([5, 60])


def test_starting_centers_and_the_stop_rule():
    found = run(
        "optimalpartition",
        "VALIDITY",
        INPUT=make_layer(THREE),
        START_CENTERS=make_layer(THREE[[0, 40]]),
        STOP_RATIO=0.01,
    )
    assert column(found["VALIDITY"], "K") == [2, 3, 4]


def test_it_warns_when_the_best_is_the_largest_tried():
    run("optimalpartition", log=(log := Log()), INPUT=make_layer(THREE), MAX_CLUSTERS=3)
    assert "largest one tried, 3" in log.warnings[0]


@pytest.mark.parametrize(
    ("name", "weight"),
    [
        ("sfbay/ncss_sfbay_m23_depth.csv", "mag"),
        ("adriatic/usgs_croatia_1990_2024.csv", "mag"),
        ("global/fiji_quakes.csv", "mag"),
        ("global/usgs_significant_1965_2016.csv", "magnitude"),
    ],
)
def test_real_catalogs_get_true_distances_and_whole_circles(name, weight):
    found = run(
        "optimalpartition",
        "OUTPUT CENTERS MCIRCLES",
        INPUT=data_file(name),
        WEIGHT_FIELD=weight,
        CLUSTERS=8,
    )
    events, centers = coordinates(found["OUTPUT"]), coordinates(found["CENTERS"])
    lengths = np.array(
        [Geod(ellps="WGS84").inv(*events.T, *np.tile(c, (len(events), 1)).T)[2] for c in centers]
    )
    distances = np.array(column(found["OUTPUT"], "DISTANCE"))
    assert distances == pytest.approx(
        lengths[column(found["OUTPUT"], "CLUSTER_ID"), np.arange(len(events))], abs=0.01
    )
    assert distances == pytest.approx(lengths.min(axis=0), rel=1e-3)
    for circle in geometries(found["MCIRCLES"]):
        assert circle.isGeosValid()
        for ring in vertices(circle):
            assert ((np.abs(np.diff(ring[:, 0])) < 180) | (np.abs(ring[1:, 1]) == 90)).all()


def test_plain_clusters_get_no_warning_and_a_map_of_the_runners_up(tmp_path):
    log, path = Log(), tmp_path / "report.html"
    run("optimalpartition", log=log, INPUT=make_layer(THREE), MAX_CLUSTERS=6, REPORT=path)
    assert log.warnings == []
    assert "with the best scores:</p>\n<figure><img" in path.read_text(encoding="utf-8")


def test_groups_of_even_scatter_share_one_warning():
    noise = np.random.default_rng(0).random((270, 2))
    layer = make_layer(np.vstack([THREE, noise]), area=np.repeat(list("abcd"), 90))
    options = {"GROUP_FIELD": "area", "MAX_CLUSTERS": 6, "REFINE": False}
    run("optimalpartition", log=(log := Log()), INPUT=layer, **options)
    (warning,) = (one for one in log.warnings if "even scatter" in one)
    assert warning.startswith("In the group b: ")
    assert warning.endswith("(2): c, d")


@pytest.mark.parametrize("seed", [0, 1])
def test_ridgecrest_is_said_to_have_four_zones_or_seven(seed):
    options = {"WEIGHT_FIELD": "M", "LEAVE_OUT_STRAYS": True, "MAX_CLUSTERS": 10, "SEED": seed}
    found = run("optimalpartition", log=(log := Log()), INPUT=RIDGECREST, **options)
    other = {4: 7, 7: 4}[found["NUM_CLUSTERS"]]
    assert any(f"about as good (k = {other}" in one for one in log.warnings)


def test_a_minimum_size_does_not_hide_the_strays():
    layer = make_layer(np.vstack([THREE, [[30, 50]]]))
    options = {"INPUT": layer, "MIN_SIZE": 10, "MAX_CLUSTERS": 6, "REFINE": False}
    assert run("optimalpartition", log=(log := Log()), **options)["NUM_CLUSTERS"] == 1
    assert "(MIN_SIZE), or set “Leave out strays”" in log.warnings[0]
    found = run("optimalpartition", "CENTERS", LEAVE_OUT_STRAYS=True, **options)
    assert column(found["CENTERS"], "CLUSTER_SIZE") == [30, 30, 30]


def test_the_adriatic_is_shattered_only_on_request_and_with_warnings():
    catalog = data_file("adriatic/usgs_adriatic_m4_2000_2020.csv")
    options = {"INPUT": catalog, "WEIGHT_FIELD": "mag", "DISTANCE": 1}
    sizes = column(run("optimalpartition", "CENTERS", **options)["CENTERS"], "CLUSTER_SIZE")
    assert sum(size <= 5 for size in sizes) <= 2
    run("optimalpartition", log=(log := Log()), MIN_SIZE=1, **options)
    assert "edge of the range" in log.warnings[0]
    assert "very few places" in log.warnings[-1]
