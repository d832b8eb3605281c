"""Clusters around means: k-means, X-means, the incremental search, and their indexes."""
