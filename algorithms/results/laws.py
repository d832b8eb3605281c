"""The layers of recurrence laws, and what the log says of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry

from ...core.base.arrays import Floats
from ...core.geometry.shapes import hull_ring
from ...core.seismicity.checks import Misfit, large_event_misfit, triggered_share
from ...core.seismicity.weichert import RecurrenceLaw
from ...core.seismicity.zone_laws import ZoneLaw
from ..framework.job import Job
from ..framework.numbers import as_typed, fixed, number, percent
from ..framework.text import tr
from ..reading.events import Events
from ..reading.shapes import rings_in
from ..reading.space import Space
from ..reading.zones import SourceZones
from ..writing.geometries import ring_geometry
from ..writing.labels import column, literal
from ..writing.sinks import TYPES, Columns
from ..writing.styles import GRAY, by_cluster
from ..writing.writer import write_layer

REFERENCE_MAGNITUDE = 5  # of M5_RATE
MOST_NAMED = 30  # zones in a warning
NOTABLE_TRIGGERED = 0.05  # of the events; catalogs that are declustered by any method stay under
FEWEST_TESTED = 50  # events, for aftershocks
USUAL_B = (0.5, 1.6)  # tectonic zones hardly ever lie outside
EARLY_SHARE = 0.25  # of a period: so much of it before the catalog's first event is suspect
ACTIVITY_COLORS = ("#fff3c4", "#fdd276", "#f9a03f", "#e8602c", "#c22a2f", "#7d1538")
LABEL_WIDTH = 18  # letters
PIECES = 200  # into which a zone's width is cut, so that its edges are measured as they are drawn


@dataclass(frozen=True, eq=False)
class Laws:
    """The zones, their events and their laws."""

    events: Events
    zones: SourceZones
    found: list[ZoneLaw]

    def each(self, value_of: Callable[[RecurrenceLaw], float]) -> Floats:
        """A figure of each zone's law; NaN without one."""
        return np.array([value_of(one.law) if one.law else np.nan for one in self.found], float)

    @cached_property
    def misfits(self) -> list[Misfit | None]:
        return [large_event_misfit(one.law) if one.law else None for one in self.found]

    @cached_property
    def shapes(self) -> list[QgsGeometry]:
        """In the CRS of the events. The one zone for all is their hull."""
        if self.zones.shapes:
            return self.zones.shapes
        data = self.events.data
        middle = data.middle()
        margin = 1.0 if data.space.ellipsoid else 1e-9 * (np.abs(middle).max() or 1)
        ring = hull_ring(data.space.surface.offsets(middle, data.located), margin)[0]
        return [ring_geometry(data.space, middle, ring)]

    @cached_property
    def areas(self) -> Floats:
        return np.array([area_of(self.events.data.space, shape) for shape in self.shapes], float)

    @cached_property
    def reference_rates(self) -> Floats:
        return self.each(lambda law: 10 ** (law.a_value - REFERENCE_MAGNITUDE * law.b_value))

    @cached_property
    def activities(self) -> Floats:
        """`reference_rates` per area."""
        return self.reference_rates / np.where(self.areas > 0, self.areas, np.nan)

    @cached_property
    def colors(self) -> list[str]:
        return activity_colors(self.activities)

    @property
    def captions(self) -> list[str]:
        slopes = self.each(lambda law: law.b_value)
        return [
            tr(
                "{zone} · b = {b} · {rate} of M ≥ 5 a year",
                zone=name,
                b=fixed(b, 2),
                rate=number(rate, 2),
            )
            if np.isfinite(rate)
            else tr("{zone} · no law", zone=name)
            for name, b, rate in zip(self.zones.names, slopes, self.reference_rates)
        ]


def outline_of(space: Space, shape: QgsGeometry) -> list[tuple[Floats, bool]]:
    """The positions of a zone's rings, and which are outer ones."""
    dense = shape.densifyByDistance(shape.boundingBox().width() / PIECES)
    return [(space.positions(ring, space.crs), outer) for ring, outer in rings_in(dense)]


def area_of(space: Space, shape: QgsGeometry) -> float:
    rings = outline_of(space, shape)
    return sum(space.surface.measure(ring)[0] * (1 if outer else -1) for ring, outer in rings)


