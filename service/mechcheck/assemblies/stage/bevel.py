"""A stage of straight bevel gears: its size, the rating of its teeth, and what each gear brings to its shaft."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from mechcheck.assemblies.shaft.bearings import slope_class
from mechcheck.assemblies.shaft.parts import Support, Teeth, ToothLoad
from mechcheck.assemblies.stage.gear_at_work import GearAtWork
from mechcheck.elements.bevels.geometry import BevelInputs, BevelPair, bevel_gear
from mechcheck.elements.bevels.inputs import BevelDepth, BevelStrength, BevelTeeth
from mechcheck.elements.bevels.rating import BevelRatingInputs, allowable_contact, rate_bevel, size_wheel
from mechcheck.elements.power import torque_of
from mechcheck.messages import Word
from mechcheck.sheet import Num, Rule, Sheet, quantity
from mechcheck.sheet.maths import floor
from mechcheck.sheet.units import COUNT, MM, NM, ONE, N

DEFAULTS = "practice/bevel-drives"


class BevelGears(BevelTeeth, BevelDepth, BevelStrength):
    pinion_teeth: Num = quantity(
        COUNT, "z_1", "Teeth of the pinion", Rule(DEFAULTS, "pinion_teeth"), at_least=8, at_most=1000
    )
    efficiency: Num = quantity(ONE, "η_z", "Efficiency of the mesh", Rule(DEFAULTS, "mesh_efficiency"), at_most=1)


@dataclass(frozen=True)
class BevelStage:
    """A pair at work. `rated_torque` is the pinion's, with the application factor."""

    sizes: BevelInputs
    pair: BevelPair
    pinion_torque: Num
    rated_torque: Num
    application_factor: Num

    def gear(self, name: str, speed: Num, torque: Num) -> GearAtWork:
        """The `pinion` or the `wheel`, at the middle of its face."""
        pair, cones = self.pair, self.pair.cones
        teeth = Teeth(
            getattr(cones, name).mean_diameter, pair.inner_root_diameters[name], cones.face_width, cones.mean_module
        )
        load = ToothLoad(torque, pair.tangential_force, pair.radial_forces[name], pair.axial_forces[name])
        return GearAtWork(teeth, load, speed)


def wheel_teeth_for(sheet: Sheet, gears: BevelGears, ratio: Num) -> Num:
    """As given, or the nearest to the ratio."""
    if gears.wheel_teeth is not None:
        return gears.wheel_teeth
    return sheet.part("sizing").let("wheel_teeth", "z_2", floor(ratio * gears.pinion_teeth + 0.5), COUNT)


def load_bevel_stage(
    sheet: Sheet, gears: BevelGears, wheel_teeth: Num, power: Num, speed: Num, application_factor: Num
) -> BevelStage:
    """The geometry and the forces, with a module that is sized if it is not given."""
    torque = sheet.let("pinion_torque", "T_1", torque_of(power, speed), NM)
    rated_torque = sheet.aside("rated_torque", "T_A", application_factor * torque, NM)
    module = gears.module
    if module is None:
        module = _size_module(sheet.part("sizing"), gears, wheel_teeth, rated_torque)
    part = sheet.part("geometry")
    sizes = part.fill(
        BevelInputs, gears, module=module, wheel_teeth=wheel_teeth, pinion_torque=torque, pinion_speed=speed
    )
    return BevelStage(sizes, bevel_gear(part, sizes), torque, rated_torque, application_factor)


def wheel_torque_of(sheet: Sheet, stage: BevelStage) -> Num:
    """Before losses."""
    torque = sheet.let("wheel_torque", "T_2", stage.pair.cones.ratio * stage.pinion_torque, NM)
    message = "An override of wheel_torque does not reach the forces on the teeth and shafts: override pinion_torque."
    sheet.warn(sheet.is_pinned("wheel_torque"), "partial_override", message)
    return torque


def pinion_mounting(sheet: Sheet, gears: BevelGears, position: Num, supports: Sequence[Support]) -> str:
    """What the pinion's shaft shows, as far as its bearings are described."""
    if sheet.decide((supports[0].position < position) & (position < supports[-1].position)):
        found = "straddle"
    elif all(support.bearing is None for support in supports):
        found = "overhung-ball" if gears.mounting == "overhung-ball" else "overhung-roller"
    else:
        found = "overhung-ball" if slope_class(sheet, supports) == "ball" else "overhung-roller"
    differs = "mounting" in gears.given and gears.mounting != found
    sheet.refuse(differs, "gears.mounting", "The input shaft makes it {found}.", "conflict", found=Word(found))
    return found


def rate_bevel_stage(sheet: Sheet, gears: BevelGears, stage: BevelStage, mounting: str, life: Num) -> None:
    """The teeth, in the part `rating`."""
    part = sheet.part("rating")
    force = part.aside("rated_force", "F_tA", stage.application_factor * stage.pair.tangential_force, N)
    inputs = part.fill(
        BevelRatingInputs, gears, stage.sizes, pinion_torque=stage.rated_torque, mounting=mounting, life=life
    )
    rate_bevel(part, inputs, replace(stage.pair.cones, tangential_force=force))


def _size_module(sheet: Sheet, gears: BevelGears, teeth: Num, torque: Num) -> Num:
    """The wheel takes a standard diameter: bevel gears need no standard module."""
    ratio = sheet.aside("ratio", "u", teeth / gears.pinion_teeth)
    wheel_torque = sheet.aside("wheel_torque", "T_2", ratio * torque, NM)
    diameter = size_wheel(sheet, gears, allowable_contact(sheet, gears), ratio, wheel_torque)
    return sheet.let("module", "m", diameter / teeth, MM)
