"""The example models, as algorithms of the provider."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsProcessingModelAlgorithm

from ..algorithms.common import checks
from ..algorithms.common.dialog import create_dialog
from ..algorithms.framework import RESOURCES
from ..algorithms.framework.compat import keep_thread_state
from ..algorithms.framework.manual import page_url
from ..algorithms.framework.text import tr


class Example(NamedTuple):
    """The algorithm's id, the stem of its file in resources/models, and its page of the manual."""

    id: str
    file: str
    page: str


EXAMPLES = (
    Example("catalogtobvalues", "catalog_to_b_values", "catalog-to-faults"),
    Example("catalogtosourcemodel", "catalog_to_source_model", "source-model"),
    Example("catalogtofaults", "catalog_to_faults", "catalog-to-faults"),
    Example("addressestoterritories", "addresses_to_territories", "areas-to-plan"),
)


class ExampleModel(QgsProcessingModelAlgorithm):
    """A shipped model in the user's language. A plain one would have its title for an id."""

    def __init__(self, example: Example) -> None:
        super().__init__()
        self._example = example
        path = str(RESOURCES / "models" / f"{example.file}.model3")
        self.fromFile(path)
        self.setSourceFilePath(path)
        self.setName(tr(super().name()))
        texts = {key: tr(text) for key, text in self.helpContent().items()}
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))
            parameter.setHelp(texts.setdefault(parameter.name(), parameter.help()))
            if parameter.type() == "enum":
                parameter.setOptions([tr(option) for option in parameter.options()])
            elif parameter.type() == "matrix":
                parameter.setHeaders([tr(title) for title in parameter.headers()])
        self.setHelpContent(texts)

    def name(self) -> str:
        return self._example.id

    def groupId(self) -> str:
        return "examples"

    def group(self) -> str:
        return tr("Example models")

    def helpUrl(self) -> str:
        return page_url(self._example.page)

    def createInstance(self) -> ExampleModel:
        return ExampleModel(self._example)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        return checks.by_qgis(self, super().checkParameterValues, parameters, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        """QGIS would hand the steps no value for an input that a script leaves at its default."""
        keep_thread_state()
        defaults = {
            name: self.parameterDefinition(name).defaultValue()
            for name in self.parameterComponents()
        }
        return super().processAlgorithm(defaults | parameters, context, feedback)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return create_dialog(self, parent)
