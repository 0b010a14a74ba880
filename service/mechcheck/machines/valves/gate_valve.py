"""gate-valve"""

from mechcheck.assemblies.valve.inputs import Valve
from mechcheck.assemblies.valve.outcome import RatedValve, StemDrive
from mechcheck.assemblies.valve.outer_parts import rate_outer_parts
from mechcheck.assemblies.valve.sealing import rate_class_and_gland, seat_duty
from mechcheck.elements.valves.disc import DiscInputs, Lugs, rate_disc
from mechcheck.elements.valves.gate_stem_load import GateLoadInputs, GateLoads, Wedge, load_gate
from mechcheck.elements.valves.power_screw import Collar, RatedScrew, Screw, ScrewInputs, rate_screw
from mechcheck.elements.valves.stem import Stem, StemInputs, rate_stem
from mechcheck.machines.examples import example_inputs
from mechcheck.machines.valves.samples import FULLY_DESCRIBED
from mechcheck.sheet import Inputs, Num, Sheet, calculation, group
from mechcheck.sheet.maths import copy_of, maximum
from mechcheck.sheet.units import MPA, NM


class TurningNut(Screw, Collar):
    pass


class GateParts(Inputs):
    seat: Wedge = group(Wedge, "The seats, the wedge and the back seat", defaulted=True)
    screw: TurningNut = group(TurningNut, "The thread, the nut and the collar that it closes on", defaulted=True)
    opening_screw: Collar | None = group(Collar, "The collar that the nut opens on, if it differs", optional=True)
    stem: Stem = group(Stem, "The stem, which rises without turning", defaulted=True, without=("square_side",))
    disc: Lugs | None = group(Lugs, "The lugs by which the stem pulls the wedge", optional=True)


class GateValveInputs(Valve, GateParts):
    pass


@calculation(
    "gate-valve",
    "Wedge gate valve",
    source="Chain of elements",
    kind="machine",
    example=example_inputs("gate-valve"),
    variants=[
        FULLY_DESCRIBED | {"allowable_pressure_loss": 0.05},
        {"flow": None, "bonnet": None, "neck": None, "disc": None},
        {"seat": {"opening_friction": 0.05}, "opening_screw": None},
    ],
)
def gate_valve(sheet: Sheet, valve: GateValveInputs) -> RatedValve:
    """A whole gate valve with a solid wedge and a rising stem, from its working pressure to its handwheel.

    Every part is calculated for the pressure of the class. The nut turns, so the stem carries the thread's torque and
    the handwheel the collar's too; screw and stem are checked both closing and opening. The yoke is given the whole
    operating torque. Without the collar that torque is too low, so the yoke and the hand force may fail but cannot
    pass. A part that is not described is reported as not checked. This is a design check, not a pressure-equipment
    code.
    """
    rating, packing = rate_class_and_gland(sheet, valve, "gate")
    part = sheet.part("seat")
    loads = load_gate(part, part.fill(GateLoadInputs, valve.seat, **seat_duty(valve, rating, packing)))
    drive = _rate_drive(sheet, valve, loads)
    if valve.disc is None:
        sheet.skip("disc", "a description")
    else:
        part = sheet.part("disc")
        rate_disc(part, part.fill(DiscInputs, valve.disc, valve_type="gate", wedge_pull=maximum(loads.wedge_pull, 0)))
    return rate_outer_parts(sheet, valve, "gate", rating, packing, drive)


def _rate_drive(sheet: Sheet, valve: GateValveInputs, loads: GateLoads) -> StemDrive:
    part = sheet.part("screw")
    screw = part.fill(ScrewInputs, valve.screw, thread_diameter=valve.thread_diameter, axial_load=loads.closing)
    closing = rate_screw(part, screw, reverse_load=loads.opening)
    is_torque_pinned = any(map(sheet.is_pinned, ("screw.collar_torque", "screw.total_torque", "operating_torque")))
    if lacks_collar := screw.collar_outer_diameter is None and not is_torque_pinned:
        part.skip("collar", "collar_outer_diameter; without it the operating torque lacks the collar's friction")
    torque = copy_of(closing.total_torque)
    stress = _rate_stem(sheet.part("stem"), valve.stem, closing, loads.closing, "compression")

    if sheet.decide(loads.opening > 0):
        part = sheet.part("opening_screw")
        if valve.opening_screw is not None:
            part.need(valve.opening_screw.collar_outer_diameter, "collar_outer_diameter", "for a collar")
        reversed_screw = part.fill(
            ScrewInputs, screw, valve.opening_screw, axial_load=loads.opening, nut_height=closing.nut_height
        )
        opening = rate_screw(part, reversed_screw, thread=closing.thread)
        pulled = _rate_stem(sheet.part("opening_stem"), valve.stem, opening, loads.opening, "tension")
        stress = maximum(stress, sheet.aside("opening_stress", "σ_o", pulled, MPA))
        torque = maximum(closing.total_torque, sheet.aside("opening_torque", "M_o", opening.total_torque, NM))
    else:
        sheet.warn(True, "self_opening", "The pressure alone lifts the wedge: only the thread holds the valve shut.")
    torque = sheet.let("operating_torque", "M_op", torque, NM)
    return StemDrive(torque, closing.thread.lead, loads.closing, stress, lacks_collar)


def _rate_stem(sheet: Sheet, stem: Stem, screw: RatedScrew, load: Num, direction: str) -> Num:
    duty = {"axial_load": load, "torque": screw.thread_torque, "core_diameter": screw.thread.core_diameter}
    return rate_stem(sheet, sheet.fill(StemInputs, stem, direction=direction, **duty), has_square=False)
