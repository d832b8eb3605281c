"""Lists as they come: one column of coordinates, far rows, nested attributes, empty layers."""

import json

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

from helpers import ROOT
from qgis_helpers import Log, column, coordinates, make_layer, reprojected, run

pytestmark = pytest.mark.usefixtures("provider")
TOWN = np.random.default_rng(0).uniform([11, 46], [11.1, 46.07], (120, 2)).round(5)
TAGS = {"name": 'Café "Süd"', "levels": [1, None, {"roof": 2.5}]}


def warnings_of(source, **options):
    run("kmeans", "CENTERS", log := Log(), INPUT=source, CLUSTERS=1, **options)
    return log.warnings


def one_column(path, places=TOWN):
    rows = [f"{row};{lat}, {lon}" for row, (lon, lat) in enumerate(places)]
    path.write_text("\n".join(["site;coordinates", *rows]))
    return path


def test_one_column_is_read_with_defaults_and_the_guess_is_named(tmp_path):
    found = run("equalsize", log=(log := Log()), INPUT=one_column(tmp_path / "a.csv"), CLUSTERS=4)
    assert coordinates(found["OUTPUT"]).tolist() == TOWN.tolist()
    assert found["OUTPUT"].crs().authid() == "EPSG:4326"
    assert set(column(found["OUTPUT"], "CLUSTER_SIZE")) == {30}
    assert "read as latitude, longitude" in log.warnings[0]
    assert "(X_FIELD) alone" in log.warnings[0]


@pytest.mark.parametrize(("parameter", "step"), [("X_FIELD", -1), ("Y_FIELD", 1)])
def test_the_column_is_chosen_for_the_coordinate_that_comes_first(parameter, step, tmp_path):
    options = {"INPUT": one_column(tmp_path / "a.csv"), parameter: "coordinates"}
    found = run("kmeans", log=(log := Log()), **options)
    assert coordinates(found["OUTPUT"]).tolist() == TOWN[:, ::step].tolist()
    assert not log.warnings


@pytest.mark.parametrize("suffix", ["", "xlsx", "ods"])
def test_one_column_with_a_blank_cell_in_a_layer_or_a_workbook(suffix, tmp_path):
    source = make_layer([None] * 3, "", "None", latlng=["46.5 11.5", None, "46 11"], n=[1, 2, 3])
    if suffix:
        source = run("native:savefeatures", "", INPUT=source, OUTPUT=tmp_path / f"a.{suffix}")
        source = source["OUTPUT"]
    found = run("kmeans", log=(log := Log()), INPUT=source, CLUSTERS=1)
    assert coordinates(found["OUTPUT"])[[0, 2]].tolist() == [[11.5, 46.5], [11, 46]]
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0, None, 0]
    assert len(log.warnings) == 1


def test_of_two_columns_of_positions_one_must_be_named():
    trips = make_layer([None], "", "None", start_gps=["46.1, 11.2"], end_gps=["46.3, 111.4"])
    with pytest.raises(QgsProcessingException, match=r"coordinates: start_gps, end_gps\."):
        run("kmeans", INPUT=trips)
    found = run("kmeans", INPUT=trips, X_FIELD="end_gps", Y_FIELD="end_gps")
    assert coordinates(found["OUTPUT"]).tolist() == [[111.4, 46.3]]


def test_swapped_rows_of_a_file_are_named(tmp_path):
    places = np.vstack([TOWN[:3, ::-1], TOWN[3:]])
    (warning,) = warnings_of(one_column(tmp_path / "a.csv", places), Y_FIELD="coordinates")
    assert warning.endswith("Y would put these among the rest: rows 1, 2, 3 below the header.")


@pytest.mark.parametrize(("crs", "space"), [("EPSG:4326", 0), ("EPSG:4326", 1), ("EPSG:3857", 0)])
def test_one_warning_tells_the_slips_apart(crs, space):
    strays = [TOWN[0, ::-1], TOWN[1] * [-1, 1], (0, 0), (12.5, 41.9)]
    (warning,) = warnings_of(make_layer(reprojected([*strays, *TOWN], crs), crs), SPACE=space)
    assert warning.startswith("4 features of input lie far from the rest")
    assert "Swapping X and Y would put these among the rest: $id IN (1)." in warning
    assert "sign would put these among the rest: $id IN (2)." in warning
    assert "unknown position: $id IN (3)." in warning
    assert "wrong place: $id IN (4)." in warning


@pytest.mark.parametrize("crs", ["EPSG:32632", ""])
def test_a_swap_of_easting_and_northing_is_found(crs):
    places = reprojected(TOWN, "EPSG:32632")
    (warning,) = warnings_of(make_layer([places[0, ::-1], *places], crs))
    assert "Swapping X and Y would put these among the rest: $id IN (1)." in warning


def test_the_antimeridian_makes_no_strays_and_hides_none():
    places = np.column_stack([(TOWN[:, 0] + 348.903) % 360 - 180, TOWN[:, 1]])
    assert 0 < np.count_nonzero(places[:, 0] < 0) <= 6
    assert not warnings_of(make_layer(places))
    assert "$id IN (1)" in warnings_of(make_layer([(170, 46), *places]))[0]


def test_a_lost_sign_is_found_in_a_country_whose_islands_are_no_strays():
    path = ROOT / "resources" / "samples" / "us_places.csv"
    assert not warnings_of(path)
    places = coordinates(run("kmeans", INPUT=path, CLUSTERS=1)["OUTPUT"])[::5]
    (warning,) = warnings_of(make_layer([np.abs(places[0]), *places]))
    assert warning.startswith("1 features")
    assert "sign would put these among the rest: $id IN (1)." in warning


