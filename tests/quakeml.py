"""The least that is a catalog in QuakeML."""

EVENT = """<event><origin><time><value>2020-01-01T00:00:00Z</value></time>
<latitude><value>35</value></latitude><longitude><value>-117</value></longitude>
<depth><value>5000</value></depth></origin>
<magnitude><mag><value>3</value></mag></magnitude></event>
"""


def quakeml(count):
    events = f"<eventParameters>{EVENT * count}</eventParameters>"
    return f'<?xml version="1.0"?>\n<q:quakeml xmlns:q="urn:quakeml">{events}</q:quakeml>\n'
