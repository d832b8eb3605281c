"""The tables of hypoDD, GrowClust and ZMAP, which have no header: each gets one here."""

from __future__ import annotations

import calendar
import re
from collections import Counter
from datetime import datetime, timedelta

from .rows import number

HYPODD = "ID LAT LON DEPTH X Y Z EX EY EZ YR MO DY HR MI SC MAG"
LAYOUTS = [
    f"{HYPODD} NCCP NCCS NCTP NCTS RCC RCT CID",
    f"{HYPODD} CID",  # its starting locations
    "year month day hour minute second evid lat lon depth mag qID cID nbranch qnpair qndiffP "
    "qndiffS rmsP rmsS eh ez et latC lonC depC",  # GrowClust
]
ZMAP = "lon lat year month day mag depth hour minute second horizontal_error depth_error mag_error"
FEWEST_ZMAP = 9  # columns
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
OVERFLOW = re.compile(r"\*+")  # what Fortran writes for a number that is too wide


def locator_header(rows: list[list[str]]) -> list[str] | None:
    """The titles for the rows of hypoDD, GrowClust or ZMAP; None if they are none of these."""
    layouts = [one.split() for one in LAYOUTS]
    width = Counter(map(len, rows)).most_common(1)[0][0]
    if width >= FEWEST_ZMAP:
        zmap = ZMAP.split()[:width]
        layouts.append(zmap + [f"field_{index + 1}" for index in range(len(zmap), width)])
    for titles in layouts:
        if sum(_fits(titles, cells) for cells in rows) >= FITTING * len(rows):
            return titles
    return None


def _fits(titles: list[str], cells: list[str]) -> bool:
    if len(titles) != len(cells):
        return False
    row = dict(zip(titles, cells))
    for names, (low, high) in RANGES.items():
        cell = next(row[name] for name in names.split() if name in row)
        try:
            value = float("nan" if OVERFLOW.fullmatch(cell) else cell)
        except ValueError:
            return False
        if value < low or value > high or (names[:2] in ("MO", "DY") and value % 1 > 0):
            return False
    return True


def mended(titles: list[str], cells: list[str]) -> list[str]:
    """A row of a layout without stars, and with the date that only ZMAP's decimal year tells."""
    cells = ["" if cell[:1] == "*" else cell for cell in cells]
    if titles[:FEWEST_ZMAP] != ZMAP.split()[:FEWEST_ZMAP] or number(cells[3]) > 0:
        return cells
    row = dict(zip(titles, cells))
    year, share = divmod(number(row["year"]), 1)
    if share > 0 and 1 <= year <= RANGES["YR year"][1]:
        seconds = share * (365 + calendar.isleap(int(year))) * 86_400
        time = datetime(int(year), 1, 1) + timedelta(seconds=round(seconds, 3))
        row |= {"month": str(time.month), "day": str(time.day)}
        if not any(number(row.get(name, "")) > 0 for name in ("hour", "minute", "second")):
            row |= {"hour": str(time.hour), "minute": str(time.minute), "second": f"{time:%S.%f}"}
    return [row[title] for title in titles]
