"""The way between a polygon's own coordinates and a plane on which areas are true."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..base.arrays import Floats
from ..errors import InputError
from ..geometry.surface import Ellipsoid
from .chords import cross

Conversion = Callable[[Floats], Floats]
FARTHEST = 120  # degrees from the middle; beyond, the map distorts shapes by more than 4 to 1
MOST_VERTICES = 500_000  # after halving; the thinner a polygon, the more its edges need
MOST_HALVINGS = 40  # of an edge, which take the equator below a tenth of a millimeter


class EqualAreaMap:
    """Lambert's azimuthal map of the authalic sphere (Snyder 1987), around these positions."""

    def __init__(self, ellipsoid: Ellipsoid, positions: Floats) -> None:
        self.squared = ellipsoid.flattening * (2 - ellipsoid.flattening)  # the eccentricity
        self.polar = float(self._zone(np.ones(1))[0])
        self.radius = ellipsoid.semi_major * math.sqrt(self.polar / 2)
        directions = self._directions(positions)
        x, y, z = directions.min(axis=0) + directions.max(axis=0)
        longitude, latitude = math.atan2(y, x), math.atan2(z, math.hypot(x, y))
        east = np.array([-math.sin(longitude), math.cos(longitude), 0])
        up = np.append(math.cos(latitude) * np.array([east[1], -east[0]]), math.sin(latitude))
        self.axes = np.array([east, np.cross(up, east), up])
        if not (directions @ up).min() > math.cos(math.radians(FARTHEST)):
            raise InputError(
                "The polygon reaches more than {most} degrees from its middle. Split it first.",
                most=FARTHEST,
            )

    def enter(self, positions: Floats) -> Floats:
        """Meters on the map, from longitudes and latitudes."""
        turned = self._directions(positions) @ self.axes.T
        return self.radius * turned[:, :2] * np.sqrt(2 / np.maximum(1 + turned[:, 2:], 1e-12))

    def leave(self, points: Floats) -> Floats:
        """Longitudes and latitudes, from meters on the map."""
        flat = points / self.radius
        squares = (flat**2).sum(axis=1, keepdims=True)
        x, y, z = (np.hstack([flat * np.sqrt(1 - squares / 4), 1 - squares / 2]) @ self.axes).T
        latitudes = authalic = np.arctan2(z, np.hypot(x, y))
        for _ in range(6):  # each step gains more than two digits
            latitudes = latitudes + authalic - self._authalic(latitudes)
        return np.degrees(np.column_stack([np.arctan2(y, x), latitudes]))

    def _zone(self, sines: Floats) -> Floats:
        """Snyder's q, which grows as the area between the equator and a parallel."""
        root = math.sqrt(self.squared)
        inverse = np.arctanh(root * sines) / root if root else sines
        return (1 - self.squared) * (sines / (1 - self.squared * sines**2) + inverse)

    def _authalic(self, latitudes: Floats) -> Floats:
        """From the area of the polar cap, in a form that loses no digits near the pole."""
        sines, root = np.abs(np.sin(latitudes)), math.sqrt(self.squared)
        gaps = np.cos(latitudes) ** 2 / (1 + sines)
        ratios = gaps / (1 - self.squared * sines)
        caps = gaps * (1 + self.squared * sines) / (1 - self.squared * sines**2)
        caps += (1 - self.squared) * (np.arctanh(root * ratios) / root if root else ratios)
        return np.arctan2(self._zone(np.sin(latitudes)), np.sqrt(caps * (2 * self.polar - caps)))

    def _directions(self, positions: Floats) -> Floats:
        longitudes, latitudes = np.radians(positions).T
        authalic = self._authalic(latitudes)
        rings = np.cos(authalic)
        return np.c_[rings * np.cos(longitudes), rings * np.sin(longitudes), np.sin(authalic)]


def densified(
    lines: list[Floats], to_own: Conversion, to_map: Conversion, tolerance: float, longest: float
) -> list[Floats]:
    """The lines in the polygon's own coordinates, with edges that are straight on the map too.

    An edge is halved while it is longer than `longest`, or bends by more than `tolerance`. A line
    is broken where its own coordinates jump, as at the antimeridian.
    """
    points = np.vstack(lines)
    is_edge = np.ones(len(points) - 1, bool)
    is_edge[np.cumsum([len(line) for line in lines[:-1]], dtype=np.int64) - 1] = False
    own, rows = to_own(points), np.flatnonzero(is_edge)
    for _ in range(MOST_HALVINGS):
        if not len(rows):
            break
        probes = own[rows] + np.array([0, 0.3, 0.7, 1])[:, None, None] * (own[rows + 1] - own[rows])
        mapped = to_map(probes.reshape(-1, 2)).reshape(probes.shape)
        steps, offsets = mapped[3] - mapped[0], mapped[1:3] - mapped[0]
        lengths, reaches = np.hypot(*steps.T), np.linalg.norm(offsets, axis=2).max(axis=0)
        is_bent = np.abs(cross(steps, offsets)).max(axis=0) > tolerance * lengths
        rows = rows[is_bent | (reaches > lengths + tolerance) | (lengths > longest)]
        if len(points) + len(rows) > MOST_VERTICES:
            raise InputError("The polygon is too thin for its length. Split it first.")
        middles = (points[rows] + points[rows + 1]) / 2
        points = np.insert(points, rows + 1, middles, axis=0)
        own = np.insert(own, rows + 1, to_own(middles), axis=0)
        is_edge = np.insert(is_edge, rows + 1, True)
        rows = ((rows + np.arange(len(rows)))[:, None] + [0, 1]).ravel()
    is_jump = np.abs(own[rows + 1] - own[rows]).max(axis=1) > np.ptp(own, axis=0).max() / 4
    is_edge[rows[is_jump]] = False
    return [line for line in np.split(own, 1 + np.flatnonzero(~is_edge)) if len(line) > 1]
