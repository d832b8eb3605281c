import numpy as np
import pytest

from benchmarks import simulations
from benchmarks.faults import stays
from clusterscape import core
from clusterscape.core.faults.placed import Placed
from clusterscape.core.faults.surfaces.depths import fixed_depths
from clusterscape.core.faults.surfaces.dips import judge
from clusterscape.core.faults.surfaces.settings import SurfaceSettings
from clusterscape.core.faults.surfaces.views import cross_section
from helpers import angle_between, blobs


def plane(dip, strike=40, seed=0, **options):
    return simulations.plane(np.random.default_rng(seed), dip, strike, **options)


def scatter(count, size=30_000):
    return np.random.default_rng(7).uniform([-size, -size, 0], [size, size, 16_000], (count, 3))


def found(*parts, **options):
    return core.fault_surfaces(np.vstack(parts), **options).surfaces


def settled(*parts, **options):
    return [one for one in found(*parts, **options) if one.dip_ok]


@pytest.mark.parametrize("dip", [0, 7, 15, 45, 90])
def test_a_plane_among_scatter_keeps_its_dip_and_its_extent(dip):
    (surface,) = settled(plane(dip, 220), scatter(600))
    assert surface.dip == pytest.approx(dip, abs=0.7)
    assert 0 < surface.dip_error < 1
    assert dip in (0, 90) or surface.right_hand_strike == pytest.approx(220, abs=4)
    assert dip or surface.strike_error > 20
    assert surface.area == pytest.approx(2e8, rel=0.15)
    assert np.count_nonzero(surface.members < 900) > 850


def test_crossing_and_parallel_planes_stay_apart():
    parts = plane(60), plane(60, seed=1, middle=(2500, -2000, 8000)), plane(80, 130, seed=2)
    surfaces = settled(*parts)
    assert sorted((round(one.dip), round(one.strike)) for one in surfaces) == [
        (60, 40),
        (60, 40),
        (80, 130),
    ]


def test_a_dense_small_plane_does_not_hide_a_sparse_large_one():
    slab = plane(25, 180, size=(3e5, 2e5), errors=(3000, 3000), middle=(0, 0, 1e5))
    sequence = plane(70, 10, seed=1, count=4000, size=(12_000, 8000), middle=(0, 0, 1e5))
    large, small = settled(slab, sequence)
    assert (large.dip, small.dip) == pytest.approx((25, 70), abs=1)
    assert large.area > 100 * small.area


def winding(seed):
    """A vertical fault of 90 km that strays 4 km to either side, in a band of depths of ±2 km."""
    rng = np.random.default_rng(seed)
    along = rng.uniform(0, 90_000, 1500)
    course = np.column_stack([along, 4000 * np.sin(along / 10_000), np.full(1500, 9000)])
    return course + rng.normal(0, [700, 700, 2000], (1500, 3))


@pytest.mark.parametrize("seed", range(2))
def test_a_winding_fault_in_a_narrow_band_of_depths_is_one_steep_surface(seed):
    (surface,) = settled(winding(seed))
    east, north, _ = surface.vertices.T
    assert surface.dip > 85
    assert len(surface.members) > 1300
    assert np.std(north - 4000 * np.sin(east / 10_000)) < 400


@pytest.mark.parametrize("seed", range(3))
def test_three_faults_in_a_zigzag_get_no_steep_one_through_them_all(seed):
    size, errors = (70_000, 16_000), (1300, 1300)
    parts = [
        plane(
            45, strike, 3 * seed + at, size=size, errors=errors, middle=(0, 0, 8000 + 11_300 * at)
        )
        for at, strike in enumerate((0, 180, 0))
    ]
    assert [one.dip for one in settled(*parts)] == pytest.approx([45] * 3, abs=6)


def test_a_bent_slab_does_not_rise_above_its_events():
    errors = (12_000, 12_000)
    points = np.vstack(
        [
            plane(15, 0, count=600, size=(9e5, 2e5), errors=errors, middle=(-97_000, 0, 30_000)),
            plane(62, 0, 1, count=700, size=(9e5, 5e5), errors=errors, middle=(117e3, 0, 277e3)),
        ]
    )
    points = points[points[:, 2] > 0]
    result = core.fault_surfaces(points)
    assert np.mean(result.labels >= 0) > 0.8
    assert min(one.vertices[:, 2].min() for one in result.surfaces) >= points[:, 2].min()
    assert result.points[:, 2].min() >= points[:, 2].min()


