"""The cage of a pilger mill, which carries the rolls along the stroke: what the pass puts on its crank and motor."""

from dataclasses import dataclass

from mechcheck.elements.rolling.diagram import Diagram
from mechcheck.elements.rolling.groove import groove_length
from mechcheck.elements.rolling.linkage import Motion
from mechcheck.elements.rolling.pass_inputs import Tooling
from mechcheck.elements.rolling.pilger_pass import RollLoads
from mechcheck.elements.rolling.series import entries, joined
from mechcheck.sheet import Num, Sheet, plain
from mechcheck.sheet.maths import maximum
from mechcheck.sheet.units import KW, M_S, MM, N

STROKE = "stroke_positions"


@dataclass(frozen=True)
class StrokeForces:
    """The roll force along the stroke, as two series."""

    positions: Num
    forces: Num


def forces_along_stroke(sheet: Sheet, groove: Tooling, loads: RollLoads, stroke: Num) -> StrokeForces:
    """The roll force from the near dead centre on. The groove is centred in the stroke, with no force at its ends."""
    length = sheet.let("groove_length", "L_g", groove_length(groove), MM)
    sheet.check("stroke", length, MM, at_most=stroke)
    start = sheet.let("groove_start", "s_0", maximum(stroke - length, 0) / 2, MM)
    positions = sheet.let(STROKE, "s", start + joined(sheet, 0, loads.positions, length), MM, axis=STROKE)
    return StrokeForces(positions, sheet.let("stroke_forces", "P_s", joined(sheet, 0, loads.forces, 0), N, axis=STROKE))


def cage_resistances(sheet: Sheet, along: StrokeForces, resistance_ratio: Num) -> tuple[Num, ...]:
    """The force that opposes the cage at each position, as a list of the crank's loads."""
    return entries(sheet.let("cage_resistances", "Q", resistance_ratio * along.forces, N, axis=STROKE))


def roll_spectrum(
    sheet: Sheet, along: StrokeForces, motion: Motion, axis: str
) -> tuple[tuple[Num, ...], tuple[Num, ...]]:
    """The roll force at each angle of the crank, and its weight: the cage's speed, at which the rolls turn.

    `axis` is the full name of the crank's angles.
    """
    forces = Diagram(plain(along.positions), plain(along.forces)).read(motion.displacements)
    forces = sheet.let("roll_forces", "P", forces, N, axis=axis)
    return entries(forces), entries(sheet.aside("cage_speeds", "w", abs(motion.velocities), M_S, axis=axis))


def check_motor_peak(sheet: Sheet, crank_power: Num, efficiency: Num, rated_power: Num, overload_ratio: Num) -> Num:
    """With no flywheel, the motor gives the crank's peak power. Returns that power at the motor."""
    power = sheet.let("motor_peak_power", "P_M", crank_power / efficiency, KW)
    sheet.check("motor_peak", power, KW, at_most=overload_ratio * rated_power)
    return power