def test_a_long_tail_a_farm_and_a_small_group_are_no_strays():
    ranks = np.arange(1, 1001)[:, None]
    tail = 4 / ranks * np.hstack([np.cos(ranks), np.sin(ranks)])  # out to 50 radii, with no gap
    assert not warnings_of(make_layer(TOWN[0] + tail))
    assert not warnings_of(make_layer([(11.5, 46), *(TOWN[0] + (TOWN - TOWN[0]) / 20)]))
    towns = make_layer([*(TOWN[:3] + 5), *TOWN], town=["b"] * 3 + ["a"] * 120)
    assert warnings_of(towns)
    assert not warnings_of(towns, GROUP_FIELD="town")


def test_a_swap_beyond_the_pole_is_refused_with_its_row():
    with pytest.raises(QgsProcessingException, match=r"such as -117: \$id IN \(2\)\. .* swapped"):
        run("kmeans", INPUT=make_layer([(-117, 35), (35, -117)]))


def tagged(path, tags):
    features = [
        {
            "type": "Feature",
            "properties": {"tags": one, "uses": ["a,b", "c"], "floors": [1, 2]},
            "geometry": {"type": "Point", "coordinates": place},
        }
        for one, place in zip(tags, TOWN.tolist())
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp", "csv", "geojson", "xlsx", "fgb"])
def test_nested_attributes_are_kept(suffix, tmp_path):
    output = tmp_path / f"out.{suffix}" if suffix else "TEMPORARY_OUTPUT"
    source = tagged(tmp_path / "a.geojson", [TAGS, None])
    found = run("kmeans", "", INPUT=source, CLUSTERS=1, OUTPUT=output)["OUTPUT"]
    if suffix == "gpkg":  # whose JSON columns are read in turn
        found = run("kmeans", "", INPUT=found, CLUSTERS=1, OUTPUT=tmp_path / "b.gpkg")["OUTPUT"]

    def values(name):
        cells = [one for one in column(found, name) if one]
        return [json.loads(one) if isinstance(one, str) else one for one in cells]

    assert values("tags") == [TAGS]
    assert values("uses") == [["a,b", "c"]] * 2
    assert values("floors") == [[1, 2]] * 2


def test_postgis_gets_arrays_and_json_text(tmp_path, postgis):
    source, table = tagged(tmp_path / "a.geojson", [TAGS]), postgis.source("tagged")
    run("kmeans", "", INPUT=source, CLUSTERS=1, OUTPUT=f"postgis:{table}")
    rows = postgis.sql("SELECT tags::json ->> 'name', uses[1], floors[2] FROM tagged")
    postgis.sql("DROP TABLE tagged")
    assert rows == [[TAGS["name"], "a,b", 2]]


def test_json_that_a_shapefile_cuts_gets_a_warning(tmp_path):
    source = tagged(tmp_path / "a.geojson", [{"note": "ü" * 130}])
    run("kmeans", "", log := Log(), INPUT=source, CLUSTERS=1, OUTPUT=tmp_path / "a.shp")
    assert "values of tags are cut" in log.warnings[0]


def gpx(path, *, with_route=False):
    points = "".join(f'<trkpt lat="{lat}" lon="{lon}"/>' for lon, lat in TOWN)
    route = f"<rte>{points.replace('trkpt', 'rtept')}</rte>" * with_route
    path.write_text(f'<gpx version="1.1">{route}<trk><trkseg>{points}</trkseg></trk></gpx>')
    return str(path)


def test_a_track_gives_its_points_and_as_a_network_its_line(tmp_path, brief_searches):
    track = gpx(tmp_path / "walk.gpx")
    found = run("networkclusters", log=(log := Log()), INPUT=track, NETWORK=track, CLUSTERS=1)
    assert coordinates(found["OUTPUT"]).tolist() == TOWN.tolist()
    assert "its layer track_points is read" in log.warnings[0]
    assert "its layer tracks is read" in log.warnings[1]


def test_the_layers_with_features_are_named_if_the_choice_is_not_ours(tmp_path):
    with pytest.raises(QgsProcessingException, match="routes, tracks, route_points, track_points"):
        run("kmeans", INPUT=gpx(tmp_path / "both.gpx", with_route=True))
    waypoints = QgsVectorLayer(gpx(tmp_path / "walk.gpx") + "|layername=waypoints")
    with pytest.raises(QgsProcessingException, match=r"walk\.gpx\|layername=track_points"):
        run("kmeans", INPUT=waypoints)


def test_the_layer_that_is_read_in_place_of_an_empty_one_is_not_overwritten(tmp_path):
    path = str(tmp_path / "a.gpkg")
    track = gpx(tmp_path / "walk.gpx")
    gdal.VectorTranslate(path, track, layers=["waypoints"], layerName="empty")
    gdal.VectorTranslate(path, track, layers=["track_points"], accessMode="update")
    assert run("kmeans", INPUT=path)["OUTPUT"].featureCount() == len(TOWN)
    with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
        run("kmeans", "", INPUT=path, OUTPUT=f"{path}|layername=track_points")


def test_the_mean_distance_is_that_of_the_mean_pupil():
    homes = make_layer([(0, 100), (0, 5000)], "", pupils=[99, 1], even=[1, 1])
    options = {
        "INPUT": homes,
        "FIXED_CENTERS": make_layer([(0, 0)], ""),
        "CAPACITY_FIELD": "pupils",
    }
    for weights, mean in (("", 149), ("even", 2550)):
        centers = run("equalsize", "CENTERS", WEIGHT_FIELD=weights, **options)["CENTERS"]
        assert column(centers, "MEAN_DIST") == [pytest.approx(mean)]
