"""The lines that anyone can see and the boxes miss, and what the likelihood must not invent."""

import numpy as np
import pytest
from scipy.integrate import trapezoid
from scipy.ndimage import gaussian_filter1d
from scipy.spatial import cKDTree

from benchmarks import scoring, simulations
from benchmarks.etas import etas
from clusterscape import core
from clusterscape.core.faults.lines.bands import make_band
from clusterscape.core.faults.lines.sample import Events, Sample, make_sample
from clusterscape.core.faults.lines.settings import LineSettings
from clusterscape.core.geometry.ground import ground_of
from helpers import blobs


def found(points, **options):
    return core.fault_lines(points, **options).lines


def f_score(lines, truth, tolerance):
    return scoring.f_score([line.vertices for line in lines], truth, tolerance)[0]


def trail(count):
    east = np.linspace(0, 1000, count)
    return np.column_stack([east, 80 * np.sin(east / 65)])


def walks(seed, count, noise):
    """Four walks, whose errors of 4 m drift over about 40 m."""
    rng = np.random.default_rng(seed)
    drifts = gaussian_filter1d(rng.normal(size=(4, count, 2)), count / 30, axis=1)
    return np.vstack(trail(count) + 4 * drifts / drifts.std() + rng.normal(0, noise, drifts.shape))


def boundary(seed=0):
    """Fifty events along a bent line of 1,900 km, four large swarms on it, and some scatter."""
    rng = np.random.default_rng(seed)
    north = np.linspace(0, 1800, 200)
    course = np.column_stack([200 * np.sin(north / 450), north])
    swarms = blobs(course[[20, 75, 120, 190]], 60, 6, seed)
    events = rng.choice(course, 50) + rng.normal(0, 10, (50, 2))
    return np.vstack([events, swarms, rng.uniform([-900, 0], [900, 1800], (20, 2))]), course


def test_the_density_of_a_band_integrates_to_one():
    axes = np.linspace(-10, 50, 241), np.linspace(-15, 15, 121)
    places = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, 2)
    ones = np.ones(len(places))
    sample = Sample(places, ones, ones, 1800, ground_of(places, None), LineSettings(), 0.01)
    path = np.column_stack([np.arange(41), 4 * np.sin(np.arange(41) / 12)])
    density = make_band(sample, path, 1.0, 4.0, rates=np.arange(41.0) + 10).density
    total = trapezoid(trapezoid(density.reshape(241, 121), axes[1]), axes[0])
    assert total == pytest.approx(1, abs=0.02)


def test_a_crowd_counts_as_its_square_root():
    lone = 10.0 * np.mgrid[:10, :10].reshape(2, -1).T
    places = np.vstack([lone, blobs([[45, 45]], 100, 0.001)])
    events = Events(places, np.ones(200), ground_of(places, None), 0)
    sample = make_sample(events, LineSettings(), np.random.default_rng(0))
    assert (sample.counts[:100].sum(), sample.counts[100:].sum()) == pytest.approx((100, 10))
    assert sample.area == pytest.approx(8100)


def test_a_sparse_boundary_with_swarms_on_it_is_found():
    points, course = boundary()
    assert f_score(found(points), [course], 30) > 85


def test_a_higher_significance_drops_probable_lines():
    points = np.linspace([0, 0], [100, 30], 14) + blobs([[0, 0]], 14, 1)
    points = np.vstack([points, blobs([[20, 60]], 100, 3)])
    assert [line.certain for line in found(points)] == [False]
    assert found(points, min_evidence=8) == []


@pytest.mark.parametrize("seed", range(2))
def test_a_circle_and_two_lines_are_all_found(seed):
    truth = simulations.figure(600)
    lines = found(np.vstack(truth) + blobs([[0, 0]], 600, 1.5, seed))
    ours = [line.vertices for line in lines]
    assert min(scoring.f_score(ours, [one], 1.5)[2] for one in truth) > 60
    assert f_score(lines, truth, 1.5) > 75


def test_a_zigzag_is_followed_to_either_side():
    east = np.random.default_rng(0).uniform(0, 400, 600)
    north = 6 * (np.abs(east % 50 - 25) / 12.5 - 1)
    (line,) = found(np.column_stack([east, north]) + blobs([[0, 0]], 600, 1))
    assert np.quantile(line.vertices[:, 1], [0.02, 0.98]) == pytest.approx([-5.5, 5.5], abs=1)


