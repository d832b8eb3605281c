"""One account of all that a plan of zones breaks: which zones, by how much, and why."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.assignment import within
from ..framework.job import Job
from ..framework.numbers import number, percent
from ..framework.text import tr
from ..reading.plans import further_loads, listed, name_features
from .groups import Group
from .sizes import deviations
from .zones import Plan


def record_breaches(job: Job, plan: Plan) -> None:
    """Set NUM_SPLIT, and warn once of the zones outside their bounds and of what is split."""
    misses, reasons, names, first = [], [], plan.names, 0
    for group in plan.groups:
        own = names[first : first + group.result.n_clusters]
        first += group.result.n_clusters
        if group.result.within_bounds.all():
            continue
        misses += _misses(group, own)
        reason = _reason(group)
        if group.name is not None:
            reason = tr("In the group {group}: {reason}", group=group.name, reason=reason)
        reasons.append(reason)

    sentences = []
    if misses:
        worst_first = [text for _, text in sorted(misses, key=lambda miss: -miss[0])]
        opening = tr(
            "Zones outside their bounds, with IN_BOUNDS = 0: {count}. {misses}.",
            count=sum(int((~group.result.within_bounds).sum()) for group in plan.groups),
            misses=listed(worst_first, ". "),
        )
        sentences += [opening, listed(reasons, " ")]
    split = plan.splits()["AREA_NAME"].tolist()
    job.results["NUM_SPLIT"] = len(split)
    if split:
        sentences.append(
            tr(
                "Values of {field} that are split among zones: {count}, namely {names}.",
                field=job.text("KEEP_WHOLE_FIELD"),
                count=len(split),
                names=listed(split),
            )
        )
    if sentences:
        job.warn(" ".join(sentences).replace("….", "…"))


def _misses(group: Group[Any], names: list[str]) -> list[tuple[float, str]]:
    """For each bound that a zone misses, the share by which it does, and a sentence."""
    found, misses = group.result, []
    for zone in np.flatnonzero(~within(found.loads, found.lower, found.upper)):
        load = found.loads[zone]
        bound = np.clip(load, found.lower[zone], found.upper[zone])
        values = {"zone": names[zone], "load": number(load, 5), "bound": number(bound, 5)}
        values["gap"] = number(abs(load - bound))
        if load > bound:
            text = tr(
                "Zone {zone} has {load}, which is {gap} above its maximum of {bound}", **values
            )
        else:
            text = tr(
                "Zone {zone} has {load}, which is {gap} below its minimum of {bound}", **values
            )
        misses.append((abs(load - bound) / (bound or 1), text))
    for index, field in enumerate(further_loads(group.data)):
        sums = found.further_loads[:, index]
        shares = np.abs(deviations([sums]))
        for zone in np.flatnonzero(~found.further_within[:, index]):
            text = tr(
                "Zone {zone} has {load} of {field}, which is {share} from the mean of {mean}",
                zone=names[zone],
                load=number(sums[zone], 5),
                field=field,
                share=percent(shares[zone]),
                mean=number(sums.mean(), 5),
            )
            misses.append((shares[zone], text))
    return misses


def _reason(group: Group[Any]) -> str:
    """Whether the bounds could be met at all, and the features that no zone has room for."""
    found, loads = group.result, group.data.numbers.get("CAPACITY_FIELD")
    if not found.obstacle:
        return tr(
            "The bounds may be possible, but no plan found meets them. Try another seed, more "
            "EFFORT, or wider bounds."
        )
    text = tr(found.obstacle.template, **found.obstacle.values)
    if not found.obstacle.template.endswith("."):  # a clause, and no error that was let by
        text = tr("To meet the bounds is impossible, because {reason}.", reason=text)
    heavy = np.flatnonzero(loads > found.upper.max()) if loads is not None else []
    if len(heavy) and (features := name_features(group.data, heavy)) not in text:
        text += " " + tr("Too large for any zone: {features}.", features=features)
    return text
