import threading

import pytest

from clusterscape import core
from clusterscape.core.base.progress import silent
from clusterscape.core.kernels import cache, engine
from clusterscape.core.kernels.threads import parallel


@pytest.fixture
def fresh(tmp_path, monkeypatch):
    """As in a new process with an empty cache."""
    monkeypatch.setenv("CLUSTERSCAPE_CACHE", str(tmp_path))
    monkeypatch.setattr(engine, "_compiled", {})


def test_a_small_job_does_not_wait_for_the_compiler(fresh):
    with core.use_engine("auto"):
        assert engine.load("tree", 0.5, silent).__name__.endswith("numpy")


def test_cancel_does_not_wait_for_the_compiler(fresh, monkeypatch):
    pytest.importorskip("numba")
    release = threading.Event()
    monkeypatch.setattr(engine, "_compile", lambda family: release.wait(60))

    def cancel(share):
        raise core.Canceled

    with core.use_engine("numba"), pytest.raises(core.Canceled):
        engine.load("tree", 0, cancel)
    release.set()


def test_a_marker_that_is_held_is_no_crash_but_one_left_behind_is(fresh):
    with cache.marked():
        (marker,) = cache.folder().glob("*.loading")
        text = marker.read_bytes()
        assert cache.crash_marker() is None
    assert not marker.exists()
    marker.write_bytes(text)
    assert cache.crash_marker() == marker


def test_tasks_keep_their_order_and_may_nest(monkeypatch):
    monkeypatch.setenv("CLUSTERSCAPE_THREADS", "3")
    assert parallel(lambda n: sum(parallel(abs, range(n))), range(20)) == [
        n * (n - 1) // 2 for n in range(20)
    ]


def test_an_error_in_a_task_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        parallel(lambda n: 1 / (n - 7), range(20))
