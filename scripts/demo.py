"""Install the zip in a throwaway profile, and run the main methods on the sample data."""

import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from build_zip import ROOT, build
from headless import Profile
from render import render

SAMPLES = ROOT / "resources" / "samples"
RIDGECREST = {"INPUT": SAMPLES / "ridgecrest_2019.csv", "WEIGHT_FIELD": "M"}
SIMULATED = SAMPLES / "simulated_catalog.txt"
RIDGECREST_MAP = ("EPSG:32611", (375_000, 3_925_000, 525_000, 4_015_000))
US_MAP = ("EPSG:5070", (-2_450_000, 200_000, 2_350_000, 3_250_000))
# The algorithm, its parameters, its layers from the top down, and the map
RUNS = {
    "zones": (
        "optimalpartition",
        RIDGECREST | {"DISTANCE": 2, "LEAVE_OUT_STRAYS": "true"},
        "CENTERS MCIRCLES OUTPUT TERRITORIES",
        RIDGECREST_MAP,
    ),
    "faults": ("ridges", RIDGECREST, "LINES EVENTS DENSITY", RIDGECREST_MAP),
    "territories": (
        "equalsize",
        {"INPUT": SAMPLES / "us_places.csv", "CLUSTERS": 24},
        "CENTERS OUTPUT TERRITORIES",
        US_MAP,
    ),
}


def draw(
    profile: Profile, run: tuple[Any, ...], folder: Path, picture: Path, **more: Any
) -> dict[str, Any]:
    """Make a run's layers in an emptied `folder`, and a picture of them. Returns its results."""
    algorithm, parameters, outputs, view = run
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    files = {
        one: folder / f"{one.lower()}.{'tif' if one == 'DENSITY' else 'gpkg'}"
        for one in outputs.split()
    }
    results = profile.run(f"clusterscape:{algorithm}", **parameters, **files, **more)
    render(picture, list(files.values()), *view)
    return results


def run_model(profile: Profile, folder: Path) -> None:
    """From the simulated catalog's file to source zones with b-values."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    layers = ("laws:Statistics", "zones:Mainshocks", "zones:Zones", "decluster:Events")
    files = {name: folder / f"{name.partition(':')[2].lower()}.gpkg" for name in layers}
    model = ROOT / "resources" / "models" / "catalog_to_b_values.model3"
    profile.run(str(model), CATALOG=SIMULATED, **files, **{"laws:Report": folder / "report.html"})
    render(folder / "map.png", list(files.values())[:3])
    print(f"{model.name}:\n  layers, report.html and map.png are in {folder}")


def run_source_model(profile: Profile, folder: Path) -> None:
    """From the simulated catalog's file to area sources for OpenQuake."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    names = {
        "decluster:Events": "events.gpkg",
        "laws:Recurrence laws": "laws.gpkg",
        "zones:Report on the zones": "zones.html",
        "laws:Report on the laws": "laws.html",
        "laws:Source model": "source_model.xml",
    }
    files = {output: folder / name for output, name in names.items()}
    profile.run("clusterscape:catalogtosourcemodel", CATALOG=SIMULATED, **files)
    render(folder / "map.png", list(files.values())[:2])
    print(f"catalogtosourcemodel:\n  layers, reports, source_model.xml and map.png are in {folder}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        profile = Profile(Path(scratch), build(ROOT / "dist" / "clusterscape.zip"))
        for name, run in RUNS.items():
            folder = Path(sys.argv[1]).resolve() / name
            results = draw(profile, run, folder, folder / "map.png", REPORT=folder / "report.html")
            figures = [
                f"{key} {value:g}" for key, value in results.items() if not isinstance(value, str)
            ]
            print(f"{run[0]}: {', '.join(figures)}")
            print(f"  layers, report.html and map.png are in {folder}")
        run_model(profile, Path(sys.argv[1]).resolve() / "b-values")
        run_source_model(profile, Path(sys.argv[1]).resolve() / "source-model")
