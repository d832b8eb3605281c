"""The zip in a clean profile, through `qgis_process`; and the library through pip."""

import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from qgis.core import Qgis

from clusterscape.plugin.models import EXAMPLES
from clusterscape.plugin.provider import ALGORITHMS
from helpers import RIDGECREST, ROOT, US_PLACES
from qgis_helpers import colors, column, opened

MAIN = {"optimalpartition": ["CLUSTERS=4"], "equalsize": ["STARTS=1"], "ridges": []}
IN_CONDA = Path(sys.prefix, "conda-meta").is_dir()


def call(profile, name, folder, **environment):
    arguments = [f"INPUT={RIDGECREST}", f"OUTPUT={folder / name}.gpkg", *MAIN[name]]
    return profile.call("run", f"clusterscape:{name}", "--", *arguments, **environment)


def with_site(folder, source):
    """An environment in which Python runs `source` at its start."""
    (folder / "sitecustomize.py").write_text(source)
    return {"PYTHONPATH": str(folder), "CLUSTERSCAPE_CACHE": str(folder / "cache")}


def without(folder, *packages):
    return with_site(folder, f"import sys\nsys.modules.update(dict.fromkeys({packages}))")


def test_the_zip_holds_the_plugin_and_nothing_else(profile):
    names = zipfile.ZipFile(profile.folder / "clusterscape.zip").namelist()
    parts = {
        "metadata.txt",
        "__init__.py",
        "LICENSE",
        "README.md",
        "plugin",
        "algorithms",
        "core",
        "resources",
        "i18n",
        "docs",
    }
    assert {tuple(name.split("/")[:2]) for name in names} == {
        ("clusterscape", part) for part in parts
    }
    assert not [name for name in names if name.endswith(".pyc")]


@pytest.mark.parametrize(
    ("numba", "message"),
    [
        ("present", None),
        ("absent", "numba is not installed"),
        ("raise OSError('no LLVM')", "OSError: no LLVM"),
        ("import os; os.abort()", "An earlier run ended"),
    ],
)
def test_the_main_methods_run_whatever_numba_does(profile, tmp_path, numba, message):
    environment = {"CLUSTERSCAPE_ENGINE": "numba"}
    if numba == "absent":
        environment |= without(tmp_path, "numba")
    elif numba == "present":
        pytest.importorskip("numba")
    else:
        (tmp_path / "numba.py").write_text(numba)
        environment |= with_site(tmp_path, "")
    if "abort" in numba:
        assert call(profile, "equalsize", tmp_path, **environment).returncode != 0
    for name in MAIN:
        done = call(profile, name, tmp_path, **environment)
        assert done.returncode == 0, done.stderr
        assert opened(str(tmp_path / f"{name}.gpkg")).featureCount() == 829
        if name != "ridges":  # which has no compiled kernels
            assert done.stdout.count(message or "NumPy engine") == bool(message)
    assert message or len(list((profile.folder / "cache").rglob("*.compiled"))) == 3
    assert not list((profile.folder / "plugins").rglob("*.nbi"))


@pytest.mark.parametrize("package", ["numpy", "scipy", "pyproj"])
def test_a_missing_package_is_explained(profile, tmp_path, package):
    if package == "numpy" and Qgis.QGIS_VERSION_INT >= 34000:
        pytest.skip("Processing itself does not start without NumPy")
    done = call(profile, "optimalpartition", tmp_path, **without(tmp_path, package))
    assert done.returncode == 1
    command = f"-p {sys.prefix} '{package}" if IN_CONDA else f"sudo apt install python3-{package}"
    assert command in done.stderr


def test_old_and_missing_packages_get_one_message_before_any_work(profile, tmp_path):
    site = "import sys, scipy\nscipy.__version__ = '1.5.1'\nsys.modules['shapely'] = None"
    done = call(profile, "ridges", tmp_path, **with_site(tmp_path, site))
    assert "scipy 1.9 or later (it has 1.5.1); shapely 1.8 or later (it is missing" in done.stderr
    command = f"-p {sys.prefix} {{}}" if IN_CONDA else "-m pip install --user {} numpy=="
    assert command.format("'scipy>=1.9' 'shapely>=1.8'") in done.stderr
    assert "Coordinates come from" not in done.stdout


def test_without_matplotlib_the_report_has_tables(profile, tmp_path):
    report = tmp_path / "r.html"
    profile.call(
        "run",
        "clusterscape:kmeans",
        "--",
        f"INPUT={RIDGECREST}",
        f"REPORT={report}",
        **without(tmp_path, "matplotlib"),
    )
    assert "<td>" in report.read_text()
    assert "matplotlib is missing" in report.read_text()


def test_loading_imports_no_scientific_package():
    code = """
import sys
from qgis.core import QgsApplication
app = QgsApplication([], False)
before = set(sys.modules)
import benchmarks, clusterscape
plugin = clusterscape.classFactory(None)
plugin.initProcessing()
print(len(plugin.provider.algorithms()))
print(*{"numpy", "scipy", "numba", "matplotlib"} & set(sys.modules) - before)
plugin.unload()
"""
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.split() == [str(len(ALGORITHMS) + len(EXAMPLES))]


def test_json_results_are_clean_and_the_geopackage_opens_styled(profile, tmp_path):
    results = profile.run(
        "clusterscape:kmeans", INPUT=RIDGECREST, CLUSTERS=3, OUTPUT=tmp_path / "o.gpkg"
    )
    assert set(results) == {"OUTPUT", "NUM_CLUSTERS", "OBJECTIVE"}
    assert len(set(colors(results["OUTPUT"]).values())) == 3


