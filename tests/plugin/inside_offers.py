"""Runs inside the QGIS desktop: two runs on data that are out of view."""

import json
import os
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis import utils
from qgis.core import QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QPushButton

FOLDER = Path(os.environ["DESKTOP_FOLDER"])
iface = utils.iface


def wait():
    loop = QEventLoop()
    QTimer.singleShot(600, loop.quit)
    loop.exec()


def run(layer):
    """The message that follows, its buttons, and what else a user sees."""
    iface.messageBar().clearWidgets()
    outputs = dict.fromkeys(("OUTPUT", "CENTERS"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("clusterscape:kmeans", {"INPUT": layer, "CLUSTERS": 2, **outputs})
    wait()
    message = iface.messageBar().currentItem()
    buttons = message.findChildren(QPushButton)
    groups = QgsProject.instance().layerTreeRoot().findGroups()
    seen = {
        "message": message.text(),
        "buttons": [one.text() for one in buttons],
        "active": iface.activeLayer().name(),
        "open": [one.isExpanded() for one in groups],
    }
    for button in buttons:
        button.click()
    return seen | {"in_view": iface.mapCanvas().extent().contains(layer.extent())}


def try_everything():
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "clusterscape.zip"))
    from clusterscape.algorithms.delivery.layer_tree import listeners

    layer = QgsVectorLayer(str(FOLDER / "points.geojson"), "points")
    QgsProject.instance().addMapLayer(layer)
    wait()
    iface.mapCanvas().setExtent(QgsRectangle(50, 0, 51, 1))
    report = {"first": run(layer), "second": run(layer)}
    utils.unloadPlugin("clusterscape")
    return report | {"listeners": len(listeners)}


def main():
    try:
        report = try_everything()
    except Exception:
        report = {"error": traceback.format_exc()}
    (FOLDER / "report.json").write_text(json.dumps(report))
    os._exit(0)


QTimer.singleShot(0, main)
