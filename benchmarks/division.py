"""Polygons into parts of equal area."""

from __future__ import annotations

import numpy as np
from shapely import ops

from clusterscape import core

from .common import at_most, clustered, note, timed
from .outlines import KINDS, bays

ORIGIN = np.array([11.0, 46.0])


def hundred_parts() -> None:
    """A hundred parts on the ellipsoid, beside equal_size with 100 clusters of 20,000 points."""
    points, rng = clustered(20_000), np.random.default_rng(0)
    core.equal_size(points[:2000], 10)
    _, allowed = timed(core.equal_size, points, 100)
    note(f"equal_size takes {allowed:.2f} s")
    shapes = {kind.__name__: kind(rng) for kind in KINDS} | {"20,000 vertices": bays(rng, 20_000)}
    for name, shape in shapes.items():
        polygon = ops.transform(
            lambda x, y: tuple(core.WGS84.displace(ORIGIN, np.c_[x, y]).T), shape
        )
        found, seconds = timed(core.divide_polygon, polygon, 100, surface=core.WGS84, repeat=3)
        at_most(f"{name}, time over that of equal_size", seconds / allowed, 1)
        at_most(
            f"{name}, range of the areas in %", 100 * np.ptp(found.areas) / found.areas.mean(), 0.1
        )
        note(f"{seconds:.2f} s, mean compactness {found.compactness.mean():.2f}")


BENCHMARKS = (hundred_parts,)
