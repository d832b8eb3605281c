"""The scorecard's scores are right, and it sees what has become worse."""

import shutil
from dataclasses import replace

import numpy as np
import pytest

from benchmarks import plain
from benchmarks.scorecard import clusters, inputs, planning, seismology
from benchmarks.scorecard.__main__ import METHODS, score
from benchmarks.scorecard.model import Case, Draws, Family, Result
from benchmarks.scorecard.sheet import draw_sheet
from benchmarks.scorecard.verdicts import Row, Scores, table
from benchmarks.scorecard.versions import Version
from clusterscape.plugin.provider import ALGORITHMS
from helpers import ROOT

CORNERS = np.array([[0.0, 0], [1, 0], [0, 4], [1, 4]])


def row(ours, latest, again=None, older=None, *, seconds=(1, 1), border=False):
    def scores(version, values, seconds=(1, 1)):
        return values and Scores(version, np.array(values, float), np.array(seconds))

    family = Family("lines", seismology.F_SCORE, [None] * len(ours), border)
    releases = [scores("latest", latest), scores("older", older)]
    return Row(family, scores("now", ours, seconds), releases, scores("again", again or latest), 0)


@pytest.mark.parametrize(
    ("found", "marks"),
    [
        (row([50, 60], [50, 61]), []),
        (row([40, 50], [50, 60]), ["WORSE"]),
        (row([60, 70], [50, 60]), []),
        (row([40, 50], [50, 60], again=[42, 66]), []),
        (row([50] * 19 + [0], [50] * 20), ["WORSE"]),
        (row([99, np.nan], [50, 60]), ["WORSE"]),
        (row([50, np.nan], [50, np.nan]), []),
        (row([27, 27], [27, 27], older=[41, 41]), ["older was better"]),
        (row([1, 1], None), []),
        (row([1, 1], [1, 1], seconds=(2, 3)), ["SLOWER"]),
        (row([1, 1], [1, 1], seconds=(0.2, 1.2), border=True), ["cliff ×6.0"]),
    ],
)
def test_a_loss_counts_beyond_the_noise(found, marks):
    assert found.marks == marks


@pytest.mark.parametrize(
    ("ours", "theirs", "marks"),
    [
        ([72, 99, 72, 99, 70], [99, 99, 72, 70, 99], ["luck"]),
        ([72, 74, 72, 73, 70], [99, 99, 90, 95, 99], ["WORSE"]),
        ([np.nan, 99, 99, 99, 99], [99] * 5, ["luck"]),
        ([np.nan] * 4 + [99], [99] * 5, ["WORSE"]),
    ],
)
def test_further_seeds_tell_luck_from_a_loss(ours, theirs, marks):
    first = row([ours[0], 90], [theirs[0], 90])
    assert first.is_in_doubt
    retrial = [[row([value, 90], None).ours for value in side] for side in (ours, theirs)]
    assert replace(first, retrial=retrial).marks == marks


def test_the_plain_scores_give_what_was_worked_out_on_paper():
    assert plain.sum_of_squares(CORNERS, np.array([7, 7, 2, 2])) == 1
    assert plain.rand_index(np.array([0, 0, 1, 1]), np.array([0, 0, 1, -1])) == pytest.approx(
        400 / 7
    )
    assert plain.centroid_index(CORNERS[[0, 1]], CORNERS[[0, 2]]) == 1
    assert plain.farthest_first(CORNERS, 2) == 1
    for labels in (plain.kmeans(CORNERS, 2), plain.equal_cuts(CORNERS, 2)):
        assert plain.sum_of_squares(CORNERS, labels) == 1


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        ([0, 0, 1, 1], 0),
        ([0, 1, 0, 1], 100 * np.log(16)),
        ([0, 0, 0, 1], np.nan),
        ([0, 1, 2, 3], np.nan),
    ],
)
def test_a_plan_that_breaks_its_sizes_gets_no_score(labels, expected):
    case = Case("", CORNERS, parameters={"CLUSTERS": 2})
    found = planning.COMPACT.score(case, Result(0, np.array(labels)))
    assert found == pytest.approx(expected, nan_ok=True)


def test_every_algorithm_with_a_method_is_scored():
    assert {one.ID for one in ALGORITHMS} - set(METHODS) == {"importcatalog"}


def test_a_seed_draws_its_own_inputs():
    first, same, other = (next(METHODS["kmeans"].generated(Draws(seed))) for seed in (1, 1, 2))
    assert np.array_equal(first.cases[0].points, same.cases[0].points)
    assert not np.array_equal(first.cases[0].points, other.cases[0].points)


def test_a_worse_default_is_found_in_real_runs(tmp_path):
    for part in ("algorithms", "core", "plugin"):
        shutil.copytree(ROOT / part, tmp_path / part)
    for file in ("__init__.py", "metadata.txt"):
        shutil.copy(ROOT / file, tmp_path)
    file = tmp_path / "algorithms" / "k_means.py"
    file.write_text(file.read_text().replace("p.max_iterations(1000)", "p.max_iterations(1)"))
    family = inputs.family(
        Draws(0), "noise", clusters.ERROR, inputs.noise, (900,) * 6, lambda *_: {"CLUSTERS": 20}
    )
    worst = score(METHODS["kmeans"], [family], Version("now", tmp_path), [Version("old", ROOT)])
    ((found, _),) = worst
    assert "WORSE" in found.regressions
    assert abs(found.releases[0].values.mean()) < 2 < found.ours.values.mean()
    assert "| noise " in table([found], ["old"])
    draw_sheet(tmp_path / "sheet.png", worst)
    assert (tmp_path / "sheet.png").stat().st_size > 10_000
