"""Reactions of a shaft on two pivots, and the moments, torque and axial force along it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from mechcheck.elements.shafts.inputs import Load, ShaftInputs
from mechcheck.elements.shafts.layout import Layout
from mechcheck.sheet import Num, Sheet, plain
from mechcheck.sheet.maths import copy_of, hypot, total, where
from mechcheck.sheet.units import MM, NM, N

DIAGRAM = "diagram_positions"
_TORQUE_IMBALANCE = 0.005


@dataclass(frozen=True)
class Statics:
    """The diagrams have two entries a station: just left of it, then just right."""

    radial_load_a: Num
    radial_load_b: Num
    axial_load: Num
    net_torque: Num  # what the coupling balances
    moments_xy: Num
    moments_xz: Num
    torques: Num
    axial_forces: Num


class _Action(NamedTuple):
    """What acts in one plane at one position: a force across the axis, and the couple of an axial force."""

    position: Num
    force: Num
    couple: Num


def solve_statics(sheet: Sheet, shaft: ShaftInputs, layout: Layout) -> Statics:
    """Every force acts on the shaft, and is positive along its axis."""
    torques, net_torque = _torques(sheet, shaft)
    in_y = [_Action(load.position, load.force_y, load.offset_y * load.force_x) for load in shaft.loads]
    in_z = [_Action(load.position, load.force_z, load.offset_z * load.force_x) for load in shaft.loads]
    (a_y, b_y), (a_z, b_z) = _reactions(sheet, shaft, "y", in_y), _reactions(sheet, shaft, "z", in_z)
    radial_a = sheet.let("radial_load_a", "R_a", hypot(a_y.force, a_z.force), N)
    radial_b = sheet.let("radial_load_b", "R_b", hypot(b_y.force, b_z.force), N)
    thrust = sheet.let("axial_load", "F_x", copy_of(_sum([load.force_x for load in shaft.loads])), N, signed=True)
    locating = shaft.support_a if shaft.locating_support == "a" else shaft.support_b
    pulls = [(locating, thrust), *((load.position, -load.force_x) for load in shaft.loads)]

    x = sheet.let(DIAGRAM, "x", layout.stations.repeat(2), MM, axis=DIAGRAM)
    entries: Any = np.arange(2 * len(layout.stations))

    def left_of_cut(actions: Sequence[tuple[Num, Num]]) -> Any:
        acting = [where(entries > 2 * layout.index(at), size, 0) for at, size in actions if np.any(plain(size))]
        return total(acting) if acting else np.zeros(len(entries))

    def moments(actions: list[_Action]) -> Any:
        diagram = left_of_cut([(at, _sum([force * (x - at), couple])) for at, force, couple in actions]) / 1000
        # Beyond the last force the terms cancel, but for their rounding errors.
        sizes = np.abs(plain(diagram))
        return where(sizes < 1e-12 * sizes.max(), 0, diagram)

    return Statics(
        radial_a,
        radial_b,
        thrust,
        net_torque,
        sheet.let("moments_xy", "M_xy", moments([a_y, b_y, *in_y]), NM, axis=DIAGRAM, signed=True),
        sheet.let("moments_xz", "M_xz", moments([a_z, b_z, *in_z]), NM, axis=DIAGRAM, signed=True),
        sheet.let("torque_diagram", "T_x", left_of_cut(torques), NM, axis=DIAGRAM, signed=True),
        sheet.let("axial_force_diagram", "N_x", left_of_cut(pulls), N, axis=DIAGRAM, signed=True),
    )


def _sum(terms: Sequence[Num]) -> Num:
    """A sum that does not print its zeros."""
    return total(term for term in terms if np.any(plain(term)))


def _torque_of(load: Load) -> Num:
    return _sum([load.torque, load.offset_y * load.force_z / 1000, -load.offset_z * load.force_y / 1000])


def _torques(sheet: Sheet, shaft: ShaftInputs) -> tuple[list[tuple[Num, Num]], Num]:
    """Each torque with its position, the coupling's included, and the sum of the loads' torques."""
    torques = [
        (load.position, sheet.aside(f"load_torque_{number}", f"t_{number}", torque, NM))
        for number, load in enumerate(shaft.loads, 1)
        if (torque := _torque_of(load))
    ]
    net = total(torque for _, torque in torques)
    if shaft.coupling_position is not None:
        return [*torques, (shaft.coupling_position, -net)], net
    largest = max((abs(plain(torque)) for _, torque in torques), default=0)
    message = "The torques leave {net} N*m unbalanced: balance them, or give coupling_position."
    sheet.refuse(abs(net) > _TORQUE_IMBALANCE * largest, "loads", message, net=net)
    return torques, net


def _reactions(sheet: Sheet, shaft: ShaftInputs, plane: str, actions: list[_Action]) -> tuple[_Action, _Action]:
    a, b = shaft.support_a, shaft.support_b
    about_a = _sum([term for at, force, couple in actions for term in (force * (a - at), couple)])
    at_b = sheet.let(f"reaction_b_{plane}", f"R_b{plane}", about_a / (b - a), N, signed=True)
    across = _sum([action.force for action in actions])
    at_a = sheet.let(f"reaction_a_{plane}", f"R_a{plane}", 0 - across - at_b, N, signed=True)
    return _Action(a, at_a, 0), _Action(b, at_b, 0)
