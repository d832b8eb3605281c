"""The base class of all algorithms: identity, help, and errors turned into clear messages."""

from __future__ import annotations

import html
from contextlib import closing
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from ... import core
from ...core.errors import Canceled, ClusterscapeError
from .. import delivery
from ..framework import RESOURCES, packages
from ..framework.compat import keep_thread_state
from ..framework.inputs import Inputs, take_inputs
from ..framework.job import Job
from ..framework.manual import page_url
from ..framework.parameters import is_advanced
from ..framework.secrets import without_secrets
from ..framework.text import tr, worded
from . import checks
from .dialog import create_dialog


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the five constants, and writes the next four methods."""

    ID: str
    GROUP: str
    TAGS: str
    PAGE: str
    REFERENCES: tuple[str, ...]
    _inputs: Inputs | None = None
    _arrivals: Any = ()

    def displayName(self) -> str:
        raise NotImplementedError

    def summary(self) -> list[str]:
        """The paragraphs of the help. The first is the toolbox's tooltip."""
        raise NotImplementedError

    def definitions(self) -> list[Any]:
        """The parameters and outputs, in the order of the dialog."""
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        """Read, compute and write. Results go into `job.results`, and words to `job.conclude`."""
        raise NotImplementedError

    def draws_shapes(self, job: Job) -> bool:
        """Whether this run needs shapely."""
        return True

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "catalogs": tr("Earthquake catalogs"),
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

    def helpUrl(self) -> str:
        return page_url(self.PAGE)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for definition in self.definitions():
            if hasattr(definition, "checkValueIsAcceptable"):
                self.addParameter(definition)
            else:
                self.addOutput(definition)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        if problem := checks.out_of_range(self, parameters, context):
            return False, problem
        return checks.by_qgis(self, super().checkParameterValues, parameters, context)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return create_dialog(self, parent)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        """QGIS calls this on the main thread, and on a copy of the algorithm for each run."""
        self._inputs = take_inputs(Job(self, parameters, context, feedback))
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        keep_thread_state()
        job = Job(self, parameters, context, feedback)
        job.inputs, self._inputs = self._inputs or take_inputs(job), None
        provider = QgsApplication.processingRegistry().providerById("clusterscape")
        engine = provider.engine() if provider else None  # None leaves it to the environment
        job.settings = provider.search_settings.get(self.ID) if provider else None
        with worded(job.wording):
            failure = self._attempt(job, engine)
        if failure:
            # Raised out here, because QGIS would print the traceback of a chained exception.
            raise QgsProcessingException(without_secrets(failure))
        return job.results

    def _attempt(self, job: Job, engine: str | None) -> str:
        """Run, and return what went wrong; nothing if all is well."""
        try:
            packages.require([*packages.ALWAYS, *["shapely"] * self.draws_shapes(job)])
            with closing(delivery.Delivery(job)) as job.delivery:
                job.delivery.plan()
                with core.use_engine(engine, notify=job.notify):
                    self.execute(job)
                self._arrivals = job.delivery.complete()
        except Canceled:
            return tr("Canceled. Every destination is as it was.")
        except ClusterscapeError as error:
            return tr(error.template, **error.values)
        except QgsProcessingException as error:  # such as an output that cannot be created
            return str(error) or repr(error)
        except MemoryError:
            return tr("There is not enough memory. Use fewer features, or fewer clusters.")
        except ImportError as error:
            return tr("A Python package could not be imported: {error}", error=error)
        finally:
            job.inputs = job.data = job.delivery = None  # the job would keep their files open
        return ""

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """Back on the main thread. An empty answer leaves the results as they are."""
        if self._arrivals:
            delivery.refresh_project(context.project(), self._arrivals)
        return {}
