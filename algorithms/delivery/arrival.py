"""What happens to the project once the outputs are in place. Layers change on its thread."""

from __future__ import annotations

import os
import time
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread, QTimer
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import InputError
from ..framework import sqlite
from ..framework.inputs import Origin
from ..framework.job import Job
from .destinations import Destination
from .layer_tree import Run, join_group, rename_if_taken, run_of
from .places import own_places, parts_of, same_file
from .providers import open_layer

MILLISECOND = 1_000_000  # nanoseconds; the finest that Qt's dates tell apart


@dataclass(frozen=True, eq=False)
class Arrival:
    """An output in its place, with its style as QML, and whether to draw it above the others.

    aliases: by the names of the fields. is_features: it has those of the input.
    layers: the ids of those in the project that showed the destination before.
    """

    destination: Destination
    run: Run
    style: str
    aliases: dict[str, str]
    metadata: Any
    on_top: bool
    is_features: bool
    layers: list[str]


def draw_on_top(job: Job, name: str) -> None:
    """If this output is loaded, have it lie above the others. QGIS's own order varies."""
    job.delivery.on_top.add(name)


def layers_showing(job: Job, destination: Destination) -> list[str]:
    """The ids of the project's layers whose own table or file is the destination."""
    found = []
    for layer in job.inputs.loaded if destination.places else []:
        with suppress(InputError):  # a server that does not answer is another one
            places = own_places(*layer.origin) if _may_show(layer.origin, destination) else []
            if any(one.overlaps(other) for one in places for other in destination.places):
                found.append(layer.id)
    return found


def forget_cached(destination: Destination) -> None:
    """Have QGIS drop the handle of a database file that it shares among layers.

    With the old handle, a new table is not found. QGIS drops it only on seeing the file's date
    change between two openings for writing.
    """
    if destination.provider != "ogr" or destination.appends:
        return
    if destination.path and sqlite.is_database(destination.path):
        open_layer("ogr", destination.uri)
        with suppress(OSError):
            later = max(time.time_ns(), destination.path.stat().st_mtime_ns + MILLISECOND)
            os.utime(destination.path, ns=(later, later))
        open_layer("ogr", destination.uri)


def run_to_load(job: Job) -> Run:
    """The run whose group the outputs will join. The steps of a model share one."""
    run = run_of(job)
    for details in job.context.layersToLoadOnCompletion().values() if run.model else []:
        welcome = details.postProcessor()
        if isinstance(welcome, _Welcome) and welcome.arrival.run.model == run.model:
            return welcome.arrival.run
    return run


def load_on_completion(job: Job, arrival: Arrival) -> None:
    """Have QGIS load an output, if that was asked for, and then style and group it."""
    destination, context = arrival.destination, job.context
    value, key = job.parameters[destination.name], job.results[destination.name]
    if destination.provider not in ("ogr", "file", "memory"):
        key = job.results[destination.name] = QgsProcessingUtils.encodeProviderKeyAndUri(
            destination.provider, destination.uri
        )
    project = getattr(value, "destinationProject", None)
    usual = job.algorithm.parameterDefinition(destination.name).description()
    chosen = getattr(value, "destinationName", "")
    if project and destination.provider != "file":  # for a raster, QGIS has noted it already
        hint = QgsProcessingUtils.LayerHint.Vector
        details = QgsProcessingContext.LayerDetails(
            chosen or usual, project, destination.name, hint
        )
        context.addLayerToLoadOnCompletion(key, details)
    if context.willLoadLayerOnCompletion(key):
        _WELCOMES.append(_Welcome(arrival, key, "" if chosen else usual))
        context.layerToLoadOnCompletionDetails(key).setPostProcessor(_WELCOMES[-1])


def refresh_project(project: Any, arrivals: list[Arrival]) -> None:
    """Let the project's layers see the data that have replaced theirs. They keep their styles."""
    if project is None or project.thread() != QThread.currentThread():
        return  # as in a model, on old versions of QGIS
    for arrival in arrivals:
        for layer in map(project.mapLayer, arrival.layers):
            if layer is not None:
                _refresh(layer, arrival.destination)


