"""Constraints that contradict each other, as errors that name the units and zones at fault."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints
from ..errors import InputError, Units, ZoneNumbers
from .constraints import Names, Task
from .graph import Graph, Limits
from .mending import Torn
from .starts import apportioned


def stack_pins(task: Task) -> Ints | None:
    """The zone in which each stack must be, or -1."""
    if task.names is None:
        return None
    given, pins = task.names.pins, np.full(task.stacks.max() + 1, -1)
    np.maximum.at(pins, task.stacks, given)
    if len(clash := task.stacks[(given >= 0) & (given != pins[task.stacks])]):
        units = Units(np.flatnonzero(np.isin(task.stacks, clash) & (given >= 0)).tolist())
        raise InputError(
            "These units are in one place, but must be in different zones: {units}.", units=units
        )
    return pins


def check_pinned_loads(names: Names, pins: Ints, masses: Floats, limits: Limits) -> None:
    loads = np.bincount(pins[pins >= 0], masses[pins >= 0], len(names.origins))
    uppers = np.broadcast_to(limits.of(np.arange(len(loads))).upper, len(loads))
    for zone in np.flatnonzero(
        (loads > uppers) & (np.bincount(pins[pins >= 0], minlength=len(loads)) > 1)
    ):
        raise InputError(
            "The locked units of the zone {zones} have {load:.10g}, but it may have at most "
            "{most:.6g}.",
            zones=ZoneNumbers([int(names.origins[zone])]),
            load=loads[zone],
            most=uppers[zone],
        )


def check_parts(task: Task, graph: Graph, limits: Limits, count: int) -> InputError | None:
    """Refuse more parts between barriers than zones. Returns why one cannot meet the bounds."""
    parts = sorted(apportioned(graph, 1)[0], key=lambda rows: graph.masses[rows].sum())
    if len(parts) > count:
        raise InputError(
            "The barriers leave {parts} parts, but there are only {count} zones. The smallest part "
            "has these units: {units}.",
            parts=len(parts),
            count=count,
            units=_units(task, parts[0]),
        )
    for rows in parts if len(parts) > 1 and np.ndim(limits.lower) == 0 else []:
        load = graph.masses[rows].sum()
        if max(np.ceil(load / limits.upper), 1) * limits.lower > load:
            return InputError(
                "the barriers enclose a load of {load:.10g}, which fits no number of zones, in the "
                "units {units}",
                load=load,
                units=_units(task, rows),
            )
    return None


def contradiction(task: Task, torn: Torn) -> InputError:
    units = _units(task, torn.units)
    if torn.zone < 0 or task.names is None:
        return InputError(
            "Barriers or locks leave no way to make so many zones that take in these units: "
            "{units}.",
            units=units,
        )
    return InputError(
        "These units must be in the zone {zones}, but barriers or the locked units of other zones "
        "lie between them: {units}.",
        zones=ZoneNumbers([int(task.names.origins[torn.zone])]),
        units=units,
    )


def _units(task: Task, stacks: Ints) -> Units:
    """The first unit of each of these stacks."""
    return Units(np.unique(task.stacks, return_index=True)[1][stacks].tolist())
