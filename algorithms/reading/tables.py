"""Text tables and spreadsheets, read as people and their programs save them.

QGIS's own CSV reader takes the first line for the header and all text for UTF-8.
"""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from osgeo import gdal

from ...core.errors import InputError
from ...core.tables.columns import coordinate_candidates, unique_name
from ...core.tables.numbers import find_decimal_mark, is_number
from ..framework.job import SPREADSHEETS, Job
from ..framework.text import tr

MAX_BYTES = 500_000_000
HEAD = 300  # lines that decide the delimiter and the header
DELIMITERS = "\t;|, "  # the first wins a tie
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
Row = tuple[int, list[str]]  # the line number and the cells


@dataclass(frozen=True)
class Table:
    """Columns of trimmed text."""

    names: list[str]
    columns: list[tuple[str, ...]]
    decimal_mark: str


def read_table(job: Job, path: Path, sheet: str = "") -> Table:
    """The table in a file, without the title above its header and without blank rows."""
    if path.stat().st_size > MAX_BYTES:
        raise InputError(
            "{file} is larger than the 500 MB that can be read as a table. Convert it to "
            "GeoPackage.",
            file=path.name,
        )
    named = {job.text(name).strip().casefold() for name in ("X_FIELD", "Y_FIELD")} - {""}
    if path.suffix.lower() in SPREADSHEETS:
        rows = _sheet_rows(path, sheet, named)
    else:
        rows = _text_rows(_decode(job, path), path, named)
    head = list(islice(rows, HEAD))
    if not head:
        raise InputError("{file} is empty.", file=path.name)
    top = _header_index(head, named)
    header = head[top][1]
    if all(is_number(cell) for cell in header if cell):
        raise InputError(
            "{file} has no header. Put the column names in its first line.", file=path.name
        )

    width = len(header)
    body = []
    for line, cells in chain(head[top + 1 :], rows):
        if line % 5000 == 0:
            job.poll()
        if len(cells) > width and any(cells[width:]):
            raise InputError(
                "Line {line} of {file} has {found} values, but the header has {width}. "
                "Quote the values that contain the separator, such as decimal commas.",
                line=line,
                file=path.name,
                found=len(cells),
                width=width,
            )
        if cells != header and not (cells[0].startswith("#") and not any(cells[1:])):
            body.append(cells if len(cells) == width else (cells + [""] * width)[:width])

    names: list[str] = []
    columns = []
    for index, cell in enumerate(header):
        job.poll()
        column = tuple(cells[index] for cells in body)
        if cell or any(column):
            name = " ".join(cell.lstrip("#" * (index == 0)).split()) or f"field_{index + 1}"
            names.append(unique_name(name, names))
            columns.append(column)
    return Table(names, columns, find_decimal_mark(cell for cells in body[:1000] for cell in cells))


def _decode(job: Job, path: Path) -> str:
    data = path.read_bytes()
    encoding = next(
        (name for mark, name in MARKS if data.startswith(mark)), job.text("ENCODING").strip()
    )
    if not encoding and data[:2000].count(0) > len(data[:2000]) / 4:
        encoding = "utf-16-le" if data[1:2000:2].count(0) > data[:2000:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except (LookupError, UnicodeError) as error:
        if encoding:
            raise InputError(
                "{file} cannot be read as {encoding}: {error}",
                file=path.name,
                encoding=encoding,
                error=error,
            ) from error
        text = data.decode("utf-8", errors="replace")
        broken = text.count("\ufffd")
        if len(text) - len(text.encode("ascii", "ignore")) > 2 * broken:  # mostly sound UTF-8
            job.warn(tr("{file} has {count} damaged characters.", file=path.name, count=broken))
            return text.replace("\0", "")
        job.warn(
            tr(
                "{file} is not UTF-8 and was read as Windows-1252. Numbers are not affected. "
                "If letters look wrong, set ENCODING.",
                file=path.name,
            )
        )
        text = data.decode("cp1252", errors="replace")
    return text.replace("\ufeff", "").replace("\0", "").rstrip("\x1a")


def _text_rows(text: str, path: Path, named: set[str]) -> Iterator[Row]:
    def rows(content: str, delimiter: str, strict: bool) -> Iterator[Row]:
        lines = io.StringIO(content, newline=None)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
        line = 0
        try:
            for cells in reader:
                cells = [cell.strip() for cell in cells]
                if any(cells) and not (line == 0 and cells[0].lower().startswith("sep=")):
                    yield line + 1, cells
                line = reader.line_num
        except csv.Error as error:
            if strict:
                raise InputError(
                    "Line {line} of {file} cannot be read ({error}). Check its quotation marks.",
                    line=line + 1,
                    file=path.name,
                    error=error,
                ) from error

    def merit(delimiter: str) -> tuple[bool, int]:
        head = list(islice(rows(text[:200_000], delimiter, False), HEAD))
        widths = Counter(len(cells) for _, cells in head if len(cells) > 1)
        coordinates = any(_names_coordinates(cells, named) for _, cells in head)
        return coordinates, max(widths.values(), default=0) * (coordinates or delimiter != " ")

    delimiter = max(DELIMITERS, key=merit)
    # Strict reading finds a quotation that is never closed, but also refuses blanks after one.
    return rows(text, delimiter, not re.search(r'"[ \t]+[,;\r\n]', text[:200_000]))


def _sheet_rows(path: Path, sheet: str, named: set[str]) -> Iterator[Row]:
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
                if any(_names_coordinates(values, named) for _, values in rows[:HEAD]):
                    return iter(rows)
                first = first or rows
        return iter(first)
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)


def _header_index(head: list[Row], named: set[str]) -> int:
    """The first row that names coordinates, or else the first that is about as full as the rest."""
    for index, (_, cells) in enumerate(head):
        if _names_coordinates(cells, named):
            return index
    filled = [sum(map(bool, cells)) for _, cells in head]
    usual = sorted(filled)[len(filled) // 2]
    return next(
        index for index, count in enumerate(filled) if count >= max(min(2, usual), 0.75 * usual)
    )


def _names_coordinates(cells: list[str], named: set[str]) -> bool:
    if named:
        return named <= {cell.casefold() for cell in cells}
    return bool(coordinate_candidates(cells)[0])