def activity_colors(activities: Floats) -> list[str]:
    """From pale to dark, with about as many zones in each color; gray for NaN."""
    known = np.sort(activities[np.isfinite(activities)])
    shares = (np.searchsorted(known, activities) + 0.5) / max(len(known), 1)
    return [
        ACTIVITY_COLORS[int(share * len(ACTIVITY_COLORS))] if np.isfinite(one) else GRAY
        for one, share in zip(activities, shares)
    ]


def law_table(laws: Laws) -> Columns:
    """The new fields of OUTPUT."""
    members, rates = laws.zones.members, laws.each(lambda law: law.rate)
    counts = laws.each(lambda law: law.count)
    return {
        "ZONE_ID": np.arange(len(members)),
        "ZONE_NAME": np.array(laws.zones.names, object),
        "EVENTS": np.array([len(rows) for rows in members]),
        "MC": laws.each(lambda law: law.completeness),
        "N_MC": np.nan_to_num(counts).astype(np.int64),
        "B_VALUE": laws.each(lambda law: law.b_value),
        "B_ERR": laws.each(lambda law: law.b_error),
        "A_VALUE": laws.each(lambda law: law.a_value),
        "RATE": rates,
        "RATE_ERR": laws.each(lambda law: law.rate_error),
        "M5_RATE": laws.reference_rates,
        "MAX_MAG": np.array(
            [np.fmax.reduce(laws.events.magnitudes[rows], initial=np.nan) for rows in members]
        ),
        "BORROWED": np.array([one.borrowed_b_value for one in laws.found]),
        "FIT_OK": np.ma.array([one is None for one in laws.misfits], mask=np.isnan(rates)),
        "ZONE_AREA": laws.areas,
    }


def period_table(laws: Laws, *, is_given: bool) -> Columns:
    """The fields of PERIODS: a row for each period of each zone."""
    rows = []
    for index, (zone, table) in enumerate(zip(laws.found, laws.zones.tables)):
        origin = "given" if table or is_given else "region" if zone.borrowed_periods else "found"
        if law := zone.law:
            firsts = np.searchsorted(law.edges, law.periods.magnitudes - 1e-6)
            counts = np.diff(np.append(0, np.cumsum(law.counts))[[*firsts, len(law.edges)]])
            for period in zip(law.periods.years, law.periods.magnitudes, counts):
                rows.append((index, laws.zones.names[index], *period, origin))
    kinds = {
        "ZONE_ID": int,
        "ZONE_NAME": object,
        "YEAR": float,
        "MC": float,
        "EVENTS": int,
        "ORIGIN": object,
    }
    return {
        name: np.array([row[place] for row in rows], kind)
        for place, (name, kind) in enumerate(kinds.items())
    }


def write_laws(job: Job, laws: Laws, table: Columns) -> None:
    """Write OUTPUT, and set the numbers."""

    def label(names: dict[str, str]) -> str:
        value, error = (f"format_number({column(names[one])}, 2)" for one in ("B_VALUE", "B_ERR"))
        law = f"coalesce(try('\\nb = ' || {value} || ' ± ' || {error}), '')"
        borrowed = literal(f"\n{tr('b of the region')}")
        own = f"if({column(names['BORROWED'])} = 1, {borrowed}, {law})"
        return f"wordwrap({column(names['ZONE_NAME'])}, {LABEL_WIDTH}) || {own}"

    style = by_cluster(
        "ZONE_ID", laws.colors, laws.captions, label=label, opacity=0.6, bordered=True
    )
    space, beside = laws.events.data.space, laws.zones.beside
    write_layer(job, "OUTPUT", table, space, TYPES.MultiPolygon, laws.shapes, style, beside=beside)
    job.results.update(NUM_ZONES=len(laws.found), NUM_BORROWED=int(table["BORROWED"].sum()))


