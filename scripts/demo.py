"""Install the zip in a throwaway profile, and run the main methods on the sample data."""

import shutil
import sys
import tempfile
from pathlib import Path

from build_zip import ROOT, build
from headless import Profile
from render import render

SAMPLES = ROOT / "resources" / "samples"
RIDGECREST = {"INPUT": SAMPLES / "ridgecrest_2019.csv", "WEIGHT_FIELD": "M"}
RIDGECREST_MAP = ("EPSG:32611", (395_000, 3_925_000, 505_000, 4_015_000))
US_MAP = ("EPSG:5070", (-2_450_000, 200_000, 2_350_000, 3_250_000))
# The algorithm, its parameters, its layers from the top down, and the map
RUNS = {
    "zones": (
        "optimalpartition",
        RIDGECREST | {"DISTANCE": 2},
        "CENTERS MCIRCLES OUTPUT",
        RIDGECREST_MAP,
    ),
    "faults": ("ridges", RIDGECREST, "LINES OUTPUT DENSITY", RIDGECREST_MAP),
    "territories": (
        "equalsize",
        {"INPUT": SAMPLES / "us_places.csv", "CLUSTERS": 24},
        "CENTERS OUTPUT TERRITORIES",
        US_MAP,
    ),
}


def main(folder: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        profile = Profile(Path(scratch), build(ROOT / "dist" / "clusterscape.zip"))
        for name, (algorithm, parameters, outputs, view) in RUNS.items():
            shutil.rmtree(folder / name, ignore_errors=True)
            (folder / name).mkdir(parents=True)
            files = {
                one: folder / name / f"{one.lower()}.{'tif' if one == 'DENSITY' else 'gpkg'}"
                for one in outputs.split()
            }
            results = profile.run(
                f"clusterscape:{algorithm}",
                **parameters,
                **files,
                REPORT=folder / name / "report.html",
            )
            render(folder / name / "map.png", list(files.values()), *view)
            figures = ", ".join(
                f"{key} {value:g}" for key, value in results.items() if not isinstance(value, str)
            )
            print(
                f"{algorithm}: {figures}\n  layers, report.html and map.png are in {folder / name}"
            )


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
