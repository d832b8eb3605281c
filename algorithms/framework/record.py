"""How to repeat a run. The report ends with this, and the layers' metadata carry it."""

from __future__ import annotations

import configparser
import os
import re
import shlex
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from qgis.core import Qgis, QgsLayerMetadata

from . import RESOURCES
from .job import Job
from .numbers import as_typed, number
from .parameters import is_advanced
from .secrets import public_source, without_secrets
from .text import tr, without_hint

DIGITS = 15  # of a setting: all that a person can have typed
SUFFIXES = {"sink": "gpkg", "rasterDestination": "tif"}


@dataclass(frozen=True)
class Setting:
    """A parameter with its value in words, and as the `argument` of the command, if it is needed.

    value: empty if it is not set.
    chosen: it is set and in the dialog's first part, or differs from its default.
    """

    name: str
    label: str
    value: str
    argument: str | None
    chosen: bool


@dataclass(frozen=True)
class Record:
    """`notes` say what must be done before the `command` repeats the run."""

    facts: dict[str, str]
    settings: list[Setting]
    command: str
    notes: list[str]
    references: tuple[str, ...]


def record_of(job: Job) -> Record:
    definitions = job.algorithm.parameterDefinitions()
    settings = [_setting(job, one) for one in definitions if not one.isDestination()]
    # Names of their own, so that a repetition never replaces what it is to be compared with
    outputs = [
        f"{one.name()}={job.algorithm.name()}_{one.name().lower()}."
        + SUFFIXES.get(one.type(), one.defaultFileExtension())
        for one in definitions
        if one.isDestination() and job.given(one.name())
    ]
    arguments = [
        f"{one.name}={quoted(one.argument)}" for one in settings if one.argument is not None
    ]
    crs = job.data.space.crs
    facts = {
        tr("Algorithm"): f"{job.algorithm.displayName()}, {job.algorithm.id()}",
        tr("Version"): f"Clusterscape {version()}, QGIS {Qgis.version().partition('-')[0]}",
        tr("Date"): date_of(job),
        tr("Input layer"): job.data.source.name,
        tr("Features used"): tr(
            "{used} of {count}", used=number(len(job.data)), count=number(len(job.data.ids))
        ),
        tr("CRS"): " ".join([crs.authid(), crs.description() or crs.toProj()]).strip()
        if crs.isValid()
        else tr("none"),
        tr("Unit of lengths"): job.wording.unit,
    }
    command = " ".join(["qgis_process run", job.algorithm.id(), "--", *arguments, *outputs])
    return Record(facts, settings, command, _notes(job), job.algorithm.REFERENCES)


def layer_metadata(job: Job) -> QgsLayerMetadata:
    """The answer and the record. The history and the rights of the inputs are handed on."""
    record, metadata = record_of(job), QgsLayerMetadata()
    paragraphs = [
        " ".join(job.answer),
        "\n".join(job.warnings),
        "\n".join(f"{title}: {value}" for title, value in record.facts.items()),
        "\n".join(f"{one.label} ({one.name}): {one.value}" for one in record.settings if one.value),
        "\n".join([*record.notes, record.command]),
        "\n".join(record.references),
    ]
    inputs = job.inputs.given.values()
    history = [without_secrets(line) for one in inputs for line in one.history]
    step = f"{date_of(job)}, Clusterscape {version()}: {record.command}"
    metadata.setType("dataset")
    metadata.setAbstract("\n\n".join(filter(None, paragraphs)))
    metadata.setHistory([*dict.fromkeys(history), step])
    metadata.setRights(list(dict.fromkeys(line for one in inputs for line in one.rights)))
    return metadata


def version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(RESOURCES.parent / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def date_of(job: Job) -> str:
    return datetime.fromtimestamp(job.started).astimezone().isoformat(" ", "minutes")


def quoted(text: str, system: str = os.name) -> str:
    """One word for the shell of this system, whatever it holds."""
    if system != "nt":
        return shlex.quote(text)
    if re.fullmatch(r"[\w.:/\\-]+", text):
        return text
    # cmd expands %name% also in quotes, and a backslash would escape the quote that follows it.
    pieces = (re.sub(r'(\\+)("|$)', r"\1\1\2", one) for one in re.sub(r"\s", " ", text).split("%"))
    return "^%".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


def _setting(job: Job, definition: Any) -> Setting:
    name, kind = definition.name(), definition.type()
    default = definition.defaultValue()
    label, is_default = without_hint(definition.description()), not job.given(name)
    if is_default and (default is None or kind not in ("enum", "boolean", "number", "string")):
        return Setting(name, label, "", None, chosen=False)
    if kind == "source":
        value, argument = _source(job, name)
    elif kind == "enum":
        value, argument = definition.options()[job.choice(name)], str(job.choice(name))
        is_default = job.choice(name) == default
    elif kind == "boolean":
        value, argument = tr("yes") if job.boolean(name) else tr("no"), str(job.boolean(name))
        argument, is_default = argument.lower(), job.boolean(name) == default
    elif kind == "number":
        value, argument = number(job.number(name), DIGITS), as_typed(job.number(name), DIGITS)
        is_default = job.number(name) == default
    elif kind == "crs":
        crs = job.algorithm.parameterAsCrs(job.parameters, name, job.context)
        value = argument = crs.authid() or crs.toWkt()
    else:
        is_list = isinstance(job.value(name), (list, tuple))
        mark = "," if kind == "matrix" else ";"
        value = argument = mark.join(map(str, job.value(name))) if is_list else job.text(name)
        is_default = value == default
    chosen = not is_default or not is_advanced(definition)
    if name in job.unused and value:
        value = tr("{value} (not used)", value=value)
    # A default that is given can count for more than one that is not.
    needed = chosen and (job.given(name) or not is_default)
    return Setting(name, label, value, argument if needed else None, chosen)


def _source(job: Job, name: str) -> tuple[str, str]:
    """The layer in words, and as an argument: its source, or a file to save it as."""
    given = job.inputs.given[name]
    source = public_source(*given.origins[0])
    title = given.snapshot.name if given.snapshot else ""
    return ", ".join(filter(None, [title, source])) or name, source or _stand_in(name)


def _stand_in(name: str) -> str:
    return f"{name.lower()}.gpkg"


def _notes(job: Job) -> list[str]:
    notes = []
    for name, given in job.inputs.given.items():
        layer = given.snapshot.name if given.snapshot else name
        source = public_source(*given.origins[0])
        if not source:
            text = tr(
                "{layer} is a temporary or a remote layer. Save its features as {file} first.",
                layer=layer,
                file=_stand_in(name),
            )
            notes.append(text)
        elif not given.as_stored:
            text = tr(
                "{layer} was used with a selection, a filter or other changes made in the "
                "project. Save it as it was used, and name that file in the command.",
                layer=layer,
            )
            notes.append(text)
        elif given.origins[0][0] not in ("ogr", "delimitedtext", "gpx", "spatialite"):
            notes.append(tr("The command has no login for the database of {layer}.", layer=layer))
    return notes
