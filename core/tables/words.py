"""A title as words: one that says what a column holds, and others that qualify it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache

_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])")
_PLAIN_LETTERS = str.maketrans("ıłđøİŁĐØ", "ildoILDO")
SHORTEST_GLUED = 2  # letters of a qualifier that is written onto a word, as in EVLAT


class Fit(IntEnum):
    """How surely a title means a thing; the lower, the surer."""

    PREFERRED = 0  # LatDef, origin_time
    PLAIN = 1  # Latitude (°N)
    QUALIFIED = 2  # LatIns, centroid_lat
    NONE = 3  # ErrLat, platform


@lru_cache(maxsize=2**15)  # each title is asked for many meanings
def words(title: str) -> tuple[str, ...]:
    """The words of a title in lower case, without accents and digits."""
    letters = unicodedata.normalize("NFKD", title.translate(_PLAIN_LETTERS))
    letters = "".join(one for one in letters if not unicodedata.category(one).startswith("M"))
    return tuple(re.findall(r"[^\W\d_]+", _CAMEL.sub(" ", letters).casefold()))


def vocabulary(text: str) -> frozenset[str]:
    return frozenset("".join(words(word)) for word in text.split())


PREFERRED = vocabulary(
    "def default pref preferred preferida preferido final best primary orig origin origen origine "
    "origem epi epic epicenter epicentre epicentral epicentro epizentrum hyp hypo hypocenter "
    "hypocentre hypocentral hipocentro ipocentro foc focal focus herd"
)
UTC = vocabulary("utc gmt ut tu zulu universal tuc greenwich 世界时 協定世界時")
LOCAL = vocabulary(
    "local locale lokal lokale loc lt ortszeit yerel setempat местное jst kst cst ist pst pdt est "
    "edt mst cet cest mez mesz nzst nzdt aest wib wita npt pht trt tsi beijing 北京时间 日本時間"
)
GREGORIAN = vocabulary("ad ce gregorian miladi masehi english 西元 公元 西暦 ค.ศ.")
SOUTH_WEST = vocabulary("south sur sud sul selatan west oeste ouest ovest barat")
NEUTRAL = (UTC | LOCAL | GREGORIAN | SOUTH_WEST) | vocabulary(
    "event ev evt eq earthquake quake evento sismo seisme terremoto beben deprem gempa olus "
    "value val valor wert of the in de del della du des la der di and y e et n s w north east "
    "norte nord este ost deg degree degrees grad grados gradi graus degres dec decimal dd wgs geo "
    "geogr geographic km m ft meters metres feet kilometers kilometres км iso str string "
    "yyyy yy mm hh ss"
)
# With one of these, a column tells something about a value, and is not the value.
ABOUT = vocabulary(
    "er err error errors errore erreur fehler unc uncert uncertainty incertidumbre sig sigma sd "
    "std stdev dev delta diff ratio res residual rms type typ tipo tip kind scale units "
    "method flag fixed quality qual status code id name "
    "count num nr nst nsta stations min max minimum maximum range class bin "
    "completeness mc"
)
_QUALIFIERS = PREFERRED | NEUTRAL | ABOUT


def fit(title: str, heads: Sequence[str] | frozenset[str]) -> Fit:
    """How surely a title means what one of the `heads` says."""
    others = qualifiers(title, heads)
    if others is None or ABOUT.intersection(others):
        return Fit.NONE
    if not all(word in PREFERRED or word in NEUTRAL for word in others):
        return Fit.QUALIFIED
    return Fit.PREFERRED if PREFERRED.intersection(others) else Fit.PLAIN


def qualifiers(title: str, heads: Sequence[str] | frozenset[str]) -> list[str] | None:
    """The words of a title beside the `heads`; None if it has none of those."""
    found = [part for word in words(title) for part in _unglued(word, heads)]
    others = [word for word in found if word not in heads]
    return others if len(others) < len(found) else None


def _unglued(word: str, heads: Sequence[str] | frozenset[str]) -> tuple[str, ...]:
    """A head and a qualifier apart, if they are written as one word, as in LATDEF."""
    if word in heads or word in _QUALIFIERS:
        return (word,)
    for cut in range(1, len(word)):
        for head, other in ((word[:cut], word[cut:]), (word[cut:], word[:cut])):
            if other in _QUALIFIERS and len(other) >= SHORTEST_GLUED and head in heads:
                return word[:cut], word[cut:]
    # Chinese, Japanese and Korean have no blanks between words.
    if word[0] >= "\u1100":
        return next(((head,) for head in sorted(heads) if head[1:] and head in word), (word,))
    return (word,)
