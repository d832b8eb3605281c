import re
import time

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsSettings,
)
from qgis.PyQt.QtCore import QCoreApplication

import translations
from clusterscape.algorithms.framework.parameters import is_advanced
from clusterscape.core.kernels import engine
from helpers import RIDGECREST, ROOT
from qgis_helpers import column, run


def test_every_parameter_has_help_and_the_dialogs_are_short(provider):
    for algorithm in provider.algorithms():
        parameters = algorithm.parameterDefinitions()
        assert all(one.help().endswith(".") for one in parameters)
        assert sum(not is_advanced(one) and not one.isDestination() for one in parameters) <= 7
        assert not algorithm.icon().isNull()


def test_the_setting_chooses_the_engine(provider, monkeypatch):
    chosen, load = set(), engine.load
    monkeypatch.setattr(
        engine, "load", lambda *given: (kernels := load(*given), chosen.add(kernels.__name__))[0]
    )
    monkeypatch.setenv("CLUSTERSCAPE_ENGINE", "numba")
    QgsSettings().setValue("Processing/Configuration/CLUSTERSCAPE_ENGINE", 2)
    try:
        run("kmeans", INPUT=RIDGECREST)
    finally:
        QgsSettings().remove("Processing/Configuration/CLUSTERSCAPE_ENGINE")
    assert {name.rpartition("_")[2] for name in chosen} == {"numpy"}


def test_algorithms_running_at_once_give_their_own_results(provider, tmp_path, monkeypatch):
    monkeypatch.setenv("CLUSTERSCAPE_ENGINE", "numba")
    names, finished, kept = ["optimalpartition", "optimalpartition", "equalsize"], [], []
    for index, name in enumerate(names):
        parameters = {
            "INPUT": str(RIDGECREST),
            "CLUSTERS": 9,
            "OUTPUT": str(tmp_path / f"{index}.gpkg"),
            "REPORT": str(tmp_path / f"{index}.html"),
        }
        kept += [context := QgsProcessingContext(), feedback := QgsProcessingFeedback()]
        task = QgsProcessingAlgRunnerTask(provider.algorithm(name), parameters, context, feedback)
        task.executed.connect(lambda ok, results: finished.append(ok))
        QgsApplication.taskManager().addTask(task)
    while len(finished) < len(names):
        QCoreApplication.processEvents()
        time.sleep(0.01)
    assert all(finished)
    for index, name in enumerate(names):
        alone = run(name, INPUT=RIDGECREST, CLUSTERS=9)["OUTPUT"]
        assert column(str(tmp_path / f"{index}.gpkg"), "CLUSTER_ID") == column(alone, "CLUSTER_ID")


@pytest.mark.parametrize("language", ["de", "es"])
def test_the_translations_are_complete_and_keep_their_placeholders(language):
    found = translations.read(ROOT / "i18n" / f"clusterscape_{language}.ts")
    assert set(found) == set(translations.sentences()), "run `make i18n`"
    for source, text in found.items():
        assert text
        assert set(re.findall("{.*?}", text)) == set(re.findall("{.*?}", source)), source
