"""The source model of `recurrence`. `benchmarks/source_model.py` gives it to OpenQuake itself."""

from xml.etree import ElementTree

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import Point, Polygon

from claims import shows
from helpers import long_catalog
from qgis_helpers import Log, column, make_layer, reprojected, run, squares

pytestmark = pytest.mark.usefixtures("provider")
YEARS, SIZES = long_catalog(0)
PLACES = np.random.default_rng(0).uniform([10, 40], [12, 41], (len(YEARS), 2))
DEPTHS = np.random.default_rng(1).uniform(0, 16, len(YEARS)) + 24 * (PLACES[:, 0] > 11)


def catalog(places=PLACES, crs="EPSG:4326", **columns):
    return make_layer(places, crs, **{"year": YEARS, "mag": SIZES} | columns)


def values(source, tag, key=None):
    return [float(one.get(key) if key else one.text) for one in source.findall(f".//{{*}}{tag}")]


def law(source, key):
    return values(source, "truncGutenbergRichterMFD", key)[0]


def ring(source):
    return np.array(source.findtext(".//{*}posList").split(), float).reshape(-1, 2)


@pytest.fixture
def sources(tmp_path):
    def written(layer=None, **parameters):
        path, table = tmp_path / "model.xml", [1980, 3, 1900, 4, 1700, 5]
        parameters |= {"SOURCE_MODEL": path, "COMPLETENESS_TABLE": table}
        written.laws = run("recurrence", INPUT=layer or catalog(), **parameters)["OUTPUT"]
        return ElementTree.parse(path).findall(".//{*}areaSource")

    return written


def test_a_zone_has_its_law_and_name_and_one_without_a_law_is_named(sources):
    zones = squares([(10, 40), (20, 40)], "EPSG:4326", name=['<Å> & "b"\x07{c}', "void"])
    (source,) = sources(ZONES=zones, log=(log := Log()))
    assert (source.get("id"), source.get("name")) == ("0", '<Å> & "b" {c}')
    assert law(source, "aValue") == pytest.approx(column(sources.laws, "A_VALUE")[0])
    assert law(source, "bValue") == pytest.approx(column(sources.laws, "B_VALUE")[0])
    assert Polygon(ring(source)).equals(Polygon([(10, 40), (11, 40), (11, 41), (10, 41)]))
    assert any("no law, rate or shape: void." in text for text in log.warnings)
    assert any("all hypocenters at 10 km" in text for text in log.warnings)


def test_holes_and_parts_share_the_rate_by_true_area(sources):
    holed = "(10 40, 12 40, 12 41, 10 41, 10 40), (10.5 40.2, 11 40.2, 11 40.7, 10.5 40.2)"
    far, speck = "(10 70, 12 70, 12 71, 10 71, 10 70)", "(5 5, 5.00001 5, 5 5.00001, 5 5)"
    zones = make_layer([f"MultiPolygon(({holed}), ({far}), ({speck}))"], kind="MultiPolygon")
    found = sources(ZONES=zones)
    rates = [10 ** law(one, "aValue") for one in found]
    assert len({one.get("id") for one in found}) == 3
    assert sum(rates) == pytest.approx(10 ** column(sources.laws, "A_VALUE")[0])
    assert not any(Polygon(ring(one)).contains(Point(10.9, 40.3)) for one in found)
    north = sum(rate for rate, one in zip(rates, found) if ring(one)[0, 1] > 60)
    assert north / sum(rates) == pytest.approx(0.32, abs=0.005)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32660", "EPSG:3857"])
def test_a_zone_that_is_cut_at_the_antimeridian_is_one_ring(sources, crs):
    moved = np.column_stack([(PLACES[:, 0] + 349) % 360 - 180, PLACES[:, 1]])
    halves = ", ".join(f"(({x} 40, {x + 1} 40, {x + 1} 41, {x} 41, {x} 40))" for x in (179, -180))
    zones = make_layer([f"MultiPolygon({halves})"], kind="MultiPolygon")
    layer = catalog(reprojected(moved, crs), crs)
    for given in ({"ZONES": zones}, {})[: 1 if crs == "EPSG:3857" else 2]:
        (source,) = sources(layer, **given)
        assert np.abs(ring(source)).max() <= 180
        assert Polygon(ring(source) % 360).area == pytest.approx(2, rel=0.02)


def test_a_small_zone_brings_its_own_mesh(sources):
    x, y = PLACES[np.argmax(SIZES)] - 1e-5
    speck = f"Polygon(({x} {y}, {x + 1e-4} {y}, {x} {y + 1e-4}, {x} {y}))"
    zones = make_layer([speck, "Polygon((9 39, 13 39, 13 42, 9 42, 9 39))"], kind="Polygon")
    small, large = (one.find("{*}areaGeometry") for one in sources(ZONES=zones))
    assert float(small.get("discretization")) < 0.2
    assert large.get("discretization") is None


