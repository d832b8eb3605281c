"""Incremental DIRECT + k-means (Scitovski and Scitovski 2013): every k in one run."""
