"""The peaks of a slider-crank, found on one more turn in fine steps.

These steps are the stated method of `slider-crank`, so scipy does not search between them. Steps 400 times finer
raise the example's peaks by at most 0.013 %.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mechcheck.elements.rolling.crank_inputs import CrankInputs
from mechcheck.elements.rolling.linkage import Mechanism, StrokeLoads, drive, move
from mechcheck.sheet import Num, Sheet, plain
from mechcheck.sheet.inputs import values_of
from mechcheck.sheet.maths import PI
from mechcheck.sheet.series import Series, as_number

_POSITIONS = 3600
_NUMBERS_AT_ONCE = 32768  # in one series of one arc, so that the work on an arc stays in the processor's cache


class Peaks(NamedTuple):
    """Plain numbers, in the units of the results."""

    velocity: Num
    acceleration: Num
    crank_pin_force: Num
    torque: Num
    lowest_torque: Num
    rms_torque: Num
    energy_fluctuation: Num


def find_peaks(sheet: Sheet, mechanism: Mechanism, loads: StrokeLoads) -> Peaks:
    """Nothing is recorded on the sheet, and no override of a series reaches these."""
    maxima, torques = _turn(sheet, mechanism, loads)
    lowest, highest = torques.min(axis=0), torques.max(axis=0)
    rms = np.sqrt(np.mean(torques**2, axis=0))
    torques -= torques.mean(axis=0)
    fluctuation = np.ptp(np.cumsum(torques, axis=0, out=torques), axis=0) * 2 * PI / _POSITIONS
    return Peaks(*map(as_number, (*maxima, np.maximum(highest, -lowest), lowest, rms, fluctuation)))


def _turn(sheet: Sheet, mechanism: Mechanism, loads: StrokeLoads) -> tuple[list[Series], Series]:
    """The greatest velocity, acceleration and force on the crank pin; and the torque at every position."""
    maxima, torques = [], []
    for numbers in _arcs(_count_rows(mechanism.crank)):
        scratch = sheet.scratch()
        motion = move(scratch, mechanism, scratch.series(numbers), _POSITIONS)
        pin_forces, arc_torques = drive(scratch, mechanism, motion, loads)
        maxima.append([abs(plain(each)).max(axis=0) for each in (motion.velocities, motion.accelerations, pin_forces)])
        torques.append(plain(arc_torques))
    return [np.max(of_arcs, axis=0) for of_arcs in zip(*maxima, strict=True)], np.concatenate(torques)


def _arcs(rows: int) -> Iterator[Series]:
    """The numbers of the positions, arc by arc. The more rows, the shorter the arcs: a single run has one."""
    length = max(_NUMBERS_AT_ONCE // rows, 1)
    for first in range(0, _POSITIONS, length):
        yield np.arange(first, min(first + length, _POSITIONS), dtype=float)


def _count_rows(crank: CrankInputs) -> int:
    lists = (value if isinstance(value, tuple | list) else [value] for value in values_of(crank).values())
    return max(getattr(number, "size", 1) for numbers in lists for number in numbers)
