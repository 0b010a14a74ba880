"""Deflection, slope and critical speed of a shaft whose geometry is known."""

import numpy as np

from mechcheck.elements.sections import area, second_moment
from mechcheck.elements.shafts.beam import Beam
from mechcheck.elements.shafts.inputs import ShaftInputs
from mechcheck.elements.shafts.layout import Layout
from mechcheck.elements.shafts.statics import Statics
from mechcheck.sheet import Sheet, plain
from mechcheck.sheet.maths import PI, degrees, maximum, solved
from mechcheck.sheet.origins import origin_of, with_origin
from mechcheck.sheet.units import DEG, MM, RAD_S, RPM

LOADS = "load_positions"


def check_stiffness(sheet: Sheet, shaft: ShaftInputs, layout: Layout, statics: Statics) -> None:
    """Bending without shear deformation, on rigid supports."""
    stiffness = plain(shaft.elastic_modulus) * second_moment(plain(layout.diameters), plain(layout.bores))
    beam = Beam(layout.stations, stiffness, (layout.index(shaft.support_a), layout.index(shaft.support_b)))
    loaded = [layout.index(load.position) for load in shaft.loads]
    _check_bending(sheet, shaft, beam, statics, loaded)
    _check_whirl(sheet, shaft, beam, layout, loaded)


def _check_bending(sheet: Sheet, shaft: ShaftInputs, beam: Beam, statics: Statics, loaded: list[int]) -> None:
    causes = (statics.moments_xy, statics.moments_xz, shaft.elastic_modulus)
    planes = zip(*(beam.bend(1000 * plain(moments)) for moments in causes[:2]), strict=True)
    deflections, slopes, between = (np.hypot(in_y, in_z) for in_y, in_z in planes)
    angles = np.degrees(slopes)
    sheet.let(LOADS, "x_F", beam.stations[loaded], MM, axis=LOADS)
    sheet.let("load_deflections", "f_F", solved("deflection", deflections[loaded], *causes), MM, axis=LOADS)
    sheet.let("load_slopes", "θ_F", solved("slope", angles[loaded], *causes), DEG, axis=LOADS)
    at_a = sheet.let("slope_a", "θ_a", solved("slope", angles[beam.supports[0]], *causes), DEG)
    at_b = sheet.let("slope_b", "θ_b", solved("slope", angles[beam.supports[1]], *causes), DEG)
    deepest = sheet.let("maximum_deflection", "f_max", solved("deflection", between.max(), *causes), MM)
    steepest = shaft.allowable_slope
    if steepest is None:
        steepest = sheet.look_up("practice/bearing-slopes", bearing_type=shaft.bearing_type).slope
        steepest = with_origin(degrees(steepest), origin_of(steepest))
    sheet.check("slope", maximum(at_a, at_b), DEG, at_most=sheet.let("allowable_slope", "θ_adm", steepest, DEG))
    sheet.check("deflection", deepest, MM, at_most=shaft.allowable_deflection, needs="allowable_deflection")


def _check_whirl(sheet: Sheet, shaft: ShaftInputs, beam: Beam, layout: Layout, loaded: list[int]) -> None:
    tonnes = np.bincount(loaded, [plain(load.mass) / 1000 for load in shaft.loads], len(beam.stations))
    weightless = shaft.density == 0 and not np.delete(tonnes, beam.supports).any()
    sheet.refuse(weightless, "density", "A shaft without mass has no critical speed: give a load a mass.")
    per_length = plain(shaft.density) * area(plain(layout.diameters), plain(layout.bores)) / 1e12
    lowest = np.float64(beam.first_frequency(per_length, tonnes))
    causes = (shaft.elastic_modulus, shaft.density)
    frequency = sheet.aside("natural_frequency", "ω_1", solved("mode", lowest, *causes), RAD_S)
    critical = sheet.let("critical_speed", "n_c", 30 * frequency / PI, RPM)
    least = None
    if shaft.speed is not None:
        ratio = shaft.required_speed_ratio
        least = (
            sheet.constant("practice/shaft-speed", "required_speed_ratio") if ratio is None else ratio
        ) * shaft.speed
        # A missing mass can only lower the critical speed: a shortfall is certain, but a margin is not.
        if shaft.lacks_masses and critical >= least:
            least = None
    sheet.check("critical_speed", critical, RPM, at_least=least, needs="the speed and the masses")
