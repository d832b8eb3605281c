"""One small catalog, and what it takes to run every algorithm of the provider on it."""

from functools import cache

import numpy as np
import pytest
from qgis.core import QgsApplication

import qgis_helpers
from clusterscape import core
from clusterscape.plugin.provider import ALGORITHMS
from helpers import blobs
from qgis_helpers import column, make_layer

COUNT = 120
# Three streaks of 4 km in California, as meters east and north
OFFSETS = blobs([[0, 0], [15e3, 2e3], [4e3, 14e3]], 40, 150) + np.tile(
    np.linspace([0, -2e3], [0, 2e3], 40), (3, 1)
)
PLACES = np.round(core.WGS84.displace(np.array([-121.0, 37.0]), OFFSETS), 6)
# `dividepolygons` takes no points. parameters/test_division.py holds it to the same rules.
ON_POINTS = [algorithm for algorithm in ALGORITHMS if algorithm.ID != "dividepolygons"]
IDS = [algorithm.ID for algorithm in ON_POINTS]
# The output with the input's features, and a result field in it
FEATURES = {
    "fitmcircle": ("RESIDUALS", "RESIDUAL"),
    "ridges": ("OUTPUT", "SHIFT"),
    "faultsurfaces": ("OUTPUT", "SHIFT"),
    "importcatalog": ("OUTPUT", "DEPTH_KM"),
}
# Those whose OUTPUT has a row for each cluster or zone, and a result field in it
SUMMARIES = {"describeclusters": "SPREAD", "recurrence": "ZONE_AREA"}
WITH_FEATURES = [name for name in IDS if name not in SUMMARIES]
CLUSTERING = [name for name in WITH_FEATURES if name not in FEATURES]
MOVING = ("ridges", "faultsurfaces")


@cache
def takes(parameter):
    def has(algorithm):
        return any(one.name() == parameter for one in algorithm().definitions())

    return [algorithm.ID for algorithm in ON_POINTS if has(algorithm)]


def each(names):
    return pytest.mark.parametrize("name", names)


def events(shapes=PLACES, crs="EPSG:4326", kind="Point", **columns):
    rows = np.arange(len(shapes))
    usual = {"row": rows, "zone": rows * 3 // max(len(rows), 1), "depth": 5 + rows % 7 / 10}
    return make_layer(shapes, crs, kind, **usual | columns)


def even(count, **columns):
    """Events without any structure, within the streets of `roads`."""
    places = np.random.default_rng(0).uniform([-121.1, 36.9], [-120.7, 37.2], (count, 2))
    return events(places, **columns)


def roads(shift=0.0):
    """A grid of streets over the events."""
    corners = np.stack(
        np.meshgrid(np.linspace(-121.1, -120.7, 21) + shift, np.linspace(36.9, 37.2, 16)), axis=-1
    )
    lines = [
        ", ".join(f"{x} {y}" for x, y in line) for line in [*corners, *corners.transpose(1, 0, 2)]
    ]
    return make_layer([f"LineString({line})" for line in lines], kind="LineString")


def run(name, layer, outputs=None, **parameters):
    """Run with what the algorithm cannot do without."""
    needs = {
        "networkclusters": {"NETWORK": roads()} if name == "networkclusters" else {},
        "describeclusters": {"CLUSTER_FIELD": "zone"},
        "faultsurfaces": {"DEPTH_FIELD": "depth"},
        "optimalpartition": {"MAX_CLUSTERS": 5},
        "equalsize": {"STARTS": 1},
        "recurrence": {"TIME_FIELD": "row", "MAGNITUDE_FIELD": "depth"},
        "sequences": {"TIME_FIELD": "row", "MAGNITUDE_FIELD": "depth"},
    }.get(name, {})
    outputs = output_of(name) if outputs is None else outputs
    return qgis_helpers.run(name, outputs, INPUT=layer, **needs | parameters)


def output_of(name):
    return FEATURES.get(name, ["OUTPUT"])[0]


def answer(name, found):
    """A result for each feature, or for each row of a summary."""
    field = SUMMARIES.get(name) or FEATURES.get(name, ("", "DISTANCE"))[1]
    return column(found[output_of(name)], field)


def close(values):
    return pytest.approx(values, rel=1e-4, abs=0.5)


def all_outputs(name, folder):
    """A file in `folder` for every output."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"clusterscape:{name}")
    suffixes = {"sink": "gpkg", "rasterDestination": "tif"}
    return {
        one.name(): folder / f"{one.name()}.{suffixes.get(one.type(), one.defaultFileExtension())}"
        for one in algorithm.destinationParameterDefinitions()
    }
