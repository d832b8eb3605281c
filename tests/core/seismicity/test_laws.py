import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize

from benchmarks.etas import etas
from benchmarks.networks import KINDS, growing_network
from clusterscape import core
from clusterscape.core.base.progress import silent
from clusterscape.core.seismicity import checks
from helpers import long_catalog

TABLE = core.completeness_table([1980, 1900, 1700], [3, 4, 5])


def test_two_bins_on_paper():
    """20 events in 10 years and 20 in 100 are a tenth as many a year for one magnitude more."""
    years = np.append(np.linspace(1990, 1999, 20), np.linspace(1900, 1999, 20))
    sizes = np.repeat([3, 4], 20)
    table = core.completeness_table([1900, 1990], [4, 3])
    law = core.weichert([*years, 1950], [*sizes, 3], table, end=2000, step=1)
    assert (law.count, law.completeness) == (40, 3)
    assert (law.b_value, law.rate) == pytest.approx((1, 2.2))
    assert law.b_error == pytest.approx(1 / (np.log(10) * np.sqrt(40 / 4)))
    assert law.a_value == pytest.approx(np.log10(2.2) + 2.5)
    assert law.observed_rates()[0] == pytest.approx([2.2, 0.2])


def test_the_estimate_is_the_peak_of_the_poisson_likelihood():
    law = core.weichert(*long_catalog(0), TABLE)

    def cost(guess):
        means = law.durations * np.exp(guess[0] - guess[1] * (law.edges - 3))
        return (means - law.counts * np.log(means)).sum()

    level, beta = minimize(cost, [1, 2], method="Nelder-Mead", tol=1e-10).x
    assert law.b_value == pytest.approx(beta / np.log(10), rel=1e-5)
    assert law.rate == pytest.approx(np.exp(level - beta * (law.edges - 3)).sum(), rel=1e-5)


@pytest.mark.parametrize("step", [0, 0.01, 0.1, 0.5])
def test_the_a_value_counts_true_magnitudes_for_any_rounding(step):
    law = core.weichert(*long_catalog(1, rate=400, step=step), TABLE)
    assert 10 ** (law.a_value - 4 * law.b_value) == pytest.approx(40, rel=0.04)


def test_the_periods_of_a_growing_network_are_found():
    delays = []
    for events in map(long_catalog, range(10)):
        periods = core.find_completeness(*events)
        since = [periods.years[periods.magnitudes <= size].min() for size in (3.4, 4.4, 5.4)]
        delays.append(np.subtract(since, [1980, 1900, 1700]))
        law = core.weichert(*events, periods)
        assert law.b_value == pytest.approx(1, abs=0.06)
        assert 10 ** (law.a_value - 4 * law.b_value) == pytest.approx(4, rel=0.1)
    # A quiet stretch among the few early events may be left out, but no incomplete one is taken in.
    assert np.min(delays) > -1
    assert np.median(delays, axis=0) == pytest.approx([0, 0, 0], abs=10)


@pytest.mark.parametrize("kind", KINDS)
def test_nine_in_ten_simulated_networks_come_out_right(kind):
    right = 0
    for seed in range(10):
        truth = growing_network(np.random.default_rng([7, seed]), kind, 3000)
        law = core.weichert(*truth[:2], core.find_completeness(*truth[:2]))
        ratio = 10 ** (law.a_value - law.b_value * law.completeness) / truth.rate(law.completeness)
        right += abs(law.b_value - truth.b_value) < 0.08 and abs(ratio - 1) < 0.25
    assert right >= 9


def test_a_complete_catalog_keeps_nearly_all_its_events():
    shares = []
    for rng in map(np.random.default_rng, range(10)):
        events = rng.uniform(1990, 2020, 500), np.round(1.95 + rng.exponential(0.434, 500), 1)
        shares.append(core.weichert(*events, core.find_completeness(*events)).count / 500)
    assert np.mean(shares) > 0.85


