"""The supports of a shaft: two pivots a and b, or a list of two to ten that may yield or stand off the axis."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from mechcheck.elements.shafts.inputs import ShaftInputs, Support, TwoSupports
from mechcheck.messages import phrase
from mechcheck.sheet import Num, Sheet

SUPPORTS = "support_positions"
_LEAST_GAP = 1e-4  # of the whole span: between nearer supports, rounding errors would decide the reactions


@dataclass(frozen=True)
class Supports:
    """`positions` go by the name of their input. `listed` is None for the pivots a and b."""

    positions: dict[str, Num]
    locating: int
    listed: Sequence[Support] | None = None


def read_supports(sheet: Sheet, shaft: ShaftInputs) -> Supports:
    """Either form, with the refusals of both."""
    if shaft.supports is not None:
        return _listed(sheet, shaft, shaft.supports)
    positions = {name: getattr(shaft, name) for name in ("support_a", "support_b")}
    for name, position in positions.items():
        described = phrase(TwoSupports.fields[name].description)
        sheet.refuse(position is None, name, "Required: {what}.", "required", what=described)
    sheet.refuse(positions["support_b"] - positions["support_a"] < 5e-10, "support_b", "Must lie beyond support_a.")
    return Supports(positions, "ab".index(shaft.locating_support))


def _listed(sheet: Sheet, shaft: ShaftInputs, supports: Sequence[Support]) -> Supports:
    message = "Give supports, or else support_a, support_b and locating_support."
    sheet.refuse(not shaft.given.isdisjoint(TwoSupports.fields), "supports", message, "conflict")
    sheet.assume(locating_support=None)
    span = supports[-1].position - supports[0].position
    for first, second in pairwise(supports):
        gap = second.position - first.position
        sheet.refuse(gap < 5e-10, "supports", "Each support must lie beyond the one before it.")
        message = "Two supports are only {gap} mm apart: give them as one."
        sheet.refuse(gap < _LEAST_GAP * span, "supports", message, gap=gap)
    locating = [index for index, support in enumerate(supports) if support.locating]
    sheet.refuse(len(locating) > 1, "supports", "Only one support may locate the shaft.", "conflict")
    if shaft.segments is None:
        sheet.need(shaft.diameter, "diameter", "with supports, unless segments are given")
    message = "On three rigid supports or more, any misalignment loads them. Only the given offsets are counted."
    sheet.warn(sum(support.stiffness is None for support in supports) > 2, "misalignment", message)
    positions = {f"supports.{index}.position": support.position for index, support in enumerate(supports)}
    return Supports(positions, locating[0] if locating else 0, supports)
