import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from clusterscape import core
from clusterscape.core.zoning.settings import ZoneSettings
from helpers import grid, same_clusters


def sides(points):
    pairs = cKDTree(points).query_pairs(1, output_type="ndarray")
    return pairs[np.lexsort(pairs.T[::-1])]


def is_whole(labels, pairs):
    """Whether each zone is in one piece."""
    joined = np.zeros((len(labels),) * 2)
    joined[tuple(pairs.T)] = labels[pairs[:, 0]] == labels[pairs[:, 1]]
    return connected_components(joined, directed=False)[0] == len(set(labels))


def test_a_zone_does_not_jump_across_a_bay():
    """The two arms of a U are nearer to each other than to its bottom."""
    points = np.array([(0, y) for y in range(8, -1, -1)] + [(1, 0)] + [(2, y) for y in range(8)])
    found = core.zones(points, sides(points), 2, effort=0.05)
    assert same_clusters(found.labels, np.arange(18) < 9)
    assert not same_clusters(core.equal_size(points, 2).labels, found.labels)


@given(
    st.integers(0, 10**6),
    st.sampled_from(["squared", "cut", "variance"]),
    st.sampled_from(
        [
            {"n_clusters": 1},
            {"n_clusters": 4},
            {"n_clusters": 99},
            {"min_size": 20},
            {"max_size": 40},
            {"min_size": 15, "max_size": 60},
        ]
    ),
)
def test_zones_are_whole_and_tell_their_loads_on_any_ragged_map(seed, objective, asked):
    rng = np.random.default_rng(seed)
    points = grid(9, 8)[rng.random(72) < rng.uniform(0.4, 1)]
    pairs, loads = sides(points), rng.integers(0, 10, len(points))
    values = rng.integers(0, 3, (len(points), 2))
    found = core.zones(
        points, pairs, loads=loads, attributes=values, objective=objective, effort=0.003, **asked
    )
    assert is_whole(found.labels, np.vstack([pairs, found.links]))
    assert found.loads.tolist() == np.bincount(found.labels, loads).tolist()
    assert found.cut_edges == np.count_nonzero(np.diff(found.labels[pairs]))
    if "n_clusters" in asked:
        assert found.n_clusters == min(asked["n_clusters"], len(points))
    elif len(asked) == 1:
        assert found.within_bounds.all()


@pytest.mark.parametrize("objective", ["squared", "cut", "variance"])
@pytest.mark.parametrize("seed", range(2))
def test_a_small_map_gets_the_best_of_all_plans(objective, seed):
    rng, points = np.random.default_rng(seed), grid(4, 3)
    pairs, loads, values = sides(points), rng.integers(1, 20, 12), rng.normal(size=(12, 1))
    values = (values - values.mean()) / values.std()

    def cost(labels):
        if objective == "cut":
            return np.count_nonzero(np.diff(labels[pairs]))
        rows, weights = (points, loads) if objective == "squared" else (values, np.ones(12))
        means = np.array([np.average(rows, 0, weights * (labels == one)) for one in (0, 1)])
        return weights @ ((rows - means[labels]) ** 2).sum(axis=1)

    plans = np.array(list(itertools.product([0, 1], repeat=12)))
    plans = plans[np.abs(2 * plans @ loads / loads.sum() - 1) <= 0.03]
    best = min(cost(plan) for plan in plans if is_whole(plan, pairs))
    options = {"loads": loads, "load_tolerance": 0.03, "attributes": values, "effort": 0.3}
    assert core.zones(points, pairs, 2, objective=objective, **options).objective == pytest.approx(
        best
    )


def test_coarse_loads_meet_the_bounds_of_a_planted_plan():
    rng, points = np.random.default_rng(0), grid(16, 12)
    plan = (points[:, 0] // 4 + 4 * (points[:, 1] // 3)).astype(int)
    loads = rng.uniform(1, 4, len(points))
    loads /= np.bincount(plan, loads)[plan]
    assert core.zones(points, sides(points), 16, loads=loads, effort=0.2).within_bounds.all()


def test_a_border_finds_a_winding_river_far_from_any_straight_cut():
    """Only merged units carry a border so far: single ones end at about 100 cut edges."""
    points = grid(120, 120)
    pairs = sides(points)
    north = points[:, 1] > 59.5 + 30 * np.sin(2 * np.pi * (points[:, 0] + 0.5) / 120)
    across = north[pairs[:, 0]] != north[pairs[:, 1]]
    bridges = pairs[across][::4]
    neighbors = np.vstack([pairs[~across], bridges])
    found = core.zones(points, neighbors, 2, objective="cut", load_tolerance=0.05)
    assert found.within_bounds.all()
    assert found.cut_edges <= 1.1 * len(bridges)


def test_the_settings_give_the_budget_that_the_effort_multiplies():
    def steps(**options):
        calls = []
        points = grid(10, 10)
        core.zones(points, sides(points), 4, progress=calls.append, **options)
        return len(calls)

    settings = ZoneSettings(work_plateau=50_000, work_per_further_unit=0)
    doubled = ZoneSettings(work_plateau=100_000, work_per_further_unit=0)
    assert steps(settings=settings) < steps(settings=doubled) == steps(settings=settings, effort=2)


def test_regions_of_like_attributes_have_any_size():
    points = grid(10, 10)
    truth = (points[:, 0] > 7) + 2 * ((points[:, 0] < 3) & (points[:, 1] < 2))
    values = truth[:, None] + np.random.default_rng(0).normal(0, 0.1, (100, 1))
    found = core.zones(points, sides(points), 3, attributes=values, objective="variance")
    assert same_clusters(found.labels, truth)
    assert found.explained == pytest.approx(1 - found.objective / 100)


def test_points_in_one_place_stay_together():
    points = np.repeat(grid(3, 1), [4, 1, 1], axis=0)
    found = core.zones(points, core.point_neighbors(points), 2, effort=0.05)
    assert found.sizes.tolist() == [4, 2]
    assert "alone has 4" in str(found.obstacle)


@pytest.mark.parametrize(
    ("pairs", "options", "message"),
    [
        ([(0, 4)], {"n_clusters": 2}, "indices below 4"),
        ([], {}, "Give n_clusters, min_size or max_size"),
        ([], {"min_size": 5}, "at least 5 need 5, but there are only 4"),
        ([], {"n_clusters": 3, "max_size": 1}, "hold 3, but there are 4"),
    ],
)
def test_what_cannot_be_done_is_refused(pairs, options, message):
    with pytest.raises(core.InputError, match=message):
        core.zones(grid(2, 2), pairs, **options)
