"""`dividepolygons`. The suites for all algorithms feed points, so their rules are here too."""

from itertools import combinations

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from claims import shows
from qgis_helpers import Log, colors, column, geometries, make_layer, opened, reprojected, run

NAME = "dividepolygons"
# Three squares of 25 ha
CORNERS = np.array([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2], [0, 0]])
FIELD = CORNERS * [0.00645465, 0.00449835] + [11, 46]


def text(ring):
    return f"Polygon(({', '.join(f'{x} {y}' for x, y in ring)}))"


def fields(count=1, **columns):
    rings = [FIELD + np.array([index / 10, 0]) for index in range(count)]
    return make_layer(list(map(text, rings)), kind="Polygon", **columns)


def divide(layer, log=None, **parameters):
    return run(NAME, log=log, INPUT=layer, **parameters)["OUTPUT"]


@pytest.fixture(autouse=True)
def _loaded(provider):
    pass


@shows("INPUT CLUSTERS", NAME)
@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32632", "EPSG:4807", "EPSG:2263"])
def test_a_field_gives_three_squares_in_any_crs(name, crs):
    layer = make_layer([text(reprojected(FIELD, crs))], crs, "Polygon", owner=["Ada"])
    found = run(name, log=(log := Log()), INPUT=layer, CLUSTERS=3)
    parts = found["OUTPUT"]
    assert column(parts, "AREA") == pytest.approx([250_000] * 3, 1e-3)
    assert column(parts, "COMPACTNESS") == pytest.approx([np.pi / 4] * 3, 1e-2)
    assert column(parts, "owner") == ["Ada"] * 3
    assert sum(one.area() for one in geometries(parts)) == pytest.approx(
        geometries(layer)[0].area()
    )
    assert (found["NUM_CLUSTERS"], parts.crs(), log.warnings) == (3, layer.crs(), [])


@shows("AREA", NAME)
def test_an_area_overrides_the_number_and_leaves_a_smaller_part(name):
    parts = divide(fields(), log := Log(), AREA=200_000, CLUSTERS=9)
    assert column(parts, "AREA") == pytest.approx([200_000] * 3 + [150_000], 1e-3)
    assert "is not used" in log.warnings[0]
    assert any("left over" in line for line in log.infos)
    assert divide(fields(), AREA=250_000).featureCount() == 3


@shows("SPACE", NAME)
def test_in_the_layers_coordinates_the_parts_are_equal_on_the_map(name):
    open_ring = [(0, 0), (1e6, 0), (1e6, 1e7), (0, 1e7)]
    layer = make_layer([text(open_ring)], "EPSG:3857", "Polygon")
    ground, flat = (
        [one.area() for one in geometries(divide(layer, CLUSTERS=2, SPACE=space))]
        for space in (0, 1)
    )
    assert flat == pytest.approx([5e12] * 2)
    assert max(ground) > 2 * min(ground)


@shows("FIELD_NAME", NAME)
def test_the_ids_run_over_all_polygons_and_spare_a_field_of_their_name(name):
    parts = divide(fields(2, sector=[7, 8]), CLUSTERS=2, FIELD_NAME="sector")
    assert column(parts, "sector") == [7, 7, 8, 8]
    assert column(parts, "sector_2") == [0, 1, 2, 3]
    assert column(parts, "SOURCE_FID") == [1, 1, 2, 2]
    assert parts.renderer().classAttribute() == "sector_2"


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb"])
def test_every_part_of_a_keyed_feature_is_written(tmp_path, suffix):
    keyed = run("native:savefeatures", "", INPUT=fields(2, n=[1, 2]), OUTPUT=tmp_path / "in.gpkg")
    parts = divide(keyed["OUTPUT"], CLUSTERS=3, OUTPUT=tmp_path / f"parts.{suffix}")
    assert sorted(column(parts, "fid")) == [1, 1, 1, 2, 2, 2]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3832"])
