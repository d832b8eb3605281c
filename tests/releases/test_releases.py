"""What worked with a release works now. Each folder here is one, and is never edited."""

import json
import shutil
from functools import cache
from pathlib import Path

import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProject, QgsRenderContext, QgsSettings

from helpers import RIDGECREST
from interface import algorithm_interface, breaks, core_interface, result_interface
from qgis_helpers import colors, column, run

pytestmark = pytest.mark.usefixtures("brief_searches")
RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/core.json"))
FIRST, SECOND = (Path(__file__).with_name(commit) for commit in ("f405ab3", "ea75d1f"))

# The first release typed GROUP_NAME by its values, so a layer without rows got text instead.
CORRECTED = {
    "f405ab3-faultsurfaces": [
        f"/with extras/{layer}/fields/GROUP_NAME was 'text', and is 'int'"
        for layer in ("LINES", "SURFACES")
    ]
}


def recorded(part):
    return [
        pytest.param(name, facts, id=f"{release.name}-{name}")
        for release in RELEASES
        for name, facts in json.loads((release / f"{part}.json").read_text()).items()
    ]


@pytest.fixture(scope="module")
def results_of(provider, tmp_path_factory):
    """Runs each algorithm once for all releases."""
    return cache(lambda name: result_interface(name, tmp_path_factory.mktemp(name)))


@pytest.mark.parametrize(("name", "released"), recorded("algorithms"))
def test_an_algorithm_keeps_its_parameters_and_outputs(name, released, provider):
    assert breaks(released, algorithm_interface(provider.algorithm(name))) == []


@pytest.mark.parametrize(("name", "released"), recorded("results"))
def test_an_algorithm_keeps_its_results_and_their_fields(name, released, results_of, request):
    assert breaks(released, results_of(name)) == CORRECTED.get(request.node.callspec.id, [])


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_the_core_keeps_its_names_and_arguments(release):
    assert breaks(json.loads((release / "core.json").read_text()), core_interface()) == []


def test_the_errors_keep_their_path():
    from clusterscape import core
    from clusterscape.core import errors

    for name in ("Canceled", "ClusterscapeError", "InputError"):
        assert getattr(errors, name) is getattr(core, name)


@pytest.mark.parametrize(
    ("change", "is_break"),
    [
        ({"options": ["a", "b", "c"]}, False),
        ({"options": ["b", "a"]}, True),
        ({"options": ["a"]}, True),
        ({"minimum": 0, "maximum": 10}, False),
        ({"minimum": 2}, True),
        ({"maximum": 8}, True),
        ({"required": True}, True),
        ({"fields": {"ID": "int", "NEW": "real"}}, False),
        ({"fields": {"ID": "real"}}, True),
        ({"fields": {}}, True),
        ({"added": {"required": False}}, False),
        ({"added": {"required": True}}, True),
    ],
)
def test_additions_pass_and_losses_do_not(change, is_break):
    old = {
        "options": ["a", "b"],
        "minimum": 1,
        "maximum": 9,
        "required": False,
        "fields": {"ID": "int"},
    }
    assert bool(breaks(old, old | change)) == is_break


def run_model(model, **parameters):
    assert model.canExecute()[0]
    outputs = [one.name() for one in model.destinationParameterDefinitions()]
    return run(model, " ".join(outputs), **parameters)


def model_in(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    model.initAlgorithm()
    return model


def test_the_released_model_for_faults_runs(provider):
    found = run_model(
        model_in(FIRST / "catalog_to_faults.model3"), CATALOG=RIDGECREST, MAGNITUDE="M"
    )
    zones = set(column(found["zones:Zones"], "ZONE_ID"))
    assert set() < set(column(found["faults:Faults"], "GROUP_NAME")) <= zones


def test_the_released_model_for_territories_runs(provider):
    model = model_in(FIRST / "addresses_to_territories.model3")
    found = run_model(model, ADDRESSES=RIDGECREST, REACH=30_000)
    sizes = column(found["territories:Territories"], "CLUSTER_SIZE")
    assert sum(sizes) == 829
    assert len(sizes) == run("kcenter", INPUT=RIDGECREST, MAX_RADIUS=30_000)["NUM_CLUSTERS"]


def test_the_released_model_for_b_values_runs(provider):
    model = model_in(SECOND / "catalog_to_b_values.model3")
    found = run_model(model, CATALOG=RIDGECREST.with_name("simulated_catalog.txt"))
    laws = zip(*(column(found["laws:Statistics"], name) for name in ("B_VALUE", "B_ERR")))
    assert {abs(b - 1) < 4 * error for b, error in laws if b} == {True}


def layers_of(project, release, folder):
    assert project.read(str(shutil.copytree(release, folder / "copy") / "project.qgs"))
    return {layer.name(): layer for layer in project.mapLayers().values()}


def looks(layers):
    return {name: (one.featureCount(), one.renderer().type()) for name, one in layers.items()}


def test_the_second_project_opens_whole_and_its_style_file_is_known_as_ours(provider, tmp_path):
    layers = layers_of(project := QgsProject(), SECOND, tmp_path)
    assert looks(layers) == {
        "Zones": (120, "categorizedSymbol"),
        "Centers": (3, "categorizedSymbol"),
    }
    project.clear()
    again = run("kmeans", "", INPUT=RIDGECREST, CLUSTERS=4, OUTPUT=tmp_path / "copy/zones.geojson")
    assert len(colors(again["OUTPUT"])) == 4


def test_the_first_project_opens_whole_and_its_layers_are_inputs(provider, tmp_path):
    project = QgsProject()
    layers = layers_of(project, FIRST, tmp_path)
    assert looks(layers) == {
        "Clusters": (120, "categorizedSymbol"),
        "Cluster centers": (3, "categorizedSymbol"),
        "Ridge lines": (3, "singleSymbol"),
    }
    assert layers["Cluster centers"].labelsEnabled()
    assert layers["Clusters"].renderer().usedAttributes(QgsRenderContext()) == {"CLUSTER_ID"}
    again = run("kmeans", INPUT=layers["Clusters"], START_CENTERS=layers["Cluster centers"])
    assert column(again["OUTPUT"], "CLUSTER_ID_2") == column(layers["Clusters"], "CLUSTER_ID")


@pytest.mark.parametrize(
    ("stored", "engine"),
    [("auto", None), ("numba", "numba"), ("numpy", "numpy"), (0, None), (1, "numba"), (2, "numpy")],
)
def test_the_released_engine_setting_keeps_its_meaning(stored, engine, provider):
    key = "Processing/Configuration/CLUSTERSCAPE_ENGINE"
    QgsSettings().setValue(key, stored)
    try:
        assert provider.engine() == engine
    finally:
        QgsSettings().remove(key)
