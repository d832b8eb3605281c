"""Sequences of foreshocks, a mainshock and aftershocks, and the catalog without the lesser ones."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Bools, Ints, check_choice
from ..base.partition import Partition, largest_first
from ..base.progress import Progress, part, silent
from ..errors import InputError
from ..geometry.links import pieces
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from .parents import Parents, as_events, nearest_parents
from .threshold import USUAL, Modes, fit_modes
from .windows import WINDOWS, window_owners

METHODS = ("nearest", *WINDOWS)
ROLES = ("single", "foreshock", "mainshock", "aftershock")


@dataclass(frozen=True, eq=False)
class Sequences(Partition):
    """The result of `sequences`. A single is a sequence of its own, and the largest comes first.

    The centers are the `mainshocks`, and the objective is the share of the events that are linked.
    roles: for each event, the index of single, foreshock, mainshock or aftershock.
    links: the event that ties each to its sequence, or -1: its parent, or the window's mainshock.
    nearest: the nearest neighbors, whatever the method. modes: of their proximities, if enough.
    threshold: the log₁₀ η up to which a link holds; NaN for windows.
    """

    mainshocks: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    roles: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    links: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    nearest: Parents | Any = None
    modes: Modes | None = None
    threshold: float = np.nan

    @property
    def declustered(self) -> Bools:
        """Which events are singles or mainshocks."""
        return self.mainshocks[self.labels] == np.arange(len(self.labels))


def sequences(
    points: ArrayLike,
    years: ArrayLike,
    magnitudes: ArrayLike,
    *,
    method: str = "nearest",
    threshold: float | None = None,
    b_value: float = 1.0,
    fractal_dimension: float = 1.6,
    min_distance: float | None = None,
    foreshocks: float = 1.0,
    ellipsoid: Ellipsoid | None = None,
    progress: Progress = silent,
) -> Sequences:
    """Group events at (n, d) points in meters into sequences.

    method: "nearest" neighbors, or the windows "gardner_knopoff", "uhrhammer" or "gruenthal".
    threshold: of log₁₀ η. By default it lies between the two modes, or is -5 if there are not two.
    foreshocks: the share of a window's duration by which it also reaches back.
    The other options are those of `nearest_parents`.
    """
    array, times, sizes = as_events(points, years, magnitudes)
    check_choice(method, "method", METHODS)
    check_on_ellipsoid(array, ellipsoid)
    if not (0 <= foreshocks <= 1 and np.isfinite(threshold or 0)):
        raise InputError("The share for foreshocks must be from 0 to 1, and the threshold finite.")
    nearest = nearest_parents(
        array,
        times,
        sizes,
        b_value=b_value,
        fractal_dimension=fractal_dimension,
        min_distance=min_distance,
        progress=part(progress, 0, 0.9 if method == "nearest" else 0.5),
    )
    rows, modes = np.arange(len(array)), fit_modes(nearest.proximities)
    if method == "nearest":
        if threshold is None:
            threshold = modes.crossing if modes and modes.distinct else USUAL
        links = np.where(nearest.proximities <= threshold, nearest.parents, -1)
    else:
        options: dict[str, Any] = {"foreshocks": foreshocks, "ellipsoid": ellipsoid}
        owners = window_owners(
            array, times, sizes, window=method, progress=part(progress, 0.5, 0.9), **options
        )
        links, threshold = np.where(owners == rows, -1, owners), np.nan

    progress(0.9)
    labels = pieces(len(array), np.column_stack([rows, links])[links >= 0])
    labels = largest_first(labels, int(labels.max()) + 1)[0]
    order = np.lexsort((times, -sizes, labels))
    mainshocks = order[np.diff(labels[order], prepend=-1) != 0]
    own = mainshocks[labels]
    roles = np.where(own == rows, 2, np.where(times < times[own], 1, 3))
    return Sequences(
        labels,
        array[mainshocks],
        float(np.mean(links >= 0)),
        mainshocks=mainshocks,
        roles=np.where(np.bincount(labels)[labels] == 1, 0, roles),
        links=links,
        nearest=nearest,
        modes=modes,
        threshold=float(threshold),
    )
