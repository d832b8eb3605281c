"""The answer of a run in two or three sentences, for the log, the report and the metadata."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.centroids.statistics import standardized_profile
from ...core.seismicity.declustering import Sequences
from ..framework.job import Job
from ..framework.numbers import fixed, length, number, percent
from ..framework.text import tr
from ..writing.sinks import Columns
from .clusters import Clusters
from .faults import Traces
from .groups import Group

MOST_NAMED = 4  # attributes in a sentence


def tell_of_clusters(clusters: Clusters) -> str:
    """How many there are, and how large."""
    sizes, layer = clusters.statistics.size, clusters.data.source.name
    values = {"count": number(sizes.sum()), "layer": layer, "k": number(len(clusters))}
    if not len(clusters):
        return tr("The features of {layer} form no cluster.", layer=layer)
    if len(clusters) == 1:
        return tr("{count} features of {layer} form one cluster.", **values)
    if sizes.min() == sizes.max():
        size = number(sizes[0])
        return tr("{count} features of {layer} form {k} clusters of {size}.", size=size, **values)
    return tr(
        "{count} features of {layer} form {k} clusters of {least} to {most}.",
        least=number(sizes.min()),
        most=number(sizes.max()),
        **values,
    )


def tell_of_zones(clusters: Clusters) -> str:
    values = {"count": number(len(clusters.data)), "layer": clusters.data.source.name}
    if len(clusters) == 1:
        return tr("{count} features of {layer} form one zone.", **values)
    return tr("{count} features of {layer} form {k} zones.", k=number(len(clusters)), **values)


def tell_of_fit(job: Job, clusters: Clusters) -> str:
    """How well the clusters fit: the variance of the attributes, or else the distances."""
    inside, data = clusters.labels >= 0, clusters.data
    if not inside.any():
        return ""
    if (
        job.given("FIELDS")
        and len(clusters) > 1
        and np.isfinite(explained := attribute_profile(clusters)[1]).any()
    ):
        names = [*data.attributes][:MOST_NAMED] + ["…"] * (len(data.attributes) > MOST_NAMED)
        return tr(
            "They explain {share} of the variance of {fields}.",
            share=percent(float(np.nanmean(explained))),
            fields=", ".join(names),
        )
    weight = job.text("WEIGHT_FIELD") or job.text("CAPACITY_FIELD")
    weights = data.weights if job.given("WEIGHT_FIELD") else data.numbers.get("CAPACITY_FIELD")
    weights = weights[inside] if weights is not None and weights[inside].any() else None
    distances, unit = clusters.distances[inside], job.wording.unit
    values = {
        "mean": length(np.average(distances, weights=weights), unit),
        "most": length(distances.max(), unit),
    }
    if weight:
        return tr(
            "The mean distance to the center is {mean}, weighted by {field}; the largest is "
            "{most}.",
            field=weight,
            **values,
        )
    return tr("The mean distance to the center is {mean}; the largest is {most}.", **values)


def attribute_profile(clusters: Clusters) -> tuple[Floats, Floats]:
    """Each cluster's standardized means, and each attribute's explained share of variance."""
    data, inside = clusters.data, clusters.labels >= 0
    values = np.column_stack([*data.attributes.values()])[inside]
    return standardized_profile(
        values, data.weights[inside], clusters.labels[inside], len(clusters)
    )


def tell_of_compactness(columns: Columns) -> str:
    """From the fields of territories."""
    if not np.isfinite(columns["COMPACTNESS"]).any():
        return ""
    mean = fixed(float(np.nanmean(columns["COMPACTNESS"])), 2)
    return tr("Their mean compactness is {value}, where a circle has 1.", value=mean)


def tell_of_laws(laws: Sequence[Any]) -> str:
    """The range of the clusters' b-values."""
    known = [law.b_value for law in laws if np.isfinite(law.b_value)]
    if len(known) < 2:
        return tr("The b-value is {value}.", value=fixed(known[0], 2)) if known else ""
    least, most = fixed(min(known), 2), fixed(max(known), 2)
    return tr("Their b-values run from {least} to {most}.", least=least, most=most)


def tell_of_lines(job: Job, groups: list[Group[Traces]]) -> str:
    """Their number and length, and the longest."""
    lines, unit = [one for group in groups for one in group.result.lines], job.data.space.unit
    values = {"count": number(len(job.data)), "layer": job.data.source.name}
    if not lines:
        return tr("The {count} features of {layer} show no line.", **values)
    longest = max(lines, key=lambda line: line.length)
    values |= {"length": length(longest.length, unit), "strike": fixed(longest.strike, 0)}
    if len(lines) == 1:
        return tr(
            "The {count} features of {layer} show one line, which is {length} long and strikes "
            "{strike}°.",
            **values,
        )
    return tr(
        "The {count} features of {layer} show {lines} lines, {total} in all; the longest is "
        "{length} long and strikes {strike}°.",
        lines=number(len(lines)),
        total=length(sum(line.length for line in lines), unit),
        **values,
    )


def tell_of_surfaces(job: Job, groups: list[Group[Traces]]) -> list[str]:
    """Their number, and the settled one with the most events."""
    surfaces = [one for group in groups for one in group.result.surfaces]
    settled = [one for one in surfaces if one.dip_ok]
    values = {"count": number(len(job.data)), "layer": job.data.source.name}
    if not surfaces:
        return [tr("The {count} events of {layer} show no surface.", **values)]
    first = tr(
        "Surfaces in the {count} events of {layer}: {surfaces}, and {settled} with a settled dip.",
        surfaces=len(surfaces),
        settled=len(settled),
        **values,
    )
    if not settled:
        return [first]
    fullest = max(settled, key=lambda one: len(one.members))
    second = tr(
        "The settled one with the most events strikes {strike}° and dips {dip}° ± {error}° toward "
        "{direction}°.",
        strike=fixed(fullest.strike, 0),
        dip=fixed(fullest.dip, 0),
        error=number(fullest.dip_error, 1),
        direction=fixed(fullest.dip_direction, 0),
    )
    return [first, second]


def tell_of_sequences(job: Job, found: Sequences, magnitudes: Floats) -> list[str]:
    """What declustering leaves, and the largest sequence."""
    first = tr(
        "Of the {count} events of {layer}, {kept} are mainshocks or single events, and {share} are "
        "foreshocks or aftershocks.",
        count=number(len(found.labels)),
        layer=job.data.source.name,
        kept=number(found.n_clusters),
        share=percent(1 - found.n_clusters / len(found.labels)),
    )
    if found.sizes.max() == 1:
        return [first]
    largest = int(found.sizes.argmax())
    second = tr(
        "The largest sequence has {count} events, and a mainshock of magnitude {magnitude}.",
        count=number(found.sizes[largest]),
        magnitude=fixed(magnitudes[found.mainshocks[largest]], 1),
    )
    return [first, second]


def chosen_option(job: Job, name: str) -> str:
    """A choice as the dialog shows it."""
    return job.algorithm.parameterDefinition(name).options()[job.choice(name)]
