"""Builders of parameters, each with help text, and the parameters that algorithms share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from .text import tr

TABLE = QgsProcessing.SourceType.TypeVector
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
NUMBER = QgsProcessingParameterNumber.Type
# Meters downward per unit, in the order of the options of `depth_unit`.
DEPTH_UNITS = (1000.0, 1.0, 0.3048, -1000.0, -1.0, -0.3048)
ERROR_FIELDS = ("HORIZONTAL_ERROR_FIELD", "VERTICAL_ERROR_FIELD")


def source(name: str, label: str, text: str, kind: Any = TABLE, *, optional: bool = True) -> Any:
    return _helped(
        QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), text
    )


def field(
    name: str,
    label: str,
    text: str,
    layer: str = "INPUT",
    *,
    optional: bool = True,
    many: bool = False,
) -> Any:
    """A field of any type, because the numbers in a CSV file look like text to QGIS."""
    parameter = QgsProcessingParameterField(
        name, label, None, layer, allowMultiple=many, optional=optional
    )
    return _helped(parameter, text)


def integer(
    name: str, label: str, text: str, default: int | None, least: int, most: int = 2**31 - 1
) -> Any:
    """A whole number; optional if it has no default."""
    parameter = QgsProcessingParameterNumber(
        name, label, NUMBER.Integer, default, default is None, least, most
    )
    return _helped(parameter, text)


def number(
    name: str, label: str, text: str, default: float | None, least: float, most: float = 1e15
) -> Any:
    """A real number; optional if it has no default."""
    parameter = QgsProcessingParameterNumber(
        name, label, NUMBER.Double, default, default is None, least, most
    )
    return _helped(parameter, text)


def choice(name: str, label: str, text: str, options: list[str], default: int = 0) -> Any:
    """One of `options`. Models store the index, so new options go at the end."""
    return _helped(QgsProcessingParameterEnum(name, label, options, defaultValue=default), text)


def boolean(name: str, label: str, text: str, default: bool) -> Any:
    return _helped(QgsProcessingParameterBoolean(name, label, default), text)


def string(
    name: str, label: str, text: str, default: str | None = None, *, optional: bool = True
) -> Any:
    return _helped(QgsProcessingParameterString(name, label, default, optional=optional), text)


def table(name: str, label: str, text: str, titles: list[str]) -> Any:
    """An optional table that is typed in."""
    parameter = QgsProcessingParameterMatrix(name, label, 1, False, titles, None, True)
    return _helped(parameter, text)


def sink(name: str, label: str, text: str, kind: Any, *, by_default: bool = True) -> Any:
    """An output layer. All are optional, so any one of them can be asked for alone."""
    return _helped(
        QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), text
    )


def raster(name: str, label: str, text: str) -> Any:
    return _helped(QgsProcessingParameterRasterDestination(name, label, None, True, False), text)


def result(name: str, label: str) -> Any:
    """A number for the model builder."""
    return QgsProcessingOutputNumber(name, label)


def advanced(*parameters: Any) -> list[Any]:
    """The same parameters, folded away in the dialog."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | ADVANCED)
    return list(parameters)


def is_advanced(parameter: Any) -> bool:
    return bool(parameter.flags() & ADVANCED)


def input_layer() -> Any:
    text = tr(
        "Any vector layer, an earthquake catalog, or a table (CSV, xlsx) with coordinate columns. "
        "A line or a polygon counts as its centroid."
    )
    return source("INPUT", tr("Input layer"), text, optional=False)


def use_vertices() -> Any:
    text = tr(
        "Each vertex of a line, a GPS track or a polygon counts as a feature, so that several "
        "walks give their mean path. Without it, each counts as its centroid."
    )
    return boolean("USE_VERTICES", tr("Use the vertices of lines"), text, False)


def weight_field() -> Any:
    text = tr(
        "How much each feature counts, such as magnitude or population. A feature of weight 0 "
        "has no pull. A missing weight gives NULL results, as does a negative one that is no "
        "magnitude."
    )
    return field("WEIGHT_FIELD", tr("Weight field"), text)


