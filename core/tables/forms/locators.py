"""NonLinLoc's hypocenter files and hypoDD's phase files, which have several lines to an event."""

from __future__ import annotations

import re
from collections.abc import Iterable

from .rows import Events, number, numeral, time_cell

NONLINLOC_TITLES = (
    "event status year month day hour minute second {} depth_km magnitude rms phases gap"
)
FAILED = ("REJECTED", "ABORTED", "IGNORED")
NO_MAGNITUDE = -9.0  # NonLinLoc writes less for none
PHASES_TITLES = (
    "event_id time latitude longitude depth_km magnitude horizontal_error_km vertical_error_km rms"
)


def nonlinloc_events(lines: Iterable[str]) -> Events:
    """A row for each location that did not fail.

    Under TRANSFORM NONE, "Lat" and "Long" are the grid's Y and X in km. Among locations in
    degrees, such a one has no position.
    """
    located, failed = [], 0
    for block in re.split(r"^(?=NLLOC )", "\n".join(lines), flags=re.MULTILINE):
        labels = (re.findall('"(.*?)"', block.partition("\n")[0]) + [""] * 2)[:2]
        keyed = {words[0]: words for line in block.split("\n") if (words := line.split())}
        if labels[1] in FAILED:
            failed += 1
        elif "GEOGRAPHIC" in keyed:
            located.append((labels, keyed))
    on_grid = [keyed.get("TRANSFORM", [])[1:2] == ["NONE"] for _, keyed in located]
    planar = bool(on_grid) and all(on_grid)
    rows = []
    for (labels, keyed), own_grid in zip(located, on_grid):
        place, quality = keyed["GEOGRAPHIC"], keyed.get("QUALITY", [])
        position = [_after(place, key) if own_grid == planar else "" for key in ("Lat", "Long")]
        if planar and "HYPOCENTER" in keyed:
            position = [_after(keyed["HYPOCENTER"], key) for key in ("y", "x")]
        sizes = [_after(quality, key) for key in ("Mamp", "Mdur")]
        rows.append(
            [
                *labels,
                *(place[2:8] + [""] * 6)[:6],
                *position,
                _after(place, "Depth"),
                next((size for size in sizes if number(size) > NO_MAGNITUDE), ""),
                *(_after(quality, key) for key in ("RMS", "Nphs", "Gap")),
            ]
        )
    titles = NONLINLOC_TITLES.format("y_km x_km" if planar else "latitude longitude")
    return Events(titles.split(), rows, failed)


def _after(words: list[str], key: str) -> str:
    return words[words.index(key) + 1] if key in words[:-1] else ""


def phase_events(lines: Iterable[str]) -> Events:
    """A row for each line "# YR MO DY HR MN SC LAT LON DEP MAG EH EZ RMS ID"."""
    rows = []
    for line in lines:
        if re.match(r" *#\s*\d", line):
            # In fixed columns, a minus sign may touch the number before it.
            words = re.sub(r"(\.\d+)-", r"\1 -", line.partition("#")[2]).split() + [""] * 14
            rows.append([words[13], time_cell(words[:6]), *map(numeral, words[6:13])])
    return Events(PHASES_TITLES.split(), rows)
