"""The layers and fields of each family of methods."""

from typing import TYPE_CHECKING

from ...core.base.lazy import exports

if TYPE_CHECKING:
    from .answers import (
        chosen_option,
        tell_of_clusters,
        tell_of_compactness,
        tell_of_fit,
        tell_of_laws,
        tell_of_lines,
        tell_of_sequences,
        tell_of_surfaces,
        tell_of_zones,
    )
    from .breaches import record_breaches
    from .catalogs import write_catalog
    from .circles import (
        cluster_mcircles,
        mcircle_columns,
        outlines,
        warn_of_short_arc,
        write_mcircles,
    )
    from .clusters import (
        combine,
        record_distortion,
        warn_if_fewer,
        warn_of_largest,
        write_centers,
        write_clusters,
    )
    from .density import write_density
    from .descriptions import (
        given_clusters,
        law_columns,
        recurrence_laws,
        time_columns,
        value_columns,
        write_hulls,
    )
    from .divisions import divide_features, judge_parts, write_parts
    from .evidence import score_columns, score_verdict
    from .faults import (
        Traces,
        log_grades,
        placed,
        record_bandwidth,
        write_ridge_lines,
        write_ridge_points,
    )
    from .groups import gather, run_groups, stack
    from .laws import Laws, judge_laws, law_table, period_table, warn_of_aftershocks, write_laws
    from .mixtures import component_columns
    from .partitions import choose_partitions
    from .planning import write_circles, write_links
    from .plans import score_plan
    from .routes import write_routes
    from .sequences import judge_sequences, write_sequences
    from .sizes import (
        deviation_column,
        existing_columns,
        record_balance,
        record_islands,
        record_scores,
        record_unserved,
        size_columns,
        warn_of_splits,
    )
    from .source_model import write_source_model
    from .sources import judge_zones, write_source_zones, zone_clusters, zone_shapes
    from .surfaces import write_surfaces
    from .territories import Territories, make_territories, make_tiles, write_territories
    from .times import peak_times, projected
    from .validity import validity_columns
    from .zones import Plan, make_plan, record_moves, record_sizes, write_plan
else:
    __all__, __getattr__ = exports(__name__, __file__)
