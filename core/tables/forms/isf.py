"""Bulletins in the IASPEI Seismic Format, ISF, and in IMS1.0, which it extends."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from .rows import Events, numeral, time_cell

TITLES = (
    "event_id time latitude longitude depth_km magnitude magnitude_type prime_mag Mw type "
    "type_code agency region"
)
EVENT = re.compile(r"(?:Event|EVENT) +(\S+)(.*)")
ORIGIN = re.compile(r"(\d{4})/([ \d]\d)/([ \d]\d) ([ \d]{2}):?([ \d]{2}):?([ \d.]{5})")
# By the second letter of the code. The first says how certain that is.
TYPES = {
    "e": "earthquake",
    "r": "rock burst",
    "i": "induced or triggered event",
    "m": "mining explosion",
    "h": "chemical explosion",
    "x": "experimental explosion",
    "n": "nuclear explosion",
}
LANDSLIDE = "ls"
WIDTH = 140  # of a line with an origin


@dataclass
class _Event:
    name: str
    region: str
    origins: list[str] = field(default_factory=list)
    magnitudes: list[str] = field(default_factory=list)
    prime: str = ""


def isf_events(lines: Iterable[str]) -> Events:
    """The origin marked (#PRIME), or else the last, with the first magnitude of the event."""
    events: list[_Event] = []
    block = ""
    for text in lines:
        line = re.sub(r"</?[a-zA-Z][^<>]*>", "", text).ljust(WIDTH)  # the ISC's pages have links
        if title := EVENT.match(line):
            events.append(_Event(title[1], title[2]))
            block = ""
        elif not events or not line.strip():
            block = ""
        elif line.lstrip().startswith("("):
            if block == "origins" and line.lstrip().upper().startswith("(#PRIME"):
                events[-1].prime = events[-1].origins[-1]
        elif ORIGIN.match(line):
            events[-1].origins.append(line)
            block = "origins"
        elif line.startswith(("Magnitude ", "Sta ")):
            block = line.split()[0]
        elif block == "Magnitude" and numeral(line[6:10]):
            events[-1].magnitudes.append(line)
    return Events(TITLES.split(), [_row(event) for event in events])


def _row(event: _Event) -> list[str]:
    origin = event.prime or (event.origins[-1] if event.origins else " " * WIDTH)
    time, code = ORIGIN.match(origin), origin[115:117].strip()
    own = [line for line in event.magnitudes if line[30:41].split() == origin[128:139].split()]
    moments = [line for line in own + event.magnitudes if line[:2].lower() == "mw"]
    first, prime, moment = (next(iter(lines), "") for lines in (event.magnitudes, own, moments))
    return [
        event.name,
        time_cell(time.groups()) if time else "",
        *map(numeral, (origin[36:44], origin[45:54], origin[71:76])),
        first[6:10],
        first[:5],
        prime[6:10],
        moment[6:10],
        "landslide" if code == LANDSLIDE else TYPES.get(code[1:], ""),
        code,
        origin[118:127],
        event.region,
    ]
