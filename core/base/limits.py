"""The stated limits of size, refused with the caller's own numbers."""

from __future__ import annotations

from typing import Any

from ..errors import InputError
from .arrays import as_count
from .partition import MAX_CLUSTERS


def cluster_count(n_clusters: Any, available: int, most: int = MAX_CLUSTERS, least: int = 1) -> int:
    """`n_clusters`, cut to the `available` places. Only what is left must be within `most`."""
    asked = as_count(n_clusters, "n_clusters", least, most if available > most else None)
    return min(asked, available)


def check_implied_clusters(count: int, name: str, most: int = MAX_CLUSTERS) -> None:
    """Refuse a number of clusters that the caller did not give: it follows from argument `name`."""
    if count > most:
        raise InputError(
            "{name} leads to {count} clusters, but the limit is {most}.",
            name=name,
            count=count,
            most=most,
        )


def check_points(count: int, most: int) -> None:
    if count > most:
        raise InputError(
            "There are {count} points, but the limit is {most}.", count=count, most=most
        )


def check_pairs(n_points: int, n_clusters: int, most: int) -> None:
    """Refuse a table of the cost of each point in each cluster that has more than `most` cells."""
    if n_points * n_clusters > most:
        raise InputError(
            "{count} points and {clusters} clusters make {pairs} pairs, but the limit is {most}. "
            "Use fewer points, or fewer clusters.",
            count=n_points,
            clusters=n_clusters,
            pairs=n_points * n_clusters,
            most=most,
        )


def check_dimensions(count: int, most: int, least: int = 1) -> None:
    if count < least:
        raise InputError(
            "The points need at least {least} dimensions, but have {count}.",
            least=least,
            count=count,
        )
    if count > most:
        raise InputError(
            "The points have {count} dimensions, counting position and attributes, but the limit "
            "is {most}.",
            count=count,
            most=most,
        )
