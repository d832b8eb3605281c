"""The own parameters of the algorithms on a kernel density."""

import numpy as np
import pytest

from benchmarks import simulations
from claims import shows
from clusterscape import core
from helpers import blobs
from qgis_helpers import column, coordinates, geometries, make_layer
from scene import events, run

pytestmark = pytest.mark.usefixtures("provider")
RULES = ["auto", "silverman", "likelihood", "modes", "f_statistic", "j_criterion"]
ANGLES = np.linspace(0, 2 * np.pi, 600, endpoint=False)
CIRCLE = np.column_stack([np.cos(ANGLES), np.sin(ANGLES)])


def walls(points):
    """A layer in meters whose depths make a vertical wall of every line."""
    return events(points, "", depth=np.random.default_rng(1).uniform(0, 6, len(points)))


def moved(name, points, **options):
    """Where the features come to lie on the map."""
    extras = {"DEPTH_UNIT": 1, "SLICES": 1} if name == "faultsurfaces" else {}
    return coordinates(run(name, walls(points), **{"BANDWIDTH": 2} | extras | options)["OUTPUT"])


def radius(name, **options):
    """Of a ring of radius 8, once it is moved."""
    return np.hypot(*moved(name, 8 * CIRCLE + blobs([[0, 0]], 600, 0.3), **options).T)


def trace(length=60, count=600):
    return np.linspace([0, 0], [length, 0], count) + blobs([[0, 0]], count, 0.3)


def rails():
    """Two lines from west to east, 4 apart."""
    return np.vstack([trace(30, 300), trace(30, 300) + np.array([0, 4])])


@shows("BANDWIDTH BANDWIDTH_Y", "ridges faultsurfaces")
def test_lines_merge_when_the_bandwidth_across_them_exceeds_half_their_gap(name):
    def gap(**options):
        north = moved(name, rails(), **options)[:, 1]
        return np.median(north[300:]) - np.median(north[:300])

    assert gap(BANDWIDTH=1) == pytest.approx(4, abs=0.2)
    assert gap(BANDWIDTH=3, BANDWIDTH_Z=1) == pytest.approx(0, abs=0.4)
    assert gap(BANDWIDTH=3, BANDWIDTH_Y=1) == pytest.approx(4, abs=0.2)


@shows("BANDWIDTH BANDWIDTH_Y BANDWIDTH_Z", "meanshift")
@pytest.mark.parametrize(
    ("options", "count"),
    [
        ({}, 8),
        ({"BANDWIDTH_Y": 9}, 4),
        ({"BANDWIDTH_Y": 9, "BANDWIDTH_Z": 9}, 2),
        ({"BANDWIDTH": 9}, 1),
    ],
)
def test_modes_merge_along_the_axes_of_a_wide_kernel(name, options, count):
    corners = np.array([[x, y, z] for x in (0, 10) for y in (0, 10) for z in (0, 10)])
    layer = events(corners[:, :2], "", depth=corners[:, 2])
    found = run(name, layer, DEPTH_FIELD="depth", DEPTH_UNIT=1, **{"BANDWIDTH": 1} | options)
    assert found["NUM_CLUSTERS"] == count


@shows("BANDWIDTH_RULE MODES")
@pytest.mark.parametrize("rule", range(6))
def test_each_rule_gives_its_own_bandwidth(name, rule):
    points = blobs([[0, 0], [9, 0], [40, 0], [40, 30]], 15)
    deep = np.column_stack([points, np.arange(60) % 3]) if name == "faultsurfaces" else points
    layer = events(points, "", depth=np.arange(60) % 3)
    found = run(name, layer, BANDWIDTH_RULE=rule, MODES=3, DEPTH_UNIT=1)["BANDWIDTH_USED"]
    own = {"faultsurfaces": {"dimension": 2}, "meanshift": {"method": "mean_shift"}}.get(name)
    assert found == pytest.approx(
        core.choose_bandwidth(deep, rule=RULES[rule], n_modes=3, ridge_options=own).bandwidth
    )
    if RULES[rule] == "modes":
        assert core.mean_shift(deep, bandwidth=found).n_clusters == 3


