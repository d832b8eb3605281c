"""Sequences of foreshocks, a mainshock and aftershocks, and the catalog without the lesser ones."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Bools, Floats, Ints, check_choice, squared_lengths
from ..base.partition import Partition, largest_first
from ..base.progress import Progress, part, silent
from ..errors import InputError
from ..geometry.links import pieces
from ..geometry.surface import Ellipsoid, check_on_ellipsoid
from .duplicates import find_originals
from .parents import Parents, as_events, nearest_parents
from .reach import Proximity, parents_within_reach, reach
from .threshold import USUAL, Modes, fit_modes
from .windows import WINDOWS, window_owners

METHODS = ("nearest", *WINDOWS)
ROLES = ("single", "foreshock", "mainshock", "aftershock")


@dataclass(frozen=True, eq=False)
class Sequences(Partition):
    """Earthquakes grouped into sequences: the result of `sequences`.

    An event without any link, a single, is a sequence of its own.

    Attributes
    ----------
    labels : ndarray of int, shape (n,)
        The sequence of each event, from 0, by falling number of events.
    centers : ndarray of shape (k, d)
        The points of the mainshocks.
    objective : float
        The share of the events that have a link. Nothing is minimized.
    converged : bool
        Always True: the links follow from the threshold or the windows in one pass.
    mainshocks : ndarray of int, shape (k,)
        The index of the largest event of each sequence; of equal ones, the earliest.
    roles : ndarray of int, shape (n,)
        0 for a single, 1 for a foreshock, 2 for a mainshock and 3 for an aftershock.
    links : ndarray of int, shape (n,)
        The event that ties each to its sequence, or -1: its parent, or the window's mainshock.
        For a duplicate it is the report that stands for its event.
    nearest : Parents
        The nearest earlier neighbors, whatever the method. Duplicates neither have nor are one.
    modes : Modes or None
        Two normal curves fitted to log₁₀ η, the triggered one first: their `shares`, `means` and
        `spreads`, their `crossing`, and whether they are `distinct`. None if fewer than 50 events
        have a parent.
    threshold : float
        The log₁₀ η up to which a link holds. NaN for windows.
    link_proximities : ndarray of shape (n,)
        log₁₀ η of each link. NaN without one, for a duplicate, and where a window's mainshock is
        not the nearest neighbor.
    too_far : ndarray of bool, shape (n,)
        The events whose nearest neighbor is within the threshold, but too far away to be their
        parent. `links` has the nearest one that is not, or -1.
    duplicates : ndarray of bool, shape (n,)
        The further reports of an event. They count as foreshocks or aftershocks.
    """

    mainshocks: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    roles: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    links: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    nearest: Parents | Any = None
    modes: Modes | None = None
    threshold: float = np.nan
    link_proximities: Floats = field(default_factory=lambda: np.zeros(0))
    too_far: Bools = field(default_factory=lambda: np.zeros(0, bool))
    duplicates: Bools = field(default_factory=lambda: np.zeros(0, bool))

    @property
    def declustered(self) -> Bools:
        """The (n,) mask of the declustered catalog: True for singles and mainshocks."""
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
    """Group earthquakes into sequences of foreshocks, a mainshock and aftershocks.

    By nearest neighbors, each event is linked to its parent (see `nearest_parents`) if their
    proximity η = t r^d 10^(-b m) is within a threshold, and each tree of links is a sequence.
    A parent reaches no farther than 100 km and two lengths of its rupture. An event beyond that is
    linked to the nearest parent that does reach it, if that is within the threshold too.

    By windows, the events are visited from the largest down. Each that is still free takes all
    free events within a distance and a time that grow with its magnitude.

    Records that agree within seconds, in place and in magnitude are reports of one event, unless
    rounded times or a dense sequence explain that. Only the largest takes part in either method,
    and the others are linked to it.

    Parameters
    ----------
    points : array_like of shape (n, d)
        The places of the events in Cartesian meters, in any order. See `geocentric`.
    years : array_like of shape (n,)
        Their times in decimal years, as in `Catalog.years`.
    magnitudes : array_like of shape (n,)
        Their magnitudes.
    method : {"nearest", "gardner_knopoff", "uhrhammer", "gruenthal"}, default "nearest"
        Nearest neighbors, or the windows of these authors.
    threshold : float, optional
        The largest log₁₀ η of a link, for "nearest". By default it is where two normal curves,
        fitted to log₁₀ η, cross; or -5 if the data show no two distinct modes.
    b_value : float, default 1
        b, from 0 to 10. The larger it is, the farther a large event reaches beside a small one.
    fractal_dimension : float, default 1.6
        The power d of the distance, above 0 and up to 10.
    min_distance : float, optional
        In meters. Events that are nearer count as this far apart, so that η is never 0. By default
        it matters only for events in the very same place; but if over 2% of the events repeat the
        place of another, the coordinates are taken as rounded, and it is 0.4 steps of their grid.
    foreshocks : float, default 1
        The share of a window's duration by which it also reaches back in time, from 0 to 1.
    ellipsoid : Ellipsoid, optional
        Says that the first three columns are geocentric. The radius of a window is then measured
        along the ground. The r in η is always the straight distance.
    progress : callable, optional
        Is called with the finished share, from 0 to 1. It may raise `Canceled` to stop the work.

    Returns
    -------
    Sequences
        The sequence and the role of each event. `declustered` marks the mainshocks and singles.

    Raises
    ------
    InputError
        If an event lacks a finite place, year or magnitude, an option is out of its range, or
        the points are not on the `ellipsoid`.

    References
    ----------
    Zaliapin, I. and Ben-Zion, Y. (2013). Earthquake clusters in southern California I:
    Identification and stability. Journal of Geophysical Research: Solid Earth 118, 2847-2864.

    Gardner, J. K. and Knopoff, L. (1974). Is the sequence of earthquakes in Southern California,
    with aftershocks removed, Poissonian? Bulletin of the Seismological Society of America 64,
    1363-1367.

    Uhrhammer, R. A. (1986). Characteristics of Northern and Central California seismicity.
    Earthquake Notes 57(1), 21.

    Wells, D. L. and Coppersmith, K. J. (1994). New empirical relationships among magnitude, rupture
    length, rupture width, rupture area, and surface displacement. Bulletin of the Seismological
    Society of America 84, 974-1002.

    van Stiphout, T., Zhuang, J. and Marsan, D. (2012), in the Community Online Resource for
    Statistical Seismicity Analysis, for Grünthal's windows.
    """
    array, times, sizes = as_events(points, years, magnitudes)
    check_choice(method, "method", METHODS)
    check_on_ellipsoid(array, ellipsoid)
    if not (0 <= foreshocks <= 1 and np.isfinite(threshold or 0)):
        raise InputError("The share for foreshocks must be from 0 to 1, and the threshold finite.")
    rows = np.arange(len(array))
    originals = find_originals(array, times, sizes, part(progress, 0, 0.05))
    kept = np.flatnonzero(originals == rows)
    events = array[kept], times[kept], sizes[kept]
    nearest = nearest_parents(
        *events,
        b_value=b_value,
        fractal_dimension=fractal_dimension,
        min_distance=min_distance,
        progress=part(progress, 0.05, 0.85 if method == "nearest" else 0.5),
    )
    nearest, modes = _for_all(nearest, kept, len(array)), fit_modes(nearest.proximities)
    proximities, too_far = nearest.proximities, np.zeros(len(array), bool)
    if method == "nearest":
        if threshold is None:
            threshold = modes.crossing if modes and modes.distinct else USUAL
        links = np.where(proximities <= threshold, nearest.parents, -1)
        lengths = np.sqrt(squared_lengths(array - array[links]))
        too_far = (links >= 0) & (lengths > reach(sizes[links]))
        proximity = Proximity(*events, b_value, fractal_dimension, nearest.min_distance)
        others, proximities[too_far] = parents_within_reach(
            proximity, np.flatnonzero(too_far[kept]), threshold, part(progress, 0.85, 0.9)
        )
        links[too_far] = np.where(others < 0, -1, kept[others])
    else:
        options: dict[str, Any] = {"foreshocks": foreshocks, "ellipsoid": ellipsoid}
        owners = window_owners(*events, window=method, progress=part(progress, 0.5, 0.9), **options)
        links, threshold = np.full(len(array), -1, np.int64), np.nan
        links[kept] = np.where(kept[owners] == kept, -1, kept[owners])
        proximities[links != nearest.parents] = np.nan
    links = np.where(originals == rows, links, originals)

    progress(0.9)
    labels = pieces(len(array), np.column_stack([rows, links])[links >= 0])
    labels = largest_first(labels, int(labels.max()) + 1)[0]
    order = np.lexsort((originals != rows, times, -sizes, labels))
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
        link_proximities=np.where(links < 0, np.nan, proximities),
        too_far=too_far,
        duplicates=originals != rows,
    )


def _for_all(nearest: Parents, kept: Ints, count: int) -> Parents:
    """The parents among the `kept` records, for all `count` of them. The others have none."""
    parents, logs = np.full(count, -1, np.int64), np.full((2, count), np.nan)
    parents[kept] = np.where(nearest.parents < 0, -1, kept[nearest.parents])
    logs[:, kept] = nearest.log_times, nearest.log_distances
    return Parents(parents, logs[0], logs[1], nearest.min_distance)
