"""Whole GeoPackage tables, read and copied in SQL, which is many times faster than by feature.

It applies only where the features are exactly the stored rows. With a selection, a filter, edits,
or anything unusual about the file, the functions say so and the caller goes feature by feature.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...core.base.arrays import Floats, Ints
from ...core.base.progress import Progress
from ...core.errors import InputError

BATCH = 100_000
# A little-endian point without an envelope: the GeoPackage header, then WKB.
POINT = np.dtype(
    [("header", "S4"), ("srs", "<i4"), ("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)]
)


@dataclass(frozen=True)
class Stored:
    """A feature table. `shape` is its geometry type, SRS, and whether it has Z and M."""

    path: Path
    table: str
    key: str
    geometry: str
    shape: tuple[Any, ...]
    columns: list[str]

    @property
    def index(self) -> str:
        return f"rtree_{self.table}_{self.geometry}"

    @property
    def read_only(self) -> str:
        return f"{self.path.resolve().as_uri()}?mode=ro"


def stored_table(uri: str) -> Stored | None:
    """The table behind an OGR data source, if it is a plain one with a spatial index."""
    file, *options = uri.split("|")
    path = Path(file)
    if path.suffix.lower() != ".gpkg" or not all(
        option.startswith("layername=") for option in options
    ):
        return None
    try:
        with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
            query = (
                "SELECT table_name, column_name, geometry_type_name, srs_id, z, m "
                "FROM gpkg_geometry_columns"
            )
            tables = [
                row for row in database.execute(query) if options in ([], [f"layername={row[0]}"])
            ]
            if len(tables) != 1:
                return None
            table, geometry, *shape = tables[0]
            columns = database.execute(
                "SELECT name, pk FROM pragma_table_info(?)", [table]
            ).fetchall()
            known = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}
    except sqlite3.Error:
        return None
    keys = [name for name, is_key in columns if is_key]
    stored = Stored(
        path,
        table,
        "".join(keys),
        geometry,
        tuple(shape),
        [name for name, _ in columns if name != geometry],
    )
    return stored if len(keys) == 1 and stored.index in known else None


def read_points(
    stored: Stored, names: list[str], count: int, progress: Progress
) -> tuple[Ints, Floats, list[list[Any]]] | None:
    """The ids, the coordinates and some columns; None unless every geometry is a plain 2D point."""
    ids: list[int] = []
    blocks = []
    columns: list[list[Any]] = [[] for _ in names]
    wanted = ", ".join(map(_quoted, [stored.key, stored.geometry, *names]))
    with closing(sqlite3.connect(stored.read_only, uri=True)) as database:
        database.text_factory = lambda text: text.decode(errors="replace")
        cursor = database.execute(f"SELECT {wanted} FROM {_quoted(stored.table)} ORDER BY 1")  # nosec B608
        while rows := cursor.fetchmany(BATCH):
            progress(min(len(ids) / count, 1))
            keys, blobs, *values = ([row[index] for row in rows] for index in range(2 + len(names)))
            if None in blobs or set(map(len, blobs)) != {POINT.itemsize}:
                return None
            points = np.frombuffer(b"".join(blobs), POINT)
            if not ((points["order"] == 1) & (points["type"] == 1)).all():
                return None
            ids += keys
            blocks.append(points["xy"])
            for column, more in zip(columns, values):
                column += more
    return (np.array(ids), np.vstack(blocks), columns) if ids else None


def can_copy(source: Stored, target: Stored, new_columns: int) -> bool:
    """Whether the target is the source's table with more columns."""
    return (source.shape, source.key, source.columns) == (
        target.shape,
        target.key,
        target.columns[:-new_columns],
    )


def copy_rows(
    source: Stored, target: Stored, rows: Iterable[tuple[Any, ...]], count: int, progress: Progress
) -> None:
    """Fill the empty target with the source's rows; each of `rows` is an id and new values."""
    new = target.columns[len(source.columns) :]
    table, origin = f"main.{_quoted(target.table)}", f"origin.{_quoted(source.table)}"
    rows = iter(rows)
    with closing(sqlite3.connect(target.path.resolve().as_uri(), uri=True)) as database:
        try:
            database.execute("ATTACH ? AS origin", [source.read_only])
            database.execute("BEGIN")
            # The triggers keep the index and the count row by row, with functions that only GDAL
            # has.
            query = (
                "SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
            )
            triggers = database.execute(query, [target.table]).fetchall()
            for name, _ in triggers:
                database.execute(f"DROP TRIGGER main.{_quoted(name)}")
            into = ", ".join(map(_quoted, [target.geometry, *target.columns]))
            kept = ", ".join(map(_quoted, [source.geometry, *source.columns]))
            marks = "".join(f", ?{number}" for number in range(2, len(new) + 2))
            chosen = f"{origin} WHERE {_quoted(source.key)} = ?1"
            insert = f"INSERT INTO {table} ({into}) SELECT {kept}{marks} FROM {chosen}"  # nosec B608
            done = 0
            while (added := database.executemany(insert, islice(rows, BATCH)).rowcount) > 0:
                done += added
                progress(0.9 * done / count)
            if done != count:
                raise InputError(
                    "{layer} changed while the algorithm was running.", layer=source.table
                )
            # The ids and the geometries are the same, and so is the spatial index.
            for part in ("node", "parent", "rowid"):
                progress(0.95)
                ours, theirs = _quoted(f"{target.index}_{part}"), _quoted(f"{source.index}_{part}")
                copy = f"INSERT OR REPLACE INTO main.{ours} SELECT * FROM origin.{theirs}"  # nosec
                database.execute(copy)
            database.execute(
                "UPDATE main.gpkg_contents SET (min_x, min_y, max_x, max_y) = "
                "(SELECT min_x, min_y, max_x, max_y FROM origin.gpkg_contents WHERE table_name = "
                "?) WHERE table_name = ?",
                [source.table, target.table],
            )
            database.execute(
                "UPDATE main.gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?",
                [count, target.table],
            )
            for _, definition in triggers:
                database.execute(definition)
            database.commit()
        except sqlite3.Error as error:
            raise InputError(
                "Writing to {path} failed: {error}", path=target.path, error=error
            ) from error


def create_index(uri: str, poll: Callable[[], None]) -> None:
    """Build the spatial index of a table on another thread, so that `poll` can stop it."""
    file, _, table = uri.partition("|layername=")
    database = gdal.OpenEx(file, gdal.OF_VECTOR | gdal.OF_UPDATE)
    layer = database.GetLayerByName(table) if table else database.GetLayer(0)
    names = (name.replace("'", "''") for name in (layer.GetName(), layer.GetGeometryColumn()))
    with ThreadPoolExecutor(1) as worker:
        task = worker.submit(
            database.ExecuteSQL, "SELECT CreateSpatialIndex('{}', '{}')".format(*names)
        )
        try:
            while wait([task], 0.05).not_done:
                poll()
        finally:
            while wait([task], 0.01).not_done:
                database.AbortSQL()
            if not task.exception() and task.result() is not None:
                database.ReleaseResultSet(task.result())
            del layer, database


def _quoted(name: str) -> str:
    """An SQL identifier. Every name in a statement passes through here, and values are bound."""
    return '"' + name.replace('"', '""') + '"'
