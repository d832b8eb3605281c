"""The examples of the manual, run as a user's console would run them."""

from __future__ import annotations

import doctest
import re
from types import SimpleNamespace
from typing import Any, Callable

from build_zip import ROOT

DOCS = ROOT / "docs"


def run_examples(page: str, run: Callable[[str, dict[str, Any]], dict[str, Any]]) -> None:
    """Run the examples of a page, with `run` as `processing.run`."""
    blocks = re.findall("```pycon\n(.*?)```", (DOCS / f"{page}.md").read_text("utf-8"), re.DOTALL)
    names = {"processing": SimpleNamespace(run=run)}
    for example in doctest.DocTestParser().get_examples("\n".join(blocks)):
        exec(example.source, names)
