"""Score all methods, or those named. Exits with 1 if a family is worse than the latest release."""

from __future__ import annotations

import argparse
import secrets
import sys
import tempfile
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np

from .. import ROOT
from ..common import MissingData
from . import clusters, division, hazard, planning, seismology, versions
from .model import Draws, Family, Method, Result
from .sheet import draw_sheet
from .verdicts import Row, Scores, table

METHODS = {
    one.id: one
    for part in (clusters, planning, seismology, hazard, division)
    for one in part.METHODS
}
RETRIAL = (2, 3, 4, 5)  # seeds; one second try cannot tell rare bad luck from a loss


def main(words: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser("python -m benchmarks.scorecard", description=__doc__)
    parser.add_argument("methods", nargs="*", metavar="algorithm", help=", ".join(METHODS))
    parser.add_argument("--seed", type=int, help="of the generated inputs; by default a fresh one")
    parser.add_argument("--family", default="", help="only those whose name has this text")
    parser.add_argument("--against", nargs="+", metavar="COMMIT", help="in place of the releases")
    parser.add_argument("--sheets", type=Path, default=ROOT / "build" / "scorecard")
    options = parser.parse_args(words)
    if unknown := set(options.methods) - set(METHODS):
        parser.error(
            f"no scorecard for {', '.join(unknown)}; there is one for {', '.join(METHODS)}"
        )
    seed = secrets.randbelow(10**6) if options.seed is None else options.seed
    commits, rows = options.against or versions.releases(), []
    print(f"SEED={seed}")
    with tempfile.TemporaryDirectory() as folder:
        releases = [versions.checked_out(commit, Path(folder)) for commit in commits]
        for method in map(METHODS.get, options.methods or METHODS):
            families = [one for one in _families(method, seed) if options.family in one.name]
            if families:
                worst = score(method, families, versions.Version("now", ROOT), releases)
                print(f"\n{method.id}\n\n{table([row for row, _ in worst], commits)}", flush=True)
                draw_sheet(options.sheets / f"{method.id}.png", worst)
                rows += [(method.id, row) for row, _ in worst]
    if not rows:
        parser.error(f"no family's name has '{options.family}'")
    print(f"\nThe worst maps are in {options.sheets}.")
    failed = [f"{name}: {row.family.name}" for name, row in rows if row.regressions]
    print(f"Worse than {commits[0]}: {'; '.join(failed) or 'none'}")
    return int(bool(failed))


def score(
    method: Method, families: list[Family], now: versions.Version, releases: list[versions.Version]
) -> list[tuple[Row, Result]]:
    """The row of each family, and our result on its worst case."""
    compared = [now, *releases, replace(releases[0], seed=1)]
    runs = versions.run(method, [case for one in families for case in one.cases], compared)
    streams, found = [run and iter(run) for run in runs], []
    for family in families:
        results = [one and list(islice(one, len(family.cases))) for one in streams]
        ours, *theirs, again = (
            one and Scores.of(version.name, family, one) for version, one in zip(compared, results)
        )
        yardstick = np.mean(list(map(family.measure.yardstick, family.cases, results[0])))
        row = Row(family, ours, theirs, again, yardstick)
        if row.is_in_doubt:
            retrial = [_other_seeds(method, family, version) for version in (now, releases[0])]
            row = replace(row, retrial=([ours, *retrial[0]], [theirs[0], again, *retrial[1]]))
        found.append((row, results[0][row.worst_case]))
    return found


def _other_seeds(method: Method, family: Family, version: versions.Version) -> list[Scores]:
    runs = versions.run(method, family.cases, [replace(version, seed=seed) for seed in RETRIAL])
    return [Scores.of(version.name, family, results) for results in runs]


def _families(method: Method, seed: int) -> list[Family]:
    families = list(method.generated(Draws(seed)))
    try:
        families += list(method.real())
    except MissingData as reason:
        print(f"{method.id} runs without real data: {reason}")
    return families


if __name__ == "__main__":
    sys.exit(main())
