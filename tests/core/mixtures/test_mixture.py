import numpy as np
import pytest
from scipy.stats import multivariate_normal

from benchmarks.simulations import crossing
from clusterscape import core
from clusterscape.core.mixtures.settings import MixtureSettings, StopRule
from helpers import angle_between, blobs, same_clusters

THREE = blobs([[0, 0], [12, 0], [0, 12]], 150)


def test_one_gaussian_has_the_weighted_mean_and_covariance():
    rng = np.random.default_rng(0)
    points, weights = rng.normal(size=(300, 3)) @ rng.random((3, 3)) + 1e6, rng.random(300)
    found = core.gaussian_mixture(points, 1, weights=weights, background=False)
    assert found.centers[0] == pytest.approx(np.average(points, 0, weights), abs=1e-6)
    assert found.covariances[0] == pytest.approx(
        np.cov(points.T, aweights=weights, bias=True), 1e-2
    )


def test_the_likelihood_and_the_probabilities_are_those_of_the_formula():
    points = blobs([[0, 0], [3, 0]], 200)
    found = core.gaussian_mixture(points, 2, background=False)
    parts = zip(found.shares, found.centers, found.covariances)
    densities = np.array(
        [share * multivariate_normal(*shape).pdf(points) for share, *shape in parts]
    )
    assert found.objective == pytest.approx(-np.log(densities.sum(axis=0)).sum())
    assert found.probabilities == pytest.approx(densities.max(axis=0) / densities.sum(axis=0), 1e-5)
    assert np.array_equal(found.labels, densities.argmax(axis=0))


@pytest.mark.parametrize(("background", "n_parameters"), [(False, 17), (True, 23)])
def test_the_score_is_the_log_likelihood_less_half_of_log_n_for_each_parameter(
    background, n_parameters
):
    found = core.gaussian_mixture(THREE, 3, background=background)
    bic = -found.objective - n_parameters / 2 * np.log(len(THREE))
    assert found.scores[3] == pytest.approx(bic, abs=0.1)


def test_a_mixture_has_not_converged_if_its_steps_run_out():
    points = crossing(0, 1000)[0]
    one_step = StopRule(tolerance=3e-5, max_steps=1)
    hasty = MixtureSettings(patience=0, full=one_step, final=one_step)
    stopped = core.gaussian_mixture(points, 7, settings=hasty)
    finished = core.gaussian_mixture(points, 7)
    assert (stopped.converged, finished.converged) == (False, True)
    assert stopped.objective > finished.objective


@pytest.mark.parametrize("seed", range(20, 24))
def test_seven_long_crossing_clusters_in_noise_are_seven(seed):
    points, truth = crossing(seed)
    found = core.gaussian_mixture(points)
    assert found.n_clusters == 7
    assert found.background == pytest.approx(0.2, abs=0.03)
    assert np.mean((found.labels < 0) == (truth < 0)) > 0.95


@pytest.mark.parametrize("shape", [(200, 2), (3000, 2), (1000, 3), (500, 1)])
def test_even_scatter_has_no_cluster_and_one_gaussian_has_one(shape):
    rng = np.random.default_rng(1)
    nothing = core.gaussian_mixture(rng.random(shape))
    assert nothing.n_clusters == 0
    assert (nothing.labels == -1).all()
    assert core.gaussian_mixture(rng.normal(size=shape)).n_clusters == 1


@pytest.mark.parametrize(
    "points",
    [
        np.repeat(THREE, 5, axis=0),
        np.vstack([THREE, np.repeat(THREE[:4], 25, axis=0)]),
        np.round(blobs([[0, 0], [12, 0], [0, 12]], 2000)),
        np.vstack([THREE, [[1e7, 1e7]]]),
        np.column_stack([THREE, np.ones(450)]),
    ],
    ids=["repeated", "stacks", "rounded", "a stray", "a constant column"],
)
def test_awkward_points_add_no_component_and_collapse_none(points):
    found = core.gaussian_mixture(points)
    assert found.n_clusters == 3
    assert np.linalg.eigvalsh(found.covariances[:, :2, :2]).min() > 0.4


