"""The layouts of locators and of the CMT project, which have no header: each gets one here."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

HYPODD = "ID LAT LON DEPTH X Y Z EX EY EZ YR MO DY HR MI SC MAG"
LAYOUTS = [
    f"{HYPODD} NCCP NCCS NCTP NCTS RCC RCT CID",
    f"{HYPODD} CID",  # its starting locations
    "year month day hour minute second evid lat lon depth mag qID cID nbranch qnpair qndiffP "
    "qndiffS rmsP rmsS eh ez et latC lonC depC",  # GrowClust
]
ZMAP = "lon lat year month day mag depth hour minute second horizontal_error depth_error mag_error"
FEWEST_ZMAP = 9  # columns
NDK_TITLES = (
    "event date time latitude longitude depth_km magnitude Ms Mw region centroid_lat centroid_lon "
    "centroid_depth_km strike1 dip1 rake1 strike2 dip2 rake2"
)
NONLINLOC_TITLES = (
    "event status year month day hour minute second latitude longitude depth_km magnitude rms "
    "phases gap"
)
RANGES = {
    "LAT lat": (-90, 90),
    "LON lon": (-180, 360),
    "YR year": (0, 2200),
    "MO month": (0, 12),
    "DY day": (0, 31),
    "HR hour": (0, 24),
    "MI minute": (0, 60),
    "MAG mag": (-10, 10),
}
FITTING = 0.7  # the share of the first rows that must fit a layout
NO_MAGNITUDE = -9.0  # NonLinLoc writes less for none
NDK = re.compile(r"^.{4} \d{4}/\d\d/\d\d .*\n.*\nCENTROID:", re.MULTILINE)
NONLINLOC = re.compile(r"^GEOGRAPHIC +OT ", re.MULTILINE)


def locator_header(rows: list[list[str]]) -> list[str] | None:
    """The titles for the rows of hypoDD, GrowClust or ZMAP; None if they are none of these."""
    zmap = ZMAP.split()
    layouts = [one.split() for one in LAYOUTS]
    layouts += [zmap[:width] for width in range(FEWEST_ZMAP, len(zmap) + 1)]
    for titles in layouts:
        if sum(_fits(titles, cells) for cells in rows) >= FITTING * len(rows):
            return titles
    return None


def _fits(titles: list[str], cells: list[str]) -> bool:
    if len(titles) != len(cells):
        return False
    row = dict(zip(titles, cells))
    for names, (low, high) in RANGES.items():
        try:
            value = float(next(row[name] for name in names.split() if name in row))
        except ValueError:
            return False
        if value < low or value > high or (names[:2] in ("MO", "DY") and value % 1 > 0):
            return False
    return True


def ndk_rows(text: str) -> Iterator[list[str]]:
    """The header, and a row for each five lines. The event is the hypocenter of the first one."""
    yield NDK_TITLES.split()
    lines = [line for line in text.splitlines() if line.strip()] + [""] * 2
    for index, line in enumerate(lines):
        if line.startswith("CENTROID:") and index >= 2:
            first, second, _, fourth, fifth = lines[index - 2 : index + 3]
            body, surface = (first[48:55].split() + [""] * 2)[:2]
            planes = fifth[56:].split()
            yield [
                second[:16],
                *(
                    first[start:stop]
                    for start, stop in ((5, 15), (16, 26), (26, 33), (33, 41), (41, 47))
                ),
                body if body != "0.0" else surface if surface != "0.0" else _moment(fourth, fifth),
                surface if surface != "0.0" else "",
                _moment(fourth, fifth),
                first[56:],
                *(line[start:stop] for start, stop in ((22, 29), (34, 42), (47, 53))),
                *(planes if len(planes) == 6 else [""] * 6),
            ]


def _moment(fourth: str, fifth: str) -> str:
    """The moment magnitude, from the exponent and the scalar moment in dyne-cm."""
    try:
        return f"{(math.log10(float(fifth[49:56])) + int(fourth[:2]) - 16.1) / 1.5:.2f}"
    except ValueError:
        return ""


def nonlinloc_rows(text: str) -> Iterator[list[str]]:
    """The header, and a row for each location in a hypocenter file."""
    yield NONLINLOC_TITLES.split()
    for block in re.split(r"^(?=NLLOC )", text, flags=re.MULTILINE):
        lines = {words[0]: words for line in block.splitlines() if (words := line.split())}
        if "GEOGRAPHIC" in lines:
            place, quality = lines["GEOGRAPHIC"], lines.get("QUALITY", [])
            sizes = [_after(quality, key) for key in ("Mamp", "Mdur")]
            known = [
                one
                for one in sizes
                if re.fullmatch(r"-?\d+\.?\d*", one) and float(one) > NO_MAGNITUDE
            ]
            yield [
                *(re.findall('"(.*?)"', block.partition("\n")[0]) + [""] * 2)[:2],
                *(place[2:8] + [""] * 6)[:6],
                *(_after(place, key) for key in ("Lat", "Long", "Depth")),
                known[0] if known else "",
                *(_after(quality, key) for key in ("RMS", "Nphs", "Gap")),
            ]


def _after(words: list[str], key: str) -> str:
    return words[words.index(key) + 1] if key in words[:-1] else ""
