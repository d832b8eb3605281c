"""Redraw the pictures of the manual with the plugin, from the sample data: all, or those named."""

from __future__ import annotations

import csv
import json
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.spatial import Delaunay

from build_zip import ROOT, build
from demo import RIDGECREST, RIDGECREST_MAP, RUNS, SAMPLES, SIMULATED, US_MAP, draw
from headless import Profile

PLACES = {"INPUT": SAMPLES / "us_places.csv"}
COLORADO_MAP = ("EPSG:26913", (130_000, 4_080_000, 780_000, 4_560_000))
PICTURES = RUNS | {
    "surfaces": (
        "faultsurfaces",
        RIDGECREST | {"DEPTH_FIELD": "depth"},
        "LINES SURFACES",
        RIDGECREST_MAP,
    ),
    "meanshift": ("meanshift", RIDGECREST | {"MIN_SIZE": 10}, "CENTERS OUTPUT", RIDGECREST_MAP),
    "kmeans": (
        "kmeans",
        PLACES | {"CLUSTERS": 20, "WEIGHT_FIELD": "population"},
        "CENTERS OUTPUT",
        US_MAP,
    ),
    "xmeans": ("xmeans", RIDGECREST, "CENTERS OUTPUT", RIDGECREST_MAP),
    "kcenter": ("kcenter", PLACES | {"MAX_RADIUS": 500_000}, "CENTERS CIRCLES OUTPUT", US_MAP),
    "network": (
        "networkclusters",
        {"INPUT": "towns.csv", "NETWORK": "links.geojson", "CLUSTERS": 7},
        "CENTERS OUTPUT ROUTES",
        COLORADO_MAP,
    ),
    "catalog": ("importcatalog", {"INPUT": RIDGECREST["INPUT"]}, "OUTPUT", RIDGECREST_MAP),
    "sequences": ("sequences", {"INPUT": SIMULATED}, "OUTPUT LINKS", ()),
    "districts": (
        "zones",
        {"INPUT": "towns.csv", "CLUSTERS": 12, "MIN_SIZE": 20, "MAX_SIZE": 30},
        "CENTERS OUTPUT TERRITORIES",
        COLORADO_MAP,
    ),
    "describe": ("describeclusters", PLACES | {"CLUSTER_FIELD": "state"}, "OUTPUT HULLS", US_MAP),
}


def write_colorado(folder: Path) -> None:
    """Its places, and straight links between neighbors, since the samples have no roads."""
    with PLACES["INPUT"].open(encoding="utf-8") as file:
        towns = np.array(
            [
                [row["longitude"], row["latitude"]]
                for row in csv.DictReader(file)
                if row["state"] == "CO"
            ],
            float,
        )
    np.savetxt(folder / "towns.csv", towns, "%.5f", ",", header="lon,lat", comments="")
    links = towns[Delaunay(towns).simplices[:, [0, 1, 2, 0]]].tolist()
    (folder / "links.geojson").write_text(
        json.dumps({"type": "MultiLineString", "coordinates": links})
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        profile = Profile(Path(scratch), build(Path(scratch) / "clusterscape.zip"))
        write_colorado(profile.folder)
        for name in sys.argv[1:] or PICTURES:
            draw(
                profile,
                PICTURES[name],
                profile.folder / name,
                ROOT / "docs" / "pictures" / f"{name}.png",
            )
