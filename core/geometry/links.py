"""Which units are neighbors, and the links that tie islands to the rest."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, minimum_spanning_tree
from scipy.spatial import cKDTree

from ..base.arrays import Floats, Ints
from ..errors import InputError
from ..kernels.threads import spans


@dataclass(frozen=True, eq=False)
class Neighbors:
    """Which of n units touch: the result of `polygon_neighbors` and `point_neighbors`.

    `zones` takes it, to keep each zone in one piece. A unit is its index in the input.

    Attributes
    ----------
    pairs : ndarray of int, shape (m, 2)
        Each pair of neighbors once, the lower index first.
    links : ndarray of int, shape (l, 2)
        The shortest further pairs that tie islands to the rest. Empty for points.
    stacks : ndarray of int, shape (n,)
        A number for each unit, which points in the same place share. Each polygon has its own.
    bridged : ndarray of int, shape (b, 2)
        Those of the pairs that were not found by common vertices: the polygons overlap, or their
        outlines lie within the `tolerance` of each other.
    tolerance : float
        The widest gap that counted as a sliver, in the units of the coordinates. 0 for points.
    street : float
        The widest street across which polygons are among the pairs, in the same units, or 0.
    of_lines : bool
        Whether the units are lines, and the pairs those that meet.
    """

    pairs: Ints
    links: Ints
    stacks: Ints
    bridged: Ints
    tolerance: float = 0.0
    street: float = 0.0
    of_lines: bool = False


def joined(neighbors: Neighbors | ArrayLike, places: Floats, poll: Callable[[], None]) -> Neighbors:
    """Checked neighbors of units at these places, with all the links that they need."""
    count = len(places)
    if not isinstance(neighbors, Neighbors):
        pairs = np.asarray(neighbors) if np.size(neighbors) else np.zeros((0, 2), np.int64)
        shaped = pairs.ndim == 2 and pairs.shape[1] == 2 and pairs.dtype.kind in "iu"
        if not shaped or ((pairs < 0) | (pairs >= count)).any():
            raise InputError("The neighbors must be pairs of indices below {count}.", count=count)
        pairs = distinct_pairs(pairs.astype(np.int64))
        neighbors = Neighbors(pairs, pairs[:0], np.arange(count), pairs[:0])
    if len(neighbors.stacks) != count:
        raise InputError("The neighbors must be pairs of indices below {count}.", count=count)
    first = np.unique(neighbors.stacks, return_index=True)[1][neighbors.stacks]
    known = np.vstack(
        [neighbors.pairs, neighbors.links, np.column_stack([first, np.arange(count)])]
    )
    more = shortest_links(places, np.arange(count), pieces(count, known), poll)
    return replace(neighbors, links=np.vstack([neighbors.links, more]))


def distinct_pairs(pairs: Ints) -> Ints:
    """Each pair of different units once, the lower index first."""
    pairs, count = np.sort(pairs[pairs[:, 0] != pairs[:, 1]], axis=1), pairs.max(initial=0) + 1
    return np.column_stack(np.divmod(np.unique(pairs[:, 0] * count + pairs[:, 1]), count))


def pieces(count: int, pairs: Ints) -> Ints:
    """For each of `count` units, the number of the connected piece that it is in."""
    return connected_components(_matrix(count, pairs, np.ones(len(pairs))), False)[1].astype(
        np.int64
    )


def count_pieces(neighbors: Neighbors, labels: Ints, n_labels: int) -> Ints:
    """In how many pieces the pairs leave the units of each label. Links join nothing."""
    pairs = neighbors.pairs
    piece = pieces(len(labels), pairs[labels[pairs[:, 0]] == labels[pairs[:, 1]]])
    homes = labels[np.unique(piece, return_index=True)[1]]
    return np.bincount(homes[homes >= 0], minlength=n_labels)


def shortest_links(marks: Floats, owners: Ints, piece: Ints, poll: Callable[[], None]) -> Ints:
    """Pairs of units that join all pieces, from Cartesian `marks` on the units that own them.

    In each round, every piece but the largest is linked to its nearest (Borůvka's method).
    """
    links = [np.zeros((0, 2), np.int64)]
    while piece.any():
        home = piece[owners]
        gaps, nearest = nearest_stranger(marks, home, poll)
        order = np.lexsort((gaps, home))
        best = order[np.diff(home[order], prepend=-1) != 0]
        best = best[np.isfinite(gaps[best])]
        if not len(best):  # units without marks are left to the caller
            break
        # Between equal distances the links could close a ring.
        best = best[np.argsort(gaps[best], kind="stable")]
        ends = np.column_stack([home[best], home[nearest[best]]])
        ranks = minimum_spanning_tree(_matrix(piece.max() + 1, ends, 1.0 + np.arange(len(best))))
        best = best[ranks.data.astype(np.int64) - 1]
        links.append(np.column_stack([owners[best], owners[nearest[best]]]))
        piece = pieces(piece.max() + 1, piece[links[-1]])[piece]
    return np.vstack(links)


def nearest_stranger(
    marks: Floats, home: Ints, poll: Callable[[], None], *, within: float = np.inf
) -> tuple[Floats, Ints]:
    """The gap to the nearest mark of another piece, and that mark. Two numbers differ in a bit.

    Without a limit `within` which to look, the largest piece is left out, and has infinite gaps.
    """
    gaps, nearest = np.full(len(marks), np.inf), np.zeros(len(marks), np.int64)
    asking = (home != np.bincount(home).argmax()) | (within < np.inf)
    for bit in range(int(home.max()).bit_length()):
        for value in (0, 1):
            side = (home >> bit) & 1 == value
            rows, others = np.flatnonzero(side & asking), np.flatnonzero(~side)
            if not len(rows) or not len(others):
                continue
            tree = cKDTree(marks[others], balanced_tree=False)
            for span in spans(len(rows), 5000):
                poll()
                found, index = tree.query(marks[rows[span]], distance_upper_bound=within)
                nearer = found < gaps[rows[span]]
                better = rows[span][nearer]
                gaps[better], nearest[better] = found[nearer], others[index[nearer]]
    return gaps, nearest


def _matrix(count: int, pairs: Ints, values: Floats) -> csr_matrix:
    """SciPy's graph routines want 32-bit indices."""
    return csr_matrix((values, tuple(pairs.T.astype(np.int32))), (count, count))
