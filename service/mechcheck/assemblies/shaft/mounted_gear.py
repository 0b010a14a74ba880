"""A gear on its shaft, and the loads that it puts there."""

from dataclasses import dataclass, field

from mechcheck.elements.power import torque_at
from mechcheck.elements.shafts.inputs import Load
from mechcheck.sheet import Inputs, Num, Sheet, choice, flag, quantity
from mechcheck.sheet.units import KG, MM

_ROUNDING = 1e-9


class GearPlace(Inputs):
    gear_position: Num = quantity(MM, "x_g", "Position of the middle of the gear", at_least=0)
    thrust_towards: str | None = choice(
        ("a", "b"), "Where the gear's axial force points: a is towards x = 0. Needed if it has one", optional=True
    )
    tangential_force_points: str | None = choice(
        ("down", "up"),
        "Sense of the gear's tangential force: the mating gear lies on +y, and z is up. By default down, or in a "
        "cylindrical pair opposite to the other shaft's",
        optional=True,
    )
    gear_weight: bool = flag("Load the shaft with the gear's weight")
    gear_mass: Num | None = quantity(KG, "m_g", "Mass of the gear, to check the critical speed", optional=True)


@dataclass(frozen=True)
class MountedGear:
    """What a gear brings to its shaft. The forces are magnitudes, at the pitch point.

    A machine that knows where the axial force points gives `thrust_towards`, and does not ask the user for it.
    """

    diameter: Num
    root_diameter: Num
    face_width: Num
    speed: Num
    torque: Num
    tangential_force: Num
    radial_force: Num
    axial_force: Num
    module: Num = field(kw_only=True)
    weight: Num | None = None
    thrust_towards: str | None = None


def gear_loads(sheet: Sheet, place: GearPlace, gear: MountedGear) -> list[Load]:
    """The force on the teeth, and the gear's weight if it is asked for."""
    towards = gear.thrust_towards or place.thrust_towards
    if gear.axial_force:
        sheet.need(towards, "thrust_towards", "for a gear with an axial force")
    place.tangential_force_points = place.tangential_force_points or "down"  # so that the answer echoes it
    lift = -gear.tangential_force if place.tangential_force_points == "down" else gear.tangential_force
    # The torque and the force differ only under an override, and then the shaft takes the greater.
    surplus = gear.torque - torque_at(gear.diameter, abs(gear.tangential_force))
    tooth = sheet.fill(
        Load,
        position=place.gear_position,
        offset_y=gear.diameter / 2,
        force_x=-gear.axial_force if towards == "a" else gear.axial_force,
        force_y=-gear.radial_force,
        force_z=lift,
        torque=(-surplus if lift < 0 else surplus) if surplus > _ROUNDING * gear.torque else None,
        mass=place.gear_mass,
    )
    if not place.gear_weight:
        return [tooth]
    if gear.weight is None:
        sheet.reject("gear_weight", "This gear's weight is not calculated: give it among the loads.")
    return [tooth, sheet.fill(Load, position=place.gear_position, force_z=-gear.weight)]
