"""A file of any of the known forms as a table. The form is told by the content, not the suffix."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from ..base.progress import Progress, silent
from ..errors import InputError
from .delimited import text_rows
from .encodings import Warn, decode, unheard
from .forms import quakeml, seiscomp
from .forms.geojson import geojson_rows
from .forms.isf import isf_events
from .forms.locators import nonlinloc_events, phase_events
from .forms.markup import read_xml
from .forms.nordic import nordic_events
from .forms.rows import Events
from .forms.signs import SNIFFED, is_xml, opening, text_form
from .forms.tensors import cmtsolution_events, ndk_events
from .table import HEAD, Row, Table, make_table, names_coordinates, pair_header

MAX_BYTES = 500_000_000
JUDGED = 20_000  # characters that tell a binary file from text
POLLED = 5000  # lines between two looks at cancel
TEXT_READERS = {
    "cmtsolution": cmtsolution_events,
    "isf": isf_events,
    "ndk": ndk_events,
    "nonlinloc": nonlinloc_events,
    "nordic": nordic_events,
    "phases": phase_events,
}
XML_TITLES = {"quakeml": quakeml.TITLES, "seiscomp": seiscomp.TITLES}


def read_table(
    path: Path,
    *,
    encoding: str = "",
    named: Collection[str] = (),
    warn: Warn = unheard,
    progress: Progress = silent,
) -> Table:
    """The table in a text or XML file. `named` are columns that its header is known to have."""
    check_size(path)
    with path.open("rb") as file:
        start = opening(file.read(SNIFFED))
    if is_xml(start):
        content = read_xml(path, progress)
        if isinstance(content, Events):
            return _event_table(content, path.name, warn)
        rows = best_sheet(map(_numbered, content), named)
    elif len(re.findall("[\0-\x08]", start[:JUDGED])) > 0.02 * len(start[:JUDGED]) + 1:
        raise InputError(
            "{file} is no table or catalog in a form that can be read.", file=path.name
        )
    else:
        text = decode(path.read_bytes(), path.name, encoding=encoding, warn=warn)
        if start.lstrip().startswith("{"):
            rows = _numbered(geojson_rows(text, path.name))
        elif form := text_form(start):
            lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
            return _event_table(TEXT_READERS[form](_polled(lines, progress)), path.name, warn)
        else:
            rows = text_rows(text, path.name, named=named)
    return make_table(rows, path.name, named=named, warn=warn, progress=progress)


def _polled(lines: list[str], progress: Progress) -> Iterator[str]:
    for index, line in enumerate(lines):
        if index % POLLED == 0:
            progress(0.0)
        yield line


def _event_table(events: Events, file: str, warn: Warn) -> Table:
    if events.left_out:
        warn(
            "Events that {file} marks as rejected or not existing are left out: {count}.",
            file=file,
            count=events.left_out,
        )
    rows = [cells for _, cells in _numbered(events.rows)]
    columns = [tuple(cells[index] for cells in rows) for index in range(len(events.titles))]
    return Table(list(events.titles), columns, ".")


def check_size(path: Path) -> None:
    if path.stat().st_size > MAX_BYTES:
        raise InputError(
            "{file} is larger than the 500 MB that can be read as a table. Convert it to "
            "GeoPackage.",
            file=path.name,
        )


def best_sheet(sheets: Iterable[Iterable[Row]], named: Collection[str]) -> Iterator[Row]:
    """The rows of the first sheet that has coordinates, in two columns or else in one.

    Without any, they are those of the first sheet that has rows.
    """
    first: list[Row] = []
    paired: list[Row] = []
    for rows in map(list, sheets):
        if any(names_coordinates(cells, named) for _, cells in rows[:HEAD]):
            return iter(rows)
        if not paired and pair_header([cells for _, cells in rows[:HEAD]], named) is not None:
            paired = rows
        first = first or rows
    return iter(paired or first)


def _numbered(rows: Iterable[list[str]]) -> Iterator[Row]:
    for line, cells in enumerate(rows, 1):
        if any(cells := [cell.strip() for cell in cells]):
            yield line, cells