def test_twelve_close_rows_are_twelve_lines():
    plants = np.mgrid[:60, :12].reshape(2, -1).T * [2, 5] + blobs([[0, 0]], 720, 0.15)
    assert [line.length for line in found(plants)] == pytest.approx([118] * 12, abs=3)


@pytest.mark.parametrize("seed", range(3))
def test_the_walks_of_a_winding_trail_are_one_line(seed):
    (line,) = found(walks(seed, 260, 1.5))
    assert line.length == pytest.approx(1304, rel=0.04)
    assert line.certain


def test_the_bootstrap_confirms_a_line_with_tight_bends():
    (line,) = found(trail(1000) + blobs([[0, 0]], 1000, 8), n_bootstraps=5)
    assert line.support > 0.9


def test_dense_walks_give_their_mean_path_once_their_scatter_is_known():
    points = walks(0, 1000, 0.3)
    scatter = core.track_scatter(points, np.arange(4).repeat(1000))
    assert scatter == pytest.approx(4, rel=0.3)
    (line,) = found(points, finest=scatter)
    assert cKDTree(trail(5000)).query(line.vertices)[0].mean() < 3
    assert len(found(points)) > 1


def test_parallel_tracks_have_no_common_scatter():
    rows = np.mgrid[:4, :1000].reshape(2, -1).T * [5, 1] + blobs([[0, 0]], 4000, 0.3)
    assert core.track_scatter(rows, np.arange(4).repeat(1000)) == 0
    with pytest.raises(core.InputError, match="tracks"):
        core.track_scatter(rows, [0, 1])


def test_swarms_that_are_smeared_one_way_are_not_certain():
    rng = np.random.default_rng(0)
    middles = np.column_stack([rng.uniform(0, 50, 8), 15 * np.arange(8)])
    smeared = middles.repeat(200, axis=0) + rng.normal(0, [3, 0.4], (1600, 2))
    result = core.fault_lines(smeared)
    assert len(result.streaks) == len(result.lines) > 4
    assert not any(line.certain for line in result.lines)

    even = middles.repeat(200, axis=0) + rng.uniform([-6, -0.7], [6, 0.7], (1600, 2))
    assert [line.certain for line in found(even)] == [True] * 8


def test_aftershock_cascades_make_few_lines_and_no_certain_one():
    lines = [line for seed in range(4) for line in found(etas(seed, 600, side=100)[0])]
    assert sum(line.length for line in lines) < 4 * 15_000
    assert not any(line.certain for line in lines)


@pytest.mark.parametrize(
    "points",
    [
        np.mgrid[:25, :25].reshape(2, -1).T,
        np.vstack([np.random.default_rng(0).random((1000, 2)), [[5000, 0]]]),
        np.random.default_rng(0).random((30, 2)),
        np.random.default_rng(0).random((12, 2)).repeat(50, axis=0),
    ],
    ids=["square grid", "a far stray", "thirty", "twelve stacks"],
)
def test_nothing_is_invented(points):
    assert found(points) == []


def test_a_sparse_line_is_followed_a_third_around_the_globe():
    rng = np.random.default_rng(0)
    events = np.column_stack([np.linspace(120, 240, 24), rng.normal(0, 0.7, 24)])
    anywhere = rng.uniform([-180, -70], [180, 70], (30, 2))
    (line,) = found(core.WGS84.points(np.vstack([events, anywhere])), ellipsoid=core.WGS84)
    assert line.length == pytest.approx(13.4e6, rel=0.1)
    assert np.abs(core.WGS84.positions(line.vertices)[:, 1]).max() < 1.5


def test_rounding_errors_change_no_line():
    points = np.round(1000 * boundary()[0], -2) + 0.3
    first, second = (found(points + error * np.sin(points)) for error in (0, 1e-9))
    assert [line.length for line in first] == pytest.approx([one.length for one in second], 1e-12)


def test_neighboring_towns_are_no_line():
    assert found(blobs([[0, 0], [16, 0], [60, 40], [60, 57], [10, 80]], 25, 3)) == []
