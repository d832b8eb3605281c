"""Neighbors differ in color, judged by another model of color blindness than the one in use."""

import numpy as np
import pytest
from scipy.spatial import cKDTree

from clusterscape import core
from clusterscape.algorithms.writing.colors import cluster_colors

# Linear RGB as protanopes and deuteranopes see it (Viénot, Brettel and Mollon 1999)
EYES = [
    np.eye(3),
    [[0.11238, 0.88762, 0], [0.11238, 0.88762, 0], [0.00401, -0.00401, 1]],
    [[0.29275, 0.70725, 0], [0.29275, 0.70725, 0], [-0.02234, 0.02234, 1]],
]
XYZ = np.array([[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]])


def lab(colors, eye):
    rgb = np.array([list(bytes.fromhex(one[1:])) for one in colors]) / 255
    seen = np.clip(rgb**2.2 @ np.transpose(eye), 0, 1)
    x, y, z = np.cbrt(seen @ XYZ.T / XYZ.sum(axis=1)).T
    return np.column_stack([116 * y, 500 * (x - y), 200 * (y - z)])


@pytest.mark.parametrize("count", [4, 15, 48, 200])
@pytest.mark.parametrize("on_globe", [False, True])
def test_clusters_that_touch_differ_clearly_for_every_eye(count, on_globe):
    grid = np.stack(np.meshgrid(np.linspace(150, 210, 90), np.linspace(-30, 30, 90)), axis=-1)
    points = grid.reshape(-1, 2)
    points = core.WGS84.points(points) if on_globe else points
    centers = np.random.default_rng(count).choice(points, count, replace=False)
    labels = cKDTree(centers).query(points)[1]
    colors, cells = cluster_colors(centers, points, labels), labels.reshape(90, 90)
    pairs = np.hstack([[one[1:].ravel(), one[:-1].ravel()] for one in (cells, cells.T)])
    first, second = pairs[:, pairs[0] != pairs[1]]
    assert len(set(colors)) == count
    for looks in (lab(colors, eye) for eye in EYES):
        assert np.linalg.norm(looks[first] - looks[second], axis=1).min() > 18
