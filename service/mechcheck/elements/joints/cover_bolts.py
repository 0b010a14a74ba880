"""cover-bolts"""

from dataclasses import dataclass

from mechcheck.sheet import Inputs, Num, Rule, Sheet, calculation, choice, plain, quantity
from mechcheck.sheet.maths import PI, atan, cos, maximum, solved, sqrt, tan, where
from mechcheck.sheet.units import COUNT, DEG, MM, MM2, MPA, NM, ONE, N

PITCHES = "iso/coarse-pitches"
TIGHTENING = "practice/bolt-tightening"
LIMITS = "practice/cover-bolts"
_CLASSES = ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9")


class Bolts(Inputs):
    count: Num = quantity(COUNT, "n", "Number of bolts", at_least=1, at_most=1000)
    diameter: Num | None = quantity(
        MM, "d", "Nominal diameter; by default the smallest that passes", optional=True, at_most=200
    )
    pitch: Num | None = quantity(MM, "P", "Pitch; by default the coarse one", optional=True)
    property_class: str = choice(_CLASSES, "ISO property class", "8.8")
    yield_strength: Num | None = quantity(MPA, "R_e", "Yield strength; wins over the class", optional=True)
    preload: Num | None = quantity(N, "F_0", "Preload of one bolt", optional=True)
    tightening_torque: Num | None = quantity(NM, "T_s", "Tightening torque, in place of the preload", optional=True)
    preload_ratio: Num = quantity(
        ONE, "ν", "Preload over yield load, without either of those", Rule(LIMITS, "preload_ratio"), at_most=1
    )
    torque_coefficient: Num = quantity(
        ONE, "K", "Tightening torque over preload and diameter", Rule(TIGHTENING, "torque_coefficient"), at_most=1
    )
    friction: Num = quantity(ONE, "μ", "Friction in the thread", Rule(TIGHTENING, "friction"), at_most=0.6)
    load_factor: Num = quantity(
        ONE, "Φ", "Share of the pull that adds to the bolt's load", Rule(LIMITS, "load_factor"), at_least=0, at_most=1
    )
    safety_factor: Num = quantity(ONE, "s", "Safety on the yield strength", Rule(LIMITS, "safety_factor"), at_least=1)
    required_opening_safety: Num = quantity(
        ONE, "s_req", "Least safety against the joint's opening", Rule(LIMITS, "required_opening_safety"), at_least=1
    )


class CoverBoltsInputs(Bolts):
    axial_force: Num = quantity(N, "F", "Pull on all the bolts together", 0, at_least=0)


@dataclass(frozen=True)
class TightenedBolts:
    """What a drawing says of the bolts."""

    diameter: Num
    preload: Num
    tightening_torque: Num


@calculation(
    "cover-bolts",
    "Bolts of a cover",
    source="ISO 898-1, with the joint diagram",
    example={"count": 6, "axial_force": "24 kN"},
    variants=[
        {"diameter": 12, "pitch": 1.25, "preload": "20 kN", "property_class": "10.9"},
        {"tightening_torque": 25, "yield_strength": 640},
    ],
)
def rate_cover_bolts(sheet: Sheet, bolts: CoverBoltsInputs) -> TightenedBolts:
    """Stress and opening of a ring of equal preloaded bolts under a centred, static pull.

    Only the torque in the thread twists the shank. With no diameter, the smallest coarse size that passes both
    checks is taken, or else the largest. Fatigue, stripping of the threads, prying and a gasket's seating are not
    checked.
    """
    both = bolts.preload is not None and bolts.tightening_torque is not None
    sheet.refuse(both, "tightening_torque", "Give the preload or the tightening torque, not both.", "conflict")
    if bolts.preload is not None or bolts.tightening_torque is not None:
        sheet.unused(bolts, ["preload_ratio"], "beside a preload or a tightening torque")
    if bolts.yield_strength is not None:
        sheet.unused(bolts, ["property_class"], "beside yield_strength")
    diameter = bolts.diameter
    if diameter is None:
        sheet.refuse(bolts.pitch is not None, "diameter", "Required with a pitch.", "required")
        message = "Nothing pulls on these bolts, so their size says little: give a diameter."
        sheet.warn(bolts.axial_force == 0, "unloaded_bolts", message)
        diameter = solved("smallest", _smallest_to_pass(sheet, bolts), bolts.axial_force, bolts.count)
    return _rate(sheet, bolts, diameter)


