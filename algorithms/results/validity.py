"""The evidence for the number of clusters of an optimal partition, as a table and a sentence."""

from __future__ import annotations

from typing import Callable

from ...core.base.progress import Progress
from ...core.centroids.incremental.path import Choice
from ...core.centroids.incremental.strays import without_strays
from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..writing.sinks import Columns
from .clusters import warn_if_fewer, warn_of_largest

INDEX_FIELDS = {
    "DB": "davies_bouldin",
    "SILHOUETTE": "silhouette",
    "SIMPLE_SIL": "simplified_silhouette",
    "CH": "calinski_harabasz",
}


def validity_columns(choice: Choice) -> Columns:
    rows, ranks = choice.validity, {k: rank for rank, k in enumerate(choice.ranking, 1)}
    return {
        "K": [row.k for row in rows],
        "OBJECTIVE": [row.objective for row in rows],
        **{field: [getattr(row, index) for row in rows] for field, index in INDEX_FIELDS.items()},
        "SCORE": list(choice.scores),
        "RANK": [ranks.get(row.k) for row in rows],
        "CHOSEN": [row.k == choice.partition.n_clusters for row in rows],
    }


def choice_verdict(choice: Choice) -> str:
    best, *others = choice.ranking or [choice.partition.n_clusters]
    return tr(
        "The best score is at k = {best}. Runners-up: {others}.",
        best=best,
        others=", ".join(map(str, others[:4])) or "–",
    )


def judged_choice(
    job: Job, solve: Callable[[Dataset, Progress], Choice], data: Dataset, progress: Progress
) -> Choice:
    """What `solve` chooses, without the strays if so asked. The log gets the verdict."""
    leave_out = job.boolean("LEAVE_OUT_STRAYS")
    choice, count = without_strays(
        data.weights,
        lambda rows, stage: solve(data if rows is None else data.subset(rows), stage),
        leave_out=leave_out,
        progress=progress,
    )
    if count and leave_out:
        job.warn(tr("{count} strays are left out, and get NULL.", count=count))
    elif count:
        job.warn(
            tr(
                "{count} stray features form clusters of their own, which distorts the others. To "
                "leave them out, set LEAVE_OUT_STRAYS.",
                count=count,
            )
        )
    wanted, most = job.integer("CLUSTERS"), job.integer("MAX_CLUSTERS")
    warn_if_fewer(job, choice.partition, wanted)
    if not wanted:
        job.info(choice_verdict(choice))
        if choice.partition.n_clusters == most > 2:
            warn_of_largest(job, most)
    return choice
