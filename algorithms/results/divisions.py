"""The parts of divided polygons: their layer, and what the run says of them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from qgis.core import QgsField, QgsFieldConstraints, QgsFields, QgsGeometry

from ...core.base.arrays import Floats, Ints
from ...core.base.progress import Progress, part
from ...core.division.maps import Conversion
from ...core.division.solver import MAX_PARTS, Division, divide_polygon
from ...core.errors import InputError
from ...core.geometry.rings import rings_of
from ...core.kernels.threads import awaited
from ..framework.job import Job
from ..framework.numbers import number
from ..framework.text import tr
from ..reading.polygons import PolygonFeatures, as_shapely
from ..reading.shapes import rings_in
from ..reading.sources import LayerSource, Source
from ..reading.space import Space, from_wkb
from ..writing.colors import cluster_colors
from ..writing.labels import column
from ..writing.sinks import TYPES, Columns, Style
from ..writing.styles import by_cluster
from ..writing.writer import write_layer
from .territories import OPACITY

MOST_PARTS = 100_000  # of all polygons together
MOST_LISTED = 1000  # parts in a legend; more are listed by their colors
PROMISED = 1e-3  # the share by which the areas of a polygon's parts may differ
N_MARKS = 12  # along a part's outline, which tell its neighbors
INSET = 0.05  # of a mark's way to the part's middle


@dataclass(frozen=True, eq=False)
class Parts:
    """The divisions by the rows of their features, and a position and a color for each part."""

    polygons: PolygonFeatures
    divisions: dict[int, Division]
    middles: Floats
    colors: list[str]

    @property
    def rows(self) -> Ints:
        """The row of each part's feature."""
        return np.repeat([*self.divisions], [len(one.shapes) for one in self.divisions.values()])

    @property
    def shapes(self) -> list[QgsGeometry]:
        return [from_wkb(shape.wkb) for one in self.divisions.values() for shape in one.shapes]

    @property
    def table(self) -> Columns:
        found = self.divisions.values()
        return {
            "CLUSTER_ID": np.arange(len(self.colors)),
            "SOURCE_FID": self.polygons.data.ids[self.rows],
            "AREA": np.concatenate([one.areas for one in found]),
            "PARTS": np.concatenate([one.pieces for one in found]),
            "COMPACTNESS": np.concatenate([one.compactness for one in found]),
        }


class _Repeated(LayerSource):
    """The fields of a source whose values stand in several rows, so that none of them is a key."""

    def __init__(self, source: Source) -> None:
        self.fields = QgsFields()
        for field in map(QgsField, source.fields):
            field.setConstraints(QgsFieldConstraints())
            self.fields.append(field)

    def has_key(self, name: str, progress: Progress) -> bool:
        return False


def divide_features(job: Job, polygons: PolygonFeatures, progress: Progress) -> Parts:
    """By AREA or CLUSTERS. A polygon that the core refuses stays whole, unless it refuses all."""
    data, space = polygons.data, polygons.data.space
    area = job.number("AREA") * space.per_meter**2 if job.given("AREA") else None
    _check_count(job, polygons, area)
    divisions, refusals = {}, []
    for index, row in enumerate(data.rows.tolist()):
        try:
            divisions[row] = divide_polygon(
                as_shapely(polygons.shapes[row]),
                None if area else job.integer("CLUSTERS"),
                area=area,
                surface=space.surface,
                projection=_projection(space),
                progress=part(progress, index / len(data), (index + 1) / len(data)),
            )
        except InputError as error:
            refusals.append({"id": data.ids[row], "reason": tr(error.template, **error.values)})
    if not divisions:
        raise InputError("The feature {id} cannot be divided. {reason}", **refusals[0])
    if refusals:
        job.warn(
            tr(
                "{count} polygons stay whole, with NULL results, such as the feature {id}. "
                "{reason}",
                count=len(refusals),
                **refusals[0],
            )
        )
    return Parts(polygons, divisions, *_middles_and_colors(job, space, divisions))


def judge_parts(job: Job, parts: Parts) -> None:
    """Give the answer, and warn of parts that are not as promised."""
    found, table = parts.divisions.values(), parts.table
    job.results["NUM_CLUSTERS"] = len(parts.colors)
    job.conclude(
        tr(
            "{layer} is cut into {k} parts, with a mean compactness of {compactness}.",
            layer=job.data.source.name,
            k=number(len(parts.colors)),
            compactness=number(np.nanmean(table["COMPACTNESS"]), 2),
        )
    )
    if remainders := sum(one.has_remainder for one in found):
        job.conclude(
            tr(
                "In {count} of {total} polygons, the last part is smaller: it was left over.",
                total=number(len(found)),
                count=number(remainders),
            )
        )
    if parted := int((table["PARTS"] > 1).sum()):
        job.warn(
            tr(
                "{count} parts are in several pieces. The field PARTS counts them.",
                count=number(parted),
            )
        )
    equal = {row: one.areas[: -one.has_remainder or None] for row, one in parts.divisions.items()}
    uneven = [row for row, one in equal.items() if len(one) and np.ptp(one) > PROMISED * one.mean()]
    if uneven:
        job.warn(
            tr(
                "In {count} polygons, such as the feature {id}, the areas differ by more than "
                "0.1%. The parts may be too small for the precision of the coordinates.",
                count=len(uneven),
                id=job.data.ids[uneven[0]],
            )
        )


