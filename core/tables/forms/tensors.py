"""The two forms of the Global CMT project, NDK and CMTSOLUTION. Moments are in dyne-cm."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from .rows import Events, number, numeral, time_cell

NDK_TITLES = (
    "event date time latitude longitude depth_km magnitude Ms Mw region centroid_lat centroid_lon "
    "centroid_depth_km strike1 dip1 rake1 strike2 dip2 rake2 mb"
)
NDK_HYPOCENTER = ((5, 15), (16, 26), (26, 33), (33, 41), (41, 47))  # columns of the first line
NDK_CENTROID = ((22, 29), (34, 42), (47, 53))
DIAGONAL, OFF_DIAGONAL = ("Mrr", "Mtt", "Mpp"), ("Mrt", "Mrp", "Mtp")
CMTSOLUTION_TITLES = (
    "event time latitude longitude depth_km magnitude mb Ms region pde_lat pde_lon pde_depth_km "
    "Mrr Mtt Mpp Mrt Mrp Mtp"
)
# The year may touch the name of the source, and a minus sign the number before it.
PDE_TIME = re.compile(r"(\d{4}|\d\d)" + r"\s+(\d\d?)" * 4 + r"\s+(\d+\.?\d*)")
PDE_NUMBER = re.compile(r"\s*([-+]?\d+\.?\d*)")


def ndk_events(lines: Iterable[str]) -> Events:
    """For each five lines, the hypocenter of the first one with Mw, or else with mb or Ms."""
    filled = [line for line in lines if line.strip()] + [""] * 2
    rows = []
    for index, line in enumerate(filled):
        if line.startswith("CENTROID:") and index >= 2:
            first, second, _, fourth, fifth = filled[index - 2 : index + 3]
            body, surface = map(_reported, (first[48:55].split() + [""] * 2)[:2])
            magnitude = _moment_magnitude(number(f"{fifth[49:56].strip()}e{fourth[:2].strip()}"))
            planes = fifth[56:].split()
            rows.append(
                [
                    second[:16],
                    *(first[start:stop] for start, stop in NDK_HYPOCENTER),
                    magnitude or body or surface,
                    surface,
                    magnitude,
                    first[56:],
                    *(line[start:stop] for start, stop in NDK_CENTROID),
                    *(planes if len(planes) == 6 else [""] * 6),
                    body,
                ]
            )
    return Events(NDK_TITLES.split(), rows)


def cmtsolution_events(lines: Iterable[str]) -> Events:
    """The centroid of each solution, at its own time, with the Mw of its tensor."""
    solutions: list[tuple[str, dict[str, str]]] = []
    previous = ""
    for line in filter(str.strip, lines):
        key, colon, value = line.lower().partition(":")
        if key.strip() == "event name":
            solutions.append((previous, {"name": line.partition(":")[2]}))
        elif colon and solutions:
            solutions[-1][1].setdefault(key.strip(), numeral(value))
        previous = line
    return Events(CMTSOLUTION_TITLES.split(), [_solution_row(*solution) for solution in solutions])


def _solution_row(header: str, values: dict[str, str]) -> list[str]:
    time = PDE_TIME.search(header)
    rest = header[time.end() :] if time else ""
    numbers: list[str] = []
    while len(numbers) < 5 and (found := PDE_NUMBER.match(rest)):
        numbers.append(found[1])
        rest = rest[found.end() :]
    *hypocenter, body, surface = numbers + [""] * (5 - len(numbers))
    tensor = [number(values.get(name.lower(), "")) for name in DIAGONAL + OFF_DIAGONAL]
    scalar = math.hypot(*tensor, *tensor[len(DIAGONAL) :]) / math.sqrt(2)
    return [
        values["name"],
        time_cell(time.groups(), number(values.get("time shift") or "0")) if time else "",
        values.get("latitude", values.get("latorutm", "")),  # the second is SPECFEM3D's word
        values.get("longitude", values.get("longorutm", "")),
        values.get("depth", ""),
        _moment_magnitude(scalar),
        _reported(body),
        _reported(surface),
        rest,
        *hypocenter,
        *("" if math.isnan(part) else f"{part:e}" for part in tensor),
    ]


def _reported(magnitude: str) -> str:
    """Both forms write 0.0 for none."""
    return "" if number(magnitude) == 0 else magnitude


def _moment_magnitude(moment: float) -> str:
    return f"{(math.log10(moment) - 16.1) / 1.5:.2f}" if 0 < moment < math.inf else ""
