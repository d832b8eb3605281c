from xml.etree import ElementTree

from clusterscape.algorithms.framework import RESOURCES
from qgis_helpers import column, run


def test_the_inputs_reach_their_steps_and_each_zone_becomes_a_source(provider, tmp_path):
    files = {
        "laws:Source model": tmp_path / "model.xml",
        "laws:Report on the laws": tmp_path / "laws.html",
        "zones:Report on the zones": tmp_path / "zones.html",
    }
    laws = run(
        "catalogtosourcemodel",
        "",
        CATALOG=RESOURCES / "samples" / "simulated_catalog.txt",
        CLUSTERS=3,
        COMPLETENESS_TABLE=[1900, 3.1],
        METHOD=1,
        TECTONIC_REGION="Craton",
        **{"laws:Recurrence laws": "TEMPORARY_OUTPUT"} | files,
    )["laws:Recurrence laws"]
    sources = ElementTree.parse(tmp_path / "model.xml").findall(".//{*}areaSource")
    assert column(laws, "MC") == [3.1] * 3
    assert {one.get("name") for one in sources} == {"0", "1", "2"}
    assert {one.get("tectonicRegion") for one in sources} == {"Craton"}
    assert all(path.exists() for path in files.values())


def test_the_designer_finds_no_fault_and_the_source_model_is_on(provider):
    model = provider.algorithm("catalogtosourcemodel")
    assert model.validate() == (True, [])
    assert model.parameterDefinition("laws:Source model").defaultValue() == "TEMPORARY_OUTPUT"
