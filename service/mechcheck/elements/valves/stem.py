"""valve-stem"""

from mechcheck.elements.valves.common import LIMITS, circle, given_or, together
from mechcheck.sheet import Inputs, Num, Rule, Sheet, calculation, choice, quantity
from mechcheck.sheet.maths import PI, copy_of, greatest, minimum, sqrt, where
from mechcheck.sheet.units import MM, MPA, NM, ONE, N

STEMS = "practice/valve-stems"


class Stem(Inputs):
    square_side: Num | None = quantity(MM, "a", "Side of the square that drives the stem", optional=True, at_most=500)
    length: Num | None = quantity(MM, "L", "Free length, from the nut to the closure", optional=True, at_most=2e4)
    end_factor: Num = quantity(ONE, "ν", "Buckling length over free length", 1, at_least=0.5, at_most=2.5)
    elastic_modulus: Num = quantity(MPA, "E", "Young's modulus when hot", Rule(STEMS, "elastic_modulus"))
    proportional_limit: Num = quantity(MPA, "σ_p", "Proportional limit when hot", Rule(STEMS, "proportional_limit"))
    yield_strength: Num | None = quantity(
        MPA, "σ_y", "Yield strength when hot; by default the proportional limit", optional=True
    )
    yasinsky_intercept: Num | None = quantity(MPA, "a_Y", "Yasinsky's line at no slenderness", optional=True)
    yasinsky_slope: Num | None = quantity(MPA, "b_Y", "Fall of Yasinsky's line per unit of slenderness", optional=True)
    required_buckling_safety: Num = quantity(
        ONE, "S_req", "Least safety against buckling", Rule(LIMITS, "required_buckling_safety"), at_least=1, at_most=20
    )
    allowable_compression: Num = quantity(MPA, "σ_cadm", "Admissible compression", Rule(STEMS, "allowable_compression"))
    allowable_tension: Num = quantity(MPA, "σ_tadm", "Admissible tension", Rule(STEMS, "allowable_tension"))
    allowable_torsion: Num = quantity(MPA, "τ_adm", "Admissible torsion", Rule(STEMS, "allowable_torsion"))
    allowable_combined: Num = quantity(MPA, "σ_eadm", "Admissible combined stress", Rule(STEMS, "allowable_combined"))


class StemDuty(Inputs):
    axial_load: Num = quantity(N, "Q", "Load along the stem")
    torque: Num = quantity(NM, "M", "Torque in the section that carries the load", at_least=0)
    core_diameter: Num = quantity(MM, "d", "Diameter at the root of the thread", at_most=500)
    direction: str = choice(("compression", "tension"), "Sense of the load", "compression")
    drive_torque: Num | None = quantity(
        NM, "M_d", "Torque between the handwheel and the nut; by default the same", optional=True, at_least=0
    )


class StemInputs(StemDuty, Stem):
    pass


