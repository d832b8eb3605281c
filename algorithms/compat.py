"""Everything that differs between the QGIS versions we support, 3.22 to 4.x."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField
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
