"""Work shared among the cores.

The tasks are cut by the data alone and their results are combined in order, so the answer is the
same for any number of threads. numba's own thread pool is not used: its default layer aborts the
process when two algorithms run at once.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from functools import lru_cache
from typing import Any, Callable, TypeVar

Task = TypeVar("Task")
Result = TypeVar("Result")


def thread_count() -> int:
    """`CLUSTERSCAPE_THREADS`, or else the cores that this process may use."""
    wanted = os.environ.get("CLUSTERSCAPE_THREADS", "")
    if wanted.isdigit() and int(wanted) > 0:
        return int(wanted)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def parallel(function: Callable[[Task], Result], tasks: Sequence[Task]) -> list[Result]:
    """`function` of each task, in order. It gains where `function` releases the GIL.

    A task may raise, for example `Canceled`; the tasks not yet begun are then dropped.
    """
    count = min(thread_count(), len(tasks))
    if count <= 1:
        return [function(task) for task in tasks]
    results: list[Any] = [None] * len(tasks)
    waiting = iter(range(len(tasks)))
    failed = threading.Event()

    def work() -> None:
        for index in waiting:
            if failed.is_set():
                return
            try:
                results[index] = function(tasks[index])
            except BaseException:
                failed.set()
                raise

    # The caller works too and never waits for a helper that has not started, so a task may itself
    # call `parallel`.
    helpers = [_pool(os.getpid(), thread_count() - 1).submit(work) for _ in range(count - 1)]
    try:
        work()
    finally:
        for helper in helpers:
            if not helper.cancel():
                helper.result()
    return results


def awaited(function: Callable[[], Result], poll: Callable[[], None]) -> Result:
    """A library call that cannot be interrupted, made on a thread that `poll` may leave behind."""
    worker = ThreadPoolExecutor(1, thread_name_prefix="clusterscape")
    task = worker.submit(function)
    worker.shutdown(wait=False)
    while wait([task], 0.05).not_done:
        poll()
    return task.result()


def spans(count: int, size: int) -> list[slice]:
    """Consecutive slices of at most `size` that cover `count` items."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


@lru_cache(maxsize=1)
def _pool(process: int, size: int) -> ThreadPoolExecutor:
    """One pool per process, because threads do not survive a fork."""
    return ThreadPoolExecutor(size, thread_name_prefix="clusterscape")
