"""tube-mill"""

from collections.abc import Sequence

from mechcheck.elements.bearings.bearing import TAPERED, identify
from mechcheck.elements.bearings.life import LoadStep, rate_bearing
from mechcheck.elements.bearings.rolling_bearing import rolling_bearing
from mechcheck.elements.drives.drive_train import DriveStage, DriveTrainInputs, drive_train
from mechcheck.elements.drives.motor import MotorInputs, select_motor
from mechcheck.elements.rolling.cage import cage_resistances, check_motor_peak, forces_along_stroke, roll_spectrum
from mechcheck.elements.rolling.crank_inputs import CrankInputs
from mechcheck.elements.rolling.linkage import ANGLES, stroke_of
from mechcheck.elements.rolling.mill_roll import (
    NeckLoads,
    overload_necks,
    peak_roll_speed,
    rack_pinion_radius,
    rate_roll,
)
from mechcheck.elements.rolling.pass_inputs import PassInputs
from mechcheck.elements.rolling.pilger_pass import RollLoads, design_pass
from mechcheck.elements.rolling.roll_inputs import RollInputs
from mechcheck.elements.rolling.series import entries
from mechcheck.elements.rolling.shear_ring import RingInputs, rate_ring
from mechcheck.elements.rolling.slider_crank import Cycle, slider_crank
from mechcheck.machines.examples import example_inputs
from mechcheck.machines.gearboxes.bevel_inputs import VARIANTS, BevelReducerInputs
from mechcheck.machines.gearboxes.bevel_reducer import bevel_reducer, count_wheel_teeth, reducer_stage
from mechcheck.machines.mill.inputs import GearedRoll, MillInputs, RollBearing
from mechcheck.sheet import Num, Sheet, calculation
from mechcheck.sheet.units import N

_CRANK_ANGLES = f"crank.{ANGLES}"
_CRANK_POSITIONS = 360
_ROLLER_TYPES = (TAPERED, "spherical-roller", "cylindrical-roller")
_WITH_EVERY_LIMIT = {
    "groove": {"allowable_force": "150 kN", "wall_ratio_chart": None},
    "crank": {"allowable_torque": 1500},
    "motor": {"rated_power": None},
    "roll_bearing": {"designation": "32213"},
}


@calculation(
    "tube-mill",
    "Cold pilger tube mill",
    source="Chain of elements",
    kind="machine",
    example=example_inputs("tube-mill"),
    variants=[_WITH_EVERY_LIMIT, *({"reducer": changes} for changes in VARIANTS)],
)
def tube_mill(sheet: Sheet, mill: MillInputs) -> None:
    """A whole mill: the pass, the cage's crank, the motor, the reducer, the rolls, their bearings and the ring.

    The groove is centred in the stroke, and the roll force counts the same on both strokes. The cage resists with
    a share of that force. The motor is rated on the root mean square of the crank's power, and the reducer on its
    peak, with no flywheel. The feed mechanism is not counted, nor the guides' friction unless it is given.

    The roll bearings' life is that at their mean load and speed; bearing_overload sets their static rating against
    the force that breaks the ring. The open gears are not rated: give their force among the loads of the
    reducer's output shaft.
    """
    part = sheet.part("groove")
    radius = None if mill.roll is None else rack_pinion_radius(mill.roll.gear_module, mill.roll.rack_pinion_teeth)
    loads = design_pass(part, part.fill(PassInputs, mill, mill.groove, rolling_radius=radius))

    crank = sheet.part("crank")
    _, stroke = ends = stroke_of(crank.within(slider_crank.id, slider_crank.source), mill.crank)
    along = forces_along_stroke(sheet, mill.groove, loads, stroke)
    resistances = cage_resistances(sheet, along, mill.crank.resistance_ratio)
    diagram = {"load_positions": entries(along.positions), "forward_loads": resistances, "return_loads": resistances}
    turning = crank.fill(CrankInputs, mill.crank, speed=mill.stroke_rate, positions=_CRANK_POSITIONS, **diagram)
    cycle = slider_crank(crank, turning, ends)
    _rate_drive(sheet, mill, cycle)

    necks = rating = None
    if mill.roll is None:
        sheet.skip("roll", "a description")
    else:
        spectrum = roll_spectrum(sheet, along, cycle.motion, _CRANK_ANGLES)
        necks = _rate_roll(sheet.part("roll"), mill, mill.roll, loads, stroke, *spectrum)
    if mill.roll is None or necks is None or mill.roll_bearing is None:
        sheet.skip("roll_bearing", "a description of it and of the roll")
    else:
        fastest = peak_roll_speed(sheet, cycle.peak_velocity, loads.rolling_radius)
        rating = _rate_bearing(sheet.part("roll_bearing"), mill.roll_bearing, mill.roll, necks, fastest)
    _check_overload(sheet, mill, loads.peak_force, necks, rating)


