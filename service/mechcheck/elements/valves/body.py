"""valve-body"""

from typing import Any

import numpy as np

from mechcheck.elements.valves.common import LIMITS, ellipse, given_or, oval_ring, together
from mechcheck.sheet import Inputs, Num, Rule, Sheet, calculation, plain, quantity
from mechcheck.sheet.maths import PI, ceil, copy_of, maximum, solved
from mechcheck.sheet.units import MM, MM2, MM3, MM4, MPA, NM, ONE, N

BODIES = "practice/valve-bodies"
_QUARTER = (np.arange(100) + 0.5) * PI / 200


class Casting(Inputs):
    tensile_strength: Num = quantity(MPA, "R_m", "Tensile strength", Rule(BODIES, "tensile_strength"))
    safety_factor: Num = quantity(
        ONE, "k", "Safety on the tensile strength", Rule(BODIES, "safety_factor"), at_least=1, at_most=50
    )
    allowable_stress: Num | None = quantity(MPA, "S", "Admissible stress; by default their quotient", optional=True)
    corrosion_allowance: Num = quantity(
        MM, "c", "Allowance for corrosion", Rule(BODIES, "corrosion_allowance"), at_least=0, at_most=50
    )
    minimum_cast_thickness: Num = quantity(
        MM, "s_min", "Thinnest wall that can be cast", Rule(BODIES, "minimum_cast_thickness"), at_most=100
    )
    wall_thickness: Num | None = quantity(
        MM, "s", "Thickness of the wall; by default the least that will do", optional=True, at_most=2000
    )


class Shell(Inputs):
    bore: Num = quantity(MM, "A", "Inner diameter, or major axis", at_most=5000)
    bore_minor_axis: Num | None = quantity(MM, "B", "Minor axis of an oval bore", optional=True, at_most=5000)
    straight_height: Num | None = quantity(
        MM, "h", "Height of the straight wall; required for an oval", optional=True, at_most=1e4
    )
    flange_thickness: Num = quantity(MM, "b", "Thickness of the flange", 0, at_least=0, at_most=5000)
    flange_width: Num = quantity(MM, "w", "Overhang of the flange beyond the wall", 0, at_least=0, at_most=5000)
    pressure_area: Num | None = quantity(MM2, "A_p", "Area under pressure, on a cut through the body", optional=True)
    metal_area: Num | None = quantity(MM2, "A_s", "Area of metal, on the same cut", optional=True)


class BodyDuty(Inputs):
    pressure: Num = quantity(MPA, "p", "Design pressure: the valve's class", at_most=100)
    stem_load: Num = quantity(N, "Q", "Load of the stem when it closes", 0, at_least=0)


class BodyInputs(BodyDuty, Shell, Casting):
    pass


@calculation(
    "valve-body",
    "Wall of a valve's body",
    source="Gurevich",
    example={"pressure": 6.4, "bore": 109, "stem_load": "97 kN", "pressure_area": 53674, "metal_area": 20270},
    variants=[
        {"bore_minor_axis": 80, "straight_height": 143, "flange_thickness": 30, "flange_width": 53},
        {"allowable_stress": 51, "wall_thickness": 14, "pressure_area": None, "metal_area": None},
    ],
)
def rate_body(sheet: Sheet, body: BodyInputs, has_branch: bool = True) -> Num:
    """The wall of a round or oval cast body: under pressure, pulled by the bonnet, and bent if it is oval.

    An oval is cut along its major axis. total_stress takes that cut as rigid, so it is a lower bound; the upper bound,
    unstiffened_bending_stress, is that of a long bare tube.

    Only the check of the wall takes off the corrosion allowance. neck_stress and total_stress are those of the new
    casting: a warning gives either stress if it would be too high once corroded. This is a design check, not a
    pressure-equipment code.
    """
    pressure, major = body.pressure, body.bore
    allowable = given_or(body.allowable_stress, body.tensile_strength / body.safety_factor)
    allowable = sheet.let("allowable_stress", "S", allowable, MPA)
    message = "The wall's formula holds only up to a pressure of the allowable stress, {limit} MPa."
    sheet.refuse(pressure > allowable, "pressure", message, limit=allowable)
    wall = _size_wall(sheet, body, allowable)

    minor = sheet.let("bore_minor_axis", "B", given_or(body.bore_minor_axis, copy_of(major)), MM)
    sheet.refuse(minor > major, "bore_minor_axis", "Must be at most the major axis, {major} mm.", major=major)
    sheet.check("neck", _neck_stress(sheet, body, major, minor, wall), MPA, at_most=allowable)
    corrosion, corroded = body.corrosion_allowance, sheet.affixed("corroded_", index="c")
    widened = (corroded.aside("bore", "A", major + 2 * corrosion, MM), minor + 2 * corrosion)
    _warn_of_corrosion(sheet, "neck_stress", _neck_stress(corroded, body, *widened, wall - corrosion), allowable)
    if (areas := together(sheet, body, "pressure_area", "metal_area")) is not None:
        section = sheet.let("section_stress", "σ_s", pressure * areas[0] / areas[1], MPA)
        sheet.check("section", section, MPA, at_most=allowable)
    elif has_branch:
        sheet.skip("section", "pressure_area and metal_area")

    if body.straight_height is None:
        sheet.refuse(minor < major, "straight_height", "Required for an oval bore.", "required")
        sheet.unused(body, ["flange_thickness", "flange_width"], "without straight_height")
    else:
        _rate_oval(sheet, body, body.straight_height, minor, wall, allowable)
    return allowable


