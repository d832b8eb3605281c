import numpy as np
import pytest
from scipy.spatial.distance import cdist

from clusterscape import core
from clusterscape.core.density.fields import Direct, Grid
from helpers import RIDGECREST, angle_between, blobs, csv_columns, same_clusters

RNG = np.random.default_rng(0)


def segment(start, end, count=400, noise=0.3, seed=0):
    rng = np.random.default_rng(seed)
    return np.linspace(start, end, count) + noise * rng.standard_normal((count, len(start)))


def ring(radius=10, count=800, noise=0.4):
    angles = np.linspace(0, 2 * np.pi, count)
    return radius * np.column_stack([np.cos(angles), np.sin(angles)]) + blobs(
        [[0, 0]], count, noise
    )


def plane(dip, strike=40, shift=0.0, count=900, seed=0):
    """East, north and down."""
    rng = np.random.default_rng(seed)
    a, d = np.radians([strike, dip])
    along, down = (
        [np.sin(a), np.cos(a), 0],
        [np.cos(a) * np.cos(d), -np.sin(a) * np.cos(d), np.sin(d)],
    )
    local = np.column_stack([rng.uniform(0, [20, 10], (count, 2)), rng.normal(shift, 0.2, count)])
    return local @ np.array([along, down, np.cross(along, down)])


def plain_ridge_points(points, weights, bandwidth, starts, dimension=1, rule="local"):
    """Eq. 9-12, one point at a time."""
    points, found = points / bandwidth, []

    def omega(place):
        kernel = weights * np.exp(-((points - place) ** 2).sum(axis=1) / 2)
        return kernel / kernel.sum()

    for place in starts / bandwidth:
        for _ in range(300):
            mean = omega(place) @ points
            offsets = points - (np.average(points, 0, weights) if rule == "global" else mean)
            shares = {"local": omega(mean), "scms": omega(place), "unweighted": 1}.get(
                rule, weights
            )
            normals = np.linalg.eigh(offsets.T * shares @ offsets)[1][:, :-dimension]
            place = place + (step := normals @ normals.T @ (mean - place))
            if np.abs(step).max() < 1e-5:
                break
        found.append(place * bandwidth)
    return np.array(found)


@pytest.mark.parametrize("route", ["grid", "direct"])
def test_the_kernel_sums_agree_with_their_definition(route):
    points, weights, places = (
        blobs([[0, 0]], 500, 3),
        RNG.random(500),
        blobs([[1, 1]], 60, 3, seed=1),
    )
    field = (
        Grid(points, weights, np.full(2, -5.0), np.full(2, 5.0))
        if route == "grid"
        else Direct(points, weights)
    )
    x, y = (points - places[:, None]).transpose(2, 0, 1)
    kernel = weights * np.exp(-(x**2 + y**2) / 2)
    expected = np.column_stack(
        [(kernel * term).sum(axis=1) for term in (1, x, y, x * x, x * y, y * y)]
    )
    assert field.sums(places, 2) == pytest.approx(expected, abs=0.004 * expected.max())


@pytest.mark.parametrize("rule", ["local", "unweighted", "global", "scms"])
@pytest.mark.parametrize("bandwidth", [0.02, (0.03, 0.015)])
def test_the_fast_path_follows_the_equations(rule, bandwidth):
    events = csv_columns(RIDGECREST, "lon", "lat", "M")
    points, weights = events[:, :2], events[:, 2]
    options = {"method": "scms"} if rule == "scms" else {"covariance": rule}
    found = core.ridge_points(points, bandwidth=bandwidth, weights=weights, **options).points[::5]
    expected = plain_ridge_points(points, weights, np.array(bandwidth), points[::5], rule=rule)
    assert np.quantile(np.linalg.norm((found - expected) / bandwidth, axis=1), 0.95) < 0.02


