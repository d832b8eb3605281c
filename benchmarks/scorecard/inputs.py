"""Kinds of points with a known truth, and cases made of them or of real data, in meters."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from clusterscape import core

from ..common import columns
from ..simulations import SIDE, Random, between
from .model import Case, Draws, Family, Measure

Labeled = tuple[np.ndarray, np.ndarray]  # points, and the cluster of each or -1
Kind = Callable[[Random, int], Labeled]
SMALL = (50, 120, 300, 700, 1500, 4000)  # points
LARGE = (20_000, 100_000)


def towns(rng: Random, count: int) -> Labeled:
    """Four to twelve round towns of unequal size, whose middles are at least 15 km apart."""
    middles = [rng.random(2) * SIDE]
    for place in rng.random((200, 2)) * SIDE:
        if np.linalg.norm(np.array(middles) - place, axis=1).min() > 15_000:
            middles.append(place)
    number = min(rng.integers(4, 13), len(middles), count // 12)
    labels = rng.choice(number, count, p=rng.dirichlet(np.full(number, 5.0)))
    spreads = rng.uniform(1000, 3500, (number, 1))
    return np.array(middles)[labels] + spreads[labels] * rng.normal(size=(count, 2)), labels


def villages(rng: Random, count: int) -> Labeled:
    """Tight villages of about 30 households, some many times as large as others."""
    number = max(count // 30, 3)
    shares = rng.lognormal(0, 0.7, number)
    labels = rng.choice(number, count, p=shares / shares.sum())
    return (rng.random((number, 2)) * SIDE)[labels] + rng.normal(0, 250, (count, 2)), labels


def belts(rng: Random, count: int) -> Labeled:
    """Two to six parallel belts, 100 km long and eight times their scatter apart."""
    labels, turn = rng.integers(rng.integers(2, 7), size=count), np.exp(1j * np.pi * rng.random())
    places = turn * (rng.random(count) * SIDE + 1j * (8000 * labels + rng.normal(0, 1000, count)))
    return np.column_stack([places.real, places.imag]), labels


def swarms(rng: Random, count: int) -> Labeled:
    """Towns with heavy tails, among a fifth of even scatter."""
    points, labels = towns(rng, count)
    middles = np.array([points[labels == label].mean(axis=0) for label in np.unique(labels)])
    middles = middles[np.unique(labels, return_inverse=True)[1]]
    points = middles + (points - middles) / np.sqrt(rng.chisquare(4, (count, 1)))
    stray = rng.random(count) < 0.2
    points[stray], labels[stray] = rng.random((stray.sum(), 2)) * SIDE, -1
    return points, labels


def cored_swarms(rng: Random, count: int) -> Labeled:
    """Towns of which a quarter to a half is drawn in to a core, three to ten times as narrow."""
    points, labels = towns(rng, count)
    for label in np.unique(labels):
        middle = points[labels == label].mean(axis=0)
        drawn = (labels == label) & (rng.random(count) < rng.uniform(0.25, 0.5))
        points[drawn] = middle + (points[drawn] - middle) / between(rng, 3, 10)
    return points, labels


def noise(rng: Random, count: int) -> Labeled:
    return rng.random((count, 2)) * SIDE, np.full(count, -1)


def stacks(rng: Random, count: int) -> Labeled:
    """Flats in the blocks of towns: about eight points share each place."""
    points, labels = towns(rng, max(count // 8, 30))
    shares = rng.lognormal(0, 0.8, len(points))
    rows = rng.choice(len(points), count, p=shares / shares.sum())
    return points[rows], labels[rows]


def attributes(width: int) -> Kind:
    """Eight clusters in so many columns, which are standardized as the algorithms would do it."""

    def kind(rng: Random, count: int) -> Labeled:
        labels = rng.integers(8, size=count)
        rows = rng.normal(0, 1.5, (8, width))[labels] + rng.normal(size=(count, width))
        return (rows - rows.mean(axis=0)) / rows.std(axis=0), labels

    return kind


def placed(rng: Random, points: np.ndarray, **parts: Any) -> Case:
    """A case anywhere between 70° south and north."""
    origin = rng.uniform([-180, -70], [180, 70]) if points.shape[1] == 2 else None
    return Case(f"{len(points):,} points", points, origin, **parts)


def family(
    draws: Draws,
    name: str,
    measure: Measure,
    kind: Kind,
    sizes: tuple[int, ...],
    ask: Callable[[Random, Case], dict[str, Any]] = lambda rng, case: {},
) -> Family:
    """A case of each size, with the labels as its truth and the parameters that `ask` gives."""
    cases = []
    for rng, size in zip(draws.each(name, len(sizes)), sizes):
        points, labels = kind(rng, size)
        case = placed(rng, points, truth=labels)
        cases.append(replace(case, parameters=ask(rng, case)))
    return Family(name, measure, cases)


def some_clusters(rng: Random, case: Case) -> dict[str, Any]:
    """From 3 to 30, with five points or more in each."""
    return {"CLUSTERS": int(between(rng, 3, min(30, len(case.points) / 5)))}


def border_of_points(
    draws: Draws, measure: Measure, kind: Kind, size: int, **parameters: Any
) -> Family:
    """The same points but for the last: `size` - 1, and `size`."""
    asked = (f"{name}={value}" for name, value in parameters.items())
    name = ", ".join([f"{size - 1:,} and {size:,} points", kind.__name__, *asked])
    (above,) = family(draws, name, measure, kind, (size,), lambda *_: parameters).cases
    below = replace(above, name="below", points=above.points[:-1], truth=above.truth[:-1])
    return Family(name, measure, [below, replace(above, name="above")], border=True)


def border_of_clusters(
    draws: Draws, measure: Measure, kind: Kind, size: int, count: int, parameter: str = "CLUSTERS"
) -> Family:
    """The same points in `count` - 1 clusters, and in `count`."""
    name = f"{count - 1:,} and {count:,} clusters of {size:,} points"
    (case,) = family(draws, name, measure, kind, (size,)).cases
    cases = [replace(case, name=f"k = {k}", parameters={parameter: k}) for k in (count - 1, count)]
    return Family(name, measure, cases, border=True)


def border_of_columns(
    draws: Draws, measure: Measure, size: int, width: int, **parameters: Any
) -> Family:
    """The same rows with `width` - 1 attributes, and with `width`."""
    name = f"{width - 1} and {width} attributes"
    (case,) = family(draws, name, measure, attributes(width), (size,), lambda *_: parameters).cases
    cases = [replace(case, name=f"d = {d}", points=case.points[:, :d]) for d in (width - 1, width)]
    return Family(name, measure, cases, border=True)


def real(file: str, **parts: Any) -> Case:
    """The longitudes and latitudes of a file of the shared data."""
    positions = columns(file, "longitude", "latitude")
    middle = core.WGS84.points(positions).mean(axis=0, keepdims=True)
    origin = core.WGS84.positions(middle)[0]
    name = file.rpartition("/")[2].partition(".")[0]
    return Case(name, core.WGS84.offsets(origin, positions), origin, **parts)
