"""Every method that shares its work among threads gives the same bits with any number of them."""

import sys
from pathlib import Path

import numpy as np
import pytest

from clusterscape import core
from clusterscape.core.kernels import threads
from helpers import ROOT, blobs


def cloud(count):
    return blobs([[0, 0], [3, 0], [0, 3]], count // 3)


def partition(found):
    return found.labels, found.centers, found.objective


def ridges():
    found = core.ridge_points(cloud(36_000), bandwidth=0.5, max_iterations=3)
    return found.points, found.on_ridge


def territories():
    points = cloud(120_000)
    return [shape.wkb for shape in core.territories(points, (points[:, 0] > 1.5) * 1)]


# The job, and the modules whose work it must be large enough to split
JOBS = {
    "kmeans": (
        lambda: partition(core.kmeans(cloud(780_000), 5, n_starts=1, max_iterations=3)),
        "kdtree lloyd",
    ),
    "indexes": (
        lambda: vars(core.validity_indexes(cloud(210_000), np.arange(210_000) // 70_000)).values(),
        "validity",
    ),
    "equal_size": (lambda: partition(core.equal_size(cloud(24_000), 4, n_starts=1)), "demand"),
    "parents": (
        lambda: [core.nearest_parents(cloud(25_000), *cloud(25_000).T[::-1]).parents],
        "parents",
    ),
    "kcenter": (lambda: partition(core.kcenter(cloud(120_000), 2, candidates=cloud(30))), "search"),
    "mixture": (lambda: partition(core.gaussian_mixture(cloud(400_000), 2)), "solver"),
    "ridges": (ridges, "steps"),
    "mean_shift": (
        lambda: partition(core.mean_shift(cloud(30_000), bandwidth=0.1, max_iterations=1)),
        "steps",
    ),
    "territories": (territories, "areas"),
    "geodesics": (lambda: [core.WGS84.distances(np.zeros(2), cloud(120_000))], "surface"),
}


def check(job, monkeypatch):
    compute, modules = JOBS[job]
    split, pool = set(), threads._pool

    def watched_pool(*arguments):
        caller = sys._getframe(1)
        while caller.f_code.co_filename == threads.__file__:
            caller = caller.f_back
        split.add(Path(caller.f_code.co_filename).stem)
        return pool(*arguments)

    monkeypatch.setattr(threads, "_pool", watched_pool)
    monkeypatch.setenv("CLUSTERSCAPE_THREADS", "1")
    alone = compute()
    assert not split
    monkeypatch.setenv("CLUSTERSCAPE_THREADS", "3")
    for first, second in zip(alone, compute()):
        assert np.array_equal(first, second)
    assert split >= set(modules.split())


@pytest.mark.parametrize("job", list(JOBS)[:4])
def test_a_method_with_kernels_gives_the_same_bits(job, engine, monkeypatch):
    check(job, monkeypatch)


@pytest.mark.parametrize("job", list(JOBS)[4:])
def test_a_method_without_kernels_gives_the_same_bits(job, monkeypatch):
    with core.use_engine("numpy"):
        check(job, monkeypatch)


def test_every_module_that_uses_threads_has_a_job_here():
    users = {
        path.stem for path in ROOT.glob("core/**/*.py") if "parallel(" in path.read_text("utf-8")
    }
    assert users - {"threads"} == {one for _, names in JOBS.values() for one in names.split()}
