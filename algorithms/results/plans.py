"""The score of a plan that exists, in the terms in which `zones` gives that of its own."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.base.arrays import Floats
from ..framework.job import Job
from ..framework.numbers import number
from ..framework.text import tr
from ..reading.shapes import read_neighbors, read_polygons
from ..writing.sinks import Columns
from .answers import tell_of_compactness, tell_of_zones
from .clusters import Clusters
from .groups import Group
from .sizes import deviation_column, record_balance
from .territories import Territories, make_territories


@dataclass(frozen=True, eq=False)
class Plan:
    """columns: LOAD and DEVIATION. territories: None without positions. answer: its sentences."""

    columns: Columns
    territories: Territories | None
    answer: list[str]


@dataclass(frozen=True, eq=False)
class _Totals:
    loads: Floats


def score_plan(job: Job, clusters: Clusters) -> Plan | None:
    """Set IMBALANCE and CUT_EDGES. Only CAPACITY_FIELD or TERRITORIES makes clusters a plan."""
    data, labels = clusters.data, clusters.labels
    loads = np.bincount(labels, data.numbers.get("CAPACITY_FIELD"), len(clusters)).astype(float)
    groups = [Group(None, np.arange(len(data)), data, _Totals(loads))]
    answer = [tell_of_zones(clusters), record_balance(job, groups)]
    job.results["CUT_EDGES"] = None
    if not (job.given("CAPACITY_FIELD") or job.given("TERRITORIES")):
        return None
    columns = {"LOAD": loads} | deviation_column(groups)
    if data.positions is None and not job.given("TERRITORIES"):
        return Plan(columns, None, answer)

    polygons, near = None, None
    if data.positions is not None:
        polygons = read_polygons(job, data)
        if not np.isnan(data.positions).any():
            near = read_neighbors(job, data, polygons, job.stage(0.6, 0.8))
            sides = labels[near.pairs]
            job.results["CUT_EDGES"] = int(np.count_nonzero(sides[:, 0] != sides[:, 1]))
    found = make_territories(
        job, clusters, groups, polygons=polygons, boundary=None, neighbors=[near], exact=True
    )
    answer += [_tell_of_pieces(found.columns), tell_of_compactness(found.columns)]
    return Plan(columns, found, answer)


def _tell_of_pieces(columns: Columns) -> str:
    if count := np.count_nonzero(np.asarray(columns["PARTS"]) > 1):
        return tr("Zones in several pieces: {count}.", count=number(count))
    return tr("No zone is in several pieces.")
