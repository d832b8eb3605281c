import time

import numpy as np
import pytest
from pyproj import Geod
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union

from benchmarks.outlines import KINDS, bays, whirl
from clusterscape import core
from clusterscape.core.geometry.rings import outline_segments, rings_of
from clusterscape.core.geometry.shapes import densify


def ground_area(shape):
    """With edges that are straight in degrees."""
    measure = Geod(ellps="WGS84").polygon_area_perimeter
    return sum(
        abs(measure(*densify(ring, 0.01).T)[0]) * (1 if outer else -1)
        for ring, outer in rings_of(shape)
    )


def check_tiling(polygon, found):
    assert all(shape.is_valid for shape in found.shapes)
    assert sum(shape.area for shape in found.shapes) == pytest.approx(polygon.area, rel=1e-9)
    assert unary_union(found.shapes).symmetric_difference(polygon).area < 1e-9 * polygon.area


@pytest.mark.parametrize(("width", "height"), [(2, 1), (3, 3), (5, 2), (10, 10)])
def test_a_rectangle_of_whole_squares_is_cut_into_them(width, height):
    found = core.divide_polygon(box(0, 0, width, height), width * height)
    assert found.areas == pytest.approx(1)
    assert found.compactness == pytest.approx(np.pi / 4, abs=0.002)


@pytest.mark.parametrize("count", [1, 2, 5, 23])
@pytest.mark.parametrize("kind", KINDS)
def test_the_parts_are_equal_and_whole_and_tile_the_polygon(kind, count):
    polygon = kind(np.random.default_rng(count))
    found = core.divide_polygon(polygon, count)
    assert [one.area for one in found.shapes] == pytest.approx([polygon.area / count] * count, 1e-3)
    check_tiling(polygon, found)
    for island in getattr(polygon, "geoms", [polygon]):
        for shape in found.shapes:
            assert sum(island.contains(one.representative_point()) for one in shape.geoms) <= 1


def test_neighbors_have_the_same_vertices_on_their_border():
    polygon = bays(np.random.default_rng(0))
    segments = outline_segments(core.divide_polygon(polygon, 30).shapes, lambda _: None)
    ends = np.sort(np.c_[segments.starts @ [1, 1j], segments.stops @ [1, 1j]], axis=1)
    _, first, counts = np.unique(ends.view(float), axis=0, return_index=True, return_counts=True)
    assert segments.lengths[first[counts == 1]].sum() == pytest.approx(polygon.length)


def test_a_border_is_one_straight_line_where_that_is_possible():
    ring = Point(0, 0).buffer(2).difference(Point(0.5, 0).buffer(1))
    first, second = core.divide_polygon(ring, 2).shapes
    border = first.intersection(second)
    assert border.length > 0
    assert border.convex_hull.area < 1e-9


@pytest.mark.parametrize("has_hole", [False, True])
def test_a_border_bends_a_few_times_where_no_straight_one_keeps_the_parts_whole(has_hole):
    polygon = whirl(np.random.default_rng(0))
    polygon = polygon.difference(Point(0, 0).buffer(100)) if has_hole else polygon
    found = core.divide_polygon(polygon, 2)
    assert found.pieces.tolist() == [1, 1]
    assert found.areas == pytest.approx(polygon.area / 2, 1e-4)
    assert 2 < len(found.shapes[0].intersection(found.shapes[1]).geoms) < 20


@pytest.mark.parametrize("seed", [38, 40, 42])
def test_a_cut_along_the_edges_of_pixels_tears_no_part(seed):
    rng = np.random.default_rng(seed)
    corners = 500 * np.argwhere(rng.random((12, 12)) < 0.68)
    pixels = unary_union([box(*corner, *corner + 500) for corner in corners])
    polygon = max(getattr(pixels, "geoms", [pixels]), key=lambda one: one.area)
    assert [core.divide_polygon(polygon, count).pieces.max() for count in (2, 3, 8)] == [1] * 3


def test_islands_of_the_right_size_stay_whole():
    found = core.divide_polygon(MultiPolygon([box(0, 0, 1, 1), box(2, 0, 4, 1)]), 3)
    assert found.pieces.tolist() == [1, 1, 1]


@pytest.mark.parametrize(
    ("area", "expected"),
    [(3, [3, 3, 3, 1]), (2.5005, [2.5] * 4), (2.4995, [2.5] * 4), (9.98, [9.98, 0.02]), (40, [10])],
)
def test_what_an_area_leaves_over_is_the_last_part(area, expected):
    found = core.divide_polygon(box(0, 0, 5, 2), area=area)
    assert found.areas == pytest.approx(expected, 1e-5)
    assert found.has_remainder == (expected[-1] != 2.5)


@pytest.mark.parametrize(
    "polygon",
    [
        box(0, 0, 60, 75),
        box(170, -20, 195, -10),
        MultiPolygon([box(175, 60, 180, 70), box(-180, 60, -170, 70)]),
        box(-180, -90, 180, -70),
        box(-180, 50, 180, 60),
        box(11, 46, 11.0001, 46.0001),
    ],
    ids=["large", "past 180", "cut at 180", "polar cap", "belt", "ten meters"],
)
def test_areas_are_equal_on_the_ellipsoid(polygon):
    found = core.divide_polygon(polygon, 7, surface=core.WGS84)
    areas = [ground_area(shape) for shape in found.shapes]
    assert areas == pytest.approx([ground_area(polygon) / 7] * 7, 3e-4)
    assert found.areas == pytest.approx(areas, 3e-4)
    assert found.pieces.tolist() == [1] * 7
    check_tiling(polygon, found)


@pytest.mark.parametrize(
    ("polygon", "options", "message"),
    [
        (box(0, 0, 1, 1), {}, "either the number"),
        (box(0, 0, 1, 1), {"n_parts": 2, "area": 1}, "either the number"),
        (box(0, 0, 1, 1), {"n_parts": 10_001}, "the limit is 10000"),
        (box(0, 0, 1, 1), {"area": 1e-6}, "the limit is 10000"),
        (box(0, 0, 1, 1), {"area": 0}, "above 0"),
        (LineString([(0, 0), (1, 1)]), {"n_parts": 2}, "must be polygons"),
        (Polygon([(0, 0), (2, 2), (2, 0), (0, 1)]), {"n_parts": 2}, "must be valid"),
        (box(0, 0, 1, 100), {"n_parts": 2, "surface": core.WGS84}, "beyond the poles"),
        (box(-180, -90, 180, 90), {"n_parts": 2, "surface": core.WGS84}, "120 degrees"),
    ],
)
def test_what_cannot_be_divided_is_refused_with_the_cause(polygon, options, message):
    with pytest.raises(core.InputError, match=message):
        core.divide_polygon(polygon, **options)


def test_cancel_is_asked_for_all_along():
    polygon, times = bays(np.random.default_rng(0), 30_000), [time.process_time()]
    core.divide_polygon(polygon, 20, progress=lambda _: times.append(time.process_time()))
    assert np.diff([*times, time.process_time()]).max() < 1
