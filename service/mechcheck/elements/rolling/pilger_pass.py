"""pilger-pass"""

from dataclasses import dataclass

from mechcheck.elements.rolling.groove import SECTIONS, Sections, cut_sections, groove_length, sink, tube_area
from mechcheck.elements.rolling.pass_inputs import MEASURED_METALS, PassInputs
from mechcheck.elements.rolling.series import mean
from mechcheck.sheet import Num, Sheet, calculation
from mechcheck.sheet.maths import PI, ln, maximum, peak, sqrt
from mechcheck.sheet.units import JOULE, MM, MM2, MPA, NM, N


@dataclass(frozen=True)
class RollLoads:
    """What a pass puts on its rolls. `positions` and `forces` are series."""

    rolling_radius: Num
    positions: Num
    forces: Num
    peak_force: Num
    peak_torque: Num
    deformation_work: Num


@calculation(
    "pilger-pass",
    "Pass of a cold pilger mill",
    source="Shevakin and Koff",
    example={
        "billet_diameter": 22,
        "billet_wall": 2,
        "tube_diameter": 10,
        "tube_wall": 0.6,
        "feed": 5,
        "material": "low-carbon-steel",
        "roll_diameter": 150,
        "sinking_length": 20,
        "working_length": 105,
        "sizing_length": 65,
        "allowable_force": "150 kN",
    },
    variants=[
        {"material": "steel-10", "sections": 4, "wall_ratio_chart": [1.8, 2.6, 3.3, 3.89]},
        {"material": None, "strength_coefficient": 600, "hardening_exponent": 0.2, "sections": 20},
    ],
)
def design_pass(sheet: Sheet, mill: PassInputs) -> RollLoads:
    """Groove, mandrel, roll force and rolling torque of a two-roll mill with a tapered mandrel.

    The tube is sunk onto the mandrel, thinned over the working length, then sized. A section stands at the end of
    each equal step of the working length, and its position is measured from the start of sinking.

    The forces are estimates for the forward stroke, and have not been compared with a running mill. The hardening
    curves are tensile fits, carried here to strains near 2. That of steel-10 is soft: design with low-carbon-steel
    or a measured curve. The torque is on one roll. The work of deformation counts no friction.

    Only the thinning of the wall makes force: sinking adds none, so a pass that mostly sinks is underrated. The peak
    force falls as the sections grow in number, and fewer are the safer. An override of peak_force scales the force
    and the torque at every section.
    """
    _require_route(sheet, mill)
    billet_area, elongation = _reduce(sheet, mill)
    sections = cut_sections(sheet, mill, sink(sheet, mill), billet_area)
    strengths = sheet.let("strengths", "σ", _flow_stresses(sheet, mill, sections), MPA, axis=SECTIONS)
    work = sheet.let("deformation_work", "W", billet_area * mill.feed * mean(strengths) * ln(elongation) / 1000, JOULE)
    loads = _load_rolls(sheet, mill, sections, strengths, work)
    sheet.check("roll_force", loads.peak_force, N, at_most=mill.allowable_force, needs="allowable_force")
    return loads


def _require_route(sheet: Sheet, mill: PassInputs) -> None:
    no_bore = "Must be less than half the diameter."
    sheet.refuse(2 * mill.billet_wall >= mill.billet_diameter, "billet_wall", no_bore)
    sheet.refuse(mill.tube_diameter >= mill.billet_diameter, "tube_diameter", "Must be less than the billet's.")
    sheet.refuse(mill.tube_wall >= mill.billet_wall, "tube_wall", "Must be less than the billet's.")
    sheet.refuse(2 * mill.tube_wall >= mill.tube_diameter, "tube_wall", no_bore)
    message = "Must be at least twice the billet's diameter."
    sheet.refuse(mill.roll_diameter < 2 * mill.billet_diameter, "roll_diameter", message)
    sheet.refuse(mill.roll_gap >= mill.tube_diameter, "roll_gap", "Must be less than the tube's diameter.")


def _reduce(sheet: Sheet, mill: PassInputs) -> tuple[Num, Num]:
    """The route as a whole. Returns the billet's area and its elongation."""
    area = sheet.let("billet_area", "A_0", tube_area(mill.billet_diameter, mill.billet_wall), MM2)
    finished = sheet.aside("tube_area", "A_1", tube_area(mill.tube_diameter, mill.tube_wall), MM2)
    elongation = sheet.let("elongation", "μ", area / finished)
    sheet.check("reduction", sheet.let("area_reduction", "r", 1 - 1 / elongation), at_most=mill.allowable_reduction)
    sheet.let("wall_reduction", "r_t", 1 - mill.tube_wall / mill.billet_wall)
    sheet.let("diameter_reduction", "ΔD", mill.billet_diameter - mill.tube_diameter, MM)
    output = sheet.let("output_per_stroke", "l_1", mill.feed * elongation, MM)
    passes = None if mill.sizing_length is None else sheet.let("sizing_passes", "n_c", mill.sizing_length / output)
    sheet.check("sizing", passes, at_least=mill.minimum_sizing_passes, needs="sizing_length")
    return area, elongation


