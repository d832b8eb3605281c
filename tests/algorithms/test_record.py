"""The command at the end of a report repeats the run, and gives no secret away."""

import html
import re
import shlex
import shutil

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from clusterscape.algorithms.framework.record import quoted
from clusterscape.plugin.samples import sample_layers
from helpers import RIDGECREST
from qgis_helpers import column, run
from stores import make_store

pytestmark = pytest.mark.usefixtures("provider")
AWKWARD = 'it\'s $(a) `b`; "c" <d>'


def command_in(report):
    return shlex.split(html.unescape(re.search("<pre>(.*?)</pre>", report.read_text("utf-8"))[1]))


@pytest.mark.parametrize("given", ["file", "layer"])
def test_the_command_repeats_the_run(given, profile, tmp_path):
    source = shutil.copy(RIDGECREST, tmp_path / "my 'own' $events.csv")
    settings = {"CLUSTERS": 7, "METHOD": 2, "SEED": 3, "STARTS": 1, "FIELD_NAME": AWKWARD}
    settings |= {"FIELDS": ["M", "depth"], "USE_POSITION": False, "REPORT": tmp_path / "r.html"}
    first = run("kmeans", INPUT=source if given == "file" else sample_layers()[-1], **settings)
    done = profile.call(*command_in(tmp_path / "r.html")[1:])
    assert done.returncode == 0, done.stderr
    again = str(profile.folder / "kmeans_output.gpkg")
    assert column(again, AWKWARD) == column(first["OUTPUT"], AWKWARD)


def test_a_selection_is_named_as_something_that_the_command_lacks(tmp_path):
    layer = QgsProject.instance().addMapLayer(sample_layers()[0])
    layer.selectByIds(list(range(30)))
    for selected in (True, False):
        source = QgsProcessingFeatureSourceDefinition(layer.id(), selected)
        run("kmeans", INPUT=source, REPORT=tmp_path / "r.html")
        assert ("with a selection" in (tmp_path / "r.html").read_text("utf-8")) == selected
    QgsProject.instance().removeAllMapLayers()


def test_the_password_of_a_database_is_in_neither_the_report_nor_the_metadata(postgis, tmp_path):
    uri = make_store("postgis", tmp_path / "s", postgis).layer().source()
    layer = QgsVectorLayer(f"password='open sesame' {uri}", "towns", "postgres")
    assert "sesame" in layer.source()
    found = run("kmeans", INPUT=layer, REPORT=tmp_path / "r.html")
    metadata = found["OUTPUT"].metadata()
    for text in (
        (tmp_path / "r.html").read_text("utf-8"),
        metadata.abstract(),
        *metadata.history(),
    ):
        assert "postgres://" in text
        assert "sesame" not in text


@pytest.mark.parametrize(
    ("text", "word"),
    [
        (r"C:\data\a.gpkg", r"C:\data\a.gpkg"),
        ("a & b|c", '"a & b|c"'),
        ('say "x"', '"say ""x"""'),
        ("%PATH%", '""^%"PATH"^%""'),
        ("my folder\\", '"my folder\\\\"'),
    ],
)
def test_text_is_one_word_on_windows(text, word):
    assert quoted(text, "nt") == word
