import shutil
import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle

from clusterscape.algorithms.reading import sources
from clusterscape.algorithms.writing import sinks
from helpers import blobs
from qgis_helpers import column, geometries, make_layer, opened, run

pytestmark = pytest.mark.usefixtures("provider")
POINTS = blobs([[10, 50], [11, 50]], 200, 0.05)


def ask(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchone()[0]


@pytest.fixture
def stored(tmp_path):
    layer = make_layer(
        POINTS, fid=range(900, 100, -2), mag=[None, 1.5] + [2.0] * 398, **{'a "b"': ["é'"] * 400}
    )
    return run("native:savefeatures", "", INPUT=layer, OUTPUT=tmp_path / "in #%.gpkg")["OUTPUT"]


def test_the_bulk_path_gives_what_the_plain_one_gives(stored, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.delattr(sinks.Output, "add")
        patch.delattr(sources.LayerSource, "features")
        bulk = opened(
            run("kmeans", "", INPUT=stored, WEIGHT_FIELD="mag", OUTPUT=tmp_path / "bulk.gpkg")[
                "OUTPUT"
            ]
        )
    monkeypatch.setattr(sources, "stored_table", lambda uri: None)
    plain = opened(
        run("kmeans", "", INPUT=stored, WEIGHT_FIELD="mag", OUTPUT=tmp_path / "plain.gpkg")[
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
    assert len(column(f"{other}|layername=in #%", "mag")) == 400


def test_a_large_output_gets_its_index_afterward(tmp_path, monkeypatch):
    monkeypatch.setattr("clusterscape.algorithms.writing.writer.LARGE", 10)
    path = run("kmeans", "", INPUT=make_layer(POINTS), OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    assert ask(path, "SELECT count(*) FROM rtree_out_geom") == 400
