"""Any source to a `Dataset`. Nothing here knows of outputs."""

from typing import TYPE_CHECKING

from ...core.base.lazy import exports

if TYPE_CHECKING:
    from .barriers import barred_pairs
    from .dataset import Dataset
    from .earthquakes import read_earthquakes, read_epicenters
    from .events import Events, complete_events, read_events, read_in_time, warn_of_gaps
    from .hazard import check_on_earth, read_focal_depths
    from .plans import Terms, read_fixed_centers, read_units, terms_of
    from .polygons import read_polygon_features
    from .reader import read_input, read_positions
    from .roads import read_roads
    from .shapes import (
        boundary_on_map,
        on_map,
        read_boundary,
        read_neighbors,
        read_polygons,
        touching,
    )
    from .values import read_capacities, read_errors, read_values
    from .zones import SourceZones, read_completeness, read_zones
else:
    __all__, __getattr__ = exports(__name__, __file__)
