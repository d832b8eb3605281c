"""How sure the choice of a number of clusters by an information criterion is, in words."""

from __future__ import annotations

import math

from ...core.centroids.evidence import jeffreys_grade
from ..framework.numbers import number
from ..framework.text import tr
from ..writing.sinks import Columns


def score_verdict(best: int, runner_up: int | None, log_bayes_factor: float) -> str:
    if runner_up is None:
        return tr("Only k = {best} was possible.", best=best)
    if log_bayes_factor == 0:
        return tr(
            "The best score is at k = {best}, but the data cannot tell it from k = {other}: the "
            "lead is within the luck of the search.",
            best=best,
            other=runner_up,
        )
    grades = (tr("barely worth a mention"), tr("positive"), tr("strong"), tr("decisive"))
    return tr(
        "The best score is at k = {best}. Its Bayes factor over k = {other} is {factor}. On "
        "Jeffreys' scale that evidence is: {grade}.",
        best=best,
        other=runner_up,
        factor=tr("over a million")
        if log_bayes_factor > math.log(1e6)
        else number(float(f"{math.exp(log_bayes_factor):.2g}")),
        grade=grades[jeffreys_grade(log_bayes_factor)],
    )


def score_columns(scores: dict[int, float], chosen: int) -> Columns:
    return {
        "K": list(scores),
        "SCORE": list(scores.values()),
        "CHOSEN": [k == chosen for k in scores],
    }
