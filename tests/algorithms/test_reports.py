"""What a reader finds in a report, and that it fits on A4 in a real browser."""

import html
import json
import re
import shutil
import subprocess

import numpy as np
import pytest
from matplotlib.figure import Figure

import qgis_helpers
import scene
from clusterscape.algorithms.framework.glossary import Term
from clusterscape.algorithms.report import page as pages
from clusterscape.algorithms.report.labels import Labels
from clusterscape.algorithms.report.tables import worded_column
from qgis_helpers import make_layer, squares

pytestmark = pytest.mark.usefixtures("brief_searches")
A4_WIDTH = 680  # pixels between the margins
LONG_NAME = "Einwohnerzahl_der_Gemeinde_zum_Stichtag_einschliesslich_Nebenwohnsitzen"
MEASURE = """<script>onload = () => {
  const found = {};
  for (const frame of document.querySelectorAll("iframe")) {
    const page = frame.contentDocument, edge = page.documentElement.clientWidth + 0.5;
    page.querySelectorAll("details").forEach(one => one.open = true);
    const beyond = one => one.getBoundingClientRect().right > edge
      || (one.clientWidth && one.scrollWidth > one.clientWidth + 1);
    found[frame.title] = [...page.body.querySelectorAll("*")].filter(beyond).length;
  }
  document.body.textContent = JSON.stringify(found);
}</script>"""


def words(markup):
    return html.unescape(re.sub(r"<style.*?</style>|<[^>]*>", " ", markup, flags=re.S))


def report(name, layer, folder, **parameters):
    scene.run(name, layer, "", REPORT=folder / "report.html", **parameters)
    return (folder / "report.html").read_text("utf-8")


def districts(folder):
    """Two zones of 20 blocks of a square kilometer, and 100,000 people."""
    corners = [(500_000 + 1000 * x, 4_600_000 + 1000 * y) for x in range(8) for y in range(5)]
    blocks = squares(corners, "EPSG:32619", 1000, POP=[5000] * 40)
    return report("zones", blocks, folder, CLUSTERS=2, CAPACITY_FIELD="POP")


@pytest.fixture
def figures(monkeypatch):
    """The figures that reports draw."""
    drawn, finish = [], pages.write_ticks_out
    monkeypatch.setattr(pages, "write_ticks_out", lambda one: (finish(one), drawn.append(one)))
    return drawn


