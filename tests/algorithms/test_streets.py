"""Zones of street segments, and of parcels that streets keep apart."""

import numpy as np
import pytest

from helpers import grid
from qgis_helpers import Log, column, make_layer, run, squares

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")


def parcels(street, blocks=(3, 2), crs="EPSG:32633"):
    """Blocks of 2 by 2 parcels of 20 m, each block with its own number."""
    corners = [block * (40 + street) + 20 * grid(2, 2) for block in grid(*blocks)]
    zone = np.repeat(np.arange(len(corners)), 4).tolist()
    return squares(np.vstack(corners) + np.array([5e5, 5e6]), crs, 20, zone=zone)


def lines(*courses, crs="", **columns):
    return make_layer([f"LineString({one})" for one in courses], crs, "LineString", **columns)


def score(layer):
    found = run("describeclusters", "TERRITORIES", INPUT=layer, CLUSTER_FIELD="zone")
    return found["CUT_EDGES"], column(found["TERRITORIES"], "PARTS")


@pytest.mark.parametrize("crs", ["EPSG:32633", ""])
def test_parcels_are_neighbors_of_those_straight_across_the_street(crs):
    assert score(parcels(12, crs=crs)) == (14, [1] * 6)  # seven streets with two pairs each


def test_a_zone_of_parcels_is_one_part_and_as_compact_as_with_its_streets():
    found = run("zones", "TERRITORIES", INPUT=parcels(12, (4, 2)), CLUSTERS=2)
    zones = found["TERRITORIES"]
    assert (found["NUM_ISLANDS"], column(zones, "PARTS")) == (0, [1, 1])
    assert column(zones, "AREA") == pytest.approx([16 * 400] * 2, 0.01)
    assert min(column(zones, "COMPACTNESS")) > 0.7


@pytest.mark.parametrize(("street", "blocks", "links"), [(200, (3, 2), 5), (12, (2, 1), 1)])
def test_far_islands_and_two_banks_keep_their_single_links(street, blocks, links):
    assert run("zones", INPUT=parcels(street, blocks), CLUSTERS=2)["NUM_ISLANDS"] == links


@pytest.mark.parametrize(
    ("other", "meets"),
    [
        ("10 0, 10 5", True),
        ("3 0, 3 5", True),
        ("3 0.005, 3 5", True),
        ("5 -5, 5 0, 5 5", True),
        ("3 -5, 3 5", False),
        ("3 1, 3 5", False),
    ],
)
def test_lines_meet_at_common_vertices_and_ends_but_not_on_bridges(other, meets):
    layer = lines("0 0, 5 0, 10 0", "-9 0, 0 0", other, zone=[0, 0, 0])
    assert score(layer) == (0, [1 if meets else 2])


def test_lines_meet_at_the_antimeridian():
    layer = lines("178 9, 179 9", "179 9, 180 9", "-180 9, -179 9", crs="EPSG:4326", zone=[0] * 3)
    assert score(layer) == (0, [1])


def test_zones_follow_the_streets_and_not_the_gap_between_two_banks():
    banks = [f"{x} {y}, {x + 10} {y}" for y in (0, 1) for x in range(0, 60, 10)]
    found = run("zones", "OUTPUT TERRITORIES", INPUT=lines(*banks, "0 0, 0 1"), CLUSTERS=2)
    labels = column(found["OUTPUT"], "CLUSTER_ID")
    assert (len(set(labels[:6])), len(set(labels[6:12])), found["CUT_EDGES"]) == (1, 1, 1)
    assert column(found["TERRITORIES"], "PARTS") == [1, 1]


def test_the_lines_of_a_hub_are_joined_without_all_their_pairs():
    spokes = [f"0 0, {np.cos(turn)} {np.sin(turn)}" for turn in range(300)]
    assert score(lines(*spokes, zone=[0] * 300)) == (0, [1])
    assert score(lines(*spokes, zone=[0, 1] * 150))[0] < 150**2 / 5


def test_lines_that_stand_apart_work_through_their_cells():
    layer, log = lines(*(f"{x} {y}, {x + 1} {y}" for x, y in 3 * grid(6, 6))), Log()
    assert run("zones", log=log, INPUT=layer, CLUSTERS=4)["NUM_ISLANDS"] == 0
    assert "Most lines meet no other" in log.warnings[0]
