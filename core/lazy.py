"""Packages whose names are imported on first use, so that QGIS starts without NumPy or SciPy."""

from __future__ import annotations

from typing import Any, Callable


def exports(package: str, names_by_module: dict[str, str]) -> Callable[[str], Any]:
    """A module `__getattr__` for `package`; each module comes with its names, blank-separated."""
    homes = {name: module for module, names in names_by_module.items() for name in names.split()}

    def find(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        # QGIS unloads only the modules that came through __import__, so importlib will not do.
        return getattr(__import__(f"{package}.{homes[name]}", fromlist=[name]), name)

    return find
