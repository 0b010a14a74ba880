"""Lay out a shaft whose gear stands midway between its bearings, with the coupling at x = 0."""

import math
from dataclasses import dataclass

import numpy as np

from mechcheck.assemblies.shaft.joints import RIMS
from mechcheck.elements.materials import DENSITY
from mechcheck.elements.sections import area
from mechcheck.elements.shafts.reactions import loads_from_gear
from mechcheck.sheet import Inputs, Num, Rule, quantity, text
from mechcheck.sheet.units import MPA, ONE
from mechcheck.studies.designs import shaft_parts as parts
from mechcheck.studies.designs.search import Json, number
from mechcheck.studies.designs.shaft_parts import DIAMETERS, LAYOUT, AnySearch, BearingLoads, ChosenBearing, Joint


class ShaftSteel(Inputs):
    material: str = text("Steel of the shafts", "42CrMo4")
    safety_factor: Num = quantity(
        ONE, "s", "Safety on its yield strength", Rule("practice/shafts", "safety_factor"), at_least=1
    )
    hub_yield_strength: Num = quantity(
        MPA, "R_eh", "Yield strength of the gears' hubs", Rule(LAYOUT, "hub_yield_strength")
    )


@dataclass(frozen=True)
class GearOnShaft:
    """A gear with its nominal loads."""

    module: float
    diameter: float
    root_diameter: float
    face_width: float
    speed: float
    torque: float
    tangential_force: float
    radial_force: float
    axial_force: float

    def bearing_loads(self, span: float, position: float) -> tuple[float, float]:
        """On a and on b, with the thrust towards a."""
        forces = (self.tangential_force, self.radial_force, -self.axial_force)
        return loads_from_gear(span, position, self.diameter, forces)


@dataclass(frozen=True)
class DesignedShaft:
    """The inputs of a machine's shaft, and its mass with its gear."""

    inputs: Json
    bearing: ChosenBearing
    mass: float


def design_shaft(
    search: AnySearch,
    part: str,
    gear: GearOnShaft,
    steel: ShaftSteel,
    *,
    life: float,
    application_factor: float,
    widest_bearing: float,
    least_end: float = 0,
) -> DesignedShaft | None:
    """The thinnest shaft whose key, bearings and gear joint hold. Its own strength is left to the machine's check."""
    end = parts.shaft_end(search, part, gear.torque, application_factor, least_end)
    if end is None:
        return None
    step, gap = search.constant(LAYOUT, "shoulder"), search.constant(LAYOUT, "side_gap")
    inside = gear.face_width + 2 * gap
    # The span is not known yet, but is no less than the room inside the housing.
    across = max(gear.bearing_loads(inside, inside / 2))
    loads = BearingLoads((across, across), gear.axial_force, gear.speed, life)
    bores = (end.diameter + search.constant(LAYOUT, "seal_step"), gear.root_diameter - step)
    bearing = parts.choose_bearing(search, part, loads, bores, widest_bearing)
    if bearing is None:
        return None
    seat = gear_seat(search, part, gear, steel, application_factor, bearing.row["bore"] + step)
    if seat is None:
        return None

    bore, width = bearing.row["bore"], max(bearing.row["width"], math.ceil(bearing.load_centre + 1))
    end_length = end.inputs["length"] + search.constant(LAYOUT, "key_margin")
    seal = search.constant(LAYOUT, "seal_length")
    runs = [(end_length, end.diameter), (seal + width, bore), (inside, seat.diameter), (width, bore)]
    middle, half_span = end_length + seal + width + inside / 2, inside / 2 + width - bearing.load_centre
    density = DENSITY.value(search.rules) / 1e9
    gear_mass = density * gear.face_width * area(gear.diameter, seat.diameter)
    inputs = {
        "segments": [{"length": number(length), "diameter": number(diameter)} for length, diameter in runs],
        "coupling_position": number(end_length / 2),
        "support_a": number(round(middle - half_span, 2)),
        "gear_position": number(middle),
        "support_b": number(round(middle + half_span, 2)),
        "material": steel.material,
        "safety_factor": number(steel.safety_factor),
        "allowable_deflection": round(search.constant(LAYOUT, "deflection") * gear.module, 4),
        "gear_mass": float(f"{gear_mass:.3g}"),
        **({"thrust_towards": "a"} if gear.axial_force else {}),
        "bearing_a": {"designation": bearing.row["designation"]},
        "bearing_b": {"designation": bearing.row["designation"]},
        "coupling_key": end.inputs,
        **seat.inputs,
    }
    return DesignedShaft(inputs, bearing, gear_mass + density * sum(length * area(size, 0) for length, size in runs))


def gear_seat(
    search: AnySearch, part: str, gear: GearOnShaft, steel: ShaftSteel, application_factor: float, least: float
) -> Joint | None:
    """The seat of a gear, with the shaft's inputs for its joint.

    A key or a fit, whichever holds on the thinner seat; or teeth cut in the shaft where there is no room for a rim.
    """
    diameters = search.column(DIAMETERS, "diameter")
    diameters = diameters[diameters >= least]
    hub_depth = search.rules.tables["nf/parallel-keys"].sections[()].value("height", diameters) / 2
    rim = search.constant(RIMS, "least_rim") * gear.module
    seats = diameters[diameters + 2 * (hub_depth + rim) <= gear.root_diameter]
    if len(seats):
        key = parts.keyed_seat(search, f"{part}.gear_key", seats, gear.torque, application_factor, gear.face_width)
        joint = {"length": gear.face_width, "hub_diameter": gear.root_diameter, "torque": gear.torque}
        joint |= {"axial_force": gear.axial_force, "application_factor": application_factor}
        joint["hub_yield_strength"] = number(steel.hub_yield_strength)
        thinner = seats[seats < (key.diameter if key else np.inf)]
        if len(thinner) and (fit := parts.fitted_seat(search, f"{part}.gear_fit", thinner, joint)):
            return Joint(fit.diameter, {"gear_fit": fit.inputs})
        if key:
            return Joint(key.diameter, {"gear_key": key.inputs})
    if gear.root_diameter > search.constant(LAYOUT, "largest_integral_gear") * least:
        return None
    return Joint(min([*diameters[:1], math.floor(gear.root_diameter)]), {"integral_gear": True})
