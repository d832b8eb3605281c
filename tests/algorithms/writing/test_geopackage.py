import shutil
import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle

from clusterscape.algorithms.reading import sources
from clusterscape.algorithms.writing import sinks
from helpers import blobs
from qgis_helpers import column, geometries, make_layer, opened, run

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")
POINTS = blobs([[10, 50], [11, 50]], 200, 0.05)


def ask(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchone()[0]


@pytest.fixture
def stored(tmp_path):
    layer = make_layer(
        POINTS, fid=range(900, 100, -2), load=[None, 1.5] + [2.0] * 398, **{'a "b"': ["é'"] * 400}
    )
    return run("native:savefeatures", "", INPUT=layer, OUTPUT=tmp_path / "in #%.gpkg")["OUTPUT"]


def test_the_bulk_path_gives_what_the_plain_one_gives(stored, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.delattr(sinks.Output, "add")
        patch.delattr(sources.LayerSource, "features")
        bulk = opened(
            run("kmeans", "", INPUT=stored, WEIGHT_FIELD="load", OUTPUT=tmp_path / "bulk.gpkg")[
                "OUTPUT"
            ]
        )
    monkeypatch.setattr(sources, "stored_table", lambda uri: None)
    plain = opened(
        run("kmeans", "", INPUT=stored, WEIGHT_FIELD="load", OUTPUT=tmp_path / "plain.gpkg")[
            "OUTPUT"
        ]
    )
    assert bulk.fields() == plain.fields()
    for name in plain.fields().names():  # two runs can differ by nanometers
        assert column(bulk, name) == pytest.approx(column(plain, name), abs=1e-6)
    assert [one.asWkb() for one in geometries(bulk)] == [one.asWkb() for one in geometries(plain)]
    assert bulk.featureCount() == 400
    assert bulk.extent().toString(6) == plain.extent().toString(6)


def test_the_copied_index_works_and_follows_later_edits(stored, tmp_path):
    path = run("kmeans", "", INPUT=stored, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    layer, west = opened(path), QgsFeatureRequest(QgsRectangle(9, 49, 10.5, 51))
    assert len(list(layer.getFeatures(west))) == 200
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt("Point(9.1 50)"))
    assert layer.dataProvider().addFeatures([feature])[0]
    assert len(list(layer.getFeatures(west))) == 201
    assert ask(path, "SELECT rtreecheck('rtree_out_geom')") == "ok"


def test_a_new_table_leaves_the_others_of_its_file(stored, tmp_path):
    other = shutil.copy(stored, tmp_path / "other.gpkg")
    found = run("kmeans", "", INPUT=stored, OUTPUT=f"ogr:dbname='{other}' table=\"zones\" (geom)")
    layer = opened(found["OUTPUT"])
    assert (layer.featureCount(), layer.renderer().classAttribute()) == (400, "CLUSTER_ID")
    assert len(column(f"{other}|layername=in #%", "load")) == 400


def test_a_large_output_gets_its_index_afterward(tmp_path):
    count = sinks.LARGE + 1
    layer = make_layer(blobs([[10, 50]], count, 0.05))
    path = run("kmeans", "", INPUT=layer, CLUSTERS=1, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    assert ask(path, "SELECT count(*) FROM rtree_out_geom") == count


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE gpkg_contents SET min_x = 0, max_x = 1",
        'DELETE FROM "rtree_in #%_geom" WHERE id < 500',
        'UPDATE "rtree_in #%_geom" SET minx = 70, maxx = 70 WHERE id > 500',
        'INSERT INTO "rtree_in #%_geom" VALUES (1, 10, 10, 50, 50)',
        "UPDATE gpkg_ogr_contents SET feature_count = 7",
    ],
)
def test_a_copy_inherits_no_stale_extent_index_or_count(stored, damage, tmp_path):
    with closing(sqlite3.connect(stored)) as database, database:
        database.execute(damage)
    path = run("kmeans", "", INPUT=stored, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    assert ask(path, "SELECT min_x FROM gpkg_contents") == pytest.approx(POINTS[:, 0].min())
    assert ask(path, "SELECT max_y FROM gpkg_contents") == pytest.approx(POINTS[:, 1].max())
    assert ask(path, "SELECT count(*) FROM rtree_out_geom") == 400
    assert ask(path, "SELECT count(*) FROM rtree_out_geom WHERE maxx < 10.5") == 200
    assert opened(path).featureCount() == 400


def test_polygons_and_missing_geometries_are_copied_in_sql_too(tmp_path, monkeypatch):
    shapes = [f"Polygon(({x} 0, {x + 1} 0, {x} 2, {x} 0))" for x in range(9)]
    layer = make_layer([*shapes, None], kind="Polygon")
    path = run("native:savefeatures", "", INPUT=layer, OUTPUT=tmp_path / "in.gpkg")["OUTPUT"]
    monkeypatch.delattr(sinks.Output, "add")
    found = opened(run("kmeans", "", INPUT=path, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"])
    assert (found.featureCount(), found.extent()) == (10, QgsRectangle(0, 0, 9, 2))


def test_a_crs_that_needs_wkt2_joins_a_file_without_it(stored):
    crs = "PROJ:+proj=ob_tran +o_proj=longlat +o_lat_p=40 +o_lon_p=0 +lon_0=10 +ellps=WGS84"
    table = f"ogr:dbname='{stored}' table=\"pole\" (geom)"
    layer = opened(run("kmeans", "", INPUT=make_layer(POINTS, crs), OUTPUT=table)["OUTPUT"])
    assert "o_lat_p=40" in layer.crs().toProj()
    assert opened(stored).crs().authid() == "EPSG:4326"


def test_tables_with_custom_crss_keep_their_own_in_one_file(tmp_path):
    path, wanted = tmp_path / "all.gpkg", {}
    for meridian in (5, 6, 7):
        crs = f"PROJ:+proj=aeqd +lat_0=50 +lon_0={meridian} +ellps=WGS84"
        table = f"ogr:dbname='{path}' table=\"t{meridian}\" (geom)"
        wanted[meridian] = run("kmeans", "", INPUT=make_layer(POINTS, crs), OUTPUT=table)["OUTPUT"]
    for meridian, uri in wanted.items():
        assert f"+lon_0={meridian} " in opened(uri).crs().toProj()
        srs = ask(path, f"SELECT srs_id FROM gpkg_contents WHERE table_name = 't{meridian}'")
        assert ask(path, f"SELECT geom FROM t{meridian}")[4:8] == srs.to_bytes(4, "little")
    assert ask(path, "PRAGMA integrity_check") == "ok"
    assert ask(path, "SELECT count(*) FROM pragma_foreign_key_check") == 0
