"""How much effort goes into fault surfaces."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class SurfaceSettings:
    """The effort of `fault_surfaces`. A level is one size of the squares that are scored.

    Attributes
    ----------
    levels_per_octave : int
        Levels for each doubling of that size. A sheet shows best near its own scale, and the time
        is in proportion.
    n_candidates : int
        The fullest spots of a level, which are looked at as seeds.
    max_seeds : int
        Seeds that are grown on a level, the best first. It bounds the time on rich catalogs.
    patience : int
        Seeds in a row that may add nothing before a level ends, since the later ones are weaker.
    max_repeats : int
        Times that one sheet is grown on a level. Many seeds lead to it, and the second try may
        reach farther than the first.
    max_rounds : int
        Of the growth of one sheet. Each looks 1.6 times as far, so few are needed.
    growth_events, final_events : int
        The most events in a fit while sheets grow and are chosen, and in the last fits and the
        judgment of a dip. A surface has few terms, so more change little.
    final_steps : int
        Reweighted steps of a fit to a grown sheet's own events, which starts close to its end.
    refinements : int
        Times that the chosen sheets share out their events and are fitted anew. Only those that
        meet another change.
    """

    levels_per_octave: int = 2
    n_candidates: int = 1200
    max_seeds: int = 60
    patience: int = 12
    max_repeats: int = 2
    max_rounds: int = 12
    growth_events: int = 1000
    final_events: int = 5000
    final_steps: int = 4
    refinements: int = 2
