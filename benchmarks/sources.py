"""Source zones, scored on later events beside a smoothed map and an agency's zones."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from shapely import wkb
from shapely.geometry import MultiPoint
from shapely.ops import unary_union

from clusterscape import core
from clusterscape.core.base.progress import silent
from clusterscape.core.geometry.outlines import contains
from clusterscape.core.sources.regions import true_area, zones_of

from .common import at_least, at_most, clustered, data_file, note, peak_gigabytes, timed
from .hazard import mainshocks

# The file, the least magnitude, and the year from which events are later
TUNED = {"Switzerland": ("switzerland", 2, 2005), "Italy": ("italy_cpti15", 4.5, 1950)}
UNSEEN = {
    "the Bay": ("sfbay/ncss_sfbay_m23_depth.csv", 2.3, 1990),
    "Croatia": ("adriatic/usgs_croatia_1990_2024.csv", 2.5, 2005),
    "Groningen": ("groningen", 1, 2012),
    "the world": ("global/usgs_significant_1965_2016.csv", 6, 2000),
}
SEEDS = 3


def gain(shapes: list[Any], earlier: np.ndarray, later: np.ndarray) -> float:
    rates = np.bincount(zones_of(shapes, earlier, silent), minlength=len(shapes)) + 0.5
    areas = np.array([true_area(shape, core.WGS84) for shape in shapes])
    return np.log2(rates / rates.sum() * areas.sum() / areas)[
        zones_of(shapes, later, silent)
    ].mean()


def smoothed_gain(region: Any, earlier: np.ndarray, later: np.ndarray) -> float:
    """From the formula, with chords on the ellipsoid, and without the grid of the search."""
    low, high = np.reshape(region.bounds, (2, 2))
    nodes = np.stack(np.meshgrid(*np.linspace(low, high, 300).T), axis=-1).reshape(-1, 2)
    nodes = nodes[contains(region, nodes)]
    shares = np.cos(np.radians(nodes[:, 1])) / np.cos(np.radians(nodes[:, 1])).sum()
    width = np.radians(high - low) * [np.cos(np.radians(region.centroid.y)), 1] * core.WGS84.radius
    events, targets, nodes = map(core.WGS84.points, (earlier, later, nodes))
    widths = np.maximum(cKDTree(events).query(events, [6])[0], width.max() / 200)
    density = np.zeros(len(later))
    for rows in np.array_split(np.arange(len(events)), 1 + len(events) // 100):
        at_nodes, at_targets = (
            (cdist(events[rows], places, "sqeuclidean") + widths[rows] ** 2) ** -1.5
            for places in (nodes, targets)
        )
        density += (1 / (at_nodes @ shares)) @ at_targets
    return np.log2(density / len(events)).mean()


def scored(
    name: str, places: np.ndarray, years: np.ndarray, later: float, region: Any
) -> tuple[float, float]:
    """The mean gain over the seeds, and that of the smoothed map."""
    events = places[years < later], places[years >= later]
    found = [
        core.source_zones(events[0], years=years[years < later], boundary=region, seed=seed)
        for seed in range(SEEDS)
    ]
    gains, smoothed = [gain(one.shapes, *events) for one in found], smoothed_gain(region, *events)
    each = ", ".join(f"{value:.2f} with {len(one.shapes)}" for value, one in zip(gains, found))
    note(f"{name}: {each} zones; the smoothed map {smoothed:.2f}: {np.mean(gains) / smoothed:.0%}")
    return float(np.mean(gains)), smoothed


def in_hull(name: str, file: str, least: float, later: float) -> tuple[float, float]:
    places, years, sizes = mainshocks(file)
    places, years = places[sizes >= least], years[sizes >= least]
    return scored(name, places, years, later, MultiPoint(places).convex_hull)


def later_events() -> None:
    """bits per later mainshock over an even rate, for three seeds; no later event is seen"""
    path = data_file("hazard/australia_zones.gpkg").resolve()
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as database:
        blobs = [row[0] for row in database.execute("SELECT geom FROM australia_zones")]
    agency = [wkb.loads(blob[40:]).buffer(0) for blob in blobs]  # after the header and its box
    region = unary_union([zone.buffer(1e-3, 1) for zone in agency])
    catalog = core.read_catalog(data_file("hazard/australia_mainshocks.csv"))
    kept = (catalog.years >= 1960) & (catalog.magnitudes >= 3) & contains(region, catalog.positions)
    places, years = catalog.positions[kept], catalog.years[kept]
    results = [scored("Australia", places, years, 2000, region)]
    theirs = gain(agency, places[years < 2000], places[years >= 2000])
    at_least("Australia, against the agency's 23 zones", results[0][0], round(theirs, 2))
    results += [in_hull(name, *given) for name, given in TUNED.items()]
    at_least("% of the smoothed map's gain", 100 * np.mean([a / b for a, b in results]), 70)


def other_regions() -> None:
    """the same on catalogs that had no part in the tuning"""
    results = [in_hull(name, *given) for name, given in UNSEEN.items()]
    at_least("% of the smoothed map's gain", 100 * np.mean([a / b for a, b in results]), 70)


def simulated(count: int) -> float:
    places = clustered(count)
    return timed(core.source_zones, 10 * places / np.ptp(places) + [10, 35])[1]


def speed() -> None:
    """against the search of optimalpartition with its defaults, on the same catalog"""
    places, years, sizes = mainshocks("italy_cpti15")
    for least in (5.5, 4.5, 0):
        kept = sizes >= least
        ours = timed(core.source_zones, places[kept], years=years[kept], repeat=3)[1]
        points = core.WGS84.points(places[kept])

        def partition(points: np.ndarray = points) -> None:
            core.optimal_partitions(points, 25, ellipsoid=core.WGS84).choose()

        with core.use_engine("numpy"):
            theirs = timed(partition, repeat=3)[1]
        what = f"{kept.sum()} events: times as long ({ours:.1f} s against {theirs:.1f} s)"
        at_most(what, ours / theirs, 5)
    small, large = simulated(100_000), simulated(1_000_000)
    at_most(
        f"ten times the events: times as long ({small:.1f} s, {large:.1f} s)", large / small, 10
    )
    at_most("GB for a million", peak_gigabytes(simulated, 1_000_000), 2)


BENCHMARKS = (later_events, other_regions, speed)