def write_parts(job: Job, parts: Parts) -> None:
    """Write OUTPUT: the parts, and after them the features that were not divided."""
    polygons, data = parts.polygons, parts.polygons.data
    whole = np.setdiff1d(np.arange(len(data.ids)), [*parts.divisions])
    rows = np.append(parts.rows, whole)
    table = {
        name: np.ma.concatenate([values, np.ma.masked_all(len(whole), values.dtype)])
        for name, values in parts.table.items()
    }
    write_layer(
        job,
        "OUTPUT",
        table | {"SOURCE_FID": data.ids[rows]},
        data.space,
        TYPES.MultiPolygon,
        parts.shapes + [polygons.shapes[row] for row in whole],
        _style(parts.colors, with_rest=len(whole) > 0),
        beside=(_Repeated(data.source), [polygons.values[row] for row in rows]),
    )


def _check_count(job: Job, polygons: PolygonFeatures, area: float | None) -> None:
    """Refuse too many parts at once. Their number by AREA is an estimate."""
    data, space = polygons.data, polygons.data.space
    counts = np.full(len(data), float(job.integer("CLUSTERS")))
    for index, row in enumerate(data.rows if area else []):
        job.poll()
        size = sum(
            space.surface.measure(space.positions(ring, space.crs))[0] * (1 if outer else -1)
            for ring, outer in rings_in(polygons.shapes[row])
        )
        counts[index] = np.ceil(np.nan_to_num(size) / area - PROMISED)
    if counts.max() > MAX_PARTS or counts.sum() > MOST_PARTS:
        raise InputError(
            "{name} leads to {count} parts, and to {largest} in one polygon. The limits are "
            "{most} and {each}.",
            name="AREA" if area else "CLUSTERS",
            count=number(counts.sum()),
            largest=number(counts.max()),
            most=number(MOST_PARTS),
            each=number(MAX_PARTS),
        )


def _projection(space: Space) -> tuple[Conversion, Conversion] | None:
    if not space.ellipsoid or (space.is_geographic and space.world[1, 1] == 90):
        return None
    return partial(space.positions, crs=space.crs), space.coordinates


def _middles_and_colors(
    job: Job, space: Space, divisions: dict[int, Division]
) -> tuple[Floats, list[str]]:
    marks = []
    for shape in (shape for one in divisions.values() for shape in one.shapes):
        job.poll()
        if shape.is_empty:
            marks.append(np.full((1 + N_MARKS, 2), np.nan))
            continue
        piece = max(shape.geoms, key=lambda one: one.area)
        middle, ring = np.array(piece.representative_point().coords[0]), rings_of(piece)[0][0]
        along = np.append(0, np.cumsum(np.hypot(*np.diff(ring, axis=0).T)))
        even = np.linspace(0, along[-1], N_MARKS, endpoint=False)
        outline = np.column_stack([np.interp(even, along, axis) for axis in ring.T])
        marks.append(np.vstack([middle, outline + INSET * (middle - outline)]))
    positions = space.positions(np.vstack(marks), space.crs)
    points, labels = space.surface.points(positions), np.arange(len(marks)).repeat(1 + N_MARKS)
    colors = awaited(lambda: cluster_colors(points[:: 1 + N_MARKS], points, labels), job.poll)
    return positions[:: 1 + N_MARKS], colors


def _style(colors: list[str], *, with_rest: bool) -> Style:
    members: dict[object, list[int]] = {}
    is_listed = len(colors) <= MOST_LISTED
    for index, color in enumerate(colors):
        members.setdefault(index if is_listed else color, []).append(index)
    groups = list(members.values())
    return by_cluster(
        "CLUSTER_ID",
        [colors[group[0]] for group in groups],
        [", ".join(map(str, group[:3])) + ", …" * (len(group) > 3) for group in groups],
        label=(lambda names: column(names["CLUSTER_ID"])) if is_listed else None,
        opacity=OPACITY,
        ids=None if is_listed else groups,
        with_rest=with_rest,
        bordered=True,
    )
