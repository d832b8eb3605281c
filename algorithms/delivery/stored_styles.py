"""Where a style is kept: inside a GeoPackage, or in a `.qml` beside any other file.

A style without our name or mark is the user's, and stays as it is.
"""

from __future__ import annotations

from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsRasterFileWriter, QgsVectorFileWriter

from ..framework import sqlite
from ..framework.job import Job
from ..framework.text import tr
from .claims import Claim
from .places import parts_of, same_file

STYLE_NAME = "Clusterscape"
CONTENTS = {".qml": "style", ".qmd": "metadata"}
STYLES = """CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
    f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
    styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
    owner TEXT(30), ui TEXT(30),
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))"""


def store_style(database: sqlite.Connection, table: str, style: str) -> None:
    """Keep this QML in a GeoPackage, as the table's default unless the user has chosen one.

    QGIS's own way can open a window, to ask whether to overwrite.
    """
    if not style or not sqlite.columns(database, "main", "gpkg_contents"):
        return
    if not sqlite.columns(database, "main", "layer_styles"):
        database.execute(STYLES)
        database.execute(
            "INSERT INTO main.gpkg_contents (table_name, data_type, identifier) "
            "VALUES ('layer_styles', 'attributes', 'layer_styles')"
        )
    database.execute(
        "DELETE FROM main.layer_styles WHERE f_table_name = ? AND styleName = ?",
        [table, STYLE_NAME],
    )
    database.execute(
        "INSERT INTO main.layer_styles (f_table_catalog, f_table_schema, f_table_name, "
        "f_geometry_column, styleName, styleQML, description, useAsDefault) "
        "SELECT '', '', table_name, coalesce(column_name, ''), ?, ?, '', NOT EXISTS (SELECT 1 FROM "
        "main.layer_styles WHERE f_table_name = table_name AND useAsDefault) "
        "FROM main.gpkg_contents LEFT JOIN main.gpkg_geometry_columns USING (table_name) "
        "WHERE table_name = ?",
        [STYLE_NAME, style, table],
    )


def write_style_file(job: Job, style: str, path: Path, folder: Path, claims: list[Claim]) -> None:
    """Write the style of `path` into `folder`, or say why not."""
    if not write_beside(path, ".qml", style, folder, claims):
        job.warn(
            tr(
                "{file} gets no style file, because {style} is your own or would also style other "
                "data of that name. Give it another name to keep its style.",
                file=path.name,
                style=path.with_suffix(".qml").name,
            )
        )


def write_beside(path: Path, suffix: str, text: str, folder: Path, claims: list[Claim]) -> bool:
    """Write the `.qml` or `.qmd` of `path` into `folder`, unless it would be that of other data.

    QGIS opens `a.shp`, `a.tif` and `a.gpkg` with the same `a.qml` and `a.qmd`.
    """
    target, content = path.with_suffix(suffix), CONTENTS[suffix]
    mark = f"<!-- The {content} of {quote(path.name).replace('-', '%2D')} -->"
    if target.exists():
        is_free = target.is_file() and mark in target.read_text("utf-8", errors="replace")
    else:
        is_free = not any(_would_style(target, file, path) for file in _data_in(path.parent))
    claimed = (place.path for claim in claims for place in claim.places if place.path)
    if not is_free or any(_would_style(target, file, path) for file in claimed):
        return False
    (folder / target.name).write_text(f"{text}{mark}\n", encoding="utf-8")
    return True


def _data_in(folder: Path) -> list[Path]:
    formats = {
        *QgsVectorFileWriter.supportedFormatExtensions(),
        *QgsRasterFileWriter.supportedFormatExtensions(),
    }
    return [file for file in folder.iterdir() if file.suffix[1:].lower() in formats]


def _would_style(style: Path, file: Path, but: Path) -> bool:
    """Whether a file that is no part of `but` would be opened with this style."""
    return (
        file.stem.casefold() == style.stem.casefold()
        and file not in parts_of(but)
        and same_file(file.with_suffix(style.suffix), style)
    )
