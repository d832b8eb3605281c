"""The bytes of a text file as text."""

from __future__ import annotations

import codecs
from typing import Callable

from ..errors import InputError

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
SAMPLE = 2000  # bytes that tell UTF-16 without a mark

# Takes a sentence and the values of its placeholders.
Warn = Callable[..., None]


def decode(data: bytes, file: str, *, encoding: str = "", warn: Warn) -> str:
    """The text, by its byte-order mark, else by `encoding`, else by a guess that `warn` hears."""
    marked = next((name for mark, name in MARKS if data.startswith(mark)), "")
    encoding = marked or encoding or _unmarked_utf16(data[:SAMPLE])
    try:
        text = data.decode(encoding) if encoding else _guessed(data, file, warn)
    except (LookupError, UnicodeError) as error:
        raise InputError(
            "{file} cannot be read as {encoding}: {error}",
            file=file,
            encoding=encoding,
            error=error,
        ) from error
    return text.replace("\ufeff", "").replace("\0", "").rstrip("\x1a")


def _unmarked_utf16(sample: bytes) -> str:
    """In UTF-16, every other byte of digits and Latin letters is 0."""
    if sample.count(0) <= len(sample) / 4:
        return ""
    return "utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"


def _guessed(data: bytes, file: str, warn: Warn) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeError:
        text = data.decode("utf-8", errors="replace")
    broken = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", "ignore")) > 2 * broken:  # mostly sound UTF-8
        warn("{file} has {count} damaged characters.", file=file, count=broken)
        return text
    warn(
        "{file} is not UTF-8 and was read as Windows-1252. Numbers are not affected. "
        "If letters look wrong, set ENCODING.",
        file=file,
    )
    return data.decode("cp1252", errors="replace")
