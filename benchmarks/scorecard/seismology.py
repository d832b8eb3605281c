"""The methods for earthquake catalogs: fault lines and surfaces, sequences, b-values."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from clusterscape import core

from .. import scoring, simulations
from ..common import columns, rows
from ..etas import etas
from ..faults import CATALOGS
from ..simulations import SIDE, Random, between
from . import inputs
from .inputs import SMALL
from .model import Case, Draws, Family, Lines, Measure, Method, Result

NEAR_SURFACE = 1500.0  # meters from an event of a plane, within which a triangle may match it
PUBLISHED_DIPS = {"parkfield": (89, 228), "st_leonard": (88, 1)}  # and their directions
EVENT_FIELDS = {"TIME_FIELD": "year", "MAGNITUDE_FIELD": "mag"}
YEAR = 365.25 * 86_400  # seconds


@dataclass(frozen=True, eq=False)
class Traces:
    """True lines. Only pieces with the `least` events within the tolerance count for recall."""

    lines: Lines
    tolerance: float
    least: int = 3


def _f_score(case: Case, lines: Lines) -> float:
    truth = case.truth
    return scoring.f_score(lines, truth.lines, truth.tolerance, case.points, truth.least)[0]


def _by_chance(case: Case, result: Result) -> float:
    rng = np.random.default_rng(0)
    return np.mean(
        [_f_score(case, scoring.by_chance(result.lines, case.points, rng)) for _ in range(3)]
    )


def _length(case: Case, result: Result) -> float:
    return sum(np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in result.lines) / 1000


F_SCORE = Measure(
    "F", True, 1.5, lambda case, result: _f_score(case, result.lines), "chance", _by_chance
)
FALSE_LENGTH = Measure("km of false lines", False, 5.0, _length, "truth")


def _scattered(rng: Random, lines: Lines, count: int, scatter: float, stray: float) -> Case:
    """Points evenly along lines, of which the share `stray` lies anywhere in their box."""
    middles, _, lengths = scoring.pieces(lines, scatter / 2)
    points = rng.choice(middles, count, p=lengths / lengths.sum()) + rng.normal(
        0, scatter, (count, 2)
    )
    anywhere = rng.uniform(points.min(axis=0), points.max(axis=0), (count, 2))
    points = np.where(rng.random((count, 1)) < stray, anywhere, points)
    return inputs.placed(rng, points, truth=Traces(lines, max(1000, 0.7 * scatter)))


def _few_lines(rng: Random, count: int) -> Case:
    starts = rng.random((min(1 + count // 100, 4), 1, 2)) * SIDE
    angles = rng.uniform(0, np.pi, (len(starts), 1, 1)) + np.array([0, np.pi / 2])
    lines = starts + np.array([[0], [rng.uniform(0.3, 0.7) * SIDE]]) * np.cos(angles)
    return _scattered(rng, list(lines), count, between(rng, 300, 1200), 0.2)


def _trail(rng: Random, count: int) -> Case:
    along = np.linspace(0, SIDE, 300)
    bends = 8000 * np.sin(along / rng.uniform(5000, 9000) + rng.uniform(0, 7))
    return _scattered(rng, [np.column_stack([along, bends])], count, 600, 0)


def _rows(rng: Random, count: int) -> Case:
    lines = [np.array([[0, north], [60_000, north]]) for north in 4000.0 * np.arange(12)]
    return _scattered(rng, lines, count, 400, 0)


def _figure(rng: Random, count: int) -> Case:
    return _scattered(rng, [1000 * line for line in simulations.figure(600)], count, 1500, 0)


def _network(rng: Random, count: int) -> Case:
    points, traces = simulations.network(rng)
    return inputs.placed(rng, points, truth=Traces(traces, 1000))


def _cases(
    draws: Draws, name: str, make: Callable[[Random, int], Case], sizes: tuple[int, ...]
) -> list[Case]:
    return list(map(make, draws.each(name, len(sizes)), sizes))


def _ridges(draws: Draws) -> Iterator[Family]:
    for name, make, sizes in (
        ("a few lines in scatter", _few_lines, SMALL),
        ("faults among swarms", _network, (0,) * 4),
        ("a winding trail", _trail, (200, 600, 2000)),
        ("twelve rows", _rows, (600, 2400)),
        ("a circle and two lines", _figure, (600,) * 4),
    ):
        yield Family(name, F_SCORE, _cases(draws, name, make, sizes))
    for size in (3001, 12_001, 25_001, 150_001):
        name = f"{size - 1:,} and {size:,} points"
        (case,) = _cases(draws, name, _few_lines, (size,))
        yield Family(name, F_SCORE, [replace(case, points=case.points[1:]), case], border=True)
    yield inputs.family(draws, "noise", FALSE_LENGTH, inputs.noise, SMALL)
    yield inputs.family(draws, "stacks in towns", FALSE_LENGTH, inputs.stacks, SMALL[2:])
    swarms = [inputs.placed(rng, simulations.swarms(rng, 25)) for rng in draws.each("swarms", 4)]
    yield Family("round swarms", FALSE_LENGTH, swarms)
    cascades = [
        inputs.placed(rng, etas(rng, 600, side=100)[0]) for rng in draws.each("cascades", 4)
    ]
    yield Family("aftershock cascades", FALSE_LENGTH, cascades)


def _mapped(file: str, traces: str, tolerance: float, least: int) -> Case:
    case = inputs.real(file)
    lines = [core.WGS84.offsets(case.origin, line) for line in scoring.mapped_traces(traces)]
    return replace(case, truth=Traces(lines, tolerance, least))


def _real_ridges() -> Iterator[Family]:
    windows = {
        row["name"]: _mapped(
            f"{stem}.csv", f"{stem}_faults.geojson", 1000 * float(row["tolerance_km"]), 3
        )
        for row in rows("windows/index.csv")
        for stem in [f"windows/{row['name']}"]
    }
    yield Family("48 ordinary catalogs", F_SCORE, list(windows.values()))
    large = [
        _mapped(f"sequences/{name}.csv", f"sequences/{traces}.geojson", tolerance, least)
        for name, (traces, tolerance, least, _) in CATALOGS.items()
    ]
    yield Family("three large catalogs, and Chicago", F_SCORE, large)


@dataclass(frozen=True, eq=False)
class Planes:
    """The events of true planes, as east, north and depth, and the normal at each."""

    events: np.ndarray = field(default_factory=lambda: np.zeros((0, 3)))
    normals: np.ndarray = field(default_factory=lambda: np.zeros((0, 3)))


def _normal(dip: float, direction: float) -> np.ndarray:
    dip, direction = np.radians([dip, direction])
    return np.array(
        [np.sin(direction) * np.sin(dip), np.cos(direction) * np.sin(dip), -np.cos(dip)]
    )


def _triangles(result: Result) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The middles, normals and areas of the surfaces whose dip is not marked as doubtful."""
    claimed = result.values.get("DIP_OK", [1] * len(result.shapes))
    rings = [ring[:3] for shape, sure in zip(result.shapes, claimed) if sure for ring in shape]
    corners = np.reshape(rings, (-1, 3, 3)) * [1, 1, -1]
    crosses = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    sizes = np.linalg.norm(crosses, axis=1)
    return corners.mean(axis=1), crosses / np.maximum(sizes, 1e-300)[:, None], sizes / 2


