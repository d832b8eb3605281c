import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import lil_matrix
from scipy.spatial import cKDTree

from clusterscape import core
from clusterscape.core.geometry.links import pieces
from clusterscape.core.zoning.settings import ZoneSettings
from helpers import grid


def sides(points):
    return cKDTree(points).query_pairs(1, output_type="ndarray")


def is_whole(labels, pairs):
    inner = pairs[labels[pairs[:, 0]] == labels[pairs[:, 1]]]
    return len(set(pieces(len(labels), inner))) == len(set(labels))


def at(points, x, y):
    return int(np.flatnonzero((points == (x, y)).all(axis=1))[0])


def least_cost(costs, pairs, roots, loads, lower, upper):
    """By `milp`, with Shirabe's flows: each unit sends one to the root of its zone, inside it."""
    count, zones = costs.shape
    arcs = np.vstack([pairs, pairs[:, ::-1]])
    member = np.arange(count * zones).reshape(count, zones)
    flow = member.size + np.arange(len(arcs) * zones).reshape(len(arcs), zones)
    rows = [([(member[unit], 1)], 1, 1) for unit in range(count)]
    for zone, root in enumerate(roots):
        rows.append(([(member[root, zone], 1)], 1, 1))
        rows.append(([(member[:, zone], loads)], lower, upper))
        for unit in range(count):
            out, into = flow[arcs[:, 0] == unit, zone], flow[arcs[:, 1] == unit, zone]
            rows.append(([(into, 1), (member[unit, zone], -count)], -np.inf, 0))
            if unit != root:
                rows.append(([(out, 1), (into, -1), (member[unit, zone], -1)], 0, 0))
    matrix = lil_matrix((len(rows), member.size + flow.size))
    for index, (terms, _, _) in enumerate(rows):
        for columns, factor in terms:
            matrix[index, columns] = factor
    is_member = np.arange(matrix.shape[1]) < member.size
    return milp(
        np.append(costs, np.zeros(flow.size)),
        integrality=is_member,
        bounds=Bounds(0, np.where(is_member, 1, count)),
        constraints=LinearConstraint(matrix, [row[1] for row in rows], [row[2] for row in rows]),
    ).fun


# The first size is solved by listing all sets, and the second by the search.
@pytest.mark.parametrize("size", [(4, 3), (6, 5)])
@pytest.mark.parametrize("seed", range(2))
def test_catchments_are_as_short_as_integer_programming_makes_them(size, seed):
    rng, points = np.random.default_rng(seed), grid(*size)
    pairs, loads = sides(points), rng.integers(1, 20, len(points))
    roots, seats = [at(points, 0, 0), at(points, 1, 1), at(points, 3, 2)], 0.37 * loads.sum()
    found = core.zones(
        points,
        pairs,
        loads=loads,
        max_size=seats,
        fixed_centers=points[roots],
        objective="distance",
        effort=0.2,
    )
    costs = loads[:, None] * np.linalg.norm(points[:, None] - points[roots], axis=2)
    assert found.labels[roots].tolist() == [0, 1, 2]
    assert found.within_bounds.all()
    assert found.objective == pytest.approx(least_cost(costs, pairs, roots, loads, 0, seats), 0.005)


@pytest.mark.parametrize("size", [(4, 3), (6, 5)])
@pytest.mark.parametrize("seed", range(2))
def test_a_revision_moves_as_few_as_integer_programming_does(size, seed):
    rng, points = np.random.default_rng(seed), grid(*size)
    pairs, loads = sides(points), rng.integers(10, 30, len(points))
    start = np.minimum(points[:, 0], 2).astype(int)
    roots = [at(points, 0, 0), at(points, 1, 2), at(points, 3, 2)]
    locked = np.isin(np.arange(len(points)), roots)
    found = core.zones(
        points, pairs, loads=loads, load_tolerance=0.1, start=start, locked=locked, effort=0.2
    )
    costs, mean = loads[:, None] * (start[:, None] != np.arange(3)), loads.sum() / 3
    least = least_cost(costs, pairs, roots, loads, 0.9 * mean, 1.1 * mean)
    assert found.within_bounds.all()
    assert found.moved.tolist() == (found.labels != start).tolist()
    assert loads[found.moved].sum() == pytest.approx(least, rel=0.02)


