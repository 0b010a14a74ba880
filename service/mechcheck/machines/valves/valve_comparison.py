"""valve-comparison"""

from collections.abc import Callable
from typing import TypeVar

from mechcheck.machines.examples import example_inputs
from mechcheck.machines.valves.gate_valve import GateValveInputs, gate_valve
from mechcheck.machines.valves.globe_valve import GlobeValveInputs, globe_valve
from mechcheck.machines.valves.valve import FULLY_DESCRIBED, RatedValve, Valve, ValveDuty
from mechcheck.sheet import Num, Sheet, calculation, choice, group
from mechcheck.sheet.maths import copy_of, where
from mechcheck.sheet.units import MM, MPA, NM, ONE, N, Unit

ValveT = TypeVar("ValveT", bound=Valve)

# What is compared, by its name in `RatedValve`. The lower value is the better.
_FIGURES = {
    "face_to_face": ("L", MM),
    "height": ("H", MM),
    "turns": ("n", ONE),
    "closing_load": ("Q", N),
    "torque": ("M", NM),
    "gland_load": ("F", N),
    "joint_load": ("F", N),
    "combined_stress": ("σ", MPA),
    "loss_coefficient": ("ζ", ONE),
    "pressure_loss": ("Δp", MPA),
}


class ComparisonInputs(ValveDuty):
    duty: str = choice(("isolation", "throttling"), "Whether the valve only opens and shuts, or regulates", "isolation")
    gate: GateValveInputs = group(GateValveInputs, "The gate valve", without=tuple(ValveDuty.fields))
    globe: GlobeValveInputs = group(GlobeValveInputs, "The globe valve", without=tuple(ValveDuty.fields))


@calculation(
    "valve-comparison",
    "Gate valve against globe valve",
    source="Chain of elements",
    kind="machine",
    example=example_inputs("valve-comparison"),
    variants=[
        {"duty": "throttling", "allowable_pressure_loss": 0.05, "gate": FULLY_DESCRIBED, "globe": FULLY_DESCRIBED},
        {"flow": None, "gate": {"handwheel": None}},
    ],
    on_arrays=False,
)
def compare_valves(sheet: Sheet, service: ComparisonInputs) -> None:
    """A gate valve and a globe valve for one service, each checked whole, then side by side with a recommendation.

    Throttling calls for the globe valve. Isolation calls for the gate valve, unless it fails and the globe valve
    passes. The verdict of the whole is a pass only if both valves pass. This is a design check, not a
    pressure-equipment code.
    """
    gate, gate_passes = _run(sheet.part("gate"), gate_valve, service, service.gate)
    globe, globe_passes = _run(sheet.part("globe"), globe_valve, service, service.globe)
    for name, (symbol, unit) in _FIGURES.items():
        first, second = getattr(gate, name), getattr(globe, name)
        if first is not None and second is not None:
            _compare(sheet.part("comparison").affixed(f"{name}_"), symbol, unit, first, second)
    _list_traits(sheet.part("traits"))

    passes = {"gate": gate_passes, "globe": globe_passes}
    for name, does_pass in passes.items():
        sheet.let(f"{name}_verdict", name, "pass" if does_pass else "fail")
    recommended, reason = _recommend(service.duty, gate_passes, globe_passes)
    sheet.let("recommended", "valve", recommended)
    sheet.let("reason", "reason", reason)
    message = "The recommended type fails its checks as it is drawn: mend it first."
    sheet.warn(not passes[recommended], "recommended_fails", message)


def _run(
    sheet: Sheet, machine: Callable[[Sheet, ValveT], RatedValve], service: ValveDuty, design: ValveT
) -> tuple[RatedValve, bool]:
    """A valve in this service, and whether it passes."""
    earlier = len(sheet.run.checks)
    valve = machine(sheet, sheet.fill(type(design), service, design))
    return valve, all(check.passed for check in list(sheet.run.checks.values())[earlier:])


def _compare(sheet: Sheet, symbol: str, unit: Unit, gate: Num, globe: Num) -> None:
    gate = sheet.let("gate", f"{symbol}_gate", copy_of(gate), unit)
    globe = sheet.let("globe", f"{symbol}_globe", copy_of(globe), unit)
    sheet.let("better", "better", where(gate < globe, "gate", where(globe < gate, "globe", "equal")))


def _list_traits(sheet: Sheet) -> None:
    """What holds of each type in general, with two other types that may serve better."""
    for row in sheet.table("practice/valve-types").rows:
        for trait, judgement in row.items():
            if trait != "valve_type" and judgement:
                sheet.let(f"{row['valve_type']}_{trait}", row["valve_type"], judgement)


def _recommend(duty: str, gate_passes: bool, globe_passes: bool) -> tuple[str, str]:
    if duty == "throttling":
        return "globe", "A globe valve regulates a flow; a partly open wedge vibrates and wears its seats."
    if globe_passes and not gate_passes:
        return "globe", "A gate valve suits isolation, but this one fails its checks and the globe valve passes."
    return "gate", "A valve that only isolates stands open, and an open gate valve leaves the bore clear."
