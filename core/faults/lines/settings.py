"""The numbers of the likelihood that finds probable lines.

They were chosen on simulated faults and swarms, on half of the 48 ordinary catalogs of the
scorecard, and on parts of its large ones. The scores change little around them.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class LineSettings:
    """The model and the effort of `fault_lines`. A width is the scale of a band's profile.

    Attributes
    ----------
    max_events : int
        In the sample that the likelihood sees. The time grows with it.
    max_count : float
        The most that those count as together. Real events are not independent, so with more of
        them any patchy scatter would pass for lines.
    crowd_radius : float
        In mean distances between events. The events so near each other count as the square root
        of their number, since most are aftershocks.
    swarm_freedom, band_freedom : float
        The degrees of freedom of Student's t, around a swarm and across a band.
    swarm_parameters, band_parameters : float
        What BIC charges for a swarm, and for a straight band with an even rate. A band has more
        parameters than it pays for, since crowds are damped already.
    bend_cost : float
        The share of the Occam factor of its spline that a band pays.
    turn_cost : float
        Log-likelihood for each radian that a band turns, over its contrast. It keeps bands from
        joining stray events.
    min_width : float
        In distances between a band's events. At 0.4, the rows of a square grid would gain nothing.
    min_bend_length : float
        The finest smoothing of a band's course: in widths, over its contrast.
    rate_length : float
        Over which a band's rate is smoothed: in widths, or in distances between its events if
        that is longer. A round swarm is shorter, and so stays a swarm.
    even_share : float
        Of a band's events, which are spread evenly along it. So a gap has a cost.
    full_pull : float
        Events for each width of length, beyond which more of them hardly bend a band further.
    min_gain : float
        Log-likelihood beyond its cost, for a band to be drawn. Until then, weaker ones stay.
    min_contrast : float
        (core - flank) / (core + flank) against the denser flank, where a band is drawn. Bands
        with less only stand for patchy scatter.
    min_border_contrast : float
        The same where a flank lies outside the data, and so is empty whatever the cloud is like.
    min_surplus : float
        A band holds so many times the even scatter in its core. Aftershocks come in pairs and
        triples, which line up by chance more often than the likelihood expects.
    n_rounds : int
        Of new candidates.
    n_stretches, n_paths, n_chords : int
        Candidates: from the boxes; and in each round from the spanning tree of each scale, and
        from pairs of events.
    """

    max_events: int = 3000
    max_count: float = 1000.0
    crowd_radius: float = 0.19
    swarm_freedom: float = 4.0
    band_freedom: float = 5.0
    swarm_parameters: float = 4.8
    band_parameters: float = 2.4
    bend_cost: float = 0.6
    turn_cost: float = 1.3
    min_width: float = 0.35
    min_bend_length: float = 1.35
    rate_length: float = 8.0
    even_share: float = 0.15
    full_pull: float = 2.5
    min_gain: float = 7.0
    min_contrast: float = 0.15
    min_border_contrast: float = 0.55
    min_surplus: float = 2.5
    n_rounds: int = 3
    n_stretches: int = 40
    n_paths: int = 4
    n_chords: int = 12
