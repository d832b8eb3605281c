"""Fault surfaces at every scale, from hypocenters, each with a judgment of its dip."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ...base.arrays import Bools, Floats, Ints, as_count, as_points, as_weights
from ...base.progress import Progress, Watch, part, silent
from ...density.surfaces import RidgeSurface
from ...errors import InputError
from ...geometry.ground import ground_of
from ...geometry.surface import Ellipsoid, check_on_ellipsoid
from ..evidence import draw_events, make_level, sides_for
from .depths import fixed_depths, unrounded
from .dips import FAINT
from .meshes import triangulate
from .selection import FEWEST_EVENTS, Catalog, Chosen, select, share_out
from .settings import SurfaceSettings
from .sheets import BOX_SCORE, grow_sheets

FEWEST_BOXES = 5  # across all the data, at the coarsest level


@dataclass(frozen=True, eq=False)
class FaultSurface(RidgeSurface):
    """A `RidgeSurface` whose corners are events, moved onto it, with a judgment of its dip.

    Attributes
    ----------
    scale : float
        Half the thickness of the slab in which its events stand out.
    evidence : float
        See `fault_surfaces`.
    strike_error, dip_error : float
        Half the 95% intervals, in degrees.
    doubt : str
        Why the data do not settle the dip, or empty if they do. "thick": it is over half as thick
        as wide. "layer": it may be just the depths at which the crust breaks. "depth errors": it
        spans little more depth than the given errors. "uncertain": `dip_error` is over 15.
        "faint": a few events more or less may undo or turn it, since its `evidence` is under 3.5,
        or somewhat more if it lies in a cloud of events or is thick and tilted.
    converged : bool
        False if it was still growing at the limit of rounds, so that it may reach farther.
    """

    scale: float
    evidence: float
    strike_error: float
    dip_error: float
    doubt: str
    converged: bool = True

    @property
    def dip_ok(self) -> bool:
        """Whether the data settle the dip."""
        return not self.doubt

    @property
    def right_hand_strike(self) -> float:
        """From 0 to 360 degrees, such that the surface dips to the right."""
        return (self.dip_direction - 90) % 360


@dataclass(frozen=True, eq=False)
class FaultSurfaces:
    """The result of `fault_surfaces`.

    Attributes
    ----------
    surfaces : list of FaultSurface
        The largest first.
    labels : ndarray of int, shape (n,)
        The surface of each point, or -1.
    points : ndarray of shape (n, d)
        Each moved onto its surface, or where it was.
    shifts : ndarray of shape (n,)
        How far that is; on an ellipsoid, in meters.
    fixed : ndarray of bool, shape (n,)
        Its depth was set and not measured, so it is on no surface.
    """

    surfaces: list[FaultSurface]
    labels: Ints
    points: Floats
    shifts: Floats
    fixed: Bools


def fault_surfaces(
    points: ArrayLike,
    *,
    weights: ArrayLike | None = None,
    errors: ArrayLike | None = None,
    finest: float = 0.0,
    min_evidence: float = 3.0,
    layer_thickness: float = 1500.0,
    ellipsoid: Ellipsoid | None = None,
    seed: int = 0,
    progress: Progress = silent,
    settings: SurfaceSettings | None = None,
) -> FaultSurfaces:
    """Find the sheets in which hypocenters gather, each at its own scale, and judge their dips.

    At each of a series of scales, sheets grow from seeds by region growing, as planes or as
    ribbons that follow a winding fault. One is kept only where its events stand out from both sides
    over an area, which those of a swarm or a chain of swarms do not. Depths that are far too common
    count as fixed, and have no say. Rounded depths are spread over their step.

    Parameters
    ----------
    points : array_like of shape (n, 3)
        East, north and depth, which is positive down. The search looks at 150,000 at most.
    weights : array_like of shape (n,), optional
        They draw a surface to the heavier events, and add nothing to its evidence. An event of
        weight 0 has no say.
    errors : array_like of shape (n, 2), optional
        Horizontal and vertical standard errors, in the unit of the points; NaN where not known.
        Poorly located events count less, and the dip is corrected for the errors' shape.
    finest : float
        No surface is resolved in squares with a smaller side, in the unit of the points.
    min_evidence : float
        As in `fault_lines`, with two and a half squares for a stretch. A sheet that dips within 20
        degrees of two stronger ones needs 0.6 of it.
    layer_thickness : float
        From this thickness on, a flat sheet may be just the depths at which the crust breaks. The
        default is in meters.
    ellipsoid : Ellipsoid, optional
        If given, the points are geocentric with a depth, of shape (n, 4), and lengths are meters.
    seed : int
        For the events that stand for a crowded cell, and for the spreading of depths.
    progress : callable, optional
        Takes the finished share, from 0 to 1. It may raise `Canceled`.
    settings : SurfaceSettings, optional
        The effort of the search; by default the shipped one.

    Returns
    -------
    FaultSurfaces

    Raises
    ------
    InputError
        For points of another shape, or `errors` that are negative or of another shape.

    References
    ----------
    Besl and Jain (1988). Segmentation through variable-order surface fitting. IEEE Transactions on
    Pattern Analysis and Machine Intelligence 10, 167-192.
    """
    settings = settings or SurfaceSettings()
    array = as_points(points, dimensions=4 if ellipsoid else 3)
    mass = as_weights(weights, len(array))
    check_on_ellipsoid(array, ellipsoid)
    seed = as_count(seed, "seed", 0)
    watch = Watch(progress)
    ground = ground_of(array[mass > 0], ellipsoid)
    fixed = fixed_depths(array[:, -1])
    votes = mass * ~fixed
    smooth = array.copy()
    smooth[~fixed, -1] = unrounded(array[~fixed, -1], np.random.default_rng(seed))
    catalog = Catalog(
        ground=ground,
        places=ground.enter(smooth),
        weights=votes,
        errors=_as_errors(errors, len(array)),
        layer_thickness=layer_thickness,
        settings=settings,
    )

    drawn = draw_events(votes, seed)
    events, sides = catalog.places[drawn], np.zeros(0)
    if len(drawn) >= FEWEST_EVENTS:
        sides = sides_for(events, per_octave=settings.levels_per_octave, boxes_across=FEWEST_BOXES)
        sides = sides[sides >= min(finest, sides.max(initial=0))]
    levels = []
    for side in sides:
        watch.poll()
        levels.append(make_level(events, votes[drawn], side, BOX_SCORE))
    sheets = grow_sheets(levels, min_evidence, settings, Watch(part(progress, 0, 0.7)))
    watch(0.7)
    chosen = select(sheets, catalog, drawn, min_evidence, watch) if sheets else []
    watch(0.85)
    found = []
    for one, rows in zip(chosen, share_out(chosen, catalog, np.flatnonzero(~fixed), watch)):
        watch.poll()
        if surface := _finish(one, rows, catalog, array[:, -1]):
            found.append((surface, one.shape))
    found.sort(key=lambda pair: -pair[0].area)

    labels, moved, shifts = np.full(len(array), -1), array.copy(), np.zeros(len(array))
    for index, (surface, shape) in enumerate(found):
        flat, off = shape.locate(ground.enter(array[surface.members]))
        labels[surface.members], shifts[surface.members] = index, np.abs(off)
        moved[surface.members] = ground.leave(shape.places(flat))
    return FaultSurfaces([surface for surface, _ in found], labels, moved, shifts, fixed)


def _as_errors(errors: ArrayLike | None, count: int) -> Floats | None:
    """Unknown errors are the usual ones of their column."""
    if errors is None:
        return None
    array = np.array(errors, float)
    if array.shape != (count, 2) or (array < 0).any():
        raise InputError(
            "The errors must be two numbers ≥ 0 for each of the {count} points.", count=count
        )
    for column in array.T:
        known = np.isfinite(column)
        column[~known] = np.median(column[known]) if known.any() else 0.0
    return array if array.any() else None


def _finish(one: Chosen, rows: Ints, catalog: Catalog, depths: Floats) -> FaultSurface | None:
    """The surface through these events, but those that it would lift above the highest of them."""
    feet = one.shape.places(one.shape.locate(catalog.places[rows])[0])
    top = depths[rows].min(initial=np.inf) - 1e-6 * one.sheet.reach  # for an exactly level plane
    rows = rows[catalog.ground.leave(feet)[:, -1] >= top]
    voters = rows[catalog.weights[rows] > 0]
    if len(voters) < FEWEST_EVENTS:
        return None
    flat, off = one.shape.locate(catalog.places[voters])
    corners, triangles = triangulate(flat, one.sheet.side)
    if not len(triangles):
        return None
    vertices = catalog.ground.leave(one.shape.places(flat[corners]))
    offsets = catalog.ground.offsets(vertices.mean(axis=0)[None], vertices)
    edges = offsets[triangles[:, 1:]] - offsets[triangles[:, :1]]
    return FaultSurface(
        vertices=vertices,
        triangles=triangles,
        members=rows,
        area=float(np.linalg.norm(np.cross(edges[:, 0], edges[:, 1]), axis=1).sum() / 2),
        weight=float(catalog.weights[rows].sum()),
        thickness=float(2 * np.sqrt(np.mean(off**2))),
        scale=float(one.sheet.reach),
        evidence=one.evidence,
        converged=one.sheet.converged,
        **vars(replace(one.attitude, doubt=one.attitude.doubt or (FAINT if one.faint else ""))),
    )
