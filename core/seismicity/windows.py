"""Declustering by windows in space and time that grow with the magnitude.

The method is that of Gardner and Knopoff (1974), with their windows, those of Uhrhammer (1986) or
those of Grünthal (in van Stiphout, Zhuang and Marsan 2012). Events are visited by falling
magnitude, and one that is taken stays taken and opens no window. So no event is larger than its
mainshock, and sequences do not chain.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints, squared_lengths
from ..base.progress import Progress
from ..geometry.surface import Ellipsoid

WINDOWS = ("gardner_knopoff", "uhrhammer", "gruenthal")
DAYS = 365.25
LARGE = 6.5  # the magnitude from which two of the windows grow more slowly in time
# Grünthal's formulas have roots, of which the first ends here. The others hold for any magnitude.
LEAST_MAGNITUDES = {"gruenthal": -0.62 / 17.32}


def window_sizes(window: str, magnitudes: Floats) -> tuple[Floats, Floats]:
    """The radius in km and the duration in days."""
    m, large = magnitudes, magnitudes >= LARGE
    if window == "uhrhammer":
        return np.exp(-1.024 + 0.804 * m), np.exp(-2.87 + 1.235 * m)
    if window == "gardner_knopoff":
        days = 10 ** np.where(large, 0.032 * m + 2.7389, 0.5409 * m - 0.547)
        return 10 ** (0.1238 * m + 0.983), days
    m = np.maximum(m, LEAST_MAGNITUDES[window])  # smaller events keep the last window
    days = np.exp(-3.95 + np.sqrt(np.maximum(0.62 + 17.32 * m, 0)))
    radii = np.exp(1.77 + np.sqrt(0.037 + 1.02 * m))
    return radii, np.where(large, 10 ** (2.8 + 0.024 * m), days)


def window_owners(
    points: Floats,
    years: Floats,
    magnitudes: Floats,
    *,
    window: str,
    foreshocks: float,
    ellipsoid: Ellipsoid | None,
    progress: Progress,
) -> Ints:
    """For each event, the mainshock whose window took it, which may be itself.

    From the largest on, each free event takes the free ones in its window, which reaches back by
    the share `foreshocks` of its duration.
    """
    order = np.argsort(years, kind="stable")
    points, years, magnitudes = points[order], years[order], magnitudes[order]
    radii, days = window_sizes(window, magnitudes)
    radii = 1000 * radii
    if ellipsoid:
        radii = 2 * ellipsoid.radius * np.sin(np.minimum(radii / (2 * ellipsoid.radius), np.pi / 2))
    starts = years.searchsorted(years - foreshocks * days / DAYS)
    stops = years.searchsorted(years + days / DAYS, "right")
    owners, free = np.arange(len(years)), np.ones(len(years), bool)
    for done, event in enumerate(np.argsort(-magnitudes, kind="stable").tolist()):
        if done % 200 == 0:
            progress(done / len(years))
        if free[event]:
            rows = starts[event] + np.flatnonzero(free[starts[event] : stops[event]])
            rows = rows[squared_lengths(points[rows] - points[event]) <= radii[event] ** 2]
            owners[rows], free[rows] = event, False
    result = np.empty(len(years), np.int64)
    result[order] = order[owners]
    return result
