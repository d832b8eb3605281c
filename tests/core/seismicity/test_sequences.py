import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from benchmarks.etas import etas
from clusterscape import core

DAY = 1 / 365.25


def test_a_far_large_event_beats_a_near_small_one():
    """η is 1 × 10^1.6 × 10^-6 from the first, and 0.5 × 1 × 10^-2 from the second."""
    found = core.nearest_parents([[0, 0], [9000, 0], [10_000, 0]], [0, 0.5, 1], [6, 2, 2])
    assert found.parents.tolist() == [-1, 0, 0]
    assert (found.log_times[2], found.log_distances[2]) == pytest.approx((-3, 1.6 - 3))


@given(st.integers(0, 10**6), st.integers(1, 400), st.integers(1, 4), st.booleans())
def test_the_parents_are_those_of_all_pairs(seed, count, dimensions, rounded):
    rng = np.random.default_rng(seed)
    points, years = 1e5 * rng.random((count, dimensions)) ** 3, rng.random(count)
    magnitudes, b, d = rng.exponential(1, count) - 1, rng.uniform(0, 1.5), rng.uniform(0.5, 3)
    if rounded:
        points, years, magnitudes = np.round(points, -4), np.round(years, 2), np.round(magnitudes)
    for name in ("numpy", "numba"):
        with core.use_engine(name):
            found = core.nearest_parents(points, years, magnitudes, b_value=b, fractal_dimension=d)
        waits, km = (
            years[:, None] - years,
            np.maximum(cdist(points, points), found.min_distance) / 1000,
        )
        etas_ = np.where(waits > 0, waits * km**d * 10 ** (-b * magnitudes), np.inf)
        linked = np.isfinite(etas_.min(axis=1))
        assert (found.parents >= 0).tolist() == linked.tolist()
        assert etas_[linked, found.parents[linked]] == pytest.approx(
            etas_.min(axis=1)[linked], 1e-9, 0
        )
        assert 10 ** found.proximities[linked] == pytest.approx(etas_.min(axis=1)[linked], 1e-9, 0)


def test_rounded_coordinates_do_not_link_unrelated_events():
    points, years, magnitudes, _ = etas(0, 3000, branching=0, side=300)
    assert core.sequences(np.round(points, -4), years, magnitudes).objective < 0.02


@pytest.mark.parametrize(
    "options", [{}, {"patchy": True}, {"branching": 0.2}, {"least": 1, "side": 200}]
)
def test_most_simulated_events_are_rightly_called_triggered(options):
    *events, triggered = etas(50, **options)
    found = core.sequences(*events)
    assert found.modes.distinct
    assert np.mean((found.links >= 0) == triggered) >= 0.85


@pytest.mark.parametrize("count", [60, 150, 2000])
@pytest.mark.parametrize("patchy", [False, True])
def test_unrelated_events_show_no_two_modes(count, patchy):
    for seed in range(5):
        found = core.sequences(*etas(seed, count, branching=0, patchy=patchy)[:3])
        assert not found.modes.distinct


def test_roles_follow_the_largest_event_of_a_sequence():
    points, days = [[0, 0], [100, 0], [200, 0], [9e5, 0]], np.array([0, 1, 2, 300])
    found = core.sequences(points, days * DAY, [4, 6, 3, 3])
    assert (found.roles.tolist(), found.links.tolist()) == ([1, 2, 3, 0], [-1, 0, 1, -1])
    assert (found.mainshocks.tolist(), found.declustered.tolist()) == ([1, 3], [0, 1, 0, 1])


@pytest.mark.parametrize(
    ("method", "km", "days"),
    [("gardner_knopoff", 39.99, 143.7), ("uhrhammer", 20.01, 27.25), ("gruenthal", 56.62, 219.0)],
)
def test_the_windows_of_magnitude_five(method, km, days):
    places = 1000 * km * np.array([[0, 0], [0.99, 0], [-1.01, 0], [0, 0], [0, 0]])
    years = DAY * days * np.array([0, 0.99, 0, 1.01, -0.5])
    events = (places, years, [5, -1, -1, -1, -1])
    assert core.sequences(*events, method=method).links.tolist() == [-1, 0, -1, -1, 0]
    assert core.sequences(*events, method=method, foreshocks=0.4).links[4] == -1


@pytest.mark.parametrize(
    ("method", "magnitude", "days"),
    [
        ("gardner_knopoff", 6.4, 821.8),
        ("gardner_knopoff", 6.5, 884.9),
        ("gardner_knopoff", 8.0, 988.3),
        ("gruenthal", 6.4, 740.8),
        ("gruenthal", 6.5, 903.6),
        ("gruenthal", 8.0, 981.7),
    ],
)
def test_the_duration_of_a_window_grows_slowly_from_magnitude_six_and_a_half(
    method, magnitude, days
):
    years = DAY * np.array([0, days - 0.1, days + 0.1])
    found = core.sequences(np.zeros((3, 2)), years, [magnitude, -1, -1], method=method)
    assert found.links.tolist() == [-1, 0, -1]


@pytest.mark.parametrize("magnitude", [-0.035, -0.04, -3])
def test_gruenthals_window_stays_as_it_is_where_its_formulas_end(magnitude):
    points = [[0, 0], [5800, 0], [6200, 0], [0, 0]]
    years, magnitudes = np.array([0, 27, 27, -32]) * DAY / 1440, [magnitude, -5, -7, -9]
    found = core.sequences(points, years, magnitudes, method="gruenthal")
    assert (found.links == 0).tolist() == [False, True, False, False]


def test_the_radius_of_a_window_is_measured_along_the_ground():
    """Uhrhammer's is 498.7 km at magnitude 9, and its chord is 127 m shorter."""
    steps = np.array([[0, 0], [498_650, 0], [-498_750, 0]])
    points = core.WGS84.points(core.WGS84.displace(np.zeros(2), steps))
    found = core.sequences(points, [0, 1, 2], [9, 0, 0], method="uhrhammer", ellipsoid=core.WGS84)
    assert found.links.tolist() == [-1, 0, -1]


def test_an_event_without_a_time_is_refused():
    with pytest.raises(core.InputError, match="finite year and a magnitude"):
        core.nearest_parents([[0], [1]], [0, np.nan], [1, 1])
