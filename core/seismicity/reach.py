"""How far an earthquake can have aftershocks, and the nearest parents within that reach.

The proximity η trades distance against time, so in a sparse catalog it links events that are a
continent apart. Aftershocks lie within a rupture length or two of their parent.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints, squared_lengths
from ..base.progress import Progress
from ..kernels.threads import spans

RUPTURE_LENGTHS = 2.0  # a rupture may run one way from its epicenter, and load as much again
MISLOCATION = 100e3  # meters by which two epicenters of an old or a sparse network may be off
RECENT = 200  # events of a class that are tried one by one; only the speed depends on it
EVENTS_PER_STEP = 250


def reach(magnitudes: Floats) -> Floats:
    """The greatest distance of a direct aftershock, in meters.

    The rupture length is 10^(0.59 M - 2.44) km: Wells and Coppersmith (1994), below the surface.
    """
    return MISLOCATION + RUPTURE_LENGTHS * 1000 * 10 ** (0.59 * magnitudes - 2.44)


@dataclass(frozen=True, eq=False)
class Proximity:
    """A catalog, and the terms of η as `nearest_parents` has them."""

    points: Floats
    years: Floats
    magnitudes: Floats
    b_value: float
    fractal_dimension: float
    min_distance: float

    def within_reach(self, events: Ints, parents: Ints) -> Floats:
        """log₁₀ η of each pair; infinite unless the parent is earlier and reaches the event."""
        waits, sizes = self.years[events] - self.years[parents], self.magnitudes[parents]
        lengths = np.sqrt(squared_lengths(self.points[events] - self.points[parents]))
        waits = np.where((waits > 0) & (lengths <= reach(sizes)), waits, np.inf)
        km = np.maximum(lengths, self.min_distance) / 1000
        return np.log10(waits) + self.fractal_dimension * np.log10(km) - self.b_value * sizes


def parents_within_reach(
    proximity: Proximity, events: Ints, threshold: float, progress: Progress
) -> tuple[Ints, Floats]:
    """The nearest parent that reaches each of `events`, and its log₁₀ η up to the `threshold`.

    They are -1 and NaN where there is none. The search is exact. In each class of magnitudes, the
    latest events are all tried. An older one must be near in space to make up for its age.
    """
    points, years, magnitudes = proximity.points, proximity.years, proximity.magnitudes
    parents, best = np.full(len(events), -1, np.int64), np.full(len(events), float(threshold))
    if not len(events):
        return parents, best

    def offer(rows: Ints, others: Ints) -> None:
        values = proximity.within_reach(events[rows], others)
        np.minimum.at(best, rows, values)
        won = values == best[rows]
        parents[rows[won]] = others[won]

    order = np.argsort(years, kind="stable")
    classes = np.floor(magnitudes[order])
    distinct = np.unique(classes)[::-1]
    for index, value in enumerate(distinct):
        progress(index / len(distinct))
        members = order[classes == value]
        tree, top = cKDTree(points[members], balanced_tree=False), magnitudes[members].max()
        earlier = years[members].searchsorted(years[events])
        for span in spans(len(events), EVENTS_PER_STEP):
            progress((index + span.start / len(events)) / len(distinct))
            rows = np.arange(len(events))[span]
            latest = earlier[rows, None] - 1 - np.arange(RECENT)
            offer(rows[np.nonzero(latest >= 0)[0]], members[latest[latest >= 0]])
            rows = rows[earlier[rows] > RECENT]
            if not len(rows):
                continue
            ages = years[events[rows]] - years[members[earlier[rows] - RECENT]]
            log_km = (best[rows] + proximity.b_value * top - np.log10(ages)) / (
                proximity.fractal_dimension
            )
            radii = 10 ** np.minimum(3 + log_km, np.log10(reach(top))) * (1 + 1e-9)
            near = tree.query_ball_point(points[events[rows]], radii)
            others = members[np.concatenate(near).astype(np.int64)]
            offer(np.repeat(rows, [len(one) for one in near]), others)
    return parents, np.where(parents < 0, np.nan, best)
