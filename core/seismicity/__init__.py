"""Earthquakes in time: parents, sequences, and the distribution of magnitudes."""
