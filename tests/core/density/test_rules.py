import numpy as np
import pytest

from clusterscape import core
from helpers import blobs, csv_columns, data_file

ANGLES = np.linspace(0, 2 * np.pi, 300)
RING = 12 * np.column_stack([np.cos(ANGLES), np.sin(ANGLES)]) + blobs([[0, 0]], 300)


def test_the_likelihood_finds_thin_stripes_that_the_spreads_do_not_show():
    rng = np.random.default_rng(0)
    points = np.column_stack(
        [rng.integers(0, 10, 900) + rng.normal(0, 0.05, 900), rng.uniform(0, 10, 900)]
    )
    east, north = core.choose_bandwidth(points, rule="likelihood", per_axis=True).bandwidths
    assert north > 3 * east


@pytest.mark.parametrize("method", ["mbms", "scms", "mean_shift"])
def test_the_j_criterion_runs_the_chosen_method(method):
    usual = core.choose_bandwidth(RING, rule="j_criterion")
    own = core.choose_bandwidth(RING, rule="j_criterion", ridge_options={"method": method})
    assert np.abs(own.criterion - usual.criterion).max() > 0.02


def test_the_neighbors_are_those_with_the_least_j():
    count, at_edge = core.choose_neighbors(RING, bandwidth=2)
    assert 5 <= count <= 40
    assert not at_edge


def test_the_unweighted_covariance_ignores_the_weights():
    points = np.vstack([blobs([[0, 0]], 300) * [9, 1], blobs([[0, 0]], 30) * [1, 9]])
    weights = np.repeat([1, 1000], [300, 30])
    found = core.ridge_points(points, bandwidth=2, weights=weights, covariance="unweighted")
    moves = np.abs(found.points - points)[np.abs(points[:, 1]) < 2].mean(axis=0)
    assert moves[1] > 3 * moves[0]


def test_the_f_statistic_ends_at_its_edge_on_the_bay_but_not_on_clear_clusters():
    points = blobs([[0, 0], [30, 0], [0, 30]], 100)
    assert not core.choose_bandwidth(points, rule="likelihood").at_edge
    bay = csv_columns(data_file("sfbay/ncss_sfbay_m23_depth.csv"), "longitude", "latitude")
    points = core.WGS84.points(bay)
    assert core.choose_bandwidth(points, rule="f_statistic", ellipsoid=core.WGS84).at_edge
