"""The pairs of neighbors that barriers part, before any search."""

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from clusterscape.algorithms import reading
from clusterscape.algorithms.framework import parameters as p
from clusterscape.algorithms.zones import Zones
from helpers import grid
from qgis_helpers import Log, make_layer, reprojected, squares

pytestmark = pytest.mark.usefixtures("provider")


def barred(layer, *barriers, crs=None, kind="LineString"):
    """The parted pairs and the links, each as a sorted list."""
    found = []

    class Parting(Zones):
        def definitions(self):
            others = [one for one in super().definitions() if one.name() != "BARRIERS"]
            return [*others, p.source("BARRIERS", "Barriers", "Lines.", p.POLYGONS)]

        def execute(self, job):
            data = reading.read_input(job)
            polygons = reading.read_polygons(job, data)
            near = reading.read_neighbors(job, data, polygons, lambda _: None)
            near, pairs = reading.barred_pairs(job, data, near, polygons)
            found.extend(sorted(map(sorted, one.tolist())) for one in (pairs, near.links))

    algorithm, values = Parting(), {"INPUT": layer}
    algorithm.initAlgorithm()
    if barriers:
        values["BARRIERS"] = make_layer(list(barriers), crs or layer.crs().authid(), kind)
    algorithm.processAlgorithm(values, QgsProcessingContext(), Log())
    return found


SQUARES = [(x, y) for y in range(2) for x in range(4)]
MIDDLE = [[1, 2], [5, 6]]


def test_without_barriers_nothing_is_parted_and_islands_are_linked():
    assert barred(squares([(0, 0), (1, 0), (4, 0)])) == [[], [[1, 2]]]


@pytest.mark.parametrize(
    "course",
    ["2 0, 2 2", "2 0.1, 2 0.5, 2 1.9", "2.01 0, 1.98 1, 2.02 2", "2.4 -1, 1.6 3", "2.5 -1, 2.5 3"],
)
def test_a_barrier_on_near_or_off_the_edges_parts_the_two_sides(course):
    assert barred(squares(SQUARES), f"LineString({course})")[0] == MIDDLE


def test_both_banks_of_a_river_polygon_part_the_units_beside_it():
    river = "Polygon((1.9 -1, 2.1 -1, 2.1 3, 1.9 3, 1.9 -1))"
    assert barred(squares(SQUARES), river, kind="Polygon")[0] == MIDDLE


HOOK = "Polygon((0 0, 5 0, 5 1, 1 1, 1 9, 0 9, 0 0))"
POST = "Polygon((4 1, 5 1, 5 9, 4 9, 4 1))"


@pytest.mark.parametrize(
    ("course", "expected"),
    [("2 2, 2 12", []), ("4 1, 5 1", [[0, 1]]), ("3.8 1.1, 6 1.1", [[0, 1]])],
)
def test_concave_units_are_parted_at_their_border_and_not_in_their_bay(course, expected):
    assert barred(make_layer([HOOK, POST], "", "Polygon"), f"LineString({course})")[0] == expected


def test_points_are_parted_by_a_barrier_in_another_crs():
    layer = make_layer(
        reprojected([(15 + x / 100, 45 + y / 100) for x, y in SQUARES], "EPSG:3857"), "EPSG:3857"
    )
    assert barred(layer, "LineString(15.015 44, 15.015 46)", crs="EPSG:4326")[0] == MIDDLE


def test_lines_are_on_the_side_of_their_middle():
    layer = make_layer([f"LineString({x} 0, {x + 1} 0)" for x in range(4)], "", "LineString")
    for x in (1.7, 2, 2.3):
        assert barred(layer, f"LineString({x} -1, {x} 1)")[0] == [[1, 2]]


@pytest.mark.parametrize(
    ("course", "expected"),
    [
        ("180 -1, 180 3", MIDDLE),
        ("-180 -1, -180 3", MIDDLE),
        ("177 1, -177 1", [[0, 4], [1, 5], [2, 6], [3, 7]]),
    ],
)
def test_barriers_work_at_the_antimeridian(course, expected):
    layer = squares([((x + 358) % 360 - 180, y) for x, y in SQUARES], "EPSG:4326")
    assert barred(layer, f"LineString({course})")[0] == expected


def test_an_island_links_to_its_own_side_if_it_has_one():
    layer = squares([*grid(4, 1), (2.1, 3)])
    assert barred(layer, "LineString(2 -1, 2 1.5, 5 3)") == [[[1, 2]], [[1, 4]]]
    assert barred(layer, "LineString(-9 2, 9 2)") == [[[2, 4]], [[2, 4]]]


def test_a_layer_without_lines_is_no_barrier():
    with pytest.raises(QgsProcessingException, match="no line or polygon"):
        barred(squares(SQUARES), None)
