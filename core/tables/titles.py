"""What the title of a column says: its meaning in the main languages, and its unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from .words import ABOUT, PREFERRED, SOUTH_WEST, Fit, fit, qualifiers, vocabulary, words

_UNIT = r"[(\[°/].*|[ _](deg|degrees|dd|wgs84|km|m|ft|meters|metres|feet|utc|gmt)$"


def folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


@lru_cache(maxsize=2**15)  # each title is asked for many meanings
def stem(name: str) -> str:
    """The letters of a name without its unit and accents, as in "Longitude (°E)" and "lon_deg"."""
    bare = re.sub(_UNIT, "", folded(name))
    return "".join(words(bare)) + "".join(filter(str.isdecimal, bare))


def _stems(text: str) -> tuple[str, ...]:
    return tuple(stem(word) for word in text.split())


LONGITUDES = _stems(
    "longitude lon long lng longtitude longitud longitudine longitudinea längengrad laengengrad "
    "länge laenge geogrlänge decimallongitude lengtegraad długość długośćgeograficzna boylam bujur "
    "kinhđộ evlo долгота довгота γεωγρμήκος γεωγραφικόμήκος طولجغرافیایی خطالطول "
    "经度 經度 経度 경도 东经 西经 東経 西経 ลองจิจูด lengd lengdegrad pituus "
    "pituusaste longit"
)
LATITUDES = _stems(
    "latitude lat lattitude latitud latitudine latitudinea breitengrad breite geogrbreite "
    "decimallatitude breedtegraad szerokość szerokośćgeograficzna enlem lintang vĩđộ evla широта "
    "γεωγρπλάτος γεωγραφικόπλάτος عرضجغرافیایی خطالعرض 纬度 緯度 위도 "
    "北纬 南纬 北緯 南緯 ละติจูด breidd breddegrad leveys leveysaste latit"
)
# These also mean the length and the width of a thing, so X and Y go before them.
VAGUE = _stems("länge laenge breite długość szerokość lengd breidd pituus leveys")
_AXIS_WORDS = [
    frozenset(usual).difference(VAGUE) | vocabulary(more)
    for usual, more in ((LONGITUDES, "lone lonw longe longw"), (LATITUDES, "latn"))
]
EASTINGS = _stems("x easting east xcoord coordx pointx rechtswert localeast utme utmx utmeasting")
NORTHINGS = _stems(
    "y northing north ycoord coordy pointy hochwert localnorth utmn utmy utmnorthing"
)
# A title with one of these in it may stand above both coordinates.
POSITIONS = _stems(
    "coord koord location localisation localização localizzazione position posición posizione "
    "posição ubicación standort gps geopoint geoloc geocode point punto wgs84 konum współrzędne "
    "координаты 坐标 座標 位置 좌표"
)
# In each of these, the earlier title is preferred.
DEPTHS = _stems(
    "depth depthkm dep deep focaldepth hypocenterdepth eventdepth origindepth evdp profundidad "
    "profundidade profondità profondeur prof tiefe herdtiefe derinlik der kedalaman глубина βάθος "
    "深さ 深度 震源深度 깊이 tvd centroiddepth cd diepte dybde djup dýpi syvyys "
    "głębokość hloubka adâncime adâncimea mélység глибина عمق ความลึก"
)
HEIGHTS = _stems("elevation elev altitude")
MAGNITUDES = _stems(
    "magnitude mag prefmag eqprimary xm magnitud magnitudo büyüklük магнитуда μέγεθος 震级 規模 "
    "マグニチュード 규모 magnituda magnitudine magnitudinea stärke stærð kekuatan richter "
    "voimakkuus بزرگی ขนาด m"
)
MAGNITUDE_SCALES = ("mw", "ml", "mb", "ms", "md", "mj")
_SCALE = re.compile(r"(?:eq)?(?:mag(?:nitude|nitud)?)?(m[wlbsdj])([wrcbpvhg]|hc|lg|bb|ma|nz)?\d*")
_BARE_MAGNITUDES = ("m", "mval", "mvalue", "mcoda", "mdur", "mamp", "mloc")
_SCALE_WORDS = {"moment": "mw", "momento": "mw", "local": "ml", "locale": "ml", "duration": "md"}
TIMES = _stems(
    "time origintime datetime datetimeutc eventtime timestring timestamp ot timeorig date "
    "eventdate origindate "
    "yyy yyyy hhmmssss hhmmss tgl tanggal waktu fecha hora data ora heure datum zeit "
    "uhrzeit tarih saat olustarihi oluszamani дата время 发震时刻 发震时间 时间 日期 地震の発生日 "
    "地震の発生時刻 発生日時 発生時刻 발생시각 otime epoch unixtime decyear decimalyear"
)
_LAYOUTS = "yymmdd yyyymmdd ddmmyy ddmmyyyy mmddyy mmddyyyy aaaammdd yymmddhhmmss yyyymmddhhmmss"
DATES = vocabulary(
    f"date datetime fecha data datum dato tarih tarihi tgl tanggal дата ημερομηνία {_LAYOUTS} ymd "
    "jdate dags päivämäärä 日期 年月日 発生日 날짜 일자 تاریخ التاريخ วันที่ ngày"
)
CLOCKS = vocabulary(
    "time clock ot hora ora heure hour zeit uhrzeit tijd tid czas saat zaman zamanı waktu jam "
    "время ώρα hhmm hhmmss hhmmssss hms hrmn hrmin hrmi hrmm hr hh utc gmt tími aika kellonaika "
    "时间 時間 时刻 時刻 시각 زمان เวลา giờ"
)
ORDINAL_DAYS = _stems("doy jday julday julianday dayofyear yday")
TIME_PARTS = (
    _stems("year yr yyyy yy año anno ano année jahr yil год 年 jaar år an rok tahun"),
    _stems("month mo mon mes mese mois monat ay месяц 月 maand bulan"),
    _stems("day dy da dd día giorno jour tag gün день 日 dag"),
    _stems("hour hr hh ho hora ora heure stunde saat час 時 时 hours uur"),
    _stems("minute mi min mn minuto dakika минута 分 minutes"),
    _stems(
        "second sc sec se ss seconds segundo segundos seg secondo seconde sekunde saniye секунда 秒"
    ),
)
# Meters in a unit
LENGTHS = {
    "kms?|kilomet\\w+|千米|公里|км": 1000.0,
    "m|met(er|re)s?|masl|米|м": 1.0,
    "ft|feet": 0.3048,
}


def titled(names: Sequence[str], usual: Sequence[str]) -> list[str]:
    """The names with one of the usual stems, in the order of those."""
    stems = {name: stem(name) for name in names}
    found = [name for name in names if stems[name] in usual]
    return sorted(found, key=lambda name: usual.index(stems[name]))


def coordinate_pairs(names: Sequence[str]) -> list[tuple[list[str], list[str]]]:
    """The columns that look like the first and the second coordinate, the likeliest kind first."""
    plain = [name for name in names if stem(name) not in VAGUE]
    fits = [{name: fit(name, usual) for name in names} for usual in _AXIS_WORDS]
    pairs = [
        (titled(plain, LONGITUDES), titled(plain, LATITUDES)),
        (titled(names, EASTINGS), titled(names, NORTHINGS)),
        (titled(names, LONGITUDES), titled(names, LATITUDES)),
    ]
    for worst in (Fit.PREFERRED, Fit.PLAIN, Fit.QUALIFIED):
        xs, ys = ([name for name in names if side[name] <= worst] for side in fits)
        pairs.append((xs, ys))
    for letter in sorted({stem(name)[0] for name in names if stem(name)[1:] == "lat"}):  # as glat
        pairs.append((titled(names, [f"{letter}lon"]), titled(names, [f"{letter}lat"])))
    pairs = [(xs, ys) for xs, ys in pairs if xs and ys and not set(xs) & set(ys)]
    first = {name: index for index, name in reversed(list(enumerate(names)))}.__getitem__
    return [(sorted(xs, key=first), sorted(ys, key=first)) for xs, ys in pairs]


def is_position(name: str) -> bool:
    """Whether a title may stand above both coordinates in one column."""
    letters = stem(name)
    return bool(stated_order(name)[0]) or any(word in letters for word in POSITIONS)


def stated_order(name: str) -> tuple[str, bool]:
    """The axis, "x" or "y", that a title such as lat_lon puts first, and if it says degrees."""
    text = folded(name)
    for first, degrees, pattern in (
        ("y", True, r"lat(itud\w?)?[\W_]*(and|et|y|e)?[\W_]*(lon|lng)|geo[\W_]*point[\W_]*2d"),
        ("x", True, r"(long?|lng)(itud\w?)?[\W_]*(and|et|y|e)?[\W_]*lat"),
        ("x", False, r"(?<![a-z])x[\W_]*y(?![a-z])|east(ing)?[\W_]*north"),
        ("y", False, r"(?<![a-z])y[\W_]*x(?![a-z])|north(ing)?[\W_]*east"),
    ):
        if re.search(pattern, text):
            return first, degrees
    return "", False


def is_longitude(name: str) -> bool:
    """Whether a column's name says that it holds degrees."""
    worded = qualifiers(name, _AXIS_WORDS[0]) is not None or stem(name) in LONGITUDES
    return worded or bool(re.search(r"(?<![a-z])(lon|lng)|longitud|^[a-z]lon$", folded(name)))


