import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsRasterLayer, QgsWkbTypes

from benchmarks.scoring import agreement
from clusterscape import core
from helpers import RIDGECREST, angle_between, blobs, csv_columns, data_file
from qgis_helpers import (
    Log,
    column,
    coordinates,
    geometries,
    make_layer,
    reprojected,
    run,
    vertices,
)

pytestmark = pytest.mark.usefixtures("provider")
ORIGIN = np.array([180.0, -17.0])
TRACE = core.WGS84.displace(
    ORIGIN, np.linspace([-3e4, -3e4], [3e4, 3e4], 500) + blobs([[0, 0]], 500, 500)
)


def dipping_plane():
    """Positions and depths in km of a plane that strikes 40° and dips 60° to the southeast."""
    along, down = np.random.default_rng(0).uniform([-1e4, 0], [1e4, 1e4], (800, 2)).T
    east, north = np.sin(np.radians(40)), np.cos(np.radians(40))
    offsets = (
        np.outer(along, [east, north])
        + np.outer(down / 2, [north, -east])
        + blobs([[0, 0]], 800, 150)
    )
    return core.WGS84.displace(ORIGIN, offsets), 2 + down * np.sin(np.radians(60)) / 1000


def test_a_trace_across_the_antimeridian_is_one_line_in_two_parts():
    layer = make_layer([*TRACE, (170, -10)], mag=[2.0] * 501)
    found = run(
        "ridges", "OUTPUT LINES", INPUT=layer, WEIGHT_FIELD="mag", BANDWIDTH=2000, BOOTSTRAP=5
    )
    (line,) = found["LINES"].getFeatures()
    assert len(vertices(line.geometry())) == 2
    assert (line["LENGTH"], line["WIDTH"]) == pytest.approx((85_000, 1000), rel=0.15)
    assert (line["STRIKE"], line["EVENTS"], line["WEIGHT"], line["SUPPORT"]) == pytest.approx(
        (45, 500, 1000, 1), rel=0.03
    )
    assert column(found["OUTPUT"], "STATUS")[-2:] == ["ridge", "isolated"]
    assert column(found["OUTPUT"], "RIDGE_ID")[-2:] == [0, None]


def test_the_map_shows_graded_lines_over_the_events_where_they_happened(tmp_path):
    sparse = np.linspace([-6e4, 5e4], [6e4, 9e4], 14) + blobs([[0, 0]], 14, 1500)
    places = np.vstack([TRACE, core.WGS84.displace(ORIGIN, sparse)])
    found = run(
        "ridges",
        "OUTPUT EVENTS LINES",
        INPUT=make_layer(places),
        REPORT=tmp_path / "r.html",
        log=(log := Log()),
    )
    assert column(found["LINES"], "CERTAIN") == [0, 1]
    symbols = {
        one.value(): one.symbol().symbolLayer(0).useCustomDashPattern()
        for one in found["LINES"].renderer().categories()
    }
    assert symbols == {0: True, 1: False}
    assert coordinates(found["EVENTS"]) == pytest.approx(places)
    assert column(found["EVENTS"], "RIDGE_ID") == column(found["OUTPUT"], "RIDGE_ID")
    assert "Lines: 1 certain, and 1 probable (dashed)." in log.infos
    assert "Search of every scale" in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize("name", ["ridges", "faultsurfaces"])
def test_the_dialog_loads_the_events_and_not_the_moved_points(provider, name):
    output = provider.algorithm(name).parameterDefinition
    assert (output("EVENTS").createByDefault(), output("OUTPUT").createByDefault()) == (True, False)


@pytest.mark.parametrize(
    ("options", "method", "names_bandwidth"),
    [
        ({}, "Search of every scale", False),
        ({"BANDWIDTH_RULE": 1}, "PCMS with one bandwidth", True),
        ({"METHOD": 1}, "SCMS with one bandwidth", True),
    ],
)
def test_the_log_names_the_method_and_only_a_bandwidth_of_the_lines(
    options, method, names_bandwidth
):
    run("ridges", "LINES", INPUT=make_layer(TRACE[::4]), log=(log := Log()), **options)
    assert f"Method: {method}." in log.infos
    assert any("chosen bandwidth" in text for text in log.infos) == names_bandwidth


@pytest.mark.parametrize(
    ("options", "advice"), [({}, "smaller magnitudes"), ({"BANDWIDTH": 3000}, "half or twice")]
)
def test_without_a_line_the_warning_says_what_to_try(options, advice):
    layer = make_layer(blobs([[20, 10]], 300, 0.1))
    assert run("ridges", "LINES", INPUT=layer, log=(log := Log()), **options)["NUM_LINES"] == 0
    assert any(advice in text for text in log.warnings)


def test_streaks_get_a_warning():
    middles = np.column_stack([[0, 30, 10, 40, 20], 15 * np.arange(5)]).repeat(150, axis=0)
    offsets = 1000 * (middles + blobs([[0, 0]], 750) * [3, 0.4])
    layer = make_layer(core.WGS84.displace(np.array([20.0, 10]), offsets))
    assert not any(
        column(run("ridges", "LINES", INPUT=layer, log=(log := Log()))["LINES"], "CERTAIN")
    )
    assert "errors of location" in log.warnings[-1]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32611"])
