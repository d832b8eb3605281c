"""`kcenter`: facilities that keep the farthest feature near."""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.base.progress import Progress
from ..core.covering.settings import CoveringSettings
from ..core.errors import InputError
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.numbers import length, number, percent
from .framework.text import tr


class KCenter(Algorithm):
    ID = "kcenter"
    GROUP = "territories"
    PAGE = "k-center"
    TAGS = "k-center,p-center,facility,coverage,radius,gonzalez,minimax,maximal covering,mclp"
    REFERENCES = (references.GONZALEZ, references.CHURCH)

    def displayName(self) -> str:
        return tr("K-center (cover with facilities)")

    def summary(self) -> list[str]:
        return [
            tr("Places facilities so that the farthest feature is as near to one as it can be."),
            tr(
                "The objective is that distance, the radius. It comes with a lower bound that no "
                "placement of as many facilities can beat."
            ),
            tr("They can also cover a share of the weight, or the most weight within a radius."),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.integer(
                "CLUSTERS",
                tr("Number of new facilities (unless a radius decides it)"),
                tr("Not used if a largest radius is set, except to serve the most weight."),
                5,
                1,
            ),
            p.number(
                "MAX_RADIUS",
                tr("Largest radius, in meters"),
                tr("Find few facilities that have every feature within this distance."),
                None,
                0,
            ),
            *p.sites(),
            p.choice(
                "GOAL",
                tr("Goal"),
                tr("The second needs both a number of facilities and a radius."),
                [tr("Cover all, or a share"), tr("Serve the most weight within the radius")],
            ),
            p.field(
                "WEIGHT_FIELD",
                tr("Weight field"),
                tr("Such as population. It counts where not all features are covered."),
            ),
            *p.advanced(
                p.number(
                    "COVER_SHARE",
                    tr("Share of the weight to cover"),
                    tr("Below 1, the features that are hardest to reach are left out, as NULL."),
                    1,
                    0.01,
                    1,
                ),
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.sink(
                "CIRCLES",
                tr("Circles"),
                tr("Around each facility, the circle that reaches its farthest feature."),
                p.POLYGONS,
            ),
            p.report(),
            p.result("LOWER_BOUND", tr("Lower bound of the radius")),
            p.result("COVERED_WEIGHT", tr("Weight that is covered")),
            p.result("COVERED_SHARE", tr("Share of the weight that is covered")),
        ]

    def execute(self, job: Job) -> None:
        radius, wanted = job.optional_number("MAX_RADIUS") or None, job.integer("CLUSTERS")
        most_weight, share = job.choice("GOAL") == 1, job.number("COVER_SHARE")
        if most_weight and not radius:
            raise InputError("To serve the most weight within a radius, set MAX_RADIUS.")
        count, partial = None if radius and not most_weight else wanted, most_weight or share < 1
        if count is None:
            job.give_way("CLUSTERS", to="MAX_RADIUS")
        if most_weight:
            job.give_way("COVER_SHARE", to="GOAL")
        data = reading.read_input(job)
        sites = reading.read_positions(job, "CANDIDATES", data)
        fixed = reading.read_positions(job, "FIXED_CENTERS", data)
        settings = job.settings or CoveringSettings()

        def solve(group: reading.Dataset, progress: Progress) -> core.Cover:
            options: dict[str, Any] = {
                "candidates": group.points_at(sites.located) if sites else None,
                "fixed_centers": group.points_at(fixed.located) if fixed else None,
                "ellipsoid": group.ellipsoid,
                "seed": job.integer("SEED"),
                "progress": progress,
            }
            if partial:
                options |= {"share": None if most_weight else share, "weights": group.weights}
                found: core.Cover = core.max_cover(
                    group.points, count, radius=radius, settings=settings.max_cover, **options
                )
            else:
                found = core.kcenter(
                    group.points, count, max_radius=radius, settings=settings.kcenter, **options
                )
            if count and len(found.sites) < count:
                job.warn(
                    tr(
                        "{wanted} facilities were asked for, but only {found} bring any feature "
                        "nearer.",
                        wanted=wanted,
                        found=len(found.sites),
                    )
                )
            return found

        groups = results.run_groups(job, data, solve)
        clusters = results.combine(job, data, groups, largest=True)
        covered = float(data.weights[clusters.labels >= 0].sum())
        bound, share = (
            max(group.result.lower_bound for group in groups),
            covered / data.weights.sum(),
        )
        job.results.update(LOWER_BOUND=bound, COVERED_WEIGHT=covered, COVERED_SHARE=float(share))
        job.conclude(*_answer(job, clusters, len(fixed or ()) * len(groups), partial=partial))

        more = results.existing_columns(
            groups, fixed, lambda group: (sites or group.data).feature_ids()[group.result.sites]
        )
        table = results.write_clusters(job, clusters, more)
        results.write_circles(job, clusters)
        if job.given("REPORT"):
            main = "EXISTING " * bool(fixed) + "MEAN_DIST MAX_DIST"
            page = report.cluster_report(
                job, clusters, table, main, lines=report.reach_circles(clusters)
            )
            report.distance_chart(page, clusters)
            page.write()


def _answer(job: Job, clusters: Any, existing: int, *, partial: bool) -> list[str]:
    unit, layer = job.wording.unit, job.data.source.name
    placed = tr(
        "Facilities for {layer}: {new} new and {existing} existing.",
        layer=layer,
        new=number(len(clusters) - existing),
        existing=number(existing),
    )
    if not existing:
        placed = tr("Facilities for {layer}: {count}.", layer=layer, count=number(len(clusters)))
    radius = length(clusters.objective, unit, 4)
    if partial:
        reach = tr(
            "{share} of the weight is within {radius} of one. The other {count} features get NULL.",
            share=percent(job.results["COVERED_SHARE"]),
            radius=radius,
            count=number((clusters.labels < 0).sum()),
        )
    else:
        reach = tr(
            "Every feature is within {radius} of one. No placement of as many can be below "
            "{bound}.",
            radius=radius,
            bound=length(job.results["LOWER_BOUND"], unit, 4),
        )
    return [placed, reach]
