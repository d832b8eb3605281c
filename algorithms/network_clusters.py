"""`networkclusters`: clusters by shortest paths along roads."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .. import core
from ..core.base.progress import Progress
from ..core.errors import InputError, Length
from . import reading, report, results
from .common.base import Algorithm
from .framework import parameters as p
from .framework import references
from .framework.job import Job
from .framework.text import tr

OBJECTIVES = ("total", "largest")


class NetworkClusters(Algorithm):
    ID = "networkclusters"
    GROUP = "territories"
    PAGE = "network-clusters"
    TAGS = "network,road,shortest path,p-median,p-center,facility,depot,route"
    REFERENCES = (references.RESENDE, references.GONZALEZ)

    def displayName(self) -> str:
        return tr("Clusters on a road network")

    def summary(self) -> list[str]:
        return [
            tr(
                "Chooses centers among the features or candidate sites, and groups the features by "
                "the shortest way along roads."
            ),
            tr(
                "Features are snapped to the nearest road, and roads join wherever they share a "
                "vertex. Features that no center can reach get NULL."
            ),
        ]

    def definitions(self) -> list[Any]:
        marks = tr("The value of the direction field that means this.")
        sizes = tr("A bound on the number of features in a cluster, or on the sum of a field.")
        return [
            p.input_layer(),
            p.source(
                "NETWORK",
                tr("Road network"),
                tr("A line layer, in any CRS."),
                p.LINES,
                optional=False,
            ),
            p.integer(
                "CLUSTERS",
                tr("Number of new centers"),
                tr("With 0, as few as the maximum size allows, or the existing ones alone."),
                5,
                0,
            ),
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
            p.field(
                "SPEED_FIELD",
                tr("Speed field"),
                tr("In km/h, for the fastest paths."),
                "NETWORK",
            ),
            *p.advanced(
                *p.sites(),
                p.integer("MIN_SIZE", tr("Minimum size"), sizes, None, 0),
                p.integer("MAX_SIZE", tr("Maximum size"), sizes, None, 0),
                p.field(
                    "CAPACITY_FIELD",
                    tr("Sizes are sums of this field"),
                    tr("Such as pupils. It is also the weight, unless a weight field is set."),
                ),
                p.center_capacity_field(),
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
            p.balance_results()[1],
        ]

    def execute(self, job: Job) -> None:
        timed = job.choice("STRATEGY") == 1
        objective, limit = OBJECTIVES[job.choice("MINIMIZE")], job.number("MAX_SNAP_DISTANCE")
        data = reading.read_input(job, amounts=["CAPACITY_FIELD"])
        sites = reading.read_positions(job, "CANDIDATES", data)
        fixed = reading.read_positions(job, "FIXED_CENTERS", data, values=["CENTER_CAPACITY_FIELD"])
        least, most = (job.number(name) or None for name in ("MIN_SIZE", "MAX_SIZE"))
        capacities: Any = most
        if fixed and "CENTER_CAPACITY_FIELD" in fixed.values:
            capacities = reading.read_capacities(job, fixed, most, with_new=True)
        if not (job.integer("CLUSTERS") or fixed or least or most):
            raise InputError("Set CLUSTERS or MAX_SIZE.")
        if not timed:
            job.give_way("SPEED_FIELD DEFAULT_SPEED", to="STRATEGY")
        network = reading.read_roads(job, data.space, timed=timed)

        def solve(group: reading.Dataset, progress: Progress) -> core.NetworkPartition:
            wanted, loads = job.integer("CLUSTERS") or None, group.numbers.get("CAPACITY_FIELD")
            total = len(group) if loads is None else loads.sum()
            if most and not job.given("CLUSTERS") and (fixed or total > most * (wanted or 0)):
                wanted = None
                job.give_way("CLUSTERS", to="MAX_SIZE")
            found = core.network_clusters(
                group.points,
                network,
                wanted,
                weights=group.weights if job.given("WEIGHT_FIELD") else None,
                objective=objective,
                min_size=least,
                max_size=capacities,
                loads=loads,
                fixed_centers=group.points_at(fixed.located) if fixed else None,
                candidates=group.points_at(sites.located) if sites else None,
                max_gap=limit or None,
                toward_centers=job.choice("TRAVEL") == 1,
                seed=job.integer("SEED"),
                progress=progress,
                settings=job.settings,
            )
            results.warn_if_fewer(job, found, (wanted or 0) + len(fixed or ()))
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
                    limit=Length(limit),
                    cut_off=left_out - far,
                )
            )

        more = {"SNAP_DIST": results.gather(groups, lambda found: found.gaps)}
        if timed:
            more["SECONDS"] = results.gather(groups, lambda found: found.costs)
        columns = results.size_columns(job, groups) | results.existing_columns(
            groups, fixed, lambda group: (sites or group.data).feature_ids()[group.result.sites]
        )
        table = results.write_clusters(job, clusters, columns, per_feature=more)
        results.write_routes(
            job, clusters, [route for group in groups for route in group.result.routes]
        )
        job.conclude(results.tell_of_clusters(clusters), results.tell_of_fit(job, clusters))
        job.conclude(
            tr(
                "Distances are along the roads of {layer}.",
                layer=job.inputs.given["NETWORK"].snapshot.name,
            )
        )
        if job.given("REPORT"):
            page = report.cluster_report(job, clusters, table)
            report.distance_chart(page, clusters)
            page.write()
