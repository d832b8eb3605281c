"""`sourcezones`: polygons of an even rate of earthquakes that tile a region."""

from __future__ import annotations

from typing import Any

from .. import core
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr


class SourceZones(Algorithm):
    ID = "sourcezones"
    GROUP = "catalogs"
    PAGE = "source-zones"
    TAGS = "earthquake,source zone,area source,hazard,psha,zonation,forecast,rate"
    REFERENCES = (references.SOURCE_ZONES,)

    def displayName(self) -> str:
        return tr("Source zones")

    def summary(self) -> list[str]:
        return [
            tr("Divides a region into zones of an even rate of earthquakes, for a hazard model."),
            tr(
                "Use a declustered catalog. The report shows how well such zones foresee events "
                "that were held out. Recurrence then gives each zone its law."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.source(
                "BOUNDARY",
                tr("Boundary of the region"),
                tr(
                    "The zones fill these polygons. Without them, they fill the hull of the events."
                ),
                p.POLYGONS,
            ),
            p.integer(
                "CLUSTERS",
                tr("Number of zones (0 = choose)"),
                tr("With 0, it is the number that best foresees held-out events, up to 40."),
                0,
                0,
                200,
            ),
            p.number(
                "MIN_MAGNITUDE",
                tr("Least magnitude"),
                tr("Smaller events are left out. Where they are incomplete, they map the network."),
                None,
                -10,
                10,
            ),
            *p.advanced(
                *p.event_fields(),
                p.date_order(),
                *p.event_types(),
                p.space(),
                p.seed(),
                *p.field_names(),
                *p.table_options(),
            ),
            p.sink(
                "TERRITORIES",
                tr("Source zones"),
                tr("Polygons that tile the region, with their events, area and relative rate."),
                p.POLYGONS,
            ),
            p.sink(
                "OUTPUT",
                tr("Events by zone"),
                tr(
                    "The input features with their cluster, its size and the distance to its "
                    "center."
                ),
                p.ANY_GEOMETRY,
                by_default=False,
            ),
            p.sink(
                "CENTERS",
                tr("Cluster centers"),
                tr("A point for each cluster, with its statistics."),
                p.POINTS,
                by_default=False,
            ),
            p.report(),
            p.result("NUM_CLUSTERS", tr("Number of zones")),
            p.result("GAIN", tr("Gain on held-out events, in bits per event")),
            p.result("SMOOTHED_GAIN", tr("Gain of a smoothed map")),
            p.result("OBJECTIVE", tr("Gain on the zones' own events")),
        ]

    def execute(self, job: Job) -> None:
        events = reading.read_epicenters(job)
        data, space = events.data, events.data.space
        boundary = reading.read_boundary(job, space)
        positions, geographic = reading.on_map(data)

        found = core.source_zones(
            positions,
            job.integer("CLUSTERS") or None,
            years=events.years if events.time_field else None,
            boundary=boundary and reading.boundary_on_map(boundary, space, geographic=geographic),
            surface=space.surface if geographic else core.PLANE,
            west=space.west,
            seed=job.integer("SEED"),
            progress=job.stage(0.15, 0.7),
            settings=job.settings,
        )
        clusters = results.zone_clusters(job, data, found)
        shapes = results.zone_shapes(space, found, geographic=geographic)
        results.judge_zones(job, found, shapes)
        results.warn_of_aftershocks(job, events)

        results.write_clusters(job, clusters)
        table = results.write_source_zones(job, clusters, found, shapes)
        if job.given("REPORT"):
            report.source_zone_report(job, found, shapes, table).write()
