"""Processing's own dialog, with the field lists of the files that we read ourselves."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from ..framework.compat import new_field
from ..framework.job import is_table_file


def create_dialog(algorithm: Any, parent: Any) -> Any:
    """None, which leaves the dialog to QGIS, where its Processing plugin has no such class."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm, parent=parent and parent.window())
    wrappers = getattr(dialog.mainWidget(), "wrappers", {})
    for wrapper in wrappers.values():
        if wrapper.parameterDefinition().type() == "source":
            FieldLists(dialog, wrapper, wrappers)
    return dialog


class FieldLists(QObject):
    """Fills the lists that depend on one source, after QGIS has tried to. It lives with its dialog.

    The lists follow a second, hidden source too, whose value is an empty layer with our columns.
    """

    def __init__(self, dialog: Any, source: Any, wrappers: dict[str, Any]) -> None:
        super().__init__(dialog)
        self._source, self._encoding = source, wrappers.get("ENCODING")
        self._lists = [
            one
            for one in wrappers.values()
            if one.parameterDefinition().type() == "field"
            and one.parameterDefinition().parentLayerParameterName()
            == source.parameterDefinition().name()
        ]
        self._hidden: Any = None
        self._layer: Any = None
        if self._lists:
            source.widgetValueHasChanged.connect(self._source_changed)
            if self._encoding:
                self._encoding.widgetValueHasChanged.connect(self._encoding_changed)

    def _source_changed(self) -> None:
        if names := self._names():
            self._show(names)

    def _encoding_changed(self) -> None:
        names = self._names()
        if names and (self._layer is None or names != self._layer.fields().names()):
            self._show(names)

    def _names(self) -> list[str]:
        """None unless the source is a file that we read, and can."""
        value, context = self._source.parameterValue(), QgsProcessingContext()
        if not is_table_file(value):
            return []
        hint = QgsProcessingUtils.LayerHint.Vector
        layer = QgsProcessingUtils.mapLayerFromString(value, context, True, hint)
        if layer is not None and layer.isSpatial():
            return []
        try:
            from ..reading.tables import column_names
        except ImportError:  # the run says which package is missing
            return []
        path, _, options = value.partition("|")
        sheet = options.partition("layername=")[2].partition("|")[0]
        encoding = self._encoding.parameterValue() if self._encoding else ""
        return column_names(Path(path), sheet, str(encoding or "").strip())

    def _show(self, names: list[str]) -> None:
        from qgis.gui import QgsProcessingHiddenWidgetWrapper

        layer = QgsVectorLayer("None", "columns", "memory")
        layer.dataProvider().addAttributes([new_field(name, "text") for name in names])
        layer.updateFields()
        if self._hidden is None:
            self._hidden = QgsProcessingHiddenWidgetWrapper(self._source.parameterDefinition())
            self._hidden.setParent(self)
            for one in self._lists:
                one.postInitialize([self._hidden])
        self._hidden.setParameterValue(layer, QgsProcessingContext())
        self._layer = layer  # only now may the previous one go
        # QGIS empties the bar before it says that it could not load the file, so that is all there.
        self.parent().messageBar().clearWidgets()
