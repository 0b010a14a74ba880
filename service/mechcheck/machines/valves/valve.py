"""What gate and globe valves share: their inputs, and the chain from the stem's loads to the handwheel."""

import math
from dataclasses import dataclass

from mechcheck.elements.valves.body import BodyInputs, Casting, Shell, rate_body
from mechcheck.elements.valves.bonnet_inputs import JOINTS, Bonnet, BonnetInputs
from mechcheck.elements.valves.bonnet_joint import rate_bonnet
from mechcheck.elements.valves.common import given_or
from mechcheck.elements.valves.gland_packing import Gland, GlandInputs, Packing, rate_gland
from mechcheck.elements.valves.handwheel import Hands, Handwheel, HandwheelInputs, rate_handwheel
from mechcheck.elements.valves.pressure_loss import Fluid, LossInputs, Passage, rate_loss, resistance
from mechcheck.elements.valves.pressure_rating import Line, Rating, RatingInputs, rate_pressure
from mechcheck.elements.valves.stem import STEMS
from mechcheck.sheet import Inputs, Num, Sheet, group, plain, quantity
from mechcheck.sheet.maths import where
from mechcheck.sheet.units import KELVIN, M3_H, MM, ONE

# Changes to an example that reach the checks which it leaves out.
FULLY_DESCRIBED = {
    "gland": {"bolt_span": 110, "follower_width": 70, "follower_thickness": 20},
    "bonnet": {
        "cover_thickness": 55,
        "yoke_span": 130,
        "yoke_height": 140,
        "yoke_arm_width": 70,
        "yoke_arm_thickness": 24,
    },
    "neck": {"straight_height": 143},
    "stem": {"yield_strength": 500},
}


class ValveSize(Inputs):
    nominal_diameter: Num = quantity(MM, "DN", "Nominal diameter: the bore and the seat's", at_least=10, at_most=2000)


class ValveFlow(Inputs):
    flow: Num | None = quantity(M3_H, "Q_v", "Flow at line conditions, for the loss of pressure", optional=True)


class ValveDuty(Line, ValveSize, Hands, ValveFlow, Fluid):
    """What the line and its operator ask of a valve of either type."""


class ValveSizes(Inputs):
    seat_width: Num = quantity(MM, "b", "Width of the seat's sealing face", at_most=200)
    thread_diameter: Num = quantity(MM, "d", "Diameter of the stem and of its trapezoidal thread", at_most=500)
    lift: Num | None = quantity(MM, "h", "Full travel of the stem", optional=True, at_most=5000)
    height: Num | None = quantity(MM, "H_v", "Height above the pipe's axis, only to compare valves", optional=True)
    open_loss_coefficient: Num | None = quantity(
        ONE, "ζ_1", "Loss coefficient when fully open, if the maker gives one", optional=True, at_most=1000
    )
    gland: Gland = group(Gland, "The packing, its bolts and its follower", defaulted=True)


class ValveBonnet(Bonnet):
    temperature_difference: Num | None = quantity(
        KELVIN,
        "Δt",
        "How much hotter the flanges are than the studs; by default from the temperature",
        optional=True,
        at_least=0,
        at_most=500,
    )


class Neck(Shell, Casting):
    pass


class ValveHousing(Inputs):
    body: Casting = group(Casting, "The steel of the body and bonnet, and the wall of the run", defaulted=True)
    bonnet: ValveBonnet | None = group(ValveBonnet, "The bonnet's gasket, studs, flange and yoke", optional=True)
    neck: Neck | None = group(
        Neck,
        "The neck under the bonnet, whose flange it shares; its bore is by default the gasket's",
        optional=True,
        only=(*Shell.fields.keys() - {"flange_thickness"}, "wall_thickness"),
        relaxed=("bore",),
    )
    handwheel: Handwheel = group(
        Handwheel, "The handwheel and its gearing; by default no wider than the valve is long", defaulted=True
    )


class Valve(ValveDuty, ValveSizes, ValveHousing):
    """The inputs that both types have."""


@dataclass(frozen=True)
class Drive:
    """What it takes to work a valve: `torque` is at the handwheel, before any gearing."""

    torque: Num
    lead: Num
    closing_load: Num
    combined_stress: Num
    lacks_collar: bool = False  # then the torque is too low


@dataclass(frozen=True)
class RatedValve:
    """What an actuator or a comparison needs of a valve. None stands for what its inputs do not tell."""

    nominal_diameter: Num
    torque: Num
    lead: Num
    lift: Num | None
    closing_load: Num
    combined_stress: Num
    lacks_collar: bool
    face_to_face: Num | None
    height: Num | None
    turns: Num | None
    gland_load: Num
    joint_load: Num | None
    loss_coefficient: Num
    pressure_loss: Num | None


