"""SeisComP XML of any schema version.

Unlike in QuakeML, origins stand beside the events that refer to them, in any order; magnitudes are
inside origins; and lengths are in km.
"""

from __future__ import annotations

from .quakeml import choose, is_disowned, plain_type
from .rows import Events

# The title of each column, and where it is in the event, its origin or its magnitude
COLUMNS = {
    "event_id": "event",
    "time": "origin/time/value",
    "latitude": "origin/latitude/value",
    "longitude": "origin/longitude/value",
    "depth_km": "origin/depth/value",
    "magnitude": "magnitude/magnitude/value",
    "magnitude_type": "magnitude/type",
    "type": "event/type",
    "region": "event/description/text",
    "horizontal_error_km": "origin/uncertainty/horizontalUncertainty",
    "vertical_error_km": "origin/depth/uncertainty",
    "agency": "origin/creationInfo/agencyID",
}
TITLES = list(COLUMNS)
KEPT = {
    *COLUMNS.values(),
    "event/preferredOriginID",
    "event/preferredMagnitudeID",
    "origin/evaluationStatus",
    "magnitude/evaluationStatus",
}
# SeisComP's own words for what QuakeML calls otherwise
TYPES = {"induced earthquake": "induced or triggered event", "meteor impact": "meteorite"}
Part = dict[str, str]  # its id under its kind, and its texts under their paths


class SeisComP:
    """Collects events, origins and magnitudes, and joins them at the end."""

    def __init__(self) -> None:
        self.found = False
        self.events: list[tuple[Part, list[str]]] = []  # each with the ids of its origins
        self.origins: list[tuple[Part, list[Part]]] = []  # each with its magnitudes

    def start(self, path: list[str], attributes: dict[str, str]) -> None:
        name = attributes.get("publicID", "").strip()
        if path[1:] == ["EventParameters"]:
            self.found = True
        elif path[1:] == ["EventParameters", "event"]:
            self.events.append(({"event": name}, []))
        elif path[1:] == ["EventParameters", "origin"]:
            self.origins.append(({"origin": name}, []))
        elif path[1:] == ["EventParameters", "origin", "magnitude"]:
            self.origins[-1][1].append({"magnitude": name})

    def end(self, path: list[str], text: str) -> None:
        if path[1:2] != ["EventParameters"] or len(path) < 4:
            return
        inner = path[3:] if path[2:4] == ["origin", "magnitude"] else path[2:]
        key = "/".join(inner)
        if key == "event/originReference":
            self.events[-1][1].append(text.strip())
        elif key in KEPT and path[2] == "event":
            self.events[-1][0].setdefault(key, text.strip())
        elif key in KEPT and path[2] == "origin":
            origin, magnitudes = self.origins[-1]
            (origin if inner[0] == "origin" else magnitudes[-1]).setdefault(key, text.strip())

    def result(self) -> Events | None:
        """In a file without events, as locators write it, each origin is one."""
        if not self.found:
            return None
        joined = self._joined_events() or [
            origin | choose(magnitudes, "magnitude", "") for origin, magnitudes in self.origins
        ]
        rows = []
        for values in joined:
            kind = plain_type(values.get("event/type", ""))
            values["event/type"] = TYPES.get(kind, kind)
            if not is_disowned(values):
                rows.append([values.get(key, "") for key in COLUMNS.values()])
        return Events(TITLES, rows, len(joined) - len(rows))

    def _joined_events(self) -> list[Part]:
        origins = {origin["origin"]: origin for origin, _ in self.origins}
        inside = {origin["origin"]: magnitudes for origin, magnitudes in self.origins}
        # The preferred magnitude may belong to another origin, such as a moment tensor's.
        magnitudes = {one["magnitude"]: one for _, own in self.origins for one in own}
        joined = []
        for event, references in self.events:
            preferred = event.get("event/preferredOriginID", "")
            own = [origins[name] for name in (preferred, *references) if name and name in origins]
            origin = choose(own, "origin", preferred)
            name = event.get("event/preferredMagnitudeID")
            if name and name in magnitudes:
                magnitude = magnitudes[name]
            else:
                magnitude = choose(inside[origin["origin"]] if origin else [], "magnitude", "")
            joined.append(event | origin | magnitude)
        return joined
