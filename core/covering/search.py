"""The search behind k-center: farthest-first traversal (Gonzalez 1985), a lower bound, and swaps.

The swaps of `minimax` run on a sample of the points, and their result is measured on all. It is
kept only if its radius is smaller, so the radius never rises above that of the start.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..base.arrays import Floats, Ints, squared_lengths
from ..base.partition import MAX_CLUSTERS, members
from ..base.progress import Progress, Watch, part
from ..errors import InputError, Length, arguments
from ..geometry.kdtree import build_tree
from ..kernels.threads import parallel, spans
from .costs import DenseCosts, SparseCosts
from .minimax import p_center
from .settings import KCenterSettings

TREE_FROM = 100  # centers, from which Gonzalez's next one reaches so few points that a tree pays
# Widths of a grid's cells, as shares of the radius. Each cell keeps one point, or one site.
CELLS = (1 / 40, 1 / 20, 1 / 10, 1 / 7, 1 / 5, 1 / 3, 1 / 2)
SITE_CELL = 1 / 6


class KCenterSearch:
    """Works with straight distances. Centers are indices of `sites`.

    For each point, `base` is the distance to the fixed centers, `home` the nearest site, and
    `floor` the least distance that any choice of centers can give it.
    """

    def __init__(
        self,
        points: Floats,
        sites: Floats,
        fixed: Floats,
        *,
        settings: KCenterSettings,
        rng: np.random.Generator,
        watch: Watch,
    ) -> None:
        self.points = points
        self.sites = sites
        self.fixed = fixed
        self.settings = settings
        self.rng = rng
        self.watch = watch
        self.columns = np.array(points.T, order="C")
        self.base = self._nearest(fixed)[0] if len(fixed) else np.full(len(points), np.inf)
        own = sites is points
        gaps, home = (
            (np.zeros(len(points)), np.arange(len(points))) if own else self._nearest(sites)
        )
        self.home: Ints = home
        self.floor: Floats = np.minimum(gaps, self.base)
        self.demands = self._spread_out(points)
        self.options = self.demands if own else self._spread_out(sites)

    def gonzalez(self, most: int, enough: float) -> tuple[Ints, Ints]:
        """Centers at the farthest points in turn (Gonzalez 1985); those points, and the next."""
        floor, witnesses = self.floor * (1 + 1e-12), []
        gains = np.where(self.base > floor, self.base, -1)
        while True:
            self.watch.poll()
            witnesses.append(int(gains.argmax()))
            if len(witnesses) > most or gains[witnesses[-1]] <= enough:
                return self.home[witnesses[:-1]], np.array(witnesses)
            site, rows = self.sites[self.home[witnesses[-1]]], slice(None)
            if len(witnesses) > TREE_FROM and len(self.columns) <= 4:  # the others stay as served
                rows = np.array(self._point_tree.query_ball_point(site, gains[witnesses[-1]]), int)
            offsets = self.columns[:, rows] - site[:, None]
            served = np.minimum(gains[rows], np.sqrt(np.einsum("ij,ij->j", offsets, offsets)))
            gains[rows] = np.where(served > floor[rows], served, -1)

    def lower_bound(self, witnesses: Ints, count: int) -> float:
        """Of `count` + 1 points, either two share a new center or one uses a fixed one."""
        if not count:
            return float(self.base.max())
        self.watch.poll()
        shared = cKDTree(self.points[witnesses]).query(self.sites, [2])[0].min()
        if len(np.unique(witnesses)) <= count:
            shared = 0.0
        return float(max(self.floor.max(), min(shared, self.base[witnesses].min())))

    def fewest(self, chord: float, radius: float, progress: Progress) -> Ints:
        """Few centers with every point within `chord`, by bisection on their number."""
        if self.floor.max() > chord:
            raise InputError(
                "{count} points are farther than {radius:g} from every candidate, up to {most:g}. "
                "Raise {max_radius}, or add to {candidates}.",
                count=int((self.floor > chord).sum()),
                radius=Length(radius),
                most=Length(self.floor.max()),
                **arguments("max_radius", "candidates"),
            )
        best = self.gonzalez(MAX_CLUSTERS + 1, min(chord, 1e300))[0]
        if len(best) > MAX_CLUSTERS:
            raise InputError(
                "A radius of {radius:g} needs more than the limit of {most} centers. Raise "
                "{max_radius}.",
                radius=Length(radius),
                most=MAX_CLUSTERS,
                **arguments("max_radius"),
            )
        too_few, rounds = 0, 0
        while len(best) - too_few > 1 + len(best) // 100:
            count, rounds = (too_few + len(best) + 1) // 2, rounds + 1
            stage = part(progress, 1 - 0.8 ** (rounds - 1), 1 - 0.8**rounds)
            trial = self.improve(self.gonzalez(count, 0.0)[0], chord, 0.5, stage)
            best, too_few = (
                (trial, too_few) if self.serve(trial)[0].max() <= chord else (best, count)
            )
        return best

    def improve(self, chosen: Ints, enough: float, effort: float, progress: Progress) -> Ints:
        """Search on a matrix of sample points, and add to it those that the result serves worst."""
        if not len(chosen):
            return chosen
        best, radius = self._centered(chosen)
        sampled = len(self.demands) < len(self.points) and len(self.columns) <= 3
        settings = self.settings
        if len(chosen) > (settings.max_sampled_centers if sampled else settings.max_dense_centers):
            return self._among_neighbors(best, radius, enough, effort, progress)
        demands = self.demands
        options = self.options
        chosen = best
        rounds = 1 if len(demands) == len(self.points) else 3
        swaps = int(effort * self._swaps(len(chosen)) / max(rounds - 1, 1))
        for index in range(rounds):
            if radius <= enough:
                break
            distances, labels = self.serve(chosen)
            worst = [
                rows[np.argsort(distances[rows], kind="stable")[-2:]]
                for rows in members(labels, labels.max() + 1)
            ]
            demands = np.union1d(demands, np.concatenate(worst))
            options = np.union1d(options, chosen)
            costs = np.minimum(
                cdist(self.sites[options], self.points[demands]), self.base[demands]
            ).astype(np.float32)
            stage = part(progress, index / rounds, (index + 1) / rounds)
            found = p_center(
                DenseCosts(costs),
                options.searchsorted(chosen),
                swaps,
                self.rng,
                stage,
                enough=enough * (0.97 if rounds > 1 else 1 - 1e-6),
            )
            chosen, reached = self._centered(options[found])
            best, radius = (chosen, reached) if reached < radius else (best, radius)
        return best

    def _among_neighbors(
        self, best: Ints, radius: float, enough: float, effort: float, progress: Progress
    ) -> Ints:
        """As `improve`, on a sparse matrix of points that are thinned out on a grid."""
        if radius <= max(enough, self.floor.max()):
            return best
        settings = self.settings
        most = max(settings.max_demands, settings.demands_per_center * len(best))
        for cell in CELLS:
            self.watch.poll()
            if len(demands := _thinned(self.points, cell * radius)) <= most:
                break
        options = _thinned(self.sites, max(cell, SITE_CELL) * radius)
        chosen = best
        rounds = 1 if len(demands) == len(self.points) else 2
        swaps = np.clip(
            settings.sparse_swaps_per_center * len(best),
            settings.max_swaps,
            settings.max_sparse_swaps,
        )
        for index in range(rounds):
            distances, labels = self.serve(chosen)
            if index:
                missed = np.flatnonzero(distances > distances[demands].max() * (1 - cell))
                worst = np.argsort(-distances[missed], kind="stable")[: most // 2]
                demands = np.union1d(demands, missed[worst])
            lonely = demands[self.floor[demands] > radius / 2]
            options = np.unique(np.concatenate([options, chosen, self.home[lonely]]))
            own = options.searchsorted(np.append(0 * np.arange(len(self.fixed)), chosen))
            costs = self._neighbors(options, demands, own[labels[demands]], distances.max())
            found = p_center(
                SparseCosts(costs, self.base[demands]),
                options.searchsorted(chosen),
                int(effort * swaps / rounds),
                self.rng,
                part(progress, index / rounds, (index + 1) / rounds),
                enough=enough * (1 - (cell / 2 if index + 1 < rounds else 1e-6)),
            )
            chosen, reached = self._centered(options[found])
            best, radius = (chosen, reached) if reached < radius else (best, radius)
            if radius <= enough:
                break
        return best

    def _neighbors(self, options: Ints, demands: Ints, own: Ints, radius: float) -> Any:
        """The distances from options to demands: to their `own`, and to the nearest in reach."""
        sites = self.sites[options]
        points = self.points[demands]
        tree = cKDTree(sites)
        parts = [(own, np.arange(len(own)), np.linalg.norm(points - sites[own], axis=1))]
        for span in spans(len(points), 2000):
            self.watch.poll()
            lengths, near = tree.query(
                points[span], self.settings.n_neighbors, distance_upper_bound=radius
            )
            rows, ranks = np.nonzero(np.isfinite(lengths) & (near != own[span, None]))
            parts.append((near[rows, ranks], span.start + rows, lengths[rows, ranks]))
        rows, columns, lengths = map(np.concatenate, zip(*parts))
        return csr_matrix((lengths + 1e-300, (rows, columns)), (len(sites), len(points)))

    def serve(self, chosen: Ints) -> tuple[Floats, Ints]:
        """The distance to the nearest center, and which it is, counting the fixed ones first."""
        return self._nearest(np.vstack([self.fixed, self.sites[chosen]]))

    def _swaps(self, count: int) -> int:
        settings = self.settings
        wanted = settings.base_swaps + settings.swaps_per_center * count
        return min(wanted, settings.swaps_per_site * len(self.sites), settings.max_swaps)

    def _centered(self, chosen: Ints) -> tuple[Ints, float]:
        """Move each center to the site that is best for its own cluster, while that helps."""
        chosen, radius = chosen.copy(), np.inf
        for remaining in range(30 if len(self.points) < 100_000 else 5, -1, -1):
            distances, labels = self.serve(chosen)
            before, radius = radius, float(distances.max())
            if not remaining or radius > before * 0.9999:
                break
            for slot, rows in enumerate(
                members(labels, len(self.fixed) + len(chosen))[len(self.fixed) :]
            ):
                self.watch.poll()
                if len(rows):
                    chosen[slot] = self._middle(self.points[rows], chosen[slot])
        return chosen, radius

    def _middle(self, cluster: Floats, site: int) -> int:
        """The site near `site` with the least reach, found from a growing set of extreme points."""
        options = np.append(
            site,
            self._site_tree.query(
                self.sites[site], min(len(self.sites), 20 + min(len(cluster), 3000))
            )[1],
        )
        best, least, reach = site, np.inf, np.zeros(len(options))
        for _ in range(8):
            squares = squared_lengths(cluster - self.sites[site])
            best, least = (site, squares.max()) if squares.max() < least else (best, least)
            reach = np.maximum(
                reach, squared_lengths(self.sites[options] - cluster[squares.argmax()])
            )
            site = options[reach.argmin()]
            if reach.min() >= least:
                break
        return best

    @cached_property
    def _site_tree(self) -> cKDTree:
        return cKDTree(self.sites, balanced_tree=False, compact_nodes=False)

    @cached_property
    def _point_tree(self) -> cKDTree:
        own = self.points is self.sites
        return self._site_tree if own else cKDTree(self.points, balanced_tree=False)

    def _nearest(self, centers: Floats) -> tuple[Floats, Ints]:
        tree = cKDTree(centers)

        def task(span: slice) -> tuple[Floats, Ints]:
            self.watch.poll()
            return tree.query(self.points[span])

        distances, labels = zip(*parallel(task, spans(len(self.points), 100_000)))
        return np.concatenate(distances), np.concatenate(labels)

    def _spread_out(self, points: Floats) -> Ints:
        """All points if they are few; otherwise one from each of many cells of similar width."""
        if len(points) <= self.settings.matrix_side:
            return np.arange(len(points))
        tree = build_tree(
            points, np.ones(len(points)), 1 + len(points) // 50_000, part(self.watch, 0, 0)
        )
        nodes = tree.nodes_by(
            squared_lengths(tree.boxes[:, 1] - tree.boxes[:, 0]), self.settings.matrix_side * 3 // 4
        )
        return np.sort(tree.order[tree.links[nodes, :2].sum(axis=1) // 2])


def _thinned(points: Floats, width: float) -> Ints:
    """The first point in each cell of a grid. Cells are told apart by a hash."""
    cells = np.floor((points - points.min(axis=0)) / width)
    keys = np.einsum("ij,j->i", cells, np.random.default_rng(0).random(points.shape[1]))
    return np.sort(np.unique(keys, return_index=True)[1])
