"""The plugin class: it installs the translation, the provider and the menu."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.framework import RESOURCES
from ..algorithms.framework.manual import page_url
from ..algorithms.framework.text import tr
from .installation import show_installation
from .offers import Offers
from .provider import Provider
from .samples import load_samples

MENU = "Clusterscape"


class ClusterscapePlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.offers: Offers | None = None
        self.actions: list[Any] = []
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
        self.offers = Offers(self.iface)
        window = self.iface.mainWindow()
        entries = {
            tr("Load sample data"): lambda: load_samples(self.iface),
            tr("Check installation"): lambda: show_installation(window, provider.engine()),
            tr("Manual"): lambda: QDesktopServices.openUrl(QUrl(page_url("README"))),
        }
        for title, run in entries.items():
            self.actions.append(QAction(provider.icon(), title, window))
            self.actions[-1].triggered.connect(run)
            self.iface.addPluginToMenu(MENU, self.actions[-1])

    def unload(self) -> None:
        if self.offers is not None:
            self.offers.close()
        if self.provider is not None and self.actions:
            self.provider.remove_settings()
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
            action.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("clusterscape")
        self.provider, self.offers, self.actions = None, None, []
        QCoreApplication.removeTranslator(self.translator)


def _language() -> str:
    """The language of QGIS's own interface, such as "de_AT"."""
    settings = QgsSettings()
    if settings.value("locale/overrideFlag", False, type=bool):
        return str(settings.value("locale/userLocale", ""))
    return QLocale.system().name()
