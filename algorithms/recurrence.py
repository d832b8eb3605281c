"""`recurrence`: the Gutenberg-Richter law of each zone, over its complete periods."""

from __future__ import annotations

from typing import Any

from .. import core
from . import reading, report, results, writing
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references, source_model
from .framework.job import Job
from .framework.text import tr


class Recurrence(Algorithm):
    ID = "recurrence"
    GROUP = "catalogs"
    PAGE = "recurrence"
    TAGS = (
        "earthquake,rate,b-value,gutenberg-richter,completeness,weichert,hazard,source zone,"
        "openquake,nrml"
    )
    REFERENCES = (references.WEICHERT,)

    def displayName(self) -> str:
        return tr("Recurrence (b-values and rates)")

    def summary(self) -> list[str]:
        return [
            tr("Gives the b-value and the yearly rate of earthquakes, for each zone or for all."),
            tr(
                "Old years hold only the large events, so each magnitude is counted over the years "
                "in which it is complete. Use a declustered catalog, and look at the periods in "
                "the report."
            ),
        ]

    def definitions(self) -> list[Any]:
        lists = tr(
            "For a table of each zone's own, as lists such as 1980;1900 and 3.5;5. A zone with "
            "empty lists takes the general table."
        )
        return [
            p.input_layer(),
            p.source(
                "ZONES", tr("Zones"), tr("Without these, all events form one zone."), p.POLYGONS
            ),
            *p.event_fields(),
            p.table(
                "COMPLETENESS_TABLE",
                tr("Completeness table (empty = find it)"),
                tr(
                    "From the start of each year on, no event of that magnitude or more is missing."
                ),
                [tr("Year"), tr("Magnitude")],
            ),
            *p.advanced(
                p.field(
                    "ZONE_NAME_FIELD",
                    tr("Name of a zone"),
                    tr("Found by name if not set."),
                    "ZONES",
                ),
                p.field("ZONE_YEARS_FIELD", tr("Years of a zone's completeness"), lists, "ZONES"),
                p.field(
                    "ZONE_MAGNITUDES_FIELD",
                    tr("Magnitudes of a zone's completeness"),
                    lists,
                    "ZONES",
                ),
                p.integer(
                    "MIN_EVENTS",
                    tr("Fewest events for a b-value"),
                    tr("A zone with fewer in its complete periods borrows from the region."),
                    50,
                    2,
                ),
                p.number(
                    "END_YEAR",
                    tr("End of the catalog, as a year"),
                    tr(
                        "2021 is the end of 2020. Later events are left out. If not set, it is the "
                        "time of the last event."
                    ),
                    None,
                    -10_000,
                    1e7,
                ),
                *p.event_types(),
                *source_model.assumptions(),
                p.date_order(),
                p.space(),
                *p.table_options(),
            ),
            p.sink(
                "OUTPUT",
                tr("Recurrence laws"),
                tr("Each zone with its completeness, b-value, a-value and yearly rate."),
                p.POLYGONS,
            ),
            p.sink(
                "PERIODS",
                tr("Complete periods"),
                tr("A table of the years from which each zone's magnitudes are complete."),
                p.TABLE,
            ),
            source_model.destination(),
            p.report(),
            p.result("NUM_ZONES", tr("Number of zones")),
            p.result("NUM_BORROWED", tr("Number of zones with the region's b-value")),
        ]

    def execute(self, job: Job) -> None:
        periods = reading.read_completeness(job)
        events = reading.read_earthquakes(job)
        if job.given("SOURCE_MODEL"):
            reading.check_on_earth(events.data)
        zones = reading.read_zones(job, events.data)

        found = core.zone_laws(
            events.years,
            events.magnitudes,
            zones.members,
            periods=periods,
            zone_periods=zones.tables,
            end=job.optional_number("END_YEAR"),
            min_events=job.integer("MIN_EVENTS"),
            progress=job.stage(0.2, 0.6),
            settings=job.settings,
        )
        laws = results.Laws(events, zones, found)
        results.judge_laws(job, laws)

        table = results.law_table(laws)
        rows = results.period_table(laws, is_given=periods is not None)
        results.write_laws(job, laws, table)
        writing.write_layer(job, "PERIODS", rows)
        sources = []
        if job.given("SOURCE_MODEL"):
            depths = reading.read_focal_depths(job, events.data)
            sources = results.write_source_model(job, laws, depths)
        if job.given("REPORT"):
            report.law_report(job, laws, table, rows, sources).write()
