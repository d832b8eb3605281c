"""Catalogs as people and their programs save them."""

import pytest
from osgeo import ogr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from qgis_helpers import Log, column, coordinates, run

pytestmark = pytest.mark.usefixtures("provider")
CLEAN = """lon,lat,mag,place,zip
-117.5,35.625,4.5,Zürich,00501
-117.25,35.5,3,Año,10001
-116.125,34.75,2.5,,94110
"""
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
VARIANTS = {
    "clean.csv": CLEAN.encode(),
    "bom.csv": CLEAN.encode("utf-8-sig"),
    "utf16.txt": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf16-no-bom.csv": CLEAN.encode("utf-16-be"),
    "windows.csv": GERMAN.replace("\n", "\r\n").encode("cp1252"),
    "mac.csv": CLEAN.replace("\n", "\r").encode(),
    "tabs.tsv": CLEAN.replace(",", "\t").encode(),
    "pipes.txt": ("#" + CLEAN.replace(",", " | ")).encode(),
    "sep.csv": f"sep=;\n{GERMAN}".encode(),
    "title.csv": f"Earthquakes, July 2019;;;;\nSource: USGS\n\n{GERMAN}".encode(),
    "blanks.csv": CLEAN.replace("\n", "\n\n,,,,\n").encode(),
    "quoted.csv": "\n".join(
        '"' + line.replace(";", '","') + '"' for line in GERMAN.splitlines()
    ).encode(),
    "names.CSV": CLEAN.replace("lon,lat,mag", " LONGITUDE (°E),Lat_deg,MAG").encode(),
    "hemispheres.csv": CLEAN.replace("-117.5,35.625", "117.5 W,35°37'30''N")
    .replace("-117.25", "−117.25")
    .encode(),
}


def read(path, log=None, **options):
    return run(
        "kmeans", "OUTPUT CENTERS", log=log, INPUT=path, CLUSTERS=1, WEIGHT_FIELD="mag", **options
    )


def check(found):
    assert coordinates(found["OUTPUT"]).tolist() == [
        [-117.5, 35.625],
        [-117.25, 35.5],
        [-116.125, 34.75],
    ]
    assert found["OUTPUT"].crs().authid() == "EPSG:4326"
    assert column(found["OUTPUT"], "mag") == [4.5, 3, 2.5]
    assert column(found["OUTPUT"], "place") == ["Zürich", "Año", None]
    assert column(found["OUTPUT"], "zip") == ["00501", "10001", "94110"]
    assert column(found["CENTERS"], "WEIGHT") == [10]


@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_reads_as_the_clean_file(name, tmp_path):
    (tmp_path / name).write_bytes(VARIANTS[name])
    check(read(tmp_path / name))


def test_a_spreadsheet_with_a_title_and_numbers_as_text(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "book.xlsx"))
    for title, text in (("Notes", "Read me"), ("Events", GERMAN)):
        sheet = book.CreateLayer(title)
        for index in range(5):
            sheet.CreateField(ogr.FieldDefn(f"Field{index + 1}"))
        for line in ["A catalog", *text.splitlines()]:
            row = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(line.split(";")):
                row.SetField(index, cell)
            sheet.CreateFeature(row)
    del sheet, book
    check(read(tmp_path / "book.xlsx"))


def test_another_code_page_can_be_named(tmp_path):
    (tmp_path / "a.csv").write_bytes("lon,lat,mag,place\n15,44,3,Metković\n".encode("cp1250"))
    read(tmp_path / "a.csv", log := Log())
    assert "(ENCODING)" in log.warnings[0]
    assert column(read(tmp_path / "a.csv", ENCODING="cp1250")["OUTPUT"], "place") == ["Metković"]


def test_one_damaged_byte_does_not_garble_the_rest(tmp_path):
    (tmp_path / "a.csv").write_bytes(CLEAN.encode() + b"1,2,3,caf\xe9,1\n")
    assert column(read(tmp_path / "a.csv", log := Log())["OUTPUT"], "place")[0] == "Zürich"
    assert "1 damaged" in log.warnings[0]


def test_columns_and_their_crs_can_be_named(tmp_path):
    (tmp_path / "a.csv").write_text("a,b,mag\n500000,4000000,1\n500100,4000000,1\n")
    found = read(tmp_path / "a.csv", X_FIELD="a", Y_FIELD="b", TABLE_CRS="EPSG:32611")
    assert column(found["OUTPUT"], "DISTANCE") == pytest.approx([50 / 0.9996] * 2)


def test_the_selection_in_a_loaded_table_is_honored(tmp_path):
    (tmp_path / "a.csv").write_text(GERMAN, encoding="utf-8")
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(tmp_path / "a.csv"), "table"))
    layer.selectByIds([1, 3])
    found = read(QgsProcessingFeatureSourceDefinition(layer.id(), True))
    QgsProject.instance().removeMapLayer(layer)
    assert column(found["CENTERS"], "WEIGHT") == [7]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("1,2,3\n4,5,6\n", "has no header"),
        ("a,b,mag\n1,2,3\n", "or Y column” \\(Y_FIELD\\)\\. Its columns are: a, b, mag"),
        ("lon,longitude,lat,mag\n1,2,3,4\n", "Several columns .* lon, longitude, lat"),
        ("lon,lat,mag\n1,2,3\n1,5,2,5,3\n", "Line 3 .* has 5 values, but the header has 3"),
        ('lon,lat,mag\n1,2,"3\n4,5,6\n', "Line 2 .* quotation marks"),
        ("lon;lat;mag\n1;2;1,234\n", "1,234 in row 1 of mag could be 1234 or 1.234"),
        ("lon,lat,mag\n500000,4000000,1\n", "latitudes are beyond 90"),
    ],
)
def test_an_unclear_table_is_refused_with_its_cause(text, message, tmp_path):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        read(tmp_path / "a.csv")


def test_the_named_columns_are_those_of_the_input_alone(tmp_path):
    (tmp_path / "a.csv").write_text("a,b,mag\n10,50,1\n11,50,1\n")
    (tmp_path / "starts.csv").write_text("My centers,July\nlon,lat\n10,50\n")
    options = {"X_FIELD": "a", "Y_FIELD": "b", "TABLE_CRS": "EPSG:4326"}
    found = read(tmp_path / "a.csv", START_CENTERS=tmp_path / "starts.csv", **options)
    assert found["NUM_CLUSTERS"] == 1
