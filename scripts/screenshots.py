"""The screenshots of the walk-throughs: each step's dialog, beside its result in real QGIS.

Run as a program, it starts QGIS, which then runs this file itself.
"""

from __future__ import annotations

import os
import shutil
import tempfile
import traceback
from pathlib import Path
from typing import Any

from desktop import run_inside
from examples import DOCS, run_examples

PAGES = ("catalog-to-faults", "areas-to-plan")
WINDOW, DIALOG = (900, 640), 480  # pixels


def wait(seconds: float) -> None:
    from qgis.PyQt.QtCore import QEventLoop, QTimer

    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def save(name: str, *widgets: Any) -> None:
    """The widgets side by side, in 256 colors."""
    from PIL import Image

    images = []
    for widget in widgets:
        widget.grab().save("part.png")
        images.append(Image.open("part.png").convert("RGB"))
    sheet = Image.new("RGB", (sum(one.width for one in images), images[0].height), "white")
    for index, image in enumerate(images):
        sheet.paste(image, (sum(one.width for one in images[:index]), 0))
    sheet.quantize(256, Image.Quantize.FASTOCTREE).save(DOCS / "pictures" / f"{name}.png")


def step(algorithm: str, parameters: dict[str, Any]) -> dict[str, Any]:
    import processing
    from qgis.core import QgsProject
    from qgis.PyQt.QtWidgets import QSplitter
    from qgis.utils import iface

    project = QgsProject.instance()
    if Path(str(parameters["INPUT"])).is_file():  # the dialog is to show its name alone
        parameters["INPUT"] = shutil.copy(parameters["INPUT"], Path(parameters["INPUT"]).name)
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.show()
    dialog.resize(DIALOG, WINDOW[1])
    dialog.findChild(QSplitter).setSizes([1, 0])
    for node in project.layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(False)
    found = processing.runAndLoadResults(algorithm, dict(parameters))
    found = {key: project.mapLayer(str(value)) or value for key, value in found.items()}
    iface.setActiveLayer(found[next(key for key in parameters if key in found)])
    iface.zoomToActiveLayer()
    iface.layerTreeView().collapseAll()
    iface.messageBar().clearWidgets()
    wait(1.5)
    save(f"step-{algorithm.partition(':')[2]}", dialog, iface.mainWindow())
    dialog.close()
    return found


def shoot() -> None:
    import pyplugin_installer
    from qgis.core import QgsProject
    from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
    from qgis.utils import iface

    try:
        pyplugin_installer.instance().installFromZipFile("clusterscape.zip")
        from clusterscape.plugin.samples import load_samples

        window = iface.mainWindow()
        for one in window.findChildren(QDockWidget) + window.findChildren(QToolBar):
            if one.parent() is window and one.objectName() not in ("Layers", "mMapNavToolBar"):
                one.hide()
        window.resize(*WINDOW)
        for page in PAGES:
            QgsProject.instance().clear()
            iface.messageBar().clearWidgets()
            load_samples(iface)
            wait(2)
            save("samples", window)
            run_examples(page, step)
    except Exception:
        Path("/dev/stderr").write_text(traceback.format_exc())
        os._exit(1)
    os._exit(0)


if "DESKTOP_FOLDER" in os.environ:
    from qgis.PyQt.QtCore import QTimer

    QTimer.singleShot(500, shoot)
elif __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        run_inside(Path(__file__).resolve(), Path(scratch))
