"""Three made-up events, written in each form that agencies and locators use."""

import json

# Longitude, latitude, depth in km, magnitude, and the parts of the time
EVENTS = [
    (13.25, 42.75, 8.5, 6.0, (2016, 8, 24, 1, 36, 32)),
    (-117.5, 35.625, 12.0, -0.5, (2019, 7, 16, 3, 19, 53)),
    (179.125, -17.5, 550.0, 4.5, (2020, 12, 31, 23, 59, 7)),
]
TIMES = ["{}-{:02}-{:02}T{:02}:{:02}:{:02}".format(*event[4]) for event in EVENTS]
MILLISECONDS = [1472002592000, 1563247193000, 1609459147000]


def each(template, separator="\n"):
    """The template filled for every event."""
    lines = []
    for (x, y, z, m, parts), time in zip(EVENTS, TIMES):
        date, clock = time.split("T")
        values = {"x": x, "y": y, "z": z, "m": m, "meters": 1000 * z, "time": time, "date": date}
        values |= {
            "clock": clock,
            "slashed": date.replace("-", "/"),
            "parts": " ".join(map(str, parts)),
        }
        values |= {
            "north": f"{abs(y)}°{'NS'[y < 0]}",
            "east": f"{int(abs(x))}°{60 * (abs(x) % 1)}′{'EW'[x < 0]}",
        }
        values["tensor"] = 10 ** (1.5 * m + 16.1)
        lines.append(template.format(*parts, **values))
    return separator.join(lines) + separator


def _origin(name, latitude):
    tags = {"time": "{time}Z", "latitude": latitude, "longitude": "{x}", "depth": "{meters}"}
    inner = "".join(f"<{tag}><value>{value}</value></{tag}>" for tag, value in tags.items())
    return f'<origin publicID="{name}">{inner}</origin>'


def _sheet_row(*cells):
    return "<Row>" + "".join(f"<Cell><Data>{cell}</Data></Cell>" for cell in cells) + "</Row>"


