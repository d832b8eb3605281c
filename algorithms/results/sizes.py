"""The sizes of clusters beside their bounds, as fields, numbers and warnings."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.geometry.links import Neighbors, pieces
from ..framework.job import Job
from ..framework.numbers import number, percent
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..writing.sinks import Columns
from .groups import Group, stack

NAMED = 5  # features in a warning


def bound_columns(job: Job, groups: list[Group[Any]]) -> Columns:
    """The fields of the loads and their bounds. Sets NUM_OUT_OF_BOUNDS."""
    columns = stack(groups, _sizes)
    job.results["NUM_OUT_OF_BOUNDS"] = int((~columns["IN_BOUNDS"]).sum())
    return columns


def size_columns(job: Job, groups: list[Group[Any]]) -> Columns:
    """The `bound_columns`, with a warning of the clusters outside their bounds."""
    columns = bound_columns(job, groups)
    for group in groups:
        count, obstacle = int((~group.result.within_bounds).sum()), group.result.obstacle
        if not count:
            continue
        if obstacle:
            text = tr(
                "{count} clusters are outside their bounds, and have IN_BOUNDS = 0. To meet the "
                "bounds is impossible, because {reason}.",
                count=count,
                reason=tr(obstacle.template, **obstacle.values),
            )
        else:
            text = tr(
                "{count} clusters are outside their bounds, and have IN_BOUNDS = 0: no plan found "
                "meets them, though one may exist. Try another seed, or wider bounds.",
                count=count,
            )
        if group.name is not None:
            text = tr("In the group {group}: {reason}", group=group.name, reason=text)
        job.warn(text)
    return columns


def record_balance(job: Job, groups: list[Group[Any]]) -> str:
    """Set IMBALANCE, and return a sentence on it."""
    loads = np.concatenate([group.result.loads for group in groups])
    share = job.results["IMBALANCE"] = float(np.abs(deviation_column(groups)["DEVIATION"]).max())
    return tell_of_sums(job.text("CAPACITY_FIELD"), loads, share)


def tell_of_sums(field: str, loads: Floats, share: float) -> str:
    """The range of the sums of a field, or without one of the sizes, and the largest deviation."""
    values = {
        "least": number(loads.min(), 5),
        "most": number(loads.max(), 5),
        "share": percent(share),
    }
    if field:
        return tr(
            "Their sums of {field} run from {least} to {most}, at most {share} from the mean.",
            field=field,
            **values,
        )
    return tr("Sizes run from {least} to {most}, at most {share} from their mean.", **values)


def deviation_column(groups: list[Group[Any]]) -> Columns:
    """By what share each cluster's size exceeds the mean of its group."""
    return {"DEVIATION": deviations([group.result.loads for group in groups])}


def deviations(loads: list[Floats]) -> Floats:
    """From the loads of the clusters of each group."""
    return np.concatenate([(one - one.mean()) / (one.mean() or 1) for one in loads])


def record_unserved(job: Job, groups: list[Group[Any]]) -> None:
    """Set NUM_UNSERVED, and warn of those features."""
    left = [(group.result.labels < 0, group.data.numbers.get("CAPACITY_FIELD")) for group in groups]
    count = job.results["NUM_UNSERVED"] = sum(int(rows.sum()) for rows, _ in left)
    if count:
        job.warn(
            tr(
                "{count} features with a size of {load:.10g} in all find no room or no center in "
                "reach. They get NULL.",
                count=count,
                load=sum((rows if loads is None else loads[rows]).sum() for rows, loads in left),
            )
        )


def warn_of_splits(job: Job, groups: list[Group[Any]], neighbors: list[Neighbors | None]) -> None:
    """Say how many clusters of polygons are in several pieces."""
    count = 0
    for group, near in zip(groups, neighbors):
        if near:
            labels, pairs = group.result.labels, np.vstack([near.pairs, near.links])
            piece = pieces(len(labels), pairs[labels[pairs[:, 0]] == labels[pairs[:, 1]]])
            homes = labels[np.unique(piece, return_index=True)[1]]
            count += int((np.bincount(homes[homes >= 0]) > 1).sum())
    if count:
        job.warn(
            tr(
                "{count} clusters are split into several pieces. For clusters that are each in "
                "one piece, use the algorithm Zones (clusterscape:zones).",
                count=count,
            )
        )


def record_islands(job: Job, groups: list[Group[Any]]) -> Columns:
    """Set NUM_ISLANDS and warn of them. Returns a row for each link from one."""
    ends = np.vstack([group.data.feature_ids()[group.result.links] for group in groups])
    job.results["NUM_ISLANDS"] = len(ends)
    if len(ends):
        named = [f"{one} → {other}" for one, other in ends[:NAMED].tolist()]
        job.warn(
            tr(
                "Islands count as neighbors of the nearest feature. Links made: {count}; by "
                "feature id: {links}",
                count=len(ends),
                links=", ".join(named + ["…"] * (len(ends) > NAMED)),
            )
        )
    return {"SOURCE_FID": ends[:, 0], "NEAREST_FID": ends[:, 1]}


def record_scores(job: Job, groups: list[Group[Any]]) -> None:
    """Set CUT_EDGES and EXPLAINED, which for groups is their mean by size."""
    shares = np.ma.masked_invalid([group.result.explained for group in groups])
    sizes = [len(group.rows) for group in groups]
    explained = float(np.ma.average(shares, weights=sizes)) if shares.count() else None
    job.results.update(
        CUT_EDGES=sum(group.result.cut_edges for group in groups), EXPLAINED=explained
    )


def existing_columns(groups: list[Group[Any]], fixed: Dataset | None, new_ids: Any) -> Columns:
    """EXISTING and SOURCE_FID. `new_ids` gives those of a group's new centers, or None for each."""
    existing = fixed.feature_ids().tolist() if fixed else []
    ids = [one for group in groups for one in [*existing, *new_ids(group)]]
    kept = [index < len(existing) for group in groups for index in range(group.result.n_clusters)]
    known = np.ma.array([one or 0 for one in ids], np.int64, mask=[one is None for one in ids])
    return {"EXISTING": kept, "SOURCE_FID": known}


def _sizes(found: Any) -> Columns:
    return {
        "LOAD": found.loads,
        "MIN_LOAD": found.lower,
        "MAX_LOAD": found.upper,
        "IN_BOUNDS": found.within_bounds,
    }
