"""A color for each cluster, such that neighbors differ clearly, also for the color-blind."""

from __future__ import annotations

import colorsys
from functools import lru_cache

import numpy as np
from scipy.spatial import Delaunay, cKDTree
from scipy.spatial.distance import cdist

from ...core.base.arrays import Floats, Ints

FIRST = ("#2b6fb3", "#e8821e", "#8c2d3c", "#8ccb6c", "#5cc0e0", "#ecd94a", "#b79ae0", "#3a2a7a")
CLEAR = 30.0  # ΔE in CIELAB: a third of the way from black to white, and still plain in a tint
FAIR = 15.0  # the least ΔE for which a color of its own is preferred to one that is used again
NEAREST = 4  # centers that count as neighbors in any case
MOST_SAMPLED = 10_000  # features whose triangles tell which clusters touch
# What normal eyes, protanopes, deuteranopes and tritanopes see of linear RGB (Machado, Oliveira
# and Fernandes 2009)
VISIONS = (
    ((1, 0, 0), (0, 1, 0), (0, 0, 1)),
    ((0.1523, 1.0526, -0.2049), (0.1145, 0.7863, 0.0992), (-0.0039, -0.0481, 1.0520)),
    ((0.3673, 0.8606, -0.2280), (0.2801, 0.6725, 0.0474), (-0.0118, 0.0429, 0.9689)),
    ((1.2555, -0.0767, -0.1788), (-0.0784, 0.9308, 0.1476), (0.0047, 0.6914, 0.3039)),
)
TO_XYZ = ((0.4339, 0.3762, 0.1899), (0.2126, 0.7152, 0.0722), (0.0178, 0.1095, 0.8728))  # of white


def cluster_colors(
    centers: Floats, points: Floats | None = None, labels: Ints | None = None
) -> list[str]:
    """Hex colors for (k, d) Cartesian centers; a center may be NaN.

    The `points` of the features and their `labels` tell which clusters touch. Each cluster takes
    the first unused color that differs clearly from those of its neighbors.
    """
    if not len(centers):
        return []
    palette, contrasts = _palette()
    neighbors = _neighbors(np.nan_to_num(centers), points, labels)
    chosen, uses = np.full(len(centers), -1), np.zeros(len(palette))
    for cluster in sorted(range(len(centers)), key=lambda one: -len(neighbors[one])):
        beside = chosen[neighbors[cluster]]
        contrast = contrasts[beside[beside >= 0]].min(axis=0, initial=CLEAR)
        fair = contrast >= min(FAIR, contrast.max())
        chosen[cluster] = np.argmax(np.where(fair, contrast - CLEAR * uses, -np.inf))
        uses[chosen[cluster]] += 1
    return ["#{:02x}{:02x}{:02x}".format(*palette[index]) for index in chosen]


def _neighbors(centers: Floats, points: Floats | None, labels: Ints | None) -> list[Ints]:
    count = len(centers)
    sites, owners = centers, np.arange(count)
    if points is not None and labels is not None:
        rows = np.flatnonzero((labels >= 0) & np.isfinite(points[:, 0]))
        rows = rows[:: 1 + len(rows) // MOST_SAMPLED]
        sites, owners = np.vstack([centers, points[rows]]), np.append(owners, labels[rows])
    nearest = cKDTree(centers).query(centers, list(range(1, min(count, NEAREST + 1) + 1)))[1]
    pairs = [np.column_stack([np.arange(count), column]) for column in nearest.T]
    flat, kept = np.unique(_flattened(sites), axis=0, return_index=True)
    if len(flat) > 3:
        corners = owners[kept][Delaunay(flat, qhull_options="QJ").simplices]
        pairs += [corners[:, ends] for ends in ([0, 1], [1, 2], [2, 0])]
    first, second = np.vstack(pairs).astype(np.int64).T
    codes = np.unique(np.append(first * count + second, second * count + first))
    return np.split(codes % count, np.searchsorted(codes, count * np.arange(1, count)))


def _flattened(points: Floats) -> Floats:
    """A plane with the same neighbors. That of a globe is stereographic, which keeps circles."""
    if points.shape[1] == 3:
        directions = points / np.maximum(np.linalg.norm(points, axis=1, keepdims=True), 1e-300)
        axes = np.linalg.svd(directions.mean(axis=0, keepdims=True))[2]
        turned = directions @ axes.T
        toward = turned[:, :1] * np.sign(turned[:, 0].mean())
        points = turned[:, 1:] / np.maximum(1 + toward, 1e-6)
    points = points[:, :2] - points[:, :2].mean(axis=0)
    return points / (np.abs(points).max() or 1)


@lru_cache(maxsize=1)
def _palette() -> tuple[Ints, Floats]:
    """RGB rows, each as far as can be from all before it, and their least contrast for any eye."""
    lights, saturations = (0.26, 0.35, 0.44, 0.53, 0.62, 0.72), (0.3, 0.45, 0.6)
    grid = [
        colorsys.hls_to_rgb(hue / 36, light, saturation)
        for hue in range(36)
        for light in lights
        for saturation in saturations
    ]
    first = [list(bytes.fromhex(color[1:])) for color in FIRST]
    colors = np.vstack([first, np.round(255 * np.array(grid))]).astype(np.int64)
    looks = [_cielab(colors, vision) for vision in VISIONS]
    contrasts = np.min([cdist(one, one) for one in looks], axis=0)
    order, gaps = list(range(len(first))), contrasts[: len(first)].min(axis=0)
    while len(order) < len(colors):
        order.append(int(gaps.argmax()))
        gaps = np.minimum(gaps, contrasts[order[-1]])
    return colors[order], contrasts[np.ix_(order, order)]


def _cielab(colors: Ints, vision: tuple[tuple[float, ...], ...]) -> Floats:
    rgb = colors / 255
    linear = np.where(rgb > 0.04045, ((rgb + 0.055) / 1.055) ** 2.4, rgb / 12.92)
    xyz = np.clip(linear @ np.transpose(vision), 0, 1) @ np.transpose(TO_XYZ)
    x, y, z = np.where(xyz > 0.008856, np.cbrt(xyz), 7.787 * xyz + 16 / 116).T
    return np.column_stack([116 * y - 16, 500 * (x - y), 200 * (y - z)])
