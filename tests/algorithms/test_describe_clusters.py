import pytest

from helpers import RIDGECREST
from qgis_helpers import Log, colors, column, geometries, make_layer, run

pytestmark = pytest.mark.usefixtures("provider")


def test_two_clusters_by_hand(tmp_path):
    layer = make_layer(
        [(0, 0), (4, 0), (0, 3), (100, 0), (102, 0), (50, 50)],
        "",
        zone=["b", "b", "b", "a", "a", "-1"],
        assets=[6.0, 3.0, 1.0, 5.0, 5.0, 99.0],
        when=["13/02/2020", "01/03/2020", None, "05/06/2021 14:30", "05/06/2019", None],
    )
    found = run(
        "describeclusters",
        "OUTPUT HULLS",
        log=(log := Log()),
        INPUT=layer,
        CLUSTER_FIELD="zone",
        VALUE_FIELD="assets",
        TIME_FIELD="when",
        TOP=1,
        REPORT=tmp_path / "r.html",
    )
    table = found["OUTPUT"]
    assert column(table, "CLUSTER_ID") == list(colors(table)) == ["a", "b"]
    assert column(table, "CR") == pytest.approx([0.5, 0.6])
    assert column(table, "HHI") == pytest.approx([0.5, 0.46])
    assert column(table, "LAST_TIME") == ["2021-06-05T14:30:00", "2020-03-01T00:00:00"]
    assert (found["CR"], found["HHI"]) == pytest.approx((0.3, 0.24))
    assert column(found["HULLS"], "AREA") == pytest.approx([0, 6])
    assert "1 features are noise" in log.warnings[0]
    assert "Burn diagram" in (tmp_path / "r.html").read_text()


def test_the_clusters_of_dbscan_lie_in_their_hulls():
    events = run("kmeans", INPUT=RIDGECREST, FIELD_NAME="other", SIZE_FIELD_NAME="n")["OUTPUT"]
    dense = run("native:dbscanclustering", INPUT=events, EPS=0.015, MIN_SIZE=5)["OUTPUT"]
    found = run("describeclusters", "HULLS", INPUT=dense, CLUSTER_FIELD="CLUSTER_ID")
    hulls = dict(zip(column(found["HULLS"], "CLUSTER_ID"), geometries(found["HULLS"])))
    assert set(hulls) == set(column(dense, "CLUSTER_ID")) - {None}
    assert all(
        hulls[own].contains(point)
        for own, point in zip(column(dense, "CLUSTER_ID"), geometries(dense))
        if own
    )


def test_it_repeats_the_indexes_of_the_optimal_partition():
    zones = run(
        "optimalpartition",
        "OUTPUT VALIDITY",
        INPUT=RIDGECREST,
        WEIGHT_FIELD="M",
        CLUSTERS=5,
        MAX_CLUSTERS=5,
    )
    found = run(
        "describeclusters", INPUT=zones["OUTPUT"], CLUSTER_FIELD="CLUSTER_ID", WEIGHT_FIELD="M"
    )
    for name in ("OBJECTIVE", "DB", "SILHOUETTE", "SIMPLE_SIL", "CH"):
        assert found[name] == pytest.approx(column(zones["VALIDITY"], name)[-1])
