"""`sequences`: aftershock sequences, and the declustered catalog."""

from __future__ import annotations

from typing import Any

from .. import core
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr

METHODS = ("nearest", "gardner_knopoff", "uhrhammer", "gruenthal")


class Sequences(Algorithm):
    ID = "sequences"
    GROUP = "catalogs"
    PAGE = "sequences"
    TAGS = "earthquake,decluster,aftershock,foreshock,mainshock,zaliapin,gardner-knopoff"
    REFERENCES = (references.ZALIAPIN, references.GARDNER)

    def displayName(self) -> str:
        return tr("Earthquake sequences (declustering)")

    def summary(self) -> list[str]:
        return [
            tr("Groups earthquakes into sequences of foreshocks, a mainshock and aftershocks."),
            tr(
                "The mainshocks and the single events are the declustered catalog, from which to "
                "find source zones. The report shows whether the data tell the two kinds apart."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            *p.event_fields(),
            p.choice(
                "METHOD",
                tr("Method"),
                tr("Nearest neighbors adapt to the catalog. Windows are fixed by the magnitude."),
                [tr("Nearest neighbors"), "Gardner-Knopoff", "Uhrhammer", "Grünthal"],
            ),
            *p.advanced(
                p.number(
                    "THRESHOLD",
                    tr("Threshold of the proximity"),
                    tr("As log₁₀ η, such as -5. If not set, it lies between the two modes."),
                    None,
                    -50,
                    50,
                ),
                p.number(
                    "B_VALUE",
                    tr("b-value of the proximity"),
                    tr("How much farther a larger event reaches."),
                    1,
                    0,
                    10,
                ),
                p.number(
                    "FRACTAL_DIMENSION",
                    tr("Fractal dimension"),
                    tr("The power of the distance in the proximity. With depth, raise it."),
                    1.6,
                    0.1,
                    10,
                ),
                p.number(
                    "MIN_DISTANCE",
                    tr("Least distance, in meters"),
                    tr("Nearer events count as this far apart. By default, from the rounding."),
                    None,
                    0,
                ),
                p.number(
                    "FORESHOCK_SHARE",
                    tr("Foreshock window"),
                    tr("The share of a window's duration by which it also reaches back in time."),
                    1,
                    0,
                    1,
                ),
                p.date_order(),
                *p.depth(),
                p.space(),
                *p.field_names(),
                *p.table_options(),
            ),
            p.sink(
                "OUTPUT",
                tr("Events"),
                tr("The input features with their sequence, role, parent and proximity."),
                p.ANY_GEOMETRY,
            ),
            p.sink(
                "MAINSHOCKS",
                tr("Declustered catalog"),
                tr("The mainshocks and the single events, with all their fields."),
                p.ANY_GEOMETRY,
            ),
            p.sink(
                "CENTERS",
                tr("Sequences"),
                tr("A point at each mainshock or single event, with the figures of its sequence."),
                p.POINTS,
                by_default=False,
            ),
            p.sink(
                "LINKS", tr("Links"), tr("A line from each linked event to its parent."), p.LINES
            ),
            p.report(),
            p.result("NUM_CLUSTERS", tr("Number of mainshocks and single events")),
            p.result("NUM_SEQUENCES", tr("Number of sequences of several events")),
            p.result("OBJECTIVE", tr("Share of the events that are linked")),
            p.result("LOG10_THRESHOLD", tr("Threshold of the proximity")),
        ]

    def execute(self, job: Job) -> None:
        events = reading.complete_events(job, reading.read_events(job))
        data, per_meter = events.data, events.data.space.per_meter
        least = job.optional_number("MIN_DISTANCE")
        method = METHODS[job.choice("METHOD")]
        job.give_way("THRESHOLD" if job.choice("METHOD") else "FORESHOCK_SHARE", to="METHOD")

        found = core.sequences(
            data.points / per_meter,
            events.years,
            events.magnitudes,
            method=method,
            threshold=job.optional_number("THRESHOLD"),
            b_value=job.number("B_VALUE"),
            fractal_dimension=job.number("FRACTAL_DIMENSION"),
            min_distance=least or None,
            foreshocks=job.number("FORESHOCK_SHARE"),
            ellipsoid=data.ellipsoid,
            progress=job.stage(0.2, 0.7),
        )

        verdict = results.judge_sequences(job, events, found, method)
        table = results.write_sequences(job, events, found)
        job.conclude(*results.tell_of_sequences(job, found, events.magnitudes))
        job.conclude(tr("Method: {name}.", name=results.chosen_option(job, "METHOD")))
        if job.given("REPORT"):
            report.sequence_report(job, events, found, verdict, table).write()
