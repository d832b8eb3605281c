import pytest
from qgis.core import QgsProcessingException

from helpers import data_file
from qgis_helpers import Log, column, coordinates, geometries, make_layer, run

pytestmark = pytest.mark.usefixtures("provider")


def roads():
    lines = [
        "MultiLineString((0 0, 1000 0))",
        "MultiLineString((0 0, 0 500), (0 500, 1000 500, 1000 0))",
    ]
    return make_layer(lines, "", "MultiLineString", way=["against", None], speed=[10, None])


@pytest.mark.parametrize(
    ("options", "meters"),
    [
        ({}, 1000),
        ({"DIRECTION_FIELD": "way", "VALUE_BACKWARD": "against"}, 2000),
        ({"DIRECTION_FIELD": "way", "VALUE_BACKWARD": "against", "TRAVEL": 1}, 1000),
        ({"STRATEGY": 1, "SPEED_FIELD": "speed", "DEFAULT_SPEED": 72}, 2000),
    ],
)
def test_directions_and_speeds(options, meters):
    stops = make_layer([(0, -7), (1000, 0), (9000, 0)], "", n=[9, 1, 1])
    found = run(
        "networkclusters",
        "OUTPUT ROUTES",
        log=(log := Log()),
        INPUT=stops,
        NETWORK=roads(),
        CLUSTERS=1,
        WEIGHT_FIELD="n",
        **options,
    )
    assert column(found["OUTPUT"], "DISTANCE") == [0, pytest.approx(meters), None]
    assert column(found["OUTPUT"], "SNAP_DIST") == [7, 0, 8000]
    assert geometries(found["ROUTES"])[0].length() == pytest.approx(meters)
    assert found["OBJECTIVE"] == pytest.approx(100 if "STRATEGY" in options else meters)
    assert "1 are more than 1000 layer units from a road" in log.warnings[0]


def test_a_network_of_points_is_refused():
    with pytest.raises(QgsProcessingException, match="must be a line layer"):
        run("networkclusters", INPUT=make_layer([(0, 0)]), NETWORK=make_layer([(0, 0)]))


@pytest.mark.parametrize("options", [{}, {"DIRECTION_FIELD": "oneway", "VALUE_FORWARD": "yes"}])
def test_helsinki_distances_are_those_of_qgis(options):
    network = data_file("roads/helsinki_roads.geojson")
    found = run(
        "networkclusters",
        "OUTPUT CENTERS",
        INPUT=data_file("roads/helsinki_pois.geojson"),
        NETWORK=network,
        CLUSTERS=6,
        **options,
    )
    centers, places = coordinates(found["CENTERS"]), coordinates(found["OUTPUT"])
    labels, distances = column(found["OUTPUT"], "CLUSTER_ID"), column(found["OUTPUT"], "DISTANCE")
    gaps = column(found["OUTPUT"], "SNAP_DIST")
    assert labels.count(None) < 0.05 * len(labels)
    assert min(column(found["CENTERS"], "CLUSTER_SIZE")) > 50
    # QGIS snaps in degrees, so only features that are nearly on a road end at the same place.
    for row in [
        row
        for row, label in enumerate(labels)
        if label is not None and gaps[row] < 1 and distances[row] > 50
    ][:8]:
        ends = {
            "START_POINT": "{},{}".format(*centers[labels[row]]),
            "END_POINT": "{},{}".format(*places[row]),
        }
        path = run("native:shortestpathpointtopoint", INPUT=network, STRATEGY=0, **ends, **options)[
            "OUTPUT"
        ]
        assert distances[row] == pytest.approx(column(path, "cost")[0], abs=2)
