import numpy as np
import pytest
from osgeo import osr

from clusterscape import core
from clusterscape.core.geometry.surface import distances_between, middle, widest_gap

PLACES = np.array([[0, 0], [179.9, -17], [-122.3, 37.8], [15, 89.99], [200, -60]])


def test_geocentric_agrees_with_proj():
    degrees, meters = osr.SpatialReference(), osr.SpatialReference()
    degrees.ImportFromEPSG(4979)
    meters.ImportFromEPSG(4978)
    rows = [(latitude, longitude, 0) for longitude, latitude in PLACES.tolist()]
    expected = osr.CoordinateTransformation(degrees, meters).TransformPoints(rows)
    assert core.geocentric(*PLACES.T) == pytest.approx(np.array(expected), abs=1e-6)


def test_positions_invert_points():
    back = core.WGS84.positions(core.WGS84.points(PLACES))
    assert back == pytest.approx(np.where(PLACES > 180, PLACES - 360, PLACES), abs=1e-11)


def test_one_place_has_one_point():
    points = core.geocentric([180, -180, 10, 70], [5, 5, 90, 90])
    assert (points[0] == points[1]).all()
    assert (points[2] == points[3]).all()


def test_a_degree_of_the_equator():
    assert core.WGS84.distances(np.array([179.5, 0]), np.array([-179.5, 0]))[0] == pytest.approx(
        111319.49, abs=0.01
    )


def test_displace_inverts_offsets():
    origin = np.array([170.0, 10.0])
    there = core.WGS84.displace(origin, core.WGS84.offsets(origin, PLACES))
    assert core.WGS84.distances(there, PLACES).max() < 1e-6


def test_the_middle_is_right_across_the_antimeridian():
    assert middle(core.WGS84, np.array([[178.0, 0], [-176.0, 0]])) == pytest.approx([-179, 0])


def test_the_map_edge_avoids_the_data():
    assert widest_gap(np.array([170.0, -170.0])) == 0
    assert widest_gap(np.array([-10.0, 10.0])) == -180


def test_a_latitude_beyond_90_is_named():
    with pytest.raises(core.InputError, match="beyond 90 degrees, such as 122"):
        core.geocentric([37], [122])


def test_degrees_are_not_taken_for_geocentric_points():
    with pytest.raises(core.InputError, match="geocentric"):
        core.kmeans(PLACES, 2, ellipsoid=core.WGS84)


@pytest.mark.parametrize("reach", [1.0, 1.3e5, 3e6])
def test_distances_between_points_are_geodesics_at_any_length(reach):
    rng = np.random.default_rng(0)
    starts = rng.uniform([-180, -90], [180, 90], (2000, 2))
    ends = core.WGS84.displace(starts, rng.uniform(-reach, reach, starts.shape))
    found = distances_between(core.WGS84.points(starts), core.WGS84.points(ends), core.WGS84)
    assert found == pytest.approx(core.WGS84.distances(starts, ends), rel=1e-9, abs=1e-7)
