"""Fault lines at every scale, from epicenters."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Ints, as_count, as_points, as_weights, squared_lengths
from ...base.partition import members
from ...base.progress import Progress, Watch, part, silent
from ...density.lines import RidgeLine, describe_line
from ...geometry.ground import ground_of
from ...geometry.surface import Ellipsoid, check_on_ellipsoid
from ..evidence import MEMBERS, draw_events, make_level
from .curves import SPACING, locate, near, places_at, section, stations
from .network import Curve
from .sample import Events
from .search import FLANKS, find_curves, fitted_track
from .settings import LineSettings
from .stretches import RULE, Track

SHORTEST_PART = 4.0  # scales; such pieces stay in the search, since they may join to longer lines
GRID = 3e-8  # of the extent of the events
CONFIRMED = 0.5  # scales, within which a resample must find the line again


@dataclass(frozen=True, eq=False)
class FaultLines:
    """The result of `fault_lines`.

    Attributes
    ----------
    lines : list of RidgeLine
        The longest first.
    labels : ndarray of int, shape (n,)
        The line of each point, or -1 if none is within 1.5 times its `scale`.
    points : ndarray of shape (n, d)
        Each moved onto its line, or where it was.
    shifts : ndarray of shape (n,)
        How far that is; on an ellipsoid, in meters.
    strikes : ndarray of shape (n,)
        Of the line there, 0 to 180 degrees from north, or NaN.
    streaks : tuple of int
        The lines that may be swarms, smeared by errors of location. They are not `certain`.
    """

    lines: list[RidgeLine]
    labels: Ints
    points: Floats
    shifts: Floats
    strikes: Floats
    streaks: tuple[int, ...] = ()


def fault_lines(
    points: ArrayLike,
    *,
    weights: ArrayLike | None = None,
    min_evidence: float = 3.0,
    min_length: float = 4.0,
    finest: float = 0.0,
    n_bootstraps: int = 0,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    settings: LineSettings | None = None,
    progress: Progress = silent,
) -> FaultLines:
    """Find the lines along which points gather, each at its own scale. No bandwidth is needed.

    At each of a series of scales, paths are traced from seeds and cut into boxes. A box scores if
    its events stand out from both flanks and fill it evenly, which those of a round swarm or a
    chain of swarms do not. A line with a sum of `min_evidence` is `certain`.

    Then lines, round swarms and even scatter compete for the events in one likelihood. Its lines
    redraw the certain ones where they fit better, and are otherwise added as probable.

    Parameters
    ----------
    points : array_like of shape (n, 2)
        East and north. The search looks at 150,000 of them at most.
    weights : array_like of shape (n,), optional
        They draw a line to the heavier events, and add nothing to its evidence. An event of
        weight 0 has no say.
    min_evidence : float
        About the number of stretches, each as long as the line is wide or longer, in which it must
        show clearly. A line along the trend of three others needs 0.6 of it. A probable line needs
        3 less, and a gain in likelihood that is in proportion to it.
    min_length : float
        Of a line, in its own `scale`.
    finest : float
        The scatter of the points around their line, if it is known. No thinner lines are sought.
    n_bootstraps : int
        Resamples of the events, which give each line its `support` and `uncertainty`.
    ellipsoid : Ellipsoid, optional
        If given, the points are geocentric, of shape (n, 3), and lengths are meters.
    seed : int
        For the events that stand for a crowded cell, for random candidates and for the resamples.
    settings : LineSettings, optional
        The model and the effort of the likelihood.
    progress : callable, optional
        Takes the finished share, from 0 to 1. It may raise `Canceled`.

    Returns
    -------
    FaultLines

    Raises
    ------
    InputError
        For points of another shape, or points or weights that are not finite.
    """
    array = as_points(points, dimensions=3 if ellipsoid else 2)
    mass = as_weights(weights, len(array))
    check_on_ellipsoid(array, ellipsoid)
    n_bootstraps, seed = as_count(n_bootstraps, "n_bootstraps", 0), as_count(seed, "seed", 0)
    ground, watch = ground_of(array[mass > 0], ellipsoid), Watch(progress)
    places, drawn = ground.enter(array), draw_events(mass, seed)
    events = Events(_snapped(places[drawn]), mass[drawn], ground, finest)

    certain, probable, streaks = find_curves(
        events,
        min_evidence=min_evidence,
        min_length=min(min_length, SHORTEST_PART),
        settings=settings or LineSettings(),
        rng=np.random.default_rng(seed),
        watch=Watch(part(watch, 0, 0.4 if n_bootstraps else 0.85)),
    )
    curves = [one for one in certain + probable if one.length >= min_length * one.reach]
    curves.sort(key=lambda curve: -curve.length)

    labels = _nearest_curves(curves, places, watch)
    moved, shifts, strikes = array.copy(), np.zeros(len(array)), np.full(len(array), np.nan)
    rng, stage, lines = np.random.default_rng(seed), part(watch, watch.share, 1), []
    for index, (curve, rows) in enumerate(zip(curves, members(labels + 1, len(curves) + 1)[1:])):
        stage(index / len(curves))
        vertices = ground.leave(curve.vertices)
        steps = ground.offsets(vertices[:-1], vertices[1:])
        if len(rows):
            known = stations(curve.vertices)
            along = locate(curve.vertices, places[rows], ground)[0]
            moved[rows] = ground.leave(places_at(curve.vertices, along))
            shifts[rows] = np.sqrt(squared_lengths(ground.offsets(array[rows], moved[rows])))
            segments = (known.searchsorted(along) - 1).clip(0, len(steps) - 1)
            strikes[rows] = np.degrees(np.arctan2(*steps.T))[segments] % 180
        figures: dict[str, Any] = {"scale": curve.reach, "evidence": curve.evidence}
        if n_bootstraps:
            figures |= _bootstrap(curve, events, n_bootstraps, rng, watch, certain=curve in certain)
        figures["certain"] = curve in certain and curve not in streaks
        lines.append(describe_line(vertices, steps, rows, mass[rows], shifts[rows], **figures))
    suspect = tuple(index for index, curve in enumerate(curves) if curve in streaks)
    return FaultLines(lines, labels, moved, shifts, strikes, suspect)


def _snapped(places: Floats) -> Floats:
    """On a fine grid. The search has ties, which the rounding errors of a CRS must not decide."""
    extent = np.linalg.norm(np.ptp(places, axis=0)) or 1.0
    step = 2 ** np.floor(np.log2(GRID * extent))
    return np.round(places / step) * step


def _nearest_curves(curves: list[Curve], places: Floats, watch: Watch) -> Ints:
    """For each place the curve that is the fewest reaches away, or -1 if none is near."""
    labels, least = np.full(len(places), -1), np.full(len(places), MEMBERS)
    octaves = np.floor(np.log2([curve.reach for curve in curves]))
    for octave in np.unique(octaves):
        watch.poll()
        chosen = np.flatnonzero(octaves == octave)
        marks = [
            places_at(one.vertices, np.linspace(0, one.length, 2 + int(3 * one.length / one.reach)))
            for one in (curves[index] for index in chosen)
        ]
        owners = np.repeat(chosen, [len(one) for one in marks])
        reaches = np.array([curve.reach for curve in curves])[owners]
        gaps, nearest = cKDTree(np.vstack(marks)).query(
            places, distance_upper_bound=MEMBERS * reaches.max()
        )
        nearest = np.minimum(nearest, len(owners) - 1)
        nearer = gaps / reaches[nearest] < least
        labels[nearer], least[nearer] = owners[nearest[nearer]], (gaps / reaches[nearest])[nearer]
    return labels


def _bootstrap(
    curve: Curve,
    events: Events,
    count: int,
    rng: np.random.Generator,
    watch: Watch,
    *,
    certain: bool,
) -> dict[str, float]:
    """The share of the line that resamples confirm, and how far they move it.

    They are fitted along and across the line, so that the stiff spline keeps its bends.
    """
    tree = cKDTree(events.places, balanced_tree=False)
    rows = near(tree, curve.vertices, FLANKS * curve.side)
    places = np.column_stack(locate(curve.vertices, events.places[rows], events.ground))
    ground, weights = ground_of(places, None), events.weights[rows]
    path = section(np.array([[0, 0], [curve.length, 0]]), 0, curve.length, SPACING * curve.side)

    def refitted(drawn: Ints) -> Track:
        level = make_level(places[drawn], weights[drawn], curve.side, RULE)
        return fitted_track(path, level, ground)

    base, shares, squares = refitted(np.arange(len(rows))), [], []
    for _ in range(count):
        watch.poll()
        track = refitted(rng.integers(len(rows), size=len(rows)))
        middles = places_at(track.vertices, (track.edges[1:] + track.edges[:-1]) / 2)
        shifts = locate(base.vertices, middles, ground)[1]
        boxes = track.boxes(curve.reach)
        shown = boxes.scores > 0 if certain else boxes.cores > boxes.flanks
        shares.append(np.mean(shown & (np.abs(shifts) < CONFIRMED * curve.reach)))
        squares.append(np.mean(shifts**2))
    return {"support": float(np.mean(shares)), "uncertainty": float(np.sqrt(np.mean(squares)))}
