"""Messages have the dialog's label with the id, the user's own numbers, and units."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

import scene
from clusterscape.algorithms.framework.job import Job
from clusterscape.algorithms.framework.text import tr, worded
from qgis_helpers import Log


@pytest.fixture(scope="module")
def many():
    return scene.even(10_500)


def failure(name, layer, **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        scene.run(name, layer, **parameters)
    return str(caught.value)


def named(provider, name, parameter):
    """A pattern for the label, without its hint, and the id."""
    label = provider.algorithm(name).parameterDefinition(parameter).description()
    return re.escape(f"“{label.partition(' (')[0]}” ({parameter})")


@scene.each(scene.takes("CLUSTERS"))
def test_too_many_clusters_are_refused_with_the_number_typed(provider, many, name):
    said = failure(name, many, CLUSTERS=50_000)
    assert re.search(rf"{named(provider, name, 'CLUSTERS')} is 50000, but the limit is \d+\.", said)


@scene.each(["equalsize", "networkclusters", "zones"])
def test_a_number_of_clusters_that_follows_from_a_size_names_the_size(provider, many, name):
    said = failure(name, many, CLUSTERS=0, MAX_SIZE=1)
    assert re.search(f"{named(provider, name, 'MAX_SIZE')} leads to 10500 clusters", said)


def test_a_number_below_its_bound_is_named_with_the_bound(provider):
    assert "(CLUSTERS) is -3, but must be at least 1." in failure(
        "kmeans", scene.events(), CLUSTERS=-3
    )


@pytest.mark.parametrize(
    ("name", "parameters", "words", "setting"),
    [
        ("equalsize", {"CLUSTERS": 2, "MAX_SIZE": 5}, "hold 10,", "MAX_SIZE"),
        ("equalsize", {"CLUSTERS": 2, "MAX_RADIUS": 5000}, "within 5000 m;", "MAX_RADIUS"),
        ("kcenter", {"CANDIDATES": 1, "MAX_RADIUS": 50}, "than 50 m from", "CANDIDATES"),
        ("meanshift", {"BANDWIDTH": 1e-9}, "of 0.000000001 m is", "BANDWIDTH"),
        ("meanshift", {"BANDWIDTH": 900, "MIN_SIZE": 500}, "is 500.", "MIN_SIZE"),
        ("networkclusters", {"MAX_SNAP_DISTANCE": 1e-3}, "than 0.001 m", "MAX_SNAP_DISTANCE"),
        ("zones", {"MIN_SIZE": 9, "MAX_SIZE": 8}, "is 9, but", "MIN_SIZE"),
    ],
)
def test_advice_names_the_setting_and_lengths_have_a_unit(
    provider, name, parameters, words, setting
):
    if "CANDIDATES" in parameters:
        parameters = parameters | {"CANDIDATES": scene.events(scene.PLACES[:1])}
    said = failure(name, scene.events(), **parameters)
    assert words in said
    assert re.search(named(provider, name, setting), said)
    assert not re.search("[a-z]_[a-z]", said)


def test_lengths_in_a_layers_own_coordinates_are_not_called_meters(provider):
    layer, log = scene.events(np.array(scene.OFFSETS), crs=""), Log()
    scene.run("meanshift", layer, log=log)
    assert any(re.fullmatch(r"The chosen bandwidth is [\d.]+ layer units\.", i) for i in log.infos)


def test_a_users_text_that_looks_like_an_id_stays(provider):
    job = Job(provider.algorithm("kmeans"), {}, QgsProcessingContext(), None)
    with worded(job.wording):
        assert tr("{field}, not SEED", field="SEED").startswith("SEED, not “")


@pytest.mark.parametrize(
    ("name", "value", "infos", "warnings"),
    [
        ("CLUSTERS", None, 1, 0),  # the dialog shows its default
        ("CLUSTERS", 77, 0, 1),
        ("MAX_ITERATIONS", None, 0, 0),  # advanced
        ("MAX_ITERATIONS", 77, 0, 1),
        ("WEIGHT_FIELD", None, 0, 0),  # shown, but empty
        ("WEIGHT_FIELD", "row", 0, 1),
    ],
)
def test_an_input_that_gives_way_is_named_once_if_it_was_set_or_shown(
    provider, name, value, infos, warnings
):
    algorithm, log = provider.algorithm("kmeans"), Log()
    default = algorithm.parameterDefinition(name).defaultValue()
    job = Job(algorithm, {name: value or default}, QgsProcessingContext(), log)
    with worded(job.wording):
        job.give_way(name, "START_CENTERS")
        job.give_way(name, "START_CENTERS")
    assert (len(log.infos), len(log.warnings)) == (infos, warnings)
    for said in log.infos + log.warnings:
        assert re.fullmatch(rf"“.+” \({name}\) is not used, .* “.+” \(START_CENTERS\)\.", said)


@pytest.mark.parametrize("bandwidth", [900, None])
def test_the_rule_gives_way_to_a_given_bandwidth(provider, bandwidth):
    log = Log()
    scene.run("meanshift", scene.events(), log=log, BANDWIDTH=bandwidth, BANDWIDTH_RULE=1)
    assert any("(BANDWIDTH_RULE) is not used" in one for one in log.warnings) == bool(bandwidth)
