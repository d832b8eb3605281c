"""`importcatalog`: an agency's or a locator's file as a layer of events."""

from __future__ import annotations

from typing import Any

from . import reading, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework.job import Job
from .framework.numbers import number
from .framework.text import tr


class ImportCatalog(Algorithm):
    ID = "importcatalog"
    GROUP = "catalogs"
    PAGE = "catalogs"
    TAGS = (
        "earthquake,catalog,import,quakeml,fdsn,comcat,isc,hypodd,growclust,nonlinloc,ndk,zmap,"
        "nordic,seisan,isf,ims,seiscomp,cmtsolution"
    )
    REFERENCES = ()

    def displayName(self) -> str:
        return tr("Import earthquake catalog")

    def summary(self) -> list[str]:
        return [
            tr("Reads the file of an agency or a locator into a styled layer of 3D points."),
            tr(
                "It knows QuakeML, SeisComP XML, FDSN text, ComCat, ISC, ISF, Nordic, ZMAP, "
                "hypoDD, GrowClust, NonLinLoc, NDK, CMTSOLUTION and tables with the usual titles, "
                "whatever the suffix. Choose All files in the file dialog."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            *p.advanced(
                *p.event_fields(),
                p.date_order(),
                p.field("DEPTH_FIELD", tr("Depth field"), tr("Found by name if not set.")),
                p.depth_unit("DEPTH_UNIT", tr("Unit of depth"), 0),
                p.depth_unit("Z_UNIT", tr("Unit of Z in the input"), 4),
                *p.table_options(),
            ),
            p.sink(
                "OUTPUT",
                tr("Catalog"),
                tr("The events in the file's order, with TIME, MAGNITUDE and DEPTH_KM."),
                p.POINTS,
            ),
            p.result("NUM_EVENTS", tr("Number of events")),
        ]

    def draws_shapes(self, job: Job) -> bool:
        return False

    def execute(self, job: Job) -> None:
        events = reading.read_events(job, z=True, lenient=True)
        reading.warn_of_gaps(job, events, strict=False)
        results.write_catalog(job, events)
        job.results["NUM_EVENTS"] = len(events.data)
        job.conclude(
            tr(
                "Events read from {layer}: {count}.",
                layer=events.data.source.name,
                count=number(len(events.data)),
            )
        )