def is_magnitude(name: str) -> bool:
    return magnitude_fit(name) <= Fit.PLAIN or "magnitud" in stem(name)


def magnitude_fit(name: str) -> Fit:
    """How surely a title means a magnitude, of any scale."""
    heads = frozenset([*MAGNITUDES, *_BARE_MAGNITUDES, *_SCALE_WORDS, *_scale_words(name)])
    found, first = fit(name, heads), "".join(words(name)[:1])
    if stem(name) in MAGNITUDES or _SCALE.fullmatch(stem(name)):
        return Fit.QUALIFIED if ABOUT.intersection(words(name)) else min(found, Fit.PLAIN)
    if fit(name, MAGNITUDES[:-1]) < Fit.NONE:
        return found
    # At the end of a title, m, ml, ms, mb and mw are units. "M" begins all kinds of titles.
    if _scale_words(name):
        return found if found <= Fit.PLAIN or _SCALE.fullmatch(first) else Fit.NONE
    bare = first in _BARE_MAGNITUDES or (first[:1] == "m" and first[1:] in PREFERRED)
    return found if bare and found <= Fit.PLAIN else Fit.NONE


def magnitude_scale(name: str) -> int | None:
    """The rank of the scale that a title such as Mw, MLv, MwDef or "Magnitud local" names."""
    said = [
        _SCALE_WORDS.get(word, word) for word in (stem(name), *_scale_words(name), *words(name))
    ]
    match = next(filter(None, map(_SCALE.fullmatch, said)), None)
    return MAGNITUDE_SCALES.index(match[1]) if match else None


