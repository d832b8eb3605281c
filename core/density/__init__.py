"""Ridges, principal surfaces and modes of a weighted Gaussian kernel density (Grillenzoni 2014)."""
