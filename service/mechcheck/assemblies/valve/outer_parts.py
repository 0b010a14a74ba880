"""The last steps of a valve, once the stem's load and torque are known."""

import numpy as np

from mechcheck.assemblies.valve.housing import rate_housing
from mechcheck.assemblies.valve.inputs import Valve
from mechcheck.assemblies.valve.outcome import RatedValve, StemDrive
from mechcheck.elements.valves.gland_packing import Packing
from mechcheck.elements.valves.handwheel import HandwheelInputs, rate_handwheel
from mechcheck.elements.valves.pressure_loss import LossInputs, Passage, rate_loss, resistance
from mechcheck.elements.valves.pressure_rating import Rating
from mechcheck.sheet import Num, Sheet, plain


def rate_outer_parts(
    sheet: Sheet, valve: Valve, valve_type: str, rating: Rating, packing: Packing, drive: StemDrive
) -> RatedValve:
    """The housing, the handwheel and the loss of pressure. Returns the figures of the whole valve."""
    joint_load = rate_housing(sheet, valve, rating.pressure, drive.closing_load, drive.torque)
    length = None if sheet.decide(np.isnan(plain(rating.face_to_face))) else rating.face_to_face
    turns = _rate_handwheel(sheet.part("handwheel"), valve, length, drive)
    if drive.lacks_collar:
        for name in ("bonnet.yoke", "handwheel.hand_force"):
            sheet.withhold_pass(name, "screw.collar_outer_diameter, for the whole torque")
    coefficient, loss = _rate_loss(sheet.part("loss"), valve, valve_type)
    return RatedValve(
        nominal_diameter=valve.nominal_diameter,
        torque=drive.torque,
        lead=drive.lead,
        closing_load=drive.closing_load,
        combined_stress=drive.combined_stress,
        lacks_collar=drive.lacks_collar,
        lift=valve.lift,
        face_to_face=length,
        height=valve.height,
        turns=turns,
        gland_load=packing.gland_load,
        joint_load=joint_load,
        loss_coefficient=coefficient,
        pressure_loss=loss,
    )


def _rate_handwheel(sheet: Sheet, valve: Valve, face_to_face: Num | None, drive: StemDrive) -> Num | None:
    largest = valve.handwheel.maximum_diameter
    wheel = sheet.fill(
        HandwheelInputs,
        valve,
        valve.handwheel,
        torque=drive.torque,
        maximum_diameter=face_to_face if largest is None else largest,
        lead=None if valve.lift is None else drive.lead,
    )
    return rate_handwheel(sheet, wheel)


def _rate_loss(sheet: Sheet, valve: Valve, valve_type: str) -> tuple[Num, Num | None]:
    """The loss coefficient and, if there is a flow, the loss."""
    passage = {"valve_type": valve_type, "bore": valve.nominal_diameter}
    if valve.flow is not None:
        return rate_loss(sheet, sheet.fill(LossInputs, valve, **passage))
    sheet.skip("pressure_loss", "flow")
    coefficient, _ = resistance(sheet.within(rate_loss.id, rate_loss.source), sheet.fill(Passage, valve, **passage))
    return coefficient, None