@pytest.mark.parametrize(("count", "doubt"), [(40, "faint"), (120, "")])
def test_a_plane_of_few_events_is_faint(count, doubt):
    assert [one.doubt for one in found(plane(70, count=count), min_evidence=2)] == [doubt]


def test_settled_surfaces_stay_when_a_tenth_of_the_events_is_left_out():
    rng = np.random.default_rng(0)
    across = [
        plane(80, 10, at, count=count, size=(9000, 6000), middle=(15_000 * at, 0, 9000))
        for at, count in enumerate((40, 50, 60, 80, 300), 1)
    ]
    points = np.vstack([winding(0), *across, winding(1)[:400] + rng.normal(0, 2500, (400, 3))])
    surfaces = settled(points)
    assert len(surfaces) >= 2
    for _ in range(2):
        kept = np.flatnonzero(rng.random(len(points)) > 0.1)
        others = found(points[kept])
        assert all(stays(one, others, kept) for one in surfaces)


def test_a_surface_does_not_span_a_bay_in_its_events():
    points = plane(90, 0, count=2500)
    (surface,) = found(points[(np.abs(points[:, 1]) > 5000) | (points[:, 2] > 10_000)])
    assert surface.area == pytest.approx(1.3e8, rel=0.15)


@pytest.mark.parametrize("seed", range(2))
def test_swarms_make_no_settled_surface(seed):
    assert settled(simulations.swarms(np.random.default_rng(seed), 25, depth=True)) == []


def test_a_few_swarms_in_one_plane_make_no_surface():
    assert found(blobs([[0, 0, 5e3], [0, 4e3, 9e3], [0, 8e3, 5e3], [0, 4e3, 2e3]], 300, 600)) == []


@pytest.mark.parametrize(
    ("points", "doubt"),
    [
        (scatter(2000, 50_000), "layer"),
        (plane(0, size=(6e4, 6e4), errors=(0, 1500)), "layer"),
        (
            np.vstack([plane(0, count=1500), plane(0, seed=1, count=1500, errors=(0, 1500))]),
            "layer",
        ),
        (plane(90, size=(2e5, 5000), errors=(2500, 2000)), "thick"),
    ],
    ids=["even", "band", "peak of a band", "tube"],
)
def test_a_dull_explanation_leaves_the_dip_unsettled(points, doubt):
    assert {one.doubt for one in found(points)} == {doubt}


@pytest.mark.parametrize(
    ("thickness", "error", "doubt"),
    [(0.49, 14.1, ""), (0.511, 15.3, "uncertain"), (0.53, 16.4, "thick")],
)
def test_a_dip_with_an_error_of_over_15_degrees_is_uncertain(thickness, error, doubt):
    """Events in pairs on both sides leave only the allowance for errors of depth.

    At a dip of 70°, that is arctan(1.045 thickness²), with the thickness over the spread down dip.
    """
    feet = plane(70, count=490, errors=(0, 0)).repeat(2, axis=0)
    width = feet[:, 2].std() / np.sin(np.radians(70))
    off = np.tile([-1, 1], 490) * thickness * width
    attitude = judge(feet, off, reach=3 * width, halo=0, errors=None, layer_thickness=1500)
    assert (attitude.dip, attitude.dip_error) == pytest.approx((70, error), abs=0.1)
    assert attitude.doubt == doubt


@pytest.mark.parametrize(
    ("n_strong", "dip", "kept"), [(2, 60, True), (2, 25, False), (1, 60, False)]
)
def test_a_weak_plane_is_kept_if_it_dips_as_two_strong_ones_do(n_strong, dip, kept):
    strong = [plane(60, seed=at, count=600, middle=(4e4 * at, 0, 8000)) for at in range(n_strong)]
    weak = plane(dip, seed=5, count=120, size=(6000, 5000), middle=(2e4, 3e4, 8000))
    surfaces = settled(*strong, weak, min_evidence=5.8)
    assert [one.evidence < 5.8 for one in surfaces] == [False] * n_strong + [True] * kept


