"""bevel-reducer"""

from dataclasses import replace

from mechcheck.assemblies.shaft.bearings import bearing_type
from mechcheck.assemblies.shaft.shaft_line import MountedGear, ShaftLine, rate_shaft_line
from mechcheck.elements.bevels.geometry import BevelInputs, BevelPair, bevel_gear
from mechcheck.elements.bevels.rating import BevelRatingInputs, allowable_contact, rate_bevel, size_wheel
from mechcheck.elements.drives.drive_train import DriveStage, DriveTrainInputs, drive_train
from mechcheck.elements.gears.housing import HousingInputs, size_housing
from mechcheck.elements.gears.load import load_factor
from mechcheck.elements.power import torque_of
from mechcheck.machines.examples import example_inputs
from mechcheck.machines.gearboxes.bevel_inputs import VARIANTS, BevelGears, BevelReducerInputs
from mechcheck.sheet import Num, Sheet, calculation
from mechcheck.sheet.maths import floor
from mechcheck.sheet.units import COUNT, MM, NM, N

_CAUSES = {f"{part}.{name}": f"gears.{name}" for part in ("geometry", "rating") for name in BevelGears.fields}
_CAUSES |= {"rating.pinion_speed": "input_speed", "housing.cone_distance": "gears.module"}


@calculation(
    "bevel-reducer",
    "Single-stage straight bevel reducer",
    source="Chain of elements",
    kind="machine",
    example=example_inputs("bevel-reducer"),
    variants=VARIANTS,
    on_arrays=False,
)
def bevel_reducer(sheet: Sheet, reducer: BevelReducerInputs, wheel_teeth: Num | None = None) -> None:
    """A whole reducer with shafts at 90°: gears, both shafts with their bearings and joints, and the housing.

    On each shaft x runs towards the apex of the cones, so the gear's thrust points to support a. Put the supports
    at the load centres of the bearings; tapered ones stand face to face. The pinion's mounting is read from its
    shaft. Each shaft must also be thick enough between its gear and its coupling for the torque alone.

    Teeth and shafts take the torque before losses. The application factor loads the teeth, keys and fits; shafts
    and bearings take nominal loads. Lubrication and heat are not checked, nor is a part that is not described.
    """
    sheet.blame(_CAUSES)
    _rate_parts(sheet, reducer, count_wheel_teeth(sheet, reducer) if wheel_teeth is None else wheel_teeth)


def _rate_parts(sheet: Sheet, reducer: BevelReducerInputs, teeth: Num) -> None:
    gears, speed = reducer.gears, reducer.input_speed
    shocks = load_factor(sheet, reducer)
    torque = sheet.let("pinion_torque", "T_1", torque_of(reducer.power, speed), NM)
    rated_torque = sheet.aside("rated_torque", "T_A", shocks * torque, NM)
    module = gears.module
    if module is None:
        module = _size_module(sheet.part("sizing"), gears, teeth, rated_torque)

    part = sheet.part("geometry")
    sizes = part.fill(BevelInputs, gears, module=module, wheel_teeth=teeth, pinion_torque=torque, pinion_speed=speed)
    pair = bevel_gear(part, sizes)
    cones = pair.cones
    wheel_speed = _drive(sheet.part("drive"), reducer, cones.ratio)
    wheel_torque = sheet.let("wheel_torque", "T_2", cones.ratio * torque, NM)
    message = "An override of wheel_torque does not reach the forces on the teeth and shafts: override pinion_torque."
    sheet.warn(sheet.is_pinned("wheel_torque"), "partial_override", message)
    _rate_teeth(sheet, reducer, sizes, pair, shocks, rated_torque)

    _rate_shaft(sheet, "input_shaft", reducer, _mounted(pair, "pinion", speed, torque), shocks)
    seat = _rate_shaft(sheet, "output_shaft", reducer, _mounted(pair, "wheel", wheel_speed, wheel_torque), shocks)
    if reducer.housing is None:
        sheet.skip("housing", "a description")
    else:
        part = sheet.part("housing")
        measures = {"cone_distance": cones.distance, "normal_module": module, "shaft_diameter": seat}
        size_housing(part, part.fill(HousingInputs, reducer.housing, gear_type="bevel", **measures))