def judge_laws(job: Job, laws: Laws) -> None:
    """Give the answer, and warn of all that speaks against it."""
    job.conclude(*_answer(laws))
    rates, slopes = laws.each(lambda law: law.rate), laws.each(lambda law: law.b_value)
    has_rate, first = np.isfinite(rates), laws.events.years.min()

    def warn(template: str, chosen: Sequence[Any], **values: Any) -> None:
        if names := [name for name, is_meant in zip(laws.zones.names, chosen) if is_meant]:
            listed = ", ".join(names[:MOST_NAMED] + ["…"] * (len(names) > MOST_NAMED))
            job.warn(tr(template, zones=listed, **values))

    warn(
        "These zones have no law, because they and their region have fewer than {count} events "
        "that follow one: {zones}. Use more events, or lower MIN_EVENTS and set "
        "COMPLETENESS_TABLE.",
        [one.law is None for one in laws.found],
        count=job.integer("MIN_EVENTS"),
    )
    warn(
        "These zones have no rate, because they have no event in a complete period: {zones}. That "
        "does not show that they have no earthquakes.",
        np.isfinite(slopes) & ~has_rate,
    )
    warn(
        "These zones have few events, and borrow the b-value of the region: {zones}.",
        [one.borrowed_b_value for one in laws.found],
    )
    warn(
        "These zones have few events, and borrow the complete periods of the region: {zones}. "
        "Where their own record is poorer, their rate is too low.",
        [one.borrowed_periods for one in laws.found],
    )
    warn(
        "These zones have an unusual b-value, which often comes from mixed scales of magnitude or "
        "from missing events: {zones}.",
        (slopes < USUAL_B[0]) | (slopes > USUAL_B[1]),
    )
    warn(
        "The catalog begins in {year}, long after a period of these zones: {zones}. If it was cut "
        "there, their rates of large events are too low.",
        laws.each(lambda law: (first - law.periods.years[-1]) / (law.end - law.periods.years[-1]))
        > EARLY_SHARE,
        year=as_typed(np.floor(first), 4),
    )
    _warn_of_misfits(job, laws)
    warn_of_aftershocks(job, _counted(laws))


def _answer(laws: Laws) -> list[str]:
    layer, known = (
        laws.events.data.source.name,
        [one.law for one in laws.found if one.law and one.law.count],
    )
    if not known:
        return [tr("The events of {layer} give no law.", layer=layer)]
    rate = float(np.nansum(laws.reference_rates))
    total = tr("That makes {rate} events of magnitude 5 or more a year.", rate=number(rate, 2))
    if rate < 0.5:
        total = tr(
            "That makes one event of magnitude 5 or more in {years} years.",
            years=number(float(f"{1 / rate:.2g}")),
        )
    values = {"layer": layer, "count": number(sum(law.count for law in known))}
    if len(laws.found) > 1:
        slopes = [law.b_value for law in known]
        first = tr(
            "{count} events of {layer} lie in the complete periods of {zones} zones, whose "
            "b-values run from {least} to {most}.",
            zones=len(known),
            least=fixed(min(slopes), 2),
            most=fixed(max(slopes), 2),
            **values,
        )
        return [first, total]
    (law,) = known
    first = tr(
        "{count} events of {layer} lie in complete periods, and give b = {b} ± {error} and {rate} "
        "events a year from magnitude {magnitude} up.",
        b=fixed(law.b_value, 2),
        error=fixed(law.b_error, 2),
        rate=number(law.rate),
        magnitude=number(law.completeness),
        **values,
    )
    return [first, total]


def _warn_of_misfits(job: Job, laws: Laws) -> None:
    named = [(name, one) for name, one in zip(laws.zones.names, laws.misfits) if one]
    for name, misfit in named[:MOST_NAMED]:
        job.warn(
            tr(
                "{zone}: the law does not fit the large events. From magnitude {magnitude} up it "
                "expects {expected}, but {observed} were counted.",
                zone=name,
                magnitude=number(misfit.magnitude),
                expected=number(misfit.expected, 2),
                observed=misfit.observed,
            )
        )


def _counted(laws: Laws) -> Events:
    events, years = laws.events, laws.events.years
    counted = np.zeros(len(years), bool)
    for zone, rows in zip(laws.found, laws.zones.members):
        if zone.law:
            counted[rows] |= zone.law.periods.covers(years[rows], events.magnitudes[rows])
    return events.subset(np.flatnonzero(counted))


def warn_of_aftershocks(job: Job, events: Events) -> None:
    """Say so if these events were not declustered."""
    events = events.subset(np.flatnonzero(np.isfinite(events.seconds + events.magnitudes)))
    if len(events.data) < FEWEST_TESTED:
        return
    points = events.data.points / events.data.space.per_meter
    share = triggered_share(points, events.years, events.magnitudes, job.stage(0.7, 0.72))
    if share > max(NOTABLE_TRIGGERED, 1 / np.sqrt(len(points))):
        job.warn(
            tr(
                "At least {share} of the counted events look like aftershocks. For a hazard study, "
                "first run Earthquake sequences (clusterscape:sequences), and use its declustered "
                "catalog.",
                share=percent(share),
            )
        )