@pytest.mark.parametrize(
    ("settings", "converged"), [(None, True), (SurfaceSettings(max_rounds=1), False)]
)
def test_a_surface_and_its_events_have_converged_if_it_stopped_growing(settings, converged):
    points = np.vstack([plane(60), scatter(100)])
    result = core.fault_surfaces(points, settings=settings)
    placed = Placed(result, points, np.ones(len(points)), 1000.0, None, lambda share: None)
    assert {one.converged for one in result.surfaces} == {converged}
    assert set(placed.converged[placed.on_ridge]) == {converged}
    assert set(placed.converged[~placed.on_ridge]) == {True}


def test_given_errors_correct_the_dip():
    points = plane(45, count=2000, errors=(100, 1000))
    (plain,), (corrected,) = found(points), found(points, errors=np.tile([100, 1000], (2000, 1)))
    assert plain.dip > 47
    assert corrected.dip == pytest.approx(45, abs=corrected.dip_error)
    assert corrected.dip_error < 1.5


def test_a_wall_of_depth_errors_is_not_settled():
    points = plane(0, size=(30_000, 0), errors=(600, 2500))
    assert [one.doubt for one in found(points, errors=np.tile([600, 2500], (900, 1)))] == [
        "depth errors"
    ]


def test_the_stated_errors_hold_the_true_dip_and_are_not_wide():
    misses = [
        (one.dip - 50) / one.dip_error
        for seed in range(25)
        for one in found(plane(50, seed=seed, count=200))
    ]
    assert len(misses) == 25
    assert np.sum(np.abs(misses) > 1) <= 3
    assert 0.3 < np.std(misses) < 0.7


def test_fixed_depths_have_no_say():
    points = plane(60, count=600)
    points[::2, 2] = 10_000
    result = core.fault_surfaces(points)
    assert result.fixed.tolist() == [True, False] * 300
    assert (result.labels[::2] == -1).all()
    assert [round(one.dip) for one in result.surfaces] == [60]


@pytest.mark.parametrize(("dip", "step"), [(60, 100), (60, 1000), (15, 1000)])
def test_rounded_depths_are_neither_fixed_nor_layers(dip, step):
    points = plane(dip, count=1500)
    points[:, 2] = np.round(points[:, 2] / step) * step
    assert not fixed_depths(points[:, 2]).any()
    assert [one.dip for one in found(points)] == pytest.approx([dip], abs=1.5)


def test_two_fixed_depths_side_by_side_are_both_found():
    assert fixed_depths(np.array([*range(40), *[5] * 30, *[7] * 20])).sum() == 52


@pytest.mark.parametrize("other", [(170.5, -20), (-70, 30)], ids=["region", "globe"])
def test_planes_on_the_ground_dip_from_their_own_vertical(other):
    parts = [
        np.column_stack(
            [core.WGS84.points(core.WGS84.displace(np.array(origin), one[:, :2])), one[:, 2]]
        )
        for origin, one in (((180.0, -17.0), plane(30)), (other, plane(30, seed=1)))
    ]
    surfaces = found(*parts, ellipsoid=core.WGS84)
    assert [(one.dip, one.dip_direction) for one in surfaces] == [
        pytest.approx((30, 130), abs=1)
    ] * 2


def test_traces_step_down_dip_and_a_section_looks_along_the_strike():
    points = plane(45, 0)
    result = core.fault_surfaces(points)
    traces = core.surface_traces(result, points, spacing=1, n_slices=4)
    assert len(traces) == 4
    for line in traces:
        assert line.vertices[:, 0] == pytest.approx(line.vertices[:, 2] - 8000, abs=150)
        assert (line.length, angle_between(line.strike, 0)) == pytest.approx((19_500, 0), 0.06, 1)
    section = cross_section(result.surfaces[0], points, None)
    assert len(section.events) == pytest.approx(360, abs=10)
    assert np.polyfit(*section.events.T, 1)[0] == pytest.approx(1, abs=0.05)
