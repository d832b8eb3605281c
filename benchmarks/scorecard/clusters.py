"""The methods that find clusters: k-means, the optimal partition, X-means, mixtures, mean shift."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from .. import plain
from ..common import FRANTI, franti, tsplib
from ..simulations import Random, crossing
from . import inputs
from .inputs import (
    LARGE,
    SMALL,
    belts,
    border_of_clusters,
    border_of_columns,
    border_of_points,
    cored_swarms,
    family,
    noise,
    some_clusters,
    stacks,
    swarms,
    towns,
    villages,
)
from .model import Case, Draws, Family, Measure, Method, Result

PER_CLUSTER = 2  # the option of DISTANCE
CATALOGS = (
    "adriatic/usgs_croatia_1990_2024.csv",
    "sfbay/ncss_sfbay_m23_depth.csv",
    "hazard/switzerland.csv",
    "addresses/king_county_houses.csv",
)


def true_count(case: Case) -> int:
    return len(set(case.truth) - {-1})


@cache
def _plain_error(case: Case) -> float:
    return plain.sum_of_squares(case.points, plain.kmeans(case.points, case.parameters["CLUSTERS"]))


def _excess(case: Case, result: Result) -> float:
    if result.labels.min() < 0 or len(set(result.labels)) > case.parameters["CLUSTERS"]:
        return np.nan
    return plain.percent_over(plain.sum_of_squares(case.points, result.labels), _plain_error(case))


def _missed(case: Case, result: Result) -> float:
    found = result.labels >= 0
    if not found.any():
        return len(case.truth)
    return plain.centroid_index(plain.means(case.points[found], result.labels[found]), case.truth)


@cache
def _plain_per_cluster_error(case: Case) -> float:
    labels = plain.per_cluster_kmeans(case.points, case.parameters["CLUSTERS"])
    return plain.per_cluster_error(case.points, labels)


def _per_cluster_excess(case: Case, result: Result) -> float:
    if result.labels.min() < 0 or len(set(result.labels)) > case.parameters["CLUSTERS"]:
        return np.nan
    if case.truth is None:
        reference = _plain_per_cluster_error(case)
    else:
        reference = plain.per_cluster_error(case.points, case.truth)
    return plain.percent_over(plain.per_cluster_error(case.points, result.labels), reference)


OVER_PLANTED = Measure("% squared error", False, 0.3, _per_cluster_excess, "the planted clusters")
OVER_STARTS = replace(OVER_PLANTED, beside="100 random starts")
ERROR = Measure("% squared error", False, 0.3, _excess, "plain k-means")
RAND = Measure(
    "Rand index",
    True,
    2.0,
    lambda case, result: plain.rand_index(case.truth, result.labels),
    "k-means told k",
    lambda case, _: plain.rand_index(case.truth, plain.kmeans(case.points, true_count(case))),
)
MISSED = Measure(
    "clusters missed or extra",
    False,
    0.3,
    _missed,
    "k-means told k",
    lambda case, _: _missed(case, Result(0, plain.kmeans(case.points, len(case.truth)))),
)
INVENTED = Measure(
    "clusters beyond one", False, 0.5, lambda _, result: max(result.labels.max(), 0), "truth"
)


def _named_k(draws: Draws) -> Iterator[Family]:
    for kind in (towns, villages, belts, swarms, noise, stacks):
        yield family(draws, kind.__name__, ERROR, kind, SMALL, some_clusters)
    yield family(draws, "large towns", ERROR, towns, LARGE, some_clusters)
    yield family(draws, "attributes", ERROR, inputs.attributes(12), SMALL[2:5], some_clusters)
    yield border_of_columns(draws, ERROR, 1000, 7, CLUSTERS=12)
    yield border_of_clusters(draws, ERROR, noise, 1500, 129)


def _real_named_k() -> Iterator[Family]:
    cases = [inputs.real(file, parameters={"CLUSTERS": 13}) for file in CATALOGS]
    yield Family("catalogs and houses", ERROR, cases)
    counts = {"u1060": 25, "pcb3038": 50, "d15112": 10}
    cases = [Case(name, tsplib(name), parameters={"CLUSTERS": k}) for name, k in counts.items()]
    yield Family("TSPLIB", ERROR, cases)


def _chosen_k(draws: Draws) -> Iterator[Family]:
    for kind in (towns, belts, swarms, stacks):
        yield family(draws, f"{kind.__name__}, k chosen", RAND, kind, SMALL)
    yield family(draws, "large towns, k chosen", RAND, towns, LARGE)
    yield family(draws, "noise, k chosen", INVENTED, noise, SMALL)


def _franti(**parameters: Any) -> Iterator[Family]:
    sets = {name: franti(name) for name in FRANTI if not name.startswith("birch")}
    cases = [Case(name, x, parameters=parameters, truth=truth) for name, (x, truth) in sets.items()]
    yield Family("Fränti's sets, k chosen", MISSED, cases)


def _kmeans(draws: Draws) -> Iterator[Family]:
    yield from _named_k(draws)
    yield border_of_clusters(draws, ERROR, noise, 4000, 1001)


def _optimal_partition(draws: Draws) -> Iterator[Family]:
    def told(rng: Random | None, case: Case) -> dict[str, Any]:
        return {"DISTANCE": PER_CLUSTER, "CLUSTERS": true_count(case)}

    yield from _named_k(draws)
    for size in (200, 4097):
        yield border_of_points(draws, ERROR, towns, size, CLUSTERS=12)
    yield border_of_columns(draws, ERROR, 1000, 6, CLUSTERS=12)
    for count in (61, 101):
        yield border_of_clusters(draws, ERROR, noise, 1000, count)
    yield from _chosen_k(draws)
    for kind in (belts, towns):
        yield family(draws, f"{kind.__name__}, distance per cluster", RAND, kind, SMALL[1:], told)
    yield family(draws, "belts, distance per cluster, error", OVER_PLANTED, belts, SMALL, told)
    name, choose = "belts, distance per cluster, k chosen", {"DISTANCE": PER_CLUSTER}
    yield family(draws, name, RAND, belts, SMALL[1:], lambda *_: choose)
    border = border_of_points(draws, RAND, towns, 6000, DISTANCE=PER_CLUSTER)
    yield replace(border, cases=[replace(one, parameters=told(None, one)) for one in border.cases])


def _real_optimal_partition() -> Iterator[Family]:
    yield from _real_named_k()
    asked = {"DISTANCE": PER_CLUSTER, "CLUSTERS": 13}
    cases = [inputs.real(file, parameters=asked) for file in CATALOGS]
    yield Family("catalogs and houses, distance per cluster", OVER_STARTS, cases)
    yield from _franti(MAX_CLUSTERS=60)


def _xmeans(draws: Draws) -> Iterator[Family]:
    yield from _chosen_k(draws)
    yield family(draws, "villages, k chosen", RAND, villages, SMALL[:5])
    yield border_of_points(draws, RAND, towns, 20_001)
    yield border_of_clusters(draws, RAND, villages, 6000, 151, "MAX_CLUSTERS")


def _mixture(draws: Draws) -> Iterator[Family]:
    yield from _chosen_k(draws)
    yield family(draws, "seven crossing clusters", RAND, crossing, (3000,) * 5)
    miscounted = Measure(
        "clusters too many or few",
        False,
        0.2,
        lambda case, result: abs(result.labels.max() + 1 - true_count(case)),
        "truth",
    )
    yield family(draws, "seven crossing clusters, counted", miscounted, crossing, (3000,) * 10)
    yield family(draws, "swarms with cores, counted", miscounted, cored_swarms, SMALL[2:] * 2)
    yield family(draws, "swarms with cores, k chosen", RAND, cored_swarms, SMALL[2:] * 2)
    name = "swarms with cores, k given"
    yield family(
        draws, name, RAND, cored_swarms, SMALL[2:], lambda _, case: {"CLUSTERS": true_count(case)}
    )
    for size in (5001, 12_001, 100_001):
        yield border_of_points(draws, RAND, swarms, size)


def _mean_shift(draws: Draws) -> Iterator[Family]:
    yield from _chosen_k(draws)
    for size in (3001, 25_001):
        yield border_of_points(draws, RAND, towns, size)


def _ellipses(draws: Draws) -> Iterator[Family]:
    def misplaced(center: np.ndarray) -> float:
        return float(np.hypot(*center))  # the true one is at the origin

    def middle(ring: np.ndarray) -> np.ndarray:
        return (ring.min(axis=0) + ring.max(axis=0)) / 2

    measure = Measure(
        "km from the true center",
        False,
        0.05,
        lambda _, result: misplaced(middle(np.vstack(result.lines))) / 1000,
        "the points' mean",
        lambda case, _: misplaced(case.points.mean(axis=0)) / 1000,
    )
    for name, turn in {"rings": 1.0, "arcs": 0.4}.items():
        cases = []
        for rng, size in zip(draws.each(name, len(SMALL)), SMALL):
            angles, radii = (
                rng.uniform(0, 2 * np.pi * turn, size),
                rng.normal(20_000, 500, (size, 1)),
            )
            cases.append(
                inputs.placed(rng, radii * np.column_stack([np.cos(angles), np.sin(angles)]))
            )
        yield Family(name, measure, cases)


METHODS = (
    Method("kmeans", _kmeans, _real_named_k),
    Method("optimalpartition", _optimal_partition, _real_optimal_partition),
    Method("xmeans", _xmeans, lambda: _franti(MAX_CLUSTERS=60)),
    Method("mixture", _mixture, lambda: _franti(MAX_CLUSTERS=60)),
    Method("meanshift", _mean_shift, _franti),
    Method("fitmcircle", _ellipses, labels="", shapes="OUTPUT"),
)
