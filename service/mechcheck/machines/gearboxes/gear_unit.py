"""What the machines with one cylindrical stage share: the pair, its shafts, its oil and its housing."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from mechcheck.assemblies.shaft.shaft_line import MountedGear, RatedLine, ShaftLine, rate_shaft_line
from mechcheck.assemblies.stage.rating import PairAtWork, UnitGears, rate_pair
from mechcheck.elements.gears.efficiency import EfficiencyInputs, Losses, gearbox_efficiency
from mechcheck.elements.gears.forces import ForcesInputs, ToothForces, gear_forces
from mechcheck.elements.gears.geometry import GeometryInputs, gear_geometry
from mechcheck.elements.gears.housing import HousingInputs, Walls, size_housing
from mechcheck.elements.gears.inputs import Pair, Service, Teeth
from mechcheck.elements.gears.lubrication import LubricationInputs, Oil, lubricate
from mechcheck.elements.gears.mesh import Gear, Mesh
from mechcheck.elements.gears.standard_rating import rim_thickness
from mechcheck.elements.joints.cover_bolts import CoverBoltsInputs, rate_cover_bolts
from mechcheck.elements.shafts.inputs import Load
from mechcheck.sheet import Inputs, Num, Rule, Sheet, group, quantity
from mechcheck.sheet.units import HOUR, MM, ONE

SIZES = tuple(Teeth.fields)


class UnitService(Service):
    life: Num = quantity(HOUR, "L_h", "Required life of the gears and the bearings")
    allowable_ratio_error: Num = quantity(
        ONE,
        "Δu_adm",
        "How far the teeth may miss the ratio",
        Rule("practice/gear-units", "allowable_ratio_error"),
        at_most=1,
    )


class UnitParts(Inputs):
    lubrication: Oil | None = group(Oil, "Splash lubrication", optional=True)
    housing: Walls | None = group(Walls, "The cast housing", optional=True)
    housing_bolts: CoverBoltsInputs | None = group(CoverBoltsInputs, "The bolts of the housing's joint", optional=True)
    efficiency: Losses = group(Losses, "Friction and losses", defaulted=True)


class GearUnit(UnitService, UnitParts):
    """What both machines declare, each in its own order and with its own default."""

    rating_method: str
    gears: UnitGears
    input_shaft: ShaftLine | None
    output_shaft: ShaftLine | None


@dataclass(frozen=True)
class Stage:
    """A pair at work, with the inputs that each of its calculations is filled from."""

    gears: ForcesInputs
    forces: ToothForces


def gears_group() -> Any:
    """Declare a machine's `gears`."""
    return group(
        UnitGears,
        "The gears; with no module, teeth or width, they are sized",
        without=("life",),
        relaxed=(*SIZES, "contact_endurance_limit", "bending_endurance_limit"),
    )


def is_to_size(sheet: Sheet, gears: Pair) -> bool:
    """Whether the pair is left to the sizing. A pair that is half given is refused."""
    fixed = gears.given & {*SIZES, "pinion_shift", "wheel_shift", "centre_distance"}
    for name in SIZES if fixed else ():
        message = "Give the module, both numbers of teeth and the width, or leave the whole pair to be sized."
        sheet.refuse(name not in gears.given, f"gears.{name}", message, "required")
    return not fixed


def lay_out_pair(sheet: Sheet, unit: GearUnit, sizes: Mapping[str, Num], ratio: Num) -> tuple[GeometryInputs, Mesh]:
    """The geometry of the pair, as given or with these `sizes`, and how far it misses the ratio."""
    part = sheet.part("geometry")
    pair = part.fill(GeometryInputs, unit.gears, **sizes)
    mesh = gear_geometry(part, pair)
    error = sheet.let("ratio_error", "Δu", abs(mesh.ratio / ratio - 1))
    sheet.check("ratio_error", error, at_most=unit.allowable_ratio_error)
    return pair, mesh


def run_stage(sheet: Sheet, pair: GeometryInputs, mesh: Mesh, power: Num, pinion_speed: Num) -> Stage:
    """The forces in the mesh."""
    gears = sheet.part("forces").fill(ForcesInputs, pair, power=power, pinion_speed=pinion_speed)
    return Stage(gears, gear_forces(sheet.part("forces"), gears, mesh))


