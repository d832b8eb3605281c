"""Runs inside the QGIS desktop: installs the zip, and runs every algorithm from its dialog."""

import json
import os
import re
import threading
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

FOLDER = Path(os.environ["DESKTOP_FOLDER"])
iface, project = utils.iface, QgsProject.instance()


def wait(seconds, signal=None):
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    if signal:
        signal.connect(loop.quit)
    loop.exec()


def title(layer):
    """Its name, without the number that tells it from an earlier one."""
    return re.sub(r" \(\d+\)$", "", layer.name())


def batch(events):
    """The number of centers from two rows of the batch dialog."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("clusterscape:kmeans")
    dialog = BatchAlgorithmDialog(algorithm, iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow()
    for row, count in enumerate((2, 4)):
        for name, value in (("INPUT", events), ("CLUSTERS", count)):
            wrapper = panel.wrappers[row][panel.parameter_to_column[name]]
            wrapper.setParameterValue(value, createContext())
        cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["CENTERS"])
        cell.setValue(str(FOLDER / f"batch{row}.gpkg"))
    dialog.runButton().click()
    for _ in range(100):
        wait(0.1)
        if dialog.runButton().isEnabled():
            break
    return [QgsVectorLayer(str(FOLDER / f"batch{row}.gpkg")).featureCount() for row in range(2)]


def field_lists(events):
    """What the dialog offers and says, as one file after another is chosen in it."""
    sample = Path(QUrl(events.source()).toLocalFile()).with_name("simulated_catalog.txt")
    parameters = {"INPUT": str(sample), "WEIGHT_FIELD": "Magnitude", "FIELDS": ["Latitude"]}
    dialog = processing.createAlgorithmDialog("clusterscape:kmeans", parameters)
    dialog.show()
    wrappers = dialog.mainWidget().wrappers
    found = {"kept": [wrappers[name].parameterValue() for name in ("WEIGHT_FIELD", "FIELDS")]}
    combo = wrappers["WEIGHT_FIELD"].wrappedWidget()
    files = {name: str(FOLDER / name) for name in ("events.xml", "broken.xml", "titled.csv")}
    for name, source in {"sample": None, **files, "layer": events}.items():
        if source is not None:
            wrappers["INPUT"].setParameterValue(source, createContext())
        wait(0.1)
        found[name] = {
            "fields": list(filter(None, map(combo.itemText, range(combo.count())))),
            "messages": len(dialog.messageBar().items()),
        }
    dialog.close()
    return found


def close_dialog(report):
    for one in QgsApplication.topLevelWidgets():
        if one.isVisible() and hasattr(one, "algorithm"):
            report["first_step"] = one.algorithm().name()
            one.close()


def try_everything():
    iface.mainWindow().resize(1300, 850)
    pyplugin_installer.instance().installFromZipFile(str(FOLDER / "clusterscape.zip"))
    (menu,) = [
        action.menu() for action in iface.pluginMenu().actions() if action.text() == "Clusterscape"
    ]
    menu.actions()[0].trigger()
    wait(0.5)
    samples = set(project.mapLayers())
    report = {
        "samples": sorted(layer.featureCount() for layer in project.mapLayers().values()),
        "runs": {},
    }
    QTimer.singleShot(1500, lambda: close_dialog(report))
    iface.messageBar().currentItem().findChild(QPushButton).click()
    provider = QgsApplication.processingRegistry().providerById("clusterscape")
    pages = [QUrl(one.helpUrl()).toLocalFile() for one in provider.algorithms()]
    report["help"] = [(page, Path(page).exists()) for page in pages]
    menu.actions()[1].trigger()
    wait(0.2)
    (box,) = [one for one in iface.mainWindow().findChildren(QMessageBox) if one.isVisible()]
    report["installation"] = box.text()
    box.grab().save(str(FOLDER / "installation.png"))
    box.close()
    events = iface.activeLayer()
    streets = project.addMapLayer(QgsVectorLayer(str(FOLDER / "streets.geojson"), "streets"), False)
    field = QgsVectorLayer(str(FOLDER / "field.geojson"), "field")
    project.addMapLayer(field, False)
    needs = {
        "dividepolygons": {"INPUT": field},
        "networkclusters": {"NETWORK": streets},
        "describeclusters": {"CLUSTER_FIELD": "catalog_id", "NOISE_VALUE": "none"},
        "faultsurfaces": {"DEPTH_FIELD": "depth"},
        "catalogtobvalues": {"CATALOG": QUrl(events.source()).toLocalFile()},
        "catalogtosourcemodel": {"CATALOG": QUrl(events.source()).toLocalFile()},
        "catalogtofaults": {"CATALOG": QUrl(events.source()).toLocalFile(), "MAGNITUDE": "M"},
        "addressestoterritories": {"ADDRESSES": events, "REACH": 50_000},
    }
    threads = []
    base = __import__("clusterscape.algorithms.common.base", fromlist=["*"])
    keep = base.keep_thread_state
    base.keep_thread_state = lambda: (threads.append(threading.current_thread()), keep())
    for algorithm in provider.algorithms():
        name = algorithm.name()
        dialog = processing.createAlgorithmDialog(
            algorithm.id(), {"INPUT": events, **needs.get(name, {})}
        )
        dialog.resize(950, 760)
        dialog.show()
        wait(0.2)
        dialog.grab().save(str(FOLDER / f"{name}-dialog.png"))
        # A model may finish within the click, so that must come after the wait has begun.
        QTimer.singleShot(0, dialog.runButton().click)
        wait(60, dialog.algorithmFinished)
        wait(0.2)
        added = [
            layer
            for key, layer in project.mapLayers().items()
            if key not in samples and layer not in (streets, field)
        ]
        report["runs"][name] = {
            "background": bool(threads) and threads.pop() is not threading.main_thread(),
            "top": title(project.layerTreeRoot().layerOrder()[0]),
            "layers": {
                title(layer): [layer.isSpatial() and layer.renderer().type(), layer.featureCount()]
                for layer in added
            },
        }
        dialog.close()
        canvas = iface.mapCanvas()
        canvas.setExtent(type(canvas.extent())(-118.2, 35.4, -117.0, 36.3))
        canvas.refresh()
        wait(5, canvas.mapCanvasRefreshed)
        iface.mainWindow().grab().save(str(FOLDER / f"{name}-canvas.png"))
        project.removeMapLayers([layer.id() for layer in added])
    report["lists"] = field_lists(events)
    report["batch"] = batch(events)
    utils.unloadPlugin("clusterscape")
    report["unloaded"] = QgsApplication.processingRegistry().providerById("clusterscape") is None
    return report


def main():
    try:
        report = try_everything()
    except Exception:
        report = {"error": traceback.format_exc()}
    (FOLDER / "report.json").write_text(json.dumps(report))
    os._exit(0)


QTimer.singleShot(0, main)
