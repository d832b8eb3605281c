"""Clusters within a largest radius, and clusters that serve only what fits.

The method is constrained k-means (Bradley, Bennett and Demiriz 2000) with projected centers.
The centers begin as a cover, and stay one: a center moves only as far as keeps its points within
the radius. What the bounds then leave unserved gets further centers, as long as these are allowed.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..assignment import (
    MOST_PAIRS,
    Assignment,
    BalancedPartition,
    Bounds,
    Effort,
    alternate,
    assign,
)
from ..base.arrays import Floats, Ints, squared_lengths
from ..base.limits import check_pairs
from ..base.partition import MAX_CLUSTERS, cluster_sums
from ..base.progress import Progress, part
from ..centroids.seeding import draw
from ..covering.k_center import kcenter
from ..errors import InputError, Length, arguments
from ..geometry.surface import chord_within
from ..kernels.formulas import cost
from .request import Outcome, Request

GROWING_STEPS = 3  # of assignments and centers in turn, before more centers are added
LEAST_GAIN = 5e-4  # share of the objective; a move of the centers that gains less is not made
PROJECTIONS = 40  # of a center toward its farthest point
INSIDE = 0.999  # of the radius: where a projection puts that point
BIG_MOVE = 0.02  # of the number of clusters: the fewest that are added at once

Solver = Callable[[Request, "int | None", Progress], BalancedPartition]


@dataclass(frozen=True)
class Reach:
    """The radius, the number of columns that it is measured in, and whether points may stay out."""

    radius: float
    columns: int
    partial: bool


@dataclass(frozen=True, eq=False)
class _Plan:
    """`merit` is the load that is not served, then the objective."""

    centers: Floats
    found: Assignment
    merit: tuple[float, float]


def solve_in_reach(
    request: Request, count: int | None, reach: Reach, solve: Solver
) -> BalancedPartition:
    """The better of two searches: from what `solve` finds without a radius, and from a cover."""
    search = _ProjectedKMeans(request, reach)
    watch = request.watch
    sizes = request.sizes
    if reach.partial and count and search.room(count) < 1:
        plain = None
        starts = [search.scaled_start(count, solve)]
    else:
        plain = solve(request, count, part(watch, 0, 0.3))
        if not search.out_of_reach(plain) and (plain.within_bounds.all() or not reach.partial):
            return plain
        count = count if sizes.open else plain.n_clusters
        starts = [search.recentered(plain.centers, plain.labels, plain.labels)]
    if count != len(request.fixed) and reach.radius < np.inf:
        starts.append(request.fixed)

    results, needed = [], []
    for index, start in enumerate(starts):
        stage = part(watch, 0.3 + 0.7 * index / len(starts), 0.3 + 0.7 * (index + 1) / len(starts))
        centers = search.covering(start, count)
        needed.append(len(centers))
        if len(centers) <= (count or MAX_CLUSTERS):
            results.append(search.finished(search.grown(centers, count, stage), stage))
    if not results:
        raise InputError(
            "No {k} clusters were found that have every point within {radius:g}; that took "
            "{needed}. Raise {max_radius} or {name}, or leave the number open.",
            k=count or MAX_CLUSTERS,
            radius=Length(reach.radius),
            needed=min(needed),
            name=sizes.number_name,
            **arguments("max_radius"),
        )
    return min(
        results,
        key=lambda found: (
            np.count_nonzero(~found.within_bounds),
            -round(float(found.loads.sum() / sizes.masses.sum()), 9),
            abs(found.n_clusters - (plain or found).n_clusters),
            found.objective,
        ),
    )


class _ProjectedKMeans:
    def __init__(self, request: Request, reach: Reach) -> None:
        self.request = request
        self.reach = reach
        self.points = request.points
        self.masses = request.sizes.masses
        self.places = request.points[:, : reach.columns]
        self.chord = chord_within(reach.radius, request.ellipsoid)
        self.weights = request.weights + 1e-9 * request.weights.mean()

    def room(self, count: int) -> float:
        """The share of the load that so many clusters can hold."""
        return float(self.request.sizes.limits(count).upper.sum() / self.masses.sum() + 1e-12)

    def out_of_reach(self, found: BalancedPartition) -> bool:
        return bool((self._lengths(found.centers, found.labels) > self.chord).any())

    def scaled_start(self, count: int, solve: Solver) -> Floats:
        """The centers that would serve all points if the clusters were larger."""
        request = self.request
        if count == len(request.fixed):
            return request.fixed
        upper = request.sizes.limits(count).upper / max(self.room(count), 1e-9)
        most = np.ceil(np.maximum(1.1 * upper, self.masses.max()))
        larger = replace(request, sizes=replace(request.sizes, most=most))
        return solve(larger, count, part(request.watch, 0, 0.3)).centers

    def covering(self, centers: Floats, count: int | None) -> Floats:
        """The centers, and few more that bring every point within reach of one."""
        reach, request = self.reach, self.request
        gaps = self._nearest(centers)[0] if len(centers) else np.full(1, np.inf)
        if gaps.max() <= self.chord or (reach.partial and len(centers) == count):
            return centers
        if count == len(request.fixed):
            raise InputError(
                "{count} points are farther than {radius:g} from every center. Raise {max_radius} "
                "or {new_centers}, or turn on {serve_what_fits}.",
                count=int((gaps > self.chord).sum()),
                radius=Length(reach.radius),
                **arguments("max_radius", "new_centers", "serve_what_fits"),
            )
        sites = kcenter(
            self.places,
            max_radius=reach.radius,
            fixed_centers=centers[:, : reach.columns] if len(centers) else None,
            ellipsoid=request.ellipsoid,
            seed=int(request.rng.integers(2**31)),
            progress=lambda _: request.watch.poll(),
        ).sites
        if reach.partial and count:  # those that hold most
            labels = self._nearest(np.vstack([centers, self.points[sites]]))[1]
            held = np.bincount(labels, self.masses, len(centers) + len(sites))[len(centers) :]
            sites = sites[np.argsort(-held, kind="stable")[: count - len(centers)]]
        return np.vstack([centers, self.points[sites]])

    def grown(self, centers: Floats, count: int | None, progress: Progress) -> Floats:
        """More centers where points go unserved: until none does, or until there are `count`."""
        most, share = count or min(len(self.points) + len(self.request.fixed), MAX_CLUSTERS), 0.0
        while len(centers) < most:
            progress(share := share + 0.1 * (0.7 - share))
            bounds = self._bounds(len(centers), count)
            plan, _ = self._alternated(centers, bounds, GROWING_STEPS)
            centers, found = plan.centers, plan.found
            left, size = self.masses * (found.labels < 0), self._bounds(most, count).upper[-1]
            if left[self.masses <= size].any():
                wanted = max(math.ceil(left.sum() / size), int(BIG_MOVE * len(centers)))
            elif count:
                left, wanted = self.masses, count
            else:
                break
            centers = self._added(centers, left, min(wanted, most - len(centers)))
        return centers

    def finished(self, centers: Floats, progress: Progress) -> BalancedPartition:
        progress(0.7)
        request, bounds = self.request, self._bounds(len(centers), None)
        converged = True
        if len(centers) > len(request.fixed):
            plan, converged = self._alternated(centers, bounds, request.max_iterations)
            centers = plan.centers
        progress(0.9)
        found = self._assigned(centers, bounds, None, partial=self.reach.partial, thorough=True)
        limits = request.sizes.limits(len(centers))
        proof = found.obstacle if len(centers) == len(request.fixed) else None
        obstacle = self._isolated(limits) or proof
        outcome = Outcome(found.labels, centers, converged=converged, obstacle=obstacle)
        return request.result(outcome, limits)

    def recentered(self, centers: Floats, labels: Ints, held: Ints) -> Floats:
        """Centers near the middle of their points, and within reach of those `held` by them."""
        served = labels >= 0
        rows, own, pulls = self.points[served], labels[served], self.weights[served]
        if self.request.power == 1:  # Weiszfeld's step
            lengths = np.sqrt(squared_lengths(rows - centers[own]))
            pulls = pulls / (lengths + 0.05 * lengths.sum() / max(len(rows), 1) + 1e-100)
        totals = np.bincount(own, pulls, len(centers))[:, None]
        sums = cluster_sums(rows, pulls, own, len(centers))
        moved = self._lifted(np.divide(sums, totals, out=centers.copy(), where=totals > 0))
        for _ in range(PROJECTIONS if self.chord < np.inf else 0):
            self.request.watch.poll()
            lengths = self._lengths(moved, held)
            far = np.flatnonzero(lengths > self.chord)
            if not len(far):
                return moved
            far = far[np.argsort(lengths[far], kind="stable")]  # of several, the last counts
            steps = self.places[far] - moved[held[far], : self.reach.columns]
            shares = 1 - INSIDE * self.chord / lengths[far, None]
            moved[held[far], : self.reach.columns] += shares * steps
            moved = self._lifted(moved)
        failed = held[self._lengths(moved, held) > self.chord]
        moved[failed] = centers[failed]
        return moved

    def _alternated(self, centers: Floats, bounds: Bounds, limit: int) -> tuple[_Plan, bool]:
        """The best plan that leaves points out where it must, and whether it has converged."""

        def reassign(centers: Floats, before: _Plan | None) -> _Plan:
            prices = before.found.prices if before else None
            found = self._assigned(centers, bounds, prices, partial=True, thorough=False)
            unserved = float(self.masses[found.labels < 0].sum())
            return _Plan(centers, found, (unserved, self._error(centers, found.labels)))

        def recenter(plan: _Plan) -> Floats | None:
            labels = plan.found.labels
            gaps, nearest = self._nearest(plan.centers)
            spare = np.where((gaps <= self.chord) & (not self.reach.partial), nearest, -1)
            moved = self.recentered(plan.centers, labels, np.where(labels >= 0, labels, spare))
            return moved if self._error(moved, labels) < plan.merit[1] * (1 - LEAST_GAIN) else None

        return alternate(reassign(centers, None), recenter, reassign, limit)

    def _error(self, centers: Floats, labels: Ints) -> float:
        lengths = np.sqrt(squared_lengths(self.points - centers[labels])) * (labels >= 0)
        return float(self.weights @ lengths**self.request.power)

    def _assigned(
        self,
        centers: Floats,
        bounds: Bounds,
        prices: Floats | None,
        *,
        partial: bool,
        thorough: bool,
    ) -> Assignment:
        request = self.request
        check_pairs(len(self.points), len(centers), MOST_PAIRS)
        squares = cdist(self.points, centers, "sqeuclidean")
        earth = request.ellipsoid.radius if request.ellipsoid and centers.shape[1] == 3 else 0.0
        costs = cost(squares, request.power, earth) * self.weights[:, None]
        if self.reach.columns < centers.shape[1]:
            squares = cdist(self.places, centers[:, : self.reach.columns], "sqeuclidean")
        costs[squares > self.chord**2 * (1 + 1e-12)] = np.inf
        effort = Effort(request.rng, request.watch.poll, thorough, request.settings.packing)
        return assign(
            costs, request.sizes.loads, bounds, effort=effort, partial=partial, prices=prices
        )

    def _bounds(self, present: int, count: int | None) -> Bounds:
        """Those of the first clusters of `count`, without minimums that the total cannot meet."""
        limits = self.request.sizes.limits(count or present)
        lower, upper = limits.lower[:present], limits.upper[:present]
        if lower.sum() > self.masses.sum():
            lower = np.floor(lower * self.masses.sum() / lower.sum())
        return Bounds(lower, upper, lower, upper)

    def _added(self, centers: Floats, wanting: Floats, count: int) -> Floats:
        """New centers at points drawn by how much they are `wanting`, apart from each other."""
        shares, rows = np.ones(len(wanting)), []
        for _ in range(count):
            self.request.watch.poll()
            rows.append(int(draw(wanting * (shares + 1e-9), 1, self.request.rng)[0]))
            squares = squared_lengths(self.places - self.places[rows[-1]])
            shares = np.minimum(shares, squares / (min(squares.max(), self.chord**2) or 1))
        return np.vstack([centers, self.points[rows]])

    def _isolated(self, limits: Bounds) -> InputError | None:
        """A point that has too little within two radii to fill any cluster."""
        if self.reach.partial or self.chord == np.inf or limits.lower.min() <= 0:
            return None
        tree, least, count = cKDTree(self.places), limits.lower.min(), 0
        some = min(len(self.places), 8)
        gaps = tree.query(self.places, [some])[0][:, 0]
        for row in np.argsort(-gaps, kind="stable")[:1000]:  # the loneliest
            self.request.watch.poll()
            near = tree.query_ball_point(self.places[row], 2 * self.reach.radius)
            count += self.masses[near].sum() < least
        if not count:
            return None
        return InputError(
            "at least {count} features have less than the minimum of {least:.10g} within twice the "
            "radius",
            count=int(count),
            least=least,
        )

    def _lifted(self, centers: Floats) -> Floats:
        ellipsoid, fixed = self.request.ellipsoid, self.request.fixed
        centers = ellipsoid.lift(centers) if ellipsoid else centers
        return np.vstack([fixed, centers[len(fixed) :]])

    def _nearest(self, centers: Floats) -> tuple[Floats, Ints]:
        return cKDTree(centers[:, : self.reach.columns]).query(self.places)

    def _lengths(self, centers: Floats, labels: Ints) -> Floats:
        """The straight distance of each point from its center; 0 if it has none."""
        offsets = self.places - centers[labels, : self.reach.columns]
        return np.sqrt(squared_lengths(offsets)) * (labels >= 0)
