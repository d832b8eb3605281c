"""Polygons cut into compact parts of given areas."""
