"""`zones` against proven optima, gerrychain and pygeoda; capacities and coverage against `milp`."""

from __future__ import annotations

import time
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from clusterscape import core

from .common import at_least, at_most, columns, data_file, note, peak_gigabytes, rows, timed
from .optima import least_packing, most_covered

# The number of districts, and the least cut edges at 0.5% (Validi and Buchanan)
STATES = {
    "IA_county": (4, 33),
    "OK_county": (5, 40),
    "WV_county": (3, 23),
    "NM_county": (3, 17),
    "NH_tract": (2, 26),
    "NE_tract": (3, 44),
}
# The number of regions, the attributes, and the share of their variance to explain
REGIONS = {
    "guerry": (5, "Crm_prs Crm_prp Litercy Donatns Infants Suicids", 0.424),
    "us_counties_1990": (10, "HR90 RD90 PS90 UE90 DV90 MA90", 0.33),
}
SEEDS = range(10, 13)


def polygons(name: str) -> Any:
    import geopandas

    return geopandas.read_file(data_file(f"polygons/{name}.gpkg"))


def zones_of(table: Any, k: int | None, *, corners: bool = False, **options: Any) -> core.Zones:
    """The whole call, from the polygons on."""
    shapes = list(table.geometry.to_wkb())
    points = np.array([shape.centroid.coords[0] for shape in table.geometry])
    geographic = bool(table.crs and table.crs.is_geographic)
    near = core.polygon_neighbors(shapes, corners=corners, geographic=geographic)
    return core.zones(core.WGS84.points(points) if geographic else points, near, k, **options)


def recombined(table: Any, k: int, seconds: float, seed: int) -> float:
    """The fewest cut edges that gerrychain's short bursts of recombination reach in this time."""
    import random
    import warnings

    from gerrychain import Graph, MarkovChain, Partition, accept, proposals, updaters

    random.seed(seed)
    warnings.filterwarnings("ignore", module="gerrychain")
    graph, best = Graph.from_geodataframe(table, ignore_errors=True), np.inf
    end = time.perf_counter() + seconds  # its graph is built for free
    options = {"pop_col": "POP", "epsilon": 0.005}
    proposal = partial(proposals.recom, pop_target=table["POP"].sum() / k, **options)
    plan = None
    while plan is None or time.perf_counter() < end:
        try:
            plan = plan or Partition.from_random_assignment(
                graph, k, updaters={"cut_edges": updaters.cut_edges}, **options
            )
            for step in MarkovChain(proposal, [], accept.always_accept, plan, 10):
                if len(step["cut_edges"]) <= best:
                    plan, best = step, len(step["cut_edges"])
        except RuntimeError:  # it found no balanced cut of its trees
            if time.perf_counter() > end + 10 * seconds:
                break
    return best


def districts() -> None:
    """six states within 0.5% of equal population, by cut edges; three seeds each"""
    ratios, broken, worse = [], 0, 0
    for name, (k, optimum) in STATES.items():
        table = polygons(f"{name}_2010")
        options = {"loads": table["POP"], "load_tolerance": 0.005, "objective": "cut"}
        runs = [timed(zones_of, table, k, seed=seed, **options) for seed in SEEDS]
        ours = [found.cut_edges for found, _ in runs]
        theirs = [recombined(table, k, seconds, seed) for seed, (_, seconds) in zip(SEEDS, runs)]
        note(f"{name}: {ours} in {runs[0][1]:.1f} s; optimum {optimum}; gerrychain {theirs}")
        ratios += [one / optimum for one in ours]
        broken += sum(not found.within_bounds.all() for found, _ in runs)
        worse += sum(one > other for one, other in zip(ours, theirs))
    at_most("plans out of bounds", broken, 0)
    at_most("mean excess over the optimum, %", 100 * (np.mean(ratios) - 1), 5)
    at_most("runs worse than gerrychain in the same time", worse, 0)


def redcap(table: Any, k: int, fields: list[str]) -> float:
    import pygeoda

    weights = pygeoda.queen_weights(pygeoda.open(table))
    found = pygeoda.redcap(k, weights, table[fields], "fullorder-wardlinkage")  # its best linkage
    return found["The ratio of between to total sum of squares"]


def regions() -> None:
    """regions of like attributes against REDCAP, both from the polygons on; and max-p"""
    for name, (k, fields, target) in REGIONS.items():
        table = polygons(name)
        options = {"attributes": table[fields.split()], "objective": "variance", "corners": True}
        runs = [timed(zones_of, table, k, seed=seed, **options) for seed in SEEDS]
        share, theirs = timed(redcap, table, k, fields.split(), repeat=3)
        ours = float(np.median([seconds for _, seconds in runs]))
        explained = min(found.explained for found, _ in runs)
        at_least(f"{name}: least variance explained (REDCAP {share:.3f})", explained, target)
        at_most(f"{name}: times as long ({ours:.2f} s against {theirs:.2f} s)", ours / theirs, 1)
    table = polygons("NE_tract_2010")
    found, seconds = timed(zones_of, table, None, loads=table["POP"], min_size=10_000)
    at_least(f"Nebraska, zones of 10,000 people ({seconds:.1f} s)", found.n_clusters, 134)


