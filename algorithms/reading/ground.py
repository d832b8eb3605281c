"""The ellipsoid under a CRS, and the longitudes and latitudes on it."""

from __future__ import annotations

import json
import math
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.geometry.surface import Ellipsoid

# What GDAL calls the two ways in which a GeoPackage says that it has no CRS
UNDEFINED = ('["undefined geographic srs"', '["undefined cartesian srs"', '["undefined srs"')


@dataclass(frozen=True, eq=False)
class Ground:
    """`base` is a CRS of true longitudes and latitudes, in units of so many `degrees`."""

    ellipsoid: Ellipsoid
    base: Any
    degrees: float


def known_crs(crs: Any) -> Any:
    """The CRS, or an invalid one if it only stands for none."""
    undefined = crs.isValid() and any(name in _wkt(crs)[:60].lower() for name in UNDEFINED)
    return QgsCoordinateReferenceSystem() if undefined else crs


def ground_of(crs: Any) -> Ground | None:
    """None for a CRS that is tied to no ellipsoid. One that we would measure wrongly is refused."""
    reference, own = osr.SpatialReference(), {}
    if crs.isValid():
        with suppress(RuntimeError, TypeError, ValueError):
            reference.ImportFromWkt(_wkt(crs))
            own = _horizontal(json.loads(reference.ExportToPROJJSON()))
    base = own
    while "base_crs" in base:  # of a projection, or of a rotated pole
        base = base["base_crs"]
    datum = base.get("datum") or base.get("datum_ensemble") or {}
    if "ellipsoid" not in datum:
        return None
    _check_axes(crs, base["coordinate_system"])
    geographic = osr.SpatialReference()
    geographic.SetFromUserInput(json.dumps(base | {"type": "GeographicCRS"}))
    inverse = geographic.GetInvFlattening()
    return Ground(
        Ellipsoid(geographic.GetSemiMajor(), 1 / inverse if inverse else 0.0),
        crs
        if base is own
        else QgsCoordinateReferenceSystem.fromWkt(geographic.ExportToWkt(["FORMAT=WKT2"])),
        round(math.degrees(geographic.GetAngularUnits()), 12),
    )


def _wkt(crs: Any) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def _horizontal(crs: dict[str, Any]) -> dict[str, Any]:
    """A PROJJSON description without its heights and its datum shift."""
    inner = crs.get("source_crs") or next(iter(crs.get("components", [])), None)
    return _horizontal(inner) if inner else crs


def _check_axes(crs: Any, system: dict[str, Any]) -> None:
    name = crs.authid() or crs.description()
    if system["subtype"] == "Cartesian":
        raise InputError(
            "The CRS {crs} is geocentric: its X and Y are no place on a map. Reproject the layer, "
            "for example to EPSG:4979.",
            crs=name,
        )
    if system["subtype"] == "spherical":
        raise InputError(
            "The CRS {crs} rests on planetocentric latitudes, in which lengths on the ground would "
            "be wrong. Reproject the layer to a CRS on the body's sphere, or set SPACE to the "
            "layer's coordinates.",
            crs=name,
        )
    if any(axis["direction"] == "west" for axis in system["axis"]):
        raise InputError(
            "The CRS {crs} counts longitudes westward, in which lengths and directions on the "
            "ground would be wrong. Reproject the layer to a CRS on the body's sphere, or set "
            "SPACE to the layer's coordinates.",
            crs=name,
        )
