"""Source zones that tile a region, in the number that best foresees held-out events."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats, Ints, as_count, as_points, check_one_each
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError
from ..geometry.shapes import cut_polygon
from ..geometry.surface import WGS84, Ellipsoid, Surface
from .borders import zone_polygons
from .cells import Cells, make_cells
from .grid import Grid
from .regions import true_area, unwrapped, within, zones_of
from .search import PSEUDO_COUNT, zone_path
from .settings import SourceZoneSettings

MOST_ZONES = 200
FEWEST_EVENTS = 30  # that can be parted into those that make zones and those that judge them
YARDSTICK_NEIGHBORS = 5  # of the smoothed map that the zones are compared with


@dataclass(frozen=True)
class Trial:
    """How zones from a part of the events foresee the rest, in bits per event over an even rate.

    Attributes
    ----------
    gain, gain_error : float
        The mean log₂ of the zones' density at the held-out events over the even density, and one
        standard error of it.
    smoothed_gain : float
        The same for a smoothed map, which zones cannot beat by much.
    n_held_out : int
        The latest third of the events; without times, a third at random.
    first_year : float
        Of the held-out events; NaN without times.
    """

    gain: float
    gain_error: float
    smoothed_gain: float
    n_held_out: int
    first_year: float


@dataclass(frozen=True, eq=False)
class SourceZones:
    """Areas of an even rate that tile a region: the result of `source_zones`.

    Attributes
    ----------
    shapes : list of shapely MultiPolygon
        By falling number of events. One has several parts only where the region has islands, or
        where the edge of the map cuts it.
    labels : ndarray of int, shape (n,)
        The zone of each event, or -1 outside the boundary.
    areas : ndarray of shape (k,)
        In square meters on an ellipsoid, or else in square units.
    trial : Trial or None
        None for fewer than 30 events.
    gains : dict of int to float
        If the number was chosen: for each, the gain of its zones over all held-out parts.
    """

    shapes: list[Any]
    labels: Ints
    areas: Floats
    trial: Trial | None = None
    gains: dict[int, float] = field(default_factory=dict)

    @property
    def counts(self) -> Ints:
        """The number of events in each zone."""
        return np.bincount(self.labels[self.labels >= 0], minlength=len(self.shapes))


def source_zones(
    positions: ArrayLike,
    n_clusters: int | None = None,
    *,
    years: ArrayLike | None = None,
    boundary: Any = None,
    surface: Surface = WGS84,
    west: float = -180,
    seed: int = 0,
    progress: Progress = silent,
    settings: SourceZoneSettings | None = None,
) -> SourceZones:
    """Divide a region into zones of an even rate of earthquakes, with few straight borders.

    A zone with n events and the area A foresees the density (n + ½) / A. The zones are made to
    score well on events that follow a smoothed map of the catalog. Each third of the events is
    held out in turn, and the fewest zones are chosen that foresee those about as well as any.

    Parameters
    ----------
    positions : array_like of shape (n, 2)
        Of a declustered catalog: longitudes and latitudes in degrees, or x and y on the plane.
    n_clusters : int, optional
        The number of zones, up to 200; fewer come if the events have fewer places. By default it
        is chosen, up to 40, and is 1 unless more foresee better than chance.
    years : array_like of shape (n,), optional
        The times of the events. Recent ones then count more in placing the borders, and the
        held-out parts are periods instead of random draws. NaN counts as the earliest.
    boundary : shapely Polygon or MultiPolygon, optional
        The region, in the coordinates of the positions. By default it is their convex hull.
    surface : Ellipsoid or Plane, default WGS84
        On an ellipsoid, areas are true, and borders are straight in longitude and latitude.
    west : float, default -180
        The left edge of the map of the result, at which a zone is cut.
    seed : int, default 0
        For the cells of which the zones are made.
    progress : callable, optional
        Is called with the finished share, from 0 to 1. It may raise `Canceled` to stop the work.
    settings : SourceZoneSettings, optional
        The knobs of the search.

    Returns
    -------
    SourceZones
        The polygons, the zone of each event, and the gain on held-out events.

    Raises
    ------
    InputError
        If a position is not finite, or no event lies in the boundary.
    """
    array, settings = as_points(positions, "positions", 2), settings or SourceZoneSettings()
    surface.points(array[np.abs(array[:, 1]) > 90])  # refuses such latitudes
    wanted = None if n_clusters is None else as_count(n_clusters, "n_clusters", most=MOST_ZONES)
    times = np.full(len(array), np.nan) if years is None else np.asarray(years, float)
    check_one_each(times, "years", len(array))
    watch, seed = Watch(progress), as_count(seed, "seed", least=0)
    array, region = unwrapped(array, boundary, surface)
    rows = np.flatnonzero(within(region, array, watch))
    if not len(rows):
        raise InputError("None of the {count} events lies in the boundary.", count=len(array))
    # Ties are in the order of place, so that the order of the rows changes nothing.
    rows = rows[np.lexsort(array[rows].T)]
    n_places = 1 + np.diff(array[rows], axis=0).any(axis=1).sum()
    rows = np.random.default_rng(seed).permutation(rows)
    rows = rows[np.argsort(np.nan_to_num(times[rows], nan=-np.inf), kind="stable")]
    is_timed = bool(times[rows[len(rows) // 2]] < times[rows[-1]])

    survey = _Survey(Grid(region, surface), region, surface, is_timed, seed, settings)
    events, trial, gains = array[rows], None, dict[int, float]()
    count = min(wanted or 1, n_places)
    if len(events) >= FEWEST_EVENTS:
        held = np.array_split(np.arange(len(events)), settings.n_folds)
        if wanted is None:
            count, gains, last = survey.choose(events, held, part(watch, 0, 0.7))
        else:
            last = survey.fit(events[: held[-1][0]], range(count, count + 1), part(watch, 0, 0.7))
        first_year = float(times[rows[held[-1][0]]]) if is_timed else np.nan
        trial = survey.trial(last, count, events, held[-1][0], first_year, watch)
    fit = survey.fit(events, range(count, count + 1), part(watch, 0.7, 0.95))
    shapes = survey.polygons(fit, count, watch)

    labels, own = np.full(len(array), -1), zones_of(shapes, events, watch)
    order = np.argsort(-np.bincount(own, minlength=len(shapes)), kind="stable")
    labels[rows], shapes = np.argsort(order)[own], [shapes[zone] for zone in order]
    areas = np.array([true_area(shape, surface) for shape in shapes])
    if isinstance(surface, Ellipsoid):
        shapes = [cut_polygon(shape, west) for shape in shapes]
    return SourceZones(shapes, labels, areas, trial, gains)


def zone_scores(counts: Floats, areas: Floats) -> Floats:
    """For an event in each zone, log₂ of the density that it foresees over the even one."""
    shares = (counts + PSEUDO_COUNT) / (counts + PSEUDO_COUNT).sum()
    return np.log2(shares * areas.sum() / areas)


@dataclass(frozen=True, eq=False)
class _Fit:
    """Cells with their areas and events, and their zones for each number of those."""

    cells: Cells
    areas: Floats
    counts: Floats
    path: dict[int, Ints]

    def labels(self, count: int) -> Ints:
        """Those of `count` zones, or of as many as there are."""
        return self.path[min(count, max(self.path))]

    def scores(self, count: int) -> Floats:
        """`zone_scores` for an event in each pixel."""
        labels = self.labels(count)
        sums = (np.bincount(labels, values) for values in (self.counts, self.areas))
        return zone_scores(*sums)[labels][self.cells.owners]


@dataclass(frozen=True, eq=False)
class _Survey:
    """The steps on one region. Events come in the order of time if it `is_timed`."""

    grid: Grid
    region: Any
    surface: Surface
    is_timed: bool
    seed: int
    settings: SourceZoneSettings

    def fit(self, events: Floats, wanted: range, progress: Progress) -> _Fit:
        grid, settings, places = self.grid, self.settings, self.grid.places(events)
        weights = np.exp(settings.recency * self.is_timed * np.linspace(0, 1, len(events)))
        target = grid.smoothed(places, settings.neighbors, weights, progress)
        rng = np.random.default_rng(self.seed)
        needed = max(settings.cells_per_event * len(events), settings.cells_per_zone * wanted[-1])
        count = max(min(needed, settings.n_cells), 2 * wanted[-1])
        cells = make_cells(grid, target**settings.cell_power, count, rng, progress)
        counts = np.bincount(cells.owners[grid.pixels(places)], minlength=len(cells))
        totals = np.column_stack([cells.sums(target * grid.areas), cells.sums(grid.areas), counts])
        return _Fit(
            cells, totals[:, 1], counts, zone_path(cells, totals, wanted, settings, progress)
        )

    def choose(
        self, events: Floats, held: list[Ints], progress: Progress
    ) -> tuple[int, dict[int, float], _Fit]:
        """The number of zones, the gain of each number, and the fit without the last part."""
        settings = self.settings
        most = int(np.clip(len(events) // settings.fewest_events, 2, settings.max_zones))
        numbers, scores, tallies = range(1, most + 1), [], []
        for index, rows in enumerate(held):
            stage = part(progress, index / len(held), (index + 1) / len(held))
            fit = self.fit(np.delete(events, rows, axis=0), numbers, stage)
            pixels, tally = np.unique(
                self.grid.pixels(self.grid.places(events[rows])), return_counts=True
            )
            scores.append(np.array([fit.scores(count)[pixels] for count in numbers]))
            tallies.append(tally)
        table, weights = np.hstack(scores), np.concatenate(tallies)
        gains = np.average(table, axis=1, weights=weights)
        best = int(gains.argmax())
        # The error of each number's gap to the best, on the same events
        squares = ((table - gains[:, None]) - (table[best] - gains[best])) ** 2
        errors = np.sqrt(np.average(squares, axis=1, weights=weights) / len(events))
        count = 1 + int(np.argmax(gains >= gains[best] - settings.tie_errors * errors))
        if gains[best] < max(settings.least_gain, settings.least_errors * errors[0]):
            count = 1
        return count, dict(zip(numbers, gains.tolist())), fit

    def polygons(self, fit: _Fit, count: int, progress: Progress) -> list[Any]:
        return zone_polygons(
            self.grid, fit.cells, fit.labels(count), self.region, self.settings, progress
        )

    def trial(
        self,
        fit: _Fit,
        count: int,
        events: Floats,
        first: int,
        first_year: float,
        progress: Progress,
    ) -> Trial:
        """Score the polygons of the events before `first` on the others."""
        shapes, places = self.polygons(fit, count, progress), self.grid.places(events)
        labels = zones_of(shapes, events, progress)
        areas = np.array([true_area(shape, self.surface) for shape in shapes])
        scores = zone_scores(np.bincount(labels[:first], minlength=len(shapes)), areas)[
            labels[first:]
        ]
        smoothed = self.grid.smoothed(places[:first], YARDSTICK_NEIGHBORS, np.ones(first), progress)
        yardstick = np.log2(smoothed[self.grid.pixels(places[first:])]).mean()
        error = scores.std() / np.sqrt(len(scores))
        return Trial(float(scores.mean()), float(error), float(yardstick), len(scores), first_year)
