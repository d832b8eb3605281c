"""`sourcezones`, on a belt that moves north for the last third of the events."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException

from claims import shows
from qgis_helpers import Log, column, geometries, make_layer, reprojected, run

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")
ROWS = np.arange(360)
PLACES = np.random.default_rng(0).uniform([10, 40], [12, 42], (360, 2))
PLACES[::2, 1] = PLACES[::2, 1] / 10 + np.where(ROWS[::2] < 240, 36.3, 37.5)


def zones(layer=None, outputs="TERRITORIES OUTPUT", **parameters):
    return run("sourcezones", outputs, INPUT=layer or make_layer(PLACES), **parameters)


@shows("BOUNDARY", "sourcezones")
@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32632"])
def test_the_zones_fill_the_boundary_in_any_crs(name, crs, tmp_path):
    layer, log = make_layer(reprojected(PLACES, crs), crs), Log()
    corners = reprojected([(9.5, 39.5), (11.7, 39.5), (11.7, 41.7), (9.5, 41.7), (9.5, 39.5)], crs)
    ring = ", ".join(f"{x} {y}" for x, y in corners)
    boundary = make_layer([f"Polygon(({ring}))"], crs, "Polygon")
    (outline,) = geometries(boundary)
    found = zones(layer, BOUNDARY=boundary, CLUSTERS=5, log=log, REPORT=tmp_path / "r.html")
    shapes, inside = (
        geometries(found["TERRITORIES"]),
        np.array([outline.contains(one) for one in geometries(layer)]),
    )
    whole = QgsGeometry.unaryUnion(shapes)
    assert whole.removeInteriorRings().area() == pytest.approx(sum(one.area() for one in shapes))
    assert whole.symDifference(outline).area() < 1e-5 * outline.area()
    assert whole.constGet().ringCount() == whole.constGet().partCount() == 1
    assert sum(column(found["TERRITORIES"], "AREA")) == pytest.approx(45_485e6, rel=1e-3)
    assert [one is not None for one in column(found["OUTPUT"], "CLUSTER_ID")] == inside.tolist()
    assert f"{(~inside).sum()} events lie outside the boundary, and get NULL." in log.warnings
    assert np.median([one.constGet().nCoordinates() for one in shapes]) < 40
    assert "Gain of a smoothed map" in (tmp_path / "r.html").read_text("utf-8")


@shows("MIN_MAGNITUDE MAGNITUDE_FIELD", "sourcezones")
def test_without_the_small_events_of_the_belt_there_is_one_zone(name):
    layer, log = make_layer(PLACES, size=2 + ROWS % 2), Log()
    assert zones(layer)["NUM_CLUSTERS"] > 1
    assert zones(layer, MIN_MAGNITUDE=3, MAGNITUDE_FIELD="size", log=log)["NUM_CLUSTERS"] == 1
    assert "No zones foresee held-out events better than one even rate does." in log.warnings
    with pytest.raises(QgsProcessingException, match="has a magnitude of 3 or more"):
        zones(layer, MIN_MAGNITUDE=3)


@shows("TIME_FIELD DATE_ORDER", "sourcezones")
def test_the_latest_events_are_held_out(name):
    """With the month first the dates follow the rows, and with the day first they cut across."""
    layer = make_layer(PLACES, when=[f"{1 + row // 30}/{1 + row // 2 % 12}/2000" for row in ROWS])
    across, along = (zones(layer, CLUSTERS=4, TIME_FIELD="when", DATE_ORDER=one) for one in (1, 2))
    assert along["GAIN"] < 0 < across["GAIN"]
    assert along["SMOOTHED_GAIN"] < 0 < across["SMOOTHED_GAIN"]


@shows("EARTHQUAKES_ONLY TYPE_FIELD", "sourcezones")
def test_blasts_make_no_zone(name):
    layer = make_layer(PLACES, what=["quarry blast", "earthquake"] * 180)
    assert zones(layer, TYPE_FIELD="what")["NUM_CLUSTERS"] == 1
    assert zones(layer, TYPE_FIELD="what", EARTHQUAKES_ONLY=False)["NUM_CLUSTERS"] > 1


def test_a_polar_crs_gives_zones_around_the_pole():
    meters = (PLACES - [11, 41]) * 1e5
    found, planar = (zones(make_layer(meters, crs), CLUSTERS=3) for crs in ("EPSG:3413", ""))
    assert column(found["OUTPUT"], "CLUSTER_ID") == column(planar["OUTPUT"], "CLUSTER_ID")
    scale = np.divide(*(column(one["TERRITORIES"], "AREA") for one in (found, planar)))
    assert scale == pytest.approx(1 / 0.97**2, rel=0.002)
