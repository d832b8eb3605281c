"""An earthquake catalog from a file, without QGIS."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..base.arrays import Floats, check_choice
from ..base.progress import Progress, silent
from ..errors import InputError
from .angles import find_companions, read_coordinates
from .depths import KILOMETERS, title_unit, to_depths
from .events import (
    SAMPLED,
    find_coordinates,
    find_depth,
    find_magnitude,
    read_magnitudes,
)
from .files import read_table
from .numbers import has_degrees
from .pairs import read_pairs
from .times import to_years
from .timing import find_times, read_times
from .titles import is_longitude


@dataclass(frozen=True, eq=False)
class Catalog:
    """The events of a file, in its order: the result of `read_catalog`.

    A value that is missing or cannot be read is NaN, and its event is kept.

    Attributes
    ----------
    positions : ndarray of shape (n, 2)
        Longitudes and latitudes in degrees if `geographic`, or else the file's X and Y.
    geographic : bool
        Whether the titles or the values show the positions to be degrees.
    depths_km : ndarray of shape (n,)
        In km, downward, whatever the file's unit.
    magnitudes : ndarray of shape (n,)
        A mark for none, such as -9.9 or 99, is NaN.
    seconds : ndarray of shape (n,)
        Since 1970: in UTC if the file gives a zone, and otherwise in the file's own time.
    columns : dict of str to tuple of str
        All columns of the file by their titles, as text.
    warnings : tuple of str
        A sentence for each thing that had to be guessed or looks wrong.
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
        """The (n,) times as decimal years, as `sequences` takes them. NaN where unknown."""
        return to_years(self.seconds)


def read_catalog(
    path: str | os.PathLike[str],
    *,
    encoding: str = "",
    date_order: str = "",
    progress: Progress = silent,
) -> Catalog:
    """Read an earthquake catalog as an agency or a locator wrote it.

    The content tells the form, not the suffix: a text table with a header (such as ComCat CSV or
    FDSN text), QuakeML, GeoJSON, SeisComP XML, Excel 2003 XML, Nordic, ISF, NDK, CMTSOLUTION, or
    the files of hypoDD, GrowClust, NonLinLoc or ZMAP. Titles propose the columns of the
    coordinates, the time, the magnitude and the depth, and a sample of the values confirms them.
    Only the coordinates must be there.

    Parameters
    ----------
    path : str or path-like
        A file of at most 500 MB.
    encoding : str, optional
        Of a text file, such as "cp1252". By default it is detected.
    date_order : {"", "day", "month"}, default ""
        What comes first in 01/02/2024. By default the dates of the file must show it.
    progress : callable, optional
        Is called with the finished share, from 0 to 1. It may raise `Canceled` to stop the work.

    Returns
    -------
    Catalog
        A row for each event. Its `warnings` say what was guessed, such as the unit of the depths.

    Raises
    ------
    InputError
        If the file is too large, damaged or of no known form, or if it is not clear which columns
        are the coordinates or in which order the dates are written.
    OSError
        If the file cannot be opened.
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
    if xs == ys:
        pairs = read_pairs(columns[xs[0]], xs[0], progress=progress)
        positions, geographic = pairs.xy, pairs.degrees
        if pairs.guessed:
            warn(
                "The order in {field} is a guess. To state it, name the column lat_lon or lon_lat.",
                field=xs[0],
            )
    else:
        more = find_companions(sample, xs[0], ys[0])
        positions = read_coordinates(columns, xs + more[0], ys + more[1], table.names, mark)
        geographic = is_longitude(xs[0]) or has_degrees(sample[xs[0]])
    depths, magnitudes, seconds = np.full((3, len(positions)), np.nan)
    if name := find_depth(sample):
        unit = title_unit(name, table.names) or KILOMETERS
        depths = to_depths(columns[name], name, unit, decimal_mark=mark, guess=True, warn=warn)[0]
    if name := find_magnitude(sample, warn):
        magnitudes = read_magnitudes(columns[name], name, mark)
    if readings := find_times(sample, decimal_mark=mark):
        seconds, _ = read_times(
            readings,
            columns,
            sample=sample,
            order=date_order,
            decimal_mark=mark,
            warn=warn,
            progress=progress,
        )
    return Catalog(
        positions, geographic, depths / 1000, magnitudes, seconds, columns, tuple(warnings)
    )
