"""Catalog files into layers, and what a seismologist's fields mean to every algorithm."""

import numpy as np
import pytest

from catalogs import EVENTS, FORMS, TIMES
from qgis_helpers import Log, column, geometries, make_layer, opened, run
from scene import PLACES

pytestmark = pytest.mark.usefixtures("provider")
SUFFIXES = {
    "quakeml": "xml",
    "workbook": "xls",
    "geojson": "geojson",
    "hypodd": "reloc",
    "isc": "csv",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_is_imported_and_can_be_clustered(form, tmp_path):
    path = tmp_path / f"a.{SUFFIXES.get(form, form)}"
    path.write_text(FORMS[form], encoding="utf-8")
    found = run("importcatalog", "", log=(log := Log()), INPUT=path, OUTPUT=tmp_path / "b.gpkg")
    layer = opened(found["OUTPUT"])
    places = [shape.vertexAt(0) for shape in geometries(layer)]
    rows = zip(places, column(layer, "DEPTH_KM"), column(layer, "MAGNITUDE"))
    assert np.array(
        [(one.x(), one.y(), -one.z() / 1000, km, m) for one, km, m in rows]
    ) == pytest.approx(np.array([(x, y, z, z, m) for x, y, z, m, _ in EVENTS]), abs=0.006)
    assert [text[:19] for text in column(layer, "TIME")] == TIMES
    assert (layer.crs().isGeographic(), log.warnings) == (True, [])
    assert run("sequences", "", INPUT=path)["NUM_CLUSTERS"] == 3


@pytest.mark.parametrize("suffix", ["", ".csv", ".xml", ".gml", ".json", ".xls"])
@pytest.mark.parametrize("form", ["nordic", "isf", "seiscomp", "cmtsolution", "phases"])
def test_a_suffix_does_not_mislead(form, suffix, tmp_path):
    (path := tmp_path / f"a{suffix}").write_text(FORMS[form])
    layer = run("importcatalog", INPUT=path)["OUTPUT"]
    assert [text[:19] for text in column(layer, "TIME")] == TIMES


def test_a_nonlinloc_grid_without_a_transform_is_in_kilometers(tmp_path):
    (path := tmp_path / "a.hyp").write_text(
        "".join(
            f'NLLOC "a" "LOCATED"\nGEOGRAPHIC OT 2020 1 2 3 4 5 Lat {y} Long {x} Depth {z}\n'
            "TRANSFORM  NONE\n"
            for x, y, z in [(1, 1, 1), (7, 1, 9)]
        )
    )
    assert not run("importcatalog", INPUT=path)["OUTPUT"].crs().isValid()
    found = run("kmeans", INPUT=path, DEPTH_FIELD="depth_km", CLUSTERS=1)
    assert column(found["OUTPUT"], "DISTANCE") == pytest.approx([5, 5])


def test_an_import_keeps_every_row_and_column_and_says_what_is_missing(tmp_path):
    (tmp_path / "a.csv").write_text(
        "lon,lat,time,magnitude\n1,2,soon,3\n,,2020-01-02,-9.9\n1,920,2020-01-03,4\n"
    )
    layer = run("importcatalog", log=(log := Log()), INPUT=tmp_path / "a.csv")["OUTPUT"]
    assert column(layer, "time_raw") == ["soon", "2020-01-02", "2020-01-03"]
    assert [text and text[:10] for text in column(layer, "TIME")] == [
        None,
        "2020-01-02",
        "2020-01-03",
    ]
    assert column(layer, "MAGNITUDE") == [3, None, 4]
    assert [shape.isNull() for shape in geometries(layer)] == [False, True, True]
    assert len(log.warnings) == 4


def test_columns_without_a_header_can_be_given_by_number(tmp_path):
    (tmp_path / "a.dat").write_text("7 0 0 1\n8 6 8 1\n")
    found = run(
        "kmeans", INPUT=tmp_path / "a.dat", X_FIELD="2", Y_FIELD="3", WEIGHT_FIELD="4", CLUSTERS=1
    )
    assert column(found["OUTPUT"], "DISTANCE") == [5, 5]


def test_planar_kilometers_and_depths_are_in_one_unit(tmp_path):
    (tmp_path / "a.csv").write_text("x (km),y (km),depth (m)\n0,0,0\n6,0,8000\n")
    found = run(
        "kmeans", "OUTPUT CENTERS", INPUT=tmp_path / "a.csv", DEPTH_FIELD="depth (m)", CLUSTERS=1
    )
    assert column(found["OUTPUT"], "DISTANCE") == pytest.approx([5, 5])
    assert column(found["CENTERS"], "DEPTH") == pytest.approx([4000])


@pytest.mark.parametrize(("scale", "sign"), [(1, 1), (1000, 1), (-1000, 1), (300, -0.3)])
def test_a_z_that_cannot_be_a_height_is_questioned(scale, sign):
    depths = np.linspace(2, 12, len(PLACES))
    layer, log = make_layer(np.column_stack([PLACES, scale * depths]), kind="PointZ"), Log()
    found = run("importcatalog", log=log, INPUT=layer)
    assert column(found["OUTPUT"], "DEPTH_KM") == pytest.approx(sign * depths)
    assert any("Z_UNIT" in text for text in log.warnings) == (scale > 0)


@pytest.mark.parametrize(("field", "weight"), [("ML", 2.2), ("people", 2)])
def test_a_negative_magnitude_is_kept_but_no_other_negative_weight(field, weight):
    layer = make_layer(PLACES[:3], **{field: [2.0, -0.5, 0.0]})
    found = run("kmeans", "OUTPUT CENTERS", INPUT=layer, WEIGHT_FIELD=field, CLUSTERS=1)
    assert column(found["CENTERS"], "WEIGHT") == pytest.approx([weight])
    assert (None in column(found["OUTPUT"], "CLUSTER_ID")) == (field == "people")


def test_the_time_of_a_cluster_is_put_together_from_its_parts():
    parts = {"year": [-217, 2016], "month": [6, 10], "day": [1, 30], "hour": [None, 6]}
    layer = make_layer(PLACES[:2], zone=[1, 1], **parts)
    found = run("describeclusters", INPUT=layer, CLUSTER_FIELD="zone", TIME_FIELD="year")["OUTPUT"]
    times = column(found, "FIRST_TIME") + column(found, "LAST_TIME")
    assert times == ["-0217-06-01T00:00:00", "2016-10-30T06:00:00"]
