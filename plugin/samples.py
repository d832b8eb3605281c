"""The sample data, as layers of the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMarkerSymbol, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer, QUrl

from ..algorithms.framework import RESOURCES
from ..algorithms.framework.text import tr


def load_samples(iface: Any) -> None:
    """Add the samples to the project, and zoom to the earthquakes."""
    layers = [QgsProject.instance().addMapLayer(layer) for layer in sample_layers()]
    iface.setActiveLayer(layers[-1])
    # QGIS zooms to the first layer of a new project by itself, and must be done with that.
    QTimer.singleShot(100, iface.zoomToActiveLayer)


def sample_layers() -> list[QgsVectorLayer]:
    """The samples, as delimited text, which QGIS cannot edit."""
    layers = []
    samples = (
        (
            "us_places.csv",
            "longitude",
            "latitude",
            tr("US places"),
            "GeoNames, CC BY 4.0",
            "#8d98a3",
        ),
        (
            "simulated_catalog.txt",
            "Longitude",
            "Latitude",
            tr("Simulated earthquakes"),
            "Clusterscape",
            "#40474f",
        ),
        (
            "ridgecrest_2019.csv",
            "lon",
            "lat",
            tr("Ridgecrest earthquakes 2019"),
            "USGS ComCat",
            "#40474f",
        ),
    )
    for file, x, y, title, credit, color in samples:
        url = QUrl.fromLocalFile(str(RESOURCES / "samples" / file)).toString(
            QUrl.ComponentFormattingOption.FullyEncoded
        )
        options = f"delimiter={'%7C' if file.endswith('.txt') else ','}&xField={x}&yField={y}"
        layer = QgsVectorLayer(f"{url}?type=csv&{options}&crs=EPSG:4326", title, "delimitedtext")
        metadata = layer.metadata()
        metadata.setRights([credit])
        layer.setMetadata(metadata)
        layer.renderer().setSymbol(
            QgsMarkerSymbol.createSimple({"color": color, "size": "1", "outline_style": "no"})
        )
        layers.append(layer)
    return layers
