import numpy as np
import pytest

from clusterscape import core

POINTS = np.random.default_rng(0).random((12_000, 2))


@pytest.mark.parametrize("method", ["kmeans", "equal_size", "kcenter"])
def test_too_many_clusters_are_refused_with_the_number_that_was_asked_for(method):
    with pytest.raises(core.InputError, match="n_clusters is 50000, but the limit is 10000"):
        getattr(core, method)(POINTS, 50_000)


def test_few_points_make_any_number_of_clusters_harmless():
    assert core.kmeans(POINTS[:5], 50_000).n_clusters == 5


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"max_size": 1}, "max_size leads to 12000 clusters, but the limit is 10000"),
        ({"min_size": 1}, "min_size leads to 12000 clusters"),
        ({"sizes": np.ones(12_000)}, "sizes leads to 12000 clusters"),
        (
            {"fixed_centers": POINTS[:3], "new_centers": 0, "max_size": 1},
            "max_size leads to 12000 clusters",
        ),
        ({"fixed_centers": POINTS[:3], "new_centers": 50_000}, "new_centers is 50000, .* 9997"),
        ({"fixed_centers": POINTS[:3], "max_size": 1}, "Raise max_size or new_centers"),
        ({"n_clusters": 2, "max_size": 5}, r"Raise max_size or n_clusters\.$"),
    ],
)
def test_the_argument_that_decides_the_number_of_clusters_is_named(options, message):
    with pytest.raises(core.InputError, match=message):
        core.equal_size(POINTS, **options)