def weighting() -> Any:
    text = tr(
        "Magnitudes that are not positive count as 0.1, so that no event is lost; a field with a "
        "magnitude's name is taken for one. The moment lets the largest events rule."
    )
    options = [tr("Amounts"), tr("Magnitudes"), tr("Magnitudes, weighted by seismic moment")]
    return choice("WEIGHTING", tr("The weights are"), text, options)


def event_fields() -> list[Any]:
    """The time and the magnitude of a catalog."""
    time = tr("Found by name if not set. A clock or a month in other columns is added to it.")
    return [
        field("TIME_FIELD", tr("Time field"), time),
        field("MAGNITUDE_FIELD", tr("Magnitude field"), tr("Found by name if not set.")),
    ]


def event_types() -> list[Any]:
    """Whether and how to leave out what is no earthquake."""
    others = tr("And other events whose type is known to be no earthquake.")
    return [
        boolean("EARTHQUAKES_ONLY", tr("Leave out blasts"), others, True),
        field("TYPE_FIELD", tr("Field with the type of an event"), tr("Found by name if not set.")),
    ]


def date_order() -> Any:
    return choice(
        "DATE_ORDER",
        tr("Order in dates such as 01/02/2024"),
        tr("Needed only when no date in the field settles it."),
        [tr("Find out"), tr("Day first"), tr("Month first")],
    )


def group_field() -> Any:
    text = tr("Treat the features of each value on their own. Ids stay unique over all groups.")
    return field("GROUP_FIELD", tr("Group by"), text)


def space() -> Any:
    text = tr(
        "On the ground, lengths are meters on the layer's ellipsoid, whatever its CRS. "
        "Otherwise, and in a layer without a CRS, they are in the layer's units."
    )
    return choice(
        "SPACE",
        tr("Measure distances"),
        text,
        [tr("On the ground"), tr("In the layer's coordinates")],
    )


def depth_unit(name: str, label: str, default: int) -> Any:
    options = [
        tr("Kilometers, positive down"),
        tr("Meters, positive down"),
        tr("Feet, positive down"),
        tr("Kilometers, positive up"),
        tr("Meters, positive up"),
        tr("Feet, positive up"),
    ]
    text = tr(
        "The unit and the sign of the values. The default gives way to a unit that the data state, "
        "or that alone is plausible. A layer without a CRS is taken to be in meters."
    )
    return choice(name, label, text, options, default)


def depth() -> list[Any]:
    text = tr("Cluster in 3D, with this field as the third coordinate.")
    return [
        field("DEPTH_FIELD", tr("Depth field"), text),
        depth_unit("DEPTH_UNIT", tr("Unit of depth"), 0),
    ]


def attributes() -> list[Any]:
    return [
        field(
            "FIELDS",
            tr("Attributes to cluster on"),
            tr("Each is standardized, so that it counts as much as one axis of the position."),
            many=True,
        ),
        boolean(
            "USE_POSITION",
            tr("Use the position as well as the attributes"),
            tr("Switch this off to cluster on the attributes alone."),
            True,
        ),
    ]


def seed() -> Any:
    text = tr("The same seed gives the same result. Another may find another solution.")
    return integer("SEED", tr("Random seed"), text, 0, 0)


def field_names() -> list[Any]:
    text = tr("If the input has a field of this name, it is kept, and _2 is added to the new one.")
    return [
        string("FIELD_NAME", tr("Cluster field name"), text, "CLUSTER_ID"),
        string("SIZE_FIELD_NAME", tr("Cluster size field name"), text, "CLUSTER_SIZE"),
    ]


