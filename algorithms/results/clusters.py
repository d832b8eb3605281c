"""What all clustering algorithms share: distances, and the OUTPUT and CENTERS layers."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ...core.base.partition import Partition, members
from ...core.centroids.statistics import (
    ClusterStatistics,
    cluster_means,
    cluster_statistics,
    nearest_positions,
)
from ...core.geometry.surface import distances_between
from ...core.kernels.threads import spans
from ..delivery.arrival import draw_on_top
from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..writing.colors import cluster_colors
from ..writing.marks import with_marks
from ..writing.sinks import TYPES, Columns, Style
from ..writing.styles import by_cluster
from ..writing.writer import point_geometries, write_input, write_layer
from .captions import captions, cluster_label, with_b_values
from .groups import Group


@dataclass(frozen=True, eq=False)
class Clusters:
    """The clusters of all groups.

    labels, distances: for each usable feature; -1 and NaN where it has no cluster.
    centers: (k, 2) positions, NaN if there are none. depths: of the centers, or None.
    groups: the group of each cluster.
    ids, names: what the outputs call each cluster, where that is not its number from 0.
    """

    data: Dataset
    labels: Ints
    distances: Floats
    centers: Floats
    depths: Floats | None
    groups: list[Any]
    objective: float
    ids: Ints | None = None
    names: list[str] | None = None

    def __len__(self) -> int:
        return len(self.centers)

    @cached_property
    def colors(self) -> list[str]:
        data = self.data
        centers = data.space.surface.points(self.centers)
        if data.positions is None:
            return cluster_colors(centers)
        return cluster_colors(centers, data.surface_points, self.labels)

    @cached_property
    def statistics(self) -> ClusterStatistics:
        """Without weights, a feature's distance counts by its load, as it does in the search."""
        inside, numbers = self.labels >= 0, self.data.numbers
        labels, distances = self.labels[inside], self.distances[inside]
        found = cluster_statistics(labels, len(self), self.data.weights[inside], distances)
        if "CAPACITY_FIELD" not in numbers or "WEIGHT_FIELD" in numbers:
            return found
        loaded = cluster_statistics(labels, len(self), numbers["CAPACITY_FIELD"][inside], distances)
        return replace(found, spread=loaded.spread, mean_distance=loaded.mean_distance)

    def members(self, *, located: bool = False) -> list[Ints]:
        """The rows of each cluster; with `located`, only those that have a position."""
        labels, positions = self.labels, self.data.positions
        if located:
            labels = np.where(positions is None or np.isnan(positions[:, 0]), -1, labels)
        return members(labels + 1, len(self) + 1)[1:]

    def count(self, chosen: Bools) -> Ints:
        """How many of the chosen features each cluster has."""
        return np.bincount(self.labels[chosen & (self.labels >= 0)], minlength=len(self))

    def nearest_places(self, places: Dataset) -> Columns:
        """The label of the place nearest to each center, and its distance."""
        known = ~np.isnan(self.centers[:, 0])
        nearest, distances = nearest_positions(
            places.space.surface, np.nan_to_num(self.centers), places.located
        )
        labels = places.values.get("label", places.feature_ids())[nearest]
        return {
            "PLACE": np.ma.array(labels, mask=~known),
            "PLACE_DIST": np.where(known, distances, np.nan),
        }

    def identity(self) -> Columns:
        """The fields that every layer with a feature per cluster begins with."""
        columns: Columns = {
            "CLUSTER_ID": np.arange(len(self)) if self.ids is None else self.ids,
            "CLUSTER_SIZE": self.statistics.size,
        }
        if self.names:
            columns["ZONE_NAME"] = np.array(self.names, dtype=object)
        if "GROUP_FIELD" in self.data.values:
            columns["GROUP_NAME"] = np.array(self.groups, dtype=object)
        return columns

    def table(self) -> Columns:
        """The fields of CENTERS."""
        stats, data, inside = self.statistics, self.data, self.labels >= 0
        columns = self.identity() | {
            "WEIGHT": stats.weight,
            "MAX_WEIGHT": stats.max_weight,
            "SPREAD": stats.spread,
            "MEAN_DIST": stats.mean_distance,
            "MAX_DIST": stats.max_distance,
        }
        if self.depths is not None:
            columns["DEPTH"] = depths_as_given(data, self.depths)
        for name, values in data.attributes.items():
            means = cluster_means(
                values[inside, None], data.weights[inside], self.labels[inside], len(self)
            )
            columns[f"AVG_{name}"] = means[:, 0]
        return columns


def depths_as_given(data: Dataset, depths: Any) -> Floats:
    """Depths in the unit and with the sign of the input."""
    return np.array(depths, float) / data.space.per_meter / data.depth_unit


