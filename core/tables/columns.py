"""Finding columns by name, as people spell them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from ..errors import InputError

LONGITUDES = (
    "longitude",
    "lon",
    "long",
    "lng",
    "longitud",
    "longitudine",
    "laengengrad",
    "langengrad",
    "decimallongitude",
)
LATITUDES = ("latitude", "lat", "latitud", "latitudine", "breitengrad", "decimallatitude")
EASTINGS = ("x", "easting", "east", "xcoord", "coordx", "pointx", "rechtswert")
NORTHINGS = ("y", "northing", "north", "ycoord", "coordy", "pointy", "hochwert")


def find_column(names: Sequence[str], wanted: str, layer: str) -> int:
    """The index of a column; letter case, outer blanks and the form of accents may differ."""
    for same in (str, _folded):
        matches = [index for index, name in enumerate(names) if same(name) == same(wanted)]
        if matches:
            return matches[0]
    raise InputError(
        "{layer} has no field {field}. Its fields are: {fields}.",
        layer=layer,
        field=wanted,
        fields=", ".join(names[:40]),
    )


def coordinate_candidates(names: Sequence[str]) -> tuple[list[str], list[str]]:
    """The columns that look like the first and the second coordinate; degrees go before X and Y."""
    for first, second in ((LONGITUDES, LATITUDES), (EASTINGS, NORTHINGS)):
        xs, ys = ([name for name in names if _stem(name) in usual] for usual in (first, second))
        if xs and ys:
            return xs, ys
    return [], []


def is_longitude(name: str) -> bool:
    """Whether a column's name says that it holds degrees."""
    return (
        bool(re.search(r"(?<![a-z])(lon|lng)|longitud", _folded(name))) or _stem(name) in LONGITUDES
    )


def unique_name(name: str, taken: Sequence[str], width: int | None = None) -> str:
    """`name`, or `name_2`, `name_3`..., distinct from `taken` within `width` characters."""
    used = {other[:width].lower() for other in taken}
    candidate, number = name, 1
    while candidate[:width].lower() in used:
        number += 1
        suffix = f"_{number}"
        candidate = name[: width and width - len(suffix)] + suffix
    return candidate


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def _stem(name: str) -> str:
    """The letters of a name without its unit, as in "Longitude (°E)" and "lon_deg"."""
    name = re.sub(r"[(\[°/].*|[ _](deg|degrees|dd|m|wgs84)$", "", _folded(name))
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", name))
