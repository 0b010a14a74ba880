"""Where a pinion stands on its shaft, in the terms of each rating: the load along its face depends on it."""

from typing import Any

import numpy as np

from mechcheck.assemblies.shaft.seats import seat_at
from mechcheck.assemblies.shaft.shaft_line import ShaftLine
from mechcheck.sheet import Num, Sheet, plain
from mechcheck.sheet.maths import total

POSITIONS = ("symmetric", "asymmetric", "overhung")  # from the best to the worst


def pinion_position(sheet: Sheet, line: ShaftLine | None) -> str:
    """For the nf and henriot ratings."""
    if line is None or not (offset := abs(_from_mid_span(line, line.gear_position))):
        return "symmetric"
    if _is_overhung(line):
        return "overhung"
    centred = sheet.constant("practice/pinion-offsets", "centred_offset") * (line.support_b - line.support_a)
    return "asymmetric" if offset > centred else "symmetric"


def pinion_offset(line: ShaftLine | None, face_width: Num) -> dict[str, Any]:
    """The inputs of the iso and agma ratings that an offset pinion needs. A shaft that cannot stand gives none."""
    if line is None or not (offset := _from_mid_span(line, line.gear_position)):
        return {}
    if line.support_b <= line.support_a or line.gear_position > total(segment.length for segment in line.segments):
        return {}
    if any(segment.bore >= segment.diameter for segment in line.segments):
        return {}
    towards_coupling = offset * _from_mid_span(line, line.coupling_position) >= 0
    return {
        "pinion_offset": abs(offset),
        "bearing_span": line.support_b - line.support_a,
        "shaft_diameter": _bending_diameter(line, face_width),
        "shaft_layout": "c" if _is_overhung(line) else "a" if towards_coupling else "b",
        "integral_pinion": line.integral_gear,
    }


def _bending_diameter(line: ShaftLine, face_width: Num) -> Num:
    """That of the plain, solid shaft that bends as far under the pinion's force.

    Each length counts as the square of its moment. The body of an integral pinion is left out: the rating has its
    own allowance for that.
    """
    sizes = [[plain(each.length), plain(each.diameter), plain(each.bore)] for each in line.segments]
    lengths, diameters, bores = np.array(sizes).T
    ends, gear = np.r_[0, lengths.cumsum()], plain(line.gear_position)
    places = sorted([plain(line.support_a), plain(line.support_b), gear])
    weights = np.diff(_squared_moment_up_to(ends, *places))
    if line.integral_gear:
        half = plain(face_width) / 2
        weights -= np.diff(_squared_moment_up_to(ends.clip(gear - half, gear + half), *places))
    if weights.sum() < 1e-9:
        return seat_at(line.segments, gear).diameter
    return np.float64((weights.sum() / (weights / (diameters**4 - bores**4)).sum()) ** 0.25)


def _squared_moment_up_to(x: Any, first: float, peak: float, last: float) -> Any:
    """Three times the integral of the square of a moment that rises from 0 to 1, and falls to 0 again."""
    rising, falling = np.interp(x, [first, peak], [0, 1]), np.interp(x, [peak, last], [1, 0])
    return (peak - first) * rising**3 + (last - peak) * (1 - falling**3)


def _is_overhung(line: ShaftLine) -> bool:
    return not line.support_a <= line.gear_position <= line.support_b


def _from_mid_span(line: ShaftLine, position: float) -> float:
    return round(float(plain(position - (line.support_a + line.support_b) / 2)), 9)
