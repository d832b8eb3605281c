"""Rings and lines as arrays, read from well-known binary: no geometry needs to be valid."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.progress import Progress
from ..errors import InputError

POLYGON, COLLECTIONS = 3, (6, 7)
LINE, LINES = 2, 5
EXTENDED_Z, EXTENDED_M = 0x80000000, 0x40000000


@dataclass(frozen=True, eq=False)
class Segments:
    """(m, 2) ends of straight segments, in the order of their rings, and the polygon of each."""

    starts: Floats
    stops: Floats
    owners: Ints

    def __len__(self) -> int:
        return len(self.owners)

    def __getitem__(self, rows: Any) -> Segments:
        return Segments(self.starts[rows], self.stops[rows], self.owners[rows])

    @property
    def lengths(self) -> Floats:
        return np.hypot(*(self.stops - self.starts).T)


def outline_segments(polygons: Sequence[Any], progress: Progress) -> Segments:
    """All segments with a length, of shapely polygons or their WKB. Open rings are closed."""
    rings, owners = [np.zeros((0, 2))], [0]
    for index, polygon in enumerate(polygons):
        if index % 1000 == 0:
            progress(index / len(polygons))
        for ring, _ in rings_of(polygon):
            rings.append(ring)
            owners.append(index)
    counts = np.array([len(ring) for ring in rings])
    starts, ends = np.concatenate(rings).astype(np.float64), np.cumsum(counts)
    following = np.arange(1, len(starts) + 1)
    following[ends[counts > 0] - 1] = (ends - counts)[counts > 0]
    found = Segments(starts, starts[following], np.repeat(owners, counts).astype(np.int64))
    lengths = found.lengths
    return found[(lengths > 0) & np.isfinite(lengths)]


def line_segments(paths: Sequence[Sequence[Floats]]) -> Segments:
    """All segments with a length, from the result of `paths_of` for each owner."""
    lines = [np.zeros((0, 2)), *(line for some in paths for line in some)]
    owners = np.repeat(np.arange(len(paths)), [sum(len(line[1:]) for line in one) for one in paths])
    starts = np.concatenate([line[:-1] for line in lines])
    found = Segments(starts, np.concatenate([line[1:] for line in lines]), owners.astype(np.int64))
    lengths = found.lengths
    return found[(lengths > 0) & np.isfinite(lengths)]


def paths_of(wkb: bytes) -> list[Floats]:
    """The (m, 2) vertices of each line, or of each ring."""
    found: list[tuple[Floats, bool]] = []
    _read(wkb, 0, found, lines=True)
    return [path for path, _ in found]


def rings_of(polygon: Any) -> list[tuple[Floats, bool]]:
    """The (m, 2) vertices of each ring, and whether it is an outer one."""
    found: list[tuple[Floats, bool]] = []
    wkb = polygon if isinstance(polygon, bytes) else getattr(polygon, "wkb", None)
    if wkb is None or _read(wkb, 0, found) < 0:
        raise InputError("The shapes must be polygons, as shapely geometries or as WKB.")
    return found


def _read(wkb: bytes, offset: int, found: list[tuple[Floats, bool]], *, lines: bool = False) -> int:
    """Add the rings of the geometry at `offset`. Returns its end, or -1 if it is no polygon."""
    order = "<" if wkb[offset] else ">"
    code, count = struct.unpack_from(f"{order}II", wkb, offset + 1)
    extras, kind = divmod(code & 0xFFFF, 1000)
    width = 2 + (extras + 1) // 2 + bool(code & EXTENDED_Z) + bool(code & EXTENDED_M)
    offset += 9
    if lines and kind == LINE:
        values = np.frombuffer(wkb, f"{order}f8", count * width, offset)
        found.append((values.reshape(count, width)[:, :2], False))
        return offset + 8 * count * width
    if kind != POLYGON and kind not in COLLECTIONS and not (lines and kind == LINES):
        return -1
    for index in range(count):
        if kind == POLYGON:
            (size,) = struct.unpack_from(f"{order}I", wkb, offset)
            values = np.frombuffer(wkb, f"{order}f8", size * width, offset + 4)
            found.append((values.reshape(size, width)[:, :2], index == 0))
            offset += 4 + 8 * size * width
        elif (offset := _read(wkb, offset, found, lines=lines)) < 0:
            break
    return offset
