"""The plugin class: it installs the translation, the provider and one menu entry."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.framework import RESOURCES
from ..algorithms.framework.text import tr
from .provider import Provider
from .samples import load_samples

MENU = "Clusterscape"


class ClusterscapePlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.action: Any = None
        self.translator = QTranslator()
        if self.translator.load(f"clusterscape_{_language()}", str(RESOURCES.parent / "i18n")):
            QCoreApplication.installTranslator(self.translator)

    def initProcessing(self) -> None:
        """`qgis_process` calls only this."""
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        provider = QgsApplication.processingRegistry().providerById("clusterscape")
        provider.add_settings()
        self.action = QAction(provider.icon(), tr("Load sample data"), self.iface.mainWindow())
        self.action.triggered.connect(lambda: load_samples(self.iface))
        self.iface.addPluginToMenu(MENU, self.action)

    def unload(self) -> None:
        if self.provider is not None and self.action is not None:
            self.provider.remove_settings()
            self.iface.removePluginMenu(MENU, self.action)
            self.action.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("clusterscape")
        self.provider = self.action = None
        QCoreApplication.removeTranslator(self.translator)


def _language() -> str:
    """The language of QGIS's own interface, such as "de_AT"."""
    settings = QgsSettings()
    if settings.value("locale/overrideFlag", False, type=bool):
        return str(settings.value("locale/userLocale", ""))
    return QLocale.system().name()
