"""The group in which a run's layers arrive."""

import pytest
from qgis.core import (
    QgsLayerTree,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from qgis_helpers import Log, squares
from stores import saved, towns


@pytest.fixture
def root(provider, monkeypatch):
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # no desktop
    project = QgsProject.instance()
    project.removeAllMapLayers()
    project.layerTreeRoot().removeAllChildren()
    yield project.layerTreeRoot()
    project.layerTreeRegistryBridge().setLayerInsertionPoint(point(project.layerTreeRoot()))
    project.removeAllMapLayers()
    project.layerTreeRoot().removeAllChildren()


def point(group):
    return QgsProject.instance().layerTreeRegistryBridge().InsertionPoint(group, 0)


def added(layer):
    return QgsProject.instance().addMapLayer(layer)


def load(name, layer, outputs="OUTPUT CENTERS", **parameters):
    from processing.core.Processing import Processing
    from processing.gui.Postprocessing import handleAlgorithmResults

    for key in outputs.split():
        value = parameters.get(key, "TEMPORARY_OUTPUT")
        if isinstance(value, str):
            parameters[key] = QgsProcessingOutputLayerDefinition(value, QgsProject.instance())
    algorithm = f"clusterscape:{name}" if isinstance(name, str) else name
    parameters = {"INPUT": layer.id(), **parameters}
    return Processing.runAlgorithm(algorithm, parameters, handleAlgorithmResults, Log())


def names(group):
    return [one.name() for one in group.children()]


def test_a_run_is_one_group_with_its_territories_above_its_features(root, brief_searches):
    areas = added(squares([(x, y) for x in range(4) for y in range(4)], "EPSG:3857"))
    load("equalsize", areas, "OUTPUT TERRITORIES LINES CENTERS", CLUSTERS=2)
    assert names(root) == ["Equal-size clusters: 2 · input", "input"]
    nodes = root.children()[0].children()
    assert [one.layer().featureCount() for one in nodes] == [2, 16, 2, 16]
    assert [int(one.layer().geometryType()) for one in nodes] == [0, 1, 2, 2]
    assert [one.isExpanded() for one in nodes] == [True, False, False, False]


def test_lines_lie_above_their_points_and_a_raster_below(root, brief_searches, tmp_path):
    load("ridges", added(towns()), "DENSITY EVENTS LINES", DENSITY=str(tmp_path / "d.tif"))
    lines, points, raster = (one.layer() for one in root.children()[0].children())
    assert [int(one.geometryType()) for one in (lines, points)] == [1, 0]
    assert "clusterscape:ridges" in raster.metadata().abstract()


def test_a_long_legend_is_collapsed(root):
    load("kmeans", added(towns()), CLUSTERS=20)
    assert not any(one.isExpanded() for one in root.children()[0].children())


def test_a_second_run_lies_above_the_first_and_switches_it_off(root):
    layer = added(towns())
    load("kmeans", layer, CLUSTERS=3)
    QgsProject.instance().layerTreeRegistryBridge().setLayerInsertionPoint(
        point(root.children()[0])
    )
    load("kmeans", layer, CLUSTERS=3)
    second, first, own = root.children()
    assert second.name() == f"{first.name()} (2)"
    assert names(second) == [f"{name} (2)" for name in names(first)]
    assert [one.isVisible() for one in (second, first, own)] == [True, False, True]
    assert (second.isExpanded(), first.isExpanded()) == (True, False)


def test_what_a_run_does_not_cover_stays_in_view(root):
    layer = added(towns(zone=[0, 1] * 30))
    load("kmeans", layer)
    load("kmeans", added(towns()))
    load("describeclusters", layer, "OUTPUT", CLUSTER_FIELD="zone")
    assert len(root.children()) == 5
    assert all(one.isVisible() for one in root.children())


def test_a_run_on_a_result_covers_it_only_by_drawing_its_features_again(root):
    load("kmeans", added(towns()))
    first = root.children()[0]
    result = first.children()[1].layer()
    load("describeclusters", result, "OUTPUT", CLUSTER_FIELD="CLUSTER_ID")
    assert first.isVisible()
    load("kmeans", result)
    assert not first.isVisible()


def test_the_users_layer_in_a_covered_group_stays_in_view(root):
    layer = added(towns())
    load("kmeans", layer)
    first = root.children()[0]
    first.addLayer(QgsProject.instance().addMapLayer(towns(), False))
    load("xmeans", layer)
    assert [one.isVisible() for one in first.children()] == [False, False, True]


def test_a_chosen_name_and_group_are_kept(root):
    from processing.core.ProcessingConfig import ProcessingConfig

    layer = added(towns())
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    output.destinationName = "input"
    ProcessingConfig.setSettingValue(ProcessingConfig.RESULTS_GROUP_NAME, "Mine")
    try:
        load("kmeans", layer, "OUTPUT", OUTPUT=output)
    finally:
        ProcessingConfig.setSettingValue(ProcessingConfig.RESULTS_GROUP_NAME, "")
    (group,) = root.findGroup("Mine").children()
    assert QgsLayerTree.isGroup(group)
    assert names(group) == ["input"]


def test_a_layer_of_the_project_is_not_moved(root, tmp_path):
    earlier = added(QgsVectorLayer(saved(towns(), tmp_path / "a.shp"), "a"))
    load("kmeans", added(towns()), "OUTPUT", OUTPUT=earlier.source())
    assert root.findLayer(earlier.id()).parent() is root


def test_a_group_keeps_no_data_source(root, tmp_path):
    load("kmeans", added(QgsVectorLayer(saved(towns(), tmp_path / "hidden.shp"), "a")))
    group = root.children()[0]
    assert group.customProperties()
    assert not any("hidden" in group.customProperty(key) for key in group.customProperties())


@pytest.mark.parametrize("chosen", ["", "Mine"])
def test_a_model_is_one_group_with_its_own_names(chosen, root):
    layer, model = added(towns()), QgsProcessingModelAlgorithm("Two ways", "")
    if chosen:
        if not hasattr(model, "setOutputGroup"):
            pytest.skip("Models have no groups before QGIS 3.32.")
        model.setOutputGroup(chosen)
    for step in ("kmeans", "xmeans"):
        child = QgsProcessingModelChildAlgorithm(f"clusterscape:{step}")
        child.setChildId(step)
        source = QgsProcessingModelChildParameterSource.fromStaticValue(layer.id())
        child.addParameterSources("INPUT", [source])
        output = QgsProcessingModelOutput(step, step)
        output.setChildId(step)
        output.setChildOutputName("OUTPUT")
        child.setModelOutputs({step: output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    load(model, layer, " ".join(one.name() for one in model.destinationParameterDefinitions()))
    assert names(root) == [chosen or "Two ways", "input"]
    assert sorted(names(root.children()[0])) == ["kmeans", "xmeans"]
