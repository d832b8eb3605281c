import numpy as np
import pytest
from scipy.spatial.distance import cdist

from clusterscape import core
from clusterscape.core.centroids import refinement
from clusterscape.core.centroids.lloyd import Cloud
from clusterscape.core.kernels import centroid_numpy, centroid_wide
from helpers import blobs, same_clusters


@pytest.mark.parametrize("count", [1, 5, 80])
def test_the_products_agree_with_the_plain_kernels(count):
    rng = np.random.default_rng(count)
    columns, weights, centers = rng.random((20, 900)), rng.random(900), rng.random((count, 20))
    for name, arguments in {
        "step": (columns, weights, centers),
        "two_nearest": (columns, centers),
        "gains": (columns, weights, 4 * weights, centers),
    }.items():
        wide, plain = (getattr(one, name)(*arguments) for one in (centroid_wide, centroid_numpy))
        assert np.array(wide) == pytest.approx(np.array(plain))


def test_tiny_clusters_far_from_the_mean_keep_their_digits():
    centers = np.zeros((4, 20))
    centers[:, :2] = [[1e9, 0], [1e9, 1], [-1e9, 0], [-1e9, 1]]
    points = blobs(centers, 30, 0.01)
    found = core.kmeans(points, 4)
    assert same_clusters(found.labels, np.arange(120) // 30)
    assert found.objective == pytest.approx(
        ((points - found.centers[found.labels]) ** 2).sum(), 1e-3
    )


def test_the_silhouette_in_many_dimensions_is_that_of_all_pairs():
    points, labels = np.random.default_rng(0).random((90, 20)), np.arange(90) % 3
    means = cdist(points, points, "sqeuclidean") @ np.eye(3)[labels] / 30
    inside, outside = means[np.arange(90), labels], (means + 99 * np.eye(3)[labels]).min(axis=1)
    expected = np.mean((outside - inside) / np.maximum(inside, outside))
    assert core.validity_indexes(points, labels).silhouette == pytest.approx(expected)


def test_many_centers_are_looked_up_in_a_tree_with_the_same_result():
    rng = np.random.default_rng(0)
    points, centers = rng.random((2000, 2)), rng.random((300, 2))
    labels, distances = centroid_numpy.two_nearest(points.T, centers)
    matrix = cdist(points, centers, "sqeuclidean")
    assert np.array_equal(labels.T, matrix.argsort(axis=1)[:, :2])
    assert pytest.approx(np.sort(matrix)[:, :2]) == distances.T


def test_hartigans_moves_gain_where_lloyds_steps_have_stopped():
    points = np.random.default_rng(0).random((600, 40))
    cells = Cloud(points.T.copy(), np.ones(600), centroid_wide, lambda: None)
    fit = cells.lloyd(points[:15])
    assert cells.lloyd(refinement.hartigan(cells, fit.centers)).objective < 0.995 * fit.objective
