"""Greedy EM (Verbeek, Vlassis and Kröse 2003), with merges to take components out again.

A round inserts components where they gain most, and then merges the pairs that lose least. Each
candidate is judged with the rest of the mixture fixed, so that one pass over the places ranks them
all. The pairs to try come from Runnalls' (2007) bound on what a merge loses.

From step to step, `GreedyEM.models` holds the best mixture seen for each number of clusters. An
entry is only ever replaced by one with a higher BIC, so the search may end after any round. A core
and its halos count as one cluster, so a mixture may have more components than clusters.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.progress import Progress
from ..centroids.seeding import draw
from .cores import join_cores
from .model import Gaussians, Model, blocks, gaussians, moments_of, run_em, shares_of
from .places import Places
from .settings import MixtureSettings, StopRule

MAX_COMPONENTS = 250  # with the background, their numbers fit in a byte
NEIGHBORS = (12, 300)  # the range of the places from which a birth takes its shape
OVERLAP = 0.2  # the cosine between two new components' points, above which only one is taken
FIRST_BACKGROUND = 0.02  # the least share with which the background begins a round
STEP_WORK = 30_000  # the overhead of one step, in densities


@dataclass(eq=False)
class GreedyEM:
    """`models` has the best one found for each number of clusters from `fewest` to `most`."""

    places: Places
    background: bool
    fewest: int
    most: int
    settings: MixtureSettings
    rng: np.random.Generator
    poll: Callable[[], None]
    models: dict[int, Model] = field(default_factory=dict)
    work: float = 0.0

    def score(self, model: Model) -> float:
        """BIC, as the log-likelihood less half the log of the count for each parameter.

        The background counts as a component, since the data give it its place and shape too.
        The middle of a cluster counts once. Otherwise one halo around two swarms, which belongs to
        neither, would often be cheaper than one around each.
        """
        size = self.places.points.shape[1] - self.places.ground.curved
        count = (len(model) + bool(model.background)) * (size + 1) * (size + 2) // 2 - 1
        count -= model.n_joined * size
        total = self.places.total
        return total * model.log_likelihood - count * np.log(max(total, 2)) / 2

    def best(self) -> Model:
        return max(self.models.values(), key=self.score)

    def heads(self, model: Model) -> Ints:
        """For each component, the first one of its cluster."""
        return join_cores(model.parts, self.settings.cores, self.fewest)

    def fit(self, moments: Floats, background: float, stop: StopRule) -> Model:
        """Run EM from these moments, and keep the result if it is the best of its size."""
        start = Model(gaussians(moments, self.places), background)
        run = run_em(start, self.places, stop, self.poll)
        count = len(np.unique(self.heads(run.model)))
        model = replace(run.model, n_joined=len(run.model) - count)
        self._spend(run.n_steps, len(model))
        if count <= self.most and self.score(model) > self.score(self.models.get(count, start)):
            self.models[count] = model
        return model

    def grow(self, progress: Progress) -> None:
        """Add components until two rounds in a row have not raised the score."""
        model = self.best()
        failures = 0
        while (room := self.most - model.n_clusters) > 0 and failures < 2:
            progress(1 - room / self.most)
            record = self.score(self.best())
            model = self.insert(model, min(2 + len(model) // 2, room))
            failures = 0 if self.score(model) > record else failures + 1

    def refine(self, patience: int, progress: Progress) -> None:
        """Add and remove components around the best mixture, while that pays."""
        settings = self.settings
        least_gain = 10 * settings.full.tolerance * self.places.total
        failures = 0
        rounds = 0
        margin = 0 if self.fewest else 1  # a choice needs rivals with a component more and less
        while failures < patience and (self.work < settings.max_work or not rounds):
            rounds += 1
            progress(max(self.work / settings.max_work, 1 - 0.9**rounds))
            start = self.best()
            extra = int(self.rng.integers(1, 4 + len(start) // 4))
            model = self.insert(start, extra)
            while len(model) > max(len(self.best()) - margin, 1):
                above = len(model) - len(self.best()) - margin
                stop = settings.full if above <= 1 else settings.rough
                model = self.merge(model, max(min(above, 1 + len(model) // 8), 1), stop)
            end = self.best()
            gained = self.score(end) - self.score(start) > least_gain
            # For a given number, one more core moves few labels, and does not prolong the search.
            only_cores = self.fewest > 0 and len(end) > len(start)
            failures = 0 if gained and not only_cores else failures + 1

    def insert(self, model: Model, count: int) -> Model:
        """With up to `count` more components, which do not overlap."""
        count = min(count, min(len(self.places), MAX_COMPONENTS) - len(model))
        if count < 1:
            return model
        places = self.places
        total = places.total
        logs = self._shares(model)[1]
        trials = gaussians(np.vstack([self._halves(model.parts), self._births(logs)]), places)
        for step in range(self.settings.partial_steps):
            shares = np.minimum(trials.masses / total, 0.9)
            forms = trials.forms.copy()
            forms[:, 0] += np.log(shares / (1 - shares))
            moments, gains = np.zeros_like(forms), total * np.log1p(-shares)
            overlaps = np.zeros((len(forms), len(forms)))
            for span in blocks(len(places), len(forms)):
                self.poll()
                terms, weights = places.terms[:, span], places.weights[span]
                odds = np.exp((forms @ terms - logs[span]).clip(-40, 40).astype(np.float32))
                taken = odds / (1 + odds)
                moments += taken @ (terms * weights).T
                if step == self.settings.partial_steps - 1:
                    gains += np.einsum("ij,j->i", np.log1p(odds), weights)
                    overlaps += (some := taken[:, ::4].astype(float)) @ some.T
            trials = gaussians(moments, places)
        self._spend(self.settings.partial_steps, len(trials))
        lengths = np.sqrt(np.diag(overlaps))
        clashes = overlaps > OVERLAP * np.outer(lengths, lengths)
        chosen = _apart(np.argsort(-gains, kind="stable"), clashes, count)
        rest = max(1 - trials.masses[chosen].sum() / total, 0.1)
        background = self.background * min(max(rest * model.background, FIRST_BACKGROUND), 0.9)
        moments = np.vstack([rest * model.parts.moments, trials.moments[chosen]])
        return self.fit(moments, background, self.settings.rough)

    def merge(self, model: Model, count: int, stop: StopRule) -> Model:
        """With up to `count` fewer: pairs are merged, or single ones left to the background."""
        places = self.places
        parts = model.parts
        first, second = self._partners(model)
        moments = np.vstack([parts.moments, np.zeros(parts.moments.shape[1])])
        merged = gaussians(moments[first] + moments[second], places)
        forms, dropped = merged.forms.copy(), second == len(parts)
        forms[dropped], losses = 0, np.zeros(len(first))
        forms[:, 0] += np.log(merged.masses / places.total) - dropped * places.log_volume
        shares, logs = self._shares(model)
        for span in blocks(len(places), len(forms)):
            self.poll()
            change = np.exp((forms @ places.terms[:, span] - logs[span]).clip(-40, 40).astype("f4"))
            change += 1 - shares[first, span] - shares[second, span] * ~dropped[:, None]
            losses -= np.einsum("ij,j->i", np.log(np.maximum(change, 1e-7)), places.weights[span])
        self._spend(2, len(forms))
        ends = np.column_stack([first, np.where(dropped, first, second)])
        touching = (ends[:, None, :, None] == ends[None, :, None]).any(axis=(2, 3))
        chosen = _apart(np.argsort(losses, kind="stable"), touching, count)
        kept = np.delete(parts.moments, ends[chosen].ravel(), axis=0)
        freed = merged.masses[chosen[dropped[chosen]]].sum() / places.total
        moments = np.vstack([kept, merged.moments[chosen[~dropped[chosen]]]])
        background = min(model.background + freed, 0.99) if len(moments) else 1.0
        return self.fit(moments, background, stop)

    def _shares(self, model: Model) -> tuple[Floats, Floats]:
        self.poll()
        shares, logs = shares_of(model.forms(self.places), self.places.terms)
        return shares.astype(np.float32), logs

    def _halves(self, parts: Gaussians) -> Floats:
        """For each component, one half of it along its main axis."""
        # Rounding would choose the axis of a round component, and the sign of any axis. A slight
        # stretch in an oblique direction chooses both alike on every processor.
        oblique = np.cos(np.arange(1, 1 + parts.means.shape[1]))
        least = np.linalg.eigvalsh(parts.covariances)[:, :1, None]
        values, axes = np.linalg.eigh(parts.covariances + 1e-3 * least * np.outer(oblique, oblique))
        sides = self.rng.choice([-0.8, 0.8], len(parts)) * np.copysign(1, axes[:, :, -1] @ oblique)
        steps = axes[:, :, -1] * (sides * np.sqrt(values[:, -1]))[:, None]
        narrower = parts.covariances - 1.2 * steps[:, :, None] * steps[:, None]
        return moments_of(parts.masses / 3, parts.means + steps, narrower)

    def _births(self, logs: Floats) -> Floats:
        """The neighborhoods of places drawn at random, and of some that are explained badly."""
        places = self.places
        rng = self.rng
        ranks = logs.argsort(kind="stable").argsort() / len(logs)
        chances = places.weights * (0.1 + (1 - ranks) ** 6)
        sizes = np.exp(rng.uniform(*np.log(NEIGHBORS), self.settings.n_births)).astype(int)
        sizes = np.minimum(sizes, 1 + len(places) // 3)
        drawn = places.points[draw(chances, len(sizes), rng)]
        near = places.tree.query(drawn, sizes.max() + 1)[1]
        rows = [own[:size] % len(places) for own, size in zip(near, sizes)]
        return np.array([places.terms[:, own] @ places.weights[own] for own in rows])

    def _partners(self, model: Model) -> tuple[Ints, Ints]:
        """Pairs whose merging widens them least (Runnalls 2007), and each with the background."""
        parts, count = model.parts, len(model)
        own, costs = parts.masses * np.linalg.slogdet(parts.covariances)[1], []
        for index, (mass, mean) in enumerate(zip(parts.masses, parts.means)):
            self.poll()
            share, gaps = (mass / (mass + parts.masses))[:, None, None], parts.means - mean
            joint = share * parts.covariances[index] + (1 - share) * parts.covariances
            joint += share * (1 - share) * gaps[:, :, None] * gaps[:, None]
            costs.append((mass + parts.masses) * np.linalg.slogdet(joint)[1] - own - own[index])
            costs[-1][index] = np.inf
        n_partners = min(self.settings.n_partners, count - 1)
        nearest = np.argsort(costs, axis=1, kind="stable")[:, :n_partners]
        if model.background:
            nearest = np.column_stack([nearest, np.full(count, count)])
        ends = np.sort([np.repeat(np.arange(count), nearest.shape[1]), nearest.ravel()], axis=0)
        return np.divmod(np.unique(ends[0] * (count + 1) + ends[1]), count + 1)

    def _spend(self, steps: int, count: int) -> None:
        size = len(self.places) * (1 + len(self.places.terms) / 40)
        self.work += steps * ((count + 2) * size + STEP_WORK)


def _apart(order: Ints, clashes: Floats, count: int) -> Ints:
    """The first `count` in this order that do not clash with an earlier one of them."""
    chosen: list[int] = []
    for index in order.tolist():
        if len(chosen) < count and not clashes[index, chosen].any():
            chosen.append(index)
    return np.array(chosen)