def combine(
    job: Job,
    data: Dataset,
    groups: list[Group[Any]],
    partitions: list[Partition] | None = None,
    *,
    largest: bool = False,
) -> Clusters:
    """Number the clusters of all groups in one series, and measure the distances to the centers.

    `partitions` are by default the groups' results. The objective is the sum of theirs, or the
    `largest`.
    """
    partitions = partitions or [group.result for group in groups]
    surface = data.space.surface
    labels, distances = np.full(len(data), -1), np.full(len(data), np.nan)
    centers, depths = [], []
    names: list[Any] = []
    for group, partition in zip(groups, partitions):
        if not partition.converged:
            job.warn(tr("The search stopped at its limit of iterations, before it had converged."))
        subset, own = group.data, partition.labels
        # Attributes help to form the clusters, but a distance on the map has only position and
        # depth.
        spatial = slice(
            surface.dimensions + (data.depth is not None) if data.use_position else None
        )
        for span in spans(len(own), 200_000):
            job.poll()
            rows = span.start + np.flatnonzero(own[span] >= 0)
            pairs = subset.points[rows, spatial], partition.centers[own[rows], spatial]
            distances[group.rows[rows]] = distances_between(*pairs, subset.ellipsoid)
        labels[group.rows] = np.where(own >= 0, own + len(names), -1)
        names += [group.name] * partition.n_clusters
        if data.use_position:
            centers.append(surface.positions(partition.centers))
            depths.append(partition.centers[:, spatial][:, -1])
        else:
            centers.append(_mean_positions(subset, partition))
    depth = np.concatenate(depths) if depths and data.depth is not None else None
    objective = (max if largest else sum)(partition.objective for partition in partitions)
    return Clusters(data, labels, distances, np.vstack(centers), depth, names, objective)


def warn_if_fewer(job: Job, partition: Partition, wanted: int) -> None:
    """Say so if there were too few distinct points for the clusters asked for."""
    if partition.n_clusters < wanted:
        job.warn(
            tr(
                "{wanted} clusters were asked for, but there are only {found} distinct points with "
                "a weight, and so {found} clusters.",
                wanted=wanted,
                found=partition.n_clusters,
            )
        )


def warn_of_largest(job: Job, count: int) -> None:
    """Say that the search for the number of clusters ended at its upper limit."""
    job.warn(
        tr(
            "The best number of clusters is the largest one tried, {count}. Try a larger maximum.",
            count=count,
        )
    )


def record_distortion(job: Job, clusters: Clusters) -> dict[str, float]:
    """Set the result, and return it for the report."""
    total = sum(group.weights.sum() or len(group) for _, _, group in clusters.data.groups())
    job.results["DISTORTION"] = float(clusters.objective / total)
    return {tr("Distortion"): job.results["DISTORTION"]}


def cluster_style(job: Job, clusters: Clusters, ids: Any = None, **looks: Any) -> Style:
    """The clusters' colors and captions, by their `ids`; `looks` are those of `by_cluster`."""
    ids = clusters.ids if ids is None else ids
    return by_cluster("CLUSTER_ID", clusters.colors, captions(job, clusters, ids), ids=ids, **looks)


def write_clusters(
    job: Job, clusters: Clusters, more: Columns | None = None, *, per_feature: Columns | None = None
) -> Columns:
    """Write OUTPUT, CENTERS with `more` fields, and the numbers. Returns the fields of CENTERS."""
    data, outside = clusters.data, clusters.labels < 0
    columns = {
        name: np.ma.array(np.append(values, 0)[clusters.labels], mask=outside)
        for name, values in clusters.identity().items()
        if name != "GROUP_NAME"
    }
    columns |= {"DISTANCE": clusters.distances, **(per_feature or {})}
    opacity = 0.4 if job.given("TERRITORIES") else 0.8  # together they are about as strong
    style = cluster_style(job, clusters, opacity=opacity, with_rest=True)
    if "MOVED" in columns:
        style = with_marks(style, "MOVED", tr("Moved to another zone"))
    write_input(job, "OUTPUT", data, columns, style)
    table = clusters.table() | (more or {})
    write_centers(job, "CENTERS", clusters, table)
    job.results.update(NUM_CLUSTERS=len(clusters), OBJECTIVE=float(clusters.objective))
    return table


def write_centers(job: Job, name: str, clusters: Clusters, table: Columns) -> None:
    """Write a labelled point for each cluster; a plain table if the input has no positions."""
    space = clusters.data.space
    if clusters.data.positions is None:
        write_layer(job, name, table)
    elif job.given(name):
        ids, label = table["CLUSTER_ID"], cluster_label(job, table)
        legend = with_b_values(captions(job, clusters, ids), table)
        style = by_cluster(
            "CLUSTER_ID", clusters.colors, legend, label=label, centers=True, ids=ids
        )
        write_layer(
            job,
            name,
            table,
            space,
            TYPES.Point,
            point_geometries(space.coordinates(clusters.centers)),
            style,
        )
        draw_on_top(job, name)


def _mean_positions(data: Dataset, partition: Partition) -> Floats:
    """Where to show clusters that were formed on attributes alone."""
    if data.positions is None:
        return np.full((partition.n_clusters, 2), np.nan)
    known, surface = ~np.isnan(data.positions[:, 0]), data.space.surface
    points = surface.points(data.positions[known])
    return surface.positions(
        cluster_means(points, data.weights[known], partition.labels[known], partition.n_clusters)
    )
