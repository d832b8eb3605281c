"""Translation of what the user reads, in the words of the dialog and the units of the run."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from string import Formatter
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import Argument, Length
from .numbers import METERS, as_typed

CONTEXT = "Clusterscape"
# The arguments of the core whose parameter is not their own name in capitals, less any "n_"
PARAMETERS = {
    "attributes": "FIELDS",
    "barred": "BARRIERS",
    "center_units": "FIXED_CENTERS",
    "keep_whole": "KEEP_WHOLE_FIELD",
    "loads": "CAPACITY_FIELD",
    "locked": "LOCK_FIELD",
    "max_gap": "MAX_SNAP_DISTANCE",
    "n_bootstraps": "BOOTSTRAP",
    "objective": "MINIMIZE",
    "radius": "MAX_RADIUS",
    "share": "COVER_SHARE",
    "start": "START_FIELD",
    "values": "VALUE_FIELD",
    "weights": "WEIGHT_FIELD",
}


@dataclass(eq=False)
class Wording(Formatter):
    """The `labels` of a run's parameters by their ids, and the `unit` of its lengths."""

    labels: dict[str, str] = field(default_factory=dict)
    unit: str = METERS

    def parameter(self, name: str) -> str:
        """The label for the person at the dialog, and the id for a script. Other text stays."""
        name = self._id_of(name)
        return f"“{self.labels[name]}” ({name})" if name in self.labels else name

    def fill(self, template: str, values: dict[str, Any]) -> str:
        """Ids are sought in the template, `{name}` and each `Argument`, never in users' text."""
        text = re.sub(r"\b[A-Z][A-Z_]{2,}\b", lambda found: self.parameter(found[0]), template)
        if "name" in values:
            values = values | {"name": self.parameter(str(values["name"]))}
        return self.format(text, **values) if values else text

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Argument):
            return self.parameter(value)
        general = re.fullmatch(r"(?:\.(\d+))?g", format_spec)
        text = as_typed(value, int(general[1] or 6)) if general else format(value, format_spec)
        return f"{text} {self.unit}" if isinstance(value, Length) else text

    def _id_of(self, name: str) -> str:
        usual = PARAMETERS.get(name, name.removeprefix("n_").upper())
        return usual if usual in self.labels else name


_wording: ContextVar[Wording | None] = ContextVar("wording", default=None)


@contextmanager
def worded(wording: Wording) -> Iterator[None]:
    """Have `tr` speak of this run, in this thread."""
    token = _wording.set(wording)
    try:
        yield
    finally:
        _wording.reset(token)


def tr(template: str, /, **values: object) -> str:
    """Translate a whole sentence, then fill its `{placeholders}`.

    During a run, the id of a parameter or an `Argument` gets its label, and a `Length` its unit.
    """
    text = QCoreApplication.translate(CONTEXT, template)
    return (_wording.get() or Wording()).fill(text, values)


def without_hint(label: str) -> str:
    """A label without the parenthesis at its end, such as "(0 = choose)"."""
    return re.sub(r"\s*\([^()]*\)$", "", label)
