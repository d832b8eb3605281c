"""Coordinates in which the kernel is the unit Gaussian."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Floats
from ..errors import InputError, Length
from ..geometry.frame import flat_frame
from ..geometry.ground import Ground
from ..geometry.surface import Ellipsoid

FINEST = 1e-7  # the least bandwidth as a share of the extent, before rounding takes over


def in_bandwidths(points: Floats, bandwidth: ArrayLike, ellipsoid: Ellipsoid | None) -> Ground:
    """The ground whose unit is the bandwidth: one, or one each for east, north and further axes."""
    frame = flat_frame(points, ellipsoid)
    dimensions = points.shape[1] - (ellipsoid is not None)
    widths = np.atleast_1d(np.asarray(bandwidth, float))
    if widths.shape not in ((1,), (dimensions,)) or not (np.isfinite(widths) & (widths > 0)).all():
        raise InputError(
            "{name} must be one positive number, or {count} with one for each axis, not {value}.",
            name="bandwidth",
            count=dimensions,
            value=", ".join(f"{width:g}" for width in widths.ravel()),
        )
    widths = np.broadcast_to(widths, dimensions)
    extent = np.ptp(points, axis=0).max()
    if widths.min() < FINEST * extent:
        raise InputError(
            "A bandwidth of {value:g} is too small for data that span {extent:g}. Raise {name}.",
            value=Length(widths.min()),
            extent=Length(extent),
            name="bandwidth",
        )
    if len(frame.origin) > dimensions:
        if widths[0] != widths[1]:
            raise InputError(
                "Data that span more than about 2,500 km need the same bandwidth east and north."
            )
        widths = np.append(widths[0], widths)
    return Ground(frame, scales=np.array(widths))
