"""SEISAN's Nordic format, old and Nordic2, which differ only in their lines of phases.

Column 80 has the type of a line. An event begins with its main line of type 1, and ends with a
blank line. Further lines of type 1 have more magnitudes, or the solutions of other agencies.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import chain

from .rows import Events, moment, numeral, time_cell
from .signs import NORDIC_HEADER

TITLES = "time latitude longitude depth_km magnitude magnitude_type Mw type type_code agency rms"
SCALES = {"L": "ML", "b": "mb", "B": "mB", "s": "Ms", "S": "MS", "W": "Mw", "G": "MbLg", "C": "Mc"}
SCALES |= {"l": "ML", "w": "Mw", "N": "MN", "n": "MN"}
TYPES = {
    "Q": "earthquake",
    "V": "earthquake",  # volcanic, for which QuakeML has no word
    "E": "explosion",
    "P": "explosion",  # probable
    "I": "induced or triggered event",
    "L": "landslide",
    "X": "landslide",
    "C": "ice quake",
    "G": "ice quake",
    "S": "sonic boom",
    "O": "other event",
}
SAME_EVENT = timedelta(minutes=10)  # the solutions of two agencies are never further apart


def nordic_events(lines: Iterable[str]) -> Events:
    """The main solution of each event, with the digits of its line of type H if it has one."""
    blocks = list(_blocks(line.ljust(80) for line in lines))
    events: list[list[str]] = []
    for block in blocks:
        if all(map(_is_header, block)):
            events += _compact_events(block, whole_file=len(blocks) == 1)
        elif any(map(_is_header, block)):
            events.append(block)
    return Events(TITLES.split(), [_row(event) for event in events])


def _is_header(line: str) -> bool:
    return line[79] in "1 " and bool(NORDIC_HEADER.match(line))


def _blocks(lines: Iterable[str]) -> Iterator[list[str]]:
    """Runs of lines. A header below the phases begins one too: the blank line got lost."""
    block: list[str] = []
    in_phases = False
    for line in chain(lines, [""]):
        if block and (not line.strip() or (in_phases and _is_header(line))):
            yield block
            block, in_phases = [], False
        if line.strip():
            block.append(line)
            in_phases = in_phases or line[79] == "7"


def _compact_events(headers: list[str], *, whole_file: bool) -> list[list[str]]:
    """A compact file has no blank lines, and a header for each event."""
    events = [headers[:1]]
    for line in headers[1:]:
        main = events[-1][0]
        if whole_file:
            same = line[1:20] == main[1:20] and (
                not line[23:38].strip() or line[23:48] == main[23:48]
            )
        else:
            time, main_time = moment(_time_parts(line)), moment(_time_parts(main))
            same = not time or not main_time or abs(time - main_time) <= SAME_EVENT
        if same:
            events[-1].append(line)
        else:
            events.append([line])
    return events


def _time_parts(line: str) -> list[str]:
    second = line[15:22] if line[79] == "H" else line[15:20]
    return [line[1:5], line[6:8], line[8:10], line[11:13], line[13:15], second]


def _row(lines: list[str]) -> list[str]:
    headers = list(filter(_is_header, lines))
    main = next((line for line in headers if line[23:38].strip()), headers[0])
    agency, code = main[45:48].strip(), headers[0][22].strip()
    cells = [time_cell(_time_parts(main)), *map(numeral, (main[23:30], main[30:38], main[38:43]))]
    for line in lines:
        if line[79] == "H" and line[60:63].strip() in ("", agency):
            finer = [
                time_cell(_time_parts(line)) if line[15:22].strip() else "",
                *map(numeral, (line[23:32], line[33:43], line[44:52])),
            ]
            cells = [fine or coarse for fine, coarse in zip(finer, cells)]
            break
    magnitudes = [
        (value, SCALES.get(line[start + 4], line[start + 4]))
        for line in headers
        for start in (55, 63, 71)
        if (value := numeral(line[start : start + 4]))
    ]
    return [
        *cells,
        *(magnitudes[0] if magnitudes else ("", "")),
        next((value for value, scale in magnitudes if scale == "Mw"), ""),
        TYPES.get(code, ""),
        code,
        agency,
        numeral(main[51:55]),
    ]
