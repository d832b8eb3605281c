"""Jeffreys' scale of evidence, as Hendrikson (2004, table 1) gives it."""

from __future__ import annotations

import math
from bisect import bisect_right

BOUNDS = (3.2, 10.0, 100.0)  # Bayes factors


def jeffreys_grade(log_bayes_factor: float) -> int:
    """From the natural logarithm: 0 is barely worth a mention, 1 positive, 2 strong, 3 decisive."""
    return bisect_right([math.log(bound) for bound in BOUNDS], log_bayes_factor)
