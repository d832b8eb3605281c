"""The own parameters of `mixture`, and what it writes."""

import numpy as np
import pytest

from claims import shows
from clusterscape import core
from helpers import angle_between
from qgis_helpers import Log, column
from scene import PLACES, even, events, run

pytestmark = pytest.mark.usefixtures("provider")


@shows("CLUSTERS MAX_CLUSTERS VALIDITY", "mixture")
def test_the_number_is_chosen_given_or_bounded(name):
    chosen = run(name, events(), "VALIDITY")
    assert chosen["NUM_CLUSTERS"] == 3
    scores = dict(zip(*(column(chosen["VALIDITY"], field) for field in ("SCORE", "K"))))
    assert scores[max(scores)] == 3
    assert run(name, events(), CLUSTERS=2)["NUM_CLUSTERS"] == 2
    log = Log()
    assert run(name, events(), MAX_CLUSTERS=2, log=log)["NUM_CLUSTERS"] == 2
    assert "largest one tried" in log.warnings[0]


@shows("BACKGROUND", "mixture")
def test_scatter_gets_no_cluster_but_a_probability(name):
    layer = events(
        np.vstack(
            [PLACES, np.random.default_rng(0).uniform([-121.2, 36.8], [-120.6, 37.3], (30, 2))]
        )
    )
    found = run(name, layer)
    assert column(found["OUTPUT"], "CLUSTER_ID")[120:].count(None) == found["NUM_BACKGROUND"] >= 28
    assert min(column(found["OUTPUT"], "PROBABILITY")) > 0.5
    assert run(name, layer, BACKGROUND=False)["NUM_BACKGROUND"] == 0


def test_even_scatter_gives_a_warning_and_empty_layers():
    log = Log()
    found = run("mixture", even(500), "OUTPUT CENTERS MCIRCLES VALIDITY REPORT", log=log)
    assert found["NUM_CLUSTERS"] == found["CENTERS"].featureCount() == 0
    assert found["OUTPUT"].featureCount() == 500
    assert "No cluster stands out" in log.warnings[0]


def test_a_sheet_has_its_strike_and_dip_and_a_streak_has_none():
    along, down, across = (np.random.default_rng(0).normal(size=(400, 3)) * [5e3, 2e3, 100]).T
    offsets = np.outer(along, [0.5, 0.866]) + np.outer(0.5 * down + 0.866 * across, [0.866, -0.5])
    places = core.WGS84.displace(np.array([-121.0, 37.0]), offsets)
    layer = events(places, depth=10 + (0.866 * down - 0.5 * across) / 1000)
    (center,) = run("mixture", layer, "CENTERS", DEPTH_FIELD="depth")["CENTERS"].getFeatures()
    assert angle_between(center["STRIKE"], 30) < 2
    assert (center["DIP"], center["DIP_DIR"]) == pytest.approx((60, 120), abs=2)
    assert (center["SD_MAJOR"], center["SD_MINOR"]) == pytest.approx((5e3, 100), rel=0.1)
    streaks = run("mixture", events(), "CENTERS", DEPTH_FIELD="depth")["CENTERS"]
    assert None in column(streaks, "DIP")
