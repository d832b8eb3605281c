"""One warning of the rows that lie far from the rest, with the slips that explain them."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.geometry.strays import find_strays
from ..framework.job import Job
from ..framework.text import tr
from .dataset import Dataset, categories
from .sources import Source, TableSource

NEAREST = 50_000.0  # meters: a row that is nearer may be an outlying farm of the same town
NAMED = 10  # rows in a sentence
AT_ZERO = 1e-3  # of a unit, which is what the way to the ground and back may change
SWAPS = [np.array([[0, 1], [1, 0]])]
SIGNS = [np.diag(signs) for signs in ([-1, 1], [1, -1], [-1, -1])]


def warn_of_strays(job: Job, data: Dataset, zeros: Bools) -> None:
    """`zeros` are those of all features that are known to be strays at (0, 0), however many."""
    space, at_zero = data.space, zeros[data.rows]
    usable = ~(at_zero | np.isnan(data.located[:, 0]))
    rest = data if usable.all() else data.subset(np.flatnonzero(usable))
    found = find_strays(
        rest.surface_points,
        lambda rows: {
            "swap": _moved(data, rest.located[rows], SWAPS),
            "sign": _moved(data, rest.located[rows], SIGNS),
        },
        least=NEAREST * space.per_meter if space.crs.isValid() else 0.0,
    )
    slips = np.array(found.slips, object)
    slips[(np.abs(space.coordinates(rest.located[found.rows])) < AT_ZERO).all(axis=1)] = "zero"
    slips[(slips == "") & _form_groups(rest, found.rows)] = None
    ids = {
        slip: rest.ids[rest.rows[found.rows[slips == slip]]]
        for slip in ("swap", "sign", "zero", "")
    }
    ids["zero"] = np.union1d(ids["zero"], data.ids[data.rows[at_zero]])
    if count := sum(map(len, ids.values())):
        job.warn(_message(data.source, count, ids))


def name_rows(source: Source, ids: Ints) -> str:
    """Features as the user can find them: by row in a file, and by an expression in a layer."""
    is_table = isinstance(source, TableSource)
    ids = np.array([*dict.fromkeys(ids.tolist())], np.int64)  # a feature's vertices share its id
    numbers = ", ".join([*map(str, ids[:NAMED] + is_table), *["…"] * (len(ids) > NAMED)])
    if is_table:
        return tr("rows {numbers} below the header", numbers=numbers)
    return f"$id IN ({numbers})"


def _message(source: Source, count: int, ids: dict[str, Ints]) -> str:
    rows = {slip: name_rows(source, some) for slip, some in ids.items()}
    sentences = {
        "swap": tr("Swapping X and Y would put these among the rest: {rows}.", rows=rows["swap"]),
        "sign": tr("A change of sign would put these among the rest: {rows}.", rows=rows["sign"]),
        "zero": tr(
            "{count} features lie at (0, 0), which often stands for an unknown position: {rows}.",
            count=len(ids["zero"]),
            rows=rows["zero"],
        ),
        "": tr("These may be located in the wrong place: {rows}.", rows=rows[""]),
    }
    opening = tr(
        "{count} features of {layer} lie far from the rest, and can distort the result. If they "
        "are wrong, correct them or filter them out.",
        count=count,
        layer=source.name,
    )
    return " ".join([opening, *(text for slip, text in sentences.items() if len(ids[slip]))])


def _moved(data: Dataset, positions: Floats, matrices: list[Floats]) -> list[Floats]:
    """The points after each change, made to the degrees and to the layer's own coordinates.

    A slip in degrees stays in a layer that was projected afterward.
    """
    space = data.space
    places = [positions @ matrix for matrix in matrices]
    if space.ellipsoid and not space.is_geographic:
        xy = space.coordinates(positions)
        places += [space.positions(xy @ matrix, space.crs) for matrix in matrices]
    if space.ellipsoid:
        places = [np.where(np.abs(place[:, 1:]) <= 90, place, np.nan) for place in places]
    return [space.surface.points(place) for place in places]


def _form_groups(data: Dataset, rows: Ints) -> Bools:
    """Which of the rows are most of their group, which is then simply somewhere else."""
    if not len(rows) or "GROUP_FIELD" not in data.values:
        return np.zeros(len(rows), bool)
    codes = categories(data.values["GROUP_FIELD"])[1]
    return 2 * np.bincount(codes[rows])[codes[rows]] > np.bincount(codes)[codes[rows]]
