"""Runs in the background, beside a project that has their layers loaded."""

import sys
import threading
import time

import pytest
from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, Qt

from clusterscape.algorithms.common import base
from qgis_helpers import Log, colors, column
from stores import make_store, towns


@pytest.fixture
def project(provider, monkeypatch):
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # no desktop
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()


def in_background(provider, project, **parameters):
    """Run as the dialog does, and load what is to be loaded."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    context, log, finished = QgsProcessingContext(), Log(), []
    context.setProject(project)
    task = QgsProcessingAlgRunnerTask(provider.algorithm("kmeans"), parameters, context, log)
    task.executed.connect(lambda ok, results: finished.append(ok))
    QgsApplication.taskManager().addTask(task)
    while not finished:
        QCoreApplication.processEvents()
        time.sleep(0.005)
    assert finished == [True], log.textLog()
    handleAlgorithmResults(provider.algorithm("kmeans"), context, log)


@pytest.mark.parametrize("kind", ["gpkg", "gpkg table", "shp", "geojson", "postgis"])
@pytest.mark.parametrize("load", [True, False])
def test_a_loaded_result_follows_a_second_run_on_the_main_thread(
    kind, load, provider, project, tmp_path, request
):
    server = request.getfixturevalue("postgis") if kind == "postgis" else None
    store, threads = make_store(kind, tmp_path / "s", server), set()
    layer = project.addMapLayer(store.layer())
    looks, _ = layer.renderer().dump(), column(layer, "row")
    for signal in (layer.rendererChanged, layer.styleChanged, layer.updatedFields):
        signal.connect(
            lambda: threads.add(threading.current_thread()), Qt.ConnectionType.DirectConnection
        )
    output = QgsProcessingOutputLayerDefinition(store.text, project if load else None)
    in_background(
        provider, project, INPUT=towns(extra=[1] * 60), CLUSTERS=4, FIELD_NAME="ZONE", OUTPUT=output
    )
    assert threads <= {threading.main_thread()}
    assert set(column(layer, "ZONE")) == {0, 1, 2, 3}
    assert layer.featureCount() == 60
    if load:
        styled = [one for one in project.mapLayers().values() if one.renderer().dump() != looks]
        assert [(one.renderer().classAttribute(), len(colors(one))) for one in styled] == [
            ("ZONE", 4)
        ]
    else:
        assert layer.renderer().dump() == looks
    project.removeAllMapLayers()
    assert len(store.rows()) == 60


def test_the_worker_calls_no_method_of_a_layer_of_the_project(provider, project, monkeypatch):
    layer, touched, keep = project.addMapLayer(towns()), [], base.keep_thread_state

    def trace(frame, event, function):
        if event == "c_call" and isinstance(
            owner := getattr(function, "__self__", None), QgsMapLayer
        ):
            touched.append(owner is layer)

    monkeypatch.setattr(base, "keep_thread_state", lambda: (keep(), sys.setprofile(trace)))
    monkeypatch.setattr(base, "closing", lambda one, closing=base.closing: closing(Untraced(one)))
    in_background(provider, project, INPUT=layer.id(), OUTPUT="TEMPORARY_OUTPUT")
    assert touched
    assert not any(touched)


class Untraced:
    """Ends the tracing with the run, because Qt reuses the thread."""

    def __init__(self, delivery):
        self.delivery = delivery

    def __getattr__(self, name):
        return getattr(self.delivery, name)

    def close(self):
        self.delivery.close()
        sys.setprofile(None)


@pytest.mark.parametrize("name", ["a.csv", "a.sqlite|layername=t"])
def test_a_loaded_output_without_a_stored_style_gets_its_words(name, provider, project, tmp_path):
    (tmp_path / "a.qml").write_text("<qgis/>")
    output = QgsProcessingOutputLayerDefinition(f"{tmp_path}/{name}", project)
    in_background(provider, project, INPUT=towns(), OUTPUT=output)
    (layer,) = project.mapLayers().values()
    assert "Cluster" in [one.alias() for one in layer.fields()]
    assert "Cluster" in layer.mapTipTemplate()
    assert "clusterscape:kmeans" in layer.metadata().abstract()
