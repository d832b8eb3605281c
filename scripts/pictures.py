"""Redraw each page's picture from the first example on that page: all, or those named."""

from __future__ import annotations

import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from examples import DOCS, run_examples
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProject

from build_zip import ROOT
from demo import RIDGECREST_MAP, US_MAP
from render import application, render

COLORADO_MAP = ("EPSG:26913", (130_000, 4_080_000, 780_000, 4_560_000))
# The page, the layers from the top down, and the map
PICTURES = {
    "catalog": ("catalogs", "OUTPUT", RIDGECREST_MAP),
    "sequences": ("sequences", "OUTPUT LINKS", ()),
    "sourcezones": ("source-zones", "TERRITORIES", ()),
    "recurrence": ("recurrence", "OUTPUT", ()),
    "zones": ("optimal-partition", "CENTERS MCIRCLES OUTPUT TERRITORIES", RIDGECREST_MAP),
    "faults": ("ridges", "LINES EVENTS DENSITY", RIDGECREST_MAP),
    "surfaces": ("fault-surfaces", "LINES SURFACES", RIDGECREST_MAP),
    "meanshift": ("mean-shift", "CENTERS OUTPUT", RIDGECREST_MAP),
    "mixture": ("mixture", "CENTERS MCIRCLES OUTPUT", ()),
    "territories": ("equal-size", "CENTERS OUTPUT TERRITORIES", US_MAP),
    "districts": ("zones", "CENTERS TERRITORIES OUTPUT", COLORADO_MAP),
    "division": ("divide-polygons", "OUTPUT", ()),
    "kmeans": ("k-means", "CENTERS OUTPUT", US_MAP),
    "xmeans": ("x-means", "CENTERS OUTPUT", RIDGECREST_MAP),
    "kcenter": ("k-center", "CENTERS CIRCLES OUTPUT", US_MAP),
    "network": ("network-clusters", "CENTERS ROUTES", COLORADO_MAP),
    "describe": ("describe-clusters", "OUTPUT HULLS", US_MAP),
}


class Drawn(Exception):
    """The rest of the page's examples need not run."""


def draw(name: str) -> None:
    import processing

    page, outputs, view = PICTURES[name]

    def run(algorithm: str, parameters: dict[str, Any]) -> dict[str, Any]:
        definition = QgsApplication.processingRegistry().algorithmById(algorithm)
        has_layers = all(map(definition.outputDefinition, outputs.split()))
        if not (algorithm.startswith("clusterscape:") and has_layers):
            return processing.run(algorithm, parameters)
        wanted = dict.fromkeys(outputs.split(), "TEMPORARY_OUTPUT")
        found = processing.run(algorithm, parameters | wanted)
        render(DOCS / "pictures" / f"{name}.png", [found[one] for one in wanted], *view)
        raise Drawn

    with suppress(Drawn):
        run_examples(page, run)


if __name__ == "__main__":
    registry = application().processingRegistry()
    sys.path += [str(ROOT), str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins")]
    import benchmarks  # noqa: F401  (makes the repository root importable as clusterscape)
    from clusterscape.plugin.provider import Provider
    from clusterscape.plugin.samples import sample_layers

    providers = QgsNativeAlgorithms(), Provider()
    for provider in providers:
        registry.addProvider(provider)
    QgsProject.instance().addMapLayers(sample_layers())
    for picture in sys.argv[1:] or PICTURES:
        draw(picture)
    QgsProject.instance().clear()