def _size_wall(sheet: Sheet, body: BodyInputs, allowable: Num) -> Num:
    pressure, corrosion = body.pressure, body.corrosion_allowance
    required = pressure * body.bore / (2.3 * allowable - pressure) + corrosion
    required = sheet.let("required_thickness", "s_req", required, MM)
    wall = given_or(body.wall_thickness, maximum(ceil(required), body.minimum_cast_thickness))
    wall = sheet.let("wall_thickness", "s", wall, MM)
    message = "Must be more than the corrosion allowance, {allowance} mm."
    sheet.refuse(wall <= corrosion, "wall_thickness", message, allowance=corrosion)
    sheet.check("wall", required, MM, at_most=wall)
    message = "A wall under {least} mm is hard to cast."
    sheet.warn(wall < body.minimum_cast_thickness, "thin_casting", message, least=body.minimum_cast_thickness)
    sound = sheet.aside("corroded_thickness", "s_c", wall - corrosion, MM)
    sheet.let("wall_stress", "σ_w", pressure * (body.bore + sound) / (2.3 * sound), MPA)
    return wall


def _neck_stress(sheet: Sheet, body: BodyInputs, major: Num, minor: Num, wall: Num) -> Num:
    ring = sheet.aside("wall_area", "A_w", oval_ring(major, minor, wall), MM2)
    return sheet.let("neck_stress", "σ_n", (body.pressure * ellipse(major, minor) + body.stem_load) / ring, MPA)


def _warn_of_corrosion(sheet: Sheet, name: str, stress: Num, allowable: Num) -> None:
    message = "Once the wall has corroded, {name} comes to about {stress} MPa, against {limit} MPa: thicken the wall."
    sheet.warn(stress > allowable, "corroded_wall", message, name=name, stress=stress, limit=allowable)


def _rate_oval(sheet: Sheet, body: BodyInputs, height: Num, minor: Num, wall: Num, allowable: Num) -> None:
    pressure = body.pressure
    radius = sheet.aside("inner_radius", "R", body.bore / 2, MM)
    area, centroid, inertia = _half_cut(sheet, body, height, radius, wall)
    tension = sheet.let("tension_stress", "σ_t", pressure * (radius * height + PI * radius**2 / 4) / area, MPA)
    factor = solved("ring", _oval_factor(plain(minor) / plain(body.bore)), body.bore, minor)
    factor = sheet.let("oval_factor", "n", factor)
    per_height = sheet.aside("ring_moment", "m", factor * pressure * (minor / 2) ** 2, N)
    moment = sheet.let("bending_moment", "M", per_height * (height + radius) / 1000, NM)
    bending = sheet.let("bending_stress", "σ_b", 1000 * moment * centroid / inertia, MPA)
    total = sheet.let("total_stress", "σ", tension + bending, MPA)
    sheet.check("total_stress", total, MPA, at_most=allowable)
    corroded = sheet.let("corroded_total_stress", "σ_c", total * wall / (wall - body.corrosion_allowance), MPA)
    _warn_of_corrosion(sheet, "total_stress", corroded, allowable)

    bare = sheet.let("unstiffened_bending_stress", "σ_u", 6 * per_height / wall**2, MPA)
    message = (
        "Away from its flange the wall may bend by up to {stress} MPa: "
        "the body needs ribs, a round neck or a finite-element check."
    )
    sheet.warn(bare > sheet.constant(LIMITS, "unstiffened_bending") * allowable, "oval_wall", message, stress=bare)


def _half_cut(sheet: Sheet, body: Shell, height: Num, inner: Num, wall: Num) -> tuple[Num, Num, Num]:
    """Area, centroid and inertia of the flange, the straight wall and a quarter ring, from the stem's axis."""
    flange = body.flange_thickness
    outer = sheet.aside("outer_radius", "R_o", inner + wall, MM)
    rim = sheet.aside("flange_radius", "R_f", outer + body.flange_width, MM)
    squares = sheet.aside("wall_squares", "Δ_2", outer**2 - inner**2, MM2)
    cubes = sheet.aside("wall_cubes", "Δ_3", outer**3 - inner**3, MM3)
    fourths = sheet.aside("wall_fourth_powers", "Δ_4", outer**4 - inner**4, MM4)
    area = sheet.aside("cut_area", "f", flange * body.flange_width + height * wall + PI * squares / 4, MM2)
    first = sheet.aside("first_moment", "m_1", flange * (rim**2 - outer**2) / 2 + height * squares / 2 + cubes / 3, MM3)
    second = flange * (rim**3 - outer**3) / 3 + height * cubes / 3 + PI * fourths / 16
    second = sheet.aside("second_moment", "m_2", second, MM4)
    centroid = sheet.let("section_centroid", "X", first / area, MM)
    inertia = sheet.let("section_inertia", "J", second - area * centroid**2, MM4)
    sheet.refuse(inertia <= 0, "section_centroid", "Lies too far out for this cut, which is left with no inertia.")
    return area, centroid, inertia


def _oval_factor(axis_ratio: Any) -> Any:
    """The moment at the end of an elliptical ring's major axis, over the pressure and the squared minor half axis."""
    # The integrand is periodic, so the midpoint rule is exact to 1e-12 for any oval up to 20 times as long as wide.
    sines = np.sin(_QUARTER) ** 2
    arcs = np.sqrt(sines + np.multiply.outer(axis_ratio**2, 1 - sines))
    return (1 / axis_ratio**2 - 1) / 2 * (arcs * sines).sum(axis=-1) / arcs.sum(axis=-1)
