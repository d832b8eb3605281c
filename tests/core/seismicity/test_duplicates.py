import numpy as np
import pytest

from benchmarks.etas import etas
from clusterscape import core
from clusterscape.core.tables.times import from_years, to_years

START = 1_000_000_007.0  # seconds since 1970, on no whole minute


def declustered(xs, seconds, magnitudes, **options):
    years = to_years(START + np.array(seconds))
    return core.sequences(1000 * np.array(xs)[:, None], years, magnitudes, **options)


@pytest.mark.parametrize(
    ("km", "seconds", "magnitudes", "same"),
    [
        (0, 0, [3, 3], True),
        (15, 2, [3, 2.5], True),
        (15, 4, [3, 2.5], False),
        (30, 0, [3, 3], False),
        (1, 0, [3, 2], False),
        (60, 10, [7, 6.2], True),
    ],
)
def test_reports_of_one_event_agree_in_time_place_and_size(km, seconds, magnitudes, same):
    assert declustered([0, km], [0, seconds], magnitudes).duplicates.tolist() == [False, same]


@pytest.mark.parametrize("method", ["nearest", "gardner_knopoff", "uhrhammer", "gruenthal"])
def test_the_largest_of_three_reports_stands_for_them_and_keeps_its_parent(method):
    found = declustered([0, 5, 9, 7], [0, 9000, 9001, 9001], [6, 3, 3.3, 3.1], method=method)
    assert found.links.tolist() == [-1, 2, 0, 2]
    assert found.duplicates.tolist() == [False, True, False, True]


@pytest.mark.parametrize("step", [1, 60])
def test_a_second_agency_changes_nothing_in_the_declustered_catalog(step):
    points, years, magnitudes, _ = etas(1, 400, branching=0)
    years = to_years(from_years(years) // step * step)
    merged = np.vstack([points, points + 2000]), np.tile(years, 2), np.tile(magnitudes, 2)
    found, alone = core.sequences(*merged), core.sequences(points, years, magnitudes)
    assert found.duplicates[400:].mean() > 0.97
    assert 0 <= found.n_clusters - alone.n_clusters <= np.sum(~found.duplicates[400:])


@pytest.mark.parametrize("step", [60, 3600, 86_400, "year", "decimals"])
def test_rounded_times_make_no_duplicates(step):
    points, years, magnitudes, _ = etas(2, 2000, branching=0.9)
    if isinstance(step, str):
        years = np.round(years, 0 if step == "year" else 3)
    else:
        years = to_years(from_years(years) // step * step)
    assert not core.sequences(np.round(points, -4), years, magnitudes.round(1)).duplicates.any()


def test_a_dense_swarm_has_hardly_any_duplicates_but_its_copies_are_found():
    rng = np.random.default_rng(0)
    points, magnitudes = rng.normal(0, 2000, (3000, 2)), rng.exponential(0.43, 3000)
    years = to_years(START + rng.integers(0, 30_000, 3000))
    assert core.sequences(points, years, magnitudes).duplicates.mean() < 0.005
    rows = np.append(np.arange(3000), np.arange(100))
    assert core.sequences(points[rows], years[rows], magnitudes[rows]).duplicates[3000:].all()


def test_many_records_with_one_time_are_not_one_event():
    assert not declustered(np.arange(20) / 10, np.zeros(20), np.full(20, 3)).duplicates.any()
