"""One run of an algorithm: its parameter values, its log and progress, and its results."""

from __future__ import annotations

import math
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...core.base.progress import Progress, part
from ...core.errors import Canceled, InputError
from ...core.tables.forms import signs
from .compat import is_null
from .secrets import without_secrets
from .sqlite import is_database
from .text import Wording, tr, without_hint

TEXT_TABLES = (".csv", ".tsv", ".tab", ".psv", ".txt", ".dat")
SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods")


class Job:
    """The state of a run, which must not live on the algorithm."""

    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback or QgsProcessingFeedback()
        self.results: dict[str, Any] = {}
        self.answer: list[str] = []  # the sentences that open the report
        self.warnings: list[str] = []
        self.unused: set[str] = set()  # the parameters that gave way to others
        self.started = time.time()
        self.wording = Wording(
            {
                one.name(): without_hint(one.description())
                for one in algorithm.parameterDefinitions()
            }
        )
        self.data: Any = None  # the `Dataset` of INPUT, once it is read
        self.inputs: Any = None  # `Inputs`
        self.delivery: Any = None  # `delivery.Delivery`
        self.settings: Any = None  # of the core's search; None for those that it ships
        self._percent = 0

    def has(self, name: str) -> bool:
        """Whether the algorithm has this parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def given(self, name: str) -> bool:
        """Whether the user set this optional parameter, or asked for this output."""
        value = self.value(name)
        return self.has(name) and not is_null(value) and value != "" and value != []

    def value(self, name: str) -> Any:
        """The value as passed, with expressions evaluated and layer definitions unwrapped."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        elif isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return value

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not math.isfinite(value):
            raise InputError("{name} must be a finite number, not {value}.", name=name, value=value)
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def numbers(self, name: str) -> list[float]:
        """A list typed as "10, 20, 30"; semicolons and blanks separate too."""
        value = self.value(name)
        text = " ".join(map(str, value)) if isinstance(value, (list, tuple)) else self.text(name)
        with suppress(ValueError):
            values = [float(word) for word in text.replace(",", " ").replace(";", " ").split()]
            if all(map(math.isfinite, values)):
                return values
        raise InputError(
            "{name} must be numbers separated by commas, such as 10, 20, 30, not {value}.",
            name=name,
            value=text,
        )

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def boolean(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        """The value as text; empty when it is not set or the algorithm has no such parameter."""
        if not self.has(name):
            return ""
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def texts(self, name: str) -> list[str]:
        """The fields that a parameter with several of them names."""
        value = self.value(name) if self.given(name) else []
        words = value if isinstance(value, (list, tuple)) else [value]
        return list(dict.fromkeys(one for word in words for one in str(word).split(";") if one))

    def info(self, message: str) -> None:
        self.feedback.pushInfo(without_secrets(message))

    def conclude(self, *sentences: str) -> None:
        """Add to the answer, which the log, the report and the layers' metadata give."""
        for sentence in filter(None, sentences):
            self.answer.append(sentence)
            self.info(sentence)

    def give_way(self, names: str, to: str) -> None:
        """Say that these parameters are not used, if the dialog shows them or the user set them."""
        for name in names.split():
            definition = self.algorithm.parameterDefinition(name)
            default = definition.defaultValue()
            if not self.given(name):
                is_changed = False
            elif definition.type() in ("number", "enum"):
                is_changed = self.number(name) != default
            else:
                is_changed = self.value(name) != default
            is_shown = default is not None and not definition.flags() & definition.Flag.FlagAdvanced
            if (is_changed or is_shown) and name not in self.unused:
                self.unused.add(name)
                text = tr(
                    "{name} is not used, because of {other}.",
                    name=name,
                    other=self.wording.parameter(to),
                )
                (self.warn if is_changed else self.info)(text)

    def warn(self, message: str) -> None:
        """Tell the log and the report, once."""
        message = without_secrets(message)
        if message not in self.warnings:
            self.warnings.append(message)
            self.feedback.pushWarning(message)

    def caution(self, template: str, **values: object) -> None:
        """Warn with a message from the core."""
        self.warn(tr(template, **values))

    def notify(self, template: str, **values: object) -> None:
        """Log a message from the core."""
        self.info(tr(template, **values))

    def progress(self, share: float) -> None:
        """Move the bar, never backward, and stop if the user has canceled."""
        if self.feedback.isCanceled():
            raise Canceled
        if int(100 * share) > self._percent:
            self._percent = int(100 * share)
            self.feedback.setProgress(self._percent)

    def poll(self) -> None:
        """Stop if the user has canceled."""
        self.progress(0.0)

    def stage(self, start: float, stop: float) -> Progress:
        """The callback of a step that owns this range of the bar."""
        return part(self.progress, start, stop)


def is_table_file(value: Any) -> bool:
    """Whether a parameter's value is the path of a file that we read ourselves.

    Those are text tables, spreadsheets, catalogs, and whatever else GDAL has no driver for.
    """
    if not isinstance(value, str) or not is_file(path := Path(value.partition("|")[0])):
        return False
    if is_database(path):
        return False
    if path.suffix.lower() in TEXT_TABLES + SPREADSHEETS:
        return True
    with suppress(OSError, RuntimeError), path.open("rb") as file:
        head = file.read(signs.SNIFFED)
        text, start = signs.opening(head), head[:2000]
        if b"quakeml" in start.lower() or signs.xml_form(text) or signs.text_form(text):
            return True
        is_text = start.count(0) == 0 or start[:2] in (b"\xff\xfe", b"\xfe\xff")
        return is_text and gdal.IdentifyDriverEx(str(path), gdal.OF_VECTOR) is None
    return False


def is_file(path: Path) -> bool:
    """Also for a data source that is too long to be a path."""
    with suppress(OSError, ValueError):
        return path.is_file()
    return False
