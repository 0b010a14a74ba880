"""The bearing loads of a worm or a wheel that stands between two bearings."""

from mechcheck.elements.shafts.reactions import loads_from_gear
from mechcheck.sheet import Num, Sheet
from mechcheck.sheet.maths import maximum, peak, solved
from mechcheck.sheet.units import MM, NM, N

_AXIS = "bearing_positions"


def load_bearings(
    sheet: Sheet, member: str, span: Num, position: Num | None, diameter: Num, forces: tuple[Num, Num, Num]
) -> None:
    """The loads on bearings A and B in both senses of rotation. `forces` are tangential, radial and axial."""
    tangential, radial, axial = forces
    own = sheet.affixed(f"{member}_")
    position = own.let("position", "x_g", span / 2 if position is None else position, MM)
    sheet.refuse(position >= span, f"{member}_position", "Must lie inside the span of {span} mm.", span=span)
    ends = own.let(_AXIS, "x", solved("ends", sheet.series([0.0, span]), span), MM, axis=_AXIS)
    arms = own.aside("arms", "e", abs(ends - position), MM, axis=_AXIS)

    senses = []
    for suffix, mark, thrust in (("", "", axial), ("_reversed", "rev", -axial)):
        on_a, on_b = loads_from_gear(span, position, diameter, (tangential, radial, thrust))
        on_a = own.aside(f"radial_load_a{suffix}", f"R_A{mark}", on_a, N)
        on_b = own.aside(f"radial_load_b{suffix}", f"R_B{mark}", on_b, N)
        both = solved("join", sheet.series([on_a, on_b]), on_a, on_b)
        senses.append(own.let(f"bearing_loads{suffix}", f"R_{mark}" if mark else "R", both, N, axis=_AXIS))
    moments = own.aside("moments", "M_x", maximum(*senses) * arms / 1000, NM, axis=_AXIS)
    own.let("bending_moment", "M", peak(moments), NM)
