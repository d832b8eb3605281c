"""How well lines follow mapped or true faults, beside chance and a baseline."""

from __future__ import annotations

import json

import numpy as np
from scipy.spatial import cKDTree

from clusterscape import core

from .common import data_file

NEAR = 2500.0
NAMES = ("Hayward", "Calaveras", "San Andreas")
SAME_DIRECTION = np.cos(np.radians(20))
Lines = list[np.ndarray]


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


def mapped_traces(name: str) -> Lines:
    """The lines of a GeoJSON file, in degrees."""
    shapes = [one["geometry"] for one in json.loads(data_file(name).read_text())["features"]]
    return [
        np.array(line)[:, :2]
        for shape in shapes
        for line in (shape["coordinates"] if "Multi" in shape["type"] else [shape["coordinates"]])
    ]


def pieces(lines: Lines, step: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The middles, the directions and the lengths of pieces no longer than `step`."""
    starts, steps = [np.zeros((0, 2))], [np.zeros((0, 2))]
    for line in lines:
        along = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
        marks = np.linspace(0, along[-1], 2 + int(along[-1] / step))
        even = np.column_stack([np.interp(marks, along, axis) for axis in line.T])
        starts.append(even[:-1])
        steps.append(np.diff(even, axis=0))
    start, step_of = np.vstack(starts), np.vstack(steps)
    lengths = np.hypot(*step_of.T)
    return start + step_of / 2, step_of / np.maximum(lengths, 1e-300)[:, None], lengths


def f_score(
    lines: Lines, truth: Lines, tolerance: float, events: np.ndarray | None = None, least: int = 20
) -> tuple[float, float, float]:
    """F, precision and recall in percent, on a map.

    A piece is matched by one of the other set within the tolerance and 20°. With `events`, only the
    true pieces that have the `least` number of them within the tolerance count for the recall.
    """
    ours, theirs = pieces(lines, tolerance / 4), pieces(truth, tolerance / 4)
    if not len(ours[0]):
        return 0.0, 0.0, 0.0
    near = cKDTree(ours[0]).sparse_distance_matrix(
        cKDTree(theirs[0]), tolerance, output_type="ndarray"
    )
    near = near[np.abs((ours[1][near["i"]] * theirs[1][near["j"]]).sum(axis=1)) > SAME_DIRECTION]
    active = theirs[2].copy()
    if events is not None:
        active *= cKDTree(events).query(theirs[0], [least])[0][:, 0] <= tolerance
    precision = 100 * ours[2][np.unique(near["i"])].sum() / ours[2].sum()
    recall = 100 * active[np.unique(near["j"])].sum() / active.sum()
    return 2 * precision * recall / (precision + recall or 1), precision, recall


def by_chance(lines: Lines, events: np.ndarray, rng: np.random.Generator) -> Lines:
    """The same lines, turned at random and centered on random events."""
    turns = np.exp(2j * np.pi * rng.random(len(lines)))
    turned = [((line - line.mean(axis=0)) @ [1, 1j]) * turn for line, turn in zip(lines, turns)]
    return [np.column_stack([one.real, one.imag]) + rng.choice(events) for one in turned]


def hdbscan(events: np.ndarray) -> np.ndarray:
    from sklearn.cluster import HDBSCAN

    size = int(np.clip(len(events) / 200, 20, 100))
    return HDBSCAN(min_samples=10, min_cluster_size=size, copy=True).fit_predict(events)


def baseline(events: np.ndarray) -> Lines:
    """The main axis of each cluster of HDBSCAN that is at least twice as long as wide."""
    labels, lines = hdbscan(events), []
    for label in range(labels.max() + 1):
        cluster = events[labels == label]
        variances, axes = np.linalg.eigh(np.cov(cluster.T))
        along = (cluster - cluster.mean(axis=0)) @ axes[:, 1]
        if variances[1] >= 4 * variances[0]:
            lines.append(cluster.mean(axis=0) + np.outer([along.min(), along.max()], axes[:, 1]))
    return lines
