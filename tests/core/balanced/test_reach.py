"""New centers beside fixed ones, a largest radius, and serving what fits."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from clusterscape import core
from clusterscape.core.assignment import PackingSettings
from clusterscape.core.balanced.settings import BalanceSettings
from helpers import blobs

TOWNS = blobs([[0, 0], [30, 0], [0, 30]], 30)
BRIEF = BalanceSettings(rounds_per_cluster=2, packing=PackingSettings(max_polish_steps=100))


def test_new_centers_go_where_the_fixed_one_does_not_reach():
    found = core.equal_size(TOWNS, fixed_centers=[[28, 2]], new_centers=2)
    assert found.centers[0].tolist() == [28, 2]
    assert found.labels[30:60].tolist() == [0] * 30
    assert found.objective < 600


def test_a_last_capacity_stands_for_all_new_centers():
    found = core.equal_size(TOWNS, fixed_centers=[[0, 0]], new_centers=0, max_size=[10, 27])
    assert found.upper.tolist() == [10, 27, 27, 27]


@settings(max_examples=8)
@given(st.integers(0, 10**6), st.floats(0.1, 0.6), st.integers(8, 60), st.booleans(), st.booleans())
def test_the_radius_and_the_maximum_both_hold(seed, radius, most, by_load, fixed):
    rng = np.random.default_rng(seed)
    points = np.round(rng.random((70, 2)) ** 3, 1 + seed % 3)
    options = {"fixed_centers": rng.random((2, 2)), "new_centers": 0} if fixed else {}
    loads = rng.integers(0, 5, 70) if by_load else None
    found = core.equal_size(
        points, max_size=most, max_radius=radius, loads=loads, n_starts=1, settings=BRIEF, **options
    )
    assert np.linalg.norm(points - found.centers[found.labels], axis=1).max() <= radius * (1 + 1e-9)
    assert found.labels.min() >= 0
    assert np.bincount(found.labels, loads).max() <= most


def test_the_radius_is_on_the_ground_and_leaves_out_attributes():
    places = core.WGS84.displace(np.array([180.0, 80.0]), 1e4 * TOWNS)
    points = np.column_stack([core.WGS84.points(places), 1e5 * (np.arange(90) % 2)])
    found = core.equal_size(points, max_radius=4e4, ellipsoid=core.WGS84)
    centers = core.WGS84.positions(found.centers)[found.labels]
    assert found.n_clusters == 3
    assert core.WGS84.distances(places, centers).max() <= 4e4


def test_a_minimum_that_the_radius_rules_out_is_reported():
    found = core.equal_size([*TOWNS, (99, 99)], min_size=5, max_size=40, max_radius=6)
    assert sorted(found.sizes[~found.within_bounds]) == [1]
    assert "less than the minimum of 5" in str(found.obstacle)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"n_clusters": 2, "max_radius": 5}, "that took 3"),
        ({"fixed_centers": [[0, 0]], "max_radius": 5}, "60 points are farther than 5"),
        ({"new_centers": 2}, "but there are none"),
        ({"fixed_centers": [[0, 0]], "new_centers": 0}, "or max_size"),
    ],
)
def test_what_cannot_be_done_is_refused(options, message):
    with pytest.raises(core.InputError, match=message):
        core.equal_size(TOWNS, **options)


def test_the_most_load_is_served_and_then_the_nearest():
    points, loads = np.arange(5)[:, None], [7, 6, 4, 4, 30]
    found = core.equal_size(
        points, fixed_centers=[[0]], loads=loads, max_size=10, serve_what_fits=True
    )
    assert found.labels.tolist() == [-1, 0, 0, -1, -1]


@pytest.mark.parametrize(
    ("options", "served"),
    [
        ({"max_size": 100}, 90),
        ({"max_size": 20}, 20),
        ({"max_size": 100, "max_radius": 5}, 30),
        ({"max_size": 20, "new_centers": 1}, 40),
        ({"max_size": 100, "max_radius": 5, "new_centers": 1}, 60),
    ],
)
def test_as_many_as_fit_are_served(options, served):
    found = core.equal_size(TOWNS, fixed_centers=[[0, 0]], serve_what_fits=True, **options)
    assert (found.sizes.sum(), found.within_bounds.all()) == (served, True)


def test_a_center_that_still_climbs_at_the_last_step_has_not_converged():
    """It serves its 20 nearest points, and so creeps toward their dense end."""
    slope = np.geomspace(1, 1e12, 300)[:, None]
    options = {"max_size": 20, "serve_what_fits": True}
    assert not core.equal_size(slope, 1, max_iterations=3, **options).converged
    assert core.equal_size(slope, 1, **options).converged


@pytest.mark.parametrize(
    "options",
    [
        {"max_radius": 5},
        {"n_clusters": 3, "max_size": 20, "serve_what_fits": True},
        {"fixed_centers": [[0, 0]], "max_size": 20, "serve_what_fits": True},
    ],
)
def test_centers_that_have_found_their_towns_have_converged(options):
    assert core.equal_size(TOWNS, **options).converged
