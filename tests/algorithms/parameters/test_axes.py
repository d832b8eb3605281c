"""Bandwidths for each axis and for the chosen method, and time as an axis."""

import re

import numpy as np
import pytest

from claims import shows
from clusterscape import core
from helpers import blobs
from qgis_helpers import Log, column
from scene import PLACES, events, run

pytestmark = pytest.mark.usefixtures("provider")
START = np.datetime64("2020-01-01T00:00:00")


def dates(days):
    return (START + (86_400 * np.asarray(days)).astype("timedelta64[s]")).astype(str).tolist()


@shows("BANDWIDTH_PER_AXIS")
def test_silvermans_rule_gives_each_axis_its_own_bandwidth(name):
    offsets, log = blobs([[0, 0]], 200) * [4000, 1000], Log()
    layer = events(core.WGS84.displace(PLACES[0], offsets))
    run(name, layer, BANDWIDTH_RULE=1, BANDWIDTH_PER_AXIS=True, log=log)
    east, north = map(
        float, re.search(r"axes are ([\d.]+)[^,]*, ([\d.]+\d)", " ".join(log.infos)).groups()
    )
    size = 3 if name == "faultsurfaces" else 2
    assert (east, north) == pytest.approx(0.9 * offsets.std(axis=0) / 200 ** (1 / (size + 4)), 0.01)


@shows("TIME_FIELD BANDWIDTH_DAYS", "meanshift")
def test_two_swarms_in_one_place_are_told_apart_by_time(name):
    layer = events(
        np.tile(PLACES[:40], (2, 1)), when=dates(np.repeat([0, 100], 40) + np.arange(80) % 3)
    )
    found = run(name, layer, "CENTERS", BANDWIDTH=3000, TIME_FIELD="when", BANDWIDTH_DAYS=10)
    assert sorted(one[:7] for one in column(found["CENTERS"], "PEAK_TIME")) == [
        "2020-01",
        "2020-04",
    ]
    assert (
        run(name, layer, BANDWIDTH=3000, TIME_FIELD="when", BANDWIDTH_DAYS=200)["NUM_CLUSTERS"] == 1
    )


@shows("TIME_FIELD BANDWIDTH_DAYS", "ridges")
def test_a_front_that_passes_twice_makes_two_lines(name):
    along = np.tile(np.linspace(0, 1, 400), 2)
    offsets = np.outer(along, [0, 3e4]) + blobs([[0, 0]], 800, 150)
    days = 30 * along + np.repeat([0, 200], 400) + np.random.default_rng(1).normal(0, 0.5, 800)
    layer = events(core.WGS84.displace(PLACES[0], offsets), when=dates(days))
    options = {"BANDWIDTH": 600, "TIME_FIELD": "when"}
    lines = run(name, layer, "LINES OUTPUT DENSITY REPORT", BANDWIDTH_DAYS=4, **options)["LINES"]
    assert column(lines, "LENGTH") == pytest.approx([3e4, 3e4], rel=0.1)
    assert sorted(one[:7] for one in column(lines, "LAST_TIME")) == ["2020-01", "2020-08"]
    assert run(name, layer, BANDWIDTH_DAYS=600, **options)["NUM_LINES"] < 2


@shows("DATE_ORDER", "meanshift ridges")
def test_unclear_dates_need_their_order(name):
    layer = events(when=[f"0{1 + row % 9}/0{1 + row % 5}/2020" for row in range(120)])
    with pytest.raises(Exception, match="DATE_ORDER"):
        run(name, layer, TIME_FIELD="when")
    assert run(name, layer, TIME_FIELD="when", DATE_ORDER=1)["OUTPUT"].featureCount() == 120


def test_a_rule_that_ends_at_its_edge_says_so():
    log = Log()
    run("meanshift", events(), BANDWIDTH_RULE=3, MODES=100_000, log=log)
    assert "edge of its candidates" in log.warnings[0]
    run("meanshift", events(), BANDWIDTH_RULE=3, MODES=3, log=(log := Log()))
    assert not log.warnings


def test_the_j_criterion_can_choose_the_neighbors():
    log = Log()
    chosen = run("ridges", events(), METHOD=2, NEIGHBORS=0, log=log)["OUTPUT"]
    count = int(re.search(r"chose (\d+) neighbors", " ".join(log.infos))[1])
    given = run("ridges", events(), METHOD=2, NEIGHBORS=count)["OUTPUT"]
    assert column(chosen, "SHIFT") == column(given, "SHIFT")
