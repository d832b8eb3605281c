"""QGIS layers to arrays and back: reading, writing and styling.

QGIS imports every algorithm when it starts. These names are imported on first use, so that this
costs no scientific package, and an algorithm is there to explain itself when one is missing.
"""

from typing import TYPE_CHECKING

from ...core.base.lazy import exports

if TYPE_CHECKING:
    from .circles import cluster_mcircles, mcircle_columns, outlines, write_mcircles
    from .clusters import (
        Clusters,
        Group,
        combine,
        gather,
        run_groups,
        stack,
        warn_if_fewer,
        warn_of_largest,
        write_centers,
        write_clusters,
    )
    from .dataset import Dataset
    from .descriptions import (
        given_clusters,
        read_values,
        read_years,
        time_columns,
        value_columns,
        write_hulls,
    )
    from .faults import Traces, write_ridge_lines, write_ridge_points, write_surfaces
    from .geometries import line_geometry, polygon_geometry, ring_geometry
    from .planning import read_capacities, write_circles, write_links, write_territories
    from .rasters import write_density
    from .reader import read_input, read_positions
    from .roads import read_roads, write_routes
    from .sinks import TYPES, Columns
    from .styles import by_cluster, by_presence, plain
    from .writer import write_input, write_layer
else:
    __all__, __getattr__ = exports(__name__, __file__)
