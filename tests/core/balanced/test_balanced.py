import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod
from scipy.optimize import LinearConstraint, milp
from scipy.spatial.distance import cdist

from clusterscape import core
from clusterscape.core.balanced.settings import BalanceSettings
from helpers import US_PLACES, blobs, csv_columns, least_cost, random_bounds

RANDOM = np.random.default_rng(0).random((203, 2))


def test_a_line_by_hand():
    found = core.equal_size([[0], [1], [2], [10]], 2)
    assert found.labels[0] == found.labels[1] != found.labels[2] == found.labels[3]
    assert found.objective == pytest.approx(0.5 + 32)


@given(st.integers(0, 10**6), st.integers(1, 60), st.integers(2, 9), st.booleans(), st.booleans())
def test_the_assignment_to_fixed_centers_is_optimal(seed, count, k, on_grid, squared):
    rng = np.random.default_rng(seed)
    places = (
        rng.integers(0, 3, (count + k, 2)) * 1.0 if on_grid else rng.random((count + k, 2)) ** 4
    )
    points, centers, weights = places[k:], places[:k], rng.integers(1, 4, count)
    lower, upper = random_bounds(rng, count, k)
    found = core.equal_size(
        points,
        fixed_centers=centers,
        min_size=lower,
        max_size=upper,
        weights=weights,
        objective="squared" if squared else "distance",
    )
    costs = weights[:, None] * cdist(points, centers) ** (1 + squared)
    assert ((lower <= found.sizes) & (found.sizes <= upper)).all()
    assert found.objective == pytest.approx(least_cost(costs, lower, upper), abs=1e-6)


@pytest.mark.parametrize("bounds", [{}, {"min_size": 80, "max_size": 130}])
def test_free_centers_are_the_means_of_an_optimal_assignment(engine, bounds):
    points = np.random.default_rng(1).random((1203, 2)) ** 2
    found = core.equal_size(points, 12, n_starts=2, **bounds)
    costs = cdist(points, found.centers, "sqeuclidean")
    assert found.objective == pytest.approx(
        least_cost(costs, bounds.get("min_size", 100), bounds.get("max_size", 101))
    )
    assert found.centers == pytest.approx(
        np.array([points[found.labels == j].mean(0) for j in range(12)])
    )


@pytest.mark.parametrize("k", [1, 2, 7, 100, 203, 500])
@pytest.mark.parametrize(
    "points",
    [
        RANDOM,
        np.ones((203, 2)),
        np.round(2 * RANDOM),
        np.vstack([RANDOM[1:], [1e9, 0]]),
        RANDOM * [1, 0],
    ],
    ids=["random", "identical", "duplicates", "outlier", "collinear"],
)
def test_sizes_differ_by_at_most_one(points, k):
    found = core.equal_size(points, k, n_starts=1)
    assert found.n_clusters == min(k, 203)
    assert np.ptp(found.sizes) <= 1
    assert np.isfinite(found.centers).all()


def test_the_solver_picks_which_cluster_gets_the_extra_point():
    assert (
        core.equal_size(np.vstack([blobs([[0, 0]], 10), blobs([[50, 0]], 11)]), 2).objective < 100
    )


def test_exact_sizes_keep_their_order():
    assert core.equal_size(RANDOM, sizes=[3, 150, 50]).sizes.tolist() == [3, 150, 50]


@pytest.mark.parametrize(("most", "k"), [(50, 5), (203, 1), (10**6, 1)])
def test_the_number_follows_from_the_maximum(most, k):
    found = core.equal_size(RANDOM, max_size=most)
    assert found.n_clusters == k
    assert found.sizes.max() <= most


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (
            {"n_clusters": 5, "min_size": 50},
            "5 clusters of at least 50 need 250, but there are only 203",
        ),
        ({"n_clusters": 5, "max_size": 40}, "5 clusters of at most 40 hold 200, but there are 203"),
        (
            {"n_clusters": 5, "min_size": 41, "max_size": 40},
            "min_size is 41, but max_size is only 40",
        ),
        ({"sizes": [100, 100]}, "203 points, but they add up to 200"),
        ({"sizes": [200, 3], "max_size": 200}, "not both"),
        ({"max_size": 100, "loads": np.arange(203)}, "load of 202, above the maximum of 100"),
        ({}, "Give n_clusters, or set max_size"),
    ],
)
def test_impossible_bounds_are_refused_with_the_arithmetic(options, message):
    with pytest.raises(core.InputError, match=message):
        core.equal_size(RANDOM, **options)


def test_total_distance_puts_the_center_at_the_median():
    found = core.equal_size([[0, 0], [1, 0], [2, 0], [3, 0], [100, 0]], 1, objective="distance")
    assert found.centers[0] == pytest.approx([2, 0], abs=1e-3)


def test_a_run_goes_on_from_earlier_centers():
    first = core.equal_size(RANDOM, 6)
    assert core.equal_size(RANDOM, start_centers=first.centers).objective <= first.objective * (
        1 + 1e-9
    )


