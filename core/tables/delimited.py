"""Delimited text, split into rows of cells."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import islice

from ..errors import InputError
from .table import HEAD, Row, names_coordinates

DELIMITERS = "\t;|, "  # the first wins a tie
SAMPLE = 200_000  # characters that decide the delimiter and the quoting


def text_rows(text: str, file: str, *, named: Collection[str] = ()) -> Iterator[Row]:
    """The rows that are not blank, split at the delimiter that gives the best table."""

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
                    file=file,
                    error=error,
                ) from error

    def merit(delimiter: str) -> tuple[bool, int]:
        head = list(islice(rows(text[:SAMPLE], delimiter, False), HEAD))
        widths = Counter(len(cells) for _, cells in head if len(cells) > 1)
        coordinates = any(names_coordinates(cells, named) for _, cells in head)
        return coordinates, max(widths.values(), default=0) * (coordinates or delimiter != " ")

    delimiter = max(DELIMITERS, key=merit)
    # Strict reading finds a quotation that is never closed, but also refuses blanks after one.
    return rows(text, delimiter, not re.search(r'"[ \t]+[,;\r\n]', text[:SAMPLE]))
