"""How much effort goes into a mixture."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class StopRule:
    """EM ends when a step gains less than `tolerance` (log-likelihood for a unit of weight)."""

    tolerance: float
    max_steps: int


@dataclass(frozen=True)
class CoreRule:
    """When a component is the core of a wider one, its halo, and no cluster of its own.

    The halo's middle must lie within one standard deviation of the core, widened by the first two.

    Attributes
    ----------
    drift : float
        In standard deviations of the halo: real swarms are a little lopsided.
    errors : float
        In standard errors of the halo's middle, which few points fix badly.
    longest : float
        The core's extent over the halo's, in any direction. A cluster that crosses sticks out
        farther. With 0, every component is a cluster.
    aspect : float
        The core's length over its width, as it is or on a map where the halo is round. One that is
        thinner on both counts is a fault in a cloud.
    """

    drift: float = 0.25
    errors: float = 3.0
    longest: float = 1.3
    aspect: float = 7.0


@dataclass(frozen=True)
class MixtureSettings:
    """The effort of `gaussian_mixture`. Work is counted in densities: places × components.

    Attributes
    ----------
    choosing_places : int
        The sample on which k is chosen. BIC finds smaller components in a larger one.
    searched_places, places_per_cluster : int
        The sample for a given k is the larger of the first, and k times the second, so that each
        component has enough places for its shape.
    final_places : int
        The sample of the last EM run. More would hardly move the components.
    n_births : int
        Neighborhoods that are tried as new components in a round; more find smaller clusters.
    partial_steps : int
        EM steps for each of those, with the rest fixed: enough to rank them.
    n_partners : int
        The nearest components with which each one is tried for a merge.
    patience, sampled_patience : int
        Rounds without a gain that end the search. The second holds for a given k and more than
        `final_places` points, which are asked for speed.
    max_work : float
        Of the search, after which no round begins. It bounds the time for a large k.
    final_work, sampled_final_work : float
        Of the last EM run. The second holds for more than `final_places` points, where the error
        of the sample outweighs what further steps gain.
    rough, full, final : StopRule
        For mixtures that are only passed through; for those that compete, whose tolerance also
        decides `Mixture.converged`; and for the last run, which goes on while it is cheap.
    cores : CoreRule
        Which components count as one cluster.
    """

    choosing_places: int = 12_000
    searched_places: int = 5000
    places_per_cluster: int = 200
    final_places: int = 100_000
    n_births: int = 24
    partial_steps: int = 5
    n_partners: int = 3
    patience: int = 8
    sampled_patience: int = 2
    max_work: float = 1.2e9
    final_work: float = 3e8
    sampled_final_work: float = 2e7
    rough: StopRule = StopRule(5e-4, 20)
    full: StopRule = StopRule(3e-5, 60)
    final: StopRule = StopRule(1e-7, 300)
    cores: CoreRule = CoreRule()
