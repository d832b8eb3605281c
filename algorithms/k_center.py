"""`kcenter`: facilities that keep the farthest feature near."""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.base.progress import Progress
from . import reading, report, results
from .framework import parameters as p
from .framework.base import Algorithm
from .framework.job import Job
from .framework.text import tr


class KCenter(Algorithm):
    ID = "kcenter"
    GROUP = "territories"
    TAGS = "k-center,p-center,facility,coverage,radius,gonzalez,minimax"

    def displayName(self) -> str:
        return tr("K-center (cover with facilities)")

    def summary(self) -> list[str]:
        return [
            tr("Places facilities so that the farthest feature is as near to one as it can be."),
            tr(
                "The objective is that distance, the radius. It comes with a lower bound that no "
                "placement of as many facilities can beat."
            ),
        ]

    def definitions(self) -> list[Any]:
        return [
            p.input_layer(),
            p.integer(
                "CLUSTERS",
                tr("Number of new facilities"),
                tr("Not used if a largest radius is set."),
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
            p.source(
                "CANDIDATES",
                tr("Candidate sites"),
                tr("Without these, facilities are placed at features of the input."),
            ),
            p.source(
                "FIXED_CENTERS",
                tr("Existing facilities"),
                tr("They are kept, and get the first ids."),
            ),
            *p.advanced(*p.common()),
            *p.cluster_outputs(),
            p.sink(
                "CIRCLES",
                tr("Circles"),
                tr("Around each facility, the circle that reaches its farthest feature."),
                p.POLYGONS,
            ),
            p.report(),
            p.result("LOWER_BOUND", tr("Lower bound of the radius")),
        ]

    def execute(self, job: Job) -> None:
        radius, wanted = job.optional_number("MAX_RADIUS") or None, job.integer("CLUSTERS")
        data = reading.read_input(job)
        sites = reading.read_positions(job, "CANDIDATES", data)
        fixed = reading.read_positions(job, "FIXED_CENTERS", data)

        def solve(group: reading.Dataset, progress: Progress) -> core.Cover:
            found = core.kcenter(
                group.points,
                None if radius else wanted,
                max_radius=radius,
                candidates=group.points_at(sites.located) if sites else None,
                fixed_centers=group.points_at(fixed.located) if fixed else None,
                ellipsoid=group.ellipsoid,
                seed=job.integer("SEED"),
                progress=progress,
            )
            if not radius and len(found.sites) < wanted:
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
        bound = job.results["LOWER_BOUND"] = max(group.result.lower_bound for group in groups)
        job.info(
            tr(
                "The radius is {radius:.6g}. No placement can be below {bound:.6g}.",
                radius=clusters.objective,
                bound=bound,
            )
        )

        existing = fixed.feature_ids().tolist() if fixed else []
        ids = [
            one
            for group in groups
            for one in [*existing, *(sites or group.data).feature_ids()[group.result.sites]]
        ]
        kept = [
            index < len(existing) for group in groups for index in range(group.result.n_clusters)
        ]
        table = results.write_clusters(job, clusters, {"EXISTING": kept, "SOURCE_FID": ids})
        results.write_circles(job, clusters)
        if job.given("REPORT"):
            page = report.cluster_report(job, clusters, {tr("Lower bound of the radius"): bound})
            report.distance_chart(page, clusters)
            page.table(tr("Clusters"), table)
            page.write()
