import numpy as np
import pytest
from agencies import AT, DATE, EVENTS, ISO, PLACE, TABLES, table

from clusterscape import core
from clusterscape.core.tables.events import find_coordinates, find_depth, find_magnitude
from clusterscape.core.tables.times import as_texts, from_parts
from clusterscape.core.tables.words import words
from helpers import data_file


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "a.csv").write_text(text, encoding="utf-8")
        return core.read_catalog(tmp_path / "a.csv")

    return read


def times(catalog):
    return as_texts(catalog.seconds, unit="s")


@pytest.mark.parametrize(
    ("title", "expected"),
    [("ErMwDef", "er mw def"), ("UTCTime", "utc time"), ("Profondità (km)", "profondita km")],
)
def test_a_title_is_split_into_plain_words(title, expected):
    assert words(title) == tuple(expected.split())


@pytest.mark.parametrize("titles", TABLES)
def test_every_layout_gives_the_same_events(titles, read):
    found = read(TABLES[titles])
    values = np.column_stack([found.positions, found.depths_km, found.magnitudes])
    assert values == pytest.approx(np.array([event[:4] for event in EVENTS]))
    assert times(found) == [event[4].isoformat() for event in EVENTS]
    assert found.geographic
    assert len(found.warnings) == (titles == "date,local_time,utc_time")


@pytest.mark.parametrize(
    ("titles", "row", "message"),
    [
        ("date", "{thai}/{t:%m/%d}", "another calendar"),
        ("date", "{persian}/{t:%m/%d}", "another calendar"),
        ("date", "{minguo:03}/{t:%m/%d}", "another calendar"),
        ("date_bs", "{bikram}-{t:%m-%d}", "another calendar"),
        ("date", "{bikram}-{t:%m-%d}", "into the future"),
        ("time", "{serial}1", "fall in 1970"),
        ("date,time", DATE + ",{serial}99", "midnight, and time is not used"),
        ("time", "2024-05-06 07:08:09", "are 2024-05-06T07:08:09"),
    ],
)
def test_times_that_cannot_be_right_are_warned_of(titles, row, message, read):
    (warning,) = read(table(f"{titles},{PLACE}", f"{row},{AT}")).warnings
    assert message in warning


def test_the_aftershocks_of_one_day_keep_their_times(read):
    rows = "".join(f"2019-07-06 0{n}:10:00,2020-0{n}-01 10:00:00,1,2\n" for n in range(1, 7))
    found = read("time,checked,lon,lat\n" + rows)
    assert (times(found)[-1], found.warnings) == ("2019-07-06T06:10:00", ())


def test_a_forecast_keeps_its_future(read):
    found = read(table(f"time,run,{PLACE}", "2200-{t:%m-%d %H:%M}," + f"{ISO},{AT}"))
    assert times(found)[0] == "2200-01-04T01:36:00"
    assert "forecast" in found.warnings[0]


def test_the_order_of_the_rows_shows_that_a_date_goes_with_the_local_clock(read):
    rows = ["2020-01-01,16:00,10:00", "2020-01-01,02:00,20:00", "2020-01-02,15:00,09:00"]
    found = read("date,time_utc,time_local,lon,lat\n" + "".join(f"{row},1,2\n" for row in rows))
    assert (times(found)[1], found.warnings) == ("2020-01-02T02:00:00", ())


@pytest.mark.parametrize(
    ("titles", "row", "expected"),
    [
        ("time", "{t:%Y}", "2003-01-01T00:00:00"),
        ("date,travel_time", DATE + ",1{t:%M}", "2003-01-04T00:00:00"),
        ("date,id", DATE + ",1000{t:%y}", "2003-01-04T00:00:00"),
    ],
)
def test_other_numbers_are_no_clocks(titles, row, expected, read):
    found = read(table(f"{titles},{PLACE}", f"{row},{AT}"))
    assert (times(found)[0], found.warnings) == (expected, ())


def test_a_decimal_year_counts_without_month_and_day():
    parts = np.array([[2020.5, 0, 0], [2020.5, 3, 4]]).T
    assert as_texts(from_parts(parts), unit="s") == ["2020-07-02T00:00:00", "2020-03-04T00:00:00"]


def test_an_ordinary_table_has_no_catalog_columns():
    sample = {name: [1, 2] for name in ("lat_min", "platform", "volume_ml", "dep_code", "mss")}
    sample |= {"M": ["M", "F"], "long_name": ["a", "b"], "snow_depth": [3, 4]}
    assert find_coordinates(sample) == ([], [])
    assert find_magnitude(sample, print) is None
    assert find_depth({name: sample[name] for name in sample if name != "M"}) is None
    sample |= {"station_lon": [1, 2], "station_lat": [3, 4]}
    assert find_coordinates(sample) == (["station_lon"], ["station_lat"])


def test_the_national_catalog_of_italy_is_read_by_default():
    found = core.read_catalog(data_file("hazard/italy_cpti15.csv"))
    assert found.warnings == ()
    assert np.isfinite(found.seconds).all()
    assert (times(found)[0], *found.positions[0]) == ("1005-01-01T00:00:00", 11.882, 43.464)
    moments = [float(text or "nan") for text in found.columns["MwDef"]]
    assert found.magnitudes == pytest.approx(moments, nan_ok=True)
