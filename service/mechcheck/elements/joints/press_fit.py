"""press-fit"""

from itertools import chain

from mechcheck.elements.joints.iso_fit import record_limits
from mechcheck.elements.joints.tolerances import ToleranceClass, Zones, read_fit
from mechcheck.elements.materials import ELASTIC_MODULUS, POISSON_RATIO
from mechcheck.elements.power import force_at
from mechcheck.sheet import Inputs, Num, Rule, Sheet, calculation, plain, quantity, text
from mechcheck.sheet.maths import PI, hypot, maximum, minimum, solved, sqrt, where
from mechcheck.sheet.units import DEG_C, MM, MPA, NM, ONE, PER_KELVIN, UM, N

DEFAULTS = "din/press-fits"


class Hub(Inputs):
    fit: str | None = text("The fit, such as H7/s6; or give both interferences", optional=True)
    minimum_interference: Num | None = quantity(
        UM, "U_1", "Least interference on the diameter", optional=True, signed=True
    )
    maximum_interference: Num | None = quantity(UM, "U_2", "Greatest interference on the diameter", optional=True)
    length: Num = quantity(MM, "L", "Length of the seat")
    hub_diameter: Num = quantity(MM, "D", "Outside diameter of the hub; a gear's root circle")
    hub_yield_strength: Num = quantity(MPA, "R_eh", "Yield strength of the hub")
    friction: Num = quantity(ONE, "μ", "Friction in the seat", Rule(DEFAULTS, "friction"), at_most=1)
    shaft_roughness: Num = quantity(UM, "R_zs", "Rz of the shaft", Rule(DEFAULTS, "shaft_roughness"), at_least=0)
    hub_roughness: Num = quantity(UM, "R_zh", "Rz of the bore", Rule(DEFAULTS, "hub_roughness"), at_least=0)
    smoothing_factor: Num = quantity(
        ONE, "g", "Share of the roughness that is flattened", Rule(DEFAULTS, "smoothing_factor"), at_least=0, at_most=2
    )
    hub_modulus: Num = quantity(MPA, "E_h", "Elastic modulus of the hub", ELASTIC_MODULUS)
    hub_poisson_ratio: Num = quantity(ONE, "ν_h", "Poisson's ratio of the hub", POISSON_RATIO, at_most=0.5)
    hub_expansion: Num = quantity(PER_KELVIN, "α", "Thermal expansion of the hub", Rule(DEFAULTS, "hub_expansion"))
    required_slip_safety: Num = quantity(
        ONE, "S_r", "Least safety against slip", Rule(DEFAULTS, "required_slip_safety")
    )
    required_yield_safety: Num = quantity(
        ONE, "S_y", "Least safety against yield", Rule(DEFAULTS, "required_yield_safety")
    )
    shaft_yield_strength: Num | None = quantity(
        MPA, "R_es", "Yield strength of the shaft; by default the hub's, or in a machine the shaft's own", optional=True
    )


class PressFitInputs(Hub):
    diameter: Num = quantity(MM, "d", "Diameter of the seat")
    torque: Num = quantity(NM, "T", "Nominal torque", 0, at_least=0)
    axial_force: Num = quantity(N, "F_a", "Nominal axial force", 0, at_least=0)
    application_factor: Num = quantity(ONE, "K_A", "Application factor", 1, at_least=1, at_most=10)
    shaft_bore: Num = quantity(MM, "d_i", "Bore of the shaft", 0, at_least=0)
    shaft_modulus: Num = quantity(MPA, "E_s", "Elastic modulus of the shaft", ELASTIC_MODULUS)
    shaft_poisson_ratio: Num = quantity(ONE, "ν_s", "Poisson's ratio of the shaft", POISSON_RATIO, at_most=0.5)


