import pytest

from clusterscape.core import InputError
from clusterscape.core.tables.times import as_text, to_years


@pytest.mark.parametrize(
    "text",
    [
        "2019-07-26T15:22:35.000Z",
        "2019/07/26 15:22:35+00",
        "2019-07-26T17:22:35+02:00",
        "26.07.2019 15:22:35",
        "7/26/2019 3:22:35 PM",
        "26/07/19 15:22:35",
        "26 Jul 2019 15:22:35",
        "Fri, July 26th, 2019 3:22:35 p.m.",
        "26 de julio de 2019, 15:22:35",
        "20190726152235",
        "1564154555",
        "1564154555000",
        "43672.640683",
    ],
)
def test_one_moment_in_many_spellings(text):
    assert as_text(to_years([text], "time", "", lambda share: None)[0]) == "2019-07-26T15:22:35"


def test_an_ambiguous_date_needs_its_order():
    with pytest.raises(InputError, match="01/02/2024 begin with the day or with the month"):
        to_years(["01/02/2024"], "time", "", lambda share: None)
    assert (
        as_text(to_years(["01/02/2024"], "time", "month", lambda share: None)[0])
        == "2024-01-02T00:00:00"
    )


def test_a_zone_west_of_greenwich_is_behind():
    (year,) = to_years(["2019-07-26T11:52:35-03:30"], "time", "", lambda share: None)
    assert as_text(year) == "2019-07-26T15:22:35"
