"""handwheel"""

from mechcheck.elements.power import force_at
from mechcheck.elements.valves.common import together
from mechcheck.sheet import Inputs, Num, Sheet, calculation, quantity
from mechcheck.sheet.maths import copy_of, maximum, minimum
from mechcheck.sheet.units import MM, NM, ONE, N


class Handwheel(Inputs):
    diameter: Num | None = quantity(
        MM, "D", "Diameter of the rim; by default what the torque needs, up to the maximum", optional=True, at_most=5000
    )
    maximum_diameter: Num | None = quantity(MM, "D_max", "Largest wheel that there is room for", optional=True)
    gear_ratio: Num = quantity(ONE, "i", "Turns of the wheel for one of the stem", 1, at_most=1000)
    gear_efficiency: Num = quantity(ONE, "η", "Efficiency of the gearing", 1, at_most=1)


class Hands(Inputs):
    allowable_hand_force: Num = quantity(
        N, "F_adm", "Admissible force of each of two hands; specifications often allow 180 N", at_most=5000
    )


class HandwheelDuty(Inputs):
    torque: Num = quantity(NM, "T", "Torque that works the valve")
    lift: Num | None = quantity(MM, "h", "Travel of the stem", optional=True)
    lead: Num | None = quantity(MM, "P_h", "Travel of the stem in one turn", optional=True)


class HandwheelInputs(HandwheelDuty, Hands, Handwheel):
    pass


@calculation(
    "handwheel",
    "Handwheel",
    source="Statics",
    example={"torque": 50, "allowable_hand_force": 180, "maximum_diameter": 310, "lift": 88, "lead": 6},
    variants=[{"diameter": 250, "gear_ratio": 4, "gear_efficiency": 0.85, "maximum_diameter": None}],
)
def rate_handwheel(sheet: Sheet, wheel: HandwheelInputs) -> Num | None:
    """The force of two hands on opposite sides of a rim, the wheel or gearing that it calls for, and the turns.

    rim_pull, which most specifications limit, is the sum of both hands. The gearing itself is not rated. With
    neither a diameter nor a maximum, the wheel is sized for the hands, and their force is not checked.
    """
    hand, largest = wheel.allowable_hand_force, wheel.maximum_diameter
    torque = sheet.let("wheel_torque", "M", wheel.torque / (wheel.gear_ratio * wheel.gear_efficiency), NM)
    required = sheet.let("required_diameter", "D_req", 1000 * torque / hand, MM)
    diameter = wheel.diameter
    if diameter is None:
        diameter = copy_of(required) if largest is None else minimum(required, largest)
    diameter = sheet.let("diameter", "D", diameter, MM)
    pull = sheet.let("rim_pull", "F_r", force_at(diameter, torque), N)
    force = sheet.let("hand_force", "F", pull / 2, N)
    is_bounded = wheel.diameter is not None or largest is not None or sheet.is_pinned("diameter")
    sheet.check("hand_force", force if is_bounded else None, N, at_most=hand, needs="diameter or maximum_diameter")
    sheet.check("size", diameter, MM, at_most=largest, needs="maximum_diameter")
    gearing = 1000 * wheel.torque / (wheel.gear_efficiency * hand * diameter)
    sheet.let("required_gear_ratio", "i_req", maximum(1, gearing))
    if (travel := together(sheet, wheel, "lift", "lead")) is None:
        return None
    lift, lead = travel
    return sheet.let("turns", "n", wheel.gear_ratio * lift / lead)


def torque_at_stem(sheet: Sheet, wheel_torque: Num, gear_ratio: Num, gear_efficiency: Num) -> Num:
    """The torque that a geared handwheel gives the stem."""
    return sheet.aside("stem_torque", "T", wheel_torque * gear_ratio * gear_efficiency, NM)
