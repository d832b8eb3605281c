"""`networkclusters`: clusters by shortest paths along roads."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .. import core
from ..core.base.progress import Progress
from . import reading, report, results
from .framework import parameters as p
from .framework.base import Algorithm
from .framework.job import Job
from .framework.text import tr

OBJECTIVES = ("total", "largest")


class NetworkClusters(Algorithm):
    ID = "networkclusters"
    GROUP = "territories"
    TAGS = "network,road,shortest path,p-median,p-center,facility,depot,route"

    def displayName(self) -> str:
        return tr("Clusters on a road network")

    def summary(self) -> list[str]:
        return [
            tr(
                "Chooses centers among the features, and groups the features by the shortest way "
                "along roads."
            ),
            tr(
                "Features are snapped to the nearest road, and roads join wherever they share a "
                "vertex. Features that no center can reach get NULL."
            ),
        ]

    def definitions(self) -> list[Any]:
        marks = tr("The value of the direction field that means this.")
        sizes = tr("A bound on the number of features in a cluster.")
        return [
            p.input_layer(),
            p.source(
                "NETWORK",
                tr("Road network"),
                tr("A line layer, in any CRS."),
                p.LINES,
                optional=False,
            ),
            p.clusters(),
            p.weight_field(),
            p.choice(
                "MINIMIZE",
                tr("Minimize"),
                tr(
                    "The total is best on average; the largest is best for the worst served "
                    "feature."
                ),
                [tr("Total distance"), tr("Largest distance")],
            ),
            p.choice(
                "STRATEGY",
                tr("Path type"),
                tr("For the fastest paths, the objective and the field SECONDS are travel times."),
                [tr("Shortest"), tr("Fastest")],
            ),
            *p.advanced(
                p.integer("MIN_SIZE", tr("Minimum size"), sizes, None, 0),
                p.integer("MAX_SIZE", tr("Maximum size"), sizes, None, 0),
                p.number(
                    "MAX_SNAP_DISTANCE",
                    tr("Largest distance to a road, in meters"),
                    tr("Features farther away get NULL. With 0 there is no limit."),
                    1000,
                    0,
                ),
                p.choice(
                    "TRAVEL",
                    tr("Direction of travel"),
                    tr("It matters on one-way streets."),
                    [tr("From the centers"), tr("To the centers")],
                ),
                p.field(
                    "DIRECTION_FIELD",
                    tr("Direction field"),
                    tr("Tells one-way streets, with the three values below."),
                    "NETWORK",
                ),
                p.string("VALUE_FORWARD", tr("Value for forward direction"), marks),
                p.string("VALUE_BACKWARD", tr("Value for backward direction"), marks),
                p.string("VALUE_BOTH", tr("Value for both directions"), marks),
                p.choice(
                    "DEFAULT_DIRECTION",
                    tr("Default direction"),
                    tr("For roads with any other value."),
                    [tr("Forward direction"), tr("Backward direction"), tr("Both directions")],
                    2,
                ),
                p.field(
                    "SPEED_FIELD",
                    tr("Speed field"),
                    tr("In km/h, for the fastest paths."),
                    "NETWORK",
                ),
                p.number(
                    "DEFAULT_SPEED",
                    tr("Default speed in km/h"),
                    tr("For roads without a positive speed."),
                    50,
                    0.001,
                ),
                p.number(
                    "TOLERANCE",
                    tr("Topology tolerance, in meters"),
                    tr("Vertices this close count as one, which closes gaps in the network."),
                    0,
                    0,
                ),
                *p.common(),
            ),
            *p.cluster_outputs(),
            p.sink("ROUTES", tr("Routes"), tr("The roads that each cluster uses."), p.LINES),
            p.report(),
        ]

    def execute(self, job: Job) -> None:
        timed, wanted = job.choice("STRATEGY") == 1, job.integer("CLUSTERS")
        objective, limit = OBJECTIVES[job.choice("MINIMIZE")], job.number("MAX_SNAP_DISTANCE")
        data = reading.read_input(job)
        network = reading.read_roads(job, data.space, timed=timed)

        def solve(group: reading.Dataset, progress: Progress) -> core.NetworkPartition:
            found = core.network_clusters(
                group.points,
                network,
                wanted,
                weights=group.weights,
                objective=objective,
                min_size=job.integer("MIN_SIZE") or None,
                max_size=job.integer("MAX_SIZE") or None,
                max_gap=limit or None,
                toward_centers=job.choice("TRAVEL") == 1,
                seed=job.integer("SEED"),
                progress=progress,
            )
            results.warn_if_fewer(job, found, wanted)
            return found

        groups = results.run_groups(job, data, solve)
        clusters = results.combine(job, data, groups, largest=objective == "largest")
        clusters = replace(clusters, distances=results.gather(groups, lambda found: found.lengths))
        far = int(results.gather(groups, lambda found: found.too_far).sum())
        if left_out := int((clusters.labels < 0).sum()):
            job.warn(
                tr(
                    "{count} features get NULL: {far} are more than {limit:g} from a road, and "
                    "{cut_off} are unreachable.",
                    count=left_out,
                    far=far,
                    limit=limit,
                    cut_off=left_out - far,
                )
            )

        more = {"SNAP_DIST": results.gather(groups, lambda found: found.gaps)}
        if timed:
            more["SECONDS"] = results.gather(groups, lambda found: found.costs)
        table = results.write_clusters(job, clusters, per_feature=more)
        results.write_routes(
            job, clusters, [route for group in groups for route in group.result.routes]
        )
        if job.given("REPORT"):
            page = report.cluster_report(job, clusters)
            report.distance_chart(page, clusters)
            page.table(tr("Clusters"), table)
            page.write()
