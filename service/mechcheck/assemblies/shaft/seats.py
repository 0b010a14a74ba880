"""The seat that a stepped shaft offers to a bearing or a hub."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby

from mechcheck.elements.shafts.inputs import Segment
from mechcheck.sheet import Num, Sheet, plain

_FORGIVEN = 1e-9


@dataclass(frozen=True)
class Seat:
    """A run of one diameter."""

    diameter: Num
    bore: Num
    length: float
    reach: float  # from the position that was asked for to the nearer end

    def require_room(self, sheet: Sheet, length: Num) -> None:
        """Refuse the `length` of a joint that cannot lie on its seat, and warn if it cannot lie where it is put."""
        message = "Is longer than its seat, which is {length} mm long."
        sheet.refuse(length > self.length + _FORGIVEN, "length", message, length=self.length)
        overrun = length / 2 - self.reach
        message = "Centred on its position, the joint runs {overrun} mm past the end of its seat."
        sheet.warn(overrun > _FORGIVEN, "off_seat", message, overrun=overrun)


def thinnest_between(segments: Sequence[Segment], first: Num, second: Num) -> Num:
    """The least diameter from one position to another."""
    low, high = sorted((plain(first), plain(second)))
    ends = accumulate(plain(segment.length) for segment in segments)
    positions = [low, *(end for end in ends if low < end < high), high]
    return min((seat_at(segments, position).diameter for position in positions), key=plain)


def seat_at(segments: Sequence[Segment], position: Num) -> Seat:
    """The seat at a position on the shaft. At a shoulder it is the thinner side."""
    seats, start = [], 0.0
    for _, run in groupby(segments, lambda segment: plain(segment.diameter)):
        alike = list(run)
        length = sum(plain(segment.length) for segment in alike)
        if start - _FORGIVEN <= plain(position) <= start + length + _FORGIVEN:
            bore = max((segment.bore for segment in alike), key=plain)
            reach = min(plain(position) - start, start + length - plain(position))
            seats.append(Seat(alike[0].diameter, bore, length, reach))
        start += length
    return min(seats, key=lambda seat: plain(seat.diameter))