def test_without_a_crs_there_is_no_source_model(sources):
    with pytest.raises(QgsProcessingException, match="has no CRS of the Earth"):
        sources(catalog(crs=""))


@shows("FOCAL_DEPTH_FIELD DEPTH_UNIT Z_UNIT", "recurrence")
def test_depths_are_each_zones_own_and_events_without_one_still_count(name, sources):
    zones = squares([(10, 40), (11, 40)], "EPSG:4326")
    gappy = [(None, 10.0, float(one))[min(row % 4, 2)] for row, one in enumerate(DEPTHS)]
    for layer, options in (
        (catalog(depth=gappy), {}),
        (catalog(depth=DEPTHS / 9, h=gappy), {"FOCAL_DEPTH_FIELD": "h"}),
        (catalog(depth=DEPTHS / 0.0003048), {"DEPTH_UNIT": 2}),
        (catalog(np.column_stack([PLACES, DEPTHS]), kind="PointZ"), {"Z_UNIT": 0}),
    ):
        west, east = sources(layer, ZONES=zones, **options)
        assert sum(column(sources.laws, "EVENTS")) == len(YEARS)
        assert values(west, "hypoDepth", "depth") == [2, 6, 10, 14]
        assert values(east, "hypoDepth", "depth") == [26, 30, 34, 38]
        assert values(east, "upperSeismoDepth") == pytest.approx([24], abs=1)
        assert values(east, "lowerSeismoDepth") == pytest.approx([40], abs=1)


@pytest.mark.parametrize("depths", [DEPTHS - 30, 0 * DEPTHS, 0 * DEPTHS + 33, DEPTHS**1.7])
def test_any_depths_give_hypocenters_inside_a_layer_under_the_surface(sources, depths):
    zones = squares([(10, 40), (11.995, 40)], "EPSG:4326")
    for source in sources(catalog(depth=depths), ZONES=zones):
        hypocenters = values(source, "hypoDepth", "depth")
        assert 0 <= values(source, "upperSeismoDepth")[0] <= min(hypocenters)
        assert 0 < max(hypocenters) <= values(source, "lowerSeismoDepth")[0]
        assert sum(values(source, "hypoDepth", "probability")) == 1


def test_a_slab_gets_a_warning_and_does_not_deepen_the_crust(sources):
    depths = np.where(np.arange(len(YEARS)) % 3, 300 + DEPTHS, DEPTHS)
    (source,) = sources(catalog(depth=depths), log=(log := Log()))
    assert values(source, "lowerSeismoDepth")[0] <= 40
    assert any("both shallow and deep" in text for text in log.warnings)


@shows("MODEL_MIN_MAGNITUDE MAX_MAGNITUDE_MARGIN MAX_MAGNITUDE_FLOOR", "recurrence")
def test_the_largest_magnitude_is_above_the_observed_the_floor_and_the_least(name, sources):
    layer = catalog(mag=np.minimum(SIZES, 6.2))
    for options, limits in (
        ({}, (4.5, 6.7)),
        ({"MAX_MAGNITUDE_MARGIN": 0.72}, (4.5, 7)),
        ({"MAX_MAGNITUDE_FLOOR": 7.5}, (4.5, 7.5)),
        ({"MODEL_MIN_MAGNITUDE": 7}, (7, 7.5)),
    ):
        (source,) = sources(layer, **options)
        assert (law(source, "minMag"), law(source, "maxMag")) == limits


@shows("TECTONIC_REGION STRIKE DIP RAKE SCALING_LAW ASPECT_RATIO", "recurrence")
def test_the_assumptions_are_in_the_file_and_the_report(name, sources, tmp_path):
    plane, report = {"STRIKE": 135, "DIP": 55, "RAKE": -90}, tmp_path / "r.html"
    (source,) = sources(
        TECTONIC_REGION="Craton", SCALING_LAW=2, ASPECT_RATIO=2, REPORT=report, **plane
    )
    assert {key: values(source, "nodalPlane", key.lower())[0] for key in plane} == plane
    assert source.get("tectonicRegion") == "Craton"
    assert source.findtext("{*}magScaleRel") == "Leonard2014_SCR"
    assert values(source, "ruptAspectRatio") == [2]
    section = report.read_text("utf-8").partition("Assumptions of")[2].partition("<h2>")[0]
    assert all(word in section for word in ("Craton", "Leonard2014_SCR", "135", "6.5"))
