"""Rules that hold for all shipped code."""

import ast
import enum
import importlib
import inspect
import re

import pytest

from helpers import ROOT

LAYERS = ["plugin", "algorithms", "core", "core.kernels"]
SHIPPED = [path for part in LAYERS[:3] for path in (ROOT / part).rglob("*.py")]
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


def layer_of(module):
    return max(
        (rank for rank, layer in enumerate(LAYERS) if f"{module}.".startswith(f"{layer}.")),
        default=None,
    )


def test_imports_run_one_way():
    for path in SHIPPED:
        own = layer_of(".".join(path.relative_to(ROOT).parts))
        for module in imports(path):
            assert not module.startswith("clusterscape"), path
            assert layer_of(module) is None or layer_of(module) >= own, (path, module)
            assert own < 2 or module.split(".")[0] not in ("qgis", "osgeo", "processing"), (
                path,
                module,
            )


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


@pytest.mark.parametrize("package", ["core", "algorithms.results", "algorithms.report"])
def test_the_lazy_names_are_those_that_the_type_checker_sees(package):
    module = importlib.import_module(f"clusterscape.{package}")
    typed = {
        name.rpartition(".")[2]
        for name in imports(ROOT.joinpath(*package.split("."), "__init__.py"))
    }
    assert set(module.__all__) == typed - {"TYPE_CHECKING", "exports"}
    assert not any(inspect.ismodule(getattr(module, name)) for name in module.__all__)
