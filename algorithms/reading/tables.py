"""Table files, read by the core, or by GDAL if they are spreadsheets.

QGIS's own CSV reader takes the first line for the header and all text for UTF-8.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from osgeo import gdal

from ...core.errors import InputError
from ...core.tables.delimited import text_rows
from ...core.tables.encodings import decode
from ...core.tables.table import HEAD, Row, Table, make_table, names_coordinates
from ..framework.job import SPREADSHEETS, Job
from ..framework.text import tr

MAX_BYTES = 500_000_000


def read_table(job: Job, path: Path, sheet: str, named: Collection[str]) -> Table:
    """The table in a file. `named` are columns that its header is known to have."""
    if path.stat().st_size > MAX_BYTES:
        raise InputError(
            "{file} is larger than the 500 MB that can be read as a table. Convert it to "
            "GeoPackage.",
            file=path.name,
        )
    if path.suffix.lower() in SPREADSHEETS:
        rows = _sheet_rows(path, sheet, named)
    else:
        text = decode(
            path.read_bytes(),
            path.name,
            encoding=job.text("ENCODING").strip(),
            warn=lambda template, **values: job.warn(tr(template, **values)),
        )
        rows = text_rows(text, path.name, named=named)
    return make_table(rows, path.name, named=named, progress=job.stage(0, 0))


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
        first: list[Row] = []
        for layer in map(book.GetLayer, range(book.GetLayerCount())):
            if sheet in ("", layer.GetName()):
                cells = (
                    [row.GetFieldAsString(i).strip() for i in range(row.GetFieldCount())]
                    for row in layer
                )
                rows = [(line, values) for line, values in enumerate(cells, 1) if any(values)]
                if any(names_coordinates(values, named) for _, values in rows[:HEAD]):
                    return iter(rows)
                first = first or rows
        return iter(first)
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)
