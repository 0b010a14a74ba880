"""Rate a shaft with all that it carries. Every machine's shafts go through here."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import and_, or_
from typing import Any

from mechcheck.assemblies.shaft.bearings import BearingDuty, LoadedSupport, rate_bearings, slope_class, takes_thrust
from mechcheck.assemblies.shaft.joint_loads import gear_joint_load, hub_torques
from mechcheck.assemblies.shaft.joints import JointLoad, SeatSteel, rate_gear_joint, rate_hub_joint
from mechcheck.assemblies.shaft.loads import loads_of, meshes_of
from mechcheck.assemblies.shaft.notches import find_notches, rate_notches, section_positions
from mechcheck.assemblies.shaft.parts import LoadCase, Shaft
from mechcheck.assemblies.shaft.seats import Seats
from mechcheck.elements.joints.cover_bolts import CoverBoltsInputs, rate_cover_bolts
from mechcheck.elements.shafts.inputs import Load, ShaftInputs, Support
from mechcheck.elements.shafts.shaft import LoadedShaft, rate_shaft
from mechcheck.sheet import Num, Sheet, plain
from mechcheck.sheet.maths import greatest, negate
from mechcheck.sheet.terms import Condition


@dataclass(frozen=True)
class RatedShaft:
    """What the rest of a machine needs of a shaft."""

    shaft: Shaft
    seats: Seats
    cases: list[LoadedShaft]
    bearing_bores: tuple[Num, ...]

    @property
    def bearing_loads(self) -> tuple[Num, ...]:
        """The greatest radial load on each support."""
        return tuple(map(greatest, zip(*(case.statics.radial_loads for case in self.cases), strict=True)))


def rate_assembly(
    sheet: Sheet, shaft: Shaft, cases: Sequence[LoadCase], life: Num, application_factor: Num = 1
) -> RatedShaft:
    """Rate the shaft, its sections, bearings and covers in each load case, then each joint in its worst case.

    The joints take the application factor, and all else nominal loads. The bearings must last the whole `life` in
    each case. The natural frequency is found once for all cases.
    """
    solutions: list[LoadedShaft] = []
    for case in cases:
        part = sheet.part(case.name) if case.name else sheet
        loaded, locating = _solve(part, shaft, case, solutions[0].frequency if solutions else None)
        if not solutions:  # seats and notches are sought only on a shaft whose geometry was accepted
            seats = Seats(sheet, shaft.segments)
            bores = tuple(seats.at(support.position).diameter for support in shaft.supports)
            notches = None if "fatigue" in shaft.left_to_machine else find_notches(sheet, shaft)
        solutions.append(loaded)
        if notches is not None:
            rate_notches(part, shaft, notches, loaded)
        supports = list(map(LoadedSupport, shaft.supports, bores, loaded.statics.radial_loads))
        duty = BearingDuty(shaft.bearing_conditions, loaded.statics.axial_load, locating, case.speed, life)
        _rate_covers(part, shaft, rate_bearings(part, supports, duty))
    rated = RatedShaft(shaft, seats, solutions, bores)
    if "joints" not in shaft.left_to_machine:
        _rate_joints(sheet, rated, cases, application_factor)
    return rated


def _solve(sheet: Sheet, shaft: Shaft, case: LoadCase, frequency: Num | None) -> tuple[LoadedShaft, str]:
    """The element `shaft` in one load case, and the name of the support that takes the thrust."""
    loads = loads_of(sheet, shaft, case)
    locating = takes_thrust(sheet, shaft.supports, case.locating, sum(plain(load.force_x) for load in loads))
    inputs = sheet.fill(
        ShaftInputs,
        shaft.steel,
        segments=shaft.segments,
        loads=loads,
        coupling_position=shaft.coupling and shaft.coupling.position,
        bearing_type=slope_class(sheet, shaft.supports),
        speed=case.speed,
        **_support_inputs(sheet, shaft, locating),
    )
    cuts = {f"{each.name}_position": each.position for bodies in (shaft.gears, shaft.hubs) for each in bodies}
    lacks_masses = _lacks_masses(shaft, loads)
    loaded = rate_shaft(sheet, inputs, cuts | section_positions(shaft), lacks_masses=lacks_masses, frequency=frequency)
    return loaded, locating


def _support_inputs(sheet: Sheet, shaft: Shaft, locating: str) -> dict[str, Any]:
    """Rigid supports named a and b give `radial_load_a` and so on; any others give `supports.NAME.radial_load`."""
    names = [support.name for support in shaft.supports]
    if locating not in names:
        raise ValueError(f"The shaft has no support {locating}")
    extras = [{name: getattr(each, name) for name in ("stiffness", "offset_y", "offset_z")} for each in shaft.supports]
    if names == ["a", "b"] and all(value is None for each in extras for value in each.values()):
        return {f"support_{each.name}": each.position for each in shaft.supports} | {"locating_support": locating}
    listed = [
        sheet.fill(Support, name=each.name, position=each.position, locating=each.name == locating, **extra)
        for each, extra in zip(shaft.supports, extras, strict=True)
    ]
    return {"supports": tuple(listed)}


def _lacks_masses(shaft: Shaft, loads: Sequence[Load]) -> Condition:
    """Whether the mass of a gear or of a loaded hub is unknown, or no mass is given at all."""
    known = [gear.mass is not None or gear.joint.is_integral for gear in shaft.gears]
    known += [plain(hub.load.mass) > 0 for hub in shaft.hubs if hub.load is not None]
    known.append(reduce(or_, [plain(load.mass) > 0 for load in loads], False))
    lacks: Condition = negate(reduce(and_, known))
    return lacks


def _rate_covers(sheet: Sheet, shaft: Shaft, thrusts: Sequence[Num]) -> None:
    if shaft.cover_bolts is not None:
        part = sheet.part("cover_bolts")
        rate_cover_bolts(part, part.fill(CoverBoltsInputs, shaft.cover_bolts, axial_force=greatest(thrusts)))
    elif "cover_bolts" not in shaft.left_to_machine:
        sheet.skip("cover_bolts", "a description")


def _rate_joints(sheet: Sheet, rated: RatedShaft, cases: Sequence[LoadCase], application_factor: Num) -> None:
    shaft, seats = rated.shaft, rated.seats
    steel = SeatSteel(shaft.steel.elastic_modulus, rated.cases[0].yield_strength)
    for gear in shaft.gears:
        load = gear_joint_load(gear, cases, application_factor)
        is_idler = all(len(meshes_of(gear, case)) != 1 for case in cases)
        if is_idler and not gear.joint.is_integral and sheet.decide(load.torque == 0):
            sheet.skip(f"{gear.name}_joint", "a torque that crosses the joint")
        else:
            rate_gear_joint(sheet, gear, seats.at(gear.position), load, steel)
    for hub, torque in zip(shaft.hubs, hub_torques(sheet, shaft, cases, rated.cases), strict=True):
        rate_hub_joint(sheet, hub, seats.at(hub.position), JointLoad(torque, application_factor))
