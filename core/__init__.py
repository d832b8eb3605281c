"""The clustering library: arrays in, frozen results out, no QGIS.

The names listed here are public. They are imported on first use.
"""

from typing import TYPE_CHECKING

from .lazy import exports

if TYPE_CHECKING:
    from .areas import territories
    from .balanced.solver import BalancedPartition, equal_size
    from .errors import Canceled, ClusterscapeError, InputError
    from .incremental.path import Choice, Partitions, optimal_partitions
    from .k_means import kmeans
    from .kernels.engine import use_engine
    from .mcircle import MCircle, enclosing_mcircle, fit_mcircle
    from .partition import Partition
    from .statistics import concentration
    from .surface import PLANE, WGS84, Ellipsoid, Plane, geocentric
    from .validity import Validity, validity_indexes
    from .x_means import ScoredPartition, xmeans
else:
    _NAMES = {
        "areas": "territories",
        "balanced.solver": "BalancedPartition equal_size",
        "errors": "Canceled ClusterscapeError InputError",
        "incremental.path": "Choice Partitions optimal_partitions",
        "k_means": "kmeans",
        "kernels.engine": "use_engine",
        "mcircle": "MCircle enclosing_mcircle fit_mcircle",
        "partition": "Partition",
        "statistics": "concentration",
        "surface": "PLANE WGS84 Ellipsoid Plane geocentric",
        "validity": "Validity validity_indexes",
        "x_means": "ScoredPartition xmeans",
    }
    __all__ = " ".join(_NAMES.values()).split()
    __getattr__ = exports(__name__, _NAMES)
