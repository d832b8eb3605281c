"""Short, plain versions of the methods that the papers compare with. They are not shipped.

Those for curves take (n, 2) points and one setting, and return points along what they find.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import ndimage, optimize
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

MOST_POINTS = 600  # for the methods whose cost is quadratic


def local_principal_curves(points: np.ndarray, width: float) -> np.ndarray:
    """Einbeck, Tutz and Evers (2005): step along the local main axis, then to the local mean."""
    curves, uncovered = [], np.ones(len(points), bool)
    crowds = cKDTree(points).query_ball_point(points, width, return_length=True)
    while (crowds * uncovered).max() >= 10:
        start = (crowds * uncovered).argmax()
        for sign in (1, -1):
            place, heading, curve = points[start], None, []
            for _ in range(100):
                kernel = np.exp(-((points - place) ** 2).sum(axis=1) / (2 * width**2)) + 1e-300
                curve.append(np.average(points, 0, kernel))
                if len(curve) > 1 and np.linalg.norm(curve[-1] - curve[-2]) < 0.1 * width:
                    break
                axis = np.linalg.eigh(np.cov(points.T, aweights=kernel, bias=True))[1][:, 1]
                if heading is not None:  # sharp turns are damped, to pass through crossings
                    cosine = axis @ heading
                    axis = cosine**2 * np.sign(cosine) * axis + (1 - cosine**2) * heading
                heading = sign * axis if heading is None else axis / np.linalg.norm(axis)
                place = curve[-1] + width * heading
            curves.append(along(np.array(curve), width / 5))
            uncovered &= cKDTree(curves[-1]).query(points)[0] > 2 * width
        uncovered[start] = False
    return np.vstack(curves or [points[:1]])


def mixture_ridges(points: np.ndarray, count: int) -> np.ndarray:
    """After Bengio and others (2006): each point on the main axis of its Gaussian."""
    from sklearn.mixture import GaussianMixture

    model = GaussianMixture(count, n_init=3, random_state=0).fit(points)
    own = model.predict(points)
    axes, means = np.linalg.eigh(model.covariances_)[1][own, :, 1], model.means_[own]
    return means + axes * ((points - means) * axes).sum(axis=1, keepdims=True)


def filaments(points: np.ndarray, radius: float) -> np.ndarray:
    """Genovese and others (2012): the medial axis of the disks around all but the clutter."""
    kept = points[(gaps := cKDTree(points).query(points, [8])[0][:, 0]) < np.quantile(gaps, 0.85)]
    pixel, corner = radius / 4, kept.min(axis=0) - 2 * radius
    empty = np.ones(((np.ptp(kept, axis=0) + 4 * radius) / pixel).astype(int), bool)
    empty[tuple(((kept - corner) / pixel).astype(int).T)] = False
    depth = ndimage.distance_transform_edt(ndimage.distance_transform_edt(empty) <= 4)
    slopes = np.hypot(*np.gradient(ndimage.gaussian_filter(depth, 1)))  # 1 off the medial axis
    return corner + pixel * (np.argwhere((depth >= 4) & (slopes < 0.4)) + 0.5)


def ukr(points: np.ndarray, spread: float) -> np.ndarray:
    """Meinicke and others (2005): latent places with the least leave-one-out regression error."""
    data = points[:: 1 + len(points) // (MOST_POINTS + 1)]

    def smoother(places: np.ndarray, latent: np.ndarray, left_out: float) -> np.ndarray:
        logs = -((places[:, None] - latent) ** 2) / 2 - left_out
        kernel = np.exp(np.maximum(logs - logs.max(axis=1, keepdims=True), -50))
        return kernel / kernel.sum(axis=1, keepdims=True)

    def error(latent: np.ndarray) -> tuple[float, np.ndarray]:
        shares = smoother(latent, latent, 1e9 * np.eye(len(latent)))
        residuals = data - shares @ data
        pulls = (
            -2 * shares * (residuals @ data.T - (residuals * (data - residuals)).sum(1)[:, None])
        )
        return (residuals**2).sum(), -((pulls + pulls.T) * (latent[:, None] - latent)).sum(axis=1)

    start = spread * first_component(data)
    latent = optimize.minimize(error, start, jac=True, method="L-BFGS-B", options={"maxiter": 40}).x
    curve = smoother(np.linspace(latent.min(), latent.max(), 3000), latent, 0.0) @ data
    return curve[cKDTree(curve).query(points)[1]]


def drur(points: np.ndarray, count: int) -> np.ndarray:
    """Carreira-Perpiñán and Lu (2008): latent places, and radial maps to and from them in turn."""
    scale = points.std(axis=0).mean()
    data, latent = (points - points.mean(axis=0)) / scale, first_component(points)

    def radial_map(inputs: np.ndarray, targets: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        knots = inputs[np.argsort(latent)[np.linspace(0, len(latent) - 1, count).astype(int)]]
        width = 2 * cKDTree(knots).query(knots, [2])[0].mean() + 1e-9

        def basis(values: np.ndarray) -> np.ndarray:
            bumps = np.exp(-cdist(values, knots, "sqeuclidean") / (2 * width**2))
            return np.column_stack([bumps, values, np.ones(len(values))])

        design = basis(inputs)
        fitted = np.linalg.solve(
            design.T @ design + 0.01 * np.eye(design.shape[1]), design.T @ targets
        )
        return lambda values: basis(values) @ fitted

    for _ in range(20):
        grid = np.linspace(latent.min(), latent.max(), 400)[:, None]
        curve, back = radial_map(latent[:, None], data)(grid), radial_map(data, latent)(data)
        nearest = (cdist(data, curve, "sqeuclidean") + (back[:, None] - grid.T) ** 2).argmin(axis=1)
        latent = grid[nearest, 0]
    return curve[nearest] * scale + points.mean(axis=0)


def first_component(points: np.ndarray) -> np.ndarray:
    values = (points - points.mean(axis=0)) @ np.linalg.eigh(np.cov(points.T))[1][:, -1]
    return values / values.std()


def along(line: np.ndarray, step: float) -> np.ndarray:
    """Points along a line, at most `step` apart."""
    lengths = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
    marks = np.linspace(0, lengths[-1], 2 + int(lengths[-1] / step))
    return np.column_stack([np.interp(marks, lengths, axis) for axis in line.T])


def incremental(points: np.ndarray, count: int, *, descend: bool) -> np.ndarray:
    """The centers of global k-means; with `descend`, each start follows the discrete gradient."""
    centers = points.mean(axis=0)[None]
    while len(centers) < count:
        nearest = cdist(points, centers, "sqeuclidean").min(axis=1)

        def phi(place: np.ndarray, nearest: np.ndarray = nearest) -> float:
            return np.minimum(nearest, ((points - place) ** 2).sum(axis=1)).sum()

        start = min(points, key=phi)
        centers = np.vstack([centers, discrete_gradient_descent(phi, start) if descend else start])
        for _ in range(200):
            labels, before = cdist(points, centers).argmin(axis=1), centers.copy()
            for label in np.unique(labels):
                centers[label] = points[labels == label].mean(axis=0)
            if np.array_equal(before, centers):
                break
    return centers


def discrete_gradient_descent(
    function: Callable[[np.ndarray], float], place: np.ndarray
) -> np.ndarray:
    """Bagirov's method: go against the shortest vector among those of a bundle of differences."""
    for step in 0.05 * 0.5 ** np.arange(10):
        direction, bundle = np.eye(len(place))[0], []
        while len(bundle) < 6:
            value, probe = function(place), place + step * direction
            gradient = optimize.approx_fprime(probe, function, 1e-3 * step)
            main = np.abs(direction).argmax()  # this entry makes it a secant along the direction
            gradient[main] += ((function(probe) - value) / step - gradient @ direction) / direction[
                main
            ]
            bundle.append(gradient)
            system = np.vstack([np.transpose(bundle), np.full(len(bundle), 1e3)])
            shortest = optimize.nnls(system, np.append(0 * place, 1e3))[0] @ bundle
            if (length := np.linalg.norm(shortest)) < step:
                break
            direction = -shortest / length
            if function(place + step * direction) < value - 0.2 * step * length:
                place, bundle = place + step * direction, []
    return place
