"""Density ridges and mean shift against mapped faults, their equations, and peers."""

from __future__ import annotations

import contextlib
import io

import numpy as np

from clusterscape import core

from .common import at_least, at_most, columns, note, peak_gigabytes, timed

BAY = "sfbay/ncss_sfbay_m23_depth.csv"
ALL_BAY = "sfbay/ncss_sfbay_allmag_1966_2009.csv"
KILOMETERS = 3.0  # the bandwidth of the timed runs


def mapped(name: str) -> tuple[np.ndarray, np.ndarray]:
    """Kilometers east and north, and the magnitudes."""
    events = columns(name, "longitude", "latitude", "mag")
    return core.WGS84.offsets(events[:, :2].mean(axis=0), events[:, :2]) / 1000, events[:, 2]


def accuracy() -> None:
    """the Bay catalog against a plain implementation of eq. 9-12, for every tenth event"""
    points, weights = mapped(BAY)
    found = core.ridge_points(points, bandwidth=KILOMETERS, weights=weights).points[::10]

    def omega(place: np.ndarray) -> np.ndarray:
        kernel = weights * np.exp(-((points - place) ** 2).sum(axis=1) / (2 * KILOMETERS**2))
        return kernel / kernel.sum()

    errors = []
    for place, fast in zip(points[::10], found):
        for _ in range(500):
            mean = omega(place) @ points
            normal = np.linalg.eigh((points - mean).T * omega(mean) @ (points - mean))[1][:, 0]
            place = place + normal * (step := normal @ (mean - place))
            if abs(step) < 1e-6:
                break
        errors.append(np.linalg.norm(place - fast) / KILOMETERS)
    at_most("95% quantile of the difference, in bandwidths", np.quantile(errors, 0.95), 0.02)


def sconce() -> None:
    """SCMS ridge points against sconce-scms; there is one engine, NumPy"""
    from sconce.EucSCMS import SCMSLog

    for name, every, target in ((BAY, 1, 100), (ALL_BAY, 100, 1000)):
        points = mapped(name)[0]
        with contextlib.redirect_stdout(io.StringIO()):
            peer, theirs = timed(
                SCMSLog, points[::every].copy(), points, d=1, h=KILOMETERS, eps=1e-3
            )
        theirs *= len(points) / len(points[::every])
        if every > 1:
            note(f"the peer is timed on every {every}th start point, and scaled up")
        for method in ("scms", "pcms"):
            found, ours = timed(
                core.ridge_points, points, bandwidth=KILOMETERS, method=method, repeat=5
            )
            what = f"{len(points)} events, {method} ({ours:.3f} s against {theirs:.1f} s)"
            at_least(f"{what}: times as fast", theirs / ours, target)
            if method == "scms":
                gaps = np.linalg.norm(found.points[::every] - peer[:, :, -1], axis=1)
                note(f"median distance to the peer's points: {1000 * np.median(gaps):.0f} m")


def mean_shift() -> None:
    """the Bay catalog against scikit-learn with bin seeding, and a flat kernel as wide"""
    from sklearn.cluster import MeanShift

    points = mapped(BAY)[0]
    peer, theirs = timed(
        MeanShift(bandwidth=2 * KILOMETERS, bin_seeding=True).fit, points, repeat=3
    )
    found, ours = timed(core.mean_shift, points, bandwidth=KILOMETERS, repeat=5)
    note(
        f"{found.n_clusters} modes in {ours:.3f} s, against {len(peer.cluster_centers_)} in "
        f"{theirs:.1f} s"
    )
    at_least("times as fast", theirs / ours, 50)


def many_events(count: int) -> np.ndarray:
    """The Bay catalog, drawn from with 500 m of scatter."""
    rng = np.random.default_rng(0)
    return rng.choice(mapped(ALL_BAY)[0], count) + rng.normal(0, 0.5, (count, 2))


def trace(points: np.ndarray | int) -> None:
    core.ridge_lines(
        core.ridge_points(
            many_events(points) if isinstance(points, int) else points, bandwidth=KILOMETERS
        )
    )


def growth() -> None:
    """ridge points and lines, from 100,000 to 1,000,000 events"""
    small, large = (timed(trace, many_events(count), repeat=3)[1] for count in (10**5, 10**6))
    at_most(f"times as long ({small:.2f} s and {large:.2f} s)", large / small, 12)
    at_most("peak GB", peak_gigabytes(trace, 10**6), 2)


BENCHMARKS = (accuracy, sconce, mean_shift, growth)