def test_a_polygon_across_the_antimeridian_is_one(crs):
    ring = reprojected([(179, -17), (-178, -17), (-178, -16), (179, -16), (179, -17)], crs)
    parts = divide(make_layer([text(ring)], crs, "Polygon"), log := Log(), CLUSTERS=2)
    assert column(parts, "AREA") == pytest.approx([1.772e10] * 2, 1e-3)
    assert (column(parts, "PARTS"), log.warnings) == ([1, 1], [])
    assert crs != "EPSG:4326" or parts.extent().xMaximum() == 180


def test_no_feature_is_lost_and_each_cause_is_told():
    shapes = [
        text(FIELD),
        None,
        text([(0, 0), (1, 1), (1, 0), (0, 1), (0, 0)]),
        text([(0, 0), (1, 1), (2, 2), (0, 0)]),
        text([(0, 0), (1, 0), (1, 100), (0, 0)]),
    ]
    parts = divide(make_layer(shapes, kind="Polygon", n=range(5)), log := Log(), CLUSTERS=2)
    assert column(parts, "n") == [0, 0, 2, 2, 1, 3, 4]
    assert column(parts, "CLUSTER_ID") == [0, 1, 2, 3, None, None, None]
    assert geometries(parts)[-1].area() == 50
    said = " ".join(log.warnings)
    assert all(one in said for one in ("1 features were no valid", "2 features have no", "poles"))


def test_curves_and_heights_become_flat_polygons():
    disc = "CurvePolygonZ(CircularString(0 0 1, 2 0 1, 0 0 1))"
    parts = divide(make_layer([disc], "", "CurvePolygonZ"), log := Log(), CLUSTERS=4)
    assert column(parts, "AREA") == pytest.approx([np.pi / 4] * 4, 1e-3)
    assert log.warnings == ["The parts have no Z or M values."]


@pytest.mark.parametrize(
    ("layer", "parameters", "message"),
    [
        (lambda: make_layer([(1, 2)]), {}, "must be a layer with polygons"),
        (lambda: make_layer([], kind="Polygon"), {}, "must be a layer with polygons"),
        (fields, {"AREA": 0}, "above 0"),
        (fields, {"AREA": 25}, r"\(AREA\) leads to 29,99\d parts"),
        (fields, {"CLUSTERS": 50_000}, "is 50000, but the limit is 10000"),
        (lambda: fields(11), {"CLUSTERS": 10_000}, "leads to 110,000 parts"),
    ],
)
def test_an_error_names_its_cause(layer, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        divide(layer(), **parameters)


def test_a_selection_is_honored():
    layer = QgsProject.instance().addMapLayer(fields(3))
    layer.selectByIds([2])
    parts = divide(QgsProcessingFeatureSourceDefinition(layer.id(), True), CLUSTERS=2)
    QgsProject.instance().removeMapLayer(layer)
    assert column(parts, "SOURCE_FID") == [2, 2]


def test_cancel_leaves_no_file(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 20 and log.cancel())
    with pytest.raises(QgsProcessingException):
        divide(fields(), log, CLUSTERS=200, OUTPUT=tmp_path / "parts.gpkg")
    assert log.progress() < 25
    assert not list(tmp_path.iterdir())


def test_neighbors_differ_in_color_and_the_new_fields_have_aliases():
    parts = divide(fields(), CLUSTERS=60)
    shapes, fills = geometries(parts), colors(parts)
    for first, second in combinations(range(60), 2):
        assert fills[first] != fills[second] or not shapes[first].intersects(shapes[second])
    assert all(field.alias() for field in parts.fields())


def test_a_long_legend_lists_the_parts_by_color(tmp_path):
    parts = opened(divide(fields(), CLUSTERS=1001, OUTPUT=tmp_path / "parts.gpkg"))
    listed = [np.atleast_1d(one.value()) for one in parts.renderer().categories()]
    assert len(listed) < 1000
    assert sorted(map(int, np.concatenate(listed))) == list(range(1001))


def test_the_report_is_made_on_request_with_a_map_and_a_table(provider, tmp_path):
    assert not provider.algorithm(NAME).parameterDefinition("REPORT").createByDefault()
    layer = fields()
    layer.setName("<b>farm")
    run(NAME, "", INPUT=layer, CLUSTERS=3, REPORT=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert all(one in page for one in ("&lt;b&gt;farm", "3 parts", "<img", "Compactness"))
    assert "<b>farm" not in page