def _surface_score(
    truth: Planes, middles: np.ndarray, normals: np.ndarray, areas: np.ndarray
) -> float:
    """F of the area that lies on a true plane, and of the events that have such a triangle near."""
    if not len(areas):
        return 0.0
    near = cKDTree(middles).sparse_distance_matrix(
        cKDTree(truth.events), NEAR_SURFACE, output_type="ndarray"
    )
    cosines = np.abs((normals[near["i"]] * truth.normals[near["j"]]).sum(axis=1))
    near = near[cosines > scoring.SAME_DIRECTION]
    precision = areas[np.unique(near["i"])].sum() / areas.sum()
    recall = len(np.unique(near["j"])) / len(truth.events)
    return 200 * precision * recall / (precision + recall or 1)


def _turned_at_random(case: Case, result: Result) -> float:
    middles, normals, areas = _triangles(result)
    turns = np.linalg.qr(np.random.default_rng(0).normal(size=(10, 3, 3)))[0]
    return np.mean([_surface_score(case.truth, middles, normals @ turn, areas) for turn in turns])


SURFACE_SCORE = Measure(
    "F",
    True,
    2.0,
    lambda case, result: _surface_score(case.truth, *_triangles(result)),
    "chance",
    _turned_at_random,
)
FALSE_AREA = Measure(
    "km² of false surfaces",
    False,
    5.0,
    lambda _, result: _triangles(result)[2].sum() / 1e6,
    "truth",
)


