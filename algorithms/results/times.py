"""Results that were found with time as a further axis, as they show on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.base.arrays import Bools, Floats
from ...core.density.kernel import KernelDensity, kernel_density
from ...core.density.lines import RidgeLine
from ...core.density.ridges import RidgePoints
from ...core.geometry.surface import distances_between
from ...core.tables.times import as_texts
from ..reading.dataset import TIME, Dataset
from ..writing.sinks import Columns
from .groups import Group


@dataclass(frozen=True, eq=False)
class Projected:
    """Ridge points in space and time, with the shifts and the density of the map alone."""

    points: Floats
    converged: Bools
    isolated: Bools
    on_ridge: Bools
    orientations: tuple[Floats, ...]
    shifts: Floats
    kernel: KernelDensity
    density: Floats
    weights: Floats


def projected(
    data: Dataset, found: RidgePoints, lines: Sequence[RidgeLine]
) -> tuple[Projected, list[RidgeLine]]:
    def lengths(starts: Floats, ends: Floats) -> Floats:
        return distances_between(starts[:, :-1], ends[:, :-1], data.ellipsoid)

    options: dict[str, Any] = {"weights": data.weights, "ellipsoid": data.ellipsoid}
    kernel = kernel_density(data.points[:, :-1], bandwidth=found.bandwidths[:-1], **options)
    flags = found.converged, found.isolated, found.on_ridge
    shifts, density = lengths(data.points, found.points), kernel.at(found.points[:, :-1])
    return Projected(
        found.points, *flags, found.orientations, shifts, kernel, density, data.weights
    ), [
        replace(one, length=float(lengths(one.vertices[:-1], one.vertices[1:]).sum()))
        for one in lines
    ]


def line_times(groups: list[Group[Any]]) -> Columns:
    """When each line begins and ends."""
    times = [group.data.seconds_at(one.vertices) for group in groups for one in group.result.lines]
    ends = {"FIRST_TIME": np.min, "LAST_TIME": np.max}
    return {name: _texts([end(one) for one in times]) for name, end in ends.items()}


def peak_times(groups: list[Group[Any]]) -> Columns:
    """The time of each cluster's peak, and the mean time of its features."""
    peaks, means = [], []
    for group in groups:
        found, data = group.result.partition, group.data
        peaks += data.seconds_at(found.centers).tolist()
        sums = np.bincount(found.labels + 1, data.attributes[TIME])[1:]
        means += (sums / found.sizes).tolist()
    return {"PEAK_TIME": _texts(peaks), f"AVG_{TIME}": _texts(means)}


def _texts(seconds: list[Any]) -> Any:
    return as_texts(np.array(seconds, float), unit="s")
