"""What a person reads on the map: legends, labels, aliases, map tips and metadata."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsProcessingException,
    QgsSymbolLayer,
    QgsVectorLayer,
)

import scene
from interface import EXTRA_LAYERS, EXTRAS
from qgis_helpers import Log, column, make_layer, opened, run
from stores import appending, saved, table_in, towns

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")
PAIRS = [(0, 0), (0, 0.04), (1, 0), (1, 0.04)]  # two clusters, each 4.4 km long


def contexts(layer):
    for feature in layer.getFeatures():
        context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
        context.setFeature(feature)
        yield context


def evaluated(layer, expression):
    return [QgsExpression(expression).evaluate(one) for one in contexts(layer)]


def labels(layer):
    return evaluated(layer, layer.labeling().settings().fieldName)


def tips(layer):
    template = layer.mapTipTemplate()
    return [QgsExpression.replaceExpressionText(template, one) for one in contexts(layer)]


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


@scene.each(scene.IDS)
@pytest.mark.parametrize("with_extras", [False, True])
def test_every_new_field_has_an_alias_and_every_layer_a_tip_and_its_record(
    name, with_extras, tmp_path
):
    rows = range(scene.COUNT)
    layer = scene.events(half=[row % 2 for row in rows], year=[1900 + row for row in rows])
    extras = EXTRAS | dict.fromkeys(EXTRA_LAYERS, scene.events(scene.PLACES[::40]))
    extras |= {"MAGNITUDE_FIELD": "depth"}
    more = {key: value for key, value in extras.items() if with_extras and name in scene.takes(key)}
    files = {k: v for k, v in scene.all_outputs(name, tmp_path).items() if v.suffix == ".gpkg"}
    found = scene.run(name, layer, "", **files, **more)
    for key in files:
        output = opened(found[key])
        new = [one for one in output.fields() if one.name() not in ["fid", *layer.fields().names()]]
        assert new
        assert [one.name() for one in new if not one.alias()] == [], key
        assert f"clusterscape:{name}" in output.metadata().abstract()
        for tip in tips(output)[:3] if output.isSpatial() else []:
            assert "<b>" in tip, key
            assert "[%" not in tip


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp"])
def test_legends_and_labels_give_the_totals(suffix, tmp_path):
    layer = make_layer(PAIRS, population=[5000, 6758, 5758, 6000])
    outputs = {
        key: tmp_path / f"{key}.{suffix}" if suffix else "TEMPORARY_OUTPUT"
        for key in ("OUTPUT", "CENTERS", "TERRITORIES", "LINES")
    }
    found = run("equalsize", "", INPUT=layer, CLUSTERS=2, CAPACITY_FIELD="population", **outputs)
    found = {key: opened(found[key]) for key in outputs}
    expected = ["0 · 11,758 people", "1 · 11,758 people"]
    assert all(legend(one)[:2] == expected for one in found.values())
    assert labels(found["CENTERS"]) == expected
    assert not found["TERRITORIES"].labelsEnabled()
    assert "11,758" in tips(found["CENTERS"])[0]
    assert " km</b>" in tips(found["OUTPUT"])[0]
    assert "Cluster" in [one.alias() for one in found["OUTPUT"].fields()]


def test_territories_have_the_labels_when_there_are_no_centers():
    found = run("equalsize", "TERRITORIES", INPUT=make_layer(PAIRS), CLUSTERS=2)
    assert labels(found["TERRITORIES"]) == ["0 · 2 features", "1 · 2 features"]


def test_described_clusters_show_their_b_values():
    magnitudes = np.round(2 + np.random.default_rng(0).exponential(1 / np.log(10), 401), 2)
    layer = towns(401, zone=["a"] * 400 + ["b"], mag=magnitudes)
    options = {"CLUSTER_FIELD": "zone", "MAGNITUDE_FIELD": "mag", "COMPLETENESS": 2}
    output = run("describeclusters", INPUT=layer, **options)["OUTPUT"]
    law = f"b = {column(output, 'B_VALUE')[0]:.2f} ± {column(output, 'B_ERR')[0]:.2f}"
    assert legend(output) == [f"a · 400 events · {law}", "b · 1 event"]
    assert labels(output) == [f"a · 400 events\n{law}", "b · 1 event"]


def test_surfaces_show_their_strike_and_dip():
    along, down, off = np.random.default_rng(0).uniform(0, [8000, 5000, 60], (500, 3)).T
    layer = make_layer(np.column_stack([down + off, along]), "EPSG:32631", depth=2 + down / 1000)
    surfaces = run("faultsurfaces", "SURFACES", INPUT=layer, DEPTH_FIELD="depth")["SURFACES"]
    strike, dip = (round(column(surfaces, name)[0]) for name in ("STRIKE_RHR", "DIP"))
    assert abs(dip - 45) < 3
    assert legend(surfaces)[0] == f"0 · strike {strike}°, dip {dip}°"
    assert labels(surfaces)[0] == f"0 · {strike}°/{dip}°"


@pytest.mark.parametrize(("name", "output"), [("kmeans", "OUTPUT"), ("ridges", "EVENTS")])
def test_events_keep_their_size_by_magnitude(name, output):
    layer = run(name, output, INPUT=towns(mag=[2.0] * 58 + [4.0, 6.0]))[output]
    categories = layer.renderer().categories()
    for marker in (one.symbol().symbolLayer(0) for one in categories):
        size = marker.dataDefinedProperties().property(QgsSymbolLayer.Property.PropertySize)
        small, middle, large = evaluated(layer, size.expressionString())[-3:]
        assert small < middle < large


def test_a_tip_shows_the_users_text_as_text():
    field = "<i>[% 1"
    layer = make_layer(PAIRS, name=["<img src=x> & co"] * 4, **{field: [1] * 4})
    output = run("equalsize", INPUT=layer, CLUSTERS=2, CAPACITY_FIELD=field)["OUTPUT"]
    assert "&lt;img src=x&gt; &amp; co" in tips(output)[0]
    assert "<i>" not in tips(output)[0]


def test_a_renamed_field_is_told_once_and_a_named_one_gets_no_alias():
    first, log = scene.run("sequences", scene.events())["OUTPUT"], Log()
    found = scene.run("sequences", first, "OUTPUT MAINSHOCKS", log=log)
    assert sum("CLUSTER_ID_2" in line for line in log.infos) == 1
    assert found["OUTPUT"].fields().field("CLUSTER_ID_2").alias() == "Cluster (CLUSTER_ID_2)"
    named = run("kmeans", INPUT=towns(), FIELD_NAME="ZONE")["OUTPUT"]
    assert named.fields().field("ZONE").alias() == ""


def test_describing_clusters_of_one_feature_points_to_the_later_field():
    layer, log = towns(CLUSTER_ID=range(60), CLUSTER_ID_2=[0, 1] * 30), Log()
    run("describeclusters", INPUT=layer, CLUSTER_FIELD="CLUSTER_ID_2", log=log)
    assert not log.warnings
    run("describeclusters", INPUT=layer, CLUSTER_FIELD="CLUSTER_ID", log=log)
    assert "60 of the 60 clusters" in log.warnings[0]
    assert "CLUSTER_ID_2" in log.warnings[0]


def test_too_many_values_are_refused_by_the_name_of_the_field():
    with pytest.raises(QgsProcessingException, match="field row has 10001 different values"):
        run("describeclusters", INPUT=towns(10_001), CLUSTER_FIELD="row")


def test_a_temporary_layer_hands_its_history_on():
    first = run("kmeans", INPUT=towns(), CLUSTERS=2)["OUTPUT"]
    history = run("kmeans", INPUT=first, CLUSTERS=3)["OUTPUT"].metadata().history()
    assert ["CLUSTERS=2" in line for line in history] == [True, False]


def test_a_replaced_table_leaves_no_metadata_behind(tmp_path):
    path = saved(towns(), tmp_path / "a.gpkg")
    for table, count in (("kept", 2), ("t", 3), ("t", 4)):
        run("kmeans", "", INPUT=towns(), CLUSTERS=count, OUTPUT=table_in(path, table))
    for table, count in (("kept", 2), ("t", 4)):
        assert f"CLUSTERS={count}" in opened(f"{path}|layername={table}").metadata().abstract()
    with closing(sqlite3.connect(path)) as database:
        ours = "SELECT count(*) FROM gpkg_metadata WHERE metadata LIKE '%clusterscape:%'"
        assert database.execute(ours).fetchone() == (2,)
        assert not database.execute("PRAGMA foreign_key_check").fetchall()


def test_metadata_lie_beside_other_files_unless_the_user_has_their_own(tmp_path):
    (tmp_path / "own.qmd").write_text("mine")
    for count in (2, 3):
        files = {"OUTPUT": tmp_path / "a.shp", "CENTERS": tmp_path / "own.shp"}
        run("kmeans", "", INPUT=towns(), CLUSTERS=count, **files)
    layer = QgsVectorLayer(str(tmp_path / "a.shp"))
    layer.loadDefaultMetadata()
    assert "CLUSTERS=3" in layer.metadata().abstract()
    assert (tmp_path / "own.qmd").read_text() == "mine"
    run("ridges", "", INPUT=towns(), DENSITY=tmp_path / "d.tif")
    assert "clusterscape:ridges" in (tmp_path / "d.qmd").read_text("utf-8")


def test_appended_rows_bring_no_metadata(tmp_path):
    path = saved(towns(), tmp_path / "a.shp")
    before = set(tmp_path.iterdir())
    run("kmeans", "", INPUT=towns(), OUTPUT=appending(path))
    assert set(tmp_path.iterdir()) == before
