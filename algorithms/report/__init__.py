"""The HTML report and its charts."""

from typing import TYPE_CHECKING

from ...core.base.lazy import exports

if TYPE_CHECKING:
    from .charts import activity, burn
    from .clusters import (
        cluster_report,
        convergence_charts,
        distance_chart,
        drawn_as,
        explain_choices,
        reach_circles,
        score_chart,
        size_chart,
        titled_groups,
    )
    from .divisions import division_report
    from .laws import law_report
    from .page import Report
    from .plans import plan_report
    from .ridges import explain_bandwidth, line_map, line_sections
    from .seismicity import frequencies, sequence_report
    from .sources import source_zone_report
    from .surfaces import surface_sections
else:
    __all__, __getattr__ = exports(__name__, __file__)
