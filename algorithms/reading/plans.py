"""What a plan of zones starts from and keeps to: today's zones, locks, centers, towns, loads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...core.base.arrays import Bools, Floats, Ints
from ...core.errors import ClusterscapeError, InputError, Units, ZoneNumbers
from ...core.tables.columns import find_column
from ...core.tables.numbers import to_numbers
from ..framework.job import Job
from ..framework.text import tr
from .dataset import Dataset, categories, column_key
from .reader import open_input, read_input, read_positions
from .scan import no_amount
from .shapes import Shapes
from .sources import Source, TableSource
from .values import check_known, read_capacities

DEFAULT_ZONES = 5
NAMED = 5  # features or zones in a message
NOT_SET = ("", "0", "0.0", "false", "no", "f", "n")  # flags; shapefiles and PostGIS write F or f
NEAREST_BOXES = 16  # of polygons, among which the nearest polygon is sought


@dataclass(frozen=True, eq=False)
class FixedCenters:
    """The layer FIXED_CENTERS, and for each center the row in INPUT of the feature it is in."""

    data: Dataset
    homes: Ints


@dataclass(frozen=True, eq=False)
class Terms:
    """What the zones of one group start from.

    start: each feature's index in `start_values`, or -1; None if no feature has a zone.
    centers: the fixed centers that lie in this group, and `center_units` their features.
    """

    data: Dataset
    start: Ints | None
    start_values: list[Any]
    centers: Dataset | None
    center_units: Ints | None

    def sizes(self, job: Job) -> dict[str, Any]:
        """The number of zones and their bounds, as arguments of `core.zones`."""
        least = job.optional_number("MIN_SIZE") or None
        most: Any = job.optional_number("MAX_SIZE") or None
        wanted, centers = job.integer("CLUSTERS") or None, self.centers
        existing = {"START_FIELD": len(self.start_values), "FIXED_CENTERS": len(centers or [])}
        for name, count in existing.items():
            if wanted and wanted < count:
                job.give_way("CLUSTERS", to=name)
                wanted = None
        if not (wanted or least or most or any(existing.values())):
            wanted = DEFAULT_ZONES
        if centers and "CENTER_CAPACITY_FIELD" in centers.values:
            most = read_capacities(job, centers, most, with_new=True)
        return {"n_clusters": wanted, "min_size": least, "max_size": most}

    def arguments(self) -> dict[str, Any]:
        """The start and the constraints, as arguments of `core.zones`."""
        values, further = self.data.values, further_loads(self.data)
        is_locked = "LOCK_FIELD" in values and self.start is not None
        has_towns = "KEEP_WHOLE_FIELD" in values
        return {
            "start": self.start,
            "locked": flags(values["LOCK_FIELD"]) if is_locked else None,
            "fixed_centers": self.data.points_at(self.centers.located) if self.centers else None,
            "center_units": self.center_units,
            "also_balance": np.column_stack([*further.values()]) if further else None,
            "keep_whole": numbered(values["KEEP_WHOLE_FIELD"])[1] if has_towns else None,
        }

    def worded(self, error: ClusterscapeError) -> InputError:
        """An error of the core with the user's ids and names in place of its indices."""
        values = dict(error.values)
        for key, value in error.values.items():
            if isinstance(value, ZoneNumbers):
                names = [*map(as_name, self.start_values), tr("of a fixed center")]  # that is -1
                values[key] = listed([names[one] for one in value])
            elif isinstance(value, Units):
                values[key] = name_features(self.data, list(value))
        return InputError(error.template, **values)


def read_units(job: Job) -> Dataset:
    """INPUT with the fields of a plan. No feature is left out for a gap in one of those."""
    if job.given("LOCK_FIELD") and not job.given("START_FIELD"):
        raise InputError("LOCK_FIELD keeps features in the zones of START_FIELD. Set that too.")
    source = open_input(job)
    names, title = source.fields.names(), _name_field(source)
    further = [names[find_column(names, one, source.name)] for one in job.texts("ALSO_BALANCE")]
    data = read_input(
        job,
        source,
        amounts=["CAPACITY_FIELD"],
        extras=["START_FIELD", "LOCK_FIELD", "KEEP_WHOLE_FIELD"],
        also=[*further, *title],
    )
    for name in ("START_FIELD", "KEEP_WHOLE_FIELD"):
        if name in data.values and all(one is None for one in data.values[name]):
            cause = tr("{field} is missing", field=job.text(name))
            check_known(job, len(data), len(data), cause)
    loads = {column_key(field): _amounts(job, data, field) for field in further}
    labels = {"label": data.values[column_key(title[0])]} if title else {}
    job.data = replace(data, numbers=data.numbers | loads, values=data.values | labels)
    if "LOCK_FIELD" in data.values:
        _check_locks(job.data)
    return job.data


def read_fixed_centers(job: Job, data: Dataset, polygons: Shapes | None) -> FixedCenters | None:
    """Each is in the polygon that contains it, or else in the nearest feature."""
    from scipy.spatial import cKDTree

    centers = read_positions(  # no parameter chooses the label, so the field called name does
        job, "FIXED_CENTERS", data, label="name", values=["CENTER_CAPACITY_FIELD"]
    )
    if centers is None:
        return None
    if not _name_field(centers.source):
        centers.values.pop("label", None)
    if polygons:
        units = _nearest_polygons(job, data, polygons, centers)
    else:
        units = cKDTree(data.surface_points).query(centers.surface_points)[1]
    return FixedCenters(centers, data.rows[units])


