"""What a user waits for: whole runs of `qgis_process`, millions of points, and more cores."""

from __future__ import annotations

import os
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from clusterscape import core
from clusterscape.core.centroids.statistics import partition_by_means

from . import ROOT
from .common import at_most, clustered, note, peak_gigabytes, timed
from .ridges import many_events, trace

sys.path.append(str(ROOT / "scripts"))
OURS = {"kmeans": 1, "optimalpartition": 1, "equalsize": 2}


def new_profile(folder: str, count: int) -> tuple[Any, np.ndarray]:
    """A profile with the plugin, and in it points.gpkg in UTM with two attributes."""
    from build_zip import build
    from headless import Profile

    profile = Profile(Path(folder), build(Path(folder) / "plugin.zip"))
    points = np.round(200 * clustered(count) + [400_000, 5_000_000], 2)
    table = np.column_stack([points, np.random.default_rng(0).uniform(1, 5, count)])
    np.savetxt(Path(folder) / "points.csv", table, "%.2f", ",", header="x,y,mag", comments="")
    (Path(folder) / "points.csvt").write_text("Real,Real,Real")
    profile.run(
        "native:createpointslayerfromtable",
        INPUT="points.csv",
        XFIELD="x",
        YFIELD="y",
        TARGET_CRS="EPSG:32633",
        OUTPUT="points.gpkg",
    )
    return profile, points


def run(profile: Any, algorithm: str, **parameters: Any) -> float:
    (profile.folder / "out.gpkg").unlink(missing_ok=True)
    return timed(profile.run, algorithm, INPUT="points.gpkg", OUTPUT="out.gpkg", **parameters)[1]


def geopackage() -> None:
    """GeoPackage to GeoPackage, 500,000 points, k = 25, against native:kmeansclustering"""
    with tempfile.TemporaryDirectory() as folder:
        profile, points = new_profile(folder, 500_000)

        def objective() -> float:
            with closing(sqlite3.connect(profile.folder / "out.gpkg")) as database:
                labels = np.ravel(
                    database.execute("SELECT CLUSTER_ID FROM out ORDER BY fid").fetchall()
                )
            return partition_by_means(points, np.ones(len(points)), labels, None).objective

        theirs, native = run(profile, "native:kmeansclustering", CLUSTERS=25), objective()
        for name, target in OURS.items():
            ours = run(profile, f"clusterscape:{name}", CLUSTERS=25)
            at_most(
                f"{name}: times as long ({ours:.1f} s against {theirs:.1f} s)",
                ours / theirs,
                target,
            )
            if name != "equalsize":
                at_most(f"{name}: objective over the native one", objective() / native, 1)


def first_run() -> None:
    """5,000 points with an empty cache, against the whole run of native:kmeansclustering"""
    for name in (*OURS, "ridges"):
        with tempfile.TemporaryDirectory() as folder:
            profile, _ = new_profile(folder, 5000)
            theirs = np.median(
                [run(profile, "native:kmeansclustering", CLUSTERS=25) for _ in range(3)]
            )
            ours = run(
                profile, f"clusterscape:{name}", **({} if name == "ridges" else {"CLUSTERS": 25})
            )
            at_most(
                f"{name}: times as long ({ours:.1f} s against {theirs:.1f} s)", ours / theirs, 3
            )


def method(name: str, points: np.ndarray | int) -> None:
    if isinstance(points, int):
        points = (many_events if name == "ridges" else clustered)(points)
    with core.use_engine("numba"):
        if name == "optimal_partitions":
            core.optimal_partitions(points, 25).partition(25)
        elif name == "equal_size":
            core.equal_size(points, 25)
        else:
            trace(points)


def millions() -> None:
    """from 500,000 to 5,000,000 points"""
    for name in ("optimal_partitions", "equal_size", "ridges"):
        method(name, 1000)
        make = many_events if name == "ridges" else clustered
        small, large = (
            timed(method, name, make(count), repeat=3 if count < 10**6 else 1)[1]
            for count in (500_000, 5_000_000)
        )
        at_most(f"{name}: times as long ({small:.1f} s and {large:.1f} s)", large / small, 13)
        small, large = (peak_gigabytes(method, name, count) for count in (500_000, 5_000_000))
        at_most(f"{name}: times the memory ({small:.2f} and {large:.2f} GB)", large / small, 13)


def cores() -> None:
    """two threads against one, for whole calls on 5,000,000 points with numba"""
    points = clustered(5_000_000)
    for name in ("optimal_partitions", "equal_size"):
        method(name, 1000)
        seconds = []
        for threads in "12" * 3:  # in turn, so that a busy machine slows both alike
            os.environ["CLUSTERSCAPE_THREADS"] = threads
            seconds.append(timed(method, name, points)[1])
        note(f"{name}: {np.median(seconds[::2]) / np.median(seconds[1::2]):.2f} times as fast")
    del os.environ["CLUSTERSCAPE_THREADS"]


BENCHMARKS = (geopackage, first_run, millions, cores)
