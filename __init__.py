"""Clusterscape: spatial cluster analysis for QGIS, around the library `clusterscape.core`."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """Create the plugin. The import waits until here, so that the core works without QGIS."""
    from .plugin.main import ClusterscapePlugin

    return ClusterscapePlugin(iface)
