"""Refresh the files in i18n/ from the source, and compile them.

Qt's own extractor misses the sentences that the core raises, so the source is parsed here. A new
language begins as a copy of a .ts file under its own name.
"""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

from build_zip import ROOT, compile_translations

MARKERS = {"tr", "InputError", "_tell", "warn"}  # their first argument is for the user
HEADER = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. Corrections are welcome. -->
"""


def sentences() -> list[str]:
    """All text for the user, sorted, so that moving code changes no translation file."""
    found = []
    for path in sorted(
        path for part in ("plugin", "algorithms", "core") for path in (ROOT / part).rglob("*.py")
    ):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call)
        ]
        for call in calls:
            if getattr(call.func, "id", "") in MARKERS and isinstance(call.args[0], ast.Constant):
                found.append(call.args[0].value)
    for path in (ROOT / "resources" / "models").glob("*.model3"):
        found += model_sentences(path)
    return sorted(set(found))


def model_sentences(path: Path) -> list[str]:
    """The name and help of a model, and its labels. An output has the help of its algorithm."""
    root = ElementTree.parse(path).getroot()
    options = [
        *root.iterfind("*[@name='model_name']"),
        *root.iterfind("*[@name='help']/*"),
        *root.iterfind("*[@name='parameterDefinitions']/*/*[@name='description']"),
    ]
    return [option.get("value") for option in options]


def read(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


def write(path: Path, translations: dict[str, str]) -> int:
    """Write a file with the present sentences; returns how many have no translation."""
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Clusterscape"
    missing = 0
    for sentence in sentences():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = sentence
        text = translations.get(sentence)
        ElementTree.SubElement(
            message, "translation", {} if text else {"type": "unfinished"}
        ).text = text
        missing += not text
    ElementTree.indent(root)
    path.write_text(f"{HEADER}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")
    return missing


if __name__ == "__main__":
    for source in sorted(ROOT.glob("i18n/*.ts")):
        print(f"{source.name}: {write(source, read(source))} sentences to translate")
    compile_translations()
