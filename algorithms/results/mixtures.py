"""The fields that describe the clusters of a mixture."""

from __future__ import annotations

import numpy as np

from ...core.geometry.orientation import orientation
from ...core.mixtures.solver import Mixture
from ..reading.dataset import Dataset
from ..writing.sinks import Columns

DISTINCT = 1.5  # an axis must be so many times as long as the next, to have a direction


def component_columns(data: Dataset, found: Mixture) -> Columns:
    """Each cluster's share and, if it has a position, its standard deviations and orientation."""
    inside = found.labels >= 0
    sums = np.bincount(found.labels[inside], found.probabilities[inside], found.n_clusters)
    columns = {"SHARE": found.shares, "MEAN_PROB": sums / found.sizes}
    if not data.use_position:
        return columns
    size = 2 + (data.depth is not None)
    variances, axes = np.linalg.eigh(found.covariances[:, :size, :size])
    lengths = np.sqrt(np.maximum(variances, 0))
    columns |= {"SD_MAJOR": lengths[:, -1], "SD_MINOR": lengths[:, 0]}
    long, flat = (lengths[:, axis] > DISTINCT * lengths[:, axis - 1] for axis in (-1, 1))
    if size == 2:
        return columns | {"STRIKE": np.where(long, orientation(axes[:, :, 1])[0], np.nan)}
    _, plunge, trend = np.where(long, orientation(axes[:, :, 2]), np.nan)
    strike, dip, direction = np.where(flat, orientation(axes[:, :, 2], axes[:, :, 1]), np.nan)
    angles = {"STRIKE": strike, "DIP": dip, "DIP_DIR": direction, "TREND": trend, "PLUNGE": plunge}
    return columns | {"SD_MIDDLE": lengths[:, 1]} | angles
