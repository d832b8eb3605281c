"""The parameters for catalogs, sequences and source zones."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

import qgis_helpers
from claims import shows
from qgis_helpers import Log, column, geometries, make_layer
from scene import COUNT, OFFSETS, PLACES, answer, events, run, takes

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")
FIELDS = {"TIME_FIELD": "when", "MAGNITUDE_FIELD": "size"}


def quakes(xs, days, sizes, **columns):
    """Events along a line, at kilometers and on days of January 2020."""
    when = [f"2020-01-{day:02}" for day in days]
    return make_layer([(1000 * x, 0) for x in xs], "", when=when, size=sizes, **columns)


def trio(name="sequences", outputs="OUTPUT", **options):
    """A foreshock, a mainshock 2 km on, and a small event 30 km away after nine more days."""
    layer = quakes([0, 2, 32], [1, 2, 11], [3.0, 5.0, 2.0], deep=[0, 0, 900])
    return qgis_helpers.run(name, outputs, INPUT=layer, **FIELDS | options)


def roles(**options):
    return "".join(role[0] for role in column(trio(**options)["OUTPUT"], "ROLE"))


def test_the_layers_of_a_sequence():
    found = trio(outputs="OUTPUT MAINSHOCKS CENTERS LINKS", log=(log := Log()))
    assert column(found["OUTPUT"], "ROLE") == ["foreshock", "mainshock", "single"]
    assert column(found["OUTPUT"], "PARENT_ID") == [None, 1, 2]
    assert column(found["OUTPUT"], "PROXIMITY")[1] == pytest.approx(np.log10(2**1.6 / 366 / 1000))
    assert column(found["MAINSHOCKS"], "size") == column(found["CENTERS"], "MAGNITUDE") == [5, 2]
    assert column(found["CENTERS"], "DAYS") == [1, 0]
    assert [shape.length() for shape in geometries(found["LINKS"])] == [2000]
    assert "cannot tell" in log.warnings[0]


def test_the_gap_in_magnitude_is_to_the_largest_aftershock_and_not_to_a_foreshock():
    layer = quakes([0, 0.1, 0.2, 0.3], [1, 2, 3, 4], [5.5, 6.0, 3.0, 4.0])
    centers = qgis_helpers.run("sequences", "CENTERS", INPUT=layer, **FIELDS)["CENTERS"]
    found = [column(centers, name) for name in ("FORESHOCKS", "AFTERSHOCKS", "MAG_GAP")]
    assert found == [[1], [2], [2]]


@pytest.mark.parametrize("method", range(4))
def test_an_event_that_is_reported_twice_is_kept_once_and_counted(method):
    when = ["2020-01-01T10:11:12", "2020-01-01T10:11:12", "2020-06-01T01:02:03"]
    layer = make_layer([(0, 0), (9000, 0), (9e5, 0)], "", when=when, size=[3.0, 3.2, 3.0])
    options = {"INPUT": layer, "METHOD": method, "log": (log := Log()), **FIELDS}
    found = qgis_helpers.run("sequences", "OUTPUT MAINSHOCKS CENTERS", **options)
    assert column(found["MAINSHOCKS"], "size") == [3.2, 3.0]
    assert column(found["OUTPUT"], "ROLE") == ["aftershock", "mainshock", "single"]
    assert [column(found["OUTPUT"], name)[0] for name in ("PARENT_ID", "PROXIMITY")] == [2, None]
    assert column(found["CENTERS"], "MAG_GAP") == [None, None]
    assert any("like magnitude: 1." in text for text in log.warnings)


def test_links_that_are_too_long_are_counted_and_the_layers_name_the_nearer_parent():
    layer, log = quakes([1000, 0, 1010, -2000], [1, 2, 3, 4], [2.0, 7.0, 1.0, 1.0]), Log()
    found = qgis_helpers.run(
        "sequences", "OUTPUT LINKS", INPUT=layer, THRESHOLD=-2, log=log, **FIELDS
    )
    proximity = pytest.approx(np.log10(2 / 366 * 10**1.6 / 100))
    assert [column(found["OUTPUT"], name)[2] for name in ("PARENT_ID", "PROXIMITY")] == [
        1,
        proximity,
    ]
    assert [column(found["LINKS"], name) for name in ("PARENT_ID", "PROXIMITY")] == [
        [1],
        [proximity],
    ]
    assert any("magnitude: 2. Of these events, 1 have" in text for text in log.infos)


@pytest.mark.parametrize("method", range(4))
def test_events_too_small_for_gruenthals_windows_are_counted(method):
    layer, log = quakes([0, 1, 2], [1, 2, 3], [-1.0, -0.1, 0.0]), Log()
    qgis_helpers.run("sequences", INPUT=layer, METHOD=method, log=log, **FIELDS)
    assert any("not defined: 2." in text for text in log.warnings) == (method == 3)


def test_the_report_counts_all_events_and_the_declustered_ones(tmp_path, monkeypatch):
    figures = []
    monkeypatch.setattr(
        "matplotlib.figure.Figure.savefig", lambda one, *_, **__: figures.append(one)
    )
    trio(REPORT=tmp_path / "r.html")
    panels = {axes.get_title(): axes for axes in figures[-1].axes}
    counts = {title: axes.lines[0].get_ydata()[-1] for title, axes in panels.items()}
    assert counts == {"All events": 3, "Declustered catalog": 2}


@shows("METHOD THRESHOLD B_VALUE FRACTAL_DIMENSION MIN_DISTANCE FORESHOCK_SHARE", "sequences")
@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, "fms"),
        ({"METHOD": 1}, "fma"),
        ({"METHOD": 2}, "fms"),
        ({"METHOD": 3, "FORESHOCK_SHARE": 0}, "sma"),
        ({"THRESHOLD": -4}, "fma"),
        ({"B_VALUE": 0.5}, "sss"),
        ({"FRACTAL_DIMENSION": 1}, "fma"),
        ({"MIN_DISTANCE": 5000}, "sss"),
    ],
)
def test_each_option_moves_the_border_of_a_sequence(name, options, expected):
    assert roles(**options) == expected


@shows("DEPTH_FIELD DEPTH_UNIT", "sequences")
def test_depth_keeps_events_apart(name):
    assert [roles(THRESHOLD=-4, DEPTH_FIELD="deep", DEPTH_UNIT=one) for one in (0, 1)] == [
        "fms",
        "fma",
    ]


@shows("TIME_FIELD MAGNITUDE_FIELD DATE_ORDER", "sequences importcatalog")
@pytest.mark.parametrize(("order", "month"), [(1, "02"), (2, "01")])
def test_the_chosen_fields_go_before_those_with_the_usual_names(name, order, month):
    layer = make_layer(PLACES[:1], time=["1999-01-01"], mag=[1.0], when=["01/02/2024"], size=[4.0])
    output = "CENTERS" if name == "sequences" else "OUTPUT"
    found = qgis_helpers.run(name, output, INPUT=layer, DATE_ORDER=order, **FIELDS)[output]
    assert (column(found, "TIME")[0][:7], column(found, "MAGNITUDE")) == (f"2024-{month}", [4])


def test_sequences_name_the_field_that_they_lack():
    with pytest.raises(QgsProcessingException, match="recognized for “Magnitude field”"):
        qgis_helpers.run("sequences", INPUT=quakes([0], [1], [3.0]))


@shows("DEPTH_FIELD DEPTH_UNIT Z_UNIT", "importcatalog")
@pytest.mark.parametrize(
    ("options", "depth"),
    [
        ({}, 2),
        ({"Z_UNIT": 5}, 0.6096),
        ({"DEPTH_FIELD": "down"}, 7),
        ({"DEPTH_FIELD": "down", "DEPTH_UNIT": 1}, 0.007),
    ],
)
def test_the_depth_of_an_import_is_the_one_chosen(name, options, depth):
    layer = make_layer([(1, 2, -2000)], kind="PointZ", down=[7])
    assert column(run(name, layer, **options)["OUTPUT"], "DEPTH_KM") == pytest.approx([depth])


@shows("WEIGHTING")
def test_magnitudes_and_moments_are_weights_made_from_the_field(name):
    sizes = np.tile([-1.0, 1.0, 2.0], COUNT // 3)
    layer = events(size=sizes, floored=np.maximum(sizes, 0.1), moment=10 ** (1.5 * sizes + 9.1))
    options = {key: 900 for key in ["BANDWIDTH"] if name in takes(key)}
    for kind, field in ((1, "floored"), (2, "moment")):
        made = answer(name, run(name, layer, WEIGHT_FIELD="size", WEIGHTING=kind, **options))
        assert made == pytest.approx(answer(name, run(name, layer, WEIGHT_FIELD=field, **options)))


@shows("MAGNITUDE_FIELD COMPLETENESS MIN_EVENTS", "describeclusters")
@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, [None, None, None]),
        ({"COMPLETENESS": 2, "MIN_EVENTS": 3}, pytest.approx([2, 3.0103, 1.5], 1e-4)),
    ],
)
def test_a_cluster_gets_its_b_value_and_its_rate_over_the_whole_catalog(
    name, options, expected, tmp_path
):
    layer = events(
        PLACES[:4], zone=[0, 0, 0, -1], size=[2.0, 2.1, 2.2, 5.0], year=[2000, 2000, 2001, 2002]
    )
    found = run(name, layer, MAGNITUDE_FIELD="size", REPORT=tmp_path / "r.html", **options)[
        "OUTPUT"
    ]
    assert [column(found, field)[0] for field in ("MC", "B_VALUE", "RATE")] == expected
    assert "Frequency and magnitude" in (tmp_path / "r.html").read_text(encoding="utf-8")


@shows("LEAVE_OUT_STRAYS")
def test_a_stray_is_named_or_left_out(name):
    layer, log = events([*OFFSETS, (9e5, 9e5)], ""), Log()
    kept = run(name, layer, log=log)
    assert any("(LEAVE_OUT_STRAYS)" in text for text in log.warnings)
    assert column(kept["OUTPUT"], "CLUSTER_SIZE")[-1] == 1
    found = run(name, layer, "OUTPUT TERRITORIES", LEAVE_OUT_STRAYS=True)
    assert (found["NUM_CLUSTERS"], column(found["OUTPUT"], "CLUSTER_ID")[-1]) == (3, None)

    zones = geometries(found["TERRITORIES"])
    whole = QgsGeometry.unaryUnion(zones)
    assert sum(zone.area() for zone in zones) == pytest.approx(whole.convexHull().area())
    assert whole.boundingBox().width() < 20_000
