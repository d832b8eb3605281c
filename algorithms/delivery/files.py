"""The stages of outputs that create or replace a file, or a table in one."""

from __future__ import annotations

import shutil
from contextlib import closing, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ...core.errors import InputError
from ..framework import sqlite
from . import grafts
from .aside import Aside, make_durable
from .claims import Claim, refuse_overlap
from .destinations import Destination, check_writable
from .places import Place, parts_of
from .providers import Layout, exporter, file_writer
from .spreadsheets import keep_text
from .stages import Draft, Rank, Stage
from .stored_metadata import store_metadata
from .stored_styles import store_style, write_beside, write_style_file

CHUNK = 1 << 20  # bytes of a virtual file that are written at once


@dataclass(eq=False)
class FileStage(Stage):
    """Outputs that are drafted in one `staged` file, in a hidden folder."""

    @property
    def path(self) -> Path:
        return self.destinations[0].path or Path(self.destinations[0].file)

    @cached_property
    def aside(self) -> Aside:
        return Aside(self.job, self.destinations[0].path and self.path.parent)

    @cached_property
    def staged(self) -> Path:
        return self.aside.subfolder("new") / self.path.name

    def open(self, draft: Draft, layout: Layout) -> Any:
        destination = draft.destination
        draft.provider, draft.path = "ogr", self.staged
        draft.uri = str(self.staged)
        if destination.table:
            draft.uri += f"|layername={destination.table}"
        if destination.provider == "spatialite":
            parts = QgsDataSourceUri(destination.uri)
            parts.setDatabase(str(self.staged))
            return exporter(destination, parts.uri(False), layout)
        return file_writer(destination, str(self.staged), layout)

    def prepare(self, claims: list[Claim]) -> None:
        if self.destinations[0].is_geopackage:
            with closing(sqlite.open_draft(self.staged)) as database:
                database.execute("BEGIN")
                for draft in self.drafts:
                    store_style(database, draft.destination.table, draft.style)
                    store_metadata(database, draft.destination.table, draft.metadata)
                database.execute("COMMIT")
        elif self.destinations[0].suffix == ".ods":
            keep_text(self.staged, [draft.destination.table for draft in self.drafts])
        make_durable(self.aside.new)

    def close(self) -> None:
        if "aside" in vars(self):
            self.aside.close()


@dataclass(eq=False)
class NewFile(FileStage):
    """A file, with any others that its format needs, written aside and renamed."""

    _overwritten: bool = False
    _earlier: Any = None  # the version of the file whose other tables the draft has

    @property
    def rank(self) -> Rank:
        return Rank.DATABASE_IN_USE if self._through_sqlite() else Rank.REVERSIBLE

    def prepare(self, claims: list[Claim]) -> None:
        first = self.drafts[0]
        is_alone = first.destination.replaces_file and not first.destination.is_geopackage
        if first.style and first.is_spatial and is_alone:
            write_style_file(self.job, first.style, self.path, self.aside.new, claims)
            write_beside(self.path, ".qmd", first.metadata, self.aside.new, claims)
        super().prepare(claims)
        # A driver may have made files that nobody foresaw.
        others = [Place(path) for path in self.aside.targets() if path != self.path]
        refuse_overlap(first.destination.name, others, claims)
        claims.append(Claim(first.destination.name, [Place(self.path), *others]))

    def commit(self) -> None:
        keeps_tables = not any(one.replaces_file for one in self.destinations)
        if keeps_tables and self._earlier != self._version():
            raise InputError(
                "{path} was changed by someone else during the run, and stays as they left it.",
                path=self.path,
            )
        targets = self.aside.targets()
        obsolete = [*sqlite.journals_of(self.path), *parts_of(self.path)]
        if self._through_sqlite():
            sqlite.overwrite(self.path, self.staged)
            self._overwritten = True
            targets, obsolete = [one for one in targets if one != self.path], []
        try:
            self.aside.put_in_place(targets, obsolete)
        except OSError:
            self.undo()
            raise

    def undo(self) -> bool:
        with suppress(OSError):
            self.aside.undo()
            return not self._overwritten
        return False

    def _version(self) -> tuple[int, int] | None:
        """None unless the file holds something."""
        if not self.path.exists() or not self.path.stat().st_size:
            return None
        return self.path.stat().st_mtime_ns, self.path.stat().st_size

    def _through_sqlite(self) -> bool:
        """After a rename, those who use a database would go on writing to the deleted file."""
        return (
            sqlite.shares_locks()
            and sqlite.is_in_use(self.path)
            and sqlite.is_database(self.staged)
        )