ISF_HEADER = "   Date       Time        Err   RMS Latitude Longitude  Smaj  Smin  Az Depth\n"
NORDIC = " {0} {1:2}{2:2} {3:02}{4:02} {5:4.1f} L {y:7.3f}{x:8.3f}{z:5.1f}  BER  8 0.2{m:4.1f}LBER"
FORMS = {
    "quakeml": '<?xml version="1.0"?><q:quakeml xmlns:q="q"><eventParameters>'
    + each(
        f"<event>{_origin('a', 0)}{_origin('b', '{y}')}<preferredOriginID>b</preferredOriginID>"
        '<magnitude publicID="c"><mag><value>9</value></mag></magnitude>'
        '<magnitude publicID="d"><mag><value>{m}</value></mag></magnitude>'
        "<preferredMagnitudeID>d</preferredMagnitudeID></event>"
    )
    + "</eventParameters></q:quakeml>",
    "workbook": '<?xml version="1.0"?><Workbook><Worksheet><Table>'
    + _sheet_row("发震时刻", "震级(M)", "纬度(°)", "经度(°)", "深度(千米)")
    + each(_sheet_row("{date} {clock}", "{m}", "{y}", "{x}", "{z}"))
    + "</Table></Worksheet></Workbook>",
    "fdsn": "#EventID | Time | Latitude | Longitude | Depth/km | MagType | Magnitude\n"
    + each("a|{time}|{y}|{x}|{z}|ML|{m}"),
    "comcat": "time,latitude,longitude,depth,mag,updated,place\n"
    + each('{time}.000Z,{y},{x},{z},{m},2024-01-01T00:00:00Z,"a, b"'),
    "geojson": json.dumps(
        {
            "type": "FeatureCollection",
            "features": [
                {
                    "type": "Feature",
                    "properties": {"mag": m, "time": time, "magType": "ml", "sig": 1},
                    "geometry": {"type": "Point", "coordinates": [x, y, z]},
                }
                for (x, y, z, m, _), time in zip(EVENTS, MILLISECONDS)
            ],
        }
    ),
    "isc": "DATA_TYPE EVENTS\nEVENTID,AUTHOR ,DATE ,TIME ,LAT ,LON ,DEPTH,AUTHOR ,TYPE ,MAG\n"
    + each("7,ISC ,{date},{clock}.00, {y}, {x}, {z},ISC ,mb , {m},NEIC ,Mw , 9.0")
    + "\nSTOP\nAgencies, whose data contributed\n",
    "iscgem": "# lat, lon: the epicenter\n#\n#  date , lat , lon , depth , unc , mw , unc , mo\n"
    + each(" {date} {clock}.00 , {y} , {x} , {z} , 1.0 , {m} , 0.1 , 2.6"),
    "scedc": "Search results\n<PRE>\n#YYY/MM/DD HH:mm:SS.ss ET MAG M LAT LON DEPTH\n"
    + each("{slashed} {clock}.00 eq  {m} l  {y} {x}  {z}")
    + "\n# Number of events: 3\n</PRE>\n",
    "hmtk": "eventID,year,month,day,hour,minute,second,longitude,latitude,depth,magnitude\r"
    + each("1,{0},{1},{2},{3},{4},{5},{x},{y},{z},{m}", "\r"),
    "zmap": each("{x}\t{y}\t{0}.5\t{1}\t{2}\t{m}\t{z}\t{3}\t{4}\t{5}"),
    "hypodd": each("  7 {y} {x} {z} 1.0 2.0 3.0 1 1 1 {parts} {m} 0 0 0 0 -9 0.1 1"),
    "growclust": each("{parts} 7 {y} {x} {z} {m} 1 1 1 0 0 0 0.0 0.0 -1 -1 -1 0.0 0.0 0.0"),
    "nonlinloc": each(
        'NLLOC "a" "LOCATED"\nGEOGRAPHIC  OT {parts}  Lat {y} Long {x} Depth {z}\n'
        "QUALITY  RMS 0.2 Mamp -9.90 0 Mdur {m} 3\nEND_NLLOC\n"
    ),
    "ndk": each(
        "PDEW {slashed} {clock}.0 {y:6.2f} {x:7.2f} {z:5.1f} {m:3.1f} 0.0 SOMEWHERE\n"
        "C1\nCENTROID:      1.9 0.1\n24  0.714\nV10"
    ),
    "nordic": each(f"{NORDIC}{'1':>17}\n{' STAT SP IPHASW':79}7\n GCSZ SZ IP   411 17.24\n"),
    "compact": each(NORDIC),
    "isf": "DATA_TYPE BULLETIN IMS1.0:short\n"
    + each(
        "Event 7 Somewhere\n\n"
        + ISF_HEADER
        + f"{{slashed}} {{clock}}.00{'':14}{{y:8.4f}} {{x:9.4f}}{'':17}{{z:5.1f}}\n\n"
        + "Magnitude  Err Nsta Author      OrigID\nmb    {m:4.1f}\n"
    )
    + "STOP\n",
    "seiscomp": '<seiscomp version="0.9"><EventParameters>'
    + each(
        '<origin publicID="o{0}"><time><value>{time}Z</value></time>'
        "<latitude><value>{y}</value></latitude><longitude><value>{x}</value></longitude>"
        '<depth><value>{z}</value></depth><magnitude publicID="m{0}"><magnitude><value>{m}</value>'
        "</magnitude></magnitude></origin>"
    )
    + each("<event><preferredOriginID>o{0}</preferredOriginID></event>")
    + "</EventParameters></seiscomp>",
    "cmtsolution": each(
        " PDEW{parts}.00 -13.7500-111.7500  10.0 0.0 5.0 SOMEWHERE\nevent name: A\n"
        "time shift: 0.0\nhalf duration: 0.6\nlatitude: {y}\nlongitude: {x}\ndepth: {z}\n"
        "Mrr: 0\nMtt: 0\nMpp: 0\nMrt: {tensor:e}\nMrp: 0\nMtp: 0"
    ),
    "phases": each("# {parts}.00 {y} {x} {z} {m} 0.1 0.2 0.3 7\nFUR 3.52 1.0 P"),
    "japanese": "地震の発生日,地震の発生時刻,緯度,経度,深さ,Ｍ\n"
    + each("{slashed},{clock},{north},{east},{z} km,{m}"),
    "turkish": "Tarih;Saat;Enlem;Boylam;Derinlik (m);Büyüklük\n"
    + each("{2}.{1}.{0};{clock};{y};{x};{meters};{m}"),
}
