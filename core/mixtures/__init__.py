"""Gaussian mixtures with an even background."""
