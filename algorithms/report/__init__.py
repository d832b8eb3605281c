"""The HTML report and its charts. The names are imported on first use, as in `layers`."""

from typing import TYPE_CHECKING

from ...core.lazy import exports

if TYPE_CHECKING:
    from .charts import activity, burn, curves, histograms
    from .clusters import cluster_report, titled_groups
    from .page import Report
    from .ridges import ridge_sections
else:
    _NAMES = {
        "charts": "activity burn curves histograms",
        "clusters": "cluster_report titled_groups",
        "page": "Report",
        "ridges": "ridge_sections",
    }
    __all__ = " ".join(_NAMES.values()).split()
    __getattr__ = exports(__name__, _NAMES)
