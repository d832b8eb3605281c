"""The rules of each form, beyond the plain events of `catalogs.FORMS`."""

import pytest

from catalogs import FORMS, ISF_HEADER, each
from clusterscape import core
from clusterscape.core.tables.times import as_texts

MAIN = " 2013  9 1 0411 15.7 LE-43.340 170.376  8.5  VUW  8 0.2"
MORE = " 2013  9 1 0411 15.7 L                       VUW        2.6CVUW 3.1WGCM"
OTHER = " 2013  9 1 0411 17.0 L -43.801 171.376  0.5  MIS  8 0.2 0.6LMIS"
LATER = " 2013  9 1 0412 60.0 LQ 60.109   5.402 13.9  BER 17 .60 1.2LBER"


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "a").write_text(text, encoding="utf-8")
        return core.read_catalog(tmp_path / "a")

    return read


def cards(*lines):
    """Nordic lines from pairs of a text and a type."""
    return "".join(f"{text:79}{kind}\n" for text, kind in lines)


def left_out(catalog):
    return [text.rpartition(" ")[2] for text in catalog.warnings if "left out" in text]


def test_further_nordic_headers_add_magnitudes_but_no_events(read):
    found = read(cards((MAIN, 1), (MORE, 1), (OTHER, 1), ("", " "), (LATER, 1)))
    assert found.positions.tolist() == [[170.376, -43.34], [5.402, 60.109]]
    assert (found.magnitudes.tolist(), found.columns["Mw"]) == ([2.6, 1.2], ("3.1", ""))
    assert found.columns["type"] == ("explosion", "earthquake")
    assert as_texts(found.seconds)[1] == "2013-09-01T04:13:00.000"


def test_a_compact_nordic_file_has_an_event_for_each_solution(read):
    found = read(cards((MAIN, 1), (MORE, 1), (OTHER, 1), (LATER, 1)))
    assert found.magnitudes.tolist() == [2.6, 0.6, 1.2]


def test_nordic_events_may_stand_below_a_remark(read):
    assert read("Selected events\n" + cards((LATER, 1))).magnitudes.tolist() == [1.2]


def test_a_nordic_line_of_high_accuracy_gives_its_digits(read):
    fine = " 2013  9 1 0411 15.678 -43.34012  170.37634    8.512  0.213"
    found = read(cards((MAIN, 1), (fine, "H"), (" STAT COM NTLO", 7), (LATER, 1)))
    assert found.positions.tolist() == [[170.37634, -43.34012], [5.402, 60.109]]
    assert found.depths_km[0] == pytest.approx(8.512)
    assert as_texts(found.seconds)[0] == "2013-09-01T04:11:15.678"


@pytest.mark.parametrize(
    ("mark", "expected"),
    [(" (#PRIME)\n", ("2.0000", "nuclear explosion", "5.2")), ("", ("3.0000", "", ""))],
)
def test_isf_gives_the_prime_origin_or_else_the_last(mark, expected, read):
    first, second, third = (
        f"{'1967/01/30 01:20:27.00':36}{n:8.4f} {44:9.4f}{code:>63} {'ISC':9} {n:8}\n"
        for n, code in [(1, "ke"), (2, "kn"), (3, "uk")]
    )
    found = read(
        f"Event 1 Here\n{ISF_HEADER}{first}{second} (a remark)\n{mark}{third}\n"
        f"Magnitude  Err Nsta Author      OrigID\n{'mb     4.5':30}{1:8}\n{'Mw     5.2':30}{2:8}\n"
    )
    assert tuple(found.columns[name][0] for name in ("latitude", "type", "prime_mag")) == expected
    assert (found.magnitudes.tolist(), found.columns["Mw"]) == ([4.5], ("5.2",))


