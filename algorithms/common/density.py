"""The parameters and steps that the three algorithms on a kernel density share."""

from __future__ import annotations

from typing import Any

from ... import core
from ...core.base.progress import Progress
from ...core.errors import Length
from ..framework import parameters as p
from ..framework.job import Job
from ..framework.numbers import as_typed
from ..framework.text import tr

RULES = ("auto", "silverman", "likelihood", "modes", "f_statistic", "j_criterion")
METHODS = ("pcms", "scms", "mbms")
COVARIANCES = ("local", "unweighted", "averaged", "global")
USUAL_NEIGHBORS = 20
DAY = 86_400.0


def bandwidth(label: str = "") -> Any:
    text = tr(
        "The standard deviation of the kernel: about the finest detail that is kept. "
        "It is in layer units if distances are not measured on the ground."
    )
    return p.number("BANDWIDTH", label or tr("Bandwidth in meters (empty = choose)"), text, None, 0)


def bandwidth_options(*, depth: bool) -> list[Any]:
    """The advanced ways to a bandwidth."""
    own_axis = tr("In the unit of the bandwidth. If not set, it equals the bandwidth.")
    rules = [
        tr("Automatic"),
        tr("Silverman's rule"),
        tr("Likelihood cross-validation"),
        tr("Number of modes"),
        tr("F statistic"),
        tr("J criterion"),
    ]
    return [
        p.choice(
            "BANDWIDTH_RULE",
            tr("Rule that chooses the bandwidth"),
            tr(
                "Automatic lies between Silverman's rule, which blurs, and the likelihood, which "
                "frays."
            ),
            rules,
        ),
        p.integer(
            "MODES",
            tr("Number of modes"),
            tr("For the rule of that name: how many peaks the density should have."),
            10,
            1,
        ),
        p.boolean(
            "BANDWIDTH_PER_AXIS",
            tr("Choose a bandwidth for each axis"),
            tr("The rule then gives east, north and any further axis its own."),
            False,
        ),
        p.number("BANDWIDTH_Y", tr("Bandwidth from north to south"), own_axis, None, 0),
        *([p.number("BANDWIDTH_Z", tr("Bandwidth in depth"), own_axis, None, 0)] if depth else []),
    ]


def time_options() -> list[Any]:
    """Time as a further axis."""
    return [
        p.field(
            "TIME_FIELD",
            tr("Time as a further axis"),
            tr("Features are then near each other only if they are so in time too."),
        ),
        p.number(
            "BANDWIDTH_DAYS",
            tr("Bandwidth in days"),
            tr("If not set, it is to the spread in time as the bandwidth is to that on the map."),
            None,
            0,
        ),
        p.date_order(),
    ]


def ridge_options() -> list[Any]:
    """The variants of the ridge iteration, and what counts as a ridge."""
    covariances = [tr("Local"), tr("Unweighted"), tr("Averaged"), tr("Global")]
    return [
        p.choice(
            "METHOD",
            tr("Method with one bandwidth"),
            tr(
                "PCMS is that of Grillenzoni (2014). SCMS follows the Hessian, and MBMS the "
                "nearest neighbors."
            ),
            ["PCMS", "SCMS", "MBMS"],
        ),
        p.choice(
            "COVARIANCE",
            tr("Covariance of PCMS"),
            tr("All but the local one suit ridges that run in one direction."),
            covariances,
        ),
        p.integer(
            "BLUR_PASSES",
            tr("Blurring passes"),
            tr("Run again on the points as moved. It sharpens ridges, but shrinks curves."),
            0,
            0,
            20,
        ),
        p.boolean(
            "ADAPTIVE",
            tr("Adaptive bandwidth"),
            tr("Wider kernels where features are sparse."),
            False,
        ),
        p.boolean(
            "DECREASING",
            tr("Decreasing bandwidth"),
            tr("The second pass has half the bandwidth, the third a third, and so on."),
            False,
        ),
        p.integer(
            "NEIGHBORS",
            tr("Neighbors of MBMS"),
            tr("How many nearest features give the direction. With 0, the J criterion chooses."),
            USUAL_NEIGHBORS,
            0,
            200,
        ),
        p.number(
            "SIGNIFICANCE",
            tr("Significance of a ridge"),
            tr(
                "The least evidence of a line or a surface. With one bandwidth, also the standard "
                "errors over even scatter that make a ridge. Lower it to get fainter ones."
            ),
            3,
            0,
        ),
        p.number(
            "MIN_LENGTH",
            tr("Shortest line, in bandwidths"),
            tr("Shorter lines are dropped. Without a bandwidth, the unit is a line's own scale."),
            4,
            0,
        ),
        p.max_iterations(200),
    ]


