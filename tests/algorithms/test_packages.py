import numpy as np
import pytest

from clusterscape.algorithms.framework import packages
from clusterscape.algorithms.framework.packages import Package, Python, command
from clusterscape.plugin.installation import installation_page

KEEP = f"numpy=={np.__version__}"
MAC = "/Applications/QGIS LTR.app/Contents/MacOS/bin/python3"


@pytest.mark.parametrize(
    ("version", "usable"),
    [("1.10.1", True), ("1.9.0rc1", True), ("1.8.1", False), ("0+unknown", True), ("", False)],
)
def test_versions_are_compared_as_numbers(version, usable):
    assert Package("scipy", version).usable == usable


@pytest.mark.parametrize(
    ("lacking", "python", "expected"),
    [
        (
            Package("scipy"),
            Python("linux", "python3", "/usr", "apt"),
            "sudo apt install python3-scipy",
        ),
        (
            Package("scipy"),
            Python("win32", r"C:\OSGeo4W\apps\Python312\python.exe", "", "pip"),
            rf'"C:\OSGeo4W\apps\Python312\python.exe" -m pip install --user "scipy>=1.9" "{KEEP}"',
        ),
        (
            Package("numpy", "1.20.1"),
            Python("darwin", MAC, "", "pip"),
            f"'{MAC}' -m pip install --user 'numpy>=1.21' 'numpy<2'",
        ),
        (
            Package("pyproj"),
            Python("darwin", "py", "", "none"),
            f"py -m ensurepip --user && py -m pip install --user 'pyproj>=3.0' {KEEP}",
        ),
        (
            Package("numba"),
            Python("linux", "", "/opt/env", "conda"),
            "conda install -c conda-forge -p /opt/env 'numba>=0.56'",
        ),
    ],
)
def test_the_command_fits_the_python_of_qgis(lacking, python, expected):
    assert command([lacking], python) == expected


def test_the_check_of_the_installation_names_what_is_too_old(monkeypatch):
    monkeypatch.setitem(packages.OLDEST, "scipy", "99.0")
    page = installation_page("numpy")
    assert "too old" in page
    assert "scipy&gt;=99.0" in page
    assert "Engine: numpy" in page