def test_seiscomp_joins_by_the_preferred_ids_and_leaves_out_what_does_not_exist(read):
    origins = "".join(
        f'<origin publicID="o{n}"><latitude><value>{n}</value></latitude><longitude><value>5'
        f'</value></longitude><magnitude publicID="m{n}"><magnitude><value>{n}</value></magnitude>'
        "</magnitude></origin>"
        for n in (1, 2, 3)
    )
    events = (
        "<event><originReference>o1</originReference><preferredOriginID>o2</preferredOriginID>"
        "<preferredMagnitudeID>m3</preferredMagnitudeID><type>quarry_blast</type></event>"
        "<event><type>not existing</type><originReference>o3</originReference></event>"
        "<event><originReference>o1</originReference></event>"
    )
    template = "<seiscomp><EventParameters>{}</EventParameters></seiscomp>"
    found = read(template.format(events + origins))
    assert (found.positions[:, 1].tolist(), found.magnitudes.tolist()) == ([2, 1], [3, 1])
    assert (found.columns["type"], left_out(found)) == (("quarry blast", ""), ["1."])
    assert read(template.format(origins)).magnitudes.tolist() == [1, 2, 3]


def test_the_centroid_of_a_cmtsolution_is_later_by_its_shift(read):
    found = read(FORMS["cmtsolution"].replace("shift: 0.0", "shift: 60.5"))
    assert as_texts(found.seconds)[2] == "2021-01-01T00:00:07.500"
    assert found.columns["pde_lon"][0] == "-111.7500"


@pytest.mark.parametrize(
    ("form", "old", "new"),
    [
        ("quakeml", "<event>", "<event><type>not existing</type>"),
        ("quakeml", 'ID="b">', 'ID="b"><evaluationStatus>rejected</evaluationStatus>'),
        ("seiscomp", "<time>", "<evaluationStatus>rejected</evaluationStatus><time>"),
        ("nonlinloc", "LOCATED", "REJECTED"),
    ],
)
def test_rejected_events_are_left_out_and_counted(form, old, new, read):
    found = read(FORMS[form].replace(old, new, 2))
    assert (found.magnitudes.tolist(), left_out(found)) == ([4.5], ["2."])


@pytest.mark.parametrize("declaration", ["", '<?xml version="1.0"?>'])
def test_quakeml_may_begin_with_comments(declaration, read):
    body = FORMS["quakeml"].partition("?>")[2]
    assert len(read(f"<!-- a\n<b> -->\n<!--{'c' * 30_000}-->{declaration}{body}").seconds) == 3


def test_a_quotation_mark_in_fdsn_text_joins_no_events(read):
    found = read(
        "#EventID|Time|Latitude|Longitude|EventLocationName\n" + each('a|{time}|{y}|{x}|"Old Mine')
    )
    assert found.columns["EventLocationName"] == ('"Old Mine',) * 3


def test_the_stars_of_hypodd_are_missing_values(read):
    found = read(FORMS["hypodd"].replace(" 1 1 1 ", " ******** ******** 1 ").replace("4.5", "****"))
    assert found.magnitudes[:2].tolist() == [6, -0.5]
    assert (found.columns["EX"], found.columns["MAG"][2]) == (("",) * 3, "")


def test_zmap_may_have_any_number_of_further_columns(read):
    found = read(FORMS["zmap"].replace("\n", "\t1\t2\tNaN\t4\t5\t6\n"))
    assert (found.magnitudes.tolist(), found.columns["field_16"]) == ([6, -0.5, 4.5], ("6",) * 3)


def test_zmap_without_month_and_day_is_dated_by_its_decimal_year(read):
    found = read(
        "7 46 2001.5 0 0 3 9 0 0 0\n7 46 2004.5 0 0 3 9 6 7 8\n"
        "7 46 2001.1 2 3 3 9 0 0 0\n7 46 1356 0 0 3 9 0 0 0\n"
    )
    assert as_texts(found.seconds, unit="s") == [
        "2001-07-02T12:00:00",
        "2004-07-02T06:07:08",
        "2001-02-03T00:00:00",
        "1356-01-01T00:00:00",
    ]
