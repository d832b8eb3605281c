"""Clusters with bounds on their size: k-means whose assignment step is a transportation problem."""
