"""Translation of what the user reads."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

CONTEXT = "Clusterscape"


def tr(template: str, /, **values: object) -> str:
    """Translate a whole sentence, then fill its `{placeholders}`."""
    text = QCoreApplication.translate(CONTEXT, template)
    return text.format(**values) if values else text