def rate_stage(
    sheet: Sheet,
    unit: GearUnit,
    stage: Stage,
    pinion_shaft: ShaftLine | None,
    shocks: Num,
    also_read: Collection[str] = (),
) -> None:
    """Find the oil, and rate the teeth in it. `also_read` are the options of `gears` that the sizing has used."""
    viscosity = None
    if unit.lubrication is None:
        sheet.skip("lubrication", "a description")
    else:
        part = sheet.part("lubrication")
        viscosity = lubricate(part, part.fill(LubricationInputs, stage.gears, unit.lubrication), stage.forces.load)
    rim = unit.housing.rim_inner_diameter if unit.housing else None
    work = PairAtWork(stage.gears, stage.forces.load, unit.life, shocks, pinion_shaft, viscosity, rim)
    rate_pair(sheet, unit.gears, work, unit.rating_method, unit.fields["rating_method"].default, also_read)


def oppose_tooth_forces(sheet: Sheet, unit: GearUnit, *, has_impeller: bool = False) -> None:
    """z is up on both shafts, so one gear is pushed down and the other up. Beside other loads, it matters which."""
    lines = {name: line for name in ("input_shaft", "output_shaft") if (line := getattr(unit, name)) is not None}
    senses = {name: line.tangential_force_points for name, line in lines.items() if line.tangential_force_points}
    message = "The two tangential forces are opposite: one points down and the other up."
    sheet.refuse(len({*senses.values()}) < len(senses), "output_shaft.tangential_force_points", message, "conflict")
    for name, line in lines.items():
        if not senses and (line.loads or (has_impeller and name == "output_shaft")):
            sheet.need(None, f"{name}.tangential_force_points", "for a shaft with other loads")
    for name, line in lines.items():
        line.tangential_force_points = senses.setdefault(name, "up" if "down" in senses.values() else "down")


def rate_gear_shaft(
    sheet: Sheet,
    name: str,
    line: ShaftLine | None,
    stage: Stage,
    gear: Gear,
    life: Num,
    shocks: Num,
    carried: Sequence[Load] = (),
) -> RatedLine | None:
    """The shaft of the pinion or of the wheel, in the part `name`."""
    if line is None:
        sheet.skip(name, "a description")
        return None
    forces, load = stage.forces, stage.forces.load
    is_wheel = gear is load.mesh.wheel
    speed, torque = (load.wheel_speed, forces.wheel_torque) if is_wheel else (load.pinion_speed, load.pinion_torque)
    mounted = MountedGear(
        diameter=gear.working_diameter,
        root_diameter=gear.root_diameter,
        face_width=sheet.need(stage.gears.face_width, "gears.face_width", "for a shaft"),
        speed=speed,
        torque=torque,
        tangential_force=forces.tangential,
        radial_force=forces.radial,
        axial_force=forces.axial,
        module=stage.gears.normal_module,
        weight=forces.weights[gear.name],
    )
    return rate_shaft_line(sheet.part(name), line, mounted, life, shocks, carried)


def enclose(sheet: Sheet, unit: UnitParts, stage: Stage, pinion: RatedLine | None, wheel: RatedLine | None) -> Num:
    """The housing with its bolts, and efficiency. Returns the output power."""
    load = stage.forces.load
    if unit.housing is None:
        sheet.skip("housing", "a description")
    else:
        part, seat = sheet.part("housing"), wheel.gear_seat if wheel else None
        sizes = {"centre_distance": load.mesh.centre_distance, "shaft_diameter": seat}
        least_rim = size_housing(part, part.fill(HousingInputs, stage.gears, unit.housing, **sizes))
        if unit.housing.rim_inner_diameter is not None:
            _check_wheel_rim(part, load.mesh.wheel, unit.housing.rim_inner_diameter, least_rim)
    if unit.housing_bolts is None:
        sheet.skip("housing_bolts", "a description")
    else:
        rate_cover_bolts(sheet.part("housing_bolts"), unit.housing_bolts)
    bearings: dict[str, tuple[Num, Num]] = {}
    for name, line in (("pinion", pinion), ("wheel", wheel)):
        if line is not None:
            bearings |= {f"{name}_bearing_loads": line.bearing_loads, f"{name}_bearing_bores": line.bearing_bores}
    part = sheet.part("efficiency")
    return gearbox_efficiency(part, part.fill(EfficiencyInputs, stage.gears, unit.efficiency, **bearings), load)


def _check_wheel_rim(sheet: Sheet, wheel: Gear, inner_diameter: Num, least: Num | None) -> None:
    message = "Must be less than the wheel's root circle, {root} mm."
    sheet.refuse(inner_diameter >= wheel.root_diameter, "rim_inner_diameter", message, root=wheel.root_diameter)
    sheet.check("rim", sheet.let("rim_thickness", "s_R", rim_thickness(wheel, inner_diameter), MM), MM, at_least=least)
