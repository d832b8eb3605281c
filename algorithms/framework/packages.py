"""The Python packages that the plugin needs, and how to get them for this QGIS."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Collection
from dataclasses import dataclass
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from ...core.errors import InputError
from .text import tr

OLDEST = {
    "numpy": "1.21",
    "scipy": "1.9",
    "pyproj": "3.0",
    "shapely": "1.8",
    "matplotlib": "3.0",
    "numba": "0.56",
}
ALWAYS = ("numpy", "scipy", "pyproj")


@dataclass(frozen=True)
class Package:
    """A package as it is installed. Without a `version` it is missing, or its import fails."""

    name: str
    version: str = ""

    @property
    def usable(self) -> bool:
        """A version that is no number, such as Debian's "0+unknown", gets the benefit of doubt."""
        found = _numbers(self.version)
        return bool(self.version) and (len(found) < 2 or found >= _numbers(OLDEST[self.name]))


@dataclass(frozen=True)
class Python:
    """The Python inside QGIS. Its `manager` is "apt", "conda", "pip", or "none" without pip."""

    platform: str
    program: str
    prefix: str
    manager: str


def installed(name: str) -> Package:
    """Look at a package. numba is never imported for this, because that can crash QGIS."""
    try:
        if name == "numba":
            return Package(name, metadata.version(name) if find_spec(name) else "")
        return Package(name, str(__import__(name).__version__))
    except Exception:  # a package built for another NumPy raises errors of any kind
        return Package(name)


def require(names: Collection[str]) -> None:
    """Refuse to start, with one message for all of these packages that are missing or too old."""
    lacking = [package for package in map(installed, names) if not package.usable]
    if lacking:
        raise InputError(
            "This algorithm needs Python packages that QGIS lacks: {packages}. {advice}",
            packages="; ".join(map(shortcoming, lacking)),
            advice=advice(lacking, this_python()),
        )


def shortcoming(package: Package) -> str:
    """What is wrong with a package that is not usable, as part of a sentence."""
    values = {"package": package.name, "oldest": OLDEST[package.name], "found": package.version}
    if package.version:
        return tr("{package} {oldest} or later (it has {found})", **values)
    return tr("{package} {oldest} or later (it is missing, or does not load)", **values)


def advice(packages: list[Package], python: Python) -> str:
    """A sentence that ends in the command that installs these packages."""
    if python.platform == "win32" and python.manager != "conda":
        template = tr("Close QGIS, and run this in the OSGeo4W Shell: {command}")
    else:
        template = tr("Close QGIS, and run this in a terminal: {command}")
    return template.format(command=command(packages, python))


def command(packages: list[Package], python: Python) -> str:
    """The command that gives this Python the packages."""
    quote = (lambda word: f'"{word}"') if python.platform == "win32" else shlex.quote
    wanted = [f"{package.name}>={OLDEST[package.name]}" for package in packages]
    if python.manager == "conda":
        return f"conda install -c conda-forge -p {' '.join(map(quote, [python.prefix, *wanted]))}"
    if python.manager == "apt" and not any(package.version for package in packages):
        return "sudo apt install " + " ".join(f"python3-{package.name}" for package in packages)
    numpy = installed("numpy")
    if numpy.usable and all(package.name != "numpy" for package in packages):
        wanted.append(f"numpy=={numpy.version}")  # GDAL and QGIS were built against this one
    elif any(package.name == "numpy" and package.version for package in packages):
        wanted.append("numpy<2")  # and these against a NumPy 1
    program = quote(python.program)
    install = f"{program} -m pip install --user {' '.join(map(quote, wanted))}"
    return f"{program} -m ensurepip --user && {install}" if python.manager == "none" else install


def this_python() -> Python:
    """Inside QGIS, `sys.executable` is often QGIS itself, so the interpreter is looked for."""
    prefix, running = Path(sys.base_prefix), Path(sys.executable)
    version = f"python{sys.version_info.major}.{sys.version_info.minor}"
    candidates = [
        *([running] if running.name.lower().startswith("python") else []),
        prefix / "python.exe",
        running.with_name("python"),  # the macOS bundle's wrapper, which sets the paths
        running.parent / "bin" / "python3",
        prefix / "bin" / version,
    ]
    program = next((str(path) for path in candidates if path.is_file()), "python3")
    if (prefix / "conda-meta").is_dir():
        manager = "conda"
    elif prefix == Path("/usr") and Path("/etc/debian_version").exists():
        manager = "apt"
    else:
        manager = "pip" if find_spec("pip") else "none"
    return Python(sys.platform, program, str(prefix), manager)


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:2]]
