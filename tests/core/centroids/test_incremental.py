import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from clusterscape import core
from clusterscape.core.centroids.settings import RefinementSettings
from helpers import RIDGECREST, blobs, csv_columns, data_file, same_clusters

FIVE = blobs([[0, 0], [12, 0], [0, 12], [12, 12], [30, 6]])
TRUTH = np.repeat(np.arange(5), 40)
DISTANCES = ["euclidean", "mahalanobis", "per_cluster"]


def test_a_small_case_reaches_the_optimum_of_all_labellings():
    points = np.random.default_rng(3).random((8, 2))
    best = min(
        sum(
            ((points[own] - points[own].mean(0)) ** 2).sum()
            for j in set(labels)
            for own in [np.equal(labels, j)]
        )
        for labels in itertools.product(range(3), repeat=8)
    )
    assert core.optimal_partitions(points, 3).partition(3).objective == pytest.approx(best)


@pytest.mark.parametrize("refine", [True, False])
@pytest.mark.parametrize("placement", ["direct", "global_kmeans"])
def test_blobs_and_their_number_are_found(engine, placement, refine):
    choice = core.optimal_partitions(FIVE, 9, placement=placement, refine=refine).choose()
    assert same_clusters(choice.partition.labels, TRUTH)
    assert choice.ranking[0] == 5
    assert (np.diff([row.objective for row in choice.validity]) < 0).all()


@pytest.mark.parametrize(
    "index", ["davies_bouldin", "silhouette", "simplified_silhouette", "calinski_harabasz"]
)
def test_a_named_index_chooses_its_own_best(index):
    choice = core.optimal_partitions(np.random.default_rng(0).random((200, 2)) ** 3, 8).choose(
        index
    )
    values = [getattr(row, index) for row in choice.validity[1:]]
    assert choice.partition.n_clusters == 2 + (
        np.argmin if index == "davies_bouldin" else np.argmax
    )(values)


def test_refinement_beats_the_papers_algorithm():
    points = np.random.default_rng(0).random((500, 2))
    plain, refined = (
        core.optimal_partitions(points, 20, refine=on).partition(20) for on in (False, True)
    )
    assert refined.objective < 0.995 * plain.objective


def test_the_engines_agree():
    pytest.importorskip("numba")
    events = csv_columns(RIDGECREST, "lon", "lat", "M")
    labels = []
    for name in ("numpy", "numba"):
        with core.use_engine(name):
            path = core.optimal_partitions(
                core.geocentric(*events.T[:2]), 14, weights=events[:, 2], ellipsoid=core.WGS84
            )
            labels.append(path.partition(14).labels)
    assert np.array_equal(*labels)


def test_a_partition_does_not_depend_on_the_maximum():
    points = np.random.default_rng(0).random((300, 2))
    first, second = (core.optimal_partitions(points, most).partition(7) for most in (7, 12))
    assert np.array_equal(first.labels, second.labels)


@pytest.mark.parametrize("distance", DISTANCES)
def test_a_weight_of_two_is_a_repeated_point_and_zero_pulls_nothing(distance):
    weights = np.tile([1, 2, 0, 1], 50)
    weighted = core.optimal_partitions(FIVE, 5, weights=weights, distance=distance).partition(5)
    repeated = core.optimal_partitions(
        np.repeat(FIVE, weights, axis=0), 5, distance=distance
    ).partition(5)
    assert weighted.objective == pytest.approx(repeated.objective)
    assert same_clusters(weighted.labels, TRUTH)


@pytest.mark.parametrize("dimensions", [2, 3, 8])
def test_one_mahalanobis_cluster_costs_d_times_the_weight(dimensions):
    rng = np.random.default_rng(0)
    points, weights = (
        rng.random((100, dimensions)) @ rng.random((dimensions, dimensions)),
        rng.random(100),
    )
    path = core.optimal_partitions(points, 3, weights=weights, distance="mahalanobis")
    assert path.partition(1).objective == pytest.approx(dimensions * weights.sum())


def test_mahalanobis_clusters_survive_a_shear():
    found = core.optimal_partitions(
        FIVE @ [[50, 3], [0, 0.1]], 5, distance="mahalanobis"
    ).partition(5)
    assert same_clusters(found.labels, TRUTH)


@pytest.mark.parametrize("ground", [False, True])
def test_per_cluster_distance_separates_faults_that_round_clusters_mix(ground):
    noise = np.random.default_rng(0).standard_normal((400, 2))
    points = np.vstack([noise[:200] * [10, 0.3], noise[200:] * [0.3, 6] + [8, 19]])
    options = {"ellipsoid": core.WGS84} if ground else {}
    if ground:
        points = core.WGS84.points(core.WGS84.displace(np.array([180.0, 60.0]), 1000 * points))
    own, plain = (
        core.optimal_partitions(points, 2, distance=d, **options).partition(2)
        for d in DISTANCES[::-2]
    )
    truth = np.repeat([0, 1], 200)
    assert max((own.labels == truth).mean(), (own.labels != truth).mean()) > 0.99
    assert not same_clusters(plain.labels, truth)


def test_the_stop_rule_ends_at_the_first_small_gain():
    assert core.optimal_partitions(FIVE, 20, stop_ratio=0.005).validity[-1].k == 6


def test_starting_centers_set_the_first_k():
    path = core.optimal_partitions(FIVE, 5, start_centers=FIVE[[0, 50, 100]])
    assert [row.k for row in path.validity] == [3, 4, 5]
    with pytest.raises(core.InputError, match="into 3 to 5 clusters, but none into 2"):
        path.partition(2)


