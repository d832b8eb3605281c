"""What the fields of our outputs are called in words, for aliases, map tips and reports."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...core.tables.events import find_depth, find_magnitude, find_time
from ...core.tables.titles import is_magnitude
from .job import Job
from .numbers import METERS
from .text import tr

PEOPLE = (
    r"(?i)^(tot(al)?_?)?(pop(ul\w*|\d*|_\w*)|people|persons|einwohner\w*|poblaci\w*|habitant\w*)$"
)
DEPTH_UNITS = {1000.0: "km", 1.0: METERS, 0.3048: "ft"}


@dataclass(frozen=True)
class Term:
    """kind: id, count, year, number, length, area, share, degrees, flag or text.

    key: it belongs in a map tip.
    """

    title: str
    kind: str
    unit: str = ""
    key: bool = False

    @property
    def alias(self) -> str:
        return f"{self.title} ({self.unit})" if self.unit else self.title


@dataclass(frozen=True, eq=False)
class Glossary:
    """noun: what the total of a cluster counts. magnitude_field: that of a catalog, or ""."""

    terms: dict[str, Term]
    noun: str
    magnitude_field: str

    def term(self, field: str) -> Term | None:
        if field.startswith("AVG_") and field not in self.terms:
            return Term(tr("Mean of {field}", field=field[4:]), "number")
        if field.startswith("SUM_"):
            return Term(tr("Sum of {field}", field=field[4:]), "number", key=True)
        if field.startswith("DEV_"):
            return Term(tr("Deviation of {field}", field=field[4:]), "share")
        return self.terms.get(field)


def glossary(job: Job) -> Glossary:
    """That of a run whose input is read. A test sees to it that no field is left out."""
    magnitude = _magnitude_field(job)
    load, lengths = job.text("CAPACITY_FIELD"), job.wording.unit
    depths = DEPTH_UNITS.get(abs(job.data.depth_unit), "")
    counted = tr("Events") if magnitude else tr("Features")
    on_map = job.data.space.unit  # also where the clusters are formed on attributes
    groups: list[tuple[str, str, dict[str, str]]] = [
        ("id", "", _ids()),
        ("count", "", _counts() | dict.fromkeys(("CLUSTER_SIZE", "EVENTS"), counted)),
        ("number", "", _amounts(job) | _scores() | _seismicity()),
        ("length", lengths, _distances()),
        ("length", on_map, _lengths()),
        ("area", f"{on_map}²", {"AREA": tr("Area"), "ZONE_AREA": tr("Area of the zone")}),
        ("number", depths, _depths()),
        ("number", "km", {"DEPTH_KM": tr("Depth")}),
        ("number", "s", {"SECONDS": tr("Travel time")}),
        ("year", "", {"YEAR": tr("Complete since the year")}),
        ("share", "", _shares()),
        ("degrees", "°", _angles()),
        ("flag", "", _flags()),
        ("text", "", _texts()),
    ]
    keys = (
        _KEYS | ({"LOAD"} if load else set()) | ({"WEIGHT"} if job.given("WEIGHT_FIELD") else set())
    )
    terms = {
        field: Term(title, kind, unit, field in keys)
        for kind, unit, titles in groups
        for field, title in titles.items()
    }
    noun = tr("people") if re.match(PEOPLE, load) else load
    return Glossary(terms, noun or (tr("events") if magnitude else tr("features")), magnitude)


_KEYS = {
    *("CLUSTER_ID", "RIDGE_ID", "GROUP_NAME", "PLACE", "CLUSTER_SIZE", "EVENTS", "DISTANCE"),
    *("TIME", "MAGNITUDE", "EVENT_MAG", "DEPTH_KM", "DEPTH", "ROLE", "B_VALUE", "B_ERR", "RATE"),
    *("MC", "MAX_DIST", "AREA", "COMPACTNESS", "LENGTH", "RADIUS", "STRIKE", "DIP", "DIP_DIR"),
    *("CERTAIN", "DIP_OK", "PROBABILITY", "SECONDS", "SEMI_MAJOR", "SEMI_MINOR", "RESIDUAL"),
    *("STATUS", "ZONE_NAME", "M5_RATE", "BORROWED", "CONTRAST", "MOVED"),
}


def _magnitude_field(job: Job) -> str:
    """A field called M or MS may be anything, unless a time or a depth stands beside it."""
    source, chosen = job.data.source, job.text("MAGNITUDE_FIELD")
    if chosen in source.fields.names():
        return chosen
    if not any(map(is_magnitude, source.fields.names())):
        return ""
    name = find_magnitude(source.sample, lambda *_, **__: None) or ""
    is_catalog = "mag" in name.lower() or find_depth(source.sample) or find_time(source.sample)
    return name if is_catalog else ""


def _ids() -> dict[str, str]:
    return {
        "CLUSTER_ID": tr("Cluster"),
        "RIDGE_ID": tr("Line or surface"),
        "EVENT_ID": tr("Id of the event"),
        "PARENT_ID": tr("Id of the parent"),
        "SOURCE_FID": tr("Id of the feature"),
        "NEAREST_FID": tr("Id of the nearest feature"),
        "ZONE_ID": tr("Zone"),
        "K": tr("Number of clusters"),
        "RANK": tr("Place in the ranking"),
    }


def _counts() -> dict[str, str]:
    return {
        "N_ABOVE": tr("Features from the threshold up"),
        "N_MC": tr("Events from the completeness up"),
        "N_POINTS": tr("Points fitted"),
        "PARTS": tr("Pieces"),
        "FORESHOCKS": tr("Number of foreshocks"),
        "AFTERSHOCKS": tr("Number of aftershocks"),
    }


def _amounts(job: Job) -> dict[str, str]:
    def total(name: str, otherwise: str) -> str:
        return tr("Sum of {field}", field=job.text(name)) if job.given(name) else otherwise

    return {
        "LOAD": total("CAPACITY_FIELD", tr("Size")),
        "WEIGHT": total("WEIGHT_FIELD", tr("Total weight")),
        "VALUE_SUM": total("VALUE_FIELD", ""),
        "START_LOAD": tr("Size before"),
        "MAX_WEIGHT": tr("Largest weight"),
        "MIN_LOAD": tr("Minimum size"),
        "MAX_LOAD": tr("Maximum size"),
        "DENSITY": tr("Density per km² or km³") if job.data.space.ellipsoid else tr("Density"),
        "CENTER_X": tr("X of the center"),
        "CENTER_Y": tr("Y of the center"),
        "RHO": tr("Squared Mahalanobis radius"),
        "RESIDUAL": tr("Residual of the squared radius"),
        "MAX_RESID": tr("Largest residual"),
    }


def _scores() -> dict[str, str]:
    return {
        "OBJECTIVE": tr("Value that was minimized"),
        "DISTORTION": tr("Mean squared distance"),
        "SCORE": tr("Score, higher is better"),
        "DB": "Davies-Bouldin",
        "CH": "Calinski-Harabasz",
        "SILHOUETTE": tr("Silhouette of squared distances"),
        "SIMPLE_SIL": tr("Simplified silhouette"),
        "HHI": tr("Herfindahl-Hirschman index"),
        "COMPACTNESS": tr("Compactness, 1 for a circle"),
        "CONTRAST": tr("Rate over that of the whole region"),
        "EVIDENCE": tr("Score of the evidence"),
    }


def _seismicity() -> dict[str, str]:
    return {
        "MAGNITUDE": tr("Magnitude of the event"),
        "EVENT_MAG": tr("Magnitude used"),
        "MAX_MAG": tr("Largest magnitude"),
        "MAG_GAP": tr("Magnitude above the largest aftershock"),
        "MC": tr("Complete from magnitude"),
        "B_VALUE": tr("b-value"),
        "B_ERR": tr("Error of the b-value"),
        "A_VALUE": tr("a-value"),
        "RATE": tr("Events a year from the completeness up"),
        "RATE_ERR": tr("Error of the yearly number"),
        "M5_RATE": tr("Events a year from magnitude 5 up"),
        "PROXIMITY": tr("Proximity, log₁₀ η"),
        "DAYS": tr("Duration in days"),
    }


def _distances() -> dict[str, str]:
    return {
        "DISTANCE": tr("Distance to the center"),
        "MEAN_DIST": tr("Mean distance"),
        "MAX_DIST": tr("Largest distance"),
        "SPREAD": tr("Root mean square distance"),
        "SD_MAJOR": tr("Spread along the long axis"),
        "SD_MIDDLE": tr("Spread along the middle axis"),
        "SD_MINOR": tr("Spread along the short axis"),
    }


def _lengths() -> dict[str, str]:
    return {
        "LENGTH": tr("Length"),
        "WIDTH": tr("Width"),
        "THICKNESS": tr("Thickness"),
        "RADIUS": tr("Radius"),
        "SCALE": tr("Scale at which it stands out"),
        "SHIFT": tr("Distance to the ridge"),
        "UNCERTAIN": tr("Uncertainty of the position"),
        "SEMI_MAJOR": tr("Half the long axis"),
        "SEMI_MINOR": tr("Half the short axis"),
        "PLACE_DIST": tr("Distance to the place"),
        "SNAP_DIST": tr("Distance to the road"),
    }


def _depths() -> dict[str, str]:
    return {"DEPTH": tr("Depth"), "MIN_DEPTH": tr("Least depth"), "MAX_DEPTH": tr("Greatest depth")}


def _shares() -> dict[str, str]:
    return {
        "SHARE": tr("Share of the weight"),
        "DEVIATION": tr("Deviation from the mean"),
        "EXPLAINED": tr("Variance explained"),
        "VALUE_PART": tr("Share of the total"),
        "CR": tr("Concentration ratio"),
        "PROBABILITY": tr("Probability of the cluster"),
        "MEAN_PROB": tr("Mean probability"),
        "SUPPORT": tr("Share that resamples confirm"),
    }


def _angles() -> dict[str, str]:
    return {
        "STRIKE": tr("Strike"),
        "STRIKE_RHR": tr("Strike by the right-hand rule"),
        "STRIKE_ERR": tr("Error of the strike"),
        "DIP": tr("Dip"),
        "DIP_DIR": tr("Dip direction"),
        "DIP_ERR": tr("Error of the dip"),
        "TREND": tr("Trend"),
        "PLUNGE": tr("Plunge"),
        "AZIMUTH": tr("Azimuth of the long axis"),
    }


def _flags() -> dict[str, str]:
    return {
        "IN_BOUNDS": tr("Within its bounds"),
        "EXISTING": tr("Existed before"),
        "MOVED": tr("Moved to another zone"),
        "CHOSEN": tr("On the map"),
        "BORROWED": tr("b-value is the region's"),
        "FIT_OK": tr("Fits the large events"),
        "CERTAIN": tr("Certain"),
        "DIP_OK": tr("Dip is settled"),
        "CONVERGED": tr("Came to rest"),
    }


def _texts() -> dict[str, str]:
    return {
        "GROUP_NAME": tr("Group"),
        "ZONE_NAME": tr("Name of the zone"),
        "FROM_ZONE": tr("From the zone"),
        "TO_ZONE": tr("To the zone"),
        "AREA_NAME": tr("Name"),
        "IN_ZONES": tr("Zones"),
        "ORIGIN": tr("Origin of the period"),
        "PLACE": tr("Nearest place"),
        "ROLE": tr("Role in the sequence"),
        "STATUS": tr("Status on the ridge"),
        "DIP_DOUBT": tr("Doubt about the dip"),
        "ATTRIBUTE": tr("Attribute"),
        "TIME": tr("Time in UTC"),
        "FIRST_TIME": tr("First time"),
        "LAST_TIME": tr("Last time"),
        "PEAK_TIME": tr("Time of the peak"),
        "AVG_TIME": tr("Mean time"),
    }
