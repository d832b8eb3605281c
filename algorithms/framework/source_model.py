"""The parameters of a source model: its file, and what a catalog cannot tell."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFileDestination

from . import parameters as p
from .text import tr

ASSUMPTIONS = (
    *("TECTONIC_REGION", "MODEL_MIN_MAGNITUDE", "MAX_MAGNITUDE_MARGIN", "MAX_MAGNITUDE_FLOOR"),
    *("STRIKE", "DIP", "RAKE", "SCALING_LAW", "ASPECT_RATIO"),
)
SCALING_LAWS = (  # as OpenQuake names them
    *("WC1994", "Leonard2014_Interplate", "Leonard2014_SCR", "CEUS2011"),
    *("StrasserInterface", "StrasserIntraslab", "PeerMSR", "PointMSR"),
)


def destination() -> Any:
    parameter = QgsProcessingParameterFileDestination(
        "SOURCE_MODEL", tr("Source model"), tr("XML files (*.xml)"), None, True, False
    )
    parameter.setHelp(tr("The zones and their laws as area sources for OpenQuake, in NRML 0.5."))
    return parameter


def assumptions() -> list[Any]:
    largest = tr(
        "In the source model, a zone's largest magnitude is its largest observed one plus the "
        "margin, but not under the floor."
    )
    plane = tr("Of all ruptures in the source model. The default is a vertical strike-slip fault.")
    return [
        p.string(
            "TECTONIC_REGION",
            tr("Tectonic region"),
            tr("As your ground-motion logic tree names it, such as Stable Shallow Crust."),
            "Active Shallow Crust",
            optional=False,
        ),
        p.number(
            "MODEL_MIN_MAGNITUDE",
            tr("Least magnitude of the source model"),
            tr("Smaller events are taken to do no damage."),
            4.5,
            0,
            9,
        ),
        p.number("MAX_MAGNITUDE_MARGIN", tr("Margin of the largest magnitude"), largest, 0.5, 0, 3),
        p.number("MAX_MAGNITUDE_FLOOR", tr("Floor of the largest magnitude"), largest, 6.5, 0, 10),
        p.number("STRIKE", tr("Strike of the ruptures, in degrees"), plane, 0, 0, 360),
        p.number("DIP", tr("Dip of the ruptures, in degrees"), plane, 90, 1, 90),
        p.number("RAKE", tr("Rake of the ruptures, in degrees"), plane, 0, -180, 180),
        p.choice(
            "SCALING_LAW",
            tr("Scaling law"),
            tr("Gives the area of a rupture from its magnitude. The names are OpenQuake's."),
            list(SCALING_LAWS),
        ),
        p.number(
            "ASPECT_RATIO",
            tr("Aspect ratio of the ruptures"),
            tr("Their length over their width."),
            1.5,
            0.1,
            100,
        ),
        p.field(
            "FOCAL_DEPTH_FIELD",
            tr("Depth field"),
            tr("For the source model. Found by name, or else Z. Events with no depth still count."),
        ),
        p.depth_unit("DEPTH_UNIT", tr("Unit of depth"), 0),
        p.depth_unit("Z_UNIT", tr("Unit of Z in the input"), 4),
    ]
