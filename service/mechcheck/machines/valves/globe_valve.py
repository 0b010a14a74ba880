"""globe-valve"""

from mechcheck.assemblies.valve.inputs import Valve
from mechcheck.assemblies.valve.outcome import RatedValve, StemDrive
from mechcheck.assemblies.valve.outer_parts import rate_outer_parts
from mechcheck.assemblies.valve.sealing import rate_class_and_gland, seat_duty
from mechcheck.elements.valves.disc import DiscInputs, Layers, rate_disc
from mechcheck.elements.valves.gland_packing import Packing
from mechcheck.elements.valves.globe_stem_load import GlobeLoadInputs, GlobeLoads, Pivot, load_globe
from mechcheck.elements.valves.power_screw import Screw, ScrewInputs, rate_screw
from mechcheck.elements.valves.stem import Stem, StemInputs, rate_stem
from mechcheck.machines.examples import example_inputs
from mechcheck.machines.valves.samples import FULLY_DESCRIBED
from mechcheck.sheet import Inputs, Sheet, calculation, group
from mechcheck.sheet.units import NM


class GlobeParts(Inputs):
    seat: Pivot = group(Pivot, "The seat, and the stem's tip on the disc", defaulted=True)
    screw: Screw = group(Screw, "The thread, and the nut that is fixed in the yoke", defaulted=True)
    stem: Stem = group(Stem, "The stem, which turns as it rises", defaulted=True)
    disc: Layers | None = group(Layers, "The diametral section of the disc", optional=True)


class GlobeValveInputs(Valve, GlobeParts):
    pass


@calculation(
    "globe-valve",
    "Globe valve",
    source="Chain of elements",
    kind="machine",
    example=example_inputs("globe-valve"),
    variants=[
        FULLY_DESCRIBED | {"allowable_pressure_loss": 0.05},
        {"flow": None, "bonnet": None, "neck": None, "disc": None},
    ],
)
def globe_valve(sheet: Sheet, valve: GlobeValveInputs) -> RatedValve:
    """A whole globe valve with a flat seat and the flow under its disc, from its working pressure to its handwheel.

    Every part is calculated for the pressure of the class. The stem turns: below the nut it carries the load with the
    friction of the packing and of its tip, and above the nut the thread's torque as well. The yoke is given the whole
    operating torque. A part that is not described is reported as not checked. This is a design check, not a
    pressure-equipment code.
    """
    rating, packing = rate_class_and_gland(sheet, valve, "globe")
    part = sheet.part("seat")
    loads = load_globe(part, part.fill(GlobeLoadInputs, valve.seat, **seat_duty(valve, rating, packing)))
    drive = _rate_drive(sheet, valve, loads, packing)
    if valve.disc is None:
        sheet.skip("disc", "a description")
    else:
        part = sheet.part("disc")
        disc = part.fill(
            DiscInputs,
            valve.disc,
            valve_type="globe",
            sealing_force=loads.seat.sealing_force,
            pressure_force=loads.seat.pressure_force,
            seat_mean_diameter=loads.seat.mean_diameter,
            contact_diameter=loads.contact_diameter,
        )
        rate_disc(part, disc)
    return rate_outer_parts(sheet, valve, "globe", rating, packing, drive)


def _rate_drive(sheet: Sheet, valve: GlobeValveInputs, loads: GlobeLoads, packing: Packing) -> StemDrive:
    part, diameter = sheet.part("screw"), valve.thread_diameter
    screw = rate_screw(part, part.fill(ScrewInputs, valve.screw, thread_diameter=diameter, axial_load=loads.closing))
    below_nut = sheet.let("stem_torque", "M_s", packing.torque + loads.pivot_torque, NM)
    torque = sheet.let("operating_torque", "M_op", below_nut + screw.total_torque, NM)

    part = sheet.part("stem")
    if (side := valve.stem.square_side) is not None:
        part.refuse(side >= diameter, "square_side", "Cannot be cut on a stem of {stem} mm.", stem=diameter)
    stem = part.fill(
        StemInputs,
        valve.stem,
        axial_load=loads.closing,
        torque=below_nut,
        drive_torque=torque,
        core_diameter=screw.thread.core_diameter,
    )
    return StemDrive(torque, screw.thread.lead, loads.closing, rate_stem(part, stem))
