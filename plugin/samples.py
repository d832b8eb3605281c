"""The sample data, as layers of the project, and the first step to take with them."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsBookmark,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtWidgets import QPushButton

from ..algorithms.framework import RESOURCES
from ..algorithms.framework.text import tr

FOLDER = RESOURCES / "samples"
# West, south, east and north, for each of `sample_layers`; without the outliers
VIEWS = (
    (-109.3, 36.8, -101.8, 41.2),
    (-125.5, 24.0, -66.5, 50.0),
    None,
    (-118.1, 35.5, -117.1, 36.25),
)
LABELED_FROM = 1_500_000  # the scale


def load_samples(iface: Any) -> None:
    """Add the samples with a bookmark each, show the earthquakes, and offer an algorithm."""
    project, layers = QgsProject.instance(), sample_layers()
    was_empty, views = not project.count(), []
    for layer, corners in zip(layers, VIEWS):
        project.addMapLayer(layer)
        box = QgsRectangle(*corners) if corners else layer.extent()
        views.append(QgsReferencedRectangle(box, layer.crs()))
        bookmark = QgsBookmark()
        bookmark.setId(f"clusterscape {layer.name()}")
        bookmark.setName(layer.name())
        bookmark.setGroup("Clusterscape")
        bookmark.setExtent(views[-1])
        project.bookmarkManager().addBookmark(bookmark)
    iface.setActiveLayer(layers[-1])

    def show() -> None:
        if was_empty:  # degrees would stretch the map
            project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        iface.mapCanvas().setReferencedExtent(views[-1])
        iface.mapCanvas().refresh()

    # QGIS zooms to the first layer of a new project by itself, and must be done with that.
    QTimer.singleShot(100, show)
    _offer_first_step(iface, layers[-1].id())


def sample_layers() -> list[QgsVectorLayer]:
    """The samples, from the bottom of the map up. None of them can be edited."""
    areas = QgsVectorLayer(str(FOLDER / "colorado_areas.geojson"), tr("Colorado areas"))
    areas.setReadOnly(True)
    fill = {"color": "#f1eee6", "outline_color": "#b9b4a6", "outline_width": "0.15"}
    areas.renderer().setSymbol(QgsFillSymbol.createSimple(fill))
    places = _points("us_places.csv", "longitude", "latitude", tr("US places"), "#8d98a3")
    names = QgsPalLayerSettings()
    names.fieldName, names.scaleVisibility, names.minimumScale = "name", True, LABELED_FROM
    places.setLabeling(QgsVectorLayerSimpleLabeling(names))
    places.setLabelsEnabled(True)
    made_up = _points(
        "simulated_catalog.txt", "Longitude", "Latitude", tr("Simulated earthquakes"), "#80b4b4b4"
    )
    real = _points(
        "ridgecrest_2019.csv", "lon", "lat", tr("Ridgecrest earthquakes 2019"), "#b0b5482f"
    )
    for layer, field in ((made_up, "Magnitude"), (real, "M")):
        size = QgsProperty.fromExpression(f'1.7 ^ ("{field}" - 2.3)')
        layer.renderer().symbol().setDataDefinedSize(size)
    layers = [areas, places, made_up, real]
    for layer, credit in zip(layers, [*["GeoNames, CC BY 4.0"] * 2, "Clusterscape", "USGS ComCat"]):
        metadata = layer.metadata()
        metadata.setRights([credit])
        layer.setMetadata(metadata)
    return layers


def _points(file: str, x: str, y: str, title: str, color: str) -> QgsVectorLayer:
    url = QUrl.fromLocalFile(str(FOLDER / file)).toString(
        QUrl.ComponentFormattingOption.FullyEncoded
    )
    options = f"delimiter={'%7C' if file.endswith('.txt') else ','}&xField={x}&yField={y}"
    layer = QgsVectorLayer(f"{url}?type=csv&{options}&crs=EPSG:4326", title, "delimitedtext")
    marker = {"color": color, "size": "1", "outline_style": "no"}
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple(marker))
    return layer


def _offer_first_step(iface: Any, layer_id: str) -> None:
    def open_dialog() -> None:
        import processing

        parameters = {"INPUT": layer_id, "WEIGHT_FIELD": "M", "LEAVE_OUT_STRAYS": True}
        processing.execAlgorithmDialog("clusterscape:optimalpartition", parameters)

    bar = iface.messageBar()
    message = bar.createMessage(
        "Clusterscape",
        tr("These are the Ridgecrest earthquakes. Spatial bookmarks lead to the other samples."),
    )
    button = QPushButton(tr("Find their clusters…"), message)
    button.clicked.connect(open_dialog)
    message.layout().addWidget(button)
    bar.pushWidget(message, Qgis.MessageLevel.Info, 0)
