"""The parts of a valve that hold the pressure: body, bonnet and neck."""

from mechcheck.assemblies.valve.inputs import Valve
from mechcheck.elements.valves.body import BodyInputs, rate_body
from mechcheck.elements.valves.bonnet_inputs import BonnetInputs
from mechcheck.elements.valves.bonnet_joint import rate_bonnet, usual_temperature_difference
from mechcheck.elements.valves.common import given_or
from mechcheck.sheet import Num, Sheet
from mechcheck.sheet.units import KELVIN


def rate_housing(sheet: Sheet, valve: Valve, pressure: Num, stem_load: Num, yoke_torque: Num) -> Num | None:
    """Returns the load on the bonnet's joint, if the bonnet is described."""
    part = sheet.part("body")
    body = part.fill(BodyInputs, valve.body, pressure=pressure, bore=valve.nominal_diameter)
    allowable = rate_body(part, body, has_branch=False)
    duty = {"pressure": pressure, "stem_load": stem_load, "allowable_stress": allowable}
    joint_load = _rate_bonnet(sheet, valve, duty, yoke_torque)
    _rate_neck(sheet, valve, duty)
    return joint_load


def _rate_bonnet(sheet: Sheet, valve: Valve, duty: dict[str, Num], yoke_torque: Num) -> Num | None:
    if valve.bonnet is None:
        sheet.skip("bonnet", "a description")
        return None
    part = sheet.part("bonnet")
    difference = given_or(valve.bonnet.temperature_difference, usual_temperature_difference(part, valve.temperature))
    joint = part.fill(
        BonnetInputs,
        valve.bonnet,
        yoke_torque=yoke_torque,
        temperature_difference=part.let("temperature_difference", "Δt", difference, KELVIN),
        corrosion_allowance=valve.body.corrosion_allowance,
        **duty,
    )
    return rate_bonnet(part, joint)


def _rate_neck(sheet: Sheet, valve: Valve, duty: dict[str, Num]) -> None:
    neck, bonnet, part = valve.neck, valve.bonnet, sheet.part("neck")
    if neck is None:
        sheet.skip("neck", "a description")
        return
    sizes: dict[str, Num | None] = {"wall_thickness": neck.wall_thickness}
    if bonnet is not None and "bore" not in neck.given:
        sizes["bore"] = bonnet.gasket_inner_diameter
        if neck.bore_minor_axis is None:
            sizes["bore_minor_axis"] = bonnet.gasket_inner_minor_axis
    if "flange_width" in neck.given:
        thickness = bonnet.flange_thickness if bonnet else None
        sizes["flange_thickness"] = sheet.need(thickness, "bonnet.flange_thickness", "for the neck's flange")
    rate_body(part, part.fill(BodyInputs, valve.body, neck, **duty, **sizes))
