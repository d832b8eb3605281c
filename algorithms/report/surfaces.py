"""The sections of the report on fault surfaces: their poles, and cross-sections."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.faults.surfaces.solver import FaultSurface
from ...core.faults.surfaces.views import Section, cross_section
from ..framework.text import tr
from ..results.faults import Traces
from ..results.groups import Group
from ..results.surfaces import doubts, surface_colors
from ..writing.sinks import Columns
from ..writing.styles import DARK_GRAY, GRAY
from .charts import MOST_LABELS, WIDTH, Draw, add_labels, compass
from .page import Report

MOST_SECTIONS, COLUMNS = 12, 3
MOST_DOTS = 3000  # in one section


def surface_sections(page: Report, groups: list[Group[Traces]], table: Columns) -> None:
    """The table, the stereonet, and a section through each of the fullest surfaces."""
    pairs = [(surface, group.data) for group in groups for surface in group.result.surfaces]
    page.table(
        tr("Surfaces"), table, "RIDGE_ID GROUP_NAME STRIKE DIP DIP_ERR DIP_DIR DIP_OK EVENTS"
    )
    if pairs:
        surfaces = [surface for surface, _ in pairs]
        colors = [
            c if one.dip_ok else DARK_GRAY for one, c in zip(surfaces, surface_colors(surfaces))
        ]
        page.chart(tr("Poles of the surfaces"), _stereonet(surfaces, colors))
        page.text(
            tr(
                "Lower hemisphere, equal area: a flat surface is in the middle, and a vertical one "
                "at the rim. Larger dots have more events, and open ones a dip that is not settled."
            )
        )
        views = []
        for index in sorted(range(len(pairs)), key=lambda row: -len(surfaces[row].members))[
            :MOST_SECTIONS
        ]:
            page.job.poll()
            surface, data = pairs[index]
            section = cross_section(surface, data.points, data.ellipsoid)
            views.append((_title(index, surface), section, colors[index]))
        page.chart(tr("Cross-sections"), _sections(views, on_ground=bool(pairs[0][1].ellipsoid)))
        page.text(
            tr(
                "Each looks along the strike, through the middle of a surface, which dips to the "
                "right. Its own events are in color, and all others in light gray."
            )
        )


def _title(index: int, surface: FaultSurface) -> str:
    title = tr(
        "Surface {id}: {dip:.0f}° ± {error:.1f}° toward {direction:.0f}°",
        id=index,
        dip=surface.dip,
        error=surface.dip_error,
        direction=surface.dip_direction,
    )
    return f"{title}\n{doubts()[surface.doubt]}" if surface.doubt else title


def _stereonet(surfaces: list[FaultSurface], colors: list[str]) -> Draw:
    def radius(dip: Any) -> Any:
        return np.sqrt(2) * np.sin(np.radians(dip) / 2)

    def draw(figure: Any) -> None:
        axes, most = compass(figure, 4.2), max(len(one.members) for one in surfaces)
        poles = np.array(
            [(np.radians(one.dip_direction + 180), radius(one.dip)) for one in surfaces]
        )
        for one, color, pole in zip(surfaces, colors, poles):
            size = 20 + 180 * np.sqrt(len(one.members) / most)
            fill = color if one.dip_ok else "none"
            axes.scatter(*pole, s=size, facecolors=fill, edgecolors=color, clip_on=False, zorder=3)
        add_labels(axes, poles[:MOST_LABELS], range(MOST_LABELS))
        axes.set_rgrids(radius([30, 60]), ["30°", "60°"])
        axes.set_rlim(0, 1)

    return draw


def _sections(views: list[tuple[str, Section, str]], *, on_ground: bool) -> Draw:
    scale, unit = (1000, "km") if on_ground else (1, tr("layer units"))

    def draw(figure: Any) -> None:
        columns = min(COLUMNS, len(views))
        rows = -(-len(views) // columns)
        figure.set_size_inches(WIDTH, 2.5 * rows if columns > 1 else 4.5)
        for index, (title, section, color) in enumerate(views):
            axes = figure.add_subplot(rows, columns, index + 1)
            some = slice(None, None, 1 + len(section.events) // MOST_DOTS)
            events, own = section.events[some] / scale, section.own[some]
            size = 1.5 if len(events) > 500 else 3
            for chosen, tint in ((~own, GRAY), (own, color)):
                axes.plot(*events[chosen].T, ".", markersize=size, color=tint)
            axes.plot(*section.surface.T / scale, color="black", linewidth=1.2)
            axes.set_title(title, fontsize=8)
            axes.set_aspect(1, adjustable="datalim")
            axes.invert_yaxis()
            axes.tick_params(labelsize=8)
            if index % columns == 0:
                axes.set_ylabel(tr("Depth in {unit}", unit=unit), fontsize=8)
            if index >= len(views) - columns:
                axes.set_xlabel(tr("Across the strike, in {unit}", unit=unit), fontsize=8)

    return draw
