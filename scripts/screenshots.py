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
WINDOW, PANEL, DIALOG = (960, 640), 310, 480  # pixels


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
    from qgis.PyQt.QtWidgets import QPushButton, QSplitter
    from qgis.utils import iface

    project = QgsProject.instance()
    if Path(str(parameters["INPUT"])).is_file():  # the dialog is to show its name alone
        parameters["INPUT"] = shutil.copy(parameters["INPUT"], Path(parameters["INPUT"]).name)
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.show()
    dialog.resize(DIALOG, WINDOW[1])
    dialog.findChild(QSplitter).setSizes([1, 0])
    outputs = dialog.algorithm().destinationParameterDefinitions()
    usual = {one.name(): "TEMPORARY_OUTPUT" for one in outputs if one.createByDefault()}
    found = processing.runAndLoadResults(algorithm, usual | parameters)
    found = {key: project.mapLayer(str(value)) or value for key, value in found.items()}
    wait(0.5)
    message = iface.messageBar().currentItem()
    for button in message.findChildren(QPushButton) if message else []:
        if button.text() == "Zoom to it":
            button.click()
    wait(1.5)
    save(f"step-{algorithm.partition(':')[2]}", dialog, iface.mainWindow())
    dialog.close()
    iface.messageBar().clearWidgets()  # as they would have gone by the user's next step
    return found


def shoot() -> None:
    import pyplugin_installer
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import Qt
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
        window.resizeDocks(
            [window.findChild(QDockWidget, "Layers")], [PANEL], Qt.Orientation.Horizontal
        )
        for page in PAGES:
            QgsProject.instance().clear()
            iface.messageBar().clearWidgets()
            load_samples(iface)
            wait(2)
            save("samples", window)
            iface.messageBar().clearWidgets()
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
