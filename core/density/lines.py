"""Ridge points joined into smooth lines, with their figures."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, as_count, squared_lengths
from ..base.partition import members
from ..base.progress import Progress, part, silent
from ..geometry.lattice import lattice_cells
from ..geometry.orientation import orientation
from .fields import make_field
from .measures import ridge_strength
from .ridges import RidgePoints
from .skeleton import chains, thin

NODE_SPACING = 0.5  # bandwidths, as are the next two
VERTEX_SPACING = 0.3
SMOOTHING = 0.6


@dataclass(frozen=True, eq=False)
class RidgeLine:
    """A line through points. Lengths are in their unit; on an ellipsoid, in meters.

    Attributes
    ----------
    vertices : ndarray of shape (v, d)
        In order, in the coordinates of the points.
    members : ndarray of int
        The indices of its points.
    length : float
        Along the vertices.
    strike : float
        The mean direction, 0 to 180 degrees clockwise from north.
    weight : float
        The sum of its points' weights.
    width : float
        Twice the weighted root mean square of its points' shifts; NaN if they have no weight.
    support, uncertainty : float
        From the bootstrap, or NaN. The share of its length that a resample confirms within half
        its `scale`, and the root mean square of how far it moves.
    scale : float
        Half the width of the band in which its points stand out, or the bandwidth.
    evidence : float
        See `fault_lines`; NaN from `ridge_lines`, which does not judge its lines.
    certain : bool
        False for a line of `fault_lines` that is only probable.
    """

    vertices: Floats
    members: Ints
    length: float
    strike: float
    weight: float
    width: float
    support: float = np.nan
    uncertainty: float = np.nan
    scale: float = np.nan
    evidence: float = np.nan
    certain: bool = True


def ridge_lines(
    ridges: RidgePoints,
    *,
    min_length: float = 4.0,
    n_bootstraps: int = 0,
    seed: int = 0,
    progress: Progress = silent,
) -> list[RidgeLine]:
    """Join the points that are on a ridge into smooth lines.

    The points are thinned to nodes half a bandwidth apart, and linked by a minimum spanning tree
    that prefers steps along the ridge. Gaps of more than two bandwidths stay open, rings are
    closed, and spurs of less than three bandwidths are dropped. A line runs from one end or
    junction to the next. `supported_lines` judges the lines.

    Parameters
    ----------
    ridges : RidgePoints
        From `ridge_points` with `dimension` 1.
    min_length : float
        In bandwidths. A line is dropped if it is shorter, together with all that joins it.
    n_bootstraps : int
        Resamples of the points, which give each line its `support` and `uncertainty`.
    seed : int
        For those resamples.
    progress : callable, optional
        Takes the finished share, from 0 to 1. It may raise `Canceled`.

    Returns
    -------
    list of RidgeLine
        The longest first.

    Raises
    ------
    InputError
        If the ridges are surfaces.
    """
    as_count(ridges.axes.shape[2], "dimension", most=1)
    n_bootstraps = as_count(n_bootstraps, "n_bootstraps", 0)
    ground, rows = ridges.climber.ground, np.flatnonzero(ridges.on_ridge)
    makers = rows[ridges.weights[rows] > 0]
    if not len(makers):
        return []
    nodes, axes, _ = thin(ridges.places[makers], ridges.axes[makers], NODE_SPACING)
    paths = chains(nodes, axes, min_length, part(progress, 0, 0.1 if n_bootstraps else 1))
    curves = [ground.to_surface(_smoothed(nodes[path], path[0] == path[-1])) for path in paths]
    if not curves:
        return []
    vertices = np.vstack(curves)
    owners = np.repeat(np.arange(len(curves)), [len(curve) for curve in curves])
    places = ridges.places.take(rows, axis=0)
    cells, first = lattice_cells(places, 0.05)  # the points of a ridge crowd into few cells
    distances, nearest = (values[cells] for values in cKDTree(vertices).query(places[first]))
    rows, labels = rows[distances < 1], owners[nearest[distances < 1]]
    checks = np.full((len(curves), 2), np.nan)
    if n_bootstraps:
        rng = np.random.default_rng(as_count(seed, "seed", 0))
        confirmed, squares = _bootstrap(ridges, vertices, n_bootstraps, rng, part(progress, 0.1, 1))
        checks = np.column_stack(
            [np.bincount(owners, values) / np.bincount(owners) for values in (confirmed, squares)]
        )

    lines = []
    for curve, own, (support, square) in zip(curves, members(labels, len(curves)), checks):
        progress(1.0)
        steps = ground.steps(curve[:-1], curve[1:])
        points = rows[own]
        figures = {"support": support, "uncertainty": np.sqrt(square), "scale": ground.units[0]}
        lines.append(
            describe_line(
                ground.leave(curve),
                steps,
                points,
                ridges.weights[points],
                ridges.shifts[points],
                **figures,
            )
        )
    return sorted(lines, key=lambda line: -line.length)


def describe_line(
    vertices: Floats,
    steps: Floats,
    members: Ints,
    weights: Floats,
    shifts: Floats,
    *,
    certain: bool = True,
    **figures: float,
) -> RidgeLine:
    """A line, from its true `steps` east and north, and the weights and shifts of its members."""
    lengths = np.sqrt(squared_lengths(steps))
    doubled = lengths @ np.exp(2j * np.radians(orientation(steps)[0]))  # a strike has no sign
    return RidgeLine(
        vertices,
        members,
        length=float(lengths.sum()),
        strike=float(np.degrees(np.angle(doubled)) / 2 % 180),
        weight=float(weights.sum()),
        width=float(2 * np.sqrt(weights @ shifts**2 / weights.sum())) if weights.any() else np.nan,
        certain=certain,
        **{name: float(value) for name, value in figures.items()},
    )


def _smoothed(nodes: Floats, closed: bool) -> Floats:
    """Evenly spaced vertices along a smoothed path. Its ends stay, so junctions hold."""
    along = np.append(0, np.cumsum(np.linalg.norm(np.diff(nodes, axis=0), axis=1)))
    stations = np.linspace(0, along[-1], 2 + int(along[-1] / VERTEX_SPACING))
    curve = np.column_stack([np.interp(stations, along, axis) for axis in nodes.T])
    margin, sigma = 10, SMOOTHING / VERTEX_SPACING
    padded = np.pad(curve, [(margin, margin), (0, 0)], "reflect", reflect_type="odd")
    curve = (
        gaussian_filter1d(curve[:-1], sigma, 0, mode="wrap")
        if closed
        else gaussian_filter1d(padded, sigma, 0)[margin:-margin]
    )
    return (
        np.vstack([curve, curve[:1]]) if closed else np.vstack([nodes[:1], curve[1:-1], nodes[-1:]])
    )


def _bootstrap(
    ridges: RidgePoints, vertices: Floats, count: int, rng: np.random.Generator, progress: Progress
) -> tuple[Floats, Floats]:
    """For each vertex, the share of resamples that confirm it, and its mean squared shift."""
    ground, points = ridges.climber.ground, ridges.starts[ridges.weights > 0]
    weights = ridges.weights[ridges.weights > 0]
    # Shifts count from where the same iteration puts a vertex on all the data.
    base = replace(ridges.climber, field=make_field(points, weights)).climb(
        vertices, 50, part(progress, 0, 0)
    )[0]
    confirmed, squares = np.zeros((2, len(vertices)))
    for index in range(count):
        stage = part(progress, index / count, (index + 1) / count)
        drawn = rng.integers(len(points), size=len(points))
        places, axes, _ = replace(
            ridges.climber, field=make_field(points[drawn], weights[drawn])
        ).climb(base, 50, stage)
        counts = make_field(points[drawn], np.ones(len(points)))
        strength = ridge_strength(ground, counts, places, axes, part(stage, 1, 1))[1]
        confirmed += (strength > ridges.significance) & (squared_lengths(places - base) < 0.5**2)
        squares += squared_lengths(ground.steps(base, places))
    return confirmed / count, squares / count
