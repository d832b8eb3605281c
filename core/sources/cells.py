"""The Voronoi cells of which zones are made: small where events are dense, and large elsewhere."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Voronoi, cKDTree

from ..base.arrays import Floats, Ints, squared_lengths
from ..base.partition import cluster_sums
from ..base.progress import Progress
from ..geometry.links import pieces, shortest_links
from ..geometry.outlines import CORNERS
from .grid import PIXELS, Grid

LLOYD_STEPS = 2  # which make cells that were drawn at random about round
JITTER = 0.01  # pixels; no four sites are then on one circle
SMALL_ISLAND = 0.01  # of the region's area; it may join a zone across the water


@dataclass(frozen=True, eq=False)
class Cells:
    """In the plane of the grid. The `diagram` has four more sites, which close all cells.

    owners: the cell of each pixel. pairs, lengths: neighbors, and their border over the region's
    width. ferries: pairs that join the large islands.
    """

    sites: Floats
    diagram: Voronoi
    owners: Ints
    pairs: Ints
    lengths: Floats
    ferries: Ints

    def __len__(self) -> int:
        return len(self.sites)

    def sums(self, values: Floats) -> Floats:
        """For each cell, from a value for each pixel."""
        return np.bincount(self.owners, values, len(self))


def make_cells(
    grid: Grid, weights: Floats, count: int, rng: np.random.Generator, progress: Progress
) -> Cells:
    """About `count` cells, in proportion to the `weights` of the pixels."""
    count = min(count, len(weights))
    sites = grid.centers[rng.choice(len(weights), count, replace=False, p=weights / weights.sum())]
    for _ in range(LLOYD_STEPS):
        progress(0.0)
        sites = sites + rng.uniform(-JITTER, JITTER, sites.shape)
        owners = cKDTree(sites).query(grid.centers)[1]
        totals = np.bincount(owners, weights, len(sites))
        sites = cluster_sums(grid.centers, weights, owners, len(sites))[totals > 0]
        sites = sites / totals[totals > 0, None]
    sites = sites + rng.uniform(-JITTER, JITTER, sites.shape)
    used, owners = np.unique(cKDTree(sites).query(grid.centers)[1], return_inverse=True)
    sites = sites[used]
    diagram = Voronoi(np.vstack([sites, PIXELS * CORNERS]))
    pairs, lengths = _borders(grid, sites, diagram)

    islands = pieces(len(sites), pairs)
    links = shortest_links(sites, np.arange(len(sites)), islands, lambda: progress(0.0))
    sizes = np.bincount(islands[owners], grid.areas)
    is_near = (sizes[islands[links]] < SMALL_ISLAND).any(axis=1)
    pairs, lengths = np.vstack([pairs, links[is_near]]), np.append(lengths, [1.0] * is_near.sum())
    return Cells(sites, diagram, owners, pairs, lengths / PIXELS, links[~is_near])


def _borders(grid: Grid, sites: Floats, diagram: Voronoi) -> tuple[Ints, Floats]:
    """The pairs of cells that meet inside the region, and for about how many pixels."""
    real = (diagram.ridge_points < len(sites)).all(axis=1)
    pairs = diagram.ridge_points[real].astype(np.int64)
    starts, stops = diagram.vertices[np.array(diagram.ridge_vertices, np.int64)[real].T]
    steps, first = stops - starts, sites[pairs[:, 0]]
    squares = np.maximum(squared_lengths(steps), 1e-300)
    nearest = (
        starts + (((first - starts) * steps).sum(axis=1) / squares).clip(0, 1)[:, None] * steps
    )
    # A border at the rim runs on far beyond the region.
    lengths = np.sqrt(np.minimum(squares, squared_lengths(first - sites[pairs[:, 1]])))
    kept = grid.covers(nearest)
    return pairs[kept], lengths[kept]
