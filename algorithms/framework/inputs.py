"""What a run needs of its input layers, taken on the thread that owns them, before the work.

The worker thread then reads from snapshots, and never touches a layer of the project.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from .job import Job, is_file, is_table_file
from .secrets import public_source, without_secrets
from .sublayers import best_sublayer, filled_sublayers

Origin = tuple[str, str]  # a provider and its data source


@dataclass(frozen=True, eq=False)
class Snapshot:
    """The features of a layer, with its selection, filter and unsaved edits.

    keys: the provider's primary key, if the features are `whole`: just those that it stores.
    """

    name: str
    fields: Any
    wkb_type: Any
    crs: Any
    count: int
    whole: bool
    keys: list[int]
    source: Any
    request: Any  # what narrows the source; None if it does that itself

    def features(self, indices: list[int] | None = None, *, geometry: bool = True) -> Any:
        """An iterator with these fields, or all. Invalid geometries are not skipped."""
        request = QgsFeatureRequest() if self.request is None else QgsFeatureRequest(self.request)
        if indices is not None:
            request.setSubsetOfAttributes(indices)
        if not geometry:
            request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
        if self.request is not None:
            return self.source.getFeatures(request)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return self.source.getFeatures(request, unchecked)


@dataclass(frozen=True, eq=False)
class Input:
    """A source parameter. `origins` are all that its data come from, its own source first.

    There is no `snapshot` of a table file that we read ourselves, or of what cannot be opened.
    siblings: if the layer is empty, the layers of its file that are not.
    substitute: the layer that is read because the first one of the file is empty.
    as_stored: whether its source alone gives the same features in the same CRS.
    history, rights: from the layer's metadata.
    """

    origins: list[Origin]
    is_table: bool
    snapshot: Snapshot | None
    siblings: tuple[str, ...] = ()
    substitute: str = ""
    as_stored: bool = True
    history: tuple[str, ...] = ()
    rights: tuple[str, ...] = ()

    @property
    def uri(self) -> str:
        return self.origins[0][1]


@dataclass(frozen=True, eq=False)
class Loaded:
    """A layer of the project, and whether it has unsaved edits."""

    id: str
    name: str
    origin: Origin
    edited: bool


@dataclass(frozen=True, eq=False)
class Inputs:
    """The given source parameters by name, and the layers of the project."""

    given: dict[str, Input]
    loaded: list[Loaded]


def take_inputs(job: Job) -> Inputs:
    """Open every source parameter. What is wrong with one is reported when it is read."""
    names = [one.name() for one in job.algorithm.parameterDefinitions() if one.type() == "source"]
    project = job.context.project()
    loaded = [
        Loaded(layer.id(), layer.name(), (layer.providerType(), layer.source()), layer.isModified())
        for layer in (project.mapLayers().values() if project else [])
        if layer.isValid() and layer.dataProvider() is not None
    ]
    return Inputs({name: _take(job, name) for name in names if job.given(name)}, loaded)


def _take(job: Job, name: str) -> Input:
    layer = job.value(name)
    if isinstance(layer, str):
        layer = QgsProcessingUtils.mapLayerFromString(
            layer, job.context, True, QgsProcessingUtils.LayerHint.Vector
        )
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        uri = layer.source() if hasattr(layer, "source") else str(job.value(name))
        return Input([("ogr", uri)], is_table_file(uri), None)
    value, origins = job.parameters[name], _origins(layer, job.context.project())
    whole = _is_whole(value, layer)
    if whole and not layer.isSpatial() and is_table_file(layer.source()):
        return Input(origins, True, None)
    siblings = filled_sublayers(layer) if whole else []
    is_bare_path = job.value(name) == layer.source() and "|" not in layer.source()
    best = best_sublayer(siblings, job.algorithm.parameterDefinition(name).dataTypes())
    if best and is_bare_path:
        parameters = {**job.parameters, name: f"{layer.source()}|layername={best}"}
        taken = _take(Job(job.algorithm, parameters, job.context, job.feedback), name)
        return replace(taken, substitute=best)
    found = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if found is None:
        return Input(origins, False, None)
    # For a selection QGIS makes a snapshot itself. Otherwise its source is the live layer.
    selected = getattr(value, "selectedFeaturesOnly", False)
    snapshot = Snapshot(
        name=_public_name(job, name, layer),
        fields=found.fields(),
        wkb_type=found.wkbType(),
        crs=found.sourceCrs(),
        count=found.featureCount(),
        whole=whole,
        keys=layer.primaryKeyAttributes() if whole else [],
        source=found if selected else QgsVectorLayerFeatureSource(layer),
        request=None if selected else _request(value, job),
    )
    return Input(
        origins,
        False,
        snapshot,
        tuple(one.name() for one in siblings),
        as_stored=whole and layer.crs() == layer.dataProvider().crs(),
        history=tuple(layer.metadata().history()),
        rights=tuple(layer.metadata().rights()),
    )


def _public_name(job: Job, name: str, layer: Any) -> str:
    """QGIS names a layer that it opens from a connection string by some piece of that string."""
    value, provider = job.value(name), layer.providerType()
    is_named = not isinstance(value, str) or value in (layer.id(), layer.name())
    if is_named or provider == "memory" or is_file(Path(value.partition("|")[0])):
        return without_secrets(layer.name())
    table = (
        QgsDataSourceUri(layer.source()).table() if public_source(provider, layer.source()) else ""
    )
    file = QgsProviderRegistry.instance().decodeUri(provider, layer.source()).get("path") or ""
    return without_secrets(table or (Path(file).stem if is_file(Path(file)) else name))


def _request(value: Any, job: Job) -> Any:
    request = QgsFeatureRequest().setLimit(getattr(value, "featureLimit", -1))
    if expression := getattr(value, "filterExpression", ""):
        request.setFilterExpression(expression)
        request.setExpressionContext(job.context.expressionContext())
    return request


def _is_whole(value: Any, layer: Any) -> bool:
    """Whether the features are those stored: no selection, limit, filter, edit or added field."""
    narrowed = (
        getattr(value, "selectedFeaturesOnly", False)
        or getattr(value, "featureLimit", -1) != -1
        or getattr(value, "filterExpression", "")
    )
    if narrowed or layer.subsetString() or layer.isModified():
        return False
    if layer.dataProvider().transaction():  # which may hold changes that only its connection sees
        return False
    return layer.fields().names() == layer.dataProvider().fields().names()


def _origins(layer: Any, project: Any) -> list[Origin]:
    """The layer's source, and those of its joins and of the layers that a virtual one queries."""
    found = [(layer.providerType(), layer.source())]
    others = [join.joinLayer() for join in layer.vectorJoins()]
    if layer.providerType() == "virtual":
        query = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        found += [(one.provider(), one.source()) for one in query.sourceLayers()]
        if project:
            others += [project.mapLayer(one.layerId()) for one in layer.dependencies()]
    return found + [origin for other in others if other for origin in _origins(other, project)]
