"""Lines and surfaces at every scale, kept only where swarms and layers do not explain the data."""
