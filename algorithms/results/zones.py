"""A plan of zones beside the one it started from: the zones' names, their fields, what moved."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

import numpy as np

from ...core.base.arrays import Bools, Floats, Ints
from ..framework.glossary import glossary
from ..framework.job import Job
from ..framework.numbers import number, percent
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..reading.plans import Terms, as_name, further_loads, numbered
from ..reading.values import read_capacities
from ..writing.sinks import Columns
from .clusters import Clusters, combine, write_clusters
from .groups import Group, gather
from .sizes import bound_columns, deviation_column, deviations, record_balance, tell_of_sums

WHOLE_NUMBER = r"-?[0-9]{1,15}"  # as many digits as any format holds exactly


@dataclass(frozen=True, eq=False)
class Plan:
    """The zones of all groups, with each group's result of `core.zones` and its terms."""

    clusters: Clusters
    groups: list[Group[Any]]
    terms: list[Terms]

    @property
    def names(self) -> list[str]:
        """What a message calls each zone."""
        return self.clusters.names or [str(one) for one in range(len(self.clusters))]

    @property
    def moved(self) -> Bools:
        return gather(self.groups, lambda found: found.moved)

    def further_columns(self) -> Columns:
        """For each field of ALSO_BALANCE, the zones' sums and their deviations from the mean."""
        columns: Columns = {}
        for index, field in enumerate(further_loads(self.clusters.data)):
            sums = [group.result.further_loads[:, index] for group in self.groups]
            columns |= {f"SUM_{field}": np.concatenate(sums), f"DEV_{field}": deviations(sums)}
        return columns

    def tell_of_further_loads(self) -> list[str]:
        columns = self.further_columns()
        return [
            tell_of_sums(field, columns[f"SUM_{field}"], np.abs(columns[f"DEV_{field}"]).max())
            for field in further_loads(self.clusters.data)
        ]

    def splits(self) -> Columns:
        """A row for each value of KEEP_WHOLE_FIELD in several zones, also of several groups."""
        clusters, names = self.clusters, self.names
        values, codes = numbered(clusters.data.values.get("KEEP_WHOLE_FIELD", []))
        rows, zones = np.flatnonzero(codes >= 0), defaultdict(list)
        for pair in np.unique(codes[rows] * len(clusters) + clusters.labels[rows]).tolist():
            zones[pair // len(clusters)].append(names[pair % len(clusters)])
        split = [code for code, own in zones.items() if len(own) > 1]
        return {
            "AREA_NAME": np.array([as_name(values[code]) for code in split], object),
            "IN_ZONES": np.array([", ".join(zones[code]) for code in split], object),
        }

    def moves(self) -> Columns:
        """A row for each pair of zones between which features moved, the largest move first."""
        data, moved = self.clusters.data, np.flatnonzero(self.moved)
        rows = zip(data.values["START_FIELD"][moved], self.clusters.labels[moved].tolist())
        pairs: dict[tuple[str, int], int] = {}
        codes = np.array([pairs.setdefault((as_name(a), b), len(pairs)) for a, b in rows], np.int64)
        loads, names = np.bincount(codes, _loads(data)[moved]), self.names
        columns = {
            "FROM_ZONE": np.array([before for before, _ in pairs], object),
            "TO_ZONE": np.array([names[label] for _, label in pairs], object),
            "CLUSTER_SIZE": np.bincount(codes),
        }
        if "GROUP_FIELD" in data.values:
            columns["GROUP_NAME"] = np.array([self.clusters.groups[b] for _, b in pairs], object)
        if "CAPACITY_FIELD" in data.numbers:
            columns["LOAD"] = loads
        order = np.argsort(-loads, kind="stable")
        return {name: values[order] for name, values in columns.items()}


def make_plan(job: Job, data: Dataset, groups: list[Group[Any]], terms: list[Terms]) -> Plan:
    """Zones are called as they were in START_FIELD, or else as their fixed centers are."""
    earlier: list[str | None] = []
    of_centers: list[str | None] = []
    for group, own in zip(groups, terms):
        starts = group.result.start_zones.tolist()
        earlier += [None if one < 0 else as_name(own.start_values[one]) for one in starts]
        labels = own.centers.values.get("label", []) if own.centers else []
        of_centers += [None if one is None else as_name(one) for one in labels]
        of_centers += [None] * (len(starts) - len(labels))
    clusters = combine(job, data, groups)
    if any(earlier) or any(of_centers):
        used = {as_name(value) for own in terms for value in own.start_values}
        ids = _own_ids(earlier, used)
        names = [before or center for before, center in zip(earlier, of_centers)]
        clusters = replace(clusters, ids=ids, names=_completed(names, ids, used))
    return Plan(clusters, groups, terms)


def write_plan(job: Job, plan: Plan) -> Columns:
    """Write OUTPUT and CENTERS. Returns the fields of CENTERS."""
    columns, per_feature = bound_columns(job, plan.groups) | deviation_column(plan.groups), {}
    columns |= plan.further_columns()
    if job.given("START_FIELD"):
        columns["START_LOAD"] = np.concatenate([*map(_start_loads, plan.groups, plan.terms)])
        per_feature["MOVED"] = plan.moved
    if job.given("FIXED_CENTERS"):
        ids = np.ma.concatenate([*map(_center_ids, plan.groups, plan.terms)])
        columns |= {"EXISTING": ~np.ma.getmaskarray(ids), "SOURCE_FID": ids}
    return write_clusters(job, plan.clusters, columns, per_feature=per_feature)


def record_sizes(job: Job, plan: Plan) -> str:
    """Set IMBALANCE. Returns a sentence on it, or on how full the centers' capacities are."""
    balance = record_balance(job, plan.groups)
    if not job.given("CENTER_CAPACITY_FIELD") or not job.given("FIXED_CENTERS"):
        return balance
    # Not the bounds of the result, which end at the total load.
    most_size = job.optional_number("MAX_SIZE")
    centers = [own.centers for own in plan.terms if own.centers]
    seats = np.hstack([read_capacities(job, one, most_size, with_new=False) for one in centers])
    loads = np.concatenate([group.result.loads for group in plan.groups])
    if len(seats) < len(loads) or not (np.isfinite(seats) & (seats > 0)).all():
        return balance
    least, most = percent((loads / seats).min()), percent((loads / seats).max())
    return tr("They fill {least} to {most} of their capacity.", least=least, most=most)


def record_moves(job: Job, plan: Plan) -> str:
    """Set NUM_MOVED and MOVED_LOAD, and return a sentence on them."""
    data, moved = plan.clusters.data, plan.moved
    loads = _loads(data)
    load = float(loads[moved].sum())
    job.results.update(NUM_MOVED=int(moved.sum()), MOVED_LOAD=load)
    if not job.given("START_FIELD"):
        return ""
    values = {"field": job.text("START_FIELD"), "count": number(moved.sum())}
    if not moved.any():
        return tr("No feature leaves its zone in {field}.", field=values["field"])
    values["share"] = percent(load / (loads.sum() or 1))
    if not job.given("CAPACITY_FIELD"):
        return tr("Features that leave their zone in {field}: {count}, or {share}.", **values)
    return tr(
        "Features that leave their zone in {field}: {count}, with {load} {noun}, or {share}.",
        load=number(load, 5),
        noun=glossary(job).noun,
        **values,
    )


def _own_ids(earlier: list[str | None], used: set[str]) -> Ints | None:
    """The earlier names, if they are whole numbers that differ; new zones get the next ones."""
    if not used or not all(re.fullmatch(WHOLE_NUMBER, name) for name in used):
        return None
    following = count(max(map(int, used)) + 1)
    ids = [next(following) if name is None else int(name) for name in earlier]
    return np.array(ids, np.int64) if len(set(ids)) == len(ids) else None


def _completed(names: list[str | None], ids: Ints | None, used: set[str]) -> list[str]:
    """With a name for each new zone that no other has, or had."""
    if ids is not None:
        return [name or str(own) for name, own in zip(names, ids.tolist())]
    taken = used | set(names)
    titles = (tr("New zone {number}", number=one) for one in count(1))
    free = (title for title in titles if title not in taken)
    return [name or next(free) for name in names]


def _loads(data: Dataset) -> Floats:
    return data.numbers.get("CAPACITY_FIELD", np.ones(len(data)))


def _start_loads(group: Group[Any], terms: Terms) -> Floats:
    """The size that each zone had; NaN for a new one."""
    if terms.start is None:
        return np.full(group.result.n_clusters, np.nan)
    sums = np.bincount(terms.start + 1, _loads(group.data))
    sums[0] = np.nan
    return sums[group.result.start_zones + 1]


def _center_ids(group: Group[Any], terms: Terms) -> Any:
    ids = np.ma.array(np.zeros(group.result.n_clusters, np.int64), mask=True)
    if terms.centers:
        ids[: len(terms.centers)] = terms.centers.feature_ids()
    return ids