def _scale_words(name: str) -> list[str]:
    found = [word for word in words(name) if _SCALE.fullmatch(word)]
    return found or [one for one in MAGNITUDE_SCALES if qualifiers(name, [one]) is not None]


def is_comcat(names: Sequence[str]) -> bool:
    """Whether these are the fields of the USGS's GeoJSON, whose Z is the depth in kilometers."""
    return {"mag", "time", "magtype", "sig"} <= set(map(folded, names))


def counts_backward(name: str) -> bool:
    """Whether a title such as "Longitude (°W)" says that positive is west or south."""
    said = words(name)
    if {"n", "north", "e", "east"}.intersection(said):  # as in "Latitude (N/S)"
        return False
    letters = [one for one, axis in zip("sw", _AXIS_WORDS) if qualifiers(name, axis) is None]
    lettered = len(said) > 1 and said[-1] in letters
    return lettered or bool(SOUTH_WEST.intersection(said) or re.search("南[纬緯]|西[经経]", name))


def stated_length(text: str) -> float | None:
    """The meters in the unit at the end of a title or a value, such as "Depth/km" or "3 km"."""
    said = words(re.sub(r"(?i)m\.a\.s\.l", "masl", text).replace("KM", "km").replace("kM", "km"))
    for pattern, meters in LENGTHS.items():
        if any(re.fullmatch(f"(depth)?({pattern})", word) for word in said):
            return meters
    return None
