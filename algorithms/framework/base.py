"""The base class of all algorithms: identity, help, and errors turned into clear messages."""

from __future__ import annotations

import html
import sys
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtGui import QIcon

from ... import core
from ...core.errors import Canceled, ClusterscapeError
from ..writing.destinations import check_destinations, discard_outputs
from . import RESOURCES
from .compat import keep_thread_state
from .job import Job, is_table_file
from .parameters import is_advanced
from .text import tr

PACKAGES = {"numpy": "1.21", "scipy": "1.9", "pyproj": "3.0", "shapely": "1.8"}


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `ID`, `GROUP` and `TAGS`, and writes the four methods below them."""

    ID: str
    GROUP: str
    TAGS: str

    def displayName(self) -> str:
        raise NotImplementedError

    def summary(self) -> list[str]:
        """The paragraphs of the help. The first is the toolbox's tooltip."""
        raise NotImplementedError

    def definitions(self) -> list[Any]:
        """The parameters and outputs, in the order of the dialog."""
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        """Read, compute and write. Results go into `job.results`."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "clusters": tr("Clusters"),
            "faults": tr("Ridges and faults"),
            "territories": tr("Territories and facilities"),
            "analysis": tr("Describe clusters"),
        }[self.GROUP]

    def tags(self) -> list[str]:
        return ["cluster", *self.TAGS.split(",")]

    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icon.svg"))

    def shortDescription(self) -> str:
        return self.summary()[0]

    def shortHelpString(self) -> str:
        lines = [html.escape(paragraph, quote=False) for paragraph in self.summary()]
        for parameter in self.parameterDefinitions():
            if not is_advanced(parameter):
                label, text = parameter.description(), parameter.help()
                lines.append(f"<b>{html.escape(label, False)}</b>: {html.escape(text, False)}")
        return "\n".join(lines)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for definition in self.definitions():
            if hasattr(definition, "checkValueIsAcceptable"):
                self.addParameter(definition)
            else:
                self.addOutput(definition)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        # We read tables that QGIS cannot open, such as UTF-16 text. Any layer stands in for those.
        unopened = {
            definition.name(): QgsVectorLayer("None", "", "memory")
            for definition in self.parameterDefinitions()
            if definition.type() == "source" and is_table_file(parameters.get(definition.name()))
        }
        return super().checkParameterValues({**parameters, **unopened}, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        keep_thread_state()
        job = Job(self, parameters, context, feedback)
        try:
            check_destinations(job)
            with core.use_engine(_engine_setting(), notify=job.notify):
                self.execute(job)
            job.progress(1.0)
            job.poll()
        except Canceled:
            failure = tr("Canceled. No results were kept.")
        except ClusterscapeError as error:
            failure = tr(error.template, **error.values)
        except QgsProcessingException as error:  # such as an output that cannot be created
            failure = str(error)
        except MemoryError:
            failure = tr("There is not enough memory. Use fewer features, or fewer clusters.")
        except ImportError as error:
            failure = _missing_package(error)
        else:
            return job.results
        # Raised out here, because QGIS would print the traceback of a chained exception.
        discard_outputs(job)
        raise QgsProcessingException(failure)


def _engine_setting() -> str | None:
    """The engine that the provider's setting forces; None leaves it to the environment."""
    provider = QgsApplication.processingRegistry().providerById("clusterscape")
    return provider.engine() if provider else None


def _missing_package(error: ImportError) -> str:
    package = (error.name or "").partition(".")[0]
    if package not in PACKAGES:
        return tr("A Python package could not be imported: {error}", error=error)
    if sys.platform == "win32":
        advice = tr("Run the OSGeo4W setup and add python3-{package}.", package=package)
    elif sys.platform == "darwin":
        advice = tr(
            "Update QGIS, which includes it, or install it with the Python inside QGIS.app: "
            "python3 -m pip install {package}",
            package=package,
        )
    else:
        advice = tr(
            "Install it with your package manager, for example: sudo apt install python3-{package}",
            package=package,
        )
    problem = tr(
        "This algorithm needs the Python package {package} {version} or later ({error}).",
        package=package,
        version=PACKAGES[package],
        error=error,
    )
    return f"{problem} {advice}"