@pytest.mark.parametrize(("latitude", "spread"), [(90, 3e5), (-17, 5e6)])
def test_centers_and_assignment_are_geodesic(latitude, spread):
    places = core.WGS84.displace(np.array([180.0, latitude]), blobs([[0, 0]], 300, spread))
    found = core.equal_size(core.WGS84.points(places), 4, ellipsoid=core.WGS84)
    centers = core.WGS84.positions(found.centers)
    lengths = np.array(
        [Geod(ellps="WGS84").inv(*places.T, *np.tile(c, (300, 1)).T)[2] for c in centers]
    ).T
    assert found.objective == pytest.approx(1e10 * least_cost(lengths**2 / 1e10, 75, 75), rel=1e-6)
    for label, center in enumerate(centers):  # at a geodesic mean, the offsets cancel
        assert (
            np.abs(core.WGS84.offsets(center, places[found.labels == label]).mean(0)).max()
            < 1e-3 * spread
        )


def test_us_population_is_balanced_within_a_percent():
    places = csv_columns(US_PLACES, "longitude", "latitude", "population")
    found = core.equal_size(
        core.geocentric(*places.T[:2]), 12, loads=places[:, 2], ellipsoid=core.WGS84
    )
    loads = np.bincount(found.labels, places[:, 2])
    assert np.abs(loads / loads.mean() - 1).max() < 0.01
    assert found.within_bounds.all()


@pytest.mark.parametrize(
    "bounds",
    [{"n_clusters": 6}, {"max_size": 400}, {"n_clusters": 6, "min_size": 300, "max_size": 380}],
)
def test_coarse_loads_are_traded_into_their_bounds(bounds):
    found = core.equal_size(RANDOM, loads=np.random.default_rng(2).integers(0, 20, 203), **bounds)
    assert found.within_bounds.all()


def test_a_load_that_cannot_be_balanced_is_reported():
    found = core.equal_size(RANDOM, 4, loads=[500] + [1] * 202)
    assert not found.within_bounds.any()
    assert sorted(found.loads) == pytest.approx([67, 67, 68, 500], abs=3)


def test_equal_loads_on_stacks_are_split_like_counts():
    points = np.repeat([[0, 0], [9, 0], [0, 9]], [350, 200, 50], axis=0)
    assert core.equal_size(points, 6, loads=np.full(600, 2.5)).loads.tolist() == [250] * 6


def test_a_point_without_load_stays_among_its_neighbors():
    points, loads = np.arange(10)[:, None], [1, 1, 1, 0, 1, 1, 1, 1, 1, 2]
    found = core.equal_size(points, fixed_centers=[[0], [9]], loads=loads, max_size=[2, 9])
    assert found.labels.tolist() == [0] * 2 + [1] * 8


def test_points_without_load_may_be_all_that_is_left_to_round():
    found = core.equal_size(RANDOM[:6], 5, loads=[3, 0, 0, 4, 0, 5])
    assert sorted(found.loads) == [0, 0, 3, 4, 5]


def test_a_stack_of_half_the_load_is_shared_out():
    rng = np.random.default_rng(0)
    points = np.vstack([rng.random((1000, 2)), np.full((1000, 2), 0.5)])
    assert core.equal_size(points, 8, loads=rng.lognormal(0, 1, 2000)).within_bounds.all()


@pytest.mark.parametrize("loads", [None, np.random.default_rng(0).integers(1, 20, 203)])
def test_the_limit_of_iterations_is_reported(loads):
    """Without layouts and exchanges, the steps are all that moves the centers."""
    plain = BalanceSettings(passes_per_trial=0.01, coarse_places=0.01)
    options = {"loads": loads, "load_tolerance": 0.05, "settings": plain}
    assert not core.equal_size(
        RANDOM, start_centers=RANDOM[:8] * [1, 0], max_iterations=1, **options
    ).converged
    assert core.equal_size(RANDOM, start_centers=RANDOM[:8] * [1, 0], **options).converged
    assert core.equal_size(RANDOM, fixed_centers=RANDOM[:8], max_iterations=1, **options).converged


def test_the_engines_agree():
    pytest.importorskip("numba")
    labels = []
    for name in ("numpy", "numba"):
        with core.use_engine(name):
            labels.append(
                core.equal_size(
                    np.random.default_rng(0).random((5000, 2)), 9, objective="distance"
                ).labels
            )
    assert np.array_equal(*labels)


def villages(count, seed):
    """Each has 8 houses."""
    return blobs(np.random.default_rng(seed).uniform(0, 100, (count, 2)), 8, 2, seed)


@pytest.mark.parametrize("seed", range(3))
def test_the_default_effort_matches_the_best_pairing_of_whole_villages(seed):
    """That pairing is a perfect matching. Single starts end up to a third above it."""
    points = villages(40, seed)
    houses = points.reshape(40, 8, 2)
    one, other = np.triu_indices(40, 1)
    costs = 16 * np.hstack([houses[one], houses[other]]).var(axis=1).sum(axis=1)
    each = np.arange(40)[:, None]
    once = LinearConstraint(1.0 * ((one == each) | (other == each)), 1, 1)
    best = milp(costs, integrality=np.ones(len(costs)), bounds=(0, 1), constraints=once).fun
    assert core.equal_size(points, 20, seed=seed).objective <= 1.01 * best


@pytest.mark.parametrize(("fewer", "more"), [(1, 7), (7, None)])
def test_more_starts_and_then_swaps_find_better_clusters_on_some_maps(fewer, more):
    """For 40 clusters, the default is 7 starts and then swaps. Each gains on most of these maps."""
    assert any(
        core.equal_size(points, 40, n_starts=more).objective
        < 0.998 * core.equal_size(points, 40, n_starts=fewer).objective
        for points in (villages(80, seed) for seed in range(8))
    )
