"""Rough paths that may become bands. Each way of guessing sees lines that the others miss."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components, dijkstra, minimum_spanning_tree
from scipy.spatial import cKDTree

from ...base.arrays import Floats, Ints
from ...base.partition import cluster_sums
from ...geometry.ground import unit
from ...geometry.lattice import lattice_cells
from .bands import Band
from .sample import Sample

TREE_CELLS = (16, 32, 64, 128)  # across the data
FILLED = 0.3  # events, at which a cell is a node of the tree
LONGEST_LINK = 5.0  # cells
FEWEST_NODES = 6
PAIRS, CHORD_EVENTS = 600, 1000  # that are tried as chords, and that judge them
CHORD_REACHES = 2.0 ** -np.arange(4, 8)  # in lengths of the chord
LEAST_SURPLUS = 3.0  # of a chord; chance alone gives the best of them about as much
UNLIKE = 4.0  # times the width; bands of such different widths are not joined
TOUCHING = 6.0  # widths between two ends, within which they need not point at each other


@dataclass(frozen=True, eq=False)
class Guess:
    """The start of a `Band`."""

    path: Floats
    width: float
    bend_length: float


def tree_paths(sample: Sample, counts: Floats) -> Iterator[Guess]:
    """The heaviest paths of spanning trees, which follow any bend and go from clump to clump."""
    for side in np.linalg.norm(np.ptp(sample.places, axis=0)) / TREE_CELLS:
        cells, first = lattice_cells(sample.places, side)
        masses = np.bincount(cells, counts)
        nodes = cluster_sums(sample.places, counts / masses[cells], cells, len(first))
        nodes, masses = nodes[masses > FILLED], masses[masses > FILLED]
        if len(nodes) < FEWEST_NODES:
            continue
        gaps, neighbors = cKDTree(nodes).query(nodes, min(9, len(nodes)))
        kernel = masses[neighbors] * np.exp(-((gaps / side) ** 2))
        densities = kernel.sum(axis=1)
        nodes = np.einsum("ij,ijk->ik", kernel, nodes[neighbors]) / densities[:, None]
        links = np.array([np.arange(len(nodes)).repeat(gaps.shape[1]), neighbors.ravel()])
        lengths = np.linalg.norm(nodes[links[0]] - nodes[links[1]], axis=1)
        links, lengths = (one[..., lengths < LONGEST_LINK * side] for one in (links, lengths))
        costs = lengths / np.sqrt(densities[links].min(axis=0))
        tree = minimum_spanning_tree(coo_matrix((costs, links), (len(nodes),) * 2)).tocoo()
        paths = _heaviest(np.array([tree.row, tree.col]), np.sqrt(masses), sample.settings.n_paths)
        yield from (Guess(nodes[path], side / 2, 2 * side) for path in paths)


def chords(sample: Sample, counts: Floats, rng: np.random.Generator) -> Iterator[Guess]:
    """Straight lines between random events, with more events than beside them in every quarter.

    They find long lines that are too sparse to show in any short piece.
    """
    some = rng.permutation(len(counts))[:CHORD_EVENTS]
    places, counts = sample.places[some], counts[some]
    pairs = rng.choice(len(places), (PAIRS, 2), p=counts / counts.sum())
    pairs = pairs[pairs[:, 0] != pairs[:, 1]]
    starts, steps = places[pairs[:, 0]], places[pairs[:, 1]] - places[pairs[:, 0]]
    lengths = np.linalg.norm(steps, axis=1) + sample.finest
    along, across = (
        (axes @ places.T - np.einsum("ij,ij->i", axes, starts)[:, None]) / lengths[:, None]
        for axes in (unit(steps), sample.ground.left_of(starts, steps))
    )
    owners, rows = np.nonzero((along > 1e-9) & (along < 1) & (abs(across) < 3 * CHORD_REACHES[0]))
    quarters, across = (4 * along[owners, rows]).astype(np.int64), across[owners, rows]
    scores = np.empty((len(pairs), len(CHORD_REACHES)))
    for column, reach in enumerate(CHORD_REACHES):
        strips = np.rint(across / (2 * reach)).astype(np.int64).clip(-2, 2) + 2
        boxes = np.bincount((5 * owners + strips) * 4 + quarters, counts[rows], 20 * len(pairs))
        roots = np.sqrt(boxes).reshape(-1, 5, 4)
        surplus = roots[:, 2] - np.maximum(roots[:, 1], roots[:, 3])
        scores[:, column] = surplus.sum(axis=1) + surplus.min(axis=1)
    best, reaches = scores.max(axis=1), CHORD_REACHES[scores.argmax(axis=1)]
    used, wanted = np.zeros(len(places), bool), sample.settings.n_chords
    for pair in np.argsort(-best, kind="stable")[: np.count_nonzero(best > LEAST_SURPLUS)]:
        own = rows[(owners == pair) & (abs(across) < reaches[pair])]
        if wanted and used[own].mean() < 0.6:
            used[own], wanted = True, wanted - 1
            path = sample.ground.to_surface(np.linspace(*places[pairs[pair]], 20))
            yield Guess(path, reaches[pair] * lengths[pair] / 1.5, lengths[pair] / 2)


def joints(bands: list[Band]) -> Iterator[Guess]:
    """Two bands as one, where the end of one leads on to the other. The nearest ends pair off."""
    ends = [(band, band.vertices[::way]) for band in bands for way in (1, -1)]
    tips = [path[-1] for _, path in ends]
    headings = [unit(path[-1] - path[-2]) for _, path in ends]
    pairs = []
    for one, other in combinations(range(len(ends)), 2):
        first, second, step = ends[one][0], ends[other][0], tips[other] - tips[one]
        gap, (thin, wide) = np.sqrt(step @ step), sorted([first.width, second.width])
        if first is second or wide > UNLIKE * thin or headings[one] @ headings[other] > 0.1:
            continue
        facing = min(step @ headings[one], -step @ headings[other]) > gap / 2
        if gap < TOUCHING * wide or (facing and gap < (first.length + second.length) / 2):
            pairs.append((gap, one, other))
    used: set[int] = set()
    for _, one, other in sorted(pairs):
        (first, start), (second, rest) = ends[one], ends[other]
        onward = (rest[::-1] - tips[one]) @ headings[one] > 0
        if onward.any() and not {one, other} <= used:
            used |= {one, other}
            yield Guess(
                np.vstack([start, rest[::-1][onward.argmax() :]]),
                np.average([first.width, second.width], weights=[first.mass, second.mass]),
                min(first.bend_length, second.bend_length),
            )


def _heaviest(links: Ints, values: Floats, count: int) -> list[list[int]]:
    """The paths of a forest with the greatest sums of values: trunks, then branches."""
    found = []
    for _ in range(3):
        graph = coo_matrix((values[links].sum(axis=0), links), (len(values),) * 2).tocsr()
        trees = connected_components(graph, directed=False)[1]
        tips = np.unique(trees, return_index=True)[1]
        for _ in range(2):  # the farthest node from any is one end of the heaviest path
            sums, before, _ = dijkstra(graph, False, tips, True, min_only=True)
            order = np.lexsort((-sums, trees))
            tips = order[np.unique(trees[order], return_index=True)[1]]
        used = np.zeros(len(values), bool)
        for tip in tips[np.argsort(-sums[tips], kind="stable")[:count]].tolist():
            path = [tip]
            while before[path[-1]] >= 0:
                path.append(int(before[path[-1]]))
            if len(path) >= FEWEST_NODES:
                found.append((-sums[tip], path))
                used[path] = True
        links = links[:, ~used[links].all(axis=0)]
    return [path for _, path in sorted(found)[:count]]
