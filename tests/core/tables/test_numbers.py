import pytest

from clusterscape.core.tables.numbers import to_coordinates, to_numbers


@pytest.mark.parametrize(
    ("texts", "mark", "numbers"),
    [
        (["1,234", "2,5"], "", [1.234, 2.5]),
        (["1,234", "1,234,567"], "", [1234, 1234567]),
        (["1,234"], ".", [1234]),
        (["9.118", "12"], ",", [9118, 12]),
        (["9.118", "1.234,5"], "", [9118, 1234.5]),
        (["35.616", "35.6"], ",", [35.616, 35.6]),
        (["1 234,5", "1'000", "'7", "(1e3)", "2-"], "", [1234.5, 1000, 7, -1000, -2]),
    ],
)
def test_a_separator_is_read_as_its_column_uses_it(texts, mark, numbers):
    assert to_numbers(texts, "n", mark).tolist() == numbers


def test_degrees_minutes_and_seconds():
    assert to_coordinates(["S 12°30'", "-0°30'", "10,5°E"], "lon").tolist() == [-12.5, -0.5, 10.5]
