"""The report on recurrence: for each zone, its periods, and its counted and fitted rates."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.seismicity.nrml import AreaZone
from ...core.seismicity.weichert import RecurrenceLaw
from ..framework.glossary import Term
from ..framework.job import Job
from ..framework.numbers import number, percent
from ..framework.record import record_of
from ..framework.source_model import ASSUMPTIONS
from ..framework.text import tr
from ..reading.dataset import Dataset
from ..results.laws import ACTIVITY_COLORS, Laws, activity_colors, outline_of
from ..writing.sinks import Columns
from ..writing.styles import GRAY
from .charts import BLUE, RED, WIDTH, Draw, Symbol, panel
from .maps import zone_map
from .page import Report

MOST_ZONES = 60  # that get a chart
MOST_DOTS = 4000  # of the small events in a chart; as many of the largest are all drawn


def law_report(
    job: Job, laws: Laws, table: Columns, periods: Columns, sources: list[AreaZone]
) -> Report:
    page = Report(job)
    title = tr("Yearly events of magnitude 5 or more, per million km²:")
    activity_map(
        page, laws.events.data, laws.shapes, laws.zones.names, laws.activities * 1e12, title
    )
    main = "ZONE_NAME N_MC MC B_VALUE B_ERR M5_RATE " + (
        "BORROWED" if table["BORROWED"].any() else "RATE"
    )
    page.table(tr("Zones"), table, main)
    if len(periods["YEAR"]):
        page.folded_table(tr("The complete periods"), periods, "ZONE_NAME", list(periods))
    if sources:
        _source_model(page, sources)

    years, magnitudes = laws.events.years, laws.events.magnitudes
    order = sorted(range(len(laws.found)), key=lambda index: -table["N_MC"][index])
    shown = [index for index in order if laws.found[index].law and table["EVENTS"][index]]
    for index in sorted(shown[:MOST_ZONES]):
        zone, rows = laws.found[index], laws.zones.members[index]
        title = laws.captions[index]
        if zone.borrowed_b_value:
            title = tr("{caption} (b-value of the region)", caption=title)
        page.chart(title, _zone_chart(zone.law, years[rows], magnitudes[rows]))
    if len(shown) > MOST_ZONES:
        page.text(tr("Only the {count} zones with the most events have a chart.", count=MOST_ZONES))
    return page


def activity_map(
    page: Report, data: Dataset, shapes: list[Any], names: list[Any], activities: Floats, title: str
) -> None:
    """Zones in the colors of their `activities`, whose ranges follow the legend's `title`."""
    space, colors = data.space, activity_colors(activities)
    inner = [shape.pointOnSurface().vertexAt(0) for shape in shapes]
    middles = space.positions(np.array([(one.x(), one.y()) for one in inner]), space.crs)
    legend = [Symbol("white", title, "none")] if space.ellipsoid else []
    for color in (one for one in ACTIVITY_COLORS if one in colors and space.ellipsoid):
        values = activities[np.array(colors) == color]
        ends = dict.fromkeys(number(one, 2) for one in (values.min(), values.max()))
        legend.append(Symbol(color, " – ".join(ends), "area"))
    rings = [outline_of(space, shape) for shape in shapes]
    page.chart(tr("Map"), zone_map(data, list(zip(rings, colors)), legend, names, middles))


def _source_model(page: Report, zones: list[AreaZone]) -> None:
    """What was assumed, and what each zone got."""
    settings = [one for one in record_of(page.job).settings if one.name in ASSUMPTIONS]
    page.facts(tr("Assumptions of the source model"), {one.label: one.value for one in settings})
    page.text(tr("A catalog cannot tell these. Check them against what is known of the region."))
    origins = {"zone": tr("the zone"), "region": tr("the region"), "default": tr("the default")}
    hypocenters = [
        " · ".join(
            f"{number(depth)}\u00a0km\u00a0({percent(share)})"
            for depth, share in zip(zone.depths.hypocenters, zone.depths.probabilities)
        )
        for zone in zones
    ]
    page.glossary.terms.update(
        SOURCES=Term(tr("Sources"), "count"),
        LAYER=Term(tr("Seismogenic depths"), "text"),
        HYPOCENTERS=Term(tr("Hypocenters"), "text"),
        DEPTHS_FROM=Term(tr("Depths from"), "text"),
    )
    columns = {
        "ZONE_NAME": [zone.name for zone in zones],
        "SOURCES": [len(zone.rings) for zone in zones],
        "MAX_MAG": [zone.max_magnitude for zone in zones],
        "LAYER": [f"{zone.depths.upper:g} – {zone.depths.lower:g} km" for zone in zones],
        "HYPOCENTERS": hypocenters,
        "DEPTHS_FROM": [origins[zone.depths.origin] for zone in zones],
    }
    table = {name: np.array(values) for name, values in columns.items()}
    page.table(tr("Zones in the source model"), table, " ".join(table))


def _zone_chart(law: Any, years: Floats, magnitudes: Floats) -> Draw:
    def draw(figure: Any) -> list[Symbol]:
        figure.set_size_inches(WIDTH, 2.9)
        _draw_periods(panel(figure, 1, 2, 0, "", tr("Year")), law, years, magnitudes)
        if law.count:
            _draw_rates(panel(figure, 1, 2, 1, "", tr("Magnitude")), law)
        return [
            Symbol(BLUE, tr("Counted, with one standard error")),
            Symbol(GRAY, tr("Not counted")),
            Symbol(RED, tr("Complete from here up"), "solid"),
            Symbol("black", tr("The law, in a band of one standard error"), "solid"),
        ]

    return draw


def _draw_periods(axes: Any, law: RecurrenceLaw, years: Floats, magnitudes: Floats) -> None:
    order = np.argsort(-magnitudes, kind="stable")
    some = np.append(order[:MOST_DOTS], order[MOST_DOTS :: 1 + len(order) // MOST_DOTS])
    counted = law.periods.covers(years[some], magnitudes[some] + law.step / 2 - 1e-5)
    size = 2 if len(some) > 500 else 4
    for rows, color in ((some[~counted], GRAY), (some[counted], BLUE)):
        axes.plot(years[rows], magnitudes[rows], ".", markersize=size, color=color)
    limits = law.periods.magnitudes - law.step / 2
    top = max(magnitudes.max(), limits[-1]) + 0.3
    corners = (
        np.append(law.end, np.repeat(law.periods.years, 2)),
        np.append(np.repeat(limits, 2), top),
    )
    axes.plot(*corners, color=RED, linewidth=1.2)
    axes.set_ylabel(tr("Magnitude"))
    axes.locator_params(axis="x", nbins=5)


def _draw_rates(axes: Any, law: RecurrenceLaw) -> None:
    """The law's band holds the errors of its rate and of its slope."""
    rates, errors = (one[law.counts > 0] for one in law.observed_rates())
    lower = np.minimum(errors, 0.8 * rates)  # a single event's bar would end at 0
    axes.errorbar(law.edges[law.counts > 0], rates, [lower, errors], fmt=".", color=BLUE, lw=0.8)
    sizes = np.linspace(law.completeness, law.edges[-1] + 0.2, 30)
    slope = np.log(10) * law.b_error * (sizes - law.completeness)
    fitted, factor = law.rate_from(sizes), np.exp(np.hypot(law.rate_error / law.rate, slope))
    axes.plot(sizes, fitted, color="black", linewidth=1)
    axes.fill_between(sizes, fitted / factor, fitted * factor, color="black", alpha=0.12, lw=0)
    axes.set_yscale("log")
    axes.set_ylabel(tr("Events a year from there up"))
