"""What models and scripts can rely on, as plain data, and what a later version has broken of it.

`python tests/interface.py FOLDER` records the present interface, for a release.
"""

import dataclasses
import inspect
import json
import sys
import tempfile
from pathlib import Path

# Options that add fields. Each algorithm runs once without them, and once with those it has.
EXTRAS = {
    "GROUP_FIELD": "half",
    "DEPTH_FIELD": "depth",
    "FIELDS": "row",
    "VALUE_FIELD": "row",
    "TIME_FIELD": "year",
    "STRATEGY": 1,
    "BOOTSTRAP": 2,
}
EXTRA_LAYERS = ("PLACES", "FIXED_CENTERS")


def algorithm_interface(algorithm):
    """The parameters and outputs that an algorithm declares."""
    return {
        "parameters": {one.name(): _parameter(one) for one in algorithm.parameterDefinitions()},
        "outputs": {one.name(): one.type() for one in algorithm.outputDefinitions()},
    }


def result_interface(name, folder):
    """The results that an algorithm gives, with the geometry and the fields of each layer."""
    import scene

    rows = range(scene.COUNT)
    layer = scene.events(half=[row % 2 for row in rows], year=[1900 + row for row in rows])
    if name not in scene.IDS:
        square = "Polygon((0 0, 1 0, 1 1, 0 1, 0 0))"
        layer = scene.qgis_helpers.make_layer([square], "EPSG:4326", "Polygon")
    extras = EXTRAS | dict.fromkeys(EXTRA_LAYERS, scene.events(scene.PLACES[::40]))
    files = scene.all_outputs(name, folder)
    outputs = {
        key: "TEMPORARY_OUTPUT" if path.suffix == ".gpkg" else path for key, path in files.items()
    }
    runs = {"plain": {}, "with extras": {k: v for k, v in extras.items() if name in scene.takes(k)}}
    return {
        title: {k: _result(v) for k, v in scene.run(name, layer, "", **outputs, **more).items()}
        for title, more in runs.items()
    }


def core_interface():
    """The public names of the core, with their arguments, fields, methods and base classes."""
    from clusterscape import core

    return {name: _public(getattr(core, name)) for name in core.__all__}


def breaks(old, new, path=""):
    """What `new` has lost or changed of `old`. Keys may be added, and lists may grow at the end."""
    if isinstance(old, dict) and isinstance(new, dict):
        found = [f"{path}/{key} is gone" for key in old if key not in new]
        found += [
            f"{path}/{key} is new, and has no default"
            for key, value in new.items()
            if key not in old and isinstance(value, dict) and value.get("required")
        ]
        return found + [
            one for key in old if key in new for one in breaks(old[key], new[key], f"{path}/{key}")
        ]
    if isinstance(old, list) and isinstance(new, list):
        kept = new[: len(old)] == old
    elif path.endswith(("/minimum", "/required")):
        kept = new <= old
    elif path.endswith("/maximum"):
        kept = new >= old
    else:
        kept = new == old
    return [] if kept else [f"{path} was {old!r}, and is {new!r}"]


def _parameter(parameter):
    default = parameter.defaultValue()
    facts = {
        "type": parameter.type(),
        "default": default,
        "required": default is None and not parameter.checkValueIsAcceptable(None),
    }
    if parameter.type() == "enum":
        facts["options"] = parameter.options()
    elif parameter.type() == "number":
        facts["whole"] = parameter.dataType() == type(parameter).Type.Integer
        facts |= {"minimum": parameter.minimum(), "maximum": parameter.maximum()}
    elif parameter.type() == "field":
        facts |= {"layer": parameter.parentLayerParameterName(), "many": parameter.allowMultiple()}
    return facts


def _result(value):
    from qgis.core import QgsWkbTypes

    if not hasattr(value, "fields"):
        return "file" if isinstance(value, str) else "number"
    kinds = {2: "int", 4: "long", 6: "real", 10: "text"}  # Qt's numbers
    return {
        "geometry": QgsWkbTypes.displayString(value.wkbType()),
        "fields": {field.name(): kinds[int(field.type())] for field in value.fields()},
    }


def _public(thing):
    if not inspect.isclass(thing):
        return _signature(thing) if callable(thing) else type(thing).__name__
    members = {name: getattr(thing, name) for name in dir(thing) if not name.startswith("_")}
    facts = {
        "bases": {base.__name__: True for base in thing.__mro__[1:]},
        "members": {
            name: _signature(member) if inspect.isroutine(member) and callable(member) else "value"
            for name, member in members.items()
            if not hasattr(Exception, name)
        },
    }
    if dataclasses.is_dataclass(thing):
        fields = [one.name for one in dataclasses.fields(thing) if not one.name.startswith("_")]
        facts["members"] |= dict.fromkeys(fields, "value")
        facts["fields"] = fields
    return facts


def _signature(function):
    arguments = inspect.signature(function).parameters.values()
    return {
        "positional": [one.name for one in arguments if one.kind == one.POSITIONAL_OR_KEYWORD],
        "arguments": {one.name: _argument(one) for one in arguments},
    }


def _argument(argument):
    if argument.default is argument.empty:
        return {"required": argument.kind != argument.VAR_KEYWORD}
    return {"default": "function" if callable(argument.default) else repr(argument.default)}


def _record(target):
    sys.path += [str(Path(__file__).resolve().parents[1] / part) for part in ("", "scripts")]
    sys.path.append("/usr/share/qgis/python/plugins")
    from render import application

    application()
    from processing.core.Processing import Processing

    import benchmarks  # noqa: F401  (makes the repository root importable as clusterscape)
    from clusterscape import classFactory

    Processing.initialize()
    plugin = classFactory(None)
    plugin.initProcessing()
    algorithms = {one.name(): one for one in plugin.provider.algorithms()}
    own = [name for name, one in algorithms.items() if one.groupId() != "examples"]
    with tempfile.TemporaryDirectory() as folder:
        parts = {
            "algorithms": {name: algorithm_interface(one) for name, one in algorithms.items()},
            "results": {name: result_interface(name, Path(folder)) for name in own},
            "core": core_interface(),
        }
    for title, part in parts.items():
        lines = (f"{json.dumps(key)}: {json.dumps(part[key])}" for key in sorted(part))
        (target / f"{title}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
    plugin.unload()


if __name__ == "__main__":
    _record(Path(sys.argv[1]))
