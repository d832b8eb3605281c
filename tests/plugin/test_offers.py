"""What the real desktop says and offers after a run."""

import json
import shutil
from pathlib import Path

import pytest
from desktop import run_inside


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs xvfb-run")
def test_the_desktop_offers_to_zoom_and_says_what_it_has_switched_off(tmp_path):
    points = [{"type": "Point", "coordinates": [x, y]} for x in range(4) for y in range(4)]
    features = [{"type": "Feature", "properties": {}, "geometry": one} for one in points]
    collection = {"type": "FeatureCollection", "features": features}
    (tmp_path / "points.geojson").write_text(json.dumps(collection))
    run_inside(Path(__file__).with_name("inside_offers.py"), tmp_path)
    report = json.loads((tmp_path / "report.json").read_text())
    assert "error" not in report, report["error"]
    first, second = report["first"], report["second"]
    assert (first["buttons"], first["in_view"]) == (["Zoom to it"], True)
    assert "out of view" in first["message"]
    assert second["buttons"] == []
    assert "Switched off" in second["message"]
    assert (second["active"], second["open"]) == ("Clusters (2)", [True, False])
    assert report["listeners"] == 0
