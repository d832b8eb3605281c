import numpy as np
import pytest

from clusterscape import core

# Scitovski and Scitovski (2013): the covariance of eq. 19, and centers from Table 4.
SIGMA = [[4.6646, -1.3706], [-1.3706, 1.8571]]
INNER = [(17.63, 44.61), (15.45, 43.23), (16.65, 43.85), (16.04, 42.32)]
OUTER = [(14.50, 45.24), (15.26, 45.94), (13.56, 43.36), (13.30, 42.59), (17.11, 46.09)]


@pytest.mark.parametrize(
    ("points", "expected"),
    [(INNER, (18.553, 42.651, 2.141, 1.083)), (OUTER, (22.531, 40.303, 18.393, 2.382))],
)
def test_the_papers_centers_give_the_global_optimum(points, expected):
    circle = core.fit_mcircle(points, covariance=SIGMA)
    misfit = np.abs(circle.residuals(points)).sum()
    assert (*circle.center, circle.rho, misfit) == pytest.approx(expected, abs=1e-3)


def test_an_outlier_does_not_move_the_circle():
    angles = np.arange(12) / 2
    points = np.column_stack([5e5 + 30 * np.cos(angles), 4e6 + 30 * np.sin(angles)])
    circle = core.fit_mcircle(np.vstack([points, [5e5 + 3, 4e6]]))
    assert (*circle.center, circle.rho) == pytest.approx((5e5, 4e6, 900), abs=1e-4)


@pytest.mark.parametrize("points", [[[0, 0], [1, 1]], [[0, 0], [1, 1], [3, 3]], [[2, 2]] * 4])
def test_points_on_a_line_are_refused(points):
    with pytest.raises(core.InputError, match="not on one line"):
        core.fit_mcircle(points)


def test_an_enclosing_circle_holds_its_share_and_points_along_the_cloud():
    offsets = np.random.default_rng(0).standard_normal((2000, 2)) @ [[3, 3], [1, -1]]
    circle = core.enclosing_mcircle(offsets, share=0.8)
    assert (circle.residuals(offsets) <= 1e-12).sum() == 1600
    assert circle.azimuth == pytest.approx(45, abs=2)
    assert circle.semi_axes[0] / circle.semi_axes[1] == pytest.approx(3, rel=0.1)
