"""Points, existing centers and candidates, each at a node of the network."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..base.arrays import Bools, Floats, Ints
from ..base.progress import Progress
from ..errors import InputError, Length
from ..geometry.surface import distances_between
from .graph import Network


@dataclass(frozen=True, eq=False)
class Stops:
    """The nodes of the `points`, the `fixed` centers and the `sites`; -1 for a site too far off.

    gaps: from each point to its node. too_far: its gap is above the limit.
    """

    network: Network
    points: Ints
    fixed: Ints
    sites: Ints
    gaps: Floats
    too_far: Bools

    def eligible(self, graph: Any, count: int) -> Ints:
        """The nodes that may become new centers."""
        own = _on_main_parts(graph, self.points[~self.too_far], count)
        if not len(self.sites):
            return own
        parts, sites = (
            connected_components(graph, connection="weak")[1],
            self.sites[self.sites >= 0],
        )
        sites = np.unique(sites[np.isin(parts[sites], parts[own])])
        if not len(sites):
            raise InputError(
                "None of the {count} candidates is near a road that leads to the points.",
                count=len(self.sites),
            )
        return sites

    def sites_at(self, nodes: Ints) -> Ints:
        """The first candidate at each of these nodes; without candidates, the first point."""
        own = self.sites if len(self.sites) else np.where(self.too_far, -1, self.points)
        distinct, first = np.unique(own, return_index=True)
        return first[distinct.searchsorted(nodes)]


def place_stops(
    network: Network,
    points: Floats,
    fixed: Floats,
    sites: Floats,
    max_gap: float | None,
    progress: Progress,
) -> Stops:
    """Snap all three sets to their nearest edges."""
    everything, ends = np.vstack([points, fixed, sites]), np.cumsum([len(points), len(fixed)])
    network, nodes = network.with_stops(*network.snap(everything, progress))
    gaps = distances_between(everything, network.nodes[nodes], network.ellipsoid)
    limit = np.inf if max_gap is None else max_gap
    far = np.split(gaps > limit, ends)
    gaps, nodes = np.split(gaps, ends), np.split(nodes, ends)
    if far[0].all():
        raise InputError(
            "All {count} points are farther than {limit:g} from the network; the nearest is "
            "{gap:g} away. Raise {name}.",
            name="max_gap",
            count=len(points),
            limit=Length(limit),
            gap=Length(gaps[0].min()),
        )
    if far[1].any():
        raise InputError(
            "{count} existing facilities are farther than {limit:g} from the network, up to "
            "{gap:g}. Leave them out, or raise {name}.",
            name="max_gap",
            count=int(far[1].sum()),
            limit=Length(limit),
            gap=Length(gaps[1].max()),
        )
    return Stops(network, nodes[0], nodes[1], np.where(far[2], -1, nodes[2]), gaps[0], far[0])


def _on_main_parts(graph: Any, stops: Ints, count: int) -> Ints:
    """The stops on the main parts of the network.

    A center at the dead end of a one-way street would reach little, so the parts are those with a
    way there and back, unless most stops have none.
    """
    for connection in ("strong", "weak"):
        parts = connected_components(graph, connection=connection)[1]
        held, sizes = np.bincount(parts[stops], minlength=parts.max() + 1), np.bincount(parts)
        main = np.argsort(-held, kind="stable")[:count]
        large = (held[main] >= len(stops) / (2 * count)) & (
            sizes[main] >= max(2, sizes[main[0]] / 50)
        )
        main = main[large | (main == main[0])]
        if held[main].sum() > len(stops) / 2:
            break
    return np.unique(stops[np.isin(parts[stops], main)])
