"""The law of each source zone, with what a quiet zone borrows from its region."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Ints, as_count
from ..base.progress import Progress, silent
from .completeness import CompletenessSettings, find_completeness
from .weichert import Periods, RecurrenceLaw, as_catalog, weichert

MOST_B_ERROR = 0.15  # with more, a zone's events cannot tell their own periods from their own law


@dataclass(frozen=True, eq=False)
class ZoneLaw:
    """What `zone_laws` finds for one zone.

    Attributes
    ----------
    law : RecurrenceLaw or None
        None if the region too has too few events. Its rate is NaN if none was counted in the zone.
    borrowed_periods, borrowed_b_value : bool
        Whether these are the region's. A borrowed b-value comes with the region's error.
    """

    law: RecurrenceLaw | None
    borrowed_periods: bool = False
    borrowed_b_value: bool = False


def zone_laws(
    years: ArrayLike,
    magnitudes: ArrayLike,
    zones: Sequence[ArrayLike],
    *,
    periods: Periods | None = None,
    zone_periods: Sequence[Periods | None] | None = None,
    end: float | None = None,
    min_events: int = 50,
    progress: Progress = silent,
    settings: CompletenessSettings | None = None,
) -> list[ZoneLaw]:
    """Estimate the Gutenberg-Richter law of each zone over its complete periods.

    A zone with too few events to find its own periods takes those of the region. If it has too few
    in its periods, it takes the region's b-value, and only its rate is its own. The region is all
    zones together or, if they have too few events, the whole catalog.

    Parameters
    ----------
    years, magnitudes : array_like of shape (n,)
        Of the whole declustered catalog, which tells its start, its end and its rounding.
    zones : sequence of array_like
        The indices of each zone's events.
    periods : Periods, optional
        A table for the region and all zones. By default each is found by `find_completeness`.
    zone_periods : sequence of Periods or None, optional
        A table for each zone that has its own.
    end : float, optional
        The decimal year in which the catalog ends; by default, with its last event.
    min_events : int, default 50
        The fewest counted events that give a b-value; at least 2.
    progress : callable, optional
        Is called with the finished share, from 0 to 1. It may raise `Canceled` to stop the work.
    settings : CompletenessSettings, optional
        For `find_completeness`.

    Returns
    -------
    list of ZoneLaw
        One for each zone.

    Raises
    ------
    InputError
        If the years and magnitudes do not match, or a period begins after the end.
    """
    known, _, end, step = as_catalog(years, magnitudes, end, None)
    times, sizes = np.asarray(years, float), np.asarray(magnitudes, float)
    least, start = as_count(min_events, "min_events", least=2), known.min(initial=end)
    members = [np.asarray(rows, np.int64) for rows in zones]
    done = 0.0

    def own_law(rows: Ints, table: Periods | None) -> RecurrenceLaw | None:
        events = times[rows], sizes[rows]
        table = table or find_completeness(
            *events,
            start=start,
            end=end,
            step=step,
            progress=lambda _: progress(done),
            settings=settings,
        )
        law = weichert(*events, table, end=end, step=step) if table else None
        return law if law and law.count >= least and np.isfinite(law.b_value) else None

    tables = [one or periods for one in zone_periods or [None] * len(members)]
    laws: list[RecurrenceLaw | None] = []
    for rows, table in zip(members, tables):
        progress(done := len(laws) / (len(members) + 1))
        law = own_law(rows, table)
        laws.append(law if law and (table or law.b_error <= MOST_B_ERROR) else None)
    region = None
    if not all(laws):
        region = own_law(np.unique(np.concatenate(members)), periods)
        region = region or own_law(np.arange(len(times)), periods)

    def borrowed(rows: Ints, table: Periods | None) -> ZoneLaw:
        if region is None:
            return ZoneLaw(None)
        if table is None and (law := own_law(rows, region.periods)):
            return ZoneLaw(law, borrowed_periods=len(members) > 1)
        options = {"end": end, "step": step, "b_value": region.b_value}
        law = weichert(times[rows], sizes[rows], table or region.periods, **options)
        return ZoneLaw(replace(law, b_error=region.b_error), table is None, borrowed_b_value=True)

    return [ZoneLaw(law) if law else borrowed(*zone) for law, *zone in zip(laws, members, tables)]
