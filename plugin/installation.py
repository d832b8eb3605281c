"""*Check installation*: the versions, the engine, and the command for what is lacking."""

from __future__ import annotations

import platform
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMessageBox

from ..algorithms.framework import packages
from ..algorithms.framework.text import tr
from ..core.kernels import engine


def show_installation(parent: Any, setting: str | None) -> None:
    """Open the findings in a window whose text can be copied."""
    box = QMessageBox(parent)
    box.setWindowTitle(tr("Check installation"))
    box.setTextFormat(Qt.TextFormat.RichText)
    box.setText(installation_page(setting))
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def installation_page(setting: str | None) -> str:
    """The findings as HTML. `setting` is the engine that the provider's setting forces."""
    python, found = packages.this_python(), [packages.installed(one) for one in packages.OLDEST]
    purposes = {
        "shapely": tr("Needed for lines and polygons"),
        "matplotlib": tr("Optional, for the charts of reports"),
        "numba": tr("Optional, makes large jobs faster"),
    }
    rows = [
        ("QGIS", Qgis.version(), ""),
        ("Python", platform.python_version(), python.program),
        *((one.name, _state(one), purposes.get(one.name, tr("Needed"))) for one in found),
    ]
    name, reasons = engine.status(setting)
    paragraphs = [
        tr("Engine: {name}", name=name),
        *(tr(text, **values) for text, values in reasons),
    ]
    # numba stands apart: where it fits no installed NumPy, it must not hold back the others.
    lacking = [one for one in found if not one.usable]
    for group in (
        [one for one in lacking if (one.name == "numba") == is_numba] for is_numba in (0, 1)
    ):
        if group:
            names = ", ".join(one.name for one in group)
            paragraphs.append(f"{names}: {packages.advice(group, python)}")
    if not lacking:
        paragraphs.append(tr("Everything is installed."))
    cells = ("".join(f"<td>{escape(cell)}</td>" for cell in row) for row in rows)
    table = f'<table cellpadding="3">{"".join(f"<tr>{row}</tr>" for row in cells)}</table>'
    return table + "".join(f"<p>{escape(text)}</p>" for text in paragraphs)


def _state(package: packages.Package) -> str:
    if package.usable:
        return package.version
    return tr("{version}, too old", version=package.version) if package.version else tr("missing")
