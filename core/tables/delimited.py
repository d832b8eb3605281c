"""Delimited text, split into rows of cells."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import islice

from ..errors import InputError
from .forms.layouts import OVERFLOW
from .numbers import is_number
from .table import HEAD, Row, names_coordinates, pair_header

DELIMITERS = "\t;|, "  # the first wins a tie
SAMPLE = 200_000  # characters that decide the delimiter and the quoting
FDSN_HEADER = re.compile(r"^#? *Event_?ID *\| *Time *\|", re.IGNORECASE | re.MULTILINE)


def text_rows(text: str, file: str, *, named: Collection[str] = ()) -> Iterator[Row]:
    """The rows that are not blank, split at the delimiter that gives the best table."""
    if FDSN_HEADER.search(text[:SAMPLE]):
        return _fdsn_rows(text)

    def merit(delimiter: str) -> tuple[int, int]:
        head = [cells for _, cells in islice(_rows(text[:SAMPLE], delimiter, None), HEAD)]
        widths = Counter(len(cells) for cells in head if len(cells) > 1)
        headers = [cells for cells in head if names_coordinates(cells, named)]
        if delimiter != " ":
            paired = pair_header(head, named) is not None
            return bool(headers) + paired, max(widths.values(), default=0)
        # Blanks are also in titles and in text, so they need more evidence.
        headers = [cells for cells in headers if not re.search("[,;|]", "".join(cells))]
        numeric = 2 * sum(all(map(_is_numeric, cells)) for cells in head) > len(head)
        return bool(headers), max(widths.values(), default=0) * (bool(headers) or numeric)

    delimiter = max(DELIMITERS, key=merit)
    # Strict reading finds a quotation that is never closed, but also refuses blanks after one.
    return _rows(text, delimiter, None if re.search(r'"[ \t]+[,;\r\n]', text[:SAMPLE]) else file)


def _is_numeric(cell: str) -> bool:
    return is_number(cell) or cell.lower() == "nan" or bool(OVERFLOW.fullmatch(cell))


def _fdsn_rows(text: str) -> Iterator[Row]:
    """FDSN text has no quoting. Marks that a spreadsheet put around a cell are dropped."""
    for line, content in enumerate(io.StringIO(text, newline=None), 1):
        cells = [cell.strip() for cell in content.split("|")]
        if '"' in content:
            cells = [re.sub(r'^"([^"]*)"$', r"\1", cell) for cell in cells]
        if any(cells):
            yield line, cells


def _rows(text: str, delimiter: str, file: str | None) -> Iterator[Row]:
    """With the name of a `file`, bad quoting is an error. Without, the rows end there."""
    blanks = delimiter == " "
    lines = io.StringIO(text.replace("\t", " ") if blanks else text, newline=None)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=bool(file))
    line = 0
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            if blanks and cells[-1:] == [""]:
                cells.pop()
            if blanks and len(cells) > 1 and cells[0] in ("#", "%"):  # it is no column
                cells[:2] = [f"#{cells[1]}"]
            if any(cells) and not (line == 0 and cells[0].lower().startswith("sep=")):
                yield line + 1, cells
            line = reader.line_num
    except csv.Error as error:
        if file:
            raise InputError(
                "Line {line} of {file} cannot be read ({error}). Check its quotation marks.",
                line=line + 1,
                file=file,
                error=error,
            ) from error
