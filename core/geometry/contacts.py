"""Which polygons touch, also across slivers and where they overlap, and which lines meet.

Most borders have the same vertices on both sides, and are found by sorting. Only the segments that
are left, the coast and the badly drawn borders, are compared with those near them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints
from ..base.progress import Progress, Watch, part, silent
from ..errors import InputError
from ..kernels.formulas import ranges
from ..kernels.threads import spans
from .links import Neighbors, distinct_pairs, pieces, shortest_links
from .rings import Segments, line_segments, outline_segments, paths_of
from .streets import across_streets, junctions
from .surface import WGS84

TOLERANCE = 0.002  # of the median width of a polygon
# The least length of a border that is not exact: in tolerances, or of the smaller polygon's width
SHORTEST_BORDER, SHORTEST_SHARE = 10, 0.1
PARALLEL = 0.9  # the least cosine between the two sides of a sliver
MARKS_PER_WIDTH, MOST_MARKS = 8, 200_000  # on coasts, to find the nearest neighbor of an island
SEGMENTS_PER_STEP = 10_000
MOST_AT_JUNCTION = 12  # lines that are all paired; thousands at a hub would fill the memory


def polygon_neighbors(
    polygons: Sequence[Any],
    *,
    corners: bool = False,
    tolerance: float | None = None,
    widest_street: float | None = 0.0,
    geographic: bool = False,
    progress: Progress = silent,
) -> Neighbors:
    """Find the pairs of polygons that share a border, even a badly drawn one.

    Two polygons are neighbors if they have a segment in common, if their outlines run side by side
    within the tolerance, or if the outlines cross at distant places. A border of the last two
    kinds must be longer than ten tolerances, or than a tenth of the smaller polygon's width. A
    polygon that lies wholly inside another, without a hole for it, is no neighbor of it.
    Islands are then linked to their nearest polygons, by Borůvka's minimum spanning tree.

    Parameters
    ----------
    polygons : sequence of n shapely geometries, or of their WKB as bytes
        Polygons or multipolygons. They need not be valid.
    corners : bool, default False
        Whether one common point is enough (queen contiguity). Otherwise it takes an edge (rook).
    tolerance : float, optional
        The widest gap that is a sliver, in the units of the coordinates; for degrees, in those of
        latitude. By default it is 0.2% of the median width, the mean side of a polygon's box.
    widest_street : float or None, default 0
        Where the polygons form many blocks, as parcels do, those that face each other across a
        gap up to this width are neighbors too. In the units of `tolerance`; None stands for the
        median width. It takes four blocks or more, of two polygons on average, and none with
        over 80% of all.
    geographic : bool, default False
        Whether the coordinates are degrees. The left and the right edge of a map of the whole
        world are then one line.
    progress : callable, optional
        Is called with the finished share, from 0 to 1. It may raise `Canceled` to stop the work.

    Returns
    -------
    Neighbors
        The pairs, the links of the islands, and which pairs needed the tolerance.

    Raises
    ------
    InputError
        If the tolerance is negative or not finite, or a polygon cannot be read.
    """
    if tolerance is not None and not 0 <= tolerance < np.inf:
        raise InputError(
            "{name} must be 0 or more, not {value}.", name="tolerance", value=tolerance
        )
    count, watch = len(polygons), Watch(progress)
    found = outline_segments(polygons, part(watch, 0, 0.4))
    if not len(found):
        none = np.zeros((0, 2), np.int64)
        return Neighbors(none, none, np.arange(count), none)
    found, squeeze = _squeezed(_wrapped(found) if geographic else found, geographic)
    widths = _widths(found, count)
    usual = float(np.median(widths[widths > 0]))
    tolerance = TOLERANCE * usual if tolerance is None else tolerance

    exact, shared = _same_segments(found, watch.poll)
    if corners:
        exact = np.vstack([exact, _same_vertices(found.starts, found.owners)])
    watch(0.6)
    rounding = 1e-13 * np.abs(found.starts).max()
    coast = _simplified(found[~shared], tolerance / 2)
    near = _near_polygons(coast, max(tolerance, rounding), widths, corners, watch.poll)
    pairs, exact = distinct_pairs(np.vstack([exact, near])), distinct_pairs(exact)
    bridged = pairs[~np.isin(pairs @ [count, 1], exact @ [count, 1])]
    watch(0.8)

    piece, street = pieces(count, pairs), 0.0
    if widest_street != 0 and len(coast) and 0 < piece.max() < count / 2:
        step = max(usual / MARKS_PER_WIDTH, coast.lengths.sum() / MOST_MARKS)
        facing, street = across_streets(coast, piece, step, widest_street or usual, watch.poll)
        pairs = distinct_pairs(np.vstack([pairs, facing]))
        piece = pieces(count, pairs)
    links = _links(coast, piece, usual, squeeze if geographic else None, watch.poll)
    return Neighbors(pairs, links, np.arange(count), bridged, tolerance, street)


def line_neighbors(
    lines: Sequence[bytes],
    *,
    tolerance: float | None = None,
    geographic: bool = False,
    progress: Progress = silent,
) -> Neighbors:
    """The pairs of lines, given as WKB, with a common vertex, or of which one ends on the other.

    Lines that only cross, as a bridge does a road, are no neighbors. The options and the links
    are those of `polygon_neighbors`.
    """
    count, watch = len(lines), Watch(progress)
    paths: list[list[Floats]] = []
    for span in spans(count, SEGMENTS_PER_STEP):
        watch(0.4 * span.start / count)
        paths += map(paths_of, lines[span])
    found, none = line_segments(paths), np.zeros((0, 2), np.int64)
    if not len(found):
        return Neighbors(none, none, np.arange(count), none, of_lines=True)
    found, squeeze = _squeezed(found, geographic)
    lengths = np.bincount(found.owners, found.lengths)
    usual = float(np.median(lengths[lengths > 0]))
    tolerance = TOLERANCE * usual if tolerance is None else tolerance
    watch(0.6)
    places, owners = junctions(
        found, max(tolerance, 1e-13 * np.abs(found.starts).max()), watch.poll
    )
    places = np.vstack([places, found.starts, found.stops])
    if geographic:  # a line that is cut at the antimeridian goes on at the other edge
        places[:, 0] %= 360 * squeeze[0]
    owners = np.concatenate([owners, found.owners, found.owners])
    pairs = distinct_pairs(_same_vertices(places, owners, MOST_AT_JUNCTION))
    watch(0.8)
    links = _links(found, pieces(count, pairs), usual, squeeze if geographic else None, watch.poll)
    return Neighbors(pairs, links, np.arange(count), none, tolerance, of_lines=True)


def _squeezed(found: Segments, geographic: bool) -> tuple[Segments, Floats]:
    """With degrees of longitude as long as they are on the ground, and the factors for that."""
    squeeze = np.ones(2)
    if geographic:
        squeeze[0] = max(np.cos(np.radians(np.abs(found.starts[:, 1]).mean())), 0.1)
    return Segments(found.starts * squeeze, found.stops * squeeze, found.owners), squeeze


def _links(
    coast: Segments, piece: Ints, usual: float, squeeze: Floats | None, poll: Callable[[], None]
) -> Ints:
    """The shortest links between the pieces. Only degrees come with a `squeeze`."""
    if not piece.any() or not len(coast):
        return np.zeros((0, 2), np.int64)
    marks, owners = _marks(coast, usual / MARKS_PER_WIDTH)
    if squeeze is not None:
        marks = WGS84.points((marks / squeeze).clip([-np.inf, -90], [np.inf, 90]))
    return shortest_links(marks, owners, piece, poll)


def _wrapped(found: Segments) -> Segments:
    """Segments along the right edge of a whole map, moved to the left one."""
    at_edge = np.minimum(found.starts[:, 0], found.stops[:, 0]) > found.starts[:, 0].min() + 359.999
    shift = at_edge[:, None] * np.array([360.0, 0.0])
    return Segments(found.starts - shift, found.stops - shift, found.owners)


def _widths(found: Segments, count: int) -> Floats:
    """For each polygon, the mean side of its box."""
    first = np.flatnonzero(np.diff(found.owners, prepend=-1))
    widths = np.zeros(count)
    sides = np.maximum.reduceat(found.starts, first) - np.minimum.reduceat(found.starts, first)
    widths[found.owners[first]] = sides.mean(axis=1)
    return widths


def _same_segments(found: Segments, poll: Callable[[], None]) -> tuple[Ints, Bools]:
    """The owners of segments with the same two ends, and which segments these are."""
    ends = np.concatenate([found.starts, found.stops]) + 0.0
    bits = np.ascontiguousarray(ends).view(np.uint64)
    # Sorting by a mix of the bits is many times faster than by four columns.
    mixed = (bits[:, 0] ^ (bits[:, 0] >> np.uint64(31))) * np.uint64(0x9E3779B97F4A7C15) + bits[
        :, 1
    ]
    mixed = (mixed ^ (mixed >> np.uint64(29))) * np.uint64(0xBF58476D1CE4E5B9)
    mixed ^= mixed >> np.uint64(32)
    keys = mixed[: len(found)] + mixed[len(found) :]
    poll()
    order = np.argsort(keys, kind="stable")
    poll()
    pairs, shared, step = [np.zeros((0, 2), np.int64)], np.zeros(len(found), bool), 1
    while step < 4 and len(same := np.flatnonzero(keys[order[step:]] == keys[order[:-step]])):
        one, other = order[same], order[same + step]
        sums = (found.starts[one] + found.stops[one]) == (found.starts[other] + found.stops[other])
        kept = sums.all(axis=1) & (found.owners[one] != found.owners[other])
        one, other, step = one[kept], other[kept], step + 1
        shared[one] = shared[other] = True
        pairs.append(distinct_pairs(np.column_stack([found.owners[one], found.owners[other]])))
    return np.vstack(pairs), shared


def _same_vertices(places: Floats, owners: Ints, most: float = np.inf) -> Ints:
    """The owners of equal places. Where there are more than `most`, each gets only some others."""
    order = np.lexsort((owners, *places.T))
    places, owners = places[order], owners[order]
    new = np.append(True, (places[1:] != places[:-1]).any(axis=1) | (np.diff(owners) != 0))
    places, owners = places[new], owners[new]
    rows, pairs, step = np.arange(len(owners)), [], 0
    while len(rows) and step + 1 < most:
        rows = rows[rows + (step := step + 1) < len(owners)]
        rows = rows[(places[rows] == places[rows + step]).all(axis=1)]
        pairs.append(distinct_pairs(np.column_stack([owners[rows], owners[rows + step]])))
    return np.vstack(pairs)


def _simplified(coast: Segments, step: float) -> Segments:
    """Runs of segments shorter than `step` as one, so that few are near each other."""
    if not step or not len(coast):
        return coast
    lengths = coast.lengths
    follows = (coast.starts[1:] == coast.stops[:-1]).all(axis=1) & (np.diff(coast.owners) == 0)
    follows &= (np.diff(np.cumsum(lengths) // step) == 0) & (lengths[:-1] < step)
    first = np.flatnonzero(np.append(True, ~follows))
    last = np.append(first[1:], len(coast)) - 1
    found = Segments(coast.starts[first], coast.stops[last], coast.owners[first])
    return found[found.lengths > 0]


def _near_polygons(
    coast: Segments, tolerance: float, widths: Floats, corners: bool, poll: Callable[[], None]
) -> Ints:
    """The pairs whose outlines run side by side for long enough, or cross at distant places."""
    count, contacts = len(widths), [np.zeros((0, 4))]
    for one, other in _near_segments(coast, tolerance, poll):
        lengths, crossings, touching = _contacts(one, other, tolerance)
        keys = np.minimum(one.owners, other.owners) * count + np.maximum(one.owners, other.owners)
        kept = touching if corners else (lengths > 0) | ~np.isnan(crossings[:, 0])
        contacts.append(np.column_stack([keys, lengths, crossings])[kept])
    table = np.vstack(contacts)
    table = table[np.argsort(table[:, 0], kind="stable")]
    first = np.flatnonzero(np.diff(table[:, 0], prepend=-1))
    pairs = np.column_stack(np.divmod(table[first, 0].astype(np.int64), count))
    if corners or not len(pairs):
        return pairs
    box = np.fmax.reduceat(table[:, 2:], first) - np.fmin.reduceat(table[:, 2:], first)
    border = np.fmax(np.add.reduceat(table[:, 1], first), np.hypot(*box.T))
    least = np.minimum(SHORTEST_BORDER * tolerance, SHORTEST_SHARE * widths[pairs].min(axis=1))
    return pairs[border > least]


def _near_segments(
    coast: Segments, tolerance: float, poll: Callable[[], None]
) -> Iterator[tuple[Segments, Segments]]:
    """Pairs from different polygons that may be within the tolerance, the longer one first."""
    lengths, middles = coast.lengths, (coast.starts + coast.stops) / 2
    octaves = np.ceil(np.log2(np.maximum(lengths, tolerance)))
    classes = [np.flatnonzero(octaves == octave) for octave in np.unique(octaves)]
    trees = [cKDTree(middles[rows], balanced_tree=False) for rows in classes]
    for index, rows in enumerate(classes):
        for span in spans(len(rows), SEGMENTS_PER_STEP):
            tree = cKDTree(middles[rows[span]], balanced_tree=False)
            for shorter, others in zip(classes[: index + 1], trees):
                poll()
                reach = (lengths[rows[span]].max() + lengths[shorter].max()) / 2 + tolerance
                near = tree.sparse_distance_matrix(others, reach, output_type="ndarray")
                one, other = rows[span][near["i"]], shorter[near["j"]]
                kept = (coast.owners[one] != coast.owners[other]) & (
                    near["v"] <= (lengths[one] + lengths[other]) / 2 + tolerance
                )
                kept &= (shorter is not rows) | (one < other)
                if kept.any():
                    yield coast[one[kept]], coast[other[kept]]


def _contacts(one: Segments, other: Segments, tolerance: float) -> tuple[Floats, Floats, Bools]:
    """For pairs of segments: the length side by side, where they cross, and whether they touch."""
    length = one.lengths
    along = (one.stops - one.starts) / length[:, None]
    # The other's ends in the frame of the first: s along it, and t across
    (s0, t0), (s1, t1) = (
        ((end * along).sum(axis=1), end[:, 1] * along[:, 0] - end[:, 0] * along[:, 1])
        for end in (other.starts - one.starts, other.stops - one.starts)
    )

    def within(first: Floats, second: Floats, low: Any, high: Any) -> tuple[Floats, Floats]:
        """The shares of the way along the other segment between which a coordinate is in range."""
        step = np.where(second == first, 1e-200, second - first)
        shares = np.sort([(low - first) / step, (high - first) / step], axis=0)
        return np.maximum(shares[0], 0), np.minimum(shares[1], 1)

    enter, leave = within(t0, t1, -tolerance, tolerance)
    beside, around = within(s0, s1, 0, length), within(s0, s1, -tolerance, length + tolerance)
    touching = np.maximum(enter, around[0]) <= np.minimum(leave, around[1])
    run = np.abs(s1 - s0)
    share = np.maximum(np.minimum(leave, beside[1]) - np.maximum(enter, beside[0]), 0)
    lengths = np.where(run >= PARALLEL * other.lengths, share * run, 0)
    crosses = np.sign(t0) * np.sign(t1) < 0
    meeting = s0 + (s1 - s0) * t0 / np.where(crosses, t0 - t1, 1)
    margin = 1e-6 * np.minimum(length, other.lengths)  # a vertex on a line only touches it
    crosses &= (meeting > margin) & (meeting < length - margin)
    crosses &= np.abs([t0, t1]).min(axis=0) > margin
    crossings = np.where(crosses[:, None], one.starts + meeting[:, None] * along, np.nan)
    return lengths, crossings, touching


def _marks(coast: Segments, step: float) -> tuple[Floats, Ints]:
    """Points along the segments, about a `step` apart, and their owners."""
    lengths = coast.lengths
    ladder = np.cumsum(lengths) // max(step, lengths.sum() / MOST_MARKS)
    counts = np.diff(ladder, prepend=0).astype(np.int64)
    # Corners are often the nearest points, and a small island must have a mark too.
    counts += (len(coast) < MOST_MARKS) | (np.diff(coast.owners, prepend=-1) != 0)
    rows = np.repeat(np.arange(len(coast)), counts)
    shares = (ranges(0 * counts, counts) / counts[rows])[:, None]
    return coast.starts[rows] * (1 - shares) + coast.stops[rows] * shares, coast.owners[rows]
