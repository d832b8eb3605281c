"""What QGIS loads: the plugin class and the Processing provider."""
