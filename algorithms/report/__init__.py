"""The HTML report and its charts. The names are imported on first use, as in `layers`."""

from typing import TYPE_CHECKING

from ...core.lazy import exports

if TYPE_CHECKING:
    from .charts import RED, activity, burn, curves, histograms, line_map, rose
    from .clusters import cluster_report, titled_groups
    from .page import Report
else:
    _NAMES = {
        "charts": "RED activity burn curves histograms line_map rose",
        "clusters": "cluster_report titled_groups",
        "page": "Report",
    }
    __all__ = " ".join(_NAMES.values()).split()
    __getattr__ = exports(__name__, _NAMES)