class _Welcome(QgsProcessingLayerPostProcessorInterface):
    """The layer may be one that the project had already, or have no place to store a style.

    key: by which the context knows it. usual_name: the one it has if nobody chose another.
    """

    def __init__(self, arrival: Arrival, key: str, usual_name: str) -> None:
        super().__init__()
        self.arrival, self.key, self.usual_name = arrival, key, usual_name
        self._is_placed = False  # a context that is used again loads its layers again

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        arrival, identifier = self.arrival, layer.id()
        if identifier in arrival.layers:
            _refresh(layer, arrival.destination)
        if arrival.destination.provider != "memory" and not arrival.destination.appends:
            _dress(layer, arrival)
        details = context.layerToLoadOnCompletionDetails(self.key)
        project, is_grouped = details.project, bool(getattr(details, "groupName", ""))
        if project is None or identifier in arrival.layers or self._is_placed:
            return
        self._is_placed = True
        if layer.name() == self.usual_name:
            rename_if_taken(project, layer)
        if not is_grouped and not self._place(project, identifier):
            # Some versions of QGIS add the nodes only after all layers have been here.
            QTimer.singleShot(0, lambda: self._place(project, identifier))

    def _place(self, project: Any, identifier: str) -> bool:
        node, arrival = project.layerTreeRoot().findLayer(identifier), self.arrival
        if node is not None:
            join_group(
                project, node, arrival.run, on_top=arrival.on_top, is_features=arrival.is_features
            )
        return node is not None


_WELCOMES: deque[_Welcome] = deque(maxlen=1000)  # QGIS does not keep their Python side alive


def _may_show(origin: Origin, destination: Destination) -> bool:
    """A test that opens no file and asks no server."""
    if not destination.file:
        table = QgsDataSourceUri(destination.uri).table()
        return bool(table) and table in origin[1]
    if destination.path is None:
        return origin[1].startswith(destination.file)
    file = QgsProviderRegistry.instance().decodeUri(*origin).get("path")
    return bool(file) and any(same_file(Path(file), one) for one in parts_of(destination.path))


def _refresh(layer: Any, destination: Destination) -> None:
    """Show the new rows, and keep the layer's style, filter, selection and assigned CRS."""
    if layer.isEditable():
        return
    crs, source = layer.crs(), layer.source()
    is_assigned = crs != layer.dataProvider().crs()
    selection = layer.selectedFeatureIds() if isinstance(layer, QgsVectorLayer) else []
    layer.reload()
    if destination.appends:
        layer.updateExtents()
    else:
        if layer.providerType() == "ogr" and destination.table and not destination.replaces_file:
            # The table is now the last of its file, so a number would lead to another.
            registry = QgsProviderRegistry.instance()
            parts = registry.decodeUri("ogr", source) | {"layerId": None}
            source = registry.encodeUri("ogr", parts | {"layerName": destination.table})
        options = QgsDataProvider.ProviderOptions()
        layer.setDataSource(source, layer.name(), layer.providerType(), options)
    if is_assigned:
        layer.setCrs(crs)
    if selection:
        layer.selectByIds(selection)
    layer.triggerRepaint()


def _dress(layer: Any, arrival: Arrival) -> None:
    """The aliases are set one by one: with the style's fields, the user's virtual ones would go."""
    document = QDomDocument()
    if arrival.style and layer.isSpatial() and document.setContent(arrival.style):
        looks = QgsMapLayer.StyleCategory
        layer.importNamedStyle(document, looks.Symbology | looks.Labeling | looks.MapTips)
        layer.emitStyleChanged()
    for name, alias in arrival.aliases.items():
        if (index := layer.fields().lookupField(name)) >= 0:
            layer.setFieldAlias(index, alias)
    layer.setMetadata(arrival.metadata)
