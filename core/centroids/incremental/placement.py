"""Where the next center goes: the minimum of Φ(c) = Σ w min(δ, d(c, a)), the paper's eq. 8."""

from __future__ import annotations

import threading

import numpy as np
from scipy.optimize import direct

from ...base.arrays import Floats, dot
from ...kernels.threads import spans
from ..lloyd import Cloud

DIRECT_DIMENSIONS = 5  # beyond this its boxes are too many to be of use
_direct_lock = threading.Lock()  # SciPy does not promise that its DIRECT is reentrant


def by_direct(cells: Cloud, centers: Floats) -> Floats:
    """The next center by DIRECT over the data's box (eq. 9)."""
    distances = cells.two_nearest(centers)[1][0]
    low, high = cells.columns.min(axis=1), cells.columns.max(axis=1)
    # DIRECT divides all sides alike, so a thin one, such as the bulge of a region, is left out.
    wide = np.flatnonzero(high - low > 0.02 * (high - low).max())
    candidate = np.average(cells.columns, axis=1, weights=cells.weights)[None].copy()
    total = dot(cells.weights, distances)
    if len(wide) > DIRECT_DIMENSIONS or total == 0:
        return _best_cell(cells, distances)

    def phi(place: Floats) -> float:
        candidate[0, wide] = place
        return 1 - cells.gains(distances, candidate)[0] / total

    budget = len(wide) * min(50 + 4 * len(centers), 400)
    with _direct_lock:
        found = direct(phi, list(zip(low[wide], high[wide])), maxfun=budget, locally_biased=False)
    # Tight clusters in a wide box can slip between all of DIRECT's samples.
    return candidate[0] if phi(found.x) < 1 - 1e-9 else _best_cell(cells, distances)


def by_global_kmeans(cells: Cloud, centers: Floats) -> Floats:
    """The next center as the cell that lowers the objective most (eq. 12)."""
    return _best_cell(cells, cells.two_nearest(centers)[1][0])


def _best_cell(cells: Cloud, distances: Floats) -> Floats:
    gains = []
    for span in spans(len(distances), 1 + 20_000_000 // cells.columns.size):
        cells.poll()
        gains.append(cells.gains(distances, cells.columns[:, span].T))
    return cells.columns[:, np.concatenate(gains).argmax()]