def test_detection_that_sets_in_over_two_magnitudes_does_not_flatten_the_law():
    rng = np.random.default_rng(0)
    sizes = 1.5 + rng.exponential(1 / np.log(10), 600_000)
    sizes = np.round(sizes[rng.random(len(sizes)) < 10 ** (0.7 * (sizes - 4.3))], 1)
    years = rng.uniform(2000, 2020, len(sizes))
    law = core.weichert(years, sizes, core.find_completeness(years, sizes))
    assert core.gutenberg_richter(sizes).b_value < 0.6
    assert law.completeness >= 4.1
    assert law.b_value == pytest.approx(1, abs=0.08)


def test_a_quiet_zone_borrows_and_keeps_its_own_rate():
    busy, quiet = long_catalog(0), long_catalog(1, rate=0.6)
    years, sizes = np.hstack([busy, quiet])
    rows = np.split(np.arange(len(years)), [len(busy[0])])
    own, borrowing, empty = core.zone_laws(years, sizes, [*rows, []])
    assert not (own.borrowed_periods or own.borrowed_b_value)
    assert borrowing.borrowed_periods and borrowing.borrowed_b_value
    assert borrowing.law.b_value == pytest.approx(own.law.b_value, abs=0.02)
    assert borrowing.law.rate / own.law.rate == pytest.approx(
        len(quiet[0]) / len(busy[0]), rel=0.15
    )
    assert np.isnan(empty.law.rate)
    assert core.zone_laws(years[:20], sizes[:20], [range(20)])[0].law is None


def test_a_law_is_held_against_the_large_events():
    years, sizes = long_catalog(0)
    assert checks.large_event_misfit(core.weichert(years, sizes, TABLE)) is None
    more = np.append(years, np.linspace(1710, 2010, 15)), np.append(sizes, [6.8] * 15)
    misfit = checks.large_event_misfit(core.weichert(*more, TABLE))
    assert misfit.observed >= 15 > 1.5 * misfit.expected


def test_aftershocks_show_beside_shuffled_times():
    points, years, sizes, triggered = etas(np.random.default_rng(0), 1500)
    assert checks.triggered_share(points, years, sizes, silent) > 0.15
    rest = points[~triggered], years[~triggered], sizes[~triggered]
    assert abs(checks.triggered_share(*rest, silent)) < 0.02


def test_only_known_other_types_are_left_out():
    kept = ["earthquake", "eq", "\x19", None, "induced or triggered event", "lp", "ke", 7]
    others = ["quarry blast", "QB", "nuclear_explosion", "not existing", "landslide", "km"]
    found, kinds = checks.other_events([kept + others], len(kept + others))
    assert found.tolist() == [False] * len(kept) + [True] * len(others)
    assert kinds["qb"] == 1
    titles = ["type", "magType", "Event Type", "evtype", "depth_type", "TMwDef"]
    assert checks.type_columns(titles) == ["type", "Event Type", "evtype"]


@pytest.mark.parametrize(
    ("years", "sizes", "message"),
    [
        ([1950, 1990], [4, 5], "magnitude 5 from 1990, but a smaller one already from 1950"),
        ([1950], [4, 5], "needs a year and a magnitude"),
        ([4], [1950], "needs a year and a magnitude"),
        ([2030], [4], "period from 2030, but the catalog ends in"),
    ],
)
def test_a_wrong_table_is_refused(years, sizes, message):
    with pytest.raises(core.InputError, match=message):
        core.weichert(*long_catalog(0), core.completeness_table(years, sizes))


@given(
    st.integers(0, 400),
    st.sampled_from([0, 1e-4, 1, 3000]),
    st.sampled_from([0, 0.05, 0.5, 1.5]),
    st.integers(0, 2),
)
def test_any_catalog_gives_a_law_or_none(count, span, spread, decimals):
    rng = np.random.default_rng(count)
    years = 2000 - span * rng.random(count) ** 3
    sizes = np.round(np.minimum(rng.exponential(spread, count), 9), decimals)
    (zone,) = core.zone_laws(years, sizes, [np.arange(count)], min_events=2)
    assert zone.law is None or (zone.law.b_value > 0 and zone.law.rate > 0)
