"""The folder of compiled code, and the markers in it that guard against a crash of numba.

Importing numba can kill QGIS outright, which no `except` catches. So a marker file exists, held
open, for as long as numba imports or compiles. A marker that nobody holds was left by a process
that died there.
"""

from __future__ import annotations

import os
import sys
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

if sys.platform != "win32":
    import fcntl


def folder() -> Path:
    """The cache of this Python and this numba. An upgrade of either starts afresh."""
    spec = find_spec("numba")
    origin = Path(spec.origin) if spec and spec.origin else Path(sys.prefix)
    return _root() / _digest(sys.version, origin, origin.stat().st_mtime)


def stamp(family: str) -> Path:
    """The file that exists once the present source of a kernel family has been compiled."""
    source = Path(__file__).with_name(f"{family}_numba.py")
    return folder() / f"{family}-{_digest(source, source.stat().st_mtime)}.compiled"


def crash_marker() -> Path | None:
    """A marker left by a dead process, if there is one."""
    return next((path for path in folder().glob("*.loading") if _abandoned(path)), None)


@contextmanager
def marked() -> Iterator[None]:
    """Hold a marker while the body runs."""
    folder().mkdir(parents=True, exist_ok=True)
    handle, name = tempfile.mkstemp(".loading", "numba-", folder())
    try:
        if sys.platform != "win32":
            fcntl.flock(handle, fcntl.LOCK_EX)
        os.write(handle, b"Delete this file to let Clusterscape try numba again.\n")
        yield
    finally:
        os.ftruncate(handle, 0)
        os.close(handle)
        Path(name).unlink(missing_ok=True)


def _abandoned(marker: Path) -> bool:
    try:
        if sys.platform == "win32":
            marker.rename(marker)  # refused while the file is open
            return marker.stat().st_size > 0
        with marker.open("rb") as file:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
            return bool(file.read())  # it is empty just before and just after it is held
    except OSError:
        return False


def _root() -> Path:
    if os.environ.get("CLUSTERSCAPE_CACHE"):
        return Path(os.environ["CLUSTERSCAPE_CACHE"])
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "clusterscape"
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
    return Path(os.environ.get(variable) or Path.home() / ".cache") / "clusterscape"


def _digest(*parts: object) -> str:
    return f"{zlib.crc32(repr(parts).encode()):08x}"
