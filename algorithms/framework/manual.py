"""Where the pages of the manual are."""

from __future__ import annotations

from . import RESOURCES


def page_url(name: str) -> str:
    """The zip has the page as HTML, and a checkout only as Markdown."""
    path = RESOURCES.parent / "docs" / f"{name}.html"
    return (path if path.exists() else path.with_suffix(".md")).as_uri()
