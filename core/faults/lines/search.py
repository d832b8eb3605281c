"""From events to graded curves: boxes at every scale, the likelihood, and both together."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats
from ...base.progress import Watch, part
from ...geometry.ground import Ground
from ..evidence import Level, make_level, sides_for
from .candidates import Guess
from .curves import fit, locate, near
from .grades import REACH, USUAL_EVIDENCE, Grader
from .likelihood import likely_bands
from .network import Curve, join, select
from .sample import Events, make_sample
from .settings import LineSettings
from .streaks import streaks
from .stretches import RULE, Stretch, Track, Window, stretches
from .tracing import trace

LEVELS_PER_OCTAVE = 2
FEWEST_BOXES = 5  # across all the data, at the coarsest level
FLANKS = 1.7  # sides from a path, within which its events and their flanks lie
FAINTEST = 0.25  # of the least evidence, for a stretch that is tried as a band
THINNEST_BOX = 8.0  # times the known scatter


def find_curves(
    events: Events,
    *,
    min_evidence: float,
    min_length: float,
    settings: LineSettings,
    rng: np.random.Generator,
    watch: Watch,
) -> tuple[list[Curve], list[Curve], list[Curve]]:
    """The certain curves, the probable ones, and those of both that may be errors of location."""
    places, ground = events.places, events.ground
    sides = sides_for(places, per_octave=LEVELS_PER_OCTAVE, boxes_across=FEWEST_BOXES)
    if not len(sides):
        return [], [], []
    levels, window, tree = [], Window(places), cKDTree(places)
    found: list[Stretch] = []
    for index, side in enumerate(sides := sides[sides >= THINNEST_BOX * events.finest]):
        watch(0.6 * index / len(sides))
        levels.append(level := make_level(places, events.weights, side, RULE))
        for path in trace(level, ground, watch.poll):
            parts = stretches(fitted_track(path, level, ground), window)
            found += [one for one in parts if one.evidence >= FAINTEST * min_evidence]
    lines = join(select(found, min_evidence, watch.poll), tree, ground, watch.poll)
    lines = [one for one in lines if one.length >= min_length * one.reach]

    found = sorted(found, key=lambda one: -one.evidence)[: settings.n_stretches]
    guesses = [Guess(one.vertices, one.reach / REACH, 2 * one.side) for one in lines]
    guesses += [Guess(one.vertices(), one.reach / REACH, 2 * one.track.side) for one in found]
    sample = make_sample(events, settings, rng)
    strictness = min_evidence / USUAL_EVIDENCE
    bands = likely_bands(sample, guesses, strictness, rng, Watch(part(watch, 0.6, 1)))

    grader = Grader(sample, levels, tree, window, min_evidence, min_length, watch.poll)
    certain, probable = grader.combine(lines, bands)
    return certain, probable, streaks(certain + probable, tree)


def fitted_track(path: Floats, level: Level, ground: Ground) -> Track:
    """The path as a stiff spline through the events of a level."""
    rows = near(level.tree, path, FLANKS * level.side)
    places = level.places[rows]
    vertices = fit(path, places, level.weights[rows], level.side, ground)
    return Track(vertices, *locate(vertices, places, ground), level.crowds[rows], level.side)
