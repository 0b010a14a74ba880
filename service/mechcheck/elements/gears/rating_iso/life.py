"""The life curves that the flanks and the roots share (ISO 6336-2 and -3)."""

from mechcheck.elements.gears.rating_factors import life_factor
from mechcheck.sheet import Num
from mechcheck.sheet.lookups import Row
from mechcheck.sheet.maths import clip, ln, where


def on_life_curve(curve: Row, cycles: Num, long_life_factor: Num) -> Num:
    """Down from the static factor to 1 at the endurance cycles, and on to the long-life factor."""
    endurance = curve["endurance_cycles"]
    is_short = cycles < endurance
    factor = where(is_short, curve["static_factor"], long_life_factor)
    return life_factor(factor, where(is_short, curve["static_cycles"], curve["last_cycles"]), endurance, cycles)


def on_pitted_curve(curve: Row, cycles: Num, long_life_factor: Num) -> Num:
    """The curve for limited pitting, which has a knee before its endurance."""
    knee, at_knee, endurance = curve.knee_factor, curve.knee_cycles, curve.endurance_cycles
    before = knee * life_factor(curve.static_factor / knee, curve.static_cycles, at_knee, cycles)
    after = life_factor(knee, at_knee, endurance, cycles)
    beyond = life_factor(long_life_factor, curve.last_cycles, endurance, cycles)
    return where(cycles < at_knee, before, where(cycles < endurance, after, beyond))


def static_share(curve: Row, factor: Num) -> Num:
    """Where a life factor lies on a logarithmic scale, from 0 at the endurance limit to 1 under static load."""
    return clip(ln(factor) / ln(curve["static_factor"]), 0, 1)
