"""With NumPy 1 on Windows, an integer array that is made without a dtype has 32 bits."""

import sys

import numpy as np
import pytest

from clusterscape import core
from helpers import blobs

POINTS = blobs([[0, 0], [9, 0], [0, 9]], 200)
METHODS = {
    "kmeans": lambda: core.kmeans(POINTS, 3),
    "xmeans": lambda: core.xmeans(POINTS, max_clusters=5),
    "optimal": lambda: core.optimal_partitions(POINTS, 3, refine=False).choose().partition,
    "equal": lambda: core.equal_size(POINTS, 3, n_starts=1),
}


class NarrowNumpy:
    """NumPy, but for its default integer."""

    def __getattr__(self, name):
        if name not in ("array", "asarray", "arange", "full", "zeros", "ones", "empty", "append"):
            return getattr(np, name)

        def make(*arguments, **options):
            result = getattr(np, name)(*arguments, **options)
            given = [*arguments, *options.values()]
            wide = any(one is np.int64 or getattr(one, "dtype", 0) == "int64" for one in given)
            return result if wide or result.dtype != np.int64 else result.astype(np.int32)

        return make


@pytest.mark.parametrize("method", METHODS)
def test_a_method_gives_the_same_clusters(method, engine, monkeypatch):
    usual = METHODS[method]()
    for name, module in list(sys.modules.items()):
        if name.startswith("clusterscape.core") and "np" in vars(module) and "numba" not in name:
            monkeypatch.setattr(module, "np", NarrowNumpy())
    assert np.array_equal(METHODS[method]().labels, usual.labels)


def test_a_compiled_kernel_takes_narrow_indices():
    pytest.importorskip("numba")
    from clusterscape.core.kernels.engine import load

    with core.use_engine("numba"):
        kernels = load("tree", 0, lambda share: None)
    start, stop = np.array([[0], [2]], np.int32)
    assert kernels.moments(np.array([[1.0, 3]]), np.ones(2), start, stop).tolist() == [[2, 2, 2]]
