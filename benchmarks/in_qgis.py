"""Whole runs of k-means in one QGIS, as from the dialog. `layers` runs it with QGIS's Python."""

from __future__ import annotations

import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from . import ROOT
from .common import clustered, timed

sys.path.append(str(ROOT / "scripts"))
COUNTS = {"shapefile": 350_000, "scratch layer": 200_000}


def main() -> None:
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

    from clusterscape import classFactory
    from render import application

    registry, plugin = application().processingRegistry(), classFactory(None)
    native = QgsNativeAlgorithms()
    registry.addProvider(native)
    plugin.initProcessing()
    with tempfile.TemporaryDirectory() as folder:
        shapes = QgsVectorLayer(shapefile(Path(folder), COUNTS["shapefile"]))
        scratch = shapes.materialize(first(COUNTS["scratch layer"]))
        QgsProject.instance().addMapLayers([shapes, scratch])
        shapes.selectByIds(list(range(0, 2 * 150_000, 2)) + list(range(300_000, 350_000)))
        chosen = QgsProcessingFeatureSourceDefinition(shapes.id(), True)
        run("clusterscape:kmeans", shapes.materialize(first(1000)), "TEMPORARY_OUTPUT")
        for name, (source, output) in {
            "shapefile to a temporary layer": (shapes, "TEMPORARY_OUTPUT"),
            "scratch layer to a temporary layer": (scratch, "TEMPORARY_OUTPUT"),
            "shapefile to shapefile": (shapes, f"{folder}/out.shp"),
            "selection to a temporary layer": (chosen, "TEMPORARY_OUTPUT"),
        }.items():
            names = ("native:kmeansclustering", "clusterscape:kmeans")
            seconds = [timed(run, one, source, output, repeat=3)[1] for one in names]
            print(json.dumps([name, *seconds]))
        QgsProject.instance().clear()


def first(count: int) -> Any:
    from qgis.core import QgsFeatureRequest

    return QgsFeatureRequest().setLimit(count)


def shapefile(folder: Path, count: int) -> str:
    """Points in UTM with three attributes."""
    from osgeo import gdal

    points = np.round(200 * clustered(count) + [400_000, 5_000_000], 2)
    table = np.column_stack([points, np.random.default_rng(0).uniform(1, 5, count)])
    np.savetxt(folder / "points.csv", table, "%.2f", ",", header="x,y,mag", comments="")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(folder / "points.csv"), gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(str(folder / "points.shp"), source, dstSRS="EPSG:32633", reproject=False)
    return str(folder / "points.shp")


def run(algorithm: str, source: Any, output: str) -> None:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = {"INPUT": source, "CLUSTERS": int(sys.argv[1]), "OUTPUT": output}
    found = QgsApplication.processingRegistry().createAlgorithmById(algorithm)
    if not found.run(parameters, context, QgsProcessingFeedback())[1]:
        raise RuntimeError(f"{algorithm} failed")


if __name__ == "__main__":
    main()
