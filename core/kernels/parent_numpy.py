"""The search for each event's parent among one class of magnitudes, in NumPy.

The events of the class form a balanced tree over space. Node 1 is the root, and the children of
node v are 2v and 2v + 1. At each level, `ids` lists the events of every node in the order of time,
from `starts[v]` on, and `lefts` counts how many of those before each go to the left child. So the
events of a node that precede a given one are a count, and the last of them is a lookup.

No event of a node can be nearer than ln(time since that last one) + (d / 2) ln(squared distance to
the node's box) - `tops[v]`, where sizes are b m ln 10 and `tops` their largest in a node.
If that leaves a chance, the last event is tried, and the children are searched without it.
"""

from __future__ import annotations

import numpy as np

from .types import Floats, Ints


def nearer_parents(
    columns: Floats,
    times: Floats,
    sizes: Floats,
    ids: Ints,
    lefts: Ints,
    starts: Ints,
    boxes: Floats,
    tops: Floats,
    events: Ints,
    counts: Ints,
    power: float,
    floor: float,
    best: Floats,
    parents: Ints,
) -> None:
    """Lower `best`, ln η, and set `parents` for `events` that follow `counts` of the class.

    columns: (d, n). boxes: (2, d, nodes). power: d / 2. floor: the least squared distance.
    Of equally near parents, the later wins.
    """

    def offer(rows: Ints, others: Ints, waits: Floats) -> None:
        squares = sum((axis[rows] - axis[others]) ** 2 for axis in columns)
        values = waits + power * np.log(np.maximum(squares, floor)) - sizes[others]
        good = np.flatnonzero(values <= best[rows])
        good = good[(values[good] < best[rows[good]]) | (others[good] > parents[rows[good]])]
        good = good[np.lexsort((others[good], -values[good]))]  # of several, the last is kept
        best[rows[good]], parents[rows[good]] = values[good], others[good]

    def open_(rows: Ints, nodes: Ints, waits: Floats) -> Ints:
        squares = np.zeros(len(rows))
        for axis, low, high in zip(columns, *boxes):
            place = axis[rows]
            squares += (np.minimum(np.maximum(place, low[nodes]), high[nodes]) - place) ** 2
        bounds = waits + power * np.log(np.maximum(squares, floor)) - tops[nodes]
        return np.flatnonzero(bounds <= best[rows] + 1e-12)

    rows, nodes = events, np.ones(len(events), np.int64)
    for level in range(len(ids)):
        some = np.flatnonzero(counts)
        rows, nodes, counts = rows[some], nodes[some], counts[some]
        first = starts[nodes]
        last = ids[level][first + counts - 1].astype(np.int64)
        waits = np.log(times[rows] - times[last])
        some = open_(rows, nodes, waits)
        rows, nodes, counts, first = rows[some], nodes[some], counts[some], first[some]
        offer(rows, last[some], waits[some])
        some = np.flatnonzero(counts > 1)
        rows, nodes, counts, first = rows[some], nodes[some], counts[some] - 1, first[some]
        if level + 1 < len(ids):
            left = lefts[level][first + counts].astype(np.int64)
            rows, nodes = np.concatenate([rows, rows]), np.concatenate([2 * nodes, 2 * nodes + 1])
            counts = np.concatenate([left, counts - left])
    for back in range(1, int(counts.max(initial=0)) + 1):
        some = np.flatnonzero(counts >= back)
        others = ids[-1][first[some] + counts[some] - back]
        offer(rows[some], others, np.log(times[rows[some]] - times[others]))
