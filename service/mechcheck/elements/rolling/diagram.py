"""A diagram of straight lines, such as a load along a stroke."""

from typing import Any, NamedTuple

import numpy as np

from mechcheck.sheet import Num, plain
from mechcheck.sheet.maths import solved
from mechcheck.sheet.series import Series, as_number


class Diagram(NamedTuple):
    """Values at rising positions. It is zero beyond its ends."""

    positions: Series
    values: Series

    def read(self, at: Num) -> Num:
        """The value at each position of a series."""
        return solved("table", self._interpolate(plain(at)), at)

    def area_up_to(self, end: Num) -> Num:
        """The integral up to a position. Trapezoids are exact under straight lines."""
        reached = np.minimum(self.positions, plain(end))
        area: Num = as_number(np.trapezoid(self._interpolate(reached), reached, axis=0))
        return area

    def _interpolate(self, at: Series) -> Any:
        positions, values = self
        if positions.size == values.size == len(positions):
            return np.interp(at, positions.ravel(), values.ravel(), left=0, right=0)
        # Each row has its own diagram. Neither numpy nor scipy interpolates between positions that differ by row.
        line = np.zeros(np.broadcast_shapes(at.shape, positions[0].shape), np.uint16)
        for corner in positions[1:-1]:
            line += at >= corner
        start, width = _on_line(positions, line)
        first, rise = _on_line(values, line)
        return np.where((at < positions[0]) | (at > positions[-1]), 0, first + rise * ((at - start) / width))


def _on_line(corners: Series, line: Series) -> tuple[Series, Series]:
    """What `corners` holds at the start of each numbered line, and how much it grows along that line."""
    return np.take_along_axis(corners, line, axis=0), np.take_along_axis(np.diff(corners, axis=0), line, axis=0)
