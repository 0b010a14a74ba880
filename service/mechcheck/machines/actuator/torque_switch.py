"""The torque switch: the worm slides against a spring, and opens the switch after a set travel."""

from mechcheck.elements.actuators.indicator import FITTINGS
from mechcheck.elements.actuators.spring import Spring, SpringInputs, rate_spring
from mechcheck.elements.power import torque_at
from mechcheck.elements.worms.worm_gear import WormDrive
from mechcheck.sheet import Num, Sheet, quantity
from mechcheck.sheet.origins import proportion
from mechcheck.sheet.units import MM, NM, ONE

NOT_ASKED = ("required_deflection", "guided", "seating_factor", "elastic_modulus")


class TorqueSpring(Spring):
    active_coils: Num = quantity(ONE, "n", "Active coils", at_most=1000)
    trip_travel: Num = quantity(MM, "s_t", "Travel of the worm that opens the switch")


def rate_switch(
    sheet: Sheet, spring: TorqueSpring | None, pair: WormDrive, worm_length: Num | None, torque: Num, available: Num
) -> None:
    """`torque` is the stem's, and `available` the most that the motor can give it."""
    if spring is None:
        sheet.skip("torque_spring", "a description")
        for name in ("switch_setting", "switch_trips", "switch_protects", "worm_length"):
            sheet.skip(name, "torque_spring")
        return
    part, travel, (_, _, thrust) = sheet.part("torque_spring"), spring.trip_travel, pair.worm_forces
    rate = rate_spring(part, part.fill(SpringInputs, spring, force=thrust, guided=True), travel)
    rate = part.need(rate, "active_coils", "for the torque switch")
    trip = sheet.let("trip_torque", "T_t", torque_at(pair.mesh.wheel_diameter, rate * travel), NM)
    least = proportion(sheet.constant(FITTINGS, "switch_setting"), torque)
    sheet.check("switch_setting", trip, NM, at_least=least)
    sheet.check("switch_trips", trip, NM, at_most=available)
    # The motor drives up to the trip at each seating, but the parts are checked for the stem's torque.
    greatest = proportion(sheet.constant(FITTINGS, "late_trip"), torque)
    sheet.check("switch_protects", trip, NM, at_most=greatest)
    needed = sheet.let("required_worm_length", "L_req", pair.sizes.minimum_worm_length + 2 * travel, MM)
    sheet.check("worm_length", worm_length, MM, at_least=needed, needs="gears.worm_length")
