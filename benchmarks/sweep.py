"""Every method over size, number of clusters, dimension and awkward data, on the NumPy engine."""

from __future__ import annotations

import time
from contextlib import suppress
from functools import lru_cache
from typing import Any, Callable

import numpy as np

from clusterscape import core

from .common import at_most, clustered, note

COUNT, CLUSTERS = 10_000, 10
PATIENCE = 60.0  # seconds, after which a run is canceled
SLACK = 3  # times as long as the growth of the job explains
FLOOR = 0.5  # seconds; a shorter usual run counts as this long


def case(name: str) -> tuple[np.ndarray, int, float]:
    """Points, a number of clusters, and how many times the usual job they are."""
    points, rng = clustered(COUNT), np.random.default_rng(0)
    return {
        "usual": lambda: (points, CLUSTERS, 1),
        "n × 10": lambda: (clustered(10 * COUNT), CLUSTERS, 10),
        "k × 10": lambda: (points, 10 * CLUSTERS, 10),
        "k × 90": lambda: (points, 90 * CLUSTERS, 30),
        "6 columns": lambda: (np.hstack([points, 200 * rng.random((COUNT, 4))]), CLUSTERS, 3),
        "40 columns": lambda: (np.hstack([points, 200 * rng.random((COUNT, 38))]), CLUSTERS, 20),
        "100 places": lambda: (points[rng.integers(100, size=COUNT)], CLUSTERS, 1),
        "half in one": lambda: (np.vstack([points[::2], 0 * points[::2] + 500]), CLUSTERS, 1),
        "rounded": lambda: (25 * np.round(points / 25), CLUSTERS, 1),
        "outliers": lambda: (np.vstack([points, rng.normal(0, 1e6, (5, 2))]), CLUSTERS, 1),
    }[name]()


def loads(points: np.ndarray) -> np.ndarray:
    return np.random.default_rng(1).lognormal(0, 1, len(points))


@lru_cache
def streets() -> core.Network:
    corners = np.stack(np.meshgrid(*[np.linspace(0, 1000, 60)] * 2), axis=-1)
    return core.Network.from_lines([*corners, *corners.transpose(1, 0, 2)])


def events(points: np.ndarray) -> tuple[np.ndarray, ...]:
    rng = np.random.default_rng(1)
    return 100 * points, 20 * rng.random(len(points)), 2 + rng.exponential(0.43, len(points))


def hypocenters(points: np.ndarray) -> np.ndarray:
    return 100 * np.column_stack([points, 50 + 20 * np.sin(points[:, 0])])


# Each method, and what it takes: k, and more columns
METHODS: dict[str, tuple[Callable[..., Any], str]] = {
    "kmeans": (core.kmeans, "k columns"),
    "optimal": (
        lambda x, k, **p: core.optimal_partitions(x, k, **p).partition(k, **p),
        "k columns",
    ),
    "per cluster": (
        lambda x, k, **p: core.optimal_partitions(x, k, distance="per_cluster", **p).choose(
            k=k, **p
        ),
        "k",
    ),
    "xmeans": (lambda x, k, **p: core.xmeans(x, max_clusters=k, **p), "k columns"),
    "mixture": (lambda x, k, **p: core.gaussian_mixture(x[:, :20], min(k, 200), **p), "k columns"),
    "equal counts": (core.equal_size, "k columns"),
    "equal sums": (lambda x, k, **p: core.equal_size(x, k, loads=loads(x), **p), "k"),
    "kcenter": (core.kcenter, "k columns"),
    "network": (lambda x, k, **p: core.network_clusters(x, streets(), k, **p), "k"),
    "network, bounded": (
        lambda x, k, **p: core.network_clusters(x, streets(), k, max_size=len(x) // k + 3, **p),
        "k",
    ),
    "zones": (lambda x, k, **p: core.zones(x, core.point_neighbors(x, **p), k, **p), "k"),
    "mean shift": (lambda x, k, **p: core.mean_shift(x, **p), ""),
    "ridges": (lambda x, k, **p: core.ridge_points(x, **p), ""),
    "fault lines": (lambda x, k, **p: core.fault_lines(100 * x, **p), ""),
    "fault surfaces": (lambda x, k, **p: core.fault_surfaces(hypocenters(x), **p), ""),
    "sequences": (lambda x, k, **p: core.sequences(*events(x), **p), ""),
    "windows": (lambda x, k, **p: core.sequences(*events(x), method="gardner_knopoff", **p), ""),
}
CASES = (
    "n × 10",
    "k × 10",
    "k × 90",
    "6 columns",
    "40 columns",
    "100 places",
    "half in one",
    "rounded",
    "outliers",
)


def watched(method: str, name: str) -> tuple[float, float]:
    """The seconds of a run, and the longest time in which it could not be canceled."""
    points, count, _ = case(name)
    moments = [time.perf_counter()]

    def progress(share: float) -> None:
        moments.append(time.perf_counter())
        if moments[-1] - moments[0] > PATIENCE:
            raise core.Canceled

    with suppress(core.Canceled), core.use_engine("numpy"):
        METHODS[method][0](points, count, progress=progress)
    moments.append(time.perf_counter())
    return moments[-1] - moments[0], float(np.diff(np.sort(moments)).max())


def sweep(method: str) -> None:
    takes = METHODS[method][1].split()
    names = [one for one in CASES if not {"k", "columns"}.difference(takes) & set(one.split())]
    runs = {name: watched(method, name) for name in ("usual", *names)}
    note(f"{method}: " + ", ".join(f"{name} {run[0]:.1f} s" for name, run in runs.items()))
    usual = max(runs["usual"][0], FLOOR)
    growth, name = max(
        (np.inf if runs[one][0] > PATIENCE else runs[one][0] / usual / case(one)[2], one)
        for one in names
    )
    at_most(f"time over the growth of the job ({name})", growth, SLACK)
    silence, name = max((run[1], name) for name, run in runs.items())
    at_most(f"seconds without a look at cancel ({name})", silence, 1)


def cliffs() -> None:
    """10,000 points in 10 clusters, and one thing changed at a time"""
    for method in METHODS:
        sweep(method)


BENCHMARKS = (cliffs,)
