"""The lines and polygons of the input, their neighbors, and a boundary, in the layer's own CRS."""

from __future__ import annotations

from contextlib import closing
from functools import wraps
from itertools import islice
from typing import Any, Callable, TypeVar
from weakref import WeakKeyDictionary

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsUnitTypes, QgsWkbTypes

from ...core.base.arrays import Floats, Ints
from ...core.base.progress import Progress
from ...core.errors import InputError
from ...core.geometry.areas import point_neighbors
from ...core.geometry.contacts import line_neighbors, polygon_neighbors
from ...core.geometry.links import Neighbors
from ...core.geometry.rings import rings_of
from ...core.geometry.surface import wrap_longitudes
from ..framework.job import Job
from ..framework.text import tr
from .dataset import Dataset
from .sources import LayerSource, open_source
from .space import Space

KINDS = QgsWkbTypes.GeometryType
POLAR = 80  # degrees of latitude
FEWEST_APART = 20  # polygons or lines; see `_unless_apart`
WIDEST_STREET = 60.0  # meters between parcels: a boulevard, but no strait
FEWEST_CENTROIDS = 20  # of lines; fewer show no pattern, however short the lines are
MEASURED_LINES = 1000  # the first ones, which stand for all

Shapes = dict[int, QgsGeometry]  # by feature id
Result = TypeVar("Result")


def warn_of_long_lines(job: Job, data: Dataset) -> None:
    """Name USE_VERTICES if the centroids of lines are few, or most of their length is in long ones.

    A line is long if the circle around it holds a second centroid.
    """
    source, space = data.source, data.space
    kinds = (KINDS.LineGeometry, KINDS.UnknownGeometry)
    if not isinstance(source, LayerSource) or data.table_xy is not None:
        return
    if QgsWkbTypes.geometryType(source.wkb_type) not in kinds:
        return
    with closing(source.features([])) as features:
        shapes = map(QgsFeature.geometry, islice(features, MEASURED_LINES))
        boxes = [shape.boundingBox() for shape in shapes if shape.type() == KINDS.LineGeometry]
    corners = np.reshape(
        [[box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()] for box in boxes], (-1, 2)
    )
    positions = space.positions(corners, source.crs).reshape(-1, 2, 2)
    valid = np.abs(positions[:, :, 1]) <= (90 if space.ellipsoid else np.inf)
    points = space.surface.points(positions[valid.all(axis=1)].reshape(-1, 2))
    radii = np.linalg.norm(points[::2] - points[1::2], axis=1) / 2
    if not radii.any():
        return

    from scipy.spatial import cKDTree

    second = cKDTree(data.surface_points).query((points[::2] + points[1::2]) / 2, [2])[0][:, 0]
    if len(data) < FEWEST_CENTROIDS or 2 * radii[second < radii].sum() > radii.sum():
        job.warn(
            tr(
                "Each line of {layer} counts as one point, its centroid. To follow the lines "
                "themselves, such as GPS tracks, turn on USE_VERTICES.",
                layer=source.name,
            )
        )


def once_per_run(read: Callable[[Job, Dataset], Result]) -> Callable[[Job, Dataset], Result]:
    """A reader whose result holds for all groups, and is kept as long as the job."""
    known: WeakKeyDictionary[Job, Result] = WeakKeyDictionary()

    @wraps(read)
    def remembering(job: Job, data: Dataset) -> Result:
        if job not in known:
            known[job] = read(job, data)
        return known[job]

    return remembering


def read_polygons(job: Job, data: Dataset) -> Shapes | None:
    """The usable features as flat polygons; None unless all of them are polygons."""
    return _read_shapes(job, data, KINDS.PolygonGeometry, data.feature_ids())


@once_per_run
def read_lines(job: Job, data: Dataset) -> Shapes | None:
    """The features of all groups as flat lines; None unless all of them are lines."""
    return _read_shapes(job, data, KINDS.LineGeometry, data.ids)


