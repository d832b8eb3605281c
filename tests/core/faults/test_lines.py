import numpy as np
import pytest

from benchmarks import scoring, simulations
from clusterscape import core
from clusterscape.core.faults.evidence import Tally
from clusterscape.core.faults.lines.stretches import RULE
from helpers import angle_between, blobs


def segment(start, end, count=400, noise=0.3, seed=0):
    along = np.random.default_rng(seed).random((count, 1))
    return start + along * np.subtract(end, start) + blobs([[0, 0]], count, noise, seed + 100)


def scatter(count, size=60):
    return np.random.default_rng(7).uniform(-size, size, (count, 2))


def found(*parts, **options):
    return core.fault_lines(np.vstack(parts), **options).lines


def ends(line):
    return np.array(sorted(line.vertices[[0, -1]].tolist()))


def test_a_box_by_hand():
    """Eight events, each alone in its cell: even along the box, in one quarter, or in a flank."""

    def score(quarters, across):
        tally = Tally(np.array(quarters), np.array(across), np.ones((8, 2)), 1, RULE)
        return tally.at(0.5, 1.0).scores[0] * RULE.unit + RULE.cost

    even, contrast = [0, 1, 2, 3] * 2, 8 / (8 + RULE.pseudo_count)
    assert score(even, [0.0] * 8) == pytest.approx(contrast**0.5)
    assert score([0] * 8, [0.0] * 8) == pytest.approx(contrast**0.5 / 8)
    assert score(even, [0.0] * 4 + [1.0] * 4) == pytest.approx(0)


def test_a_line_ends_where_its_events_end_and_holds_them():
    result = core.fault_lines(np.vstack([segment([0, 0], [30, 30]), scatter(800)]))
    (line,) = result.lines
    assert ends(line) == pytest.approx(np.array([[0, 0], [30, 30]]), abs=1)
    assert (line.strike, line.width) == pytest.approx((45, 0.6), abs=0.4)
    assert 0.3 < line.scale < 1.2
    assert np.mean(result.labels[:400] == 0) > 0.95 > 0.03 > np.mean(result.labels[400:] == 0)
    assert np.std(np.diff(result.points[line.members])) < 0.08
    assert np.array_equal(
        result.points[result.labels < 0][-5:], scatter(800)[result.labels[400:] < 0][-5:]
    )


def test_lines_a_hundred_times_apart_in_scale_are_both_found():
    wide, thin = found(segment([0, 0], [100, 0], noise=2), segment([50, 30], [50, 31], 3000, 0.02))
    assert (wide.length, thin.length) == pytest.approx((100, 1), rel=0.08)
    assert 40 < wide.scale / thin.scale < 250


@pytest.mark.parametrize("angle", [90, 50, 25])
def test_lines_run_straight_through_a_crossing(angle):
    tip = 25 * np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    lines = found(segment([-30, 0], [30, 0], 900), segment(-tip, tip, seed=1), scatter(500))
    assert [line.length for line in lines] == pytest.approx([60, 50], abs=2)
    assert angle_between(lines[0].strike, lines[1].strike) == pytest.approx(angle, abs=1)


def test_a_gap_stays_open_and_parallel_lines_stay_two():
    parts = (
        segment([0, 0], [20, 0]),
        segment([30, 0], [50, 0], seed=1),
        segment([0, 3], [20, 3], seed=2),
    )
    assert [line.length for line in found(*parts)] == pytest.approx([20] * 3, abs=1.5)


@pytest.mark.parametrize("seed", range(3))
def test_round_swarms_make_no_line(seed):
    assert found(simulations.swarms(np.random.default_rng(seed), 25)) == []


@pytest.mark.parametrize(
    "points",
    [
        blobs([[0, 0], [8, 0], [16, 0], [24, 0]], 300, 1),
        blobs([[x, 0] for x in range(0, 60, 10)], 200, 0.3),
        blobs([[0, 0]], 3000),
        scatter(3000),
        np.column_stack([np.random.default_rng(0).exponential(15, 4000), scatter(4000)[:, 0]]),
        np.round(scatter(4000) / [4, 8]) * [4, 8],
    ],
    ids=["four swarms", "six tight swarms", "one swarm", "even", "cut by the border", "rounded"],
)
def test_a_dull_explanation_makes_no_line(points):
    assert found(points) == []


