"""USE_VERTICES: lines, tracks and rings as their vertices, and the hint at it."""

import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject
from scipy.spatial import cKDTree

from claims import shows
from clusterscape import core
from qgis_helpers import Log, column, coordinates, geometries, make_layer, opened, vertices
from scene import PLACES, events, run

pytestmark = pytest.mark.usefixtures("provider")

ORIGIN = np.array([11.0, 46.0])
STEPS = 100


def trail(count):
    east = np.linspace(0, 400, count)
    return np.column_stack([east, 40 * np.sin(east / 100)])


WALKS = [
    core.WGS84.displace(ORIGIN, trail(STEPS) + error)
    for error in np.random.default_rng(0).normal(0, 2, (4, STEPS, 2))
]


def listed(rows):
    return "(" + ", ".join(" ".join(map(str, row)) for row in rows) + ")"


def lines(paths=WALKS, crs="EPSG:4326", **columns):
    shapes = [None if path is None else f"LineString{listed(path)}" for path in paths]
    return make_layer(shapes, crs, "LineString", walk=range(len(paths)), **columns)


def has_hint(log):
    return any("USE_VERTICES" in warning for warning in log.warnings)


@shows("USE_VERTICES")
def test_walks_give_their_mean_path_and_without_their_vertices_a_hint(name):
    log = Log()
    found = run(name, lines(), "OUTPUT LINES", USE_VERTICES=True, log=log)
    assert column(found["OUTPUT"], "walk") == np.repeat(range(4), STEPS).tolist()
    drawn = np.vstack([part for line in geometries(found["LINES"]) for part in vertices(line)])
    assert cKDTree(trail(1000)).query(core.WGS84.offsets(ORIGIN, drawn[:, :2]))[0].mean() < 3
    assert sum(column(found["LINES"], "LENGTH")) > 200
    assert not has_hint(log)

    log = Log()
    assert run(name, lines(), log=log)["OUTPUT"].featureCount() == 4
    assert has_hint(log)


def test_vertices_count_as_points_with_their_feature_s_weight_and_group():
    columns = {"load": [1.0, 5.0, 2.0, 1.0], "day": ["a", "a", "b", "b"]}
    points = make_layer(
        np.vstack(WALKS), **{name: np.repeat(values, STEPS) for name, values in columns.items()}
    )
    options = {"WEIGHT_FIELD": "load", "GROUP_FIELD": "day", "BANDWIDTH": 10, "USE_VERTICES": True}
    ours, theirs = (run("ridges", layer, **options) for layer in (lines(**columns), points))
    assert coordinates(ours["OUTPUT"]) == pytest.approx(coordinates(theirs["OUTPUT"]), abs=1e-9)
    assert column(ours["OUTPUT"], "DENSITY") == pytest.approx(column(theirs["OUTPUT"], "DENSITY"))


@pytest.mark.parametrize(
    ("kind", "shape", "counts"),
    [
        ("MultiLineString", "((0 0, 1 0), (2 0, 3 0, 4 1))", [5]),
        ("LineStringZM", "(0 0 5 1, 1 0 6 2, 2 1 7 3)", [3]),
        ("Polygon", "((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))", [8]),
        ("MultiPoint", "((0 0), (1 0), (2 1))", [3]),
        ("CircularString", "(0 0, 1 1, 2 0)", range(20, 400)),
    ],
)
def test_every_kind_of_shape_gives_a_point_for_each_vertex(kind, shape, counts):
    layer = make_layer([kind + shape], "", kind)
    found = run("ridges", layer, USE_VERTICES=True, BANDWIDTH=1)["OUTPUT"]
    assert found.featureCount() in counts
    assert np.isfinite(coordinates(found)).all()


def test_a_selection_and_a_row_without_a_line_reach_a_geopackage_with_their_fids(tmp_path):
    layer, log = lines([WALKS[0], None, *WALKS[1:]], fid=[11, 12, 13, 14, 15]), Log()
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression("walk < 3")
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    path = str(tmp_path / "walks.gpkg")
    run("ridges", selection, "", USE_VERTICES=True, BANDWIDTH=10, OUTPUT=path, log=log)
    QgsProject.instance().removeMapLayer(layer)
    fids = column(path, "fid")
    assert sorted(fids) == [11] * STEPS + [12] + [13] * STEPS
    assert len(opened(path).allFeatureIds()) == 2 * STEPS + 1
    assert column(path, "SHIFT").index(None) == fids.index(12)
    assert f"1 of the {2 * STEPS + 1} features of input (vertices)" in log.warnings[0]


def test_the_tracks_of_a_gpx_file_are_lines(tmp_path):
    fixes = ["".join(f'<trkpt lat="{y}" lon="{x}"/>' for x, y in walk) for walk in WALKS]
    segments = "".join(f"<trkseg>{one}</trkseg>" for one in fixes)
    path = tmp_path / "walks.gpx"
    path.write_text(f'<gpx version="1.1"><trk><name>Up</name>{segments}</trk></gpx>')
    tracks, log = f"{path}|layername=tracks", Log()
    found = run("ridges", tracks, USE_VERTICES=True, BANDWIDTH=10)
    assert column(found["OUTPUT"], "name") == ["Up"] * 4 * STEPS
    run("ridges", tracks, log=log)
    assert has_hint(log)


DASHES = [[place, place + 1e-5] for place in PLACES]
MANY_WALKS = [walk[::20] + shift for walk in WALKS for shift in np.arange(10) / 10]


@pytest.mark.parametrize(
    ("make", "hinted"),
    [
        (lambda: lines(MANY_WALKS), True),
        (lambda: lines([WALKS[0], WALKS[0] + 1, None]), True),
        (lambda: lines(DASHES), False),
        (events, False),
    ],
    ids=["ten trails", "too few lines", "short dashes", "points"],
)
def test_the_hint_is_for_lines_that_are_long_or_few(make, hinted):
    log = Log()
    run("ridges", make(), BANDWIDTH=500, log=log)
    assert has_hint(log) == hinted
