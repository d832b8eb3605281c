"""The layers and fields of each family of methods."""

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
    from .descriptions import (
        given_clusters,
        read_values,
        read_years,
        time_columns,
        value_columns,
        write_hulls,
    )
    from .faults import Traces, write_ridge_lines, write_ridge_points, write_surfaces
    from .planning import read_capacities, write_circles, write_links, write_territories
else:
    __all__, __getattr__ = exports(__name__, __file__)