def _flow_stresses(sheet: Sheet, mill: PassInputs, sections: Sections) -> Num:
    if mill.strength_coefficient is not None or mill.hardening_exponent is not None:
        coefficient = sheet.need(mill.strength_coefficient, "strength_coefficient", "with hardening_exponent")
        exponent = sheet.need(mill.hardening_exponent, "hardening_exponent", "with strength_coefficient")
        sheet.unused(mill, ["material"], "beside a hardening curve")
    else:
        metal = sheet.need(mill.material, "material", "without strength_coefficient and hardening_exponent")
        if metal in MEASURED_METALS:
            strengths: Num = sheet.look_up("materials/hardening-curves", sections.reductions, metal=metal).strength
            return strengths
        curve = sheet.look_up("materials/hardening-laws", metal=metal)
        coefficient = sheet.aside("strength_coefficient", "K", curve.strength_coefficient, MPA)
        exponent = sheet.aside("hardening_exponent", "h", curve.hardening_exponent)
    stresses: Num = coefficient * ln(sections.elongations) ** exponent
    return stresses


def _rolling_radius(sheet: Sheet, mill: PassInputs, roll_radius: Num) -> Num:
    rolling = mill.rolling_radius
    if rolling is None:
        rolling = roll_radius - 0.7 * (mill.billet_diameter + mill.tube_diameter) / 4
    rolling = sheet.let("rolling_radius", "R_p", rolling, MM)
    length = groove_length(mill)
    message = "The groove is {length} mm long, but one turn of the roll covers only {turn} mm."
    sheet.refuse(length >= 2 * PI * rolling, "working_length", message, length=length, turn=2 * PI * rolling)
    # Outside the depth of the groove, the roll skids on the tube all the way.
    deepest = roll_radius - mill.billet_diameter / 2
    sheet.check("rolling_radius", rolling, MM, at_least=deepest, at_most=roll_radius, signed=True)
    return rolling


def _load_rolls(sheet: Sheet, mill: PassInputs, sections: Sections, strengths: Num, work: Num) -> RollLoads:
    diameters, walls = sections.diameters, sections.walls
    radius = sheet.aside("roll_radius", "R_0", mill.roll_diameter / 2, MM)
    rolling = _rolling_radius(sheet, mill, radius)
    drafts = sheet.let("forward_drafts", "Δ", mill.forward_share * sections.wall_drafts, MM, axis=SECTIONS)
    crests = sheet.let("crest_radii", "R", radius - diameters / 2, MM, axis=SECTIONS)
    arcs = sheet.aside("contact_arcs", "l_a", sqrt(crests * drafts), MM, axis=SECTIONS)

    thinning = sheet.aside("thinnings", "e", maximum(mill.billet_wall / walls - 1, 0), axis=SECTIONS)
    rubbing = mill.friction * thinning * (rolling / crests) * sqrt(2 * crests * drafts) / walls
    rubbing = sheet.aside("friction_terms", "n_f", rubbing, axis=SECTIONS)
    pressures = sheet.let("pressures", "p", strengths * (mill.stress_factor + rubbing), MPA, axis=SECTIONS)

    width = diameters if mill.contact_width == "local" else mill.billet_diameter
    contact = sheet.let("contact_areas", "F", 1.41 * mill.shape_factor * width * arcs, MM2, axis=SECTIONS)
    flattening = 3.9e-5 * strengths * (diameters / 2) * (PI * radius / 4 - diameters / 3)
    flattening = sheet.let("flattening_areas", "F_e", flattening, MM2, axis=SECTIONS)
    forces = sheet.let("roll_forces", "P", pressures * (contact + flattening), N, axis=SECTIONS)
    peak_force = sheet.let("peak_force", "P_max", peak(forces), N)
    if sheet.is_pinned("peak_force"):
        forces = sheet.aside("scaled_forces", "P_k", forces * peak_force / peak(forces), N, axis=SECTIONS)
    torques = sheet.let("rolling_torques", "T", 0.7 * forces * arcs / 1000, NM, axis=SECTIONS)
    peak_torque = sheet.let("peak_torque", "T_max", peak(torques), NM)
    return RollLoads(rolling, sections.positions, forces, peak_force, peak_torque, work)
