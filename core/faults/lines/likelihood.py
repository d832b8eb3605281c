"""Bands, swarms and even scatter, judged together by one likelihood.

The events are a Poisson process whose intensity is the sum of the parts. Each round adds rough
candidates, drops the parts that do not earn their cost by BIC, and refits the rest by EM. So a band
stays only if no swarms, and no other bands, explain its events as well.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Callable, Union

import numpy as np

from ...base.arrays import Bools, Floats
from ...base.progress import Watch
from .bands import CORE, Band, make_band
from .candidates import Guess, chords, joints, tree_paths
from .sample import Sample
from .strands import without_strands
from .swarms import Scatter, Swarm, new_swarms, swarms_along

Part = Union[Scatter, Swarm, Band]
TRIAL_STEPS, FIT_STEPS, MASS_STEPS = 3, 2, 4  # of EM: for a candidate, for all parts, for masses
# A candidate is fitted against this share of the intensity. Among many like it, such as rows, none
# gains much until all together have replaced the scatter.
YIELDING = 0.45
PROMISING = 0.5  # of its cost, which it must gain there
OWN_SHARE = 0.2  # of the bands that it is made from, which stay in that intensity
LAST_CHANCE = 0.4  # of their cost, for which bands stay for a refit in the last round
LONGEST_ROW, SHORT = 3, 40.0  # swarms, which are tried for a band of up to so many widths
ROW_COST = 0.5  # of their cost: then they pay about as little for a parameter as a band does
SHORTEST = 5.0  # widths
APART = 0.15  # of its events, which a part may share with others that are dropped at the same time


def likely_bands(
    sample: Sample,
    guesses: list[Guess],
    strictness: float,
    rng: np.random.Generator,
    watch: Watch,
) -> list[Band]:
    """The clear bands of the likeliest model, the strongest first.

    `strictness` scales what they must gain.
    """
    n_rounds = sample.settings.n_rounds
    model = _Model(sample, strictness, watch.poll)
    for _ in range(2):
        model.offer(new_swarms(sample, model.intensity()))
    for index in range(n_rounds):
        watch(index / n_rounds)
        new = model.new_bands(guesses if index == 0 else [], rng)
        model.offer(new, share=LAST_CHANCE if index == n_rounds - 1 else 1.0)
        model.offer(new_swarms(sample, model.intensity()))
    for _ in range(2):
        rest = [part for part in model.parts if not isinstance(part, Band)]
        model.parts = [*rest, *without_strands(sample, model.bands())]
        model.refit()
    gains = model.prune(surcharge=strictness * sample.settings.min_gain)
    ranked = (model.parts[index] for index in np.argsort(-gains, kind="stable"))
    return [part for part in ranked if isinstance(part, Band) and model.is_clear(part)]


class _Model:
    """The first part is the scatter, which always stays."""

    def __init__(self, sample: Sample, strictness: float, poll: Callable[[], None]) -> None:
        self.sample = sample
        self.strictness = strictness
        self.poll = poll
        even = np.full(len(sample.places), 1 / sample.area)
        self.parts: list[Part] = [Scatter(sample.counts.sum(), even)]

    def bands(self) -> list[Band]:
        return [part for part in self.parts if isinstance(part, Band)]

    def intensity(self) -> Floats:
        return np.sum([part.mass * part.density for part in self.parts], axis=0)

    def cost(self, part: Part) -> float:
        settings, each = self.sample.settings, self.sample.parameter_cost
        if isinstance(part, Band):
            return self.strictness * settings.band_parameters * each + part.cost
        return settings.swarm_parameters * each

    def is_clear(self, band: Band) -> bool:
        """Whether it stands out from the scatter, and beats a row of swarms fitted in its place."""
        sample, settings = self.sample, self.sample.settings
        scatter = self.parts[0].mass / sample.area * 2 * CORE * band.width * band.length
        if band.mass < settings.min_surplus * scatter:
            return False
        if band.length > SHORT * band.width:
            return True
        others = np.maximum(self.intensity() - band.mass * band.density, 1 / sample.area)
        own = sample.counts @ np.log(others + band.mass * band.density)
        own -= band.mass + self.cost(band)
        for count in range(1, LONGEST_ROW + 1):
            self.poll()
            row = swarms_along(sample, band.vertices, count, band.mass, others)
            theirs = sample.counts @ np.log(others + sum(one.mass * one.density for one in row))
            if theirs - sum(one.mass + ROW_COST * self.cost(one) for one in row) > own:
                return False
        return True

    def new_bands(self, guesses: list[Guess], rng: np.random.Generator) -> list[Band]:
        """From the guesses, from the events on no band, and from the bands joined or regrown."""
        sample, intensity, bands = self.sample, self.intensity(), self.bands()
        on_bands = sum((band.mass * band.density for band in bands), np.zeros(len(intensity)))
        free = sample.counts * np.maximum(1 - on_bands / intensity, 1e-9)
        guesses = [*guesses, *tree_paths(sample, free), *chords(sample, free, rng)]
        new = list(self.tried(guesses, YIELDING * intensity))
        new += self.tried(joints(bands), intensity - (1 - OWN_SHARE) * on_bands)
        for band in bands:
            others = np.maximum(intensity - band.mass * band.density, OWN_SHARE / 2 * intensity)
            again = Guess(band.vertices, band.width, band.bend_length)
            new += self.tried([again], YIELDING * others)
        return new

    def tried(self, guesses: Iterable[Guess], others: Floats) -> Iterator[Band]:
        """The guesses that become promising bands beside that intensity."""
        counts = self.sample.counts
        for guess in guesses:
            self.poll()
            rough = make_band(self.sample, guess.path, guess.width, guess.bend_length)
            beside = (rough.along > 0) & (rough.along < rough.length)
            near = rough.rows[beside & (np.abs(rough.across) < 2 * rough.width)]
            band: Band | None = replace(rough, mass=0.7 * counts[near].sum())
            for _ in range(TRIAL_STEPS):
                band = band and band.refit(self.sample, others)
            if band and band.length > SHORTEST * band.width:
                gain = counts @ np.log1p(band.mass * band.density / others) - band.mass
                if gain > PROMISING * self.cost(band):
                    yield band

    def offer(self, new: Iterable[Part], *, share: float = 1.0) -> None:
        """Let new parts compete with the others, and refit those that stay."""
        self.parts += new
        self.prune(share=share)
        self.refit()

    def refit(self) -> None:
        for _ in range(FIT_STEPS):
            intensity, parts = self.intensity(), []
            for part in self.parts:
                self.poll()
                intensity = np.maximum(
                    intensity - part.mass * part.density, 1e-3 / self.sample.area
                )
                if refitted := part.refit(self.sample, intensity):
                    parts.append(refitted)
                    intensity = intensity + refitted.mass * refitted.density
            self.parts = parts

    def prune(self, *, share: float = 1.0, surcharge: float = 0.0) -> Floats:
        """Drop parts until each earns its cost, and return what those gain beyond it.

        The parts that lose most for each event go first. So of two explanations of the same events
        the one in fewer parts stays. A band pays the `share` of its cost, and the `surcharge`.
        """
        # Single precision halves the time. Tiny values are cut, since subnormal ones are slow.
        densities = np.array([part.density * self.sample.area for part in self.parts], np.float32)
        densities[densities < 1e-6] = 0
        counts = self.sample.counts.astype(np.float32)
        masses = np.array([part.mass for part in self.parts], np.float32)
        costs = np.array([self.cost(part) for part in self.parts])
        is_band = np.array([isinstance(part, Band) for part in self.parts])
        costs[is_band] = share * costs[is_band] + surcharge
        kept = np.arange(len(masses))
        for _ in range(MASS_STEPS):
            masses = _likelier(masses, densities, counts)
        while True:
            self.poll()
            for _ in range(MASS_STEPS):
                masses = _likelier(masses, densities, counts)
            losses, transfers = _losses(masses, densities, counts)
            gains = np.append(0, (losses - costs[kept])[1:])
            dropped = _weakest(gains / (masses + 1), masses, transfers)
            if not dropped.any():
                break
            masses = (masses + transfers[dropped].sum(axis=0))[~dropped]
            densities, kept = densities[~dropped], kept[~dropped]
        self.parts = [replace(self.parts[one], mass=float(mass)) for one, mass in zip(kept, masses)]
        return gains


def _likelier(masses: Floats, densities: Floats, counts: Floats) -> Floats:
    """A step of EM for the masses alone. The scatter keeps one event, so none is impossible."""
    masses = np.maximum(masses * (densities @ (counts / (masses @ densities))), 1e-3)
    masses[0] = max(masses[0], 1)
    return masses


def _losses(masses: Floats, densities: Floats, counts: Floats) -> tuple[Floats, Floats]:
    """The log-likelihood lost without each part, and the events that each other then takes."""
    shares = masses[:, None] * densities
    shares /= shares.sum(axis=0)
    rest = np.maximum(1 - shares, 1e-6)
    transfers = (counts * shares / rest) @ shares.T
    np.fill_diagonal(transfers, 0)
    transfers *= (shares @ counts / (transfers.sum(axis=1) + 1e-20))[:, None]
    return -np.log(rest + (transfers / masses) @ shares) @ counts, transfers


def _weakest(gains: Floats, masses: Floats, transfers: Floats) -> Bools:
    """The parts with a negative gain, but for those that would take the events of a weaker one."""
    dropped, offered = np.zeros(len(gains), bool), np.zeros(len(gains))
    for index in np.argsort(gains, kind="stable")[: np.count_nonzero(gains < 0)]:
        shared = max(offered[index], transfers[index, dropped].sum())
        dropped[index] = masses[index] < 2 or shared < APART * masses[index]
        offered += transfers[index]
    return dropped