def test_a_faint_line_is_certain_only_along_the_trend_of_clear_ones():
    clear = [segment([0, y], [40, y], seed=y) for y in (0, 15, 30)]

    def count(start, end):
        faint = segment(start, end, 200, 0.2, seed=5)
        alone = found(faint, min_evidence=1)[0]
        return sum(line.certain for line in found(*clear, faint, min_evidence=1.4 * alone.evidence))

    assert (count([60, 0], [66, 0]), count([60, 0], [60, 6])) == (4, 3)


def test_the_faults_of_a_simulated_network_are_found():
    points, truth = simulations.network(np.random.default_rng(3))
    assert scoring.f_score([line.vertices for line in found(points)], truth, 1000)[0] > 85


@pytest.mark.parametrize(("origin", "radius"), [((180, 0), 1e5), ((0, 90), 5e6)])
def test_a_ring_on_the_ground_is_closed_at_any_size(origin, radius):
    angles, origin = np.linspace(0, 2 * np.pi, 900), np.array(origin, float)
    offsets = radius * (
        np.column_stack([np.cos(angles), np.sin(angles)]) + blobs([[0, 0]], 900, 0.02)
    )
    (line,) = found(core.WGS84.points(core.WGS84.displace(origin, offsets)), ellipsoid=core.WGS84)
    assert line.vertices[0] == pytest.approx(line.vertices[-1])
    gaps = core.WGS84.distances(origin, core.WGS84.positions(line.vertices))
    assert gaps == pytest.approx(radius, rel=0.06)  # three times the scatter


@pytest.mark.parametrize("origin", [(10, 45), (180, -20), (0, 90)])
def test_a_line_is_the_same_across_the_antimeridian_and_a_pole(origin):
    offsets = 1000 * np.vstack([segment([-20, -10], [20, 10]), scatter(300, 30)])
    points = core.WGS84.points(core.WGS84.displace(np.array(origin, float), offsets))
    (line,) = found(points, ellipsoid=core.WGS84)
    assert line.length == pytest.approx(np.hypot(40_000, 20_000), rel=0.03)


def test_weights_draw_a_line_but_are_no_evidence():
    points = segment([0, 0], [40, 0], 600, 0.5)
    (plain,), (drawn,) = found(points), found(points, weights=np.where(points[:, 1] > 0, 3, 1))
    assert drawn.vertices[:, 1].mean() > plain.vertices[:, 1].mean() + 0.1
    assert found(scatter(2000), weights=np.where(np.abs(scatter(2000)[:, 0]) < 1, 1e3, 1)) == []


def test_the_bootstrap_trusts_a_well_sampled_line_more():
    dense, sparse = found(
        segment([0, 0], [30, 0], 1500), segment([0, 20], [25, 20], 80), n_bootstraps=8
    )
    assert dense.support > 0.9 > sparse.support > 0.2
    assert 0 < dense.uncertainty < sparse.uncertainty / 2


def judged(points, bandwidth):
    lines = core.ridge_lines(core.ridge_points(points, bandwidth=bandwidth))
    return lines, core.supported_lines(lines, points)


def test_the_lines_of_one_bandwidth_lose_those_of_swarms():
    before, after = judged(simulations.swarms(np.random.default_rng(1), 25), 2000)
    assert before
    assert after == []


def test_the_lines_of_one_bandwidth_are_joined_through_a_crossing():
    before, after = judged(
        np.vstack([segment([-30, 0], [30, 0], 800), segment([0, -25], [0, 25], 700, seed=1)]), 1
    )
    assert len(before) > 2
    assert [line.length for line in after] == pytest.approx([60, 50], abs=2)
    assert min(line.evidence for line in after) > 10
