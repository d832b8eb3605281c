import json

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from catalogs import EVENTS, FORMS, TIMES
from clusterscape import core
from clusterscape.core.tables.times import as_texts
from helpers import data_file


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        (tmp_path / "a.bin").write_bytes(content.encode() if isinstance(content, str) else content)
        return core.read_catalog(tmp_path / "a.bin", **options)

    return read


def values(catalog):
    return np.column_stack([catalog.positions, catalog.depths_km, catalog.magnitudes])


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
)
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_events(form, encoding, newline, read):
    found = read(FORMS[form].replace("\n", newline).encode(encoding))
    assert values(found) == pytest.approx(np.array([one[:4] for one in EVENTS]), abs=0.006)
    assert as_texts(found.seconds, unit="s") == TIMES
    assert (found.geographic, found.warnings) == (True, ())


PIECES = [
    b"",
    b"\n",
    b",",
    b" ",
    b'"',
    b"<",
    b"-",
    b"9" * 30,
    b"\xff",
    b"\0",
    b"1e999",
    b"nan",
    b":",
    "²".encode(),
]


@pytest.mark.parametrize("form", FORMS)
@settings(
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 40), st.sampled_from(PIECES)), max_size=4)
)
def test_a_damaged_file_gives_a_result_or_a_clear_error(form, read, damages):
    data = FORMS[form].encode()
    for place, length, piece in damages:
        start = int(place * len(data))
        data = data[:start] + piece + data[start + length**2 // 40 :]
    try:
        found = read(data)
    except core.InputError as error:
        assert len(str(error)) > 10
    else:
        assert len(as_texts(found.seconds)) == len(found.years) == len(values(found))
        assert not np.isinf(values(found)).any()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><quakeml>&b;</quakeml>', "entities"),
        (FORMS["quakeml"][:900], "damaged or cut off"),
        ('<?xml version="1.0"?><kml/>', "neither QuakeML nor a workbook"),
        ('<?xml version="1.0"?>' + "<a>" * 200, "neither QuakeML nor a workbook"),
        (bytes(range(9)) * 9 + b"abcdefghijklmnopqrstuvwxyz" * 9, "no table or catalog"),
        ("1 2 3\n4 5 6\n", "has no header.* numbers of the columns"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(content, message, read):
    with pytest.raises(core.InputError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("title", "cells", "kilometers", "warned"),
    [
        ("Depth (m)", "300 700", [0.3, 0.7], False),
        ("depth_ft", "1000 2000", [0.3048, 0.6096], False),
        ("Elevation (m.a.s.l.)", "-2000 500", [2, -0.5], False),
        ("depth", "3km 500m 10*", [3, 0.5, 10], False),
        ("Depth/km", "5000 12000", [5, 12], True),
        ("depth", "-12 -30", [12, 30], True),
        ("depth", "5 6 7 8000", [5, 6, 7, 8000], True),
    ],
)
def test_depths_take_the_unit_that_is_stated_or_plausible(title, cells, kilometers, warned, read):
    found = read(f"lon,lat,{title}\n" + "".join(f"1,2,{cell}\n" for cell in cells.split()))
    assert found.depths_km == pytest.approx(kilometers)
    assert ["DEPTH_UNIT" in text for text in found.warnings] == [True] * warned


@pytest.mark.parametrize(
    ("text", "position", "geographic"),
    [
        ("LAT,LON,X,Y\n0,0,5,6\n", [5, 6], False),
        ("X,Y\n117.5 W,35 30 N\n", [-117.5, 35.5], True),
        ("Longitude (°W),Latitude (°N)\n117.5,35\n", [-117.5, 35], True),
        ("Долгота,Широта\n5,6\n", [5, 6], True),
        ("lat_orig,long_orig,centroid_lat,centroid_long\n6,5,7,8\n", [5, 6], True),
        ("# lon lat depth\n5 6 7\n", [5, 6], True),
        ("Event,Local East (m),Local North (m)\n0,5,6\n", [5, 6], False),
        ("name,lon,lat\na,5,6\nTotal,5,6\n", [5, 6], True),
    ],
)
def test_coordinates_are_found(text, position, geographic, read):
    found = read(text)
    assert (found.positions.tolist(), found.geographic) == ([position], geographic)


@pytest.mark.parametrize(
    ("encoding", "place"),
    [
        ("cp1251", "Петропавловск-Камчатский"),
        ("gbk", "新疆阿克苏地区库车市"),
        ("cp949", "경상북도 포항시 북구 북쪽 지역"),
        ("cp932", "大隅半島東方沖の地震です"),
        ("cp1252", "Zürich"),
    ],
)
def test_legacy_encodings_are_detected(encoding, place, read):
    found = read(f"lon,lat,place\n1,2,{place}\n".encode(encoding))
    assert found.columns["place"] == (place,)
    assert "ENCODING" in found.warnings[0]


def test_real_files_give_their_right_values():
    """Two files have several magnitudes of equal standing, and say so."""
    right = json.loads(data_file("catalogs/right_values.json").read_text())
    for name, rows in right.items():
        found = core.read_catalog(data_file(f"catalogs/{name}"), date_order="month")
        width = 3 if name in ("geonet_mlnz20.csv", "ingv_rcmt.csv") else 4
        assert width == 4 or "MAGNITUDE_FIELD" in found.warnings[0]
        expected = np.array([row[:width] for row in rows], float)
        if name == "gcmt.ndk":  # the list has mb
            expected[:, 3] = [5.47, 6.37, 6.54, 5.17, 5.24, 5.06]
        assert values(found)[:, :width] == pytest.approx(expected, abs=1e-6, nan_ok=True), name
        times = zip(as_texts(found.seconds), rows)
        assert all(text.startswith(row[4]) for text, row in times), name


def test_real_files_of_the_bulletin_forms_give_their_right_values():
    right = json.loads(data_file("catalogs/more/right_values.json").read_text())
    # The list lacks this event, whose type "quarry" is no word of QuakeML.
    right["seiscomp_usgs.xml"].append([-120.2807, 42.138, 0, 1.6, "2014-11-14T21:07:48"])
    for name in [name for name in right if not name.endswith(".csv")]:
        found = core.read_catalog(data_file(f"catalogs/more/{name}"))
        expected = np.array([row[:4] for row in right[name]], float)
        assert values(found) == pytest.approx(expected, abs=1e-6, nan_ok=True), name
        assert as_texts(found.seconds, unit="s") == [row[4] for row in right[name]], name


def test_an_ndk_event_has_the_magnitude_of_its_moment(read):
    """1.259e25 dyne-cm is 10^25.1, and (25.1 - 16.1) / 1.5 = 6."""
    found = read(
        "PDEW 2019/07/06 03:19:53.0  35.77 -117.60   8.0 5.2 5.5 SOMEWHERE\n"
        f"C1\nCENTROID:      1.9 0.1\n25  0.714\n{'V10':49}  1.259\n"
    )
    assert (found.magnitudes.tolist(), found.columns["Mw"]) == ([6], ("6.00",))
    assert (found.columns["mb"], found.columns["Ms"]) == (("5.2",), ("5.5",))
