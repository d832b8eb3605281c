import numpy as np
import pytest

from helpers import blobs
from qgis_helpers import column, coordinates, geometries, make_layer, reprojected, run

pytestmark = pytest.mark.usefixtures("provider")
PACIFIC = blobs([[180, 60]], 80, 6)


@pytest.mark.parametrize("crs", ["EPSG:4326", "ESRI:54030", "EPSG:3832", "EPSG:4807"])
def test_geodesic_circles_hold_their_features(crs):
    layer = make_layer(PACIFIC if crs == "EPSG:4326" else reprojected(PACIFIC, crs), crs)
    found = run("kcenter", "OUTPUT CIRCLES", INPUT=layer, MAX_RADIUS=800_000)
    circles = geometries(found["CIRCLES"])
    assert all(
        circles[own].contains(point)
        for own, point in zip(column(found["OUTPUT"], "CLUSTER_ID"), geometries(found["OUTPUT"]))
    )
    assert 0 < found["LOWER_BOUND"] <= found["OBJECTIVE"] <= 800_000
    assert found["OBJECTIVE"] == pytest.approx(max(column(found["CIRCLES"], "RADIUS")))


def test_existing_facilities_are_kept_and_new_ones_are_candidates():
    sites = [(170, 60), (190, 60), (10, 10)]
    found = run(
        "kcenter",
        "CENTERS",
        INPUT=make_layer(PACIFIC),
        CLUSTERS=2,
        CANDIDATES=make_layer(sites),
        FIXED_CENTERS=make_layer([(180, 60)]),
    )
    assert column(found["CENTERS"], "EXISTING") == [1, 0, 0]
    chosen = [sites[fid - 1] for fid in column(found["CENTERS"], "SOURCE_FID")[1:]]
    assert coordinates(found["CENTERS"]) == pytest.approx(np.array([(180, 60), *chosen]))
    assert set(chosen) == set(sites[:2])