@calculation(
    "valve-stem",
    "Stem of a valve",
    source="Gurevich; Euler and Johnson",
    example={"axial_load": "60 kN", "torque": 240, "core_diameter": 25, "length": 335, "square_side": 22},
    variants=[
        {"direction": "tension", "length": None, "square_side": None, "drive_torque": 300},
        {"yasinsky_intercept": 589, "yasinsky_slope": 3.82, "yield_strength": 500},
    ],
)
def rate_stem(sheet: Sheet, stem: StemInputs, has_square: bool = True) -> Num:
    """Axial load, torsion and buckling of the core of a stem, and torsion of its square.

    Stresses combine by the greatest shear. A short stem buckles by Johnson's parabola, or by Yasinsky's line if its
    constants are given; Euler's stress then counts for no more than the end of that line. The defaults are those of
    steel 38KhMYuA at 350 °C. If another steel's strength is given, no section may yield: give its admissible stresses
    too. This is a design check, not a pressure-equipment code.
    """
    core, is_pushed = stem.core_diameter, stem.direction == "compression"
    allowable = stem.allowable_compression if is_pushed else stem.allowable_tension
    sheet.let("required_core_diameter", "d_req", sqrt(4 * stem.axial_load / (PI * allowable)), MM)
    axial = sheet.let("axial_stress", "σ", stem.axial_load / circle(core), MPA)
    sheet.check("axial", axial, MPA, at_most=allowable)
    torsion = sheet.let("torsion_stress", "τ", _torsion(stem.torque, core), MPA)
    sheet.check("torsion", torsion, MPA, at_most=stem.allowable_torsion)
    combined = sheet.let("combined_stress", "σ_e", sqrt(axial**2 + 4 * torsion**2), MPA)
    sheet.check("combined", combined, MPA, at_most=stem.allowable_combined)

    drive = sheet.let("drive_torque", "M_d", given_or(stem.drive_torque, stem.torque), NM)
    driven = sheet.let("drive_torsion_stress", "τ_d", _torsion(drive, core), MPA)
    sheet.check("drive_torsion", driven, MPA, at_most=stem.allowable_torsion)
    stresses = [combined, 2 * driven]
    if stem.square_side is not None:
        square = sheet.let("square_stress", "τ_a", 1000 * drive / (0.208 * stem.square_side**3), MPA)
        sheet.check("square", square, MPA, at_most=stem.allowable_torsion)
        stresses.append(2 * square)
    elif has_square:
        sheet.skip("square", "square_side")
    strength = sheet.let("yield_strength", "σ_y", given_or(stem.yield_strength, copy_of(stem.proportional_limit)), MPA)
    if stem.given & {"yield_strength", "proportional_limit"} or sheet.is_pinned("yield_strength"):
        _rate_own_steel(sheet, stem, greatest(stresses), strength)
    if is_pushed:
        _rate_buckling(sheet, stem, axial, strength)
    return combined


def _torsion(torque: Num, diameter: Num) -> Num:
    return 16000 * torque / (PI * diameter**3)


def _rate_own_steel(sheet: Sheet, stem: StemInputs, stress: Num, strength: Num) -> None:
    """The admissible stresses may still be those of the default steel."""
    sheet.check("yielding", sheet.let("greatest_stress", "σ_max", stress, MPA), MPA, at_most=strength)
    defaults = [name for name in Stem.fields if name.startswith("allowable_") and name not in stem.given]
    if defaults:
        message = "The defaults of {names} are those of a stronger steel: give this steel's own."
        is_weaker = strength < sheet.constant(STEMS, "proportional_limit")
        sheet.warn(is_weaker, "weaker_steel", message, names=", ".join(defaults))


def _rate_buckling(sheet: Sheet, stem: StemInputs, axial_stress: Num, strength: Num) -> None:
    line = together(sheet, stem, "yasinsky_intercept", "yasinsky_slope")
    if stem.length is None:
        sheet.skip("buckling", "length")
        return
    modulus = stem.elastic_modulus
    slenderness = sheet.let("slenderness", "λ", 4 * stem.length * stem.end_factor / stem.core_diameter)
    elastic_from = sheet.let("euler_slenderness", "λ_p", PI * sqrt(modulus / stem.proportional_limit))
    euler = sheet.aside("euler_stress", "σ_E", modulus * (PI / slenderness) ** 2, MPA)
    if line is None:
        is_elastic, regime, plastic = euler <= strength / 2, "johnson", strength - strength**2 / (4 * euler)
    else:
        intercept, slope = line
        message = "Must be at most the yield strength, {strength} MPa: it sets where Yasinsky's line ends."
        sheet.refuse(stem.proportional_limit > strength, "proportional_limit", message, "conflict", strength=strength)
        message = "The line falls to zero before its end, at a slenderness of {end}."
        sheet.refuse(intercept <= slope * elastic_from, "yasinsky_slope", message, "conflict", end=elastic_from)
        # The line may end below Euler's curve, but a longer stem is never the stronger.
        plastic = minimum(strength, intercept - slope * minimum(slenderness, elastic_from))
        is_elastic, regime = (slenderness >= elastic_from) & (euler <= plastic), "yasinsky"
    sheet.let("buckling_regime", "regime", where(is_elastic, "euler", regime))
    critical = sheet.let("critical_stress", "σ_cr", where(is_elastic, euler, plastic), MPA)
    safety = sheet.let("buckling_safety", "S_b", critical / axial_stress)
    sheet.check("buckling", safety, at_least=stem.required_buckling_safety)
