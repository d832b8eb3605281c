"""How far the walks of one trail lie apart."""

from __future__ import annotations

from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ...base.arrays import as_points, check_one_each
from ...base.partition import members
from .curves import stations

MOST_TRACKS, MOST_VERTICES = 20, 500  # that are compared: the longest, and some of each
TOGETHER = 0.02  # of a track's length, within which another runs with it
CROSSING = 0.4  # of their usual distance: so near two walks come in a tenth of their vertices


def track_scatter(points: ArrayLike, tracks: ArrayLike) -> float:
    """The scatter of tracks around their mean path, or 0 if their vertices lie farther apart.

    The error of a GPS receiver drifts slowly, so each dense track is a thin line of its own. Walks
    of one trail keep crossing each other, which parallel rows do not.

    Parameters
    ----------
    points : array_like of shape (n, d)
        The vertices, in their order along each track.
    tracks : array_like of shape (n,)
        The track of each.

    Returns
    -------
    float
        In the unit of the points: the `finest` of `fault_lines`.

    Raises
    ------
    InputError
        If the points are not finite, or do not have one track each.
    """
    array = as_points(points)
    check_one_each(tracks, "tracks", len(array))
    names, labels = np.unique(tracks, return_inverse=True)
    longest = sorted(members(labels, len(names)), key=len, reverse=True)[:MOST_TRACKS]
    paths = [array[rows] for rows in longest]
    trees, scatters = [cKDTree(path) for path in paths], []
    for first, second in combinations(range(len(paths)), 2):
        path, length = paths[second], stations(paths[second])[-1]
        gaps = trees[first].query(path[:: 1 + len(path) // MOST_VERTICES])[0]
        together = gaps[gaps < TOGETHER * length]
        if len(together) > len(gaps) / 4:
            close, usual = np.quantile(together, [0.1, 0.5])
            if close < CROSSING * usual and usual > length / len(path) / 2:
                scatters.append(usual)  # for normal errors, 0.95 of their standard deviation
    return float(np.median(scatters)) if scatters else 0.0
