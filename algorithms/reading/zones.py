"""Source zones: their polygons, the events inside them, and tables of completeness."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry
from shapely import wkb

from ...core.base.arrays import Floats, Ints
from ...core.errors import InputError
from ...core.geometry.outlines import contains
from ...core.geometry.shapes import cut_polygon
from ...core.seismicity.weichert import Periods, completeness_table
from ...core.tables.columns import find_column
from ..framework.job import Job, is_file
from ..framework.text import tr
from .dataset import Dataset
from .shapes import flat, valid_polygon
from .sources import Source, open_source, plain
from .space import Space, across_antimeridian, from_wkb

NAME_TITLES = ("zone_name", "name", "src_name", "zone", "code", "label", "cluster_id", "id")
TABLE_FIELDS = ("ZONE_YEARS_FIELD", "ZONE_MAGNITUDES_FIELD")
BORDER_WIDTH = 1e-8  # of a zone's size: an event so near its border lies on it
MOST_ZONES = 10_000
MOST_TABLE_BYTES = 100_000


@dataclass(frozen=True, eq=False)
class SourceZones:
    """A row for each zone. Without a layer of zones, there is one that has no shape yet.

    shapes: valid polygons in the CRS of the events. members: rows of the events.
    tables: of completeness, or None. beside: the layer of the zones, and their values.
    drawn: the polygons as that layer has them, and their CRS.
    """

    names: list[str]
    shapes: list[QgsGeometry]
    members: list[Ints]
    tables: list[Periods | None]
    beside: tuple[Source, list[list[Any]]] | None = None
    drawn: tuple[list[QgsGeometry], Any] | None = None


def read_zones(job: Job, data: Dataset) -> SourceZones:
    """ZONES, with the events that lie in each as the zone is drawn in its own CRS."""
    if not job.given("ZONES"):
        return SourceZones([tr("All events")], [], [np.arange(len(data))], [None])
    source = open_source(job, "ZONES")
    if source.count > MOST_ZONES:
        raise InputError(
            "{layer} has {count} features, but the limit is {most}. Filter it, or work on parts.",
            layer=source.name,
            count=source.count,
            most=MOST_ZONES,
        )
    features = list(source.features())
    rows = [feature.attributes() for feature in features]
    names = _names(job, source, rows)
    is_own = source.crs.isValid() and data.space.crs.isValid()
    space = Space(job, source.crs if is_own else data.space.crs, on_ground=True)
    turn = float(np.ptp(space.world[:, 0])) if space.is_geographic else 0.0
    drawn = [valid_polygon(unwrapped(flat(one.geometry()), turn)) for one in features]
    if all(shape.isEmpty() for shape in drawn):
        raise InputError(
            "{name} must be a layer with polygons, and {layer} has none.",
            name="ZONES",
            layer=source.name,
        )
    xy = space.coordinates(space.positions(data.space.coordinates(data.located), data.space.crs))
    members = _members(job, drawn, xy, turn)
    _tell_of_coverage(job, members, len(data))
    shapes = [_on_map_of(data.space, shape, space.crs) for shape in drawn]
    tables = _tables(job, source, rows, names)
    return SourceZones(names, shapes, members, tables, (source, rows), (drawn, space.crs))


def read_completeness(job: Job) -> Periods | None:
    """COMPLETENESS_TABLE: pairs of a year and a magnitude, as a list, as text or in a text file."""
    value = job.value("COMPLETENESS_TABLE") if job.given("COMPLETENESS_TABLE") else ""
    if isinstance(value, str) and is_file(Path(value)):
        with Path(value).open(encoding="utf-8-sig", errors="replace") as file:
            value = re.sub(r"\A.*[A-Za-z].*\n", "", file.read(MOST_TABLE_BYTES))  # its header
    if not (numbers := _numbers(value, "COMPLETENESS_TABLE")):
        return None
    if len(numbers) % 2:
        raise InputError("Each row of a completeness table needs a year and a magnitude.")
    first, second = numbers[::2], numbers[1::2]
    years_first = max(map(abs, first)) >= max(map(abs, second))
    return completeness_table(first, second) if years_first else completeness_table(second, first)


def _numbers(value: Any, name: str) -> list[float]:
    """A cell of a list may have a decimal comma. In text, commas separate, as blanks do."""
    if isinstance(value, (list, tuple)):
        cells = [
            cell for row in value for cell in (row if isinstance(row, (list, tuple)) else [row])
        ]
        texts = [str(plain(cell)).strip() for cell in cells if plain(cell) is not None]
        value = " ".join(re.sub(r"^(-?\d{1,2}),(\d{1,2})$", r"\1.\2", text) for text in texts)
    try:
        return [float(word) for word in re.findall(r"[^\s,;:\[\]()]+", str(value))]
    except ValueError:
        raise InputError(
            "{name} must hold numbers, such as 1950 and 4.5, not {value}.",
            name=name,
            value=str(value)[:80],
        ) from None


def _names(job: Job, source: Source, rows: list[list[Any]]) -> list[str]:
    """Those of ZONE_NAME_FIELD or of a field titled so; or else the zones' numbers."""
    titles = [title.lower() for title in source.fields.names()]
    index = next((titles.index(one) for one in NAME_TITLES if one in titles), None)
    if job.given("ZONE_NAME_FIELD"):
        index = find_column(source.fields.names(), job.text("ZONE_NAME_FIELD"), source.name)
    given = [None if index is None else plain(row[index]) for row in rows]
    return [str(number if name is None else name) for number, name in enumerate(given)]