def _rate_drive(sheet: Sheet, mill: MillInputs, cycle: Cycle) -> None:
    """From the crank back to the motor."""
    speed, gears = mill.motor.rated_speed, mill.reducer.gears
    teeth = count_wheel_teeth(sheet.part("reducer"), mill.reducer)
    stages = [reducer_stage(sheet.part("reducer"), gears, teeth / gears.pinion_teeth)]
    if (pair := mill.open_gears) is not None:
        stages.append(sheet.part("open_gears").fill(DriveStage, pair, ratio=pair.wheel_teeth / pair.pinion_teeth))
        sheet.skip("open_gears", "a rating of its own")
    part = sheet.part("drive")
    wanted = {"output_power": cycle.rms_power, "required_output_speed": mill.stroke_rate}
    train = drive_train(part, part.fill(DriveTrainInputs, input_speed=speed, stages=stages, **wanted))

    part = sheet.part("motor")
    motor = select_motor(part, part.fill(MotorInputs, mill.motor, load_power=train.shafts[0].power))
    power = check_motor_peak(sheet, cycle.peak_power, train.efficiency, motor.rated_power, mill.motor.overload_ratio)

    part = sheet.part("reducer")
    sheet.blame({"reducer.input_speed": "motor.rated_speed"})
    bevel_reducer(part, part.fill(BevelReducerInputs, mill.reducer, power=power, input_speed=speed), teeth)
    if pair is not None and (shaft := mill.reducer.output_shaft) is not None and not shaft.loads:
        part.skip("output_shaft.overhung_load", "the force of the open gears, among the shaft's loads")
    message = "The crank's torque reverses, so both flanks of the teeth work: consider a reversal_factor."
    part.warn((cycle.lowest_torque < 0) & ("reversal_factor" not in gears.given), "reversing_torque", message)


def _rate_roll(
    sheet: Sheet,
    mill: MillInputs,
    roll: GearedRoll,
    loads: RollLoads,
    stroke: Num,
    forces: Sequence[Num],
    weights: Sequence[Num],
) -> NeckLoads:
    inputs = sheet.fill(
        RollInputs,
        roll,
        roll_force=loads.peak_force,
        rolling_torque=loads.peak_torque,
        roll_diameter=mill.groove.roll_diameter,
        stroke=stroke,
        stroke_rate=mill.stroke_rate,
        force_spectrum=forces,
        spectrum_weights=weights,
    )
    return rate_roll(sheet, inputs)


def _rate_bearing(sheet: Sheet, given: RollBearing, roll: GearedRoll, necks: NeckLoads, fastest: Num) -> Num | None:
    """Returns the static rating."""
    bearing = identify(sheet, given, TAPERED)
    field = "designation" if given.type is None else "type"
    sheet.refuse(bearing.type not in _ROLLER_TYPES, field, "The necks are rated on roller bearings only.")
    if bearing.bore is not None:
        message = "This bearing's bore is {bore} mm, but the shaft is {seat} mm there."
        sheet.refuse(
            bearing.bore != roll.neck_diameter, "designation", message, bore=bearing.bore, seat=roll.neck_diameter
        )
    assert necks.mean_speed is not None
    # The peak takes no share of the time: it counts for the static safety and the speed, but wears nothing.
    steps = [LoadStep(necks.mean_load, 0, necks.mean_speed), LoadStep(necks.peak_load, 0, fastest, 0)]
    rate_bearing(sheet.within(rolling_bearing.id, rolling_bearing.source), bearing, given, steps)
    return bearing.static_rating


def _check_overload(sheet: Sheet, mill: MillInputs, force: Num, necks: NeckLoads | None, rating: Num | None) -> None:
    """The ring, and what the necks bear when it breaks."""
    load = None
    if mill.safety_ring is None:
        sheet.skip("safety_ring", "a description")
    else:
        part = sheet.part("safety_ring")
        breaking = rate_ring(part, part.fill(RingInputs, mill.safety_ring, working_force=force))
        if necks is not None:
            load = overload_necks(sheet, necks, force, breaking)
    sheet.check("bearing_overload", load, N, at_most=rating, needs="the ring and the bearings' static_rating")
