"""The lines of the boxes and the bands of the likelihood as one network, in two grades.

The lines of the boxes are certain, but stiff. A band that follows their events as well or better
takes their place and their grade. What else the bands show is probable.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...base.arrays import Floats
from ..evidence import MEMBERS, Level
from .bands import Band
from .curves import locate, near, runs, section, stations
from .network import ALONG_TREND, Curve, join, remnants
from .sample import Sample
from .stretches import Stretch, Track, Window, stretches, strongest

USUAL_EVIDENCE = 3.0  # the default, at which a probable line needs none
REACH = 2.0  # widths of a band
FOLLOWED = 0.8  # of a line, which a band must run along to take its place
WIDER = 2.5  # times that line's reach, at most
SAME_COURSE = 0.006  # of the band's length between the two, and at most a reach; or else
NEARER = 0.7  # times as far from the band as from the line, the events must lie
BRIDGED = 0.3  # of a band's certain length: a shorter gap or tail gets no grade of its own
FLATTERED = 2.0  # times the least evidence makes a band certain, since it bends to its events
CONCLUSIVE, CROWDED = 250, 10  # events, in all and for each reach of length, that fill the boxes


@dataclass(frozen=True, eq=False)
class Grader:
    """The `levels` and the `tree` hold all events. `min_length` is in reaches."""

    sample: Sample
    levels: list[Level]
    tree: cKDTree
    window: Window
    min_evidence: float
    min_length: float
    poll: Callable[[], None]

    def combine(self, lines: list[Curve], bands: list[Band]) -> tuple[list[Curve], list[Curve]]:
        """The certain lines and the probable ones. The bands come with the strongest first."""
        ground, lines, redrawn, courses = self.sample.ground, list(lines), [], []
        for band in bands:
            self.poll()
            visible, reach = band.visible(self.sample, self.window), REACH * band.width
            if len(visible) < 3 or (length := stations(visible)[-1]) < self.min_length * reach:
                continue
            course = Curve(section(visible, 0, length, band.width), 2 * reach, reach, 0.0)
            replaced = [line for line in lines if self._gives_way(line, course)]
            lines = [line for line in lines if line not in replaced]
            redrawn += self._certain_parts(course, replaced)
            courses.append(course)
        certain = join(self._added(lines, redrawn, share=0.5), self.tree, ground, self.poll)
        rest = join(self._added(certain, courses)[len(certain) :], self.tree, ground, self.poll)
        rest = [replace(one, evidence=strongest(self._stretches(one))) for one in rest]
        least = self.min_evidence - USUAL_EVIDENCE
        return certain, [one for one in rest if one.evidence >= least and not self._refuted(one)]

    def _refuted(self, line: Curve) -> bool:
        """With many events, a line would show in the boxes. A band of patchy scatter does not."""
        if line.evidence >= ALONG_TREND * self.min_evidence:
            return False
        count = len(near(self.tree, line.vertices, line.reach))
        return count > max(CONCLUSIVE, CROWDED * line.length / line.reach)

    def _added(self, lines: list[Curve], more: list[Curve], share: float = 0.0) -> list[Curve]:
        """The lines, and then the parts of each further one that run along none before it.

        A part must have that `share` of its line: a smaller one does not hold its evidence.
        """
        lines = list(lines)
        for curve in more:
            self.poll()
            length = curve.length
            shortest = np.clip(self.min_length * curve.reach, share * length, 0.99 * length)
            parts = remnants(curve, lines)
            lines += [one for one in parts if len(one.vertices) > 2 and one.length >= shortest]
        return lines

    def _gives_way(self, line: Curve, course: Curve) -> bool:
        radius = MEMBERS * max(line.reach, course.reach)
        gaps = cKDTree(course.vertices).query(line.vertices)[0]
        if course.reach > WIDER * line.reach or np.mean(gaps < radius) < FOLLOWED:
            return False
        if gaps.mean() < min(SAME_COURSE * course.length, line.reach, course.reach):
            return True
        sample = self.sample
        along, to_line = locate(line.vertices, sample.places, sample.ground)
        to_course = locate(course.vertices, sample.places, sample.ground)[1]
        distances = np.minimum(np.abs([to_line, to_course]), radius)
        beside = (along > 0) & (along < line.length) & (distances.min(axis=0) < radius)
        before, after = distances @ (sample.counts * beside)
        return bool(after < NEARER * before)

    def _certain_parts(self, course: Curve, replaced: list[Curve]) -> list[Curve]:
        """Where it replaces certain lines, or has their evidence itself."""
        least = FLATTERED * self.min_evidence
        clear = [one for one in self._stretches(course) if one.evidence >= least]
        tree, certain = cKDTree(course.vertices), np.zeros(len(course.vertices), bool)
        for vertices in [*(one.vertices for one in replaced), *(one.corners() for one in clear)]:
            certain[_spanned(tree, vertices)] = True
        shortest = BRIDGED * certain.sum()
        for start, stop in runs(~certain):
            certain[start:stop] = stop - start < shortest
        parts = []
        for start, stop in runs(certain):
            inside = [one for one in replaced if start <= _spanned(tree, one.vertices).start < stop]
            part = replace(course, vertices=course.vertices[start:stop])
            if stop - start > 2:
                own = strongest(self._stretches(part))
                parts.append(replace(part, evidence=max(own, sum(one.evidence for one in inside))))
        return parts

    def _stretches(self, curve: Curve) -> list[Stretch]:
        """In the four levels whose sides are nearest to three of its reaches."""
        found = []
        vertices = section(curve.vertices, 0, curve.length, curve.reach)
        ranked = sorted(self.levels, key=lambda level: abs(np.log(level.side / curve.reach / 3)))
        for level in ranked[:4]:
            self.poll()
            rows = near(level.tree, vertices, 2 * level.side)
            offsets = locate(vertices, level.places[rows], self.sample.ground)
            track = Track(vertices, *offsets, level.crowds[rows], level.side)
            found += stretches(track, self.window)
        return found


def _spanned(tree: cKDTree, vertices: Floats) -> slice:
    """The vertices in the tree from the first to the last that is nearest to one of these."""
    nearest = tree.query(vertices)[1]
    return slice(nearest.min(), nearest.max() + 1)