@pytest.mark.parametrize("dimension", [1, 2])
def test_merged_points_in_3d_follow_the_equations(dimension):
    points = np.vstack([plane(60, count=2000), segment([0, 9, 0], [15, 20, 5], 2000)])
    rows = np.arange(0 if dimension == 2 else 2000, 4000 if dimension == 1 else 2000, 25)
    found = core.ridge_points(points, bandwidth=1.2, dimension=dimension).points[rows]
    expected = plain_ridge_points(points, np.ones(4000), 1.2, points[rows], dimension)
    assert np.quantile(np.linalg.norm(found - expected, axis=1), 0.95) < 0.02 * 1.2


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"covariance": "averaged"},
        {"method": "mbms"},
        {"adaptive": True},
        {"blur_passes": 2},
        {"decreasing": True},
        {"blur_passes": 2, "decreasing": True},
    ],
    ids=str,
)
def test_every_variant_finds_a_straight_ridge(options):
    ridges = core.ridge_points(segment([0, 0], [30, 30], 800), bandwidth=1.2, **options)
    (line,) = core.ridge_lines(ridges)
    assert np.std(ridges.points[:, 0] - ridges.points[:, 1]) < 0.2
    assert (line.length, line.strike) == pytest.approx((42.4, 45), abs=2.5)
    assert line.width == pytest.approx(0.6, abs=0.1)


def test_isolated_points_and_even_scatter_make_no_lines():
    ridges = core.ridge_points(
        np.vstack([RNG.uniform(0, 50, (2000, 2)), [[90, 90]]]), bandwidth=1.0
    )
    assert ridges.isolated[-1]
    assert ridges.on_ridge.mean() < 0.1
    assert core.ridge_lines(ridges) == []


def test_a_gap_is_not_bridged():
    points = np.vstack([segment([0, 0], [20, 0]), segment([25, 0], [45, 0], seed=1)])
    assert [
        round(line.length / 5)
        for line in core.ridge_lines(core.ridge_points(points, bandwidth=1.0))
    ] == [4, 4]


def test_a_fork_is_split_at_its_junction():
    points = np.vstack(
        [
            segment([0, 0], end, seed=seed)
            for seed, end in enumerate([[0, -20], [-12, 16], [12, 16]])
        ]
    )
    lines = core.ridge_lines(core.ridge_points(points, bandwidth=1.0))
    assert len(lines) == 3
    assert all(np.linalg.norm(line.vertices[[0, -1]], axis=1).min() < 3 for line in lines)


def test_a_ring_is_closed():
    (line,) = core.ridge_lines(core.ridge_points(ring()))
    assert np.array_equal(line.vertices[0], line.vertices[-1])
    assert line.length == pytest.approx(20 * np.pi, rel=0.05)


@pytest.mark.parametrize("origin", [(180, 0), (0, 90)])
@pytest.mark.parametrize("radius", [1e5, 5e6])
def test_a_ring_on_the_ground_is_found_anywhere_and_at_any_size(origin, radius):
    origin = np.array(origin, float)
    points = core.WGS84.points(core.WGS84.displace(origin, ring() * radius / 10))
    (line,) = core.ridge_lines(
        core.ridge_points(points, bandwidth=radius / 10, ellipsoid=core.WGS84)
    )
    assert core.WGS84.distances(origin, core.WGS84.positions(line.vertices)) == pytest.approx(
        radius, rel=0.03
    )


def test_the_bootstrap_trusts_a_well_sampled_line_more():
    points = np.vstack([segment([0, 0], [30, 0], 1500), segment([0, 20], [25, 20], 70)])
    dense, sparse = core.ridge_lines(core.ridge_points(points, bandwidth=1.0), n_bootstraps=15)
    assert dense.support > 0.97 > sparse.support > 0.2
    assert 0 < dense.uncertainty < sparse.uncertainty / 2


def test_the_density_is_eq_2():
    points, weights = blobs([[0, 0]], 200), RNG.random(200)
    ridges = core.ridge_points(points, bandwidth=(0.5, 0.8), weights=weights)
    kernel = np.exp(-cdist(ridges.points / [0.5, 0.8], points / [0.5, 0.8], "sqeuclidean") / 2)
    assert ridges.density == pytest.approx(
        kernel @ weights / weights.sum() / (2 * np.pi * 0.4), rel=0.01
    )