def parcels(count: int, k: int | None, options: dict[str, Any]) -> float:
    """The seconds for a grid of irregular polygons of which no two have a vertex in common."""
    import shapely

    rng, side = np.random.default_rng(0), round(count**0.5)
    nodes = np.stack(np.meshgrid(*[np.arange(side + 1.0)] * 2), axis=-1)
    nodes += rng.uniform(-0.3, 0.3, nodes.shape)
    rings = np.stack([nodes[:-1, :-1], nodes[:-1, 1:], nodes[1:, 1:], nodes[1:, :-1]], axis=2)
    rings = rings.reshape(-1, 4, 2) + rng.uniform(-5e-4, 5e-4, (side**2, 4, 2))
    shapes, loads = list(shapely.to_wkb(shapely.polygons(rings))), rng.lognormal(4, 1, side**2)
    start = time.perf_counter()
    found = core.zones(
        rings.mean(axis=1), core.polygon_neighbors(shapes), k, loads=loads, **options
    )
    return time.perf_counter() - start if found.within_bounds.all() else np.inf


def many_polygons() -> None:
    """100,000 polygons with slivers against 10,000"""
    for name, k, options in (
        ("20 zones", 20, {}),
        ("20 zones by cut edges", 20, {"objective": "cut"}),
        ("max-p, 12 polygons in a zone", None, {"min_size": 1000}),
    ):
        few, many = (parcels(count, k, options) for count in (10_000, 100_000))
        at_most(f"{name}: times as long ({many:.1f} s against {few:.1f} s)", many / few, 13)
    at_most("peak GB", peak_gigabytes(parcels, 100_000, 20, {}), 2)


def capacities() -> None:
    """bounds on sums: Baltimore's schools against the optimum, and the flats of Tampines"""
    blocks = polygons_of_baltimore()
    schools = columns("addresses/baltimore_schools.csv", "longitude", "latitude", "seats")
    points, centers = (core.WGS84.points(one[:, :2]) / 1000 for one in (blocks, schools))
    found = core.equal_size(
        points, fixed_centers=centers, loads=blocks[:, 2], max_size=schools[:, 2]
    )
    costs = cdist(points, centers, "sqeuclidean") * blocks[:, 2:]
    at_most("Baltimore: schools over their seats", np.count_nonzero(~found.within_bounds), 0)
    best = least_packing(costs, blocks[:, 2], 0, schools[:, 2])
    at_most("Baltimore: above the optimum, %", 100 * (found.objective / best - 1), 1)

    town = [row for row in rows("addresses/singapore_blocks.csv") if row["town"] == "TAMPINES"]
    flats = np.array(
        [[row[key] for key in ("longitude", "latitude", "units")] for row in town], float
    )
    options = {"loads": flats[:, 2], "min_size": 400, "max_size": 800}
    found, seconds = timed(core.equal_size, core.WGS84.points(flats[:, :2]), **options)
    broken = np.count_nonzero(~found.within_bounds)
    at_most(f"Tampines: of {found.n_clusters} clusters out of bounds ({seconds:.1f} s)", broken, 0)


def polygons_of_baltimore() -> np.ndarray:
    """The longitude, the latitude and the pupils of each block."""
    import geopandas

    table = geopandas.read_file(data_file("addresses/baltimore_blocks.geojson"))
    return np.column_stack([[one.centroid.coords[0] for one in table.geometry], table["pupils"]])


def coverage() -> None:
    """`max_cover` on twelve random cases of 100 to 300 points, against the optimum"""
    shortfalls, spare, loose = [], 0, 0
    for seed in range(100, 112):
        rng, k = np.random.default_rng(seed), (4, 8, 15, 25)[seed % 4]
        points = rng.random((100 * (1 + seed % 3), 2)) ** (1 + seed % 2)
        weights, radius = np.ceil(rng.lognormal(2, 1, len(points))), 0.45 / k**0.5
        distances, wanted = cdist(points, points), 0.9 * weights.sum()
        most = core.max_cover(points, k, radius=radius, weights=weights).covered
        shortfalls.append(100 * (1 - most / most_covered(distances <= radius, weights, k)))
        fewest = core.max_cover(points, radius=radius, share=0.9, weights=weights).n_clusters
        spare += most_covered(distances <= radius, weights, fewest - 1) >= wanted
        least = core.max_cover(points, k, share=0.9, weights=weights).objective
        loose += most_covered(distances <= 0.99 * least, weights, k) >= wanted
    note(f"most weight: short by {np.mean(shortfalls):.2f}%, at worst {max(shortfalls):.2f}%")
    note(f"90% of the weight: {spare} with a center too many, {loose} over 1% too wide")


BENCHMARKS = (districts, regions, many_polygons, capacities, coverage)
