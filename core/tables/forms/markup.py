"""XML, read as a stream and without entities. The root element tells who collects its content."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import Any
from xml.parsers import expat

from ...base.progress import Progress
from ...errors import InputError
from ..encodings import marked_encoding
from .quakeml import QuakeML
from .rows import Events
from .seiscomp import SeisComP
from .signs import after_comments

CHUNK = 1 << 18  # bytes
DEEPEST, LONGEST_TEXT, WIDEST = 100, 1 << 16, 16_384  # elements; characters in one; columns
CELL = ["Workbook", "Worksheet", "Table", "Row", "Cell"]


def read_xml(path: Path, progress: Progress) -> Events | list[list[list[str]]]:
    """The events of QuakeML or SeisComP XML, or the rows of each sheet of an Excel workbook."""
    stream = _Stream(path.name)
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = stream.start, stream.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = stream.characters, stream.refuse
    try:
        with path.open("rb") as file:
            chunk = file.read(CHUNK)
            decoder = codecs.getincrementaldecoder(_declared(chunk))("replace")
            parser.Parse(after_comments(decoder.decode(chunk)))
            while chunk := file.read(CHUNK):
                progress(0.0)
                parser.Parse(decoder.decode(chunk))
        parser.Parse("", True)
    except (expat.ExpatError, LookupError, UnicodeError) as error:
        raise InputError(
            "{file} is damaged or cut off: {error}", file=path.name, error=error
        ) from error
    if not (result := stream.collector.result()):
        raise _unknown(path.name)
    return result


def _unknown(file: str) -> InputError:
    return InputError(
        "{file} is XML, but neither QuakeML nor a workbook nor events from SeisComP.", file=file
    )


def _declared(start: bytes) -> str:
    declared = re.search(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", start)
    name = marked_encoding(start) or (declared[1].decode() if declared else "utf-8")
    start[:1].decode(name, "replace")  # refuses what is no encoding of text
    return "utf-8" if "ascii" in name.lower() else name


class _Stream:
    """`path` has the open elements without their prefixes."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.text = ""
        self.path: list[str] = []
        self.collector: QuakeML | SeisComP | _Workbook = QuakeML()

    def refuse(self, *_: Any) -> None:
        raise InputError("{file} declares XML entities, which are not read.", file=self.file)

    def characters(self, text: str) -> None:
        self.text = (self.text + text)[:LONGEST_TEXT]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.text = ""
        self.path.append(tag.rpartition(":")[2])
        if len(self.path) > DEEPEST:
            raise _unknown(self.file)
        if self.path == ["Workbook"]:
            self.collector = _Workbook()
        elif self.path == ["seiscomp"]:
            self.collector = SeisComP()
        self.collector.start(self.path, attributes)

    def end(self, _: str) -> None:
        self.collector.end(self.path, self.text)
        self.path.pop()
        self.text = ""


class _Workbook:
    """Collects the sheets of Excel 2003."""

    def __init__(self) -> None:
        self.sheets: list[list[list[str]]] = []

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        if path == CELL[:2]:
            self.sheets.append([])
        elif path == CELL[:4]:
            self.sheets[-1].append([])
        elif path == CELL:
            row, index = self.sheets[-1][-1], attributes.get("ss:Index", "")
            number = int(index) if index.isdecimal() and len(index) < 6 else 0
            row += [""] * max(min(number, WIDEST) - len(row), 1)

    def end(self, path: list[str], text: str) -> None:
        if path[:6] == [*CELL, "Data"]:
            self.sheets[-1][-1][-1] += text

    def result(self) -> list[list[list[str]]]:
        return self.sheets
