"""Coordinates on unusual grounds are measured rightly, or refused with the cause."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from clusterscape import core
from helpers import blobs
from qgis_helpers import column, coordinates, geometries, make_layer, reprojected, run
from scene import PLACES

pytestmark = pytest.mark.usefixtures("provider")
ROTATED = "PROJ:+proj=ob_tran +o_proj=longlat +o_lat_p=40 +o_lon_p=0 +lon_0=-170 +ellps=WGS84"


@pytest.mark.parametrize(
    ("crs", "cause"),
    [
        ("EPSG:4978", "geocentric"),
        ("IAU_2015:49901", "westward"),
        ("IAU_2015:49911", "westward"),
        ("IAU_2015:49902", "planetocentric"),
        ("IAU_2015:49912", "planetocentric"),
    ],
)
def test_a_ground_that_would_be_measured_wrongly_is_refused(crs, cause):
    layer = make_layer([(0, 0), (6, 8)], crs)
    with pytest.raises(QgsProcessingException, match=cause):
        run("kmeans", INPUT=layer)
    assert column(run("kmeans", INPUT=layer, CLUSTERS=1, SPACE=1)["OUTPUT"], "DISTANCE") == [5, 5]


@pytest.mark.parametrize(("crs", "step"), [("IAU_2015:49900", 1), ("IAU_2015:49910", 59274.6975)])
def test_a_degree_on_the_sphere_of_mars(crs, step):
    found = run("kmeans", INPUT=make_layer([(0, 40 * step), (0, 42 * step)], crs), CLUSTERS=1)
    assert column(found["OUTPUT"], "DISTANCE") == pytest.approx([3396190 * np.pi / 180] * 2)


@pytest.mark.parametrize("crs", [ROTATED, "EPSG:4979", "EPSG:5498", "EPSG:4807"])
def test_lengths_and_azimuths_are_those_of_true_north(crs):
    places = PLACES if crs != "EPSG:4807" else PLACES + np.array([123, 10])
    plain, other = (
        run("describeclusters", "OUTPUT HULLS", INPUT=layer, CLUSTER_FIELD="zone")
        for layer in (
            make_layer(places, zone=[0] * 120),
            make_layer(reprojected(places, crs), crs, zone=[0] * 120),
        )
    )
    for field in ("AZIMUTH", "SPREAD"):
        assert column(other["OUTPUT"], field) == pytest.approx(column(plain["OUTPUT"], field), 1e-3)
    assert coordinates(other["OUTPUT"]) == pytest.approx(
        reprojected(coordinates(plain["OUTPUT"]), crs)
    )
    assert geometries(other["HULLS"])[0].contains(geometries(other["OUTPUT"])[0])


def test_the_density_in_grads_near_the_pole(tmp_path):
    places = core.WGS84.displace(np.array([10.0, 84]), blobs([[0, 0]], 200, 5000)) / 0.9
    found = run("ridges", "", INPUT=make_layer(places, "EPSG:4807"), DENSITY=tmp_path / "d.tif")
    raster = gdal.Open(found["DENSITY"])
    _, pixel, _, top, _, _ = raster.GetGeoTransform()
    values = np.frombuffer(raster.ReadRaster(), np.float32).reshape(raster.RasterYSize, -1)
    assert values.sum() * (0.9 * pixel * 111.7) ** 2 * np.cos(np.radians(84)) == pytest.approx(
        200, 0.02
    )
    assert top - pixel * values.sum(axis=1).argmax() == pytest.approx(84 / 0.9, abs=0.05)


def test_a_line_across_the_antimeridian_counts_as_its_middle():
    layer = make_layer(["LineString(179 10, -177 10)"], kind="LineString")
    assert coordinates(run("kmeans", "CENTERS", INPUT=layer)["CENTERS"])[0] == pytest.approx(
        [-179, 10]
    )


def test_centers_keep_longitudes_from_0_to_360():
    found = run("kmeans", "CENTERS", INPUT=make_layer([(199, 0), (201, 0)]), CLUSTERS=1)
    assert coordinates(found["CENTERS"])[0] == pytest.approx([200, 0])