def _read_shapes(job: Job, data: Dataset, kind: Any, ids: Ints) -> Shapes | None:
    source = data.source
    if not isinstance(source, LayerSource) or data.table_xy is not None:
        return None
    if QgsWkbTypes.geometryType(source.wkb_type) not in (kind, KINDS.UnknownGeometry):
        return None
    wanted, shapes = set(ids.tolist()), {}
    for feature in source.features([]):
        job.poll()
        if feature.id() in wanted:
            shapes[feature.id()] = flat(feature.geometry())
    if len(shapes) < len(wanted):
        raise InputError("{layer} changed while the algorithm was running.", layer=source.name)
    drawn = [shape for shape in shapes.values() if not shape.isEmpty()]
    return shapes if drawn and all(one.type() == kind for one in drawn) else None


def touching(
    job: Job, data: Dataset, shapes: Shapes, progress: Progress, *, streets: bool = False
) -> Neighbors | None:
    """By NEIGHBORS and TOLERANCE, if the algorithm has them. None if most polygons stand apart.

    With `streets`, parcels that face each other across one are neighbors too.
    """
    crs = data.space.crs
    widest = WIDEST_STREET * _per_meter(crs) if crs.isValid() else None
    found = polygon_neighbors(
        _as_wkb(data, shapes),
        corners=job.has("NEIGHBORS") and job.choice("NEIGHBORS") == 1,
        widest_street=widest if streets else 0.0,
        progress=progress,
        **_on_layer(job, data.space),
    )
    return _unless_apart(found)


def read_neighbors(job: Job, data: Dataset, shapes: Shapes | None, progress: Progress) -> Neighbors:
    """Those of the polygons or lines, or else those of the Voronoi cells around the features."""
    if shapes:
        if found := touching(job, data, shapes, progress, streets=True):
            if found.street:
                job.info(tr("Polygons that face each other across a street count as neighbors."))
            return found
        if job.has("TOLERANCE"):
            job.warn(
                tr(
                    "Most polygons touch no other, so their neighbors are those of the cells "
                    "around their centroids. To bridge gaps instead, raise TOLERANCE."
                )
            )
    elif lines := read_lines(job, data):
        options = _on_layer(job, data.space)
        found = line_neighbors(_as_wkb(data, lines), progress=progress, **options)
        if len(found.pairs) and _unless_apart(found):
            return found
        if job.has("TOLERANCE") and len(data) > 1:
            job.warn(
                tr(
                    "Most lines meet no other, so their neighbors are those of the cells around "
                    "their centroids. To bridge gaps instead, raise TOLERANCE."
                )
            )
    sites, geographic = on_map(data)
    return point_neighbors(sites, geographic=geographic, progress=progress)


def _unless_apart(found: Neighbors) -> Neighbors | None:
    return None if len(found.links) >= max(len(found.stacks) / 2, FEWEST_APART) else found


def _as_wkb(data: Dataset, shapes: Shapes) -> list[bytes]:
    nothing = QgsGeometry.fromWkt("MultiPolygon EMPTY")
    chosen = (shapes[one] for one in data.feature_ids().tolist())
    return [bytes((nothing if one.isNull() else one).asWkb()) for one in chosen]


def _on_layer(job: Job, space: Space) -> dict[str, Any]:
    """The options for finding neighbors in the layer's own coordinates."""
    tolerance = job.optional_number("TOLERANCE")
    if tolerance and space.ellipsoid:
        tolerance *= _per_meter(space.crs)
    return {"tolerance": tolerance, "geographic": space.is_geographic and space.world[1, 1] == 90}


def _per_meter(crs: Any) -> float:
    meters = QgsUnitTypes.DistanceUnit.DistanceMeters
    return QgsUnitTypes.fromUnitToUnitFactor(meters, crs.mapUnits())


