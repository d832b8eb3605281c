"""The HTML report and its charts."""

from typing import TYPE_CHECKING

from ...core.base.lazy import exports

if TYPE_CHECKING:
    from .charts import activity, burn, curves, histograms
    from .clusters import cluster_report, distance_chart, size_chart, titled_groups
    from .page import Report
    from .ridges import explain_bandwidth, ridge_sections
    from .surfaces import surface_sections
else:
    __all__, __getattr__ = exports(__name__, __file__)
