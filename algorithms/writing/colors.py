"""A color for each cluster, such that clusters near each other look different."""

from __future__ import annotations

import colorsys
from functools import lru_cache

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats

FIRST = (
    "#2b6fb3",
    "#e8821e",
    "#2f9e57",
    "#d23b41",
    "#8a5fbf",
    "#17a5b8",
    "#d966ad",
    "#8c5a3c",
    "#a8ad22",
)
DISTINCT = 200  # beyond this many clusters, colors return far from their first use
NEIGHBORS = 8


def cluster_colors(centers: Floats) -> list[str]:
    """Hex colors for (k, d) Cartesian centers; a center may be NaN."""
    if not (count := len(centers)):
        return []
    palette = _palette()[: min(count, DISTINCT)]
    looks = _appearance(palette)
    centers = np.nan_to_num(centers)
    near = cKDTree(centers).query(centers, list(range(1, min(count, NEIGHBORS + 1) + 1)))[1]
    chosen, uses = np.full(count, -1), np.zeros(len(palette))
    for cluster in range(count):
        beside = chosen[near[cluster]]
        contrast = np.linalg.norm(looks[:, None] - looks[beside[beside >= 0]], axis=2).min(
            axis=1, initial=0.3
        )
        # Any contrast above 0.3 will do; then the earlier, stronger color wins.
        chosen[cluster] = np.argmax(contrast - (uses - uses.min()) - (contrast == 0) * count)
        uses[chosen[cluster]] += 1
    return ["#{:02x}{:02x}{:02x}".format(*palette[index]) for index in chosen]


@lru_cache(maxsize=1)
def _palette() -> Floats:
    """RGB rows: the first colors, then always the candidate farthest from all before it."""
    colors = [list(bytes.fromhex(color[1:])) for color in FIRST]
    shades = ((0.27, 0.5), (0.36, 0.3), (0.38, 0.65), (0.5, 0.3), (0.48, 0.55), (0.62, 0.42))
    grid = [colorsys.hls_to_rgb(hue / 48, *shade) for hue in range(48) for shade in shades]
    candidates = np.round(255 * np.array(grid)).astype(int)
    looks = _appearance(candidates)
    gaps = cKDTree(_appearance(np.array(colors))).query(looks)[0]
    while len(colors) < DISTINCT:
        best = gaps.argmax()
        colors.append(list(candidates[best]))
        gaps = np.minimum(gaps, np.linalg.norm(looks - looks[best], axis=1))
    return np.array(colors)


def _appearance(colors: Floats) -> Floats:
    """Lightness and two opponent axes, in which distance is roughly the visible difference."""
    return colors / 255 @ np.array([[0.3, 0.6, 0.25], [0.6, -0.6, 0.25], [0.1, 0.0, -0.5]])
