"""QuakeML, in which each event holds its origins and magnitudes."""

from __future__ import annotations

from .rows import Events

# The title of each column, and where it is in the event, its origin or its magnitude
QUAKEML = {
    "event_id": "event@publicID",
    "time": "origin/time/value",
    "latitude": "origin/latitude/value",
    "longitude": "origin/longitude/value",
    "depth_m": "origin/depth/value",
    "magnitude": "magnitude/mag/value",
    "magnitude_type": "magnitude/type",
    "event_type": "event/type",
    "region": "event/description/text",
    "horizontal_error_m": "origin/originUncertainty/horizontalUncertainty",
    "vertical_error_m": "origin/depth/uncertainty",
    "depth_type": "origin/depthType",
    "agency": "origin/creationInfo/agencyID",
}
PREFERRED = {"origin": "event/preferredOriginID", "magnitude": "event/preferredMagnitudeID"}
TITLES = [*QUAKEML, "type"]


def plain_type(text: str) -> str:
    """The type of an event in QuakeML's spelling; the USGS writes quarry_blast."""
    return text.strip().lower().replace("_", " ")


def is_rejected(part: dict[str, str], kind: str) -> bool:
    """Whether an origin or a magnitude, as `kind` says, has that status."""
    return part.get(f"{kind}/evaluationStatus", "").strip() == "rejected"


def is_disowned(values: dict[str, str]) -> bool:
    """Whether an event does not exist, or the origin that was chosen for it is rejected."""
    absent = plain_type(values.get("event/type", "")) == "not existing"
    return absent or is_rejected(values, "origin")


def choose(parts: list[dict[str, str]], kind: str, preferred: str) -> dict[str, str]:
    """The preferred origin or magnitude, or else the first, if possible one not rejected."""
    wanted = [part for part in parts if preferred.strip() and part[kind] == preferred.strip()]
    return (wanted or [part for part in parts if not is_rejected(part, kind)] or parts or [{}])[0]


class QuakeML:
    """Collects the events. `parts` are the open event and its origins and magnitudes so far."""

    def __init__(self) -> None:
        self.found = False
        self.rows: list[list[str]] = []
        self.left_out = 0
        self.parts: list[dict[str, str]] = []
        self.depth = 0  # of the open event

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        if path[-1] == "eventParameters":
            self.found = True
        elif path[-2:] == ["eventParameters", "event"] and not self.depth:
            self.depth = len(path)
            self.parts = [{"event@publicID": attributes.get("publicID", "")}]
        elif self.depth and len(path) == self.depth + 1 and path[-1] in PREFERRED:
            self.parts.append({path[-1]: attributes.get("publicID", "").strip()})

    def end(self, path: list[str], text: str) -> None:
        if self.depth == len(path):
            self._close_event()
            self.depth = 0
        elif self.depth and text.strip():
            inner = path[self.depth :]
            if inner[0] in PREFERRED:
                self.parts[-1].setdefault("/".join(inner), text)
            elif len(inner) < 3:
                self.parts[0].setdefault("/".join(["event", *inner]), text)

    def _close_event(self) -> None:
        values = dict(self.parts[0])
        for kind, key in PREFERRED.items():
            values |= choose([one for one in self.parts if kind in one], kind, values.get(key, ""))
        if is_disowned(values):
            self.left_out += 1
        else:
            cells = [values.get(key, "") for key in QUAKEML.values()]
            self.rows.append([*cells, plain_type(values.get("event/type", ""))])

    def result(self) -> Events | None:
        return Events(TITLES, self.rows, self.left_out) if self.found else None
