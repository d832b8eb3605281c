"""Polygons that are hard to divide, drawn at random, about 10 km across."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union

Random = np.random.Generator


def _polar(angles: np.ndarray, radii: np.ndarray) -> np.ndarray:
    return np.column_stack([radii * np.cos(angles), radii * np.sin(angles)])


def field(rng: Random) -> Any:
    return LineString(rng.uniform(-5000, 5000, (12, 2))).convex_hull


def bays(rng: Random, count: int = 600) -> Any:
    angles, waves = np.linspace(0, 2 * np.pi, count, endpoint=False), np.arange(2, 60)[:, None]
    heights = rng.normal(0, 0.35, waves.shape) / waves
    phases = rng.uniform(0, 2 * np.pi, waves.shape)
    return Polygon(
        _polar(angles, 4000 * np.exp((heights * np.sin(waves * angles + phases)).sum(0)))
    )


def lakes(rng: Random) -> Any:
    water = [
        Point(*rng.uniform(-4500, 4500, 2)).buffer(rng.uniform(100, 900), 4) for _ in range(25)
    ]
    land = box(-5000, -5000, 5000, 5000).difference(unary_union(water))
    return max(getattr(land, "geoms", [land]), key=lambda one: one.area)


def comb(rng: Random) -> Any:
    teeth = [box(x, 0, x + 900, rng.uniform(3000, 8000)) for x in range(-5000, 5000, 1500)]
    return unary_union([box(-5000, -600, 4900, 0), *teeth])


def spiral(rng: Random) -> Any:
    angles = np.linspace(2, rng.uniform(15, 25), 200)
    return LineString(_polar(angles, 200 * angles)).buffer(rng.uniform(200, 500), 3)


def whirl(rng: Random) -> Any:
    """Three curved arms, which no straight cut halves."""
    radii, twist = np.linspace(0, 5000, 30), rng.uniform(1.5, 3) / 5000
    arms = [LineString(_polar(twist * radii + arm * 2 * np.pi / 3, radii)) for arm in range(3)]
    return unary_union([arm.buffer(300, 3) for arm in arms])


def islands(rng: Random) -> Any:
    discs = [Point(*rng.uniform(-5000, 5000, 2)).buffer(2500 / size, 4) for size in range(1, 12)]
    return unary_union(discs)


KINDS = (field, bays, lakes, comb, spiral, whirl, islands)
