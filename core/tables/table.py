"""Rows of text as a table: its header, its columns and their types."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any

import numpy as np

from ..base.progress import Progress, silent
from ..errors import InputError
from .columns import unique_names
from .encodings import Warn, unheard
from .forms.layouts import locator_header, mended
from .numbers import find_decimal_mark, is_number, to_numbers
from .pairs import holds_pairs
from .titles import coordinate_pairs, is_position

HEAD = 300  # lines that decide the delimiter and the header
MAX_COLUMNS = 20_000  # beyond this, QGIS itself takes very long to make a layer
HEADER_FILL = 0.75  # a line with less than this share of the usual cells is a title
LONGEST_TITLE = 60
CONFIRMING = 20  # rows in which a title such as "location" is sought, and cells that confirm it
_TOTAL = re.compile(
    r"(grand )?(totals?|totale|sum|summe|gesamt|suma|somme|итого|合计|合計):?", re.I
)
_CODE = re.compile(r"0\d+$|[+-]?\d{16,}$")  # as a number it would lose digits
Row = tuple[int, list[str]]  # the line number and the cells


@dataclass(frozen=True)
class Table:
    """Columns of trimmed text."""

    names: list[str]
    columns: list[tuple[str, ...]]
    decimal_mark: str


def make_table(
    rows: Iterator[Row],
    file: str,
    *,
    named: Collection[str] = (),
    warn: Warn = unheard,
    progress: Progress = silent,
) -> Table:
    """The table in the rows of a file, without the title above its header and the notes below.

    `named` are columns that the header must have, or their numbers; without them, it has the usual
    coordinates.
    """
    head = [_check_width(row, file) for row in islice(rows, HEAD)]
    if not head:
        raise InputError("{file} is empty.", file=file)
    top = _header_index(head, named)
    header = head[top][1]
    layout = None
    if not names_coordinates(header, named) and 2 * sum(map(is_number, header)) > len(header):
        bare = [cells for _, cells in head[top:]]
        if named and all(re.fullmatch(r"(field_)?\d+", name) for name in named):
            header = [f"field_{number + 1}" for number in range(max(map(len, bare)))]
        else:
            header = layout = _layout(bare, file)
        top -= 1
    body = _body(chain(head[top + 1 :], rows), header, file, progress)
    if body and _TOTAL.fullmatch(next(filter(None, body[-1]))):
        warn("The last row of {file} is a total, and is left out.", file=file)
        body.pop()
    if layout:
        body = [mended(layout, cells) for cells in body]

    names: list[str] = []
    columns = []
    for index, cell in enumerate(header):
        progress(0.0)
        column = tuple(cells[index] for cells in body)
        if cell or any(column):
            name = " ".join(cell.lstrip("#%" * (index == 0)).split()) or f"field_{index + 1}"
            names.append(name)
            columns.append(column)
    mark = find_decimal_mark(cell for cells in body[:1000] for cell in cells)
    return Table(unique_names(names), columns, mark)


def _check_width(row: Row, file: str) -> Row:
    """The row, unless it has too many cells."""
    if len(row[1]) > MAX_COLUMNS:
        raise InputError(
            "{file} has {count} columns, but the limit is {most}. Remove those that are not "
            "needed, or check whether its rows and columns are swapped.",
            file=file,
            count=len(row[1]),
            most=MAX_COLUMNS,
        )
    return row


def _layout(rows: list[list[str]], file: str) -> list[str]:
    if header := locator_header(rows):
        return header
    raise InputError(
        "{file} has no header. Put the column names in its first line, or give the numbers of the "
        "columns, from 1, in X_FIELD and Y_FIELD.",
        file=file,
    )


def _body(rows: Iterator[Row], header: list[str], file: str, progress: Progress) -> list[list[str]]:
    width, body = len(header), []
    # The ISC repeats these three columns for each further magnitude, and ends with STOP.
    bulletin = [cell.upper() for cell in header[-3:]] == ["AUTHOR", "TYPE", "MAG"]
    for line, cells in rows:
        if line % 5000 == 0:
            progress(0.0)
        if bulletin and cells == ["STOP"]:
            break
        if cells[0][:1] in ("#", "<") and (
            not any(cells[1:]) or (len(cells) != width and not any(map(is_number, cells[:3])))
        ):
            continue
        if len(cells) > width and any(cells[width:]) and not bulletin:
            raise InputError(
                "Line {line} of {file} has {found} values, but the header has {width}. "
                "Quote the values that contain the separator, such as decimal commas.",
                line=line,
                file=file,
                found=len(cells),
                width=width,
            )
        if cells != header and any(cells[:width]):
            body.append(cells if len(cells) == width else (cells + [""] * width)[:width])
    return body


def _header_index(head: list[Row], named: Collection[str]) -> int:
    """The first row that names coordinates, or else the first that is about as full as the rest."""
    filled = [sum(map(bool, cells)) for _, cells in head]
    usual = sorted(filled)[len(filled) // 2]
    titles = [index for index, (_, cells) in enumerate(head) if names_coordinates(cells, named)]
    if titles:  # a comment above the header may speak of the coordinates too
        widths = Counter(len(cells) for _, cells in head[titles[-1] :])
        return next(
            (one for one in titles if len(head[one][1]) == widths.most_common(1)[0][0]), titles[0]
        )
    if (top := pair_header([cells for _, cells in head], named)) is not None:
        return top
    return next(
        index
        for index, count in enumerate(filled)
        if count >= max(min(2, usual), HEADER_FILL * usual)
    )


def names_coordinates(cells: list[str], named: Collection[str]) -> bool:
    """Whether a row has the `named` columns or, without such, the usual coordinates."""
    if titles := {name.casefold() for name in named if not name.isdecimal()}:
        return titles <= {cell.lstrip("#").strip().casefold() for cell in cells}
    words = [cell for cell in cells if 0 < len(cell) < LONGEST_TITLE and not cell[0].isdigit()]
    return len(words) > 1 and bool(coordinate_pairs(words))


def pair_header(head: list[list[str]], named: Collection[str]) -> int | None:
    """The row whose title, usual or `named`, stands right above a column of coordinate pairs."""
    for index, cells in enumerate(head[:CONFIRMING]):
        for column, title in enumerate(cells):
            worded = len(title) < LONGEST_TITLE and not title.lstrip("-")[:1].isdigit()
            if worded and (title in named or is_position(title)):
                below = [row[column] for row in head[index + 1 :] if any(row[column : column + 1])]
                if holds_pairs(below[:CONFIRMING]) and not _is_title(below[0]):
                    return index
    return None


def _is_title(cell: str) -> bool:
    return is_position(cell) and not holds_pairs([cell])


def typed_column(texts: tuple[str, ...], title: str, decimal_mark: str) -> tuple[str, list[Any]]:
    """The kind and the values of a column. Codes such as 00501 stay text."""
    sample = [text for text in texts[:200] if text]
    if all(map(is_number, sample)) and not any(map(_CODE.match, texts)):
        with suppress(InputError):  # an ambiguous column is an error only when it is used
            numbers = to_numbers(texts, title, decimal_mark)
            missing = np.isnan(numbers)
            if missing.sum() == texts.count("") < len(texts):
                marks = "eE" + (decimal_mark or ".")
                whole = not (numbers[~missing] % 1).any() and not set("".join(sample)) & set(marks)
                values = (np.nan_to_num(numbers).astype(np.int64) if whole else numbers).astype(
                    object
                )
                values[missing] = None
                return "long" if whole else "real", values.tolist()
    return "text", [text or None for text in texts]
