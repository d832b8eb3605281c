"""The strike and dip of a sheet of events, their errors, and whether the data settle them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from ...base.arrays import Floats
from ...geometry.orientation import orientation
from ..evidence import MEMBERS

# Why a dip is not settled. These are data, and never translated.
THICK, LAYER, UNCERTAIN, DEPTH_ERRORS = "thick", "layer", "uncertain", "depth errors"
FAINT = "faint"
THICKEST = 0.52  # the spread across a sheet, over that along its shorter side
SURE_DIP, THICKER = 7.0, 1.2  # with a lesser error in degrees, it may be so many times thicker
FLAT, TILT = 30.0, 3.5  # a lesser dip must explain a spread of depth of so many times that across
CLEAR = 0.2  # and have at most this share of its events beside it; else it is cut from a cloud
THIN = 0.15  # as THICKEST, for a flat sheet, which must also be thinner than a layer
CLEAN = 0.12  # and have at most this share of its events beside it; else it tops a wider band
WIDEST_ERROR = 15.0  # degrees
UNSURE = 0.3  # of the correction for given errors, which are themselves estimates
BLOCKS = 7  # along each side; neighboring events share their errors, so blocks of them count
VERTICAL_ERRORS = 2.5  # times the horizontal ones, which is allowed for if they are not given


@dataclass(frozen=True)
class Attitude:
    """Degrees. The errors are half the 95% intervals. `doubt` is empty if the dip is settled."""

    strike: float
    dip: float
    dip_direction: float
    strike_error: float
    dip_error: float
    doubt: str


def judge(
    on_sheet: Floats,
    off: Floats,
    *,
    reach: float,
    halo: float,
    errors: Floats | None,
    layer_thickness: float,
    relief: float = 0.0,
) -> Attitude:
    """The attitude of a fitted sheet, from its events and those beside it.

    on_sheet: (n, 3) east, north and down of each event's foot on the sheet. off: how far it is from
    there. reach: the kernel of the fit. errors: (n, 2) horizontal and vertical standard errors.
    halo: the events just above and below the sheet, as a share of its own.
    relief: the spread of a bent sheet around its mean plane.
    """
    weights = np.exp(-((off / reach) ** 2) / 2)
    if errors is not None:
        weights = weights * trust(errors, np.linalg.eigh(np.cov(on_sheet.T))[1][:, 0], reach)
    offsets = on_sheet - weights @ on_sheet / weights.sum()
    spread = (offsets.T * weights) @ offsets / weights.sum()
    variances, axes = np.linalg.eigh(spread)
    inside = np.abs(off) < MEMBERS * reach
    normal, thickness = axes[:, 0], float(np.sqrt(np.mean(off[inside] ** 2)))
    squares = None if errors is None else weights @ errors**2 / weights.sum()
    if squares is not None:
        normal = _without_errors(spread, normal, thickness, squares)
    turned = np.linalg.norm(np.cross(normal, axes[:, 0]))
    along = np.cross(normal, [0, 0, 1.0]) if np.hypot(*normal[:2]) > 1e-9 else np.eye(3)[0]
    along /= np.linalg.norm(along)
    down = np.cross(normal, along)
    strike, dip, direction = np.ravel(orientation(along[None], down[None])).tolist()

    sine, cosine = np.sin(np.radians(dip)), np.cos(np.radians(dip))
    twist, tilt = _slope_errors(offsets @ np.column_stack([along, down]), off, weights, reach)
    width = np.sqrt(max(down @ spread @ down, 1e-300))
    if squares is None:  # errors that are longer in depth turn a plane toward the vertical
        horizontal = thickness**2 / (sine**2 + (VERTICAL_ERRORS * cosine) ** 2)
        tilt = np.hypot(tilt, (VERTICAL_ERRORS**2 - 1) * horizontal * sine * cosine / width**2)
    tilt = np.hypot(tilt, UNSURE * turned)
    dip_error = float(np.degrees(np.arctan(tilt)))
    strike_error = float(np.degrees(np.arcsin(twist / sine))) if twist < sine else 180.0

    shorter = np.sqrt(max(variances[1], 0))
    thin = thickness < THIN * shorter and 2 * thickness < layer_thickness and halo < CLEAN
    tilted = width * sine >= TILT * np.hypot(thickness, relief) and halo < CLEAR
    slack = THICKER if dip_error < SURE_DIP else 1
    doubts = {
        THICK: thickness > slack * THICKEST * shorter,
        LAYER: dip < FLAT and not tilted and not thin,
        DEPTH_ERRORS: squares is not None and not thin and (width * sine) ** 2 < 2 * squares[1],
        UNCERTAIN: not dip_error <= WIDEST_ERROR,
    }
    doubt = next((reason for reason, applies in doubts.items() if applies), "")
    return Attitude(strike, dip, direction, strike_error, dip_error, doubt)


def trust(errors: Floats, normal: Floats, reach: float) -> Floats:
    """Weights up to 1: the more an event's error across a sheet exceeds the usual, the less."""
    across = errors**2 @ [1 - normal[2] ** 2, normal[2] ** 2]
    usual = max(np.median(across), 1e-6 * reach**2)
    return np.minimum(2 * usual / (usual + across), 1)


def _without_errors(spread: Floats, normal: Floats, thickness: float, squares: Floats) -> Floats:
    """The normal once the errors' covariance is taken off, but no more of it than the data show."""
    errors = np.diag(squares[[0, 0, 1]])
    share = min(1.0, thickness**2 / max(normal @ errors @ normal, 1e-300))
    return np.linalg.eigh(spread + thickness**2 * np.outer(normal, normal) - share * errors)[1][
        :, 0
    ]


def _slope_errors(flat: Floats, off: Floats, weights: Floats, reach: float) -> Floats:
    """Half the 95% intervals of the two slopes: the sandwich of a robust fit, by blocks."""
    design = np.column_stack([np.ones(len(flat)), flat / np.maximum(flat.std(axis=0), 1e-300)])
    ranks = flat.argsort(axis=0, kind="stable").argsort(axis=0) * BLOCKS // len(flat)
    blocks = np.unique(ranks[:, 0] * BLOCKS + ranks[:, 1], return_inverse=True)[1]
    count = blocks.max() + 1
    bread = (design.T * (weights * (1 - (off / reach) ** 2))) @ design
    if count <= 3 or np.linalg.eigvalsh(bread)[0] <= 1e-9:
        return np.full(2, np.inf)
    sums = np.column_stack([np.bincount(blocks, column * weights * off) for column in design.T])
    variances = (np.linalg.solve(bread, sums.T) ** 2).sum(axis=1) * (count / (count - 3)) ** 2
    return stdtrit(count - 3, 0.975) * np.sqrt(variances[1:]) / flat.std(axis=0)
