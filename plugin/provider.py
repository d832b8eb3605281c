"""The Processing provider and its one setting."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider, QgsSettings
from qgis.PyQt.QtGui import QIcon

from ..algorithms.describe_clusters import DescribeClusters
from ..algorithms.divide_polygons import DividePolygons
from ..algorithms.equal_size import EqualSize
from ..algorithms.fault_surfaces import FaultSurfaces
from ..algorithms.fit_mcircle import FitMCircle
from ..algorithms.framework import RESOURCES
from ..algorithms.framework.text import tr
from ..algorithms.import_catalog import ImportCatalog
from ..algorithms.k_center import KCenter
from ..algorithms.k_means import KMeans
from ..algorithms.mean_shift import MeanShift
from ..algorithms.mixture import Mixture
from ..algorithms.network_clusters import NetworkClusters
from ..algorithms.optimal_partition import OptimalPartition
from ..algorithms.recurrence import Recurrence
from ..algorithms.ridges import Ridges
from ..algorithms.sequences import Sequences
from ..algorithms.source_zones import SourceZones
from ..algorithms.x_means import XMeans
from ..algorithms.zones import Zones
from ..core.kernels.engine import ENGINES
from .models import EXAMPLES, ExampleModel

ALGORITHMS = (
    ImportCatalog,
    Sequences,
    SourceZones,
    Recurrence,
    OptimalPartition,
    FitMCircle,
    EqualSize,
    Zones,
    DividePolygons,
    Ridges,
    FaultSurfaces,
    MeanShift,
    KMeans,
    XMeans,
    Mixture,
    KCenter,
    NetworkClusters,
    DescribeClusters,
)
ENGINE_SETTING = "CLUSTERSCAPE_ENGINE"


class Provider(QgsProcessingProvider):
    """`search_settings` has, by algorithm id, the `settings` for the core; usually none."""

    def __init__(self) -> None:
        super().__init__()
        self.search_settings: dict[str, object] = {}

    def id(self) -> str:
        return "clusterscape"

    def name(self) -> str:
        return "Clusterscape"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icon.svg")

    def load(self) -> bool:
        # A model looks its steps up in the registry, which lists a provider only after loading it.
        QgsApplication.processingRegistry().providerAdded.connect(self._on_registered)
        self.refreshAlgorithms()
        return True

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            self._add_models()

    def _on_registered(self, provider_id: str) -> None:
        if provider_id == self.id():
            QgsApplication.processingRegistry().providerAdded.disconnect(self._on_registered)
            self._add_models()
            self.algorithmsLoaded.emit()

    def _add_models(self) -> None:
        for example in EXAMPLES:
            self.addAlgorithm(ExampleModel(example))

    def engine(self) -> str | None:
        """The engine that the setting forces. None, for "auto", leaves it to the environment."""
        stored = str(QgsSettings().value(f"Processing/Configuration/{ENGINE_SETTING}", ""))
        # Processing stores the text of the option in some versions, and its index in others.
        return next(
            (name for index, name in enumerate(ENGINES) if index and stored in (name, str(index))),
            None,
        )

    def add_settings(self) -> None:
        """Show the setting in the Processing options. Only the desktop has these."""
        from processing.core.ProcessingConfig import ProcessingConfig, Setting

        ProcessingConfig.settingIcons[self.name()] = self.icon()
        label = tr("Engine (auto takes numba for large jobs, if it is installed)")
        setting = Setting(
            self.name(),
            ENGINE_SETTING,
            label,
            ENGINES[0],
            valuetype=Setting.SELECTION,
            options=list(ENGINES),
        )
        ProcessingConfig.addSetting(setting)
        setting.read()

    def remove_settings(self) -> None:
        from processing.core.ProcessingConfig import ProcessingConfig

        ProcessingConfig.removeSetting(ENGINE_SETTING)
