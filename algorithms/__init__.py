"""A file for each Processing algorithm, and the folders of what they share.

QGIS imports every algorithm when it starts. The folders import their names on first use, so that
this costs no scientific package, and an algorithm is there to explain itself when one is missing.
"""
