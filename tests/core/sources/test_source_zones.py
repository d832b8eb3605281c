import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import MultiPolygon, Point, box
from shapely.ops import unary_union

from clusterscape import core
from clusterscape.core.base.progress import silent
from clusterscape.core.sources.grid import Grid

BELT, SQUARE = box(10, 20, 90, 28), box(0, 0, 100, 100)


def belt(count, seed=0):
    """Half of the events in a belt with a 16th of the area, and the others anywhere."""
    rng = np.random.default_rng(seed)
    events = [
        rng.uniform(0, 100, (count // 2, 2)),
        rng.uniform([10, 20], [90, 28], (count // 2, 2)),
    ]
    return rng.permutation(np.vstack(events))


def zones(points, *count, **options):
    return core.source_zones(points, *count, surface=core.PLANE, **options)


def assert_tiling(found, region):
    assert all(shape.is_valid and shape.area > 0 for shape in found.shapes)
    assert unary_union(found.shapes).symmetric_difference(region).area < 1e-9 * region.area
    assert sum(shape.area for shape in found.shapes) == pytest.approx(region.area, rel=1e-9)


def test_a_belt_becomes_one_zone_with_few_corners_and_the_gain_that_it_holds():
    found = zones(belt(2000), boundary=SQUARE)
    assert_tiling(found, SQUARE)
    assert 2 <= len(found.shapes) <= 4
    (polygon,) = found.shapes[0].geoms
    assert polygon.intersection(BELT).area / polygon.union(BELT).area > 0.75
    assert len(polygon.exterior.coords) < 40
    share = 0.5 + 0.5 * 0.064
    truth = share * np.log2(share / 0.064) + (1 - share) * np.log2((1 - share) / 0.936)
    assert found.trial.gain == pytest.approx(truth, abs=0.2)
    assert found.trial.n_held_out == 666


@pytest.mark.parametrize("count", [40, 150, 400])
def test_even_scatter_is_one_zone(count):
    assert len(zones(np.random.default_rng(count).random((count, 2))).shapes) == 1


def test_even_scatter_on_the_globe_is_one_zone_although_it_thins_out_on_the_map():
    rng = np.random.default_rng(0)
    places = np.column_stack(
        [rng.uniform(0, 90, 900), np.degrees(np.arcsin(rng.uniform(0, 1, 900)))]
    )
    brief = core.SourceZoneSettings(n_cells=300, max_zones=5)
    assert len(core.source_zones(places, settings=brief).shapes) == 1
    assert len(zones(places, settings=brief).shapes) > 1


def test_the_trial_sees_no_held_out_event():
    """The belt has moved in the last third, so zones of the earlier years must fail."""
    points = belt(900)
    points[600:, 1] = 100 - points[600:, 1]
    found = zones(points, 3, years=np.arange(900), boundary=SQUARE)
    assert found.trial.first_year == 600
    assert found.trial.gain < -0.5
    assert zones(points, 3, boundary=SQUARE).trial.gain > 0.3


def test_recent_events_place_the_borders():
    rng = np.random.default_rng(0)
    spots = [rng.normal(middle, 3, (150, 2)) for middle in ([25, 50], [75, 50])]
    points = np.vstack([spots[0], rng.uniform(0, 100, (150, 2)), spots[1]])
    for years, recent in ((np.arange(450), (75, 50)), (-np.arange(450), (25, 50))):
        found = zones(points, 2, years=years, boundary=SQUARE)
        assert found.shapes[found.areas.argmin()].contains(Point(recent))
        assert found.areas.min() < 500


def test_the_order_of_the_rows_changes_nothing():
    points = belt(200)
    assert zones(points, 4).labels.tolist() == zones(points[::-1], 4).labels[::-1].tolist()


def test_zones_are_whole_in_a_region_with_a_bay_a_lake_and_islands():
    land = SQUARE.difference(box(45, 10, 55, 100)).difference(Point(20, 60).buffer(8))
    region = MultiPolygon([land, box(110, 0, 140, 40), box(102, 90, 103, 91)])
    points = np.vstack([belt(600), np.random.default_rng(0).uniform([110, 0], [140, 40], (30, 2))])
    found = zones(points, 12, boundary=region)
    assert_tiling(found, region)
    assert sorted(len(shape.geoms) for shape in found.shapes) == [1] * 11 + [2]
    inside = np.array([region.contains(Point(one)) for one in points])
    assert ((found.labels >= 0) == inside).all()
    assert all(
        found.shapes[zone].contains(Point(one))
        for zone, one in zip(found.labels[inside], points[inside])
    )


def test_the_antimeridian_changes_nothing_but_the_cut():
    places = belt(300) / 10 + np.array([5, -25])
    here = core.source_zones(places, 4, boundary=box(5, -25, 15, -15))
    places[:, 0] = (places[:, 0] + 350) % 360 - 180
    cut = MultiPolygon([box(175, -25, 180, -15), box(-180, -25, -175, -15)])
    there = core.source_zones(places, 4, boundary=cut)
    assert there.labels.tolist() == here.labels.tolist()
    assert there.areas == pytest.approx(here.areas, rel=1e-3)
    assert_tiling(there, cut)


def test_the_smoothed_map_is_that_of_its_formula():
    grid = Grid(SQUARE, core.PLANE)
    places = np.floor(grid.places(belt(60))) + 0.5
    gaps = np.linalg.norm(places[:, None] - places, axis=2)
    widths = np.maximum(np.sort(gaps, axis=1)[:, 5:6], 1)
    kernels = (((places[:, None] - grid.centers) ** 2).sum(axis=2) + widths**2) ** -1.5
    plain = (kernels / kernels.mean(axis=1, keepdims=True)).mean(axis=0)
    assert np.abs(np.log(grid.smoothed(places, 5, np.ones(60), silent) / plain)).mean() < 0.05


@settings(max_examples=12)
@given(st.integers(1, 150), st.integers(1, 25), st.sampled_from([0, 1e-3, 1]), st.integers(0, 3))
def test_any_events_give_a_tiling_of_whole_zones_that_hold_them(count, wanted, height, decimals):
    points = np.round(np.random.default_rng(count).exponential(10, (count, 2)), decimals) * [
        1,
        height,
    ]
    found = zones(points, wanted)
    assert_tiling(found, unary_union(found.shapes).convex_hull)
    assert len(found.shapes) <= wanted
    assert all(len(shape.geoms) == 1 for shape in found.shapes)
    assert (
        max(found.shapes[zone].distance(Point(one)) for zone, one in zip(found.labels, points))
        < 1e-6
    )


def test_a_boundary_without_events_is_refused():
    with pytest.raises(core.InputError, match="None of the 50 events lies in the boundary"):
        zones(belt(50), boundary=box(200, 0, 300, 100))