def test_the_raster_is_the_density_of_the_weights(tmp_path, crs):
    places = blobs([[-117, 36]], 100, 0.02)
    layer = make_layer(reprojected(places, crs), crs, mag=[3.0] * 100)
    raster = QgsRasterLayer(
        run(
            "ridges",
            "",
            INPUT=layer,
            WEIGHT_FIELD="mag",
            BANDWIDTH=3000,
            DENSITY=tmp_path / "d.tif",
        )["DENSITY"]
    )
    expected = (
        3
        * np.exp(-((core.WGS84.distances(np.array([-117.0, 36]), places) / 3000) ** 2) / 2).sum()
        / (2 * np.pi * 9)
    )
    assert raster.dataProvider().sample(QgsPointXY(*reprojected([[-117, 36]], crs)[0]), 1)[
        0
    ] == pytest.approx(expected, rel=0.03)
    assert raster.renderer().type() == "singlebandpseudocolor"


@pytest.mark.parametrize("rule", range(6))
def test_every_rule_chooses_a_bandwidth_and_draws_its_curve(tmp_path, rule):
    found = run("ridges", INPUT=RIDGECREST, BANDWIDTH_RULE=rule, REPORT=tmp_path / "r.html")
    assert 500 < found["BANDWIDTH_USED"] < 20_000
    assert '<img alt="Choice of the bandwidth"' in (tmp_path / "r.html").read_text()


def test_the_defaults_find_the_faults_of_the_bay_area():
    found = run(
        "ridges", "LINES", INPUT=data_file("sfbay/ncss_sfbay_m23_depth.csv"), WEIGHT_FIELD="mag"
    )

    parts = [part for line in geometries(found["LINES"]) for part in vertices(line)]
    share, covered = agreement([core.WGS84.points(part[:, :2]) for part in parts])
    assert share >= 0.7
    assert min(covered.values()) >= 45


@pytest.mark.parametrize("source", ["field", "z"])
def test_a_surface_has_its_strike_dip_and_depths(source):
    places, depth = dipping_plane()
    layer = make_layer(np.column_stack([places, -1000 * depth]), kind="PointZ", depth=depth)
    found = run(
        "faultsurfaces",
        "OUTPUT LINES SURFACES",
        INPUT=layer,
        **({"DEPTH_FIELD": "depth"} if source == "field" else {}),
    )
    (surface,) = found["SURFACES"].getFeatures()
    assert [surface[name] for name in ("STRIKE", "DIP", "DIP_DIR")] == pytest.approx(
        [40, 60, 130], abs=2
    )
    assert (surface["MIN_DEPTH"], surface["MAX_DEPTH"]) == pytest.approx((2, 10.7), abs=0.5)
    for name in ("OUTPUT", "LINES", "SURFACES"):
        assert QgsWkbTypes.hasZ(found[name].wkbType())
        for ring in (
            ring for geometry in geometries(found[name])[:20] for ring in vertices(geometry)
        ):
            assert np.ptp(ring[:, 0]) < 1
            assert ((ring[:, 2] > -11_500) & (ring[:, 2] < -1500)).all()


def test_points_follow_a_plunging_streak_in_3d():
    depth = np.linspace(2, 42, 500)
    found = run(
        "faultsurfaces",
        "OUTPUT LINES",
        INPUT=make_layer(TRACE, depth=depth),
        DEPTH_FIELD="depth",
        MODE=1,
        BANDWIDTH=2000,
    )
    assert found["NUM_LINES"] == 1
    assert np.median(column(found["OUTPUT"], "DIP")) == pytest.approx(
        np.degrees(np.arctan(40 / 84.9)), abs=1
    )


def test_points_join_the_lines_of_their_own_slice():
    places, depth = dipping_plane()
    found = run(
        "faultsurfaces",
        "OUTPUT LINES",
        INPUT=make_layer(places, depth=depth),
        DEPTH_FIELD="depth",
        MODE=2,
        SLICES=4,
    )
    levels = column(found["LINES"], "DEPTH")
    gaps = [
        abs(levels[line] - own)
        for line, own in zip(column(found["OUTPUT"], "RIDGE_ID"), depth)
        if line is not None
    ]
    assert len(levels) == 4
    assert len(gaps) > 700
    assert max(gaps) < 1.2


def test_the_calaveras_plane():
    found = run(
        "faultsurfaces",
        "SURFACES",
        INPUT=data_file("relocated/hypodd_calaveras.csv"),
        DEPTH_FIELD="depth",
    )
    assert angle_between(column(found["SURFACES"], "STRIKE")[0], 146) < 7
    assert column(found["SURFACES"], "DIP")[0] == pytest.approx(84, abs=7)


def test_mean_shift_leaves_small_clusters_out():
    found = run(
        "meanshift",
        "OUTPUT CENTERS",
        log=(log := Log()),
        INPUT=RIDGECREST,
        BANDWIDTH=3000,
        MIN_SIZE=10,
    )
    sizes = column(found["CENTERS"], "CLUSTER_SIZE")
    left_out = column(found["OUTPUT"], "CLUSTER_ID").count(None)
    assert min(sizes) >= 10
    assert sum(sizes) + left_out == len(csv_columns(RIDGECREST, "M"))
    assert f"{left_out} features" in log.warnings[0]
