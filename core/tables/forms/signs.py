"""Which form a file has, told from its first characters. This needs no NumPy."""

from __future__ import annotations

import re

from ..encodings import marked_encoding

SNIFFED = 100_000  # bytes, which leave room for a license at the top
XML = re.compile(r"<(\?xml|!DOCTYPE (?!html)|(\w+:)?(quakeml|seiscomp|Workbook)\b)", re.IGNORECASE)
XML_CATALOG = re.compile(r"<(?:\w+:)?(quakeml|seiscomp)\b", re.IGNORECASE)
# Columns 1 to 38 of a line of type 1: the date, the clock, three codes and the epicenter
NORDIC_HEADER = re.compile(r".[ \d]{3}\d [ \d]{4}[ Ff][ \d]{4}[ \d.]{5}.[A-Z ].[-+ \d.]{15}")
PHASES_HEADER = re.compile(r" *#\s*\d{1,4}(\s+\d\d?){4}(\s+[-+\d.*]\S*){5}(\s+\S+){0,5}\s*")
MARKS = {
    "nordic": rf"^(?=.{{21}}[LRD].{{57}}1 *$){NORDIC_HEADER.pattern}",  # below other text
    "ndk": r"^.{4} \d{4}/\d\d/\d\d .*\n.*\nCENTROID:",
    "nonlinloc": r"^GEOGRAPHIC +OT |^NLLOC +\"",
    "cmtsolution": r"(?i:^ *event name *:.*\n\s*time shift *:)",
    "isf": r"^ +Date +Time +Err +RMS +Latitude +Longitude|^(?i:DATA_TYPE +BULLETIN +(IMS1|ISF))",
}


def opening(data: bytes) -> str:
    """The first bytes of a file as text, which is right as far as it is ASCII."""
    text = data.decode(marked_encoding(data) or "latin-1", "replace").lstrip("\ufeff")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def after_comments(text: str) -> str:
    """The text from its first tag that is no XML comment."""
    text = text.lstrip("\ufeff \t\r\n")
    while text.startswith("<!--") and "-->" in text:
        text = text.partition("-->")[2].lstrip()
    return text


def is_xml(start: str) -> bool:
    return bool(XML.match(after_comments(start)))


def xml_form(start: str) -> str:
    """Either "quakeml" or "seiscomp", or "" for any other `opening`."""
    root = XML_CATALOG.search(after_comments(start)) if is_xml(start) else None
    return root[1].lower() if root else ""


def text_form(start: str) -> str:
    """A key of `MARKS` or "phases", or "" for any other `opening`."""
    first = next((line for line in start.split("\n") if line.strip()), "")
    if NORDIC_HEADER.match(first.ljust(80)) and (
        first.ljust(80)[21] in "LRD" or first[79:].rstrip() == "1"
    ):
        return "nordic"
    if PHASES_HEADER.fullmatch(first):
        return "phases"
    return next((form for form, mark in MARKS.items() if re.search(mark, start, re.MULTILINE)), "")
