"""The two shafts of an actuator, which runs in both senses."""

from dataclasses import replace

from mechcheck.assemblies.shaft.assembly import RatedShaft, rate_assembly
from mechcheck.assemblies.shaft.inputs import SeatedBearing
from mechcheck.assemblies.shaft.joints import JointLoad, SeatSteel, rate_gear_joint, require_seat_inside
from mechcheck.assemblies.shaft.loads import signed
from mechcheck.assemblies.shaft.one_gear import OneGearShaft, assemble
from mechcheck.assemblies.shaft.parts import LoadCase, MeshForce, Sense
from mechcheck.assemblies.stage.gear_at_work import GearAtWork
from mechcheck.assemblies.stage.worm import wheel_at_work, worm_at_work
from mechcheck.elements.bearings.bearing import SizedBearing
from mechcheck.elements.joints.parallel_key import MOUNTINGS
from mechcheck.elements.joints.spline import Spline, SplineInputs, rate_spline
from mechcheck.elements.shafts.endurance import Endurance
from mechcheck.elements.shafts.inputs import Load
from mechcheck.elements.worms.worm_gear import WormDrive
from mechcheck.sheet import Num, Sheet, choice, group

_SAME_IN_BOTH_SENSES = ("loads", "thrust_towards", "tangential_force_points", "gear_weight", "locating_support")
_NOT_COVERED = ("sections", "fatigue", *Endurance.fields, "cover_bolts", "coupling_key", "coupling_spline")
NOT_ASKED = (*_SAME_IN_BOTH_SENSES, *_NOT_COVERED, "gear_fit", "integral_gear")
_NAMEPLATE = tuple(SizedBearing.fields.keys() - {"bore"})


class ReversingShaft(OneGearShaft):
    bearing_a: SeatedBearing | None = group(SeatedBearing, "Bearing a", optional=True, only=_NAMEPLATE)
    bearing_b: SeatedBearing | None = group(SeatedBearing, "Bearing b", optional=True, only=_NAMEPLATE)


class SlidingSpline(Spline):
    mounting: str = choice(MOUNTINGS, "Whether the worm slides on the spline", "sliding-loaded")


class WormShaft(ReversingShaft):
    spline: SlidingSpline | None = group(
        SlidingSpline, "The spline on which the worm slides; its segment has the minor diameter", optional=True
    )


def rate_worm_shaft(sheet: Sheet, given: WormShaft, pair: WormDrive, speed: Num, life: Num) -> None:
    """The spline takes the torque from rest, which hand operation reaches."""
    seat = _rate_both_senses(sheet, given, worm_at_work(pair, speed), life).seats.at(given.gear_position)
    root = pair.sizes.worm_root_diameter
    message = "A shaft of {size} mm does not fit inside the worm's root circle of {root} mm."
    sheet.refuse(seat.diameter >= root, "segments", message, size=seat.diameter, root=root)
    if given.spline is None:
        sheet.skip("spline", "a description")
        return
    part = sheet.part("spline")
    seat.require_room(part, given.spline.length)
    size = rate_spline(part, part.fill(SplineInputs, given.spline, torque=pair.starting_worm_torque, bore=seat.bore))
    sheet.refuse(size.major_diameter >= root, "spline", message, size=size.major_diameter, root=root)
    message = "The shaft is {seat} mm under the worm: give it the spline's minor diameter, {minor} mm."
    differs = abs(seat.diameter - size.minor_diameter) > 1e-6
    sheet.refuse(differs, "segments", message, seat=seat.diameter, minor=size.minor_diameter)


def rate_wheel_shaft(
    sheet: Sheet, given: ReversingShaft, pair: WormDrive, torque: Num, life: Num, stem_thrust: Num
) -> None:
    """The stem's thrust enters at the coupling, and is taken to act with the wheel's own."""
    thrust = stem_thrust if sheet.decide(stem_thrust != 0) else None
    rated = _rate_both_senses(sheet, given, wheel_at_work(pair, torque), life, thrust)
    wheel, seat = rated.shaft.gears[0], rated.seats.at(given.gear_position)
    if given.gear_key is None:
        require_seat_inside(sheet, wheel, seat)
        sheet.skip("gear_key", "a description")
    else:
        rate_gear_joint(sheet, wheel, seat, JointLoad(torque), SeatSteel(given.elastic_modulus, None))


def _rate_both_senses(
    sheet: Sheet, given: ReversingShaft, gear: GearAtWork, life: Num, stem_thrust: Num | None = None
) -> RatedShaft:
    """With the thrust towards b, then in the part `reversed` towards a."""
    for name, bearing in (("bearing_a", given.bearing_a), ("bearing_b", given.bearing_b)):
        if bearing is not None and bearing.is_to_choose:
            sheet.reject(f"{name}.designation", "Give a designation or a dynamic_rating.", "required")

    def load_case(name: str, turning: Sense, thrust: Sense) -> LoadCase:
        loads = []
        if stem_thrust is not None:
            loads.append(sheet.fill(Load, position=given.coupling_position, force_x=signed(thrust, stem_thrust)))
        mesh = MeshForce("gear", gear.load, turning, thrust)
        return LoadCase(gear.speed, [mesh], "b" if thrust > 0 else "a", loads, name)

    shaft = replace(assemble(given, gear.teeth), left_to_machine=("fatigue", "cover_bolts", "joints"))
    return rate_assembly(sheet, shaft, [load_case("", -1, 1), load_case("reversed", 1, -1)], life)
