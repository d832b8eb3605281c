"""Clusters by shortest paths along a network of lines."""
