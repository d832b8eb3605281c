"""The maximal covering problem at one radius, by annealed swaps on a sparse matrix.

A step takes one center away, and puts it back at a site that is drawn by the weight it would add.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..base.arrays import Floats, Ints
from ..base.progress import Watch
from ..kernels.formulas import ranges
from ..kernels.threads import spans

MOST_PAIRS = 4_000_000  # of a site and a point within the radius; beyond, both are thinned
FINEST_CELL, CELL_GROWTH = 1 / 24, 1.4  # of the radius; its factor until the pairs are few enough
PROBES = 300  # sites from which the number of pairs is estimated
HOT, COLD = 0.12, 0.002  # temperatures, in the weight that a center alone covers on average
HEATS = 3  # the search warms up again this often, from the best centers so far
STEPS_PER_CENTER, FEWEST_STEPS = 200, 2500
WORK, STEP_WORK = 2.5e8, 8000  # entries of the matrix that all steps may touch; a step's overhead
POLISHED_SITES, POLISHED_POINTS = 150, 20_000


@dataclass(frozen=True, eq=False)
class Ground:
    """What is to be covered, and from where. `gaps` are the distances to the fixed centers."""

    points: Floats
    weights: Floats
    sites: Floats
    gaps: Floats
    rng: np.random.Generator
    watch: Watch

    def distances(self, chosen: Ints) -> Floats:
        """From each point to the nearest center, fixed or among these sites."""
        self.watch.poll()
        if not len(chosen):
            return self.gaps
        return np.minimum(cKDTree(self.sites[chosen]).query(self.points)[0], self.gaps)

    def covered(self, chosen: Ints, chord: float) -> float:
        return float(self.weights[self.distances(chosen) <= chord].sum())


class Coverage:
    """`gains` always holds the weight that each option would add to the `chosen` ones."""

    def __init__(self, ground: Ground, chord: float) -> None:
        self.ground, self.chord = ground, chord
        wanting = (ground.gaps > chord) & (ground.weights > 0)
        self.points, self.point_weights = ground.points[wanting], ground.weights[wanting]
        self.options, demands, self.weights = self._thinned()
        self.exact = len(demands) == len(self.points) and len(self.options) == len(ground.sites)
        self.reach = _within(ground.sites[self.options], demands, chord, ground.watch)
        self.back = self.reach.T.tocsr()
        self.base = float(ground.weights[ground.gaps <= chord].sum())
        self.take(np.zeros(0, np.int64))

    def take(self, sites: Ints) -> None:
        """Begin with these sites, or with the options nearest to them."""
        places = self.ground.sites
        self.chosen = cKDTree(places[self.options]).query(places[sites])[1].tolist()
        self.times = np.bincount(self.reach[self.chosen].indices, minlength=len(self.weights))
        self.gains = self.reach @ (self.weights * (self.times == 0))
        self.total = self.base + float(self.weights[self.times > 0].sum())

    @property
    def sites(self) -> Ints:
        return self.options[self.chosen]

    def fill(self, count: int, enough: float = np.inf) -> None:
        """Add the best options in turn, while they add any weight."""
        while len(self.chosen) < count and self.total < enough:
            self.ground.watch.poll()
            option = int(self.gains.argmax())
            if self.times[self._reached(option)].all():
                break
            self.chosen.append(option)
            self._count(option, 1)

    def drop(self) -> None:
        """Take away the center that alone covers least."""
        alone = self.reach[self.chosen] @ (self.weights * (self.times == 1))
        self._count(self.chosen.pop(int(alone.argmin())), -1)

    def anneal(self, effort: float, enough: float = np.inf) -> None:
        """End with the best centers met; early, once they cover `enough`."""
        count, rng = len(self.chosen), self.ground.rng
        if not count or not len(self.weights):
            return
        enough = min(enough, (self.base + self.weights.sum()) * (1 - 1e-12))
        steps = int(effort * max(STEPS_PER_CENTER * count, FEWEST_STEPS) / HEATS)
        best, most = self.sites, self.total
        for _ in range(HEATS):
            usual = self.weights[self.times == 1].sum() / count or self.weights.mean()
            step, work = 0, 0
            while (done := max(step / steps, work * HEATS / (effort * WORK))) < 1 and most < enough:
                self.ground.watch.poll()
                slot, heat = int(rng.integers(count)), usual * HOT * (COLD / HOT) ** done
                work += self._count(self.chosen[slot], -1)
                near = np.flatnonzero(self.gains >= self.gains.max() - 8 * heat)
                noise = heat * rng.gumbel(size=len(near))
                self.chosen[slot] = int(near[(self.gains[near] + noise).argmax()])
                work += self._count(self.chosen[slot], 1) + STEP_WORK + len(self.gains) // 4
                step += 1
                if self.total > most * (1 + 1e-12):
                    best, most = self.sites, self.total
            self.take(best)

    def polished(self) -> Ints:
        """The sites, each moved to the best one near it if the search saw only some."""
        ground, chosen = self.ground, self.sites
        if self.exact or not len(chosen):
            return chosen
        points, sites = cKDTree(self.points), cKDTree(ground.sites)
        times = np.zeros(len(self.points), np.int64)
        for site in chosen:
            times[points.query_ball_point(ground.sites[site], self.chord)] += 1
        for slot, place in enumerate(ground.sites[chosen]):
            ground.watch.poll()
            times[points.query_ball_point(place, self.chord)] -= 1
            near = np.array(sites.query_ball_point(place, self.chord / 4))
            near = np.append(chosen[slot], ground.rng.permutation(near)[:POLISHED_SITES])
            rows = np.array(points.query_ball_point(place, 1.25 * self.chord), np.int64)
            rows = ground.rng.permutation(rows[times[rows] == 0])[:POLISHED_POINTS]
            inside = cdist(ground.sites[near], self.points[rows]) <= self.chord
            chosen[slot] = near[(inside @ self.point_weights[rows]).argmax()]
            times[points.query_ball_point(ground.sites[chosen[slot]], self.chord)] += 1
        return chosen

    def _reached(self, option: int) -> Ints:
        return self.reach.indices[self.reach.indptr[option] : self.reach.indptr[option + 1]]

    def _count(self, option: int, sign: int) -> int:
        """Add or take away an option's cover. Returns the number of entries touched."""
        demands = self._reached(option)
        self.times[demands] += sign
        changed = demands[self.times[demands] == max(sign, 0)]
        starts, stops = self.back.indptr[changed], self.back.indptr[changed + 1]
        options = self.back.indices[ranges(starts, stops)]
        weights = sign * self.weights[changed]
        self.gains -= np.bincount(options, np.repeat(weights, stops - starts), len(self.gains))
        self.total += float(weights.sum())
        return len(options)

    def _thinned(self) -> tuple[Ints, Floats, Floats]:
        """The sites that are options, and the demands with their weights."""
        sites, cell = self.ground.sites, FINEST_CELL * self.chord
        options, demands, weights = np.arange(len(sites)), self.points, self.point_weights
        while len(demands) * len(options) > MOST_PAIRS and cell < self.chord:
            self.ground.watch.poll()
            probes = sites[options[:: 1 + len(options) // PROBES]]
            near = cKDTree(demands).query_ball_point(probes, self.chord, return_length=True)
            if near.mean() * len(options) <= MOST_PAIRS:
                break
            cell *= max(1.0, (near.mean() * len(options) / MOST_PAIRS) ** 0.125 / CELL_GROWTH)
            first, home = _cells(demands, cell)
            demands, weights = demands[first], np.bincount(home, weights)
            options, cell = options[_cells(sites[options], cell)[0]], cell * CELL_GROWTH
        return options, demands, weights


def _cells(points: Floats, width: float) -> tuple[Ints, Ints]:
    """The point nearest to the middle of each cell of a grid, and the cell of each point."""
    scaled = (points - points[0]) / width
    cells = np.round(scaled)
    order = np.lexsort((np.abs(scaled - cells).sum(axis=1), *cells.T))
    new = np.append(True, np.diff(cells[order], axis=0).any(axis=1))
    home = np.empty(len(points), np.int64)
    home[order] = np.cumsum(new) - 1
    return order[new], home


def _within(sites: Floats, demands: Floats, chord: float, watch: Watch) -> Any:
    """The (sites, demands) matrix with a 1 for each pair within the chord."""
    tree, rows, columns = cKDTree(demands), [], []
    for span in spans(len(sites), 2000):
        watch.poll()
        near = cKDTree(sites[span]).sparse_distance_matrix(tree, chord, output_type="ndarray")
        rows.append(span.start + near["i"])
        columns.append(near["j"])
    pairs = np.concatenate(rows), np.concatenate(columns)
    return csr_matrix((np.ones(len(pairs[0]), np.int8), pairs), (len(sites), len(demands)))
