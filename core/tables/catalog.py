"""An earthquake catalog from a file, without QGIS."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..base.arrays import Floats, check_choice
from ..base.progress import Progress, silent
from ..errors import InputError
from .depths import KILOMETERS, title_unit, to_depths
from .events import (
    SAMPLED,
    find_coordinates,
    find_depth,
    find_magnitude,
    find_time,
    read_magnitudes,
    read_times,
)
from .files import read_table
from .numbers import has_degrees, to_coordinates
from .times import to_years
from .titles import is_longitude


@dataclass(frozen=True, eq=False)
class Catalog:
    """The result of `read_catalog`: a row for each event, with NaN for what is not known.

    positions: (n, 2) longitudes and latitudes if `geographic`, or else the file's X and Y.
    seconds: since 1970. columns: all of the file's, as text. warnings: what had to be guessed.
    """

    positions: Floats
    geographic: bool
    depths_km: Floats
    magnitudes: Floats
    seconds: Floats
    columns: dict[str, tuple[str, ...]]
    warnings: tuple[str, ...]

    @property
    def years(self) -> Floats:
        """The times as decimal years."""
        return to_years(self.seconds)


def read_catalog(
    path: str | os.PathLike[str],
    *,
    encoding: str = "",
    date_order: str = "",
    progress: Progress = silent,
) -> Catalog:
    """Read a catalog as an agency or a locator wrote it, whatever the file's suffix.

    date_order: "day" or "month", if no date shows which comes first in 01/02/2024.
    """
    check_choice(date_order, "date_order", ("", "day", "month"))
    warnings: list[str] = []

    def warn(template: str, **values: object) -> None:
        warnings.append(template.format(**values))

    table = read_table(Path(path), encoding=encoding, warn=warn, progress=progress)
    columns, mark = dict(zip(table.names, table.columns)), table.decimal_mark
    sample = {name: values[:: 1 + len(values) // SAMPLED] for name, values in columns.items()}
    xs, ys = find_coordinates(sample)
    if len(xs) != 1 or len(ys) != 1:
        raise InputError(
            "It is not clear which columns of {file} are coordinates. It has: {fields}.",
            file=Path(path).name,
            fields=", ".join(table.names[:40]),
        )
    positions = np.column_stack([to_coordinates(columns[one], one, mark) for one in (*xs, *ys)])
    depths, magnitudes, seconds = np.full((3, len(positions)), np.nan)
    if name := find_depth(sample):
        unit = title_unit(name, table.names) or KILOMETERS
        depths = to_depths(columns[name], name, unit, decimal_mark=mark, guess=True, warn=warn)[0]
    if name := find_magnitude(sample, warn):
        magnitudes = read_magnitudes(columns[name], name, mark)
    if names := find_time(sample):
        seconds = read_times({name: columns[name] for name in names}, date_order, mark, progress)
    geographic = is_longitude(xs[0]) or has_degrees(sample[xs[0]])
    return Catalog(
        positions, geographic, depths / 1000, magnitudes, seconds, columns, tuple(warnings)
    )
