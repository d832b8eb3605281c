"""Draw layers to a picture with the styles they were saved with."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize


@lru_cache(maxsize=1)
def application() -> QgsApplication:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    app = QgsApplication.instance() or QgsApplication([], False)
    app.initQgis()
    return app


def render(
    picture: Path,
    layers: Sequence[Any],
    crs: str = "",
    extent: Sequence[float] = (),
    width: int = 900,
) -> None:
    """`layers` are paths or layers, the top one first. `extent` is in `crs`."""
    application()
    layers = [_open(layer) if isinstance(layer, (str, Path)) else layer for layer in layers]
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(crs) if crs else layers[0].crs())
    box = QgsRectangle(*extent)
    for layer in [] if extent else layers:
        transform = QgsCoordinateTransform(
            layer.crs(), settings.destinationCrs(), QgsProject.instance()
        )
        box.combineExtentWith(transform.transformBoundingBox(layer.extent()))
    box.scale(1 if extent else 1.05)
    settings.setExtent(box)
    settings.setOutputSize(QSize(width, int(width * min(1, box.height() / box.width()))))
    settings.setOutputDpi(110)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(picture))


def _open(path: str | Path) -> Any:
    return (QgsRasterLayer if Path(path).suffix == ".tif" else QgsVectorLayer)(
        str(path), Path(path).stem
    )
