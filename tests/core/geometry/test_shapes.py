import numpy as np
import pytest
from shapely.geometry import Point

from clusterscape import core
from clusterscape.core.geometry.shapes import cut_line, local_polygon


@pytest.mark.parametrize("west", [-180, 0])
@pytest.mark.parametrize(
    ("origin", "radius"),
    [
        ((10, 50), 1e3),
        ((179.5, -17), 3e5),
        ((0.2, 0), 1e5),
        ((40, 88), 6e5),
        ((-100, -85), 2e6),
        ((20, 5), 1.5e7),
    ],
)
def test_a_circle_holds_just_the_places_within_its_radius(origin, radius, west):
    origin = np.array(origin, float)
    shape = local_polygon(
        core.WGS84, origin, core.MCircle(np.zeros(2), np.eye(2), radius**2).outline(), west
    )
    assert shape.is_valid
    assert west <= shape.bounds[0] < shape.bounds[2] <= west + 360
    angles = np.linspace(0.1, 6.2, 30)
    directions = np.column_stack([np.sin(angles), np.cos(angles)])
    for share, inside in ((0.3, True), (0.97, True), (1.03, False)):
        for longitude, latitude in core.WGS84.displace(origin, share * radius * directions):
            assert shape.contains(Point((longitude - west) % 360 + west, latitude)) == inside


def test_a_line_is_cut_at_the_antimeridian_with_its_z():
    parts = cut_line(core.WGS84, np.array([[179.0, 0, 10], [-177.0, 4, 50]]))
    assert [part.tolist() for part in parts] == [
        [[179, 0, 10], [180, 1, 20]],
        [[-180, 1, 20], [-177, 4, 50]],
    ]