def on_map(data: Dataset) -> tuple[Floats, bool]:
    """Where the features are on the map on which cells are drawn, and whether that has degrees."""
    space, positions = data.space, data.located
    # Near a pole, a polar CRS is a better map than degrees.
    polar = not space.is_geographic and np.abs(positions[:, 1]).max() > POLAR
    geographic = space.ellipsoid is not None and not polar
    return (positions if geographic else space.coordinates(positions)), geographic


def read_boundary(job: Job, space: Space) -> QgsGeometry | None:
    """BOUNDARY as one valid polygon; None when it is not set."""
    if not job.given("BOUNDARY"):
        return None
    source, parts = open_source(job, "BOUNDARY"), []
    for feature in source.features():
        job.poll()
        if not feature.geometry().isEmpty():
            parts.append(valid_polygon(space.adopt(flat(feature.geometry()), source.crs)))
    if space.is_geographic and space.west != -180:  # it may count longitudes the other way
        for part in list(parts):
            parts.append(QgsGeometry(part))
            parts[-1].translate(2 * space.world[:, 0].mean(), 0)
    boundary = united(parts)
    if boundary.isEmpty():
        raise InputError(
            "The boundary {layer} has no polygon that the CRS of the input can show.",
            layer=source.name,
        )
    return boundary


def boundary_on_map(boundary: QgsGeometry, space: Space, *, geographic: bool) -> Any:
    """As a shapely polygon on the map that `on_map` chooses."""
    is_projected = geographic and not space.is_geographic
    if is_projected:
        boundary = boundary.densifyByDistance(boundary.boundingBox().width() / 100)

    def moved(ring: Floats) -> Floats:
        found = space.positions(ring, space.crs) if geographic else ring
        if is_projected:  # the map of a projection is not cut at the antimeridian
            found[:, 0] = wrap_longitudes(found[:, 0], space.west)
        return found

    return shapely_polygon(boundary, moved)


def shapely_polygon(shape: QgsGeometry, moved: Callable[[Floats], Floats]) -> Any:
    """As shapely's MultiPolygon, with the vertices of each ring `moved`."""
    from shapely.geometry import MultiPolygon, Polygon

    parts: list[tuple[Floats, list[Floats]]] = []
    for ring, outer in rings_in(shape):
        if outer:
            parts.append((moved(ring), []))
        else:
            parts[-1][1].append(moved(ring))
    return MultiPolygon([Polygon(*part) for part in parts])


def valid_polygon(shape: QgsGeometry) -> QgsGeometry:
    """The area of any geometry, mended if need be; null if it has none."""
    if shape.isEmpty():
        return QgsGeometry()
    shape = QgsGeometry(shape) if shape.isGeosValid() else shape.makeValid()
    if QgsWkbTypes.flatType(shape.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
        parts = [one for one in shape.asGeometryCollection() if one.type() == KINDS.PolygonGeometry]
        shape = QgsGeometry.unaryUnion(parts) if parts else QgsGeometry()
    if shape.isEmpty() or shape.type() != KINDS.PolygonGeometry:
        return QgsGeometry()
    shape.convertToMultiType()
    return shape


def rings_in(shape: QgsGeometry) -> list[tuple[Floats, bool]]:
    """The coordinates of a polygon's rings, and which are outer ones."""
    return [] if shape.isEmpty() else rings_of(bytes(shape.asWkb()))


def united(shapes: list[QgsGeometry]) -> QgsGeometry:
    """The union of valid polygons."""
    shapes = [shape for shape in shapes if not shape.isEmpty()]
    return valid_polygon(QgsGeometry.unaryUnion(shapes)) if shapes else QgsGeometry()


def flat(shape: QgsGeometry) -> QgsGeometry:
    """Without curves, Z and M."""
    kind = shape.wkbType()
    if QgsWkbTypes.isCurvedType(kind):
        shape.convertToStraightSegment()
    if QgsWkbTypes.hasZ(kind) or QgsWkbTypes.hasM(kind):
        shape.get().dropZValue()
        shape.get().dropMValue()
    return shape
