"""One pass over a source, and the tally of the features that cannot be used."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.base.arrays import Bools, Floats
from ...core.base.progress import Progress
from ...core.errors import InputError
from ...core.tables.numbers import to_numbers
from ..framework.job import Job
from ..framework.text import tr
from .coordinates import CoordinateColumns, table_coordinates
from .dataset import Dataset
from .sources import Source, plain
from .space import Space

SLIPS = 0.02  # of the features
FAR, FEWEST_OTHERS = 1.0, 10  # degrees from (0, 0), and features; see `Scan.check_zeros`


class Scan:
    """The positions and some fields of all features. Fields are named by their index.

    Each method that hands out a field notes the features that it rules out, and `dataset` drops
    those. `columns` hold the coordinates of a table, in `table_crs`.
    """

    def __init__(
        self,
        job: Job,
        source: Source,
        space: Space,
        *,
        fields: Iterable[int],
        columns: CoordinateColumns,
        table_crs: Any,
        progress: Progress,
    ) -> None:
        self.job, self.source, self.space, self.columns = job, source, space, columns
        self.names = source.fields.names()
        spatial = source.wkb_type != QgsWkbTypes.Type.NoGeometry
        self.rows = source.read(
            sorted({*fields, *columns.needed}), space if spatial else None, progress
        )
        self.table_xy = table_coordinates(job, source, self.rows.values, columns, table_crs)
        self.positions = self.rows.positions
        if self.table_xy is not None:
            self.positions = space.positions(self.table_xy, table_crs)
        self.zeros = np.zeros(len(self.rows.ids), bool)  # see `check_zeros`
        self._faults: dict[str, Bools] = {}

    def need_positions(self) -> None:
        """Rule out the features without a position."""
        if self.positions is not None:
            names = " / ".join(self.names[index] for index in self.columns.indices)
            cause = no_number(names) if names else tr("no valid position")
            self._faults[cause] = np.isnan(self.positions).any(axis=1)

    def check_zeros(self, *, leave_out: bool) -> None:
        """Longitude and latitude 0, far from all other features, usually stand for no position."""
        if self.positions is None or not self.space.ellipsoid or self.positions[:, 1].all():
            return
        away = np.maximum(
            np.abs((self.positions[:, 0] + 180) % 360 - 180), np.abs(self.positions[:, 1])
        )
        zeros, others = away == 0, away[away > 0]
        if not zeros.any() or len(others) < max(zeros.sum(), FEWEST_OTHERS) or others.min() < FAR:
            return
        self.zeros = zeros
        if leave_out:
            self._faults[tr("at (0, 0), far from all others")] = zeros

    def check_latitudes(self, *, lenient: bool) -> None:
        """A few latitudes beyond 90 are slips; with many, the columns or the CRS are wrong."""
        if self.positions is not None and self.space.ellipsoid and lenient:
            beyond = np.abs(self.positions[:, 1]) > 90
            if beyond.sum() <= max(SLIPS * len(beyond), 1) < len(beyond):
                self.positions = np.where(beyond[:, None], np.nan, self.positions)

    def rule_out(self, field: int, bad: Bools) -> None:
        """Leave out the features that have no number in this field."""
        self._faults[no_number(self.names[field])] = bad

    def amounts(self, field: int) -> Floats:
        """Numbers that must be at least 0."""
        numbers = self.parsed(field)
        self._faults[no_amount(self.names[field])] = ~(numbers >= 0)
        return numbers

    def numbers(self, field: int) -> Floats:
        """Numbers of any sign."""
        numbers = self.parsed(field)
        self.rule_out(field, np.isnan(numbers))
        return numbers

    def heights(self, *, lenient: bool) -> Floats:
        """The Z of the geometries."""
        if self.rows.z is None or not QgsWkbTypes.hasZ(self.source.wkb_type):
            raise InputError("{layer} has no Z values. Set DEPTH_FIELD.", layer=self.source.name)
        if not lenient:
            self._faults[no_number("Z")] = ~np.isfinite(self.rows.z)
        return self.rows.z

    def keys(self, field: int) -> Any:
        """Values that must not be NULL."""
        values = self.values(field)
        missing = np.array([value is None for value in values], bool)
        self._faults[tr("{field} is missing", field=self.names[field])] = missing
        return values

    def values(self, field: int) -> Any:
        """Any values, in an object array."""
        return np.array([plain(value) for value in self.rows.values[field]], dtype=object)

    def dataset(self, weights: Floats | None, **parts: Any) -> Dataset:
        """The usable features. `parts` are further fields of `Dataset`, for all features."""
        count = len(self.rows.ids)
        everything = Dataset(
            source=self.source,
            space=self.space,
            ids=self.rows.ids,
            table_xy=self.table_xy,
            rows=np.arange(count),
            positions=self.positions,
            all_positions=self.positions,
            weights=np.ones(count) if weights is None else weights,
            **parts,
        )
        return everything.subset(
            np.flatnonzero(_usable(self.job, self.source, count, self._faults))
        )

    def parsed(self, field: int) -> Floats:
        self.job.poll()
        return to_numbers(self.rows.values[field], self.names[field], self.source.decimal_mark)


def no_amount(field: str) -> str:
    """Why a value is no amount, as part of a sentence."""
    return tr("{field} is missing, negative or not a number", field=field)


def no_number(field: str) -> str:
    return tr("{field} is missing or not a number", field=field)


def _usable(job: Job, source: Source, count: int, faults: dict[str, Bools]) -> Bools:
    """The features without a fault. One warning counts the others, each under its first fault."""
    usable, causes = np.ones(count, bool), []
    for cause, bad in faults.items():
        if (bad & usable).any():
            causes.append(f"{cause} ({np.count_nonzero(bad & usable)})")
        usable &= ~bad
    if not count:
        raise InputError(
            "{layer} has 0 features. Check its selection and its filter.", layer=source.name
        )
    if not usable.any():
        raise InputError(
            "None of the {count} features of {layer} can be used: {causes}. "
            "Check the layer and the chosen fields.",
            count=count,
            layer=source.name,
            causes="; ".join(causes),
        )
    if causes:
        job.warn(
            tr(
                "{left_out} of the {count} features of {layer} are left out: {causes}.",
                left_out=count - usable.sum(),
                count=count,
                layer=source.name,
                causes="; ".join(causes),
            )
        )
    return usable
