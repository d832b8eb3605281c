from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from helpers import data_file, grid
from qgis_helpers import Log, column, geometries, make_layer, run, squares

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")


def test_two_squares_of_four_cells_with_their_measures():
    found = run("zones", "TERRITORIES", INPUT=squares(grid(4, 2)), CLUSTERS=2)["TERRITORIES"]
    fields = [column(found, name) for name in ("LOAD", "AREA", "PARTS", "COMPACTNESS")]
    assert fields == [[4, 4], [4, 4], [1, 1], pytest.approx([0.785398] * 2)]


def test_an_island_joins_its_nearest_neighbor_and_is_named(tmp_path):
    layer, log = squares([*grid(7, 1), (6.5, 3)]), Log()
    found = run("zones", log=log, INPUT=layer, CLUSTERS=2, REPORT=tmp_path / "r.html")
    labels = column(found["OUTPUT"], "CLUSTER_ID")
    assert labels[4:] == [labels[7]] * 4
    assert "8 → 7" in log.warnings[0]
    assert "<h2>Islands</h2>" in Path(found["REPORT"]).read_text(encoding="utf-8")


def test_invalid_curved_and_missing_polygons_give_valid_zones():
    shapes = [
        "Polygon((0 0, 1 0, 1 1, 0 1, 0 0))",
        "Polygon((1 0, 2 1, 2 0, 1 1, 1 0))",
        "PolygonZ((2 0 5, 3 0 5, 3 1 5, 2 1 5, 2 0 5))",
        "CurvePolygon(CompoundCurve((3 1, 3 0), CircularString(3 0, 3.5 0.5, 3 1)))",
        None,
    ]
    layer = make_layer(shapes, "", "MultiSurfaceZ")
    found = run("zones", "OUTPUT TERRITORIES", INPUT=layer, CLUSTERS=2)
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0, 0, 1, 1, None]
    assert all(shape.isGeosValid() for shape in geometries(found["TERRITORIES"]))
    assert column(found["TERRITORIES"], "AREA") == pytest.approx([1.5, 1.3927], abs=1e-3)
    assert found["NUM_ISLANDS"] == 0


def test_polygons_touch_across_the_antimeridian():
    layer = squares([(177, 0), (178, 0), (179, 0), (-180, 0)], "EPSG:4326")
    found = run("zones", "OUTPUT TERRITORIES", INPUT=layer, CLUSTERS=2)
    assert (found["NUM_ISLANDS"], column(found["OUTPUT"], "CLUSTER_ID")) == (0, [0, 0, 1, 1])
    assert column(found["TERRITORIES"], "AREA") == pytest.approx([2 * 12_308.8e6] * 2, 1e-4)


def test_buildings_that_stand_apart_work_through_their_cells():
    layer, log = squares(3 * grid(6, 6)), Log()
    found = run("zones", log=log, INPUT=layer, CLUSTERS=4)
    assert (found["CUT_EDGES"], found["NUM_ISLANDS"]) == (12, 0)
    assert "Most polygons touch no other" in log.warnings[0]


@pytest.mark.parametrize(
    ("people", "message"),
    [
        ([9, 1, 1, 1], "impossible, because one feature alone has 9"),
        ([1, 2, 1, 2], None),
        ([1, 1, 2, 2], "impossible, because a complete search"),
        ([1] * 35 + [40] + [1] * 35, "no plan found"),
    ],
)
def test_broken_bounds_say_whether_they_are_impossible(people, message):
    layer, log = squares(grid(len(people), 1), people=people), Log()
    run("zones", log=log, INPUT=layer, CLUSTERS=2, CAPACITY_FIELD="people")
    assert [message in text for text in log.warnings] == [True] * bool(message)


def test_the_variance_needs_attributes():
    with pytest.raises(QgsProcessingException, match="choose at least one"):
        run("zones", INPUT=squares(grid(4, 2)), MINIMIZE=2)


def test_equal_size_dissolves_polygons_and_points_to_zones_when_they_split():
    layer, log = squares(grid(4, 1), people=[1, 1, 2, 2]), Log()
    options = {"CLUSTERS": 2, "CAPACITY_FIELD": "people"}
    found = run("equalsize", "TERRITORIES", log=log, INPUT=layer, **options)
    assert column(found["TERRITORIES"], "AREA") == [2, 2]
    assert "clusterscape:zones" in log.warnings[0]


def test_iowa_gets_four_districts_in_one_piece():
    found = run(
        "zones",
        "TERRITORIES",
        INPUT=data_file("polygons/IA_county_2010.gpkg"),
        CLUSTERS=4,
        CAPACITY_FIELD="POP",
        LOAD_TOLERANCE=0.005,
        MINIMIZE=1,
        EFFORT=200,
    )
    assert column(found["TERRITORIES"], "LOAD") == pytest.approx([3_046_355 / 4] * 4, rel=0.005)
    assert column(found["TERRITORIES"], "PARTS") == [1] * 4
    assert 33 <= found["CUT_EDGES"] <= 35  # the first is the proven optimum


def test_a_speck_from_rounding_is_no_part_of_a_zone():
    speck = "((-1 0, -0.999999 0, -1 0.000001, -1 0))"
    shapes = [f"MultiPolygon(((0 0, 1 0, 1 1, 0 1, 0 0)), {speck})"]
    shapes += ["MultiPolygon(((1 0, 2 0, 2 1, 1 1, 1 0)))"]
    found = run("zones", "TERRITORIES", INPUT=make_layer(shapes, "", "MultiPolygon"), CLUSTERS=2)
    assert column(found["TERRITORIES"], "PARTS") == [1, 1]


def test_equal_size_sends_one_polygon_to_be_divided():
    run("equalsize", log=(log := Log()), INPUT=squares(grid(1, 1)), CLUSTERS=3)
    assert any("clusterscape:dividepolygons" in one for one in log.warnings)