def test_a_failure_exits_with_our_message(profile):
    done = profile.call(
        "run", "clusterscape:equalsize", "--", f"INPUT={RIDGECREST}", "CLUSTERS=2", "MAX_SIZE=5"
    )
    assert done.returncode == 1
    assert "2 clusters of at most 5 hold 10, but there are 829" in done.stderr
    assert "Traceback" not in done.stdout + done.stderr


def test_help_explains_every_parameter(profile):
    described = json.loads(profile.call("help", "clusterscape:ridges", "--json").stdout)[
        "parameters"
    ]
    text = profile.call("help", "clusterscape:ridges").stdout
    assert all(one["raw_definition"]["help"] in text for one in described.values())


def test_the_model_from_a_catalog_to_faults(profile, tmp_path):
    model = profile.folder / "plugins/clusterscape/resources/models/catalog_to_faults.model3"
    files = {
        name: tmp_path / f"{name[-5:]}.gpkg"
        for name in ("zones:Zones", "zones:Outlines", "faults:Faults")
    }
    profile.run(str(model), CATALOG=RIDGECREST, MAGNITUDE="M", **files)
    zones, _, faults = map(str, files.values())
    assert set() < set(column(faults, "GROUP_NAME")) <= set(column(zones, "ZONE_ID"))


def test_the_model_from_addresses_to_territories_passes_a_number_on(profile, tmp_path):
    header, *rows = US_PLACES.read_text(encoding="utf-8").splitlines()
    (tmp_path / "ohio.csv").write_text(
        "\n".join([header, *(row for row in rows if ",OH," in row)]), encoding="utf-8"
    )
    files = {
        f"territories:{name}": tmp_path / f"{name}.gpkg"
        for name in ("Addresses", "Depots", "Territories")
    }
    profile.run(
        "clusterscape:addressestoterritories",
        ADDRESSES=tmp_path / "ohio.csv",
        REACH=80_000,
        **files,
    )
    needed = profile.run("clusterscape:kcenter", INPUT=tmp_path / "ohio.csv", MAX_RADIUS=80_000)[
        "NUM_CLUSTERS"
    ]
    sizes = column(str(tmp_path / "Territories.gpkg"), "CLUSTER_SIZE")
    assert len(sizes) == needed != 5
    assert max(sizes) - min(sizes) <= 1


def test_a_translation_is_loaded(profile):
    done = profile.call(
        "run",
        "clusterscape:equalsize",
        "--",
        f"INPUT={RIDGECREST}",
        "CLUSTERS=2",
        "MAX_SIZE=5",
        LANG="es_ES.UTF-8",
    )
    assert "2 clústeres de como máximo 5" in done.stderr


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_pip_gives_the_core_without_qgis(route, tmp_path):
    source = tmp_path / "source"
    shutil.copytree(
        ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__")
    )
    pip = [sys.executable, "-m", "pip", "-q"]
    offline = ["--no-deps", "--no-build-isolation", "--no-index"]
    if route == "wheel":
        subprocess.run([*pip, "wheel", *offline, "-w", tmp_path, source], check=True)
        (package,) = tmp_path.glob("*.whl")
    else:
        git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Test"]):
            subprocess.run([*git, *command], check=True)
        package = f"git+{source.as_uri()}"
    subprocess.run([*pip, "install", *offline, "--target", tmp_path / "site", package], check=True)
    code = """
import sys
sys.modules.update(dict.fromkeys(["qgis", "PyQt5", "osgeo"]))
from clusterscape import core
assert all(getattr(core, name) for name in core.__all__)
print(core.equal_size([[0], [1], [2], [9]], 2).objective)
"""
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path / "site", capture_output=True, text=True
    )
    assert float(done.stdout or "nan") == pytest.approx(25), done.stderr


def test_the_model_from_a_catalog_file_to_b_values(profile, tmp_path):
    resources = profile.folder / "plugins/clusterscape/resources"
    names = ("decluster:Events", "zones:Mainshocks", "zones:Zones", "laws:Statistics")
    files = {name: tmp_path / f"{name[-5:]}.gpkg" for name in names}
    catalog, page = resources / "samples/simulated_catalog.txt", tmp_path / "r.html"
    profile.run(
        str(resources / "models/catalog_to_b_values.model3"),
        CATALOG=catalog,
        **files,
        **{"laws:Report": page},
    )
    laws = str(files["laws:Statistics"])
    pairs = [(b, error) for b, error in zip(column(laws, "B_VALUE"), column(laws, "B_ERR")) if b]
    # A mainshock is the largest of its sequence, which lowers b where sequences are many.
    assert pairs and all(-4 < (b - 1) / error < 3 for b, error in pairs)


def test_a_model_that_fails_gives_the_message_of_its_step(profile, tmp_path):
    (path := tmp_path / "names.csv").write_text("name,town\na,b\n")
    done = profile.call(
        "run",
        "clusterscape:addressestoterritories",
        "--",
        f"ADDRESSES={path}",
        *(
            f"territories:{name}={tmp_path / name}.gpkg"
            for name in ("Addresses", "Depots", "Territories")
        ),
    )
    assert done.returncode == 1
    assert "Its columns are: name, town" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr
