"""Read a value that a request puts in the place of a result."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mechcheck.messages import Message
from mechcheck.sheet.errors import invalid
from mechcheck.sheet.quantities import read_quantity
from mechcheck.sheet.units import COUNT, Unit


@dataclass(frozen=True)
class Claim:
    """What an audited note says of a result. It is carried on as it is, even where an override would be refused."""

    value: Any  # a series is a list, with None for each entry that is not claimed

    def in_place_of(self, computed: Any) -> Any:
        """The claim as a calculation reads it."""
        if not isinstance(self.value, list):
            return self.value if isinstance(self.value, str) else np.asarray(self.value)[()]
        return np.array([own if entry is None else entry for entry, own in zip(self.value, computed, strict=True)])


def is_numeric(value: Any) -> bool:
    """Whether a result is a number or a series of numbers, not a word or a yes or no."""
    return np.asarray(value).dtype.kind in "fiu"


def read_pin(raw: Any, computed: Any, unit: Unit, *, is_series: bool, signed: bool) -> Any:
    """The pinned value in the result's unit and shape."""
    if isinstance(raw, Claim):
        return raw.in_place_of(computed)
    if not is_numeric(computed):
        raise invalid("not_a_number", "Only a numeric result can be pinned.")
    value: Any
    if not is_series:
        value = np.float64(read_quantity(raw, unit))
    elif isinstance(raw, list | tuple) and len(raw) == len(computed):
        value = np.array([read_quantity(entry, unit) for entry in raw])
    else:
        raise invalid("wrong_type", Message("Must be a list of {count} numbers.", count=len(computed)))
    # A negative width would give a negative stress, and that would pass any limit.
    if not signed and np.any(value < 0) and not np.any(computed < 0):
        raise invalid("out_of_range", "This result cannot be negative.")
    if unit is COUNT and np.any(value % 1 != 0):
        raise invalid("out_of_range", "Must be a whole number.")
    return value
