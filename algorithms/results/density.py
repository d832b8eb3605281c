"""The kernel density as a raster in the layer's CRS."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.kernels.threads import spans
from ..framework.job import Job
from ..reading.dataset import Dataset
from ..writing.rasters import write_raster
from .faults import density_unit

MOST_PIXELS = 3_000_000
# Shares of the greatest density and their colors. Densities span orders of magnitude.
RAMP = (
    (0, "#00fff6d6"),
    (0.003, "#90fff0b8"),
    (0.03, "#d0fdc968"),
    (0.2, "#e8f08a3c"),
    (1, "#ff8c2d2a"),
)


def write_density(job: Job, data: Dataset, groups: list[Any]) -> None:
    """Write DENSITY: the sum over the groups, in pixels of a quarter bandwidth or more."""
    if not job.given("DENSITY"):
        return
    space = data.space
    low, high, pixel = _grid(data, np.array([ridges.kernel.bandwidths for ridges in groups]))
    x, y = (
        np.arange(low[0], high[0], pixel) + pixel / 2,
        np.arange(high[1], low[1], -pixel) - pixel / 2,
    )
    values = np.zeros((len(y), len(x)), np.float32)
    for span in spans(len(y), 1 + 200_000 // len(x)):
        positions = space.positions(
            np.stack(np.meshgrid(x, y[span]), axis=-1).reshape(-1, 2), space.crs
        )
        valid = np.abs(positions[:, 1]) <= (90 if space.ellipsoid else np.inf)
        block = np.zeros(len(positions))
        points = space.surface.points(positions[valid])
        for ridges in groups if valid.any() else []:
            density = ridges.kernel.at(points, progress=job.stage(0.95, 0.95))
            block[valid] += density * ridges.weights.sum() * density_unit(data)
        values[span] = block.reshape(-1, len(x))

    write_raster(job, "DENSITY", values, (low[0], pixel, 0, high[1], 0, -pixel), space.crs, RAMP)


def _grid(data: Dataset, bandwidths: Floats) -> tuple[Floats, Floats, float]:
    """The corners and the pixel size, in the layer's coordinates."""
    space = data.space
    xy = space.coordinates(data.located)
    some = slice(None, None, 1 + len(xy) // 500)
    reach = np.linalg.norm(
        space.coordinates(
            space.surface.displace(data.located[some], np.array([0.6, 0.8]) * bandwidths.min())
        )
        - xy[some],
        axis=1,
    )
    step = float(np.nanmedian(reach))  # a bandwidth
    margin = 4 * step * bandwidths.max() / bandwidths.min()
    low, high = np.nanmin(xy, axis=0) - margin, np.nanmax(xy, axis=0) + margin
    if space.is_geographic:
        low, high = np.maximum(low, space.world[0]), np.minimum(high, space.world[1])
    return (
        low,
        high,
        max(
            step / 4, float(np.sqrt(np.prod(high - low) / MOST_PIXELS)), (high - low).max() / 30_000
        ),
    )