@pytest.mark.parametrize("dip", [30, 60, 90])
def test_a_dipping_plane_is_recovered(dip):
    (surface,) = core.ridge_surfaces(core.ridge_points(plane(dip), dimension=2))
    assert angle_between(surface.strike, 40) < 5
    assert surface.dip == pytest.approx(dip, abs=5)
    assert dip == 90 or surface.dip_direction == pytest.approx(130, abs=5)
    assert surface.area == pytest.approx(200, rel=0.25)


def test_two_parallel_planes_stay_two():
    points = np.vstack([plane(60), plane(60, shift=3, seed=1)])
    surfaces = core.ridge_surfaces(core.ridge_points(points, dimension=2))
    assert [(round(one.strike / 5), round(one.dip / 5)) for one in surfaces] == [(8, 12)] * 2
    assert {one.members.max() < 900 for one in surfaces} == {True, False}


def test_the_slices_of_a_dipping_plane_step_down_dip():
    sliced = core.depth_slices(plane(45, strike=0), bandwidth=1.0, n_slices=4)
    assert len(sliced.lines) == 4
    for line, depth in zip(sliced.lines, sliced.depths):
        assert line.vertices[:, 0].mean() == pytest.approx(depth, abs=0.5)


def test_silverman_and_the_likelihood_follow_their_formulas():
    points, weights = blobs([[0, 0], [6, 0]], 150), RNG.uniform(1, 3, 300)
    spread = np.sqrt(np.trace(np.cov(points.T, aweights=weights, ddof=0)) / 2)
    assert core.choose_bandwidth(
        points, rule="silverman", weights=weights
    ).bandwidth == pytest.approx(0.9 * spread / 300 ** (1 / 6))
    choice = core.choose_bandwidth(points, rule="likelihood", weights=weights)
    squares = cdist(points, points, "sqeuclidean") + np.diag(np.full(300, np.inf))
    curve = [
        np.average(
            np.log(
                np.exp(-squares / 2 / h**2)
                @ weights
                / (weights.sum() - weights)
                / (2 * np.pi * h**2)
            ),
            weights=weights,
        )
        for h in choice.candidates
    ]
    assert choice.criterion == pytest.approx(curve, abs=0.01)


@pytest.mark.parametrize("rule", ["auto", "modes", "f_statistic"])
def test_the_chosen_bandwidth_gives_the_true_modes(rule):
    points = blobs([[0, 0], [10, 0], [0, 10], [10, 10]], 100)
    width = core.choose_bandwidth(points, rule=rule, n_modes=4).bandwidth
    assert same_clusters(core.mean_shift(points, bandwidth=width).labels, np.repeat(range(4), 100))


def test_the_j_criterion_has_its_minimum_inside_its_range():
    choice = core.choose_bandwidth(ring(noise=1.0), rule="j_criterion")
    assert 1 < choice.bandwidth < 4


def test_a_second_region_far_away_hardly_changes_the_automatic_bandwidth():
    points = ring()
    alone, both = (
        core.choose_bandwidth(one).bandwidth for one in (points, np.vstack([points, points + 1e4]))
    )
    assert both < 3 * alone


def test_the_centers_are_modes_and_small_clusters_are_left_out():
    points, weights = np.vstack([blobs([[0, 0], [9, 0]], 80), [[40, 40]]]), RNG.uniform(1, 2, 161)
    found = core.mean_shift(points, bandwidth=1.2, weights=weights, min_size=2)
    assert found.labels.tolist() == [0] * 80 + [1] * 80 + [-1]
    kernel = weights * np.exp(-cdist(found.centers, points, "sqeuclidean") / 2 / 1.2**2)
    assert kernel @ points / kernel.sum(axis=1)[:, None] == pytest.approx(found.centers, abs=0.01)


def test_a_far_point_of_weight_zero_joins_a_cluster():
    assert core.mean_shift(
        [[0, 0], [0, 1], [500, 0]], bandwidth=1.0, weights=[1, 1, 0]
    ).labels.tolist() == [0, 0, 0]


@pytest.mark.parametrize(
    ("bandwidth", "message"), [(-1, "positive"), ((1, 2, 3), "or 2 with one"), (1e-12, "too small")]
)
def test_a_bad_bandwidth_is_named(bandwidth, message):
    with pytest.raises(core.InputError, match=message):
        core.ridge_points(ring(), bandwidth=bandwidth)