@calculation(
    "press-fit",
    "Interference fit",
    source="Lamé cylinders, after DIN 7190",
    example={"fit": "H7/t6", "diameter": 30, "length": 30, "hub_diameter": 54, "torque": 60, "hub_yield_strength": 800},
    variants=[{"fit": None, "minimum_interference": 30, "maximum_interference": 55, "shaft_bore": 12}],
)
def rate_press_fit(sheet: Sheet, joint: PressFitInputs) -> None:
    """Grip at the least interference, and stress at the greatest, of a hub pressed or shrunk on a shaft.

    Both parts are elastic cylinders in plane stress. Smoothing lowers the least interference but, to be safe, not
    the greatest. Rotation, fretting and a temperature difference in service are not covered. DIN 7190 itself was
    not opened.
    """
    d = joint.diameter
    sheet.refuse(joint.hub_diameter <= d, "hub_diameter", "Must be more than the seat's diameter, {seat} mm.", seat=d)
    sheet.refuse(joint.shaft_bore >= d, "shaft_bore", "Must be less than the seat's diameter, {seat} mm.", seat=d)
    sheet.refuse(
        (joint.torque == 0) & (joint.axial_force == 0), "torque", "Give a torque or an axial force.", "required"
    )
    least, greatest = _interferences(sheet, joint)
    loss = sheet.let("smoothing_loss", "G", joint.smoothing_factor * (joint.shaft_roughness + joint.hub_roughness), UM)

    outer = sheet.aside("hub_ratio", "Q", d / joint.hub_diameter)
    inner = sheet.aside("shaft_ratio", "q", joint.shaft_bore / d)
    hub_give = (_wall_term(outer) + joint.hub_poisson_ratio) / joint.hub_modulus
    shaft_give = (_wall_term(inner) - joint.shaft_poisson_ratio) / joint.shaft_modulus
    compliance = sheet.aside("compliance", "c", 1000 * d * (hub_give + shaft_give))
    low = sheet.let("minimum_pressure", "p_1", maximum(least - loss, 0) / compliance, MPA)
    high = sheet.let("maximum_pressure", "p_2", greatest / compliance, MPA)

    grip = PI * d * joint.length * joint.friction
    capacity = sheet.let("force_capacity", "F_c", grip * low, N)
    sheet.let("torque_capacity", "T_c", capacity * d / 2000, NM)
    force = sheet.let(
        "slip_force", "F", joint.application_factor * hypot(force_at(d, joint.torque), joint.axial_force), N
    )
    sheet.check("slip", sheet.let("slip_safety", "S", capacity / force), at_least=joint.required_slip_safety)

    hub_stress = sheet.let("hub_stress", "σ_h", high * sqrt(3 + outer**4) / (1 - outer**2), MPA)
    shaft_stress = sheet.let("shaft_stress", "σ_s", where(joint.shaft_bore > 0, 2 * high / (1 - inner**2), high), MPA)
    shaft_strength = joint.hub_yield_strength if joint.shaft_yield_strength is None else joint.shaft_yield_strength
    hub_limit, shaft_limit = (each / joint.required_yield_safety for each in (joint.hub_yield_strength, shaft_strength))
    sheet.check("hub_stress", hub_stress, MPA, at_most=hub_limit)
    sheet.check("shaft_stress", shaft_stress, MPA, at_most=shaft_limit)

    required = sheet.let(
        "required_interference", "U_req", joint.required_slip_safety * force * compliance / grip + loss, UM
    )
    reserve = minimum(hub_limit / hub_stress, shaft_limit / shaft_stress)
    allowable = sheet.let("allowable_interference", "U_adm", greatest * reserve, UM)
    suggested = _loosest_fit(sheet, plain(d), plain(required), plain(allowable))
    sheet.let("suggested_fit", "fit", solved("table", suggested, d, required, allowable))
    sheet.let("press_force", "F_p", grip * high, N)
    growth = greatest / 1000 + sheet.constant(DEFAULTS, "assembly_play") * d
    room = sheet.constant(DEFAULTS, "room_temperature")
    sheet.let("hub_temperature", "θ", room + growth / (joint.hub_expansion * d), DEG_C)


def _wall_term(ratio: Num) -> Num:
    return (1 + ratio**2) / (1 - ratio**2)


def _interferences(sheet: Sheet, joint: PressFitInputs) -> tuple[Num, Num]:
    if joint.fit is None:
        least = sheet.need(joint.minimum_interference, "minimum_interference", "without a fit")
        greatest = sheet.need(joint.maximum_interference, "maximum_interference", "without a fit")
        sheet.refuse(greatest < least, "maximum_interference", "Must be at least minimum_interference.")
    else:
        both = joint.minimum_interference is not None or joint.maximum_interference is not None
        sheet.refuse(both, "fit", "Give a fit or the interferences, not both.", "conflict")
        classes = _read_pair(sheet, joint.fit)
        sheet.refuse(joint.diameter <= 1, "diameter", "ISO fits are covered above 1 mm.", "outside_table")
        zones = Zones(sheet, joint.diameter, "diameter")
        hole, shaft = (record_limits(sheet, zones, each) for each in classes)
        least, greatest = _overlaps(hole, shaft)
        sheet.refuse(greatest <= 0, "fit", "This fit always leaves a clearance.")
    least = sheet.let("minimum_interference", "U_1", least, UM, signed=True)
    return least, sheet.let("maximum_interference", "U_2", greatest, UM)


def _read_pair(sheet: Sheet, fit: str) -> tuple[ToleranceClass, ...]:
    classes = read_fit(sheet, fit)
    sheet.refuse(len(classes) < 2, "fit", "Give the hole and the shaft, such as H7/s6.")
    return classes


def _overlaps(hole: tuple[Num, Num], shaft: tuple[Num, Num]) -> tuple[Num, Num]:
    """The least and the greatest interference, from upper and lower deviations."""
    return shaft[1] - hole[0], shaft[0] - hole[1]


def _loosest_fit(sheet: Sheet, diameter: Num, required: Num, allowable: Num) -> str:
    """The loosest of the usual fits that grips without yielding."""
    names = [row["fit"] for row in sheet.table("practice/interference-fits").rows]
    fits = [_read_pair(sheet, name) for name in names]
    zones = Zones(sheet.scratch(), minimum(diameter, 500), "")
    deviations = {each: zones.of(each).deviations for each in dict.fromkeys(chain(*fits))}
    chosen = "none"
    for name, (hole, shaft) in zip(reversed(names), reversed(fits), strict=True):
        least, greatest = _overlaps(deviations[hole], deviations[shaft])
        chosen = where((least >= required) & (greatest <= allowable), name, chosen)
    return where((diameter > 1) & (diameter <= 500), chosen, "none")
