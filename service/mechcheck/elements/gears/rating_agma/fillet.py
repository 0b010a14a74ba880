"""The fillet that a rack cuts, and where Lewis's parabola touches it (AGMA 908-B89). Lengths are in modules."""

from typing import NamedTuple

import numpy as np

from mechcheck.sheet import Num, plain
from mechcheck.sheet.maths import cos, degrees, sin, solved, tan, where
from mechcheck.sheet.series import anywhere

_MOST_STEPS = 60
_CONVERGED = 1e-9


class Fillet(NamedTuple):
    """A tooth's fillet. Each point is given by the angle between its normal and the rack's pitch line."""

    pitch_radius: Num
    tool_radius: Num
    tool_depth: Num  # of the centre of the tool's tip, below the pitch line
    tool_offset: Num  # of that centre, from the middle of the tooth

    def turn(self, angle: Num) -> Num:
        """How far the gear has turned when this point is cut."""
        return degrees((self.tool_offset + self.tool_depth / tan(angle)) / self.pitch_radius)

    def reach(self, angle: Num) -> Num:
        """From the pitch point to this point."""
        return self.tool_depth / sin(angle) + self.tool_radius

    def point(self, angle: Num, turn: Num, reach: Num) -> tuple[Num, Num]:
        """Half the tooth's width, and the distance from the gear's centre along the tooth's axis."""
        radius, slope = self.pitch_radius, angle - turn
        return radius * sin(turn) - reach * cos(slope), radius * cos(turn) - reach * sin(slope)


def critical_angle(fillet: Fillet, load_radius: Num, pressure_angle: Num) -> Num:
    """Where the parabola from the load's point on the tooth's axis touches the fillet; NaN if nowhere."""
    angle = _find_tangency(Fillet(*map(plain, fillet)), plain(load_radius), plain(pressure_angle))
    return solved("root", angle, load_radius, fillet.tool_depth, fillet.tool_offset)


def _find_tangency(fillet: Fillet, apex: Num, flank: Num) -> Num:
    """Newton's steps, with a halving of the bracket wherever one would leave it."""
    # scipy.optimize.elementwise.find_root takes 27 times as long on one number, and 2.4 times on an array of 10000.
    on_fillet, just_above = (_tangency_error(fillet, apex, angle)[0] <= 0 for angle in (flank, flank / 2))
    low, high = where(on_fillet, flank, where(just_above, flank / 2, flank)), where(on_fillet, 90, flank)
    angle = (low + high) / 2
    for _ in range(_MOST_STEPS):
        miss, slope = _tangency_error(fillet, apex, angle)
        low, high = where(miss <= 0, angle, low), where(miss <= 0, high, angle)
        newton = angle - degrees(miss / slope)
        step = where((newton >= low) & (newton <= high), newton, (low + high) / 2) - angle
        angle = angle + step
        if not anywhere(abs(step) > _CONVERGED):
            break
    return where((abs(miss) < 1e-6) | (angle == flank), angle, np.nan)


def _tangency_error(fillet: Fillet, apex: Num, angle: Num) -> tuple[Num, Num]:
    """An error that is zero where the parabola touches the fillet, and its derivative by the angle in radians."""
    turn, reach = fillet.turn(angle), fillet.reach(angle)
    half_width, level = fillet.point(angle, turn, reach)
    height, slope = apex - level, angle - turn
    bend = 1 + fillet.tool_depth / (fillet.pitch_radius * sin(angle) ** 2)
    travel = reach * bend - fillet.tool_depth / sin(angle)
    return 2 * height * tan(slope) - half_width, travel * sin(slope) + 2 * height * bend / cos(slope) ** 2