def test_a_plan_that_meets_the_numbers_stays_however_odd_its_shapes():
    points = grid(12, 4)
    start = points[:, 1].astype(int)
    assert core.zones(points, sides(points), start=start).labels.tolist() == start.tolist()


def test_a_further_zone_is_carved_from_the_old_ones():
    points = grid(12, 6)
    start = (points[:, 0] >= 6).astype(int)
    found = core.zones(points, sides(points), 3, start=start, effort=0.1)
    assert found.start_zones.tolist() == [0, 1, -1]
    assert found.loads.tolist() == [24, 24, 24]
    assert found.moved.sum() == 24


def test_a_zone_is_closed_by_leaving_its_units_without_one():
    points = grid(12, 3)
    start = np.array([0, -1, 1])[points[:, 0].astype(int) // 4]
    found = core.zones(points, sides(points), start=start, effort=0.05)
    assert found.labels.tolist() == (points[:, 0] >= 6).tolist()
    with pytest.raises(core.InputError, match="To close a zone"):
        core.zones(points, sides(points), 1, start=start)
    assert core.zones(points[:2], [(0, 1)], 2, start=[0, -1]).labels.tolist() == [0, 1]


def test_a_second_load_turns_the_border():
    points = grid(12, 6)
    homes = 1 + 3 * (points[:, 0] < 6)
    alone, both = (
        core.zones(points, sides(points), 2, load_tolerance=0.03, also_balance=more, effort=0.1)
        for more in (None, homes)
    )
    assert np.ptp(np.bincount(alone.labels, homes)) > 90
    assert both.further_loads[:, 0].tolist() == np.bincount(both.labels, homes).tolist()
    assert both.further_loads[:, 0] == pytest.approx([90, 90], rel=0.03)
    assert both.within_bounds.all()


def test_a_second_load_that_cannot_be_even_is_told():
    points = grid(6, 6)
    found = core.zones(points, sides(points), 2, also_balance=np.arange(36) == 0, effort=0.01)
    assert found.loads.tolist() == [18, 18]
    assert not found.within_bounds.any()


def test_towns_stay_whole_but_for_one_that_fits_into_no_zone():
    points = grid(12, 6)
    towns = np.where(points[:, 0] < 5, 0, 1 + points[:, 1]).astype(int)  # one of 30, six of 7
    found = core.zones(points, sides(points), 3, load_tolerance=0.15, keep_whole=towns, effort=0.1)
    assert found.within_bounds.all()
    assert found.split_groups.tolist() == [0]
    assert all(len(set(found.labels[towns == town])) == 1 for town in range(1, 7))


@pytest.mark.parametrize("seed", range(2))
def test_thirty_towns_stay_whole_where_hardly_any_plan_lets_them(seed):
    rng, points = np.random.default_rng(seed), grid(18, 15)
    towns = (points[:, 0] // 3 * 5 + points[:, 1] // 3).astype(int)
    loads, strips = rng.exponential(1, 30)[towns], (points[:, 0] // 3).astype(int)
    loads /= np.bincount(strips, loads)[strips]
    found = core.zones(points, sides(points), 6, loads=loads, keep_whole=towns, effort=0.01)
    assert found.within_bounds.all()
    assert found.split_groups.tolist() == []


def test_no_zone_crosses_a_river_and_each_bank_gets_its_share():
    points = grid(12, 3)
    pairs, north = sides(points), points[:, 1] == 2
    river = pairs[north[pairs[:, 0]] != north[pairs[:, 1]]]
    found = core.zones(points, pairs, 3, barred=river, effort=0.05)
    assert found.loads.tolist() == [12, 12, 12]
    assert set(found.labels[north]).isdisjoint(found.labels[~north])
    with pytest.raises(core.InputError, match="barriers leave 2 parts"):
        core.zones(points, pairs, 1, barred=river)
    uneven = core.zones(points, pairs, 2, barred=river, effort=0.05)
    assert "barriers enclose a load of 12" in str(uneven.obstacle)


def test_locks_that_cross_each_other_are_named():
    points = grid(5, 5)
    start = (points[:, 0] == 2).astype(int)
    ends = [at(points, 0, 2), at(points, 4, 2)]
    locked = (start == 1) | np.isin(np.arange(25), ends)
    with pytest.raises(core.InputError, match=f"zone 0.*: {ends[0]}, {ends[1]}"):
        core.zones(points, sides(points), start=start, locked=locked, max_size=25)


def test_locked_units_that_overfill_their_zone_are_refused():
    points = grid(6, 4)
    start = (points[:, 0] >= 5).astype(int)
    with pytest.raises(core.InputError, match="zone 0 have 20"):
        core.zones(points, sides(points), start=start, locked=start == 0)


def test_one_unit_above_the_maximum_is_alone_and_the_rest_is_planned():
    points = grid(8, 5)
    loads = np.where(np.arange(40) == 0, 500, 10)
    found = core.zones(points, sides(points), loads=loads, max_size=100, effort=0.05)
    assert found.loads[~found.within_bounds].tolist() == [500]
    assert found.n_clusters == 5


def test_sizes_keep_off_the_edge_of_the_tolerance_where_that_costs_little():
    points = grid(60, 5)
    loads = 1 + points[:, 0] / 300  # so that the shortest ways would make the east larger
    options = {"loads": loads, "load_tolerance": 0.06, "effort": 0.1}
    found, uneven = (
        core.zones(points, sides(points), 2, settings=settings, **options)
        for settings in (None, ZoneSettings(evening_rounds=0))
    )
    assert np.ptp(found.loads) < 0.6 * np.ptp(uneven.loads)
    assert found.objective < 1.01 * uneven.objective


def test_borders_are_smoothed_for_little_distance():
    rng = np.random.default_rng(0)
    pairs = sides(grid(20, 20))
    points, loads = grid(20, 20) + rng.uniform(-1, 1, (400, 2)), rng.exponential(1, 400) ** 2
    smooth, ragged = (
        core.zones(points, pairs, 5, loads=loads, effort=0.2, settings=settings)
        for settings in (None, ZoneSettings(border_share=0))
    )
    assert smooth.cut_edges < 0.85 * ragged.cut_edges
    assert smooth.objective < 1.03 * ragged.objective


@given(
    st.integers(0, 10**6),
    st.sets(st.sampled_from(["start", "centers", "also_balance", "keep_whole", "barred"])),
    st.sampled_from(["squared", "cut", "variance"]),
    st.sampled_from([{}, {"max_size": 90}, {"min_size": 10}]),
)
def test_any_mix_of_constraints_holds_or_is_refused_in_words(seed, kinds, objective, asked):
    rng = np.random.default_rng(seed)
    points = grid(8, 7)[rng.random(56) < rng.uniform(0.25, 1)]
    count, pairs = len(points), sides(points)
    start = np.unique(points[:, 0] // 3, return_inverse=True)[1]
    start[rng.random(count) < 0.1] = 0
    start = np.unique(start, return_inverse=True)[1]
    locked, roots = rng.random(count) < 0.08, rng.choice(count, 2, replace=False)
    is_barred = rng.random(len(pairs)) < 0.1
    choices = {
        "start": {"start": start, "locked": locked},
        "centers": {"fixed_centers": points[roots]},
        "also_balance": {"also_balance": rng.integers(1, 9, (count, 2))},
        "keep_whole": {"keep_whole": rng.integers(-1, 6, count)},
        "barred": {"barred": pairs[is_barred]},
    }
    options = {name: value for kind in kinds for name, value in choices[kind].items()}
    loads, values = rng.integers(1, 10, count), rng.integers(0, 3, (count, 2))
    options |= {"loads": loads, "attributes": values, "objective": objective, **asked}
    try:
        found = core.zones(points, pairs, 5, effort=0.003, best_effort=True, **options)
    except core.InputError:
        assert kinds & {"start", "barred"}  # nothing else can contradict
        return
    passable = pairs[~is_barred] if "barred" in kinds else pairs
    assert is_whole(found.labels, np.vstack([passable, found.links]))
    assert found.loads.tolist() == np.bincount(found.labels, loads).tolist()
    if "start" in kinds:
        assert found.start_zones[found.labels][locked].tolist() == start[locked].tolist()
    if "centers" in kinds:
        assert found.labels[roots].tolist() == [0, 1]