def test_every_report_answers_first_ends_with_its_command_and_fits_on_a4(tmp_path, figures):
    layer = scene.events(**{LONG_NAME: np.arange(120) * 1e7, "town": ["W" * 60] * 120})
    frames = {"too wide": f'<p style="width: {A4_WIDTH + 20}px">'}
    for name in scene.takes("REPORT"):
        wanted = {"WEIGHT_FIELD": LONG_NAME, "GROUP_FIELD": "town", "FIELDS": ["depth", LONG_NAME]}
        given = {key: value for key, value in wanted.items() if name in scene.takes(key)}
        frames[name] = text = report(name, layer, tmp_path, **given)
        answer = re.search(r'<p class="answer">(.*?)</p>', text)
        assert 1 <= len(re.findall(r"\.( |$)", answer[1])) <= 3, name
        assert answer.start() < re.search('<h2|class="warning"', text).start()
        assert f"qgis_process run clusterscape:{name} --" in text.rpartition("<h2>")[2]
        assert not re.search(r"\de[+-]?\d|10\^|\bnan\b", words(text)), name
        for titles in re.findall(
            "<thead>.*?</thead>", re.sub("<details>.*?</details>", "", text, flags=re.S)
        ):
            assert not re.search(r"\b[A-Z]+_[A-Z]+\b|\b(?!UTC)[A-Z]{3,}\b", words(titles)), name
    axes = [axis for one in figures for axes in one.axes for axis in (axes.xaxis, axes.yaxis)]
    ticks = [text.get_text() for one in axes for text in [*one.get_ticklabels(), one.offsetText]]
    assert ticks
    assert not [tick for tick in ticks if re.search(r"\de|\^", tick)]

    if not shutil.which("chromium"):
        pytest.skip("needs chromium")
    (tmp_path / "all.html").write_text(
        '<meta charset="utf-8">'
        + "".join(
            f'<iframe title="{name}" width="{A4_WIDTH}" srcdoc="{html.escape(text)}"></iframe>'
            for name, text in frames.items()
        )
        + MEASURE,
        "utf-8",
    )
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
    browser = ["chromium", "--headless", "--no-sandbox", "--disable-dev-shm-usage", *offline]
    options = [f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom", tmp_path / "all.html"]
    shown = subprocess.run([*browser, *options], capture_output=True, text=True, timeout=120)
    beyond = json.loads(re.search(r"<body>(\{.*\})", shown.stdout)[1])
    assert beyond.keys() == frames.keys()
    assert [name for name, count in beyond.items() if count] == ["too wide"]


def test_the_report_of_districts_speaks_of_the_population(tmp_path):
    text = districts(tmp_path)
    assert "form 2 zones. Their sums of POP run from 100,000 to 100,000" in text
    head, first = re.search(r"<thead>(.*?)</thead>\s*<tr>(.*?)</tr>", text).groups()
    titles = [" ".join(words(one).split()) for one in re.findall("<th.*?</th>", head)]
    assert titles[:3] == ["Cluster", "Sum of POP", "Features"]
    assert "Area km²" in titles
    assert words(first).split()[:3] == ["0", "100,000", "20"]
    assert "MAX_WEIGHT" in re.search("<details>.*?</details>", text, re.S)[0]
    assert "EPSG:32619" in text


def test_a_mahalanobis_run_says_so_in_its_answer(tmp_path):
    text = report("optimalpartition", scene.events(), tmp_path, DISTANCE=1)
    assert "Mahalanobis" in re.search(r'<p class="answer">.*?</p>', text)[0]


def test_attributes_get_a_profile_and_their_explained_variance(tmp_path, figures):
    # Between the two clusters, `a` has 25 of its 26 units of variance, and `b` none.
    layer = make_layer(
        [(0, row) for row in range(8)],
        a=[0, 2, 0, 2, 10, 12, 10, 12],
        b=[1, 1, 2, 2] * 2,
        zone=[0] * 4 + [1] * 4,
    )
    text = report("describeclusters", layer, tmp_path, FIELDS=["b", "a"])
    assert re.search(r"Variance explained\s+%\s+a\s+96\s+b\s+0\s", words(text))
    lines = figures[1].axes[0].lines[1:]
    assert np.allclose([one.get_xdata() for one in lines], np.array([[-5, 0], [5, 0]]) / 26**0.5)


@pytest.mark.parametrize(("side", "has_coast"), [(12, True), (0.2, False)])
def test_a_map_has_a_true_scale_bar_a_legend_and_at_small_scales_the_coast(
    side, has_coast, tmp_path, figures
):
    from pyproj import Geod

    places = np.random.default_rng(0).uniform(0, side, (60, 2)) + np.array([174, -42])
    places[:, 0] = (places[:, 0] + 180) % 360 - 180
    text = report("kmeans", make_layer(places), tmp_path, CLUSTERS=3)
    assert len(re.findall(r"</i>\d · \d+ features</li>", text)) == 3
    (axes,) = figures[0].axes
    (bar,) = [line for line in axes.lines if line.get_gid() == "scale"]
    degrees = np.ptp(bar.get_xdata()) * np.ptp(axes.get_xlim())
    latitude = np.mean(axes.get_ylim())
    true = Geod(ellps="WGS84").inv(0, latitude, degrees, latitude)[2]
    assert float(axes.texts[0].get_text().split()[0]) * 1000 == pytest.approx(true, rel=0.01)
    rings = [path for one in axes.collections if one.zorder < 0 for path in one.get_paths()]
    west = 0 if axes.get_xlim()[0] > 0 else -360
    assert any(ring.contains_point((175.9 + west, -39.3)) for ring in rings) == has_coast
    assert not any(ring.contains_point((181 + west, -35)) for ring in rings)


def test_labels_neither_collide_nor_leave_the_chart(tmp_path):
    figure = Figure()
    axes = figure.add_subplot()
    points = np.vstack([[0.99, 0.99], np.random.default_rng(0).normal(0.5, 0.06, (50, 2))])
    labels = Labels(axes, points, [f"zone {index}" for index in range(51)])
    figure.savefig(tmp_path / "labels.png")
    assert 10 < len(labels.boxes) < 51
    assert all(box.count_overlaps(labels.boxes) == 1 for box in labels.boxes)
    assert all(axes.bbox.contains(*box.max) for box in labels.boxes)


@pytest.mark.parametrize(
    ("term", "values", "unit", "texts"),
    [
        (Term("", "length", "m"), [116_803.2, 8_400.0], "km", ["116.8", "8.4"]),
        (Term("", "length", "m"), [149.26, np.nan], "m", ["149", "–"]),
        (Term("", "area", "m²"), [2.814e6], "km²", ["2.81"]),
        (Term("", "number"), [11_758.0, 12_001.0], "", ["11,758", "12,001"]),
        (Term("", "number"), [7.782e10], "× 1,000", ["77,820,000"]),
        (Term("", "number"), [1.23e-7], "", ["0.00000012"]),
        (Term("", "share"), [0.0097, -0.00001], "%", ["0.97", "0.00"]),
        (Term("", "id"), [90210], "", ["90210"]),
        (Term("", "flag"), [True, False], "", ["yes", "no"]),
    ],
)
def test_a_column_is_rounded_as_a_person_would(term, values, unit, texts):
    assert worded_column(term, values) == (unit, texts)


@pytest.mark.parametrize(
    ("name", "parameters", "unused", "winner"),
    [
        ("kcenter", {"MAX_RADIUS": 9000}, "CLUSTERS", "MAX_RADIUS"),
        ("kmeans", {"START_CENTERS": "three"}, "CLUSTERS", "START_CENTERS"),
        ("equalsize", {"CLUSTERS": 4, "SIZES": "60 60"}, "CLUSTERS", "SIZES"),
        ("mixture", {"CLUSTERS": 2}, "MAX_CLUSTERS", "CLUSTERS"),
        ("networkclusters", {"MAX_SIZE": 20}, "CLUSTERS", "MAX_SIZE"),
        ("sequences", {"METHOD": 1, "THRESHOLD": -4}, "THRESHOLD", "METHOD"),
        ("zones", {"MAX_SIZE": 70, "LOAD_TOLERANCE": 0.1}, "LOAD_TOLERANCE", "MAX_SIZE"),
    ],
)
def test_the_log_says_which_input_gave_way(name, parameters, unused, winner):
    if "START_CENTERS" in parameters:
        parameters = {"START_CENTERS": make_layer(scene.PLACES[::40])}
    log, quiet = qgis_helpers.Log(), qgis_helpers.Log()
    scene.run(name, scene.events(), log=log, **parameters)
    scene.run(name, scene.events(), log=quiet)
    sentence = rf"“.+” \({unused}\) is not used, because of “.+” \({winner}\)\."
    assert any(re.fullmatch(sentence, line) for line in log.infos + log.warnings)
    assert not any("is not used" in line for line in quiet.infos + quiet.warnings)
