"""A gear's shaft with its bearings, joints and covers: the chain that every gear machine shares."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mechcheck.assemblies.shaft.bearings import ShaftBearings, bearing_type, rate_bearings, takes_thrust
from mechcheck.assemblies.shaft.joints import Joints, rate_coupling_joint, rate_gear_joint
from mechcheck.assemblies.shaft.mounted_gear import GearPlace, MountedGear, gear_loads
from mechcheck.assemblies.shaft.notches import HubSpan, ShaftSections, rate_sections, section_positions
from mechcheck.assemblies.shaft.seats import seat_at, thinnest_between
from mechcheck.elements.joints.cover_bolts import Bolts, CoverBoltsInputs, rate_cover_bolts
from mechcheck.elements.shafts.inputs import Load, Segment, ShaftDesign, ShaftInputs, Supports
from mechcheck.elements.shafts.shaft import LoadedShaft, rate_shaft
from mechcheck.sheet import Inputs, Num, Sheet, group, list_of, plain, quantity
from mechcheck.sheet.maths import maximum, solved, total
from mechcheck.sheet.units import MM, NM

__all__ = ["MountedGear", "RatedLine", "ShaftLine", "rate_shaft_line"]


class Arrangement(Inputs):
    segments: Sequence[Segment] = list_of(group(Segment, "Lengths of one diameter, end to end from x = 0"), most=50)
    coupling_position: Num = quantity(MM, "x_c", "Where the torque enters or leaves", at_least=0)
    loads: Sequence[Load] | None = list_of(group(Load, "Other loads, such as a belt's pull"), most=40, optional=True)


class ShaftLine(Arrangement, GearPlace, Supports, ShaftDesign, ShaftSections, ShaftBearings, Joints):
    cover_bolts: Bolts | None = group(Bolts, "The bolts of each bearing cover", optional=True)


@dataclass(frozen=True)
class RatedLine:
    """What the rest of a machine needs of a shaft."""

    shaft: LoadedShaft
    gear_seat: Num
    driving_diameter: Num  # the least between the gear and the coupling
    bearing_loads: tuple[Num, Num]
    bearing_bores: tuple[Num, Num]


def rate_shaft_line(
    sheet: Sheet, line: ShaftLine, gear: MountedGear, life: Num, shocks: Num, carried: Sequence[Load] = ()
) -> RatedLine:
    """Rate the shaft on its own part of the sheet, then its sections, bearings, covers and joints in parts below.

    The joints take the application factor `shocks`, and all else nominal loads. `carried` are the loads of other
    bodies that the machine mounts on the shaft, such as an impeller.
    """
    shaft = _rate_shaft(sheet, line, gear, carried)
    rate_sections(sheet, line, shaft, _hubs(line, gear))
    bores = (seat_at(line.segments, line.support_a).diameter, seat_at(line.segments, line.support_b).diameter)
    thrusts = rate_bearings(sheet, line, shaft.statics, bores, line.locating_support, gear.speed, life)
    if line.cover_bolts is None:
        sheet.skip("cover_bolts", "a description")
    else:
        part = sheet.part("cover_bolts")
        rate_cover_bolts(part, part.fill(CoverBoltsInputs, line.cover_bolts, axial_force=maximum(*thrusts.values())))

    seat = seat_at(line.segments, line.gear_position)
    rate_gear_joint(sheet, line, gear, seat, shocks, modulus=line.elastic_modulus, strength=shaft.yield_strength)
    torque = _coupling_torque(sheet, line, gear, shaft)
    rate_coupling_joint(sheet, line, seat_at(line.segments, line.coupling_position), torque, shocks)
    driving = thinnest_between(line.segments, line.gear_position, line.coupling_position)
    return RatedLine(shaft, seat.diameter, driving, (shaft.statics.radial_load_a, shaft.statics.radial_load_b), bores)


def _rate_shaft(sheet: Sheet, line: ShaftLine, gear: MountedGear, carried: Sequence[Load]) -> LoadedShaft:
    loads = (*(line.loads or ()), *gear_loads(sheet, line, gear), *carried)
    has_masses = (line.gear_mass is not None or line.integral_gear) and all(load.mass for load in carried)
    inputs = sheet.fill(
        ShaftInputs,
        line,
        loads=loads,
        locating_support=takes_thrust(sheet, line, line.locating_support, total(load.force_x for load in loads)),
        bearing_type=bearing_type(sheet, line),
        speed=gear.speed,
    )
    inputs.lacks_masses = not (has_masses and any(load.mass for load in loads))
    named = {"gear_position": line.gear_position, "coupling_position": line.coupling_position}
    return rate_shaft(sheet, inputs, named | section_positions(line))


def _hubs(line: ShaftLine, gear: MountedGear) -> list[HubSpan]:
    return [
        HubSpan(line.gear_position, line.gear_length(gear.face_width), line.gear_key),
        HubSpan(line.coupling_position, line.coupling_length, line.coupling_key),
    ]


def _coupling_torque(sheet: Sheet, line: ShaftLine, gear: MountedGear, shaft: LoadedShaft) -> Num:
    """What crosses the coupling's joint. A load over that joint, such as a chain's pull, stands on its hub."""
    twisting = [load for load in line.loads or () if load.is_twisting]
    on_hub = [load for load in twisting if abs(load.position - line.coupling_position) <= line.coupling_length / 2]
    if len(on_hub) == len(twisting):
        return gear.torque
    sheet.skip("load_joints", "a rating of the hub of each other load that has a torque")
    stations = {shaft.layout.index(at) for at in (line.coupling_position, *(load.position for load in on_hub))}
    diagram = shaft.statics.torques
    steps = np.diff(plain(diagram))[::2]
    crossing = solved("step", abs(steps[sorted(stations)].sum()), diagram, line.coupling_position)
    return sheet.aside("coupling_torque", "T_j", crossing, NM)
