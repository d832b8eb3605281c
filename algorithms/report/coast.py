"""The land of QGIS's own world map, as the ground of a map at a small scale."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsFeatureRequest, QgsProviderRegistry

from ...core.base.arrays import Floats
from ...core.geometry.rings import rings_of

STEPS = 1500  # across a map; vertices closer than one of them are drawn as one


def land(low: Floats, high: Floats) -> list[Floats] | None:
    """The rings that reach between these corners, whose longitudes may lie beyond ±180.

    None if this QGIS has no world map.
    """
    rings, boxes = _world()
    if not rings:
        return None
    step, found = (high - low).max() / STEPS, []
    for shift in np.array([[-720, 0], [-360, 0], [0, 0], [360, 0], [720, 0]]):
        meets = ((boxes[:, 0] + shift < high) & (boxes[:, 1] + shift > low)).all(axis=1)
        for index in np.flatnonzero(meets & ((boxes[:, 1] - boxes[:, 0]).max(axis=1) > step)):
            # What lies outside is pressed onto a frame around the map, and so merges too.
            ring = np.clip(rings[index] + shift, low - 9 * step, high + 9 * step)
            moves = np.diff(np.floor(ring / step), axis=0, prepend=np.nan).any(axis=1)
            found.append(ring[moves])
    return [ring for ring in found if len(ring) > 2]


@lru_cache(maxsize=1)
def _world() -> tuple[list[Floats], Floats]:
    """The outer rings of all countries, and the corners of their boxes."""
    path = Path(QgsApplication.pkgDataPath()) / "resources" / "data" / "world_map.gpkg"
    rings = []
    if path.is_file():
        provider = QgsProviderRegistry.instance().createProvider(
            "ogr", f"{path}|layername=countries"
        )
        for country in provider.getFeatures(QgsFeatureRequest().setNoAttributes()):
            rings += [ring for ring, outer in rings_of(bytes(country.geometry().asWkb())) if outer]
    return rings, np.array([(ring.min(axis=0), ring.max(axis=0)) for ring in rings])
