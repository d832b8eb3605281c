"""Tables that join an existing GeoPackage, SpatiaLite or SQLite file in one transaction.

QGIS writes them into a twin, which has that file's version, catalogs and CRSs, and none of its
data. So whatever it writes there also fits the file, and plain SQL can copy it over. GDAL's own
transactions would not do: after a full disk has ended one, it goes on writing outside of it.

Every name in a statement is a constant of this module or passes through `quoted`.
"""

from __future__ import annotations

import re
from contextlib import closing
from pathlib import Path

from ...core.errors import InputError
from ..framework import sqlite
from ..framework.sqlite import Connection, columns, quoted
from .stored_metadata import drop_metadata

# The tables with rows about other tables, and the column that names those
CATALOGS = {
    "gpkg_contents": "table_name",
    "gpkg_geometry_columns": "table_name",
    "gpkg_ogr_contents": "table_name",
    "gpkg_extensions": "table_name",
    "gpkg_data_columns": "table_name",
    "geometry_columns": "f_table_name",
    "geometry_columns_auth": "f_table_name",
    "geometry_columns_field_infos": "f_table_name",
    "geometry_columns_statistics": "f_table_name",
    "geometry_columns_time": "f_table_name",
}
CRS_TABLES = ("gpkg_spatial_ref_sys", "spatial_ref_sys", "spatial_ref_sys_aux")
# SpatiaLite finds no layer without these, though a table adds nothing to them.
VIEW_CATALOGS = re.compile(r"(views|virts)_geometry_columns\w*|vector_layers\w*")
VECTORS = ("features", "attributes", "aspatial")  # the types of data that an output may replace


def check_replaceable(database: Connection, table: str) -> None:
    """Refuse the name of a raster, or of a table that holds the file together."""
    query = "SELECT data_type FROM main.gpkg_contents WHERE table_name = ? COLLATE NOCASE"
    kinds = database.execute(query, [table]) if columns(database, "main", "gpkg_contents") else []
    if table.lower() in (*CATALOGS, *CRS_TABLES) or any(one not in VECTORS for (one,) in kinds):
        raise InputError(
            "The table {table} is no vector layer, and is not replaced. Choose another name.",
            table=table,
        )


def make_twin(path: Path, twin: Path) -> None:
    with closing(sqlite.connect(path)) as theirs, closing(sqlite.open_draft(twin)) as ours:
        theirs.execute(f"PRAGMA busy_timeout = {int(1000 * sqlite.PATIENCE)}")
        ours.execute("BEGIN")
        for setting in ("application_id", "user_version"):
            ours.execute(f"PRAGMA {setting} = {theirs.execute(f'PRAGMA {setting}').fetchone()[0]}")
        for name, statement in theirs.execute(
            "SELECT name, sql FROM sqlite_master WHERE name = tbl_name"
        ):
            if name in (*CRS_TABLES, *CATALOGS) or VIEW_CATALOGS.fullmatch(name):
                ours.execute(statement)
        for table in CRS_TABLES:
            if names := columns(ours, "main", table):
                insert = f"INSERT INTO {table} VALUES ({', '.join('?' * len(names))})"  # nosec B608
                ours.executemany(insert, theirs.execute(f"SELECT * FROM {table}"))  # nosec B608
        ours.execute("COMMIT")


def graft_tables(database: Connection, twin: Path, tables: list[str], poll: sqlite.Poll) -> None:
    """Replace or add these tables of the twin. The caller commits."""
    sqlite.wait_for_lock(database, "PRAGMA schema_version", poll)
    sqlite.attach(database, twin, "twin")
    sqlite.wait_for_lock(database, "BEGIN EXCLUSIVE", poll)  # so that no reader holds up the commit
    with sqlite.interruptible(database, poll):
        for table in tables:
            check_replaceable(database, table)
            _drop(database, table)
        for catalog in (one for one in (*CRS_TABLES, *CATALOGS) if columns(database, "twin", one)):
            _merge(database, catalog, [*tables, *CRS_TABLES])
        for table in tables:
            _copy(database, table)