@shows("MIN_SIZE", "meanshift")
def test_a_cluster_below_the_smallest_size_is_left_out(name):
    found = run(name, events([(0, 0)] * 3 + [(9, 0)] * 2, ""), BANDWIDTH=1, MIN_SIZE=3)
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0, 0, 0, None, None]


@shows("METHOD NEIGHBORS", "ridges faultsurfaces")
def test_mbms_shrinks_a_ring_at_each_of_its_three_steps_and_heeds_its_neighbors(name):
    pcms, scms, mbms = (radius(name, METHOD=method, NEIGHBORS=60) for method in range(3))
    assert 8 - pcms.mean() == pytest.approx(2**2 / (2 * 8), abs=0.06)  # the bias β² / 2r
    assert 8 - mbms.mean() == pytest.approx(3 * (8 - pcms.mean()), rel=0.25)
    assert 1e-5 < np.abs(scms - pcms).max() < 0.1
    assert radius(name, METHOD=2, NEIGHBORS=3).std() > 1.5 * mbms.std()


@shows("COVARIANCE")
@pytest.mark.parametrize("covariance", [1, 2, 3])
def test_any_but_the_local_covariance_lets_a_side_branch_slide_along_itself(name, covariance):
    points = np.vstack([trace(200), trace(12, 100)[:, ::-1] + [100, 12]])
    local, other = (moved(name, points, COVARIANCE=one)[600:, 1] for one in (0, covariance))
    assert np.abs(local - points[600:, 1]).mean() < 0.3
    same = core.ridge_points(
        points if name == "ridges" else np.column_stack([points, column(walls(points), "depth")]),
        bandwidth=2,
        dimension=1 + (name != "ridges"),
        covariance=["unweighted", "averaged", "global"][covariance - 1],
    )
    assert other == pytest.approx(same.points[600:, 1], abs=1e-6)
    assert name != "ridges" or covariance == 1 or other.std() < 0.8 * local.std()


@shows("BLUR_PASSES DECREASING")
def test_each_blurring_pass_shrinks_a_ring_and_a_decreasing_bandwidth_does_not(name):
    bias = 8 - radius(name).mean()
    assert 8 - radius(name, BLUR_PASSES=2).mean() == pytest.approx(3 * bias, rel=0.15)
    assert abs(8 - radius(name, DECREASING=True).mean()) < bias / 3


@shows("ADAPTIVE")
def test_an_adaptive_kernel_is_wider_where_features_are_sparse(name):
    """So it merges sparse rails that a fixed one keeps apart."""
    points = np.vstack([rails()[::3], trace(10, 2500) + np.array([0, 50])])
    fixed, adaptive = (
        moved(name, points, BANDWIDTH=1.5, BANDWIDTH_Z=0.4, ADAPTIVE=one)[:200, 1]
        for one in (False, True)
    )
    assert np.median(fixed[100:]) - np.median(fixed[:100]) > 3
    assert abs(np.median(adaptive[100:]) - np.median(adaptive[:100])) < 0.5


@shows("SIGNIFICANCE MIN_LENGTH")
@pytest.mark.parametrize(
    ("options", "lines"),
    [({}, 1), ({"SIGNIFICANCE": 50}, 0), ({"MIN_LENGTH": 25}, 1), ({"MIN_LENGTH": 35}, 0)],
)
def test_a_line_must_be_significant_and_long_enough(name, options, lines):
    found = run(name, walls(trace()), "LINES", BANDWIDTH=2, DEPTH_UNIT=1, SLICES=1, **options)
    assert found["NUM_LINES"] == lines


@shows("BOOTSTRAP")
def test_resamples_give_a_line_its_support(name):
    without, resampled = (
        run(name, walls(trace()), "LINES", BANDWIDTH=2, BOOTSTRAP=n) for n in (0, 5)
    )
    assert column(without["LINES"], "SUPPORT") == [None]
    assert column(resampled["LINES"], "SUPPORT")[0] > 0.9
    assert 0 < column(resampled["LINES"], "UNCERTAIN")[0] < 0.3


