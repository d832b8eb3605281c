"""Rows of text as a table: its header, its columns and their types."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any

import numpy as np

from ..base.progress import Progress, silent
from ..errors import InputError
from .columns import coordinate_candidates, unique_name
from .numbers import find_decimal_mark, is_number, to_numbers

HEAD = 300  # lines that decide the delimiter and the header
HEADER_FILL = 0.75  # a line with less than this share of the usual cells is a title
_CODE = re.compile(r"0\d+$|[+-]?\d{16,}$")  # as a number it would lose digits
Row = tuple[int, list[str]]  # the line number and the cells


@dataclass(frozen=True)
class Table:
    """Columns of trimmed text."""

    names: list[str]
    columns: list[tuple[str, ...]]
    decimal_mark: str


def make_table(
    rows: Iterator[Row], file: str, *, named: Collection[str] = (), progress: Progress = silent
) -> Table:
    """The table in the rows of a file, without the title above its header.

    `named` are columns that the header must have; without them, it has the usual coordinates.
    """
    head = list(islice(rows, HEAD))
    if not head:
        raise InputError("{file} is empty.", file=file)
    top = _header_index(head, named)
    header = head[top][1]
    if all(is_number(cell) for cell in header if cell):
        raise InputError("{file} has no header. Put the column names in its first line.", file=file)

    width = len(header)
    body = []
    for line, cells in chain(head[top + 1 :], rows):
        if line % 5000 == 0:
            progress(0.0)
        if len(cells) > width and any(cells[width:]):
            raise InputError(
                "Line {line} of {file} has {found} values, but the header has {width}. "
                "Quote the values that contain the separator, such as decimal commas.",
                line=line,
                file=file,
                found=len(cells),
                width=width,
            )
        if cells != header and not (cells[0].startswith("#") and not any(cells[1:])):
            body.append(cells if len(cells) == width else (cells + [""] * width)[:width])

    names: list[str] = []
    columns = []
    for index, cell in enumerate(header):
        progress(0.0)
        column = tuple(cells[index] for cells in body)
        if cell or any(column):
            name = " ".join(cell.lstrip("#" * (index == 0)).split()) or f"field_{index + 1}"
            names.append(unique_name(name, names))
            columns.append(column)
    return Table(names, columns, find_decimal_mark(cell for cells in body[:1000] for cell in cells))


def _header_index(head: list[Row], named: Collection[str]) -> int:
    """The first row that names coordinates, or else the first that is about as full as the rest."""
    for index, (_, cells) in enumerate(head):
        if names_coordinates(cells, named):
            return index
    filled = [sum(map(bool, cells)) for _, cells in head]
    usual = sorted(filled)[len(filled) // 2]
    return next(
        index
        for index, count in enumerate(filled)
        if count >= max(min(2, usual), HEADER_FILL * usual)
    )


def names_coordinates(cells: list[str], named: Collection[str]) -> bool:
    """Whether a row has the `named` columns or, without such, the usual coordinates."""
    if named:
        return {name.casefold() for name in named} <= {cell.casefold() for cell in cells}
    return bool(coordinate_candidates(cells)[0])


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
