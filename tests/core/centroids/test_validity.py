import numpy as np
import pytest
from scipy.spatial.distance import cdist

from clusterscape import core
from helpers import blobs


def plain_indexes(points, labels, weights):
    """Eq. 14-17 and Calinski-Harabasz, from all pairs."""
    k, rows = labels.max() + 1, np.arange(len(points))
    share = (labels[:, None] == np.arange(k)) * weights[:, None]
    share /= share.sum(axis=0)
    centers = share.T @ points
    to_centers = cdist(points, centers, "sqeuclidean")

    def silhouette(matrix):
        inside, others = matrix[rows, labels], matrix.copy()
        others[rows, labels] = np.inf
        return np.mean((others.min(1) - inside) / np.maximum(others.min(1), inside))

    variances = (share * to_centers).sum(axis=0)
    gaps = cdist(centers, centers, "sqeuclidean") + np.diag(np.full(k, np.inf))
    within = weights @ to_centers[rows, labels]
    total = weights @ ((points - np.average(points, 0, weights)) ** 2).sum(axis=1)
    return (
        k,
        within,
        ((variances + variances[:, None]) / gaps).max(axis=1).mean(),
        silhouette(cdist(points, points, "sqeuclidean") @ share),
        silhouette(to_centers),
        (total - within) / (k - 1) / (within / (len(points) - k)),
    )


@pytest.mark.parametrize("stray", [0, 300])
def test_any_labelling_agrees_with_the_formulas(engine, stray):
    rng = np.random.default_rng(0)
    points = blobs(rng.uniform(0, 60, (15, 2)), 300)
    labels, weights = np.repeat(np.arange(15), 300), rng.uniform(1, 5, 4500)
    labels[rng.choice(4500, stray)] = 3
    found = core.validity_indexes(points, labels, weights=weights)
    assert tuple(vars(found).values()) == pytest.approx(plain_indexes(points, labels, weights))


def test_the_row_of_a_chosen_partition_agrees_with_the_formulas():
    points, weights = blobs([[0, 0], [4, 0], [0, 5]]), np.linspace(1, 3, 120)
    choice = core.optimal_partitions(points, 6, weights=weights).choose(k=4)
    expected = plain_indexes(points, choice.partition.labels, weights)
    assert tuple(vars(choice.validity[3]).values()) == pytest.approx(expected)


def test_concentration_by_hand():
    assert core.concentration([1, 5, 2, 2, np.nan], top=2) == pytest.approx((0.7, 0.34))
