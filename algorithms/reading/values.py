"""Further fields of a data set as numbers. A bad value here leaves no feature out."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats
from ...core.errors import InputError
from ...core.tables.numbers import to_numbers
from ..framework.job import Job
from ..framework.parameters import DEPTH_UNITS, ERROR_FIELDS
from ..framework.text import tr
from .dataset import Dataset
from .scan import no_amount


def read_values(job: Job, data: Dataset) -> Floats:
    """VALUE_FIELD, with NaN and a warning where it is no amount."""
    field = job.text("VALUE_FIELD")
    values = to_numbers(data.values["VALUE_FIELD"].tolist(), field, data.source.decimal_mark)
    values[values < 0] = np.nan
    check_known(job, int(np.isnan(values).sum()), len(values), no_amount(field))
    return values


def read_errors(job: Job, data: Dataset) -> Floats | None:
    """(n, 2) horizontal and vertical errors as lengths, NaN where unknown; None without a field."""
    if not any(name in data.values for name in ERROR_FIELDS):
        return None
    errors = np.full((len(data), 2), np.nan)
    for column, name in zip(errors.T, ERROR_FIELDS):
        if name in data.values:
            column[:] = to_numbers(
                data.values[name].tolist(), job.text(name), data.source.decimal_mark
            )
            column[column < 0] = np.nan
            check_known(job, int(np.isnan(column).sum()), len(column), no_amount(job.text(name)))
    return errors * DEPTH_UNITS[job.choice("ERROR_UNIT")] * data.space.per_meter


def read_capacities(job: Job, centers: Dataset, default: float | None, *, with_new: bool) -> Floats:
    """The capacity of each center; `default` or no limit where it is NULL, and for new ones."""
    field, values = (
        job.text("CENTER_CAPACITY_FIELD"),
        centers.values["CENTER_CAPACITY_FIELD"].tolist(),
    )
    capacities = to_numbers(values, field, centers.source.decimal_mark)
    for value, capacity in zip(values, capacities):
        if value is not None and not capacity >= 0:
            raise InputError(
                "The capacity {value} in {field} is negative or not a number.",
                value=value,
                field=field,
            )
    capacities = np.append(capacities, [np.nan] * with_new)
    return np.where(np.isnan(capacities), default or np.inf, capacities)


def check_known(job: Job, count: int, total: float, cause: str) -> None:
    """Warn of `count` features without a value; it is an error if that is the `total`."""
    if count == total:
        raise InputError("In all {count} features, {cause}.", count=count, cause=cause)
    if count:
        job.warn(
            tr(
                "In {count} features, {cause}. They do not count for that field.",
                count=count,
                cause=cause,
            )
        )
