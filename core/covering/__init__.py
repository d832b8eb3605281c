"""Facility location: choosing centers among candidates."""