def terms_of(data: Dataset, fixed: FixedCenters | None) -> Terms:
    """Those of the features of one group."""
    values, start = numbered(data.values.get("START_FIELD", []))
    centers = units = None
    if fixed and len(own := np.flatnonzero(np.isin(fixed.homes, data.rows))):
        order = np.argsort(data.rows, kind="stable")
        centers = fixed.data.subset(own)
        units = order[data.rows.searchsorted(fixed.homes[own], sorter=order)]
    return Terms(data, start if values else None, values, centers, units)


def further_loads(data: Dataset) -> dict[str, Floats]:
    """The fields of ALSO_BALANCE by their names."""
    fields = {column_key(name): name for name in data.source.fields.names()}
    return {fields[key]: loads for key, loads in data.numbers.items() if key in fields}


def numbered(values: Any) -> tuple[list[Any], Ints]:
    """The distinct values in order, and each value's index among them, or -1 for NULL."""
    known = [row for row, value in enumerate(values) if value is not None]
    codes = np.full(len(values), -1, np.int64)
    distinct, codes[known] = categories([values[row] for row in known])
    return distinct, codes


def flags(values: Any) -> Bools:
    """True for anything but NULL, empty text, 0, false and no."""
    return np.array([str(one or "").strip().lower() not in NOT_SET for one in values], bool)


def as_name(value: Any) -> str:
    """A field's value as text; a whole number has no decimals, whatever the field's type."""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def listed(texts: Sequence[str], separator: str = ", ") -> str:
    """The first few."""
    return separator.join([*texts[:NAMED], *["…"] * (len(texts) > NAMED)])


def name_features(data: Dataset, units: Any) -> str:
    """Such as "id 7 (Elm Park), id 9 (Mill)". Those of a table go by their rows."""
    units, texts = units[: NAMED + 1], []
    names = data.values["label"][units] if "label" in data.values else [None] * len(units)
    for name, fid in zip(names, data.feature_ids()[units].tolist()):
        if isinstance(data.source, TableSource):
            text = tr("row {number}", number=fid + 1)
        else:
            text = tr("id {number}", number=fid)
        texts.append(text if name is None else f"{text} ({as_name(name)})")
    return listed(texts)


def _name_field(source: Source) -> list[str]:
    """The field called name, if there is one."""
    return [name for name in source.fields.names() if name.lower() == "name"][:1]


def _check_locks(data: Dataset) -> None:
    has_none = np.array([one is None for one in data.values["START_FIELD"]])
    if len(units := np.flatnonzero(flags(data.values["LOCK_FIELD"]) & has_none)):
        raise InputError(
            "These features are locked, but have no zone in START_FIELD: {features}.",
            features=name_features(data, units),
        )


def _amounts(job: Job, data: Dataset, field: str) -> Floats:
    """0 where there is none, because a feature that is left out would be a hole in its zone."""
    amounts = to_numbers(data.values[column_key(field)].tolist(), field, data.source.decimal_mark)
    is_known = amounts >= 0
    check_known(job, int((~is_known).sum()), len(data), no_amount(field))
    return np.where(is_known, amounts, 0.0)


def _nearest_polygons(job: Job, data: Dataset, polygons: Shapes, centers: Dataset) -> Ints:
    """Of several that hold a center, the one with the nearest centroid."""
    space, shapes = data.space, [polygons[one] for one in data.feature_ids().tolist()]
    boxes = np.empty((len(shapes), 4))
    for row, box in zip(boxes, map(QgsGeometry.boundingBox, shapes)):
        job.poll()
        row[:] = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

    units, outside = [], []
    for index, place in enumerate(space.coordinates(centers.located)):
        job.poll()
        gaps = np.linalg.norm(place.clip(boxes[:, :2], boxes[:, 2:]) - place, axis=1)
        last = min(NEAREST_BOXES, len(gaps)) - 1
        near = np.flatnonzero(~(gaps > np.partition(gaps, last)[last]))
        point, center = QgsGeometry.fromPointXY(QgsPointXY(*place)), centers.surface_points[index]
        feet = [shapes[one].nearestPoint(point).vertexAt(0) for one in near]
        xy = np.array([[foot.x(), foot.y()] for foot in feet])
        is_inside = (xy == place).all(axis=1)
        if is_inside.any():
            near, points = near[is_inside], data.surface_points[near[is_inside]]
        else:
            outside.append(index)
            positions = space.positions(xy, space.crs)
            points = space.surface.points(
                np.where(np.isnan(positions), data.located[near], positions)
            )
        units.append(near[np.linalg.norm(points - center, axis=1).argmin()])
    if outside:
        job.warn(
            tr(
                "These fixed centers lie in no polygon, and count as in the nearest: {features}.",
                features=name_features(centers, outside),
            )
        )
    return np.array(units, np.int64)
