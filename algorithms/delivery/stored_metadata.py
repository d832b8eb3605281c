"""Where a layer's metadata are kept: inside a GeoPackage, or in a `.qmd` beside any other file."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtXml import QDomDocument

from ..framework import sqlite

STANDARD = "http://mrcc.com/qgis.dtd"  # the name under which QGIS seeks its own metadata
EXTENSION = "http://www.geopackage.org/spec120/#extension_metadata"
# As the GeoPackage standard defines them
TABLES = {
    "gpkg_extensions": """table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,
        definition TEXT NOT NULL, scope TEXT NOT NULL,
        CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name)""",
    "gpkg_metadata": """id INTEGER CONSTRAINT m_pk PRIMARY KEY ASC NOT NULL,
        md_scope TEXT NOT NULL DEFAULT 'dataset', md_standard_uri TEXT NOT NULL,
        mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT ''""",
    "gpkg_metadata_reference": """reference_scope TEXT NOT NULL, table_name TEXT,
        column_name TEXT, row_id_value INTEGER,
        timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        md_file_id INTEGER NOT NULL, md_parent_id INTEGER,
        CONSTRAINT crmr_mfi_fk FOREIGN KEY (md_file_id) REFERENCES gpkg_metadata(id),
        CONSTRAINT crmr_mpi_fk FOREIGN KEY (md_parent_id) REFERENCES gpkg_metadata(id)""",
}


def metadata_text(metadata: Any) -> str:
    """A `QgsLayerMetadata` as QMD."""
    document = QDomDocument()
    root = document.createElement("qgis")
    root.setAttribute("version", Qgis.version())
    document.appendChild(root)
    metadata.writeMetadataXml(root, document)
    return document.toString()


def store_metadata(database: sqlite.Connection, table: str, text: str) -> None:
    """Keep this QMD with a new table, if the database is a GeoPackage."""
    if not text or not sqlite.columns(database, "main", "gpkg_contents"):
        return
    for name, definition in TABLES.items():
        database.execute(f"CREATE TABLE IF NOT EXISTS main.{name} ({definition})")
    database.executemany(
        "INSERT INTO main.gpkg_extensions (table_name, extension_name, definition, scope) "
        "SELECT ?, 'gpkg_metadata', ?, 'read-write' WHERE NOT EXISTS (SELECT 1 FROM "
        "main.gpkg_extensions WHERE table_name = ? AND extension_name = 'gpkg_metadata')",
        [[name, EXTENSION, name] for name in ("gpkg_metadata", "gpkg_metadata_reference")],
    )
    added = database.execute(
        "INSERT INTO main.gpkg_metadata (md_scope, md_standard_uri, mime_type, metadata) "
        "VALUES ('dataset', ?, 'text/xml', ?)",
        [STANDARD, text],
    )
    database.execute(
        "INSERT INTO main.gpkg_metadata_reference (reference_scope, table_name, md_file_id) "
        "VALUES ('table', ?, ?)",
        [table, added.lastrowid],
    )


def drop_metadata(database: sqlite.Connection, table: str) -> None:
    """Remove the references to a table, and the metadata that nothing else refers to."""
    if not sqlite.columns(database, "main", "gpkg_metadata_reference"):
        return
    about = "FROM main.gpkg_metadata_reference WHERE table_name = ? COLLATE NOCASE"
    ids = list(database.execute(f"SELECT md_file_id {about}", [table]))
    database.execute(f"DELETE {about}", [table])
    if sqlite.columns(database, "main", "gpkg_metadata"):
        database.executemany(
            "DELETE FROM main.gpkg_metadata WHERE id = ? AND NOT EXISTS (SELECT 1 FROM "
            "main.gpkg_metadata_reference WHERE gpkg_metadata.id IN (md_file_id, md_parent_id))",
            ids,
        )
