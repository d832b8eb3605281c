"""Fault lines and surfaces with the defaults, on real catalogs and on simulated ones."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from clusterscape import core

from . import ROOT, scoring, simulations
from .common import at_least, at_most, columns, data_file, note, peak_gigabytes, timed

# The mapped lines, the tolerance in meters, the events that make one active, and the target
CATALOGS = {
    "san_jacinto": ("san_jacinto_faults", 1500, 20, 30),
    "turkey": ("turkey_faults", 3000, 20, 36),
    "ridgecrest": ("ridgecrest_faults", 1000, 20, 33),
    "chicago": ("chicago_roads", 15, 30, 85),
}
BAY = {"M ≥ 2.3": "sfbay/ncss_sfbay_m23_depth.csv", "all": "sfbay/ncss_sfbay_allmag_1966_2009.csv"}
FIRST_SEED = 1000  # none of these simulations was seen while the method was tuned


def hypocenters(name: str) -> tuple[np.ndarray, core.Ellipsoid | None]:
    if name == "landers_local":
        return columns(f"sequences/{name}.csv", "x", "y", "depth_km") * [1, 1, 1000], None
    file, depth = (f"sequences/{name}.csv", "depth_km")
    if name == "calaveras":
        file, depth = "relocated/hypodd_calaveras.csv", "depth"
    events = columns(file, "longitude", "latitude", depth)
    return np.column_stack([core.WGS84.points(events[:, :2]), 1000 * events[:, 2]]), core.WGS84


def surfaces_of(name: str) -> tuple[list[core.FaultSurface], int]:
    points, ellipsoid = hypocenters(name)
    return core.fault_surfaces(points, ellipsoid=ellipsoid).surfaces, len(points)


def lines() -> None:
    """F against mapped faults and roads, beside chance and HDBSCAN with principal axes"""
    for name, (file, tolerance, least, target) in CATALOGS.items():
        positions = columns(f"sequences/{name}.csv", "longitude", "latitude")
        found = core.fault_lines(core.WGS84.points(positions), ellipsoid=core.WGS84).lines
        origin, rng = np.median(positions, axis=0), np.random.default_rng(0)
        events = core.WGS84.offsets(origin, positions)
        ours = [core.WGS84.offsets(origin, core.WGS84.positions(one.vertices)) for one in found]
        mapped = scoring.mapped_traces(f"sequences/{file}.geojson")
        truth = [core.WGS84.offsets(origin, line) for line in mapped], tolerance, events, least
        score, precision, recall = scoring.f_score(ours, *truth)
        chance = np.mean(
            [scoring.f_score(scoring.by_chance(ours, events, rng), *truth)[0] for _ in range(10)]
        )
        peer = scoring.f_score(scoring.baseline(events), *truth)[0]
        at_least(f"{name}: F (chance {chance:.0f}, HDBSCAN {peer:.0f})", score, target)
        note(f"precision {precision:.0f}, recall {recall:.0f}, {len(ours)} lines")


def bay() -> None:
    """the share of the line length within 2.5 km of a mapped fault, beside that of the events"""
    for title, file in BAY.items():
        events = columns(file, "longitude", "latitude", "mag")
        points = core.WGS84.points(events[:, :2])
        weights = events[:, 2] if title != "all" else None
        found = core.fault_lines(points, weights=weights, ellipsoid=core.WGS84).lines
        share, covered = scoring.agreement([line.vertices for line in found])
        traces = scoring.mapped_traces("faults/nshm23_sfbay.geojson")
        marks = np.vstack([scoring.stations(core.WGS84.points(line)) for line in traces])
        raw = 100 * np.mean(cKDTree(marks).query(points)[0] <= scoring.NEAR)
        at_least(f"{title}: % of the length ({raw:.0f}% of the events)", 100 * share, 70)
        for name, kilometers in covered.items():
            at_least(f"{title}: km of the {name} fault", kilometers, 45)


def dips() -> None:
    """the surfaces of real catalogs"""
    for name in ("turkey", "ridgecrest", "landers_local"):
        surfaces, count = surfaces_of(name)
        held = [(len(one.members), one.dip) for one in surfaces if one.dip_ok]
        total = sum(size for size, _ in held)
        at_least(f"{name}: % of the events with a settled dip", 100 * total / count, 40)
        flat = sum(size for size, dip in held if dip < 30)
        at_most(f"{name}: % of those under 30°", 100 * flat / max(total, 1), 10)
    for name in ("amatrice", "tohoku", "parkfield", "st_leonard", "calaveras"):
        for one in surfaces_of(name)[0][:6]:
            note(
                f"{name}: {one.dip:.1f}° ± {one.dip_error:.1f}° toward {one.dip_direction:.0f}°, "
                f"{len(one.members)} events, {one.area / 1e6:.0f} km² {one.doubt}"
            )


def _normal(surface: core.FaultSurface) -> np.ndarray:
    dip, direction = np.radians([surface.dip, surface.dip_direction])
    return np.array([np.sin(dip) * np.sin(direction), np.sin(dip) * np.cos(direction), np.cos(dip)])


def stays(surface: core.FaultSurface, others: list[core.FaultSurface], kept: np.ndarray) -> bool:
    """Whether half of its `kept` events lie on `others`, found among those, within 15° of it."""
    alike = [one for one in others if abs(_normal(one) @ _normal(surface)) > np.cos(np.radians(15))]
    held = sum(np.isin(kept[one.members], surface.members).sum() for one in alike)
    return bool(2 * held >= np.isin(kept, surface.members).sum())


def stability() -> None:
    """the settled surfaces that stay when a tenth of the events is left out, in five draws"""
    fates = []
    for name in ("turkey", "ridgecrest", "landers_local"):
        (points, ellipsoid), rng = hypocenters(name), np.random.default_rng(FIRST_SEED)
        settled, own = [one for one in surfaces_of(name)[0] if one.dip_ok], []
        for _ in range(5):
            kept = np.sort(rng.permutation(len(points))[len(points) // 10 :])
            found = core.fault_surfaces(points[kept], ellipsoid=ellipsoid).surfaces
            sure = [one for one in found if one.dip_ok]
            own += [(stays(one, found, kept), stays(one, sure, kept)) for one in settled]
        shares = 100 * np.mean(own, axis=0)
        note(f"{name}: of {len(settled)}, {shares[0]:.0f}% stay, and {shares[1]:.0f}% stay settled")
        fates += own
    found_again, settled_again = 100 * np.mean(fates, axis=0)
    at_least(f"% that stay ({settled_again:.0f}% stay settled)", found_again, 90)


def errors() -> None:
    """how often the true dip and strike of 150 random planes lie within the stated errors"""
    for title, ratio, given in (
        ("even", 1, False),
        ("twice in depth", 2, False),
        ("given", 3, True),
    ):
        hits, rng = [], np.random.default_rng(FIRST_SEED)
        for _ in range(150):
            dip, strike, size = rng.uniform(10, 88), rng.uniform(0, 360), rng.uniform(100, 300)
            count = int(simulations.between(rng, 150, 1000))
            points = simulations.plane(rng, dip, strike, count=count, errors=(size, ratio * size))
            known = np.tile([size, ratio * size], (count, 1)) if given else None
            for one in core.fault_surfaces(points, errors=known).surfaces[:1]:
                turn = abs((one.right_hand_strike - strike + 180) % 360 - 180)
                slope = one.dip if turn < 90 else 180 - one.dip
                hits.append(
                    (abs(slope - dip) <= one.dip_error, min(turn, 180 - turn) <= one.strike_error)
                )
        dip_share, strike_share = 100 * np.mean(hits, axis=0)
        note(
            f"errors {title}: dip {dip_share:.0f}%, strike {strike_share:.0f}% of {len(hits)} found"
        )


def many_hypocenters(count: int) -> None:
    """Ridgecrest, drawn from with 100 m of scatter."""
    points, rng = hypocenters("ridgecrest")[0], np.random.default_rng(0)
    flat = core.WGS84.positions(points)
    local = np.column_stack([core.WGS84.offsets(flat[0], flat), points[:, 3]])
    core.fault_surfaces(rng.choice(local, count) + rng.normal(0, 100, (count, 3)))


def many_epicenters(count: int) -> None:
    """Ridgecrest, drawn from with 100 m of scatter."""
    positions, rng = (
        columns("sequences/ridgecrest.csv", "longitude", "latitude"),
        np.random.default_rng(0),
    )
    local = core.WGS84.offsets(positions[0], positions)
    core.fault_lines(rng.choice(local, count) + rng.normal(0, 100, (count, 2)))


def line_speed() -> None:
    """the lines of the 55,622 events of Ridgecrest; there is one engine, NumPy"""
    positions = columns("sequences/ridgecrest.csv", "longitude", "latitude")
    local = core.WGS84.offsets(positions[0], positions)
    ours, theirs = timed(core.fault_lines, local)[1], timed(scoring.hdbscan, local)[1]
    at_most(f"lines over HDBSCAN ({ours:.1f} s, {theirs:.1f} s)", ours / theirs, 0.5)
    small, large = (timed(many_epicenters, count)[1] for count in (55_622, 556_220))
    at_most(f"ten times the events ({small:.0f} s, {large:.0f} s)", large / small, 13)
    at_most("peak GB", peak_gigabytes(many_epicenters, 556_220), 2)


def speed() -> None:
    """the 55,622 events of Ridgecrest; there is one engine, NumPy"""
    sys.path.append(str(ROOT / "scripts"))
    from build_zip import build
    from headless import Profile

    with tempfile.TemporaryDirectory() as folder:
        profile = Profile(Path(folder), build(Path(folder) / "plugin.zip"))
        files = {
            "INPUT": data_file("sequences/ridgecrest.csv").resolve(),
            "OUTPUT": "a.gpkg",
            "LINES": "b.gpkg",
        }
        flat = timed(profile.run, "clusterscape:ridges", **files)[1]
        files |= {"SURFACES": "c.gpkg", "DEPTH_FIELD": "depth_km"}
        deep = timed(profile.run, "clusterscape:faultsurfaces", **files)[1]
    at_most(f"faultsurfaces over ridges ({deep:.0f} s, {flat:.0f} s)", deep / flat, 2.5)
    points = hypocenters("ridgecrest")[0]
    positions = core.WGS84.positions(points)
    local = np.column_stack([core.WGS84.offsets(positions[0], positions), points[:, 3]])
    ours, theirs = timed(core.fault_surfaces, local)[1], timed(scoring.hdbscan, local)[1]
    at_most(f"surfaces over HDBSCAN ({ours:.0f} s, {theirs:.0f} s)", ours / theirs, 1)
    small, large = (timed(many_hypocenters, count)[1] for count in (55_622, 556_220))
    at_most(f"ten times the events ({small:.0f} s, {large:.0f} s)", large / small, 13)
    at_most("peak GB", peak_gigabytes(many_hypocenters, 556_220), 2)


BENCHMARKS = (lines, bay, dips, stability, errors, line_speed, speed)
