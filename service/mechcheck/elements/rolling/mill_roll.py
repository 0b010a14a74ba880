"""mill-roll"""

from dataclasses import dataclass

from mechcheck.elements.power import force_at
from mechcheck.elements.rolling.roll_inputs import RollGears, RollInputs
from mechcheck.elements.rolling.series import require_length
from mechcheck.elements.sections import section_modulus
from mechcheck.sheet import Num, Sheet, calculation
from mechcheck.sheet.maths import PI, cbrt, copy_of, greatest, hypot, total
from mechcheck.sheet.origins import proportion
from mechcheck.sheet.units import MM, MM3, MPA, NM, RPM, N

_GEAR_SIZES = ("gear_module", "gear_face_width", "synchronising_teeth", "rack_pinion_teeth")


@dataclass(frozen=True)
class NeckLoads:
    """A neck's stress, and the duty of one of its bearings. The speed is known only with the gears and the stroke."""

    bending_stress: Num
    mean_load: Num
    peak_load: Num
    mean_speed: Num | None


@calculation(
    "mill-roll",
    "Roll of a pilger mill, with its gears",
    source="Beam theory; Gough and Pollard; Lewis",
    example={
        "roll_force": "73 kN",
        "rolling_torque": 220,
        "span": 260,
        "neck_diameter": 65,
        "neck_arm": 40,
        "body_diameter": 110,
        "end_diameter": 55,
        "roll_diameter": 150,
        "gear_module": 5,
        "gear_face_width": 35,
        "synchronising_teeth": 30,
        "rack_pinion_teeth": 28,
        "stroke": 225,
        "stroke_rate": 90,
        "force_spectrum": [0, 60000, 73000, 40000],
        "spectrum_weights": [0.5, 0.9, 1, 0.8],
    },
    variants=[{"body_diameter": None, "body_bending_modulus": 132713, "body_torsion_modulus": 73984}],
)
def rate_roll(sheet: Sheet, roll: RollInputs) -> NeckLoads:
    """Fatigue of a roll's body and necks, its driving end, its gears, and the loads on its bearings.

    The roll stands on two necks and is loaded at mid-span. Two pinions on fixed racks turn one roll, and two pairs
    of synchronising gears turn the other. Stresses count as fully reversed, which is safe for a roll that only
    rocks. The teeth are checked in bending alone. Set bearing_mean_load against the rating of one bearing.
    """
    sheet.refuse(2 * roll.neck_arm >= roll.span, "neck_arm", "Must be less than half the span.")
    _require_room(sheet, roll)
    reaction = sheet.let("neck_reaction", "R", roll.roll_force / 2, N)
    body, neck = sheet.affixed("body_", index="b"), sheet.affixed("neck_", index="n")
    _check_fatigue(body, roll, "body", reaction * roll.span / 2000, _body_moduli(sheet, body, roll))
    stress = _check_fatigue(
        neck, roll, "neck", reaction * roll.neck_arm / 1000, _round_moduli(neck, roll.neck_diameter)
    )
    end = cbrt(16000 * roll.rolling_torque / (PI * roll.allowable_shear))
    end = sheet.let("required_end_diameter", "d_req", end, MM)
    sheet.check("drive_end", roll.end_diameter, MM, at_least=end, needs="end_diameter")
    speed = _mean_speed(sheet, roll, _check_gears(sheet, roll))

    count = roll.bearings_per_neck
    force = sheet.let("mean_force", "P_m", _mean_force(sheet, roll), N)
    mean_load = sheet.let("bearing_mean_load", "F_m", force / (2 * count ** (7 / 9)), N)
    return NeckLoads(stress, mean_load, sheet.let("bearing_peak_load", "F_max", reaction / count, N), speed)


def rack_pinion_radius(module: Num, teeth: Num) -> Num:
    """The radius on which the roll turns along its racks, in mm."""
    return module * teeth / 2


def peak_roll_speed(sheet: Sheet, cage_velocity: Num, rolling_radius: Num) -> Num:
    """The roll's speed where the cage moves fastest."""
    return sheet.aside("peak_roll_speed", "n_max", 30000 * cage_velocity / (PI * rolling_radius), RPM)


def overload_necks(sheet: Sheet, necks: NeckLoads, roll_force: Num, breaking_force: Num) -> Num:
    """What a neck bears when the roll force rises until the safety ring breaks. Returns the load on one bearing."""
    sheet.let("overload_neck_stress", "σ_u", necks.bending_stress * breaking_force / roll_force, MPA)
    return sheet.let("overload_bearing_load", "F_ub", necks.peak_load * breaking_force / roll_force, N)


def _require_room(sheet: Sheet, roll: RollInputs) -> None:
    message = "Must be at most the distance between the axes of the rolls, {distance} mm."
    for name in ("body_diameter", "neck_diameter", "end_diameter"):
        if roll.roll_diameter is not None and (diameter := getattr(roll, name)) is not None:
            sheet.refuse(diameter > roll.roll_diameter, name, message, distance=roll.roll_diameter)


def _round_moduli(section: Sheet, diameter: Num) -> tuple[Num, Num]:
    bending = section.aside("bending_modulus", "W", section_modulus(diameter, 0), MM3)
    return bending, section.aside("torsion_modulus", "W_t", 2 * bending, MM3)


