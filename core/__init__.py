"""The clustering library: arrays in, frozen results out, no QGIS.

The names listed here are public. They are imported on first use.
"""

from typing import TYPE_CHECKING

from .base.lazy import exports

if TYPE_CHECKING:
    from .assignment.partition import BalancedPartition
    from .balanced.solver import equal_size
    from .base.partition import Partition
    from .centroids.evidence import jeffreys_grade
    from .centroids.incremental.path import Choice, Partitions, optimal_partitions
    from .centroids.k_means import kmeans
    from .centroids.statistics import concentration
    from .centroids.validity import Validity, validity_indexes
    from .centroids.x_means import ScoredPartition, xmeans
    from .covering.k_center import Cover, kcenter
    from .covering.maximal import PartialCover, max_cover
    from .density.bandwidth import BandwidthChoice, choose_bandwidth, choose_neighbors
    from .density.kernel import KernelDensity, kernel_density
    from .density.lines import RidgeLine, ridge_lines
    from .density.modes import mean_shift
    from .density.ridges import RidgePoints, ridge_points
    from .density.slices import DepthSlices, depth_slices
    from .density.surfaces import RidgeSurface, ridge_surfaces
    from .division.solver import Division, divide_polygon
    from .errors import Canceled, ClusterscapeError, InputError
    from .faults.lines.ridges import supported_lines
    from .faults.lines.solver import FaultLines, fault_lines
    from .faults.lines.walks import track_scatter
    from .faults.surfaces.solver import FaultSurface, FaultSurfaces, fault_surfaces
    from .faults.surfaces.views import surface_traces
    from .geometry.areas import point_neighbors, territories
    from .geometry.contacts import polygon_neighbors
    from .geometry.links import Neighbors
    from .geometry.mcircle import MCircle, enclosing_mcircle, fit_mcircle
    from .geometry.surface import PLANE, WGS84, Ellipsoid, Plane, geocentric
    from .kernels.engine import use_engine
    from .mixtures.solver import Mixture, gaussian_mixture
    from .network.clusters import NetworkPartition, network_clusters
    from .network.graph import Network
    from .seismicity.completeness import CompletenessSettings, find_completeness
    from .seismicity.declustering import Sequences, sequences
    from .seismicity.parents import Parents, nearest_parents
    from .seismicity.recurrence import Recurrence, gutenberg_richter
    from .seismicity.weichert import Periods, RecurrenceLaw, completeness_table, weichert
    from .seismicity.zone_laws import ZoneLaw, zone_laws
    from .sources.settings import SourceZoneSettings
    from .sources.solver import SourceZones, Trial, source_zones
    from .tables.catalog import Catalog, read_catalog
    from .zoning.result import Zones
    from .zoning.solver import zones
else:
    __all__, __getattr__ = exports(__name__, __file__)
