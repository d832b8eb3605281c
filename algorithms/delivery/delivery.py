"""All outputs of a run, written aside and put in place together at its end."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import cast

from ...core.errors import InputError
from ..framework import sqlite
from ..framework.job import Job
from ..framework.record import layer_metadata
from ..framework.text import tr
from .arrival import Arrival, forget_cached, layers_showing, load_on_completion, run_to_load
from .claims import check_destinations, protected
from .destinations import Destination, failing_as, read_destinations
from .files import FileStage, NewFile, Sheets, Tables, VirtualFile
from .in_place import Append, Direct
from .places import same_file
from .stages import Draft, PostgresTables, Stage, TemporaryLayers
from .stored_metadata import metadata_text


class Delivery:
    """Until `complete`, no destination has changed. `close` must follow in any case."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.destinations: dict[str, Destination] = {}
        self.on_top: set[str] = set()  # the outputs that are drawn above the others
        self.renamed: set[str] = set()  # the new fields whose other name the log has told
        self._stages: dict[str, Stage] = {}
        self._pending = set(job.context.layersToLoadOnCompletion())
        self._arrived = False

    def plan(self) -> None:
        """Refuse, before any work, what cannot be delivered."""
        self.destinations = read_destinations(self.job)
        wanted = list(self.destinations.values())
        self._claims = protected(self.job, wanted)
        check_destinations(wanted, self._claims)
        for destination in wanted:
            if destination.name not in self._stages:
                self._add_stage([one for one in wanted if _go_together(destination, one)])
        # Afterward, a source without a table's name might mean another table.
        self._layers = {one.name: layers_showing(self.job, one) for one in wanted}

    def begin(self, name: str) -> tuple[Stage, Draft]:
        """The stage of an output, and its new draft there."""
        planned = self._stages[name]
        if not planned.drafts and type(planned) is not _stage_for(planned.destinations):
            self._add_stage(planned.destinations)  # its file has come or gone during the work
        stage, draft = self._stages[name], Draft(self.destinations[name])
        stage.drafts.append(draft)
        self.job.results[name] = draft.destination.uri
        return stage, draft

    @contextmanager
    def file(self, name: str) -> Iterator[tuple[Path, Draft]]:
        """The path at which to write a report or a raster."""
        stage, draft = self.begin(name)
        with failing_as(draft.destination):
            yield cast(FileStage, stage).staged, draft

    def complete(self) -> list[Arrival]:
        """Put everything in place. If that fails, take back what can be, and name the rest."""
        order = {stage: None for stage in self._stages.values() if stage.drafts}
        metadata, run = layer_metadata(self.job), run_to_load(self.job)
        for draft in (one for stage in order for one in stage.drafts):
            draft.metadata = metadata_text(metadata)
            if draft.layer is not None:
                draft.layer.setMetadata(metadata)
        for stage in order:
            with failing_as(stage.drafts[0].destination):
                stage.prepare(self._claims)
        self.job.progress(1.0)
        self.job.poll()  # the last chance to cancel
        done: list[Stage] = []
        try:
            for stage in sorted(order, key=lambda stage: stage.rank):
                with failing_as(stage.drafts[0].destination):
                    stage.commit()
                done.append(stage)
        except InputError as error:
            kept = [one for stage in reversed(done) if not stage.undo() for one in stage.drafts]
            if not kept:
                raise
            raise InputError(
                "{reason} These outputs were already in place, and hold the new results: {names}.",
                reason=tr(error.template, **error.values),
                names=", ".join(draft.destination.name for draft in kept),
            ) from error
        self._arrived = True
        arrivals = [
            Arrival(
                draft.destination,
                run,
                style=draft.style,
                aliases=draft.aliases,
                metadata=metadata,
                on_top=name in self.on_top,
                is_features=draft.is_features,
                layers=self._layers[name],
            )
            for name, stage in self._stages.items()
            for draft in stage.drafts
            if draft.destination.name == name
        ]
        for arrival in arrivals:
            forget_cached(arrival.destination)
            load_on_completion(self.job, arrival)
        return arrivals

    def close(self) -> None:
        """Remove all that is still aside. After a failure, nothing is to be loaded."""
        with ExitStack() as stages:
            for stage in set(self._stages.values()):
                stages.callback(stage.close)
        if not self._arrived:
            pending = self.job.context.layersToLoadOnCompletion()
            earlier = {key: pending[key] for key in pending if key in self._pending}
            self.job.context.setLayersToLoadOnCompletion(earlier)

    def _add_stage(self, group: list[Destination]) -> None:
        with failing_as(group[0]):
            stage = _stage_for(group)(self.job, group)
            stage.check()
        self._stages.update(dict.fromkeys([one.name for one in group], stage))


def _go_together(first: Destination, second: Destination) -> bool:
    if first is second or first.appends or second.appends:
        return first is second
    if first.path and second.path:
        return same_file(first.path, second.path)
    if first.provider == second.provider == "postgres":
        return first.places[0].server == second.places[0].server
    return False


def _stage_for(group: list[Destination]) -> type[Stage]:
    first, path = group[0], group[0].path
    if first.appends:
        return Append
    if first.provider == "memory":
        return TemporaryLayers
    if first.provider == "postgres":
        return PostgresTables
    if path is None:
        return VirtualFile if first.replaces_file else Direct
    is_there = path.is_dir() or (path.exists() and path.stat().st_size > 0)
    if first.provider != "spatialite" and (not is_there or any(one.replaces_file for one in group)):
        return NewFile
    if first.suffix in (".xlsx", ".ods", ".gdb"):
        return Sheets
    return Tables if sqlite.shares_locks() else Direct
