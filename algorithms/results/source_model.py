"""The zones and their laws as a source model for OpenQuake."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats
from ...core.seismicity.focal_depths import CRUST_BOTTOM, DEFAULT, MIXED_SHARE, zone_depths
from ...core.seismicity.nrml import AreaZone, Ruptures, largest_magnitude, source_model_xml
from ...core.seismicity.source_rings import source_rings
from ..framework.job import Job
from ..framework.numbers import number
from ..framework.text import tr
from ..reading.hazard import outlines_in_wgs84
from .answers import chosen_option
from .laws import MOST_NAMED, Laws

MIXED_COUNT = 3  # of shallow and of deep events; fewer may be badly located


def write_source_model(job: Job, laws: Laws, depths: Floats) -> list[AreaZone]:
    """Write SOURCE_MODEL, and return the zones that are in it. `depths` are in kilometers."""
    zones = _area_zones(job, laws, depths)
    ruptures = Ruptures(
        tectonic_region=job.text("TECTONIC_REGION").strip()
        or job.algorithm.parameterDefinition("TECTONIC_REGION").defaultValue(),
        scaling_law=chosen_option(job, "SCALING_LAW"),
        aspect_ratio=job.number("ASPECT_RATIO"),
        strike=job.number("STRIKE"),
        dip=job.number("DIP"),
        rake=job.number("RAKE"),
    )
    text = source_model_xml(laws.events.data.source.name, zones, ruptures)
    with job.delivery.file("SOURCE_MODEL") as (path, _):
        path.write_bytes(text.encode())
    _tell_of_model(job, laws, zones, depths)
    return zones


def _area_zones(job: Job, laws: Laws, depths: Floats) -> list[AreaZone]:
    members, least = laws.zones.members, job.number("MODEL_MIN_MAGNITUDE")
    outlines = outlines_in_wgs84(job, laws.zones, laws.shapes, laws.events.data.space.crs)
    layers, zones = zone_depths(depths, members), []
    for index, (found, outline) in enumerate(zip(laws.found, outlines)):
        job.poll()
        law = found.law
        if not (law and law.count and law.b_value > 0 and (rings := source_rings(outline))):
            continue
        largest = largest_magnitude(
            laws.events.magnitudes[members[index]].max(),
            margin=job.number("MAX_MAGNITUDE_MARGIN"),
            floor=job.number("MAX_MAGNITUDE_FLOOR"),
            least=least,
        )
        zone = AreaZone(
            number=index,
            name=laws.zones.names[index],
            rings=rings,
            a_value=law.a_value,
            b_value=law.b_value,
            min_magnitude=least,
            max_magnitude=largest,
            depths=layers[index],
        )
        zones.append(zone)
    return zones


def _is_mixed(depths: Floats) -> bool:
    counts = (depths <= CRUST_BOTTOM).sum(), (depths > CRUST_BOTTOM).sum()
    return bool(min(counts) >= max(MIXED_COUNT, MIXED_SHARE * sum(counts)))


def _tell_of_model(job: Job, laws: Laws, zones: list[AreaZone], depths: Floats) -> None:
    def warn(template: str, names: list[str]) -> None:
        if names:
            listed = ", ".join(names[:MOST_NAMED] + ["…"] * (len(names) > MOST_NAMED))
            job.warn(tr(template, zones=listed))

    count = sum(len(zone.rings) for zone in zones)
    job.conclude(tr("Area sources in the source model: {count}.", count=number(count)))
    absent = np.setdiff1d(np.arange(len(laws.found)), [zone.number for zone in zones])
    warn(
        "These zones are not in the source model, because they have no law, rate or shape: "
        "{zones}. The hazard there will be too low.",
        [laws.zones.names[index] for index in absent],
    )
    warn(
        "These zones hold both shallow and deep events, which shake the ground differently: "
        "{zones}. Filter the catalog by depth, and make a source model for each part.",
        [zone.name for zone in zones if _is_mixed(depths[laws.zones.members[zone.number]])],
    )
    if any(zone.depths is DEFAULT for zone in zones):
        job.warn(
            tr(
                "The catalog has too few depths, so the source model puts all hypocenters at "
                "{depth} km, in a layer from {upper} to {lower} km.",
                depth=number(DEFAULT.hypocenters[0]),
                upper=number(DEFAULT.upper),
                lower=number(DEFAULT.lower),
            )
        )
