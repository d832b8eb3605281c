"""The region as pixels of known area, and the smoothed map of events on them."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy import fft, ndimage
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..base.progress import Progress
from ..geometry.outlines import contains
from ..geometry.surface import Ellipsoid, Surface

PIXELS = 200  # across the region; a kernel is at least one wide
WIDTHS_PER_OCTAVE = 2  # kernels of about one width share a convolution
MOST_PER_PIXEL = 12  # events that tell the distances to neighbors; more are within one pixel anyway


class Grid:
    """A plane whose unit is a pixel. Degrees are squeezed to be square at the middle latitude.

    inside: which pixels are in the region. centers, areas: of those; the areas add up to 1.
    """

    def __init__(self, region: Any, surface: Surface) -> None:
        low, high = np.reshape(region.bounds, (2, 2))
        on_ground = isinstance(surface, Ellipsoid)
        squeeze = max(math.cos(math.radians(region.centroid.y)), 0.1) if on_ground else 1.0
        self.origin = low
        self.scale = np.array([squeeze, 1]) * PIXELS / ((high - low) * [squeeze, 1]).max()
        shape = np.maximum(np.ceil((high - low) * self.scale - 1e-6), 1).astype(np.int64)
        centers = np.indices(shape).reshape(2, -1).T + 0.5
        self.inside = contains(region, self.positions(centers)).reshape(shape)
        if not self.inside.any():  # a region thinner than a pixel
            self.inside[:] = True
        self.centers = centers[self.inside.ravel()]
        latitudes = np.radians(self.positions(self.centers)[:, 1]) * on_ground
        self.areas = np.abs(np.cos(latitudes)) / np.abs(np.cos(latitudes)).sum()
        nearest = ndimage.distance_transform_edt(
            ~self.inside, return_distances=False, return_indices=True
        )
        self._numbers = (np.cumsum(self.inside).reshape(shape) - 1)[tuple(nearest)]

    def places(self, positions: Floats) -> Floats:
        return (positions - self.origin) * self.scale

    def positions(self, places: Floats) -> Floats:
        return places / self.scale + self.origin

    def pixels(self, places: Floats) -> Ints:
        """For each place, the nearest pixel of the region."""
        return self._numbers[self._indices(places)]

    def covers(self, places: Floats) -> Any:
        on_grid = ((places >= 0) & (places < self.inside.shape)).all(axis=1)
        return on_grid & self.inside[self._indices(places)]

    def smoothed(
        self, places: Floats, neighbors: int, weights: Floats, progress: Progress
    ) -> Floats:
        """The density at each pixel, over that of an even rate.

        Each event has the kernel (r² + h²)^-1.5, scaled to 1 inside the region, where h is the
        distance to its neighbor of that rank.
        """
        pixels = self.pixels(places)
        widths = np.maximum(_neighbor_distances(places, pixels, neighbors), 1)
        classes = np.round(WIDTHS_PER_OCTAVE * np.log2(widths))
        size = [fft.next_fast_len(2 * side, real=True) for side in self.inside.shape]
        east, north = (np.minimum(np.arange(side), side - np.arange(side)) for side in size)
        squares, rows = east[:, None] ** 2 + north**2, np.nonzero(self.inside)

        def transform(values: Floats) -> Any:
            image = np.zeros(size)
            image[rows] = values
            return fft.rfft2(image)

        ground, total = transform(self.areas), 0
        for value in np.unique(classes):
            progress(0.0)
            spread = squares + 4 ** (value / WIDTHS_PER_OCTAVE)
            kernel, own = fft.rfft2(1 / (spread * np.sqrt(spread))), classes == value
            masses = np.bincount(pixels[own], weights[own], len(self.areas))
            total = total + kernel * transform(masses / fft.irfft2(kernel * ground, size)[rows])
        return fft.irfft2(total, size)[rows] / weights.sum()

    def _indices(self, places: Floats) -> tuple[Ints, ...]:
        return tuple(np.clip(places, 0, np.array(self.inside.shape) - 1).astype(np.int64).T)


def _neighbor_distances(places: Floats, pixels: Ints, rank: int) -> Floats:
    """0 in crowded pixels, so that the work does not grow with the events."""
    crowds = np.bincount(pixels)[pixels]
    sparse, order = crowds <= MOST_PER_PIXEL, np.argsort(pixels, kind="stable")
    turns = np.arange(len(order)) - np.searchsorted(pixels[order], pixels[order])
    tree, distances = cKDTree(places[order[turns < MOST_PER_PIXEL]]), np.zeros(len(places))
    if sparse.any():
        distances[sparse] = tree.query(places[sparse], [min(rank + 1, tree.n)])[0][:, 0]
    return distances