def test_a_far_outlier_does_not_hide_the_clusters_from_direct():
    found = core.optimal_partitions(np.vstack([FIVE, [1e9, 1e9]]), 6, refine=False).partition(6)
    assert same_clusters(found.labels, [*TRUTH, 5])


@given(
    st.lists(st.tuples(st.integers(0, 3), st.integers(0, 2)), min_size=1, max_size=10),
    st.sampled_from(DISTANCES),
    st.booleans(),
)
def test_degenerate_points_give_a_finite_result(rows, distance, ground):
    points = core.geocentric(*np.transpose(rows)) if ground else np.array(rows) + 0.1
    path = core.optimal_partitions(
        points, 4, distance=distance, ellipsoid=core.WGS84 if ground else None
    )
    found = path.partition(path.validity[-1].k)
    assert found.n_clusters == min(4, len(set(rows)))
    assert found.sizes.all()
    assert np.isfinite(
        [found.objective, *found.centers.ravel(), path.choose().partition.objective]
    ).all()


def test_the_callback_sees_progress_and_can_cancel():
    shares = []

    def watch(share):
        shares.append(share)
        if share > 0.5:
            raise core.Canceled

    with pytest.raises(core.Canceled):
        core.optimal_partitions(FIVE, 20, progress=watch)
    assert len(set(shares)) > 5


def test_every_true_cluster_of_a3_is_found():
    truth = csv_columns(data_file("franti/a3_centroids.csv"), "x", "y")
    found = core.optimal_partitions(
        csv_columns(data_file("franti/a3.csv"), "x", "y"), 50
    ).partition(50)
    assert len(set(cdist(found.centers, truth).argmin(axis=1))) == 50


def test_the_final_refinement_improves_on_the_step_that_found_k():
    path = core.optimal_partitions(np.random.default_rng(0).uniform(size=(400, 2)), 20)
    assert path.partition(20).objective < 0.999 * path.validity[-1].objective


def test_a_quick_path_falls_and_ends_as_well_as_a_thorough_one():
    points = blobs(np.random.default_rng(0).uniform(0, 100, (20, 2)), 30, 1.5)
    quick, thorough = (core.optimal_partitions(points, 20, quick=one) for one in (True, False))
    assert (np.diff([row.objective for row in quick.validity]) < 0).all()
    assert quick.partition(20).objective == pytest.approx(thorough.partition(20).objective, 2e-3)


def test_the_shipped_refinement_beats_a_brief_one():
    samples = np.random.default_rng(0).random((3, 400, 2))

    def total(settings):
        paths = (core.optimal_partitions(one, 25, quick=True, settings=settings) for one in samples)
        return sum(path.partition(25).objective for path in paths)

    assert total(None) < 0.995 * total(RefinementSettings(max_starts=0, max_trials=0))


def belts(count, size, seed, depth=0.0):
    """Belts of unequal length at any angle, about nine times their scatter apart; or sheets."""
    rng = np.random.default_rng(seed)
    truth = np.arange(count * size) % count
    along = rng.random(len(truth)) * rng.uniform(70, 100, count)[truth]
    columns = [along, 9 * truth + rng.normal(size=len(truth))]
    columns += [depth * rng.random(len(truth))] if depth else []
    turn = np.linalg.qr(rng.normal(size=(len(columns), len(columns))))[0]
    return np.column_stack(columns) @ turn, truth


def own_shape_error(points, labels, weights):
    total = 0
    for own in labels == np.unique(labels)[:, None]:
        values = np.linalg.eigvalsh(np.cov(points[own].T, aweights=weights[own], ddof=0))
        bounded = np.maximum(values, values[-1] / 20**2)
        total += weights[own].sum() * (values / bounded).sum() * np.exp(np.log(bounded).mean())
    return total


@pytest.mark.parametrize(("count", "size", "depth"), [(2, 40, 0), (8, 100, 0), (4, 100, 60)])
def test_parallel_belts_cost_no_more_than_the_planted_ones(count, size, depth):
    points, truth = belts(count, size, count, depth)
    weights = np.random.default_rng(0).uniform(1, 5, len(truth))
    path = core.optimal_partitions(
        points, count, weights=weights, distance="per_cluster", quick=True
    )
    found = path.partition(count)
    assert found.converged
    assert found.objective == pytest.approx(own_shape_error(points, found.labels, weights))
    assert found.objective < 1.01 * own_shape_error(points, truth, weights)


def test_the_number_of_belts_is_chosen_without_doubt():
    points, truth = belts(4, 80, 1)
    ground = core.WGS84.points(core.WGS84.displace(np.array([180.0, -50.0]), 1000 * points))
    choice = core.optimal_partitions(
        ground, 8, distance="per_cluster", ellipsoid=core.WGS84
    ).choose()
    assert same_clusters(choice.partition.labels, truth)
    assert (choice.clustered, choice.at_edge, choice.as_good) == (True, "", ())


def test_belts_that_are_longer_than_a_shape_may_be_are_not_counted_twice():
    rng, truth = np.random.default_rng(0), np.arange(450) % 3
    points = np.column_stack([100 * rng.random(450), 4.5 * truth + rng.normal(0, 0.3, 450)])
    choice = core.optimal_partitions(points, 7, distance="per_cluster").choose()
    assert same_clusters(choice.partition.labels, truth)


def test_points_that_differ_by_rounding_give_own_shapes_a_finite_objective():
    points = np.repeat([[0, 0], [1e6, 0], [0, 1e6]], 3, axis=0) + blobs([[0, 0]], 9, 1e-7)
    found = core.optimal_partitions(points, 9, distance="per_cluster").partition(9)
    assert found.objective < 1
    assert found.sizes.all()
