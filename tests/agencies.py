"""Made-up events under titles, and in spellings, like those of agencies around the world."""

from datetime import datetime, timedelta

# Longitude, latitude, depth in km, magnitude and UTC
EVENTS = [
    (-71.25, -33.5, 8.5, 6.0, datetime(2003, 1, 4, 1, 36, 32)),
    (-72.5, -31.75, 12.0, 2.5, datetime(2003, 1, 4, 7, 5, 9)),
    (-70.75, -30.25, 101.0, 4.5, datetime(2009, 7, 16, 0, 19, 53)),
    (-73.25, -35.5, 33.0, 3.1, datetime(2014, 11, 2, 18, 0, 7)),
    (-70.5, -29.75, 5.0, 5.2, datetime(2016, 3, 27, 12, 44, 0)),
    (-71.75, -32.25, 47.5, 3.8, datetime(2020, 12, 31, 23, 59, 7)),
]


def table(header, row):
    """A file. In `row`, t is UTC, and east and west are the times 8 hours ahead and 6 behind."""
    lines = [header]
    for x, y, z, m, t in EVENTS:
        values = {
            "x": x,
            "y": y,
            "z": z,
            "m": m,
            "t": t,
            "w": -x,
            "s": -y,
            "other": round(m - 1, 1),
        }
        values |= {"east": t + timedelta(hours=8), "west": t - timedelta(hours=6)}
        values |= {"xd": int(-x), "xm": 60 * (-x % 1), "yd": int(-y), "ym": 60 * (-y % 1)}
        values |= {name: int(f"{t:{form}}") for name, form in NUMBERS.items()}
        days = (t - datetime(1899, 12, 30)) / timedelta(days=1)
        values |= {"serial": int(days), "share": days % 1, "meters": 1000 * z}
        values |= {"bikram": t.year + 57, "thai": t.year + 543, "minguo": t.year - 1911}
        lines.append(row.format(**values, persian=t.year - 621))
    return "\n".join(lines) + "\n"


NUMBERS = {"hms": "%H%M%S", "hm": "%H%M", "ymd": "%y%m%d", "dmy": "%d%m%Y"}  # without leading zeros
PLACE, AT = "lon,lat,depth,mag", "{x},{y},{z},{m}"
ISO, DATE, CLOCK = "{t:%Y-%m-%d %H:%M:%S}", "{t:%Y-%m-%d}", "{t:%H:%M:%S}"
TIMES = {
    "YYMMDD,TIME": "{t:%Y%m%d},{t:%H%M%S}.00",
    "FECHA_UTC,HORA_UTC,FECHA_CORTE": "{t:%Y%m%d},{hms},20240101",
    "date,time": "{ymd},{hms}",
    "Datum,Zeit": "{dmy},{t:%Hh%Mm%Ss}",
    "DDMMYY,HHMMSS": "{t:%d%m%y},{hms}",
    "Date,Time": "{serial},{share}",
    "day,clock": DATE + " 00:00:00,1899-12-30 " + CLOCK,
    "Yr,Mo,Dy,Hr:Mi,Sec": "{t:%Y,%m,%d,%H:%M,%S}",
    "DATE,HRMN,SEC": DATE + ",{hm},{t:%S}",
    "date,hour,minute,second": DATE + ",{t:%H,%M,%S}",
    "Y,M,D,h,m,s": "{t:%Y,%m,%d,%H,%M,%S}",
    "Year,JDay,Time": "{t:%Y,%j}," + CLOCK,
    "OriginYear,OriginMonth,OriginDay,OriginTime": "{t:%Y,%b,%d}," + CLOCK,
    "Fecha,Hora,Fecha UTC,Hora UTC": "{west:%Y-%m-%d,%H:%M:%S}," + f"{DATE},{CLOCK}",
    "LocalTime,UTCTime": "{east:%Y-%m-%d %H:%M:%S}," + ISO,
    "date,local_time,utc_time": "{west:%Y-%m-%d,%H:%M:%S}," + CLOCK,
    "Time (UTC+8)": "{east:%Y-%m-%d %H:%M:%S}",
    "date_bs,date_ad,time": "{bikram}-{t:%m-%d}," + f"{DATE},{CLOCK}",
    "date,date2,time": "{bikram}-{t:%m-%d}," + f"{DATE},{CLOCK}",
    "date,when": "{thai}-{t:%m-%d %H:%M:%S}," + ISO,
    "time,when": "{persian}/{t:%m/%d %H:%M:%S}," + ISO,
    "datetime,when": "{minguo:03}/{t:%m/%d %H:%M:%S}," + ISO,
    "time,year,month,day,hour,min,sec": "{serial}1,{t:%Y,%m,%d,%H,%M,%S}",
    "iyr,imon,iday,ihr,imin,sec": "{t:%y,%m,%d,%H,%M,%S}",
    "Dags.,Klukkan": "{t:%Y%m%d,%H%M%S}.123",
    "date,occurred": f"{DATE},{ISO}",
    "timestamp,occurred": f"2024-05-06 07:08:09,{ISO}",
}
PLACES = {
    "LatIns,LonIns,MwIns,ErMwDef,LatDef,LonDef,DepDef,MwDef": "1,2,3,0.2,{y},{x},{z},{m}",
    "N_LAT,W_LONG,FOC_DEPTH,Mcoda": "{y},{w},{z},{m}",
    "glat,glon,dep,mag": "{y},{x},{z},{m}--ML",
    "LATDEF,LONDEF,DEPDEF,MWDEF": "{y},{x},{z},{m}",
    "LongitudeW,LatitudeS,Depth,Mval": "{w},{s},{z},{m}",
    "Latitud Sur,Longitud Oeste,Prof. (Km),Mag.": "{s},{w},{z},{m}",
    "LatS,LonS,DepthM,Magnitude": "{y},{x},{meters},{m}",
    "Lintang,Bujur,Kedalaman,Magnitudo": "{s} LS,{w} BB,{z} Km.,{m} SR",
    "lat,NS,lon,EW,h (km),magType,magError,size_mb,mag": "{s},S,{w},W,{z},ml,0.1,2,Mw {m}",
    "lat_deg,lat_min,ns,lon_deg,lon_min,ew,depth_err,depth,ML": "{yd},{ym},S,{xd},{xm},W,1,{z},{m}",
}
TABLES = {
    **{titles: table(f"{titles},{PLACE}", f"{row},{AT}") for titles, row in TIMES.items()},
    **{titles: table(f"time,{titles}", f"{ISO},{row}") for titles, row in PLACES.items()},
}