def test_collinear_points_keep_a_width():
    points = blobs([[0], [15]], 100) * [1, 2]
    found = core.gaussian_mixture(points)
    assert same_clusters(found.labels, np.arange(200) // 100)
    assert np.linalg.eigvalsh(found.covariances).min() > 1e-5


def test_the_unit_of_the_weights_does_not_matter_and_a_few_heavy_points_are_no_clusters():
    weights = np.random.default_rng(0).lognormal(0, 1.2, len(THREE))
    light, heavy = (core.gaussian_mixture(THREE, weights=unit * weights) for unit in (1e-9, 1e20))
    assert light.n_clusters == 3
    assert np.array_equal(light.labels, heavy.labels)


def test_clusters_around_the_world_keep_their_size_and_direction():
    rng = np.random.default_rng(0)
    middles = np.array([[180, 0], [0, 80], [-70, -30], [30, 10]], float)
    steps = rng.normal(size=(4, 400, 2)) * [2e5, 2e4] @ [[0.6, 0.8], [-0.8, 0.6]]
    noise = np.degrees([rng.uniform(-np.pi, np.pi, 400), np.arcsin(rng.uniform(-1, 1, 400))]).T
    positions = [core.WGS84.displace(*pair) for pair in zip(middles, steps)]
    found = core.gaussian_mixture(
        core.WGS84.points(np.vstack([*positions, noise])), ellipsoid=core.WGS84
    )
    variances, axes = np.linalg.eigh(found.covariances)
    assert np.sqrt(variances) == pytest.approx(np.tile([2e4, 2e5], (4, 1)), rel=0.12)
    assert angle_between(np.degrees(np.arctan2(*axes[:, :, 1].T)), 36.9).max() < 3
    assert core.gaussian_mixture(core.WGS84.points(noise), ellipsoid=core.WGS84).n_clusters == 0


def test_too_many_columns_are_refused():
    with pytest.raises(core.InputError, match="limit is 30"):
        core.gaussian_mixture(np.eye(40))


def test_a_sample_stands_for_many_points_that_were_drawn_from_the_same_seed():
    found = core.gaussian_mixture(crossing(0, 300_000)[0], 7)
    assert found.background == pytest.approx(0.2, abs=0.02)
    assert found.shares == pytest.approx(0.8 / 7, abs=0.01)
    assert found.converged


def swarms(sizes, *, freedom=2, axes=2):
    """Swarms with the tails of Student's t, 80 apart on a circle or more; and their labels."""
    rng = np.random.default_rng(0)
    labels = np.repeat(np.arange(len(sizes)), sizes)
    points = rng.normal(size=(len(labels), axes))
    points /= np.sqrt(rng.chisquare(freedom, (len(labels), 1)) / freedom)
    angles = 2 * np.pi * labels / len(sizes)
    points[:, :2] += 70 * np.column_stack([np.cos(angles), np.sin(angles)])
    return points, labels


def assert_recovered(found, truth):
    inside = found.labels >= 0
    assert found.n_clusters == truth.max() + 1
    assert inside.mean() > 0.95
    assert sum(np.bincount(truth[found.labels == k]).max() for k in range(found.n_clusters)) > (
        0.99 * inside.sum()
    )


@pytest.mark.parametrize(("freedom", "axes"), [(2, 2), (3, 3), (3, 6)])
def test_a_swarm_with_heavy_tails_is_one_cluster(freedom, axes):
    points, truth = swarms([400] * 5, freedom=freedom, axes=axes)
    found = core.gaussian_mixture(points)
    assert_recovered(found, truth)
    assert max(found.scores, key=found.scores.get) == 5


@pytest.mark.parametrize("options", [{"n_clusters": 3}, {"max_clusters": 3}])
def test_the_core_of_a_large_swarm_does_not_take_the_place_of_a_small_one(options):
    points, truth = swarms([2000, 40, 40])
    assert_recovered(core.gaussian_mixture(points, **options), truth)


CORED = np.vstack([blobs([[0, 0]], 600, 5), blobs([[0, 0]], 300, 0.5, seed=1)])


def test_a_core_and_its_halo_have_one_share_one_shape_and_one_probability():
    found = core.gaussian_mixture(CORED, background=False)
    assert found.shares == pytest.approx([1])
    assert found.centers[0] == pytest.approx(CORED.mean(axis=0), abs=1e-3)
    assert found.covariances[0] == pytest.approx(np.cov(CORED.T, bias=True), abs=0.01)
    assert found.probabilities == pytest.approx(1)


def test_a_core_is_a_cluster_and_marked_if_the_given_number_leaves_no_better_one():
    assert core.gaussian_mixture(CORED, 2).nested.tolist() == [False, True]


@pytest.mark.parametrize(
    "shapes",
    [
        [([0, 0], [9, 0.5]), ([0, 0], [0.5, 9])],
        [([0, 0], [9, 3]), ([0, 0], [3, 9])],
        [([0, 0], [9, 9]), ([6, 0], [0.7, 0.7])],
        [([0, 0], [9, 9]), ([0, 0], [7, 0.3])],
        [([0, 0], [9, 9]), ([-1.5, 0], [0.3, 0.3]), ([1.5, 0], [0.3, 0.3])],
    ],
    ids=["a cross", "a fat cross", "off the middle", "a fault in a cloud", "two cores"],
)
def test_what_is_no_core_stays_a_cluster(shapes):
    rng = np.random.default_rng(0)
    points = np.vstack([rng.normal(mean, spread, (500, 2)) for mean, spread in shapes])
    labels = core.gaussian_mixture(points).labels.reshape(-1, 500)
    first, second = (np.bincount(own[own >= 0]).argmax() for own in labels[-2:])
    assert first != second


def test_a_swarm_does_not_join_the_faults_that_cross_in_it():
    spreads = np.repeat([[9, 1], [1, 9], [0.3, 0.3]], 500, axis=0)
    found = core.gaussian_mixture(blobs([[0, 0]], 1500) * spreads)
    ratios = found.covariances[:, 0, 0] / found.covariances[:, 1, 1]
    assert ratios.min() < 0.1
    assert ratios.max() > 10
