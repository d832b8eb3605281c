import subprocess
import sys

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

import translations
from clusterscape.algorithms.framework import RESOURCES
from clusterscape.plugin.models import EXAMPLES, ExampleModel
from helpers import ROOT
from qgis_helpers import column, run

each_example = pytest.mark.parametrize("example", EXAMPLES, ids=lambda one: one.id)


class Capitals(QTranslator):
    """Translates the sentences that the translation files hold."""

    def __init__(self):
        super().__init__()
        self.known = set(translations.sentences())

    def translate(self, context, text, *_):
        return text.upper() if text in self.known else None


def test_every_shipped_model_is_in_the_toolbox_also_after_a_refresh(provider):
    assert {one.file for one in EXAMPLES} == {one.stem for one in RESOURCES.glob("models/*")}
    for _ in range(2):
        models = [one for one in provider.algorithms() if one.groupId() == "examples"]
        assert {one.name() for one in models if one.canExecute()[0]} == {
            "catalogtobvalues",
            "catalogtosourcemodel",
            "catalogtofaults",
            "addressestoterritories",
        }
        provider.refreshAlgorithms()


@each_example
def test_the_file_itself_has_help_for_the_model_and_each_input(provider, example):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RESOURCES / "models" / f"{example.file}.model3"))
    texts = model.helpContent()
    assert texts["ALG_DESC"]
    assert model.shortDescription()
    assert all(
        texts[name] == model.parameterDefinition(name).help()
        for name in model.parameterComponents()
    )
    shown = provider.algorithm(example.id).shortHelpString()
    assert all(one.help() in shown for one in model.parameterDefinitions())


@each_example
def test_a_model_is_translated_and_keeps_its_ids(provider, example):
    english, translator = provider.algorithm(example.id), Capitals()
    QCoreApplication.installTranslator(translator)
    try:
        model = ExampleModel(example)
    finally:
        QCoreApplication.removeTranslator(translator)
    parameters = model.parameterDefinitions()
    texts = [model.displayName(), *model.helpContent().values()]
    texts += [text for one in parameters for text in (one.description(), one.help())]
    assert [text for text in texts if not text.isupper()] == []
    assert [one.name() for one in parameters] == [
        one.name() for one in english.parameterDefinitions()
    ]


def test_the_steps_can_read_the_name_of_their_model(provider):
    model = provider.algorithm("catalogtofaults").create()
    expressions = model.createExpressionContext({}, QgsProcessingContext())
    assert expressions.variable("model_name") == "Catalog to zones to faults"


def test_a_model_takes_a_table_that_qgis_cannot_open_and_has_its_default_reach(provider, tmp_path):
    (path := tmp_path / "shops.txt").write_text("lon|lat\n1|1\n1|1.01\n2|2\n2|2.01\n", "utf-16")
    found = run("addressestoterritories", "territories:Depots", ADDRESSES=path)
    assert column(found["territories:Depots"], "CLUSTER_SIZE") == [2, 2]


def test_unloading_leaves_no_provider_or_model_behind():
    code = """
import gc
from qgis.core import QgsApplication
app = QgsApplication([], False)
import benchmarks, clusterscape
for _ in range(2):
    plugin = clusterscape.classFactory(None)
    plugin.initProcessing()
    print(plugin.provider.algorithm("catalogtofaults").canExecute()[0])
    plugin.unload()
gc.collect()
print(sum(type(one).__name__ in ("Provider", "ExampleModel", "Ridges") for one in gc.get_objects()))
"""
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.split() == ["True", "True", "0"]