def _in_depth(case: Case, depths: np.ndarray, truth: Planes) -> Case:
    return replace(
        case, fields={"depth": depths / 1000}, parameters={"DEPTH_FIELD": "depth"}, truth=truth
    )


def _planes(rng: Random, count: int) -> Case:
    """One to three planes that dip 35° to 90°, among a tenth of scatter."""
    number, parts, normals = min(1 + count // 500, 3), [], []
    each = int(0.9 * count / number)
    for index in range(number):
        dip, strike = rng.uniform(35, 90), rng.uniform(0, 360)
        middle = (15_000 * index, rng.uniform(-8000, 8000), 8000)
        parts.append(simulations.plane(rng, dip, strike, count=each, middle=middle))
        normals.append(np.tile(_normal(dip, strike + 90), (each, 1)))
    truth = Planes(np.vstack(parts), np.vstack(normals))
    box = truth.events.min(axis=0), truth.events.max(axis=0)
    strays = rng.uniform(*box, (count - len(truth.events), 3))
    events = np.vstack([truth.events, strays])
    return _in_depth(inputs.placed(rng, events[:, :2]), events[:, 2], truth)


def _deep_swarms(rng: Random, count: int) -> Case:
    events = simulations.swarms(rng, count, depth=True)
    return _in_depth(inputs.placed(rng, events[:, :2]), events[:, 2], Planes())


def _surfaces(draws: Draws) -> Iterator[Family]:
    cases = _cases(draws, "planes", _planes, SMALL[1:])
    yield Family("planes in scatter", SURFACE_SCORE, cases)
    rounded = [replace(one, fields={"depth": np.round(one.fields["depth"])}) for one in cases[1:4]]
    yield Family("planes with depths in whole km", SURFACE_SCORE, rounded)
    (above,) = _cases(draws, "border", _planes, (12_001,))
    below = replace(above, points=above.points[:-1], fields={"depth": above.fields["depth"][:-1]})
    yield Family("12,000 and 12,001 events", SURFACE_SCORE, [below, above], border=True)
    yield Family("round swarms", FALSE_AREA, _cases(draws, "swarms", _deep_swarms, (3, 10, 25)))


def _real_surfaces() -> Iterator[Family]:
    cases = []
    for name, attitude in PUBLISHED_DIPS.items():
        case = inputs.real(file := f"sequences/{name}.csv")
        events = np.column_stack([case.points, 1000 * columns(file, "depth_km")])
        truth = Planes(events, np.tile(_normal(*attitude), (len(events), 1)))
        cases.append(_in_depth(case, events[:, 2], truth))
    yield Family("published planes", SURFACE_SCORE, cases)


def _rightly_judged(case: Case, result: Result) -> float:
    """An event is called triggered unless it is the first of its sequence."""
    order = np.argsort(case.fields["year"], kind="stable")
    triggered = np.ones(len(order), bool)
    triggered[order[np.unique(result.labels[order], return_index=True)[1]]] = False
    return 100 * np.mean(triggered == case.truth)


def _catalog(rng: Random, background: int, **options: object) -> Case:
    points, years, magnitudes, triggered = etas(rng, background, **options)
    fields = {"year": years, "mag": magnitudes}
    return inputs.placed(rng, points, parameters=EVENT_FIELDS, fields=fields, truth=triggered)


def _reported_twice(rng: Random, delay: float) -> Case:
    """A quarter of the events again, up to `delay` seconds later. These count as triggered."""
    points, years, magnitudes, triggered = etas(rng, 1000)
    again = rng.choice(len(years), len(years) // 4, replace=False)
    points = np.vstack([points, points[again] + rng.normal(0, 3000, (len(again), 2))])
    fields = {
        "year": np.append(years, years[again] + rng.uniform(0, delay, len(again)) / YEAR),
        "mag": np.append(magnitudes, magnitudes[again] + rng.normal(0, 0.15, len(again))),
    }
    truth = np.append(triggered, np.ones(len(again), bool))
    return inputs.placed(rng, points, parameters=EVENT_FIELDS, fields=fields, truth=truth)


def _sequences(draws: Draws) -> Iterator[Family]:
    measure = Measure(
        "% rightly judged",
        True,
        0.5,
        _rightly_judged,
        "one guess for all",
        lambda case, _: 100 * max(case.truth.mean(), 1 - case.truth.mean()),
    )
    for name, size, options in (
        ("even background", 2000, {}),
        ("background on faults", 2000, {"patchy": True}),
        ("many aftershocks", 2000, {"branching": 0.9}),
        ("few aftershocks", 2000, {"branching": 0.15}),
        ("small events, dense", 2000, {"side": 100, "least": 1, "patchy": True}),
        ("very dense", 2000, {"side": 40, "years": 2, "branching": 0.8}),
        ("about 50 events", 30, {}),
        ("a sparse continent", 1000, {"side": 3000, "years": 100}),
    ):
        yield Family(name, measure, [_catalog(rng, size, **options) for rng in draws.each(name, 5)])
    for name, delay in {"reported twice at one time": 0, "reported twice, 2 s apart": 2}.items():
        yield Family(name, measure, [_reported_twice(rng, delay) for rng in draws.each(name, 5)])
    large = [_catalog(rng, 50_000, side=1000) for rng in draws.each("large", 1)]
    yield Family("about 100,000 events", measure, large)


def _b_values(draws: Draws) -> Iterator[Family]:
    def error(case: Case, found: float | None) -> float:
        return np.nan if found is None else abs(found - case.truth)

    measure = Measure(
        "error of b",
        False,
        0.01,
        lambda case, result: error(case, result.values.get("B_VALUE", [None])[0]),
        "guessing 1",
        lambda case, _: error(case, 1.0),
    )
    for name, width in {"sharp completeness": 0.01, "gradual completeness": 0.3}.items():
        cases = []
        for rng, size in zip(draws.each(name, 4), (500, 1500, 4000, 20_000)):
            b_value = rng.uniform(0.7, 1.3)
            sizes = 1 + rng.exponential(1 / (b_value * np.log(10)), 40 * size)
            sizes = np.round(sizes[sizes > rng.normal(1.95, width, len(sizes))][:size], 1)
            fields = {"mag": sizes, "zone": np.zeros(len(sizes), int)}
            parts = {
                "parameters": {"CLUSTER_FIELD": "zone", "MAGNITUDE_FIELD": "mag"},
                "fields": fields,
            }
            cases.append(
                inputs.placed(rng, inputs.noise(rng, len(sizes))[0], truth=b_value, **parts)
            )
        yield Family(name, measure, cases)


METHODS = (
    Method("ridges", _ridges, _real_ridges, labels="", shapes="LINES"),
    Method("faultsurfaces", _surfaces, _real_surfaces, labels="", shapes="SURFACES"),
    Method("sequences", _sequences),
    Method("describeclusters", _b_values, labels="", shapes="OUTPUT"),
)