def rate_line(sheet: Sheet, valve: Valve, valve_type: str) -> tuple[Rating, Packing]:
    """The pressure class, and the gland that seals it."""
    part = sheet.part("rating")
    rating = rate_pressure(part, part.fill(RatingInputs, valve, valve_type=valve_type))
    hottest = sheet.constant(STEMS, "temperature")
    message = "The default strengths of the steels hold up to {hottest} °C: confirm them for this temperature."
    sheet.warn(valve.temperature > hottest, "hot_service", message, hottest=hottest)
    part = sheet.part("gland")
    gland = part.fill(GlandInputs, valve.gland, pressure=rating.pressure, stem_diameter=valve.thread_diameter)
    return rating, rate_gland(part, gland)


def seat_duty(valve: Valve, rating: Rating, packing: Packing) -> dict[str, Num]:
    """The inputs that the chain gives to either calculation of the stem's load."""
    return {
        "pressure": rating.pressure,
        "seat_diameter": valve.nominal_diameter,
        "seat_width": valve.seat_width,
        "stem_diameter": valve.thread_diameter,
        "packing_friction": packing.friction,
    }


def complete(sheet: Sheet, valve: Valve, valve_type: str, rating: Rating, packing: Packing, drive: Drive) -> RatedValve:
    """Body, bonnet, neck, handwheel and loss of pressure."""
    made_before = len(sheet.run.checks)
    part = sheet.part("body")
    run = part.fill(BodyInputs, valve.body, pressure=rating.pressure, bore=valve.nominal_diameter)
    allowable = rate_body(part, run, has_branch=False)
    joint_load = _rate_bonnet(sheet, valve, rating.pressure, allowable, drive)
    _rate_neck(sheet, valve, rating.pressure, allowable, drive.closing_load)

    length = None if math.isnan(plain(rating.face_to_face)) else rating.face_to_face
    turns = _rate_handwheel(sheet.part("handwheel"), valve, length, drive)
    if drive.lacks_collar:
        _withhold_passes(sheet, made_before)
    coefficient, loss = _rate_loss(sheet.part("loss"), valve, valve_type)
    return RatedValve(
        nominal_diameter=valve.nominal_diameter,
        lift=valve.lift,
        face_to_face=length,
        height=valve.height,
        turns=turns,
        gland_load=packing.gland_load,
        joint_load=joint_load,
        loss_coefficient=coefficient,
        pressure_loss=loss,
        **vars(drive),
    )


def stud_lag(sheet: Sheet, temperature: Num) -> Num:
    """How much the studs lag behind the flanges while a line warms up."""
    return where(temperature > sheet.constant(JOINTS, "hot_above"), sheet.constant(JOINTS, "temperature_difference"), 0)


def _withhold_passes(sheet: Sheet, made_before: int) -> None:
    """A part that fails on too low a torque does fail, but one that holds has proved nothing."""
    for full_name, check in list(sheet.run.checks.items())[made_before:]:
        for name in ("bonnet.yoke", "handwheel.hand_force"):
            if full_name.endswith(name) and check.passed:
                del sheet.run.checks[full_name]
                sheet.skip(name, "screw.collar_outer_diameter, for the whole torque")


def _rate_bonnet(sheet: Sheet, valve: Valve, pressure: Num, allowable: Num, drive: Drive) -> Num | None:
    if valve.bonnet is None:
        sheet.skip("bonnet", "a description")
        return None
    part = sheet.part("bonnet")
    lag = given_or(valve.bonnet.temperature_difference, stud_lag(part, valve.temperature))
    lag = part.let("temperature_difference", "Δt", lag, KELVIN)
    joint = part.fill(
        BonnetInputs,
        valve.bonnet,
        pressure=pressure,
        stem_load=drive.closing_load,
        yoke_torque=drive.torque,
        temperature_difference=lag,
        allowable_stress=allowable,
        corrosion_allowance=valve.body.corrosion_allowance,
    )
    return rate_bonnet(part, joint)


def _rate_neck(sheet: Sheet, valve: Valve, pressure: Num, allowable: Num, stem_load: Num) -> None:
    neck, bonnet, part = valve.neck, valve.bonnet, sheet.part("neck")
    if neck is None:
        sheet.skip("neck", "a description")
        return
    shared: dict[str, Num | None] = {"wall_thickness": neck.wall_thickness, "allowable_stress": allowable}
    if bonnet is not None and "bore" not in neck.given:
        shared["bore"] = bonnet.gasket_inner_diameter
        shared["bore_minor_axis"] = neck.bore_minor_axis or bonnet.gasket_inner_minor_axis
    if "flange_width" in neck.given:
        thickness = bonnet.flange_thickness if bonnet else None
        shared["flange_thickness"] = sheet.need(thickness, "bonnet.flange_thickness", "for the neck's flange")
    rate_body(part, part.fill(BodyInputs, valve.body, neck, pressure=pressure, stem_load=stem_load, **shared))


def _rate_handwheel(sheet: Sheet, valve: Valve, face_to_face: Num | None, drive: Drive) -> Num | None:
    wheel = sheet.fill(
        HandwheelInputs,
        valve,
        valve.handwheel,
        torque=drive.torque,
        maximum_diameter=valve.handwheel.maximum_diameter or face_to_face,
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