def _tables(
    job: Job, source: Source, rows: list[list[Any]], names: list[str]
) -> list[Periods | None]:
    if not any(map(job.given, TABLE_FIELDS)):
        return [None] * len(rows)
    if not all(map(job.given, TABLE_FIELDS)):
        raise InputError("Set both ZONE_YEARS_FIELD and ZONE_MAGNITUDES_FIELD, or neither.")
    indices = [
        find_column(source.fields.names(), job.text(one), source.name) for one in TABLE_FIELDS
    ]
    tables = []
    for row, name in zip(rows, names):
        try:
            cells = [
                row[index] if isinstance(row[index], list) else [row[index]] for index in indices
            ]
            years, magnitudes = map(_numbers, cells, TABLE_FIELDS)
            tables.append(completeness_table(years, magnitudes) if years or magnitudes else None)
        except InputError as error:
            reason = tr(error.template, **error.values)
            raise InputError("In the zone {zone}: {reason}", zone=name, reason=reason) from error
    return tables


def unwrapped(shape: QgsGeometry, turn: float) -> QgsGeometry:
    """One ring that jumps from 179° to -179° is meant to cross the antimeridian."""
    if not turn or shape.isEmpty() or shape.boundingBox().width() <= turn / 2:
        return shape
    parts = shape.asGeometryCollection()
    return QgsGeometry.collectGeometry(
        [
            across_antimeridian(one, turn) if one.boundingBox().width() > turn / 2 else one
            for one in parts
        ]
    )


def _on_map_of(space: Space, shape: QgsGeometry, crs: Any) -> QgsGeometry:
    """A polygon in the CRS of the events. On a map in degrees, it is cut at the edge."""
    shape = space.adopt(shape, crs)
    if not space.is_geographic or space.world[1, 1] != 90:
        return valid_polygon(shape)
    shape = valid_polygon(unwrapped(shape, 360))
    return (
        shape
        if shape.isEmpty()
        else from_wkb(cut_polygon(wkb.loads(bytes(shape.asWkb())), space.west).wkb)
    )


def _members(job: Job, shapes: list[QgsGeometry], xy: Floats, turn: float) -> list[Ints]:
    """The rows inside each polygon. One on a border goes to the first zone that has that border."""
    order = np.argsort(xy[:, 0], kind="stable")
    ordered, taken = xy[order], np.zeros(len(xy), bool)

    def inside(polygon: Any) -> Ints:
        job.poll()
        found = [np.zeros(0, np.int64)]
        for shift in {0.0, turn, -turn} if not polygon.is_empty else ():
            west, _, east, _ = np.array(polygon.bounds) - shift
            span = slice(*ordered[:, 0].searchsorted([west, east]))
            found.append(order[span][contains(polygon, ordered[span] + [shift, 0])])
        return np.unique(np.concatenate(found))

    polygons = [wkb.loads(bytes(one.asWkb())) if not one.isEmpty() else None for one in shapes]
    members, on_borders = [], []
    for polygon in polygons:
        margin = BORDER_WIDTH * polygon.length if polygon else 0.0
        members.append(inside(polygon.buffer(-margin, 1)) if polygon else np.zeros(0, np.int64))
        on_borders.append(inside(polygon.buffer(margin, 1)) if polygon else members[-1])
        taken[members[-1]] = True
    for index, rows in enumerate(on_borders):
        members[index] = np.union1d(members[index], rows[~taken[rows]])
        taken[rows] = True
    return members


def _tell_of_coverage(job: Job, members: list[Ints], count: int) -> None:
    times = np.bincount(np.concatenate(members), minlength=count)
    if not times.any():
        raise InputError(
            "None of the {count} events lies in a zone. Check the CRS of both layers.", count=count
        )
    if outside := int((times == 0).sum()):
        job.info(tr("{count} events lie in no zone.", count=outside))
    if shared := int((times > 1).sum()):
        job.warn(tr("The zones overlap, so {count} events count in more than one.", count=shared))
