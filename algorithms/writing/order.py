"""The order of the layers that a run loads. QGIS's own depends on its version and language."""

from __future__ import annotations

from collections import deque
from typing import Any

from qgis.core import QgsProcessingLayerPostProcessorInterface, QgsProject
from qgis.PyQt.QtCore import QTimer

from ..framework.job import Job


def draw_on_top(job: Job, name: str) -> None:
    """If this output is loaded after the run, have it lie above the others."""
    destination = job.results.get(name)
    if destination and job.context.willLoadLayerOnCompletion(destination):
        _RAISERS.append(_Raiser())
        job.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_RAISERS[-1])


class _Raiser(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        identifier = layer.id()

        def raise_node() -> None:
            if node := QgsProject.instance().layerTreeRoot().findLayer(identifier):
                group = node.parent()
                group.insertChildNode(0, node.clone())
                group.removeChildNode(node)

        QTimer.singleShot(0, raise_node)  # after the other layers are in


_RAISERS: deque[_Raiser] = deque(maxlen=1000)  # QGIS does not keep their Python side alive
