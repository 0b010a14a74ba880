"""The two shafts of an actuator, which runs in both senses, with their bearings and joints."""

from dataclasses import replace

from mechcheck.assemblies.shaft.bearings import SeatedBearing, ShaftBearings, bearing_type, rate_bearings
from mechcheck.assemblies.shaft.joints import Joints, rate_gear_joint
from mechcheck.assemblies.shaft.mounted_gear import GearPlace, MountedGear, gear_loads
from mechcheck.assemblies.shaft.seats import Seat, seat_at
from mechcheck.assemblies.shaft.shaft_line import Arrangement
from mechcheck.elements.bearings.bearing import SizedBearing
from mechcheck.elements.joints.parallel_key import MOUNTINGS, Key
from mechcheck.elements.joints.spline import Spline, SplineInputs, rate_spline
from mechcheck.elements.shafts.inputs import Load, ShaftDesign, ShaftInputs, Supports
from mechcheck.elements.shafts.shaft import rate_shaft
from mechcheck.elements.worms.worm_gear import WormDrive
from mechcheck.sheet import Num, Sheet, choice, group

# Both senses are tried, so the designer has no say in these.
NOT_ASKED = ("loads", "thrust_towards", "tangential_force_points", "gear_weight", "locating_support")
_NAMEPLATE = tuple(SizedBearing.fields.keys() - {"bore"})


class ReversingShaft(Arrangement, GearPlace, Supports, ShaftDesign, ShaftBearings):
    bearing_a: SeatedBearing | None = group(SeatedBearing, "Bearing a", optional=True, only=_NAMEPLATE)
    bearing_b: SeatedBearing | None = group(SeatedBearing, "Bearing b", optional=True, only=_NAMEPLATE)


class SlidingSpline(Spline):
    mounting: str = choice(MOUNTINGS, "Whether the worm slides on the spline", "sliding-loaded")


class WormShaft(ReversingShaft):
    spline: SlidingSpline | None = group(
        SlidingSpline, "The spline on which the worm slides; its segment has the minor diameter", optional=True
    )


class WheelShaft(ReversingShaft):
    gear_key: Key | None = group(Key, "The key under the wheel", optional=True)


def rate_worm_shaft(sheet: Sheet, line: WormShaft, pair: WormDrive, speed: Num, life: Num) -> None:
    """The spline takes the torque from rest, which hand operation reaches."""
    mesh, root, length = pair.mesh, pair.sizes.worm_root_diameter, pair.sizes.minimum_worm_length
    worm = MountedGear(mesh.worm_diameter, root, length, speed, pair.worm_torque, *pair.worm_forces, module=mesh.module)
    seat = _rate_both_ways(sheet, line, worm, life, 0)
    message = "A shaft of {size} mm does not fit inside the worm's root circle of {root} mm."
    sheet.refuse(seat.diameter >= root, "segments", message, size=seat.diameter, root=root)
    if line.spline is None:
        sheet.skip("spline", "a description")
        return
    part = sheet.part("spline")
    seat.require_room(part, line.spline.length)
    size = rate_spline(part, part.fill(SplineInputs, line.spline, torque=pair.starting_worm_torque, bore=seat.bore))
    sheet.refuse(size.major_diameter >= root, "spline", message, size=size.major_diameter, root=root)
    message = "The shaft is {seat} mm under the worm: give it the spline's minor diameter, {minor} mm."
    differs = abs(seat.diameter - size.minor_diameter) > 1e-6
    sheet.refuse(differs, "segments", message, seat=seat.diameter, minor=size.minor_diameter)


def rate_wheel_shaft(sheet: Sheet, line: WheelShaft, pair: WormDrive, torque: Num, life: Num, stem_thrust: Num) -> None:
    """The stem's thrust enters at the coupling, and is taken to act with the wheel's own."""
    mesh, root, width = pair.mesh, pair.sizes.wheel_root_diameter, pair.sizes.face_width
    wheel = MountedGear(
        mesh.wheel_diameter, root, width, mesh.wheel_speed, torque, *pair.wheel_forces, module=mesh.module
    )
    seat = _rate_both_ways(sheet, line, wheel, life, stem_thrust)
    if line.gear_key is None:
        message = "The gear's seat of {seat} mm does not fit inside its root circle of {root} mm."
        sheet.refuse(
            seat.diameter >= wheel.root_diameter, "segments", message, seat=seat.diameter, root=wheel.root_diameter
        )
        sheet.skip("gear_key", "a description")
        return
    rate_gear_joint(sheet, sheet.fill(Joints, line), wheel, seat, 1, modulus=line.elastic_modulus, strength=None)


def _rate_both_ways(sheet: Sheet, line: ReversingShaft, gear: MountedGear, life: Num, stem_thrust: Num) -> Seat:
    """With the thrust towards b, then in the part `reversed` towards a. Returns the gear's seat."""
    for name, bearing in (("bearing_a", line.bearing_a), ("bearing_b", line.bearing_b)):
        if bearing is not None and bearing.is_to_choose:
            sheet.reject(f"{name}.designation", "Give a designation or a dynamic_rating.", "required")
    forward = replace(gear, thrust_towards="b")
    backward = replace(gear, thrust_towards="a", tangential_force=-gear.tangential_force)
    _rate_one_way(sheet, line, forward, life, stem_thrust)
    _rate_one_way(sheet.part("reversed"), line, backward, life, -stem_thrust)
    return seat_at(line.segments, line.gear_position)


def _rate_one_way(sheet: Sheet, line: ReversingShaft, gear: MountedGear, life: Num, stem_thrust: Num) -> None:
    locating = gear.thrust_towards or "b"
    loads = gear_loads(sheet, sheet.fill(GearPlace, line), gear)
    if stem_thrust:
        loads.append(sheet.fill(Load, position=line.coupling_position, force_x=stem_thrust))
    inputs = sheet.fill(
        ShaftInputs,
        line,
        loads=tuple(loads),
        locating_support=locating,
        bearing_type=bearing_type(sheet, line),
        speed=gear.speed,
    )
    inputs.lacks_masses = line.gear_mass is None
    shaft = rate_shaft(
        sheet, inputs, {"gear_position": line.gear_position, "coupling_position": line.coupling_position}
    )
    bores = (seat_at(line.segments, line.support_a).diameter, seat_at(line.segments, line.support_b).diameter)
    rate_bearings(sheet, line, shaft.statics, bores, locating, gear.speed, life)
