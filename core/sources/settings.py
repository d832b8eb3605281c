"""The knobs of the search for source zones."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class SourceZoneSettings:
    """The knobs of `source_zones`.

    Attributes
    ----------
    neighbors : int
        An event's kernel in the target map is as wide as the distance to this neighbor. That is
        sharper than the best smoothed map, because a zone averages too.
    recency : float
        The latest event counts e to this power as much in the target map as the earliest. Later
        events resemble recent ones, since networks grow and activity moves.
    n_cells, cells_per_event, cells_per_zone : int
        Zones are made of at most so many cells. A small catalog needs fewer, unless it is to have
        many zones.
    cell_power : float
        Cells are drawn in proportion to this power of the target map.
    border_price : float
        The gain, in nats per event, that a border across the whole region must bring.
    free_thinness, thinness_price : float
        A zone's squared borders over those of a circle of its area are free up to the first, as in
        a belt ten times as long as wide. Beyond, each costs the second, which keeps zones from
        being rings around each other.
    fewest_events : int
        A zone pays a nat for each event that it has fewer, since its rate is then mostly chance.
    max_zones : int
        The most that are chosen.
    n_folds : int
        The parts of the catalog that are held out in turn.
    least_gain, least_errors : float
        The bits per event, and their standard errors, by which zones must beat one even rate.
    tie_errors : float
        The fewest zones are chosen whose gain is within so many standard errors of the best.
    corner_cells, corner_share : float
        A corner of a border is cut if it holds less than so many cells, and less than this share
        of either zone.
    many_corners, many_corners_factor : int, float
        Of a zone with more corners on its inner borders, so many times as large ones are cut.
    """

    neighbors: int = 3
    recency: float = 2.0
    n_cells: int = 2000
    cells_per_event: int = 2
    cells_per_zone: int = 30
    cell_power: float = 0.7
    border_price: float = 0.002
    free_thinness: float = 4.0
    thinness_price: float = 0.003
    fewest_events: int = 15
    max_zones: int = 40
    n_folds: int = 3
    least_gain: float = 0.02
    least_errors: float = 2.5
    tie_errors: float = 1.0
    corner_cells: float = 2.0
    corner_share: float = 0.05
    many_corners: int = 40
    many_corners_factor: float = 3.0
