"""The points of a GeoJSON file, as rows of text."""

from __future__ import annotations

import json
from collections.abc import Iterator

from ...errors import InputError
from ..titles import LATITUDES, LONGITUDES, is_comcat, titled
from .markup import WIDEST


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
