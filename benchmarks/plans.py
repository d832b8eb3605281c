"""`zones` from an existing plan and under constraints, against plans from integer programming."""

from __future__ import annotations

from typing import Any

import numpy as np

from clusterscape import core
from clusterscape.core.geometry.links import pieces

from .common import at_least, at_most, columns, data_file, note, peak_gigabytes, timed
from .planning import SEEDS, polygons, zones_of

PROVIDENCE_CRS = 32619  # UTM, in which compactness is measured
ZY_DISTANCE = 1_496_398  # the total of the reference plan
CONSTRAINTS = ("start", "locked", "fixed_centers", "also_balance", "keep_whole", "barred")


def centroids(table: Any) -> np.ndarray:
    return np.array([shape.centroid.coords[0] for shape in table.geometry])


def in_pieces(table: Any, labels: np.ndarray) -> int:
    """How many zones are in several pieces, where an island touches its nearest neighbor."""
    geographic = bool(table.crs and table.crs.is_geographic)
    near = core.polygon_neighbors(list(table.geometry.to_wkb()), geographic=geographic)
    pairs = np.vstack([near.pairs, near.links])
    piece = pieces(len(labels), pairs[labels[pairs[:, 0]] == labels[pairs[:, 1]]])
    return int((np.bincount(labels[np.unique(piece, return_index=True)[1]]) > 1).sum())


def faults(table: Any, runs: list[core.Zones]) -> int:
    return sum(int((~one.within_bounds).sum()) + in_pieces(table, one.labels) for one in runs)


def polsby_popper(table: Any, labels: np.ndarray) -> float:
    shapes = table.to_crs(PROVIDENCE_CRS).dissolve(labels).geometry
    return float((4 * np.pi * shapes.area / shapes.length**2).mean())


def holders(table: Any, places: np.ndarray) -> np.ndarray:
    """For each place, the polygon that contains it, or else the nearest."""
    import shapely

    return shapely.distance(shapely.points(places)[:, None], table.geometry.to_numpy()).argmin(1)


def revisions() -> None:
    """Providence's wards to within 1%, with locked blocks and with whole tracts; three seeds"""
    table = polygons("providence_blocks")
    people, start = table["POP"].to_numpy(), np.unique(table["WARD"], return_inverse=True)[1]
    options = {"loads": people, "start": start}
    runs = [zones_of(table, None, seed=seed, **options) for seed in SEEDS]
    moved = [int(people[one.start_zones[one.labels] != start].sum()) for one in runs]
    at_most(f"people moved ({moved}; reference 1,600)", max(moved), 2000)
    at_most("zones out of bounds or in pieces", faults(table, runs), 0)

    locked = runs[0].moved & (people > 0) & (np.arange(len(table)) % 2 == 0)
    found = zones_of(table, None, locked=locked, **options)
    strays = np.count_nonzero(found.start_zones[found.labels][locked] != start[locked])
    at_most(f"of {locked.sum()} locked blocks that would move, moved", strays, 0)
    at_most("with them, zones out of bounds or in pieces", faults(table, [found]), 0)

    tracts = np.unique(table["TRACTCE10"], return_inverse=True)[1]
    options = {"loads": people, "load_tolerance": 0.05}
    free, whole = (zones_of(table, 15, keep_whole=one, **options) for one in (None, tracts))
    split = sum(len(set(free.labels[tracts == one])) > 1 for one in set(tracts))
    note(f"anew within 5%: {len(whole.split_groups)} tracts split, and {split} if that is free")
    at_most("with whole tracts, zones out of bounds or in pieces", faults(table, [whole]), 0)


def catchments() -> None:
    """a catchment in one piece for each school, within its seats; three seeds"""
    import geopandas

    table, schools = polygons("zy_blocks"), polygons("zy_schools")
    places, demand = centroids(schools), table["demand"].to_numpy()
    runs = _catchments("zy", table, demand, places, places, schools["seats"].to_numpy())
    totals = [demand @ np.hypot(*(centroids(table) - places[one.labels]).T) for one in runs]
    at_most("zy: most distance above the reference, %", 100 * (max(totals) / ZY_DISTANCE - 1), 1)

    table = geopandas.read_file(data_file("addresses/baltimore_blocks.geojson"))
    schools = columns("addresses/baltimore_schools.csv", "longitude", "latitude", "seats")
    places, seats = schools[:, :2], schools[:, 2]
    _catchments("Baltimore", table, table["pupils"], places, core.WGS84.points(places), seats)


def _catchments(
    name: str, table: Any, loads: Any, places: np.ndarray, centers: np.ndarray, seats: np.ndarray
) -> list[core.Zones]:
    homes = holders(table, places)
    options = {"fixed_centers": centers, "center_units": homes, "objective": "distance"}
    runs = [zones_of(table, None, loads=loads, max_size=seats, seed=s, **options) for s in SEEDS]
    away = sum(np.count_nonzero(one.labels[homes] != np.arange(len(homes))) for one in runs)
    at_most(f"{name}: catchments over their seats or in pieces", faults(table, runs), 0)
    at_most(f"{name}: schools outside their catchments", away, 0)
    return runs


