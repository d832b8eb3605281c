"""The rules for input, on every algorithm of the provider."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

import qgis_helpers
from clusterscape import core
from helpers import same_clusters
from qgis_helpers import Log, column, geometries, make_layer, opened, reprojected
from scene import (
    CLUSTERING,
    COUNT,
    IDS,
    MOVING,
    OFFSETS,
    PLACES,
    SUMMARIES,
    WITH_FEATURES,
    all_outputs,
    answer,
    close,
    each,
    events,
    output_of,
    roads,
    run,
    takes,
)

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")
STRICT = [name for name in IDS if name != "importcatalog"]  # an import leaves no feature out


@each(IDS)
def test_every_output_opens_styled_and_draws_every_feature(name, tmp_path):
    files = all_outputs(name, tmp_path)
    found = run(name, events([*PLACES, None]), "", **files)
    assert all(found[key] == str(path) and path.exists() for key, path in files.items())
    for layer in (opened(str(path)) for path in files.values() if path.suffix == ".gpkg"):
        names = layer.fields().names()
        assert len({field[:10].lower() for field in names}) == len(names)
        if layer.isSpatial():
            assert layer.crs().authid() == "EPSG:4326"
            assert layer.listStylesInDatabase()[0] == 1
            renderer, context = layer.renderer().clone(), QgsRenderContext()
            context.expressionContext().setFields(layer.fields())
            renderer.startRender(context, layer.fields())
            for feature in layer.getFeatures():
                context.expressionContext().setFeature(feature)
                assert renderer.willRenderFeature(feature, context)
            renderer.stopRender(context)


@each(IDS)
def test_any_one_output_is_enough(name, tmp_path):
    for key, path in all_outputs(name, tmp_path).items():
        assert Path(run(name, events(), "", **{key: path})[key]).exists()


@each(IDS)
@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:32610", "EPSG:2227"])
def test_the_crs_does_not_matter(name, crs):
    found = run(name, events(reprojected(PLACES, crs), crs))
    assert found[output_of(name)].crs().authid() == crs
    # NAD83, under the feet, is a datum of its own.
    assert answer(name, found) == pytest.approx(
        answer(name, run(name, events())), rel=1e-3, abs=3 if crs == "EPSG:2227" else 0.01
    )


@each(IDS)
@pytest.mark.parametrize("west", [-180, 0])
def test_the_antimeridian_does_not_matter(name, west):
    moved = np.column_stack([(PLACES[:, 0] + 300.95 - west) % 360 + west, PLACES[:, 1]])
    assert np.ptp(moved[:, 0]) > 300 or moved[:, 0].max() > 180
    network = {"NETWORK": roads(300.95)} if name == "networkclusters" else {}
    assert answer(name, run(name, events(moved), **network)) == close(
        answer(name, run(name, events()))
    )


@each([name for name in IDS if name not in ("networkclusters", "sourcezones")])
def test_a_pole_does_not_matter(name):
    polar = core.WGS84.displace(np.array([0.0, 90.0]), OFFSETS - 5000)
    options = {key: 3 for key in ("CLUSTERS", "MAX_CLUSTERS") if name in takes(key)}
    if name == "ridges":  # three short clusters are on the verge of being lines; see test_lines.py
        options["METHOD"] = 1
    there, here = (
        np.abs(answer(name, run(name, events(places), **options))) for places in (polar, PLACES)
    )
    assert there.mean() == pytest.approx(here.mean(), rel=0.02)


@each(IDS)
def test_a_layer_without_a_crs_is_planar(name):
    network = {
        "NETWORK": make_layer(
            ["LineString(0 -3000, 0 3000, 4000 17000, 15000 5000, 15000 -1000)"], "", "LineString"
        )
    }
    options = network | {"MAX_SNAP_DISTANCE": 0} if name == "networkclusters" else {}
    bare, mapped = (
        run(name, events(OFFSETS, ""), **options),
        run(name, events(OFFSETS, "EPSG:3857"), SPACE=1, **options),
    )
    assert answer(name, bare) == close(answer(name, mapped))


@each(STRICT)
def test_unusable_geometries_stay_with_null_results_and_one_warning(name):
    layer = events([*PLACES, None, "Point EMPTY", None], zone=[*range(3)] * 41)
    layer.dataProvider().changeGeometryValues({COUNT + 3: QgsGeometry(QgsPoint(np.inf, 1))})
    values = answer(name, run(name, layer, log=(log := Log())))
    (warning,) = [text for text in log.warnings if "left out" in text]
    assert "3 of the 123 features" in warning
    assert "no valid position (3)" in warning
    assert values[:COUNT] == close(answer(name, run(name, events(zone=[*range(3)] * 40))))
    assert name in SUMMARIES or values[COUNT:] == [None] * 3


@pytest.mark.parametrize(
    ("name", "parameter"),
    [
        (name, parameter)
        for parameter in ("WEIGHT_FIELD", "CAPACITY_FIELD", "DEPTH_FIELD", "FIELDS")
        for name in takes(parameter)
        if name in STRICT
    ],
)
def test_unusable_values_stay_with_null_results_and_one_warning(name, parameter):
    bad = [None, "heavy", "-1" if parameter in ("WEIGHT_FIELD", "CAPACITY_FIELD") else "inf"]
    layer = events(value=[*bad, *[" 2", "2,5", "3.25"] * 39])
    values = answer(name, run(name, layer, log=(log := Log()), **{parameter: "value"}))
    (warning,) = [text for text in log.warnings if "left out" in text]
    assert "3 of the 120 features" in warning
    assert "value is missing" in warning
    assert name in SUMMARIES or [value is None for value in values] == [True] * 3 + [False] * 117


def test_a_feature_that_ridges_leaves_out_keeps_its_place():
    found = run("ridges", events(load=[-1] + [1] * 119), WEIGHT_FIELD="load")
    assert qgis_helpers.column(found["OUTPUT"], "STATUS")[0] is None
    assert qgis_helpers.coordinates(found["OUTPUT"])[0] == pytest.approx(PLACES[0])


@each([name for name in takes("WEIGHT_FIELD") if name != "equalsize"])
def test_weight_zero_is_assigned_and_pulls_nothing(name):
    extra = events([*PLACES, PLACES[0] + 0.005], mag=[1] * COUNT + [0], zone=[0] * 121)
    options = ({"CLUSTERS": 3} if name in takes("CLUSTERS") else {}) | (
        {"BANDWIDTH": 900} if name in takes("BANDWIDTH") else {}
    )
    values = answer(name, run(name, extra, WEIGHT_FIELD="mag", **options))
    assert values[-1] is not None
    assert values[:COUNT] == pytest.approx(
        answer(name, run(name, events(zone=[0] * COUNT), **options)), abs=5
    )


@each(IDS)
@pytest.mark.parametrize(
    ("kind", "template"),
    [
        ("PointZM", "PointZM({x} {y} 7 8)"),
        ("LineStringZ", "LineStringZ({w} {y} 1, {e} {y} 2)"),
        ("MultiPoint", "MultiPoint(({w} {y}), ({e} {y}))"),
        ("Polygon", "Polygon(({w} {s}, {e} {s}, {e} {n}, {w} {n}, {w} {s}))"),
    ],
)
def test_any_geometry_counts_as_its_centroid_and_is_kept(name, kind, template):
    layer = events(
        [
            template.format(x=x, y=y, w=x - 0.01, e=x + 0.01, s=y - 0.01, n=y + 0.01)
            for x, y in PLACES
        ],
        kind=kind,
    )
    found = run(name, layer)
    if (name, kind) != ("zones", "Polygon"):  # there, polygons have neighbors of their own
        assert answer(name, found) == close(answer(name, run(name, events())))
    if name in WITH_FEATURES and name not in (*MOVING, "importcatalog"):
        assert [one.asWkt() for one in geometries(found[output_of(name)])] == [
            one.asWkt() for one in geometries(layer)
        ]


@each(IDS)
@pytest.mark.parametrize("how", ["whole", "selection", "filter", "edits", "limit"])
def test_selection_filter_and_edits_of_a_geopackage_are_honored(name, how, tmp_path):
    path = qgis_helpers.run("native:savefeatures", "", INPUT=events(), OUTPUT=tmp_path / "in.gpkg")[
        "OUTPUT"
    ]
    layer = source = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "in"))
    places = PLACES[: COUNT if how == "whole" else 90].copy()
    if how == "selection":
        layer.selectByExpression("row < 90")
        source = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    elif how == "limit":
        source = QgsProcessingFeatureSourceDefinition(layer.id(), False, 90)
    elif how == "filter":
        layer.setSubsetString('"row" < 90')
    elif how == "edits":
        layer.startEditing()
        layer.deleteFeatures(list(range(91, 121)))
        places[0] += 0.002
        layer.changeGeometry(1, QgsGeometry(QgsPoint(*places[0])))
    found = run(name, source, "", **{output_of(name): tmp_path / "out.gpkg"})
    layer.rollBack()
    assert layer.fields().names() == ["fid", "row", "zone", "depth"]
    QgsProject.instance().removeMapLayer(layer)
    assert answer(name, found) == close(
        answer(name, run(name, events(places, zone=np.arange(len(places)) // 40)))
    )


@each(WITH_FEATURES)
def test_duplicate_fids_are_all_written_to_a_geopackage(name, tmp_path):
    layer = events(fid=[7, 7, 8] * 40, geom=["text"] * COUNT)
    found = run(name, layer, "", **{output_of(name): tmp_path / "out.gpkg"})
    assert column(found[output_of(name)], "fid") == [7, 7, 8] * 40
    assert column(found[output_of(name)], "geom") == ["text"] * COUNT


@each([name for name in CLUSTERING if name != "sequences"])  # whose style shows the role
@pytest.mark.parametrize(("suffix", "expected"), [("gpkg", "CLUSTER_ID_2"), ("shp", "CLUSTER__2")])
def test_an_existing_cluster_field_is_kept_and_the_style_uses_the_new_one(
    name, suffix, expected, tmp_path
):
    layer = opened(
        run(name, events(cluster_id=[99] * COUNT), "", OUTPUT=tmp_path / f"out.{suffix}")["OUTPUT"]
    )
    assert column(layer, "cluster_id") == [99] * COUNT
    assert layer.renderer().classAttribute() == expected
    assert min(column(layer, expected)) == 0


@each(takes("CLUSTERS"))
def test_more_clusters_than_distinct_points_give_fewer_and_a_warning(name):
    found = run(name, events(PLACES[[0, 0, 50, 50, 100]]), log=(log := Log()), CLUSTERS=8)
    assert found["NUM_CLUSTERS"] == (5 if name == "equalsize" else 3)
    assert any("8" in text and "asked for" in text for text in log.warnings)


@each(IDS)
@pytest.mark.parametrize(
    "places",
    [PLACES[:1], PLACES[:2], PLACES[[0] * 30], np.linspace([-121, 37], [-121, 37.1], 30)],
    ids=["one", "two", "identical", "collinear"],
)
def test_degenerate_points_give_a_finite_result_or_a_reason(name, places, tmp_path):
    layer, files = events(places, depth=[5] * len(places)), all_outputs(name, tmp_path)
    if name == "fitmcircle":
        with pytest.raises(QgsProcessingException, match="not on one line"):
            run(name, layer, "", **files)
    else:
        assert np.isfinite(answer(name, run(name, layer, "", **files))).all()


@each(takes("FIELDS"))
def test_a_constant_attribute_has_no_effect(name):
    found = run(name, events(flat=[0.1] * COUNT), log=(log := Log()), FIELDS="flat")
    assert answer(name, found) == close(answer(name, run(name, events())))
    assert "flat has the same value everywhere" in log.warnings[0]


@each(takes("GROUP_FIELD"))
def test_groups_are_clustered_on_their_own_with_unique_ids(name, tmp_path):
    both = run(
        name,
        events(np.repeat(PLACES, 2, axis=0), kind_of=["a", "b"] * COUNT, depth=[5] * 240),
        "",
        GROUP_FIELD="kind_of",
        **all_outputs(name, tmp_path),
    )
    alone = answer(name, run(name, events(depth=[5] * COUNT)))
    assert answer(name, both)[::2] == close(alone)
    assert answer(name, both)[1::2] == close(alone)
    ids = column(both["OUTPUT"], "RIDGE_ID" if name in MOVING else "CLUSTER_ID")
    assert set(ids[::2]) & set(ids[1::2]) <= {None}
    assert same_clusters(ids[::2], ids[1::2])


@each(IDS)
@pytest.mark.parametrize(
    ("shapes", "message"),
    [
        ([], "has 0 features"),
        ([None] * 4, "None of the 4 features"),
        (PLACES[:, ::-1], "120 latitudes are beyond 90"),
    ],
    ids=["empty", "null", "swapped"],
)
def test_unusable_input_is_refused_without_a_traceback(name, shapes, message):
    with pytest.raises(QgsProcessingException, match=message) as refusal:
        run(name, events(shapes))
    assert "Traceback" not in str(refusal.value)


@each(takes("WEIGHT_FIELD"))
def test_an_unknown_field_is_named_beside_the_known_ones(name):
    with pytest.raises(QgsProcessingException, match="Its fields are: row, zone, depth"):
        run(name, events(), WEIGHT_FIELD="magnitude")


@each(IDS)
def test_too_many_features_are_refused_before_they_are_read(name, monkeypatch):
    monkeypatch.setattr("clusterscape.algorithms.reading.sources.MAX_FEATURES", 100)
    with pytest.raises(QgsProcessingException, match="120 features, but the limit is 100"):
        run(name, events())


@each(IDS)
def test_the_input_file_is_never_overwritten(name, tmp_path):
    path = qgis_helpers.run("native:savefeatures", "", INPUT=events(), OUTPUT=tmp_path / "in.gpkg")[
        "OUTPUT"
    ]
    with pytest.raises(QgsProcessingException, match="OUTPUT would overwrite INPUT"):
        run(name, path, "", OUTPUT=path)
    with pytest.raises(QgsProcessingException, match="OUTPUT would overwrite INPUT"):
        run(name, path, "", OUTPUT=f"ogr:dbname='{path}' table=\"in\" (geom)")
    assert opened(path).featureCount() == COUNT


@each(IDS)
@pytest.mark.parametrize("percent", [1, 100])
def test_a_canceled_run_leaves_no_files(name, percent, tmp_path):
    log, seen = Log(), []
    log.progressChanged.connect(
        lambda value: (seen.append(value), value >= percent and log.cancel())
    )
    with pytest.raises(QgsProcessingException, match="Canceled"):
        run(name, events(), "", log=log, **all_outputs(name, tmp_path))
    assert seen == sorted(seen)
    assert list(tmp_path.iterdir()) == []


@each(takes("REPORT"))
def test_users_text_in_a_report_stays_text(name, tmp_path):
    layer = events(zone=["<script>$x^$"] * COUNT, **{"<b>": [1] * COUNT})
    layer.setName("<script>alert(1)</script>")
    options = {
        key: value
        for key, value in (("GROUP_FIELD", "zone"), ("WEIGHT_FIELD", "<b>"))
        if name in takes(key)
    }
    page = Path(run(name, layer, "", REPORT=tmp_path / "r.html", **options)["REPORT"]).read_text(
        encoding="utf-8"
    )
    assert "&lt;script&gt;alert(1)" in page
    assert "<script" not in page
    assert "<b>" not in page
    assert 'src="data:image/png' in page


@each(IDS)
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_every_format_works_both_ways_with_blanks_and_accents(name, suffix, tmp_path):
    folder = tmp_path / "Año de München"
    folder.mkdir()
    layer = events(longitude=PLACES[:, 0], latitude=PLACES[:, 1], **{"größe é": ["Zürich"] * COUNT})
    path = qgis_helpers.run(
        "native:savefeatures",
        "",
        INPUT=layer,
        OUTPUT=folder / f"entrée.{suffix}",
        LAYER_OPTIONS="ENCODING=UTF-8" * (suffix == "shp"),
    )["OUTPUT"]
    found = run(name, path, "", **{output_of(name): folder / f"sortie é.{suffix}"})
    assert list(map(float, answer(name, found))) == close(answer(name, run(name, events())))
    assert name in SUMMARIES or column(found[output_of(name)], "größe é") == ["Zürich"] * COUNT


def test_a_feature_without_a_group_is_left_out():
    layer = events(kind_of=[None] + ["a"] * 119)
    found = run("kmeans", layer, log=(log := Log()), GROUP_FIELD="kind_of")
    assert column(found["OUTPUT"], "CLUSTER_ID")[0] is None
    assert "kind_of is missing (1)" in log.warnings[0]


def test_an_attribute_counts_as_much_as_one_axis_of_the_position():
    plain, more = (run("kmeans", events(), CLUSTERS=1, FIELDS=one) for one in (None, "depth"))
    assert more["OBJECTIVE"] == pytest.approx(1.5 * plain["OBJECTIVE"])


def test_a_group_name_beyond_32_bits_is_kept(tmp_path):
    (tmp_path / "a.csv").write_text("x,y,code\n1,2,36061000100\n")
    found = run("kmeans", tmp_path / "a.csv", "CENTERS", GROUP_FIELD="code")
    assert column(found["CENTERS"], "GROUP_NAME") == [36061000100]


def test_a_csv_output_has_its_geometry(tmp_path):
    found = run("kmeans", events(), "", OUTPUT=tmp_path / "a.csv")
    assert qgis_helpers.coordinates(found["OUTPUT"]) == pytest.approx(PLACES)
