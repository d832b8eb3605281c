"""What we add to QGIS's own check of the parameters before a run."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsVectorLayer

from ..framework.job import Job, is_table_file
from ..framework.secrets import without_secrets
from ..framework.text import tr, worded


def by_qgis(
    algorithm: Any, check: Any, parameters: dict[str, Any], context: Any
) -> tuple[bool, str]:
    """QGIS's own `check`, without the password that it quotes with a source that it cannot open."""
    # We read tables that QGIS cannot open, such as UTF-16 text. Any layer stands in for those.
    unopened = {
        definition.name(): QgsVectorLayer("None", "", "memory")
        for definition in algorithm.parameterDefinitions()
        if definition.type() == "source" and is_table_file(parameters.get(definition.name()))
    }
    accepted, reason = check(parameters | unopened, context)
    return accepted, without_secrets(reason)


def out_of_range(algorithm: Any, parameters: dict[str, Any], context: Any) -> str:
    """The first number beyond its bounds, if any. QGIS would name neither it nor the bound."""
    with worded(Job(algorithm, parameters, context, None).wording):
        for definition in algorithm.parameterDefinitions():
            if definition.type() != "number":
                continue
            name, least, most = definition.name(), definition.minimum(), definition.maximum()
            with suppress(KeyError, TypeError, ValueError):  # what is no number is left to QGIS
                value = float(parameters[name])
                if value > most:
                    return tr(
                        "{name} is {value:.10g}, but the limit is {most:.10g}.",
                        name=name,
                        value=value,
                        most=most,
                    )
                if value < least:
                    return tr(
                        "{name} is {value:.10g}, but must be at least {least:.10g}.",
                        name=name,
                        value=value,
                        least=least,
                    )
    return ""
