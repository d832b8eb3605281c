"""Table files, read by the core, or by GDAL if they are binary spreadsheets.

QGIS's own CSV reader takes the first line for the header and all text for UTF-8.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from osgeo import gdal

from ...core.errors import InputError
from ...core.tables import files
from ...core.tables.encodings import marked_encoding
from ...core.tables.forms.signs import xml_form
from ...core.tables.table import Row, Table, make_table
from ..framework.job import Job

WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # how xlsx and ods begin, and xls
PREVIEW = 300_000  # bytes read for the names of the columns, while the user waits at the dialog


def read_table(job: Job, path: Path, sheet: str, named: Collection[str]) -> Table:
    """The table in a file. `named` are columns that its header is known to have."""
    options: dict[str, Any] = {"named": named, "warn": job.caution, "progress": job.stage(0, 0)}
    try:
        files.check_size(path)
        with path.open("rb") as file:
            binary = file.read(4) in WORKBOOKS
        if binary:
            return make_table(_sheet_rows(path, sheet, named), path.name, **options)
        return files.read_table(path, encoding=job.text("ENCODING").strip(), **options)
    except OSError as error:
        raise InputError("{file} cannot be opened: {value}", file=path.name, value=error) from error


def column_names(path: Path, sheet: str, encoding: str) -> list[str]:
    """The names that `read_table` would give, quickly enough for a dialog; none for a bad file."""
    for named in ((), ("1",)):  # the columns of a table without a header have numbers
        with suppress(InputError, OSError):
            return _column_names(path, sheet, encoding, named)
    return []


def _column_names(path: Path, sheet: str, encoding: str, named: Collection[str]) -> list[str]:
    with path.open("rb") as file:
        start, size = file.read(PREVIEW), path.stat().st_size
    if start[:4] in WORKBOOKS:
        if size > PREVIEW:  # it can only be read whole
            return []
        return make_table(_sheet_rows(path, sheet, named), path.name, named=named).names
    if size <= PREVIEW:
        return files.read_table(path, encoding=encoding, named=named).names
    codec = marked_encoding(start) or "latin-1"
    text = start.decode(codec, "ignore")
    if form := xml_form(text):
        return list(files.XML_TITLES[form])
    whole_lines = text[: max(text.rfind("\n"), text.rfind("\r")) + 1]
    with TemporaryDirectory() as folder:
        head = Path(folder) / path.name
        head.write_bytes(whole_lines.encode(codec))
        return files.read_table(head, encoding=encoding, named=named).names


def _sheet_rows(path: Path, sheet: str, named: Collection[str]) -> Iterator[Row]:
    """The rows of the sheet asked for; without one, of the first that has coordinates."""
    options = {
        f"OGR_{kind}_{key}": value
        for kind in ("XLSX", "XLS", "ODS")
        for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        book = None
        with suppress(RuntimeError):  # GDAL raises or returns None, as other plugins have set it
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        if book is None:
            raise InputError("{file} cannot be opened as a spreadsheet.", file=path.name)
        layers = map(book.GetLayer, range(book.GetLayerCount()))
        return files.best_sheet(
            (_rows(one) for one in layers if sheet in ("", one.GetName())), named
        )
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def _rows(layer: Any) -> Iterator[Row]:
    for line, row in enumerate(layer, 1):
        cells = [row.GetFieldAsString(index).strip() for index in range(row.GetFieldCount())]
        if any(cells):
            yield line, cells
