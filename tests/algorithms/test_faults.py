"""What `ridges`, `faultsurfaces` and `meanshift` say when the data are awkward or cannot tell."""

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt

from benchmarks import simulations
from clusterscape import core
from helpers import blobs, data_file
from qgis_helpers import Log, column, make_layer, run

pytestmark = pytest.mark.usefixtures("provider")
ORIGIN = np.array([16.0, 45.8])
LINE = np.linspace([0, 0], [30_000, 30_000], 500) + blobs([[0, 0]], 500, 400)
TOWNS = blobs([[0, 0], [2e4, 0], [0, 2e4], [2e4, 2e4], [4e4, 1e4]], 60, 700)


def layer_of(points, **columns):
    depth = {"depth": points[:, 2] / 1000} if points.shape[1] > 2 else {}
    return make_layer(core.WGS84.displace(ORIGIN, points[:, :2]), **depth | columns)


def plane(dip, strike=40, **options):
    return simulations.plane(np.random.default_rng(0), dip, strike, **options)


def surfaces(layer, log=None, outputs="SURFACES", **options):
    return run("faultsurfaces", outputs, log, INPUT=layer, DEPTH_FIELD="depth", **options)


def spoiled(points, how):
    places = core.WGS84.displace(ORIGIN, points)
    more = places + 1e-5 if how == "twice" else np.zeros((len(places) // 50, 2))
    return make_layer(np.vstack([places, more]))


@pytest.mark.parametrize("how", ["twice", "zeros"])
def test_doubled_records_and_zeros_change_neither_lines_nor_modes(how):
    for name, points, result in (
        ("ridges", LINE, "NUM_LINES"),
        ("meanshift", TOWNS, "NUM_CLUSTERS"),
    ):
        clean = run(name, INPUT=layer_of(points))
        found = run(name, log=(log := Log()), INPUT=spoiled(points, how))
        assert found[result] == clean[result] == (1 if name == "ridges" else 5)
        assert found["BANDWIDTH_USED"] == pytest.approx(clean["BANDWIDTH_USED"], rel=0.2)
        assert any("(0, 0)" in text for text in log.warnings) == (how == "zeros")


def test_other_algorithms_keep_the_zeros_and_name_them():
    found = run("kmeans", log=(log := Log()), INPUT=spoiled(TOWNS, "zeros"))
    assert None not in column(found["OUTPUT"], "CLUSTER_ID")
    assert "6 features lie at (0, 0)" in log.warnings[0]


def test_far_strays_do_not_blow_up_the_cores_bandwidth():
    strays = np.random.default_rng(0).normal(5e6, 1e6, (15, 2))
    clean, found = (
        core.choose_bandwidth(one).bandwidth for one in (LINE, np.vstack([LINE, strays]))
    )
    assert found == pytest.approx(clean, rel=0.3)


def test_under_seismic_moments_the_modes_are_those_of_the_plain_iteration():
    weights = np.append(1e21, np.full(299, 1e9))
    found = core.mean_shift(TOWNS, bandwidth=1200, weights=weights)
    assert found.sizes.tolist() == [60] * 5


def test_a_line_carries_its_scale_and_its_evidence():
    found = run("ridges", "LINES OUTPUT", INPUT=layer_of(LINE))
    assert 400 < column(found["LINES"], "SCALE")[0] < 1600
    assert column(found["LINES"], "EVIDENCE")[0] > 10
    assert (
        column(found["OUTPUT"], "STATUS").count("ridge")
        == column(found["LINES"], "EVENTS")[0]
        > 425
    )


@pytest.mark.parametrize("bandwidth", [None, 2000])
def test_swarms_get_no_line_and_a_plain_word(bandwidth):
    swarms = layer_of(simulations.swarms(np.random.default_rng(1), 25))
    assert run("ridges", "LINES", log := Log(), INPUT=swarms, BANDWIDTH=bandwidth)["NUM_LINES"] == 0
    assert "No line was found" in log.warnings[0]


def test_an_unsettled_surface_is_marked_hatched_and_explained(tmp_path):
    band = plane(0, size=(6e4, 6e4), errors=(0, 1500), middle=(1e5, 0, 8000))
    layer = layer_of(np.vstack([band, plane(60, 220)]))
    found = surfaces(layer, log := Log(), "SURFACES LINES", REPORT=tmp_path / "r.html")
    table, renderer = found["SURFACES"], found["SURFACES"].renderer()
    assert (column(table, "DIP_OK"), column(table, "DIP_DOUBT")) == ([0, 1], ["layer", None])
    assert (column(table, "STRIKE")[1], column(table, "STRIKE_RHR")[1]) == pytest.approx(
        (40, 220), abs=1
    )
    solid = [
        one.symbol().symbolLayer(0).brushStyle() == Qt.BrushStyle.SolidPattern
        for one in renderer.categories()
    ]
    assert solid == [False, True]
    assert found["NUM_UNSETTLED"] == 1
    assert "1 of the 2 surfaces" in log.warnings[0]
    assert "band of depths (1)" in log.warnings[0]
    assert column(found["LINES"], "STRIKE") == pytest.approx([40] * found["NUM_LINES"], abs=1)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert '<img alt="Poles of the surfaces"' in page
    assert '<img alt="Cross-sections"' in page


@pytest.mark.parametrize("bandwidth", [None, 1200])
def test_fixed_depths_are_counted_and_leave_the_dip_alone(bandwidth):
    points = plane(60, count=400)
    points[::2, 2] = 10_000
    found = surfaces(layer_of(points), log := Log(), "SURFACES OUTPUT", BANDWIDTH=bandwidth)
    assert column(found["SURFACES"], "DIP") == pytest.approx([60], abs=1)
    assert found["NUM_FIXED_DEPTHS"] == 200
    assert "200 features have fixed depths" in log.warnings[0]
    assert bandwidth or column(found["OUTPUT"], "STATUS")[::2] == ["fixed depth"] * 200


def test_with_a_bandwidth_the_points_are_those_of_the_paper():
    points = plane(60, count=300)
    found = surfaces(
        make_layer(points[:, :2], "", depth=points[:, 2] / 1000), outputs="OUTPUT", BANDWIDTH=1500
    )
    expected = core.ridge_points(points, bandwidth=1500, dimension=2).shifts
    assert column(found["OUTPUT"], "SHIFT") == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(
    ("file", "dip", "direction", "within"),
    [("parkfield", 89, 228, 3), ("st_leonard", 88, 1, 7)],
)
def test_a_well_located_fault_is_one_surface(file, dip, direction, within):
    found = run(
        "faultsurfaces",
        "SURFACES",
        INPUT=data_file(f"sequences/{file}.csv"),
        DEPTH_FIELD="depth_km",
    )
    assert column(found["SURFACES"], "DIP_OK") == [1]
    assert column(found["SURFACES"], "DIP")[0] == pytest.approx(dip, abs=within)
    assert column(found["SURFACES"], "DIP_DIR")[0] == pytest.approx(direction, abs=within)
