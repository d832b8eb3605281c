"""Area sources as NRML 0.5, the XML format of the OpenQuake engine."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from .focal_depths import FocalDepths
from .source_rings import DECIMALS, SourceRing

# What XML 1.0 cannot hold even as a reference, and the other control characters
UNWRITABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
LEAST_RANGE = 0.5  # of magnitudes: a bin of OpenQuake's, which is rarely wider, must fit in
SAFE_RADIUS = 40.0  # km; a circle of this radius holds a node of any mesh of up to 50 km
USUAL_MESH = 10.0  # km

MODEL = """\
<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <sourceModel name="{name}">
    <sourceGroup name="{region}" tectonicRegion="{region}">
{sources}    </sourceGroup>
  </sourceModel>
</nrml>
"""
SOURCE = """\
      <areaSource id="{id}" name="{name}" tectonicRegion="{region}">
        <areaGeometry{mesh}>
          <gml:Polygon><gml:exterior><gml:LinearRing>
            <gml:posList>{ring}</gml:posList>
          </gml:LinearRing></gml:exterior></gml:Polygon>
          <upperSeismoDepth>{zone.depths.upper:g}</upperSeismoDepth>
          <lowerSeismoDepth>{zone.depths.lower:g}</lowerSeismoDepth>
        </areaGeometry>
        <magScaleRel>{scaling_law}</magScaleRel>
        <ruptAspectRatio>{aspect_ratio:g}</ruptAspectRatio>
        <truncGutenbergRichterMFD aValue="{a_value:.8f}" bValue="{zone.b_value:.8f}"
          minMag="{zone.min_magnitude:g}" maxMag="{zone.max_magnitude:g}"/>
        <nodalPlaneDist>
          <nodalPlane probability="1" strike="{strike:g}" dip="{dip:g}" rake="{rake:g}"/>
        </nodalPlaneDist>
        <hypoDepthDist>
{depths}        </hypoDepthDist>
      </areaSource>
"""
DEPTH = '          <hypoDepth probability="{:g}" depth="{:g}"/>\n'


@dataclass(frozen=True)
class Ruptures:
    """What a catalog cannot tell. Angles are degrees; the scaling law has OpenQuake's name."""

    tectonic_region: str
    scaling_law: str
    aspect_ratio: float
    strike: float
    dip: float
    rake: float


@dataclass(frozen=True, eq=False)
class AreaZone:
    """A zone that becomes a source for each of its `rings`. Its `number` must be unique.

    10^(a - b M) is the yearly number of events of true magnitude M or more in the whole zone.
    """

    number: int
    name: str
    rings: list[SourceRing]
    a_value: float
    b_value: float
    min_magnitude: float
    max_magnitude: float
    depths: FocalDepths


def source_model_xml(name: str, zones: Sequence[AreaZone], ruptures: Ruptures) -> str:
    """The text of a source model, to be saved as UTF-8.

    OpenQuake gives the bin from M₁ to M₂ the rate 10^(a - b M₁) - 10^(a - b M₂), and does not
    spread the rate beyond the largest magnitude over the rest. So its a-value is ours, plus the
    logarithm of a ring's share.
    """
    sources = [_source(zone, place, ruptures) for zone in zones for place in range(len(zone.rings))]
    region = _text(ruptures.tectonic_region)
    return MODEL.format(name=_text(name), region=region, sources="".join(sources))


def largest_magnitude(observed: float, *, margin: float, floor: float, least: float) -> float:
    """The observed one plus the margin, or the floor; rounded up to a usual bin of 0.1."""
    largest = max(observed + margin, floor, least + LEAST_RANGE)
    return math.ceil(round(10 * largest, 4)) / 10


def _source(zone: AreaZone, place: int, ruptures: Ruptures) -> str:
    ring, rake = zone.rings[place], round(ruptures.rake, 3)
    # OpenQuake refuses a source without a node of the mesh, so a narrow one brings its own.
    mesh = f' discretization="{min(ring.radius, USUAL_MESH):.2g}"'
    return SOURCE.format(
        id=f"{zone.number}_{place + 1}" if len(zone.rings) > 1 else zone.number,
        name=_text(zone.name) or zone.number,
        region=_text(ruptures.tectonic_region),
        mesh=mesh if ring.radius < SAFE_RADIUS else "",
        ring=" ".join(f"{value:.{DECIMALS}f}" for value in ring.positions.ravel()),
        zone=zone,
        scaling_law=_text(ruptures.scaling_law),
        aspect_ratio=ruptures.aspect_ratio,
        a_value=zone.a_value + math.log10(ring.share),
        strike=round(ruptures.strike, 3) % 360,  # 360 and a rake of -180 are refused
        dip=ruptures.dip,
        rake=180 if rake == -180 else rake,
        depths="".join(map(DEPTH.format, zone.depths.probabilities, zone.depths.hypocenters)),
    )


def _text(text: str) -> str:
    return escape(UNWRITABLE.sub(" ", text).strip())
