"""The steps by which an output reaches its destination, and the stages that need no file."""

from __future__ import annotations

import uuid
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProcessingUtils

from ...core.errors import InputError
from ..framework.job import Job
from ..framework.sqlite import quoted
from ..framework.text import tr
from .claims import Claim
from .destinations import Destination
from .postgres import Server
from .providers import Layout, exporter, memory_layer


class Rank(IntEnum):
    """The order of commits: what can be undone, then what is likelier to fail, then the rest."""

    REVERSIBLE = 0
    SERVER = 1
    DATABASE_IN_USE = 2
    TRANSACTION = 3
    IN_PLACE = 4
    APPEND = 5


@dataclass(eq=False)
class Draft:
    """An output while it is aside. `provider` and `uri` lead to it, unless it is a `layer`.

    aliases: by the names of the fields. is_features: it has those of the input.
    """

    destination: Destination
    provider: str = ""
    uri: str = ""
    path: Path | None = None
    layer: Any = None
    style: str = ""  # as QML
    metadata: str = ""  # as QMD
    aliases: dict[str, str] = field(default_factory=dict)
    is_spatial: bool = True
    is_features: bool = False


@dataclass(eq=False)
class Stage:
    """The outputs of one run that go to one file or database.

    `check` comes before the work, `open` takes each output, and `prepare` does all else that can
    fail or take long. None of them changes the destination.
    `commit` does, wholly or not at all. `close` always follows.
    """

    job: Job
    destinations: list[Destination]
    drafts: list[Draft] = field(default_factory=list)

    @property
    def rank(self) -> Rank:
        return Rank.REVERSIBLE

    def check(self) -> None:
        """Refuse what is sure to fail."""

    def open(self, draft: Draft, layout: Layout) -> Any:
        """A sink for the draft, which is closed by deleting it. By default it is in memory."""
        draft.layer = memory_layer(layout)
        return draft.layer.dataProvider()

    def prepare(self, claims: list[Claim]) -> None:
        """`claims` may not be overwritten. A stage adds those that only show now."""

    def commit(self) -> None:
        """Put the outputs in place."""

    def undo(self) -> bool:
        """Take a commit back, if that is possible."""
        return False

    def close(self) -> None:
        """Remove what is still aside."""


class TemporaryLayers(Stage):
    """Layers of the run's context, which nobody sees unless the run returns them."""

    def open(self, draft: Draft, layout: Layout) -> Any:
        sink, draft.uri = QgsProcessingUtils.createFeatureSink(
            "memory:" + self._title(draft), self.job.context, layout.fields, layout.kind, layout.crs
        )
        draft.layer = self.job.context.temporaryLayerStore().mapLayer(draft.uri)
        draft.layer.setCrs(layout.crs)  # without one, it would be in degrees
        self.job.results[draft.destination.name] = draft.uri
        return sink

    def undo(self) -> bool:
        return True

    def _title(self, draft: Draft) -> str:
        name, uri = draft.destination.name, draft.destination.uri
        usual = self.job.algorithm.parameterDefinition(name).description()
        return uri.partition(":")[2] if uri.startswith("memory:") else usual


@dataclass(eq=False)
class PostgresTables(Stage):
    """Tables filled under other names, and renamed in one transaction."""

    _names: list[str] = field(default_factory=list)  # of the drafts' tables

    @property
    def rank(self) -> Rank:
        return Rank.SERVER

    def check(self) -> None:
        self._server = Server(QgsDataSourceUri(self.destinations[0].uri))
        for destination in self.destinations:
            self._server.check_replaceable(QgsDataSourceUri(destination.uri))

    def open(self, draft: Draft, layout: Layout) -> Any:
        parts = QgsDataSourceUri(draft.destination.uri)
        parts.setUseEstimatedMetadata(False)  # these two would change the count of its rows
        parts.setSql("")
        parts.setSchema(parts.schema() or self._server.schema)
        parts.setTable(f"clusterscape_{uuid.uuid4().hex[:8]}")
        self._names.append(self._server.table(parts))
        draft.provider, draft.uri = "postgres", parts.uri(False)
        return exporter(draft.destination, draft.uri, layout)

    def commit(self) -> None:
        statements = []
        for draft, name in zip(self.drafts, self._names):
            final = QgsDataSourceUri(draft.destination.uri)
            statements.append(f"DROP TABLE IF EXISTS {self._server.table(final)}")
            statements.append(f"ALTER TABLE {name} RENAME TO {quoted(final.table())}")
        self._server.run("; ".join(statements))
        self._names.clear()

    def close(self) -> None:
        if self._names:
            try:
                self._server.run(f"DROP TABLE IF EXISTS {', '.join(self._names)}")
            except InputError:
                self.job.warn(
                    tr(
                        "The unfinished table {name} could not be removed.",
                        name=", ".join(self._names),
                    )
                )
