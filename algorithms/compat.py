"""Everything that differs between the QGIS versions we support, 3.22 to 4.x."""

from __future__ import annotations

from collections import deque
from typing import Any

from qgis.core import Qgis, QgsField, QgsProcessingLayerPostProcessorInterface, QgsProject
from qgis.PyQt import QtCore

if Qgis.QGIS_VERSION_INT >= 33800:
    _META = QtCore.QMetaType.Type
    _TYPES = {"int": _META.Int, "long": _META.LongLong, "real": _META.Double, "text": _META.QString}
else:
    _OLD = QtCore.QVariant
    _TYPES = {"int": _OLD.Int, "long": _OLD.LongLong, "real": _OLD.Double, "text": _OLD.String}


def new_field(name: str, kind: str) -> QgsField:
    """A field of the kind "int", "long", "real" or "text"."""
    return QgsField(name, _TYPES[kind])


def is_null(value: Any) -> bool:
    """NULL is a null QVariant in Qt 5 and None in Qt 6; dates have a null of their own."""
    return value is None or (hasattr(value, "isNull") and value.isNull())


def save_default_style(layer: Any) -> None:
    """Store a layer's style in its GeoPackage, where QGIS finds it on opening."""
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save("Clusterscape", "", True, "")


def draw_on_top(details: Any) -> None:
    """Have a layer that is loaded after the run lie above the others of that run."""
    if hasattr(details, "layerSortKey"):
        details.layerSortKey = 1
    else:  # before 3.32, layers are loaded in the order of their ids
        _RAISERS.append(_Raiser())
        details.setPostProcessor(_RAISERS[-1])


class _Raiser(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        identifier = layer.id()

        def raise_node() -> None:
            if node := QgsProject.instance().layerTreeRoot().findLayer(identifier):
                group = node.parent()
                group.insertChildNode(0, node.clone())
                group.removeChildNode(node)

        QtCore.QTimer.singleShot(0, raise_node)


_RAISERS: deque[_Raiser] = deque(maxlen=1000)  # QGIS does not keep their Python side alive
