"""Rules that hold for all shipped code."""

import ast
import enum
import importlib
import inspect
import re
from graphlib import TopologicalSorter

import pytest

from clusterscape.plugin.provider import ALGORITHMS
from helpers import ROOT

# A module may import from its own layer and from those below it.
LAYERS = [
    "plugin",
    "algorithms",
    "algorithms.common",
    "algorithms.report",
    "algorithms.results",
    "algorithms.writing",
    "algorithms.delivery",
    "algorithms.reading",
    "algorithms.framework",
    "core",
    "core.mixtures",
    "core.seismicity",
    "core.sources",
    "core.division",
    "core.zoning",
    "core.network",
    "core.faults",
    "core.density",
    "core.balanced",
    "core.assignment",
    "core.covering",
    "core.centroids",
    "core.tables",
    "core.geometry",
    "core.base",
    "core.errors",
    "core.kernels",
]
SHIPPED = [
    path for part in ("plugin", "algorithms", "core") for path in (ROOT / part).rglob("*.py")
]
QT5_ONLY = r"\bPyQt5\b|\.exec_\(|\bQRegExp\b|\bQVariant\b|\bQDesktopWidget\b|\bQTextCodec\b"


def imports(path):
    """The modules that a file imports; those of the project without its name."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = [*package[: len(package) - node.level + 1]] if node.level else []
            yield from (
                ".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names
            )


def name_of(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts)


def layer_of(module):
    """The rank of the narrowest layer that holds a module; None outside the project."""
    holders = [layer for layer in LAYERS if f"{module}.".startswith(f"{layer}.")]
    return LAYERS.index(max(holders, key=len)) if holders else None


def test_imports_run_one_way():
    for path in SHIPPED:
        own = layer_of(name_of(path))
        for module in imports(path):
            assert not module.startswith("clusterscape"), path
            assert layer_of(module) is None or layer_of(module) >= own, (path, module)


def test_every_folder_has_its_layer():
    folders = {".".join(path.parent.relative_to(ROOT).parts[:2]) for path in SHIPPED}
    assert folders <= set(LAYERS)


def test_no_modules_import_each_other_in_a_circle():
    names = {name_of(path) for path in SHIPPED}
    graph = {
        name_of(path): names & {one for m in imports(path) for one in (m, m.rpartition(".")[0])}
        for path in SHIPPED
    }
    assert "core.density.ridges" in graph["core.density.bandwidth"]
    TopologicalSorter(graph).prepare()  # raises CycleError


def test_the_core_needs_no_qgis_and_reaches_kernels_through_the_engine():
    for path in SHIPPED:
        for module in imports(path):
            if name_of(path).startswith("core."):
                assert module.split(".")[0] not in ("qgis", "osgeo", "processing"), (path, module)
            if path.parent.name != "kernels":
                assert not re.search(r"_numpy\b|_numba\b|^numba\b", module), (path, module)


def test_zones_and_networks_take_the_assignment_through_its_front_door():
    for path in (path for path in SHIPPED if path.parent.name in ("zoning", "network")):
        for module in imports(path):
            assert not re.fullmatch(r"core\.assignment\.\w+\.\w+", module), (path, module)


def test_lines_and_surfaces_do_not_import_each_other():
    for own, other in (("lines", "surfaces"), ("surfaces", "lines")):
        modules = [one for path in ROOT.glob(f"core/faults/{own}/*.py") for one in imports(path)]
        assert modules
        assert not [one for one in modules if one.startswith(f"core.faults.{other}")]


def test_each_public_function_of_the_core_explains_its_arguments():
    core = importlib.import_module("clusterscape.core")
    for function in filter(inspect.isfunction, (getattr(core, name) for name in core.__all__)):
        listed = re.findall(r"^\**([\w, ]+?)(?: :.*)?$", inspect.getdoc(function), re.MULTILINE)
        explained = {name for line in listed for name in line.split(", ")}
        assert set(inspect.signature(function).parameters) <= explained, function.__name__


def test_one_module_owns_sqlite():
    users = [name_of(path) for path in SHIPPED if "sqlite3" in imports(path)]
    assert users == ["algorithms.framework.sqlite"]


def test_the_top_of_algorithms_holds_algorithms_alone():
    files = {path.stem for path in (ROOT / "algorithms").glob("[!_]*.py")}
    assert files == {one.__module__.rpartition(".")[2] for one in ALGORITHMS}


def test_nothing_is_written_for_qt_5_alone():
    for path in SHIPPED:
        assert path.name == "compat.py" or not re.search(
            QT5_ONLY, path.read_text(encoding="utf-8")
        ), path


def test_enum_members_are_scoped_as_qt_6_demands():
    modules = [
        importlib.import_module(f"qgis.{name}")
        for name in ("core", "PyQt.QtCore", "PyQt.QtGui", "PyQt.QtWidgets")
    ]
    classes = {
        name: value
        for module in modules
        for name, value in vars(module).items()
        if name.startswith("Q")
    }
    seen = 0
    for path in SHIPPED:
        for owner, member in re.findall(r"\b(Q\w+)\.([A-Z]\w+)", path.read_text(encoding="utf-8")):
            value = getattr(classes.get(owner), member, None)
            seen += isinstance(value, type)
            assert type(value) is int or not isinstance(value, (int, enum.Enum)), (
                path,
                owner,
                member,
            )
    assert seen > 10


@pytest.mark.parametrize(
    "path", [path for path in SHIPPED if "= exports(" in path.read_text("utf-8")], ids=name_of
)
def test_every_lazy_name_is_found_and_hides_no_module(path):
    module = importlib.import_module(f"clusterscape.{name_of(path.parent)}")
    assert module.__all__
    assert not any(inspect.ismodule(getattr(module, name)) for name in module.__all__)
    assert not set(module.__all__) & {one.stem for one in path.parent.iterdir()}
