"""A line as a part of the likelihood: a smooth course, with a rate along it and a width across."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dpbsv
from scipy.spatial import cKDTree
from scipy.special import expit

from ...base.arrays import Floats, Ints
from ...geometry.ground import unit
from .curves import bending_matrix, stations
from .sample import Sample
from .stretches import Window

SEEN = 6.0  # widths to either hand, beyond which a band has no events
GROWTH, GROWTH_WIDTHS = 0.4, 8.0  # an end may grow by this share of the length, or so many widths
MOST_VERTICES = 400
BEND_FACTORS = (0.6, 1.0, 1.7)  # of the length of smoothing, which a step tries
DULLEST = 0.5  # the contrast below which a band gets no stiffer
CORE = 1.5  # widths to either hand; each flank is as wide as all the core


@dataclass(frozen=True, eq=False)
class Band:
    """It holds `mass` events, and has a `density` at each place of the sample.

    Its `vertices` are evenly spaced, and its `rates` there integrate to 1. `rows` are the events
    that are near it or its straight extension, with how far `along` and `across` it they lie.
    `bend_length` is the scale at which its course is smoothed, and `cost` the log-likelihood that
    its bends and the changes of its rate must earn.
    """

    vertices: Floats
    length: float
    width: float
    bend_length: float
    rates: Floats
    mass: float
    cost: float
    density: Floats
    rows: Ints
    along: Floats
    across: Floats

    @property
    def step(self) -> float:
        return self.length / (len(self.vertices) - 1)

    def refit(self, sample: Sample, others: Floats) -> Band | None:
        """A step of EM, given the intensity of all `others`. None if nothing is left of it."""
        settings = sample.settings
        vertices, rates, nearest, odds = self._with_best_ends(sample, others)
        size, inside = len(vertices), odds > 0
        rows, nearest, across = self.rows[inside], nearest[inside], self.across[inside]
        held = sample.counts[rows] * odds[inside] / (1 + odds[inside])
        mass, length = held.sum(), self.step * (size - 1)
        if size < 3 or mass < 2:
            return None

        span = settings.rate_length * max(self.width, length / mass) / self.step
        rates = _smoothed(np.bincount(nearest, held, size), span)
        rates /= _smoothed(np.ones(size), span)
        freedom = settings.band_freedom
        held *= (freedom + 1) / (freedom + (across / self.width) ** 2)
        drawn = held * sample.pulls[rows]
        shifts = np.bincount(nearest, drawn * across, size)
        shifts /= np.bincount(nearest, drawn, size) + 1e-300
        pulls = np.bincount(nearest, held, size) + 1e-6 * mass / size
        pulls /= 1 + rates * self.width / self.step / settings.full_pull

        left = sample.ground.left_of(vertices, np.gradient(vertices, axis=0))
        course, bend_length, cost = self._course(sample, vertices, left, shifts, pulls)
        across = across - np.einsum("ij,ij->i", course - vertices, left)[nearest]
        fitted = min(2 + length / bend_length / 2**1.5, mass / 2)  # the spline's degrees of freedom
        width = np.sqrt(held @ across**2 / held.sum() * mass / (mass - fitted))
        return make_band(
            sample,
            sample.ground.to_surface(course),
            max(width, settings.min_width * length / mass),
            bend_length,
            rates=(1 - settings.even_share) * rates + settings.even_share * mass / size,
            mass=mass,
            cost=cost + size / span / np.sqrt(2 * np.pi),  # 1 for each degree of the rate
        )

    def visible(self, sample: Sample, window: Window) -> Floats:
        """The vertices of the part that stands out from both flanks."""
        settings, size = sample.settings, len(self.vertices)
        nearest = np.rint(self.along / self.step).astype(np.int64)
        strips = np.rint(self.across / (2 * CORE * self.width))
        counts = sample.counts[self.rows] * (nearest >= 0) * (nearest < size)
        span = 4 * max(self.width, self.length / self.mass) / self.step
        right, core, left = (
            _smoothed(np.bincount(nearest.clip(0, size - 1), counts * (strips == one), size), span)
            for one in (-1, 0, 1)
        )
        flank = np.maximum(left, right)
        contrasts = (core - flank) / (core + flank + 1)
        at_border = np.median(window.room(self.vertices)) < 2 * CORE * self.width
        least = settings.min_border_contrast if at_border else settings.min_contrast
        return self.vertices[_best_run(contrasts - least)]

    def _contrast(self, sample: Sample) -> float:
        """Of the whole core against the mean of its flanks."""
        counts = sample.counts[self.rows] * (self.along > 0) * (self.along < self.length)
        strips = np.rint(np.abs(self.across) / (2 * CORE * self.width))
        core, flank = counts @ (strips == 0), counts @ (strips == 1) / 2
        return float((core - flank) / (core + flank + 1e-9))

    def _with_best_ends(
        self, sample: Sample, others: Floats
    ) -> tuple[Floats, Floats, Ints, Floats]:
        """The likeliest run of vertices, its rates, each row's vertex and its odds of belonging."""
        extra = int(_growth(self.length, self.width) / self.step)
        vertices = _extended(self.vertices, self.step * np.arange(1, extra + 1))
        size = len(vertices)
        rates = self.mass * self.rates[(np.arange(size) - extra).clip(0, len(self.rates) - 1)]
        nearest = np.rint(self.along / self.step).astype(np.int64) + extra
        within, nearest = (nearest >= 0) & (nearest < size), nearest.clip(0, size - 1)
        odds = within * rates[nearest] * _profile(sample, self.across, self.width)
        odds /= others[self.rows]
        gains = np.bincount(nearest, sample.counts[self.rows] * np.log1p(odds), size)
        run = _best_run(gains - rates * self.step)
        odds[(nearest < run.start) | (nearest >= run.stop)] = 0
        return vertices[run], rates[run], nearest - run.start, odds

    def _course(
        self, sample: Sample, vertices: Floats, left: Floats, shifts: Floats, pulls: Floats
    ) -> tuple[Floats, float, float]:
        """The likeliest smoothing spline of the shifted vertices, its bend length and its cost.

        The cost is the Occam factor of the spline against a straight line. A band that stands out
        less is stiffer, or it would wander from clump to clump among the events beside it.
        """
        settings, size = sample.settings, len(vertices)
        middle = vertices.mean(axis=0)
        targets = vertices - middle + left * shifts[:, None]
        centered = np.arange(size) - pulls @ np.arange(size) / pulls.sum()
        straight = np.log(pulls.sum() * (pulls @ centered**2))
        bending, fits = bending_matrix(size), []
        doubt = 1 / max(self._contrast(sample), DULLEST)
        shortest = max(doubt * settings.min_bend_length * self.width, 0.7 * self.step)
        sphere = sample.ground.sphere  # a stiffer spline would cut through it
        longest = min(size * self.step, sphere.radius / 5 if sphere else np.inf)
        tried = self.bend_length * np.array(BEND_FACTORS)
        for bend_length in set(np.maximum(np.minimum(tried, longest), shortest).tolist()):
            stiffness = pulls.mean() * (bend_length / self.step) ** 4
            matrix = stiffness * bending
            matrix[2] += pulls
            factor, course, _ = dpbsv(matrix, targets * pulls[:, None])
            misses = np.einsum("ij,ij->i", course - targets, left) / self.width
            bends = np.einsum("ij,ij->i", np.diff(course, 2, axis=0), left[1:-1])
            occam = 2 * np.log(factor[2]).sum() - (size - 2) * np.log(stiffness) - straight
            occam += stiffness * (bends @ bends) / self.width**2
            cost = settings.bend_cost * max(occam, 0) / 2
            cost += doubt * settings.turn_cost * np.abs(bends).sum() / self.step
            fits.append((pulls @ misses**2 / 2 + cost, bend_length, cost, course))
        _, bend_length, cost, course = min(fits)
        return middle + course, bend_length, cost


def make_band(
    sample: Sample,
    path: Floats,
    width: float,
    bend_length: float,
    *,
    rates: Floats | None = None,
    mass: float = 1.0,
    cost: float = 0.0,
) -> Band:
    """The band along a path. `rates`, at the path's vertices, are even if not given."""
    width, known = max(width, sample.finest), stations(path)
    length = max(float(known[-1]), sample.finest)
    size = 1 + int(min(max(length / max(width, bend_length / 50), 4), MOST_VERTICES))
    marks = np.linspace(0, length, size)
    vertices = np.column_stack([np.interp(marks, known, axis) for axis in path.T])
    rates = np.ones(size) if rates is None else np.interp(marks, known, rates)
    rates /= rates.mean() * length

    beyond = _growth(length, width) * np.arange(1, 9) / 8
    extended = _extended(vertices, beyond)
    radius = SEEN * width + max(marks[1], beyond[0]) / 2
    low, high = extended.min(axis=0)[:, None] - radius, extended.max(axis=0)[:, None] + radius
    rows = np.flatnonzero(((sample.axes > low) & (sample.axes < high)).all(axis=0))
    gaps, nearest = cKDTree(extended).query(sample.places[rows], distance_upper_bound=radius)
    rows, nearest = rows[gaps < radius], (nearest[gaps < radius] - len(beyond)).clip(0, size - 1)

    headings, offsets = unit(np.gradient(vertices, axis=0)), sample.places[rows] - vertices[nearest]
    along = marks[nearest] + np.einsum("ij,ij->i", offsets, headings[nearest])
    across = np.einsum("ij,ij->i", offsets, sample.ground.left_of(vertices, headings)[nearest])
    # The events scatter beyond the ends too. expit(1.7 x) is close to the normal distribution.
    ends = expit(1.7 * along / width) * expit(1.7 * (length - along) / width)
    density = np.zeros(len(sample.places))
    density[rows] = np.interp(along, marks, rates) * _profile(sample, across, width) * ends
    return Band(
        vertices, length, width, bend_length, rates, mass, cost, density, rows, along, across
    )


def _profile(sample: Sample, across: Floats, width: float) -> Floats:
    """Student's t."""
    freedom = sample.settings.band_freedom
    peak = (1 - 0.25 / freedom) / np.sqrt(2 * np.pi) / width
    return peak * (1 + (across / width) ** 2 / freedom) ** (-(freedom + 1) / 2)


def _growth(length: float, width: float) -> float:
    return max(GROWTH * length, GROWTH_WIDTHS * width)


def _extended(vertices: Floats, distances: Floats) -> Floats:
    """With further vertices, so far straight on from both ends."""
    before = vertices[0] + distances[::-1, None] * unit(vertices[0] - vertices[1])
    after = vertices[-1] + distances[:, None] * unit(vertices[-1] - vertices[-2])
    return np.vstack([before, vertices, after])


def _smoothed(values: Floats, span: float) -> Floats:
    """The sums under a Gaussian kernel of height 1."""
    steps = np.arange(1 - len(values), len(values))
    return np.convolve(values, np.exp(-((steps / span) ** 2) / 2), "valid")


def _best_run(values: Floats) -> slice:
    """The consecutive values with the greatest sum."""
    sums = np.append(0, np.cumsum(values))
    stop = int((sums - np.minimum.accumulate(sums)).argmax())
    return slice(int(sums[: stop + 1].argmin()), stop)