def _body_moduli(sheet: Sheet, body: Sheet, roll: RollInputs) -> tuple[Num, Num]:
    if roll.body_bending_modulus is None and roll.body_torsion_modulus is None:
        return _round_moduli(body, sheet.need(roll.body_diameter, "body_diameter", "without the body's moduli"))
    sheet.unused(roll, ["body_diameter"], "beside the body's moduli")
    return (
        sheet.need(roll.body_bending_modulus, "body_bending_modulus", "with body_torsion_modulus"),
        sheet.need(roll.body_torsion_modulus, "body_torsion_modulus", "with body_bending_modulus"),
    )


def _check_fatigue(section: Sheet, roll: RollInputs, name: str, moment: Num, moduli: tuple[Num, Num]) -> Num:
    """Returns the bending stress."""

    def safety(load: str, symbol: str, stress: Num) -> Num:
        size, notch = (getattr(roll, f"{name}_{load}_{factor}") for factor in ("size_factor", "concentration"))
        return section.let(f"{load}_safety", symbol, getattr(roll, f"{load}_endurance") * size / (notch * stress))

    moment = section.let("moment", "M", moment, NM)
    stress = section.let("bending_stress", "σ", 1000 * moment / moduli[0], MPA)
    bending = safety("bending", "n_σ", stress)
    torsion = safety("torsion", "n_τ", section.let("shear_stress", "τ", 1000 * roll.rolling_torque / moduli[1], MPA))
    combined = section.let("safety", "n", bending * torsion / hypot(bending, torsion))
    section.check("fatigue", combined, at_least=roll.required_safety)
    return stress


def _check_gears(sheet: Sheet, roll: RollInputs) -> Num | None:
    """Returns the pitch diameter of the rack pinions, if the gears are described."""
    if not roll.given.intersection(_GEAR_SIZES):
        sheet.unused(roll, RollGears.fields, "without the gears")
        for name in ("synchronising_bending", "rack_pinion_bending", "synchronising_mesh"):
            sheet.skip(name, "the gears")
        return None
    module, width, synchronising_teeth, rack_teeth = (
        sheet.need(getattr(roll, name), name, "with the other sizes of the gears") for name in _GEAR_SIZES
    )

    def check_teeth(gear: Sheet, teeth: Num, torque: Num) -> Num:
        diameter = gear.aside("diameter", "d", module * teeth, MM)
        force = gear.let("force", "F", force_at(diameter, torque), N)
        stress = 0.32 * roll.gear_dynamic_factor * force / (roll.gear_form_factor * module * width)
        gear.check("bending", gear.let("stress", "σ", stress, MPA), MPA, at_most=roll.allowable_gear_stress)
        return diameter

    # Two gears share one roll's torque; the two pinions share that of both rolls.
    pitch = check_teeth(sheet.affixed("synchronising_", index="s"), synchronising_teeth, roll.rolling_torque / 2)
    miss = None if roll.roll_diameter is None else abs(pitch - roll.roll_diameter)
    shift = proportion(sheet.constant("practice/roll-gears", "centre_distance_error"), module)
    sheet.check("synchronising_mesh", miss, MM, at_most=shift, needs="roll_diameter")
    return check_teeth(sheet.affixed("rack_pinion_", index="p"), rack_teeth, roll.rolling_torque)


def _mean_speed(sheet: Sheet, roll: RollInputs, pinion_diameter: Num | None) -> Num | None:
    if pinion_diameter is None or (roll.stroke is None and roll.stroke_rate is None):
        sheet.unused(roll, ["stroke", "stroke_rate"], "without the gears")
        return None
    stroke = sheet.need(roll.stroke, "stroke", "with stroke_rate")
    rate = sheet.need(roll.stroke_rate, "stroke_rate", "with stroke")
    return sheet.let("mean_speed", "n_m", 2 * stroke * rate / (PI * pinion_diameter), RPM)


def _mean_force(sheet: Sheet, roll: RollInputs) -> Num:
    """The steady force that wears a roller bearing as the spectrum does."""
    forces, weights = roll.force_spectrum or [roll.roll_force], roll.spectrum_weights
    if weights is not None:
        require_length(sheet, weights, len(forces), "spectrum_weights", "force_spectrum")
        sheet.refuse(total(weights) <= 0, "spectrum_weights", "At least one weight must be above zero.")
    if roll.force_spectrum is None:
        return copy_of(roll.roll_force)
    message = "The spectrum reaches {highest} N, but the roll is checked for {force} N."
    highest = greatest(forces)
    sheet.warn(
        highest > roll.roll_force * (1 + 1e-9), "spectrum_above_force", message, highest=highest, force=roll.roll_force
    )
    exponent = sheet.aside("life_exponent", "p", 10 / 3)
    if weights is None:
        wear, turns = total(force**exponent for force in forces), float(len(forces))
    else:
        wear = total(weight * force**exponent for weight, force in zip(weights, forces, strict=True))
        turns = total(weights)
    mean: Num = (wear / turns) ** (1 / exponent)
    return mean
