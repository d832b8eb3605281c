"""Guards on the files that a run writes: none replaces an input, and none is left half done."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl

from ...core.errors import InputError
from ..framework.job import Job

SIDECARS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix", ".qml"),
    ".html": (),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
}


def check_destinations(job: Job) -> None:
    """Refuse, before any work, an output that would overwrite an input or another output."""
    given = [one for one in job.algorithm.parameterDefinitions() if job.given(one.name())]
    taken = {}
    for name in (one.name() for one in given if one.type() == "source"):
        layer = job.layer(name)
        if place := place_of(layer.source() if layer else str(job.value(name))):
            taken[name] = place
    for name in (one.name() for one in given if one.isDestination()):
        if place := place_of(str(job.value(name))):
            for other, (path, table) in taken.items():
                # A source without a table name is the first table of its file.
                if path == place[0] and (not place[1] or place[1] == (table or _first_table(path))):
                    raise InputError(
                        "{output} would overwrite {other}, which is also in {path}. "
                        "Choose another file.",
                        output=name,
                        other=other,
                        path=path,
                    )
            taken[name] = place


def discard_outputs(job: Job) -> None:
    """Delete the files of a run that did not finish, so that none passes for a result."""
    for path in job.files:
        kind = path.suffix.lower()
        suffixes = SIDECARS.get(kind, (".qml", f"{path.suffix}.aux.xml"))
        for suffix in (path.suffix, *suffixes):
            with suppress(OSError):
                path.with_suffix(suffix).unlink()
    pending = job.context.layersToLoadOnCompletion()
    ours = job.results.values()
    job.context.setLayersToLoadOnCompletion(
        {key: pending[key] for key in pending if key not in ours}
    )


def place_of(uri: str) -> tuple[Path, str] | None:
    """The file, and the table in it if one is named, of a source or a destination."""
    if match := re.match("ogr:dbname='(.+?)' table=\"(.+?)\"", uri):
        return Path(match[1]).resolve(), match[2].lower()
    if uri.startswith("file:"):
        return Path(QUrl(uri).toLocalFile()).resolve(), ""
    path = Path(uri.partition("|")[0])
    if not path.suffix or re.match(r"\w{2,}:|\w+\?", uri):
        return None
    table = re.search(r"\|layername=([^|]+)", uri)
    return path.resolve(), table[1].lower() if table else ""


def _first_table(path: Path) -> str:
    tables = QgsProviderRegistry.instance().querySublayers(str(path))
    return tables[0].name().lower() if tables else ""
