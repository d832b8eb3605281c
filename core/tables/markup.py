"""QuakeML, Excel's XML and GeoJSON, as rows of text. XML is read as a stream, without entities."""

from __future__ import annotations

import codecs
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.parsers import expat

from ..base.progress import Progress
from ..errors import InputError
from .encodings import marked_encoding
from .titles import LATITUDES, LONGITUDES, is_comcat, titled

CHUNK = 1 << 18  # bytes
DEEPEST, LONGEST_TEXT, WIDEST = 100, 1 << 16, 16_384  # elements; characters in one; columns
# The title of each column, and where it is in the event, its origin or its magnitude
QUAKEML = {
    "event_id": "event@publicID",
    "time": "origin/time/value",
    "latitude": "origin/latitude/value",
    "longitude": "origin/longitude/value",
    "depth_m": "origin/depth/value",
    "magnitude": "magnitude/mag/value",
    "magnitude_type": "magnitude/type",
    "event_type": "event/type",
    "region": "event/description/text",
    "horizontal_error_m": "origin/originUncertainty/horizontalUncertainty",
    "vertical_error_m": "origin/depth/uncertainty",
    "depth_type": "origin/depthType",
    "agency": "origin/creationInfo/agencyID",
}
PREFERRED = {"origin": "event/preferredOriginID", "magnitude": "event/preferredMagnitudeID"}


def xml_sheets(path: Path, progress: Progress) -> list[list[list[str]]]:
    """The rows of each sheet of a workbook, or the events of QuakeML below a header."""
    reader = _Reader(path.name)
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = reader.characters, reader.refuse
    try:
        with path.open("rb") as file:
            chunk = file.read(CHUNK)
            decoder = codecs.getincrementaldecoder(_declared(chunk))("replace")
            parser.Parse(decoder.decode(chunk).lstrip("\ufeff \t\r\n"))
            while chunk := file.read(CHUNK):
                progress(0.0)
                parser.Parse(decoder.decode(chunk))
        parser.Parse("", True)
    except (expat.ExpatError, LookupError, UnicodeError) as error:
        raise InputError(
            "{file} is damaged or cut off: {error}", file=path.name, error=error
        ) from error
    if not reader.sheets:
        raise InputError("{file} is XML, but neither QuakeML nor a workbook.", file=path.name)
    return reader.sheets


def _declared(start: bytes) -> str:
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']([\w-]+)", start)
    name = marked_encoding(start) or (declared[1].decode() if declared else "utf-8")
    start[:1].decode(name, "replace")  # refuses what is no encoding of text
    return "utf-8" if "ascii" in name.lower() else name


class _Reader:
    """`path` has the open elements without their prefixes. `parts` are the event's so far."""

    def __init__(self, file: str) -> None:
        self.file, self.text = file, ""
        self.path: list[str] = []
        self.sheets: list[list[list[str]]] = []
        self.parts: list[dict[str, str]] = []
        self.event = 0  # the depth of the open event

    def refuse(self, *_: Any) -> None:
        raise InputError("{file} declares XML entities, which are not read.", file=self.file)

    def characters(self, text: str) -> None:
        self.text = (self.text + text)[:LONGEST_TEXT]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name, self.text = tag.rpartition(":")[2], ""
        self.path.append(name)
        if len(self.path) > DEEPEST:
            raise InputError("{file} is XML, but neither QuakeML nor a workbook.", file=self.file)
        if name == "eventParameters" and not self.sheets:
            self.sheets.append([list(QUAKEML)])
        elif self.path[-2:] == ["eventParameters", "event"] and not self.event:
            self.event, self.parts = (
                len(self.path),
                [{"event@publicID": attributes.get("publicID", "")}],
            )
        elif self.event and len(self.path) == self.event + 1 and name in PREFERRED:
            self.parts.append({name: attributes.get("publicID", "").strip()})
        elif self.path == ["Workbook", "Worksheet"]:
            self.sheets.append([])
        elif self.path == ["Workbook", "Worksheet", "Table", "Row"]:
            self.sheets[-1].append([])
        elif self.path == ["Workbook", "Worksheet", "Table", "Row", "Cell"]:
            row, index = self.sheets[-1][-1], attributes.get("ss:Index", "")
            number = int(index) if index.isdecimal() and len(index) < 6 else 0
            row += [""] * max(min(number, WIDEST) - len(row), 1)

    def end(self, _: str) -> None:
        if self.event == len(self.path):
            self.sheets[-1].append(self._event_row())
            self.event = 0
        elif self.event and self.text.strip():
            inner = self.path[self.event :]
            if inner[0] in PREFERRED:
                self.parts[-1].setdefault("/".join(inner), self.text)
            elif len(inner) < 3:
                self.parts[0].setdefault("/".join(["event", *inner]), self.text)
        elif self.path[:6] == ["Workbook", "Worksheet", "Table", "Row", "Cell", "Data"]:
            self.sheets[-1][-1][-1] += self.text
        self.path.pop()
        self.text = ""

    def _event_row(self) -> list[str]:
        """From the preferred origin and magnitude, or else the first."""
        values = dict(self.parts[0])
        for kind, key in PREFERRED.items():
            own = [part for part in self.parts if kind in part]
            wanted = [part for part in own if part[kind] == values.get(key, "?").strip()]
            values |= (wanted or own or [{}])[0]
        return [values.get(key, "") for key in QUAKEML.values()]


def geojson_rows(text: str, file: str) -> Iterator[list[str]]:
    """A header, and the coordinates and properties of each point."""
    try:
        features = json.loads(text)["features"]
        rows = [dict(feature.get("properties") or {}) for feature in features]
        shapes = [feature.get("geometry") or {} for feature in features]
        places = [[*one["coordinates"][:3]] if one.get("type") == "Point" else [] for one in shapes]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise InputError("{file} is damaged or cut off: {error}", file=file, error=error) from error
    titles = list(dict.fromkeys(key for row in rows for key in row))[:WIDEST]
    titles = [
        title
        for title in titles
        if not any(titled([title], one) for one in (LONGITUDES, LATITUDES))
    ]
    yield ["longitude", "latitude", "depth_km" if is_comcat(titles) else "z", *titles]
    for row, place in zip(rows, places):
        cells = [*place, *[None] * (3 - len(place)), *map(row.get, titles)]
        yield ["" if cell is None else str(cell) for cell in cells]
