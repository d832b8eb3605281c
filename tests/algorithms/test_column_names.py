"""The columns that a dialog lists for a file that we read ourselves."""

import pytest
from quakeml import quakeml

from catalogs import FORMS
from clusterscape.algorithms.reading.tables import PREVIEW, column_names
from clusterscape.core.tables.files import MAX_BYTES, read_table

TABLE = "Läden\n\nlon;lat;Größe\n" + "10,5;50,5;3\n" * (PREVIEW // 10)


@pytest.mark.parametrize(
    ("encoding", "stated"), [("utf-8", ""), ("utf-8-sig", ""), ("utf-16", ""), ("cp1252", "cp1252")]
)
def test_a_file_too_large_to_read_is_known_by_its_head(tmp_path, encoding, stated):
    path = tmp_path / "shops.txt"
    with path.open("wb") as file:
        file.write(TABLE.encode(encoding))
        file.truncate(MAX_BYTES + 1)
    assert column_names(path, "", stated) == ["lon", "lat", "Größe"]


@pytest.mark.parametrize("count", [3, 3000])
def test_quakeml_has_the_columns_of_a_run(tmp_path, count):
    (path := tmp_path / "events.xml").write_text(quakeml(count))
    assert column_names(path, "", "") == read_table(path).names


@pytest.mark.parametrize("form", ["nordic", "isf", "seiscomp", "cmtsolution", "phases"])
def test_a_long_bulletin_has_the_columns_of_a_run(tmp_path, form):
    text = FORMS[form]
    if form == "seiscomp":
        text = text.replace("<event>", " " * PREVIEW + "<event>")
    else:
        text *= 2 * PREVIEW // len(text)
    (path := tmp_path / "events").write_text(text)
    assert column_names(path, "", "") == read_table(path).names


def test_columns_without_a_header_have_numbers(tmp_path):
    (path := tmp_path / "bare.txt").write_text("1 2\n3 4\n")
    assert column_names(path, "", "") == ["field_1", "field_2"]


@pytest.mark.parametrize(
    "content", [b"", b"\0\1" * PREVIEW, b"x" * 2 * PREVIEW, b"PK\3\4", b"<?xml ?><a>"], ids=len
)
def test_a_bad_file_has_none(tmp_path, content):
    (path := tmp_path / "bad.txt").write_bytes(content)
    assert column_names(path, "", "") == []
