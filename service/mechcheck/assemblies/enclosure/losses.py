"""The power that a gear unit loses in its mesh and its bearings."""

from mechcheck.assemblies.shaft.assembly import RatedShaft
from mechcheck.assemblies.stage.cylindrical import Stage
from mechcheck.elements.gears.efficiency import EfficiencyInputs, Losses, gearbox_efficiency
from mechcheck.sheet import Num, Sheet


def output_power(
    sheet: Sheet, losses: Losses, stage: Stage, pinion: RatedShaft | None, wheel: RatedShaft | None
) -> Num:
    """What the losses leave, from the part `efficiency`. A shaft that is not described loses nothing."""
    bearings: dict[str, tuple[Num, ...]] = {}
    for name, shaft in (("pinion", pinion), ("wheel", wheel)):
        if shaft is not None:
            bearings |= {f"{name}_bearing_loads": shaft.bearing_loads, f"{name}_bearing_bores": shaft.bearing_bores}
    part = sheet.part("efficiency")
    return gearbox_efficiency(part, part.fill(EfficiencyInputs, stage.gears, losses, **bearings), stage.forces.load)
