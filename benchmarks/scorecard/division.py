"""The scorecard of divided polygons."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Iterator
from functools import cache, reduce
from typing import Any

import numpy as np
from osgeo import ogr
from shapely import affinity, ops, wkb
from shapely.geometry import Polygon, mapping

from clusterscape import core

from ..common import data_file
from ..outlines import KINDS
from .model import Case, Draws, Family, Measure, Method, Result

COUNTS = (2, 3, 7, 20, 100)


@cache
def _folder() -> tempfile.TemporaryDirectory:
    return tempfile.TemporaryDirectory()


def _case(rng: np.random.Generator, shape: Any, count: int) -> Case:
    """The shape, in meters around (0, 0), as a file in degrees anywhere up to 70° of latitude."""
    origin = rng.uniform([-175, -70], [175, 70])
    on_earth = ops.transform(lambda x, y: tuple(core.WGS84.displace(origin, np.c_[x, y]).T), shape)
    with tempfile.NamedTemporaryFile(
        "w", suffix=".geojson", dir=_folder().name, delete=False
    ) as file:
        json.dump(mapping(on_earth), file)
    hull = np.array(shape.convex_hull.exterior.coords)
    return Case(f"{count} parts", hull, origin, {"CLUSTERS": count}, truth=shape, file=file.name)


def _compactness(case: Case, result: Result) -> float:
    """From the rings alone. NaN unless the parts are equal, tile the shape, and are whole."""
    parts = list(map(_even_odd, result.shapes))
    areas, lengths = np.array([[one.area, one.length] for one in parts]).T
    is_torn = case.truth.geom_type == "Polygon" and any(one.geom_type != "Polygon" for one in parts)
    missed = ops.unary_union(parts).symmetric_difference(case.truth).area / case.truth.area
    error = np.abs(areas * case.parameters["CLUSTERS"] / case.truth.area - 1).max()
    return (
        np.nan
        if is_torn or max(missed, error) > 1e-3
        else 400 * np.pi * np.mean(areas / lengths**2)
    )


def _even_odd(rings: list[np.ndarray]) -> Any:
    shapes = (Polygon(ring[:, :2]).buffer(0) for ring in rings)
    return reduce(lambda first, second: first.symmetric_difference(second), shapes)


COMPACT = Measure("Polsby-Popper, %", True, 1, _compactness, "squares", lambda *_: 25 * np.pi)


def _generated(draws: Draws) -> Iterator[Family]:
    for kind in KINDS:
        rngs = draws.each(kind.__name__, len(COUNTS))
        cases = [_case(rng, kind(rng), count) for rng, count in zip(rngs, COUNTS)]
        yield Family(kind.__name__, COMPACT, cases)


def _real() -> Iterator[Family]:
    file, rng, cases = (
        ogr.Open(str(data_file("polygons/guerry.gpkg"))),
        np.random.default_rng(0),
        [],
    )
    for feature, count in zip(list(file.GetLayer(0))[::8], 2 * COUNTS):
        shape = wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb())).buffer(0)
        cases.append(
            _case(rng, affinity.translate(shape, -shape.centroid.x, -shape.centroid.y), count)
        )
    yield Family("French departments", COMPACT, cases)


METHODS = (Method("dividepolygons", _generated, _real, labels="", shapes="OUTPUT"),)