def _smallest_to_pass(sheet: Sheet, bolts: CoverBoltsInputs) -> Num:
    sizes = [row["diameter"] for row in sheet.table(PITCHES).rows]
    chosen: Num = sizes[-1]
    for size in reversed(sizes):
        trial = sheet.scratch()
        _rate(trial, bolts, size)
        chosen = where(trial.passes(), size, chosen)
    return chosen


def _rate(sheet: Sheet, bolts: CoverBoltsInputs, diameter: Num) -> TightenedBolts:
    diameter = sheet.let("diameter", "d", diameter, MM)
    pitch = sheet.let("pitch", "P", _coarse_pitch(sheet, diameter) if bolts.pitch is None else bolts.pitch, MM)
    sheet.refuse(2 * pitch > diameter, "pitch", "Must be at most half the diameter.")
    core = sheet.aside("stress_diameter", "d_s", diameter - 0.938194 * pitch, MM)
    area = sheet.let("stress_area", "A_s", PI * core**2 / 4, MM2)
    strength = bolts.yield_strength
    if strength is None:
        strength = sheet.look_up("iso/bolt-classes", diameter, property_class=bolts.property_class).yield_strength
    strength = sheet.let("yield_strength", "R_e", strength, MPA)
    preload, torque = _tighten(sheet, bolts, diameter, strength * area)

    # Once the joint has opened, the bolt takes its whole share of the pull.
    pull = sheet.aside("pull_per_bolt", "F_1", bolts.axial_force / bolts.count, N)
    load = sheet.let("bolt_load", "F_b", maximum(preload + bolts.load_factor * pull, pull), N)
    tension = sheet.let("tensile_stress", "σ", load / area, MPA)
    twist = _thread_torque(sheet, bolts, diameter, pitch, preload)
    torsion = sheet.let("torsion_stress", "τ", 16000 * twist / (PI * core**3), MPA)
    stress = sheet.let("equivalent_stress", "σ_eq", sqrt(tension**2 + 3 * torsion**2), MPA)
    allowable = sheet.let("allowable_stress", "σ_adm", strength / bolts.safety_factor, MPA)
    sheet.check("stress", stress, MPA, at_most=allowable)

    relief = (1 - bolts.load_factor) * pull
    opening = sheet.let("opening_safety", "s_o", preload / relief, when=relief > 0)
    sheet.check("opening", opening, at_least=bolts.required_opening_safety, when=relief > 0)
    sheet.skip("opening", "a load_factor below 1", when=(plain(pull) > 0) & (plain(bolts.load_factor) == 1))
    return TightenedBolts(diameter, preload, torque)


def _coarse_pitch(sheet: Sheet, diameter: Num) -> Num:
    listed = sheet.look_up(PITCHES, diameter)
    message = "Required for a diameter that is not in {table}."
    sheet.refuse(abs(listed.diameter - diameter) > 1e-6, "pitch", message, "required", table=PITCHES)
    pitch: Num = listed.pitch
    return pitch


def _tighten(sheet: Sheet, bolts: Bolts, diameter: Num, yield_load: Num) -> tuple[Num, Num]:
    """The preload and the tightening torque, whichever is given."""
    if bolts.tightening_torque is not None:
        torque = sheet.let("tightening_torque", "T_s", bolts.tightening_torque, NM)
        return sheet.let("preload", "F_0", 1000 * torque / (bolts.torque_coefficient * diameter), N), torque
    preload = sheet.let(
        "preload", "F_0", bolts.preload_ratio * yield_load if bolts.preload is None else bolts.preload, N
    )
    return preload, sheet.let("tightening_torque", "T_s", bolts.torque_coefficient * preload * diameter / 1000, NM)


def _thread_torque(sheet: Sheet, bolts: Bolts, diameter: Num, pitch: Num, preload: Num) -> Num:
    flanks = sheet.aside("pitch_diameter", "d_2", diameter - 0.649519 * pitch, MM)
    lead = sheet.aside("lead_angle", "γ", atan(pitch / (PI * flanks)), DEG)
    friction = sheet.aside("friction_angle", "ρ", atan(bolts.friction / cos(30)), DEG)
    return sheet.aside("thread_torque", "T_f", preload * flanks * tan(lead + friction) / 2000, NM)
