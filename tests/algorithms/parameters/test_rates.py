"""`recurrence`, on a catalog that is complete from 3 since 1980, 4 since 1900 and 5 since 1700."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from claims import shows
from helpers import long_catalog
from qgis_helpers import Log, column, geometries, make_layer, reprojected, run, squares

pytestmark = pytest.mark.usefixtures("provider")
YEARS, SIZES = long_catalog(2)
PLACES = np.random.default_rng(0).uniform([10, 40], [12, 41], (len(YEARS), 2))
TABLE = [1980, 3, 1900, 4, 1700, 5]


def catalog(places=PLACES, crs="EPSG:4326", **columns):
    return make_layer(places, crs, **{"year": YEARS, "mag": SIZES} | columns)


def halves(**columns):
    return squares([(10, 40), (11, 40)], "EPSG:4326", **columns)


def laws(layer=None, field="B_VALUE", **parameters):
    return column(run("recurrence", INPUT=layer or catalog(), **parameters)["OUTPUT"], field)


def test_the_whole_catalog_gets_its_law_and_periods_without_a_warning(tmp_path):
    log, report = Log(), tmp_path / "r.html"
    found = run("recurrence", "OUTPUT PERIODS", log, INPUT=catalog(), REPORT=report)
    (zone,) = found["OUTPUT"].getFeatures()
    assert zone["B_VALUE"] == pytest.approx(1, abs=0.05)
    assert zone["M5_RATE"] == pytest.approx(0.4, rel=0.25)
    assert zone["M5_RATE"] == pytest.approx(10 ** (zone["A_VALUE"] - 5 * zone["B_VALUE"]))
    assert zone["RATE"] == pytest.approx(40 * 10 ** (3.05 - zone["MC"]), rel=0.1)
    assert all(map(zone.geometry().contains, geometries(catalog())))
    assert column(found["PERIODS"], "YEAR") == pytest.approx([1980, 1900, 1700], abs=10)
    assert sum(column(found["PERIODS"], "EVENTS")) == zone["N_MC"]
    assert log.warnings == []
    assert "Complete from here up" in report.read_text("utf-8")


@shows("ZONES ZONE_NAME_FIELD", "recurrence")
def test_each_zone_keeps_its_fields_and_counts_its_own_events(name):
    zones = halves(name=["a", "b"], title=["west", "east"])
    output = run(name, INPUT=catalog(), ZONES=zones, ZONE_NAME_FIELD="title")["OUTPUT"]
    assert column(output, "EVENTS") == np.bincount(PLACES[:, 0] > 11).tolist()
    assert (column(output, "name"), column(output, "ZONE_NAME")) == (["a", "b"], ["west", "east"])
    assert laws(field="ZONE_NAME", ZONES=zones) == ["a", "b"]


def test_an_event_on_a_shared_border_counts_once_and_overlaps_are_named():
    places = np.round(PLACES, 1)
    assert sum(laws(catalog(places), "EVENTS", ZONES=halves())) == len(places)
    overlapping = squares([(10, 40), (10.5, 40)], "EPSG:4326")
    laws(ZONES=overlapping, log=(log := Log()))
    assert any("zones overlap" in text for text in log.warnings)


@pytest.mark.parametrize("east", [-179, 181])
def test_zones_may_cross_the_antimeridian_and_have_another_crs(east):
    moved = np.column_stack([(PLACES[:, 0] + 349) % 360 - 180, PLACES[:, 1]])
    ring = f"179 40, {east} 40, {east} 41, 179 41, 179 40"
    zones = make_layer([f"Polygon(({ring}))"], kind="Polygon")
    for layer in (catalog(moved), catalog(reprojected(moved, "EPSG:32660"), "EPSG:32660")):
        output = run("recurrence", INPUT=layer, ZONES=zones)["OUTPUT"]
        assert column(output, "EVENTS") == [len(moved)]
        assert column(output, "ZONE_AREA") == pytest.approx([18_824e6], rel=1e-3)
        assert output.crs() == layer.crs()


@shows("COMPLETENESS_TABLE", "recurrence")
def test_a_given_table_is_used_in_any_of_its_forms(name, tmp_path):
    (tmp_path / "t.csv").write_text("year,magnitude\n1990,3.5\n1900,4\n")
    count = ((YEARS >= 1990) & (SIZES >= 3.5) | (YEARS >= 1900) & (SIZES >= 4)).sum()
    forms = (
        [1990, 3.5, 1900, 4],
        ["4", "1900", "3,5", "1990"],
        "1990,3.5,1900,4",
        tmp_path / "t.csv",
    )
    for table in forms:
        assert laws(field="N_MC", COMPLETENESS_TABLE=table) == [count]
    with pytest.raises(QgsProcessingException, match=r"TABLE\) must hold numbers"):
        laws(COMPLETENESS_TABLE="since 1990")


@shows("ZONE_YEARS_FIELD ZONE_MAGNITUDES_FIELD", "recurrence")
def test_a_zone_may_have_its_own_table(name):
    options = {
        "ZONE_YEARS_FIELD": "years",
        "ZONE_MAGNITUDES_FIELD": "sizes",
        "COMPLETENESS_TABLE": TABLE,
    }
    zones = halves(years=["1980;1900", None], sizes=["3.5;4.5", None])
    assert laws(field="MC", ZONES=zones, **options) == [3.5, 3]
    with pytest.raises(QgsProcessingException, match="In the zone 1: Each row"):
        laws(ZONES=halves(years=["1980", "1980;1900"], sizes=["3", "3"]), **options)


@shows("MIN_EVENTS", "recurrence")
def test_a_zone_with_few_events_borrows_and_says_so(name):
    zones = squares([(10, 40), (11.98, 40), (20, 40)], "EPSG:4326", name=["busy", "quiet", "void"])
    log = Log()
    assert laws(field="BORROWED", ZONES=zones, log=log) == [0, 1, 1]
    assert any("b-value of the region: quiet, void." in text for text in log.warnings)
    assert any("no event in a complete period: void." in text for text in log.warnings)
    assert laws(field="BORROWED", ZONES=zones, MIN_EVENTS=5) == [0, 0, 1]
    assert laws(MIN_EVENTS=9000, log=log) == [None]
    assert "have no law" in log.warnings[-1]


@shows("END_YEAR", "recurrence")
def test_a_later_end_lowers_the_rate(name):
    rates = [
        laws(field="RATE", COMPLETENESS_TABLE=[1980, 3], END_YEAR=end)[0] for end in (2020, 2060)
    ]
    assert rates[0] == pytest.approx(2 * rates[1])


@shows("EARTHQUAKES_ONLY TYPE_FIELD", "recurrence")
def test_blasts_are_left_out_and_counted(name):
    kinds = ["quarry blast"] * 300 + ["earthquake"] * (len(YEARS) - 301) + ["\x19"]
    log, rest = Log(), [len(YEARS) - 300]
    assert laws(catalog(type=kinds), "EVENTS", log=log) == rest
    assert "300 events are no earthquakes, and are left out: quarry blast (300)." in log.warnings
    assert laws(catalog(type=kinds), "EVENTS", EARTHQUAKES_ONLY=False) == [len(YEARS)]
    assert laws(catalog(what=kinds), "EVENTS") == [len(YEARS)]
    assert laws(catalog(what=kinds), "EVENTS", TYPE_FIELD="what") == rest


@shows("TIME_FIELD MAGNITUDE_FIELD DATE_ORDER", "recurrence")
def test_times_and_magnitudes_come_from_the_chosen_fields(name):
    assert laws(catalog(other=2 * SIZES - 3), MAGNITUDE_FIELD="other") == pytest.approx(
        [0.5], abs=0.04
    )
    layer = catalog(when=[f"12/01/{year:.0f}" for year in np.floor(YEARS)])
    options = {"TIME_FIELD": "when", "COMPLETENESS_TABLE": [1980, 3], "field": "RATE"}
    january, december = (laws(layer, DATE_ORDER=order, **options)[0] for order in (1, 2))
    assert january / december == pytest.approx(39.915 / 39.03, rel=1e-3)


def test_aftershocks_and_a_law_that_misses_the_large_events_get_a_warning():
    recent = np.flatnonzero(YEARS > 1980)[:400]
    rows = np.append(np.arange(len(YEARS)), recent)
    years, sizes = np.append(YEARS, YEARS[recent] + 1e-4), SIZES[rows]
    sizes[np.flatnonzero(YEARS < 1900)[:20]] = 7.0
    layer = catalog(
        PLACES[rows] + 1e-3 * (np.arange(len(rows)) >= len(YEARS))[:, None], year=years, mag=sizes
    )
    assert laws(layer, "FIT_OK", COMPLETENESS_TABLE=TABLE, log=(log := Log())) == [0]
    assert any("does not fit the large events" in text for text in log.warnings)
    assert any("look like aftershocks" in text for text in log.warnings)


@pytest.mark.parametrize("since", [1700, 1980])
def test_describeclusters_names_recurrence_where_the_completeness_changes(since):
    kept = since <= YEARS
    layer = make_layer(PLACES[kept], year=YEARS[kept], mag=SIZES[kept], zone=[0] * kept.sum())
    run(
        "describeclusters",
        log=(log := Log()),
        INPUT=layer,
        CLUSTER_FIELD="zone",
        MAGNITUDE_FIELD="mag",
    )
    assert any("clusterscape:recurrence" in text for text in log.warnings) == (since == 1700)


def test_a_projected_zone_across_the_antimeridian_is_cut_there():
    moved = np.column_stack([(PLACES[:, 0] + 349) % 360 - 180, PLACES[:, 1]])
    zones = squares([(600_000, 4_400_000)], "EPSG:32660", 300_000)
    output = run("recurrence", INPUT=catalog(moved), ZONES=zones)["OUTPUT"]
    assert column(output, "ZONE_AREA") == pytest.approx([9e10], rel=0.005)
    assert geometries(output)[0].constGet().partCount() == 2
