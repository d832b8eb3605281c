"""The clustering library: arrays in, frozen results out, no QGIS.

The names listed here are public. They are imported on first use.
"""

from typing import TYPE_CHECKING

from .lazy import exports

if TYPE_CHECKING:
    from .areas import territories
    from .balanced.solver import BalancedPartition, equal_size
    from .covering.k_center import Cover, kcenter
    from .density.bandwidth import BandwidthChoice, choose_bandwidth
    from .density.lines import RidgeLine, ridge_lines
    from .density.modes import mean_shift
    from .density.ridges import RidgePoints, ridge_points
    from .density.slices import DepthSlices, depth_slices
    from .density.surfaces import RidgeSurface, ridge_surfaces
    from .errors import Canceled, ClusterscapeError, InputError
    from .incremental.path import Choice, Partitions, optimal_partitions
    from .k_means import kmeans
    from .kernels.engine import use_engine
    from .mcircle import MCircle, enclosing_mcircle, fit_mcircle
    from .network.clusters import NetworkPartition, network_clusters
    from .network.graph import Network
    from .partition import Partition
    from .statistics import concentration
    from .surface import PLANE, WGS84, Ellipsoid, Plane, geocentric
    from .validity import Validity, validity_indexes
    from .x_means import ScoredPartition, xmeans
else:
    _NAMES = {
        "areas": "territories",
        "balanced.solver": "BalancedPartition equal_size",
        "covering.k_center": "Cover kcenter",
        "density.bandwidth": "BandwidthChoice choose_bandwidth",
        "density.lines": "RidgeLine ridge_lines",
        "density.modes": "mean_shift",
        "density.ridges": "RidgePoints ridge_points",
        "density.slices": "DepthSlices depth_slices",
        "density.surfaces": "RidgeSurface ridge_surfaces",
        "errors": "Canceled ClusterscapeError InputError",
        "incremental.path": "Choice Partitions optimal_partitions",
        "k_means": "kmeans",
        "kernels.engine": "use_engine",
        "mcircle": "MCircle enclosing_mcircle fit_mcircle",
        "network.clusters": "NetworkPartition network_clusters",
        "network.graph": "Network",
        "partition": "Partition",
        "statistics": "concentration",
        "surface": "PLANE WGS84 Ellipsoid Plane geocentric",
        "validity": "Validity validity_indexes",
        "x_means": "ScoredPartition xmeans",
    }
    __all__ = " ".join(_NAMES.values()).split()
    __getattr__ = exports(__name__, _NAMES)