@dataclass(eq=False)
class Sheets(NewFile):
    """Tables for a workbook or a File Geodatabase: a copy gets them, and takes its place."""

    @cached_property
    def staged(self) -> Path:
        self._earlier = self._version()
        copy = shutil.copytree if self.path.is_dir() else shutil.copyfile
        return Path(copy(self.path, self.aside.subfolder("new") / self.path.name))


@dataclass(eq=False)
class Tables(FileStage):
    """Tables that join a SQLite file in one transaction, which its other users survive."""

    _database: Any = None

    @property
    def rank(self) -> Rank:
        return Rank.TRANSACTION

    @cached_property
    def staged(self) -> Path:
        name = "twin.gpkg" if self.destinations[0].is_geopackage else "twin.sqlite"
        grafts.make_twin(self.path, twin := self.aside.subfolder("new") / name)
        return twin

    def check(self) -> None:
        with closing(sqlite.connect(self.path, "mode=rw")) as database:
            sqlite.wait_for_lock(database, "BEGIN IMMEDIATE", self.job.poll)
            for destination in self.destinations:
                grafts.check_replaceable(database, destination.table)

    def prepare(self, claims: list[Claim]) -> None:
        tables = [draft.destination.table for draft in self.drafts]
        self._database = sqlite.connect(self.path, "mode=rw")
        grafts.graft_tables(self._database, self.staged, tables, self.job.poll)
        for draft, table in zip(self.drafts, tables):
            store_style(self._database, table, draft.style)
            store_metadata(self._database, table, draft.metadata)
            grafts.forget_statistics(self._database, table)

    def commit(self) -> None:
        self._database.execute("COMMIT")

    def close(self) -> None:
        if self._database:
            self._database.close()  # which rolls back what is not committed
        super().close()


class VirtualFile(FileStage):
    """A file under one of GDAL's `/vsi…` paths: written in a temporary folder, and copied last."""

    @property
    def rank(self) -> Rank:
        return Rank.IN_PLACE

    def check(self) -> None:
        (destination,) = self.destinations
        if not destination.file.startswith("/vsizip/"):
            return
        archive = QgsProviderRegistry.instance().decodeUri("ogr", destination.file)["path"]
        if not archive.startswith("/vsi"):
            check_writable(Path(archive).absolute())
        if gdal.VSIStatL(destination.file):
            raise InputError(
                "{path} exists, and a file in an archive cannot be replaced.", path=destination.file
            )

    def commit(self) -> None:
        for file in sorted(one for one in self.aside.new.rglob("*") if one.is_file()):
            _upload(file, self.destinations[0], file.relative_to(self.aside.new).as_posix())


def _upload(file: Path, destination: Destination, name: str) -> None:
    target, whole = f"{destination.file.rpartition('/')[0]}/{name}", False
    with suppress(RuntimeError):  # GDAL raises or returns None, as other plugins have set it
        source, handle = gdal.VSIFOpenL(str(file), "rb"), gdal.VSIFOpenL(target, "wb")
        size = 0
        while handle and (chunk := gdal.VSIFReadL(1, CHUNK, source)):
            size += gdal.VSIFWriteL(bytes(chunk), 1, len(chunk), handle)
        gdal.VSIFCloseL(source)
        whole = handle and not gdal.VSIFCloseL(handle) and size == file.stat().st_size
    if not whole:
        raise OSError(gdal.GetLastErrorMsg() or target)
