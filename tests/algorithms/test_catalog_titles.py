"""Agencies' titles and spellings, from a file and from a layer that QGIS has typed."""

import numpy as np
import pytest
from agencies import EVENTS, TABLES
from qgis.core import QgsVectorLayer

from qgis_helpers import Log, column, geometries, run

pytestmark = pytest.mark.usefixtures("provider")


def written(titles, folder):
    (folder / "a.csv").write_text(TABLES[titles], encoding="utf-8")
    return folder / "a.csv"


@pytest.mark.parametrize("loaded", [False, True])
@pytest.mark.parametrize("titles", TABLES)
def test_every_layout_is_imported(titles, loaded, tmp_path):
    source = written(titles, tmp_path)
    if loaded:
        source = QgsVectorLayer(f"{source.as_uri()}?type=csv&geomType=none", "a", "delimitedtext")
    layer = run("importcatalog", INPUT=source)["OUTPUT"]
    places = [(shape.vertexAt(0).x(), shape.vertexAt(0).y()) for shape in geometries(layer)]
    values = np.column_stack([places, column(layer, "DEPTH_KM"), column(layer, "MAGNITUDE")])
    assert values == pytest.approx(np.array([event[:4] for event in EVENTS]))
    assert [text[:19] for text in column(layer, "TIME")] == [one[4].isoformat() for one in EVENTS]


def test_a_chosen_field_is_kept_but_warned_of(tmp_path):
    path, log = written("date_bs,date_ad,time", tmp_path), Log()
    layer = run("importcatalog", log=log, INPUT=path, TIME_FIELD="date_bs")["OUTPUT"]
    assert column(layer, "TIME")[0].startswith("2060-01-04T01:36")
    assert "another calendar" in log.warnings[0]


def test_a_chosen_local_date_goes_with_the_local_clock(tmp_path):
    path = written("Fecha,Hora,Fecha UTC,Hora UTC", tmp_path)
    layer = run("importcatalog", INPUT=path, TIME_FIELD="Fecha")["OUTPUT"]
    assert column(layer, "TIME")[0].startswith("2003-01-03T19:36:32")


@pytest.mark.parametrize("early", ["", "0"])
def test_clocks_count_although_the_first_events_have_none(early, tmp_path):
    rows = [f"{year}-01-02,{early},1,2\n" for year in range(1500, 1900)]
    rows += [f"{year}-01-02,74751,1,2\n" for year in range(1900, 1910)]
    (tmp_path / "a.csv").write_text("date,time,lon,lat\n" + "".join(rows))
    layer = run("importcatalog", INPUT=tmp_path / "a.csv")["OUTPUT"]
    assert column(layer, "TIME")[-1].startswith("1909-01-02T07:47:51")
