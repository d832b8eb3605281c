"""The group of each run in the layer tree: its name, its order, and what it would cover.

A project file keeps the groups' properties, so they hold no data source, only its hash.
"""

from __future__ import annotations

import hashlib
import uuid
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import chain, count
from typing import Any, Callable

from qgis.core import QgsLayerTree, QgsVectorLayer, QgsWkbTypes

from ..framework.job import Job
from ..framework.numbers import number
from ..framework.secrets import public_source, without_secrets
from ..framework.text import without_hint

RUN, INPUT, KIND = "clusterscape/run", "clusterscape/input", "clusterscape/kind"  # of a group
RANK, FEATURES = "clusterscape/rank", "clusterscape/features"  # of a layer's node
# The first of these results that a run has goes into its name.
COUNTS = ("NUM_SEQUENCES", "NUM_SURFACES", "NUM_CLUSTERS", "NUM_LINES", "NUM_ZONES")
LONGEST_LEGEND = 10  # rows; a longer one pushes the run's other layers out of a small panel


@dataclass(eq=False)
class Run:
    """The run of an algorithm, or of the `model` that it is a step of.

    input: a hash of the source. kind: runs of one kind on one input cover each other.
    covered: the names of the groups that were switched off for it.
    """

    title: str
    input: str
    kind: str
    model: str
    id: str = field(default_factory=lambda: uuid.uuid4().hex)
    covered: list[str] = field(default_factory=list)


# Each is told of a run whenever one of its layers has joined its group.
listeners: list[Callable[[Run], None]] = []


def run_of(job: Job) -> Run:
    source = _fingerprint(*job.inputs.given["INPUT"].origins[0])
    if model := str(job.context.expressionContext().variable("model_name") or ""):
        return Run(model, source, f"model {model}", model)
    title = without_hint(job.algorithm.displayName())
    if counted := next((name for name in COUNTS if name in job.results), None):
        title += f": {number(job.results[counted])}"
    makes_clusters = "NUM_CLUSTERS" in job.results and job.has("CENTERS")
    kind = "clusters" if makes_clusters else job.algorithm.id()
    return Run(f"{title} · {job.data.source.name}", source, kind, "")


def group_of(project: Any, run: Run) -> Any:
    """None if the run has none, or the user has removed it."""
    groups = _groups(project.layerTreeRoot())
    return next((one for one in groups if one.customProperty(RUN) == run.id), None)


def join_group(project: Any, node: Any, run: Run, *, on_top: bool, is_features: bool) -> None:
    """Move a new layer's node into its run's group. `is_features`: it draws the input again."""
    group = group_of(project, run)
    if group is None:
        group = _new_group(project, _outside_of_runs(node.parent()), run)
    rank, moved = _rank(node.layer(), on_top, is_features), node.clone()
    moved.setCustomProperty(RANK, rank)
    moved.setCustomProperty(FEATURES, int(is_features))
    above = sum(int(one.customProperty(RANK, 0)) <= rank for one in group.children())
    group.insertChildNode(above, moved)  # first, because a layer without a node leaves the project
    node.parent().removeChildNode(node)
    fold(project, group)
    for earlier in _groups(project.layerTreeRoot()):
        if earlier.customProperty(RUN, run.id) != run.id and _covers(run, earlier, is_features):
            _switch_off(earlier, run)
    for listener in listeners:
        listener(run)


def fold(project: Any, group: Any) -> None:
    """Open this run's group alone, and in it the short legends that say something new."""
    for other in (one for one in _groups(project.layerTreeRoot()) if one.customProperty(RUN)):
        other.setExpanded(other.customProperty(RUN) == group.customProperty(RUN))
    shown: set[str] = set()
    for node in group.findLayers():
        layer = node.layer()
        renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) else None
        labels = [item.label() for item in renderer.legendSymbolItems()] if renderer else []
        # One row more is that of the features without a cluster.
        is_new = len(set(labels) - shown) > 1 or shown.isdisjoint(labels)
        is_open = is_new and 0 < len(labels) <= LONGEST_LEGEND
        node.setExpanded(is_open)
        shown.update(labels if is_open else [])


def rename_if_taken(project: Any, layer: Any) -> None:
    others = {one.name() for one in project.mapLayers().values() if one.id() != layer.id()}
    layer.setName(_unique(layer.name(), others))


def _new_group(project: Any, parent: Any, run: Run) -> Any:
    taken = {one.name() for one in _groups(project.layerTreeRoot())}
    group = parent.insertGroup(0, _unique(run.title, taken))
    for key, value in ((RUN, run.id), (INPUT, run.input), (KIND, run.kind)):
        group.setCustomProperty(key, value)
    return group


def _outside_of_runs(group: Any) -> Any:
    """QGIS adds a layer beside the active one, which is often an earlier result."""
    found = group
    while group is not None:
        if group.customProperty(RUN):
            found = group.parent()
        group = group.parent()
    return found


def _rank(layer: Any, on_top: bool, is_features: bool) -> int:
    """From the top: points, lines, polygons, rasters and tables; the features last of each."""
    kinds = QgsWkbTypes.GeometryType
    order = [kinds.PointGeometry, kinds.LineGeometry, kinds.PolygonGeometry, "raster"]
    kind = layer.geometryType() if isinstance(layer, QgsVectorLayer) else "raster"
    level = order.index(kind) if kind in order else len(order)
    return 2 * (level + (0 if on_top and layer.isSpatial() else len(order))) + is_features


def _covers(run: Run, earlier: Any, is_features: bool) -> bool:
    """Whether it answers the same question anew, or draws that run's features again."""
    is_same_input = earlier.customProperty(INPUT) == run.input
    if is_same_input and earlier.customProperty(KIND) == run.kind:
        return True
    layers = [node.layer() for node in earlier.findLayers() if node.customProperty(FEATURES)]
    return is_features and any(
        is_same_input or _fingerprint(one.providerType(), one.source()) == run.input
        for one in layers
        if one is not None
    )


def _switch_off(group: Any, run: Run) -> None:
    """What the user has put into the group stays in view."""
    ours = [one for one in group.children() if one.customProperty(RANK, -1) != -1]
    if not any(one.isVisible() for one in ours):
        return
    for node in [group] if len(ours) == len(group.children()) else ours:
        node.setItemVisibilityChecked(False)
    run.covered.append(group.name())


def _groups(parent: Any) -> list[Any]:
    groups = filter(QgsLayerTree.isGroup, parent.children())
    return [one for group in groups for one in (group, *_groups(group))]


def _fingerprint(provider: str, uri: str) -> str:
    """Taken without the password, which could otherwise be guessed from it."""
    source = public_source(provider, uri) or without_secrets(uri)
    return hashlib.sha256(source.encode(errors="replace")).hexdigest()[:16]


def _unique(name: str, taken: Collection[str]) -> str:
    names = chain([name], (f"{name} ({index})" for index in count(2)))
    return next(one for one in names if one not in taken)