def count_wheel_teeth(sheet: Sheet, reducer: BevelReducerInputs) -> Num:
    """As given, or the nearest to the ratio."""
    if reducer.gears.wheel_teeth is not None:
        return reducer.gears.wheel_teeth
    return sheet.part("sizing").let(
        "wheel_teeth", "z_2", floor(reducer.ratio * reducer.gears.pinion_teeth + 0.5), COUNT
    )


def reducer_stage(sheet: Sheet, gears: BevelGears, ratio: Num) -> DriveStage:
    """The reducer as one stage of a drive, with the bearings of both its shafts."""
    return sheet.fill(DriveStage, ratio=ratio, efficiency=gears.efficiency, bearing_pairs=2)


def _size_module(sheet: Sheet, gears: BevelGears, teeth: Num, torque: Num) -> Num:
    """The wheel takes a standard diameter: bevel gears need no standard module."""
    ratio = sheet.aside("ratio", "u", teeth / gears.pinion_teeth)
    wheel_torque = sheet.aside("wheel_torque", "T_2", ratio * torque, NM)
    diameter = size_wheel(sheet, gears, allowable_contact(sheet, gears), ratio, wheel_torque)
    return sheet.let("module", "m", diameter / teeth, MM)


def _drive(sheet: Sheet, reducer: BevelReducerInputs, ratio: Num) -> Num:
    """Returns the speed of the output."""
    train = sheet.fill(
        DriveTrainInputs,
        input_speed=reducer.input_speed,
        input_power=reducer.power,
        stages=(reducer_stage(sheet, reducer.gears, ratio),),
        required_output_speed=reducer.input_speed / reducer.ratio,
        allowable_speed_error=reducer.allowable_ratio_error,
    )
    return drive_train(sheet, train).shafts[-1].speed


def _rate_teeth(
    sheet: Sheet, reducer: BevelReducerInputs, sizes: BevelInputs, pair: BevelPair, shocks: Num, torque: Num
) -> None:
    part, mounting = sheet.part("rating"), _mounting(sheet, reducer.gears, reducer.input_shaft)
    force = part.aside("rated_force", "F_tA", shocks * pair.tangential_force, N)
    inputs = part.fill(
        BevelRatingInputs, reducer.gears, sizes, pinion_torque=torque, mounting=mounting, life=reducer.life
    )
    rate_bevel(part, inputs, replace(pair.cones, tangential_force=force))


def _mounting(sheet: Sheet, gears: BevelGears, line: ShaftLine | None) -> str:
    """What the pinion's shaft shows, as far as it is described."""
    if line is None:
        return gears.mounting
    if line.support_a < line.gear_position < line.support_b:
        found = "straddle"
    elif line.bearing_a is None and line.bearing_b is None:
        found = "overhung-ball" if gears.mounting == "overhung-ball" else "overhung-roller"
    else:
        found = "overhung-ball" if bearing_type(sheet, line) == "ball" else "overhung-roller"
    differs = "mounting" in gears.given and gears.mounting != found
    sheet.refuse(differs, "gears.mounting", "The input shaft makes it {found}.", "conflict", found=found)
    return found


def _mounted(pair: BevelPair, name: str, speed: Num, torque: Num) -> MountedGear:
    return MountedGear(
        diameter=getattr(pair.cones, name).mean_diameter,
        root_diameter=pair.inner_root_diameters[name],
        face_width=pair.cones.face_width,
        speed=speed,
        torque=torque,
        tangential_force=pair.tangential_force,
        radial_force=pair.radial_forces[name],
        axial_force=pair.axial_forces[name],
        module=pair.cones.mean_module,
        thrust_towards="a",
    )


def _rate_shaft(sheet: Sheet, name: str, reducer: BevelReducerInputs, gear: MountedGear, shocks: Num) -> Num | None:
    """Returns the diameter of the gear's seat."""
    line: ShaftLine | None = getattr(reducer, name)
    if line is None:
        sheet.skip(name, "a description")
        return None
    part = sheet.part(name)
    rated = rate_shaft_line(part, line, gear, reducer.life, shocks)
    part.check("torsion", rated.driving_diameter, MM, at_least=rated.shaft.torsion_diameter)
    return rated.gear_seat
