"""Data sources and messages as they may be shown: without passwords and keys."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

DATABASES = ("postgres", "mssql", "oracle", "hana", "spatialite")
# A value without quotes ends only at a blank: to PostgreSQL, & ; and | are parts of a password.
_SECRET_VALUE = re.compile(
    r"""(?ix) ( (?: pass(?:word|wd|phrase)? | pwd | secret | token | key | sig(?:nature)?
                    | credentials? | authcfg | authorization ) \s* (?: = | %3D ) \s* )
        (?: '(?:\\.|[^'\\])*' | "[^"]*" | \{[^}]*\} | \S+ )"""
)
_LOGIN = re.compile(r"(?i)(://|\b(?:OCI|ODBC|georaster):)[^\s@:/]*[:/]\S*@")
_QUERY = re.compile(r"(?i)(\b(?:https?|ftp)://[^\s?]*|/vsicurl)\?[^\s'\"]*")


def without_secrets(text: str) -> str:
    """Any text, such as the error of a driver that quotes its connection string."""
    return _SECRET_VALUE.sub(r"\1***", _QUERY.sub(r"\1", _LOGIN.sub(r"\1", text)))


def public_source(provider: str, uri: str) -> str:
    """A source as Processing takes it; empty unless it is a local file or a database table.

    No list of the names of secrets is complete, so only parts that are known to be harmless pass.
    """
    if provider in DATABASES:
        given, shown = QgsDataSourceUri(uri), QgsDataSourceUri()
        if given.service():
            shown.setConnection(given.service(), given.database(), "", "")
        else:
            shown.setConnection(given.host(), given.port(), given.database(), "", "")
        table = (without_secrets(one) for one in (given.schema(), given.table()))
        shown.setDataSource(
            *table, given.geometryColumn(), without_secrets(given.sql()), given.keyColumn()
        )
        return f"{provider}://{shown.uri(False).strip()}"
    if provider not in ("ogr", "delimitedtext", "gpx"):
        return ""
    path = QgsProviderRegistry.instance().decodeUri(provider, uri).get("path") or ""
    with suppress(OSError, ValueError):  # it may be too long for a path
        if path and Path(path).exists():
            options = re.sub(r"\|option:[^|]*", "", uri) if _SECRET_VALUE.search(uri) else uri
            return options if provider == "ogr" else f"{provider}://{options}"
    return ""
