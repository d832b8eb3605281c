"""The sections that the reports of all clustering algorithms share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.centroids.incremental.path import Choice
from ..framework.job import Job
from ..framework.numbers import fixed, length_scale
from ..framework.parameters import index_names
from ..framework.text import tr
from ..results.answers import attribute_profile
from ..results.captions import captions
from ..results.clusters import Clusters
from ..results.groups import Group
from ..results.territories import Territories
from ..results.validity import INDEX_FIELDS, choice_verdict, validity_columns
from ..writing.sinks import Columns
from .charts import Symbol, curves, histograms, profiles
from .maps import Lines, cluster_map, small_maps
from .page import Report

MOST_GROUPS = 12
MOST_PROFILES, MOST_ATTRIBUTES = 12, 30  # lines and rows that one chart can tell apart


def cluster_report(
    job: Job,
    clusters: Clusters,
    table: Columns,
    main: str = "MEAN_DIST MAX_DIST",
    *,
    lines: Lines = (),
    territories: Territories | None = None,
) -> Report:
    """A report that begins with the map, the table of the clusters, and their attributes.

    The table shows each cluster's name and totals, and then the `main` fields.
    """
    page, names = Report(job), clusters.names or np.asarray(table["CLUSTER_ID"], object).tolist()
    legend = captions(job, clusters, names)
    if clusters.data.positions is not None:
        page.chart(tr("Map"), cluster_map(clusters, names, legend, lines, territories))
    totals = "LOAD" if job.given("CAPACITY_FIELD") else "WEIGHT" * job.given("WEIGHT_FIELD")
    if not np.all(table.get("IN_BOUNDS", True)):
        main = f"IN_BOUNDS {main}"
    title = tr("Zones") if job.algorithm.name() == "zones" else tr("Clusters")
    key = "ZONE_NAME" if clusters.names else "CLUSTER_ID"
    page.table(title, table, f"{key} GROUP_NAME PLACE {totals} CLUSTER_SIZE {main}")
    if job.given("FIELDS") and len(clusters) > 1:
        _describe_attributes(page, clusters, legend)
    return page


def drawn_as(label: str, outlines: Sequence[tuple[Floats, str]]) -> Lines:
    """Outlines with their colors, as lines of a map that share an entry of its legend."""
    return [(positions, Symbol(color, label, "solid")) for positions, color in outlines]


def reach_circles(clusters: Clusters) -> Lines:
    """Around each center, the circle through its farthest feature."""
    angles = np.linspace(0, 2 * np.pi, 91)
    ring, surface = np.column_stack([np.sin(angles), np.cos(angles)]), clusters.data.space.surface
    rows = zip(clusters.centers, clusters.statistics.max_distance, clusters.colors)
    circles = [
        (surface.displace(center, radius * ring), color)
        for center, radius, color in rows
        if radius > 0
    ]
    return drawn_as(tr("Largest distance"), circles)


def titled_groups(
    report: Report, groups: list[Group[Any]], title: str
) -> Iterator[tuple[str, Any]]:
    """The results of the first few groups, each with a title for its section."""
    for group in groups[:MOST_GROUPS]:
        yield title if group.name is None else f"{title}: {group.name}", group.result
    if len(groups) > MOST_GROUPS:
        report.text(tr("Only the first {count} groups are shown.", count=MOST_GROUPS))


def distance_chart(report: Report, clusters: Clusters) -> None:
    """How far the features are from their centers."""
    report.chart(tr("Distances"), histograms([_distances(report, clusters)]))


def size_chart(report: Report, clusters: Clusters, loads: Any) -> None:
    """The sizes of the clusters, and how far the features are from their centers."""
    sizes = report.glossary.terms["LOAD"].title, tr("Clusters"), loads
    report.chart(tr("Sizes and distances"), histograms([sizes, _distances(report, clusters)]))


def convergence_charts(report: Report, groups: list[Group[Any]]) -> None:
    """How the objective of the best start fell, where it took several steps."""
    moving = [one for one in groups if len(one.result.history) > 1 and one.result.history[-1] > 0]
    for title, found in titled_groups(report, moving, tr("Convergence")):
        excess = 100 * (np.array(found.history) / found.history[-1] - 1)
        series = {tr("Objective, in % above its last value"): excess}
        report.chart(title, curves(tr("Iteration"), range(1, len(excess) + 1), series))


def score_chart(report: Report, criterion: str, scores: dict[int, float], chosen: int) -> None:
    """An information criterion for each number of clusters."""
    title = tr("{criterion}, less its best value", criterion=criterion)
    series = {title: np.array([*scores.values()]) - max(scores.values())}
    report.chart("", curves(tr("Number of clusters"), list(scores), series, chosen))


def explain_choices(page: Report, groups: list[Group[Choice]]) -> None:
    """For the first few groups: the curves of the indexes, and small maps of the runners-up."""
    for (title, choice), group in zip(
        titled_groups(page, groups, tr("The number of clusters")), groups
    ):
        _explain_choice(page, title, choice)
        if choice.runners_up and group.data.positions is not None:
            scores = {row.k: score for row, score in zip(choice.validity, choice.scores)}
            maps = {
                tr(
                    "{k} clusters, score {score}",
                    k=one.n_clusters,
                    score=fixed(scores[one.n_clusters], 2),
                ): one.labels
                for one in choice.runners_up
            }
            page.text(tr("The other numbers of clusters with the best scores:"))
            page.chart("", small_maps(group.data, maps))


def _explain_choice(page: Report, title: str, choice: Choice) -> None:
    table = validity_columns(choice)
    objectives = np.array(table["OBJECTIVE"])
    series = {tr("Objective, in % of the first"): 100 * objectives / (objectives[0] or 1)}
    titles = [*index_names(), tr("Score")]
    series |= dict(zip(titles, (table[field] for field in (*INDEX_FIELDS, "SCORE"))))
    page.heading(title)
    page.text(choice_verdict(choice))
    page.text(
        tr(
            "The red line marks the partition on the map. Davies-Bouldin is best when low, and the "
            "other indexes when high; all use squared distances. The score scales the chosen "
            "indexes from 0 (worst) to 1 (best) and averages them."
        )
    )
    page.chart(
        "", curves(tr("Number of clusters"), table["K"], series, choice.partition.n_clusters)
    )
    page.folded_table(tr("The figures of these curves"), table, "K", list(table)[1:])


def _distances(page: Report, clusters: Clusters) -> tuple[str, str, Floats]:
    term, known = page.glossary.terms["DISTANCE"], clusters.distances[clusters.labels >= 0]
    divisor, unit = length_scale(float(np.median(known)) if len(known) else 0, term.unit)
    return f"{term.title} ({unit})", page.glossary.terms["CLUSTER_SIZE"].title, known / divisor


def _describe_attributes(page: Report, clusters: Clusters, legend: list[str]) -> None:
    means, explained = attribute_profile(clusters)
    order = np.argsort(-np.nan_to_num(explained), kind="stable")
    names = np.array(list(clusters.data.attributes), object)[order]
    largest = np.sort(np.argsort(-clusters.statistics.size, kind="stable")[:MOST_PROFILES])
    symbols = [Symbol(clusters.colors[one], legend[one]) for one in largest]
    shown = means[np.ix_(largest, order[:MOST_ATTRIBUTES])]
    page.chart(tr("Profiles"), profiles(shown, list(names[:MOST_ATTRIBUTES]), symbols))
    if len(largest) < len(clusters):
        page.text(tr("These are the {count} largest clusters.", count=len(largest)))
    page.text(
        tr(
            "The variance explained is the share of an attribute's variance that lies between the "
            "clusters. Near 100%, the cluster tells the value; near 0%, it tells nothing."
        )
    )
    page.table("", {"ATTRIBUTE": names, "EXPLAINED": explained[order]}, "ATTRIBUTE EXPLAINED")
