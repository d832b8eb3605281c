import pytest

from helpers import blobs
from qgis_helpers import Log, column, make_layer, run

pytestmark = pytest.mark.usefixtures("provider")


def test_a_table_without_geometry_is_grouped_on_its_attributes(tmp_path):
    assets, loans = blobs([[0, 0], [20, 0], [0, 20]], 30).T
    banks = make_layer([None] * 90, "", "None", assets=1e9 * assets, loans=loans)
    found = run(
        "xmeans",
        "OUTPUT CENTERS VALIDITY",
        INPUT=banks,
        FIELDS=["assets", "loans"],
        REPORT=tmp_path / "r.html",
    )
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0] * 30 + [1] * 30 + [2] * 30
    assert not found["CENTERS"].isSpatial()
    scores = dict(zip(column(found["VALIDITY"], "K"), column(found["VALIDITY"], "SCORE")))
    assert max(scores, key=scores.get) == 3
    assert found["LOG10_BAYES_FACTOR"] > 0
    assert "Bayes factor" in (tmp_path / "r.html").read_text()


def test_it_warns_when_it_ends_at_the_maximum():
    layer = make_layer(blobs([[0, 0], [1, 0], [0, 1], [1, 1], [5, 5]], 20, 0.01))
    assert run("xmeans", log=(log := Log()), INPUT=layer, MAX_CLUSTERS=2)["NUM_CLUSTERS"] == 2
    assert "largest one tried, 2" in log.warnings[0]
