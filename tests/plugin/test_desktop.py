"""The real desktop under Xvfb. The screenshots stay in the test's folder."""

import json
import shutil
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest
from desktop import run_inside
from quakeml import quakeml

from clusterscape.plugin.models import EXAMPLES
from clusterscape.plugin.provider import ALGORITHMS


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs xvfb-run")
def test_every_algorithm_runs_from_its_dialog_and_arrives_styled(tmp_path):
    corners = np.stack(
        np.meshgrid(np.linspace(-118, -117.2, 41), np.linspace(35.4, 36.3, 41)), axis=-1
    )
    lines = {
        "type": "MultiLineString",
        "coordinates": corners.tolist() + corners.transpose(1, 0, 2).tolist(),
    }
    (tmp_path / "streets.geojson").write_text(json.dumps(lines))
    field = {"type": "Polygon", "coordinates": [corners[[0, 0, -1, 0], [0, -1, 0, 0]].tolist()]}
    (tmp_path / "field.geojson").write_text(json.dumps(field))
    (tmp_path / "events.xml").write_text(quakeml(3))
    (tmp_path / "broken.xml").write_text(quakeml(3)[:-30])
    (tmp_path / "titled.csv").write_text("Shops\n\nlon,lat,sales\n1,2,3\n4,5,6\n")
    run_inside(Path(__file__).with_name("inside_desktop.py"), tmp_path)
    report = json.loads((tmp_path / "report.json").read_text())
    assert "error" not in report, report["error"]
    assert report["samples"][1:] == [829, 2370, 21783]
    assert report["first_step"] == "optimalpartition"
    assert all(page.endswith(".html") and there for page, there in report["help"])
    assert f"<td>numpy</td><td>{np.__version__}</td>" in report["installation"]
    engine = "Engine: auto" if find_spec("numba") else "Engine: numpy"
    assert engine in report["installation"]
    models = [report["runs"].pop(example.id)["layers"] for example in EXAMPLES]
    assert [len(layers) for layers in models] == [4, 2, 3, 3]
    assert set(report["runs"]) == {algorithm.ID for algorithm in ALGORITHMS}
    assert all(run["background"] and run["layers"] for run in report["runs"].values())
    zones = report["runs"]["optimalpartition"]["layers"]
    assert zones["Clusters"] == ["categorizedSymbol", 829]
    assert zones["Cluster centers"] == zones["M-circles"]
    assert report["runs"]["optimalpartition"]["top"] == "Cluster centers"
    assert report["runs"]["ridges"]["top"] == "Ridge lines"
    assert report["runs"]["dividepolygons"]["layers"] == {"Parts": ["categorizedSymbol", 5]}
    lists = report["lists"]
    assert lists["kept"] == ["Magnitude", ["Latitude"]]
    fields = {"sample": "Magnitude", "events.xml": "depth_m", "titled.csv": "sales", "layer": "M"}
    for source, field in fields.items():
        assert field in lists[source]["fields"]
        assert lists[source]["messages"] == 0
    assert lists["broken.xml"] == {"fields": [], "messages": 1}
    assert report["batch"] == [2, 4]
    assert report["unloaded"]
