"""The parameters and steps that the three algorithms on a kernel density share."""

from __future__ import annotations

from typing import Any

from ... import core
from ...core.base.progress import Progress
from . import parameters as p
from .job import Job
from .text import tr

RULES = ("auto", "silverman", "likelihood", "modes", "f_statistic", "j_criterion")
METHODS = ("pcms", "scms", "mbms")
COVARIANCES = ("local", "unweighted", "averaged", "global")


def bandwidth() -> Any:
    text = tr(
        "The standard deviation of the kernel: about the finest detail that is kept. "
        "It is in layer units if distances are not measured on the ground."
    )
    return p.number("BANDWIDTH", tr("Bandwidth in meters (empty = choose)"), text, None, 0)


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
        p.number("BANDWIDTH_Y", tr("Bandwidth from north to south"), own_axis, None, 0),
        *([p.number("BANDWIDTH_Z", tr("Bandwidth in depth"), own_axis, None, 0)] if depth else []),
    ]


def ridge_options() -> list[Any]:
    """The variants of the ridge iteration, and what counts as a ridge."""
    covariances = [tr("Local"), tr("Unweighted"), tr("Averaged"), tr("Global")]
    return [
        p.choice(
            "METHOD",
            tr("Method"),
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
            tr("How many nearest features give the direction."),
            20,
            3,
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


def choose(job: Job, data: Any, progress: Progress) -> tuple[core.BandwidthChoice, list[float]]:
    """The bandwidth, given or chosen, and the same for each axis."""
    choice = core.BandwidthChoice(job.optional_number("BANDWIDTH") or 0.0)
    if not choice.bandwidth:
        choice = core.choose_bandwidth(
            data.points,
            rule=RULES[job.choice("BANDWIDTH_RULE")],
            weights=data.weights,
            n_modes=job.integer("MODES"),
            ellipsoid=data.ellipsoid,
            seed=job.integer("SEED"),
            progress=progress,
        )
        job.info(
            tr(
                "The chosen bandwidth is {value:.4g} {unit}.",
                value=choice.bandwidth,
                unit=data.space.unit,
            )
        )
    others = ("BANDWIDTH_Y",) if data.depth is None else ("BANDWIDTH_Y", "BANDWIDTH_Z")
    return choice, [
        choice.bandwidth,
        *(job.optional_number(name) or choice.bandwidth for name in others),
    ]


def at_every_scale(job: Job) -> bool:
    """Whether nothing asks for the iteration of the paper, which has one bandwidth."""
    widths = ("BANDWIDTH", "BANDWIDTH_Y", "BANDWIDTH_Z")
    return not (
        any(job.optional_number(name) for name in widths)
        or any(job.choice(name) for name in ("BANDWIDTH_RULE", "METHOD", "COVARIANCE"))
        or any(job.boolean(name) for name in ("ADAPTIVE", "DECREASING"))
        or job.integer("BLUR_PASSES")
    )


def evidence_arguments(job: Job, data: Any, progress: Progress) -> dict[str, Any]:
    """The arguments of the core's functions that judge lines and surfaces."""
    return {
        "weights": data.weights,
        "min_evidence": job.number("SIGNIFICANCE"),
        "ellipsoid": data.ellipsoid,
        "progress": progress,
    }


def ridge_arguments(job: Job, data: Any) -> dict[str, Any]:
    """`ridge_options` as the arguments of the core."""
    return {
        "weights": data.weights,
        "method": METHODS[job.choice("METHOD")],
        "covariance": COVARIANCES[job.choice("COVARIANCE")],
        "blur_passes": job.integer("BLUR_PASSES"),
        "adaptive": job.boolean("ADAPTIVE"),
        "decreasing": job.boolean("DECREASING"),
        "n_neighbors": job.integer("NEIGHBORS"),
        "significance": job.number("SIGNIFICANCE"),
        "max_iterations": job.integer("MAX_ITERATIONS"),
        "ellipsoid": data.ellipsoid,
    }


def bandwidth_result() -> Any:
    return p.result("BANDWIDTH_USED", tr("Bandwidth used; with groups, their mean"))
