"""Packages whose names are imported on first use, so that QGIS starts without NumPy or SciPy."""

from __future__ import annotations

import ast
from pathlib import Path
from typing import Any, Callable


def exports(package: str, file: str) -> tuple[list[str], Callable[[str], Any]]:
    """The `__all__` and the `__getattr__` of a package.

    Its names are those that `file`, its `__init__.py`, imports under `if TYPE_CHECKING:`. So the
    list that editors and mypy see is the only one.
    """
    statements = ast.parse(Path(file).read_text(encoding="utf-8")).body
    homes = {
        alias.name: line.module
        for block in statements
        if isinstance(block, ast.If)
        for line in block.body
        if isinstance(line, ast.ImportFrom)
        for alias in line.names
    }

    def find(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        # QGIS unloads only the modules that came through __import__, so importlib will not do.
        return getattr(__import__(f"{package}.{homes[name]}", fromlist=[name]), name)

    return list(homes), find
