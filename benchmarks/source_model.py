"""The source models of `recurrence`, as OpenQuake's hazardlib reads them."""

from __future__ import annotations

import csv
import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from . import ROOT
from .common import at_least, at_most, data_file, note
from .hazard import openquake

sys.path.append(str(ROOT / "scripts"))
LEVELS = [0.01, 0.05, 0.1, 0.2, 0.4]  # of the peak ground acceleration, in g


def box(west: float, south: float, east: float, north: float) -> list[list[float]]:
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


AWKWARD = {
    "holes & <islands>": [
        [
            box(10, 40, 13, 42),
            box(10.5, 40.5, 11, 41),
            [[12, 41], [13, 41.5], [12, 41.5], [12, 41]],
        ],
        [box(14, 40, 14.05, 40.05)],
        [box(15, 40, 15.00001, 40.00001)],
    ],
    "antimeridian": [[box(179, -20, 180, -18)], [box(-180, -20, -179, -18)]],
    "speck": [[box(20, 40, 20.0001, 40.0001)]],
    "polar cap": [[box(-180, 86, 180, 90)]],
    "belt": [[[[-100, 0], [100, 0], [100, 1], [0, 1], [-100, 1], [-100, 0]]]],
}


def awkward_inputs(folder: Path) -> dict[str, Any]:
    """The zones, and 300 events in the box of each one's first ring."""
    rng, events, features = np.random.default_rng(0), [], []
    for name, parts in AWKWARD.items():
        places = rng.uniform(parts[0][0][0], parts[0][0][2], (300, 2))
        sizes = 3 + rng.exponential(1 / np.log(10), 300)
        events.append(np.c_[places, rng.uniform(1970, 2020, 300), sizes, rng.normal(8, 6, 300)])
        shape = {"type": "MultiPolygon", "coordinates": parts}
        features.append({"type": "Feature", "properties": {"name": name}, "geometry": shape})
    catalog, zones = folder / "events.csv", folder / "zones.geojson"
    header = "longitude,latitude,year,magnitude,depth"
    np.savetxt(catalog, np.vstack(events), "%.6f", ",", header=header, comments="")
    zones.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return {"INPUT": catalog, "ZONES": zones, "COMPLETENESS_TABLE": "1970,3"}


def compare(title: str, table: Path, answer: dict[str, Any]) -> None:
    """The sum of a zone's sources against its law between their limits, and without the upper."""
    with table.open(encoding="utf-8", newline="") as file:
        laws = [row for row in csv.DictReader(file) if row["A_VALUE"]]
    gaps, tails = [], []
    for law in laws:
        own = [one for one in answer["sources"] if one["id"].split("_")[0] == law["ZONE_ID"]]
        limits = np.array(own[0]["limits"])
        above = 10 ** (float(law["A_VALUE"]) - float(law["B_VALUE"]) * limits)
        gaps.append(abs(sum(one["rate"] for one in own) / (above[0] - above[1]) - 1))
        tails.append(above[1] / above[0])
    nodes = [one["nodes"] for one in answer["sources"]]
    at_most(f"{title}: % off in a zone's yearly rate, at worst", 100 * max(gaps), 1)
    at_least(f"{title}: fewest nodes of a source in a mesh of 50 km", min(nodes), 1)
    note(
        f"{len(laws)} zones, {len(nodes)} sources; beyond the largest magnitude lie "
        f"{np.median(tails):.2%} of a zone's rate in the median, and {max(tails):.2%} at most"
    )
    if curve := answer["curve"]:
        falls = curve[0] < 1 and curve[-1] > 0 and (np.diff(curve) < 0).all()
        at_least(f"{title}: hazard curves that fall and stay above 0", int(falls), 1)
        note(", ".join(f"{level} g: {one:.2g} a year" for level, one in zip(LEVELS, curve)))


def read_by_openquake() -> None:
    """Australia's zones; and holes, specks, the antimeridian, a pole and a belt of 200°"""
    from build_zip import build
    from headless import Profile

    australia = {
        "INPUT": data_file("hazard/australia_mainshocks.csv").resolve(),
        "ZONES": data_file("hazard/australia_zones.gpkg").resolve(),
    }
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        profile = Profile(folder, build(folder / "clusterscape.zip"))
        cases = {
            "Australia": (australia, {"site": [138.6, -34.9], "levels": LEVELS}),
            "awkward zones": (awkward_inputs(folder), {"site": [179.9, -19], "levels": LEVELS}),
        }
        models = []
        for title, (inputs, site) in cases.items():
            files = {"OUTPUT": folder / f"{title}.csv", "SOURCE_MODEL": folder / f"{title}.xml"}
            profile.run("clusterscape:recurrence", **inputs, **files)
            models.append({"path": str(files["SOURCE_MODEL"]), **site})
        for title, answer in zip(cases, openquake("source_models", models)):
            compare(title, folder / f"{title}.csv", answer)


BENCHMARKS = (read_by_openquake,)
