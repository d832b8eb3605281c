"""Reasons to distrust a law: large events, aftershocks, and events that are no earthquakes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import pdtr, pdtrc

from ..base.arrays import Bools, Floats
from ..base.progress import Progress, part
from .completeness import find_completeness
from .parents import nearest_parents
from .recurrence import BIN, Recurrence
from .threshold import USUAL
from .weichert import Periods, RecurrenceLaw, durations_of, weichert

LARGE_COUNTS = (30, 10, 3)  # "large" begins where the law expects at least so many events
UNLIKELY = 0.005  # in either tail at any of these: a false alarm in about one zone of 100
LEAST_FACTOR = 1.5  # between the count and the law; less hardly changes a hazard
HIGHEST = 12.0  # a magnitude above which no law expects anything
MOST_TESTED = 5000  # events, for aftershocks
CLOSE = (USUAL, USUAL - 1, USUAL - 2)  # log₁₀ η; in a dense catalog, chance fills the widest
B_GAP, RATE_FACTOR = 0.1, 1.25  # by which a law of one completeness may be off unremarked

TYPE_TITLE = r"(?:ev(?:ent|t)?|e)?(?:type|typ|tipo|kind)(?:of|de)?(?:event|evento)?"
# QuakeML's types and the two-letter codes of ANSS and ISC. Induced events are earthquakes.
OTHER_TYPES = (
    r"(?:.*(?:blast|explos|nuclear|quarry|sonic|slide|avalanche|collapse|crash|meteor|thunder"
    r"|ice ?quake|not existing|road cut|acoustic|debris|sprengung|voladura).*"
    r"|qb|ex|nt|sn|sh|ls|rs|bc|mi|th|[ks][hmnx])"
)


@dataclass(frozen=True)
class Misfit:
    """From `magnitude` up, so many events were counted and so many `expected` by the law."""

    magnitude: float
    observed: int
    expected: float


def large_event_misfit(law: RecurrenceLaw) -> Misfit | None:
    """Where the counted large events disagree most with a law, if beyond chance."""
    if not np.isfinite(law.rate):
        return None
    edges = np.arange(law.completeness, HIGHEST, max(BIN, law.step))
    yearly = -np.diff(law.rate_from(edges), append=0)
    expected = np.cumsum((yearly * durations_of(law.periods, edges, law.end))[::-1])[::-1]
    worst, least_chance = None, UNLIKELY
    for count in LARGE_COUNTS:
        index = max(np.count_nonzero(expected >= count) - 1, 0)
        observed, mean = int(law.counts[index:].sum()), float(expected[index])
        chance = min(pdtr(observed, mean), pdtrc(observed - 1, mean) if observed else 1)
        if chance < least_chance and not 1 / LEAST_FACTOR < observed / mean < LEAST_FACTOR:
            worst, least_chance = Misfit(round(float(edges[index]), 6), observed, mean), chance
    return worst


def is_off_complete_law(
    simple: Recurrence, years: Floats, magnitudes: Floats, span: tuple[float, float], step: float
) -> bool:
    """Whether a law of one completeness is clearly off that over the periods that are found."""
    periods = find_completeness(years, magnitudes, start=span[0], end=span[1], step=step)
    if periods is None:
        return False
    law = weichert(years, magnitudes, periods, end=span[1], step=step)
    other_slope = abs(law.b_value - simple.b_value) > max(B_GAP, 2 * law.b_error)
    magnitude = max(law.completeness, simple.completeness)
    theirs = simple.rate * 10 ** (simple.b_value * (simple.completeness - magnitude))
    chance = 3 / np.sqrt(max(min(law.count, simple.count), 1))
    other_rate = abs(np.log(law.rate_from(magnitude) / theirs)) > max(np.log(RATE_FACTOR), chance)
    return bool(other_slope or other_rate)


def simple_misfit(
    simple: Recurrence, years: Floats, magnitudes: Floats, span: tuple[float, float], step: float
) -> Misfit | None:
    """`large_event_misfit` for a law of one completeness."""
    table = Periods(np.array(span[:1]), np.array([simple.completeness]))
    options = {"end": span[1], "step": step, "b_value": simple.b_value}
    return large_event_misfit(weichert(years, magnitudes, table, **options))


def triggered_share(points: Floats, years: Floats, magnitudes: Floats, progress: Progress) -> float:
    """The share of the events that lie close behind another, beyond that with shuffled times.

    `points` are in meters. Of a large catalog, the largest events stand for all.
    """
    rows = np.argsort(-magnitudes, kind="stable")[:MOST_TESTED]
    shares = []
    for index, times in enumerate((years[rows], np.random.default_rng(0).permutation(years[rows]))):
        stage = part(progress, index / 2, (index + 1) / 2)
        nearest = nearest_parents(points[rows], times, magnitudes[rows], progress=stage)
        shares.append(np.mean(nearest.proximities[:, None] <= CLOSE, axis=0))
    return float((shares[0] - shares[1]).max())


def type_columns(names: Sequence[str]) -> list[str]:
    """Those whose title says that they hold the type of an event."""
    return [one for one in names if re.fullmatch(TYPE_TITLE, re.sub(r"[\W_\d]", "", one.lower()))]


def other_events(columns: Sequence[Sequence[Any]], count: int) -> tuple[Bools, Counter[str]]:
    """Which events are known to be no earthquakes, and how many of each type.

    An unknown type is kept: one agency marks its largest earthquake with a control character.
    """
    others, kinds = np.zeros(count, bool), Counter[str]()
    for values in columns:
        words = {one: str(one).strip().lower().replace("_", " ") for one in set(values)}
        known = {one for one, word in words.items() if re.fullmatch(OTHER_TYPES, word)}
        new = np.fromiter((one in known for one in values), bool, count) & ~others
        kinds.update(words[values[row]] for row in np.flatnonzero(new))
        others |= new
    return others, kinds