def table_options() -> list[Any]:
    """How to read a table without geometry."""
    column = tr(
        "For a table: a name, or a number from 1. The usual names are found without this. If one "
        "column holds both coordinates, choose it only for the one that comes first."
    )
    crs = QgsProcessingParameterCrs("TABLE_CRS", tr("CRS of the coordinate columns"), optional=True)
    return [
        field("X_FIELD", tr("Longitude or X column"), column),
        field("Y_FIELD", tr("Latitude or Y column"), column),
        _helped(
            crs,
            tr(
                "For a table. Without it, longitude and latitude are WGS 84, and X and Y have no "
                "CRS."
            ),
        ),
        string(
            "ENCODING",
            tr("Encoding of a text table"),
            tr("Such as cp1250 or shift_jis. UTF-8 and UTF-16 are recognized without this."),
        ),
    ]


def starts(default: int | None) -> Any:
    text = tr("The best result of this many starts is kept. More starts take longer.")
    return integer("STARTS", tr("Number of starts"), text, default, 1, 10_000)


def max_iterations(default: int) -> Any:
    text = tr("The search stops here, with a warning, if it has not converged.")
    return integer(
        "MAX_ITERATIONS", tr("Largest number of iterations"), text, default, 1, 1_000_000
    )


def common() -> list[Any]:
    """The advanced parameters of every algorithm that puts features into clusters."""
    return [group_field(), space(), seed(), *field_names(), *table_options()]


def cluster_outputs() -> list[Any]:
    """The outputs of every algorithm that puts features into clusters."""
    return [
        sink(
            "OUTPUT",
            tr("Clusters"),
            tr("The input features with their cluster, its size and the distance to its center."),
            ANY_GEOMETRY,
        ),
        sink(
            "CENTERS",
            tr("Cluster centers"),
            tr("A point for each cluster, with its statistics."),
            POINTS,
        ),
        result("NUM_CLUSTERS", tr("Number of clusters")),
        result("OBJECTIVE", tr("Objective")),
    ]


def index_names() -> list[str]:
    return ["Davies-Bouldin", tr("Silhouette"), tr("Simplified silhouette"), "Calinski-Harabasz"]


def mcircle_share() -> Any:
    text = tr("The share of a cluster's weight that its M-circle holds.")
    return number("MCIRCLE_SHARE", tr("Share of the weight in an M-circle"), text, 0.9, 0.01, 1)


def mcircles() -> Any:
    text = tr(
        "For each cluster, the ellipse that holds most of its weight, with its axes and azimuth."
    )
    return sink("MCIRCLES", tr("M-circles"), text, POLYGONS)


def clusters() -> Any:
    text = tr("There are fewer if there are fewer distinct points.")
    return integer("CLUSTERS", tr("Number of clusters"), text, 5, 1)


def start_centers(text: str) -> Any:
    return source("START_CENTERS", tr("Starting centers"), text)


def capacity_field() -> Any:
    text = tr("Such as population or workload. Sizes then mean sums of this field.")
    return field("CAPACITY_FIELD", tr("Balance the sum of this field"), text)


def center_capacity_field() -> Any:
    text = tr("Its maximum size. Where it is NULL, the general maximum applies.")
    return field(
        "CENTER_CAPACITY_FIELD", tr("Capacity of each fixed center"), text, "FIXED_CENTERS"
    )


def sites() -> list[Any]:
    """Where new facilities may be placed, and those that exist."""
    return [
        source(
            "CANDIDATES",
            tr("Candidate sites"),
            tr("Without these, facilities are placed at features of the input."),
        ),
        source(
            "FIXED_CENTERS", tr("Existing facilities"), tr("They are kept, and get the first ids.")
        ),
    ]


def boundary() -> Any:
    text = tr("Territories are clipped to these polygons, and those around points fill them.")
    return source("BOUNDARY", tr("Boundary of the territories"), text, POLYGONS)


def balance_results() -> list[Any]:
    return [
        result("IMBALANCE", tr("Largest deviation of a size from the mean, as a share")),
        result("NUM_OUT_OF_BOUNDS", tr("Number of clusters outside their bounds")),
    ]


def report(*, by_default: bool = True) -> Any:
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files (*.html)"), None, True, by_default
    )
    return _helped(parameter, tr("One HTML page with the charts and tables of this run."))


def _helped(parameter: Any, text: str) -> Any:
    parameter.setHelp(text)
    return parameter