def two_loads() -> None:
    """Rhode Island in 8 zones, with people and homes within 5%; three seeds"""
    table = polygons("RI_tract_2010")
    options = {"loads": table["POP"], "load_tolerance": 0.05}
    alone = [zones_of(table, 8, seed=seed, **options) for seed in SEEDS]
    both = [zones_of(table, 8, seed=s, also_balance=table[["HOMES"]], **options) for s in SEEDS]
    homes = np.array([np.bincount(one.labels, table["HOMES"]) for one in both])
    at_most("homes from their mean, %", 100 * np.abs(homes / homes.mean() - 1).max(), 5)
    at_most("zones out of bounds or in pieces", faults(table, both), 0)
    ratio = np.mean([one.objective for one in both]) / np.mean([one.objective for one in alone])
    at_most("more squared distance than for people alone, %", 100 * (ratio - 1), 3)


def defaults() -> None:
    """Maine's only plan within 0.5%, and the shapes and sizes of Providence's wards drawn anew"""
    import geopandas

    table = geopandas.read_file(data_file("polygons/ME_county_2010.geojson"))
    found = zones_of(table, 2, loads=table["POP"], load_tolerance=0.005)
    at_most(f"Maine: zones out of bounds ({found.cut_edges} cut edges)", faults(table, [found]), 0)

    table = polygons("providence_blocks")
    runs = [zones_of(table, 15, loads=table["POP"], seed=seed) for seed in SEEDS]
    enacted = polsby_popper(table, table["WARD"].to_numpy())
    score = np.mean([polsby_popper(table, one.labels) for one in runs])
    at_least(f"Providence: mean Polsby-Popper score (enacted {enacted:.2f})", score, 0.42)
    shares = np.abs([one.loads / one.loads.mean() - 1 for one in runs])
    note(f"root mean square distance: {_spread(runs, table['POP'].sum()):.1f} m")
    note(f"zones over 0.9% from the mean: {(shares > 0.009).sum(axis=1).tolist()} of 15")
    note(f"mean deviation: {100 * shares.mean():.2f}%")


def _spread(runs: list[core.Zones], people: float) -> float:
    return float(np.sqrt(np.mean([one.objective for one in runs]) / people))


def constrained(count: int, constraint: str | None) -> float:
    """The seconds for 16 zones of a grid of cells with uneven loads; infinite if it fails."""
    rng, side = np.random.default_rng(0), round(count**0.5)
    cells = np.arange(side**2).reshape(side, side)
    y, x = np.divmod(cells.ravel(), side)
    points = np.column_stack([x, y]) + rng.uniform(-0.3, 0.3, (side**2, 2))
    sides = [(cells[:, :-1], cells[:, 1:]), (cells[:-1], cells[1:])]
    pairs = np.vstack([np.column_stack([one.ravel(), other.ravel()]) for one, other in sides])
    loads = rng.lognormal(4, 1, side**2) * (1 + 0.2 * x / side)
    start = 4 * (4 * y // side) + 4 * x // side
    middles = np.arange(1, 8, 2) * side // 8
    homes = cells[np.ix_(middles, middles)].ravel()
    # A river from the west, through the second row of zones, to the middle
    river = ((y[pairs] < 0.4 * side).sum(axis=1) == 1) & (x[pairs[:, 0]] < side / 2)
    options: dict[str | None, dict[str, Any]] = {
        None: {},
        "start": {"start": start},
        "locked": {"start": start, "locked": np.isin(cells.ravel(), homes)},
        "fixed_centers": {"fixed_centers": points[homes], "center_units": homes},
        "also_balance": {"also_balance": (loads * rng.uniform(0.3, 0.6, side**2))[:, None]},
        "keep_whole": {"keep_whole": side * (y // 3) + x // 3},
        "barred": {"barred": pairs[river]},
    }
    near = pairs[~river] if constraint == "barred" else pairs
    found, seconds = timed(core.zones, points, near, 16, loads=loads, **options[constraint])
    return seconds if found.within_bounds.all() else np.inf


def speed() -> None:
    """each constraint against none on 10,000 cells, and 100,000 cells against 10,000"""
    constrained(400, None)  # so that no import is timed
    plain = constrained(10_000, None)
    for name in CONSTRAINTS:
        few, many = (constrained(count, name) for count in (10_000, 100_000))
        at_most(f"{name}: times as long ({few:.1f} s against {plain:.1f} s)", few / plain, 3)
        at_most(f"{name}, ten times the cells: times as long ({many:.1f} s)", many / few, 13)
    peaks = [peak_gigabytes(constrained, 100_000, name) for name in CONSTRAINTS]
    at_most("peak GB", max(peaks), 2)


BENCHMARKS = (revisions, catchments, two_loads, defaults, speed)
