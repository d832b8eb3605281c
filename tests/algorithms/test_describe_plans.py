"""`describeclusters` as the score of a plan that exists."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from helpers import data_file, grid
from qgis_helpers import Log, column, make_layer, run, squares

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")


def test_a_row_of_four_squares_by_hand(tmp_path):
    layer = squares(grid(4, 1), ward=["Oak", "Elm", "Elm", "Oak"], people=[5, 10, 20, 5])
    options = {"CLUSTER_FIELD": "ward", "CAPACITY_FIELD": "people", "REPORT": tmp_path / "r.html"}
    found = run("describeclusters", "TERRITORIES", log=(log := Log()), INPUT=layer, **options)
    zones = found["TERRITORIES"]
    fields = [column(zones, name) for name in ("CLUSTER_ID", "LOAD", "DEVIATION", "AREA", "PARTS")]
    assert fields == [["Elm", "Oak"], [30, 10], [0.5, -0.5], [2, 2], [1, 2]]
    assert column(zones, "COMPACTNESS") == pytest.approx([8 * np.pi / 36, 8 * np.pi / 64])
    assert (found["IMBALANCE"], found["CUT_EDGES"]) == (0.5, 2)
    assert "Zones in several pieces: 1." in log.infos
    page = Path(found["REPORT"]).read_text(encoding="utf-8")
    assert all(text in page for text in ("Deviation from the mean", "Pieces", "from 10 to 30"))


@pytest.mark.parametrize("kind", ["polygons", "points", "lines"])
def test_a_plan_of_zones_gets_the_figures_that_zones_gave_it(kind):
    places, people = grid(6, 5), (np.arange(30) % 7).tolist()
    streets = [f"LineString({x} {y}, {x + (x < 5)} {y + (x == 5)})" for x, y in places]
    layer = {
        "polygons": squares(places, "EPSG:4326", people=people),
        "points": make_layer(places, people=people),
        "lines": make_layer(streets, kind="LineString", people=people),
    }[kind]
    options = {"CAPACITY_FIELD": "people"}
    made = run(
        "zones", "OUTPUT TERRITORIES", INPUT=layer, CLUSTERS=3, LOAD_TOLERANCE=0.2, **options
    )
    scored = run(
        "describeclusters",
        "TERRITORIES",
        INPUT=made["OUTPUT"],
        CLUSTER_FIELD="CLUSTER_ID",
        **options,
    )
    for name in [
        "CLUSTER_SIZE",
        "SPREAD",
        "MEAN_DIST",
        "MAX_DIST",
        "LOAD",
        "AREA",
        "PARTS",
        "COMPACTNESS",
    ]:
        expected = pytest.approx(column(made["TERRITORIES"], name))
        assert column(scored["TERRITORIES"], name) == expected
    assert (scored["IMBALANCE"], scored["CUT_EDGES"]) == (made["IMBALANCE"], made["CUT_EDGES"])


def test_plain_clusters_are_not_scored():
    found = run("describeclusters", INPUT=squares(grid(3, 1), zone=[0, 0, 1]), CLUSTER_FIELD="zone")
    assert "LOAD" not in found["OUTPUT"].fields().names()
    assert (found["IMBALANCE"], found["CUT_EDGES"]) == (pytest.approx(1 / 3), None)


def test_a_table_without_positions_has_totals_but_no_territories():
    layer = make_layer([None] * 3, "", "None", zone=[0, 0, 1], people=[1, 2, 9])
    options = {"CLUSTER_FIELD": "zone", "FIELDS": "people", "USE_POSITION": False}
    found = run("describeclusters", INPUT=layer, CAPACITY_FIELD="people", **options)
    assert column(found["OUTPUT"], "LOAD") == [3, 9]
    with pytest.raises(QgsProcessingException, match="with positions"):
        run("describeclusters", "TERRITORIES", INPUT=layer, **options)


@pytest.mark.parametrize("people", [[0, 0, 0], [0, 0, 4]])
@pytest.mark.parametrize("places", [[(0, 0)] * 3, [(0, 0), (1, 0), (2, 0)]])
def test_empty_zones_and_degenerate_points_have_finite_scores(places, people):
    layer = make_layer(places, zone=[0, 0, 1], people=people)
    options = {"CLUSTER_FIELD": "zone", "CAPACITY_FIELD": "people"}
    found = run("describeclusters", "TERRITORIES", INPUT=layer, **options)
    assert column(found["TERRITORIES"], "DEVIATION") == ([-1, 1] if any(people) else [0, 0])


def test_the_wards_of_providence():
    options = {"CLUSTER_FIELD": "WARD", "CAPACITY_FIELD": "POP"}
    blocks = data_file("polygons/providence_blocks.gpkg")
    found = run("describeclusters", "TERRITORIES", INPUT=blocks, **options)
    assert np.mean(column(found["TERRITORIES"], "COMPACTNESS")) == pytest.approx(0.41, abs=0.005)
    assert found["IMBALANCE"] == pytest.approx(0.049, abs=0.001)
