"""Put whole actuators together, one for each worm pair."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from mechcheck.catalogue import read_request, run_request
from mechcheck.elements.actuators.drive import StemDuty, find_demand
from mechcheck.elements.sections import section_modulus
from mechcheck.machines.actuator.duty import ActuatorDuty, drive_inputs, rate_valve
from mechcheck.machines.actuator.valve_actuator import valve_actuator
from mechcheck.sheet import InvalidRequest, Sheet
from mechcheck.sheet.records import Run
from mechcheck.studies.designs.actuator.pairs import TEETH, hand_limits, ranked_pairs
from mechcheck.studies.designs.actuator.request import PROPORTIONS, ActuatorConstraints, ActuatorSearch
from mechcheck.studies.designs.actuator.shafts import design_wheel_shaft, design_worm_shaft
from mechcheck.studies.designs.search import Design, Designer, Json, as_json, number

_FACTS = ("centre_distance", "ratio", *TEETH, "efficiency", "locking", "motor_power", "motor_poles", "motor_frame")


def propose(search: ActuatorSearch) -> Iterator[Design]:
    """Motors, starts, diameter factors and modules, rated to BS 721; then for each pair the spline, the torque
    spring and its travel, both shafts with their bearings, the wheel's key, the clutch with its spring and pin, the
    handwheel and, if the stroke is known, the indicator. The duty is a stem torque or a whole valve.

    Each pair gets the smallest motor that trips its switch, which is set at the stem's torque. The wheel's shaft is
    bored to clear the valve's stem, or else a stem that would carry the torque: give stem_bore if it is known. The
    size is the centre distance, and the mass that of the gears and shafts as steel, without the motor.
    """
    stem, verdicts = _stem(search)
    bore = _stem_bore(search, stem["stem_torque"])
    for pair in ranked_pairs(search, stem):
        if search.is_late:
            return
        if (design := _design(search, pair, stem, bore)) is not None:
            yield replace(design, facts=design.facts | verdicts)
            if design.mass > 3 * (search.constraints.allowable_mass or math.inf):
                return


def _stem(search: ActuatorSearch) -> tuple[Json, Json]:
    """The duty as actuator-drive takes it, whether it was a torque, a pull or a valve; and a valve's own verdict."""
    sheet = Sheet(Run(search.rules))
    try:
        with np.errstate(all="ignore"):
            valve = rate_valve(sheet, search.duty)
            drive = drive_inputs(sheet, search.duty, valve)
            torque = find_demand(sheet, drive).stem_torque
    except InvalidRequest as refusal:
        raise _in_the_duty(search, refusal) from None
    known = {name: value for name, value in as_json(drive, given_only=False).items() if name in StemDuty.fields}
    verdicts = {} if valve is None else {f"{valve.name}_verdict": valve.verdict}
    return known | {"stem_torque": number(torque)}, verdicts


def _in_the_duty(search: ActuatorSearch, refusal: InvalidRequest) -> InvalidRequest:
    """The machine refuses the same duty, and traces the refusal back to the field at fault."""
    try:
        run_request(read_request(valve_actuator, {"inputs": as_json(search.duty)}), search.rules)
    except InvalidRequest as located:
        refusal = located
    return InvalidRequest(replace(each, field=each.field.replace("inputs", "duty", 1)) for each in refusal.errors)


def _stem_bore(search: ActuatorSearch, torque: float) -> float:
    if search.constraints.stem_bore is not None:
        return search.constraints.stem_bore
    valve = search.duty.gate_valve or search.duty.globe_valve
    likely = math.cbrt(1000 * torque / (2 * section_modulus(1, 0) * search.constant(PROPORTIONS, "stem_shear")))
    return math.ceil((likely if valve is None else valve.thread_diameter) + search.constant(PROPORTIONS, "clearance"))


def _design(search: ActuatorSearch, pair: Json, stem: Json, bore: float) -> Design | None:
    wheel = design_wheel_shaft(search, pair, stem["stem_torque"], bore)
    worm = design_worm_shaft(search, pair) if wheel else None
    if wheel is None or worm is None:
        return None
    inputs = as_json(search.duty) | {"motor": {"rated_power": pair["motor_power"], "rated_speed": pair["worm_speed"]}}
    inputs |= worm.parts | wheel.parts | ({"indicator": {}} if "stroke" in stem else {})
    inputs["handwheel"] = {"diameter": pair["handwheel_diameter"]} | hand_limits(search)
    inputs["gears"] = {name: pair[name] for name in TEETH} | inputs["gears"] | as_json(search.constraints.gears)
    facts = {name: pair[name] for name in _FACTS} | {"stem_torque": stem["stem_torque"], "stem_bore": number(bore)}
    facts |= {"worm_shaft_bearings": worm.bearing, "wheel_shaft_bearings": wheel.bearing}
    return Design(inputs, round(pair["centre_distance"], 6), worm.mass + wheel.mass, facts)


EXAMPLE = {"stem_torque": "189 N·m", "stem_lead": 3, "stroke": 120, "nominal_diameter": 100, "life": 10000}
designer = Designer(valve_actuator, ActuatorDuty, ActuatorConstraints, EXAMPLE, propose)
