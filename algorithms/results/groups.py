"""Each value of GROUP_FIELD solved on its own, and the results put together again."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable, Generic, TypeVar

import numpy as np

from ...core.base.arrays import Ints
from ...core.base.progress import Progress
from ...core.errors import ClusterscapeError, InputError
from ..framework.job import Job
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..reading.reader import READING
from ..writing.sinks import Columns

Result = TypeVar("Result")
COMPUTED = 0.7  # of the progress bar


@dataclass(frozen=True, eq=False)
class Group(Generic[Result]):
    """One value of GROUP_FIELD, its rows of the whole data set, their subset, and their result."""

    name: Any
    rows: Ints
    data: Dataset
    result: Result


def run_groups(
    job: Job, data: Dataset, solve: Callable[[Dataset, Progress], Result]
) -> list[Group[Result]]:
    """Solve each group on its own; without GROUP_FIELD there is one."""
    groups, start = [], READING
    for name, rows, subset in data.groups():
        stop = start + (COMPUTED - READING) * len(rows) / len(data)
        if not subset.weights.any():
            job.warn(tr("In a group whose weights are all 0, every feature counts the same."))
            subset = replace(subset, weights=np.ones(len(rows)))
        try:
            groups.append(Group(name, rows, subset, solve(subset, job.stage(start, stop))))
        except ClusterscapeError as error:
            if name is None:
                raise
            reason = tr(error.template, **error.values)
            raise InputError("In the group {group}: {reason}", group=name, reason=reason) from error
        start = stop
    return groups


def stack(groups: list[Group[Any]], columns_of: Callable[[Any], Columns]) -> Columns:
    """One table from a table for each group's result, with GROUP_NAME if there are groups."""
    tables = [columns_of(group.result) for group in groups]
    columns = {name: np.ma.concatenate([table[name] for table in tables]) for name in tables[0]}
    if groups[0].name is not None:
        lengths = [len(next(iter(table.values()))) for table in tables]
        names = [group.name for group in groups]
        is_text = any(isinstance(name, str) for name in names)  # the type must show without rows
        columns["GROUP_NAME"] = np.repeat(np.array(names, object if is_text else None), lengths)
    return columns


def gather(groups: list[Group[Any]], values_of: Callable[[Any], Any]) -> Any:
    """One array for the whole data set, from an array for each group's features."""
    back = np.argsort(np.concatenate([group.rows for group in groups]), kind="stable")
    return np.concatenate([values_of(group.result) for group in groups])[back]
