"""Zones of neighboring units, each in one piece."""
