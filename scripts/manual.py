"""The manual as HTML for the zip. It knows just the Markdown that the pages use.

The zip is built with a bare Python, which has no Markdown library.
"""

from __future__ import annotations

import html
import re

STYLE = """body { font: 16px/1.5 sans-serif; max-width: 56em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse } td, th { border: 1px solid #ccc; padding: .3em .6em }
pre { background: #f4f4f4; padding: .8em; overflow-x: auto } img { max-width: 100% }"""
ITEM = r"(?m)^(?:- |\d+\. )"


def page(markdown: str) -> str:
    parts = []
    for index, text in enumerate(re.split(r"(?m)^```\w*\n", markdown)):
        if index % 2:
            parts.append(f"<pre>{html.escape(text)}</pre>")
        else:
            parts += [_block(one.strip()) for one in text.split("\n\n") if one.strip()]
    title = html.escape(markdown.partition("\n")[0].lstrip("# "))
    return (
        f'<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8"><title>{title}</title>\n'
        f'<style>{STYLE}</style>\n<a href="README.html">Clusterscape</a>\n' + "\n".join(parts)
    )


def _block(text: str) -> str:
    if heading := re.fullmatch(r"(#+) (.*)", text):
        anchor, level = (
            re.sub(r"[^\w -]", "", heading[2].lower()).replace(" ", "-"),
            len(heading[1]),
        )
        return f'<h{level} id="{anchor}">{_inline(heading[2])}</h{level}>'
    if text.startswith("|"):
        head, _, *body = (re.split(r"(?<!\\)\|", line)[1:-1] for line in text.splitlines())
        rows = [_each("th", head), *(_each("td", cells) for cells in body)]
        return "<table>" + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"
    if re.match(ITEM, text):
        tag = "ul" if text.startswith("-") else "ol"
        return f"<{tag}>{_each('li', re.split(ITEM, text)[1:])}</{tag}>"
    return _each("p", [text])


def _each(tag: str, texts: list[str]) -> str:
    return "".join(f"<{tag}>{_inline(text.strip())}</{tag}>" for text in texts)


def _inline(text: str) -> str:
    text = html.escape(text.replace("\\|", "|"))
    text = re.sub(r"`([^`]+)`", lambda code: f"<code>{code[1].replace('*', '&#42;')}</code>", text)
    for pattern, markup in (
        (r"!\[([^]]*)\]\(([^)]+)\)", r'<img alt="\1" src="\2">'),
        (r"\[([^]]+)\]\(([^)]+)\)", r'<a href="\2">\1</a>'),
        (r'(href="[^"#]+)\.md', r"\1.html"),
        (r"\*\*([^*]+)\*\*", r"<b>\1</b>"),
        (r"\*(\w[^*]*)\*", r"<i>\1</i>"),
    ):
        text = re.sub(pattern, markup, text)
    return text
