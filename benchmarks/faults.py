"""How well lines follow the mapped faults of the San Francisco Bay area."""

from __future__ import annotations

import json

import numpy as np
from scipy.spatial import cKDTree

from clusterscape import core

from .common import data_file

NEAR = 2500.0
NAMES = ("Hayward", "Calaveras", "San Andreas")


def stations(line: np.ndarray) -> np.ndarray:
    """Geocentric points every 100 m along a line of them."""
    along = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
    return np.column_stack(
        [np.interp(np.arange(50, along[-1], 100), along, axis) for axis in line.T]
    )


def agreement(lines: list[np.ndarray]) -> tuple[float, dict[str, float]]:
    """The share of the lines' length that is near a fault, and the km of each fault near a line."""
    features = json.loads(data_file("faults/nshm23_sfbay.geojson").read_text())["features"]
    traces = [
        (f["properties"]["FaultName"], stations(core.WGS84.points(f["geometry"]["coordinates"])))
        for f in features
    ]
    ours = np.vstack([stations(line) for line in lines])
    share = np.mean(cKDTree(np.vstack([trace for _, trace in traces])).query(ours)[0] <= NEAR)
    covered = [(name, np.sum(cKDTree(ours).query(trace)[0] <= NEAR) / 10) for name, trace in traces]
    return float(share), {
        main: sum(km for name, km in covered if name.startswith(main)) for main in NAMES
    }