def depths(found):
    return np.array([-one.vertexAt(0).z() for one in geometries(found["OUTPUT"])])


@shows("DEPTH_FIELD DEPTH_UNIT Z_UNIT", "faultsurfaces")
@pytest.mark.parametrize(("unit", "meters"), list(enumerate([1000, 1, 0.3048, -1000, -1, -0.3048])))
def test_depths_from_a_field_or_from_z_become_meters(name, unit, meters):
    layer = make_layer([(0, 0, 7), (1, 1, 7)], "", "PointZ", below=[3, 3])
    by_field = run(name, layer, BANDWIDTH=1, DEPTH_FIELD="below", DEPTH_UNIT=unit)
    by_z = run(name, layer, BANDWIDTH=1, DEPTH_FIELD=None, Z_UNIT=unit)
    assert (depths(by_field)[0], depths(by_z)[0]) == pytest.approx((3 * meters, 7 * meters))


@shows("BANDWIDTH_Z", "faultsurfaces")
@pytest.mark.parametrize(("width", "gap"), [(1, 4), (3, 0)])
def test_two_sheets_merge_when_the_bandwidth_in_depth_exceeds_half_their_gap(name, width, gap):
    layer = events(np.random.default_rng(0).uniform(0, 20, (800, 2)), "", depth=[1, 5] * 400)
    found = depths(run(name, layer, BANDWIDTH=3, BANDWIDTH_Z=width, DEPTH_UNIT=1))
    assert np.median(found[1::2]) - np.median(found[::2]) == pytest.approx(gap, abs=0.3)


@shows("MODE SLICES")
def test_points_go_to_a_wall_to_its_axis_or_to_their_slice(name):
    layer = walls(trace())
    options = {"BANDWIDTH": 2, "DEPTH_UNIT": 1, "SLICES": 3}
    wall, axis, sliced = (
        run(name, layer, "OUTPUT LINES", MODE=mode, **options) for mode in range(3)
    )
    given = np.array(column(layer, "depth"))
    assert 0 < np.abs(depths(wall) - given).mean() < 0.05
    assert depths(axis).std() < 0.5 * given.std()
    assert depths(sliced) == pytest.approx(given)
    assert column(sliced["LINES"], "DEPTH") == pytest.approx([1, 3, 5], abs=0.1)
    assert axis["NUM_LINES"] == 1


@shows("HORIZONTAL_ERROR_FIELD VERTICAL_ERROR_FIELD ERROR_UNIT")
@pytest.mark.parametrize(("unit", "meters"), list(enumerate([1000, 1, 0.3048])))
def test_errors_that_are_longer_in_depth_no_longer_steepen_a_plane(name, unit, meters):
    points = simulations.plane(np.random.default_rng(0), 45, count=1200, errors=(100, 1000))
    errors = {"short": [None] + [100 / meters] * 1199, "long": [1000 / meters] * 1200}
    layer = events(points[:, :2], "", depth=points[:, 2] / 1000, **errors)

    def dip(horizontal, vertical):
        fields = {"HORIZONTAL_ERROR_FIELD": horizontal, "VERTICAL_ERROR_FIELD": vertical}
        return column(run(name, layer, "SURFACES", ERROR_UNIT=unit, **fields)["SURFACES"], "DIP")[0]

    assert dip("short", "long") == pytest.approx(45, abs=1.5)
    assert dip("long", "long") > 47


@shows("SIGNIFICANCE MIN_LENGTH")
def test_without_a_bandwidth_they_ask_for_evidence_and_count_in_a_lines_scale(name):
    def lines(**options):
        return run(name, walls(trace()), "LINES", DEPTH_UNIT=1, SLICES=1, **options)["LINES"]

    (evidence,), (scale,) = (column(lines(), field) for field in ("EVIDENCE", "SCALE"))
    assert lines(SIGNIFICANCE=2 * evidence).featureCount() == 0
    assert [lines(MIN_LENGTH=length / scale).featureCount() for length in (50, 70)] == [1, 0]