def forget_statistics(database: Connection, table: str) -> None:
    """SpatiaLite keeps the count and the extent that a table had while it was still empty."""
    if columns(database, "main", "geometry_columns_statistics"):
        database.execute(
            "UPDATE main.geometry_columns_statistics SET last_verified = NULL, row_count = NULL, "
            "extent_min_x = NULL, extent_min_y = NULL, extent_max_x = NULL, "
            "extent_max_y = NULL WHERE f_table_name = lower(?)",
            [table],
        )


def _definitions(database: Connection, schema: str, table: str, kind: str) -> list[str]:
    """The statements that create a table or a view, or its indexes or triggers."""
    query = (
        f"SELECT sql FROM {schema}.sqlite_master "  # nosec B608
        "WHERE tbl_name = ? COLLATE NOCASE AND type = ? AND sql IS NOT NULL"
    )
    return [statement for (statement,) in database.execute(query, [table, kind])]


def _spatial_indexes(database: Connection, schema: str, table: str) -> list[str]:
    """The R*Trees of a table, as a GeoPackage and SpatiaLite name them."""
    names = [
        f"{prefix}_{table}_{column}"
        for prefix in ("rtree", "idx")
        for column in columns(database, schema, table)
    ]
    return [
        name
        for name in names
        for statement in _definitions(database, schema, name, "table")
        if re.match("CREATE VIRTUAL TABLE", statement, re.IGNORECASE)
    ]


def _drop(database: Connection, table: str) -> None:
    if _definitions(database, "main", table, "view"):
        database.execute(f"DROP VIEW main.{quoted(table)}")
    # A table that was dropped in SQL has left its index behind.
    indexes = [
        one for schema in ("main", "twin") for one in _spatial_indexes(database, schema, table)
    ]
    for name in (*indexes, table):
        database.execute(f"DROP TABLE IF EXISTS main.{quoted(name)}")
    drop_metadata(database, table)
    for catalog, key in CATALOGS.items():
        if columns(database, "main", catalog):
            delete = f"DELETE FROM main.{catalog} WHERE {key} = ? COLLATE NOCASE"  # nosec B608
            database.execute(delete, [table])


def _merge(database: Connection, catalog: str, tables: list[str]) -> None:
    """Add what the twin's catalog has gained: the rows about `tables`, or any new CRS."""
    if not columns(database, "main", catalog):
        database.execute(*_definitions(database, "twin", catalog, "table"))
    known = columns(database, "main", catalog)
    # A CRS that the old WKT cannot express, such as a rotated pole, brings columns of its own.
    for _, name, kind, required, *_ in list(database.execute(f"PRAGMA twin.table_info({catalog})")):
        if name not in known:
            default = "NOT NULL DEFAULT 'undefined'" if required else ""
            database.execute(f"ALTER TABLE main.{catalog} ADD {quoted(name)} {kind} {default}")
    names = ", ".join(map(quoted, columns(database, "twin", catalog)))
    same = " AND ".join(f"old.{name} IS new.{name}" for name in map(quoted, known))
    insert = (
        f"INSERT INTO main.{catalog} ({names}) SELECT {names} FROM twin.{catalog} AS new "  # nosec B608
        f"WHERE NOT EXISTS (SELECT 1 FROM main.{catalog} AS old WHERE {same})"
    )
    if catalog in CATALOGS:
        about = f"{insert} AND {CATALOGS[catalog]} = ? COLLATE NOCASE"
        database.executemany(about, [[table] for table in tables])
    else:
        database.execute(insert)


def _copy(database: Connection, table: str) -> None:
    indexes = _spatial_indexes(database, "twin", table)
    for name in (table, *indexes):
        database.execute(*_definitions(database, "twin", name, "table"))
    nodes = [f"{index}_{part}" for index in indexes for part in ("node", "parent", "rowid")]
    for name in map(quoted, [table, *nodes]):
        database.execute(f"INSERT OR REPLACE INTO main.{name} SELECT * FROM twin.{name}")  # nosec B608
    # The triggers come last, because they call functions that only GDAL has.
    for kind in ("index", "trigger"):
        for statement in _definitions(database, "twin", table, kind):
            database.execute(statement)
