import numpy as np
import pytest
from scipy.spatial.distance import cdist

from benchmarks.etas import etas
from clusterscape import core


@pytest.mark.parametrize(
    ("magnitude", "km", "linked"),
    [(2, 90, 1), (2, 110, 0), (6.8, 2094, 0), (7.3, 240, 1), (7.3, 260, 0), (9.1, 1300, 1)],
)
def test_a_parent_reaches_as_far_as_its_rupture_allows(magnitude, km, linked):
    found = core.sequences([[0], [1000 * km]], [0, 1e-4], [magnitude, 1], threshold=0)
    assert (found.links[1] == 0, found.too_far[1]) == (linked, not linked)
    assert found.nearest.parents.tolist() == [-1, 0]


@pytest.mark.parametrize(("threshold", "b_value"), [(-2, 1), (-1, 1), (-4, 1.8), (5, 0.3)])
def test_the_links_are_the_nearest_of_all_pairs_within_reach(threshold, b_value):
    points, years, magnitudes, _ = etas(3, 900, side=2000, patchy=True)
    found = core.sequences(points, years, magnitudes, threshold=threshold, b_value=b_value)
    waits, km = years[:, None] - years, cdist(points, points) / 1000
    possible = (waits > 0) & (km <= 100 + 2 * 10 ** (0.59 * magnitudes - 2.44)) & ~found.duplicates
    logs = np.log10(np.where(possible, waits * km**1.6 * 10 ** (-b_value * magnitudes), np.inf))
    linked, real = logs.min(axis=1) <= threshold, ~found.duplicates
    assert (found.too_far & linked).any()
    assert (found.links == np.where(linked, logs.argmin(axis=1), -1))[real].all()
    assert found.link_proximities[linked & real] == pytest.approx(logs.min(axis=1)[linked & real])
