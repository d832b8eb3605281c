"""What the desktop does once a run's layers are in: it says what is hidden, and offers to zoom."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import Qgis, QgsCsException, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QPushButton

from ..algorithms.delivery import layer_tree
from ..algorithms.framework.text import tr

DELAY = 200  # milliseconds, in which QGIS zooms to the first layers of a project by itself
SECONDS = 20  # for which a message stays
LEAST_IN_VIEW = 0.1  # of the result's extent; who sees less takes a corner for the whole
LEAST_SIZE = 0.02  # of the view's width; a smaller result is a speck
MARGIN = 1.1  # around the result, for its labels


class Offers:
    """It listens from its creation until `close`."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self._runs: list[layer_tree.Run] = []
        self._timer = QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._offer)
        layer_tree.listeners.append(self._note)

    def close(self) -> None:
        layer_tree.listeners.remove(self._note)
        self._timer.stop()

    def _note(self, run: layer_tree.Run) -> None:
        if run not in self._runs:
            self._runs.append(run)
        self._timer.start(DELAY)

    def _offer(self) -> None:
        """One message, also for the many runs of a batch."""
        runs, self._runs = self._runs, []
        group = layer_tree.group_of(QgsProject.instance(), runs[-1])
        nodes = [one for one in group.findLayers() if one.layer()] if group is not None else []
        if not nodes:
            return
        # The features are what the next step takes as its input.
        active = next((one for one in nodes if one.customProperty(layer_tree.FEATURES)), nodes[0])
        self.iface.setActiveLayer(active.layer())
        layer_tree.fold(QgsProject.instance(), group)  # the panel opens what was active meanwhile
        unseen = self._why_unseen(self._extent(runs[-1]))
        sentences = [unseen] if unseen else []
        if covered := [name for run in runs for name in run.covered]:
            names = ", ".join(f"“{name}”" for name in covered)
            sentences.append(tr("Switched off: {names}.", names=names))
        if not sentences:
            return
        bar = self.iface.messageBar()
        message = bar.createMessage("Clusterscape", " ".join(sentences).replace("<", "&lt;"))
        if unseen:
            button = QPushButton(tr("Zoom to it"), message)
            button.clicked.connect(lambda: self._zoom(runs[-1]))
            button.clicked.connect(lambda: bar.popWidget(message))
            message.layout().addWidget(button)
        bar.pushWidget(message, Qgis.MessageLevel.Info, SECONDS)

    def _extent(self, run: layer_tree.Run) -> QgsRectangle | None:
        """That of the run's layers on the map."""
        group, found = layer_tree.group_of(QgsProject.instance(), run), None
        settings = self.iface.mapCanvas().mapSettings()
        for layer in (node.layer() for node in (group.findLayers() if group is not None else [])):
            if layer is None or not layer.isSpatial() or layer.extent().isNull():
                continue
            with suppress(QgsCsException):
                box = settings.layerExtentToOutputExtent(layer, layer.extent())
                found = box if found is None else found
                found.combineExtentWith(box)
        return found

    def _why_unseen(self, box: QgsRectangle | None) -> str:
        view = self.iface.mapCanvas().extent()
        if box is None:
            return ""
        if not view.intersects(box) or view.intersect(box).area() < LEAST_IN_VIEW * box.area():
            return tr("The result is out of view.")
        if 0 < max(box.width(), box.height()) < LEAST_SIZE * view.width():
            return tr("The result is too small to see at this scale.")
        return ""

    def _zoom(self, run: layer_tree.Run) -> None:
        canvas = self.iface.mapCanvas()
        if (box := self._extent(run)) is None:
            return
        box.scale(MARGIN)
        canvas.setExtent(box)  # which only centers a box without a size
        canvas.refresh()
