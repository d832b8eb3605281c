"""Rates and b-values, against OpenQuake's hmtk, the truth of simulations, and agencies."""

from __future__ import annotations

import json
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from clusterscape import core

from .common import MissingData, at_least, at_most, data_file, note
from .networks import KINDS, growing_network

OPENQUAKE = Path(__file__).parents[1] / ".venv-openquake" / "bin" / "python"
ITALY = ([1950, 1870, 1780, 1600, 1400], [4.5, 5, 5.5, 6, 6.5])
SWITZERLAND = ([1992, 1972], [2.3, 2.7])


def openquake(task: str, given: Any) -> Any:
    if not OPENQUAKE.exists():
        raise MissingData("needs `make .venv-openquake/ready`")
    command = [OPENQUAKE, Path(__file__).with_name("openquake_peer.py"), task]
    done = subprocess.run(command, input=json.dumps(given), capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def mainshocks(name: str, method: str = "nearest") -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Positions, years and magnitudes of a declustered catalog."""
    catalog = core.read_catalog(data_file(name if "/" in name else f"hazard/{name}.csv"))
    known = np.isfinite(catalog.positions[:, 0] + catalog.years + catalog.magnitudes)
    places, years, sizes = catalog.positions[known], catalog.years[known], catalog.magnitudes[known]
    found = core.sequences(
        core.geocentric(*places.T), years, sizes, method=method, ellipsoid=core.WGS84
    )
    return places[found.declustered], years[found.declustered], sizes[found.declustered]


def australia() -> tuple[Any, list[np.ndarray], list[core.Periods], np.ndarray]:
    """The agency's mainshocks; and of its 12 richest zones the rows, tables and rates of M ≥ 5."""
    catalog = core.read_catalog(data_file("hazard/australia_mainshocks.csv"))
    codes, path = np.array(catalog.columns["zone"]), data_file("hazard/australia_zones.gpkg")
    with closing(sqlite3.connect(f"{path.resolve().as_uri()}?immutable=1", uri=True)) as database:
        zones = database.execute(
            "SELECT CODE, YCOMP, MCOMP, RATE_M5 FROM australia_zones"
        ).fetchall()
    zones = sorted(zones, key=lambda zone: -(codes == zone[0]).sum())[:12]
    tables = [core.completeness_table(one[1].split(";"), one[2].split(";")) for one in zones]
    members = [np.flatnonzero(codes == zone[0]) for zone in zones]
    return catalog, members, tables, np.array([zone[3] for zone in zones])


def given_tables() -> None:
    """given tables against hmtk: 12 zones of Australia, Italy and Switzerland"""
    catalog, members, tables, _ = australia()
    jobs = [
        (catalog.years[rows], catalog.magnitudes[rows], table)
        for rows, table in zip(members, tables)
    ]
    ends = [catalog.years.max()] * len(jobs)
    for name, table in (("italy_cpti15", ITALY), ("switzerland", SWITZERLAND)):
        jobs.append((*mainshocks(name)[1:], core.completeness_table(*table)))
        ends.append(jobs[-1][0].max())
    theirs = openquake(
        "weichert",
        [
            {
                "years": years.tolist(),
                "magnitudes": sizes.tolist(),
                "table": np.column_stack([table.years, table.magnitudes]).tolist(),
                "end": int(np.ceil(end)),
            }
            for (years, sizes, table), end in zip(jobs, ends)
        ],
    )
    for title, last in (
        ("with hmtk's end of the year", np.ceil(ends)),
        ("to the last event", ends),
    ):
        laws = [core.weichert(*job, end=end) for job, end in zip(jobs, last)]
        gaps = 100 * np.abs([(law.b_value, law.rate) for law in laws] / np.array(theirs) - 1)
        at_most(f"{title}: % off in b, at worst", gaps[:, 0].max(), 1)
        at_most(f"{title}: % off in the rate, at worst", gaps[:, 1].max(), 1)
    note(f"hmtk's b-values: Italy {theirs[-2][0]:.2f}, Switzerland {theirs[-1][0]:.2f}")


def growing_networks() -> None:
    """200 simulated catalogs: b within 0.08, and the rate within 25% at two magnitudes"""
    right, simple = {kind: [] for kind in KINDS}, []
    for seed in range(200):
        kind = list(KINDS)[seed % len(KINDS)]
        truth = growing_network(np.random.default_rng([2025, seed]), kind)
        events = truth.years, truth.magnitudes
        ours = core.weichert(*events, core.find_completeness(*events))
        plain = core.gutenberg_richter(truth.magnitudes, duration=np.ptp(truth.years))
        for law, verdicts in ((ours, right[kind]), (plain, simple)):
            sizes = law.completeness, truth.least + 1.5
            ratios = np.array(
                [10 ** (law.a_value - law.b_value * m) / truth.rate(m) for m in sizes]
            )
            verdicts.append(abs(law.b_value - truth.b_value) < 0.08 and max(abs(ratios - 1)) < 0.25)
    at_least("% right", 100 * np.mean([*right.values()]), 90)
    note(", ".join(f"{kind} {np.mean(verdicts):.0%}" for kind, verdicts in right.items()))
    note(f"with one completeness: {np.mean(simple):.0%}")


def national_catalogs() -> None:
    """with defaults, against Australia's published rates and the b-values of published tables"""
    catalog, members, _, published = australia()
    laws = [one.law for one in core.zone_laws(catalog.years, catalog.magnitudes, members)]
    ratios = [10 ** (law.a_value - 5 * law.b_value) for law in laws] / published
    at_most("Australia: % off in the median rate of M ≥ 5", 100 * abs(np.median(ratios) - 1), 25)
    note(f"ours over the agency's: {', '.join(f'{one:.1f}' for one in np.sort(ratios))}")
    for name, (low, high) in (("italy_cpti15", (1.05, 1.1)), ("switzerland", (1, 1.04))):
        for method in ("nearest", "gardner_knopoff"):
            events = mainshocks(name, method)[1:]
            law = core.weichert(*events, core.find_completeness(*events))
            large = 10 ** (law.a_value - 5 * law.b_value)
            title = f"{name}, {method}: b = {law.b_value:.2f} and {large:.2g} of M ≥ 5 a year"
            at_most(
                f"{title}; off {low} to {high} by",
                max(low - law.b_value, law.b_value - high, 0),
                0.1,
            )


BENCHMARKS = (given_tables, growing_networks, national_catalogs)