def choose(
    job: Job, data: Any, progress: Progress, dimension: int = 1, *, for_density: bool = False
) -> tuple[core.BandwidthChoice, list[float]]:
    """The bandwidth, given or chosen, and that of each axis. `dimension` is that of the ridges.

    One that is only `for_density` is not logged, or users would take it for that of the lines.
    """
    choice = core.BandwidthChoice(job.optional_number("BANDWIDTH") or 0.0)
    if choice.bandwidth:
        job.give_way("BANDWIDTH_RULE MODES BANDWIDTH_PER_AXIS", "BANDWIDTH")
    else:
        variant = _variant(job) | {"dimension": dimension} if job.has("METHOD") else None
        choice = core.choose_bandwidth(
            data.points,
            rule=RULES[job.choice("BANDWIDTH_RULE")],
            weights=data.weights,
            n_modes=job.integer("MODES"),
            per_axis=job.boolean("BANDWIDTH_PER_AXIS"),
            ridge_options=variant or {"method": "mean_shift"},
            ellipsoid=data.ellipsoid,
            seed=job.integer("SEED"),
            progress=progress,
        )
        if for_density:
            return choice, choice.bandwidths.tolist()
        job.info(tr("The chosen bandwidth is {value:.4g}.", value=Length(choice.bandwidth)))
    if choice.at_edge:
        job.warn(
            tr(
                "The rule ended at the edge of its candidates, at {value:.4g}, so it has "
                "found no best bandwidth. Try another rule, or set BANDWIDTH.",
                value=Length(choice.bandwidth),
            )
        )
    given = [None, job.optional_number("BANDWIDTH_Y")]
    given += [job.optional_number("BANDWIDTH_Z")] * (data.depth is not None)
    if job.given("TIME_FIELD"):
        given.append((job.optional_number("BANDWIDTH_DAYS") or 0) * data.lengths_per_second * DAY)
    chosen = choice.bandwidths.tolist() * len(given)
    widths = [own or other for own, other in zip(given, chosen)]
    if job.given("TIME_FIELD"):
        days = widths[-1] / data.lengths_per_second / DAY
        job.info(tr("The bandwidth in time is {value:.4g} days.", value=days))
    if len(choice.ratios) > 1:
        lengths = widths[: 2 + (data.depth is not None)]
        values = ", ".join(f"{as_typed(one, 4)} {data.space.unit}" for one in lengths)
        job.info(tr("The bandwidths of the axes are {values}.", values=values))
    return choice, widths


def at_every_scale(job: Job) -> bool:
    """Whether nothing asks for the iteration of the paper, which has one bandwidth."""
    widths = ("BANDWIDTH", "BANDWIDTH_Y", "BANDWIDTH_Z")
    return not (
        any(job.optional_number(name) for name in widths)
        or any(job.choice(name) for name in ("BANDWIDTH_RULE", "METHOD", "COVARIANCE"))
        or any(job.boolean(name) for name in ("ADAPTIVE", "DECREASING", "BANDWIDTH_PER_AXIS"))
        or job.given("TIME_FIELD")
        or job.integer("BLUR_PASSES")
    )


def method_name(job: Job) -> str:
    """The method that makes the lines, for the log and the report."""
    if at_every_scale(job):
        return tr("Search of every scale")
    return tr("{name} with one bandwidth", name=METHODS[job.choice("METHOD")].upper())


def evidence_arguments(job: Job, data: Any, progress: Progress) -> dict[str, Any]:
    """The arguments of the core's functions that judge lines and surfaces."""
    return {
        "weights": data.weights,
        "min_evidence": job.number("SIGNIFICANCE"),
        "ellipsoid": data.ellipsoid,
        "progress": progress,
    }


def ridge_arguments(job: Job, data: Any, widths: list[float], dimension: int = 1) -> dict[str, Any]:
    """`ridge_options` as the arguments of the core. `dimension` is for the choice of neighbors."""
    given = {"weights": data.weights, "ellipsoid": data.ellipsoid, "bandwidth": widths}
    variant = _variant(job)
    if variant["method"] == "mbms" and not job.integer("NEIGHBORS"):
        variant["n_neighbors"], at_edge = core.choose_neighbors(
            data.points,
            ridge_options=variant | {"dimension": dimension},
            seed=job.integer("SEED"),
            progress=job.stage(0, 0),
            **given,
        )
        job.info(tr("The J criterion chose {count} neighbors.", count=variant["n_neighbors"]))
        if at_edge:
            job.warn(tr("That number of neighbors is at the edge of those tried. Set NEIGHBORS."))
    return given | variant


def _variant(job: Job) -> dict[str, Any]:
    return {
        "method": METHODS[job.choice("METHOD")],
        "covariance": COVARIANCES[job.choice("COVARIANCE")],
        "blur_passes": job.integer("BLUR_PASSES"),
        "adaptive": job.boolean("ADAPTIVE"),
        "decreasing": job.boolean("DECREASING"),
        "n_neighbors": job.integer("NEIGHBORS") or USUAL_NEIGHBORS,
        "significance": job.number("SIGNIFICANCE"),
        "max_iterations": job.integer("MAX_ITERATIONS"),
    }


def bandwidth_result() -> Any:
    return p.result("BANDWIDTH_USED", tr("Bandwidth of the density; with groups, their mean"))


def events_output() -> Any:
    return p.sink(
        "EVENTS",
        tr("Features where they are"),
        tr("The input features, not moved, with their ridge, shift and status."),
        p.ANY_GEOMETRY,
    )
