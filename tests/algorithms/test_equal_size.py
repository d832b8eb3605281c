import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsProcessingException

from clusterscape import core
from helpers import blobs, data_file
from qgis_helpers import Log, colors, column, coordinates, geometries, make_layer, reprojected, run

pytestmark = pytest.mark.usefixtures("provider")
TOWN = blobs([[25, 60]], 103, 0.05)
POLE = core.WGS84.displace(np.array([0.0, -90.0]), blobs([[0, 0]], 200, 2e5))


def check_territories(found):
    shapes = geometries(found["TERRITORIES"])
    assert all(shape.isGeosValid() for shape in shapes)
    for label, point in list(
        zip(column(found["OUTPUT"], "CLUSTER_ID"), geometries(found["OUTPUT"]))
    )[:1500]:
        assert [index for index, shape in enumerate(shapes) if shape.intersects(point)] == [label]


@pytest.mark.parametrize(
    ("options", "sizes"),
    [
        ({}, [20, 20, 21, 21, 21]),
        ({"CLUSTERS": 2}, [51, 52]),
        ({"SIZES": "3, 60;40"}, [3, 40, 60]),
        ({"MAX_SIZE": 500}, [103]),
    ],
)
def test_the_ways_to_ask_for_sizes(options, sizes):
    assert (
        sorted(
            column(
                run("equalsize", "CENTERS", INPUT=make_layer(TOWN), **options)["CENTERS"],
                "CLUSTER_SIZE",
            )
        )
        == sizes
    )


def test_fixed_centers_stay_and_keep_their_capacities():
    depots = make_layer(
        reprojected([[25, 60], [25.3, 60], [30, 65]], "EPSG:3067"),
        "EPSG:3067",
        seats=[30, None, 50],
    )
    found = run(
        "equalsize",
        "CENTERS TERRITORIES",
        INPUT=make_layer(TOWN),
        FIXED_CENTERS=depots,
        CENTER_CAPACITY_FIELD="seats",
    )
    assert column(found["CENTERS"], "CLUSTER_SIZE") == [30, 73, 0]
    assert column(found["CENTERS"], "SOURCE_FID") == [1, 2, 3]
    assert coordinates(found["CENTERS"]) == pytest.approx(
        np.array([[25, 60], [25.3, 60], [30, 65]])
    )


def test_a_broken_bound_is_not_passed_off_as_met():
    layer = make_layer(TOWN, people=[1000] + [1] * 102)
    found = run(
        "equalsize", "CENTERS", log=(log := Log()), INPUT=layer, CLUSTERS=3, CAPACITY_FIELD="people"
    )
    assert column(found["CENTERS"], "IN_BOUNDS") == [0, 0, 0]
    assert sum(column(found["CENTERS"], "LOAD")) == 1102
    assert found["NUM_OUT_OF_BOUNDS"] == 3
    assert "outside their bounds" in log.warnings[0]


def test_impossible_sizes_are_refused_with_the_numbers():
    with pytest.raises(
        QgsProcessingException, match="3 clusters of at most 30 hold 90, but there are 103"
    ):
        run("equalsize", INPUT=make_layer(TOWN), CLUSTERS=3, MAX_SIZE=30)


@pytest.mark.parametrize(
    ("places", "crs"),
    [
        (TOWN, "EPSG:3067"),
        (POLE, "EPSG:4326"),
        (POLE, "EPSG:3031"),
        (blobs([[180, -17]], 103, 0.05), "EPSG:3857"),
    ],
)
def test_territories_hold_their_own_points(places, crs):
    found = run(
        "equalsize",
        "OUTPUT TERRITORIES LINES",
        INPUT=make_layer(reprojected(places, crs), crs),
        CLUSTERS=6,
    )
    check_territories(found)
    assert len(set(colors(found["TERRITORIES"]).values())) == 6
    assert column(found["LINES"], "CLUSTER_ID") == column(found["OUTPUT"], "CLUSTER_ID")


@pytest.mark.parametrize(
    "name", ["global/fiji_quakes.csv", "global/usgs_significant_1965_2016.csv"]
)
def test_real_catalogs_get_equal_sizes_and_true_distances(name):
    found = run(
        "equalsize", "OUTPUT CENTERS TERRITORIES", INPUT=data_file(name), CLUSTERS=9, MINIMIZE=1
    )
    labels = column(found["OUTPUT"], "CLUSTER_ID")
    lengths = Geod(ellps="WGS84").inv(
        *coordinates(found["OUTPUT"]).T, *coordinates(found["CENTERS"])[labels].T
    )[2]
    assert column(found["OUTPUT"], "DISTANCE") == pytest.approx(lengths, abs=0.01)
    assert found["OBJECTIVE"] == pytest.approx(lengths.sum())
    assert np.ptp(np.bincount(labels)) <= 1
    check_territories(found)
