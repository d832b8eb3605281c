"""Simulated catalogs of networks that grow, with their true laws."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

# How the detection of events sets in: its standard deviation in magnitudes, and whether the limit
# falls evenly with time instead of in steps
KINDS = {
    "sharp steps": (0.0, False),
    "soft steps": (0.1, False),
    "gradual detection": (0.25, False),
    "even growth": (0.15, True),
}
END, BELOW = 2020.0, 1.2  # the last year, and the magnitudes that are drawn below the least limit


class Grown(NamedTuple):
    years: np.ndarray
    magnitudes: np.ndarray
    a_value: float
    b_value: float
    least: float  # the completeness of the last years

    def rate(self, magnitude: float) -> float:
        return 10 ** (self.a_value - self.b_value * magnitude)


def growing_network(rng: np.random.Generator, kind: str, complete: int | None = None) -> Grown:
    """Two to four periods in 40 to 600 years, with 800 to 8,000 `complete` events by default."""
    spread, is_even = KINDS[kind]
    b_value, least = rng.uniform(0.8, 1.25), rng.uniform(1.5, 3.5)
    span, stairs = rng.choice([40, 60, 120, 300, 600]), rng.integers(1, 4)
    shares = np.exp(rng.uniform(np.log(max(0.06, 10 / span)), np.log(0.7), stairs))
    ages = np.append(np.sort(span * shares), span)
    limits = least + np.append(0, np.cumsum(rng.uniform(0.4, 1, stairs)))
    complete = complete or np.exp(rng.uniform(np.log(800), np.log(8000)))
    rate = complete / (np.diff(ages, prepend=0) @ 10 ** (-b_value * (limits - least)))
    count = rng.poisson(rate * span * 10 ** (b_value * BELOW))
    sizes = least - BELOW + rng.exponential(1 / (b_value * np.log(10)), count)
    age = rng.uniform(0, span, count)
    if is_even:
        limit = np.interp(age, np.append(0, ages), np.append(least, limits))
    else:
        limit = limits[np.searchsorted(ages, age)]
    seen = (sizes > limit + spread * (rng.normal(size=count) - 1.3)) & (sizes < least + 5.5)
    a_value = np.log10(rate) + b_value * least
    return Grown(END - age[seen], np.round(sizes[seen], 1), a_value, b_value, least)
