"""The equilibrium of a shaft on two supports, in one plane. Lengths are in mm and forces in N."""

from collections.abc import Sequence
from typing import NamedTuple

from mechcheck.sheet import Num
from mechcheck.sheet.maths import hypot, total
from mechcheck.sheet.series import anywhere


class Action(NamedTuple):
    """What acts in one plane at one position: a force across the axis, and the couple of an axial force."""

    position: Num
    force: Num
    couple: Num = 0


def net(terms: Sequence[Num]) -> Num:
    """A sum that does not print its zeros."""
    return total([term for term in terms if anywhere(term != 0)])


def far_reaction(actions: Sequence[Action], near: Num, far: Num) -> Num:
    """The force of the support at `far`, from the moments about the one at `near`."""
    return net([term for at, force, couple in actions for term in (force * (near - at), couple)]) / (far - near)


def near_reaction(actions: Sequence[Action], far_force: Num) -> Num:
    """The force of the other support, from the sum of the forces."""
    return 0 - net([action.force for action in actions]) - far_force


def end_reactions(actions: Sequence[Action], near: Num, far: Num) -> tuple[Num, Num]:
    """The forces of both supports."""
    far_force = far_reaction(actions, near, far)
    return near_reaction(actions, far_force), far_force


def loads_from_gear(span: Num, position: Num, diameter: Num, forces: tuple[Num, Num, Num]) -> tuple[Num, Num]:
    """The radial loads that one gear puts on bearings at 0 and at `span`.

    `forces` are tangential, radial and axial. The axial one is positive towards the second bearing.
    """
    tangential, radial, axial = forces
    in_y = end_reactions([Action(position, -radial, diameter / 2 * axial)], 0, span)
    in_z = end_reactions([Action(position, -tangential)], 0, span)
    return hypot(in_y[0], in_z[0]), hypot(in_y[1], in_z[1])
