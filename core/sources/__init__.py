"""Source zones: areas of an even rate, judged by how well they foresee other events."""
